"""Aiming: repeat an earlier run, but make one step land right behind another that it saw.

A range of a second holds a window of 100 µs once in 10,000 draws, but that window lies between two steps of the app,
and a run has only dozens of those. A step is moved by changing a range that it follows from, by making it late, or
both. Runs are deterministic, so up to that step the new one is the old one, and the aim is exact.
"""

from __future__ import annotations

import random
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Container
from operator import attrgetter
from typing import TYPE_CHECKING

from msgspec import structs

from actors.search.base import Strategy
from actors.search.schedule import DELAY_BUDGET_US, Key, Point, Schedule, Sleep, Timeline

if TYPE_CHECKING:
    from actors.kernel.messages import Message
    from actors.kernel.thread import SimThread

_LONGEST_HOLD_US = DELAY_BUDGET_US * 9 // 10
_FRAME_US = 17_000
_INPUT = "IInputChannel.dispatch"
_DRAWS = 6  # of which the aim that has been tried least is taken
_KEPT_RUNS = 48
_PROCESS = attrgetter("process")
_MAX_INHERITED_DELAYS = 2


class Aimed(Strategy):
    """Follows a schedule, and keeps the step `mover` waiting until the step `target` has been taken."""

    def __init__(self, schedule: Schedule, mover: Key, target: Key) -> None:
        super().__init__(schedule)
        self.mover = mover
        self.target = target
        self._passed = mover == target
        if self.labels is not None:
            self.labels |= {mover[2], target[2]}

    def postpone(self, point: Point, behind_next_us: int) -> int:
        if not self._passed and point.has_key(self.mover) and point.late_us + behind_next_us <= _LONGEST_HOLD_US:
            return behind_next_us
        return super().postpone(point, behind_next_us)

    def step(self, point: Point, subject: SimThread | Message) -> None:
        self._passed = self._passed or point.has_key(self.target)
        super().step(point, subject)


def _interest(step: Point, causes_events: bool) -> int:
    if step.lane != "main" and not step.lane.startswith("from "):
        return 12  # a thread that the app made
    if ".py:" in step.label or step.label.startswith("Lock."):
        return 6  # the user's own callback, or the main thread at a lock
    return 3 if step.events or causes_events else 1


def _spread_over_sites(sleeps: list[Sleep]) -> list[float]:
    repeats = Counter(sleep.key[:3] for sleep in sleeps)
    return [1 / repeats[sleep.key[:3]] for sleep in sleeps]


class _Run:
    """An earlier run, with how much each of its steps is worth as one half of a race."""

    def __init__(self, timeline: Timeline, background: Container[str]) -> None:
        self.timeline = timeline
        steps = timeline.steps
        repeats = Counter(step.key[:3] for step in steps)
        causes_events = {step.parent for step in steps if step.events}
        self.weights: dict[int, float] = {}
        self.sleep_odds = _spread_over_sites(timeline.sleeps)
        self._following: dict[int, set[int]] = {}
        acted_us = -_FRAME_US
        for index, step in enumerate(steps):
            if step.process in background:
                weight = 0.3 * bool(step.events) / repeats[step.key[:3]]
            else:
                # Something that happens at every frame is no more likely to matter for that.
                weight = _interest(step, index in causes_events) / repeats[step.key[:3]] ** 0.5
                if step.label == _INPUT and steps[step.parent].lane == "from shell":
                    acted_us = step.time_us
                if step.time_us - acted_us <= _FRAME_US:  # an app that is slow to react meets the next action
                    weight *= 3
            if weight:
                self.weights[index] = weight
        self.weighted = list(self.weights)
        self._times_us = [steps[index].time_us for index in self.weighted]

    def between(self, first_us: int, last_us: int) -> list[int]:
        """The steps of any weight that were taken in that time."""
        return self.weighted[bisect_left(self._times_us, first_us) : bisect_right(self._times_us, last_us)]

    def following(self, first: int) -> set[int]:
        """A step and all that it causes."""
        if first not in self._following:
            found = self._following[first] = {first}
            for index, step in enumerate(self.timeline.steps[first:], first):
                if step.parent in found:
                    found.add(index)
        return self._following[first]

    def draw(self, source: random.Random, among: list[int]) -> int | None:
        return source.choices(among, list(map(self.weights.__getitem__, among)))[0] if among else None


class Aimer:
    """Plans aimed runs. `background` names the processes that are not under test."""

    def __init__(self, source: random.Random, background: Container[str]) -> None:
        self._random = source
        self._background = background
        self._runs: list[_Run] = []
        self._orders: set[tuple[Key, ...]] = set()
        self._tried: Counter[tuple[Key, Key]] = Counter()

    def learn(self, timeline: Timeline) -> None:
        """Keeps a run in which the app did things in a new order."""
        if len(timeline.schedule.delays_us) > _MAX_INHERITED_DELAYS:
            return
        apps = {name for name in set(map(_PROCESS, timeline.steps)) if name not in self._background}
        order = tuple([step.key for step in timeline.steps if step.events and step.process in apps])
        if order in self._orders:
            return
        self._orders.add(order)
        self._runs.append(_Run(timeline, self._background))
        if len(self._runs) > _KEPT_RUNS:
            del self._runs[self._random.randrange(1, _KEPT_RUNS)]

    def plan(self) -> Aimed | None:
        aims = [aim for _ in range(_DRAWS) if self._runs and (aim := self._draw(self._random.choice(self._runs)))]
        if not aims:
            return None
        aim = min(aims, key=lambda aim: self._tried[aim.mover, aim.target])
        self._tried[aim.mover, aim.target] += 1
        return aim

    def _draw(self, run: _Run) -> Aimed | None:
        if run.timeline.sleeps and self._random.random() < 0.7:
            return self._move_range(run, self._random.choices(run.timeline.sleeps, run.sleep_odds)[0])
        return self._hold(run)

    def _hold(self, run: _Run) -> Aimed | None:
        steps = run.timeline.steps
        mover = run.draw(self._random, run.weighted)
        if mover is None:
            return None
        if self._random.random() < 0.4:
            return self._stall(run.timeline, steps[mover])
        caused = run.following(mover)
        near = run.between(steps[mover].time_us + 1, steps[mover].time_us + _LONGEST_HOLD_US - 1)
        lane = steps[mover].key[:2]  # which keeps its own order anyway
        target = run.draw(self._random, [i for i in near if i not in caused and steps[i].key[:2] != lane])
        return None if target is None else Aimed(run.timeline.schedule, steps[mover].key, steps[target].key)

    @staticmethod
    def _stall(timeline: Timeline, step: Point) -> Aimed:
        """One step as late as it may be and the ranges after it as short, to meet what the earlier run never had."""
        schedule = timeline.schedule
        hurried = {s.key: s.low_us for s in timeline.sleeps if s.start_us + s.chosen_us > step.time_us}
        delays_us = schedule.delays_us | {step.key: _LONGEST_HOLD_US}
        return Aimed(Schedule(delays_us, schedule.durations_us | hurried, schedule.disturbances), step.key, step.key)

    def _move_range(self, run: _Run, sleep: Sleep) -> Aimed | None:
        steps, schedule = run.timeline.steps, run.timeline.schedule
        caused = run.following(sleep.end_step) if sleep.end_step >= 0 else set()
        mover = None
        if sleep.key[0] in self._background or self._random.random() < 0.25:
            mover = run.draw(self._random, sorted(caused.intersection(run.weights)))
        # How long after the start of the range the mover comes, less the range itself.
        offset_us = 0 if mover is None else steps[mover].time_us - sleep.start_us - sleep.chosen_us
        earliest_us = sleep.start_us + sleep.low_us + offset_us
        latest_us = sleep.start_us + sleep.high_us + offset_us + (0 if mover is None else _LONGEST_HOLD_US)
        reachable = [index for index in run.between(earliest_us - 1, latest_us - 1) if index not in caused]
        target = run.draw(self._random, reachable)
        if target is None:
            return None
        # What has waited for a vsync does not move evenly with the range, so it is sent early and held.
        lead_us = 0 if mover is None else _FRAME_US if offset_us > 2000 else 10
        chosen_us = steps[target].time_us + 1 - lead_us - offset_us - sleep.start_us
        moved = structs.replace(schedule, durations_us=schedule.durations_us | {sleep.key: chosen_us})
        return Aimed(moved, sleep.key if mover is None else steps[mover].key, steps[target].key)
