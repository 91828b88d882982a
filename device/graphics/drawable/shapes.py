"""android.graphics.drawable.shapes."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Self

from device.graphics.canvas import Canvas
from device.graphics.geometry import RectF
from device.graphics.outline import Outline
from device.graphics.paint import Paint
from device.graphics.path import Path, round_rect_points

__all__ = ["ArcShape", "OvalShape", "PathShape", "RectShape", "RoundRectShape", "Shape"]


class Shape:
    """What a ShapeDrawable draws. A subclass overrides draw()."""

    _width = _height = 0.0

    def draw(self, canvas: Canvas, paint: Paint) -> None:
        raise NotImplementedError(f"{type(self).__name__} must override draw()")

    def get_width(self) -> float:
        return self._width

    def get_height(self) -> float:
        return self._height

    def resize(self, width: float, height: float) -> None:
        size = (float(max(0, width)), float(max(0, height)))
        if size != (self._width, self._height):
            self._width, self._height = size
            self.on_resize(*size)

    def on_resize(self, width: float, height: float) -> None:
        """A hook for subclasses."""

    def has_alpha(self) -> bool:
        return True

    def get_outline(self, outline: Outline) -> None:
        """By default it casts no shadow."""

    def clone(self) -> Self:
        return copy.copy(self)


class RectShape(Shape):
    """Fills its size."""

    def rect(self) -> RectF:
        return RectF(0.0, 0.0, self._width, self._height)

    def draw(self, canvas: Canvas, paint: Paint) -> None:
        canvas.draw_rect(self.rect(), paint)

    def get_outline(self, outline: Outline) -> None:
        outline.set_rect(*map(round, self.rect()))


class OvalShape(RectShape):
    """The oval in its size."""

    def draw(self, canvas: Canvas, paint: Paint) -> None:
        canvas.draw_oval(self.rect(), paint)

    def get_outline(self, outline: Outline) -> None:
        outline.set_oval(*map(round, self.rect()))


class ArcShape(RectShape):
    """A slice of the oval in its size."""

    def __init__(self, start_angle: float, sweep_angle: float) -> None:
        self._angles = (start_angle, sweep_angle)

    def draw(self, canvas: Canvas, paint: Paint) -> None:
        canvas.draw_arc(self.rect(), *self._angles, True, paint)

    def get_outline(self, outline: Outline) -> None:
        """It casts no shadow."""


class RoundRectShape(RectShape):
    """Radii are an x and a y for each corner. With an `inset` it has a hole."""

    def __init__(self, outer: Sequence[float] | None, inset: RectF | None, inner: Sequence[float] | None) -> None:
        self._outer, self._inset, self._inner = list(outer or [0] * 8), inset and RectF(inset), list(inner or [0] * 8)

    def draw(self, canvas: Canvas, paint: Paint) -> None:
        path, boxes = Path(), [(0.0, 0.0, self._width, self._height)]
        if (inset := self._inset) is not None:
            boxes.append((inset.left, inset.top, self._width - inset.right, self._height - inset.bottom))
        for (left, top, right, bottom), radii, way in zip(
            boxes, (self._outer, self._inner), Path.Direction, strict=False
        ):
            limit = min(right - left, bottom - top) / 2
            if limit > 0:
                path._add(round_rect_points(left, top, right, bottom, [min(limit, each) for each in radii[:8:2]]), way)
        canvas.draw_path(path, paint)

    def get_outline(self, outline: Outline) -> None:
        if self._inset is None:
            outline.set_round_rect(*map(round, self.rect()), self._outer[0])


class PathShape(Shape):
    """A path drawn for one size, and stretched to the present one."""

    def __init__(self, path: Path, standard_width: float, standard_height: float) -> None:
        self._path, self._standard = path, (standard_width or 1, standard_height or 1)

    def draw(self, canvas: Canvas, paint: Paint) -> None:
        saved = canvas.save()
        canvas.scale(self._width / self._standard[0], self._height / self._standard[1])
        canvas.draw_path(self._path, paint)
        canvas.restore_to_count(saved)
