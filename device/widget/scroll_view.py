"""Containers that scroll one child, by dragging, flinging or on request."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from device.graphics import affine
from device.graphics.geometry import Rect
from device.os.exceptions import IllegalStateException
from device.os.system_clock import SystemClock
from device.view.key_event import KeyEvent
from device.view.measure_spec import MODE_MASK, SIZE_MASK, child_spec, exactly
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.view import View
from device.view.view_configuration import TOUCH_SLOP_DP, ViewConfiguration
from device.widget.frame_layout import FrameLayout
from device.widget.scroller import INFLEXION, fling_of

SMOOTH_SCROLL_MS = 250
_VELOCITY_WINDOW_MS = 100


class _Glide(NamedTuple):
    start_ms: int
    duration_ms: int
    start: int
    distance: int


class _Scroller(FrameLayout):
    _axis = 1  # 0 scrolls sideways
    _scroll_container = True
    _focusable = True
    _descendant_focusability = FrameLayout.FOCUS_AFTER_DESCENDANTS
    _will_not_draw = False
    _fill_viewport = False
    _dragging = False
    _finger = 0
    _last = 0  # where the finger was when the content last followed it
    _samples: tuple[tuple[int, float], ...] = ()  # recent times and places of the finger
    _glide: _Glide | None = None
    _restored: int | None = None
    _to_reveal: View | None = None

    def should_delay_child_pressed_state(self) -> bool:
        return True

    def set_fill_viewport(self, fill: bool) -> None:
        self._fill_viewport = fill
        self.request_layout()

    def is_fill_viewport(self) -> bool:
        return self._fill_viewport

    is_smooth_scrolling_enabled, set_smooth_scrolling_enabled = stored(
        "scrolls_smoothly", True
    )  # only keys would differ

    def get_max_scroll_amount(self) -> int:
        return self._viewport() // 2

    def arrow_scroll(self, direction: int) -> bool:
        return self._scroll_toward(direction, self.get_max_scroll_amount())

    def _check_new_child(self, child: View, index: int) -> None:
        if self._children:
            raise IllegalStateException(f"{self._android_class.rpartition('.')[2]} can host only one direct child")
        super()._check_new_child(child, index)

    def _insets_of(self, child: View) -> tuple[int, int]:
        p, (left, top, right, bottom) = child._layout_params, self._padding
        return (left + right + p.left_margin + p.right_margin, top + bottom + p.top_margin + p.bottom_margin)

    def measure_child_with_margins(
        self, child: View, width_spec: int, width_used: int, height_spec: int, height_used: int
    ) -> None:
        """Along the scroll the child is as long as it likes, whatever its layout parameters say."""
        across, down = self._insets_of(child)
        params = child._layout_params
        specs = [
            child_spec(width_spec, across + width_used, params.width),
            child_spec(height_spec, down + height_used, params.height),
        ]
        specs[self._axis] &= SIZE_MASK
        child.measure(*specs)

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        super().on_measure(width_spec, height_spec)
        axis = self._axis
        if self._fill_viewport and self._children and (width_spec, height_spec)[axis] & MODE_MASK:
            child = self._children[0]
            insets, params = self._insets_of(child), child._layout_params
            room = (self._measured_width, self._measured_height)[axis] - insets[axis]
            if (child._measured_width, child._measured_height)[axis] < room:
                specs = [
                    child_spec(width_spec, insets[0], params.width),
                    child_spec(height_spec, insets[1], params.height),
                ]
                specs[axis] = exactly(room)
                child.measure(*specs)

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        super().on_layout(changed, left, top, right, bottom)
        restored, self._restored = self._restored, None
        reveal, self._to_reveal = self._to_reveal, None
        if reveal is not None and reveal is self.find_focus():
            self._reveal(reveal)
        self._move_to(self._offset() if restored is None else restored)

    def on_size_changed(self, width: int, height: int, old_width: int, old_height: int) -> None:
        """A focused field that was in sight stays in sight when the keyboard shrinks the window."""
        focused = self.find_focus()
        if focused is not None and focused is not self and self._laid_out:
            start, end = self._span_of(focused)
            if end >= self._offset() and start <= self._offset() + (old_width, old_height)[self._axis]:
                self._to_reveal = focused

    def _offset(self) -> int:
        return self._scroll_y if self._axis else self._scroll_x

    def _viewport(self) -> int:
        return (self.get_height() if self._axis else self.get_width()) - sum(self._padding[self._axis :: 2])

    def _range(self) -> int:
        if not self._children:
            return 0
        child = self._children[0]
        return max(0, (child.get_height() if self._axis else child.get_width()) - self._viewport())

    def _move_to(self, offset: int) -> None:
        self.scroll_to(offset, offset)

    def scroll_to(self, x: int, y: int) -> None:
        offset = max(0, min(int(y if self._axis else x), self._range()))
        super().scroll_to(*((0, offset) if self._axis else (offset, 0)))

    def _can_scroll(self, direction: int) -> bool:
        return self._offset() > 0 if direction < 0 else self._offset() < self._range()

    def can_scroll_vertically(self, direction: int) -> bool:
        return self._axis == 1 and self._can_scroll(direction)

    def can_scroll_horizontally(self, direction: int) -> bool:
        return self._axis == 0 and self._can_scroll(direction)

    def _start_glide(self, distance: int, duration_ms: int) -> None:
        self._glide = _Glide(SystemClock.uptime_millis(), max(1, duration_ms), self._offset(), distance)
        self.invalidate()

    def smooth_scroll_to(self, x: int, y: int) -> None:
        target = max(0, min(int(y if self._axis else x), self._range()))
        self._start_glide(target - self._offset(), SMOOTH_SCROLL_MS)

    def smooth_scroll_by(self, dx: int, dy: int) -> None:
        self.smooth_scroll_to(self._scroll_x + dx, self._scroll_y + dy)

    def full_scroll(self, direction: int) -> bool:
        return self._scroll_toward(direction, self._range())

    def page_scroll(self, direction: int) -> bool:
        return self._scroll_toward(direction, self._viewport())

    def _scroll_toward(self, direction: int, distance: int) -> bool:
        sign = 1 if direction in (self.FOCUS_DOWN, self.FOCUS_RIGHT) else -1
        if self._can_scroll(sign):
            self.smooth_scroll_by(sign * distance, sign * distance)
        return self._can_scroll(sign)

    def fling(self, velocity: float) -> None:
        """`velocity` is in pixels a second. The distance and the time are Android's; the curve is close to it."""
        if velocity:
            duration_ms, distance = fling_of(velocity, self._density, ViewConfiguration.get_scroll_friction())
            self._start_glide(int(distance), duration_ms)

    def compute_scroll(self) -> None:
        glide = self._glide
        if glide is not None:
            left = max(0, 1 - (SystemClock.uptime_millis() - glide.start_ms) / glide.duration_ms)
            self._move_to(glide.start + round(glide.distance * (1 - left ** (1 / INFLEXION))))
            if left and self._can_scroll(glide.distance):
                self.invalidate()
            else:
                self._glide = None

    def _place_of(self, event: MotionEvent) -> float:
        index = max(0, event.find_pointer_index(self._finger))
        return event.get_y(index) if self._axis else event.get_x(index)

    def _follow_finger(self, event: MotionEvent, index: int) -> None:
        self._finger = event.get_pointer_id(index)
        self._last, self._samples = int(self._place_of(event)), ()

    def _track(self, event: MotionEvent) -> None:
        action, now = event.get_action_masked(), event.get_event_time()
        if action == MotionEvent.ACTION_DOWN:
            self._follow_finger(event, 0)
        elif action == MotionEvent.ACTION_POINTER_UP and event.get_pointer_id(event.get_action_index()) == self._finger:
            self._follow_finger(event, 0 if event.get_action_index() else 1)
        recent = (sample for sample in self._samples if sample[0] >= now - _VELOCITY_WINDOW_MS)
        self._samples = (*recent, (now, self._place_of(event)))

    def _begin_drag(self) -> None:
        self._dragging, self._glide = True, None
        if self._group is not None:
            self._group.request_disallow_intercept_touch_event(True)

    def on_intercept_touch_event(self, event: MotionEvent) -> bool:
        self._track(event)
        action = event.get_action_masked()
        if action == MotionEvent.ACTION_DOWN:
            self._dragging = self._glide is not None  # a touch that stops a fling does not press what is under it
        elif action == MotionEvent.ACTION_MOVE and self._range():
            place = int(self._place_of(event))
            if abs(place - self._last) > self._dp(TOUCH_SLOP_DP):
                self._last = place
                self._begin_drag()
        return self._dragging

    def on_touch_event(self, event: MotionEvent) -> bool:
        self._track(event)
        action = event.get_action_masked()
        if action == MotionEvent.ACTION_DOWN:
            self._glide = None
            return bool(self._children)
        if action == MotionEvent.ACTION_MOVE:
            delta, slop = self._last - int(self._place_of(event)), self._dp(TOUCH_SLOP_DP)
            if not self._dragging and abs(delta) > slop:
                self._begin_drag()
                delta -= slop if delta > 0 else -slop
            if self._dragging:
                self._last = int(self._place_of(event))
                self._move_to(self._offset() + delta)
        elif action in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL):
            if self._dragging and action == MotionEvent.ACTION_UP:
                self._release_drag()
            self._dragging = False
        return True

    def _release_drag(self) -> None:
        (first_ms, first), (last_ms, last) = self._samples[0], self._samples[-1]
        velocity = (first - last) * 1000 / (last_ms - first_ms) if last_ms > first_ms else 0
        limits = ViewConfiguration(self._density)
        if abs(velocity) > limits.get_scaled_minimum_fling_velocity():
            self.fling(math.copysign(min(abs(velocity), limits.get_scaled_maximum_fling_velocity()), velocity))

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        if super().dispatch_key_event(event):
            return True
        keys = (
            (KeyEvent.KEYCODE_DPAD_UP, KeyEvent.KEYCODE_DPAD_DOWN)
            if self._axis
            else (KeyEvent.KEYCODE_DPAD_LEFT, KeyEvent.KEYCODE_DPAD_RIGHT)
        )
        if event.get_action() != KeyEvent.ACTION_DOWN or event.get_key_code() not in keys:
            return False
        ways = (self.FOCUS_UP, self.FOCUS_DOWN) if self._axis else (self.FOCUS_LEFT, self.FOCUS_RIGHT)
        direction = ways[keys.index(event.get_key_code())]
        following = (self.find_focus() or self).focus_search(direction)
        # A focusable view further on is left to the window's focus search, and is scrolled to once it has focus.
        return following not in self.walk() and self._scroll_toward(direction, self._viewport() // 2)

    def _span_of(self, view: View) -> tuple[int, int]:
        """Where a descendant starts and ends in the scrolled content."""
        to_self = affine.invert(self._to_screen()) or affine.IDENTITY
        box = view._screen_box(affine.multiply(to_self, view._to_screen()))
        return box[self._axis] + self._offset(), box[self._axis + 2] + self._offset()

    def _show_span(self, start: int, end: int) -> bool:
        """Scrolls the least that shows the span, or that fills the viewport with it."""
        before = self._offset()
        align_start = start - self._padding[self._axis]
        low, high = sorted((align_start, align_start + end - start - self._viewport()))
        self._move_to(max(low, min(before, high)))
        return self._offset() != before

    def _reveal(self, view: View) -> None:
        self._show_span(*self._span_of(view))

    def request_child_focus(self, child: View, focused: View) -> None:
        if self._layout_requested or not self._laid_out:
            self._to_reveal = focused
        else:
            self._reveal(focused)

    def request_child_rectangle_on_screen(self, child: View, rect: Rect, immediate: bool) -> bool:
        rect.offset(child._left - child._scroll_x, child._top - child._scroll_y)
        return self._show_span(*tuple(rect)[self._axis :: 2])

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(scroll=self._offset() if self._restored is None else self._restored)

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "scroll" in saved:
            self._restored = saved["scroll"]
            self.request_layout()


class ScrollView(_Scroller):
    """Scrolls its one child up and down."""

    _android_class = "android.widget.ScrollView"
    _default_style = "scrollViewStyle"


class HorizontalScrollView(_Scroller):
    """Scrolls its one child sideways."""

    _android_class = "android.widget.HorizontalScrollView"
    _default_style = "horizontalScrollViewStyle"
    _axis = 0
    _scroll_container = False  # scrolling sideways is no reason to resize the window for a keyboard
