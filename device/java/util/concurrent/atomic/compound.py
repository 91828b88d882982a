"""References with a tag, and sums."""

from __future__ import annotations

from collections.abc import Callable
from operator import add
from typing import Any

from device.java import objects
from device.java.numbers import i64
from device.java.util.concurrent.atomic.cells import AtomicReference, Numeric, same
from device.java.util.concurrent.waiting import switch_point
from device.java.util.elements import Printed


class _Tagged:
    def __init__(self, reference: Any, tag: Any) -> None:
        self._pair = reference, tag

    def _read(self) -> tuple[Any, Any]:
        switch_point("Atomic.get")
        return self._pair

    def get_reference(self) -> Any:
        return self._read()[0]

    def get(self, holder: list[Any]) -> Any:
        """Gives the reference, and puts the tag in holder[0]."""
        reference, holder[0] = self._read()
        return reference

    def set(self, reference: Any, tag: Any) -> None:
        self._read()
        self._pair = reference, tag

    def compare_and_set(self, expected: Any, reference: Any, expected_tag: Any, tag: Any) -> bool:
        if matches := all(map(same, self._read(), (expected, expected_tag))):
            self._pair = reference, tag
        return matches

    weak_compare_and_set = compare_and_set

    def _attempt(self, expected: Any, tag: Any) -> bool:
        if matches := same(self._read()[0], expected):
            self._pair = expected, tag
        return matches


class AtomicMarkableReference(_Tagged):
    """A reference and a boolean that change together."""

    attempt_mark = _Tagged._attempt

    def is_marked(self) -> bool:
        return bool(self._read()[1])


class AtomicStampedReference(_Tagged):
    """A reference and an int that change together."""

    attempt_stamp = _Tagged._attempt

    def get_stamp(self) -> int:
        return int(self._read()[1])


class _Total(Printed, Numeric):
    def __init__(self, function: Callable[[Any, Any], Any], start: Any) -> None:
        self._function, self._start, self._cell = function, start, AtomicReference(start)

    def _fold(self, value: Any) -> None:
        self._cell.accumulate_and_get(value, self._function)

    def _number(self) -> Any:
        return self._cell.get()

    def _then_reset(self) -> Any:
        return self._cell.get_and_set(self._start)

    def reset(self) -> None:
        self._then_reset()

    def to_string(self) -> str:
        return objects.to_string(self._number())


class LongAccumulator(_Total):
    """Folds values into one with a function."""

    accumulate, get, get_then_reset = _Total._fold, _Total._number, _Total._then_reset


class LongAdder(_Total):
    """A sum of longs."""

    add, sum, sum_then_reset = _Total._fold, _Total._number, _Total._then_reset

    def __init__(self) -> None:
        super().__init__(lambda a, b: i64(a + b), 0)

    def increment(self) -> None:
        self._fold(1)

    def decrement(self) -> None:
        self._fold(-1)


class DoubleAdder(_Total):
    """A sum of doubles."""

    add, sum, sum_then_reset = _Total._fold, _Total._number, _Total._then_reset

    def __init__(self) -> None:
        super().__init__(add, 0.0)
