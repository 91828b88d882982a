"""An evaluator is any callable that gives the value at a fraction of the way from a start to an end."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.graphics.geometry import PointF, Rect
from device.java.arrays import array_of
from device.java.lang import Float
from device.java.numbers import i32

Evaluator = Callable[[float, Any, Any], Any]
_GAMMA = 2.2


def between(t: float, start: float, end: float) -> float:
    return start + t * (end - start)


def between_ints(t: float, start: int, end: int) -> int:
    return int(between(t, start, end))


def between_colours(t: float, start: int, end: int) -> int:
    """Mixes in linear light. The result is signed if either colour is."""
    colour = 0
    for shift, gamma in ((24, 1.0), (16, _GAMMA), (8, _GAMMA), (0, _GAMMA)):
        mixed = between(t, ((start >> shift & 255) / 255) ** gamma, ((end >> shift & 255) / 255) ** gamma)
        colour |= int(min(1.0, max(0.0, mixed)) ** (1 / gamma) * 255 + 0.5) << shift
    return i32(colour) if start < 0 or end < 0 else colour


class _Evaluator:
    def __init__(self, reuse: Any = None) -> None:
        self._reuse = reuse  # takes each result, in place of a new object

    def __call__(self, t: float, start: Any, end: Any) -> Any:
        return self.evaluate(t, start, end)

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        raise NotImplementedError

    def _fill(self, fresh: Any, *values: float) -> Any:
        result = fresh if self._reuse is None else self._reuse
        if isinstance(result, list):
            result[: len(values)] = values
        else:
            result.set(*values)
        return result


class FloatEvaluator(_Evaluator):
    """Between two numbers."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return Float(between(t, start, end))


class IntEvaluator(_Evaluator):
    """Between two ints, rounding toward zero."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return between_ints(t, start, end)


class ArgbEvaluator(_Evaluator):
    """Between two colours."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return between_colours(t, start, end)


class RectEvaluator(_Evaluator):
    """Between two Rects."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return self._fill(Rect(), *(a + int((b - a) * t) for a, b in zip(start, end, strict=True)))


class PointFEvaluator(_Evaluator):
    """Between two PointFs."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return self._fill(PointF(), between(t, start.x, end.x), between(t, start.y, end.y))


class FloatArrayEvaluator(_Evaluator):
    """Between two float arrays, element by element."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return self._fill(array_of("F"), *(between(t, a, b) for a, b in zip(start, end, strict=False)))


class IntArrayEvaluator(_Evaluator):
    """Between two int arrays, element by element."""

    def evaluate(self, t: float, start: Any, end: Any) -> Any:
        return self._fill(array_of("I"), *(between_ints(t, a, b) for a, b in zip(start, end, strict=False)))
