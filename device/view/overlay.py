"""What is drawn over a view without being part of it."""

from __future__ import annotations

from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable
from device.os.exceptions import IllegalArgumentException


class ViewOverlay:
    """Drawables above a view's content, each within its own bounds."""

    def __init__(self, host: Any) -> None:
        self._host = host
        self._items: list[Any] = []

    def add(self, item: Any) -> None:
        if item is None:
            raise IllegalArgumentException("drawable must be non-null")
        if item not in self._items:
            self._items.append(item)
            self._take(item)
            self._host.invalidate()

    def remove(self, item: Any) -> None:
        if item in self._items:
            self._items.remove(item)
            self._release(item)
            self._host.invalidate()

    def clear(self) -> None:
        for item in self._items[:]:
            self.remove(item)

    def _take(self, item: Any) -> None:
        item.set_callback(self._host)

    def _release(self, item: Any) -> None:
        item.set_callback(None)

    def _draw(self, canvas: Canvas) -> None:
        for item in self._items:
            if isinstance(item, Drawable):
                item.draw(canvas)


class ViewGroupOverlay(ViewOverlay):
    """It also takes views, which keep their place on the screen, and get no layout and no touches."""

    def _take(self, item: Any) -> None:
        if isinstance(item, Drawable):
            return super()._take(item)
        host, old = self._host, item._group
        if old is not None:
            (x, y), (host_x, host_y) = old.get_location_on_screen(), host.get_location_on_screen()
            item.offset_left_and_right(x - host_x)
            item.offset_top_and_bottom(y - host_y)
            old.remove_view(item)
            old.end_view_transition(item)
            item.assign_parent(None)
        item.assign_parent(host)
        if host._attach_info is not None and item._attach_info is None:
            item.dispatch_attached_to_window(host._attach_info)
        return None

    def _release(self, item: Any) -> None:
        if isinstance(item, Drawable):
            super()._release(item)
        elif item._group is self._host and item not in self._host._children:
            item.dispatch_detached_from_window()
            item.assign_parent(None)

    def _draw(self, canvas: Canvas) -> None:
        super()._draw(canvas)
        for item in self._items:
            if not isinstance(item, Drawable) and item.get_visibility() == item.VISIBLE:
                self._host._draw_node(canvas, item)
