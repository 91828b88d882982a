"""What the shell does in a scale run. All of it runs on one of its threads; the apps supply the concurrency.

A device shows one activity at a time, so launches alone load it the same however many apps there are. The ramp
therefore brings the apps to life, and at the peak all that have an overlay or an animation show it at once.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from random import Random

from device.aidl.activity import IActivityManager, IntentData
from device.aidl.config import DeviceConfig
from device.aidl.services import IPackageManager
from device.os import SystemClock
from device.os.runtime import report_finding
from droidsim.control.gestures import Fingers
from droidsim.control.link import Answer
from droidsim.scale.mix import Mix
from droidsim.scale.results import Actions

PEAK_MS = 2000
_MOST_PEAK_LAUNCHES = 12
_RAMP_OVERLAY_MS = 300
_OVERTAKE_WITHIN_MS = 40
_MOST_AT_ONCE = 8
_LAUNCH_LIMIT_MS = 30_000


class Workload:
    def __init__(
        self, packages: list[str], mix: Mix, seed: int, config: DeviceConfig, on_launched: Callable[[], object]
    ) -> None:
        self.actions = Actions()
        self.killed: set[str] = set()
        self._config = config
        self._on_launched = on_launched
        self._random = Random(seed)
        self._fingers = Fingers()
        self._frame_ms = 1000 / config.display.refresh_rate
        held_back = min(_MOST_PEAK_LAUNCHES, max(1, len(packages) // 4))
        self._for_ramp, self._for_peak = packages[:-held_back], packages[-held_back:]
        self._overtaken = self._choose(packages, mix.concurrent)
        self._animated = self._choose(packages, mix.animation)
        self._overlaid = self._choose(packages, mix.overlay)
        self._tapped = self._choose(packages, mix.input)
        self._doomed = self._choose(packages, mix.kill)
        self._last_shown = ""
        self._showing: dict[str, None] = {}
        self._to_hide: deque[tuple[int, str]] = deque()

    def _choose(self, packages: list[str], share: float) -> set[str]:
        """A share above 0 is at least one app, so that a small run still has all of the mix."""
        return set(self._random.sample(packages, max(share > 0, round(share * len(packages)))))

    def ramp(self) -> list[str]:
        """Launches the ramp's apps. Returns those whose launch nothing overtook, as peak() does."""
        undisturbed = self._launch_all(self._for_ramp, _RAMP_OVERLAY_MS)
        while self._to_hide:
            SystemClock.sleep(self._frame_ms)
            self._hide_due()
        return undisturbed

    def peak(self) -> list[str]:
        for package in self._for_ramp:
            self._show_overlay(package, None)
        end_ms = SystemClock.uptime_millis() + PEAK_MS
        undisturbed = self._launch_all(self._for_peak, None)
        SystemClock.sleep(max(0, end_ms - SystemClock.uptime_millis()))
        return undisturbed

    def stop_animations(self) -> None:
        """Hides the animated overlays, so that the device can settle. The others stay for the invariants to judge."""
        for package in [package for package in self._showing if package in self._animated]:
            self._hide(package)

    def _launch_all(self, packages: list[str], overlay_ms: int | None) -> list[str]:
        undisturbed: list[str] = []
        under_way: list[str] = []
        for package in packages:
            if package in self._overtaken and package != packages[-1] and len(under_way) + 1 < _MOST_AT_ONCE:
                IActivityManager.get().start_activity(self._launch_intent(package), None, -1)
                under_way.append(package)
                SystemClock.sleep(self._random.uniform(0, _OVERTAKE_WITHIN_MS))
                continue
            undisturbed.append(package)
            self.actions.overtaken += len(under_way)
            # An overtaken activity may never have been created, so each is brought to the front again.
            for each in (package, *under_way):
                self._use(each, overlay_ms)
            under_way.clear()
        return undisturbed

    def _launch_intent(self, package: str) -> IntentData:
        intent = IPackageManager.get().get_launch_intent(package)
        assert intent is not None
        return intent

    def _use(self, package: str, overlay_ms: int | None) -> None:
        drawn = Answer()
        IActivityManager.get().start_activity_and_wait(self._launch_intent(package), drawn)
        answer = drawn.wait(_LAUNCH_LIMIT_MS * self._config.timeout_multiplier)
        if answer is None or answer["status"] != "ok":
            report_finding("assertion", package, "LaunchTimedOut", "The app did not draw its first frame in time.")
        SystemClock.sleep(2 * self._frame_ms)  # until that frame is on screen
        if package in self._tapped:
            self.actions.taps += 1
            self._fingers.tap(self._config.display.width / 2, self._config.display.height / 2)
        # An app is killed once another covers it. The system would restart one that the user is looking at.
        covered, self._last_shown = self._last_shown, package
        if covered in self._doomed:
            self.actions.kills += IActivityManager.get().kill_package(covered, False)
            self.killed.add(covered)
        self._show_overlay(package, overlay_ms)
        self._hide_due()
        self._on_launched()

    def _show_overlay(self, package: str, duration_ms: int | None) -> None:
        animated = package in self._animated
        # An app that will be killed gets no overlay: AMS would restart its half-started service, and so the app.
        if not (animated or package in self._overlaid) or package in self._doomed:
            return
        self.actions.animations += animated
        self.actions.overlays += not animated
        extras = {"frame_period_ns": round(self._frame_ms * 1e6) if animated else 0}
        IActivityManager.get().start_service(IntentData(package, f"{package}.Overlay", extras=extras), False)
        self._showing[package] = None
        if duration_ms is not None:
            self._to_hide.append((SystemClock.uptime_millis() + duration_ms, package))

    def _hide_due(self) -> None:
        while self._to_hide and self._to_hide[0][0] <= SystemClock.uptime_millis():
            self._hide(self._to_hide.popleft()[1])

    def _hide(self, package: str) -> None:
        del self._showing[package]
        IActivityManager.get().stop_service(IntentData(package, f"{package}.Overlay"))
