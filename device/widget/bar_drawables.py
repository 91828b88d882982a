"""The usual look of progress bars as drawables, for an app that asks for them to colour them."""

from __future__ import annotations

from typing import Any

from device.aidl.scene import Box
from device.graphics import drawable as drawables
from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.graphics.paint import Paint
from device.view.gravity import Gravity

BACKGROUND, PROGRESS, SECONDARY = 0x01020000, 0x0102000D, 0x0102000F  # the ids of a bar's layers


def layer_of(bar: Any, layer: int) -> Any:
    """A drawable that has no layer for the progress is itself the progress."""
    found = bar.find_drawable_by_layer_id(layer) if hasattr(bar, "find_drawable_by_layer_id") else None
    return bar if found is None and layer == PROGRESS else found


def layered(background: Drawable, secondary: Drawable, progress: Drawable) -> Drawable:
    clipped = (drawables.ClipDrawable(each, Gravity.LEFT, 1) for each in (secondary, progress))
    bar = drawables.LayerDrawable([background, *clipped])
    for index, layer in enumerate((BACKGROUND, SECONDARY, PROGRESS)):
        bar.set_id(index, layer)
    return bar


class _Stripe(Drawable):
    def __init__(self, color: int, thickness: int, shares: tuple[float, float] = (0, 1)) -> None:
        self._color, self._thickness, self._shares = color, thickness, shares

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        x0, x1 = (left + (right - left) * share for share in self._shares)
        y = (top + bottom - self._thickness) / 2
        canvas.fill_rect(x0, y, x1, y + self._thickness, self._paint_color(self._color))


def track(palette: Any, thickness: int) -> Drawable:
    colors = (fade(palette.control, 0.4), fade(palette.accent, 0.3), palette.accent)
    return layered(*(_Stripe(color, thickness) for color in colors))


def thumb(color: int, size: int) -> Drawable:
    disc = GradientDrawable()
    disc.set_shape(GradientDrawable.OVAL)
    disc.set_color(color)
    disc.set_size(size, size)
    return disc


def draw_ring(canvas: Canvas, box: Box, color: int) -> None:
    left, top, right, bottom = box
    size = min(right - left, bottom - top)
    x, y, radius = (left + right) / 2, (top + bottom) / 2, size * 0.4
    paint = Paint()
    paint.set_color(color)
    paint.set_style(Paint.Style.STROKE)
    paint.set_stroke_width(size / 12)
    canvas.draw_arc(x - radius, y - radius, x + radius, y + radius, -90, 270, False, paint)


class Waiting(_Stripe):
    """A stretch of a bar or, with no thickness, of a ring."""

    def __init__(self, color: int, thickness: int) -> None:
        super().__init__(color, thickness, (0.2, 0.6))

    def draw(self, canvas: Canvas) -> None:
        if self._thickness:
            super().draw(canvas)
        else:
            draw_ring(canvas, self._bounds, self._paint_color(self._color))
