"""Cuts a failing schedule down to the fewest departures from a passing one, and finds where it tips over."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from msgspec import structs

from actors.search.base import RandomTimes, Strategy
from actors.search.pos import Pos
from actors.search.schedule import Key, Schedule
from droidsim.race.disturb import DISTURBANCES, LABEL
from droidsim.race.grouping import Group
from droidsim.race.trial import Outcome, Trial

T = TypeVar("T")
_MAX_CUTS = 300  # runs for one finding
_MAX_RANGES_TRIED = 8
_RANDOM_TRIES = 24  # before saying that no order passes


@dataclass(frozen=True)
class Departure:
    key: Key
    is_delay: bool  # or else the length of a range
    value_us: int

    def applied(self, schedule: Schedule, value_us: int | None = None) -> Schedule:
        change = {self.key: self.value_us if value_us is None else value_us}
        if self.is_delay:
            return structs.replace(schedule, delays_us=schedule.delays_us | change)
        return structs.replace(schedule, durations_us=schedule.durations_us | change)

    def __str__(self) -> str:
        process, lane, label, number = self.key
        which, ms = f" (number {number})" if number > 1 else "", f"{self.value_us / 1000:.3f} ms"
        if not self.is_delay:
            if label.startswith(LABEL):
                return f"{DISTURBANCES[label.removeprefix(LABEL)]}, {ms} after the app's first window"
            return f"{label}{which} takes {ms}"
        step = f"{label} {lane} to {process}" if lane.startswith("from ") else f"thread {lane} of {process} at {label}"
        return f"{step}{which} is {f'{ms} late' if self.value_us else 'on time'}"


def _applied(schedule: Schedule, departures: Iterable[Departure]) -> Schedule:
    delays_us, durations_us = dict(schedule.delays_us), dict(schedule.durations_us)
    for departure in departures:
        (delays_us if departure.is_delay else durations_us)[departure.key] = departure.value_us
    return Schedule(delays_us, durations_us, schedule.disturbances)


def minimise(items: Sequence[T], still_fails: Callable[[list[T]], bool]) -> list[T]:
    """Delta debugging. `items` fail together, and no single one can be left out of the result."""
    kept, size = list(items), max(1, len(items) // 2)
    while True:
        before, start = len(kept), 0
        while start < len(kept):
            rest = kept[:start] + kept[start + size :]
            if still_fails(rest):
                kept = rest
            else:
                start += size
        if size == 1 and len(kept) == before:
            return kept
        size = max(1, min(size, len(kept)) // 2)


class Shrinker:
    """For one finding. After shrink(), `failing` is `passing` with `departures`; `passing` is None if none was met."""

    def __init__(self, trial: Trial, group: Group, failing: Schedule) -> None:
        self.trial = trial
        self.group = group
        self.failing = failing
        self.passing: Schedule | None = None
        self.departures: list[Departure] = []
        self.runs = 0

    def run(self, schedule: Schedule) -> Outcome:
        self.runs += 1
        return self.trial.run(Strategy(schedule))

    def fails(self, schedule: Schedule) -> bool:
        return self.group in self.run(schedule).findings

    def shrink(self, others: Sequence[Schedule]) -> None:
        """`others` are schedules of the search that did not have the finding."""
        self._drop_disturbances()
        outcome = self.run(self.failing)
        self.failing = outcome.timeline.schedule
        passing = self._find_passing(outcome, others)
        default = Schedule(disturbances=self.failing.disturbances)
        base = passing or default
        self.passing = passing

        def still_fails(departures: list[Departure]) -> bool:
            return self.runs < limit and self.fails(_applied(base, departures))

        limit = self.runs + _MAX_CUTS
        delays_us = dict.fromkeys(base.delays_us, 0) | self.failing.delays_us
        ranges = [
            Departure(k, False, us) for k, us in self.failing.durations_us.items() if us != base.durations_us.get(k)
        ]
        delays = [Departure(k, True, us) for k, us in delays_us.items() if us != base.delays_us.get(k)]
        self.departures = minimise(ranges if delays and still_fails(ranges) else ranges + delays, still_fails)
        self.failing = _applied(base, self.departures)

    def _drop_disturbances(self) -> None:
        def with_only(names: list[str]) -> Schedule:
            return structs.replace(self.failing, disturbances=tuple(names))

        self.failing = with_only(minimise(self.failing.disturbances, lambda names: self.fails(with_only(names))))

    def _find_passing(self, failing: Outcome, others: Sequence[Schedule]) -> Schedule | None:
        """One without any finding, if there is one. A run that something else has ended early proves nothing."""
        second_best = None
        for strategy in self._candidates(failing, others):
            outcome = self.trial.run(strategy)
            if not outcome.findings:
                return outcome.timeline.schedule
            if self.group not in outcome.findings and second_best is None:
                only_here = outcome.findings.keys() - failing.findings.keys()
                if all(kind == "leak" for kind, *_ in only_here):
                    second_best = outcome.timeline.schedule
        return second_best

    def _candidates(self, failing: Outcome, others: Sequence[Schedule]) -> Iterator[Strategy]:
        """The plainest first. They have the same disturbances: to need one is not yet to be a race."""
        disturbances, sleeps = self.failing.disturbances, failing.timeline.sleeps
        yield Strategy(Schedule(disturbances=disturbances))
        for sleep in sleeps[:_MAX_RANGES_TRIED]:
            for end_us in (sleep.low_us, sleep.high_us):
                yield Strategy(Schedule({}, {sleep.key: end_us}, disturbances))
        alike = [other for other in others if other.disturbances == disturbances]
        yield from map(Strategy, sorted(alike, key=lambda other: len(other.delays_us)))
        for seed in range(_RANDOM_TRIES):
            yield (RandomTimes if sleeps and seed < _RANDOM_TRIES * 2 // 3 else Pos)(seed, disturbances)

    def tip(self, departure: Departure) -> tuple[Departure, Schedule, Schedule]:
        """Makes one departure as small as will still fail. Returns it, that schedule, and the one a microsecond off."""
        assert self.passing is not None
        rest = _applied(self.passing, (other for other in self.departures if other != departure))
        taken = self.run(rest).timeline.schedule
        good_us = (taken.delays_us if departure.is_delay else taken.durations_us).get(departure.key, 0)
        bad_us = departure.value_us
        while abs(bad_us - good_us) > 1:
            middle_us = (good_us + bad_us) // 2
            if self.fails(departure.applied(rest, middle_us)):
                bad_us = middle_us
            else:
                good_us = middle_us
        least = Departure(departure.key, departure.is_delay, bad_us)
        return least, least.applied(rest), departure.applied(rest, good_us)
