"""Progress indicators, and the slider that is built on one."""

from __future__ import annotations

from typing import Any

from device.content.res.color_state_list import ColorStateList
from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.paint import Paint
from device.view.key_event import KeyEvent
from device.view.measure_spec import resolve
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.view_configuration import TOUCH_SLOP_DP


class ProgressBar(View):
    """A spinner, or a bar when made with the style "progressBarStyleHorizontal" or `horizontal=True`.

    An indeterminate one is drawn still, so that the device can settle.
    """

    _android_class = "android.widget.ProgressBar"
    _default_style = "progressBarStyle"
    _horizontal = False
    _indeterminate = True
    _min = _progress = _secondary_progress = 0
    _max = 100
    _progress_tint: ColorStateList | None = None

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any, horizontal: bool = False) -> None:
        if horizontal or any("Horizontal" in str(style) for style in default_style):
            self._set_indeterminate_only(False)
        super().__init__(context, attrs, *default_style)

    def _set_indeterminate_only(self, only: bool) -> None:
        self._horizontal, self._indeterminate = not only, only

    def set_indeterminate(self, indeterminate: bool) -> None:
        """A spinner is always indeterminate, as on Android."""
        if self._horizontal and indeterminate != self._indeterminate:
            self._indeterminate = indeterminate
            self.post_invalidate()

    def is_indeterminate(self) -> bool:
        return self._indeterminate

    def set_max(self, maximum: int) -> None:
        self._max = max(self._min, int(maximum))
        self._move_to(self._progress, False)
        self.post_invalidate()

    def get_max(self) -> int:
        return self._max

    def set_min(self, minimum: int) -> None:
        self._min = min(self._max, int(minimum))
        self._move_to(self._progress, False)
        self.post_invalidate()

    def get_min(self) -> int:
        return self._min

    def set_progress(self, progress: int, animate: bool = False) -> None:
        """Safe on any thread, as on Android."""
        if not self._indeterminate:
            self._move_to(progress, False)

    def get_progress(self) -> int:
        return 0 if self._indeterminate else self._progress

    def increment_progress_by(self, amount: int) -> None:
        self.set_progress(self._progress + amount)

    def set_secondary_progress(self, progress: int) -> None:
        self._secondary_progress = max(self._min, min(int(progress), self._max))
        self.post_invalidate()

    def get_secondary_progress(self) -> int:
        return self._secondary_progress

    def set_progress_tint_list(self, tint: ColorStateList | None) -> None:
        self._progress_tint = tint
        self.invalidate()

    set_indeterminate_tint_list = set_progress_tint_list

    def _move_to(self, progress: int, from_user: bool) -> bool:
        progress = max(self._min, min(int(progress), self._max))
        changed, self._progress = progress != self._progress, progress
        if changed:
            self._stale = True
            self.post_invalidate()
        return changed

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(progress=self._progress, secondary=self._secondary_progress)

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "progress" in saved:
            self.set_progress(saved["progress"])
            self.set_secondary_progress(saved["secondary"])

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._padding
        width = self._minimum_width or self._dp(48)
        height = self._minimum_height or self._dp(16 if self._horizontal else 48)
        self.set_measured_dimension(
            resolve(width + left + right, width_spec), resolve(height + top + bottom, height_spec)
        )

    def _color(self) -> int:
        if self._progress_tint is not None:
            return self._progress_tint.get_color_for_state(self._state)
        return self._palette().accent if self.is_enabled() else fade(self._palette().control, 0.5)

    def _x_of(self, progress: int) -> float:
        left, _, right, _ = self._padding
        return left + (self.get_width() - left - right) * max(0, progress - self._min) / max(1, self._max - self._min)

    def _draw_track(self, canvas: Canvas, thickness: float) -> None:
        left, top, right, bottom = self._padding
        y, end = (top + self.get_height() - bottom - thickness) / 2, self.get_width() - right
        canvas.fill_rect(left, y, end, y + thickness, fade(self._palette().control, 0.4))
        if self._indeterminate:
            canvas.fill_rect(left + (end - left) * 0.2, y, left + (end - left) * 0.6, y + thickness, self._color())
        else:
            canvas.fill_rect(left, y, self._x_of(self._secondary_progress), y + thickness, fade(self._color(), 0.3))
            canvas.fill_rect(left, y, self._x_of(self._progress), y + thickness, self._color())

    def on_draw(self, canvas: Canvas) -> None:
        if self._horizontal:
            self._draw_track(canvas, self._dp(4))
            return
        left, top, right, bottom = self._padding
        size = min(self.get_width() - left - right, self.get_height() - top - bottom)
        x, y, radius = (left + self.get_width() - right) / 2, (top + self.get_height() - bottom) / 2, size * 0.4
        paint = Paint()
        paint.set_color(self._color())
        paint.set_style(Paint.Style.STROKE)
        paint.set_stroke_width(size / 12)
        canvas.draw_arc(x - radius, y - radius, x + radius, y + radius, -90, 270, False, paint)


class SeekBar(ProgressBar):
    """A progress bar whose thumb can be dragged, or moved with the arrow keys."""

    _android_class = "android.widget.SeekBar"
    _default_style = "seekBarStyle"
    _horizontal = True
    _indeterminate = False
    _focusable = True
    _seek_listener: Any = None
    _down_x = 0.0
    _dragging = False

    def _apply_default_style(self) -> None:
        self._padding = (self._dp(16), 0, self._dp(16), 0)
        self._minimum_height = self._dp(18)

    def set_on_seek_bar_change_listener(self, listener: Any) -> None:
        """listener(bar, progress, from_user), or an object with the methods of OnSeekBarChangeListener."""
        self._seek_listener = listener

    def _tell(self, method: str, *args: Any) -> None:
        if hasattr(self._seek_listener, method):
            getattr(self._seek_listener, method)(self, *args)
        elif args and callable(self._seek_listener):
            self._seek_listener(self, *args)

    def _move_to(self, progress: int, from_user: bool) -> bool:
        changed = super()._move_to(progress, from_user)
        if changed:
            self._tell("on_progress_changed", self._progress, from_user)
        return changed

    def on_touch_event(self, event: MotionEvent) -> bool:
        if not self.is_enabled():
            return False
        action, x = event.get_action(), event.get_x()
        if action == MotionEvent.ACTION_DOWN:
            self._down_x = x
        if action != MotionEvent.ACTION_CANCEL:
            # Inside a scrolling container the gesture is left to it until the finger has clearly gone sideways.
            sure = action == MotionEvent.ACTION_UP or abs(x - self._down_x) > self._dp(TOUCH_SLOP_DP)
            if not self._dragging and (sure or not self._in_scrolling_container()):
                self._set_dragging(True)
            if self._dragging:
                start, end = self._x_of(self._min), self._x_of(self._max)
                self._move_to(int(self._min + (x - start) / max(1, end - start) * (self._max - self._min) + 0.5), True)
        if self._dragging and action in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL):
            self._set_dragging(False)
        return True

    def _set_dragging(self, dragging: bool) -> None:
        self._dragging = dragging
        self.set_pressed(dragging)
        self.invalidate()
        if dragging and self._group is not None:
            self._group.request_disallow_intercept_touch_event(True)
        self._tell("on_start_tracking_touch" if dragging else "on_stop_tracking_touch")

    def on_key_down(self, key_code: int, event: KeyEvent) -> bool:
        way = {KeyEvent.KEYCODE_DPAD_LEFT: -1, KeyEvent.KEYCODE_DPAD_RIGHT: 1}.get(key_code, 0)
        step = max(1, round((self._max - self._min) / 20))
        moved = self.is_enabled() and self._move_to(self._progress + way * step, True)
        return moved or super().on_key_down(key_code, event)

    def on_draw(self, canvas: Canvas) -> None:
        self._draw_track(canvas, self._dp(2))
        x, y = self._x_of(self._progress), (self._padding[1] + self.get_height() - self._padding[3]) / 2
        radius = self._dp(9 if self._dragging else 6)
        canvas.fill_rect(x - radius, y - radius, x + radius, y + radius, self._color(), radius)
