"""android.view.ViewGroup: a view with children."""

from __future__ import annotations

from typing import Any

from device.aidl.scene import Box
from device.graphics.geometry import Rect
from device.os.binding import ignored
from device.os.exceptions import IllegalArgumentException
from device.os.exceptions import IndexOutOfBoundsException as IndexOutOfBoundsException
from device.util.attribute_set import AttributeSet
from device.view import layout_params, view_focus
from device.view.group_children import GroupChildren
from device.view.group_drawing import GroupDrawing
from device.view.group_touch import GroupTouch
from device.view.key_event import KeyEvent
from device.view.measure_spec import child_spec
from device.view.stored import stored
from device.view.view import View
from device.view.view_core import GONE


class ViewGroup(GroupChildren, GroupDrawing, GroupTouch):
    """A view that holds other views. A subclass measures them in on_measure and places them in on_layout."""

    LayoutParams: type[Any] = layout_params.LayoutParams
    MarginLayoutParams = layout_params.MarginLayoutParams
    FOCUS_BEFORE_DESCENDANTS = view_focus.FOCUS_BEFORE_DESCENDANTS
    FOCUS_AFTER_DESCENDANTS = view_focus.FOCUS_AFTER_DESCENDANTS
    FOCUS_BLOCK_DESCENDANTS = view_focus.FOCUS_BLOCK_DESCENDANTS

    _android_class = "android.view.ViewGroup"
    _params_class: type[Any] = layout_params.LayoutParams  # what the group's own measuring needs of its children
    _will_not_draw = True
    _nested_scroll_axes = 0
    _layout_suppressed = _layout_was_skipped = False

    # No drawable has optical bounds, no keyboard moves between clusters, and only transitions read the last.
    get_layout_mode, set_layout_mode = stored("layout_mode", 0)
    get_touchscreen_blocks_focus, set_touchscreen_blocks_focus = stored("touchscreen_blocks_focus", False)
    is_transition_group, set_transition_group = stored("transition_group", False)
    request_send_accessibility_event = ignored("no accessibility service is on", False)
    on_request_send_accessibility_event = ignored("no accessibility service is on", True)
    notify_subtree_accessibility_state_changed = ignored("no accessibility service is on")
    focusable_view_available = ignored("a view takes the focus only when asked to, as in touch mode")
    on_intercept_hover_event = ignored("there is no mouse", False)
    request_transparent_region = ignored("a SurfaceView clears its own hole")

    def generate_default_layout_params(self) -> Any:
        return self._params_class()

    def check_layout_params(self, params: Any) -> bool:
        return isinstance(params, self._params_class)

    def generate_layout_params(self, params: Any) -> Any:
        """From an element's attributes, or from parameters of another kind."""
        if isinstance(params, AttributeSet):
            return self._params_class(self._context, params)
        return self._params_class(params)

    def _own_params(self, params: Any) -> Any:
        return params if self.check_layout_params(params) else self.generate_layout_params(params)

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

    def suppress_layout(self, suppress: bool) -> None:
        self._layout_suppressed = suppress
        if not suppress and self._layout_was_skipped:
            self._layout_was_skipped = False
            self.request_layout()

    def is_layout_suppressed(self) -> bool:
        return self._layout_suppressed

    def _lay_out(self, frame: Box) -> None:
        if self._layout_suppressed:
            self._layout_was_skipped, self._layout_requested = True, False
        else:
            View._lay_out(self, frame)

    def _offset_of(self, descendant: View) -> tuple[int, int]:
        view, x, y = descendant, 0, 0
        while view is not self:
            if view._group is None:
                raise IllegalArgumentException("parameter must be a descendant of this view")
            view, x, y = view._group, x + view._left - view._scroll_x, y + view._top - view._scroll_y
        return x, y

    def offset_descendant_rect_to_my_coords(self, descendant: View, rect: Rect) -> None:
        rect.offset(*self._offset_of(descendant))

    def offset_rect_into_descendant_coords(self, descendant: View, rect: Rect) -> None:
        x, y = self._offset_of(descendant)
        rect.offset(-x, -y)

    def dispatch_freeze_self_only(self, container: Any) -> None:
        self._save_own_state(container)

    def dispatch_thaw_self_only(self, container: Any) -> None:
        self._restore_own_state(container)

    def set_add_states_from_children(self, adds: bool) -> None:
        self._adds_states_from_children = adds
        self.refresh_drawable_state()

    def add_states_from_children(self) -> bool:
        return self._adds_states_from_children

    def child_drawable_state_changed(self, child: View) -> None:
        if self._adds_states_from_children and not child._duplicates_parent_state:
            self.refresh_drawable_state()

    def show_context_menu_for_child(self, view: View, *place: float) -> bool:
        return self._group is not None and self._group.show_context_menu_for_child(view)

    # Sharing the scroll of a descendant. By default a group that has accepted passes it on to its own ancestors.

    def on_start_nested_scroll(self, child: View, target: View, axes: int) -> bool:
        return False

    def on_nested_scroll_accepted(self, child: View, target: View, axes: int) -> None:
        self._nested_scroll_axes = axes

    def on_stop_nested_scroll(self, target: View) -> None:
        self.stop_nested_scroll()
        self._nested_scroll_axes = 0

    def get_nested_scroll_axes(self) -> int:
        return self._nested_scroll_axes

    def on_nested_scroll(self, target: View, used_x: int, used_y: int, left_x: int, left_y: int) -> None:
        self.dispatch_nested_scroll(used_x, used_y, left_x, left_y, None)

    def on_nested_pre_scroll(self, target: View, dx: int, dy: int, consumed: list[int]) -> None:
        self.dispatch_nested_pre_scroll(dx, dy, consumed, None)

    def on_nested_fling(self, target: View, velocity_x: float, velocity_y: float, consumed: bool) -> bool:
        return self.dispatch_nested_fling(velocity_x, velocity_y, consumed)

    def on_nested_pre_fling(self, target: View, velocity_x: float, velocity_y: float) -> bool:
        return self.dispatch_nested_pre_fling(velocity_x, velocity_y)

    # Focus and keys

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
