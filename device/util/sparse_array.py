"""Maps from numbers, kept in the order of their keys."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from copy import copy
from typing import Any, Self

from device.java import objects
from device.os.exceptions import ArrayIndexOutOfBoundsException


class _Sparse:
    _ABSENT: Any = None  # what get() gives for a key that is not there

    def __init__(self, initial_capacity: int = 10) -> None:
        self._keys: list[int] = []
        self._values: list[Any] = []

    def _checked(self, index: int) -> int:
        if not 0 <= index < len(self._keys):
            raise ArrayIndexOutOfBoundsException(f"Array index out of range: {index}")
        return index

    def size(self) -> int:
        return len(self._keys)

    def index_of_key(self, key: int) -> int:
        """For a key that is not there, the complement of the index that it would get."""
        index = bisect_left(self._keys, key)
        return index if index < len(self._keys) and self._keys[index] == key else ~index

    def index_of_value(self, value: Any) -> int:
        return next((index for index, own in enumerate(self._values) if self._same(own, value)), -1)

    @staticmethod
    def _same(own: Any, value: Any) -> bool:
        return own is value or (isinstance(own, int | float | str) and objects.equals(own, value))

    def get(self, key: int, *default: Any) -> Any:
        index = self.index_of_key(key)
        return self._values[index] if index >= 0 else default[0] if default else self._ABSENT

    def put(self, key: int, value: Any) -> None:
        index = self.index_of_key(key)
        if index >= 0:
            self._values[index] = value
        else:
            self._keys.insert(~index, key)
            self._values.insert(~index, value)

    def append(self, key: int, value: Any) -> None:
        self.put(key, value)

    def delete(self, key: int) -> None:
        if (index := self.index_of_key(key)) >= 0:
            del self._keys[index], self._values[index]

    def remove_at(self, index: int) -> None:
        del self._keys[self._checked(index)], self._values[index]

    def key_at(self, index: int) -> int:
        return self._keys[self._checked(index)]

    def value_at(self, index: int) -> Any:
        return self._values[self._checked(index)]

    def set_value_at(self, index: int, value: Any) -> None:
        self._values[self._checked(index)] = value

    def clear(self) -> None:
        self._keys, self._values = [], []

    def clone(self) -> Self:
        twin = copy(self)
        twin._keys, twin._values = self._keys[:], self._values[:]
        return twin

    def _items(self) -> Iterator[tuple[int, Any]]:
        return iter([(self.key_at(index), self.value_at(index)) for index in range(self.size())])

    def __repr__(self) -> str:
        pairs = (f"{key}={'(this Map)' if value is self else objects.to_string(value)}" for key, value in self._items())
        return "{" + ", ".join(pairs) + "}"


_REMOVED = object()


class _SparseObjects(_Sparse):
    """As on Android, a removed entry keeps its index until something counts or indexes the entries."""

    _has_removed = False

    def _compact(self) -> None:
        if self._has_removed:
            kept = [index for index, value in enumerate(self._values) if value is not _REMOVED]
            self._keys, self._values = [self._keys[i] for i in kept], [self._values[i] for i in kept]
            self._has_removed = False

    def _checked(self, index: int) -> int:
        self._compact()
        return super()._checked(index)

    def size(self) -> int:
        self._compact()
        return len(self._keys)

    def index_of_key(self, key: int) -> int:
        self._compact()
        return super().index_of_key(key)

    def index_of_value(self, value: Any) -> int:
        self._compact()
        return super().index_of_value(value)

    def remove(self, key: int) -> None:
        self.delete(key)

    def remove_at(self, index: int) -> None:
        self._values[super()._checked(index)] = _REMOVED
        self._has_removed = True


class SparseArray(_SparseObjects):
    """From int to any object."""

    def contains(self, key: int) -> bool:
        return self.index_of_key(key) >= 0

    def set(self, key: int, value: Any) -> None:
        self.put(key, value)

    def remove_at_range(self, index: int, size: int) -> None:
        for each in range(index, min(len(self._keys), index + size)):
            self.remove_at(each)

    def content_equals(self, other: SparseArray | None) -> bool:
        if other is None or self.size() != other.size():
            return False
        return all(objects.equals(value, other.get(key)) for key, value in self._items())

    def content_hash_code(self) -> int:
        total = 0
        for key, value in self._items():
            total = (total * 31 + key) * 31 + objects.hash_code(value) & 0xFFFFFFFF
        return total


class LongSparseArray(_SparseObjects):
    """From long to any object."""


class SparseIntArray(_Sparse):
    """From int to int."""

    _ABSENT = 0


class SparseLongArray(_Sparse):
    """From int to long."""

    _ABSENT = 0


class SparseBooleanArray(_Sparse):
    """From int to boolean. Unlike the others, two are equal if their entries are."""

    _ABSENT = False

    def equals(self, other: object) -> bool:
        return isinstance(other, SparseBooleanArray) and (self._keys, self._values) == (other._keys, other._values)

    def hash_code(self) -> int:
        total = len(self._keys)
        for key, value in self._items():
            total = (31 * total + key | value) & 0xFFFFFFFF
        return total
