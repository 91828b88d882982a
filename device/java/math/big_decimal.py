"""BigDecimal: a whole number, and how many of its digits come after the point."""

from __future__ import annotations

import enum
import math
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar

from device.java.lang import Number
from device.java.lang.text_forms import of_chars
from device.java.math.big_integer import BigInteger, digits_of, power, quotient
from device.java.numbers import double_text, f32, i32
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.os.exceptions import ArithmeticException, IllegalArgumentException, NumberFormatException

_TEXT = re.compile(r"([+-]?\d*)\.?(\d*)(?:[eE]([+-]?\d{1,9}))?")


class RoundingMode(enum.Enum):
    """Each value is that of BigDecimal's old ROUND_ constant."""

    UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY = range(8)

    def _round(self, value: Fraction) -> int:
        low, rest = divmod(abs(value), 1)
        if rest and self is RoundingMode.UNNECESSARY:
            raise ArithmeticException("Rounding necessary")
        is_past, is_tie = rest * 2 > 1, rest * 2 == 1
        away = (True, False, value > 0, value < 0, is_past or is_tie, is_past, is_past or (is_tie and low % 2), False)
        return int(low + bool(rest and away[self.value])) * (-1 if value < 0 else 1)


def _mode(mode: Any) -> RoundingMode:
    if isinstance(mode, int) and not 0 <= mode < 8:
        raise IllegalArgumentException("Invalid rounding mode")
    return RoundingMode(non_null(mode))


class MathContext(Value):
    """A number of digits, of which 0 is no limit, and how to round to it."""

    UNLIMITED: ClassVar[MathContext]
    DECIMAL32: ClassVar[MathContext]
    DECIMAL64: ClassVar[MathContext]
    DECIMAL128: ClassVar[MathContext]

    def __init__(self, precision: int, mode: RoundingMode = RoundingMode.HALF_UP) -> None:
        if precision < 0:
            raise IllegalArgumentException("Digits < 0")
        self._precision, self._mode = precision, non_null(mode)

    def get_precision(self) -> int:
        return self._precision

    def get_rounding_mode(self) -> RoundingMode:
        return self._mode

    def equals(self, other: Any) -> bool:
        return isinstance(other, MathContext) and self.to_string() == other.to_string()

    def hash_code(self) -> int:
        return self._precision

    def to_string(self) -> str:
        return f"precision={self._precision} roundingMode={self._mode.name}"


MathContext.UNLIMITED = MathContext(0)
MathContext.DECIMAL32, MathContext.DECIMAL64, MathContext.DECIMAL128 = (
    MathContext(digits, RoundingMode.HALF_EVEN) for digits in (7, 16, 34)
)


def _made(unscaled: int, scale: int) -> BigDecimal:
    made = BigDecimal.__new__(BigDecimal)
    made._unscaled, made._scale = unscaled, scale
    return made


def _tens(exponent: int) -> Fraction:
    return Fraction(power(10, exponent)) if exponent >= 0 else Fraction(1, power(10, -exponent))


def _at_scale(value: Fraction, scale: int, mode: RoundingMode = RoundingMode.UNNECESSARY) -> BigDecimal:
    return _made(mode._round(value * _tens(scale)), scale)


class BigDecimal(Value):
    """From a text, a number, or a BigInteger and a scale. Its arithmetic may take a MathContext last."""

    ROUND_UP, ROUND_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN = range(7)
    ROUND_UNNECESSARY = 7
    ZERO: ClassVar[BigDecimal]
    ONE: ClassVar[BigDecimal]
    TEN: ClassVar[BigDecimal]

    def __init__(self, value: Any, *more: Any) -> None:
        numbers = [each for each in more if isinstance(each, int)]
        if isinstance(non_null(value), list):
            value = of_chars(value[numbers[0] : sum(numbers)] if numbers else value)
        if isinstance(value, float):
            if not math.isfinite(value):
                raise NumberFormatException("Infinite or NaN")
            value = f"{Decimal(value + 0.0):f}"
        if not isinstance(value, str):
            self._unscaled, self._scale = int(value), sum(numbers)
        elif (parts := _TEXT.fullmatch(value)) and (parts[1] + parts[2]).lstrip("+-"):
            self._unscaled, self._scale = int(Decimal(parts[1] + parts[2])), len(parts[2]) - int(parts[3] or 0)
        else:
            raise NumberFormatException(f'For input string: "{value}"' if value else None)
        if len(numbers) < len(more):
            rounded = self.round(more[-1])
            self._unscaled, self._scale = rounded._unscaled, rounded._scale

    @staticmethod
    def value_of(value: float, scale: int = 0) -> BigDecimal:
        """A double counts as the digits that it prints as."""
        return BigDecimal(double_text(value)) if isinstance(value, float) else _made(int(value), scale)

    def _exact(self) -> Fraction:
        return self._unscaled * _tens(-self._scale)

    def round(self, context: MathContext | None = None) -> BigDecimal:
        if context is None or not 0 < context._precision < self.precision():
            return self
        return self.set_scale(self._scale - self.precision() + context._precision, context._mode).round(context)

    plus = round

    def set_scale(self, scale: int, mode: Any = RoundingMode.UNNECESSARY) -> BigDecimal:
        return _at_scale(self._exact(), scale, _mode(mode))

    def add(self, other: BigDecimal, context: MathContext | None = None) -> BigDecimal:
        return _at_scale(self._exact() + other._exact(), max(self._scale, other._scale)).round(context)

    def subtract(self, other: BigDecimal, context: MathContext | None = None) -> BigDecimal:
        return self.add(other.negate(), context)

    def multiply(self, other: BigDecimal, context: MathContext | None = None) -> BigDecimal:
        return _made(self._unscaled * other._unscaled, self._scale + other._scale).round(context)

    def _ratio(self, divisor: BigDecimal, complaint: str = "") -> Fraction:
        if not divisor._unscaled:
            raise ArithmeticException(complaint or ("Division by zero" if self._unscaled else "Division undefined"))
        return self._exact() / divisor._exact()

    def _trimmed(self, least_scale: float) -> BigDecimal:
        unscaled, scale = self._unscaled, self._scale
        while scale > least_scale and unscaled % 10 == 0:
            unscaled, scale = unscaled // 10, scale - 1
        return _made(unscaled, scale)

    def divide(self, divisor: BigDecimal, *how: Any) -> BigDecimal:
        """Exactly; or with a rounding mode, a scale and a mode, or a MathContext."""
        if how and not isinstance(how[0], MathContext):
            scale = how[0] if len(how) == 2 else self._scale
            return _at_scale(self._ratio(divisor, "/ by zero"), scale, _mode(how[-1]))
        ratio, preferred = self._ratio(divisor), self._scale - divisor._scale
        if how and how[0]._precision and ratio:
            size = self.precision() - self._scale - divisor.precision() + divisor._scale
            scale = how[0]._precision - size - (abs(ratio) >= _tens(size))
            result = _at_scale(ratio, scale, how[0]._mode).round(how[0])
            return result._trimmed(preferred) if result._exact() == ratio else result
        scale = max(ratio.denominator.bit_length(), preferred)
        if (ratio * _tens(scale)).denominator != 1:
            raise ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.")
        return _at_scale(ratio, scale)._trimmed(preferred)

    def divide_to_integral_value(self, divisor: BigDecimal) -> BigDecimal:
        whole, preferred = quotient(*self._ratio(divisor).as_integer_ratio()), self._scale - divisor._scale
        return _at_scale(Fraction(whole), max(preferred, 0))._trimmed(preferred)

    def remainder(self, divisor: BigDecimal) -> BigDecimal:
        return self.subtract(self.divide_to_integral_value(divisor).multiply(divisor))

    def divide_and_remainder(self, divisor: BigDecimal) -> list[BigDecimal]:
        return [self.divide_to_integral_value(divisor), self.remainder(divisor)]

    def pow(self, exponent: int, context: MathContext | None = None) -> BigDecimal:
        if exponent < 0 and not (context and context._precision):
            raise ArithmeticException("Invalid operation")
        raised = _made(power(self._unscaled, abs(exponent)), self._scale * abs(exponent))
        return BigDecimal.ONE.divide(raised, context) if exponent < 0 else raised.round(context)

    def negate(self, context: MathContext | None = None) -> BigDecimal:
        return _made(-self._unscaled, self._scale).round(context)

    def abs(self, context: MathContext | None = None) -> BigDecimal:
        return self.negate(context) if self._unscaled < 0 else self.round(context)

    def min(self, other: BigDecimal) -> BigDecimal:
        return self if self.compare_to(other) <= 0 else other

    def max(self, other: BigDecimal) -> BigDecimal:
        return self if self.compare_to(other) >= 0 else other

    def scale_by_power_of_ten(self, places: int) -> BigDecimal:
        return _made(self._unscaled, self._scale - places)

    def move_point_right(self, places: int) -> BigDecimal:
        return self.scale_by_power_of_ten(places).set_scale(max(self._scale - places, 0))

    def move_point_left(self, places: int) -> BigDecimal:
        return self.move_point_right(-places)

    def strip_trailing_zeros(self) -> BigDecimal:
        return self._trimmed(-math.inf) if self._unscaled else BigDecimal.ZERO

    def ulp(self) -> BigDecimal:
        return _made(1, self._scale)

    def signum(self) -> int:
        return (self._unscaled > 0) - (self._unscaled < 0)

    def scale(self) -> int:
        return self._scale

    def precision(self) -> int:
        return len(digits_of(abs(self._unscaled)))

    def unscaled_value(self) -> BigInteger:
        return BigInteger.value_of(self._unscaled)

    def to_big_integer(self) -> BigInteger:
        return self.set_scale(0, RoundingMode.DOWN).unscaled_value()

    def to_big_integer_exact(self) -> BigInteger:
        return self.set_scale(0).unscaled_value()

    def int_value(self) -> int:
        return self.to_big_integer().int_value()

    short_value, byte_value = Number.short_value, Number.byte_value

    def long_value(self) -> int:
        return self.to_big_integer().long_value()

    def int_value_exact(self) -> int:
        return self.to_big_integer_exact().int_value_exact()

    def long_value_exact(self) -> int:
        return self.to_big_integer_exact().long_value_exact()

    def double_value(self) -> float:
        return float(self.to_string())

    def float_value(self) -> float:
        return f32(self.double_value())

    def compare_to(self, other: BigDecimal) -> int:
        return self.subtract(other).signum()

    def equals(self, other: Any) -> bool:
        return isinstance(other, BigDecimal) and (self._unscaled, self._scale) == (other._unscaled, other._scale)

    def hash_code(self) -> int:
        return i32(31 * self.unscaled_value().hash_code() + self._scale)

    def _decimal(self) -> Decimal:
        return Decimal(f"{digits_of(self._unscaled)}E{-self._scale}")

    def to_string(self) -> str:
        return str(self._decimal())

    def to_engineering_string(self) -> str:
        return self._decimal().to_eng_string()

    def to_plain_string(self) -> str:
        return f"{self.set_scale(max(self._scale, 0))._decimal():f}"


BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.TEN = map(BigDecimal, (0, 1, 10))
