"""The boxes that Python has no type for. An Integer is an int, a Double a float and a Boolean a bool."""

from __future__ import annotations

from device.java import numbers


class Long(int):
    """A boxed long."""

    def hash_code(self) -> int:
        return numbers.i32(self ^ self >> 32)


class Short(int):
    """A boxed short."""


class Byte(int):
    """A boxed byte."""


class Character(int):
    """A boxed char: one UTF-16 unit."""

    def to_string(self) -> str:
        return chr(self)


class Float(float):
    """A boxed float."""

    def __new__(cls, value: float = 0.0) -> Float:
        return super().__new__(cls, numbers.f32(value))

    def hash_code(self) -> int:
        return numbers.float_bits(self)

    def to_string(self) -> str:
        return numbers.float_text(self)
