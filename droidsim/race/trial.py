"""One run of a subject under one strategy."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol, cast

from actors.kernel.collector import collecting_rarely
from actors.kernel.messages import Event
from actors.replay.recipe import Choice, Choices
from actors.replay.recorder import Recorder
from actors.search.base import Strategy
from actors.search.schedule import Schedule, Timeline
from actors.search.steering import Steering
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Steady
from droidsim.base.results import Finding
from droidsim.control.logcat import describe_warnings
from droidsim.control.rig import Rig
from droidsim.device import Device
from droidsim.race.disturb import Disturber
from droidsim.race.grouping import Group, group_of
from droidsim.race.subjects import Subject

if TYPE_CHECKING:
    from droidsim.report.outputs import RunRecord


class Observer(Protocol):
    def watching(self, engine: SimEngine, strategy: Strategy) -> AbstractContextManager[object]: ...


@dataclass
class Outcome:
    timeline: Timeline
    findings: dict[Group, Finding]  # the first of each group, oldest first
    span_us: int = 0  # from the app's first window to the end of the subject
    expected: list[Finding] = field(default_factory=list)
    all_findings: list[Finding] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def nondeterminism(event: Event) -> Finding:
    return Finding("nondeterminism", event.process, **event.fields, time_ms=event.time_us / 1000)


def with_nondeterminism(findings: list[Finding], uses: Iterable[Finding]) -> list[Finding]:
    """A real thread is refused with an exception, and the crash that follows would say the same again."""
    uses = list(uses)
    return [*uses, *(finding for finding in findings if all(finding.message != use.message for use in uses))]


@dataclass(frozen=True)
class Trial:
    subject: Subject
    span_us: int = 0  # within which the disturbances come

    def run(self, strategy: Strategy, observer: Observer | None = None) -> Outcome:
        """On a fresh device."""
        with collecting_rarely(), Device.on(Rig.start(self.subject.config, scheduler=Steady())) as device:
            return self._steer(device, strategy, observer)

    def record(self, strategy: Strategy, tracing: bool = False) -> tuple[Outcome, RunRecord]:
        """The same run, with all that its files need."""
        from droidsim.report.outputs import close_and_collect, recorded  # reports are slow to load

        recorder = Recorder()
        rig = Rig.start(self.subject.config, tracing=tracing, scheduler=Steady(), recorder=recorder)
        with Device.on(rig) as device:
            outcome = self._steer(device, strategy, None)
            run = close_and_collect(device, recorder, self.subject.name, {"engine": "sim"})
        unexpected = [finding for finding in outcome.all_findings if finding not in outcome.expected]
        run.record.findings = recorded(outcome.all_findings, unexpected)
        run.flow, run.choices = self.subject.source, choices_of(outcome.timeline.schedule, self.span_us)
        return outcome, run

    def _steer(self, device: Device, strategy: Strategy, observer: Observer | None) -> Outcome:
        uses: list[Finding] = []
        engine = cast(SimEngine, device.rig.engine)
        engine.events.on("nondeterminism", lambda event: uses.append(nondeterminism(event)))
        disturber = Disturber(device, strategy.schedule.disturbances, self.span_us)
        engine.scheduler = Steering(engine, strategy)
        with observer.watching(engine, strategy) if observer else nullcontext():
            expected = self.subject.perform(device, lambda: disturber.has_struck)
            span_us = engine.now_us - (disturber.first_window_us or engine.now_us)
            disturber.finish()
        findings = with_nondeterminism(device.findings(), uses)
        excused = {group_of(finding) for finding in expected}
        groups: dict[Group, Finding] = {}
        for finding in findings:
            if (group := group_of(finding)) not in excused:
                groups.setdefault(group, finding)
        expected = [finding for finding in findings if group_of(finding) in excused]
        return Outcome(strategy.timeline(), groups, span_us, expected, findings, describe_warnings(device.rig.warnings))


def choices_of(schedule: Schedule, span_us: int) -> Choices:
    """A schedule as a replay file keeps it."""
    sleeps = [Choice(*key, length_us) for key, length_us in schedule.durations_us.items()]
    delays = [Choice(*key, late_us) for key, late_us in schedule.delays_us.items()]
    return Choices(sleeps, delays, [], list(schedule.disturbances), span_us)
