"""RotationWatcher."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.window import IRotationWatcher, IWindowManager
from device.os import Binder, Handler


class RotationWatcher(Binder, IRotationWatcher):
    """Calls listener(rotation), on this thread's Looper, each time the default display turns."""

    def __init__(self, listener: Callable[[int], object]) -> None:
        self._listener = listener
        self._handler = Handler()

    def enable(self) -> int:
        """Returns the present rotation."""
        return IWindowManager.get().watch_rotation(self)

    def disable(self) -> None:
        IWindowManager.get().remove_rotation_watcher(self)

    def on_rotation_changed(self, rotation: int) -> None:
        self._handler.post(lambda: self._listener(rotation))
