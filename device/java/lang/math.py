"""java.lang.Math. Where Python raises, Java gives NaN or an infinity."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from device.java import numbers
from device.java.lang.text_forms import needed
from device.os.binding import java
from device.os.exceptions import ArithmeticException
from device.os.runtime import process_local


def _total(function: Callable[[float], float], pole: float | None = None, is_odd: bool = False) -> Any:
    """`pole` is the argument at which the result is minus infinity."""

    def method(value: float) -> float:
        try:
            return function(value)
        except ValueError:
            return -math.inf if value == pole else math.nan
        except OverflowError:
            return math.copysign(math.inf, value) if is_odd else math.inf

    return staticmethod(method)


def _whole(function: Callable[[float], int]) -> Any:
    def method(value: float) -> float:
        return math.copysign(function(value), value) if math.isfinite(value) else value

    return staticmethod(method)


def _exact(function: Callable[..., int], bits: int, *members: str) -> Any:
    def method(*values: int) -> int:
        result = function(*values)
        if not -(1 << bits - 1) <= result < 1 << bits - 1:
            raise ArithmeticException("integer overflow" if bits == 32 else "long overflow")
        return result

    return staticmethod(java(*members)(method))


def _divisor(value: int) -> int:
    if not value:
        raise ArithmeticException("divide by zero")
    return value


def _step(value: float, towards: float) -> float:
    """Math.nextAfter for a float."""
    if value == towards or value != value or towards != towards:
        return value + towards if value != towards else towards
    if not value:
        return math.copysign(2.0**-149, towards)
    return numbers.float_of_bits(numbers.float_bits(value) + (1 if (towards > value) == (value > 0) else -1))


def _generator() -> Any:
    return needed("java.util.Random")()


class Math:
    """Numeric functions."""

    PI, E = math.pi, math.e
    max, min = staticmethod(numbers.larger), staticmethod(numbers.smaller)
    sin, cos, tan, asin, acos, atan = map(_total, (math.sin, math.cos, math.tan, math.asin, math.acos, math.atan))
    sqrt, cbrt, exp, expm1, cosh, tanh = map(_total, (math.sqrt, math.cbrt, math.exp, math.expm1, math.cosh, math.tanh))
    sinh = _total(math.sinh, is_odd=True)
    log, log10, log1p = _total(math.log, 0), _total(math.log10, 0), _total(math.log1p, -1)
    floor, ceil, rint = _whole(math.floor), _whole(math.ceil), _whole(round)

    _add_int = _exact(int.__add__, 32, "addExact(int,int)")
    _add_long = _exact(int.__add__, 64, "addExact(long,long)")
    _subtract_int = _exact(int.__sub__, 32, "subtractExact(int,int)")
    _subtract_long = _exact(int.__sub__, 64, "subtractExact(long,long)")
    _multiply_int = _exact(int.__mul__, 32, "multiplyExact(int,int)")
    _multiply_long = _exact(int.__mul__, 64, "multiplyExact(long,long)", "multiplyExact(long,int)", "multiplyFull")
    _negate_int, _negate_long = (
        _exact(int.__neg__, 32, "negateExact(int)"),
        _exact(int.__neg__, 64, "negateExact(long)"),
    )
    _increment_int = _exact(lambda value: value + 1, 32, "incrementExact(int)")
    _increment_long = _exact(lambda value: value + 1, 64, "incrementExact(long)")
    _decrement_int = _exact(lambda value: value - 1, 32, "decrementExact(int)")
    _decrement_long = _exact(lambda value: value - 1, 64, "decrementExact(long)")
    to_int_exact = _exact(int, 32, "toIntExact")

    @staticmethod
    def abs(value: float) -> float:
        return abs(value)

    @staticmethod
    def signum(value: float) -> float:
        return math.copysign(1.0, value) if value and value == value else value

    @staticmethod
    def copy_sign(size: float, sign: float) -> float:
        return math.copysign(size, sign)

    @staticmethod
    @java("round(double)")
    def round(value: float) -> int:
        if not abs(value) < 2**52:
            return numbers.to_long(value)
        below = math.floor(value)
        return below + (value - below >= 0.5)

    @staticmethod
    @java("round(float)")
    def _round_float(value: float) -> int:
        return max(numbers.INT_MIN, min(numbers.INT_MAX, Math.round(value)))

    @staticmethod
    def pow(base: float, power: float) -> float:
        if power != power or (abs(base) == 1 and math.isinf(power)):
            return math.nan
        try:
            return math.pow(base, power)
        except (OverflowError, ValueError):
            if base < 0 and power % 1:
                return math.nan
            return math.copysign(math.inf, base) if power % 2 == 1 else math.inf

    @staticmethod
    def atan2(y: float, x: float) -> float:
        return math.atan2(y, x)

    @staticmethod
    def hypot(x: float, y: float) -> float:
        return math.hypot(x, y)

    @staticmethod
    def to_radians(degrees: float) -> float:
        return degrees * 0.017453292519943295

    @staticmethod
    def to_degrees(radians: float) -> float:
        return radians * 57.29577951308232

    @staticmethod
    def floor_div(a: int, b: int) -> int:
        return a // _divisor(b)

    @staticmethod
    def floor_mod(a: int, b: int) -> int:
        return a % _divisor(b)

    @staticmethod
    def multiply_high(a: int, b: int) -> int:
        return a * b >> 64

    @staticmethod
    @java("IEEEremainder")
    def ieee_remainder(a: float, b: float) -> float:
        return math.remainder(a, b) if b and not math.isinf(a) else math.nan

    @staticmethod
    def scalb(value: float, exponent: int) -> float:
        try:
            return math.ldexp(value, exponent)
        except OverflowError:
            return math.copysign(math.inf, value)

    @staticmethod
    @java("getExponent(double)")
    def get_exponent(value: float) -> int:
        return (numbers.double_bits(value) >> 52 & 0x7FF) - 1023

    @staticmethod
    @java("getExponent(float)")
    def _float_exponent(value: float) -> int:
        return (numbers.float_bits(value) >> 23 & 0xFF) - 127

    @staticmethod
    @java("ulp(double)")
    def ulp(value: float) -> float:
        return math.ulp(value)

    @staticmethod
    @java("ulp(float)")
    def _float_ulp(value: float) -> float:
        return 2.0 ** (max(Math._float_exponent(value), -126) - 23) if math.isfinite(value) else abs(value)

    @staticmethod
    @java("nextAfter(double,double)", "nextUp(double)")
    def next_after(value: float, towards: float = math.inf) -> float:
        return math.nextafter(value, towards)

    @staticmethod
    @java("nextAfter(float,double)", "nextUp(float)")
    def _next_float(value: float, towards: float = math.inf) -> float:
        return _step(value, towards)

    @staticmethod
    @java("nextDown(double)")
    def next_down(value: float) -> float:
        return math.nextafter(value, -math.inf)

    @staticmethod
    @java("nextDown(float)")
    def _previous_float(value: float) -> float:
        return _step(value, -math.inf)

    @staticmethod
    def random() -> float:
        return float(process_local(_generator).next_double())


class StrictMath(Math):
    """The host's C library computes these too, so a last digit may differ from Java's."""
