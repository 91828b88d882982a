"""A String is a str, but Java counts in UTF-16 units, of which a character above U+FFFF takes two."""

from __future__ import annotations

import re

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")


def units(text: str) -> str:
    """`text` with one character for each UTF-16 unit, so that Java's indexes and order apply to it."""
    return text if text.isascii() else _ASTRAL.sub(_split, text)


def from_units(text: str) -> str:
    """The inverse of units(). Every String is in this form, so that equal Strings are equal strs."""
    return text if text.isascii() else _PAIR.sub(_join, text)


def length(text: str) -> int:
    return len(units(text))


def _split(match: re.Match[str]) -> str:
    offset = ord(match[0]) - 0x10000
    return chr(0xD800 + (offset >> 10)) + chr(0xDC00 + (offset & 0x3FF))


def _join(match: re.Match[str]) -> str:
    high, low = map(ord, match[0])
    return chr(0x10000 + (high - 0xD800 << 10) + low - 0xDC00)
