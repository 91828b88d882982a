"""ProgressBar."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.content.res.color_state_list import ColorStateList
from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.drawable.drawable import Drawable
from device.moved import forward_names
from device.os.binding import ignored
from device.view.measure_spec import resolve
from device.view.view import View
from device.widget import bar_drawables
from device.widget.bar_drawables import BACKGROUND, PROGRESS, SECONDARY
from device.widget.tinted import Tinted

__getattr__ = forward_names(__name__, "device.widget.seek_bar")


def _tints_of(layer: int) -> tuple[Callable[..., Any], Callable[..., None], Callable[..., None]]:
    """The getter and the setter of the tint of one layer of a bar, and the setter of its mode."""

    def change(bar: ProgressBar, **fields: Any) -> None:
        bar._layer_tints = bar._layer_tints | {layer: bar._layer_tints.get(layer, Tinted())._replace(**fields)}
        bar._tint_layers()

    return (
        lambda bar: bar._layer_tints.get(layer, Tinted()).tint,
        lambda bar, tint: change(bar, tint=tint, has_tint=True),
        lambda bar, mode: change(bar, mode=mode),
    )


class ProgressBar(View):
    """A spinner, or a bar when made with the style "progressBarStyleHorizontal" or `horizontal=True`.

    An indeterminate one is drawn still, so that the device can settle. It has drawables only once the app has set one,
    or asked for one.
    """

    _android_class = "android.widget.ProgressBar"
    _default_style = "progressBarStyle"
    _horizontal = False
    _indeterminate = _has_usual_look = True
    _min = _progress = _secondary_progress = 0
    _max = 100
    _track_dp = 4
    _layer_tints: dict[int, Tinted] = {}  # replaced, never changed
    _bar: Drawable | None = None
    _spinner = Tinted()
    _max_height = _max_width = 1 << 24

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any, horizontal: bool = False) -> None:
        if horizontal or any("Horizontal" in str(style) for style in default_style):
            self._set_indeterminate_only(False)
            default_style = default_style or ("progressBarStyleHorizontal",)
        super().__init__(context, attrs, *default_style)

    def _clear_style(self) -> None:
        self._horizontal, self._indeterminate = True, False
        self._has_usual_look = self._default_style != "progressBarStyle"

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

    def increment_secondary_progress_by(self, amount: int) -> None:
        self.set_secondary_progress(self._secondary_progress + amount)

    def set_progress_drawable(self, drawable: Drawable | None) -> None:
        self._adopt(drawable, self._bar)
        self._bar = drawable
        self._tint_layers()
        self._show_levels()
        self.request_layout()

    def get_progress_drawable(self) -> Drawable | None:
        if self._bar is None and self._horizontal and self._has_usual_look:
            self._bar = self._usual_bar()
            self._adopt(self._bar, None)
            self._tint_layers()
        return self._bar

    def _usual_bar(self) -> Drawable | None:
        return bar_drawables.track(self._palette(), self._dp(self._track_dp))

    def set_indeterminate_drawable(self, drawable: Drawable | None) -> None:
        self._spinner = self._spinner.holding(self, drawable)

    def get_indeterminate_drawable(self) -> Drawable | None:
        if self._spinner.drawable is None and self._has_usual_look:
            usual = bar_drawables.Waiting(self._palette().accent, self._dp(4) * self._horizontal)
            self._spinner = self._spinner.holding(self, usual)
        return self._spinner.drawable

    def get_current_drawable(self) -> Drawable | None:
        return self._spinner.drawable if self._indeterminate else self._bar

    def _own_drawables(self) -> list[Drawable]:
        return super()._own_drawables() + self._spinner.drawables() + ([] if self._bar is None else [self._bar])

    def _tint_layers(self) -> None:
        for layer, tint in self._layer_tints.items():
            if (drawable := bar_drawables.layer_of(self._bar, layer)) is not None:
                tint._replace(drawable=drawable).applied(self)
        self.invalidate()

    def _show_levels(self) -> None:
        for layer, value in ((SECONDARY, self._secondary_progress), (PROGRESS, self._progress)):
            if (drawable := bar_drawables.layer_of(self._bar, layer)) is not None:
                drawable.set_level(10_000 * max(0, value - self._min) // max(1, self._max - self._min))

    get_progress_tint_list, set_progress_tint_list, set_progress_tint_mode = _tints_of(PROGRESS)
    get_secondary_progress_tint_list, set_secondary_progress_tint_list, set_secondary_progress_tint_mode = _tints_of(
        SECONDARY
    )
    get_progress_background_tint_list, set_progress_background_tint_list, set_progress_background_tint_mode = _tints_of(
        BACKGROUND
    )

    def set_indeterminate_tint_list(self, tint: ColorStateList | None) -> None:
        self._spinner = self._spinner.with_tint(self, tint)

    def get_indeterminate_tint_list(self) -> ColorStateList | None:
        return self._spinner.tint

    def set_indeterminate_tint_mode(self, mode: Any) -> None:
        self._spinner = self._spinner.with_mode(self, mode)

    set_interpolator = ignored("an indeterminate bar is drawn still")

    def set_max_height(self, pixels: int) -> None:
        self._max_height = pixels
        self.request_layout()

    def set_max_width(self, pixels: int) -> None:
        self._max_width = pixels
        self.request_layout()

    set_min_height, set_min_width = View.set_minimum_height, View.set_minimum_width

    def _move_to(self, progress: int, from_user: bool) -> bool:
        progress = max(self._min, min(int(progress), self._max))
        changed, self._progress = progress != self._progress, progress
        if changed:
            self._stale = True
            self.post_invalidate()
            if self._bar is not None:
                self.post(self._show_levels)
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
        if (drawable := ProgressBar.get_current_drawable(self)) is not None:
            width = max(width, min(drawable.get_intrinsic_width(), self._max_width))
            height = max(height, min(drawable.get_intrinsic_height(), self._max_height))
        self.set_measured_dimension(
            resolve(width + left + right, width_spec), resolve(height + top + bottom, height_spec)
        )

    def _color(self) -> int:
        tints = (ProgressBar.get_progress_tint_list(self), self._spinner.tint)[:: -1 if self._indeterminate else 1]
        if tint := tints[0] or tints[1]:
            return int(tint.get_color_for_state(self._state))
        return self._palette().accent if self.is_enabled() else fade(self._palette().control, 0.5)

    def _x_of(self, progress: int) -> float:
        left, _, right, _ = self._padding
        return left + (self.get_width() - left - right) * max(0, progress - self._min) / max(1, self._max - self._min)

    def _draw_own(self, canvas: Canvas, tallest: int = 1 << 24) -> bool:
        """Draws the drawable that is in use, if there is one."""
        if (drawable := ProgressBar.get_current_drawable(self)) is None:
            return False
        left, top, right, bottom = self._padding
        room = self.get_height() - top - bottom
        self._show_levels()
        drawable.set_bounds(0, 0, self.get_width() - left - right, min(room, tallest))
        canvas.save()
        canvas.translate(left, top + max(0, room - tallest) // 2)
        drawable.draw(canvas)
        canvas.restore()
        return True

    def on_size_changed(self, width: int, height: int, old_width: int, old_height: int) -> None:
        left, top, right, bottom = self._padding
        for drawable in filter(None, (self._bar, self._spinner.drawable)):
            drawable.set_bounds(0, 0, width - left - right, height - top - bottom)

    def _draw_track(self, canvas: Canvas, thickness: float) -> None:
        left, top, right, bottom = self._padding
        y, end = (top + self.get_height() - bottom - thickness) / 2, self.get_width() - right
        tint = ProgressBar.get_progress_background_tint_list(self)
        rest = self._palette().control if tint is None else tint.get_color_for_state(self._state)
        canvas.fill_rect(left, y, end, y + thickness, fade(rest, 0.4))
        if self._indeterminate:
            canvas.fill_rect(left + (end - left) * 0.2, y, left + (end - left) * 0.6, y + thickness, self._color())
        else:
            canvas.fill_rect(left, y, self._x_of(self._secondary_progress), y + thickness, fade(self._color(), 0.3))
            canvas.fill_rect(left, y, self._x_of(self._progress), y + thickness, self._color())

    def on_draw(self, canvas: Canvas) -> None:
        if self._draw_own(canvas):
            return
        if self._horizontal:
            self._draw_track(canvas, self._dp(self._track_dp))
            return
        left, top, right, bottom = self._padding
        bar_drawables.draw_ring(
            canvas, (left, top, self.get_width() - right, self.get_height() - bottom), self._color()
        )
