"""Runs a flow on a device."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from actors.kernel.messages import Event
from device.aidl.scene import Scene
from device.aidl.window import IWindowManager
from device.os import SystemClock
from device.os.runtime import ThreadPort, current, emit, report_finding
from device.os.thread import WaitSet
from device.os.unsupported import UNSUPPORTED, has_stopped_app, report_unsupported
from droidsim.base.atomic import replacing
from droidsim.base.errors import InputError, StepError
from droidsim.base.results import Element, Finding
from droidsim.control.hierarchy import describe_screen
from droidsim.control.link import SETTLE_LIMIT_MS
from droidsim.control.logcat import describe_warnings
from droidsim.flow.model import MAX_STEPS_RUN, Expectation, Flow, FlowResult, Step
from droidsim.flow.selectors import Point, Selector
from droidsim.flow.steps import Block, Check

if TYPE_CHECKING:
    from droidsim.device import Device
    from droidsim.shell import Shell

# Maestro's, in device time. They count from the last action, so a row of checks shares one allowance.
LOOKUP_MS = 17_000
OPTIONAL_LOOKUP_MS = 7_000
_TICK_MS = 50
_LOOK_ANYWAY_MS = 1000
_FATAL_KINDS = ("crash", "anr", "frozen", UNSUPPORTED)


class _Failed(StepError):
    """A StepError that has been given its place."""

    placeholders: Sequence[Event] = ()  # the warnings of those that may be why it failed


class _NotOnScreen(StepError):
    """The screen is not as a step needs it. `shown` has the classes of its views, or None if its pixels are meant."""

    def __init__(self, message: str, shown: set[str] | None) -> None:
        super().__init__(message)
        self.shown = shown


def run_flow(
    flow: Flow, device: Device, out_dir: str | Path | None = None, *, _is_excused: Callable[[], bool] = bool
) -> FlowResult:
    """Installs the flow's apps, runs its steps and checks the device's invariants.

    `device` should have been made with `flow.config`. Screenshots are taken only if there is an `out_dir`.
    """
    run = Run(flow, device, {} if out_dir is not None else None)
    run.is_excused = _is_excused
    try:
        failure = run.to_the_end()
    finally:
        screenshots = [_save(scene, Path(out_dir or "", name)) for name, scene in (run.scenes or {}).items()]
    findings = device.findings()
    unexpected = run.unexpected(findings)
    warnings = [*run.warnings, *describe_warnings(device.rig.warnings)]
    return FlowResult(failure is None and not unexpected, findings, failure, unexpected, warnings, screenshots)


def _save(scene: Scene, path: Path) -> Path:
    from droidsim.raster import render

    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as draft:
        render(scene).save(draft, "PNG")
    return path


class Run:
    """The state of one run, and what its steps ask of the device."""

    def __init__(self, flow: Flow, device: Device, scenes: dict[str, Scene] | None) -> None:
        self.flow = flow
        self.device = device
        self.scenes = scenes  # drawn after the run, so that drawing does not change its timing
        self.warnings: list[str] = []
        self.on_shell = device.rig.engine.call
        self._events = device.rig.engine.events
        self._expectations = list(flow.expected)
        self._claimed: list[Finding] = []
        self.is_excused: Callable[[], bool] = bool  # a search has disturbed the app, so a step may fail
        self._steps_run = 0
        self._last_action_us = 0
        self._background: list[ThreadPort] = []
        self._background_errors: list[Exception] = []
        self._background_ended = WaitSet()
        self._abandoned: list[ThreadPort] = []

    @cached_property
    def shell(self) -> Shell:
        from droidsim.shell import Shell

        return Shell(self.device)

    # The course of a run

    def to_the_end(self) -> str | None:
        """Returns the failure, if there is one that the flow does not expect."""
        self.on_shell(self._install)
        failure = None
        for steps in (self.flow.steps, self.flow.closing_steps):
            try:
                self.perform(steps)
                if self._background or self._background_errors:
                    self.on_shell(self._join_background)
            except _Failed as failed:
                self.on_shell(self._abandon_background)
                if failure is None:
                    self._report_placeholders(failed.placeholders)
                    failure = self._report(str(failed))
        self.device.check_invariants()
        for expectation in self.flow.expected:
            findings = self.device.findings()
            if failure is None and not any(map(expectation.matches, findings)):
                failure = self._report(f"{expectation.place}: {expectation.complaint(findings)}", "MissingFinding")
        return failure

    def _install(self) -> None:
        for package in self.flow.packages:
            self.device.install(package, settle=package is self.flow.packages[-1])
        self._last_action_us = current().process.now

    def _report(self, message: str, exception: str = "StepError") -> str | None:
        finding = Finding("assertion", self.flow.app_id, exception, message)
        # What goes wrong after a crash, or after something that is not modelled, follows from that and is no finding.
        if self.is_excused() or self._has_fatal_finding():
            return message
        self.on_shell(lambda: report_finding(finding.kind, finding.package, exception, message))
        return message if exception == "MissingFinding" or self.unexpected([finding]) else None

    def _report_placeholders(self, warnings: Sequence[Event]) -> None:
        """With the real thing on screen the step might have passed, so its failure is not the app's."""
        if self.is_excused() or self._has_fatal_finding():
            return
        for event in {event.fields["placeholder"]: event for event in warnings}.values():
            instead = "a step failed while a placeholder stood for it"
            place = event.fields["message"].partition(": ")[0]
            self.on_shell(
                partial(report_unsupported, event.fields["placeholder"], instead, place=place, package=event.process)
            )

    def _has_fatal_finding(self) -> bool:
        return any(each.kind in _FATAL_KINDS for each in self.unexpected(self.device.findings()))

    def unexpected(self, findings: list[Finding]) -> list[Finding]:
        return [finding for finding in findings if not any(each.matches(finding) for each in self._expectations)]

    def perform(self, steps: Iterable[Step], closing_steps: Iterable[Step] = ()) -> None:
        try:
            for step in steps:
                self._perform(step)
        except _Failed:
            for step in closing_steps:
                self._perform(step)
            raise
        for step in closing_steps:
            self._perform(step)

    def _perform(self, step: Step) -> None:
        self._steps_run += 1
        if self._steps_run > MAX_STEPS_RUN:
            raise _Failed(f"{step.place}: The flow has run {MAX_STEPS_RUN:,} steps, which is the limit.")
        try:
            if isinstance(step, Block):
                step.perform(self)
            else:
                self.on_shell(partial(self._perform_on_shell, step))
        except StepError as error:
            failed = error if isinstance(error, _Failed) else _Failed(f"{step.place}: {step.label}: {error}")
            if isinstance(error, _NotOnScreen):
                failed.placeholders = self._placeholders_among(error.shown)
            if not step.optional:
                raise failed from None
            self.warnings.append(str(failed))

    def _placeholders_among(self, shown: set[str] | None) -> list[Event]:
        given = [event for event in self.device.rig.warnings if event.fields["placeholder"]]
        return given if shown is None else [event for event in given if event.fields["placeholder"] in shown]

    def _perform_on_shell(self, step: Step) -> None:
        if current() in self._abandoned:
            raise _Failed("The flow has ended.")
        emit("flowStep", place=step.place, command=step.command, label=step.label)
        try:
            step.perform(self)
        except InputError as error:
            if any(package.unsupported for package in self.flow.packages):  # not all that it declares could be read
                raise StepError(str(error)) from None
            raise InputError(f"{step.place}: {error}") from None
        if not isinstance(step, Check):
            self._last_action_us = current().process.now

    def in_background(self, name: str, work: Callable[[], None]) -> None:
        def body() -> None:
            try:
                work()
            except Exception as error:
                if thread in self._background:
                    self._background_errors.append(error)
            if thread in self._background:
                self._background.remove(thread)
                self._background_ended.wake_all("anytime")

        thread = current().process.start_thread(name, body)
        self._background.append(thread)

    def _abandon_background(self) -> None:
        self._abandoned += self._background
        self._background.clear()
        self._background_errors.clear()

    def _join_background(self) -> None:
        while not self._background_ended.wait_until(lambda: not self._background or self._background_errors, 60_000):
            pass  # with a deadline, the engine does not take a long `anytime` for a hang
        if self._background_errors:
            raise self._background_errors.pop(0)

    # For steps, on a thread of the shell

    def warn(self, step: Step, message: str) -> None:
        self.warnings.append(f"{step.place}: {step.label}: {message}")

    def settle(self, step: Step, limit_ms: float | None = None) -> None:
        if step.settle:
            self.device.settle() if limit_ms is None else self.device.rig.engine.settle(max(1, int(limit_ms * 1000)))

    def on_screen(self, point: Point) -> tuple[float, float]:
        display = self.device.rig.do(lambda: IWindowManager.get().get_displays())[0]
        x, y = point.within((0, 0, display.width, display.height))
        if x >= display.width or y >= display.height:
            raise StepError(f"The point {x:g},{y:g} is outside the screen, which is {display.width}x{display.height}.")
        return x, y

    def _deadline_us(self, optional: bool, timeout_ms: float | None) -> int:
        if timeout_ms is not None:
            return current().process.now + int(timeout_ms * 1000)
        allowed_ms = self.device.rig.link.patience_ms(OPTIONAL_LOOKUP_MS if optional else LOOKUP_MS)
        return self._last_action_us + int(allowed_ms * 1000)

    def _poll(self, is_so: Callable[[], bool], deadline_us: int) -> bool:
        """Asks again only when something has happened on the device, since each frame is an event."""
        process = current().process
        while True:
            seen, asked_us = self._events.total, process.now
            if is_so():
                return True
            if not self.flow.expects_findings:  # a crash has then failed the run, and there is little to wait for
                crashes = (event.time_us for event in self._events.findings if event.fields["kind"] == "crash")
                deadline_us = min(deadline_us, next(crashes, deadline_us) + SETTLE_LIMIT_MS * 1000)
            if len(self.flow.packages) == 1 and any(has_stopped_app(event.fields) for event in self._events.findings):
                deadline_us = min(deadline_us, self._deadline_us(False, SETTLE_LIMIT_MS))
            if asked_us >= deadline_us:
                return False
            until_us = min(deadline_us, asked_us + _LOOK_ANYWAY_MS * 1000)
            while process.now < until_us:
                SystemClock.sleep(min(_TICK_MS, (until_us - process.now) / 1000))
                if self._events.total != seen:
                    break

    def look_for(
        self, selector: Selector, visible: bool, optional: bool, timeout_ms: float | None = None
    ) -> tuple[bool, list[Element]]:
        """Waits for a view to be there, or to be gone. Returns whether it came to that, and what was on screen."""
        roots: list[Element] = []

        def is_so() -> bool:
            roots[:] = self.device.views()
            return (selector.find(roots) is not None) == visible

        return self._poll(is_so, self._deadline_us(optional, timeout_ms)), roots

    def require(self, selector: Selector, optional: bool, timeout_ms: float | None = None) -> Element:
        _, roots = self.look_for(selector, True, optional, timeout_ms)
        if (view := selector.find(roots)) is None:
            raise self.mismatch(f"No view with {selector}.", roots)
        return view

    @staticmethod
    def mismatch(problem: str, roots: list[Element]) -> StepError:
        shown = {view.class_name for root in roots for view in root.walk()}
        return _NotOnScreen(f"{problem} {describe_screen(roots)}", shown)

    def await_color(self, point: Point, color: tuple[int, ...], tolerance: int) -> None:
        from droidsim.raster import pixel

        seen = [color]

        def is_so() -> bool:
            x, y = self.on_screen(point)
            seen[0] = pixel(self.device.rig.scene(), int(x), int(y))
            return all(abs(got - wanted) <= tolerance for got, wanted in zip(seen[0], color, strict=True))

        if not self._poll(is_so, self._deadline_us(False, None)):
            got, wanted = (bytes(each).hex().upper() for each in (seen[0], color))
            raise _NotOnScreen(f"The screen has #{got} there, not #{wanted}.", None)

    def await_finding(self, expectation: Expectation, timeout_ms: float | None) -> None:
        """Each such step needs a finding of its own."""

        def claim() -> bool:
            matching = list(filter(expectation.matches, self.device.findings()))
            for finding in self._claimed:
                if finding in matching:
                    matching.remove(finding)
            self._claimed += matching[:1]
            return bool(matching)

        if not self._poll(claim, self._deadline_us(False, timeout_ms)):
            raise self.mismatch(expectation.complaint(self.device.findings()), self.device.views())
        self._expectations.append(expectation)
        self.device.settle()
        self._last_action_us = current().process.now
