"""HashMap, HashSet and their kin.

The entries are in a dict, and Java's table of buckets is never built. Only its length is followed, since that and the
hashes give Java's order of iteration, which is worked out when someone iterates.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from device.java import objects
from device.java.numbers import float_text
from device.java.util.abstract_map import SimpleEntry
from device.java.util.collection import contents
from device.java.util.elements import Key, key_of
from device.java.util.errors import ABSENT, non_null
from device.java.util.stored_map import SetFromMap, StoredMap
from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException


@java_class("java.util.HashMap$Node", "java.util.Map$Entry")
class _Node(SimpleEntry):
    __slots__ = ("hash", "rank", "slot")

    def __init__(self, key: Any, value: Any, slot: Any, rank: int) -> None:
        self._key, self._value = key, value
        self.slot = slot  # its key in the dict
        self.rank = rank  # its place in its bucket
        self.hash: int | None = slot.hash if type(slot) is Key else None


def table_length(wanted: float) -> int:
    """The power of two that is at least `wanted`."""
    return 1 << min(max(int(wanted) - 1, 0).bit_length(), 30)


def check_sizing(capacity: int, load_factor: float) -> None:
    if capacity < 0:
        raise IllegalArgumentException(f"Illegal initial capacity: {capacity}")
    if not load_factor > 0:
        raise IllegalArgumentException(f"Illegal load factor: {float_text(load_factor)}")


class HashedMap(StoredMap):
    """The storage of all the maps that find keys by their hashes."""

    _length = 16  # of Java's table
    _load_factor = 0.75
    _slot_of = staticmethod(key_of)

    def _start_empty(self) -> None:
        self._nodes: dict[Any, _Node] = {}
        self._ordered: Sequence[_Node] | None = None

    def size(self) -> int:
        return len(self._nodes)

    def is_empty(self) -> bool:
        return not self._nodes

    def _find(self, key: Any) -> Any:
        return self._nodes.get(self._slot_of(key))

    def get(self, key: Any) -> Any:
        node = self._nodes.get(self._slot_of(key))
        return None if node is None else node._value

    def _store(self, key: Any, value: Any) -> Any:
        slot = self._slot_of(key)
        node = self._nodes.get(slot)
        if node is None:
            return self._link(key, value, slot)
        old, node._value = node._value, value
        self._touch(node)
        return old

    put = _store

    def _add(self, key: Any, value: Any) -> None:
        self._link(key, value, self._slot_of(key))

    def _link(self, key: Any, value: Any, slot: Any) -> None:
        self._mods += 1
        self._nodes[slot] = _Node(key, value, slot, self._mods)
        self._ordered = None
        self._grow(len(self._nodes))

    def _grow(self, count: int) -> None:
        if count > self._length * self._load_factor:
            self._length *= 2
            self._ordered = None

    def _touch(self, node: _Node) -> None:
        """An entry has been used."""

    def _delete(self, node: _Node) -> None:
        self._mods += 1
        self._nodes.pop(node.slot, None)
        self._ordered = None

    def clear(self) -> None:
        self._mods += 1
        self._start_empty()

    def _place(self, code: int, rank: int) -> Any:
        """Where an entry comes in the order of iteration."""
        code &= 0xFFFFFFFF
        return (code ^ code >> 16) & self._length - 1, rank

    def _place_of(self, node: _Node) -> Any:
        if node.hash is None:
            node.hash = objects.hash_code(node._key)
        return self._place(node.hash, node.rank)

    def _entries(self) -> Sequence[_Node]:
        if self._ordered is None:
            self._ordered = sorted(self._nodes.values(), key=self._place_of)
        return self._ordered


class HashMap(HashedMap):
    """HashMap(), (capacity), (capacity, load_factor) or (map). It iterates in Java's order."""

    _asked = 0  # the length that the constructor asked for

    def __init__(self, source: Any = ABSENT, load_factor: float = 0.75) -> None:
        self._start_empty()
        if type(source) is int:
            check_sizing(source, load_factor)
            self._length = self._asked = table_length(source)
            self._load_factor = load_factor
        elif source is not ABSENT:
            HashMap.put_all(self, source)

    def put_all(self, source: Any) -> None:
        count = len(non_null(source))
        if count and not self._mods:
            self._length = max(self._asked, table_length(count / self._load_factor + 1))
        else:
            self._grow(count)
        super().put_all(source)

    def _computed(self, key: Any, compute: Callable[[], Any]) -> Any:
        """The methods that compute put a new entry first in its bucket, and grow the table only beforehand."""
        self._grow(count := len(self._nodes))
        length, is_new = self._length, self._find(key) is None
        value = compute()
        if is_new and (node := self._find(key)) is not None:
            node.rank = -node.rank
            self._length = length if len(self._nodes) == count + 1 else self._length
        return value

    def compute_if_absent(self, key: Any, function: Callable[[Any], Any]) -> Any:
        return self._computed(key, lambda: StoredMap.compute_if_absent(self, key, function))

    def compute(self, key: Any, function: Callable[[Any, Any], Any]) -> Any:
        return self._computed(key, lambda: StoredMap.compute(self, key, function))

    def merge(self, key: Any, value: Any, function: Callable[[Any, Any], Any]) -> Any:
        return self._computed(key, lambda: StoredMap.merge(self, key, value, function))

    def clone(self) -> Any:
        twin = super().clone()
        twin._length = table_length(len(self._nodes) / self._load_factor + 1) if self._nodes else 16
        return twin


class LinkedHashMap(HashMap):
    """It iterates in order of insertion, or of use if `access_order` is set."""

    def __init__(self, source: Any = ABSENT, load_factor: float = 0.75, access_order: bool = False) -> None:
        self._access_order = access_order
        self._evicts = False  # not while it is being filled by its constructor or by clone
        super().__init__(source, load_factor)
        self._evicts = type(self).remove_eldest_entry is not LinkedHashMap.remove_eldest_entry

    def remove_eldest_entry(self, eldest: Any) -> bool:
        """Override it to bound the map. It is asked after each insertion."""
        return False

    def _add(self, key: Any, value: Any) -> None:
        super()._link(key, value, self._slot_of(key))

    def _link(self, key: Any, value: Any, slot: Any) -> None:
        super()._link(key, value, slot)
        if self._evicts and self.remove_eldest_entry(eldest := next(iter(self._nodes.values()))):
            self._delete(eldest)

    def _touch(self, node: _Node) -> None:
        if self._access_order and next(reversed(self._nodes.values())) is not node:
            self._delete(node)
            self._nodes[node.slot] = node

    def get(self, key: Any) -> Any:
        node = self._nodes.get(self._slot_of(key))
        if node is None:
            return None
        self._touch(node)
        return node._value

    def _entries(self) -> Sequence[_Node]:
        return list(self._nodes.values())


class WeakHashMap(HashedMap):
    """No key is ever collected here. As in Java, it iterates from the last bucket to the first."""

    def __init__(self, source: Any = 16, load_factor: float = 0.75) -> None:
        self._start_empty()
        if type(source) is not int:
            StoredMap.put_all(self, source)
        elif source < 0:
            raise IllegalArgumentException(f"Illegal Initial Capacity: {source}")
        else:
            self._length = table_length(source)

    def _place(self, code: int, rank: int) -> Any:
        code &= 0xFFFFFFFF
        code ^= code >> 20 ^ code >> 12
        return -((code ^ code >> 7 ^ code >> 4) & self._length - 1), -rank


class _Same:
    """An object as a key that matches only itself."""

    __slots__ = ("value",)

    def __init__(self, value: Any) -> None:
        self.value = value

    def __hash__(self) -> int:
        return object.__hash__(self.value)  # it only finds an entry, and never orders them

    def __eq__(self, other: object) -> bool:
        return type(other) is _Same and other.value is self.value


class IdentityHashMap(HashedMap):
    """Its keys match by identity. It iterates in order of insertion, since Java's order differs in each run."""

    _slot_of = staticmethod(_Same)

    def __init__(self, source: Any = 21) -> None:
        self._start_empty()
        if type(source) is not int:
            StoredMap.put_all(self, source)
        elif source < 0:
            raise IllegalArgumentException(f"expectedMaxSize is negative: {source}")

    def contains_value(self, value: Any) -> bool:
        return any(node._value is value for node in self._nodes.values())

    def _entries(self) -> Sequence[_Node]:
        return list(self._nodes.values())


class HashSet(SetFromMap):
    """HashSet(), (capacity), (capacity, load_factor) or (items). It iterates in Java's order."""

    _storage: type[HashMap] = HashMap

    def __init__(self, source: Any = 16, load_factor: float = 0.75) -> None:
        if type(source) is int:
            self._map = self._storage(source, load_factor)
        else:
            items = contents(source)
            self._map = self._storage(max(int(len(items) / 0.75) + 1, 16))
            for item in items:
                self.add(item)

    def size(self) -> int:
        return len(self._map._nodes)

    def contains(self, item: Any) -> bool:
        return key_of(item) in self._map._nodes


class LinkedHashSet(HashSet):
    """It iterates in order of insertion."""

    _storage = LinkedHashMap
