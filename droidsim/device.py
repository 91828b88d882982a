"""Device: a simulated phone, driven from Python."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeVar

from actors.engine import Engine, ProcessInfo
from actors.scheduler import Scheduler
from actors.sim import SimEngine
from device.aidl.activity import IActivityManager
from device.aidl.packages import PackageInfo
from device.aidl.scene import Scene
from device.aidl.services import IPackageManager
from device.aidl.surface import ISurfaceComposer
from device.aidl.window import IWindowManager
from device.os import DeadObjectException, IllegalArgumentException, SecurityException, SystemClock
from device.os.binder import decoder, encode
from device.os.runtime import current, release, report_finding
from droidsim import gestures, hierarchy, invariants
from droidsim.config import ConfigSource, load_config
from droidsim.errors import InputError, StepError
from droidsim.experiments import Experiments
from droidsim.installer import load_app
from droidsim.link import SETTLE_LIMIT_MS, Answer, Link
from droidsim.logcat import as_dict, format_logcat
from droidsim.results import Element, Finding, Window
from droidsim.textfile import nearest

if TYPE_CHECKING:
    from PIL.Image import Image

    from actors.replay.recorder import Recorder

T = TypeVar("T")
_LAUNCH_LIMIT_MS = 30_000
_LOOK_AGAIN_MS = 100
_ROTATIONS = {0: 0, 90: 1, 180: 2, 270: 3, -90: 3, 360: 0}


class Device(Experiments):
    """Boots when it is made. Each action takes the real path, then waits until the device has settled.

    `settle=False` returns as soon as the action has been sent. Names with an underscore may change.
    """

    def __init__(
        self,
        engine: str = "sim",
        seed: int = 0,
        config: ConfigSource = None,
        *,
        address: str | None = None,
        apps_per_actor: int = 1,
        jitter_ms: float = 0,
        tracing: bool = False,
        _scheduler: Scheduler | None = None,
        _recorder: Recorder | None = None,
    ) -> None:
        self.config = settings = load_config(config)
        self._engine: Engine
        if engine == "sim":
            if address is not None or jitter_ms:
                raise InputError("An address and jitter need the engine 'ray'.")
            self._engine = SimEngine(
                _scheduler or Scheduler(seed), settings.latency, settings.api_level, tracing, recorder=_recorder
            )
        elif engine == "ray":
            from actors.ray import RayEngine

            self._engine = RayEngine(
                settings.api_level,
                seed,
                tracing,
                address=address,
                apps_per_actor=apps_per_actor,
                jitter_ms=jitter_ms,
                recorder=_recorder,
            )
        else:
            raise InputError(f"Unknown engine {engine!r}; there are 'sim' and 'ray'.")
        self._link = Link(self._engine, settings)
        self._fingers = gestures.Fingers()
        self._shell: Any = None
        self._closed = False
        try:
            self._engine.call(self._link.boot)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        """The logs and the findings can still be read afterwards."""
        if not self._closed:
            self._closed = True
            self._engine.close()

    def _do(self, action: Callable[[], T], settle: bool = False) -> T:
        """Runs `action` on a thread of the device's shell."""

        def body() -> T:
            self._link.await_runtime()
            try:
                result = action()
            except DeadObjectException:
                self._link.await_restart()
                result = action()
            except IllegalArgumentException as error:
                raise InputError(f"{error}.") from None
            if settle:
                self._link.settle()
            return result

        return self._engine.call(body)

    # Apps

    def install(self, app: str | Path | PackageInfo, settle: bool = True) -> str:
        """Installs a one-file app or an app folder, and returns its package name."""
        package = app if isinstance(app, PackageInfo) else load_app(app, self.config.api_level)
        self._do(lambda: IPackageManager.get().install(package), settle)
        return package.package

    def _require(self, package: str) -> str:
        if not isinstance(package, str):
            raise InputError(f"A package's name is a string, as install() returns it, not {package!r}.")
        try:
            IPackageManager.get().get_app_ops(package)
        except IllegalArgumentException:
            installed = IPackageManager.get().list_packages()
            raise InputError(f"Package {package!r} is not installed.{nearest(package, installed)}") from None
        return package

    def launch(self, package: str, settle: bool = True, extras: dict[str, Any] | None = None) -> None:
        """As a tap on its icon does. Returns once its first frame is composited, or it has crashed or finished."""

        def start() -> None:
            intent = IPackageManager.get().get_launch_intent(package) if isinstance(package, str) else None
            if intent is None:
                self._require(package)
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
            drawn.wait(self._link.patience_ms(_LAUNCH_LIMIT_MS))

        self._do(start, settle)

    def kill(self, package: str, settle: bool = True) -> None:
        """Kills its process, as the system does for memory. Its tasks and their saved state stay."""
        self._do(lambda: IActivityManager.get().kill_package(self._require(package), False), settle)

    def force_stop(self, package: str, settle: bool = True) -> None:
        """Kills its process, and ends its tasks and services."""
        self._do(lambda: IActivityManager.get().force_stop_package(self._require(package)), settle)

    def grant(self, package: str, permission: str) -> None:
        self._set_permission(package, permission, True)

    def revoke(self, package: str, permission: str) -> None:
        self._set_permission(package, permission, False)

    def _set_permission(self, package: str, permission: str, granted: bool) -> None:
        name = permission if "." in permission else f"android.permission.{permission}"
        try:
            self._do(lambda: IPackageManager.get().set_permission(package, name, granted), settle=True)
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
        deadline = current().process.now + self._link.patience_ms(SETTLE_LIMIT_MS) * 1000
        while not (found := self.find(text, view_id, display)):
            if current().process.now >= deadline:
                wanted = " and ".join(
                    f"{key} {value!r}" for key, value in (("text", text), ("id", view_id)) if value is not None
                )
                raise StepError(f"No view with {wanted}. {hierarchy.describe_screen(self.views(display))}")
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
        self._do(lambda: self._fingers.tap(*self._point(x, y, text, id, display), hold_ms, display), settle)

    def long_press(
        self,
        x: float | None = None,
        y: float | None = None,
        *,
        text: str | None = None,
        id: str | None = None,
        settle: bool = True,
    ) -> None:
        self.tap(x, y, text=text, id=id, hold_ms=gestures.LONG_PRESS_MS, settle=settle)

    def swipe(self, x1: float, y1: float, x2: float, y2: float, duration_ms: float = 300, settle: bool = True) -> None:
        self._do(lambda: self._fingers.swipe(x1, y1, x2, y2, duration_ms), settle)

    def touch_down(self, x: float, y: float, finger: int = 0, settle: bool = True) -> None:
        self._do(lambda: self._fingers.down(x, y, finger), settle)

    def touch_move(self, x: float, y: float, finger: int = 0, settle: bool = True) -> None:
        self._do(lambda: self._fingers.move(x, y, finger), settle)

    def touch_up(self, finger: int = 0, settle: bool = True) -> None:
        self._do(lambda: self._fingers.up(finger), settle)

    def press(self, key: str | int, settle: bool = True) -> None:
        """A key by its name, such as "back", "home", "power" or "enter", or by its code."""
        code = gestures.key_code(key)
        self._do(lambda: gestures.press(code), settle)

    def type_text(self, text: str, settle: bool = True) -> None:
        self._do(lambda: gestures.type_text(text), settle)

    def rotate(self, degrees: int, settle: bool = True) -> None:
        """Holds the device at 0, 90, 180 or 270 degrees. The display follows if the top activity lets it."""
        if not isinstance(degrees, int | float) or degrees not in _ROTATIONS:
            raise InputError(f"A rotation is 0, 90, 180 or 270, not {degrees!r}.")
        self._do(lambda: IWindowManager.get().set_sensor_rotation(_ROTATIONS[degrees]), settle)

    # Time

    def wait(self, ms: float = 0, settle: bool = False) -> None:
        """Lets device time pass."""
        gestures.check_duration(ms, "wait")
        self._do(lambda: SystemClock.sleep(ms), settle)

    def settle(self) -> bool:
        """Waits until no message is in flight and no frame or transition is pending. False if 2 s were not enough."""
        return self._do(self._link.settle)

    def uptime_ms(self) -> float:
        return self._engine.call(lambda: current().process.now / 1000)

    # Looking

    def windows(self) -> list[Window]:
        """Top first."""
        listed = self._do(lambda: IWindowManager.get().list_windows(False))
        return [Window(**{name: getattr(info, name) for name in Window.__dataclass_fields__}) for info in listed]

    def views(self, display: int = 0) -> list[Element]:
        """The top view of each visible window, front first."""
        return [
            root
            for _, root in self._do(lambda: hierarchy.window_trees(self._link.patience_ms(SETTLE_LIMIT_MS), display))
        ]

    def find(self, text: str | None = None, id: str | None = None, display: int = 0) -> list[Element]:
        """The visible views with that text (or hint, or description) and id, front window first."""
        return [view for root in self.views(display) for view in root.walk() if hierarchy.matches(view, text, id)]

    def _scene(self, viewer: str = "system", display: int = 0) -> Scene:
        return self._do(lambda: ISurfaceComposer.get().capture(display, viewer))

    def screenshot(self, display: int = 0, *, include_secure: bool = False) -> Image:
        """Secure windows come out black; before Android 12 they make it raise StepError.

        `include_secure` gives what a person looking at the screen sees.
        """
        from droidsim.raster import render

        blanks = self._engine.call(release).blanks_secure_screenshots
        try:
            return render(self._scene("eye" if include_secure else "system" if blanks else "screencap", display))
        except SecurityException as error:
            raise StepError(f"A secure window is showing, so this release refuses screenshots ({error}).") from None

    def _sync(self) -> None:
        if not self._closed:
            self._engine.call(self._engine.sync)

    def findings(self) -> list[Finding]:
        """What has gone wrong so far, oldest first."""
        self._sync()
        events = sorted(self._engine.events.findings, key=lambda event: event.time_us)
        return [Finding(**event.fields, time_ms=event.time_us / 1000) for event in events]

    def logcat(self, buffer: str = "main") -> str:
        """In the threadtime format. The buffers are main, events, crash and all."""
        self._sync()
        return format_logcat(self._engine.events, buffer)

    def events(self) -> list[dict[str, Any]]:
        """The event stream in causal order, as events.jsonl has it."""
        self._sync()
        return [as_dict(event) for event in self._engine.events]

    def processes(self) -> list[ProcessInfo]:
        """The live services and apps, each with its name, pid and host_pid."""
        return [process for process in self._engine.processes() if process.role in ("service", "app")]

    def check_invariants(self) -> list[str]:
        """Asks each service for its state, and returns where they disagree. Each disagreement is also a finding.

        Only a settled device is judged, and only by what is still wrong at a second look.
        """

        def check() -> list[str]:
            problems: list[str] | None = None
            while problems is None or problems:
                if not self._link.settle():
                    return []
                now = invariants.violations(invariants.Snapshots.take())
                if problems is not None:
                    problems = [problem for problem in problems if problem in now]
                    break
                problems = now
            for problem in problems:
                report_finding("invariant", "android", "InvariantViolation", problem)
            return problems

        return self._do(check)

    def shell(self, command: str) -> str:
        """Runs a command line in the device's shell, and returns its output and its error output."""
        if self._shell is None:
            from droidsim.shell import Shell

            self._shell = Shell(self)
        output: bytes = self._shell.run(command).output
        return output.decode("utf-8", "replace")
