"""What a Serializable's own writeObject and readObject are given. Its data is a list of objects and of bytes."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from typing import Any

from device.java.io.data import DataReading, DataWriting
from device.java.io.errors import EOFException
from device.os.binding import java_class


@java_class("java.io.ObjectOutputStream")
class ObjectWriting(DataWriting):
    """Collects what one class of an object writes."""

    def __init__(self, value: Any, fields: list[Any]) -> None:
        self._value, self._fields = value, fields
        self._items: list[Any] = []

    def _put(self, data: bytes) -> None:
        self._items.append(bytes(data))

    def write_object(self, value: Any) -> None:
        self._items.append(value)

    def default_write_object(self) -> None:
        self._items += [field.get(self._value) for field in self._fields]


@java_class("java.io.ObjectInputStream")
class ObjectReading(DataReading):
    """Hands it back."""

    def __init__(self, value: Any, fields: list[Any], items: Iterable[Any]) -> None:
        self._value, self._fields, self._items = value, fields, deque(items)

    def _take(self, count: int) -> bytes:
        if not self._items or type(self._items[0]) is not bytes:
            return b""
        data: bytes = self._items.popleft()
        if len(data) > count:
            self._items.appendleft(data[count:])
        return data[:count] + (self._take(count - len(data)) if len(data) < count else b"")

    def read_object(self) -> Any:
        if not self._items or type(self._items[0]) is bytes:
            raise EOFException
        return self._items.popleft()

    def default_read_object(self) -> None:
        for field in self._fields:
            field.set(self._value, self.read_object())
