"""The window manager's public Binder interface."""

from __future__ import annotations

from device.aidl.services import IKeyguardRegistry, IKeyguardService
from device.aidl.window import (
    DISPLAY_FLAG_PRIVATE,
    DISPLAY_FLAG_SECURE,
    DisplayInfo,
    IDisplayListener,
    IRotationWatcher,
    IWindowManager,
    IWindowSession,
    IWindowSessionCallback,
    WindowInfo,
    WindowSnapshot,
)
from device.os import Binder, IBinder, IllegalArgumentException, Process, SecurityException
from device.server.wm import dump
from device.server.wm.admission import TAG
from device.server.wm.containers import ActivityToken, DisplayContent, WindowToken, policy_layer
from device.server.wm.displays import Displays
from device.server.wm.placement import Placer
from device.server.wm.session import Session
from device.server.wm.state import Root
from device.util.log import Log


def enforce(root: Root, permission: str) -> None:
    if not root.has_permission(Binder.get_calling_uid(), permission):
        raise SecurityException(f"Requires {permission} permission")


def add_explicit_token(root: Root, binder: IBinder, kind: int, display: DisplayContent) -> None:
    if binder in display.tokens:
        Log.w(TAG, f"addWindowToken: Attempted to add binder token: {binder} for already created window token")
    else:
        display.add_token(WindowToken(binder, kind, policy_layer(kind, internal=True), display, explicit=True))


class WindowManagerService(Binder, IWindowManager):
    def __init__(self, placer: Placer, displays: Displays) -> None:
        self._placer = placer
        self._root = placer.root
        self._displays = displays
        self._flashing_pids: dict[int, None] = {}

    def open_session(self, callback: IWindowSessionCallback) -> tuple[IWindowSession, float]:
        session = Session(self._placer, callback, Binder.get_calling_pid(), Binder.get_calling_uid())
        return session, self._root.animator_scale

    def add_window_token(self, token: IBinder, kind: int, display: int) -> None:
        enforce(self._root, "MANAGE_APP_TOKENS")
        if display in self._root.displays:
            add_explicit_token(self._root, token, kind, self._root.displays[display])
        else:
            Log.w(TAG, f"addWindowToken: Attempted to add token: {token} for non-exiting displayId={display}")

    def remove_window_token(self, token: IBinder, display: int) -> None:
        enforce(self._root, "MANAGE_APP_TOKENS")
        found = self._root.displays[display].tokens.get(token) if display in self._root.displays else None
        if found is None or isinstance(found, ActivityToken):
            Log.w(TAG, f"removeWindowToken: Attempted to remove non-existing token: {token}")
        else:
            self._root.remove_token(found)
            self._placer.place()

    def set_event_dispatching(self, enabled: bool) -> None:
        enforce(self._root, "MANAGE_APP_TOKENS")
        self._root.input.set_dispatch_enabled(enabled)

    def watch_rotation(self, watcher: IRotationWatcher) -> int:
        self._placer.rotation.watchers[watcher] = None
        watcher.link_to_death(lambda: self.remove_rotation_watcher(watcher))
        return self._root.display.geometry.rotation

    def remove_rotation_watcher(self, watcher: IRotationWatcher) -> None:
        self._placer.rotation.watchers.pop(watcher, None)

    def set_sensor_rotation(self, rotation: int) -> None:
        enforce(self._root, "SET_ORIENTATION")
        if rotation not in range(4):
            raise IllegalArgumentException("Rotation argument must be -1 or a valid rotation constant.")
        self._placer.rotation.sensor = rotation
        if self._placer.rotation.update(self._placer.policy.locked):
            self._displays.notify(self._root.display, "changed")
            self._placer.place()

    def set_forced_display_size(self, display: int, size: tuple[int, int] | None) -> None:
        content = self._display_to_override(display)
        physical = content.geometry.physical
        if size is not None:  # Android clamps to between 200 pixels and twice the real size
            size = (min(max(size[0], 200), physical.width * 2), min(max(size[1], 200), physical.height * 2))
        content.geometry.force_size(size)
        self._reconfigure(content)

    def set_forced_display_density(self, display: int, density: int | None) -> None:
        content = self._display_to_override(display)
        if density is not None and not 72 <= density <= 10_000:
            raise IllegalArgumentException("density must be >= 72")
        content.geometry.force_density(density)
        self._reconfigure(content)

    def _display_to_override(self, display: int) -> DisplayContent:
        if not self._root.has_permission(Binder.get_calling_uid(), "WRITE_SECURE_SETTINGS"):
            raise SecurityException("Must hold permission android.permission.WRITE_SECURE_SETTINGS")
        if display not in self._root.displays:
            raise IllegalArgumentException(f"Unknown display {display}")
        return self._root.displays[display]

    def _reconfigure(self, display: DisplayContent) -> None:
        if display is self._root.display:
            self._placer.reconfigure()
        self._displays.notify(display, "changed")
        self._placer.place()

    def create_display(self, name: str, width: int, height: int, density: int, flags: int, owner: IBinder) -> int:
        if not flags & DISPLAY_FLAG_PRIVATE:
            enforce(self._root, "CAPTURE_VIDEO_OUTPUT")
        if flags & DISPLAY_FLAG_SECURE:
            enforce(self._root, "CAPTURE_SECURE_VIDEO_OUTPUT")
        display = self._displays.create(name, width, height, density, flags, Binder.get_calling_uid())
        owner.link_to_death(lambda: self._remove_display(display))
        self._placer.place()
        return display

    def remove_display(self, display: int) -> None:
        found, uid = self._root.displays.get(display), Binder.get_calling_uid()
        if display and found is not None and (uid == found.owner_uid or uid < Process.FIRST_APPLICATION_UID):
            self._remove_display(display)

    def _remove_display(self, display: int) -> None:
        self._displays.remove(display)
        self._placer.place()

    def get_displays(self) -> list[DisplayInfo]:
        return self._displays.visible_to(Binder.get_calling_uid())

    def register_display_listener(self, listener: IDisplayListener) -> None:
        self._displays.listeners[listener] = Binder.get_calling_uid()
        listener.link_to_death(lambda: self._displays.listeners.pop(listener, None))

    def is_keyguard_locked(self) -> bool:
        return self._placer.policy.locked

    def dismiss_keyguard(self) -> None:
        enforce(self._root, "CONTROL_KEYGUARD")
        if self._root.awake:
            self._placer.policy.set_locked(False)
            self._placer.place()

    def show_strict_mode_violation(self, on: bool) -> None:
        pid = Binder.get_calling_pid()
        on_screen = next((w for w in self._root.display.windows if w.shown and w.session.pid == pid), None)
        if on and on_screen is not None and on_screen.client is not None:
            self._flashing_pids[pid] = None
            on_screen.client.link_to_death(lambda: self._end_flash(pid))
            self._placer.surfaces.set_strict_mode_flash(True)
            self._placer.place()
        elif not on:
            self._end_flash(pid)

    def _end_flash(self, pid: int) -> None:
        self._flashing_pids.pop(pid, None)
        self._placer.surfaces.set_strict_mode_flash(bool(self._flashing_pids))
        self._placer.place()

    def list_windows(self, visible_only: bool) -> list[WindowInfo]:
        enforce(self._root, "DUMP")
        return self.windows(visible_only)

    def windows(self, visible_only: bool = False) -> list[WindowInfo]:
        """Top first. It changes nothing, so a report can call it from outside the device."""
        return dump.list_windows(self._root, visible_only)

    def snapshot(self) -> WindowSnapshot:
        enforce(self._root, "DUMP")
        return dump.snapshot(self._placer)

    def dump(self, args: list[str]) -> str:
        enforce(self._root, "DUMP")
        return dump.dump_window_manager(self._placer, args)


class KeyguardRegistry(Binder, IKeyguardRegistry):
    def __init__(self, placer: Placer) -> None:
        self._placer = placer

    def register(self, keyguard: IKeyguardService) -> None:
        enforce(self._placer.root, "CONTROL_KEYGUARD")
        self._placer.policy.keyguard = keyguard
        if self._placer.policy.locked:
            keyguard.set_showing(True)
