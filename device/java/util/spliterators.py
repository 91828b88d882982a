"""Spliterators."""

from __future__ import annotations

from collections import abc
from collections.abc import Callable, Iterable
from typing import Any

from device.java.numbers import LONG_MAX
from device.java.util.errors import ABSENT
from device.os.binding import java_class

Function = Callable[..., Any]


def later(source: Callable[[], Iterable[Any]]) -> abc.Iterator[Any]:
    """A stream reads its source only once its last step runs."""
    yield from source()


@java_class("java.util.Spliterators$IteratorSpliterator", "java.util.Spliterator")
class Spliterator:
    """It never splits, since no stream here runs in parallel."""

    def __init__(self, items: Iterable[Any], size: int | None = None, traits: int = 16) -> None:
        self._items, self._size, self._traits = later(lambda: items), size, traits

    def try_advance(self, action: Function) -> bool:
        if (item := next(self._items, ABSENT)) is not ABSENT:
            action(item)
        return item is not ABSENT

    def for_each_remaining(self, action: Function) -> None:
        for item in self._items:
            action(item)

    def try_split(self) -> None:
        return None

    def estimate_size(self) -> int:
        return LONG_MAX if self._size is None else self._size

    def get_exact_size_if_known(self) -> int:
        return -1 if self._size is None else self._size

    def characteristics(self) -> int:
        return self._traits if self._size is None else self._traits | 0x4040  # SIZED and SUBSIZED

    def has_characteristics(self, traits: int) -> bool:
        return self.characteristics() & traits == traits


class Spliterators:
    """Makes spliterators."""

    @staticmethod
    def spliterator(source: Any, *size_or_range_and_traits: int) -> Spliterator:
        """Of a collection; of an iterator, with its size; or of an array, with or without a range."""
        *extent, traits = size_or_range_and_traits
        source = source[extent[0] : extent[1]] if len(extent) == 2 else source
        return Spliterator(source, extent[0] if len(extent) == 1 else len(source), traits)

    @staticmethod
    def spliterator_unknown_size(source: Any, traits: int) -> Spliterator:
        return Spliterator(source, None, traits)

    @staticmethod
    def empty_spliterator() -> Spliterator:
        return Spliterator((), 0, 0)
