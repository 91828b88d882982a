"""Colour filters, and the blending modes that they take."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import Enum

from device.graphics.color import to_argb

Blend = Callable[[float, float, float, float], float]  # of the source's colour and alpha, and the destination's


class PorterDuff:
    """Holds the names of the blending modes."""

    class Mode(Enum):
        """In Android's order, with its numbers."""

        CLEAR = 0
        SRC = 1
        DST = 2
        SRC_OVER = 3
        DST_OVER = 4
        SRC_IN = 5
        DST_IN = 6
        SRC_OUT = 7
        DST_OUT = 8
        SRC_ATOP = 9
        DST_ATOP = 10
        XOR = 11
        DARKEN = 16
        LIGHTEN = 17
        MULTIPLY = 13
        SCREEN = 14
        ADD = 12
        OVERLAY = 15


class BlendMode(Enum):
    """Those that PorterDuff.Mode has too. Its MULTIPLY is MODULATE here, and its ADD is PLUS."""

    CLEAR = 0
    SRC = 1
    DST = 2
    SRC_OVER = 3
    DST_OVER = 4
    SRC_IN = 5
    DST_IN = 6
    SRC_OUT = 7
    DST_OUT = 8
    SRC_ATOP = 9
    DST_ATOP = 10
    XOR = 11
    PLUS = 12
    MODULATE = 13
    SCREEN = 14
    OVERLAY = 15
    DARKEN = 16
    LIGHTEN = 17


def _overlay(s: float, sa: float, d: float, da: float) -> float:
    return s * (1 - da) + d * (1 - sa) + (2 * s * d if 2 * d <= da else sa * da - 2 * (da - d) * (sa - s))


# By a mode's number. Colours are multiplied by their alpha, so the same formula gives the alpha itself.
_BLENDS: tuple[Blend, ...] = (
    lambda s, sa, d, da: 0,
    lambda s, sa, d, da: s,
    lambda s, sa, d, da: d,
    lambda s, sa, d, da: s + d * (1 - sa),
    lambda s, sa, d, da: d + s * (1 - da),
    lambda s, sa, d, da: s * da,
    lambda s, sa, d, da: d * sa,
    lambda s, sa, d, da: s * (1 - da),
    lambda s, sa, d, da: d * (1 - sa),
    lambda s, sa, d, da: s * da + d * (1 - sa),
    lambda s, sa, d, da: d * sa + s * (1 - da),
    lambda s, sa, d, da: s * (1 - da) + d * (1 - sa),
    lambda s, sa, d, da: min(1, s + d),
    lambda s, sa, d, da: s * d,
    lambda s, sa, d, da: s + d - s * d,
    _overlay,
    lambda s, sa, d, da: s + d - max(s * da, d * sa),
    lambda s, sa, d, da: s + d - min(s * da, d * sa),
)
_SHIFTS = (16, 8, 0, 24)  # red, green, blue and alpha, the order of a colour matrix


def _channels(color: int) -> list[int]:
    return [color >> shift & 255 for shift in _SHIFTS]


def _packed(channels: Sequence[float]) -> int:
    return sum(max(0, min(255, round(level))) << shift for level, shift in zip(channels, _SHIFTS, strict=True))


class ColorFilter:
    """Changes each colour that is drawn. This one changes nothing."""

    _matrix: Sequence[float] = (1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0)

    def _apply(self, color: int) -> int:
        levels = (*_channels(color), 1)
        return _packed([sum(self._matrix[row + at] * levels[at] for at in range(5)) for row in range(0, 20, 5)])

    def _for_image(self) -> int | Sequence[float]:
        """The tint of a BITMAP operation."""
        return self._matrix


class PorterDuffColorFilter(ColorFilter):
    """Blends one colour, as the source, onto each that is drawn."""

    def __init__(self, color: int, mode: PorterDuff.Mode | BlendMode) -> None:
        self._color, self._mode = to_argb(color), mode

    def _apply(self, color: int) -> int:
        (*source, sa), (*target, da) = ([level / 255 for level in _channels(each)] for each in (self._color, color))
        blend = _BLENDS[self._mode.value]
        alpha = blend(sa, sa, da, da)
        mixed = [blend(s * sa, sa, d * da, da) / (alpha or 1) for s, d in zip(source, target, strict=True)]
        return _packed([255 * level for level in (*mixed, alpha)])

    def _for_image(self) -> int | Sequence[float]:
        """Other than for SRC_IN, each channel runs straight between what the filter makes of its two ends."""
        if self._mode.name == "SRC_IN":
            return self._color
        low, high, clear = (_channels(self._apply(color)) for color in (0xFF000000, 0xFFFFFFFF, 0))
        low[3], matrix = clear[3], [0.0] * 20
        for channel in range(4):
            matrix[6 * channel], matrix[5 * channel + 4] = (high[channel] - low[channel]) / 255, low[channel]
        return matrix

    def equals(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def hash_code(self) -> int:
        return 31 * int(self._mode.value) + self._color


class BlendModeColorFilter(PorterDuffColorFilter):
    """As PorterDuffColorFilter."""

    def get_color(self) -> int:
        return self._color

    def get_mode(self) -> PorterDuff.Mode | BlendMode:
        return self._mode


class LightingColorFilter(ColorFilter):
    """Multiplies red, green and blue by one colour, and adds another."""

    def __init__(self, multiply: int, add: int) -> None:
        matrix = self._matrix = list(ColorFilter._matrix)
        for channel, (factor, offset) in enumerate(zip(_channels(multiply)[:3], _channels(add), strict=False)):
            matrix[6 * channel], matrix[5 * channel + 4] = factor / 255, offset


class ColorMatrix:
    """Four rows of five numbers, which give red, green, blue and alpha from the same and a constant."""

    _array: list[float]

    def __init__(self, source: ColorMatrix | Sequence[float] = ColorFilter._matrix) -> None:
        self._array = [float(number) for number in (source._array if isinstance(source, ColorMatrix) else source)[:20]]

    def get_array(self) -> list[float]:
        """A copy."""
        return self._array[:]

    def set(self, source: ColorMatrix | Sequence[float]) -> None:
        self._array = ColorMatrix(source)._array

    def reset(self) -> None:
        self._array = ColorMatrix()._array

    def set_scale(self, red: float, green: float, blue: float, alpha: float) -> None:
        self._array = [0.0] * 20
        self._array[::6] = (red, green, blue, alpha)

    def set_saturation(self, saturation: float) -> None:
        self.reset()
        for row in range(3):
            for column, share in enumerate((0.213, 0.715, 0.072)):
                self._array[5 * row + column] = share * (1 - saturation) + saturation * (row == column)

    def set_concat(self, after: ColorMatrix, before: ColorMatrix) -> None:
        a, b = after._array, [*before._array, 0, 0, 0, 0, 1]
        self._array = [sum(a[at - at % 5 + k] * b[5 * k + at % 5] for k in range(5)) for at in range(20)]

    def pre_concat(self, before: ColorMatrix) -> None:
        self.set_concat(self, before)

    def post_concat(self, after: ColorMatrix) -> None:
        self.set_concat(after, self)


class ColorMatrixColorFilter(ColorFilter):
    """Applies a ColorMatrix, or its twenty numbers."""

    def __init__(self, matrix: ColorMatrix | Sequence[float]) -> None:
        self._matrix = ColorMatrix(matrix)._array
