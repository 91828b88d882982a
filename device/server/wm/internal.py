"""The window manager's interfaces for the rest of the system."""

from __future__ import annotations

from math import isnan

from device.aidl.input import KEYCODE_APP_SWITCH, KEYCODE_HOME, IInputPolicy
from device.aidl.packages import Configuration
from device.aidl.services import IPowerManager
from device.aidl.window import ActivityChanges, IActivityCallbacks, IWindow, IWindowManagerInternal, UidState
from device.os import IBinder, Process
from device.server.service_process import SystemOnly
from device.server.wm.containers import ActivityToken, WindowOwner
from device.server.wm.displays import Displays
from device.server.wm.placement import Placer
from device.server.wm.service import add_explicit_token
from device.server.wm.starting_window import add_starting_window


class WindowManagerInternal(SystemOnly, IWindowManagerInternal):
    def __init__(self, placer: Placer, displays: Displays) -> None:
        self._placer = placer
        self._root = placer.root
        self._displays = displays
        self._own_session = WindowOwner(None, Process.my_pid(), Process.SYSTEM_UID)

    def set_activity_callbacks(self, callbacks: IActivityCallbacks) -> None:
        self._root.activity_manager = callbacks
        self._root.input.set_policy(InputPolicy(self._placer))

    def display_ready(self) -> Configuration:
        self._root.display_ready = True
        return self._root.display.geometry.configuration

    def system_ready(self) -> None:
        IPowerManager.get().user_activity()

    def enable_screen_after_boot(self) -> None:
        self._root.input.set_dispatch_enabled(True)

    def _activity(self, binder: IBinder | None) -> ActivityToken | None:
        token = self._root.display.tokens.get(binder) if binder is not None else None
        return token if isinstance(token, ActivityToken) else None

    def apply_activity_changes(self, changes: ActivityChanges) -> Configuration:
        root, placer = self._root, self._placer
        if changes.transition:
            placer.transition.prepare(changes.transition)
        for state in changes.states:
            if (token := self._activity(state.token)) is None:
                token = ActivityToken(state, root.display)
                root.display.add_token(token)
            placer.visibility.set_state(token, state)
        for binder in changes.removed:
            if (token := self._activity(binder)) is not None:
                placer.visibility.remove(token, placer.transition.is_prepared())
        for binder in changes.relaunching:
            if (token := self._activity(binder)) is not None:
                placer.visibility.start_relaunch(token)
        root.set_focused_app(self._activity(changes.focused))
        placer.freeze.on_configuration_seen(changes.configuration_seen)
        if placer.rotation.update(placer.policy.locked):
            self._displays.notify(root.display, "changed")
        for request in changes.starting_windows:
            if (token := self._activity(request.token)) is not None and token in root.display.active:
                add_starting_window(root, self._own_session, token, request)
        if changes.execute:
            placer.transition.execute()
        placer.place()
        return root.display.geometry.configuration

    def set_uid_state(self, state: UidState) -> None:
        known = state.uid in self._root.uids
        self._root.uids[state.uid] = state
        if known:
            self._placer.policy.check_overlays(state.uid)
            self._placer.place()

    def put_setting(self, name: str, value: str | None) -> None:
        root, rotation = self._root, self._placer.rotation
        if name == "transition_animation_scale":
            root.animation_scale = _number(value, 1.0, 0, 20)
        elif name == "animator_duration_scale":
            root.animator_scale = _number(value, 1.0, 0, 20)
            for session in root.sessions:
                if session.callback is not None:
                    session.callback.on_animator_scale_changed(root.animator_scale)
        elif name == "screen_off_timeout":
            IPowerManager.get().set_screen_off_timeout(int(_number(value, 15_000, 1000, 2**31 - 1)))
        elif name == "overlay_display_devices":
            self._displays.set_overlay_devices(value or "")
        elif name == "accelerometer_rotation":
            rotation.follows_sensor = value != "0"
        elif name == "user_rotation":
            rotation.user_rotation = int(_number(value, 0, 0, 3))
        if rotation.update(self._placer.policy.locked):
            self._displays.notify(root.display, "changed")
        self._placer.place()

    def add_token(self, token: IBinder, kind: int) -> None:
        add_explicit_token(self._root, token, kind, self._root.display)

    def remove_token(self, token: IBinder, remove_windows: bool) -> None:
        if (found := self._root.display.tokens.get(token)) is not None:
            self._root.remove_token(found, remove_windows)
            self._placer.place()

    def input_method_is_focused(self, window: IWindow, pid: int) -> bool:
        focus = self._root.focus
        return focus is not None and focus.client is window and focus.session.pid == pid

    def set_awake(self, awake: bool) -> None:
        self._placer.policy.set_awake(awake)
        self._placer.place()

    def lock_now(self) -> None:
        if self._root.config.keyguard:
            self._placer.policy.set_locked(True)
            self._placer.place()


def _number(text: str | None, default: float, low: float, high: float) -> float:
    try:
        value = float(text or "")
    except ValueError:
        return default
    return default if isnan(value) else min(high, max(low, value))


class InputPolicy(SystemOnly, IInputPolicy):
    def __init__(self, placer: Placer) -> None:
        self._placer = placer
        self._root = placer.root

    def user_activity(self) -> None:
        IPowerManager.get().user_activity()

    def intercept_key(self, key_code: int) -> None:
        if key_code not in (KEYCODE_HOME, KEYCODE_APP_SWITCH):
            IPowerManager.get().press_power(key_code)
        elif not self._placer.policy.locked:
            self.user_activity()
            self._root.activity_manager.on_system_key(key_code)

    def notify_unresponsive(self, window: int, reason: str) -> None:
        if (state := self._root.windows.get(window)) is not None:
            token = state.activity.binder if state.activity else None
            self._root.activity_manager.on_input_timed_out(state.session.pid, token, reason)

    def notify_no_focused_window(self, application: str) -> None:
        app = self._root.focused_app
        if app is not None and app.name == application:
            self._root.activity_manager.on_input_timed_out(
                0, app.binder, f"{application} does not have a focused window"
            )
