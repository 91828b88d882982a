"""The queues that threads share."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import Any

from device.java.numbers import INT_MAX
from device.java.util.collection import contents
from device.java.util.concurrent.synchronizers import Party
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import (
    FOREVER,
    check_interrupt,
    deadline_us,
    length_us,
    now_us,
    own_lock,
    switch_point,
    wait_for,
)
from device.java.util.elements import Order, last_position, position
from device.java.util.errors import NoSuchElementException, non_null
from device.java.util.iterators import Iterator, Walk
from device.java.util.queues import AbstractQueue, Heap
from device.os.exceptions import IllegalArgumentException, IllegalStateException
from device.os.locks import Lock
from device.os.thread import WaitSet

FIRST, LAST = 0, -1


def _deadline(timeout: float | None, unit: TimeUnit | None) -> float | None:
    return None if timeout is None else deadline_us(timeout, unit)


class _SharedQueue(AbstractQueue):
    """Each operation is atomic. Below, a deadline of None means that the call neither waits nor is interrupted."""

    _items: Any

    def __init__(self, items: Iterable[Any] = (), capacity: int = INT_MAX) -> None:
        self._items, self._capacity = deque(map(non_null, contents(items))), capacity
        if not max(len(self._items), 1) <= capacity:
            raise IllegalArgumentException
        self._marks: Any = deque(object() for _ in self._items)  # by which an iterator finds one of equal elements
        self._lock, self._waiters, self._changes = Lock(), WaitSet(), 0

    def _changed(self) -> None:
        self._changes += 1
        self._waiters.wake_all("BlockingQueue")

    def _when(self, delay_us: Callable[[], float], change: Callable[[], Any], deadline: float | None) -> Any:
        """Makes the change once the delay is nil, and returns its result; or None at the deadline."""
        while True:
            with own_lock(self):
                if deadline is not None:
                    check_interrupt()
                if not (delay := delay_us()):
                    result = change()
                    self._changed()
                    return result
            if deadline is None or now_us() >= deadline:
                return None
            self._wait_for_change(min(deadline, now_us() + delay))

    def _wait_for_change(self, deadline: float) -> None:
        seen = self._changes
        wait_for(self._waiters, lambda: self._changes != seen, deadline)

    def _room_delay(self) -> float:
        return 0 if len(self._items) < self._capacity else FOREVER

    def _head_delay(self) -> float:
        return 0 if self._items else FOREVER

    def _insert(self, item: Any, end: int) -> bool:
        index = len(self._items) if end == LAST else 0
        self._items.insert(index, item)
        self._marks.insert(index, object())
        return True

    def _extract(self, index: int) -> Any:
        item = self._items[index]
        del self._items[index], self._marks[index]
        return item

    def _offer(self, item: Any, end: int, deadline: float | None) -> bool:
        non_null(item)
        added = self._when(self._room_delay, lambda: self._insert(item, end), deadline)
        switch_point("Queue.offer")
        return bool(added)

    def _poll(self, end: int, deadline: float | None) -> Any:
        return self._when(self._head_delay, lambda: self._extract(end), deadline)

    def _peek(self, end: int) -> Any:
        with own_lock(self):
            return self._items[end] if self._items else None

    def _remove_found(self, find: Callable[[Any], int]) -> bool:
        with own_lock(self):
            if found := (index := find(self._items)) >= 0:
                self._extract(index)
                self._changed()
            return found

    def _discard(self, item: Any) -> bool:
        return self._remove_found(lambda items: position(items, item))

    def _walk(self, step: int) -> Iterator:
        def delete(pair: tuple[object, Any]) -> None:
            self._remove_found(lambda _: next((n for n, mark in enumerate(self._marks) if mark is pair[0]), -1))

        with own_lock(self):
            return Walk(list(zip(self._marks, self._items, strict=True))[::step], delete, pick=itemgetter(1))

    def _copy(self) -> list[Any]:
        with own_lock(self):
            return list(self._items)

    def offer(self, item: Any, timeout: float | None = None, unit: TimeUnit | None = None) -> bool:
        return self._offer(item, LAST, _deadline(timeout, unit))

    def poll(self, timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        return self._poll(FIRST, _deadline(timeout, unit))

    def peek(self) -> Any:
        return self._peek(FIRST)

    def size(self) -> int:
        with own_lock(self):
            return len(self._items)

    def clear(self) -> None:
        with own_lock(self):
            self._items.clear()
            self._marks.clear()
            self._changed()

    def iterator(self) -> Iterator:
        return self._walk(1)


class _Blocking(_SharedQueue):
    def put(self, item: Any) -> None:
        self._offer(item, LAST, FOREVER)

    def take(self) -> Any:
        return self._poll(FIRST, FOREVER)

    def remaining_capacity(self) -> int:
        return self._capacity - self.size()

    def drain_to(self, target: Any, limit: int = INT_MAX) -> int:
        if non_null(target) is self:
            raise IllegalArgumentException
        add, moved = target.append if isinstance(target, list) else target.add, 0
        with own_lock(self):
            while moved < limit and (item := self._poll(FIRST, None)) is not None:
                add(item)
                moved += 1
        return moved


def _present(item: Any) -> Any:
    if item is None:
        raise NoSuchElementException
    return item


class _TwoEnded(_SharedQueue):
    def offer_first(self, item: Any, timeout: float | None = None, unit: TimeUnit | None = None) -> bool:
        return self._offer(item, FIRST, _deadline(timeout, unit))

    def poll_last(self, timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        return self._poll(LAST, _deadline(timeout, unit))

    offer_last, poll_first, peek_first = _SharedQueue.offer, _SharedQueue.poll, _SharedQueue.peek

    def peek_last(self) -> Any:
        return self._peek(LAST)

    def add_first(self, item: Any) -> None:
        if not self.offer_first(item):
            raise IllegalStateException("Deque full")

    def add(self, item: Any) -> bool:
        if not self.offer_last(item):
            raise IllegalStateException("Deque full")
        return True

    def remove_first(self) -> Any:
        return _present(self.poll_first())

    def remove_last(self) -> Any:
        return _present(self.poll_last())

    def get_first(self) -> Any:
        return _present(self.peek_first())

    def get_last(self) -> Any:
        return _present(self.peek_last())

    def remove_last_occurrence(self, item: Any) -> bool:
        return self._remove_found(lambda items: last_position(items, item))

    def descending_iterator(self) -> Iterator:
        return self._walk(-1)

    add_last, push, pop, remove_first_occurrence = add, add_first, remove_first, _SharedQueue._discard


class ConcurrentLinkedQueue(_SharedQueue):
    """A queue with no bound."""

    def __init__(self, items: Iterable[Any] = ()) -> None:
        super().__init__(items)


class ConcurrentLinkedDeque(_TwoEnded):
    """A deque with no bound."""

    def __init__(self, items: Iterable[Any] = ()) -> None:
        super().__init__(items)


class LinkedBlockingQueue(_Blocking):
    """LinkedBlockingQueue(), (capacity) or (items)."""

    def __init__(self, source: Any = INT_MAX) -> None:
        super().__init__((), source) if type(source) is int else super().__init__(source)


class ArrayBlockingQueue(_Blocking):
    """A queue with a bound. Whether or not it is fair, the schedule chooses which waiting thread goes first."""

    def __init__(self, capacity: int, fair: bool = False, items: Iterable[Any] = ()) -> None:
        super().__init__(items, capacity)


class LinkedBlockingDeque(_TwoEnded, _Blocking):
    """LinkedBlockingDeque(), (capacity) or (items)."""

    def __init__(self, source: Any = INT_MAX) -> None:
        super().__init__((), source) if type(source) is int else super().__init__(source)

    put_last, take_first = _Blocking.put, _Blocking.take

    def put_first(self, item: Any) -> None:
        self._offer(item, FIRST, FOREVER)

    def take_last(self) -> Any:
        return self._poll(LAST, FOREVER)


class _Ordered(_Blocking):
    def __init__(self, heap: Heap) -> None:
        super().__init__()
        self._heap = heap
        self._items = self._marks = heap.items

    def _insert(self, item: Any, end: int) -> bool:
        self._heap.push(item)
        return True

    def _extract(self, index: int) -> Any:
        return self._heap.pop(index)

    def _offer(self, item: Any, end: int, deadline: float | None) -> bool:
        return super()._offer(item, end, None)  # there is always room

    def remaining_capacity(self) -> int:
        return INT_MAX


class PriorityBlockingQueue(_Ordered):
    """PriorityBlockingQueue(), (capacity), (capacity, comparator) or (items)."""

    def __init__(self, source: Any = None, comparator: Order | None = None) -> None:
        super().__init__(Heap.of(source, comparator))

    def comparator(self) -> Order | None:
        return self._heap.comparator


class DelayQueue(_Ordered):
    """Its elements have get_delay(unit) and compare_to, and each can be taken once its delay has run out."""

    def __init__(self, items: Iterable[Any] = ()) -> None:
        super().__init__(Heap(None, contents(items)))

    def _head_delay(self) -> float:
        unit = TimeUnit.NANOSECONDS
        return length_us(self._items[0].get_delay(unit), unit) if self._items else FOREVER


class SynchronousQueue(_Blocking):
    """It holds nothing: each element goes from one thread straight to another. A fair one serves them in turn."""

    def __init__(self, fair: bool = False) -> None:
        super().__init__()
        self._next = FIRST if fair else LAST
        self._givers: list[Party] = []
        self._takers: list[Party] = []

    def _meet(self, item: Any, ours: list[Party], theirs: list[Party], deadline: float | None) -> tuple[bool, Any]:
        switch_point("SynchronousQueue")
        if theirs:
            return True, theirs.pop(self._next).swap(item)
        party = Party(item)
        return (True, party.item) if deadline is not None and party.wait_in(ours, deadline) else (False, None)

    def _offer(self, item: Any, end: int, deadline: float | None) -> bool:
        return self._meet(non_null(item), self._givers, self._takers, deadline)[0]

    def _poll(self, end: int, deadline: float | None) -> Any:
        return self._meet(None, self._takers, self._givers, deadline)[1]

    def remaining_capacity(self) -> int:
        return 0
