"""The four plain tweens. A distance is a kind, such as RELATIVE_TO_SELF, and a value."""

from __future__ import annotations

from typing import Any

from device.animation.evaluators import between
from device.graphics import affine
from device.view.animation.tween import Animation, Transformation


class _Placed(Animation):
    def _set_distances(self, given: tuple[Any, ...], count: int) -> None:
        """`count` distances, those for x first: none, their values in pixels, or each with its kind before it."""
        pairs = zip(given[::2], given[1::2], strict=True) if len(given) > count else ((0, value) for value in given)
        self._distances = list(pairs) or [(0, 0.0)] * count
        self._pixels = [value for _, value in self._distances]

    def initialize(self, width: int, height: int, parent_width: int, parent_height: int) -> None:
        super().initialize(width, height, parent_width, parent_height)
        sizes = [(width, parent_width)] * (len(self._distances) // 2) + [(height, parent_height)] * (
            len(self._distances) // 2
        )
        self._pixels = [
            self.resolve_size(*distance, *size) for distance, size in zip(self._distances, sizes, strict=True)
        ]


class AlphaAnimation(Animation):
    """Fades a view."""

    def __init__(self, start: float, end: float) -> None:
        self._ends = (start, end)

    def apply_transformation(self, progress: float, transformation: Transformation) -> None:
        transformation.set_alpha(between(progress, *self._ends))


class TranslateAnimation(_Placed):
    """(from_x, to_x, from_y, to_y), in pixels or each after its kind."""

    def __init__(self, *distances: float) -> None:
        self._set_distances(distances, 4)

    def apply_transformation(self, progress: float, transformation: Transformation) -> None:
        x, y = between(progress, *self._pixels[:2]), between(progress, *self._pixels[2:])
        transformation._matrix._become((1, 0, x, 0, 1, y))


class ScaleAnimation(_Placed):
    """The pivot is the top left corner, (x, y), or (x_kind, x, y_kind, y)."""

    def __init__(self, from_x: float, to_x: float, from_y: float, to_y: float, *pivot: float) -> None:
        self._x, self._y = (from_x, to_x), (from_y, to_y)
        self._set_distances(pivot, 2)

    def apply_transformation(self, progress: float, transformation: Transformation) -> None:
        x, y = between(progress, *self._x), between(progress, *self._y)
        transformation._matrix._become(affine.about_pivot(x, y, 0, *self._pixels))


class RotateAnimation(_Placed):
    """The pivot is the top left corner, (x, y), or (x_kind, x, y_kind, y)."""

    def __init__(self, from_degrees: float, to_degrees: float, *pivot: float) -> None:
        self._degrees = (from_degrees, to_degrees)
        self._set_distances(pivot, 2)

    def apply_transformation(self, progress: float, transformation: Transformation) -> None:
        transformation._matrix._become(affine.about_pivot(1, 1, between(progress, *self._degrees), *self._pixels))
