"""Small immutable values: Pair, Size, SizeF and Range."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Any, Self

from device.java import numbers, objects
from device.os.exceptions import IllegalArgumentException, NullPointerException, NumberFormatException


class Pair:
    """Two objects, `first` and `second`."""

    def __init__(self, first: Any, second: Any) -> None:
        self.first, self.second = first, second

    @staticmethod
    def create(first: Any, second: Any) -> Pair:
        return Pair(first, second)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Pair)
            and objects.equals(other.first, self.first)
            and objects.equals(other.second, self.second)
        )

    def hash_code(self) -> int:
        return objects.hash_code(self.first) ^ objects.hash_code(self.second)

    __hash__ = hash_code

    def __repr__(self) -> str:
        return f"Pair{{{objects.to_string(self.first)} {objects.to_string(self.second)}}}"


class _Sides:
    def __init__(self, width: float, height: float) -> None:
        self._sides: tuple[Any, Any] = (width, height)

    def get_width(self) -> Any:
        return self._sides[0]

    def get_height(self) -> Any:
        return self._sides[1]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self._sides == other._sides

    @classmethod
    def _parse(cls, text: str, number: Callable[[str], float]) -> Self:
        try:
            width, height = map(number, re.split("[*x]", text))
            return cls(width, height)
        except ValueError:
            raise NumberFormatException(f'Invalid {cls.__name__}: "{text}"') from None


class Size(_Sides):
    """A width and a height in pixels."""

    @staticmethod
    def parse_size(text: str) -> Size:
        return Size._parse(text, int)

    def hash_code(self) -> int:
        width, height = (side & 0xFFFFFFFF for side in self._sides)
        return numbers.i32(height ^ (width << 16 | width >> 16))

    __hash__ = hash_code

    def __repr__(self) -> str:
        return "x".join(map(str, self._sides))


class SizeF(_Sides):
    """A width and a height, as finite floats."""

    def __init__(self, width: float, height: float) -> None:
        for name, side in (("width", width), ("height", height)):
            if not math.isfinite(side):
                raise IllegalArgumentException(f"{name} must not be {'NaN' if math.isnan(side) else 'infinite'}")
        super().__init__(numbers.f32(width), numbers.f32(height))

    @staticmethod
    def parse_size_f(text: str) -> SizeF:
        return SizeF._parse(text, float)

    def hash_code(self) -> int:
        return numbers.float_bits(self._sides[0]) ^ numbers.float_bits(self._sides[1])

    __hash__ = hash_code

    def __repr__(self) -> str:
        return "x".join(map(numbers.float_text, self._sides))


def _least(a: Any, b: Any) -> Any:
    return a if objects.compare(a, b) <= 0 else b


def _greatest(a: Any, b: Any) -> Any:
    return a if objects.compare(a, b) >= 0 else b


class Range:
    """The values from `lower` to `upper`, both included."""

    def __init__(self, lower: Any, upper: Any) -> None:
        if lower is None or upper is None:
            raise NullPointerException(f"{'lower' if lower is None else 'upper'} must not be null")
        if objects.compare(lower, upper) > 0:
            raise IllegalArgumentException("lower must be less than or equal to upper")
        self._ends = (lower, upper)

    @staticmethod
    def create(lower: Any, upper: Any) -> Range:
        return Range(lower, upper)

    @staticmethod
    def _ends_of(given: tuple[Any, ...]) -> tuple[Any, Any]:
        """Of a range, of one value, or of two."""
        return given[0]._ends if isinstance(given[0], Range) else (given[0], given[-1])

    def get_lower(self) -> Any:
        return self._ends[0]

    def get_upper(self) -> Any:
        return self._ends[1]

    def contains(self, value: Any) -> bool:
        lower, upper = self._ends_of((value,))
        return objects.compare(lower, self._ends[0]) >= 0 >= objects.compare(upper, self._ends[1])

    def clamp(self, value: Any) -> Any:
        return _least(_greatest(value, self._ends[0]), self._ends[1])

    def intersect(self, *other: Any) -> Range:
        lower, upper = self._ends_of(other)
        return Range(_greatest(self._ends[0], lower), _least(self._ends[1], upper))

    def extend(self, *other: Any) -> Range:
        lower, upper = self._ends_of(other)
        return Range(_least(self._ends[0], lower), _greatest(self._ends[1], upper))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Range) and all(map(objects.equals, self._ends, other._ends))

    def hash_code(self) -> int:
        lower, upper = map(objects.hash_code, self._ends)
        return numbers.i32((lower * 31) ^ upper)

    __hash__ = hash_code

    def __repr__(self) -> str:
        return f"[{objects.to_string(self._ends[0])}, {objects.to_string(self._ends[1])}]"
