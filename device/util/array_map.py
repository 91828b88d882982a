"""ArrayMap and ArraySet: collections that can also be read by index, in the order of their keys' hashes."""

from __future__ import annotations

from typing import Any

from device.java import objects
from device.java.util.collection import contents
from device.java.util.hash_map import HashedMap
from device.java.util.stored_map import SetFromMap
from device.os.binding import ignored
from device.os.exceptions import ArrayIndexOutOfBoundsException


class ArrayMap(HashedMap):
    """ArrayMap(), (capacity) or (map)."""

    ensure_capacity = ignored("the map grows by itself")

    def __init__(self, source: Any = 0) -> None:
        self._start_empty()
        if source is not None and type(source) is not int:
            self.put_all(source)

    def _place(self, code: int, rank: int) -> Any:
        return code, rank

    def _at(self, index: int) -> Any:
        if not 0 <= index < self.size():
            raise ArrayIndexOutOfBoundsException(f"Array index out of range: {index}")
        return self._entries()[index]

    def key_at(self, index: int) -> Any:
        return self._at(index).get_key()

    def value_at(self, index: int) -> Any:
        return self._at(index).get_value()

    def set_value_at(self, index: int, value: Any) -> Any:
        return self._at(index).set_value(value)

    def remove_at(self, index: int) -> Any:
        return self.remove(self.key_at(index))

    def index_of_key(self, key: Any) -> int:
        """For a key that is not there, the complement of the index that it would get."""
        node, code = self._find(key), objects.hash_code(key)
        if node is not None:
            return next(index for index, each in enumerate(self._entries()) if each is node)
        return ~sum(self._place_of(each)[0] <= code for each in self._entries())

    def index_of_value(self, value: Any) -> int:
        return next((at for at, each in enumerate(self._entries()) if objects.equals(value, each.get_value())), -1)

    def contains_all(self, keys: Any) -> bool:
        return bool(self.key_set().contains_all(keys))

    def remove_all(self, keys: Any) -> bool:
        return bool(self.key_set().remove_all(keys))

    def retain_all(self, keys: Any) -> bool:
        return bool(self.key_set().retain_all(keys))


class ArraySet(SetFromMap):
    """ArraySet(), (capacity) or (items)."""

    ensure_capacity = ignored("the set grows by itself")

    def __init__(self, source: Any = 0) -> None:
        self._map = ArrayMap()
        for item in () if source is None or type(source) is int else contents(source):
            self.add(item)

    def value_at(self, index: int) -> Any:
        return self._map.key_at(index)

    def index_of(self, item: Any) -> int:
        return int(self._map.index_of_key(item))

    def remove_at(self, index: int) -> Any:
        self.remove(item := self.value_at(index))
        return item
