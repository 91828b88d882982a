"""TreeMap and TreeSet, on a sorted list. A view is the same map with bounds and a direction."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from device.java.util.abstract_map import KeySet, SimpleImmutableEntry
from device.java.util.comparator import reverse_of
from device.java.util.elements import Order, order_of, search
from device.java.util.errors import ABSENT, NoSuchElementException, non_null
from device.java.util.iterators import Iterator
from device.java.util.stored_map import Node, SetFromMap, StoredMap
from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException

Bound = tuple[Any, bool] | None  # a key, and whether it is itself inside


class _Tree:
    """The entries that a map and its views share."""

    def __init__(self, comparator: Order | None, fails_fast: bool) -> None:
        self.comparator, self.order, self.fails_fast = comparator, order_of(comparator), fails_fast
        self.nodes: list[Node] = []
        self._mods = 0

    def locate(self, key: Any) -> int:
        if self.comparator is None:
            non_null(key)
        nodes, order = self.nodes, self.order
        return search(lambda index: nodes[index]._key, 0, len(nodes), key, lambda held, wanted: -order(wanted, held))

    def cut(self, key: Any, after: bool) -> int:
        """The index just before or just after where `key` is, or would be."""
        index = self.locate(key)
        return ~index if index < 0 else index + after


def _frozen(node: Node | None) -> SimpleImmutableEntry | None:
    return None if node is None else SimpleImmutableEntry(node._key, node._value)


def _key(node: Node | None) -> Any:
    return None if node is None else node._key


@java_class("java.util.TreeMap$NavigableSubMap", "java.util.NavigableMap", "java.io.Serializable")
class SortedView(StoredMap):
    """The methods of NavigableMap."""

    def __init__(self, tree: _Tree, low: Bound = None, high: Bound = None, descending: bool = False) -> None:
        self._tree, self._low, self._high, self._descending = tree, low, high, descending

    def _span(self) -> range:
        tree, low, high = self._tree, self._low, self._high
        start = 0 if low is None else tree.cut(low[0], not low[1])
        return range(start, len(tree.nodes) if high is None else max(start, tree.cut(*high)))

    def _admits(self, key: Any, closed: bool = False) -> bool:
        for bound, side in (self._low, 1), (self._high, -1):
            if bound is not None:
                inward = side * self._tree.order(key, bound[0])
                if inward < 0 or (inward == 0 and not (bound[1] or closed)):
                    return False
        return True

    def _watched(self) -> Any:
        return self._tree if self._tree.fails_fast else None

    def _find(self, key: Any) -> Any:
        index = self._tree.locate(key) if self._admits(key) else -1
        return None if index < 0 else self._tree.nodes[index]

    def _add(self, key: Any, value: Any) -> None:
        if not self._admits(key):
            raise IllegalArgumentException("key out of range")
        if not self._tree.nodes:
            self._tree.order(key, key)  # Java checks that even a first key can be compared
        self._tree.nodes.insert(self._tree.cut(key, False), Node(key, value))
        self._tree._mods += 1

    def _delete(self, node: Node) -> None:
        nodes = self._tree.nodes
        index = self._tree.locate(node._key)
        if index < 0 or nodes[index] is not node:  # the key has been changed, or the order is not a true one
            index = next((index for index, each in enumerate(nodes) if each is node), len(nodes))
        del nodes[index : index + 1]
        self._tree._mods += 1

    def _entries(self) -> Sequence[Node]:
        span = self._span()
        return self._tree.nodes[span.start : span.stop][:: -1 if self._descending else 1]

    def size(self) -> int:
        return len(self._span())

    def clear(self) -> None:
        span = self._span()
        del self._tree.nodes[span.start : span.stop]
        self._tree._mods += 1

    def comparator(self) -> Order | None:
        return reverse_of(self._tree.comparator) if self._descending else self._tree.comparator

    def _end(self, last: bool) -> Node | None:
        span = self._span()
        return self._tree.nodes[span[-(last != self._descending)]] if span else None

    def _nearest(self, key: Any, later: bool, inclusive: bool) -> Node | None:
        span = self._span()
        if later != self._descending:
            index = max(self._tree.cut(key, not inclusive), span.start)
        else:
            index = min(self._tree.cut(key, inclusive), span.stop) - 1
        return self._tree.nodes[index] if index in span else None

    def _end_key(self, last: bool) -> Any:
        if (node := self._end(last)) is None:
            raise NoSuchElementException
        return node._key

    def _poll(self, last: bool) -> Node | None:
        if (node := self._end(last)) is not None:
            self._delete(node)
        return node

    def first_key(self) -> Any:
        return self._end_key(False)

    def last_key(self) -> Any:
        return self._end_key(True)

    def first_entry(self) -> Any:
        return _frozen(self._end(False))

    def last_entry(self) -> Any:
        return _frozen(self._end(True))

    def poll_first_entry(self) -> Any:
        return _frozen(self._poll(False))

    def poll_last_entry(self) -> Any:
        return _frozen(self._poll(True))

    def lower_entry(self, key: Any) -> Any:
        return _frozen(self._nearest(key, False, False))

    def floor_entry(self, key: Any) -> Any:
        return _frozen(self._nearest(key, False, True))

    def ceiling_entry(self, key: Any) -> Any:
        return _frozen(self._nearest(key, True, True))

    def higher_entry(self, key: Any) -> Any:
        return _frozen(self._nearest(key, True, False))

    def lower_key(self, key: Any) -> Any:
        return _key(self._nearest(key, False, False))

    def floor_key(self, key: Any) -> Any:
        return _key(self._nearest(key, False, True))

    def ceiling_key(self, key: Any) -> Any:
        return _key(self._nearest(key, True, True))

    def higher_key(self, key: Any) -> Any:
        return _key(self._nearest(key, True, False))

    def _narrowed(self, start: Bound, end: Bound) -> SortedView:
        for bound, name in (start, "fromKey"), (end, "toKey"):
            if bound is not None:
                self._tree.order(bound[0], bound[0])
                if not self._admits(bound[0], closed=not bound[1]):
                    raise IllegalArgumentException(f"{name} out of range")
        low, high = (end, start) if self._descending else (start, end)
        if low is not None and high is not None and self._tree.order(low[0], high[0]) > 0:
            raise IllegalArgumentException("fromKey > toKey")
        return self._view(low or self._low, high or self._high, self._descending)

    def _view(self, low: Bound, high: Bound, descending: bool) -> SortedView:
        return SortedView(self._tree, low, high, descending)

    def head_map(self, end: Any, inclusive: bool = False) -> SortedView:
        return self._narrowed(None, (end, inclusive))

    def tail_map(self, start: Any, inclusive: bool = True) -> SortedView:
        return self._narrowed((start, inclusive), None)

    def sub_map(self, start: Any, second: Any, end: Any = ABSENT, end_inclusive: bool = False) -> SortedView:
        """sub_map(start, end) or sub_map(start, start_inclusive, end, end_inclusive)."""
        if end is ABSENT:
            second, end = True, second
        return self._narrowed((start, second), (end, end_inclusive))

    def descending_map(self) -> SortedView:
        return self._view(self._low, self._high, not self._descending)

    def navigable_key_set(self) -> Any:
        return SortedKeys(self)

    def key_set(self) -> Any:
        return self.navigable_key_set()

    def descending_key_set(self) -> Any:
        return self.descending_map().navigable_key_set()


def comparator_and_items(source: Any) -> tuple[Order | None, Any]:
    """From the argument of a sorted collection's constructor: a comparator, or what to fill it with."""
    if not isinstance(source, Iterable):
        return source, None
    return source.comparator() if isinstance(source, SortedView | SortedKeys) else None, source


class TreeMap(SortedView):
    """TreeMap(), TreeMap(comparator) or TreeMap(map)."""

    _fails_fast = True

    def __init__(self, source: Any = None) -> None:
        comparator, items = comparator_and_items(source)
        super().__init__(_Tree(comparator, self._fails_fast))
        if items is not None:
            self.put_all(items)

    def _start_empty(self) -> None:
        self._tree = _Tree(self._tree.comparator, self._fails_fast)


@java_class("java.util.TreeMap$KeySet", "java.util.NavigableSet")
class SortedKeys(KeySet):
    """The methods of NavigableSet, on the keys of a sorted map."""

    _map: SortedView

    def _of(self, view: SortedView) -> SortedKeys:
        return SortedKeys(view)

    def comparator(self) -> Order | None:
        return self._map.comparator()

    def first(self) -> Any:
        return self._map.first_key()

    def last(self) -> Any:
        return self._map.last_key()

    def poll_first(self) -> Any:
        return _key(self._map._poll(False))

    def poll_last(self) -> Any:
        return _key(self._map._poll(True))

    def lower(self, item: Any) -> Any:
        return self._map.lower_key(item)

    def floor(self, item: Any) -> Any:
        return self._map.floor_key(item)

    def ceiling(self, item: Any) -> Any:
        return self._map.ceiling_key(item)

    def higher(self, item: Any) -> Any:
        return self._map.higher_key(item)

    def head_set(self, end: Any, inclusive: bool = False) -> SortedKeys:
        return self._of(self._map.head_map(end, inclusive))

    def tail_set(self, start: Any, inclusive: bool = True) -> SortedKeys:
        return self._of(self._map.tail_map(start, inclusive))

    def sub_set(self, start: Any, second: Any, end: Any = ABSENT, end_inclusive: bool = False) -> SortedKeys:
        """sub_set(start, end) or sub_set(start, start_inclusive, end, end_inclusive)."""
        return self._of(self._map.sub_map(start, second, end, end_inclusive))

    def descending_set(self) -> SortedKeys:
        return self._of(self._map.descending_map())

    def descending_iterator(self) -> Iterator:
        return self.descending_set().iterator()  # type: ignore[no-any-return]


class TreeSet(SortedKeys, SetFromMap):
    """TreeSet(), TreeSet(comparator) or TreeSet(items)."""

    _storage: type[TreeMap] = TreeMap

    def __init__(self, source: Any = None) -> None:
        comparator, items = comparator_and_items(source)
        self._map = self._storage(comparator)
        if items is not None:
            self.add_all(items)

    def _of(self, view: SortedView) -> SortedKeys:
        part = TreeSet()
        part._map = view
        return part
