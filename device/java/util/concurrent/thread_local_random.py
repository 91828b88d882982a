"""ThreadLocalRandom."""

from __future__ import annotations

from device.java.util.random import Random, check_bounds
from device.os.exceptions import IllegalArgumentException, UnsupportedOperationException
from device.os.runtime import process_local


def _range(first: float, second: float | None) -> tuple[float, float]:
    if second is not None:
        check_bounds(first, second)
        return first, second
    if not first > 0:
        raise IllegalArgumentException("bound must be positive")
    return 0, first


class ThreadLocalRandom(Random):
    """It cannot be seeded, so one generator serves all of a process's threads.

    Its methods take nothing, a bound, or an origin and a bound.
    """

    @staticmethod
    def current() -> ThreadLocalRandom:
        return process_local(ThreadLocalRandom)

    def set_seed(self, seed: int) -> None:
        raise UnsupportedOperationException

    def next_int(self, bound: int | None = None, end: int | None = None) -> int:
        if bound is None or end is None:
            return super().next_int(bound)
        check_bounds(bound, end)
        return self._int_between(bound, end)

    def next_long(self, bound: int | None = None, end: int | None = None) -> int:
        return super().next_long() if bound is None else self._long_between(*map(int, _range(bound, end)))

    def next_double(self, bound: float | None = None, end: float | None = None) -> float:
        return super().next_double() if bound is None else self._double_between(*_range(bound, end))
