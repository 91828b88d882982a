"""The drawable of a <shape>: a rectangle, oval or line with a fill or gradient, and a stroke."""

from collections.abc import Sequence
from enum import Enum
from typing import Any

from device.graphics import display_list as dl
from device.graphics.canvas import Canvas
from device.graphics.color import to_argb
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import LinearGradient
from device.graphics.pixel_format import PixelFormat
from device.os.unsupported import stop_unsupported


class GradientDrawable(Drawable):
    """A <shape>: a rectangle, an oval or a line, with a fill and a stroke."""

    RECTANGLE = 0
    OVAL = 1
    LINE = 2

    class Orientation(Enum):
        """Where the gradient starts and ends, as fractions of the bounds, in the order of android:angle."""

        LEFT_RIGHT = (0, 0, 1, 0)
        BL_TR = (0, 1, 1, 0)
        BOTTOM_TOP = (0, 1, 0, 0)
        BR_TL = (1, 1, 0, 0)
        RIGHT_LEFT = (1, 0, 0, 0)
        TR_BL = (1, 0, 0, 1)
        TOP_BOTTOM = (0, 0, 0, 1)
        TL_BR = (0, 0, 1, 1)

    _shape = RECTANGLE
    _radius: Any = 0
    _stroke = (0.0, 0)
    _size = (-1, -1)

    def __init__(self, orientation: Orientation = Orientation.TOP_BOTTOM, colors: Sequence[int] = ()) -> None:
        self._orientation = orientation
        self._colors = [to_argb(color) for color in colors]

    def set_shape(self, shape: int) -> None:
        if shape not in (0, 1, 2):
            stop_unsupported("android.graphics.drawable.GradientDrawable.RING", "RECTANGLE, OVAL and LINE are")
        self._shape = shape
        self.invalidate_self()

    def set_color(self, color: int) -> None:
        self.set_colors([color])

    def set_colors(self, colors: Sequence[int]) -> None:
        self._colors = [to_argb(color) for color in colors]
        self.invalidate_self()

    def set_orientation(self, orientation: Orientation) -> None:
        self._orientation = orientation
        self.invalidate_self()

    def set_corner_radius(self, radius: float) -> None:
        self._radius = radius
        self.invalidate_self()

    def set_corner_radii(self, radii: Sequence[float]) -> None:
        """An x and a y radius for each corner, clockwise from the top left."""
        self._radius = [min(radii[index : index + 2]) for index in range(0, 8, 2)]
        self.invalidate_self()

    def set_stroke(self, width: float, color: int) -> None:
        self._stroke = (width, to_argb(color))
        self.invalidate_self()

    def set_size(self, width: int, height: int) -> None:
        self._size = (int(width), int(height))

    def set_padding(self, left: int, top: int, right: int, bottom: int) -> None:
        self._padding = (left, top, right, bottom)

    def get_intrinsic_width(self) -> int:
        return self._size[0]

    def get_intrinsic_height(self) -> int:
        return self._size[1]

    def get_opacity(self) -> int:
        solid = self._colors and all(self._paint_color(color) >> 24 == 255 for color in self._colors)
        covers = self._shape == self.RECTANGLE and not self._radius
        return PixelFormat.OPAQUE if solid and covers else PixelFormat.TRANSLUCENT

    def _outline_radius(self) -> float | None:
        if not self._colors or self._shape == self.LINE:
            return None
        if self._shape == self.OVAL:
            return (self._bounds[2] - self._bounds[0]) / 2
        return float(max(self._radius) if isinstance(self._radius, list) else self._radius)

    def draw(self, canvas: Canvas) -> None:
        width, stroke_color = self._stroke
        half = width / 2
        left, top, right, bottom = self._bounds
        if self._shape == self.LINE:
            middle = (top + bottom) / 2
            canvas.fill_rect(left, middle - half, right, middle + half, self._paint_color(stroke_color))
            return
        box = (left + half, top + half, right - half, bottom - half)
        shape = (dl.OVAL, *box) if self._shape == self.OVAL else (dl.RECT, *box, self._radius)
        colors = [self._paint_color(color) for color in self._colors]
        if len(colors) == 1:
            canvas._ops.append((*shape, colors[0], 0))
        elif colors:
            x0, y0, x1, y1 = self._orientation.value
            xs, ys = (left, right), (top, bottom)
            canvas._ops.append((*shape, LinearGradient(xs[x0], ys[y0], xs[x1], ys[y1], colors)._ink(1), 0))
        if width > 0:
            canvas._ops.append((*shape, self._paint_color(stroke_color), width))
