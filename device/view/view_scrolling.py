# mypy: disable-error-code="misc"
"""Scrolling a view's content, alone or together with its ancestors."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from device.java.arrays import array_of
from device.os.exceptions import IllegalArgumentException
from device.view.view_core import ViewCore

if TYPE_CHECKING:
    from device.view.view import View
    from device.view.view_group import ViewGroup


def _can_scroll(direction: int, offset: int, room: int) -> bool:
    return room != 0 and (offset > 0 if direction < 0 else offset < room - 1)


class ViewScrolling(ViewCore):
    """The part of View that scrolls it."""

    OVER_SCROLL_ALWAYS, OVER_SCROLL_IF_CONTENT_SCROLLS, OVER_SCROLL_NEVER = range(3)
    SCROLL_AXIS_NONE, SCROLL_AXIS_HORIZONTAL, SCROLL_AXIS_VERTICAL = range(3)

    _scroll_x = _scroll_y = 0
    _scroll_listener: Callable[..., Any] | None = None
    _over_scroll_mode = OVER_SCROLL_IF_CONTENT_SCROLLS
    _nested_scrolling = False
    _nested_parent: ViewGroup | None = None  # the ancestor that shares the present scroll

    def get_scroll_x(self) -> int:
        return self._scroll_x

    def get_scroll_y(self) -> int:
        return self._scroll_y

    def set_scroll_x(self: View, x: int) -> None:
        self.scroll_to(x, self._scroll_y)

    def set_scroll_y(self: View, y: int) -> None:
        self.scroll_to(self._scroll_x, y)

    def scroll_by(self: View, dx: int, dy: int) -> None:
        self.scroll_to(self._scroll_x + dx, self._scroll_y + dy)

    def scroll_to(self: View, x: int, y: int) -> None:
        old, new = (self._scroll_x, self._scroll_y), (int(x), int(y))
        if new != old:
            self._scroll_x, self._scroll_y = new
            self.on_scroll_changed(*new, *old)
            self.invalidate()

    def on_scroll_changed(self, x: int, y: int, old_x: int, old_y: int) -> None:
        if self._scroll_listener is not None:
            self._scroll_listener(self, x, y, old_x, old_y)
        if self._attach_info is not None:
            self._attach_info.tree_observer.dispatch_on_scroll_changed()

    def set_on_scroll_change_listener(self, listener: Callable[..., Any] | None) -> None:
        """listener(view, x, y, old_x, old_y)"""
        self._scroll_listener = listener

    def compute_scroll(self) -> None:
        """A hook that runs before the view is drawn again, to advance a scrolling animation."""

    def compute_horizontal_scroll_range(self: View) -> int:
        return self.get_width()

    def compute_horizontal_scroll_extent(self: View) -> int:
        return self.get_width()

    def compute_horizontal_scroll_offset(self) -> int:
        return self._scroll_x

    def compute_vertical_scroll_range(self: View) -> int:
        return self.get_height()

    def compute_vertical_scroll_extent(self: View) -> int:
        return self.get_height()

    def compute_vertical_scroll_offset(self) -> int:
        return self._scroll_y

    def can_scroll_vertically(self: View, direction: int) -> bool:
        if type(self).compute_vertical_scroll_range is ViewScrolling.compute_vertical_scroll_range:
            return False
        room = self.compute_vertical_scroll_range() - self.compute_vertical_scroll_extent()
        return _can_scroll(direction, self.compute_vertical_scroll_offset(), room)

    def can_scroll_horizontally(self: View, direction: int) -> bool:
        if type(self).compute_horizontal_scroll_range is ViewScrolling.compute_horizontal_scroll_range:
            return False
        room = self.compute_horizontal_scroll_range() - self.compute_horizontal_scroll_extent()
        return _can_scroll(direction, self.compute_horizontal_scroll_offset(), room)

    # Scrolling past the end

    def set_over_scroll_mode(self, mode: int) -> None:
        if mode not in range(3):
            raise IllegalArgumentException(f"Invalid overscroll mode {mode}")
        self._over_scroll_mode = mode

    def get_over_scroll_mode(self) -> int:
        return self._over_scroll_mode

    def over_scroll_by(
        self: View, dx: int, dy: int, x: int, y: int, range_x: int, range_y: int, over_x: int, over_y: int, touch: bool
    ) -> bool:
        """Tells on_over_scrolled where the scroll may go, and returns whether it met a limit."""

        def limited(wanted: int, end: int, over: int, scrolls: bool) -> int:
            mode = self._over_scroll_mode
            over *= mode == self.OVER_SCROLL_ALWAYS or (mode == self.OVER_SCROLL_IF_CONTENT_SCROLLS and scrolls)
            return max(-over, min(wanted, end + over))

        wide = self.compute_horizontal_scroll_range() > self.compute_horizontal_scroll_extent()
        tall = self.compute_vertical_scroll_range() > self.compute_vertical_scroll_extent()
        new_x, new_y = limited(x + dx, range_x, over_x, wide), limited(y + dy, range_y, over_y, tall)
        self.on_over_scrolled(new_x, new_y, new_x != x + dx, new_y != y + dy)
        return (new_x, new_y) != (x + dx, y + dy)

    def on_over_scrolled(self, x: int, y: int, clamped_x: bool, clamped_y: bool) -> None:
        """A hook for subclasses."""

    # Nested scrolling

    def set_nested_scrolling_enabled(self: View, enabled: bool) -> None:
        if not enabled:
            self.stop_nested_scroll()
        self._nested_scrolling = enabled

    def is_nested_scrolling_enabled(self) -> bool:
        return self._nested_scrolling

    def has_nested_scrolling_parent(self) -> bool:
        return self._nested_parent is not None

    def start_nested_scroll(self: View, axes: int) -> bool:
        """Offers each ancestor a share in the scroll, until one takes it."""
        if self.has_nested_scrolling_parent():
            return True
        child, group = self, self._group if self.is_nested_scrolling_enabled() else None
        while group is not None:
            if group.on_start_nested_scroll(child, self, axes):
                self._nested_parent = group
                group.on_nested_scroll_accepted(child, self, axes)
                return True
            child, group = group, group._group
        return False

    def stop_nested_scroll(self: View) -> None:
        if self._nested_parent is not None:
            self._nested_parent.on_stop_nested_scroll(self)
            self._nested_parent = None

    def _sharing_parent(self) -> ViewGroup | None:
        return self._nested_parent if self.is_nested_scrolling_enabled() else None

    def _noting_move(self: View, moved: list[int] | None, share: Callable[[], None] | None) -> None:
        """Runs `share`, and writes to `moved` how far that has moved this view in the window."""
        before = self.get_location_in_window()
        if share is not None:
            share()
        if moved is not None:
            moved[:2] = (now - then for now, then in zip(self.get_location_in_window(), before, strict=True))

    def dispatch_nested_scroll(
        self: View, used_x: int, used_y: int, left_x: int, left_y: int, moved: list[int] | None
    ) -> bool:
        parent, amounts = self._sharing_parent(), (used_x, used_y, left_x, left_y)
        if parent is not None:
            self._noting_move(moved, partial(parent.on_nested_scroll, self, *amounts) if any(amounts) else None)
        return parent is not None and any(amounts)

    def dispatch_nested_pre_scroll(
        self: View, dx: int, dy: int, consumed: list[int] | None, moved: list[int] | None
    ) -> bool:
        if (parent := self._sharing_parent()) is None:
            return False
        consumed = array_of("I") if consumed is None else consumed
        consumed[:2] = 0, 0
        self._noting_move(moved, partial(parent.on_nested_pre_scroll, self, dx, dy, consumed) if dx or dy else None)
        return any(consumed)

    def dispatch_nested_fling(self: View, velocity_x: float, velocity_y: float, consumed: bool) -> bool:
        parent = self._sharing_parent()
        return parent is not None and parent.on_nested_fling(self, velocity_x, velocity_y, consumed)

    def dispatch_nested_pre_fling(self: View, velocity_x: float, velocity_y: float) -> bool:
        parent = self._sharing_parent()
        return parent is not None and parent.on_nested_pre_fling(self, velocity_x, velocity_y)
