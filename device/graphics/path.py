"""android.graphics.Path. Curves are cut into short lines as they are added."""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import Enum
from functools import lru_cache
from typing import Any

from device.graphics import affine
from device.graphics.geometry import RectF
from device.graphics.matrix import Matrix
from device.graphics.polygons import Contours, edges_of, has_area, is_inside, length_of, outline_of, turn
from device.os.binding import ignored
from device.os.unsupported import stop_unsupported

_CURVE_STEPS = 24
_OPERATIONS: tuple[Callable[[bool, bool], bool], ...] = (
    lambda one, other: one and not other,
    lambda one, other: one and other,
    lambda one, other: one or other,
    lambda one, other: one != other,
    lambda one, other: other and not one,
)


def spread(args: tuple[Any, ...]) -> tuple[Any, ...]:
    """Arguments with a leading rectangle replaced by its four edges."""
    return args if isinstance(args[0], int | float) else (*args[0], *args[1:])


def arc_points(left: float, top: float, right: float, bottom: float, start: float, sweep: float) -> list[float]:
    """x and y along an oval, clockwise from `start` degrees past three o'clock."""
    return list(_arc(left, top, right, bottom, start, sweep))


@lru_cache(maxsize=128)
def _arc(left: float, top: float, right: float, bottom: float, start: float, sweep: float) -> tuple[float, ...]:
    rx, ry = (right - left) / 2, (bottom - top) / 2
    sweep = max(-360, min(360, sweep))
    steps = max(2, math.ceil(abs(sweep) / 4))
    points = []
    for step in range(steps + 1):
        angle = math.radians(start + sweep * step / steps)
        points += [round(left + rx + rx * math.cos(angle), 2), round(top + ry + ry * math.sin(angle), 2)]
    return tuple(points)


def round_rect_points(left: float, top: float, right: float, bottom: float, radii: list[float]) -> list[float]:
    a, b, c, d = (2 * radius for radius in radii)
    points = [
        *arc_points(left, top, left + a, top + a, 180, 90),
        *arc_points(right - b, top, right, top + b, 270, 90),
        *arc_points(right - c, bottom - c, right, bottom, 0, 90),
        *arc_points(left, bottom - d, left + d, bottom, 90, 90),
    ]
    return points + points[:2]


class Path:
    """A contour inside another that runs the opposite way cuts a hole in it."""

    class Direction(Enum):
        CW = 0
        CCW = 1

    class FillType(Enum):
        WINDING = 0
        EVEN_ODD = 1
        INVERSE_WINDING = 2
        INVERSE_EVEN_ODD = 3

    class Op(Enum):
        DIFFERENCE = 0
        INTERSECT = 1
        UNION = 2
        XOR = 3
        REVERSE_DIFFERENCE = 4

    _fill_type = FillType.WINDING

    def __init__(self, source: Path | None = None) -> None:
        self._contours: Contours = []
        if source is not None:
            Path.set(self, source)

    def set(self, source: Path) -> None:
        self._contours, self._fill_type = [contour[:] for contour in source._contours], source._fill_type

    def set_fill_type(self, fill_type: FillType) -> None:
        self._fill_type = fill_type

    def get_fill_type(self) -> FillType:
        return self._fill_type

    def is_inverse_fill_type(self) -> bool:
        return self._fill_type.value > 1

    def toggle_inverse_fill_type(self) -> None:
        self._fill_type = Path.FillType(self._fill_type.value ^ 2)

    inc_reserve = ignored("it only sets memory aside")

    def reset(self) -> None:
        self._contours = []

    rewind = reset

    def is_empty(self) -> bool:
        return not self._contours

    def _pen(self) -> tuple[float, float]:
        if not self._contours:
            self.move_to(0, 0)
        return self._contours[-1][-2], self._contours[-1][-1]

    def move_to(self, x: float, y: float) -> None:
        if self._contours and len(self._contours[-1]) == 2:
            self._contours.pop()
        self._contours.append([x, y])

    def line_to(self, x: float, y: float) -> None:
        self._pen()
        self._contours[-1] += (x, y)

    def r_move_to(self, dx: float, dy: float) -> None:
        x, y = self._pen()
        self.move_to(x + dx, y + dy)

    def r_line_to(self, dx: float, dy: float) -> None:
        x, y = self._pen()
        self.line_to(x + dx, y + dy)

    def quad_to(self, x1: float, y1: float, x2: float, y2: float) -> None:
        x, y = self._pen()
        self.cubic_to((x + 2 * x1) / 3, (y + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2)

    def cubic_to(self, x1: float, y1: float, x2: float, y2: float, x3: float, y3: float) -> None:
        x0, y0 = self._pen()
        for step in range(1, _CURVE_STEPS + 1):
            t = step / _CURVE_STEPS
            s = 1 - t
            a, b, c, d = s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t
            self._contours[-1] += (a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3)

    def r_quad_to(self, *offsets: float) -> None:
        self.quad_to(*(offset + start for offset, start in zip(offsets, self._pen() * 2, strict=True)))

    def r_cubic_to(self, *offsets: float) -> None:
        self.cubic_to(*(offset + start for offset, start in zip(offsets, self._pen() * 3, strict=True)))

    def set_last_point(self, x: float, y: float) -> None:
        self._pen()
        self._contours[-1][-2:] = x, y

    def arc_to(self, *args: Any) -> None:
        """(oval, start_angle, sweep_angle[, force_move_to])"""
        args = spread(args)
        if not self._contours or (len(args) > 6 and args[6]):
            self._contours.append([])
        self._contours[-1] += arc_points(*args[:6])

    def close(self) -> None:
        if self._contours:
            self.line_to(*self._contours[-1][:2])

    def _add(self, points: list[float], direction: Direction = Direction.CW) -> None:
        if direction is Path.Direction.CCW:
            points = [value for index in range(len(points) - 2, -1, -2) for value in points[index : index + 2]]
        self._contours.append(points)

    def add_rect(self, *args: Any) -> None:
        left, top, right, bottom, *direction = spread(args)
        self._add([left, top, right, top, right, bottom, left, bottom, left, top], *direction)

    def add_round_rect(self, *args: Any) -> None:
        """(rect, rx, ry, direction), or (rect, radii, direction) with an x and a y for each corner."""
        left, top, right, bottom, *rest = spread(args)
        count = 2 if isinstance(rest[0], int | float) else 1
        radii = [max(0, each) for each in (rest[:2] * 4 if count == 2 else rest[0])]
        sides = ((right - left, 0, 2), (right - left, 4, 6), (bottom - top, 1, 7), (bottom - top, 3, 5))
        shrink = min([1, *(length / (radii[a] + radii[b]) for length, a, b in sides if radii[a] + radii[b])])
        ax, ay, bx, by, cx, cy, dx, dy = (2 * max(0, shrink) * radius for radius in radii[:8])
        points = [
            *arc_points(left, top, left + ax, top + ay, 180, 90),
            *arc_points(right - bx, top, right, top + by, 270, 90),
            *arc_points(right - cx, bottom - cy, right, bottom, 0, 90),
            *arc_points(left, bottom - dy, left + dx, bottom, 90, 90),
        ]
        self._add(points + points[:2], *rest[count:])

    def add_oval(self, *args: Any) -> None:
        left, top, right, bottom, *direction = spread(args)
        self._add(arc_points(left, top, right, bottom, 0, 360), *direction)

    def add_circle(self, x: float, y: float, radius: float, direction: Direction = Direction.CW) -> None:
        self.add_oval(x - radius, y - radius, x + radius, y + radius, direction)

    def add_arc(self, *args: Any) -> None:
        self._add(arc_points(*spread(args)))

    def _moved(self, matrix: affine.Affine) -> Contours:
        points = (zip(contour[::2], contour[1::2], strict=True) for contour in self._contours)
        return [[value for point in contour for value in affine.map_point(matrix, *point)] for contour in points]

    def add_path(self, source: Path, dx: float | Matrix = 0, dy: float = 0) -> None:
        """(source), (source, dx, dy) or (source, matrix)"""
        self._contours += source._moved(dx._affine if isinstance(dx, Matrix) else (1, 0, dx, 0, 1, dy))

    def transform(self, matrix: Matrix, out: Path | None = None) -> None:
        (out or self)._contours, (out or self)._fill_type = self._moved(matrix._affine), self._fill_type

    def offset(self, dx: float, dy: float, out: Path | None = None) -> None:
        self.transform(Matrix((1, 0, dx, 0, 1, dy)), out)

    def op(self, *args: Any) -> bool:
        """(other, op), or (one, other, op): becomes what the two areas give together."""
        one, other, operation = args[0] if len(args) == 3 else self, args[-2], args[-1]
        first, second = (edges_of(list(filter(has_area, path._contours))) for path in (one, other))
        if one.is_inverse_fill_type() or other.is_inverse_fill_type():
            stop_unsupported("android.graphics.Path.op", "not for a path that is filled outside")
        odd_first, odd_second = (path._fill_type is Path.FillType.EVEN_ODD for path in (one, other))
        keeps = _OPERATIONS[operation.value]

        def holds(point: tuple[float, float]) -> bool:
            return bool(keeps(is_inside(first, point, odd_first), is_inside(second, point, odd_second)))

        is_nothing = operation is Path.Op.INTERSECT and not (first and second)
        self._contours = [] if is_nothing else outline_of(first + second, holds)
        return True

    def is_convex(self) -> bool:
        edges = edges_of(self._contours)
        turns = [turn(a, b, c) for (a, b), (_, c) in zip(edges, edges[1:] + edges[:1], strict=True)]
        # Points along an arc are rounded, so they may bend back a little.
        return len(self._contours) <= 1 and (min(turns, default=0) > -0.5 or max(turns) < 0.5)

    def is_rect(self, out: RectF | None) -> bool:
        self.compute_bounds(bounds := RectF())
        edges, (left, top, right, bottom) = edges_of(self._contours), bounds
        fits = bool(edges) and all(a[0] == b[0] in (left, right) or a[1] == b[1] in (top, bottom) for a, b in edges)
        if fits and out is not None:
            out.set(bounds)
        return fits

    def approximate(self, error: float) -> list[float]:
        """For each point: the share of the path's length before it, its x and its y."""
        total, done = sum(map(length_of, self._contours)) or 1, 0.0
        found: list[float] = []
        for contour in self._contours or [[0.0, 0.0] * 2]:
            for at in range(0, len(contour), 2):
                done += math.dist(contour[max(0, at - 2) :][:2], contour[at : at + 2])
                found += (done / total, *contour[at : at + 2])
        return [1.0 if index == len(found) - 3 else float(value) for index, value in enumerate(found)]

    def compute_bounds(self, bounds: RectF, exact: bool = True) -> None:
        points = [value for contour in self._contours for value in contour] or [0, 0]
        bounds.set(min(points[::2]), min(points[1::2]), max(points[::2]), max(points[1::2]))
