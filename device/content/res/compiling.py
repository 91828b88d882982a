"""Gives text the type that aapt would, for an app that asks for a TypedValue."""

import re
from functools import lru_cache

from device.content.res.framework import ids
from device.content.res.table import Attr, Typed, literal
from device.graphics.color import is_hex
from device.java.numbers import float_bits
from device.util.typed_value import TypedValue, pack

NUMBER = r"[-+]?(?:\d{1,12}\.?\d*|\.\d+)"
WHOLE_NUMBER = r"[-+]?\d{1,10}|0[xX][0-9a-fA-F]{1,8}"
UNITS = {"px": 0, "dp": 1, "dip": 1, "sp": 2, "pt": 3, "in": 4, "mm": 5}

_COLOR_TYPES = {
    3: TypedValue.TYPE_INT_COLOR_RGB4, 4: TypedValue.TYPE_INT_COLOR_ARGB4, 6: TypedValue.TYPE_INT_COLOR_RGB8,
    8: TypedValue.TYPE_INT_COLOR_ARGB8,
}  # fmt: skip


@lru_cache(maxsize=1024)
def color_of(text: str) -> int | None:
    """Of #RGB, #ARGB, #RRGGBB or #AARRGGBB."""
    digits = text[1:]
    if not text.startswith("#") or len(digits) not in _COLOR_TYPES or not is_hex(digits):
        return None
    if len(digits) < 6:
        digits = "".join(digit * 2 for digit in digits)
    return int(digits, 16) | (0xFF000000 if len(digits) == 6 else 0)


@lru_cache(maxsize=1024)
def size_of(text: str) -> tuple[int, float] | None:
    """The unit and the number of a size such as 16dp."""
    match = re.fullmatch(f"({NUMBER}) *([a-z]+)", text)
    return (UNITS[match[2]], float(match[1])) if match and match[2] in UNITS else None


@lru_cache(maxsize=2048)
def compile_text(text: str, attribute: Attr = "") -> Typed:
    """`text` is no reference. Where it is the value of one of Android's attributes, it may name enums or flags."""
    word = text.strip()
    if (color := color_of(word)) is not None:
        return Typed(_COLOR_TYPES[len(word) - 1], color)
    if word.lower() in ("true", "false"):
        return Typed(TypedValue.TYPE_INT_BOOLEAN, 0xFFFFFFFF * (word.lower() == "true"))
    if re.fullmatch(WHOLE_NUMBER, word):
        is_hexadecimal = "x" in word.lower()
        return Typed(TypedValue.TYPE_INT_DEC + is_hexadecimal, int(word, 16 if is_hexadecimal else 10) & 0xFFFFFFFF)
    if match := re.fullmatch(f"({NUMBER}) *(%p?|[a-z]*)", word):
        number, unit = float(match[1]), match[2]
        if unit in UNITS:
            return Typed(TypedValue.TYPE_DIMENSION, pack(number, UNITS[unit]))
        if unit.startswith("%"):
            return Typed(TypedValue.TYPE_FRACTION, pack(number / 100, unit == "%p"))
        if unit in ("", "f"):
            return Typed(TypedValue.TYPE_FLOAT, float_bits(number) & 0xFFFFFFFF)
    names, parts, bits = ids.symbols(attribute), [part.strip() for part in word.split("|")], 0
    if not all(part in names for part in parts):
        return Typed(TypedValue.TYPE_STRING, 0, literal(text))
    for part in parts:
        bits |= names[part]
    return Typed(TypedValue.TYPE_INT_DEC + (len(parts) > 1), bits)
