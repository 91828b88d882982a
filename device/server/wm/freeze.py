"""The frozen screen, which hides a change of configuration until the windows have been drawn for the new one."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.packages import Configuration
from device.os import Message
from device.server.wm.containers import WindowState
from device.server.wm.state import Root
from device.util.log import Log

FREEZE_TIMEOUT_MS = 2000


class ScreenFreeze:
    """While `frozen`, SurfaceFlinger keeps showing the last frame and input waits."""

    def __init__(self, root: Root, place: Callable[[], None]) -> None:
        self._root = root
        self._place = place
        self.frozen = False
        # By surface, not by window, so that a window which loses its surface is no longer waited for.
        self._stale_surfaces: set[int] = set()
        self._configuration_seen: Configuration | None = None
        self._timeout: Message | None = None

    def start(self, windows: list[WindowState]) -> None:
        """Freezes the screen until `windows` have drawn again."""
        root = self._root
        self.frozen = True
        self._stale_surfaces.update(window.surface for window in windows)
        root.handler.cancel(self._timeout)
        self._timeout = root.handler.schedule(self._on_timeout, root.timeout_ms(FREEZE_TIMEOUT_MS))

    def waits_for(self, window: WindowState) -> bool:
        return window.surface in self._stale_surfaces

    def on_drawn(self, window: WindowState) -> None:
        self._stale_surfaces.discard(window.surface)

    def on_configuration_seen(self, configuration: Configuration | None) -> None:
        """The activity manager has acted on this one, so we know of every relaunch that it causes."""
        self._configuration_seen = configuration

    def thaw_if_ready(self) -> None:
        display = self._root.display
        if (
            self._configuration_seen == display.geometry.configuration
            and not any(token.relaunch_after for token in display.active)
            and not any(self.waits_for(window) and window.is_wanted() for window in display.windows)
        ):
            self._thaw()

    def _on_timeout(self) -> None:
        Log.w("WindowManager", "Window freeze timeout expired.")
        self._thaw()
        self._place()

    def _thaw(self) -> None:
        self.frozen = False
        self._root.handler.cancel(self._timeout)
        self._stale_surfaces.clear()
