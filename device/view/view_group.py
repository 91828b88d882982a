"""android.view.ViewGroup: a view with children."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.geometry import Rect
from device.os.exceptions import IllegalArgumentException, IllegalStateException, RuntimeException
from device.view import layout_params, view_focus
from device.view.group_touch import GroupTouch
from device.view.key_event import KeyEvent
from device.view.measure_spec import child_spec
from device.view.view import View
from device.view.view_core import GONE, VISIBLE


class IndexOutOfBoundsException(RuntimeException, IndexError, java="java.lang."):
    """An index is outside a group's children."""


class ViewGroup(GroupTouch):
    """A view that holds other views. A subclass measures them in on_measure and places them in on_layout."""

    LayoutParams: type[Any] = layout_params.LayoutParams
    MarginLayoutParams = layout_params.MarginLayoutParams
    FOCUS_BEFORE_DESCENDANTS = view_focus.FOCUS_BEFORE_DESCENDANTS
    FOCUS_AFTER_DESCENDANTS = view_focus.FOCUS_AFTER_DESCENDANTS
    FOCUS_BLOCK_DESCENDANTS = view_focus.FOCUS_BLOCK_DESCENDANTS

    _android_class = "android.view.ViewGroup"
    _params_class: type[Any] = layout_params.LayoutParams  # what the group's own measuring needs of its children
    _will_not_draw = True
    _clip_children = True
    _clip_to_padding = True
    _hierarchy_listener: Any = None

    def get_child_count(self) -> int:
        return len(self._children)

    def get_child_at(self, index: int) -> Any:
        return self._children[index] if 0 <= index < len(self._children) else None

    def index_of_child(self, child: View) -> int:
        return self._children.index(child) if child in self._children else -1

    def generate_default_layout_params(self) -> Any:
        return self._params_class()

    def check_layout_params(self, params: Any) -> bool:
        return isinstance(params, self._params_class)

    def generate_layout_params(self, params: Any) -> Any:
        return self._params_class(params)

    def _own_params(self, params: Any) -> Any:
        return params if self.check_layout_params(params) else self.generate_layout_params(params)

    def add_view(self, child: View, *args: Any, index: int = -1, params: Any = None) -> None:
        """(child[, index][, params]) or (child, width, height)"""
        if not isinstance(child, View):
            if child is None:
                raise IllegalArgumentException("Cannot add a null child view to a ViewGroup")
            raise IllegalArgumentException(f"Only a View can be added to a ViewGroup, not {child!r}")
        if len(args) == 2 and isinstance(args[1], int | float):
            params = self.generate_default_layout_params()
            params.width, params.height = map(int, args)
        else:
            for arg in args:
                index, params = (arg, params) if isinstance(arg, int) else (index, arg)
        self.request_layout()
        self.invalidate()
        self._check_new_child(child, index)
        child._layout_params = self._own_params(params or child._layout_params or self.generate_default_layout_params())
        index = len(self._children) if index < 0 else index
        self._children = (*self._children[:index], child, *self._children[index:])
        child.assign_parent(self)
        child._stale = True
        focused = child.find_focus()
        if focused is not None:
            self._displace_focus()
            focused._link_focus()
        if self._attach_info is not None:
            child.dispatch_attached_to_window(self._attach_info, self._visibility)
        self.on_view_added(child)
        if self._hierarchy_listener is not None:
            self._hierarchy_listener.on_child_view_added(self, child)

    def _check_new_child(self, child: View, index: int) -> None:
        if child._parent is not None:
            raise IllegalStateException(
                "The specified child already has a parent. You must call removeView() on the child's parent first."
            )
        if child is self.get_root_view():
            raise IllegalArgumentException("A view cannot be added to itself or to a view inside it")
        if index > len(self._children):
            raise IndexOutOfBoundsException(f"index={index} count={len(self._children)}")

    def update_view_layout(self, child: View, params: Any) -> None:
        if not self.check_layout_params(params):
            raise IllegalArgumentException(f"Invalid LayoutParams supplied to {self}")
        if child._group is not self:
            raise IllegalArgumentException(f"Given view not a child of {self}")
        child.set_layout_params(params)

    def remove_view(self, child: View) -> None:
        if child in self._children:
            self._remove((child,))

    def remove_view_at(self, index: int) -> None:
        self.remove_views(index, 1)

    def remove_views(self, start: int, count: int) -> None:
        if start < 0 or count < 0 or start + count > len(self._children):
            raise IndexOutOfBoundsException(f"start={start} count={count} children={len(self._children)}")
        self._remove(self._children[start : start + count])

    def remove_all_views(self) -> None:
        self._remove(self._children[::-1])

    def _remove(self, children: Iterable[View]) -> None:
        lost_focus = None
        for child in children:
            if child is self._focused_child:
                lost_focus = child.find_focus()
                lost_focus._drop_focus()
            self._cancel_targets(only=child)
            if child._group is not self:
                continue  # one of its callbacks has removed it
            child.dispatch_detached_from_window()
            self._children = tuple(other for other in self._children if other is not child)
            child.assign_parent(None)
            self.on_view_removed(child)
            if self._hierarchy_listener is not None:
                self._hierarchy_listener.on_child_view_removed(self, child)
        if lost_focus is not None and not self.get_root_view().request_focus():
            self._announce_focus(lost_focus, None)
        self.request_layout()
        self.invalidate()

    def bring_child_to_front(self, child: View) -> None:
        if child in self._children:
            self._children = (*(other for other in self._children if other is not child), child)
            self.request_layout()
            self.invalidate()

    def on_view_added(self, child: View) -> None:
        """A hook for subclasses."""

    def on_view_removed(self, child: View) -> None:
        """A hook for subclasses."""

    def set_on_hierarchy_change_listener(self, listener: Any) -> None:
        """An object with on_child_view_added(parent, child) and on_child_view_removed(parent, child)."""
        self._hierarchy_listener = listener

    def dispatch_detached_from_window(self) -> None:
        if self._targets:
            self._cancel_targets()
        super().dispatch_detached_from_window()

    get_child_measure_spec = staticmethod(child_spec)

    def _present_children(self) -> list[View]:
        """Those that take up room."""
        return [child for child in self._children if child._visibility != GONE]

    def measure_children(self, width_spec: int, height_spec: int) -> None:
        for child in self._present_children():
            self.measure_child(child, width_spec, height_spec)

    def measure_child(self, child: View, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._padding
        params = child._layout_params
        child.measure(
            child_spec(width_spec, left + right, params.width), child_spec(height_spec, top + bottom, params.height)
        )

    def measure_child_with_margins(
        self, child: View, width_spec: int, width_used: int, height_spec: int, height_used: int
    ) -> None:
        left, top, right, bottom = self._padding
        params = child._layout_params
        child.measure(
            child_spec(width_spec, left + right + params.left_margin + params.right_margin + width_used, params.width),
            child_spec(
                height_spec, top + bottom + params.top_margin + params.bottom_margin + height_used, params.height
            ),
        )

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

    def _children_by_depth(self) -> Sequence[View]:
        """Back to front."""
        for child in self._children:
            if child._transformed:
                return sorted(self._children, key=View.get_z)
        return self._children

    def dispatch_draw(self, canvas: Canvas) -> None:
        self._drawn_children = []
        left, top, right, bottom = self._padding
        clips = self._clip_to_padding and (left or top or right or bottom)
        if clips:
            x, y = self._scroll_x, self._scroll_y
            saved = canvas.save()
            canvas.clip_rect(x + left, y + top, x + self.get_width() - right, y + self.get_height() - bottom)
        for child in self._children_by_depth():
            if child._visibility == VISIBLE:
                self.draw_child(canvas, child, 0)
        if clips:
            canvas.restore_to_count(saved)

    def draw_child(self, canvas: Canvas, child: View, drawing_time: int = 0) -> bool:
        canvas._ops.append(child._update_node())
        if not isinstance(self._drawn_children, list):
            self._drawn_children = []
        self._drawn_children.append(child)
        return False

    def set_descendant_focusability(self, policy: int) -> None:
        if policy not in (self.FOCUS_BEFORE_DESCENDANTS, self.FOCUS_AFTER_DESCENDANTS, self.FOCUS_BLOCK_DESCENDANTS):
            raise IllegalArgumentException(
                "must be one of FOCUS_BEFORE_DESCENDANTS, FOCUS_AFTER_DESCENDANTS, FOCUS_BLOCK_DESCENDANTS"
            )
        self._descendant_focusability = policy

    def get_descendant_focusability(self) -> int:
        return self._descendant_focusability

    def get_focused_child(self) -> Any:
        return self._focused_child

    def request_child_focus(self, child: View, focused: View) -> None:
        """A hook for subclasses: `focused`, which is `child` or inside it, has taken focus."""

    def request_child_rectangle_on_screen(self, child: View, rect: Rect, immediate: bool) -> bool:
        """A group that scrolls brings `rect`, in the child's content, into sight and returns whether it moved."""
        return False

    def dispatch_key_event_pre_ime(self, event: KeyEvent) -> bool:
        if self._focused_child is not None:
            return bool(self._focused_child.dispatch_key_event_pre_ime(event))
        return self.is_focused() and super().dispatch_key_event_pre_ime(event)

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        if self._focused_child is not None:
            return bool(self._focused_child.dispatch_key_event(event))
        return self.is_focused() and super().dispatch_key_event(event)
