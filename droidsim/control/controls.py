"""What can be done to a booted device, and what can be seen of it."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from actors.kernel.engine import ProcessInfo
from device.aidl.activity import IActivityManager
from device.aidl.packages import PackageInfo
from device.aidl.services import IPackageManager
from device.aidl.window import IWindowManager
from device.os import SecurityException, SystemClock
from device.os.binder import decoder, encode
from device.os.runtime import current, release, report_finding
from droidsim.base.errors import InputError, StepError
from droidsim.base.results import Element, Finding, Window
from droidsim.control import gestures, hierarchy, invariants
from droidsim.control.experiments import Experiments
from droidsim.control.link import SETTLE_LIMIT_MS, Answer
from droidsim.control.logcat import as_dict, describe_warnings, format_logcat
from droidsim.load.installer import load_app

if TYPE_CHECKING:
    from PIL.Image import Image

_LAUNCH_LIMIT_MS = 30_000
_LOOK_AGAIN_MS = 100
_ROTATIONS = {0: 0, 90: 1, 180: 2, 270: 3, -90: 3, 360: 0}


class Controls(Experiments):
    """All of Device but its booting and its shell, which is itself built on these."""

    # Apps

    def install(self, app: str | Path | PackageInfo, settle: bool = True) -> str:
        """Installs an APK, a one-file app or an app folder, and returns its package name."""
        package = app if isinstance(app, PackageInfo) else load_app(app, self.config.api_level, self.config)
        self.rig.do(lambda: self.rig.install(package), settle)
        return package.package

    def launch(self, package: str, settle: bool = True, extras: dict[str, Any] | None = None) -> None:
        """As a tap on its icon does. Returns once its first frame is composited, or it has crashed or finished."""

        def start() -> None:
            intent = IPackageManager.get().get_launch_intent(package) if isinstance(package, str) else None
            if intent is None:
                self.rig.require(package)
                raise InputError(f"Package {package!r} has no launcher activity.")
            try:
                intent.extras = decoder(dict[str, Any])(encode(extras)) if extras else {}
            except (RuntimeError, OverflowError, TypeError, ValueError) as error:
                raise InputError(f"Extras map names to numbers, text, bytes, lists and dicts ({error}).") from None
            if not settle:
                IActivityManager.get().start_activity(intent, None, -1)
                return
            drawn = Answer()
            IActivityManager.get().start_activity_and_wait(intent, drawn)
            drawn.wait(self.rig.link.patience_ms(_LAUNCH_LIMIT_MS))

        self.rig.do(start, settle)

    def kill(self, package: str, settle: bool = True) -> None:
        """Kills its process, as the system does for memory. Its tasks and their saved state stay."""
        self.rig.do(lambda: IActivityManager.get().kill_package(self.rig.require(package), False), settle)

    def force_stop(self, package: str, settle: bool = True) -> None:
        """Kills its process, and ends its tasks and services."""
        self.rig.do(lambda: IActivityManager.get().force_stop_package(self.rig.require(package)), settle)

    def grant(self, package: str, permission: str) -> None:
        """Grants a permission, by its whole name or without "android.permission.", and settles.

        Raises InputError unless the app declares it.
        """
        self._set_permission(package, permission, True)

    def revoke(self, package: str, permission: str) -> None:
        """Takes back a permission that the app declares, and settles. It is named as for grant()."""
        self._set_permission(package, permission, False)

    def _set_permission(self, package: str, permission: str, granted: bool) -> None:
        name = permission if "." in permission else f"android.permission.{permission}"
        try:
            self.rig.do(lambda: IPackageManager.get().set_permission(package, name, granted), settle=True)
        except SecurityException as error:
            raise InputError(f"{error}.") from None

    # Input

    def _point(
        self, x: float | None, y: float | None, text: str | None, view_id: str | None, display: int
    ) -> tuple[float, float]:
        if (x is None) != (y is None) or (x is None) == (text is None and view_id is None):
            raise InputError("Give either x and y, or text= or id=.")
        if x is not None and y is not None:
            return x, y
        deadline = current().process.now + self.rig.link.patience_ms(SETTLE_LIMIT_MS) * 1000
        while not (found := self.find(text, view_id, display)):
            if current().process.now >= deadline:
                wanted = " and ".join(
                    f"{key} {value!r}" for key, value in (("text", text), ("id", view_id)) if value is not None
                )
                gaps = "".join(f"\n{finding}" for finding in self.findings() if finding.kind == "unsupported")
                raise StepError(f"No view with {wanted}. {hierarchy.describe_screen(self.views(display))}{gaps}")
            SystemClock.sleep(_LOOK_AGAIN_MS)
        # A title often repeats the label of the button under it.
        in_front = [view for view in found if view.window == found[0].window]
        return next((view for view in in_front if view.clickable), found[0]).center

    def tap(
        self,
        x: float | None = None,
        y: float | None = None,
        *,
        text: str | None = None,
        id: str | None = None,
        hold_ms: float = gestures.TAP_MS,
        display: int = 0,
        settle: bool = True,
    ) -> None:
        """Taps a point, or the middle of the frontmost view with that text or id. Raises StepError if there is none."""
        self.rig.do(lambda: self.rig.fingers.tap(*self._point(x, y, text, id, display), hold_ms, display), settle)

    def long_press(
        self,
        x: float | None = None,
        y: float | None = None,
        *,
        text: str | None = None,
        id: str | None = None,
        settle: bool = True,
    ) -> None:
        """As tap(), with the finger held down for long enough to make a long click."""
        self.tap(x, y, text=text, id=id, hold_ms=gestures.LONG_PRESS_MS, settle=settle)

    def swipe(self, x1: float, y1: float, x2: float, y2: float, duration_ms: float = 300, settle: bool = True) -> None:
        """Drags one finger in a straight line between two points, in pixels, over `duration_ms` of device time."""
        self.rig.do(lambda: self.rig.fingers.swipe(x1, y1, x2, y2, duration_ms), settle)

    def touch_down(self, x: float, y: float, finger: int = 0, settle: bool = True) -> None:
        """Puts a finger down, where it stays until touch_up(). Raises InputError if it is down already."""
        self.rig.do(lambda: self.rig.fingers.down(x, y, finger), settle)

    def touch_move(self, x: float, y: float, finger: int = 0, settle: bool = True) -> None:
        """Moves a finger in one step. Raises InputError unless it is down."""
        self.rig.do(lambda: self.rig.fingers.move(x, y, finger), settle)

    def touch_up(self, finger: int = 0, settle: bool = True) -> None:
        """Lifts a finger from where it last was. Raises InputError unless it is down."""
        self.rig.do(lambda: self.rig.fingers.up(finger), settle)

    def press(self, key: str | int, settle: bool = True) -> None:
        """A key by its name, such as "back", "home", "power" or "enter", or by its code."""
        code = gestures.key_code(key)
        self.rig.do(lambda: gestures.press(code), settle)

    def type_text(self, text: str, settle: bool = True) -> None:
        """Sends the text as key events to the window that has focus, as a hardware keyboard would."""
        self.rig.do(lambda: gestures.type_text(text), settle)

    def rotate(self, degrees: int, settle: bool = True) -> None:
        """Holds the device at 0, 90, 180 or 270 degrees. The display follows if the top activity lets it."""
        if not isinstance(degrees, int | float) or degrees not in _ROTATIONS:
            raise InputError(f"A rotation is 0, 90, 180 or 270, not {degrees!r}.")
        self.rig.do(lambda: IWindowManager.get().set_sensor_rotation(_ROTATIONS[degrees]), settle)

    # Time

    def wait(self, ms: float = 0, settle: bool = False) -> None:
        """Lets `ms` of device time pass. Unlike the actions, it does not settle afterwards unless asked to."""
        gestures.check_duration(ms, "wait")
        self.rig.do(lambda: SystemClock.sleep(ms), settle)

    def settle(self) -> bool:
        """Waits until no message is in flight and no frame or transition is pending. False if 2 s were not enough."""
        return self.rig.do(self.rig.link.settle)

    def uptime_ms(self) -> float:
        """The device's clock, which is virtual on `sim`. It does not settle."""
        return self.rig.engine.call(lambda: current().process.now / 1000)

    # Looking

    def windows(self) -> list[Window]:
        """Every window that the window manager has, visible or not, top first."""
        listed = self.rig.do(lambda: IWindowManager.get().list_windows(False))
        return [Window(**{name: getattr(info, name) for name in Window.__dataclass_fields__}) for info in listed]

    def views(self, display: int = 0) -> list[Element]:
        """The top view of each visible window, front first."""
        return [
            root
            for _, root in self.rig.do(
                lambda: hierarchy.window_trees(self.rig.link.patience_ms(SETTLE_LIMIT_MS), display)
            )
        ]

    def find(self, text: str | None = None, id: str | None = None, display: int = 0) -> list[Element]:
        """The visible views with that text (or hint, or description) and id, front window first."""
        return [view for root in self.views(display) for view in root.walk() if hierarchy.matches(view, text, id)]

    def screenshot(self, display: int = 0, *, include_secure: bool = False) -> Image:
        """Secure windows come out black; before Android 12 they make it raise StepError.

        `include_secure` gives what a person looking at the screen sees.
        """
        from droidsim.raster import render

        blanks = self.rig.engine.call(release).blanks_secure_screenshots
        try:
            return render(self.rig.scene("eye" if include_secure else "system" if blanks else "screencap", display))
        except SecurityException as error:
            raise StepError(f"A secure window is showing, so this release refuses screenshots ({error}).") from None

    def findings(self) -> list[Finding]:
        """What has gone wrong so far, oldest first."""
        self.rig.sync()
        events = sorted(self.rig.engine.events.findings, key=lambda event: event.time_us)
        return [Finding(**event.fields, time_ms=event.time_us / 1000) for event in events]

    def warnings(self) -> list[str]:
        """What the model has ignored or done otherwise so far, without bearing on a verdict. Each is given once."""
        self.rig.sync()
        return describe_warnings(self.rig.warnings)

    def logcat(self, buffer: str = "main") -> str:
        """In the threadtime format. The buffers are main, events, crash and all."""
        self.rig.sync()
        return format_logcat(self.rig.engine.events, buffer)

    def events(self) -> list[dict[str, Any]]:
        """The event stream in causal order, as events.jsonl has it."""
        self.rig.sync()
        return [as_dict(event) for event in self.rig.engine.events]

    def processes(self) -> list[ProcessInfo]:
        """The live services and apps, each with its name, pid and host_pid."""
        return [process for process in self.rig.engine.processes() if process.role in ("service", "app")]

    def check_invariants(self) -> list[str]:
        """Asks each service for its state, and returns where they disagree. Each disagreement is also a finding.

        Only a settled device is judged, and only by what is still wrong at a second look.
        """

        def check() -> list[str]:
            problems: list[str] | None = None
            while problems is None or problems:
                if not self.rig.link.settle():
                    return []
                now = invariants.violations(invariants.Snapshots.take())
                if problems is not None:
                    problems = [problem for problem in problems if problem in now]
                    break
                problems = now
            for problem in problems:
                report_finding("invariant", "android", "InvariantViolation", problem)
            return problems

        return self.rig.do(check)
