"""Every choice that a run on `sim` makes goes through a Scheduler. The searching ones are in actors.search."""

from __future__ import annotations

import random
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from actors.kernel.thread import SimThread
    from actors.sim.engine import SimEngine


class Scheduler:
    """The default: each latency varies a little, by the seed."""

    varies_delays = True  # whether delay() is asked

    def __init__(self, seed: int = 0) -> None:
        self._random = random.Random(seed).random

    def delay(self, base_us: int) -> int:
        """How long until a message is delivered, or a thread that was woken runs."""
        return base_us + int(base_us * self._random() / 2)

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        """The length of a sleep_between, or of a wait in a flow."""
        return low_us + int((high_us - low_us) * self._random())

    def attach(self, engine: SimEngine) -> None:
        """Called as the engine is made."""
