"""The classes that turn touches into gestures."""

from __future__ import annotations

import math
from typing import Any

from device.graphics.geometry import Rect
from device.os import Handler
from device.os.binding import java
from device.os.exceptions import NullPointerException
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.velocity_tracker import VelocityTracker
from device.view.view_configuration import LONG_PRESS_TIMEOUT_MS, TAP_TIMEOUT_MS, ViewConfiguration

_DOUBLE_TAP_MS = range(40, ViewConfiguration.get_double_tap_timeout() + 1)
_DOWN, _UP, _MOVE, _CANCEL = range(4)


def _fingers(event: MotionEvent) -> list[tuple[float, float]]:
    """Those that stay down."""
    lifted = event.get_action_index() if event.get_action_masked() == MotionEvent.ACTION_POINTER_UP else -1
    return [(event.get_x(index), event.get_y(index)) for index in range(event.get_pointer_count()) if index != lifted]


def _centre(points: list[tuple[float, float]]) -> tuple[float, float]:
    return sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)


class GestureDetector:
    """Tells a listener of taps, double taps, long presses, scrolls and flings."""

    class SimpleOnGestureListener:
        """Takes no gesture, for a subclass to override those that it wants."""

        def on_show_press(self, event: MotionEvent) -> None: ...
        def on_long_press(self, event: MotionEvent) -> None: ...

        def on_down(self, event: MotionEvent) -> bool:
            return False

        def on_scroll(self, down: MotionEvent, event: MotionEvent, x: float, y: float) -> bool:
            return False

        on_single_tap_up = on_single_tap_confirmed = on_double_tap = on_double_tap_event = on_context_click = on_down
        on_fling = on_scroll

    _down: MotionEvent | None = None
    _last_up: MotionEvent | None = None
    _long_press_enabled = True
    _is_down = _stayed = _in_long_press = _in_double_tap = _awaits_second_tap = _confirms_on_up = False
    _down_place = _last_place = (0.0, 0.0)

    def __init__(self, context: Any, listener: Any, handler: Handler | None = None, unused: bool = False) -> None:
        if listener is None:
            raise NullPointerException("OnGestureListener must not be null")
        self._limits = ViewConfiguration(1) if context is None else ViewConfiguration.get(context)
        self._listener = listener
        self._double_tap_listener: Any = listener if hasattr(listener, "on_double_tap") else None
        self._handler = Handler() if handler is None else Handler(handler.get_looper())
        self._tracker = VelocityTracker()

    @java("<init>(OnGestureListener)", "<init>(OnGestureListener,Handler)")
    def _init_without_context(self, listener: Any, handler: Handler | None = None) -> None:
        GestureDetector.__init__(self, None, listener, handler)

    def set_on_double_tap_listener(self, listener: Any) -> None:
        self._double_tap_listener = listener

    def set_is_longpress_enabled(self, enabled: bool) -> None:
        self._long_press_enabled = enabled

    def is_longpress_enabled(self) -> bool:
        return self._long_press_enabled

    def on_touch_event(self, event: MotionEvent) -> bool:
        action, place = event.get_action_masked(), _centre(_fingers(event))
        self._tracker.add_movement(event)
        if action == _DOWN:
            self._down_place = self._last_place = place
            return self._on_down(event)
        if action == _MOVE:
            return self._on_move(event, place)
        if action == _UP:
            return self._on_up(event)
        self._down_place = self._last_place = place
        if action != MotionEvent.ACTION_POINTER_UP:
            self._forget_taps()
            self._in_long_press = self._in_double_tap = False
            self._is_down &= action != _CANCEL
        return False

    def _forget_taps(self) -> None:
        self._handler.remove_callbacks_and_messages(None)
        self._stayed = self._awaits_second_tap = self._confirms_on_up = False

    def _is_second_tap(self, event: MotionEvent) -> bool:
        first, up = self._down, self._last_up
        if not (self._awaits_second_tap and self._stayed) or first is None or up is None:
            return False
        near = math.dist(_fingers(first)[0], self._down_place) < self._limits.get_scaled_double_tap_slop()
        return near and event.get_event_time() - up.get_event_time() in _DOUBLE_TAP_MS

    def _on_down(self, event: MotionEvent) -> bool:
        listener, handled = self._double_tap_listener, False
        self._in_double_tap = listener is not None and self._is_second_tap(event)
        self._forget_taps()
        if self._in_double_tap:
            handled = bool(listener.on_double_tap(self._down)) | bool(listener.on_double_tap_event(event))
        elif listener is not None:
            self._awaits_second_tap = True
            self._handler.post_delayed(self._on_no_second_tap, _DOUBLE_TAP_MS[-1])
        self._down, self._is_down, self._stayed, self._in_long_press = MotionEvent.obtain(event), True, True, False
        if self._long_press_enabled:
            self._handler.post_delayed(self._on_long_press, LONG_PRESS_TIMEOUT_MS)
        self._handler.post_delayed(self._on_show_press, TAP_TIMEOUT_MS)
        return bool(self._listener.on_down(event)) or handled

    def _on_show_press(self) -> None:
        self._listener.on_show_press(self._down)

    def _on_long_press(self) -> None:
        self._forget_taps()
        self._in_long_press = True
        self._listener.on_long_press(self._down)

    def _on_no_second_tap(self) -> None:
        self._awaits_second_tap, self._confirms_on_up = False, self._is_down
        if not self._is_down and self._double_tap_listener is not None:
            self._double_tap_listener.on_single_tap_confirmed(self._down)

    def _on_move(self, event: MotionEvent, place: tuple[float, float]) -> bool:
        if self._in_long_press:
            return False
        if self._in_double_tap:
            return bool(self._double_tap_listener.on_double_tap_event(event))
        x, y = self._last_place[0] - place[0], self._last_place[1] - place[1]
        if self._stayed:
            if math.dist(place, self._down_place) <= self._limits.get_scaled_touch_slop():
                return False
            self._forget_taps()
        elif abs(x) < 1 and abs(y) < 1:
            return False
        self._last_place = place
        return bool(self._listener.on_scroll(self._down, event, x, y))

    def _on_up(self, event: MotionEvent) -> bool:
        self._is_down, self._last_up, handled = False, MotionEvent.obtain(event), False
        self._handler.remove_callbacks(self._on_show_press)
        self._handler.remove_callbacks(self._on_long_press)
        if self._in_double_tap:
            handled = self._double_tap_listener.on_double_tap_event(event)
        elif self._stayed:
            handled = self._listener.on_single_tap_up(event)
            if self._confirms_on_up:
                self._double_tap_listener.on_single_tap_confirmed(event)
        elif not self._in_long_press:
            self._tracker.compute_current_velocity(1000, self._limits.get_scaled_maximum_fling_velocity())
            x, y = self._tracker._of(event.get_pointer_id(0))
            if max(abs(x), abs(y)) > self._limits.get_scaled_minimum_fling_velocity():
                handled = self._listener.on_fling(self._down, event, x, y)
        self._in_double_tap = self._in_long_press = self._confirms_on_up = False
        return bool(handled)


class ScaleGestureDetector:
    """Tells a listener how far two or more fingers have spread. A double tap and drag does not scale."""

    class SimpleOnScaleGestureListener:
        """Follows every gesture and takes no step of it, for a subclass to override."""

        def on_scale(self, detector: ScaleGestureDetector) -> bool:
            return False

        def on_scale_begin(self, detector: ScaleGestureDetector) -> bool:
            return True

        def on_scale_end(self, detector: ScaleGestureDetector) -> None: ...

    _in_progress = False
    _focus = _span = _previous_span = (0.0, 0.0)
    _first_span = 0.0
    _time_ms = _previous_time_ms = 0
    is_quick_scale_enabled, set_quick_scale_enabled = stored("quick_scale", True)
    is_stylus_scale_enabled, set_stylus_scale_enabled = stored("stylus_scale", True)  # there is no stylus

    def __init__(self, context: Any, listener: Any, handler: Handler | None = None) -> None:
        self._limits, self._listener = ViewConfiguration.get(context), listener

    def on_touch_event(self, event: MotionEvent) -> bool:
        action, fingers = event.get_action_masked(), _fingers(event)
        self._time_ms, (x, y) = event.get_event_time(), _centre(fingers)
        span = _centre([(2 * abs(own_x - x), 2 * abs(own_y - y)) for own_x, own_y in fingers])
        wide = math.hypot(*span) >= self._limits.get_scaled_minimum_scaling_span()
        interrupted = self._in_progress and (action != _MOVE or not wide)
        if interrupted:
            self._listener.on_scale_end(self)
            self._in_progress = False
        if action in (_UP, _CANCEL):
            return True
        self._focus, self._span = (x, y), span
        if action != _MOVE or interrupted:
            self._first_span = math.hypot(*span)
        moved = abs(math.hypot(*span) - self._first_span) > 2 * self._limits.get_scaled_touch_slop()
        if not self._in_progress:
            self._previous_span, self._previous_time_ms = span, self._time_ms
            self._in_progress = wide and (interrupted or moved) and bool(self._listener.on_scale_begin(self))
        if action == _MOVE and self._in_progress and self._listener.on_scale(self):
            self._previous_span, self._previous_time_ms = span, self._time_ms
        return True

    def is_in_progress(self) -> bool:
        return self._in_progress

    def get_scale_factor(self) -> float:
        return self.get_current_span() / previous if (previous := self.get_previous_span()) else 1.0

    def get_current_span(self) -> float:
        return math.hypot(*self._span)

    def get_previous_span(self) -> float:
        return math.hypot(*self._previous_span)

    def get_event_time(self) -> int:
        return self._time_ms

    def get_time_delta(self) -> int:
        return self._time_ms - self._previous_time_ms

    def get_focus_x(self) -> float:
        return self._focus[0]

    def get_focus_y(self) -> float:
        return self._focus[1]

    def get_current_span_x(self) -> float:
        return self._span[0]

    def get_current_span_y(self) -> float:
        return self._span[1]

    def get_previous_span_x(self) -> float:
        return self._previous_span[0]

    def get_previous_span_y(self) -> float:
        return self._previous_span[1]


class TouchDelegate:
    """Set on an ancestor, it sends `view` the touches that begin within `bounds`."""

    _targeted = False

    def __init__(self, bounds: Rect, view: Any) -> None:
        self._bounds, self._view = bounds, view

    def on_touch_event(self, event: MotionEvent) -> bool:
        x, y, action = int(event.get_x()), int(event.get_y()), event.get_action_masked()
        if action == _DOWN:
            self._targeted = self._bounds.contains(x, y)
        if not self._targeted:
            return False
        self._targeted = action != _CANCEL
        slop, near = ViewConfiguration.get(self._view.get_context()).get_scaled_touch_slop(), Rect(self._bounds)
        near.inset(-slop, -slop)
        inside = (self._view.get_width() // 2, self._view.get_height() // 2)
        event.set_location(*(inside if near.contains(x, y) else (-2 * slop, -2 * slop)))
        return bool(self._view.dispatch_touch_event(event))
