"""Collections."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from device.java import objects
from device.java.lang.text_forms import needed
from device.java.util.abstract_list import FixedList, List
from device.java.util.abstract_map import FixedMap, Map
from device.java.util.array_list import ArrayList
from device.java.util.collection import FixedSet, Set, contents
from device.java.util.comparator import Comparator, reverse_of
from device.java.util.elements import Order, order_of, search
from device.java.util.errors import NoSuchElementException
from device.java.util.iterators import Enumeration, Iterator, Reader
from device.java.util.random import Random
from device.java.util.stored_map import SetFromMap
from device.java.util.wrappers import wrapping
from device.os.exceptions import IllegalArgumentException, IndexOutOfBoundsException


def _rewrite(target: List, items: Iterable[Any]) -> None:
    for index, item in enumerate(items):
        target[index] = item


def _best(items: Iterable[Any], order: Order, side: int) -> Any:
    cursor = Reader(items)
    if not cursor.has_next():
        raise NoSuchElementException
    best = cursor.next()
    for item in cursor:
        if side * order(item, best) > 0:
            best = item
    return best


def _places(source: List, part: List) -> list[int]:
    whole, wanted = contents(source), contents(part)
    starts = range(len(whole) - len(wanted) + 1)
    return [start for start in starts if all(map(objects.equals, wanted, whole[start : start + len(wanted)]))] or [-1]


class Collections:
    """Static methods on collections."""

    EMPTY_LIST, EMPTY_SET, EMPTY_MAP = FixedList(), FixedSet(), FixedMap()

    unmodifiable_collection = wrapping("Collection", locks=False)
    unmodifiable_list = wrapping("List", locks=False)
    unmodifiable_set = wrapping("Set", locks=False)
    unmodifiable_sorted_set = unmodifiable_navigable_set = wrapping("NavigableSet", locks=False)
    unmodifiable_map = wrapping("Map", locks=False)
    unmodifiable_sorted_map = unmodifiable_navigable_map = wrapping("NavigableMap", locks=False)
    synchronized_collection = wrapping("Collection", locks=True)
    synchronized_list = wrapping("List", locks=True)
    synchronized_set = wrapping("Set", locks=True)
    synchronized_sorted_set = synchronized_navigable_set = wrapping("NavigableSet", locks=True)
    synchronized_map = wrapping("Map", locks=True)
    synchronized_sorted_map = synchronized_navigable_map = wrapping("NavigableMap", locks=True)

    @staticmethod
    def empty_list() -> List:
        return Collections.EMPTY_LIST

    @staticmethod
    def empty_set() -> Set:
        return Collections.EMPTY_SET

    @staticmethod
    def empty_map() -> Map:
        return Collections.EMPTY_MAP

    @staticmethod
    def empty_sorted_set() -> Any:
        return Collections.unmodifiable_sorted_set(needed("java.util.TreeSet")())

    @staticmethod
    def empty_sorted_map() -> Any:
        return Collections.unmodifiable_sorted_map(needed("java.util.TreeMap")())

    empty_navigable_set, empty_navigable_map = empty_sorted_set, empty_sorted_map

    @staticmethod
    def empty_iterator() -> Iterator:
        return Collections.EMPTY_LIST.iterator()

    empty_list_iterator = empty_iterator

    @staticmethod
    def empty_enumeration() -> Enumeration:
        return Reader(())

    @staticmethod
    def singleton(item: Any) -> Set:
        return FixedSet((item,))

    @staticmethod
    def singleton_list(item: Any) -> List:
        return FixedList((item,))

    @staticmethod
    def singleton_map(key: Any, value: Any) -> Map:
        return FixedMap(((key, value),))

    @staticmethod
    def n_copies(count: int, item: Any) -> List:
        if count < 0:
            raise IllegalArgumentException(f"List length = {count}")
        return FixedList((item,) * count)

    @staticmethod
    def new_set_from_map(storage: Map) -> Set:
        if len(storage):
            raise IllegalArgumentException("Map is non-empty")
        return SetFromMap(storage)

    @staticmethod
    def enumeration(items: Iterable[Any]) -> Enumeration:
        return Reader(items)

    @staticmethod
    def list(items: Enumeration) -> ArrayList:
        return ArrayList(items)

    @staticmethod
    def add_all(target: Any, *items: Any) -> bool:
        return sum(bool(target.add(item)) for item in items) > 0

    @staticmethod
    def sort(target: List, comparator: Order | None = None) -> None:
        if len(target) > 1 or not isinstance(target, FixedList):
            target.sort(comparator)

    @staticmethod
    def binary_search(items: List, key: Any, comparator: Order | None = None) -> int:
        return search(items.__getitem__, 0, len(items), key, order_of(comparator))

    @staticmethod
    def reverse_order(comparator: Order | None = None) -> Comparator:
        return reverse_of(comparator)

    @staticmethod
    def reverse(target: List) -> None:
        if len(target) > 1:
            _rewrite(target, contents(target)[::-1])

    @staticmethod
    def swap(target: List, first: int, second: int) -> None:
        target.set(first, target.set(second, target.get(first)))

    @staticmethod
    def shuffle(target: List, random: Random | None = None) -> None:
        below: Callable[[int], int] = (Random() if random is None else random).next_int
        for count in range(len(target), 1, -1):
            Collections.swap(target, count - 1, below(count))

    @staticmethod
    def rotate(target: List, distance: int) -> None:
        items = contents(target)
        if items and (cut := -distance % len(items)):
            _rewrite(target, items[cut:] + items[:cut])

    @staticmethod
    def fill(target: List, item: Any) -> None:
        _rewrite(target, [item] * len(target))

    @staticmethod
    def copy(target: List, source: List) -> None:
        if len(source) > len(target):
            raise IndexOutOfBoundsException("Source does not fit in dest")
        _rewrite(target, contents(source))

    @staticmethod
    def replace_all(target: List, old: Any, new: Any) -> bool:
        indexes = [index for index, item in enumerate(target) if objects.equals(old, item)]
        for index in indexes:
            target[index] = new
        return bool(indexes)

    @staticmethod
    def min(items: Iterable[Any], comparator: Order | None = None) -> Any:
        return _best(items, order_of(comparator), -1)

    @staticmethod
    def max(items: Iterable[Any], comparator: Order | None = None) -> Any:
        return _best(items, order_of(comparator), 1)

    @staticmethod
    def frequency(items: Iterable[Any], wanted: Any) -> int:
        return sum(objects.equals(wanted, item) for item in items)

    @staticmethod
    def disjoint(first: Any, second: Any) -> bool:
        return not any(item in second for item in first)

    @staticmethod
    def index_of_sub_list(source: List, part: List) -> int:
        return _places(source, part)[0]

    @staticmethod
    def last_index_of_sub_list(source: List, part: List) -> int:
        return _places(source, part)[-1]
