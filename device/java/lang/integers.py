"""The static methods that Integer and Long share, for a width of 32 or 64 bits."""

from __future__ import annotations

from typing import ClassVar

from device.java.lang.character import Character
from device.os.binding import java
from device.os.exceptions import ArithmeticException, NumberFormatException


def parse(text: str | None, radix: int, bits: int, signed: bool = True) -> int:
    if text is None:
        raise NumberFormatException("s == null")
    if not 2 <= radix <= 36:
        limit = "less than Character.MIN_RADIX" if radix < 2 else "greater than Character.MAX_RADIX"
        raise NumberFormatException(f"radix {radix} {limit}")
    digits = [Character.digit(ord(each), radix) for each in text[text.startswith(("+", "-")) :]]
    value = 0
    for digit in digits:
        value = min(value * radix + digit, 1 << 65)
    value = -value if text.startswith("-") else value
    low, high = (-(1 << bits - 1), 1 << bits - 1) if signed else (0, 1 << bits)
    if not digits or -1 in digits or not low <= value < high:
        raise NumberFormatException(f'For input string: "{text}"' + f" under radix {radix}" * (radix != 10))
    return value


def decode(text: str, bits: int) -> int:
    sign, rest = (text[0], text[1:]) if text.startswith(("+", "-")) else ("", text)
    for prefix, radix in (("0x", 16), ("0X", 16), ("#", 16), ("0", 8)):
        if rest.startswith(prefix) and rest != "0":
            return parse((sign or "+") + rest[len(prefix) :], radix, bits)
    return parse(text, 10, bits)


def text_of(value: int, radix: int = 10) -> str:
    if radix == 10 or not 2 <= radix <= 36:
        return f"{value:d}"
    digits, rest = list[str](), abs(value)
    while rest or not digits:
        rest, digit = divmod(rest, radix)
        digits.append(chr(Character.for_digit(digit, radix)))
    return "-" * (value < 0) + "".join(reversed(digits))


class Bits:
    """Results are unsigned where Java's would be negative; an APK gets them wrapped."""

    SIZE: ClassVar[int]

    @classmethod
    def _unsigned(cls, value: int) -> int:
        return value & (1 << cls.SIZE) - 1

    @classmethod
    def to_hex_string(cls, value: int) -> str:
        return f"{cls._unsigned(value):x}"

    @classmethod
    def to_octal_string(cls, value: int) -> str:
        return f"{cls._unsigned(value):o}"

    @classmethod
    def to_binary_string(cls, value: int) -> str:
        return f"{cls._unsigned(value):b}"

    @classmethod
    def to_unsigned_string(cls, value: int, radix: int = 10) -> str:
        return text_of(cls._unsigned(value), radix)

    @classmethod
    @java("bitCount")
    def _ones(cls, value: int) -> int:
        return cls._unsigned(value).bit_count()

    @classmethod
    def highest_one_bit(cls, value: int) -> int:
        return 1 << cls._unsigned(value).bit_length() >> 1

    @staticmethod
    def lowest_one_bit(value: int) -> int:
        return value & -value

    @classmethod
    def number_of_leading_zeros(cls, value: int) -> int:
        return cls.SIZE - cls._unsigned(value).bit_length()

    @classmethod
    def number_of_trailing_zeros(cls, value: int) -> int:
        return (value & -value).bit_length() - 1 if value else cls.SIZE

    @classmethod
    def rotate_left(cls, value: int, by: int) -> int:
        doubled = cls._unsigned(value) << by % cls.SIZE
        return cls._unsigned(doubled | doubled >> cls.SIZE)

    @classmethod
    def rotate_right(cls, value: int, by: int) -> int:
        return cls.rotate_left(value, -by)

    @classmethod
    def reverse(cls, value: int) -> int:
        return int(f"{cls._unsigned(value):0{cls.SIZE}b}"[::-1], 2)

    @classmethod
    def reverse_bytes(cls, value: int) -> int:
        return int.from_bytes(cls._unsigned(value).to_bytes(cls.SIZE // 8), "little")

    @classmethod
    def compare_unsigned(cls, a: int, b: int) -> int:
        return cls.signum(cls._unsigned(a) - cls._unsigned(b))

    @classmethod
    def divide_unsigned(cls, a: int, b: int) -> int:
        if not b:
            raise ArithmeticException("divide by zero")
        return cls._unsigned(a) // cls._unsigned(b)

    @classmethod
    def remainder_unsigned(cls, a: int, b: int) -> int:
        return cls._unsigned(a) - cls.divide_unsigned(a, b) * cls._unsigned(b)

    @classmethod
    def to_unsigned_long(cls, value: int) -> int:
        return cls._unsigned(value)

    @staticmethod
    def signum(value: int) -> int:
        return (value > 0) - (value < 0)

    @staticmethod
    def sum(a: int, b: int) -> int:
        return a + b

    @staticmethod
    def max(a: int, b: int) -> int:
        return a if a > b else b

    @staticmethod
    def min(a: int, b: int) -> int:
        return a if a < b else b
