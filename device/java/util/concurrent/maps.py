"""ConcurrentHashMap and the skip lists. Each operation is atomic, and iterators are weakly consistent."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from device.java.util.abstract_map import KEY, VALUE, KeySet
from device.java.util.concurrent.waiting import own_lock, switch_point
from device.java.util.elements import key_of
from device.java.util.errors import ABSENT, non_null, refuse
from device.java.util.guards import guarded
from device.java.util.hash_map import HashedMap, table_length
from device.java.util.iterators import Enumeration, Reader
from device.java.util.tree_map import Bound, SortedView, TreeMap, TreeSet
from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException
from device.os.locks import Lock
from device.os.runtime import current


class KeySetView(KeySet):
    """The keys of a ConcurrentHashMap. It can be added to if it has a value to give them."""

    def __init__(self, owner: ConcurrentHashMap, value: Any = None) -> None:
        super().__init__(owner)
        self._value = value

    def add(self, item: Any) -> bool:
        if self._value is None:
            refuse()
        return self._map.put_if_absent(item, self._value) is None

    def remove(self, item: Any) -> bool:
        return self._map.remove(item) is not None

    def get_mapped_value(self) -> Any:
        return self._value

    def get_map(self) -> Any:
        return self._map


class ConcurrentHashMap(HashedMap):
    """It holds no null. While a function computes a key's value, only those who change that key must wait."""

    KeySetView = KeySetView

    def __init__(self, source: Any = ABSENT, load_factor: float = 0.75, concurrency: int = 1) -> None:
        self._start_empty()
        self._locks: dict[Any, Lock] = {}
        if type(source) is int:
            if source < 0 or not load_factor > 0 or concurrency <= 0:
                raise IllegalArgumentException
            self._length = table_length(source + source // 2 + 1)
        elif source is not ABSENT:
            self._length = max(16, table_length(len(source) * 1.5 + 1))
            ConcurrentHashMap.put_all(self, source)

    @contextmanager
    def _holding(self, key: Any) -> Iterator[None]:
        slot = key_of(non_null(key))
        while True:
            if (lock := self._locks.setdefault(slot, Lock())).holder is current():
                yield
                return
            with lock:
                if self._locks.get(slot) is lock:  # else its last holder has put it away
                    try:
                        yield
                    finally:
                        del self._locks[slot]
                    return

    def _grow(self, count: int) -> None:
        super()._grow(count + 1)  # it grows on reaching its threshold, not on passing it

    def _watched(self) -> None:
        return None

    def _entries(self) -> Any:
        switch_point("ConcurrentHashMap.iterator")
        return super()._entries()

    def _find(self, key: Any) -> Any:
        return super()._find(non_null(key))

    def _store(self, key: Any, value: Any) -> Any:
        with self._holding(key):
            return super()._store(key, non_null(value))

    put = _store

    def get(self, key: Any) -> Any:
        switch_point("ConcurrentHashMap.get")
        return super().get(non_null(key))

    def get_or_default(self, key: Any, default: Any) -> Any:
        return default if (value := self.get(key)) is None else value

    def contains_key(self, key: Any) -> bool:
        return self.get(key) is not None

    def size(self) -> int:
        switch_point("ConcurrentHashMap.size")
        return super().size()

    def clear(self) -> None:
        switch_point("ConcurrentHashMap.clear")
        super().clear()

    def put_if_absent(self, key: Any, value: Any) -> Any:
        with self._holding(key):
            non_null(value)
            return HashedMap._store(self, key, value) if (old := HashedMap.get(self, key)) is None else old

    def remove(self, key: Any, value: Any = ABSENT) -> Any:
        with self._holding(key):
            return super().remove(key, value)

    def replace(self, key: Any, value: Any, new: Any = ABSENT) -> Any:
        with self._holding(key):
            return super().replace(key, non_null(value), non_null(new))

    def compute_if_absent(self, key: Any, function: Callable[[Any], Any]) -> Any:
        with self._holding(key):
            return super().compute_if_absent(key, function)

    def _update(self, key: Any, function: Callable[[Any], Any]) -> Any:
        with self._holding(key):
            return super()._update(key, function)

    def key_set(self, value: Any = None) -> Any:
        return KeySetView(self, value)

    @staticmethod
    def new_key_set(capacity: Any = ABSENT) -> Any:
        return KeySetView(ConcurrentHashMap(capacity), True)

    def keys(self) -> Enumeration:
        return Reader(self._walk(KEY))

    def elements(self) -> Enumeration:
        return Reader(self._walk(VALUE))

    def contains(self, value: Any) -> bool:
        return self.contains_value(value)

    def mapping_count(self) -> int:
        return self.size()


@java_class("java.util.concurrent.ConcurrentSkipListMap$SubMap", "java.util.concurrent.ConcurrentNavigableMap")
@guarded(
    own_lock,
    "_find _add _delete _entries _end _nearest _poll _store _update size clear remove replace put_if_absent "
    "compute_if_absent",
)
class _SharedView(SortedView):
    _lock: Lock

    def _add(self, key: Any, value: Any) -> None:
        super()._add(non_null(key), non_null(value))

    def _view(self, low: Bound, high: Bound, descending: bool) -> SortedView:
        view = _SharedView(self._tree, low, high, descending)
        view._lock = self._lock
        return view


class ConcurrentSkipListMap(_SharedView, TreeMap):
    """A sorted map that threads can share."""

    _fails_fast = False

    def __init__(self, source: Any = None) -> None:
        self._lock = Lock()
        super().__init__(source)


class ConcurrentSkipListSet(TreeSet):
    """A sorted set that threads can share."""

    _storage = ConcurrentSkipListMap
