"""One run of a subject under one strategy."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from typing import Protocol, cast

from actors.kernel.collector import collecting_rarely
from actors.kernel.messages import Event
from actors.replay.recorder import Recorder
from actors.search.base import Strategy
from actors.search.schedule import Timeline
from actors.search.steering import Steering
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Steady
from droidsim.base.results import Finding
from droidsim.control.rig import Rig
from droidsim.device import Device
from droidsim.race.disturb import Disturber
from droidsim.race.grouping import Group, group_of
from droidsim.race.subjects import Subject


class Observer(Protocol):
    def watching(self, engine: SimEngine, strategy: Strategy) -> AbstractContextManager[object]: ...


@dataclass
class Outcome:
    timeline: Timeline
    findings: dict[Group, Finding]  # the first of each group, oldest first
    span_us: int = 0  # from the app's first window to the end of the subject
    expected: list[Finding] = field(default_factory=list)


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

    @collecting_rarely()
    def run(self, strategy: Strategy, observer: Observer | None = None, recorder: Recorder | None = None) -> Outcome:
        uses: list[Finding] = []
        with Device.on(Rig.start(self.subject.config, scheduler=Steady(), recorder=recorder)) as device:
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
        return Outcome(strategy.timeline(), groups, span_us, expected)
