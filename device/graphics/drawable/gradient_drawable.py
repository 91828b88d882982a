"""The drawable of a <shape>: a rectangle, oval, line or ring with a fill or gradient, and a stroke."""

from collections.abc import Sequence
from enum import Enum
from typing import Any

from device.graphics import display_list as dl
from device.graphics.canvas import Canvas
from device.graphics.color import to_argb
from device.graphics.color_state_list import ColorStateList, as_colors
from device.graphics.drawable.drawable import MAX_LEVEL, Drawable
from device.graphics.outline import Outline
from device.graphics.path import arc_points, round_rect_points
from device.graphics.pixel_format import PixelFormat
from device.graphics.polygons import dashes_of


class GradientDrawable(Drawable):
    """A <shape>."""

    RECTANGLE = 0
    OVAL = 1
    LINE = 2
    RING = 3
    LINEAR_GRADIENT = 0
    RADIAL_GRADIENT = 1
    SWEEP_GRADIENT = 2

    class Orientation(Enum):
        """Where the gradient starts and ends, as fractions of the bounds."""

        TOP_BOTTOM = (0, 0, 0, 1)
        TR_BL = (1, 0, 0, 1)
        RIGHT_LEFT = (1, 0, 0, 0)
        BR_TL = (1, 1, 0, 0)
        BOTTOM_TOP = (0, 1, 0, 0)
        BL_TR = (0, 1, 1, 0)
        LEFT_RIGHT = (0, 0, 1, 0)
        TL_BR = (0, 0, 1, 1)

    _shape = RECTANGLE
    _radius: Any = 0  # one, or a list of four
    _solid: ColorStateList | None = None
    _stroke_width = 0.0
    _stroke_colors: ColorStateList | None = None
    _dashes = (0.0, 0.0)
    _size = (-1, -1)
    _gradient_type = LINEAR_GRADIENT
    _centre = (0.5, 0.5)
    _gradient_radius = 0.5
    _is_radius_relative = False
    _stops: Sequence[float] | None = None
    _uses_level = False
    # A ring's: in pixels, or else as what the width is divided by.
    _inner_radius = _thickness = -1
    _inner_ratio, _thickness_ratio = 3.0, 9.0
    _ring_uses_level = True

    def __init__(self, orientation: Orientation = Orientation.TOP_BOTTOM, colors: Sequence[int] | None = ()) -> None:
        self._orientation = orientation
        self._colors = [to_argb(color) for color in colors or ()]

    def _change(self, **fields: Any) -> None:
        vars(self).update(fields)
        self.invalidate_self()

    def set_shape(self, shape: int) -> None:
        self._change(_shape=shape)

    def get_shape(self) -> int:
        return self._shape

    def set_color(self, color: int | ColorStateList | None) -> None:
        self._change(_solid=as_colors(color or 0), _colors=[])

    def get_color(self) -> ColorStateList | None:
        return self._solid

    def set_colors(self, colors: Sequence[int] | None, offsets: Sequence[float] | None = None) -> None:
        self._change(_solid=None, _colors=[to_argb(color) for color in colors or ()], _stops=offsets and list(offsets))

    def get_colors(self) -> list[int] | None:
        return self._colors[:] or None

    def set_orientation(self, orientation: Orientation) -> None:
        self._change(_orientation=orientation)

    def get_orientation(self) -> Orientation:
        return self._orientation

    def set_gradient_type(self, kind: int) -> None:
        self._change(_gradient_type=kind)

    def get_gradient_type(self) -> int:
        return self._gradient_type

    def set_gradient_center(self, x: float, y: float) -> None:
        self._change(_centre=(x, y))

    def set_gradient_radius(self, radius: float) -> None:
        self._change(_gradient_radius=radius, _is_radius_relative=False)

    def set_use_level(self, uses_level: bool) -> None:
        self._change(_uses_level=uses_level)

    def set_corner_radius(self, radius: float) -> None:
        self._change(_radius=max(0, radius))

    def get_corner_radius(self) -> float:
        return 0.0 if isinstance(self._radius, list) else float(self._radius)

    def set_corner_radii(self, radii: Sequence[float] | None) -> None:
        """An x and a y radius for each corner, clockwise from the top left. The smaller of the two is used."""
        self._change(_radius=[min(radii[index : index + 2]) for index in range(0, 8, 2)] if radii is not None else 0)

    def get_corner_radii(self) -> list[float] | None:
        return [float(radius) for radius in self._radius for _ in "xy"] if isinstance(self._radius, list) else None

    def set_stroke(self, width: float, color: int | ColorStateList | None, dash: float = 0, gap: float = 0) -> None:
        self._change(_stroke_width=width, _stroke_colors=as_colors(color or 0), _dashes=(dash, gap))

    def set_size(self, width: int, height: int) -> None:
        self._size = (int(width), int(height))

    def set_padding(self, left: int, top: int, right: int, bottom: int) -> None:
        self._padding = (left, top, right, bottom)

    def get_intrinsic_width(self) -> int:
        return self._size[0]

    def get_intrinsic_height(self) -> int:
        return self._size[1]

    def is_stateful(self) -> bool:
        return super().is_stateful() or any(each.is_stateful() for each in (self._solid, self._stroke_colors) if each)

    def on_level_change(self, level: int) -> bool:
        self.invalidate_self()
        return True

    def _fill(self) -> list[int]:
        colors = [self._solid.get_color_for_state(self._state)] if self._solid else self._colors
        return [self._paint_color(color) for color in colors]

    def _is_solid(self) -> bool:
        return bool(fill := self._fill()) and all(color >> 24 == 255 for color in fill)

    def get_opacity(self) -> int:
        covers = self._shape == self.RECTANGLE and not self._radius
        return PixelFormat.OPAQUE if covers and self._is_solid() else PixelFormat.TRANSLUCENT

    def get_outline(self, outline: Outline) -> None:
        if self._shape == self.OVAL:
            outline.set_oval(*self._bounds)
        elif self._shape == self.RECTANGLE:
            outline.set_round_rect(*self._bounds, max(self._radius) if isinstance(self._radius, list) else self._radius)
        outline.set_alpha(float(any(color >> 24 for color in self._fill())))

    def _ink(self, colors: list[int]) -> Any:
        if len(colors) == 1:
            return colors[0]
        left, top, right, bottom = self._bounds
        share = self._level / MAX_LEVEL if self._uses_level else 1
        stops = self._stops or [index / (len(colors) - 1) for index in range(len(colors))]
        x, y = left + (right - left) * self._centre[0], top + (bottom - top) * self._centre[1]
        if self._gradient_type == self.SWEEP_GRADIENT:
            return (dl.SWEEP, x, y, 0, colors, stops)
        if self._gradient_type == self.RADIAL_GRADIENT:
            unit = min(right - left, bottom - top) if self._is_radius_relative else 1
            return (dl.RADIAL, x, y, self._gradient_radius * unit * share, colors, stops)
        xs, ys, (x0, y0, x1, y1) = (left, right), (top, bottom), self._orientation.value
        return (xs[x0], ys[y0], xs[x0] + (xs[x1] - xs[x0]) * share, ys[y0] + (ys[y1] - ys[y0]) * share, colors, stops)

    def _ring(self, box: tuple[float, float, float, float]) -> list[float]:
        width, x, y = box[2] - box[0], (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        inner = self._inner_radius if self._inner_radius >= 0 else width / (self._inner_ratio or 1)
        outer = inner + (self._thickness if self._thickness >= 0 else width / (self._thickness_ratio or 1))
        sweep = 360 * (self._level / MAX_LEVEL if self._ring_uses_level else 1)
        points = arc_points(x - outer, y - outer, x + outer, y + outer, 0, sweep)
        return points + arc_points(x - inner, y - inner, x + inner, y + inner, sweep, -sweep) + points[:2]

    def _contour(self, box: tuple[float, float, float, float]) -> list[float]:
        left, top, right, bottom = box
        if self._shape == self.LINE:
            return [left, (top + bottom) / 2, right, (top + bottom) / 2]
        if self._shape != self.RECTANGLE:
            return self._ring(box) if self._shape == self.RING else arc_points(*box, 0, 360)
        radii = self._radius if isinstance(self._radius, list) else [self._radius] * 4
        return round_rect_points(*box, [min(radius, (right - left) / 2, (bottom - top) / 2) for radius in radii])

    def draw(self, canvas: Canvas) -> None:
        width, (left, top, right, bottom), (dash, gap) = self._stroke_width, self._bounds, self._dashes
        half = max(0, width) / 2
        box = (left + half, top + half, right - half, bottom - half)
        shape: tuple[Any, ...] = (dl.OVAL, *box) if self._shape == self.OVAL else (dl.RECT, *box, self._radius)
        ending: tuple[bool, ...] = ()
        if self._shape == self.RING:
            shape, ending = (dl.PATH, [self._ring(box)]), (False,)
        if self._shape != self.LINE and (colors := self._fill()):
            canvas._ops.append((*shape, self._ink(colors), 0, *ending))
        if width <= 0 or self._stroke_colors is None:
            return
        color = self._paint_color(self._stroke_colors.get_color_for_state(self._state))
        if dash > 0 and gap > 0:
            canvas._ops.append((dl.PATH, dashes_of(self._contour(box), [dash, gap]), color, width, False))
        elif self._shape == self.LINE:
            canvas.fill_rect(left, (top + bottom) / 2 - half, right, (top + bottom) / 2 + half, color)
        else:
            canvas._ops.append((*shape, color, width, *ending))
