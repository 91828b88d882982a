"""Makes a recorded run again from its recipe, and searches briefly around the recipe if that alone misses."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import cycle

import msgspec

from actors.kernel.stuck import SLOW_FINDINGS
from actors.replay.file import Recording
from actors.replay.recipe import ACTIONS, CHECK, END, KILL, Choices, Recipe, from_named
from actors.search.base import Strategy
from actors.search.nearby import Nearby
from actors.search.schedule import Timeline
from device.aidl.config import DeviceConfig
from device.aidl.packages import PackageInfo
from droidsim.base.errors import InputError
from droidsim.flow.loader import restore_flow
from droidsim.race.disturb import Background
from droidsim.race.subjects import FlowSubject
from droidsim.race.trial import Outcome, Trial, choices_of
from droidsim.replay.following import Following
from droidsim.replay.sameness import is_reproduced, wanted
from droidsim.replay.script import Script

# How far a search may move a range: for a model that has changed, and for a fix, which is asked about this timing.
_MODEL_REACHES_US = (1000, 20_000, 100_000, 500_000)
_FIX_REACHES_US = (1000, 20_000)
_MODEL_RUNS, _FIX_RUNS = 300, 60
_STEPS_PER_RUN = 1500  # a run with more steps than this counts as several


@dataclass(frozen=True)
class Attempt:
    """One run from the recipe."""

    way: str  # which of the recipe's ways it took
    trial: Trial
    outcome: Outcome
    reproduced: bool
    runs: int = 1  # how many were made in all
    moved: bool = False  # whether it is one near the recipe, and not the recipe itself


class Reproduction:
    """Runs the app code in the file, with the caller's rights."""

    def __init__(self, recording: Recording, recipe: Recipe) -> None:
        self._recipe = recipe
        self._record = recording.record
        self._title = str(recording.meta.get("title", recording.path.stem))
        self._scripts: list[Script] = []
        try:
            self._config = msgspec.convert(recipe.config, DeviceConfig)
            inputs = [(each.action, from_named(each.arguments)) for each in recipe.inputs]
            self.packages: dict[str, PackageInfo] = {
                arguments[0].package: arguments[0] for action, arguments in inputs if action == "install"
            }
        except (KeyError, IndexError, TypeError, AttributeError, msgspec.ValidationError):
            raise recording.damaged() from None
        if not inputs or not {action for action, _ in inputs} <= {*ACTIONS, KILL, CHECK, END}:
            raise recording.damaged()

    @property
    def unjudged(self) -> bool:
        """Whether the file has a failed step that cannot be judged again."""
        return any(script.unjudged for script in self._scripts)

    def of_recorded_apps(self) -> Attempt:
        """The first run that shows what was recorded, or else the recipe's own."""
        attempts = []
        for way in self._ways():
            attempts.append(self._follow(way, self._recipe.choices, {}))
            if attempts[-1].reproduced:
                return replace(attempts[-1], runs=len(attempts))
        return self._search(attempts, _MODEL_REACHES_US, _MODEL_RUNS)

    def of_changed_apps(self, changed: Mapping[str, PackageInfo], control: Attempt) -> Attempt:
        """With the timing of `control`. Any change shifts a timing by microseconds, so its neighbours are tried too."""
        choices = choices_of(control.outcome.timeline.schedule, control.trial.span_us)
        attempt = self._follow(control.way, choices, changed)
        if attempt.reproduced or not control.reproduced:
            return attempt
        return self._search([attempt], _FIX_REACHES_US, _FIX_RUNS)

    def _ways(self) -> Iterator[str]:
        """The flow is best at finding its views and judging its steps. The inputs are best at the timing of Ray."""
        if self._recipe.flow is not None:
            with suppress(InputError):
                restore_flow(self._recipe.flow, self.packages, self._config)
                yield "flow"
        yield "inputs, waiting for the screen"
        if any(each.looked for each in self._recipe.inputs):
            yield "inputs"

    def _follow(self, way: str, choices: Choices, changed: Mapping[str, PackageInfo]) -> Attempt:
        recipe = self._recipe
        if way == "flow" and recipe.flow is not None:
            flow = restore_flow(recipe.flow, {**self.packages, **changed}, self._config)
            return self._run(way, Trial(FlowSubject(flow), choices.span_us), Following(choices, disturbs=True))
        script = Script(self._title, self._config, recipe.inputs, self._record, changed, patient=way != "inputs")
        self._scripts.append(script)
        return self._run(way, Trial(script), Following(choices, disturbs=False, recorded_us=script.recorded_us))

    def _run(self, way: str, trial: Trial, strategy: Strategy) -> Attempt:
        outcome = trial.run(strategy)
        return Attempt(way, trial, outcome, is_reproduced(self._record, outcome.all_findings))

    def _search(self, misses: list[Attempt], reaches_us: Sequence[int], most_runs: int) -> Attempt:
        first, runs = misses[0], len(misses)
        if not wanted(self._record) or (self.unjudged and first.way != "flow") or any(map(_is_slow, misses)):
            return replace(first, runs=runs)
        distinct = {_order(miss.outcome.timeline): miss for miss in reversed(misses)}
        searches = [(miss, Nearby(miss.outcome.timeline, reaches_us, Background())) for miss in distinct.values()]
        left = float(most_runs)
        for miss, nearby, plans in cycle([(miss, nearby, nearby.plans()) for miss, nearby in reversed(searches)]):
            attempt, runs = self._run(miss.way, miss.trial, next(plans)), runs + 1
            if attempt.reproduced:
                return replace(attempt, runs=runs, moved=True)
            left -= max(1, len(attempt.outcome.timeline.steps) / _STEPS_PER_RUN)
            if left <= 0 or _is_slow(attempt):
                break
            nearby.learn(attempt.outcome.timeline)
        return replace(first, runs=runs)


def _is_slow(attempt: Attempt) -> bool:
    return any(finding.exception in SLOW_FINDINGS for finding in attempt.outcome.all_findings)


def _order(timeline: Timeline) -> tuple[object, ...]:
    """What the apps went through. Two ways that agree in this need one search."""
    background = Background()
    return tuple((step.key, step.time_us // 1000) for step in timeline.steps if step.process not in background)
