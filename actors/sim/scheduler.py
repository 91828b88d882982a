"""Every choice that a run on `sim` makes goes through a Scheduler.

A plain run, a search (actors.search.steering), an experiment (actors.sim.gate) and a replay (actors.replay.playback)
differ only in their scheduler.
"""

from __future__ import annotations

import random
from heapq import heappop

from actors.kernel.thread import SimThread
from actors.sim.agenda import Agenda, Entry


class Scheduler:
    """The default: steps are taken as they come due, and each latency varies a little, by the seed."""

    times_steps = True  # whether the kernel measures what each step costs the host

    def __init__(self, seed: int = 0) -> None:
        self._random = random.Random(seed).random

    def delay(self, base_us: int) -> int:
        """How long until a message is delivered, or a thread that was woken runs."""
        return base_us + int(base_us * self._random() / 2)

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        """The length of a sleep_between, or of a wait in a flow."""
        return low_us + int((high_us - low_us) * self._random())

    def next(self, agenda: Agenda) -> Entry | None:
        """Takes the next step off the agenda, or gives None if there is none. The engine skips a stale entry."""
        return heappop(agenda.heap) if agenda.heap else None


class Steady(Scheduler):
    """Leaves nothing to chance: every latency is the config's, and every range takes its middle."""

    times_steps = False

    def __init__(self) -> None:
        pass

    def delay(self, base_us: int) -> int:
        return base_us

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        return (low_us + high_us) // 2
