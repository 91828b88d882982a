"""NumberPicker: a wheel of three values."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.paint import Paint
from device.os.binding import Unsigned, ignored
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException
from device.view.gravity import Gravity
from device.view.measure_spec import exactly, resolve
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.widget.edit_text import EditText
from device.widget.linear_layout import LinearLayout

_WIDTH_DP, _HEIGHT_DP, _MIDDLE_DP = 64, 180, 48
_IDLE, _TOUCH_SCROLL = range(2)


class NumberPicker(LinearLayout):
    """A tap above or below the value steps it, and so does a drag. The wheel does not glide, and takes no typing."""

    _android_class = "android.widget.NumberPicker"
    _least = _most = _value = 0
    _prefers_wrap = True
    _labels: Sequence[str] | None = None
    _formatter: Callable[[int], str] | None = None
    _drag_y = 0.0
    _has_dragged = False

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        LinearLayout.__init__(self, context, attrs, *default_style)
        field = self._field = EditText(context)
        field.set_id("android:id/numberpicker_input")
        field.set_background(None)
        field.set_padding(0, 0, 0, 0)
        field.set_text_size(16)
        field.set_gravity(Gravity.CENTER)
        field.set_focusable(False)
        self.add_view_in_layout(field, 0, LinearLayout.LayoutParams(-1, -2))
        self.set_will_not_draw(False)
        self._relabel()

    _value_listener, set_on_value_changed_listener = stored("on_value_changed")
    _wheel_listener, set_on_scroll_listener = stored("on_wheel_scroll")
    set_on_long_press_update_interval = ignored("a long press steps once")

    def get_value(self) -> int:
        return self._value

    def set_value(self, value: int) -> None:
        """The listener is not told."""
        self._value = self._kept_in_range(value)
        self._relabel()

    def get_min_value(self) -> int:
        return self._least

    def set_min_value(self, least: int) -> None:
        if least < 0:
            raise IllegalArgumentException("minValue must be >= 0")
        self._least, self._value = least, max(least, self._value)
        self._relabel()

    def get_max_value(self) -> int:
        return self._most

    def set_max_value(self, most: int) -> None:
        if most < 0:
            raise IllegalArgumentException("maxValue must be >= 0")
        self._most, self._value = most, min(most, self._value)
        self._relabel()

    def get_wrap_selector_wheel(self) -> bool:
        """A wheel of three values or fewer never wraps."""
        return self._prefers_wrap and self._most - self._least >= 3

    def set_wrap_selector_wheel(self, wraps: bool) -> None:
        self._prefers_wrap = wraps
        self.invalidate()

    def get_displayed_values(self) -> Sequence[str] | None:
        return self._labels

    def set_displayed_values(self, labels: Sequence[str] | None) -> None:
        self._labels = labels
        self._relabel()

    def set_formatter(self, formatter: Callable[[int], str] | None) -> None:
        self._formatter = formatter
        self._relabel()

    def set_text_color(self, color: Unsigned) -> None:
        self._field.set_text_color(color)

    def get_text_color(self) -> int:
        return self._field.get_current_text_color()

    def set_text_size(self, pixels: float) -> None:
        self._field.set_text_size(0, pixels)

    def get_text_size(self) -> float:
        return self._field.get_text_size()

    def _kept_in_range(self, value: int) -> int:
        if not NumberPicker.get_wrap_selector_wheel(self):
            return min(max(value, self._least), self._most)
        # Android's remainder is by one less than the count of values.
        if value > self._most:
            return self._least + (value - self._most) % (self._most - self._least) - 1
        if value < self._least:
            return self._most - (self._least - value) % (self._most - self._least) + 1
        return value

    def _label(self, value: int) -> str:
        if not self._least <= value <= self._most:
            return ""
        if self._labels is None:
            return str(value) if self._formatter is None else self._formatter(value)
        if (index := value - self._least) >= len(self._labels):
            raise ArrayIndexOutOfBoundsException(f"length={len(self._labels)}; index={index}")
        return self._labels[index]

    def _relabel(self) -> None:
        self._field.set_text(self._label(self._value))
        self.invalidate()

    def _step(self, by: int) -> None:
        old, self._value = self._value, self._kept_in_range(self._value + by)
        self._relabel()
        if self._value != old and self._value_listener() is not None:
            self._value_listener()(self, old, self._value)

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        self._field.measure(0, 0)
        width = resolve(max(self._dp(_WIDTH_DP), self._field.get_measured_width()), width_spec, 0)
        self.set_measured_dimension(width, resolve(self._dp(_HEIGHT_DP), height_spec, 0))
        self._field.measure(exactly(self.get_measured_width()), exactly(self._dp(_MIDDLE_DP)))

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        y = (bottom - top - self._field.get_measured_height()) // 2
        self._field.layout(0, y, right - left, y + self._field.get_measured_height())

    def on_draw(self, canvas: Canvas) -> None:
        field, paint = self._field, Paint()
        paint.set_text_size(field.get_text_size())
        paint.set_text_align(Paint.Align.CENTER)
        paint.set_color(fade(field.get_current_text_color(), 0.4))
        for by, edge in ((-1, field._top), (1, field._bottom - self._dp(2))):
            canvas.fill_rect(0, edge, self.get_width(), edge + self._dp(2), self._palette().control)
            if (value := self._kept_in_range(self._value + by)) != self._value:
                baseline = field._top + field.get_baseline() + by * self.get_height() / 3
                canvas.draw_text(self._label(value), self.get_width() / 2, baseline, paint)

    def on_intercept_touch_event(self, event: MotionEvent) -> bool:
        return True

    def on_touch_event(self, event: MotionEvent) -> bool:
        if not self.is_enabled():
            return False
        action, y, notch = event.get_action_masked(), event.get_y(), max(1, self.get_height() // 3)
        if action == MotionEvent.ACTION_DOWN:
            self._drag_y, self._has_dragged = y, False
            self._parent.request_disallow_intercept_touch_event(True)
        elif action == MotionEvent.ACTION_MOVE:
            while abs(y - self._drag_y) > notch / 2:
                self._set_dragged(True)
                by = 1 if y < self._drag_y else -1
                self._drag_y -= by * notch
                self._step(by)
        elif action in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL):
            if action == MotionEvent.ACTION_UP and not self._has_dragged:
                self._step((y > self._field._bottom) - (y < self._field._top))
            self._set_dragged(False)
        return True

    def _set_dragged(self, has_dragged: bool) -> None:
        changes, self._has_dragged = has_dragged != self._has_dragged, has_dragged
        if changes and self._wheel_listener() is not None:
            self._wheel_listener()(self, _TOUCH_SCROLL if has_dragged else _IDLE)

    def dispatch_save_instance_state(self, container: Any) -> None:
        """Its field is not saved: every picker's has the same id."""
        self._save_own_state(container)

    def dispatch_restore_instance_state(self, container: Any) -> None:
        self._restore_own_state(container)
