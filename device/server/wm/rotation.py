"""The default display's rotation, and the frozen screen that hides a change of configuration."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.packages import Configuration
from device.aidl.window import IRotationWatcher
from device.os import Message
from device.os.runtime import emit
from device.server.wm.state import Root
from device.util.log import Log

FREEZE_TIMEOUT_MS = 2000
_UNSPECIFIED, _BEHIND = -1, 3
_SENSOR_ORIENTATIONS = (4, 6, 7, 10)  # these follow the sensor even when the user has locked the rotation


class DisplayRotation:
    def __init__(self, root: Root, place: Callable[[], None]) -> None:
        self._root = root
        self._place = place
        self.sensor = 0
        self.user_rotation = 0
        self.follows_sensor = True
        self.orientation = _UNSPECIFIED
        self.watchers: dict[IRotationWatcher, None] = {}
        self.frozen = False
        self.configuration_seen: Configuration | None = None  # by the activity manager
        self._timeout: Message | None = None

    def _requested_orientation(self) -> int | None:
        visible = [token.state for token in self._root.display.awake if token.state.visible]
        for state in sorted(visible, key=lambda state: state.z, reverse=True):
            if state.orientation != _BEHIND and (state.occludes or state.orientation != _UNSPECIFIED):
                return state.orientation
        return _UNSPECIFIED if visible else None

    def update(self, locked: bool) -> bool:
        """Turns the display if it should. Returns whether it did."""
        geometry = self._root.display.geometry
        requested = self._requested_orientation()
        # Between two activities none is visible, and the display keeps the last request.
        if requested is not None or locked:
            self.orientation = _UNSPECIFIED if requested is None else requested
        by_sensor = self.follows_sensor or self.orientation in _SENSOR_ORIENTATIONS
        rotation = geometry.rotation_for(self.orientation, self.sensor if by_sensor else self.user_rotation)
        if rotation == geometry.rotation:
            return False
        geometry.rotation = rotation
        emit("rotate", rotation=rotation)
        self.reconfigure()
        for watcher in self.watchers:
            watcher.on_rotation_changed(rotation)
        return True

    def reconfigure(self) -> None:
        root = self._root
        root.display.geometry.refresh()
        self.frozen = True
        for window in root.display.windows:
            if window.shown and window.client is not None:
                window.awaits_redraw, window.reported_layout = True, None
        root.handler.cancel(self._timeout)
        self._timeout = root.handler.schedule(self._on_timeout, root.timeout_ms(FREEZE_TIMEOUT_MS))
        root.activity_manager.on_configuration_changed()

    def thaw_if_ready(self) -> None:
        display = self._root.display
        if (
            self.configuration_seen == display.geometry.configuration
            and not any(token.relaunch_after for token in display.awake)
            and not any(window.awaits_redraw and window.is_wanted() for window in display.windows)
        ):
            self._thaw()

    def _on_timeout(self) -> None:
        Log.w("WindowManager", "Window freeze timeout expired.")
        self._thaw()
        self._place()

    def _thaw(self) -> None:
        self.frozen = False
        self._root.handler.cancel(self._timeout)
        for window in self._root.display.windows:
            window.awaits_redraw = False
