"""ArrayList, and the storage that it shares with LinkedList and Vector."""

from __future__ import annotations

from collections.abc import Callable, Container
from copy import copy
from typing import Any, Self

from device.java.util.abstract_list import AbstractList, ListCursor
from device.java.util.collection import contents
from device.java.util.elements import Order, in_order, position
from device.java.util.errors import ABSENT, ConcurrentModificationException, NoSuchElementException, bad_index, non_null
from device.java.util.iterators import Iterator
from device.os.binding import java, java_class
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException, IndexOutOfBoundsException
from device.os.runtime import on_device, release


class StoredList(AbstractList):
    """A list whose elements are in a Python list."""

    def __init__(self, source: Any = ABSENT) -> None:
        """`source` is a capacity, or the first elements."""
        if type(source) is int and source < 0:
            raise IllegalArgumentException(f"Illegal Capacity: {source}")
        self._items = [] if source is ABSENT or type(source) is int else contents(source)

    def _bad_index(self, index: int) -> Exception:
        return bad_index(index, len(self._items))

    def size(self) -> int:
        return len(self._items)

    def is_empty(self) -> bool:
        return not self._items

    def get(self, index: int) -> Any:
        if 0 <= index < len(self._items):
            return self._items[index]
        raise self._bad_index(index)

    def set(self, index: int, item: Any) -> Any:
        if not 0 <= index < len(self._items):
            raise self._bad_index(index)
        old, self._items[index] = self._items[index], item
        return old

    def add(self, first: Any, item: Any = ABSENT) -> Any:
        """add(item) or add(index, item)."""
        if item is ABSENT:
            self._items.append(first)
        else:
            self._check_gap(first)
            self._items.insert(first, item)
        self._mods += 1
        return True

    def add_all(self, first: Any, items: Any = ABSENT) -> bool:
        """add_all(items) or add_all(index, items)."""
        if items is ABSENT:
            self._items += (added := contents(first))
        else:
            self._check_gap(first)
            self._items[first:first] = added = contents(items)
        self._mods += 1
        return bool(added)

    @java("remove(int)")
    def remove_at(self, index: int) -> Any:
        if not 0 <= index < len(self._items):
            raise self._bad_index(index)
        self._mods += 1
        return self._items.pop(index)

    @java("remove(Object)")
    def remove_value(self, item: Any) -> bool:
        index = position(self._items, item)
        if index >= 0:
            self._mods += 1
            del self._items[index : index + 1]
        return index >= 0

    def remove_range(self, start: int, end: int) -> None:
        self._mods += 1
        del self._items[start:end]

    def clear(self) -> None:
        self._mods += 1
        self._items.clear()

    def _unchanged_by(self, work: Callable[[list[Any]], list[Any]]) -> list[Any]:
        expected = self._mods
        result = work(self._items[:])
        if self._mods != expected:
            raise ConcurrentModificationException
        return result

    def remove_if(self, test: Callable[[Any], object]) -> bool:
        kept = self._unchanged_by(lambda items: [item for item in items if not test(item)])
        if len(kept) == len(self._items):
            return False
        self._items[:] = kept
        self._mods += 1
        return True

    def remove_all(self, items: Container[Any]) -> bool:
        return StoredList.remove_if(self, non_null(items).__contains__)

    def retain_all(self, items: Container[Any]) -> bool:
        non_null(items)
        return StoredList.remove_if(self, lambda item: item not in items)

    def sort(self, comparator: Order | None = None) -> None:
        self._items[:] = self._unchanged_by(lambda items: in_order(items, comparator))
        self._mods += 1

    def for_each(self, action: Callable[[Any], object]) -> None:
        expected = self._mods
        for item in self._items:
            action(item)
            if self._mods != expected:
                raise ConcurrentModificationException

    def index_of(self, item: Any) -> int:
        return position(self._items, item)

    def contains(self, item: Any) -> bool:
        return self.index_of(item) >= 0

    def _copy(self) -> list[Any]:
        return self._items[:]

    def clone(self) -> Self:
        twin = copy(self)
        twin._items = self._items[:]
        return twin


class ArrayList(StoredList):
    """ArrayList(), ArrayList(capacity) or ArrayList(items)."""

    def _bad_index(self, index: int) -> Exception:
        if on_device() and release().api_level >= 34:
            return IndexOutOfBoundsException(f"Index {index} out of bounds for length {len(self._items)}")
        if index < 0:  # Android leaves this check to the array, whose length is the capacity
            return ArrayIndexOutOfBoundsException(f"length={max(len(self._items), 10)}; index={index}")
        return super()._bad_index(index)

    def iterator(self) -> Iterator:
        return _Cursor(self, 0)

    def list_iterator(self, index: Any = 0) -> Any:
        self._check_gap(index)
        return _Cursor(self, index)

    def ensure_capacity(self, capacity: int) -> None:
        self._mods += capacity > 10

    def trim_to_size(self) -> None:
        self._mods += 1


@java_class("java.util.ArrayList$Itr", "java.util.ListIterator")
class _Cursor(ListCursor):
    """Android's stops at the size that the list had at the start.

    So, unlike the JVM's, it fails if the list shrinks at its last element but one, and not if it changes at its last.
    """

    def __init__(self, owner: ArrayList, index: int) -> None:
        self._owner, self._cursor, self._last = owner, index, -1
        self._expected, self._limit = owner._mods, len(owner._items)

    def has_next(self) -> bool:
        return self._cursor < self._limit

    def next(self) -> Any:
        if self._owner._mods != self._expected:
            raise ConcurrentModificationException
        index = self._cursor
        if index >= self._limit:
            raise NoSuchElementException
        self._last, self._cursor = index, index + 1
        return self._owner._items[index]

    def _changed(self, cursor: int) -> None:
        super()._changed(cursor)
        self._limit = len(self._owner._items)
