"""The default display's rotation, which follows from the sensor, the user's settings and the top activity."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.window import IRotationWatcher
from device.os.runtime import emit
from device.server.wm.containers import ActivityToken
from device.server.wm.state import Root

_UNSPECIFIED, _BEHIND = -1, 3
_SENSOR_ORIENTATIONS = (4, 6, 7, 10)  # these follow the sensor even when the user has locked the rotation


class DisplayRotation:
    def __init__(self, root: Root, reconfigure: Callable[[], None]) -> None:
        self._root = root
        self._reconfigure = reconfigure
        self.sensor = 0
        self.user_rotation = 0
        self.follows_sensor = True
        self.orientation = _UNSPECIFIED
        self.watchers: dict[IRotationWatcher, None] = {}

    def _requested_orientation(self) -> int | None:
        """That of the top visible activity that has a say, or None if no activity is visible."""
        visible = [token.state for token in self._root.display.active if token.state.visible]
        for state in sorted(visible, key=lambda state: state.z, reverse=True):
            if state.orientation == _BEHIND:
                return self._orientation_behind(state.z)
            if state.occludes or state.orientation != _UNSPECIFIED:
                return state.orientation
        return _UNSPECIFIED if visible else None

    def _orientation_behind(self, z: tuple[int, int]) -> int:
        """That of the nearest activity below `z` that does not itself ask for "behind", even if it is hidden."""
        tokens = self._root.display.tokens.values()
        below = [t.state for t in tokens if isinstance(t, ActivityToken) and not t.exiting and t.state.z < z]
        deciding = [state for state in below if state.orientation != _BEHIND]
        return max(deciding, key=lambda state: state.z).orientation if deciding else _UNSPECIFIED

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
        geometry.turn(rotation)
        emit("rotate", rotation=rotation)
        self._reconfigure()
        for watcher in self.watchers:
            watcher.on_rotation_changed(rotation)
        return True
