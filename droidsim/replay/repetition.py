"""Repeats a replay file: by its tape if that fits the model and the apps, and else by its recipe."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import msgspec

from actors.kernel.messages import CALL, Message
from actors.replay import Divergence, Recording, ReplayEngine
from actors.replay.fingerprint import model_fingerprint
from actors.search.base import Strategy
from device.aidl.packages import PackageInfo
from device.aidl.surface import ISurfaceComposer
from device.os import DeadObjectException
from droidsim.base.errors import EngineError, InputError
from droidsim.base.results import Finding
from droidsim.flow.model import UNMET_EXPECTATION
from droidsim.load.installer import load_app
from droidsim.race.trial import nondeterminism, with_nondeterminism
from droidsim.replay.debugging import debugged, locate
from droidsim.replay.reproduction import Attempt, Reproduction
from droidsim.replay.sameness import is_same, wanted, was_expected
from droidsim.report.outputs import RunRecord

EXACT, REPRODUCED, NOT_REPRODUCED = "exact", "reproduced", "not reproduced"


@dataclass
class Verdict:
    """How a replay went."""

    status: str
    findings: list[Finding]  # of the run that was made now
    unexpected: list[Finding]
    steps: int  # of the tape, as far as it fitted
    divergence: Divergence | None
    runs: int = 0  # made from the recipe
    moved: bool = False  # it took a timing near the recipe's
    inconclusive: bool = False  # the recorded apps no longer show what was recorded, so nothing follows from this run
    notes: list[str] = field(default_factory=list)
    run: RunRecord | None = None  # for the files, if they were asked for


class Repetition:
    """Runs the app code in the file, with the caller's rights. `apps` take the place of recorded ones."""

    def __init__(self, path: Path, apps: Sequence[Path] = ()) -> None:
        self.recording = recording = Recording(path)
        recording.load_apks()
        self.record = recording.record
        self._reproduction = Reproduction(recording, recording.recipe) if recording.recipe else None
        self._packages = self._reproduction.packages if self._reproduction else {}
        self.changed: dict[str, PackageInfo] = {}
        for app in apps:
            package = load_app(app, recording.api_level)
            if package.package not in self._packages:
                names = ", ".join(self._packages) or "no app"
                raise InputError(f"{app}: its package is {package.package}, but the recorded run installs {names}.")
            if self._under_recorded_name(package) != self._packages[package.package]:
                self.changed[package.package] = package

    def _under_recorded_name(self, package: PackageInfo) -> PackageInfo:
        """File names are in stack traces, so a copy under another name would differ for that alone."""
        if len(package.sources) != 1 or len(old := self._packages[package.package].sources) != 1:
            return package
        return msgspec.structs.replace(package, sources=dict(zip(old, package.sources.values(), strict=True)))

    def run(self, breakpoints: Sequence[str] = (), with_files: bool = False) -> Verdict:
        """The breakpoints are for the run that counts, which is made a second time for them."""
        places = self._locate(breakpoints)
        verdict = self._by_tape((), with_files)
        if verdict.status == EXACT:
            return self._by_tape(places, with_files) if places else verdict
        if self._reproduction is not None:
            self._by_recipe(verdict, self._reproduction, places, with_files)
        return verdict

    def _locate(self, breakpoints: Sequence[str]) -> list[tuple[str, int]]:
        for name, package in self.changed.items():  # a changed file may go by its recorded name here
            if any(place.rpartition(":")[0] in self._packages[name].sources for place in breakpoints):
                self.changed[name] = self._under_recorded_name(package)
        return [locate(place, list((self._packages | self.changed).values())) for place in breakpoints]

    def _rewrite(self, message: Message) -> bytes | None:
        if (message.kind, message.method) != (CALL, "IPackageManager.install"):
            return None
        changed = self.changed.get(msgspec.msgpack.decode(message.data)[0][0])
        return msgspec.msgpack.encode([self._under_recorded_name(changed)]) if changed else None

    def _by_tape(self, places: Sequence[tuple[str, int]], with_files: bool) -> Verdict:
        """With changed apps it only shows where they first go otherwise: a tape does not notice a shorter sleep."""
        with ReplayEngine(self.recording, with_files, rewrite=self._rewrite if self.changed else None) as engine:
            divergence = debugged(engine.run, places)
            uses = [nondeterminism(event) for event in engine.events if event.name == "nondeterminism"]
            if divergence is not None or self.changed:
                notes = [use.message for use in uses] or self._why_diverged()
                return Verdict(NOT_REPRODUCED, [], [], engine.steps_repeated, divergence, notes=notes)
            events = sorted(engine.events.findings, key=lambda event: event.time_us)
            findings = [Finding(**event.fields, time_ms=event.time_us / 1000) for event in events]
            if self.record.searched:
                compared = [each for each in self.record.findings if each.exception == "RunsDiffer"]
                uses += [Finding(*msgspec.structs.astuple(each)[:-1]) for each in compared]
                findings = with_nondeterminism(findings, uses)
            verdict = Verdict(EXACT, *self._sorted_out(findings, ()), engine.steps_repeated, None)
            verdict.run = self._collect(engine) if with_files else None
            return verdict

    def _why_diverged(self) -> list[str]:
        if self.changed:
            return []
        if self.recording.fingerprint == model_fingerprint():
            return ["This model wrote the tape, so an app must depend on its host: see the determinism check."]
        return ["Another release of droidsim wrote the tape."]

    def _sorted_out(self, found: list[Finding], expected: Sequence[Finding]) -> tuple[list[Finding], list[Finding]]:
        """All the findings to show, and those that nobody expected. A search shows only the latter."""
        unexpected = [each for each in found if each not in expected and not was_expected(self.record, each)]
        return unexpected if self.record.searched else found, unexpected

    def _collect(self, engine: ReplayEngine) -> RunRecord:
        scene, recording = None, self.recording
        with suppress(EngineError, DeadObjectException):
            scene = engine.call(lambda: ISurfaceComposer.get().capture(0, "system"))
        processes = [each for each in engine.processes(include_dead=True) if each.role in ("service", "app")]
        title = str(recording.meta.get("title", recording.path.stem))
        return RunRecord(title, {"engine": recording.engine}, engine.events, processes, scene, recording)

    def _by_recipe(
        self, verdict: Verdict, reproduction: Reproduction, places: Sequence[tuple[str, int]], with_files: bool
    ) -> None:
        attempt = control = reproduction.of_recorded_apps()
        if self.changed:
            attempt = reproduction.of_changed_apps(self.changed, control)
        outcome = attempt.outcome
        if places or with_files:
            again = Strategy(outcome.timeline.schedule)
            outcome, verdict.run = debugged(lambda: attempt.trial.record(again, tracing=with_files), places)
        found = outcome.all_findings
        if self.changed:  # a flow that expects the bug is bound to complain of its fix
            found = [each for each in found if UNMET_EXPECTATION not in each.message or self._was_recorded(each)]
        if not self.record.searched:  # only a search makes findings of these
            found = [each for each in found if each.kind != "nondeterminism"]
        verdict.findings, verdict.unexpected = self._sorted_out(found, outcome.expected)
        verdict.status = REPRODUCED if attempt.reproduced else NOT_REPRODUCED
        verdict.runs, verdict.moved = attempt.runs, attempt.moved
        verdict.inconclusive = not control.reproduced and not attempt.reproduced
        verdict.notes += self._remarks(reproduction, control, verdict)

    def _was_recorded(self, finding: Finding) -> bool:
        return any(is_same(recorded, finding) for recorded in self.record.findings)

    def _remarks(self, reproduction: Reproduction, control: Attempt, verdict: Verdict) -> list[str]:
        remarks = []
        if control.way != "flow" and any(each.kind == "assertion" for each in wanted(self.record)):
            how = "cannot be judged again" if reproduction.unjudged else "was judged by what is on the screen"
            remarks.append(f"The flow or test was not run again, and its failed step {how}.")
        if self.changed and verdict.inconclusive:
            remarks.append("The recorded apps no longer show it either, so this says nothing about the change.")
        return remarks
