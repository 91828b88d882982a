"""Java's arrays: lists that know their type."""

from __future__ import annotations

import gc
import weakref
from collections.abc import Iterable
from typing import Any, ClassVar

from device.os.exceptions import NegativeArraySizeException, OutOfMemoryError
from device.os.runtime import on_device, process_local

HEAP_BYTES = 256 << 20
MAX_LENGTH = 1 << 26  # of all of an app's large arrays together, since each element takes a pointer of the host's
_LARGE = 1 << 12
_WIDTHS = {"Z": 1, "B": 1, "C": 2, "S": 2, "J": 8, "D": 8}
OBJECT = "Ljava/lang/Object;"
STRING = "Ljava/lang/String;"


class Array(list[Any]):
    """An array. Its length never changes. Bytes are signed, chars are ints, and booleans are 0 or 1."""

    element: ClassVar[str] = OBJECT  # a descriptor, such as "I" or "Ljava/lang/String;"

    def __hash__(self) -> int:  # type: ignore[override]
        return object.__hash__(self)

    def __bool__(self) -> bool:
        return True  # an empty array is not null


_TYPES: dict[str, type[Array]] = {}


def array_type(element: str) -> type[Array]:
    if element not in _TYPES:
        _TYPES[element] = type("Array", (Array,), {"element": element})
    return _TYPES[element]


def array_of(element: str, items: Iterable[Any] = ()) -> Array:
    """A new array that holds `items`. `element` is the descriptor of their type."""
    return array_type(element)(items)


def default_value(descriptor: str) -> Any:
    return None if descriptor[0] in "L[" else 0.0 if descriptor in "FD" else 0


class _Heap:
    """Counts a process's large arrays, and nothing else."""

    def __init__(self) -> None:
        self._used = 0

    def admit(self, array: Array, length: int) -> None:
        size = length * _WIDTHS.get(array.element, 4)
        cost = max(size, length * HEAP_BYTES // MAX_LENGTH)
        if cost <= HEAP_BYTES < self._used + cost:
            gc.collect()  # so that the answer depends on what the app can reach, and not on when Python collects
        if self._used + cost > HEAP_BYTES:
            raise OutOfMemoryError(f"Failed to allocate a {size} byte allocation")
        self._used += cost
        weakref.finalize(array, self._free, cost).atexit = False

    def _free(self, cost: int) -> None:
        self._used -= cost


def new_array(element: str, length: int) -> Array:
    """new T[length]."""
    if length < 0:
        raise NegativeArraySizeException(str(length))
    array = array_type(element)((default_value(element),))
    if length >= _LARGE:
        (process_local(_Heap) if on_device() else _Heap()).admit(array, length)
    array *= length
    return array


def byte_array(data: bytes | bytearray) -> Array:
    return array_of("B", memoryview(data).cast("b"))


def to_bytes(items: Iterable[int]) -> bytes:
    """The contents of a byte[], or of a slice of one."""
    return bytes(items) if isinstance(items, bytes | bytearray) else bytes([item & 0xFF for item in items])
