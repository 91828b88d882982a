"""Scroller and OverScroller, which work out where a scroll or a fling is at each moment, and EdgeEffect."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from device.animation.choreographer import animation_time_ms
from device.animation.interpolators import PathInterpolator
from device.os.binding import ignored
from device.view.stored import stored
from device.view.view_configuration import ViewConfiguration

Curve = Callable[[float], float]

INFLEXION = 0.35
_DECELERATION_RATE = math.log(0.78) / math.log(0.9)
_FLING_CURVE = PathInterpolator(INFLEXION / 2, 0.5, INFLEXION, 1)
_SPRING_PIXELS_PER_S2 = 2000
_SCROLL_MS = 250


def _viscous(t: float) -> float:
    """A push into a thick fluid, which is the default curve of a scroll."""

    def way(x: float) -> float:
        return x - 1 + math.exp(-x) if x < 1 else math.exp(-1) + (1 - math.exp(1 - x)) * (1 - math.exp(-1))

    return way(8 * t) / way(8)


def fling_of(velocity: float, density: float, friction: float) -> tuple[int, float]:
    """How many ms and how many pixels a fling of `velocity` pixels a second lasts."""
    if not velocity:
        return 0, 0.0
    drag = friction * 9.80665 * 39.37 * 160 * density * 0.84  # gravity in pixels, tuned as on Android
    seconds = (INFLEXION * abs(velocity) / drag) ** (1 / (_DECELERATION_RATE - 1))
    return int(1000 * seconds), INFLEXION * velocity * seconds


class _Axis:
    """One coordinate's way from `start`. It would cover `distance`, but stops at `final`."""

    def __init__(self, start: int = 0, distance: float = 0, duration_ms: int = 0, curve: Curve = _viscous) -> None:
        self.start = self.place = start
        self.distance, self.final = distance, start + round(distance)
        self.duration_ms, self.curve, self.velocity = duration_ms, curve, 0.0
        self.limits = (-math.inf, math.inf)

    def keep_within(self, low: int, high: int) -> None:
        self.limits = (min(low, self.start), max(high, self.start))
        self.final = max(low, min(self.final, high))

    def move(self, passed_ms: int) -> bool:
        """Returns whether it goes on."""
        if passed_ms < self.duration_ms:
            now, soon = (self.distance * self.curve((passed_ms + step) / self.duration_ms) for step in (0, 1))
            self.place, self.velocity = self.start + round(now), 1000 * (soon - now)
            if self.limits[0] <= self.place <= self.limits[1]:
                return True
        else:
            self.velocity = 0.0
        self.place = self.final
        return False


class _Scrolling:
    """What both scrollers offer. A fling stops at its limits, and does not bounce."""

    _finished = True
    _start_ms = 0

    def __init__(self, context: Any, interpolator: Curve | None = None, *tuning: float) -> None:
        self._density = context.get_resources().get_display_metrics().density
        self._curve = _viscous if interpolator is None else interpolator
        self._friction = ViewConfiguration.get_scroll_friction()
        self._x, self._y = _Axis(), _Axis()

    def _begin(self, x: _Axis, y: _Axis) -> None:
        self._x, self._y, self._finished, self._start_ms = x, y, False, animation_time_ms()

    def set_friction(self, friction: float) -> None:
        self._friction = friction

    def start_scroll(self, x: int, y: int, dx: int, dy: int, duration_ms: int = _SCROLL_MS) -> None:
        self._begin(_Axis(x, dx, duration_ms, self._curve), _Axis(y, dy, duration_ms, self._curve))

    def _fling(self, x: _Axis, y: _Axis, limits: tuple[int, ...]) -> None:
        x.keep_within(*limits[:2])
        y.keep_within(*limits[2:4])
        self._begin(x, y)
        x.move(0)
        y.move(0)

    def compute_scroll_offset(self) -> bool:
        """Moves on to the present. It returns True once more for the last step."""
        if self._finished:
            return False
        self._finished = not self._x.move(self.time_passed()) | self._y.move(self.time_passed())
        return True

    def time_passed(self) -> int:
        return animation_time_ms() - self._start_ms

    def is_finished(self) -> bool:
        return self._finished

    def force_finished(self, finished: bool) -> None:
        self._finished = finished

    def abort_animation(self) -> None:
        self._x.place, self._y.place, self._finished = self._x.final, self._y.final, True

    def get_curr_velocity(self) -> float:
        return math.hypot(self._x.velocity, self._y.velocity)

    def get_curr_x(self) -> int:
        return self._x.place

    def get_curr_y(self) -> int:
        return self._y.place

    def get_start_x(self) -> int:
        return self._x.start

    def get_start_y(self) -> int:
        return self._y.start

    def get_final_x(self) -> int:
        return self._x.final

    def get_final_y(self) -> int:
        return self._y.final


class Scroller(_Scrolling):
    """Its fling goes in a straight line."""

    def fling(self, x: int, y: int, velocity_x: int, velocity_y: int, *limits: int) -> None:
        """`limits` are the least and the greatest x, and then y."""
        speed = math.hypot(velocity_x, velocity_y)
        duration_ms, distance = fling_of(speed, self._density, self._friction)
        shares = (part / speed if speed else 0 for part in (velocity_x, velocity_y))
        axes = [
            _Axis(at, distance * share, duration_ms, _FLING_CURVE) for at, share in zip((x, y), shares, strict=True)
        ]
        self._fling(axes[0], axes[1], limits)

    def get_duration(self) -> int:
        return self._x.duration_ms

    def extend_duration(self, more_ms: int) -> None:
        self._x.duration_ms = self._y.duration_ms = self.time_passed() + more_ms
        self._finished = False

    def set_final_x(self, x: int) -> None:
        self._x.final, self._x.distance, self._finished = x, x - self._x.start, False

    def set_final_y(self, y: int) -> None:
        self._y.final, self._y.distance, self._finished = y, y - self._y.start, False


class OverScroller(_Scrolling):
    """Flings each axis by itself, and can spring back from beyond the limits."""

    def _flung(self, at: int, velocity: int, low: int, high: int) -> _Axis:
        if not low <= at <= high:
            return _sprung(at, low, high)
        duration_ms, distance = fling_of(velocity, self._density, self._friction)
        return _Axis(at, int(distance), duration_ms, _FLING_CURVE)

    def fling(self, x: int, y: int, velocity_x: int, velocity_y: int, *limits: int) -> None:
        """`limits` are the least and the greatest x, then y, and perhaps how far Android would overshoot them."""
        self._fling(self._flung(x, velocity_x, *limits[:2]), self._flung(y, velocity_y, *limits[2:4]), limits)

    def spring_back(self, x: int, y: int, min_x: int, max_x: int, min_y: int, max_y: int) -> bool:
        self._begin(_sprung(x, min_x, max_x), _sprung(y, min_y, max_y))
        self._finished = (x, y) == (self._x.final, self._y.final)
        return not self._finished

    def is_over_scrolled(self) -> bool:
        return not self._finished and _ease in (self._x.curve, self._y.curve)

    def notify_horizontal_edge_reached(self, at: int, final: int, over: int) -> None:
        self._x = _Axis(final)

    def notify_vertical_edge_reached(self, at: int, final: int, over: int) -> None:
        self._y = _Axis(final)


def _ease(t: float) -> float:
    return t * t * (3 - 2 * t)


def _sprung(at: int, low: int, high: int) -> _Axis:
    distance = max(low, min(at, high)) - at
    return (
        _Axis(at, distance, int(1000 * math.sqrt(2 * abs(distance) / _SPRING_PIXELS_PER_S2)), _ease)
        if distance
        else _Axis(at)
    )


class EdgeEffect:
    """The glow or stretch at the end of a scroll. It is not drawn, so it is always at rest."""

    set_size = on_pull = on_release = on_absorb = finish = ignored("the effect is not drawn")
    draw = ignored("the effect is not drawn", False)
    is_finished = ignored("the effect is not drawn", True)
    get_distance = on_pull_distance = ignored("the content does not stretch", 0.0)
    get_max_height = ignored("the effect is not drawn", 0)
    get_color, set_color = stored("color", 0)

    def __init__(self, context: Any, attrs: Any = None) -> None:
        """It needs nothing of the theme."""
