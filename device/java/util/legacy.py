"""Vector, Stack, Hashtable and Observable: the old classes whose methods hold the object's monitor."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from device.java import objects
from device.java.lang import synchronized
from device.java.util.abstract_map import KEY, VALUE
from device.java.util.array_list import StoredList
from device.java.util.elements import last_position, position
from device.java.util.errors import EmptyStackException, NoSuchElementException, non_null
from device.java.util.guards import guarded
from device.java.util.hash_map import HashedMap, check_sizing
from device.java.util.iterators import Enumeration, Reader
from device.os.binding import java
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException


@guarded(
    synchronized,
    "size is_empty get set add add_all remove_at remove_value remove_if remove_all retain_all clear sort for_each "
    "index_of last_index_of to_array to_string clone first_element last_element set_size",
)
class Vector(StoredList):
    """Vector(), (capacity), (capacity, increment) or (items)."""

    def __init__(self, source: Any = 10, increment: int = 0) -> None:
        super().__init__(source)
        self._capacity, self._increment = source if type(source) is int else len(self._items), increment

    def _bad_index(self, index: int) -> Exception:
        return ArrayIndexOutOfBoundsException(f"Array index out of range: {index}")

    def _check_gap(self, index: int) -> None:
        if not 0 <= index <= len(self._items):
            raise ArrayIndexOutOfBoundsException(f"{index} > {len(self._items)}")

    def _existing(self, index: int) -> int:
        if index >= len(self._items):
            raise ArrayIndexOutOfBoundsException(f"{index} >= {len(self._items)}")
        return index

    def index_of(self, item: Any, start: int = 0) -> int:
        index = position(self._items[start:], item)
        return index if index < 0 else start + index

    def last_index_of(self, item: Any, start: int | None = None) -> int:
        return last_position(self._items[: None if start is None else start + 1], item)

    def add_element(self, item: Any) -> None:
        self.add(item)

    def insert_element_at(self, item: Any, index: int) -> None:
        self.add(index, item)

    def element_at(self, index: int) -> Any:
        return self.get(self._existing(index))

    def set_element_at(self, item: Any, index: int) -> None:
        self.set(self._existing(index), item)

    def remove_element(self, item: Any) -> bool:
        return self.remove_value(item)

    def remove_element_at(self, index: int) -> None:
        self.remove_at(self._existing(index))

    def remove_all_elements(self) -> None:
        self.clear()

    def _end(self, index: int, error: type[Exception] = NoSuchElementException) -> Any:
        if not self._items:
            raise error
        return self._items[index]

    def first_element(self) -> Any:
        return self._end(0)

    def last_element(self) -> Any:
        return self._end(-1)

    def elements(self) -> Enumeration:
        return Reader(self._items)

    def copy_into(self, target: list[Any]) -> None:
        if len(target) < len(self._items):
            raise self._bad_index(len(target))
        target[: len(self._items)] = self._items

    def set_size(self, size: int) -> None:
        if size < 0:
            raise self._bad_index(size)
        self._items[size:] = [None] * (size - len(self._items))
        self._mods += 1

    def capacity(self) -> int:
        while self._capacity < len(self._items):
            self._capacity += max(self._increment, 0) or self._capacity or 1
        return self._capacity

    def ensure_capacity(self, capacity: int) -> None:
        if capacity > self.capacity():
            self._capacity = max(capacity, self._capacity + (max(self._increment, 0) or self._capacity))

    def trim_to_size(self) -> None:
        self._capacity = len(self._items)


@guarded(synchronized, "peek pop search")
class Stack(Vector):
    """A Vector whose top is its end."""

    def push(self, item: Any) -> Any:
        self.add_element(item)
        return item

    def peek(self) -> Any:
        return self._end(-1, EmptyStackException)

    def pop(self) -> Any:
        self._end(-1, EmptyStackException)
        return StoredList.remove_at(self, len(self._items) - 1)

    def empty(self) -> bool:
        return not self.size()

    def search(self, item: Any) -> int:
        """How far it is from the top, which is 1; or -1."""
        return position(reversed(self._items), item) + 1 or -1


@guarded(
    synchronized,
    "size get put put_all put_if_absent contains_key contains_value remove replace compute compute_if_absent "
    "compute_if_present merge clear to_string clone",
)
class Hashtable(HashedMap):
    """Hashtable(), (capacity), (capacity, load_factor) or (map). It holds no null, and iterates in Java's order."""

    def __init__(self, source: Any = 11, load_factor: float = 0.75) -> None:
        self._start_empty()
        if type(source) is int:
            if source < 0:
                raise IllegalArgumentException(f"Illegal Capacity: {source}")
            check_sizing(source, load_factor)
            self._length, self._load_factor = max(source, 1), load_factor
        else:
            self._length = max(2 * len(source), 11)
            self.put_all(source)

    def _slot_of(self, key: Any) -> Any:
        return HashedMap._slot_of(non_null(key))

    def _place(self, code: int, rank: int) -> Any:
        return -((code & 0x7FFFFFFF) % self._length), -rank

    def _link(self, key: Any, value: Any, slot: Any) -> None:
        if len(self._nodes) >= int(self._length * self._load_factor):
            for node in self._entries():  # Java moves them in this order, each to the front of its new bucket
                node.rank = self._mods = self._mods + 1
            self._length = 2 * self._length + 1
        super()._link(key, value, slot)

    def _grow(self, count: int) -> None:
        """It has grown beforehand."""

    def put(self, key: Any, value: Any) -> Any:
        return self._store(key, value)

    def _store(self, key: Any, value: Any) -> Any:
        return super()._store(key, non_null(value))

    def contains(self, value: Any) -> bool:
        return self.contains_value(non_null(value))

    def keys(self) -> Enumeration:
        return Reader(map(KEY, self._entries()))

    def elements(self) -> Enumeration:
        return Reader(map(VALUE, self._entries()))


@guarded(synchronized, "add_observer delete_observer delete_observers")
class Observable:
    """Tells its observers, newest first, once it has been marked as changed."""

    _observers: Sequence[Callable[[Any, Any], object]] = ()
    _has_changed = False

    def add_observer(self, observer: Callable[[Any, Any], object]) -> None:
        if non_null(observer) not in self._observers:
            self._observers = (observer, *self._observers)

    def delete_observer(self, observer: Callable[[Any, Any], object]) -> None:
        self._observers = [each for each in self._observers if each != observer]

    def delete_observers(self) -> None:
        self._observers = ()

    def count_observers(self) -> int:
        return len(self._observers)

    def set_changed(self) -> None:
        self._has_changed = True

    def clear_changed(self) -> None:
        self._has_changed = False

    def has_changed(self) -> bool:
        return self._has_changed

    def notify_observers(self, argument: Any = None) -> None:
        with synchronized(self):
            if not self.has_changed():
                return
            observers = self._observers
            self.clear_changed()
        for observer in observers:
            observer(self, argument)


class EventObject:
    """An event, and the object that it came from."""

    def __init__(self, source: Any) -> None:
        if source is None:
            raise IllegalArgumentException("null source")
        self.source = source

    def get_source(self) -> Any:
        return self.source

    @java("toString")
    def __repr__(self) -> str:
        return f"{objects.class_name(self)}[source={objects.to_string(self.source)}]"
