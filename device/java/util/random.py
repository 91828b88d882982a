"""Random and UUID. What Java leaves to chance comes from the kernel, so a run repeats."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Callable
from itertools import count as counting
from typing import Any

from device.java.arrays import to_bytes
from device.java.numbers import i32, i64
from device.java.util.elements import Value
from device.java.util.exports import pipelines
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException, NumberFormatException, UnsupportedOperationException
from device.os.runtime import current

_MULTIPLIER, _MASK = 0x5DEECE66D, (1 << 48) - 1


def entropy() -> bytes:
    """16 bytes that look random. They differ from call to call, and are the same when the run is repeated."""
    process = current().process
    return hashlib.md5(f"{process.pid} {process.new_id()}".encode(), usedforsecurity=False).digest()


def check_bounds(origin: float, bound: float) -> None:
    if not origin < bound:
        raise IllegalArgumentException("bound must be greater than origin")


class Random:
    """Java's generator: a seed gives the same numbers as it does there."""

    _state = 0
    _gaussian: float | None = None

    def __init__(self, seed: int | None = None) -> None:
        if seed is None or type(self) is Random:
            Random.set_seed(self, int.from_bytes(entropy()) if seed is None else seed)
        else:
            self.set_seed(seed)

    def set_seed(self, seed: int) -> None:
        self._state = (seed ^ _MULTIPLIER) & _MASK
        self._gaussian = None

    def next(self, bits: int) -> int:
        self._state = self._state * _MULTIPLIER + 11 & _MASK
        return i32(self._state >> 48 - bits)

    def next_int(self, bound: int | None = None) -> int:
        if bound is None:
            return self.next(32)
        if bound <= 0:
            raise IllegalArgumentException("bound must be positive")
        if bound.bit_count() == 1:
            return bound * self.next(31) >> 31
        limit = (1 << 31) // bound * bound  # draws from here up would favour the small results
        while (draw := self.next(31)) >= limit:
            pass
        return draw % bound

    def next_long(self) -> int:
        return i64((self.next(32) << 32) + self.next(32))

    def next_boolean(self) -> bool:
        return self.next(1) != 0

    def next_float(self) -> float:
        return self.next(24) / (1 << 24)

    def next_double(self) -> float:
        return ((self.next(26) << 27) + self.next(27)) / (1 << 53)

    def next_bytes(self, target: list[int]) -> None:
        for start in range(0, len(target), 4):
            draw = memoryview(self.next_int().to_bytes(4, "little", signed=True)).cast("b")
            target[start : start + 4] = draw[: len(target) - start]

    def next_gaussian(self) -> float:
        """By Marsaglia's polar method, which gives two at a time."""
        spare, self._gaussian = self._gaussian, None
        while spare is None:
            x, y = 2 * self.next_double() - 1, 2 * self.next_double() - 1
            if 0 < (square := x * x + y * y) < 1:
                scale = math.sqrt(-2 * math.log(square) / square)
                spare, self._gaussian = x * scale, y * scale
        return spare

    def _int_between(self, origin: int, bound: int) -> int:
        if bound - origin < 1 << 31:
            return self.next_int(bound - origin) + origin
        return next(draw for _ in counting() if origin <= (draw := self.next_int()) < bound)

    def _long_between(self, origin: int, bound: int) -> int:
        span = bound - origin
        if span.bit_count() == 1:
            return (self.next_long() & span - 1) + origin
        if span >> 63:
            return next(draw for _ in counting() if origin <= (draw := self.next_long()) < bound)
        limit = (1 << 63) // span * span
        return next(draw for _ in counting() if (draw := self.next_long() % (1 << 64) >> 1) < limit) % span + origin

    def _double_between(self, origin: float, bound: float) -> float:
        return min(self.next_double() * (bound - origin) + origin, math.nextafter(bound, origin))

    def _stream(self, element: str, free: Callable[[], Any], bounded: Callable[..., Any], args: tuple[Any, ...]) -> Any:
        size, bounds = (args[0], args[1:]) if len(args) % 2 else (None, args)
        if size is not None and size < 0:
            raise IllegalArgumentException("size must be non-negative")
        if bounds:
            check_bounds(*bounds)
        turns = counting() if size is None else range(size)
        return pipelines().stream_of(element, (bounded(*bounds) if bounds else free() for _ in turns))

    def ints(self, *size_and_bounds: int) -> Any:
        """A stream: with or without a size, and then with or without `origin, bound`."""
        return self._stream("I", self.next_int, self._int_between, size_and_bounds)

    def longs(self, *size_and_bounds: int) -> Any:
        return self._stream("J", self.next_long, self._long_between, size_and_bounds)

    def doubles(self, *size_and_bounds: Any) -> Any:
        return self._stream("D", self.next_double, self._double_between, size_and_bounds)


class UUID(Value):
    """UUID(most_significant_bits, least_significant_bits)."""

    def __init__(self, most: int, least: int) -> None:
        self._most, self._least = i64(most), i64(least)

    @staticmethod
    def _versioned(data: bytes, version: int) -> UUID:
        most, least = int.from_bytes(data[:8]), int.from_bytes(data[8:])
        return UUID(most & ~0xF000 | version << 12, least & ~(3 << 62) | 1 << 63)

    @staticmethod
    @java("randomUUID")
    def random_uuid() -> UUID:
        return UUID._versioned(entropy(), 4)

    @staticmethod
    @java("nameUUIDFromBytes")
    def name_uuid_from_bytes(name: Any) -> UUID:
        return UUID._versioned(hashlib.md5(to_bytes(name), usedforsecurity=False).digest(), 3)

    @staticmethod
    def from_string(text: str) -> UUID:
        parts = text.rstrip("-").split("-")
        if len(parts) != 5:
            raise IllegalArgumentException(f"Invalid UUID string: {text}")
        for part in parts:
            if not re.fullmatch("[0-9a-fA-F]{1,16}", part):
                raise NumberFormatException(f'For input string: "{part}"')
        a, b, c, d, e = (int(part, 16) for part in parts)
        return UUID(a << 32 | b << 16 | c, d << 48 | e)

    def get_most_significant_bits(self) -> int:
        return self._most

    def get_least_significant_bits(self) -> int:
        return self._least

    def version(self) -> int:
        return self._most >> 12 & 15

    def variant(self) -> int:
        top = self._least >> 61 & 7
        return 0 if top < 4 else 2 if top < 6 else top

    def timestamp(self) -> int:
        if self.version() != 1:
            raise UnsupportedOperationException("Not a time-based UUID")
        return (self._most & 0xFFF) << 48 | (self._most >> 16 & 0xFFFF) << 32 | self._most >> 32 & 0xFFFFFFFF

    def to_string(self) -> str:
        text = f"{self._most % (1 << 64):016x}{self._least % (1 << 64):016x}"
        return f"{text[:8]}-{text[8:12]}-{text[12:16]}-{text[16:20]}-{text[20:]}"

    def equals(self, other: Any) -> bool:
        return isinstance(other, UUID) and not self.compare_to(other)

    def hash_code(self) -> int:
        mixed = self._most ^ self._least
        return i32(mixed >> 32 ^ mixed)

    def compare_to(self, other: UUID) -> int:
        ours, theirs = (self._most, self._least), (other._most, other._least)
        return (ours > theirs) - (ours < theirs)
