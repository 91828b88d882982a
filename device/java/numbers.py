"""Java's arithmetic, where it differs from Python's."""

from __future__ import annotations

import math
from collections.abc import Callable
from struct import Struct

INT_MIN, INT_MAX = -(1 << 31), (1 << 31) - 1
LONG_MIN, LONG_MAX = -(1 << 63), (1 << 63) - 1
_FLOAT, _DOUBLE, _INT, _LONG = Struct("<f"), Struct("<d"), Struct("<i"), Struct("<q")
_pack_float, _unpack_float = _FLOAT.pack, _FLOAT.unpack


def i32(value: int) -> int:
    """The low 32 bits, signed."""
    return (value + 0x80000000 & 0xFFFFFFFF) - 0x80000000


def i64(value: int) -> int:
    """The low 64 bits, signed."""
    return (value + 0x8000000000000000 & 0xFFFFFFFFFFFFFFFF) - 0x8000000000000000


def f32(value: float) -> float:
    """The nearest float of 32 bits."""
    try:
        return _unpack_float(_pack_float(value))[0]  # type: ignore[no-any-return]
    except OverflowError:
        return math.copysign(math.inf, value)


def to_int(value: float) -> int:
    """The cast (int) of a float or a double."""
    if INT_MIN < value < INT_MAX:
        return int(value)
    return 0 if value != value else INT_MAX if value > 0 else INT_MIN


def to_long(value: float) -> int:
    """The cast (long) of a float or a double."""
    if LONG_MIN < value < LONG_MAX:
        return int(value)
    return 0 if value != value else LONG_MAX if value > 0 else LONG_MIN


def long_to_float(value: int) -> float:
    """The cast (float) of a long. Going through a double would round twice, so the bits that it drops stay as one."""
    size = abs(value)
    if size >> 53 and size & 0x7FF:
        size = size & ~0x7FF | 0x800
    return f32(math.copysign(size, value))


def divide(a: float, b: float) -> float:
    """a / b, where a zero divisor gives an infinity or NaN."""
    if b:
        return a / b
    return math.nan if a == 0 or a != a else math.copysign(math.inf, a) * math.copysign(1.0, b)


def remainder(a: float, b: float) -> float:
    """a % b for floats and doubles."""
    return math.fmod(a, b) if b and not math.isinf(a) else math.nan


def float_bits(value: float) -> int:
    return _INT.unpack(_pack_float(f32(value)))[0] if value == value else 0x7FC00000


def double_bits(value: float) -> int:
    return _LONG.unpack(_DOUBLE.pack(value))[0] if value == value else 0x7FF8000000000000


def float_of_bits(bits: int) -> float:
    return _unpack_float(_INT.pack(i32(bits)))[0]  # type: ignore[no-any-return]


def double_of_bits(bits: int) -> float:
    return _DOUBLE.unpack(_LONG.pack(i64(bits)))[0]  # type: ignore[no-any-return]


def compare_floats(a: float, b: float) -> int:
    """Double.compare: -0.0 is below 0.0, and NaN is above all."""
    if a < b or a > b:
        return -1 if a < b else 1
    first, second = double_bits(a), double_bits(b)
    return (first > second) - (first < second)


def double_text(value: float) -> str:
    """Double.toString."""
    return _shortest(value, float)


def float_text(value: float) -> str:
    """Float.toString."""
    return _shortest(f32(value), lambda text: f32(float(text)))


def _shortest(value: float, parse: Callable[[str], float]) -> str:
    if not math.isfinite(value):
        return "NaN" if value != value else "Infinity" if value > 0 else "-Infinity"
    size = abs(value)
    if size == 0 or (1e-3 <= size < 1e7 and (parse is float or value.is_integer())):
        return float.__repr__(float(value))
    text = next(text for places in range(1, 17) if parse(text := f"{value:.{places}e}") == value)
    if 1e-3 <= size < 1e7:
        return repr(float(text))
    digits, _, exponent = text.partition("e")
    return f"{digits}E{int(exponent)}"


def larger(a: float, b: float) -> float:
    """Math.max, for any of the four types."""
    if a > b or a < b:
        return a if a > b else b
    return a if a != a or (a == b and math.copysign(1, a) > 0) else b


def smaller(a: float, b: float) -> float:
    """Math.min, for any of the four types."""
    if a > b or a < b:
        return a if a < b else b
    return a if a != a or (a == b and math.copysign(1, a) < 0) else b
