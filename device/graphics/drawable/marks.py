"""Drawables that show where a layout file asked for something and did not get it."""

from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import Paint
from device.graphics.path import Path

FLAW_COLOR = 0xFFD81B60


class PlaceholderDrawable(Drawable):
    """A crossed box that stands for a drawable that is missing or not modelled."""

    def __init__(self, size: int) -> None:
        self._size = size

    def get_intrinsic_width(self) -> int:
        return self._size

    def get_intrinsic_height(self) -> int:
        return self._size

    def get_minimum_width(self) -> int:
        return 0  # as a background it must not change the layout

    def get_minimum_height(self) -> int:
        return 0

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        paint = Paint()
        paint.set_color(0x99D81B60)
        paint.set_style(Paint.Style.STROKE)
        paint.set_stroke_width(2)
        canvas.fill_rect(left, top, right, bottom, 0x22D81B60)
        canvas.draw_rect(left + 1, top + 1, right - 1, bottom - 1, paint)
        paint.set_alpha(0x44)
        canvas.draw_lines((left, top, right, bottom, left, bottom, right, top), paint)


class CornerFlag(Drawable):
    """Marks a view that has an attribute that could not be used."""

    def __init__(self, size: int) -> None:
        self._size = size

    def draw(self, canvas: Canvas) -> None:
        _, top, right, _ = self._bounds
        paint, path = Paint(), Path()
        paint.set_color(FLAW_COLOR)
        path.move_to(right - self._size, top)
        path.line_to(right, top)
        path.line_to(right, top + self._size)
        canvas.draw_path(path, paint)
