"""Map and AbstractMap, with their entries and views."""

from __future__ import annotations

from collections import abc
from collections.abc import Callable, Iterable
from operator import methodcaller
from typing import Any

from device.java import objects
from device.java.numbers import i32
from device.java.util.collection import AbstractCollection, AbstractSet, FixedSet, Set
from device.java.util.comparator import Comparator
from device.java.util.elements import Order, Value, key_of, position
from device.java.util.errors import ABSENT, non_null, refuse
from device.java.util.iterators import Iterator, Mapped
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException

KEY, VALUE = methodcaller("get_key"), methodcaller("get_value")


class Entry:
    """The interface Map.Entry. It unpacks as `key, value`."""

    __slots__ = ()
    get_key: Callable[[], Any]
    get_value: Callable[[], Any]

    @staticmethod
    def comparing_by_key(comparator: Order | None = None) -> Comparator:
        return Comparator.comparing(KEY, comparator)

    @staticmethod
    def comparing_by_value(comparator: Order | None = None) -> Comparator:
        return Comparator.comparing(VALUE, comparator)

    def __iter__(self) -> abc.Iterator[Any]:
        return iter((self.get_key(), self.get_value()))


class SimpleEntry(Value, Entry):
    """SimpleEntry(key, value) or SimpleEntry(entry)."""

    __slots__ = ("_key", "_value")

    def __init__(self, key: Any, value: Any = ABSENT) -> None:
        self._key, self._value = key if value is ABSENT else (key, value)

    def get_key(self) -> Any:
        return self._key

    def get_value(self) -> Any:
        return self._value

    def set_value(self, value: Any) -> Any:
        old, self._value = self._value, value
        return old

    def equals(self, other: Any) -> bool:
        return isinstance(other, Entry) and all(map(objects.equals, (self._key, self._value), other))

    def hash_code(self) -> int:
        return objects.hash_code(self._key) ^ objects.hash_code(self._value)

    def to_string(self) -> str:
        return f"{objects.to_string(self._key)}={objects.to_string(self._value)}"


class SimpleImmutableEntry(SimpleEntry):
    """An entry whose value cannot be set."""

    __slots__ = ()
    set_value = refuse


def pairs(source: Any) -> Iterable[Any]:
    """The keys and values of a Map or of a dict."""
    return non_null(source).items()  # type: ignore[no-any-return]


class Map:
    """The interface. Whatever implements it reads as a dict does: `len`, `in`, `map[key]`, iteration, `items()`."""

    Entry = Entry

    size: Callable[[], int]
    get: Callable[[Any], Any]
    put: Callable[[Any, Any], Any]
    contains_key: Callable[[Any], bool]
    key_set: Callable[[], Set]
    entry_set: Callable[[], Any]

    @staticmethod
    def of(*keys_and_values: Any) -> Map:
        """A map that cannot be changed. Android shuffles its order; here it is the order given."""
        return Map.of_entries(*zip(keys_and_values[::2], keys_and_values[1::2], strict=True))

    @staticmethod
    def of_entries(*entries: Any) -> Map:
        seen = set()
        for key, value in entries:
            non_null(value)
            if key_of(non_null(key)) in seen:
                raise IllegalArgumentException(f"duplicate key: {objects.to_string(key)}")
            seen.add(key_of(key))
        return FixedMap(entries)

    @staticmethod
    def entry(key: Any, value: Any) -> SimpleEntry:
        return SimpleImmutableEntry(non_null(key), non_null(value))

    @staticmethod
    def copy_of(source: Any) -> Map:
        return Map.of_entries(*pairs(source))

    def get_or_default(self, key: Any, default: Any) -> Any:
        value = self.get(key)
        return value if value is not None or self.contains_key(key) else default

    def for_each(self, action: Callable[[Any, Any], object]) -> None:
        for key, value in self.entry_set():
            action(key, value)

    def replace_all(self, function: Callable[[Any, Any], Any]) -> None:
        for entry in self.entry_set():
            entry.set_value(function(*entry))

    def put_if_absent(self, key: Any, value: Any) -> Any:
        old = self.get(key)
        return self.put(key, value) if old is None else old

    def _holds(self, key: Any, value: Any) -> bool:
        return objects.equals(self.get(key), value) and (value is not None or self.contains_key(key))

    def remove(self, key: Any, value: Any = ABSENT) -> Any:
        """remove(key) gives the old value. remove(key, value) says whether the key had that value, and so went."""
        if value is ABSENT:
            return self._remove_key(key)
        if held := self._holds(key, value):
            self.remove(key)
        return held

    def _remove_key(self, key: Any) -> Any:
        for entry in (cursor := self.entry_set().iterator()):
            if objects.equals(key, entry.get_key()):
                old = entry.get_value()
                cursor.remove()
                return old
        return None

    def replace(self, key: Any, value: Any, new: Any = ABSENT) -> Any:
        """replace(key, value) or replace(key, old, new)."""
        if new is ABSENT:
            return self.put(key, value) if self.contains_key(key) else None
        if held := self._holds(key, value):
            self.put(key, new)
        return held

    def _update(self, key: Any, function: Callable[[Any], Any]) -> Any:
        """Gives the key the value that `function` makes of its old one. Null removes it."""
        old = self.get(key)
        new = function(old)
        if new is None:
            self.remove(key)
        elif new is not old:
            self.put(key, new)
        return new

    def compute_if_absent(self, key: Any, function: Callable[[Any], Any]) -> Any:
        value = self.get(key)
        if value is None and (value := function(key)) is not None:
            self.put(key, value)
        return value

    def compute_if_present(self, key: Any, function: Callable[[Any, Any], Any]) -> Any:
        if self.get(key) is None:
            return None
        return self._update(key, lambda old: None if old is None else function(key, old))

    def compute(self, key: Any, function: Callable[[Any, Any], Any]) -> Any:
        return self._update(key, lambda old: function(key, old))

    def merge(self, key: Any, value: Any, function: Callable[[Any, Any], Any]) -> Any:
        non_null(value)
        return self._update(key, lambda old: value if old is None else function(old, value))

    @java()
    def items(self) -> abc.Iterator[tuple[Any, Any]]:
        """The pairs, as a dict gives them."""
        return ((entry.get_key(), entry.get_value()) for entry in self.entry_set())

    def __len__(self) -> int:
        return self.size()

    def __iter__(self) -> abc.Iterator[Any]:
        return iter(self.key_set())

    def __contains__(self, key: Any) -> bool:
        return self.contains_key(key)

    def __getitem__(self, key: Any) -> Any:
        value = self.get(key)
        if value is None and not self.contains_key(key):
            raise KeyError(key)
        return value

    def __setitem__(self, key: Any, value: Any) -> None:
        self.put(key, value)

    def __delitem__(self, key: Any) -> None:
        if self.remove(key, self[key]) is False:
            raise KeyError(key)


class AbstractMap(Value, Map):
    """Define entry_set, and put if it can be changed."""

    SimpleEntry = SimpleEntry
    SimpleImmutableEntry = SimpleImmutableEntry

    put = refuse

    def size(self) -> int:
        return len(self.entry_set())

    def is_empty(self) -> bool:
        return self.size() == 0

    def _find(self, key: Any) -> Any:
        return next((entry for entry in self.entry_set() if objects.equals(key, entry.get_key())), None)

    def _walk(self, pick: Callable[[Any], Any]) -> Iterator:
        return Mapped(self.entry_set().iterator(), pick)

    def contains_key(self, key: Any) -> bool:
        return self._find(key) is not None

    def contains_value(self, value: Any) -> bool:
        return position(self._walk(VALUE), value) >= 0

    def get(self, key: Any) -> Any:
        entry = self._find(key)
        return None if entry is None else entry.get_value()

    def put_all(self, source: Any) -> None:
        for key, value in pairs(source):
            self.put(key, value)

    def clear(self) -> None:
        self.entry_set().clear()

    def key_set(self) -> Any:
        return KeySet(self)

    @java()
    def keys(self) -> Any:
        """With it, `dict(map)` works."""
        return self.key_set()

    def values(self) -> AbstractCollection:
        return _Values(self)

    def equals(self, other: Any) -> bool:
        if other is self:
            return True
        if not isinstance(other, Map | dict) or len(other) != self.size():
            return False
        return all(
            objects.equals(value, other.get(key)) and (value is not None or key in other) for key, value in self.items()
        )

    def hash_code(self) -> int:
        return i32(sum(map(objects.hash_code, self.entry_set())))

    def to_string(self) -> str:
        def text(part: Any) -> str:
            return "(this Map)" if part is self else objects.to_string(part)

        return "{" + ", ".join(f"{text(key)}={text(value)}" for key, value in self.items()) + "}"


class MapView(AbstractCollection):
    """What the keys, the values and the entries of a map have in common."""

    def __init__(self, owner: Any) -> None:
        self._map = owner

    def size(self) -> int:
        return len(self._map)

    def clear(self) -> None:
        self._map.clear()


@java_class("java.util.HashMap$KeySet", "java.util.Set")
class KeySet(MapView, AbstractSet):
    """The keys of a map."""

    def iterator(self) -> Any:
        return self._map._walk(KEY)

    def contains(self, item: Any) -> bool:
        return item in self._map

    def remove(self, item: Any) -> bool:
        if found := item in self._map:
            self._map.remove(item)
        return found


@java_class("java.util.HashMap$Values", "java.util.Collection")
class _Values(MapView):
    def iterator(self) -> Any:
        return self._map._walk(VALUE)

    def contains(self, item: Any) -> bool:
        return bool(self._map.contains_value(item))


@java_class("java.util.ImmutableCollections$MapN", "java.util.Map", "java.io.Serializable")
class FixedMap(AbstractMap):
    """A map that cannot be changed."""

    def __init__(self, entries: Iterable[Any] = ()) -> None:
        self._entries = {key_of(key): SimpleImmutableEntry(key, value) for key, value in entries}

    def size(self) -> int:
        return len(self._entries)

    def _find(self, key: Any) -> Any:
        return self._entries.get(key_of(key))

    def entry_set(self) -> Set:
        return _FixedEntries(self._entries)


@java_class("java.util.ImmutableCollections$MapN$Entries", "java.util.Set")
class _FixedEntries(FixedSet):
    def __init__(self, entries: dict[Any, Any]) -> None:
        self._items = entries  # by their keys, so that no value is hashed

    def contains(self, item: Any) -> bool:
        return isinstance(item, Entry) and objects.equals(self._items.get(key_of(item.get_key())), item)
