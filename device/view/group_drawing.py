# mypy: disable-error-code="misc"
"""How a group draws its children, and runs their tweens."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from device.graphics import affine
from device.graphics import display_list as dl
from device.graphics.canvas import Canvas
from device.os.binding import ignored
from device.os.exceptions import IndexOutOfBoundsException
from device.view.overlay import ViewGroupOverlay
from device.view.stored import stored
from device.view.view import View
from device.view.view_core import VISIBLE

if TYPE_CHECKING:
    from device.view.view_group import ViewGroup


class GroupDrawing(View):
    """The part of ViewGroup that draws its children."""

    _overlay_class = ViewGroupOverlay
    _clip_children = True
    _clip_to_padding = True
    _orders_children = False
    _layout_animation: Any = None
    _layout_animation_due = False

    # Nothing is cached.
    get_persistent_drawing_cache, set_persistent_drawing_cache = stored("persistent_drawing_cache", 2)
    is_animation_cache_enabled, set_animation_cache_enabled = stored("animation_cache", True)
    is_always_drawn_with_cache_enabled, set_always_drawn_with_cache_enabled = stored("drawn_with_cache", True)
    set_children_drawn_with_cache_enabled = set_children_drawing_cache_enabled = ignored("nothing is cached")

    def set_clip_children(self, clip: bool) -> None:
        self._clip_children = clip
        for view in (self, *self._children):
            view.invalidate()

    def get_clip_children(self) -> bool:
        return self._clip_children

    def set_clip_to_padding(self, clip: bool) -> None:
        self._clip_to_padding = clip
        self.invalidate()

    def get_clip_to_padding(self) -> bool:
        return self._clip_to_padding

    def invalidate_child(self, child: View, dirty: Any = None) -> None:
        self.invalidate()

    def set_children_drawing_order_enabled(self, enabled: bool) -> None:
        self._orders_children = enabled

    def is_children_drawing_order_enabled(self) -> bool:
        return self._orders_children

    def get_child_drawing_order(self, count: int, *position: int) -> int:
        """(count, position) gives the index of the child to draw at that position. (position) asks that."""
        return position[0] if position else self.get_child_drawing_order(len(self._children), count)

    def _children_by_depth(self) -> Sequence[View]:
        """Back to front."""
        children: Sequence[View] = self._children
        if self._orders_children:
            order = [self.get_child_drawing_order(len(children), position) for position in range(len(children))]
            if wrong := [index for index in order if index >= len(children)]:
                raise IndexOutOfBoundsException(
                    f"getChildDrawingOrder() returned invalid index {wrong[0]} (child count is {len(children)})"
                )
            children = [children[index] for index in order]
        for child in children:
            if child._transformed:
                return sorted(children, key=View.get_z)
        return children

    def dispatch_draw(self: ViewGroup, canvas: Canvas) -> None:
        self._drawn_children = []
        if self._layout_animation_due:
            self._layout_animation_due = False
            self._layout_animation._run(self)
        left, top, right, bottom = self._padding
        clips = self._clip_to_padding and (left or top or right or bottom)
        if clips:
            x, y = self._scroll_x, self._scroll_y
            saved = canvas.save()
            canvas.clip_rect(x + left, y + top, x + self.get_width() - right, y + self.get_height() - bottom)
        time_ms = self.get_drawing_time() if self._is_apps else 0
        for child in self._children_by_depth():
            if (
                child._visibility == VISIBLE
                or child._animation is not None
                or (self._transition and child in self._transitioning)
            ):
                self.draw_child(canvas, child, time_ms)
        for child in self._disappearing:
            self.draw_child(canvas, child, time_ms)
        if clips:
            canvas.restore_to_count(saved)

    def draw_child(self: ViewGroup, canvas: Canvas, child: View, drawing_time: int = 0) -> bool:
        """Returns whether the child's tween wants another frame."""
        if child._animation is not None:
            return self._draw_tween(canvas, child, child._animation)
        canvas._ops.append(child._update_node())
        if not isinstance(self._drawn_children, list):
            self._drawn_children = []
        self._drawn_children.append(child)
        return False

    def _draw_node(self, canvas: Canvas, child: View) -> None:
        canvas._ops.append(child._update_node())
        self._drawn_children = [*self._drawn_children, child]

    def _draw_tween(self: ViewGroup, canvas: Canvas, child: View, animation: Any) -> bool:
        if not animation.is_initialized():
            animation.initialize(child.get_width(), child.get_height(), self.get_width(), self.get_height())
            animation._listen_on(child.get_handler())
            child._tween_started = True
            child.on_animation_start()
        more, alpha, matrix = animation._step(self.get_drawing_time())
        saved = canvas.save()
        if alpha < 1:
            canvas.save_layer_alpha(int(max(0, alpha) * 255))
        there, back = ((1, 0, way * child._left, 0, 1, way * child._top) for way in (1, -1))
        canvas._ops.append((dl.CONCAT, *affine.multiply(there, affine.multiply(matrix, back))))
        self._draw_node(canvas, child)
        canvas.restore_to_count(saved)
        if not more and child._animation is animation:
            if not animation.get_fill_after() or child in self._disappearing:
                child.clear_animation()
            if child not in self._transitioning:
                self._finish_disappearing(child)
            if child._tween_started:
                child._tween_started = False
                child.on_animation_end()
        if more or child._animation is None:
            self.invalidate()
        return bool(more)

    # A tween for each child, when the group is first drawn

    def set_layout_animation(self, controller: Any) -> None:
        self._layout_animation = controller
        self.schedule_layout_animation()

    def get_layout_animation(self) -> Any:
        return self._layout_animation

    def schedule_layout_animation(self) -> None:
        self._layout_animation_due = self._layout_animation is not None

    def start_layout_animation(self) -> None:
        self.schedule_layout_animation()
        self.request_layout()
