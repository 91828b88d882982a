"""BigInteger, on Python's int."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from decimal import Decimal
from itertools import count
from typing import Any, ClassVar

from device.java.arrays import Array, byte_array, to_bytes
from device.java.lang import Number
from device.java.numbers import f32, i32, i64
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.os.exceptions import ArithmeticException, NumberFormatException, OutOfMemoryError

MAX_BITS = 1 << 24  # Python cannot be interrupted within one operation, so none may take long
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
_WITNESSES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)


def power(base: int, exponent: int) -> int:
    if (abs(base).bit_length() - 1) * exponent > MAX_BITS:
        raise OutOfMemoryError("Failed to allocate a number of that size")
    return int(base**exponent)


def digits_of(value: int) -> str:
    """As str(), which refuses long numbers."""
    return f"{Decimal(value):f}"


def quotient(a: int, b: int) -> int:
    """Cut towards zero."""
    if not b:
        raise ArithmeticException("BigInteger divide by zero")
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _modulus(value: int) -> int:
    if value <= 0:
        raise ArithmeticException("BigInteger: modulus not positive")
    return value


def _shifted(value: int, places: int) -> int:
    return value * power(2, places) if places >= 0 else value >> -places


def _bit(place: int) -> int:
    if place < 0:
        raise ArithmeticException("Negative bit address")
    return power(2, place)


def _is_prime(number: int) -> bool:
    """By Miller and Rabin's test."""
    if number < 2 or any(number % each == 0 for each in _WITNESSES):
        return number in _WITNESSES
    twos = (number - 1 & 1 - number).bit_length() - 1
    chains = ([pow(each, number - 1 >> n, number) for n in range(1, twos + 1)] for each in _WITNESSES)
    return all(chain[-1] == 1 or number - 1 in chain for chain in chains)


def _operation(function: Callable[..., int]) -> Any:
    return lambda self, *others: BigInteger.value_of(function(self._value, *(int(non_null(each)) for each in others)))


class BigInteger(Value):
    """From a text, with or without a radix; from bytes; from a sign and bytes; or from a count of bits and a Random."""

    ZERO: ClassVar[BigInteger]
    ONE: ClassVar[BigInteger]
    TWO: ClassVar[BigInteger]
    TEN: ClassVar[BigInteger]

    def __init__(self, first: Any, second: Any = 10) -> None:
        if isinstance(non_null(first), str):
            if not 2 <= second <= 36 or not re.fullmatch(f"[+-]?[{_DIGITS[:second]}]+", first, re.IGNORECASE):
                raise NumberFormatException(f'For input string: "{first}"' if first else "Zero length BigInteger")
            self._value = int(Decimal(first)) if second == 10 else int(first, second)
        elif not isinstance(first, int):
            if not len(first):
                raise NumberFormatException("Zero length BigInteger")
            self._value = int.from_bytes(to_bytes(first), signed=True)
        elif isinstance(second, list | bytes):
            self._value = first * int.from_bytes(to_bytes(second))
        else:
            second.next_bytes(drawn := byte_array(bytes((first + 7) // 8)))
            self._value = int.from_bytes(to_bytes(drawn)) % (1 << first)

    @staticmethod
    def value_of(value: int) -> BigInteger:
        (made := BigInteger.__new__(BigInteger))._value = int(value)
        return made

    add, subtract, multiply = _operation(operator.add), _operation(operator.sub), _operation(operator.mul)
    and_, or_, xor = _operation(operator.and_), _operation(operator.or_), _operation(operator.xor)
    negate, abs, not_ = _operation(operator.neg), _operation(operator.abs), _operation(operator.invert)
    min, max, gcd, sqrt = _operation(min), _operation(max), _operation(math.gcd), _operation(math.isqrt)
    divide, remainder = _operation(quotient), _operation(lambda a, b: a - b * quotient(a, b))
    mod, and_not = _operation(lambda a, b: a % _modulus(b)), _operation(lambda a, b: a & ~b)
    shift_left, shift_right = _operation(_shifted), _operation(lambda a, places: _shifted(a, -places))
    set_bit, flip_bit = _operation(lambda a, place: a | _bit(place)), _operation(lambda a, place: a ^ _bit(place))
    clear_bit = _operation(lambda a, place: a & ~_bit(place))

    def divide_and_remainder(self, divisor: BigInteger) -> list[BigInteger]:
        return [self.divide(divisor), self.remainder(divisor)]

    def pow(self, exponent: int) -> BigInteger:
        if exponent < 0:
            raise ArithmeticException("Negative exponent")
        return BigInteger.value_of(power(self._value, exponent))

    def mod_pow(self, exponent: BigInteger, modulus: BigInteger) -> BigInteger:
        if exponent._value < 0 and math.gcd(self._value, _modulus(modulus._value)) != 1:
            raise ArithmeticException("BigInteger not invertible.")
        return BigInteger.value_of(pow(self._value, exponent._value, _modulus(modulus._value)))

    def mod_inverse(self, modulus: BigInteger) -> BigInteger:
        return self.mod_pow(BigInteger.value_of(-1), modulus)

    def is_probable_prime(self, certainty: int) -> bool:
        return certainty <= 0 or _is_prime(abs(self._value))

    def next_probable_prime(self) -> BigInteger:
        return BigInteger.value_of(next(filter(_is_prime, count(self._value + 1))))

    def signum(self) -> int:
        return (self._value > 0) - (self._value < 0)

    def test_bit(self, place: int) -> bool:
        return bool(self._value & _bit(place))

    def bit_length(self) -> int:
        return (~self._value if self._value < 0 else self._value).bit_length()

    def bit_count(self) -> int:
        return (~self._value if self._value < 0 else self._value).bit_count()

    def get_lowest_set_bit(self) -> int:
        return (self._value & -self._value).bit_length() - 1

    def __int__(self) -> int:
        return self._value

    def int_value(self) -> int:
        return i32(self._value)

    short_value, byte_value = Number.short_value, Number.byte_value

    def long_value(self) -> int:
        return i64(self._value)

    def _exact(self, bits: int, kind: str) -> int:
        if self.bit_length() >= bits:
            raise ArithmeticException(f"BigInteger out of {kind} range")
        return self._value

    def int_value_exact(self) -> int:
        return self._exact(32, "int")

    def long_value_exact(self) -> int:
        return self._exact(64, "long")

    def double_value(self) -> float:
        return float(Decimal(self._value))

    def float_value(self) -> float:
        return f32(self.double_value())

    def to_byte_array(self) -> Array:
        return byte_array(self._value.to_bytes(self.bit_length() // 8 + 1, signed=True))

    def compare_to(self, other: BigInteger) -> int:
        return int(self.subtract(other).signum())

    def equals(self, other: Any) -> bool:
        return isinstance(other, BigInteger) and other._value == self._value

    def hash_code(self) -> int:
        size, code = abs(self._value), 0
        for shift in reversed(range(0, size.bit_length(), 32)):
            code = i32(31 * code + (size >> shift))
        return i32(code * self.signum())

    def to_string(self, radix: int = 10) -> str:
        if radix == 10 or not 2 <= radix <= 36:
            return digits_of(self._value)
        size, digits = abs(self._value), []
        while size:
            size, digit = divmod(size, radix)
            digits.append(_DIGITS[digit])
        return "-" * (self._value < 0) + ("".join(reversed(digits)) or "0")


BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO, BigInteger.TEN = map(BigInteger.value_of, (0, 1, 2, 10))
