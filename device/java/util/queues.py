"""AbstractQueue, ArrayDeque, LinkedList and PriorityQueue."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from copy import copy
from typing import Any, Self

from device.java.util.array_list import StoredList
from device.java.util.collection import AbstractCollection, contents
from device.java.util.elements import Order, last_position, order_of, position
from device.java.util.errors import ABSENT, NoSuchElementException, non_null
from device.java.util.iterators import Iterator, Walk
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException, IllegalStateException


def _present(item: Any) -> Any:
    if item is None:
        raise NoSuchElementException
    return item


class AbstractQueue(AbstractCollection):
    """Define offer, poll, peek, size and iterator."""

    offer: Callable[..., bool]
    poll: Callable[..., Any]
    peek: Callable[[], Any]

    def add(self, item: Any) -> bool:
        if not self.offer(item):
            raise IllegalStateException("Queue full")
        return True

    def add_all(self, items: Iterable[Any]) -> bool:
        if items is self:
            raise IllegalArgumentException
        return super().add_all(items)

    def remove(self, item: Any = ABSENT) -> Any:
        """remove() takes the head."""
        return _present(self.poll()) if item is ABSENT else self._discard(item)

    def _discard(self, item: Any) -> bool:
        return super().remove(item)

    def element(self) -> Any:
        return _present(self.peek())

    def clear(self) -> None:
        while self.poll() is not None:
            pass


class Ends:
    """The methods of Deque, on `_items`."""

    _items: Any
    _mods = 0

    def _insert(self, index: int, item: Any) -> None:
        self._items.insert(index, item)
        self._mods += 1

    def _take(self, index: int) -> Any:
        item = self._items[index]
        del self._items[index]
        self._mods += 1
        return item

    def _end(self, index: int) -> int:
        if not self._items:
            raise NoSuchElementException
        return index

    def _take_found(self, index: int) -> bool:
        if index >= 0:
            self._take(index)
        return index >= 0

    def _walk(self, indexes: range) -> Iterator:
        items, gone = list(self._items), [0]

        def delete(index: int) -> None:
            self._take(index - gone[0])
            gone[0] += indexes.step > 0

        return Walk(indexes, delete, self, items.__getitem__)

    def add_first(self, item: Any) -> None:
        self._insert(0, item)

    def add_last(self, item: Any) -> None:
        self._insert(len(self._items), item)

    def offer_first(self, item: Any) -> bool:
        self.add_first(item)
        return True

    def offer_last(self, item: Any) -> bool:
        self.add_last(item)
        return True

    def offer(self, item: Any) -> bool:
        return self.offer_last(item)

    def push(self, item: Any) -> None:
        self.add_first(item)

    def remove_first(self) -> Any:
        return self._take(self._end(0))

    def remove_last(self) -> Any:
        return self._take(self._end(-1))

    def pop(self) -> Any:
        return self.remove_first()

    def poll_first(self) -> Any:
        return self._take(0) if self._items else None

    def poll_last(self) -> Any:
        return self._take(-1) if self._items else None

    def poll(self) -> Any:
        return self.poll_first()

    def get_first(self) -> Any:
        return self._items[self._end(0)]

    def get_last(self) -> Any:
        return self._items[self._end(-1)]

    def element(self) -> Any:
        return self.get_first()

    def peek_first(self) -> Any:
        return self._items[0] if self._items else None

    def peek_last(self) -> Any:
        return self._items[-1] if self._items else None

    def peek(self) -> Any:
        return self.peek_first()

    def remove_first_occurrence(self, item: Any) -> bool:
        return self._take_found(position(list(self._items), item))

    def remove_last_occurrence(self, item: Any) -> bool:
        return self._take_found(last_position(list(self._items), item))

    def descending_iterator(self) -> Iterator:
        return self._walk(range(len(self._items) - 1, -1, -1))


class ArrayDeque(Ends, AbstractCollection):
    """ArrayDeque(), ArrayDeque(capacity) or ArrayDeque(items). It holds no null."""

    def __init__(self, source: Any = ()) -> None:
        self._items = deque(() if type(source) is int else map(non_null, contents(source)))

    def _insert(self, index: int, item: Any) -> None:
        super()._insert(index, non_null(item))

    def size(self) -> int:
        return len(self._items)

    def add(self, item: Any) -> bool:
        return self.offer_last(item)

    def remove(self, item: Any = ABSENT) -> Any:
        """remove() takes the head."""
        return self.remove_first() if item is ABSENT else self.remove_first_occurrence(item)

    def clear(self) -> None:
        self._mods += bool(self._items)
        self._items.clear()

    def iterator(self) -> Iterator:
        return self._walk(range(len(self._items)))

    def clone(self) -> Self:
        twin = copy(self)
        twin._items = self._items.copy()
        return twin


class LinkedList(Ends, StoredList):
    """A list that is also a deque."""

    @java("remove()")
    def remove(self, item: Any = ABSENT) -> Any:
        """remove() takes the head. An int is an index, and anything else is an element."""
        return self.remove_first() if item is ABSENT else super().remove(item)


class Heap:
    """A binary heap, laid out as Java's is: ties and the order of iteration depend on that."""

    def __init__(self, comparator: Order | None, items: Iterable[Any] = ()) -> None:
        self.comparator, self._order = comparator, order_of(comparator)
        self.items = [non_null(item) for item in items]
        for index in reversed(range(len(self.items) // 2)):
            self._sink(index, self.items[index])

    @staticmethod
    def of(source: Any, comparator: Order | None) -> Heap:
        """From the arguments of a priority queue's constructor."""
        if type(source) is int and source < 1:
            raise IllegalArgumentException
        if type(source) is int or source is None:
            return Heap(comparator)
        if not isinstance(source, Iterable):
            return Heap(source)
        return Heap(source.comparator() if hasattr(source, "comparator") else comparator, contents(source))

    def push(self, item: Any) -> None:
        path = self._path_up(len(self.items), non_null(item))
        self.items.append(item)
        self._shift(path, item)

    def pop(self, index: int = 0) -> Any:
        item, last = self.items[index], self.items.pop()
        if index < len(self.items) and self._sink(index, last) == index:
            self._shift(self._path_up(index, last), last)
        return item

    def _path_up(self, index: int, item: Any) -> list[int]:
        path = [index]
        while path[-1] and self._order(item, self.items[parent := (path[-1] - 1) // 2]) < 0:
            path.append(parent)
        return path

    def _sink(self, index: int, item: Any) -> int:
        items, path = self.items, [index]
        while (child := 2 * path[-1] + 1) < len(items):
            child += child + 1 < len(items) and self._order(items[child], items[child + 1]) > 0
            if self._order(item, items[child]) <= 0:
                break
            path.append(child)
        self._shift(path, item)
        return path[-1]

    def _shift(self, path: list[int], item: Any) -> None:
        moved = [*(self.items[index] for index in path[1:]), item]
        for index, each in zip(path, moved, strict=True):
            self.items[index] = each


class PriorityQueue(AbstractQueue):
    """PriorityQueue(), (capacity), (comparator), (capacity, comparator) or (items)."""

    _mods = 0

    def __init__(self, source: Any = None, comparator: Order | None = None) -> None:
        self._heap = Heap.of(source, comparator)

    def comparator(self) -> Order | None:
        return self._heap.comparator

    def size(self) -> int:
        return len(self._heap.items)

    def offer(self, item: Any) -> bool:
        self._heap.push(item)
        self._mods += 1
        return True

    def peek(self) -> Any:
        return self._heap.items[0] if self._heap.items else None

    def poll(self) -> Any:
        if not self._heap.items:
            return None
        self._mods += 1
        return self._heap.pop()

    def _delete(self, item: Any) -> None:
        self._mods += 1
        self._heap.pop(next(index for index, each in enumerate(self._heap.items) if each is item))

    def clear(self) -> None:
        self._mods += 1
        self._heap.items.clear()

    def iterator(self) -> Iterator:
        return Walk(self._heap.items[:], self._delete, self)
