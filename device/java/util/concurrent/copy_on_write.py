"""CopyOnWriteArrayList and CopyOnWriteArraySet. An iterator sees the elements as they were when it was made."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable
from typing import Any, Self

from device.java.util.abstract_list import FixedList
from device.java.util.array_list import StoredList
from device.java.util.collection import AbstractSet, contents
from device.java.util.concurrent.waiting import own_lock, switch_point
from device.java.util.elements import last_position, position
from device.java.util.guards import guarded
from device.java.util.iterators import Iterator
from device.os.exceptions import ArrayIndexOutOfBoundsException
from device.os.locks import Lock


@guarded(
    own_lock,
    "add add_all add_if_absent add_all_absent set remove_at remove_value remove_if remove_all retain_all clear sort "
    "replace_all",
)
class CopyOnWriteArrayList(StoredList):
    """Writers take turns, and readers never wait."""

    def __init__(self, items: Iterable[Any] = ()) -> None:
        super().__init__(items)
        self._lock = Lock()

    def _bad_index(self, index: int) -> Exception:
        return ArrayIndexOutOfBoundsException(f"length={len(self._items)}; index={index}")

    def _copy(self) -> list[Any]:
        switch_point("CopyOnWriteArrayList.read")
        return self._items[:]

    def get(self, index: int) -> Any:
        switch_point("CopyOnWriteArrayList.get")
        return super().get(index)

    def index_of(self, item: Any, start: int = 0) -> int:
        index = position(self._copy()[start:], item)
        return index if index < 0 else start + index

    def last_index_of(self, item: Any, start: int | None = None) -> int:
        return last_position(self._copy()[: None if start is None else start + 1], item)

    def iterator(self) -> Iterator:
        return FixedList(self._copy()).iterator()

    def list_iterator(self, index: Any = 0) -> Any:
        return FixedList(self._copy()).list_iterator(index)

    def for_each(self, action: Callable[[Any], object]) -> None:
        for item in self._copy():
            action(item)

    def replace_all(self, operator: Callable[[Any], Any]) -> None:
        self._items[:] = [operator(item) for item in self._items]

    def add_if_absent(self, item: Any) -> bool:
        return position(self._items, item) < 0 and bool(StoredList.add(self, item))

    def add_all_absent(self, items: Iterable[Any]) -> int:
        return sum(map(self.add_if_absent, contents(items)))

    def clone(self) -> Self:
        twin = super().clone()
        twin._lock = Lock()
        return twin


class CopyOnWriteArraySet(AbstractSet):
    """A set in order of insertion, on a CopyOnWriteArrayList."""

    def __init__(self, items: Iterable[Any] = ()) -> None:
        self._list = CopyOnWriteArrayList()
        if items:
            self._list.add_all_absent(items)

    def size(self) -> int:
        return self._list.size()

    def iterator(self) -> Iterator:
        return self._list.iterator()

    def add(self, item: Any) -> bool:
        return self._list.add_if_absent(item)

    def add_all(self, items: Iterable[Any], /) -> bool:
        return self._list.add_all_absent(items) > 0

    def remove(self, item: Any) -> bool:
        return self._list.remove_value(item)

    def remove_if(self, test: Callable[[Any], object]) -> bool:
        return self._list.remove_if(test)

    def remove_all(self, items: Container[Any]) -> bool:
        return self._list.remove_all(items)

    def retain_all(self, items: Container[Any]) -> bool:
        return self._list.retain_all(items)

    def clear(self) -> None:
        self._list.clear()
