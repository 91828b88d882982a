"""The search itself: runs the schedules and tallies what they meet."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace

from actors.kernel.stuck import SLOW_FINDINGS
from actors.search.base import Strategy
from actors.search.schedule import Schedule
from actors.search.search import Search
from droidsim.base.results import Finding
from droidsim.race.determinism import compare_two_runs
from droidsim.race.disturb import Background
from droidsim.race.grouping import Group, group_of
from droidsim.race.subjects import Subject
from droidsim.race.trial import Outcome, Trial
from droidsim.race.workers import Workers

# A round is planned from the rounds before it, so its size must not depend on the number of workers.
_FIRST_ROUND, _LARGEST_ROUND = 8, 128
_MAX_PASSING_KEPT = 200


@dataclass
class Tally:
    finding: Finding
    first_schedule: int
    simplest: Schedule
    hits: int = 0


def _size(schedule: Schedule) -> tuple[int, int]:
    return len(schedule.disturbances), len(schedule.delays_us)


class Survey:
    def __init__(self, subject: Subject, strategy: str, seed: int, limit: int, disturbances: tuple[str, ...]) -> None:
        self.trial = Trial(subject)
        self.tallies: dict[Group, Tally] = {}
        self.warnings: dict[str, None] = {}
        self.schedules = 0
        self.planned = 1
        self.disturbed = 0
        self.exhausted = False
        self._limit = limit
        self._search = Search(strategy, seed, limit, disturbances, Background())
        self._by_result: dict[tuple[tuple[str, ...], frozenset[Group]], Schedule] = {}

    @property
    def obstacle(self) -> str:
        """Why there is no point in more runs, or ""."""
        for kind, _, exception, _ in self.tallies:
            if kind == "nondeterminism":
                return "it relies on runs that repeat"
            if exception in SLOW_FINDINGS:
                return "each run that meets an endless loop or wait takes seconds"
        return ""

    def without(self, group: Group) -> list[Schedule]:
        """The simplest schedule for each result that lacks that finding."""
        return [schedule for (_, groups), schedule in self._by_result.items() if group not in groups]

    def run(self, workers: int = 1, on_schedule: Callable[[Survey], object] = lambda _: None) -> None:
        """`on_schedule` may return true to end the search. So does an obstacle."""
        first = self._search.plan()
        assert first is not None
        outcome = self.trial.run(first)
        self.trial = replace(self.trial, span_us=outcome.span_us)
        self._count(first, outcome)
        self.check_repeats(Schedule(), 1)
        if on_schedule(self) or self.obstacle:
            return
        with closing(Workers(self.trial, workers)) as pool:
            while self.schedules < self._limit:
                size = min(max(_FIRST_ROUND, self.schedules // 2), _LARGEST_ROUND, self._limit - self.schedules)
                plans = [plan for _ in range(size) if (plan := self._search.plan()) is not None]
                if not plans:
                    self.exhausted = True
                    return
                self.planned += len(plans)
                for plan, outcome in zip(plans, pool.run(plans), strict=True):
                    self._count(plan, outcome)
                    if on_schedule(self) or self.obstacle:
                        return

    def check_repeats(self, schedule: Schedule, number: int) -> None:
        if not self.obstacle and (finding := compare_two_runs(self.trial, schedule)) is not None:
            self.tallies[group_of(finding)] = Tally(finding, number, schedule, 1)

    def _count(self, plan: Strategy, outcome: Outcome) -> None:
        schedule = outcome.timeline.schedule
        self.schedules += 1
        self.warnings.update(dict.fromkeys(outcome.warnings))
        self.disturbed += bool(schedule.disturbances)
        self._search.learn(plan, outcome.timeline)
        for group, finding in outcome.findings.items():
            tally = self.tallies.setdefault(group, Tally(finding, self.schedules, schedule))
            tally.hits += 1
            tally.simplest = min(tally.simplest, schedule, key=_size)
        result = (schedule.disturbances, frozenset(outcome.findings))
        if result in self._by_result or len(self._by_result) < _MAX_PASSING_KEPT:
            self._by_result[result] = min(self._by_result.get(result, schedule), schedule, key=_size)
