# mypy: disable-error-code="misc"
"""The boxes of numbers and booleans.

An Integer is a plain int, a Double a float and a Boolean a bool, which the methods of those classes take as `self`.
Java's static forms, such as Integer.toString(int), are the same functions as the instance's.
"""

from __future__ import annotations

import math
import re
from functools import cache
from typing import Any

from device.java import numbers, objects
from device.java.classes import known_class
from device.java.lang import integers
from device.java.lang.character import Character as Character
from device.java.lang.integers import Bits
from device.os.binding import java, per_process
from device.os.exceptions import NullPointerException, NumberFormatException

_DECIMAL = re.compile(r"[+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?(?=[fFdD]?\Z)|(?:NaN|Infinity)\Z)")
_HEXADECIMAL = re.compile(r"[+-]?0[xX](?:[0-9a-fA-F]+\.?[0-9a-fA-F]*|\.[0-9a-fA-F]+)[pP][+-]?[0-9]+(?=[fFdD]?\Z)")


@cache
def _small(kind: type, value: int) -> Any:
    """Java keeps one box for each value from -128 to 127, as `==` can tell."""
    return kind(value)


def _box(kind: type, value: int | str, radix: int, bits: int) -> Any:
    number = value if isinstance(value, int) else integers.parse(value, radix, bits)
    return _small(kind, number) if -128 <= number < 128 else kind(number)


def _parse_real(text: str | None) -> float:
    if text is None:
        raise NullPointerException("Attempt to invoke virtual method 'String.trim()' on a null object reference")
    trimmed = text.strip("".join(map(chr, range(33))))
    if match := _DECIMAL.match(trimmed):
        return float(match[0])
    if match := _HEXADECIMAL.match(trimmed):
        try:
            return float.fromhex(match[0])
        except OverflowError:
            return -math.inf if trimmed[0] == "-" else math.inf
    raise NumberFormatException(f'For input string: "{trimmed}"' if trimmed else "empty String")


class Number:
    """The base of the numeric boxes, and of an app's own numbers."""

    def int_value(self: Any) -> int:
        return numbers.to_int(self) if isinstance(self, float) else numbers.i32(self)

    def long_value(self: Any) -> int:
        return numbers.to_long(self) if isinstance(self, float) else int(self)

    def float_value(self: Any) -> float:
        return numbers.f32(self) if isinstance(self, float) else numbers.long_to_float(self)

    def double_value(self: Any) -> float:
        return float(self)

    def short_value(self: Any) -> int:
        return (getattr(type(self), "int_value", Number.int_value)(self) + 0x8000 & 0xFFFF) - 0x8000

    def byte_value(self: Any) -> int:
        return (Number.short_value(self) + 0x80 & 0xFF) - 0x80


class _Whole(Number):
    @java("toString")
    def to_string(self: Any, radix: int = 10) -> str:
        return integers.text_of(self, radix)

    def hash_code(self: Any) -> int:
        return int(self)

    @java("compare", "compareTo")
    def compare_to(self: Any, other: int) -> int:
        return int(self > other) - int(self < other)


class Integer(_Whole, Bits):
    """The methods of an int."""

    SIZE = 32
    TYPE = per_process(lambda: known_class("I"))

    @staticmethod
    @java("valueOf", "<init>")
    def value_of(value: int | str, radix: int = 10) -> int:
        if type(value) is int and value >= -5:
            return value + 0  # above 256 this is another object, as `==` can tell
        return _box(int, value + 0 if isinstance(value, int) else value, radix, 32)  # type: ignore[no-any-return]

    @staticmethod
    def parse_int(text: str, radix: int = 10) -> int:
        return integers.parse(text, radix, 32)

    @staticmethod
    def parse_unsigned_int(text: str, radix: int = 10) -> int:
        return numbers.i32(integers.parse(text, radix, 32, signed=False))

    @staticmethod
    def decode(text: str) -> int:
        return integers.decode(text, 32)

    @staticmethod
    def get_integer(key: str, default: int | None = None) -> int | None:
        """No system property is a number here."""
        return default


class Long(_Whole, Bits, int):
    """A boxed long."""

    SIZE = 64
    TYPE = per_process(lambda: known_class("J"))

    @staticmethod
    @java("valueOf", "<init>")
    def value_of(value: int | str, radix: int = 10) -> Long:
        return _box(Long, value, radix, 64)  # type: ignore[no-any-return]

    @staticmethod
    def parse_long(text: str, radix: int = 10) -> int:
        return integers.parse(text, radix, 64)

    @staticmethod
    def parse_unsigned_long(text: str, radix: int = 10) -> int:
        return numbers.i64(integers.parse(text, radix, 64, signed=False))

    @staticmethod
    def decode(text: str) -> Long:
        return Long(integers.decode(text, 64))

    get_long = staticmethod(Integer.get_integer)

    def hash_code(self) -> int:
        return numbers.i32(self ^ self >> 32)


class _Narrow(_Whole, int):
    SIZE = 0

    @classmethod
    @java("valueOf", "<init>")
    def value_of(cls, value: int | str, radix: int = 10) -> Any:
        return _box(cls, value, radix, cls.SIZE)

    @classmethod
    @java("parseShort", "parseByte")
    def _parse(cls, text: str, radix: int = 10) -> int:
        return integers.parse(text, radix, cls.SIZE)

    @classmethod
    def decode(cls, text: str) -> Any:
        return cls(integers.decode(text, cls.SIZE))

    @classmethod
    @java("toUnsignedInt", "toUnsignedLong")
    def _unsigned(cls, value: int) -> int:
        return value & (1 << cls.SIZE) - 1

    @java("compare", "compareTo")
    def compare_to(self, other: int) -> int:
        return self - other


class Short(_Narrow):
    """A boxed short."""

    SIZE = 16
    TYPE = per_process(lambda: known_class("S"))

    @staticmethod
    def reverse_bytes(value: int) -> int:
        return int.from_bytes(value.to_bytes(2, signed=True), "little", signed=True)


class Byte(_Narrow):
    """A boxed byte."""

    SIZE = 8
    TYPE = per_process(lambda: known_class("B"))


class _Real(Number):
    @java("isNaN")
    def is_nan(self: Any) -> bool:
        return math.isnan(self)

    def is_infinite(self: Any) -> bool:
        return math.isinf(self)

    def is_finite(self: Any) -> bool:
        return math.isfinite(self)

    @java("compare", "compareTo")
    def compare_to(self: Any, other: float) -> int:
        return numbers.compare_floats(self, other)

    @staticmethod
    def sum(a: float, b: float) -> float:
        return a + b

    max, min = staticmethod(numbers.larger), staticmethod(numbers.smaller)


class Double(_Real):
    """The methods of a float."""

    TYPE = per_process(lambda: known_class("D"))

    @staticmethod
    @java("valueOf", "<init>", "parseDouble")
    def value_of(value: float | str) -> float:
        return float(value) if isinstance(value, float | int) else _parse_real(value)

    def to_string(self: float) -> str:
        return numbers.double_text(self)

    def hash_code(self: float) -> int:
        return objects.default_hash_code(self)

    double_to_long_bits = double_to_raw_long_bits = staticmethod(numbers.double_bits)
    long_bits_to_double = staticmethod(numbers.double_of_bits)


class Float(_Real, float):
    """A boxed float."""

    TYPE = per_process(lambda: known_class("F"))

    def __new__(cls, value: float = 0.0) -> Float:
        return super().__new__(cls, numbers.f32(value))

    @staticmethod
    @java("valueOf", "<init>", "parseFloat")
    def value_of(value: float | str) -> Float:
        return Float(Double.value_of(value))

    def hash_code(self) -> int:
        return numbers.float_bits(self)

    def to_string(self) -> str:
        return numbers.float_text(self)

    float_to_int_bits = float_to_raw_int_bits = staticmethod(numbers.float_bits)
    int_bits_to_float = staticmethod(numbers.float_of_bits)


class Boolean:
    """The methods of a bool."""

    TRUE, FALSE = True, False
    TYPE = per_process(lambda: known_class("Z"))

    @staticmethod
    @java("valueOf", "<init>", "parseBoolean")
    def value_of(value: bool | str | None) -> bool:
        return value.lower() == "true" if isinstance(value, str) else bool(value)

    @staticmethod
    def get_boolean(key: str) -> bool:
        """No system property is "true" here."""
        return False

    def boolean_value(self: bool) -> bool:
        return self

    def to_string(self: bool) -> str:
        return "true" if self else "false"

    def hash_code(self: bool) -> int:
        return objects.default_hash_code(self)

    @java("compare", "compareTo")
    def compare_to(self: bool, other: bool) -> int:
        return self - other

    def logical_and(self: bool, other: bool) -> bool:
        return self and other

    def logical_or(self: bool, other: bool) -> bool:
        return self or other

    def logical_xor(self: bool, other: bool) -> bool:
        return self != other


class Void:
    """It has no instances."""

    TYPE = per_process(lambda: known_class("V"))
