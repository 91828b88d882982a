"""The summary statistics of numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from device.java.numbers import INT_MAX, INT_MIN, LONG_MAX, LONG_MIN, i64
from device.java.util.elements import Printed


def total(values: Iterable[float]) -> float:
    """The sum of doubles. Java compensates for rounding too, though not always to the last bit."""
    values = list(values)
    plain = sum(values, 0.0)
    return math.fsum(values) if math.isfinite(plain) else plain


class _Statistics(Printed):
    _extremes: tuple[Any, Any]

    def __init__(self, values: Iterable[Any] = ()) -> None:
        self._values = list(values)

    def accept(self, value: Any) -> None:
        self._values.append(value)

    def combine(self, other: _Statistics) -> None:
        self._values += other._values

    def get_count(self) -> int:
        return len(self._values)

    def get_sum(self) -> Any:
        return i64(sum(self._values))

    def get_min(self) -> Any:
        return min(self._values, default=self._extremes[1])

    def get_max(self) -> Any:
        return max(self._values, default=self._extremes[0])

    def get_average(self) -> float:
        return float(self.get_sum() / len(self._values)) if self._values else 0.0

    def to_string(self) -> str:
        numbers = self.get_sum(), self.get_min(), self.get_average(), self.get_max()
        texts = (f"{number:.6f}" if isinstance(number, float) else number for number in numbers)
        return "{}{{count={}, sum={}, min={}, average={}, max={}}}".format(
            type(self).__name__, self.get_count(), *texts
        )


class IntSummaryStatistics(_Statistics):
    """The count, sum, least, mean and greatest of ints."""

    _extremes = INT_MIN, INT_MAX


class LongSummaryStatistics(_Statistics):
    """The count, sum, least, mean and greatest of longs."""

    _extremes = LONG_MIN, LONG_MAX


class DoubleSummaryStatistics(_Statistics):
    """The count, sum, least, mean and greatest of doubles."""

    _extremes = -math.inf, math.inf

    def get_sum(self) -> float:
        return total(self._values)
