"""Finding, keying and sorting elements by Java's equals, hashCode and compareTo."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cmp_to_key
from typing import Any

from device.java.objects import compare, equals, hash_code

Order = Callable[[Any, Any], int]


class Key:
    """An object as a key of a dict. As in Java, it keeps the hash that the object had when it was stored."""

    __slots__ = ("hash", "value")

    def __init__(self, value: Any) -> None:
        self.value = value
        self.hash = hash_code(value)

    def __hash__(self) -> int:
        return self.hash

    def __eq__(self, other: object) -> bool:
        return type(other) is Key and equals(other.value, self.value)


def key_of(value: Any) -> Any:
    """What stands for `value` in a dict. A String or an Integer stands for itself, which is much faster."""
    kind = type(value)
    return value if kind is str or kind is int else Key(value)


def position(items: Iterable[Any], wanted: Any) -> int:
    """The index of the first of `items` that equals `wanted`, or -1."""
    for index, item in enumerate(items):
        if item is wanted or equals(wanted, item):
            return index
    return -1


def last_position(items: Sequence[Any], wanted: Any) -> int:
    index = position(reversed(items), wanted)
    return index if index < 0 else len(items) - 1 - index


def order_of(comparator: Order | None) -> Order:
    return compare if comparator is None else comparator


def in_order(items: Iterable[Any], comparator: Order | None = None) -> list[Any]:
    """A stable sort. With no comparator it is by the natural order."""
    items = list(items)
    if comparator is None and (
        all(type(item) is int for item in items) or all(type(item) is str and item.isascii() for item in items)
    ):
        return sorted(items)
    return sorted(items, key=cmp_to_key(order_of(comparator)))


def search(item_at: Callable[[int], Any], start: int, end: int, wanted: Any, order: Order) -> int:
    """A binary search. It gives the index, or else -1 less the index at which `wanted` belongs."""
    low, high = start, end - 1
    while low <= high:
        middle = low + high >> 1
        side = order(item_at(middle), wanted)
        if side < 0:
            low = middle + 1
        elif side > 0:
            high = middle - 1
        else:
            return middle
    return ~low


class Printed:
    """Makes toString the object's text in Python too."""

    __slots__ = ()
    to_string: Callable[[], str]

    def __repr__(self) -> str:
        return self.to_string()


class Value(Printed):
    """Makes equals and hashCode the object's `==` and `hash` in Python too."""

    __slots__ = ()
    equals: Callable[[Any], bool]
    hash_code: Callable[[], int]

    def __eq__(self, other: object) -> bool:
        return self.equals(other)

    def __hash__(self) -> int:
        return self.hash_code()
