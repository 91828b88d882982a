"""What each command does. Distances and defaults are those of Maestro's Android driver."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from device.aidl.activity import IActivityManager
from device.aidl.layout_params import LayoutParams
from device.aidl.services import IPackageManager
from device.os import SystemClock
from device.os.runtime import current
from device.os.unsupported import report_unsupported
from droidsim.base.errors import StepError
from droidsim.control import gestures
from droidsim.flow.model import MAX_REPEATS, Expectation, Step
from droidsim.flow.selectors import Point, Selector, contains

if TYPE_CHECKING:
    from droidsim.flow.runner import Run

SWIPE_MS = 400.0
# In percent of the screen: where a swipe starts, and where it ends.
SWIPES = {
    "UP": ((50, 50), (50, 10)),
    "DOWN": ((50, 20), (50, 90)),
    "LEFT": ((90, 50), (10, 50)),
    "RIGHT": ((10, 50), (90, 50)),
}


@dataclass(frozen=True)
class Condition:
    """All of its parts must hold."""

    visible: Selector | None = None
    not_visible: Selector | None = None
    constant: bool = True  # `platform` and `true`, which are known once the flow is read

    def holds(self, run: Run) -> bool:
        return (
            self.constant
            and (self.visible is None or run.look_for(self.visible, True, optional=True)[0])
            and (self.not_visible is None or run.look_for(self.not_visible, False, optional=True)[0])
        )


# Apps


@dataclass(frozen=True)
class LaunchApp(Step):
    package: str
    stop: bool = True
    arguments: dict[str, Any] = field(default_factory=dict)
    permissions: dict[str, bool] = field(default_factory=dict)  # by full name, or "all"
    clear: bool = False

    def perform(self, run: Run) -> None:
        device = run.device
        if self.clear:
            ClearState(self.package, settle=self.settle).perform(run)
        elif self.stop:
            device.force_stop(self.package, self.settle)
        if self.permissions:
            device.rig.do(self._set_permissions)
        device.launch(self.package, self.settle, dict(self.arguments))

    def _set_permissions(self) -> None:
        packages = IPackageManager.get()
        info = packages.get_package(self.package)
        for name in info.permissions if info else ():
            if (granted := self.permissions.get(name, self.permissions.get("all"))) is not None:
                packages.set_permission(self.package, name, granted)


@dataclass(frozen=True)
class StopApp(Step):
    package: str

    def perform(self, run: Run) -> None:
        run.device.force_stop(self.package, self.settle)


@dataclass(frozen=True)
class ClearState(Step):
    """`pm clear`."""

    package: str

    def perform(self, run: Run) -> None:
        rig = run.device.rig
        rig.do(lambda: IPackageManager.get().clear_data(rig.require(self.package)), self.settle)


@dataclass(frozen=True)
class KillApp(Step):
    """`am kill`, which spares an app that the user can see."""

    package: str

    def perform(self, run: Run) -> None:
        def kill() -> None:
            activities = IActivityManager.get()
            package = run.device.rig.require(self.package)
            if not activities.kill_package(package, True) and activities.is_foreground(package):
                run.warn(self, f"{package} is in the foreground, so it was not killed. Press Home first.")

        run.device.rig.do(kill, self.settle)


# Input


@dataclass(frozen=True)
class Tap(Step):
    selector: Selector | None = None
    point: Point | None = None  # in the selected view, or else on the screen
    hold_ms: float = gestures.TAP_MS
    times: int = 1
    delay_ms: float = 100  # from the start of one tap to the start of the next
    retry_if_no_change: bool = False
    settle_ms: float | None = None

    def perform(self, run: Run) -> None:
        device = run.device
        if self.selector is None:
            assert self.point is not None
            x, y = run.on_screen(self.point)
        else:
            view = run.require(self.selector, self.optional)
            x, y = self.point.within(view.bounds) if self.point else view.center
        before = device.views() if self.retry_if_no_change else None
        for _ in range(2):
            for number in range(self.times):
                if number and self.delay_ms > self.hold_ms:
                    SystemClock.sleep(self.delay_ms - self.hold_ms)
                device.tap(x, y, hold_ms=self.hold_ms, settle=False)
            run.settle(self, self.settle_ms)
            if before is None or device.views() != before:
                break

    def weight(self) -> int:
        return self.times


@dataclass(frozen=True)
class Swipe(Step):
    start: Point | Selector
    end: Point
    duration_ms: float = SWIPE_MS
    settle_ms: float | None = None

    def perform(self, run: Run) -> None:
        end = run.on_screen(self.end)
        if isinstance(self.start, Point):
            start = run.on_screen(self.start)
        else:
            # From a view, the finger goes straight towards the edge that `end` is near.
            start = run.require(self.start, self.optional).center
            end = (start[0], end[1]) if self.end.x == 50 else (end[0], start[1])
        run.device.swipe(*start, *end, self.duration_ms, settle=False)
        run.settle(self, self.settle_ms)


@dataclass(frozen=True)
class InputText(Step):
    text: str

    def perform(self, run: Run) -> None:
        run.device.type_text(self.text, self.settle)


@dataclass(frozen=True)
class PressKey(Step):
    code: int
    times: int = 1

    def perform(self, run: Run) -> None:
        for _ in range(self.times):
            run.device.press(self.code, settle=False)
        run.settle(self)


@dataclass(frozen=True)
class HideKeyboard(Step):
    def perform(self, run: Run) -> None:
        if any(window.visible and window.type == LayoutParams.TYPE_INPUT_METHOD for window in run.device.windows()):
            run.device.press("back", self.settle)


@dataclass(frozen=True)
class SetOrientation(Step):
    degrees: int

    def perform(self, run: Run) -> None:
        run.device.rotate(self.degrees, self.settle)


@dataclass(frozen=True)
class RunShell(Step):
    line: str
    status: int = 0
    output: str = ""

    def perform(self, run: Run) -> None:
        result = run.shell.run(self.line)
        output = result.output.decode("utf-8", "replace")
        shown = f"It printed: {output.strip()[:2000]}" if output.strip() else "It printed nothing."
        gap = re.search(r"^(.+?) is not modelled$", result.stderr.decode("utf-8", "replace"), re.MULTILINE)
        if gap and self.status == 0 and not self.optional:  # else the flow itself reckons with a refusal
            report_unsupported(gap[1], place=self.place)
        if result.status != self.status:
            raise StepError(f"The command ended with status {result.status}, not {self.status}. {shown}")
        if not contains(self.output, output):
            raise StepError(f"The command's output does not have {self.output!r}. {shown}")
        run.settle(self)


# Waiting and looking


def sleep_within(low_ms: float, high_ms: float, step: Step) -> None:
    """The schedule chooses from a range, and knows the choice by the step's place."""
    if low_ms < high_ms:
        current().sleep_between(int(low_ms * 1000), int(high_ms * 1000), f"{step.place} {step.command}")
    elif low_ms:
        SystemClock.sleep(low_ms)


@dataclass(frozen=True)
class Wait(Step):
    low_ms: float
    high_ms: float

    def perform(self, run: Run) -> None:
        sleep_within(self.low_ms, self.high_ms, self)


@dataclass(frozen=True)
class WaitForAnimationToEnd(Step):
    timeout_ms: float = 15_000

    def perform(self, run: Run) -> None:
        run.settle(self, self.timeout_ms)


@dataclass(frozen=True, kw_only=True)
class Check(Step):
    """A step that leaves the device as it is, so the time allowed for a look-up does not start again."""


@dataclass(frozen=True)
class AssertViews(Check):
    condition: Condition
    timeout_ms: float | None = None

    def perform(self, run: Run) -> None:
        if self.condition.visible is not None:
            run.require(self.condition.visible, self.optional, self.timeout_ms)
        if (unwanted := self.condition.not_visible) is not None:
            gone, roots = run.look_for(unwanted, False, self.optional, self.timeout_ms)
            if not gone:
                raise run.mismatch(f"A view with {unwanted} is still visible.", roots)


@dataclass(frozen=True)
class AssertColor(Check):
    point: Point
    color: tuple[int, ...]  # red, green and blue
    tolerance: int = 0

    def perform(self, run: Run) -> None:
        run.await_color(self.point, self.color, self.tolerance)


@dataclass(frozen=True)
class TakeScreenshot(Check):
    name: str  # a relative path that ends in .png

    def perform(self, run: Run) -> None:
        if run.scenes is not None:
            run.scenes[self.name] = run.device.rig.scene()


@dataclass(frozen=True)
class ExpectFinding(Check):
    expectation: Expectation
    timeout_ms: float | None = None

    def perform(self, run: Run) -> None:
        run.await_finding(self.expectation, self.timeout_ms)


# Steps that hold steps


@dataclass(frozen=True)
class Anytime(Check):
    """The flow goes on, and `steps` start on a thread of their own at a moment that the schedule chooses."""

    low_ms: float
    high_ms: float
    steps: tuple[Step, ...]

    def perform(self, run: Run) -> None:
        def later() -> None:
            sleep_within(self.low_ms, self.high_ms, self)
            run.perform([Block(self.steps, place=self.place, label=self.label, optional=self.optional)])

        run.in_background(f"{self.place} {self.command}", later)

    def weight(self) -> int:
        return 1 + sum(step.weight() for step in self.steps)


@dataclass(frozen=True)
class Block(Check):
    """runFlow and repeat. It alone stays on its caller's thread, since each of its steps goes to the shell."""

    steps: tuple[Step, ...]
    condition: Condition | None = None
    times: int | None = 1  # None is for as long as the condition holds
    closing_steps: tuple[Step, ...] = ()

    def perform(self, run: Run) -> None:
        condition = self.condition
        for done in range(MAX_REPEATS + 1 if self.times is None else self.times):
            if condition is not None and not run.on_shell(lambda: condition.holds(run)):
                return
            if done == MAX_REPEATS:
                raise StepError(f"Its condition still holds after {MAX_REPEATS:,} rounds, which is the limit.")
            run.perform(self.steps, self.closing_steps)

    def weight(self) -> int:
        return 1 + (self.times or 1) * max(1, sum(step.weight() for step in (*self.steps, *self.closing_steps)))
