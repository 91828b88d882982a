"""The bases of the maps that keep their own entries, and of the sets that are made of those maps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from copy import copy
from typing import Any, Self

from device.java import objects
from device.java.util.abstract_map import AbstractMap, Entry, KeySet, MapView, SimpleEntry, pairs
from device.java.util.collection import AbstractSet, Set
from device.java.util.iterators import Iterator, Walk
from device.os.binding import java_class


class StoredMap(AbstractMap):
    """A subclass defines size, clear, _find and the methods below."""

    _mods = 0
    _add: Callable[[Any, Any], object]  # a key that is not there yet
    _delete: Callable[[Any], object]  # an entry
    _entries: Callable[[], Sequence[Any]]  # in order, and never changed afterwards

    def _store(self, key: Any, value: Any) -> Any:
        entry = self._find(key)
        if entry is not None:
            return entry.set_value(value)
        self._add(key, value)
        return None

    def put(self, key: Any, value: Any) -> Any:
        return self._store(key, value)

    def put_all(self, source: Any) -> None:
        for key, value in pairs(source):
            self._store(key, value)

    def _remove_key(self, key: Any) -> Any:
        entry = self._find(key)
        if entry is None:
            return None
        self._delete(entry)
        return entry.get_value()

    def _watched(self) -> Any:
        """The object whose _mods makes an iterator fail fast, if any does."""
        return self

    def _walk(self, pick: Callable[[Any], Any] | None) -> Iterator:
        return Walk(self._entries(), self._delete, self._watched(), pick)

    def entry_set(self) -> Set:
        return _EntrySet(self)

    def _start_empty(self) -> None:
        """Gives this map new storage."""

    def clone(self) -> Self:
        twin = copy(self)
        twin._start_empty()
        for entry in self._entries():
            twin._add(*entry)
        return twin


@java_class("java.util.HashMap$Node", "java.util.Map$Entry")
class Node(SimpleEntry):
    """An entry of a map."""

    __slots__ = ()


@java_class("java.util.HashMap$EntrySet", "java.util.Set")
class _EntrySet(MapView, AbstractSet):
    def iterator(self) -> Any:
        return self._map._walk(None)

    def contains(self, item: Any) -> bool:
        return isinstance(item, Entry) and objects.equals(self._map._find(item.get_key()), item)

    def remove(self, item: Any) -> bool:
        if found := self.contains(item):
            self._map._remove_key(item.get_key())
        return found


@java_class("java.util.Collections$SetFromMap", "java.util.Set", "java.io.Serializable")
class SetFromMap(KeySet):
    """The keys of a map, as a set that can be added to."""

    def add(self, item: Any) -> bool:
        return self._map.put(item, True) is None

    def remove(self, item: Any) -> bool:
        return self._map.remove(item) is not None

    def iterator(self) -> Any:
        return self._map.key_set().iterator()

    def clone(self) -> Self:
        twin = copy(self)
        twin._map = self._map.clone()
        return twin
