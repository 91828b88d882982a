"""Iterator and Enumeration, and the kinds of them that several collections share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self

from device.java.util.errors import ABSENT, ConcurrentModificationException, NoSuchElementException
from device.os.binding import java_class
from device.os.exceptions import IllegalStateException, UnsupportedOperationException


class Iterator:
    """Define has_next and next. It is then a Python iterator too."""

    has_next: Callable[[], bool]
    next: Callable[[], Any]

    def remove(self) -> None:
        raise UnsupportedOperationException("remove")

    def for_each_remaining(self, action: Callable[[Any], object]) -> None:
        while self.has_next():
            action(self.next())

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        if not self.has_next():
            raise StopIteration
        return self.next()


class Enumeration:
    """Define has_more_elements and next_element. It is then a Python iterator too."""

    has_more_elements: Callable[[], bool]
    next_element: Callable[[], Any]

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        if not self.has_more_elements():
            raise StopIteration
        return self.next_element()


@java_class("java.util.Collections$Iterator", "java.util.Iterator", "java.util.Enumeration")
class Reader(Iterator, Enumeration):
    """A Python iterable as an Iterator or an Enumeration that cannot remove."""

    def __init__(self, items: Iterable[Any]) -> None:
        self._items = iter(items)
        self._ahead = ABSENT

    def has_next(self) -> bool:
        if self._ahead is ABSENT:
            self._ahead = next(self._items, ABSENT)
        return self._ahead is not ABSENT

    def next(self) -> Any:
        if not self.has_next():
            raise NoSuchElementException
        item, self._ahead = self._ahead, ABSENT
        return item

    has_more_elements = has_next
    next_element = next


@java_class("java.util.HashMap$HashIterator", "java.util.Iterator")
class Walk(Iterator):
    """Goes through a copy of a collection's `items`, and gives what `pick` takes from each.

    It fails fast once `watched._mods` changes. With nothing watched, it is weakly consistent.
    """

    def __init__(
        self,
        items: Sequence[Any],
        delete: Callable[[Any], object],
        watched: Any = None,
        pick: Callable[[Any], Any] | None = None,
    ) -> None:
        self._items, self._delete, self._watched, self._pick = items, delete, watched, pick
        self._expected = 0 if watched is None else watched._mods
        self._cursor = 0
        self._last = ABSENT

    def has_next(self) -> bool:
        return self._cursor < len(self._items)

    def next(self) -> Any:
        if self._watched is not None and self._watched._mods != self._expected:
            raise ConcurrentModificationException
        if self._cursor >= len(self._items):
            raise NoSuchElementException
        item = self._last = self._items[self._cursor]
        self._cursor += 1
        return item if self._pick is None else self._pick(item)

    def remove(self) -> None:
        if self._last is ABSENT:
            raise IllegalStateException
        if self._watched is not None and self._watched._mods != self._expected:
            raise ConcurrentModificationException
        self._delete(self._last)
        self._last = ABSENT
        if self._watched is not None:
            self._expected = self._watched._mods


@java_class("java.util.AbstractMap$Iterator", "java.util.Iterator")
class Mapped(Iterator):
    """Another iterator, with each element passed through `pick`."""

    def __init__(self, source: Iterator, pick: Callable[[Any], Any]) -> None:
        self._source, self._pick = source, pick

    def has_next(self) -> bool:
        return self._source.has_next()

    def next(self) -> Any:
        return self._pick(self._source.next())

    def remove(self) -> None:
        self._source.remove()
