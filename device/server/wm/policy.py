"""Policy: the keyguard, the screen's power, and which windows and bars may show."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.input import KEYCODE_WAKEUP
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.services import IKeyguardService, IPowerManager
from device.os.runtime import emit, release
from device.server.wm.admission import permitted
from device.server.wm.containers import IME_TYPES, ActivityToken, WindowState, policy_layer
from device.server.wm.state import Root

_POWER_FLAGS = LP.FLAG_KEEP_SCREEN_ON | LP.FLAG_ALLOW_LOCK_WHILE_SCREEN_ON
_FORCE_NOT_FULLSCREEN = LP.FLAG_FORCE_NOT_FULLSCREEN


class Policy:
    def __init__(self, root: Root, place: Callable[[], None]) -> None:
        self._root = root
        self._place = place
        self.keyguard: IKeyguardService | None = None
        self.locked = False
        self.occluded = False  # an activity shows over the keyguard
        self._keyguard_type = release().keyguard_window_type
        self._keyguard_base_layer = policy_layer(self._keyguard_type, internal=True) * 10000
        self._holds = ("", False)  # as the power manager last heard: who keeps the screen on, and if it may lock
        self._overlay_pids: list[int] = []

    # Sleep and the keyguard

    def set_awake(self, awake: bool) -> None:
        self._root.awake = awake
        self.set_locked(self.locked or (not awake and self._root.config.keyguard))

    def set_locked(self, locked: bool) -> None:
        if locked != self.locked:
            self.locked = locked
            emit("keyguard", showing=locked)
            if self.keyguard is not None:
                self.keyguard.set_showing(locked)
        self._root.activity_manager.on_sleep_state_changed(not self._root.awake, locked)

    def on_first_surface(self, window: WindowState) -> None:
        """Acts on the flags that turn the screen on and dismiss the keyguard."""
        activity = window.activity
        turns_on = window.attrs.flags & LP.FLAG_TURN_SCREEN_ON or (activity and activity.state.turn_screen_on)
        if turns_on and window.is_wanted() and not self._root.awake:
            IPowerManager.get().press_power(KEYCODE_WAKEUP)
        if window.attrs.flags & LP.FLAG_DISMISS_KEYGUARD and self.locked and self._root.awake:
            self.set_locked(False)

    def report_lock_screen_flags(self, activity: ActivityToken) -> None:
        shows = activity.has_flag(LP.FLAG_SHOW_WHEN_LOCKED)
        if shows != activity.reported_flags:
            activity.reported_flags = shows
            self._root.activity_manager.on_lock_screen_flags(activity.binder, shows)

    # Visibility

    def check_overlays(self, uid: int) -> None:
        """The app's permissions have changed, which may hide its overlays or bring them back."""
        for window in self._root.windows.values():
            if window.app_op == "SYSTEM_ALERT_WINDOW" and window.session.uid == uid:
                window.revoked = not permitted(self._root, window.attrs, uid)

    def apply_visibility(self, windows: list[WindowState]) -> None:
        """Hides what the keyguard covers, what an app-op forbids, and toasts whose time is up."""
        root = self._root
        self.occluded = self.locked and any(t.state.visible and t.shows_when_locked() for t in root.display.active)
        for window in windows:
            visible = not window.timed_out
            if window.app_op and (owner := root.uids.get(window.session.uid)) is not None:
                visible = visible and not window.revoked and owner.app_ops.get(window.app_op) not in ("ignore", "deny")
            if self.locked and visible and window.token.display is root.display:
                visible = self._shows_while_locked(window)
            window.policy_visible = visible and (window.parent is None or window.parent.policy_visible)

    def _shows_while_locked(self, window: WindowState) -> bool:
        kind = window.token.type
        if window.attrs.type == self._keyguard_type:
            return not self.occluded
        if window.activity is not None:
            return self.occluded
        if kind in IME_TYPES or kind == LP.TYPE_TOAST:
            return self.occluded
        over_keyguard = window.attrs.flags & LP.FLAG_SHOW_WHEN_LOCKED and self.occluded
        return (
            bool(over_keyguard)
            or kind in (LP.TYPE_WALLPAPER, LP.TYPE_STATUS_BAR)
            or window.base_layer > self._keyguard_base_layer
        )

    def bars_shown(self, windows: list[WindowState]) -> tuple[bool, bool]:
        """Whether the status bar shows, and whether the navigation bar does.

        The focused window decides, but a dialog does not bring back a status bar that its activity has hidden.
        """
        if self.locked and not self.occluded:
            return True, True
        controls = [] if self._root.focus is None else [self._root.focus.attrs]
        for window in windows:
            if window.activity and window.surface and window.attrs.is_fullscreen() and window.is_wanted():
                controls.append(window.attrs)
                break
        hidden = forced = False
        for attrs in controls:
            hidden = hidden or attrs.hides_status_bar()
            forced = forced or attrs.flags & _FORCE_NOT_FULLSCREEN != 0
        return forced or not hidden, not (controls and controls[0].hides_navigation_bar())

    # What follows from the windows on screen

    def after_placement(self, windows: list[WindowState]) -> None:
        """Starts the timers of toasts, and reports who keeps the screen on and who shows an overlay."""
        root = self._root
        keeps_on, allows_lock, overlays = "", False, []
        for window in windows:
            if window.app_op == "TOAST_WINDOW" and (root.focus is None or root.focus.session.uid != window.session.uid):
                self.start_toast_timer(window)
            if window.shown and (window.app_op or window.attrs.flags & _POWER_FLAGS):
                flags = window.attrs.flags
                if flags & LP.FLAG_KEEP_SCREEN_ON:
                    keeps_on = keeps_on or repr(window)
                allows_lock |= bool(flags & LP.FLAG_ALLOW_LOCK_WHILE_SCREEN_ON)
                if window.app_op == "SYSTEM_ALERT_WINDOW":
                    overlays.append(window.session.pid)
        if (keeps_on, allows_lock) != self._holds:
            self._holds = (keeps_on, allows_lock)
            IPowerManager.get().set_window_holds(keeps_on, allows_lock)
        if overlays != self._overlay_pids:
            before, now = dict.fromkeys(self._overlay_pids), dict.fromkeys(overlays)
            for pid in before | now:
                if (pid in before) != (pid in now):
                    root.activity_manager.on_overlay_changed(pid, pid in now)
            self._overlay_pids = overlays

    def start_toast_timer(self, window: WindowState) -> None:
        def hide() -> None:
            window.timed_out = True
            self._place()

        if window.hide_timer is None and release().toast_timeout_cap_ms is not None:
            window.hide_timer = self._root.handler.schedule(hide, window.attrs.hide_timeout_milliseconds)
