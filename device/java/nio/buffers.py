"""The buffers. Each is a window on an array, or on the bytes of a ByteBuffer."""

from __future__ import annotations

import enum
import struct
from copy import copy
from typing import Any, Self

from device.java import objects
from device.java.arrays import Array, array_of, byte_array, new_array, to_bytes
from device.java.lang.text_forms import of_chars, text_units
from device.java.nio.errors import (
    BufferOverflowException,
    BufferUnderflowException,
    InvalidMarkException,
    ReadOnlyBufferException,
)
from device.java.util.elements import Value
from device.os.exceptions import IllegalArgumentException, IndexOutOfBoundsException, UnsupportedOperationException

_CODES = {"C": "H", "S": "h", "I": "i", "J": "q", "F": "f", "D": "d"}  # struct's, by descriptor


class ByteOrder(enum.Enum):
    """Which byte of a number comes first."""

    BIG_ENDIAN = ">"
    LITTLE_ENDIAN = "<"

    @staticmethod
    def native_order() -> ByteOrder:
        return ByteOrder.LITTLE_ENDIAN


def _span(length: int, start: int = 0, count: int | None = None) -> slice:
    end = length if count is None else start + count
    if not 0 <= start <= end <= length:
        raise IndexOutOfBoundsException(f"length={length}; regionStart={start}; regionLength={count}")
    return slice(start, end)


class Buffer(Value):
    """A position, a limit and a mark, over elements. `get` and `put` take an index, or else move the position."""

    _position: int
    _limit: int
    _mark: int
    _element = "B"
    _order = ByteOrder.BIG_ENDIAN
    _is_read_only = _is_direct = _is_view = False

    def __init__(self, array: list[Any], offset: int, capacity: int) -> None:
        self._array, self._offset, self._capacity = array, offset, capacity
        self.clear()

    @classmethod
    def allocate(cls, capacity: int) -> Self:
        if capacity < 0:
            raise IllegalArgumentException(f"capacity < 0: ({capacity} < 0)")
        return cls(new_array(cls._element, capacity), 0, capacity)

    @classmethod
    def wrap(cls, array: Any, start: int = 0, count: int | None = None) -> Self:
        made, part = (
            cls(byte_array(array) if isinstance(array, bytes) else array, 0, len(array)),
            _span(len(array), start, count),
        )
        made._position, made._limit = part.start, part.stop
        return made

    def _form(self, count: int) -> struct.Struct:
        return struct.Struct(f"{self._order.value}{count}{_CODES[self._element]}")

    def _place(self, index: int, count: int) -> slice:
        size = self._form(1).size if self._is_view else 1
        return slice(self._offset + index * size, self._offset + (index + count) * size)

    def _read(self, index: int, count: int) -> list[Any]:
        stored = self._array[self._place(index, count)]
        return list(self._form(count).unpack(to_bytes(stored))) if self._is_view else stored

    def _write(self, index: int | None, items: list[Any]) -> Self:
        if self._is_read_only:
            raise ReadOnlyBufferException
        place = self._place(self._claim(index, len(items), BufferOverflowException), len(items))
        self._array[place] = byte_array(self._form(len(items)).pack(*items)) if self._is_view else items
        return self

    def _claim(self, index: int | None, count: int, error: type[Exception] = BufferUnderflowException) -> int:
        """Where `count` elements begin: at `index`, or else at the position, which moves past them."""
        if index is not None:
            if not 0 <= index <= self._limit - count:
                raise IndexOutOfBoundsException(f"index={index} out of bounds (limit={self._limit})")
            return index
        if count > self.remaining():
            raise error
        self._position += count
        return self._position - count

    def _rest(self) -> list[Any]:
        return self._read(self._position, self.remaining())

    def _take_rest(self) -> list[Any]:
        items, self._position = self._rest(), self._limit
        return items

    def get(self, target: Any = None, start: int = 0, count: int | None = None) -> Any:
        """get(), get(index), or get(array) with or without `start, count`."""
        if not isinstance(target, list):
            return self._read(self._claim(target, 1), 1)[0]
        part = _span(len(target), start, count)
        target[part] = self._read(self._claim(None, part.stop - start), part.stop - start)
        return self

    def put(self, first: Any, second: Any = None, count: int | None = None) -> Self:
        """put(value), put(index, value), put(buffer), or put(array) with or without `start, count`."""
        if isinstance(first, Buffer):
            self._write(None, first._rest())
            first._take_rest()
            return self
        if isinstance(first, list | bytes):
            items = byte_array(first) if isinstance(first, bytes) else first
            return self._write(None, items[_span(len(items), second or 0, count)])
        return self._write(None, [first]) if second is None else self._write(first, [second])

    def capacity(self) -> int:
        return self._capacity

    def position(self, position: int | None = None) -> Any:
        if position is None:
            return self._position
        if not 0 <= position <= self._limit:
            raise IllegalArgumentException(f"Bad position {position}/{self._limit}")
        self._position, self._mark = position, self._mark if self._mark <= position else -1
        return self

    def limit(self, limit: int | None = None) -> Any:
        if limit is None:
            return self._limit
        if not 0 <= limit <= self._capacity:
            raise IllegalArgumentException
        self._limit = limit
        return self.position(min(self._position, limit))

    def _set_window(self, position: int, limit: int) -> Self:
        self._position, self._limit, self._mark = position, limit, -1
        return self

    def clear(self) -> Self:
        return self._set_window(0, self._capacity)

    def flip(self) -> Self:
        return self._set_window(0, self._position)

    def rewind(self) -> Self:
        return self._set_window(0, self._limit)

    def compact(self) -> Self:
        rest = self._rest()
        return self.clear()._write(None, rest)

    def mark(self) -> Self:
        self._mark = self._position
        return self

    def reset(self) -> Self:
        if self._mark < 0:
            raise InvalidMarkException
        self._position = self._mark
        return self

    def remaining(self) -> int:
        return self._limit - self._position

    def has_remaining(self) -> bool:
        return self._position < self._limit

    def duplicate(self) -> Self:
        twin = copy(self)
        if not self._is_view:
            twin._order = type(self)._order
        return twin

    def slice(self) -> Self:
        twin = self.duplicate()
        twin._offset, twin._capacity = self._place(self._position, 0).start, self.remaining()
        return twin.clear()

    def as_read_only_buffer(self) -> Self:
        (twin := self.duplicate())._is_read_only = True
        return twin

    def is_read_only(self) -> bool:
        return self._is_read_only

    def is_direct(self) -> bool:
        return self._is_direct

    def has_array(self) -> bool:
        return not (self._is_view or self._is_read_only)

    def array(self) -> Any:
        if not self.has_array():
            raise UnsupportedOperationException if self._is_view else ReadOnlyBufferException
        return self._array

    def array_offset(self) -> int:
        self.array()
        return self._offset

    def order(self, order: ByteOrder | None = None) -> Any:
        if order is None:
            return self._order
        self._order = order
        return self

    def compare_to(self, other: Buffer) -> int:
        ours, theirs = self._rest(), other._rest()
        return next(
            (objects.compare(a, b) for a, b in zip(ours, theirs, strict=False) if a != b), len(ours) - len(theirs)
        )

    def equals(self, other: Any) -> bool:
        return type(other) is type(self) and self._rest() == other._rest()

    def hash_code(self) -> int:
        return objects.ordered_hash(int(item) for item in reversed(self._rest()))

    def to_string(self) -> str:
        kind = "Direct" if self._is_direct else "Heap"
        return f"java.nio.{kind}{type(self).__name__}[pos={self._position} lim={self._limit} cap={self._capacity}]"


class CharBuffer(Buffer):
    """A buffer of chars, and the CharSequence of those that remain."""

    _element = "C"

    @classmethod
    def wrap(cls, array: Any, start: int = 0, count: int | None = None) -> Self:
        """Of an array; or, read-only, of a text, for which `count` is the end."""
        if isinstance(array, Array):
            return super().wrap(array, start, count)
        chars = array_of("C", map(ord, text_units(array)))
        return super().wrap(chars, start, None if count is None else count - start).as_read_only_buffer()

    def put(self, first: Any, second: Any = None, count: int | None = None) -> Self:
        if isinstance(first, str):
            return self._write(None, [*map(ord, text_units(first)[second:count])])
        return super().put(first, second, count)

    def append(self, text: Any, start: int | None = None, end: int | None = None) -> Self:
        return self.put(text) if isinstance(text, int) else self.put(objects.to_string(text), start, end)

    length = Buffer.remaining

    def char_at(self, index: int) -> Any:
        return self.get(self._position + _span(self.remaining(), index, 1).start)

    def sub_sequence(self, start: int, end: int) -> Self:
        _span(self.remaining(), start, end - start)
        return self.duplicate()._set_window(self._position + start, self._position + end)

    def to_string(self) -> str:
        return of_chars(self._rest())


class ShortBuffer(Buffer):
    """A buffer of shorts."""

    _element = "S"


class IntBuffer(Buffer):
    """A buffer of ints."""

    _element = "I"


class LongBuffer(Buffer):
    """A buffer of longs."""

    _element = "J"


class FloatBuffer(Buffer):
    """A buffer of floats."""

    _element = "F"


class DoubleBuffer(Buffer):
    """A buffer of doubles."""

    _element = "D"


def _accessors(kind: type[Buffer]) -> tuple[Any, Any, Any]:
    """A ByteBuffer's get, put and view for a wider type."""
    code = _CODES[kind._element]
    size = struct.calcsize(f">{code}")

    def get(self: ByteBuffer, index: int | None = None) -> Any:
        return struct.unpack(self._order.value + code, to_bytes(self._read(self._claim(index, size), size)))[0]

    def put(self: ByteBuffer, first: Any, value: Any = None) -> Any:
        index, value = (None, first) if value is None else (first, value)
        return self._write(index, byte_array(struct.pack(self._order.value + code, value)))

    def view(self: ByteBuffer) -> Any:
        made = kind(self._array, self._offset + self._position, self.remaining() // size)
        made._is_view, made._order, made._is_read_only = True, self._order, self._is_read_only
        made._is_direct = self._is_direct
        return made

    return get, put, view


class ByteBuffer(Buffer):
    """A buffer of bytes, which can also be read and written as wider numbers."""

    get_char, put_char, as_char_buffer = _accessors(CharBuffer)
    get_short, put_short, as_short_buffer = _accessors(ShortBuffer)
    get_int, put_int, as_int_buffer = _accessors(IntBuffer)
    get_long, put_long, as_long_buffer = _accessors(LongBuffer)
    get_float, put_float, as_float_buffer = _accessors(FloatBuffer)
    get_double, put_double, as_double_buffer = _accessors(DoubleBuffer)

    @staticmethod
    def allocate_direct(capacity: int) -> ByteBuffer:
        (made := ByteBuffer.allocate(capacity))._is_direct = True
        return made
