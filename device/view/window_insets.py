"""How far the system's windows reach into a window, from each side."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from functools import cached_property
from typing import Any, ClassVar, Self

from device.aidl.scene import Box
from device.graphics.geometry import Insets, Rect
from device.java.objects import ordered_hash
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException

_NONE: Box = (0, 0, 0, 0)
_STATUS, _NAVIGATION, _CAPTION, _IME, _GESTURES, _MANDATORY_GESTURES, _TAPPABLE, _CUTOUT = (1 << n for n in range(8))
_TYPES = tuple(1 << n for n in range(8))


def _box(insets: Any) -> Box:
    """Of a Rect or of Insets."""
    return (insets.left, insets.top, insets.right, insets.bottom)


def _union(boxes: Iterable[Box]) -> Box:
    left, top, right, bottom = map(max, zip(_NONE, *boxes, strict=True))
    return (left, top, right, bottom)


def _as_bars(box: Box) -> dict[int, Box]:
    """Before there were types, the top stood for the status bar and the rest for the navigation bar."""
    return {_STATUS: (0, box[1], 0, 0), _NAVIGATION: (box[0], 0, box[2], box[3])}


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

    def get_waterfall_insets(self) -> Insets:
        return Insets(*_NONE)

    def equals(self, other: object) -> bool:
        return isinstance(other, DisplayCutout) and self._safe == other._safe

    def hash_code(self) -> int:
        return ordered_hash(self._safe)


class _InsetsBuilder:
    """Makes WindowInsets, from nothing or from others."""

    def __init__(self, source: WindowInsets | None = None) -> None:
        self._made = copy(WindowInsets.CONSUMED if source is None else source)

    def _set(self, boxes: dict[int, Box]) -> Self:
        made = self._made
        made._by_type, made._consumed = made._by_type | boxes, False
        if any(kind & (_STATUS | _NAVIGATION | _CAPTION) for kind in boxes):
            made._system_window = _box(made.get_insets(WindowInsets.Type.system_bars()))
        return self

    def set_insets(self, types: int, insets: Insets) -> Self:
        return self._set({kind: _box(insets) for kind in _TYPES if types & kind})

    def set_system_window_insets(self, insets: Insets) -> Self:
        return self._set(_as_bars(_box(insets)))

    def set_system_gesture_insets(self, insets: Insets) -> Self:
        return self.set_insets(_GESTURES, insets)

    def set_mandatory_system_gesture_insets(self, insets: Insets) -> Self:
        return self.set_insets(_MANDATORY_GESTURES, insets)

    def set_tappable_element_insets(self, insets: Insets) -> Self:
        return self.set_insets(_TAPPABLE, insets)

    def set_display_cutout(self, cutout: DisplayCutout | None) -> Self:
        return self._set({_CUTOUT: _NONE if cutout is None else cutout._safe})

    def set_insets_ignoring_visibility(self, types: int, insets: Insets) -> Self:
        self._made._stable = self._made._stable | {kind: _box(insets) for kind in _TYPES if types & kind}
        return self

    def set_stable_insets(self, insets: Insets) -> Self:
        self._made._stable = self._made._stable | _as_bars(_box(insets))
        return self

    def set_visible(self, types: int, visible: bool) -> Self:
        self._made._visible = self._made._visible & ~types | types * visible
        return self

    def build(self) -> WindowInsets:
        return copy(self._made)


class WindowInsets:
    """How far the bars, the keyboard and a cutout reach into a window."""

    CONSUMED: ClassVar[WindowInsets]

    Builder = _InsetsBuilder

    class Type:
        @staticmethod
        def system_gestures() -> int:
            return _GESTURES

        @staticmethod
        def mandatory_system_gestures() -> int:
            return _MANDATORY_GESTURES

        @staticmethod
        def tappable_element() -> int:
            return _TAPPABLE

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
        self._stable = {_STATUS: status_bars, _NAVIGATION: navigation_bars, _CUTOUT: cutout}  # hidden or not
        self._by_type = {**self._stable, _IME: ime}
        self._system_window = system_window
        self._consumed = consumed

    @java("<init>(WindowInsets)")
    def _init_from(self, source: WindowInsets) -> None:
        vars(self).update(vars(source))

    @cached_property
    def _visible(self) -> int:
        return sum(kind for kind, box in self._by_type.items() if any(box))

    def _key(self) -> tuple[Any, ...]:
        boxes = (each.get(kind, _NONE) for each in (self._by_type, self._stable) for kind in _TYPES)
        return (*boxes, self._system_window, self._consumed)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, WindowInsets) and self._key() == other._key()

    def hash_code(self) -> int:
        return ordered_hash(self._key())

    __hash__ = hash_code

    def __repr__(self) -> str:
        names = {_STATUS: "statusBars", _NAVIGATION: "navigationBars", _IME: "ime", _CUTOUT: "displayCutout"}
        parts = " ".join(f"{name}={self._by_type[kind]}" for kind, name in names.items())
        return f"WindowInsets{{{parts} systemWindow={self._system_window}}}"

    def _of(self, boxes: dict[int, Box], types: int) -> Insets:
        for kind in (_GESTURES, _MANDATORY_GESTURES, _TAPPABLE) if types & 0x70 else ():
            if types & kind and kind not in boxes:
                types |= _STATUS | _NAVIGATION  # with three buttons, the system takes touches only on its bars
        return Insets(*_union(box for kind, box in boxes.items() if types & kind))

    def get_insets(self, types: int) -> Insets:
        return self._of(self._by_type, types)

    def get_insets_ignoring_visibility(self, types: int) -> Insets:
        if types & _IME:
            raise IllegalArgumentException("Unable to query the maximum insets for IME")
        return self._of(self._stable, types)

    def is_visible(self, types: int) -> bool:
        """Whether each of the types reaches into this window."""
        return not types & (_STATUS | _NAVIGATION | _IME | _CUTOUT) & ~self._visible

    def get_display_cutout(self) -> DisplayCutout | None:
        return DisplayCutout(self._by_type[_CUTOUT]) if any(self._by_type[_CUTOUT]) else None

    def is_round(self) -> bool:
        return False

    def get_system_gesture_insets(self) -> Insets:
        return self.get_insets(_GESTURES)

    def get_mandatory_system_gesture_insets(self) -> Insets:
        return self.get_insets(_MANDATORY_GESTURES)

    def get_tappable_element_insets(self) -> Insets:
        return self.get_insets(_TAPPABLE)

    def get_system_window_insets(self) -> Insets:
        return Insets(*self._system_window)

    def get_system_window_inset_left(self) -> int:
        return self._system_window[0]

    def get_system_window_inset_top(self) -> int:
        return self._system_window[1]

    def get_system_window_inset_right(self) -> int:
        return self._system_window[2]

    def get_system_window_inset_bottom(self) -> int:
        return self._system_window[3]

    def get_stable_insets(self) -> Insets:
        return self._of(self._stable, WindowInsets.Type.system_bars())

    def get_stable_inset_left(self) -> int:
        return self.get_stable_insets().left

    def get_stable_inset_top(self) -> int:
        return self.get_stable_insets().top

    def get_stable_inset_right(self) -> int:
        return self.get_stable_insets().right

    def get_stable_inset_bottom(self) -> int:
        return self.get_stable_insets().bottom

    def has_system_window_insets(self) -> bool:
        return any(self._system_window)

    def has_stable_insets(self) -> bool:
        return any(_box(self.get_stable_insets()))

    def has_insets(self) -> bool:
        return any(map(any, self._key()[:-1]))

    def is_consumed(self) -> bool:
        return self._consumed

    def consume_system_window_insets(self) -> WindowInsets:
        return WindowInsets.CONSUMED

    def consume_stable_insets(self) -> WindowInsets:
        """From API 30 they go only with the system window insets."""
        return self

    def consume_display_cutout(self) -> WindowInsets:
        return self if self._consumed else _InsetsBuilder(self).set_display_cutout(None).build()

    def replace_system_window_insets(self, left: int, top: int, right: int, bottom: int) -> WindowInsets:
        if self._consumed:
            return self
        twin = copy(self)
        twin._system_window = (left, top, right, bottom)
        return twin

    def inset(self, left: int, top: int, right: int, bottom: int) -> WindowInsets:
        """The insets as a child sees them that is this far in from each side."""

        def less(box: Box) -> Box:
            return (max(0, box[0] - left), max(0, box[1] - top), max(0, box[2] - right), max(0, box[3] - bottom))

        twin = copy(self)
        twin._by_type, twin._stable = (
            {k: less(box) for k, box in each.items()} for each in (self._by_type, self._stable)
        )
        twin._system_window = less(self._system_window)
        return twin

    @java("replaceSystemWindowInsets(Rect)")
    def _replace_with_rect(self, insets: Rect) -> WindowInsets:
        return self.replace_system_window_insets(*_box(insets))

    @java("inset(Insets)")
    def _inset_by(self, insets: Insets) -> WindowInsets:
        return self.inset(*_box(insets))


WindowInsets.CONSUMED = WindowInsets(consumed=True)
