"""android.graphics.Path. Curves are cut into short lines as they are added."""

from __future__ import annotations

import math
from enum import Enum
from functools import lru_cache
from typing import Any

from device.graphics.geometry import RectF
from device.os.unsupported import stop_unsupported

_CURVE_STEPS = 24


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

    def __init__(self, source: Path | None = None) -> None:
        self._contours: list[list[float]] = []
        if source is not None:
            self.add_path(source)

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
        if any(isinstance(arg, list | tuple) and len(arg) == 8 for arg in args):
            stop_unsupported(
                "android.graphics.Path.add_round_rect(rect, radii, dir)", "only one radius for all corners is"
            )
        left, top, right, bottom, rx, ry, *direction = spread(args)
        radius = min(rx, ry, (right - left) / 2, (bottom - top) / 2)
        self._add(round_rect_points(left, top, right, bottom, [radius] * 4), *direction)

    def add_oval(self, *args: Any) -> None:
        left, top, right, bottom, *direction = spread(args)
        self._add(arc_points(left, top, right, bottom, 0, 360), *direction)

    def add_circle(self, x: float, y: float, radius: float, direction: Direction = Direction.CW) -> None:
        self.add_oval(x - radius, y - radius, x + radius, y + radius, direction)

    def add_arc(self, *args: Any) -> None:
        self._add(arc_points(*spread(args)))

    def add_path(self, source: Path, dx: float = 0, dy: float = 0) -> None:
        self._contours += [[v + (dy if i % 2 else dx) for i, v in enumerate(contour)] for contour in source._contours]

    def offset(self, dx: float, dy: float) -> None:
        before = Path(self)
        self.reset()
        self.add_path(before, dx, dy)

    def compute_bounds(self, bounds: RectF, exact: bool = True) -> None:
        points = [value for contour in self._contours for value in contour] or [0, 0]
        bounds.set(min(points[::2]), min(points[1::2]), max(points[::2]), max(points[1::2]))
