"""Delay-bounded search, after Emmi, Qadeer and Rakamarić (POPL 2011).

One departure lets the next step that is ready overtake the one whose turn it is. Every schedule with no departure
runs, then every one with one, and so on, so a bug shows at the lowest depth that has it.

Moving a range from its middle to one of its ends also counts as a departure, and so does a disturbance.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from hashlib import blake2b

from msgspec import msgpack, structs

from actors.search.base import Strategy
from actors.search.schedule import Key, Schedule, Timeline


class Probe(Strategy):
    """Follows a schedule, and notes where another step could have gone first."""

    notes_rivals = True

    def __init__(self, schedule: Schedule, last_delayed: Key | None = None) -> None:
        super().__init__(schedule)
        self.last_delayed = last_delayed


class Frontier:
    """The schedules that are still to run, fewest departures first."""

    def __init__(self, disturbances: Sequence[str], limit: int) -> None:
        self._disturbances = disturbances
        self._room = limit  # more than that many will never run
        self._waiting: deque[Probe] = deque()
        self._orders: set[bytes] = set()

    def take(self) -> Probe | None:
        return self._waiting.popleft() if self._waiting else None

    def expand(self, probe: Probe, timeline: Timeline) -> None:
        # Two steps can overtake each other back and forth, which leads nowhere new.
        order = (*(step.key for step in timeline.steps), *timeline.schedule.durations_us.values())
        digest = blake2b(msgpack.encode(order), digest_size=16).digest()
        if digest in self._orders:
            return
        self._orders.add(digest)
        for child in self._children(probe, timeline):
            if not self._room:
                return
            self._room -= 1
            self._waiting.append(child)

    def _children(self, probe: Probe, timeline: Timeline) -> Iterator[Probe]:
        """Departures are added in one order (disturbance, ranges, delays, each by time), so none comes up twice."""
        schedule = probe.schedule
        if schedule == Schedule():
            yield from (Probe(Schedule(disturbances=(name,))) for name in self._disturbances)
        if not schedule.delays_us:
            moved = [index for index, sleep in enumerate(timeline.sleeps) if sleep.key in schedule.durations_us]
            for sleep in timeline.sleeps[max(moved, default=-1) + 1 :]:
                for end_us in (sleep.low_us, sleep.high_us):
                    yield Probe(structs.replace(schedule, durations_us=schedule.durations_us | {sleep.key: end_us}))
        # The steps that overtook the last one to be delayed may be delayed in turn.
        since_us = next((step.first_due_us for step in timeline.steps if step.key == probe.last_delayed), 0)
        for step in timeline.steps:
            if step.behind_rival_us and step.time_us >= since_us:
                delays_us = schedule.delays_us | {step.key: step.late_us + step.behind_rival_us}
                yield Probe(structs.replace(schedule, delays_us=delays_us), step.key)
