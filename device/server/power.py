"""PowerManagerService: the screen turns off after a time without user activity, unless a window keeps it on."""

from __future__ import annotations

from device.aidl.input import KEYCODE_POWER, KEYCODE_WAKEUP
from device.aidl.services import IPowerManager
from device.aidl.window import IWindowManagerInternal
from device.os import Handler, Message
from device.os.runtime import current
from device.server.dumping import java_bool
from device.server.service_process import SystemOnly
from device.util.log import Log, event_log

TAG = "PowerManagerService"


class PowerManagerService(SystemOnly, IPowerManager):
    public = ("is_interactive",)

    def __init__(self, timeout_ms: int) -> None:
        self._handler = Handler()
        self._timeout_ms = timeout_ms
        self._awake = True
        self._last_activity_us = 0
        self._held_by = ""
        self._allow_lock = False
        self._timer: Message | None = None

    def is_interactive(self) -> bool:
        return self._awake

    def press_power(self, key_code: int) -> None:
        self._set_awake(not self._awake if key_code == KEYCODE_POWER else key_code == KEYCODE_WAKEUP, "power_button")

    def _set_awake(self, awake: bool, reason: str) -> None:
        if awake == self._awake:
            return
        self._awake = awake
        Log.i(TAG, "Waking up from Asleep" if awake else f"Going to sleep due to {reason} (uid 1000)...")
        event_log("power_screen_state", int(awake), 0, 0, 0, 0)
        self.user_activity()
        IWindowManagerInternal.get().set_awake(awake)

    def user_activity(self) -> None:
        self._last_activity_us = current().process.now
        if self._timer is None:
            self._check_timeout()

    def set_window_holds(self, keep_screen_on: str, allow_lock: bool) -> None:
        released = bool(self._held_by) and not keep_screen_on
        self._held_by, self._allow_lock = keep_screen_on, allow_lock
        if released or allow_lock:  # as with ON_AFTER_RELEASE, the timeout starts again when the hold ends
            self.user_activity()

    def set_screen_off_timeout(self, timeout_ms: int) -> None:
        self._timeout_ms = timeout_ms
        self._handler.cancel(self._timer)
        self._timer = None
        self.user_activity()

    def _check_timeout(self) -> None:
        self._timer = None
        left_ms = self._timeout_ms - (current().process.now - self._last_activity_us) // 1000
        if not self._awake:
            return
        if left_ms > 0:
            self._timer = self._handler.schedule(self._check_timeout, left_ms)
        elif not self._held_by:
            self._set_awake(False, "timeout")
        elif self._allow_lock:
            IWindowManagerInternal.get().lock_now()

    def dump(self, args: list[str]) -> str:
        locks = [f"  SCREEN_BRIGHT_WAKE_LOCK        'WindowManager' ON_AFTER_RELEASE ({self._held_by})"] * bool(
            self._held_by
        )
        lines = [
            "POWER MANAGER (dumpsys power)",
            "",
            "Power Manager State:",
            f"  mWakefulness={'Awake' if self._awake else 'Asleep'}",
            f"  mLastUserActivityTime={self._last_activity_us // 1000}",
            f"  mHoldingDisplaySuspendBlocker={java_bool(self._awake)}",
            "",
            "Settings and Configuration:",
            f"  mScreenOffTimeoutSetting={self._timeout_ms}",
            "",
            f"Wake Locks: size={len(locks)}",
            *locks,
            "",
            f"Display Power: state={'ON' if self._awake else 'OFF'}",
        ]
        return "\n".join([*lines, ""])
