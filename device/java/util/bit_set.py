"""BitSet, on one Python int."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from typing import Any, Self

from device.java.arrays import Array, array_of, byte_array
from device.java.numbers import i32, i64
from device.java.util.elements import Value
from device.java.util.exports import pipelines
from device.os.exceptions import IndexOutOfBoundsException, NegativeArraySizeException


def _index(index: int, name: str = "fromIndex", least: int = 0) -> int:
    if index < least:
        raise IndexOutOfBoundsException(f"{name} < {least}: {index}")
    return index


def _mask(start: int, end: int | None = None) -> int:
    if end is None:
        return 1 << _index(start, "bitIndex")
    if _index(start) > _index(end, "toIndex"):
        raise IndexOutOfBoundsException(f"fromIndex: {start} > toIndex: {end}")
    return (1 << end) - (1 << start)


def _lowest(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


class BitSet(Value):
    """Its methods take an index, or a range `start, end`. Iterating gives the indexes of the bits that are set."""

    def __init__(self, size: int = 64) -> None:
        if size < 0:
            raise NegativeArraySizeException(f"nbits < 0: {size}")
        self._bits, self._words = 0, (size + 63) // 64

    @staticmethod
    def value_of(words: list[int]) -> BitSet:
        """From a long[], or from a byte[] or bytes."""
        width = 8 if isinstance(words, bytes) or getattr(words, "element", "") == "B" else 64
        return BitSet(0)._become(sum(word % (1 << width) << width * place for place, word in enumerate(words)))

    def _become(self, bits: int) -> Self:
        self._bits = bits
        if (needed := (bits.bit_length() + 63) // 64) > self._words:
            self._words = max(2 * self._words, needed)
        return self

    def get(self, start: int, end: int | None = None) -> Any:
        if end is None:
            return bool(self._bits >> _index(start, "bitIndex") & 1)
        return BitSet(0)._become((self._bits & _mask(start, end)) >> start)

    def set(self, start: int, *end_and_value: Any) -> None:
        has_value = bool(end_and_value) and isinstance(end_and_value[-1], bool)
        mask = _mask(start, *end_and_value[: len(end_and_value) - has_value])
        self._become(self._bits & ~mask if has_value and not end_and_value[-1] else self._bits | mask)

    def clear(self, *index_or_range: int) -> None:
        self._bits &= ~_mask(*index_or_range) if index_or_range else 0

    def flip(self, start: int, end: int | None = None) -> None:
        self._become(self._bits ^ _mask(start, end))

    def and_(self, other: BitSet) -> None:
        self._bits &= other._bits

    def and_not(self, other: BitSet) -> None:
        self._bits &= ~other._bits

    def or_(self, other: BitSet) -> None:
        self._become(self._bits | other._bits)

    def xor(self, other: BitSet) -> None:
        self._become(self._bits ^ other._bits)

    def intersects(self, other: BitSet) -> bool:
        return bool(self._bits & other._bits)

    def next_set_bit(self, start: int) -> int:
        return _lowest(self._bits >> _index(start) << start)

    def next_clear_bit(self, start: int) -> int:
        return _lowest(~self._bits >> _index(start)) + start

    def previous_set_bit(self, start: int) -> int:
        return (self._bits & (1 << min(_index(start, least=-1) + 1, self.length())) - 1).bit_length() - 1

    def previous_clear_bit(self, start: int) -> int:
        return (~self._bits & (1 << _index(start, least=-1) + 1) - 1).bit_length() - 1

    def cardinality(self) -> int:
        return self._bits.bit_count()

    def length(self) -> int:
        return self._bits.bit_length()

    def size(self) -> int:
        return self._words * 64

    def is_empty(self) -> bool:
        return not self._bits

    def to_byte_array(self) -> Array:
        return byte_array(self._bits.to_bytes((self.length() + 7) // 8, "little"))

    def to_long_array(self) -> Array:
        return array_of("J", (i64(self._bits >> start) for start in range(0, self.length(), 64)))

    def stream(self) -> Any:
        return pipelines().IntStream(self)

    def __iter__(self) -> Iterator[int]:
        return (index for index, digit in enumerate(f"{self._bits:b}"[::-1]) if digit == "1")

    def clone(self) -> Self:
        return copy(self)

    def equals(self, other: Any) -> bool:
        return isinstance(other, BitSet) and self._bits == other._bits

    def hash_code(self) -> int:
        code = 1234
        for place, word in enumerate(self.to_long_array(), 1):
            code ^= word * place
        return i32(code >> 32 ^ code)

    def to_string(self) -> str:
        return "{" + ", ".join(map(str, self)) + "}"
