"""How far the system's windows reach into a window, from each side."""

from __future__ import annotations

from typing import ClassVar

from device.aidl.scene import Box
from device.graphics.geometry import Insets

_NONE: Box = (0, 0, 0, 0)


class DisplayCutout:
    """How far a cutout reaches into the window from each side."""

    def __init__(self, safe: Box) -> None:
        self._safe = safe

    def get_safe_inset_left(self) -> int:
        return self._safe[0]

    def get_safe_inset_top(self) -> int:
        return self._safe[1]

    def get_safe_inset_right(self) -> int:
        return self._safe[2]

    def get_safe_inset_bottom(self) -> int:
        return self._safe[3]


class WindowInsets:
    """How far the bars, the keyboard and a cutout reach into a window."""

    CONSUMED: ClassVar[WindowInsets]

    class Type:
        @staticmethod
        def status_bars() -> int:
            return 1

        @staticmethod
        def navigation_bars() -> int:
            return 2

        @staticmethod
        def caption_bar() -> int:
            return 4

        @staticmethod
        def ime() -> int:
            return 8

        @staticmethod
        def display_cutout() -> int:
            return 128

        @staticmethod
        def system_bars() -> int:
            return 7

    def __init__(
        self,
        status_bars: Box = _NONE,
        navigation_bars: Box = _NONE,
        ime: Box = _NONE,
        cutout: Box = _NONE,
        system_window: Box = _NONE,
        consumed: bool = False,
    ) -> None:
        self._boxes = (status_bars, navigation_bars, ime, cutout, system_window)
        self._consumed = consumed

    def __eq__(self, other: object) -> bool:
        return isinstance(other, WindowInsets) and (self._boxes, self._consumed) == (other._boxes, other._consumed)

    def __repr__(self) -> str:
        names = ("statusBars", "navigationBars", "ime", "displayCutout", "systemWindow")
        return "WindowInsets{" + " ".join(f"{name}={box}" for name, box in zip(names, self._boxes, strict=True)) + "}"

    def _of(self, types: int) -> list[Box]:
        return [box for bit, box in zip((1, 2, 8, 128), self._boxes, strict=False) if types & bit]

    def get_insets(self, types: int) -> Insets:
        return Insets(*map(max, zip(_NONE, *self._of(types), strict=True)))

    def is_visible(self, types: int) -> bool:
        """Whether each of the types reaches into this window."""
        return all(any(box) for box in self._of(types))

    def get_display_cutout(self) -> DisplayCutout | None:
        return DisplayCutout(self._boxes[3]) if any(self._boxes[3]) else None

    def get_system_window_insets(self) -> Insets:
        return Insets(*self._boxes[4])

    def get_system_window_inset_left(self) -> int:
        return self._boxes[4][0]

    def get_system_window_inset_top(self) -> int:
        return self._boxes[4][1]

    def get_system_window_inset_right(self) -> int:
        return self._boxes[4][2]

    def get_system_window_inset_bottom(self) -> int:
        return self._boxes[4][3]

    def get_stable_insets(self) -> Insets:
        return self.get_insets(WindowInsets.Type.system_bars())

    def get_stable_inset_left(self) -> int:
        return self.get_stable_insets().left

    def get_stable_inset_top(self) -> int:
        return self.get_stable_insets().top

    def get_stable_inset_right(self) -> int:
        return self.get_stable_insets().right

    def get_stable_inset_bottom(self) -> int:
        return self.get_stable_insets().bottom

    def has_system_window_insets(self) -> bool:
        return any(self._boxes[4])

    def has_insets(self) -> bool:
        return any(map(any, self._boxes))

    def is_consumed(self) -> bool:
        return self._consumed

    def consume_system_window_insets(self) -> WindowInsets:
        return WindowInsets.CONSUMED

    def replace_system_window_insets(self, left: int, top: int, right: int, bottom: int) -> WindowInsets:
        return self if self._consumed else WindowInsets(*self._boxes[:4], (left, top, right, bottom))

    def inset(self, left: int, top: int, right: int, bottom: int) -> WindowInsets:
        """The insets as a child sees them that is this far in from each side."""
        a, b, c, d, e = (
            (max(0, box[0] - left), max(0, box[1] - top), max(0, box[2] - right), max(0, box[3] - bottom))
            for box in self._boxes
        )
        return WindowInsets(a, b, c, d, e, self._consumed)


WindowInsets.CONSUMED = WindowInsets(consumed=True)
