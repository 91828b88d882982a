"""Secondary displays, and those who listen for them."""

from __future__ import annotations

from device.aidl.config import DisplayConfig
from device.aidl.window import DISPLAY_FLAG_PRESENTATION, DISPLAY_FLAG_SECURE, DisplayInfo, IDisplayListener
from device.os import IllegalArgumentException
from device.server.wm.admission import can_access
from device.server.wm.containers import DisplayContent
from device.server.wm.geometry import Geometry
from device.server.wm.state import Root

MAX_DISPLAYS = 32


class Displays:
    def __init__(self, root: Root) -> None:
        self._root = root
        self._last_id = 0
        self._overlays: list[int] = []
        self.listeners: dict[IDisplayListener, int] = {}  # with their uids

    def create(self, name: str, width: int, height: int, density: int, flags: int, owner_uid: int) -> int:
        if not (0 < width <= 8192 and 0 < height <= 8192 and 0 < density <= 1000):
            raise IllegalArgumentException("width, height, and densityDpi must be greater than 0")
        if len(self._root.displays) >= MAX_DISPLAYS:
            raise IllegalArgumentException(f"A device has at most {MAX_DISPLAYS} displays")
        self._last_id += 1
        geometry = Geometry(DisplayConfig(width, height, density, status_bar_dp=0, navigation_bar_dp=0))
        display = self._root.displays[self._last_id] = DisplayContent(self._last_id, name, geometry, flags, owner_uid)
        self.notify(display, "added")
        return display.id

    def remove(self, display_id: int) -> None:
        if (display := self._root.displays.pop(display_id, None)) is not None:
            for token in list(display.system_tokens):
                self._root.remove_token(token)
            self.notify(display, "removed")

    def set_overlay_devices(self, setting: str) -> None:
        """The developer option overlay_display_devices: "720x480/142;1280x720/213,secure"."""
        for display_id in self._overlays:
            self.remove(display_id)
        self._overlays = []
        for number, part in enumerate(setting.split(";")[:4], 1):
            mode, _, options = part.partition(",")
            numbers = mode.replace("x", "/").split("/")
            if len(numbers) == 3 and all(n.isdecimal() and len(n) < 5 for n in numbers):
                flags = DISPLAY_FLAG_PRESENTATION | (DISPLAY_FLAG_SECURE if "secure" in options else 0)
                width, height, density = map(int, numbers)
                if 100 <= width <= 4096 and 100 <= height <= 4096 and 120 <= density <= 640:
                    self._overlays.append(self.create(f"Overlay #{number}", width, height, density, flags, 0))

    def notify(self, display: DisplayContent, event: str) -> None:
        for listener, uid in self.listeners.items():
            if can_access(display, uid):
                listener.on_display_event(display.id, event)

    def visible_to(self, uid: int) -> list[DisplayInfo]:
        return [_describe(display) for display in self._root.displays.values() if can_access(display, uid)]


def _describe(display: DisplayContent) -> DisplayInfo:
    geometry, physical = display.geometry, display.geometry.physical
    return DisplayInfo(
        display.id,
        display.name,
        *geometry.bounds[2:],
        geometry.density,
        geometry.rotation,
        display.flags,
        display.owner_uid,
        (physical.width, physical.height, physical.density),
        [geometry.bars(rotation) for rotation in range(4)],
        physical.navigation == "gestures",
        physical.refresh_rate,
    )
