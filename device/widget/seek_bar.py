"""SeekBar."""

from __future__ import annotations

from typing import Any

from device.content.res.color_state_list import ColorStateList
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.view.key_event import KeyEvent
from device.view.measure_spec import resolve
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.view_configuration import TOUCH_SLOP_DP
from device.widget import bar_drawables
from device.widget.progress_bar import ProgressBar
from device.widget.tinted import Tinted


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
    _track_dp = 2
    _thumb = Tinted()
    _thumb_offset = _key_step = 0

    def _apply_default_style(self) -> None:
        self._padding = (self._dp(16), 0, self._dp(16), 0)
        self._minimum_height = self._dp(18)

    def set_on_seek_bar_change_listener(self, listener: Any) -> None:
        """listener(bar, progress, from_user), or an object with the methods of OnSeekBarChangeListener."""
        self._seek_listener = listener

    def set_thumb(self, thumb: Drawable | None) -> None:
        self._thumb = self._thumb.holding(self, ColorDrawable(0) if thumb is None else thumb)
        self._thumb_offset = 0 if thumb is None else thumb.get_intrinsic_width() // 2
        self.request_layout()

    def get_thumb(self) -> Drawable | None:
        if self._thumb.drawable is None:
            SeekBar.set_thumb(self, bar_drawables.thumb(self._palette().accent, self._dp(12)))
        return self._thumb.drawable

    def set_thumb_offset(self, offset: int) -> None:
        self._thumb_offset = offset
        self.invalidate()

    def get_thumb_offset(self) -> int:
        return self._thumb_offset

    def set_thumb_tint_list(self, tint: ColorStateList | None) -> None:
        self._thumb = self._thumb.with_tint(self, tint)

    def get_thumb_tint_list(self) -> ColorStateList | None:
        return self._thumb.tint

    def set_thumb_tint_mode(self, mode: Any) -> None:
        self._thumb = self._thumb.with_mode(self, mode)

    get_split_track, set_split_track = stored("splits_track", True)  # the track always runs on under the thumb

    def set_key_progress_increment(self, step: int) -> None:
        self._key_step = abs(step)

    def get_key_progress_increment(self) -> int:
        return self._key_step or max(1, round((self._max - self._min) / 20))

    def _own_drawables(self) -> list[Drawable]:
        return super()._own_drawables() + self._thumb.drawables()

    def get_suggested_minimum_height(self) -> int:
        return max((self._dp(18), *(each.get_intrinsic_height() for each in self._thumb.drawables())))

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        super().on_measure(width_spec, height_spec)
        if self._thumb.drawable is not None or not self._minimum_height:
            least = self.get_suggested_minimum_height() + self._padding[1] + self._padding[3]
            self.set_measured_dimension(self._measured_width, resolve(max(least, self._measured_height), height_spec))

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
        step = self.get_key_progress_increment()
        moved = self.is_enabled() and self._move_to(self._progress + way * step, True)
        return moved or super().on_key_down(key_code, event)

    def on_draw(self, canvas: Canvas) -> None:
        if not self._draw_own(canvas, self._max_height):
            self._draw_track(canvas, self._dp(self._track_dp))
        x, y = self._x_of(self._progress), (self._padding[1] + self.get_height() - self._padding[3]) / 2
        if (thumb := self._thumb.drawable) is None:
            radius = self._dp(9 if self._dragging else 6)
            color = self._color() if self._thumb.tint is None else self._thumb.tint.get_color_for_state(self._state)
            canvas.fill_rect(x - radius, y - radius, x + radius, y + radius, color, radius)
            return
        width, height = thumb.get_intrinsic_width(), thumb.get_intrinsic_height()
        share = (self._progress - self._min) / max(1, self._max - self._min)
        left, top = round(x - self._thumb_offset + (2 * self._thumb_offset - width) * share), round(y - height / 2)
        thumb.set_bounds(left, top, left + width, top + height)
        thumb.draw(canvas)
