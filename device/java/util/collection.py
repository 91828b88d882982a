"""Collection and Set, and their abstract bases."""

from __future__ import annotations

from collections import abc
from collections.abc import Callable, Iterable
from typing import Any

from device.java import objects
from device.java.arrays import OBJECT, Array, array_of
from device.java.numbers import i32
from device.java.util.elements import Printed, Value, key_of, position
from device.java.util.errors import non_null, refuse
from device.java.util.exports import pipelines
from device.java.util.iterators import Iterator, Reader
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException


class Collection:
    """The interface. Whatever implements it has Python's `len`, `in` and iteration, and is false when empty."""

    size: Callable[[], int]
    is_empty: Callable[[], bool]
    contains: Callable[[Any], bool]
    iterator: Callable[[], Iterator]
    add: Callable[..., Any]
    remove: Callable[..., Any]

    def for_each(self, action: Callable[[Any], object]) -> None:
        for item in self:
            action(item)

    def remove_if(self, test: Callable[[Any], object]) -> bool:
        return remove_where(self, test)

    @java()
    def remove_value(self, item: Any) -> bool:
        """remove(Object), even if this is a list and `item` is an int."""
        return bool(self.remove(item))

    def stream(self) -> Any:
        return pipelines().Stream(self)

    def parallel_stream(self) -> Any:
        """It runs in order on the calling thread, which is one of the ways in which it may run."""
        return self.stream().parallel()

    def spliterator(self) -> Any:
        return pipelines().Spliterator(self, self.size())

    def __len__(self) -> int:
        return self.size()

    def __iter__(self) -> abc.Iterator[Any]:
        return self.iterator()

    def __contains__(self, item: Any) -> bool:
        return self.contains(item)


def remove_where(collection: Collection, test: Callable[[Any], object]) -> bool:
    """Removes through the collection's iterator. Returns whether anything went."""
    changed = False
    for item in (cursor := collection.iterator()):
        if test(item):
            cursor.remove()
            changed = True
    return changed


def contents(source: Any) -> list[Any]:
    """A copy of the elements of a collection, or of any Python iterable."""
    return list(source.to_array() if isinstance(source, Collection) else non_null(source))  # type: ignore[attr-defined]


def filled(items: list[Any], target: Array | None) -> Array:
    """The result of toArray(), or of toArray(target)."""
    if target is None:
        return array_of(OBJECT, items)
    if len(target) < len(items):
        return type(target)(items)
    if len(target) > len(items):
        target[len(items)] = None
    target[: len(items)] = items
    return target


class AbstractCollection(Printed, Collection):
    """Define size and iterator, and add if it can be changed."""

    add: Callable[..., Any] = refuse

    def is_empty(self) -> bool:
        return self.size() == 0

    def contains(self, item: Any) -> bool:
        return position(self.iterator(), item) >= 0

    def contains_all(self, items: Iterable[Any]) -> bool:
        return all(self.contains(item) for item in items)

    def _copy(self) -> list[Any]:
        return list(self.iterator())

    def to_array(self, target: Array | Callable[[int], Array] | None = None) -> Array:
        return filled(self._copy(), target(0) if callable(target) else target)

    def add_all(self, items: Iterable[Any], /) -> bool:
        return sum(bool(self.add(item)) for item in items) > 0

    def remove(self, item: Any) -> bool:
        return remove_first(self, item)

    def remove_all(self, items: abc.Container[Any]) -> bool:
        return remove_where(self, non_null(items).__contains__)

    def retain_all(self, items: abc.Container[Any]) -> bool:
        non_null(items)
        return remove_where(self, lambda item: item not in items)

    def clear(self) -> None:
        remove_where(self, lambda item: True)

    def to_string(self) -> str:
        texts = ("(this Collection)" if item is self else objects.to_string(item) for item in self.iterator())
        return f"[{', '.join(texts)}]"


def remove_first(collection: Collection, item: Any) -> bool:
    cursor = collection.iterator()
    if position(cursor, item) < 0:
        return False
    cursor.remove()
    return True


class Set(Collection):
    """The interface."""

    @staticmethod
    def of(*items: Any) -> Set:
        """A set that cannot be changed. Android shuffles its order; here it is the order given."""
        seen = set()
        for item in items:
            if (key := key_of(non_null(item))) in seen:
                raise IllegalArgumentException(f"duplicate element: {objects.to_string(item)}")
            seen.add(key)
        return FixedSet(items)

    @staticmethod
    def copy_of(items: Iterable[Any]) -> Set:
        return FixedSet(map(non_null, items))


class AbstractSet(Value, AbstractCollection, Set):
    """A collection with the equality of a set."""

    def equals(self, other: Any) -> bool:
        if other is self:
            return True
        return isinstance(other, Set | set | frozenset) and len(other) == self.size() and self.contains_all(other)

    def hash_code(self) -> int:
        return i32(sum(map(objects.hash_code, self.iterator())))

    def remove_all(self, items: Any) -> bool:
        if self.size() > len(non_null(items)):
            return sum(self.remove(item) for item in items) > 0
        return remove_where(self, items.__contains__)


@java_class("java.util.ImmutableCollections$SetN", "java.util.Set", "java.io.Serializable")
class FixedSet(AbstractSet):
    """A set that cannot be changed."""

    def __init__(self, items: Iterable[Any] = ()) -> None:
        self._items = {key_of(item): item for item in items}

    def size(self) -> int:
        return len(self._items)

    def contains(self, item: Any) -> bool:
        return key_of(item) in self._items

    def iterator(self) -> Iterator:
        return Reader(self._items.values())
