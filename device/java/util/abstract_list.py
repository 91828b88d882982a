"""List and AbstractList, with their iterators and sublists."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from device.java import objects
from device.java.util.collection import AbstractCollection, Collection, contents, remove_first
from device.java.util.elements import Order, Value, in_order, last_position, position
from device.java.util.errors import (
    ABSENT,
    ConcurrentModificationException,
    NoSuchElementException,
    bad_index,
    non_null,
    refuse,
)
from device.java.util.iterators import Iterator
from device.os.binding import java, java_class
from device.os.exceptions import (
    ArrayIndexOutOfBoundsException,
    IllegalArgumentException,
    IllegalStateException,
    IndexOutOfBoundsException,
)


class List(Collection):
    """The interface. Whatever implements it has Python's indexing and slicing, with negative indexes too."""

    get: Callable[[int], Any]
    set: Callable[[int, Any], Any]
    list_iterator: Callable[..., Any]

    @staticmethod
    def of(*items: Any) -> List:
        """A list that cannot be changed."""
        return FixedList([non_null(item) for item in items])

    @staticmethod
    def copy_of(items: Iterable[Any]) -> List:
        return List.of(*items)

    @java()
    def remove(self, item: Any) -> Any:
        """As in Java, an int is an index, and anything else is an element."""
        return self.remove_at(item) if type(item) is int else self.remove_value(item)

    @java("remove(int)")
    def remove_at(self, index: int) -> Any:
        return refuse()

    @java("remove(Object)")
    def remove_value(self, item: Any) -> bool:
        return remove_first(self, item)

    def replace_all(self, operator: Callable[[Any], Any]) -> None:
        for item in (cursor := self.list_iterator()):
            cursor.set(operator(item))

    def sort(self, comparator: Order | None = None) -> None:
        cursor = self.list_iterator()
        for item in in_order(contents(self), comparator):
            cursor.next()
            cursor.set(item)

    def _end_index(self, last: bool) -> int:
        if self.is_empty():
            raise NoSuchElementException
        return self.size() - 1 if last else 0

    def get_first(self) -> Any:
        return self.get(self._end_index(last=False))

    def get_last(self) -> Any:
        return self.get(self._end_index(last=True))

    def remove_first(self) -> Any:
        return self.remove_at(self._end_index(last=False))

    def remove_last(self) -> Any:
        return self.remove_at(self._end_index(last=True))

    def add_first(self, item: Any) -> None:
        self.add(0, item)

    def add_last(self, item: Any) -> None:
        self.add(item)

    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return contents(self)[index]
        return self.get(index + self.size() if index < 0 else index)

    def __setitem__(self, index: int, item: Any) -> None:
        self.set(index + self.size() if index < 0 else index, item)

    def __delitem__(self, index: int) -> None:
        self.remove_at(index + self.size() if index < 0 else index)


class AbstractList(Value, List, AbstractCollection):
    """Define get and size; and set, add(index, item) and remove_at if it can be changed."""

    _mods = 0  # how often its size has changed
    set = refuse

    @property
    def mod_count(self) -> int:
        """A subclass adds to it at each change of size, which makes its iterators fail fast."""
        return self._mods

    @mod_count.setter
    def mod_count(self, count: int) -> None:
        self._mods = count

    def add(self, first: Any, item: Any = ABSENT) -> Any:
        """add(item) or add(index, item)."""
        if item is not ABSENT:
            refuse()
        self.add(self.size(), first)
        return True

    def add_all(self, first: Any, items: Any = ABSENT) -> bool:
        """add_all(items) or add_all(index, items)."""
        if items is ABSENT:
            return super().add_all(first)
        self._check_gap(first)
        added = list(items)
        for index, item in enumerate(added, first):
            self.add(index, item)
        return bool(added)

    def _check_gap(self, index: int) -> None:
        if not 0 <= index <= self.size():
            raise bad_index(index, self.size())

    def index_of(self, item: Any) -> int:
        return position(self.list_iterator(), item)

    def last_index_of(self, item: Any) -> int:
        return last_position(self._copy(), item)

    def clear(self) -> None:
        self.remove_range(0, self.size())

    def remove_range(self, start: int, end: int) -> None:
        cursor = self.list_iterator(start)
        for _ in range(start, end):
            cursor.next()
            cursor.remove()

    def iterator(self) -> Iterator:
        return ListCursor(self, 0)

    def list_iterator(self, index: Any = ABSENT) -> Any:
        if index is ABSENT:
            return self.list_iterator(0)
        self._check_gap(index)
        return ListCursor(self, index)

    def sub_list(self, start: int, end: int) -> List:
        if start < 0:
            raise IndexOutOfBoundsException(f"fromIndex = {start}")
        if end > self.size():
            raise IndexOutOfBoundsException(f"toIndex = {end}")
        if start > end:
            raise IllegalArgumentException(f"fromIndex({start}) > toIndex({end})")
        return _SubList(self, start, end)

    def equals(self, other: Any) -> bool:
        if other is self:
            return True
        if not isinstance(other, List) and type(other) is not list:
            return False
        return self.size() == len(other) and all(map(objects.equals, self, other))

    def hash_code(self) -> int:
        return objects.ordered_hash(self)


class AbstractSequentialList(AbstractList):
    """Define size and list_iterator(index)."""

    def _past(self, index: int) -> tuple[Any, Any]:
        cursor = self.list_iterator(index)
        try:
            return cursor, cursor.next()
        except NoSuchElementException:
            raise IndexOutOfBoundsException(f"Index: {index}") from None

    def get(self, index: int) -> Any:
        return self._past(index)[1]

    def set(self, index: int, item: Any) -> Any:
        cursor, old = self._past(index)
        cursor.set(item)
        return old

    def add(self, first: Any, item: Any = ABSENT) -> Any:
        return super().add(first) if item is ABSENT else self.list_iterator(first).add(item)

    @java("remove(int)")
    def remove_at(self, index: int) -> Any:
        cursor, old = self._past(index)
        cursor.remove()
        return old

    def iterator(self) -> Any:
        return self.list_iterator()


@java_class("java.util.AbstractList$ListItr", "java.util.ListIterator")
class ListCursor(Iterator):
    """The fail-fast ListIterator of any list."""

    def __init__(self, owner: Any, index: int) -> None:
        self._owner, self._cursor, self._last = owner, index, -1
        self._expected = owner._mods

    def _check(self) -> None:
        if self._owner._mods != self._expected:
            raise ConcurrentModificationException

    def _visit(self, index: int) -> Any:
        self._check()
        try:
            item = self._owner.get(index)
        except IndexOutOfBoundsException:
            self._check()
            raise NoSuchElementException from None
        self._last = index
        return item

    def has_next(self) -> bool:
        return bool(self._cursor != self._owner.size())

    def next(self) -> Any:
        item = self._visit(self._cursor)
        self._cursor += 1
        return item

    def has_previous(self) -> bool:
        return self._cursor != 0

    def previous(self) -> Any:
        item = self._visit(self._cursor - 1)
        self._cursor -= 1
        return item

    def next_index(self) -> int:
        return self._cursor

    def previous_index(self) -> int:
        return self._cursor - 1

    def _visited(self) -> int:
        if self._last < 0:
            raise IllegalStateException
        self._check()
        return self._last

    def _changed(self, cursor: int) -> None:
        self._cursor, self._last, self._expected = cursor, -1, self._owner._mods

    def remove(self) -> None:
        self._owner.remove_at(self._visited())
        self._changed(self._last)

    def set(self, item: Any) -> None:
        self._owner.set(self._visited(), item)
        self._expected = self._owner._mods

    def add(self, item: Any) -> None:
        self._check()
        self._owner.add(self._cursor, item)
        self._changed(self._cursor + 1)


@java_class("java.util.ArrayList$SubList", "java.util.List", "java.util.RandomAccess")
class _SubList(AbstractList):
    def __init__(self, parent: AbstractList, start: int, end: int) -> None:
        self._parent, self._start, self._size = parent, start, end - start
        self._mods = parent._mods

    def size(self) -> int:
        if self._parent._mods != self._mods:
            raise ConcurrentModificationException
        return self._size

    def _in_parent(self, index: int) -> int:
        if not 0 <= index < self.size():
            raise bad_index(index, self._size)
        return self._start + index

    def _grow(self, count: int) -> None:
        self._size += count
        self._mods = self._parent._mods

    def get(self, index: int) -> Any:
        return self._parent.get(self._in_parent(index))

    def set(self, index: int, item: Any) -> Any:
        old = self._parent.set(self._in_parent(index), item)
        self._grow(0)
        return old

    def add(self, first: Any, item: Any = ABSENT) -> Any:
        if item is ABSENT:
            return super().add(first)
        self._check_gap(first)
        self._parent.add(self._start + first, item)
        return self._grow(1)

    @java("remove(int)")
    def remove_at(self, index: int) -> Any:
        old = self._parent.remove_at(self._in_parent(index))
        self._grow(-1)
        return old

    def remove_range(self, start: int, end: int) -> None:
        self.size()
        self._parent.remove_range(self._start + start, self._start + end)
        self._grow(start - end)


@java_class("java.util.ImmutableCollections$ListN", "java.util.List", "java.util.RandomAccess", "java.io.Serializable")
class FixedList(AbstractList):
    """A list that cannot be changed. It shows `items`, and does not copy them."""

    def __init__(self, items: Sequence[Any] = ()) -> None:
        self._items = items

    def size(self) -> int:
        return len(self._items)

    def _bad_index(self, index: int) -> Exception:
        return bad_index(index, len(self._items))

    def get(self, index: int) -> Any:
        if not 0 <= index < len(self._items):
            raise self._bad_index(index)
        return self._items[index]

    def _copy(self) -> list[Any]:
        return list(self._items)


@java_class("java.util.Arrays$ArrayList", "java.util.List", "java.util.RandomAccess", "java.io.Serializable")
class ArrayView(FixedList):
    """An array as a list, whose size is fixed."""

    _items: list[Any]

    def _bad_index(self, index: int) -> Exception:
        return ArrayIndexOutOfBoundsException(f"length={len(self._items)}; index={index}")

    def set(self, index: int, item: Any) -> Any:
        old, self._items[index] = self.get(index), item
        return old
