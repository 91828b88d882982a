"""AbsListView: what a finger does to a list, and which of its items are checked."""

from __future__ import annotations

from typing import Any

from device.graphics.geometry import Rect
from device.os.binding import ignored, java
from device.util import SparseBooleanArray
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.velocity_tracker import VelocityTracker
from device.view.view_configuration import ViewConfiguration
from device.widget.list_rows import ListRows
from device.widget.scroller import OverScroller

_IDLE, _TOUCH_SCROLL, _FLING = range(3)
_FAR = 1 << 30


class AbsListView(ListRows):
    """The device is always in touch mode, so no item is ever selected."""

    CHOICE_MODE_NONE, CHOICE_MODE_SINGLE, CHOICE_MODE_MULTIPLE = range(3)
    TRANSCRIPT_MODE_DISABLED, TRANSCRIPT_MODE_NORMAL, TRANSCRIPT_MODE_ALWAYS_SCROLL = range(3)

    _android_class = "android.widget.AbsListView"
    _default_style = "absListViewStyle"
    _scroll_container = _focusable = _clickable = True
    _choice_mode = _transcript_mode = 0
    _checked: frozenset[int] = frozenset()
    _scroll_listener: Any = None
    _scroll_state = _IDLE
    _touched = -1  # the position under a finger that has not yet moved or been held
    _last_y = 0
    _tracker: VelocityTracker | None = None
    _flinger: OverScroller | None = None
    _flung_y = 0

    def set_adapter(self, adapter: Any) -> None:
        self._checked = frozenset()
        self._take_adapter(adapter)

    def _data_changed(self, count: int) -> None:
        was_at_end = bool(self._children) and not self.can_scroll_list(1)
        if self._transcript_mode == self.TRANSCRIPT_MODE_ALWAYS_SCROLL or (self._transcript_mode and was_at_end):
            self._wanted = (count - 1, 0)
        super()._data_changed(count)

    def invalidate_views(self) -> None:
        self._data_changed(self._item_count)

    def set_stack_from_bottom(self, stacks: bool) -> None:
        self._stacks_from_bottom = stacks
        self.request_layout()

    def is_stack_from_bottom(self) -> bool:
        return self._stacks_from_bottom

    def set_transcript_mode(self, mode: int) -> None:
        self._transcript_mode = mode

    def get_list_padding_left(self) -> int:
        return self._padding[0]

    def get_list_padding_top(self) -> int:
        return self._padding[1]

    def get_list_padding_right(self) -> int:
        return self._padding[2]

    def get_list_padding_bottom(self) -> int:
        return self._padding[3]

    # A selector shows only while a finger is down.
    get_selector, set_selector = stored("selector")

    @java("setSelector(int)")
    def _set_selector_resource(self, resource: int) -> None:
        self.set_selector(self._context.get_drawable(resource))

    is_text_filter_enabled, set_text_filter_enabled = stored("text_filter", False)  # there is no keyboard to type on
    set_draw_selector_on_top = ignored("the selector is not drawn")
    set_cache_color_hint = set_scrolling_cache_enabled = ignored("there is no drawing cache")
    set_smooth_scrollbar_enabled = set_fast_scroll_enabled = ignored("no scroll bar is drawn")

    # Choice

    def set_choice_mode(self, mode: int) -> None:
        self._choice_mode = mode

    def get_choice_mode(self) -> int:
        return self._choice_mode

    def is_item_checked(self, position: int) -> bool:
        return position in self._checked

    def set_item_checked(self, position: int, checked: bool) -> None:
        if self._choice_mode == self.CHOICE_MODE_NONE:
            return
        others = frozenset() if checked and self._choice_mode == self.CHOICE_MODE_SINGLE else self._checked
        self._checked = others | {position} if checked else others - {position}
        for shown, view in enumerate(self._children, self._first_position):
            self._dress(view, shown)

    def clear_choices(self) -> None:
        self._checked = frozenset()

    def get_checked_item_count(self) -> int:
        return len(self._checked)

    def get_checked_item_position(self) -> int:
        return min(self._checked, default=-1) if self._choice_mode == self.CHOICE_MODE_SINGLE else -1

    def get_checked_item_positions(self) -> Any:
        positions = SparseBooleanArray()
        for position in sorted(self._checked):
            positions.put(position, True)
        return positions if self._choice_mode else None

    def _dress(self, view: Any, position: int) -> None:
        if self._choice_mode:
            (view.set_checked if hasattr(view, "set_checked") else view.set_activated)(position in self._checked)

    def perform_item_click(self, view: Any, position: int, item_id: int) -> bool:
        self.set_item_checked(position, self._choice_mode == self.CHOICE_MODE_SINGLE or position not in self._checked)
        return super().perform_item_click(view, position, item_id) or bool(self._choice_mode)

    # Scrolling

    def set_on_scroll_listener(self, listener: Any) -> None:
        """An object with on_scroll and on_scroll_state_changed."""
        self._scroll_listener = listener
        self._tell_scroll()

    def _tell_scroll(self) -> None:
        if self._scroll_listener is not None:
            self._scroll_listener.on_scroll(self, self._first_position, len(self._children), self._item_count)

    def _enter_state(self, state: int) -> None:
        if state != self._scroll_state:
            self._scroll_state = state
            if self._scroll_listener is not None:
                self._scroll_listener.on_scroll_state_changed(self, state)

    def layout_children(self) -> None:
        super().layout_children()
        self._tell_scroll()

    def set_selection(self, position: int) -> None:
        self.set_selection_from_top(position, 0)

    def set_selection_from_top(self, position: int, distance: int) -> None:
        """In touch mode it only scrolls."""
        if self._adapter is not None and position >= 0:
            self._wanted = (position, distance)
            self.request_layout()

    def smooth_scroll_to_position(self, position: int, bound: int = 0) -> None:
        """It goes there at the next frame, without the glide."""
        if position <= self._first_position:
            self.set_selection(position)
        elif position >= self.get_last_visible_position() and self._children:
            top, bottom = self._edges()
            self.set_selection_from_top(position, bottom - top - self._children[-1].get_height())

    def scroll_list_by(self, distance: int) -> None:
        self._scroll(-distance)

    def _scroll(self, distance: int) -> int:
        if moved := self._move_rows(distance):
            self._tell_scroll()
        return moved

    def can_scroll_list(self, direction: int) -> bool:
        if not self._children:
            return False
        top, bottom = self._edges()
        if direction > 0:
            return not self._shows_last() or self._children[-1]._bottom > bottom
        return self._first_position > 0 or self._children[0]._top < top

    def can_scroll_vertically(self, direction: int) -> bool:
        return self.can_scroll_list(direction)

    def fling(self, velocity: int) -> None:
        self._flinger, self._flung_y = OverScroller(self._context), 0
        self._flinger.fling(0, 0, 0, int(velocity), 0, 0, -_FAR, _FAR)
        self._enter_state(_FLING)
        self.post_on_animation(self._glide)

    def _glide(self) -> None:
        if (flinger := self._flinger) is None:
            return
        goes_on = flinger.compute_scroll_offset()
        distance, self._flung_y = self._flung_y - flinger.get_curr_y(), flinger.get_curr_y()
        if self._scroll(distance) == 0 != distance or not goes_on:
            self._flinger = None
            self._enter_state(_IDLE)
        else:
            self.post_on_animation(self._glide)

    # Touch

    def should_delay_child_pressed_state(self) -> bool:
        return True

    def point_to_position(self, x: int, y: int) -> int:
        for position, view in enumerate(self._children, self._first_position):
            if Rect(view._left, view._top, view._right, view._bottom).contains(x, y):
                return position
        return self.INVALID_POSITION

    def _follow(self, event: MotionEvent) -> None:
        """Starts a drag once the finger has gone far enough."""
        y = int(event.get_y())
        if event.get_action_masked() == MotionEvent.ACTION_DOWN:
            self._tracker, self._last_y = VelocityTracker.obtain(), y
            # A touch that stops a fling presses nothing.
            self._touched = self.point_to_position(int(event.get_x()), y) if self._flinger is None else -1
            self._enter_state(_IDLE if self._flinger is None else _TOUCH_SCROLL)
            self._flinger = None
        elif event.get_action_masked() == MotionEvent.ACTION_MOVE and self._scroll_state != _TOUCH_SCROLL:
            slop = ViewConfiguration(self._density).get_scaled_touch_slop()
            if abs(y - self._last_y) > slop:
                self._last_y += slop if y > self._last_y else -slop
                self._touched = -1
                self._enter_state(_TOUCH_SCROLL)
                if self._group is not None:
                    self._group.request_disallow_intercept_touch_event(True)
        if self._tracker is not None:
            self._tracker.add_movement(event)

    def on_intercept_touch_event(self, event: MotionEvent) -> bool:
        self._follow(event)
        return self._scroll_state == _TOUCH_SCROLL

    def on_touch_event(self, event: MotionEvent) -> bool:
        action = event.get_action_masked()
        if not self.is_enabled():
            return True
        if action != MotionEvent.ACTION_DOWN:  # which on_intercept_touch_event has seen
            self._follow(event)
        if action == MotionEvent.ACTION_DOWN and self.is_long_clickable():
            self.post_delayed(self._hold, ViewConfiguration.get_long_press_timeout())
        elif action == MotionEvent.ACTION_MOVE and self._scroll_state == _TOUCH_SCROLL:
            self._scroll(int(event.get_y()) - self._last_y)
            self._last_y = int(event.get_y())
        elif action in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL):
            self.remove_callbacks(self._hold)
            self._lift(action == MotionEvent.ACTION_UP)
        return True

    def _pressed_item(self) -> tuple[Any, int, int] | None:
        """A row with a button or a check box in it does not click itself."""
        position, view = self._touched, self.get_child_at(self._touched - self._first_position)
        if position < 0 or view is None or self._is_stale or view.has_explicit_focusable():
            return None
        return (view, position, self._adapter.get_item_id(position)) if self._adapter.is_enabled(position) else None

    def _hold(self) -> None:
        item, listener = self._pressed_item(), self._on_item_long_click
        if item is not None and listener is not None and listener(self, *item):
            self._touched = -1

    def _lift(self, completes: bool) -> None:
        tracker, self._tracker = self._tracker, None
        if completes and (item := self._pressed_item()) is not None:
            self.post(lambda: self._is_stale or self.perform_item_click(*item))
        elif completes and self._scroll_state == _TOUCH_SCROLL and tracker is not None:
            limits = ViewConfiguration(self._density)
            tracker.compute_current_velocity(1000, limits.get_scaled_maximum_fling_velocity())
            if abs(velocity := tracker.get_y_velocity()) > limits.get_scaled_minimum_fling_velocity():
                self.fling(-int(velocity))
                return
        self._enter_state(_IDLE)

    def on_save_instance_state(self) -> Any:
        position, top = (self._first_position, self._children[0]._top - self._padding[1]) if self._children else (0, 0)
        position, top = self._wanted or (position, top)
        return self._saved_fields(position=position, top=top, checked=",".join(map(str, sorted(self._checked))))

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "position" in saved:
            self._wanted = (int(saved["position"]), int(saved["top"]))
            self._checked = frozenset(int(each) for each in saved["checked"].split(",") if each)
            self.request_layout()
