"""android.util.LruCache."""

from __future__ import annotations

from typing import Any

from device.java import objects
from device.java.util.hash_map import LinkedHashMap
from device.os.exceptions import IllegalArgumentException, IllegalStateException, NullPointerException


class LruCache:
    """Holds entries up to a total size, and drops the least recently used first."""

    def __init__(self, max_size: int) -> None:
        self._map = LinkedHashMap(0, 0.75, True)
        self._size = self._puts = self._creates = self._evictions = self._hits = self._misses = 0
        self._set_limit(max_size)

    def _set_limit(self, max_size: int) -> None:
        if max_size <= 0:
            raise IllegalArgumentException("maxSize <= 0")
        self._max_size = max_size

    def resize(self, max_size: int) -> None:
        self._set_limit(max_size)
        self.trim_to_size(max_size)

    def size_of(self, key: Any, value: Any) -> int:
        return 1

    def create(self, key: Any) -> Any:
        """A subclass may make the value of a key that is missing."""

    def entry_removed(self, evicted: bool, key: Any, old: Any, new: Any) -> None:
        """A hook for subclasses."""

    def _size_of(self, key: Any, value: Any) -> int:
        size = 0 if value is None else self.size_of(key, value)
        if size < 0:
            raise IllegalStateException(f"Negative size: {objects.to_string(key)}={objects.to_string(value)}")
        return size

    def get(self, key: Any) -> Any:
        if key is None:
            raise NullPointerException("key == null")
        if (value := self._map.get(key)) is not None:
            self._hits += 1
            return value
        self._misses += 1
        if (made := self.create(key)) is None:
            return None
        self._creates += 1
        if (value := self._map.get(key)) is not None:  # another thread has put one meanwhile
            self.entry_removed(False, key, made, value)
            return value
        self._store(key, made)
        return made

    def put(self, key: Any, value: Any) -> Any:
        if key is None or value is None:
            raise NullPointerException("key == null || value == null")
        self._puts += 1
        return self._store(key, value)

    def _store(self, key: Any, value: Any) -> Any:
        old = self._map.put(key, value)
        change = self._size_of(key, value) - self._size_of(key, old)
        self._size += change
        if old is not None:
            self.entry_removed(False, key, old, value)
        self.trim_to_size(self._max_size)
        return old

    def remove(self, key: Any) -> Any:
        if key is None:
            raise NullPointerException("key == null")
        return self._drop(key, evicted=False)

    def _drop(self, key: Any, evicted: bool) -> Any:
        if (old := self._map.remove(key)) is not None:
            size = self._size_of(key, old)
            self._size -= size
            self._evictions += evicted
            self.entry_removed(evicted, key, old, None)
        return old

    def trim_to_size(self, max_size: int) -> None:
        while self._size > max_size and self._map.size():
            self._drop(next(iter(self._map)), evicted=True)

    def evict_all(self) -> None:
        self.trim_to_size(-1)

    def snapshot(self) -> LinkedHashMap:
        return LinkedHashMap(self._map)

    def __repr__(self) -> str:
        rate = 100 * self._hits // max(1, self._hits + self._misses)
        return f"LruCache[maxSize={self._max_size},hits={self._hits},misses={self._misses},hitRate={rate}%]"

    def size(self) -> int:
        return self._size

    def max_size(self) -> int:
        return self._max_size

    def hit_count(self) -> int:
        return self._hits

    def miss_count(self) -> int:
        return self._misses

    def create_count(self) -> int:
        return self._creates

    def put_count(self) -> int:
        return self._puts

    def eviction_count(self) -> int:
        return self._evictions
