"""android.widget.RatingBar."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import Paint
from device.graphics.path import Path
from device.view import xml_rules
from device.view.key_event import KeyEvent
from device.view.measure_spec import resolve
from device.view.motion_event import MotionEvent
from device.widget import bar_drawables
from device.widget.progress_bar import ProgressBar
from device.widget.xml_readers import DRAWABLE, FLAG, NUMBER, WHOLE, _setters


class _Stars(Drawable):
    def __init__(self, bar: RatingBar, color: int) -> None:
        self._bar, self._color = bar, color

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        path, paint, step = Path(), Paint(), (right - left) / self._bar._stars
        for star in range(self._bar._stars):
            for corner in range(10):
                radius, angle = min(step, bottom - top) * (0.44, 0.2)[corner % 2], corner * math.pi / 5
                x, y = (
                    left + (star + 0.5) * step + radius * math.sin(angle),
                    (top + bottom) / 2 - radius * math.cos(angle),
                )
                (path.line_to if corner else path.move_to)(x, y)
            path.close()
        paint.set_color(self._paint_color(self._color))
        canvas.draw_path(path, paint)


class _Row(Drawable):
    """An app's own drawable is one star, which is drawn once for each."""

    def __init__(self, bar: RatingBar, star: Drawable) -> None:
        self._bar, self._star = bar, star

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        step = (right - left) // self._bar._stars
        for index in range(self._bar._stars):
            self._star.set_bounds(left + index * step, top, left + (index + 1) * step, bottom)
            self._star.draw(canvas)


class RatingBar(ProgressBar):
    """A row of stars, which a touch sets in steps."""

    _android_class = "android.widget.RatingBar"
    _default_style = "ratingBarStyle"
    _horizontal = True
    _indeterminate = _is_indicator = False
    _stars, _max = 5, 10
    _star_width = _progress_at_down = 0
    _rating_listener: Callable[[Any, float, bool], Any] | None = None

    def _usual_bar(self) -> Drawable | None:
        palette = self._palette()
        colors = (fade(palette.control, 0.4), 0, palette.accent)
        return bar_drawables.layered(*(_Stars(self, color) for color in colors))

    def _set_stars_drawable(self, drawable: Any) -> None:
        layers = (bar_drawables.BACKGROUND, bar_drawables.SECONDARY, bar_drawables.PROGRESS)
        stars = [bar_drawables.layer_of(drawable, layer) for layer in layers]
        self._star_width = max(0, drawable.get_intrinsic_width()) if drawable is not None else 0
        rows = (_Stars(self, 0) if star is None else _Row(self, star) for star in stars)
        ProgressBar.set_progress_drawable(self, bar_drawables.layered(*rows))

    def set_on_rating_bar_change_listener(self, listener: Callable[[Any, float, bool], Any] | None) -> None:
        """listener(bar, rating, from_user)"""
        self._rating_listener = listener

    def get_on_rating_bar_change_listener(self) -> Any:
        return self._rating_listener

    def set_is_indicator(self, is_indicator: bool) -> None:
        self._is_indicator = is_indicator

    def is_indicator(self) -> bool:
        return self._is_indicator

    def set_num_stars(self, stars: int) -> None:
        if stars > 0:
            self._stars = stars
            self.request_layout()

    def get_num_stars(self) -> int:
        return self._stars

    def set_rating(self, rating: float) -> None:
        self.set_progress(math.floor(rating * self._max / self._stars + 0.5))

    def get_rating(self) -> float:
        return self._progress * self._stars / max(1, self._max)

    def set_step_size(self, step: float) -> None:
        if step > 0:
            most = self._stars / step
            progress = int(most / max(1, self._max) * self._progress)
            self.set_max(int(most + 1e-4))
            self.set_progress(progress)

    def get_step_size(self) -> float:
        return self._stars / max(1, self._max)

    def _announce(self, from_user: bool) -> None:
        if self._rating_listener is not None:
            self._rating_listener(self, self.get_rating(), from_user)

    def _move_to(self, progress: int, from_user: bool) -> bool:
        changed = super()._move_to(progress, from_user)
        if changed and not from_user:
            self._announce(False)
        return changed

    def on_touch_event(self, event: MotionEvent) -> bool:
        """The listener hears of a drag only as it ends."""
        if self._is_indicator or not self.is_enabled():
            return False
        if event.get_action() == MotionEvent.ACTION_DOWN:
            self._progress_at_down = self._progress
        if event.get_action() != MotionEvent.ACTION_CANCEL:
            start, end = self._x_of(0), self._x_of(self._max)
            self._move_to(math.floor((event.get_x() - start) / max(1, end - start) * self._max + 1.1), True)
        has_ended = event.get_action() in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL)
        if has_ended and self._progress != self._progress_at_down:
            self._announce(True)
        return True

    def on_key_down(self, key_code: int, event: KeyEvent) -> bool:
        way = {KeyEvent.KEYCODE_DPAD_LEFT: -1, KeyEvent.KEYCODE_DPAD_RIGHT: 1}.get(key_code, 0)
        if self.is_enabled() and not self._is_indicator and self._move_to(self._progress + way, True):
            self._announce(True)
            return True
        return super().on_key_down(key_code, event)

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._padding
        height = self._minimum_height or self._dp(48)
        width = self._stars * (self._star_width or min(height, self._dp(48)))
        self.set_measured_dimension(
            resolve(width + left + right, width_spec), resolve(height + top + bottom, height_spec)
        )

    def on_draw(self, canvas: Canvas) -> None:
        ProgressBar.get_progress_drawable(self)
        self._draw_own(canvas)


def _set_stars(bar: RatingBar, stars: int) -> None:
    bar.set_num_stars(stars)
    bar.set_step_size(0.5)


xml_rules.register(
    {
        RatingBar: {
            "progressDrawable": (DRAWABLE, RatingBar._set_stars_drawable),
            "numStars": (WHOLE, _set_stars),
            **_setters(RatingBar, NUMBER, "stepSize rating"),
            **_setters(RatingBar, FLAG, "isIndicator"),
        }
    }
)
