"""Text measurement from a table, so that a layout is the same on every machine.

A font is a small integer: a weight, plus the ITALIC and MONOSPACE bits. There is no kerning and no shaping.
"""

import math
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from device.graphics.roboto_advances import ADVANCES, BLOCKS, UNITS_PER_EM

REGULAR, MEDIUM, BOLD, LIGHT = range(4)
WEIGHT_MASK = 3
ITALIC = 4
MONOSPACE = 8


class FontMetrics(NamedTuple):
    """Distances from the baseline; those above it are negative."""

    top: float
    ascent: float
    descent: float
    bottom: float
    leading: float = 0


class FontMetricsInt(NamedTuple):
    """A font's extents in whole pixels from the baseline, negative above it."""

    top: int
    ascent: int
    descent: int
    bottom: int
    leading: int = 0


def metrics(size: float) -> FontMetrics:
    unit = size / UNITS_PER_EM
    return FontMetrics(-2163 * unit, -1900 * unit, 500 * unit, 555 * unit)


@lru_cache(maxsize=256)
def metrics_int(size: float) -> FontMetricsInt:
    top, ascent, descent, bottom, _ = metrics(size)
    return FontMetricsInt(math.floor(top), round(ascent), round(descent), math.ceil(bottom))


@cache
def _table(weight: int) -> dict[str, int]:
    characters = (chr(code) for first, last in BLOCKS for code in range(first, last + 1))
    return dict(zip(characters, map(int, ADVANCES[weight].split()), strict=True))


def _advance_em(character: str, font: int) -> float:
    table = _table(font & WEIGHT_MASK)
    if character == "\t":
        return 4 * _advance_em(" ", font)
    if character == "\n":
        return _advance_em(" ", font)
    if unicodedata.category(character) in ("Mn", "Me", "Cf", "Cc"):
        return 0
    if 0x1F000 <= ord(character) <= 0x1FAFF:
        return 1.245  # an emoji of Noto Color Emoji
    if unicodedata.east_asian_width(character) in "WF":
        return 1
    if font & MONOSPACE:
        return 0.6
    units = table.get(character) or table.get(unicodedata.normalize("NFD", character)[0])
    if units is None:  # arrows, stars and the like come from a fallback font in which they are square
        return 1 if unicodedata.category(character) in ("So", "Sm") else 0.6
    return units / UNITS_PER_EM


class Advances(dict[str, int]):
    """The width of each character of one font at one size: whole pixels, as Android's hinting makes them."""

    def __init__(self, font: int, size: float) -> None:
        self._font, self._size = font, size

    def __missing__(self, character: str) -> int:
        width = self[character] = int(_advance_em(character, self._font) * self._size + 0.5)
        return width

    def measure(self, text: str) -> int:
        return sum(map(self.__getitem__, text))


@lru_cache(maxsize=256)
def advances(font: int, size: float) -> Advances:
    return Advances(font, size)
