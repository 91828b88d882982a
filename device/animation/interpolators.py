"""An interpolator is any callable from the share of time gone to the share of the way covered."""

from __future__ import annotations

import math
from bisect import bisect_left
from itertools import pairwise
from typing import Any

from device.graphics.path import Path
from device.os.exceptions import IllegalArgumentException

_CURVE_STEPS = 100


class BaseInterpolator:
    """A subclass overrides get_interpolation."""

    def __call__(self, t: float) -> float:
        return self.get_interpolation(t)

    def get_interpolation(self, t: float) -> float:
        return t


class LinearInterpolator(BaseInterpolator):
    """Moves at a constant speed."""


class AccelerateDecelerateInterpolator(BaseInterpolator):
    """Starts and ends slowly. It is an animator's default."""

    def get_interpolation(self, t: float) -> float:
        return (1 - math.cos(t * math.pi)) / 2


class AccelerateInterpolator(BaseInterpolator):
    """Starts slowly, and speeds up."""

    def __init__(self, factor: float = 1.0) -> None:
        self._power = 2 * factor

    def get_interpolation(self, t: float) -> float:
        return math.pow(abs(t), self._power)


class DecelerateInterpolator(AccelerateInterpolator):
    """Starts quickly, and slows down."""

    def get_interpolation(self, t: float) -> float:
        return 1 - super().get_interpolation(1 - t)


def _pull_back(t: float, tension: float) -> float:
    return t * t * ((tension + 1) * t - tension)


class AnticipateInterpolator(BaseInterpolator):
    """Backs away before it starts."""

    def __init__(self, tension: float = 2.0) -> None:
        self._tension = tension

    def get_interpolation(self, t: float) -> float:
        return _pull_back(t, self._tension)


class OvershootInterpolator(BaseInterpolator):
    """Passes the end, and comes back."""

    def __init__(self, tension: float = 2.0) -> None:
        self._tension = tension

    def get_interpolation(self, t: float) -> float:
        return 1 - _pull_back(1 - t, self._tension)


class AnticipateOvershootInterpolator(BaseInterpolator):
    """Backs away, passes the end, and comes back."""

    def __init__(self, tension: float = 2.0, extra_tension: float = 1.5) -> None:
        self._tension = tension * extra_tension

    def get_interpolation(self, t: float) -> float:
        return _pull_back(2 * t, self._tension) / 2 if t < 0.5 else 1 - _pull_back(2 - 2 * t, self._tension) / 2


class BounceInterpolator(BaseInterpolator):
    """Bounces at the end."""

    # Each arc: where it ends, and the place and height of its turning point.
    _ARCS = ((0.3535, 0.0, 0.0), (0.7408, 0.54719, 0.7), (0.9644, 0.8526, 0.9), (math.inf, 1.0435, 0.95))

    def get_interpolation(self, t: float) -> float:
        t *= 1.1226
        return next(8 * (t - middle) ** 2 + height for end, middle, height in self._ARCS if t < end)


class CycleInterpolator(BaseInterpolator):
    """Swings to both sides, `cycles` times."""

    def __init__(self, cycles: float) -> None:
        self._cycles = cycles

    def get_interpolation(self, t: float) -> float:
        return math.sin(2 * math.pi * self._cycles * t)


def points_of(path: Path) -> list[tuple[float, float]]:
    return [point for contour in path._contours for point in zip(contour[::2], contour[1::2], strict=True)]


def _bezier(t: float, *controls: float) -> float:
    while len(controls) > 1:
        controls = tuple(a + (b - a) * t for a, b in pairwise(controls))
    return controls[0]


class PathInterpolator(BaseInterpolator):
    """Follows a curve from (0, 0) to (1, 1): a Path, or a Bézier curve given by one or two control points."""

    def __init__(self, first: Path | float, *rest: float) -> None:
        self._shape: Any = first if isinstance(first, Path) else (first, *rest)
        self._points = points_of(first) if isinstance(first, Path) else None
        if self._points is not None:
            if not self._points or math.dist(self._points[0], (0, 0)) + math.dist(self._points[-1], (1, 1)) > 1e-4:
                raise IllegalArgumentException("The Path must start at (0,0) and end at (1,1)")
            if any(b[0] < a[0] - 1e-6 for a, b in pairwise(self._points)):
                raise IllegalArgumentException("The Path cannot loop back on itself.")

    def get_interpolation(self, t: float) -> float:
        if not 0 < t < 1:
            return float(t >= 1)
        if self._points is None:  # libraries make many of these, and use few
            xs, ys = ((0, *self._shape[axis::2], 1) for axis in (0, 1))
            shares = (step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1))
            self._points = [(_bezier(share, *xs), _bezier(share, *ys)) for share in shares]
        after = min(max(1, bisect_left(self._points, t, key=lambda point: point[0])), len(self._points) - 1)
        (x0, y0), (x1, y1) = self._points[after - 1 : after + 1]
        return y0 if x1 == x0 else y0 + (y1 - y0) * (t - x0) / (x1 - x0)
