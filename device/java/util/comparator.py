"""Comparator. Wherever one is taken, any callable of two arguments serves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java import objects
from device.java.util.elements import Order, order_of
from device.java.util.errors import non_null
from device.os.binding import java, java_class

KeyOf = Callable[[Any], Any]


class Comparator:
    """Define compare. The static methods make the usual ones."""

    compare: Order

    def __call__(self, a: Any, b: Any) -> int:
        return self.compare(a, b)

    @staticmethod
    def natural_order() -> Comparator:
        return NATURAL

    @staticmethod
    def reverse_order() -> Comparator:
        return REVERSE

    @staticmethod
    def comparing(key: KeyOf, comparator: Order | None = None) -> Comparator:
        non_null(key)
        order = order_of(comparator)
        return Ordering(lambda a, b: order(key(a), key(b)))

    @staticmethod
    def comparing_int(key: KeyOf) -> Comparator:
        return Comparator.comparing(key)

    comparing_long = comparing_double = comparing_int

    @staticmethod
    def nulls_first(comparator: Order | None) -> Comparator:
        return _with_nulls(comparator, -1)

    @staticmethod
    def nulls_last(comparator: Order | None) -> Comparator:
        return _with_nulls(comparator, 1)

    def reversed(self) -> Comparator:
        return reverse_of(self)

    @java("thenComparing(Comparator)")
    def _then(self, other: Order) -> Comparator:
        non_null(other)
        return Ordering(lambda a, b: self(a, b) or other(a, b))

    @java("thenComparing(Function)", "thenComparing(Function,Comparator)")
    def then_comparing(self, key: KeyOf, comparator: Order | None = None) -> Comparator:
        """Breaks ties by a key, or by another Comparator."""
        by_comparator = isinstance(key, Comparator) and comparator is None
        return self._then(key if by_comparator else Comparator.comparing(key, comparator))  # type: ignore[arg-type]

    def then_comparing_int(self, key: KeyOf) -> Comparator:
        return self._then(Comparator.comparing(key))

    then_comparing_long = then_comparing_double = then_comparing_int


@java_class("java.util.Comparators$Ordering", "java.util.Comparator", "java.io.Serializable")
class Ordering(Comparator):
    """A function as a Comparator."""

    def __init__(self, order: Order) -> None:
        self._order = order

    def compare(self, a: Any, b: Any) -> int:
        return self._order(a, b)


NATURAL = Ordering(objects.compare)
REVERSE = Ordering(lambda a, b: objects.compare(b, a))


def reverse_of(comparator: Order | None) -> Comparator:
    if comparator is None or comparator is NATURAL:
        return REVERSE
    return NATURAL if comparator is REVERSE else Ordering(lambda a, b: comparator(b, a))


def _with_nulls(comparator: Order | None, side: int) -> Comparator:
    def order(a: Any, b: Any) -> int:
        if a is None or b is None:
            return side * ((a is None) - (b is None))
        return 0 if comparator is None else comparator(a, b)

    return Ordering(order)
