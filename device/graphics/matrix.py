"""android.graphics.Matrix."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from enum import Enum
from typing import Any

from device.graphics import affine
from device.graphics.affine import Affine
from device.graphics.geometry import RectF
from device.java.numbers import f32
from device.os.exceptions import ArrayIndexOutOfBoundsException
from device.os.unsupported import stop_unsupported


def _translation(dx: float, dy: float) -> Affine:
    return (1, 0, dx, 0, 1, dy)


def _scaling(sx: float, sy: float, px: float = 0, py: float = 0) -> Affine:
    return affine.about_pivot(sx, sy, 0, px, py)


def _rotation(degrees: float, px: float = 0, py: float = 0) -> Affine:
    return affine.about_pivot(1, 1, degrees, px, py)


def _skewing(kx: float, ky: float, px: float = 0, py: float = 0) -> Affine:
    return (1, kx, -kx * py, ky, 1, -ky * px)


def _forms(make: Callable[..., Affine]) -> tuple[Callable[..., bool], ...]:
    """The methods that set a transform, that apply it first, and that apply it last."""

    def alone(self: Matrix, *args: Any) -> bool:
        return self._become(make(*args))

    def first(self: Matrix, *args: Any) -> bool:
        return self._become(affine.multiply(self._affine, make(*args)))

    def last(self: Matrix, *args: Any) -> bool:
        return self._become(affine.multiply(make(*args), self._affine))

    return alone, first, last


def affine_of(matrix: Matrix | Affine | None) -> Affine:
    return matrix._affine if isinstance(matrix, Matrix) else matrix or affine.IDENTITY


class Matrix:
    """A transform of the plane. Perspective is not modelled."""

    MSCALE_X, MSKEW_X, MTRANS_X, MSKEW_Y, MSCALE_Y, MTRANS_Y, MPERSP_0, MPERSP_1, MPERSP_2 = range(9)

    class ScaleToFit(Enum):
        FILL = 0
        START = 1
        CENTER = 2
        END = 3

    _affine = affine.IDENTITY

    def __init__(self, source: Matrix | Affine | None = None) -> None:
        self._affine = affine_of(source)

    def _become(self, values: Sequence[float]) -> bool:
        a, b, c, d, e, f = map(f32, values)
        self._affine = (a, b, c, d, e, f)
        return True

    set_translate, pre_translate, post_translate = _forms(_translation)
    set_scale, pre_scale, post_scale = _forms(_scaling)
    set_rotate, pre_rotate, post_rotate = _forms(_rotation)
    set_skew, pre_skew, post_skew = _forms(_skewing)
    set, pre_concat, post_concat = _forms(affine_of)

    def reset(self) -> None:
        self._affine = affine.IDENTITY

    def set_concat(self, after: Matrix, before: Matrix) -> bool:
        return self._become(affine.multiply(after._affine, before._affine))

    def set_sin_cos(self, sin: float, cos: float, px: float = 0, py: float = 0) -> None:
        self._become((cos, -sin, px - cos * px + sin * py, sin, cos, py - sin * px - cos * py))

    def set_rect_to_rect(self, source: RectF, target: RectF, fit: ScaleToFit) -> bool:
        if source.is_empty():
            self.reset()
            return False
        sx, sy = max(0, target.width()) / source.width(), max(0, target.height()) / source.height()
        if fit is not Matrix.ScaleToFit.FILL:
            sx = sy = min(sx, sy)
        lean = max(0, fit.value - 1) / 2
        x = target.left - source.left * sx + (target.width() - source.width() * sx) * lean
        y = target.top - source.top * sy + (target.height() - source.height() * sy) * lean
        return self._become((sx, 0, x, 0, sy, y))

    def invert(self, out: Matrix | None) -> bool:
        inverse = affine.invert(self._affine)
        return inverse is not None and (out or Matrix())._become(inverse)

    def is_identity(self) -> bool:
        return self._affine == affine.IDENTITY

    def is_affine(self) -> bool:
        return True

    def rect_stays_rect(self) -> bool:
        a, b, _, d, e, _ = self._affine
        return bool((a and e and not b and not d) or (b and d and not a and not e))

    def get_values(self, out: list[float]) -> None:
        if len(out) < 9:
            raise ArrayIndexOutOfBoundsException(f"length={len(out)}; index=8")
        out[:9] = map(float, (*self._affine, 0, 0, 1))

    def set_values(self, values: Sequence[float]) -> None:
        if len(values) < 9:
            raise ArrayIndexOutOfBoundsException(f"length={len(values)}; index=8")
        if values[6] or values[7] or not values[8]:
            stop_unsupported("android.graphics.Matrix with perspective")
        self._become([value / values[8] for value in values[:6]])

    @staticmethod
    def _map(matrix: Affine, args: tuple[Any, ...]) -> None:
        if len(args) < 5:
            args = (args[0], 0, args[-1], 0, len(args[-1]) // 2)
        out, out_at, source, at, count = args
        points = source[at : at + 2 * count]
        for index in range(0, 2 * count, 2):
            out[out_at + index], out[out_at + index + 1] = map(
                f32, affine.map_point(matrix, *points[index : index + 2])
            )

    def map_points(self, *args: Any) -> None:
        """(points), (out, points) or (out, index, points, index, count)"""
        self._map(self._affine, args)

    def map_vectors(self, *args: Any) -> None:
        """As map_points, without the translation."""
        a, b, _, d, e, _ = self._affine
        self._map((a, b, 0, d, e, 0), args)

    def map_rect(self, out: RectF, source: RectF | None = None) -> bool:
        out.set(*map(f32, affine.map_box(self._affine, *(out if source is None else source))))
        return self.rect_stays_rect()

    def map_radius(self, radius: float) -> float:
        a, b, _, d, e, _ = self._affine
        return abs(radius) * math.sqrt(math.hypot(a, d) * math.hypot(b, e))

    def equals(self, other: object) -> bool:
        return isinstance(other, Matrix) and other._affine == self._affine

    def hash_code(self) -> int:
        return 44  # as on Android, since it can change

    __eq__ = equals
    __hash__ = hash_code

    def to_short_string(self) -> str:
        values = [float(value) for value in (*self._affine, 0, 0, 1)]
        return "".join(str(values[row : row + 3]) for row in (0, 3, 6))

    def __repr__(self) -> str:
        return f"Matrix{{{self.to_short_string()}}}"
