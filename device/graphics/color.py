"""Colours as ARGB integers. Java's signed form is accepted everywhere; results are unsigned, as Python literals are."""

import colorsys
from collections.abc import Sequence
from typing import Any

from device.java.numbers import f32
from device.os.exceptions import IllegalArgumentException

_NAMED = {
    "black": 0x000000, "darkgray": 0x444444, "darkgrey": 0x444444, "gray": 0x888888, "grey": 0x888888,
    "lightgray": 0xCCCCCC, "lightgrey": 0xCCCCCC, "white": 0xFFFFFF, "red": 0xFF0000, "green": 0x00FF00,
    "blue": 0x0000FF, "yellow": 0xFFFF00, "cyan": 0x00FFFF, "magenta": 0xFF00FF, "aqua": 0x00FFFF,
    "fuchsia": 0xFF00FF, "lime": 0x00FF00, "maroon": 0x800000, "navy": 0x000080, "olive": 0x808000,
    "purple": 0x800080, "silver": 0xC0C0C0, "teal": 0x008080,
}  # fmt: skip


def to_argb(color: int | str) -> int:
    """The unsigned form of a colour given by an app: an integer, or text that Color.parse_color takes."""
    if isinstance(color, int):
        return color & 0xFFFFFFFF
    if isinstance(color, str):
        return Color.parse_color(color)
    raise IllegalArgumentException(f"A color is an ARGB integer such as 0xFF2196F3, not {type(color).__name__}")


def fade(color: int, factor: float) -> int:
    """`color` with its alpha multiplied by `factor`."""
    return round((color >> 24) * factor) << 24 | color & 0xFFFFFF


def is_hex(text: str) -> bool:
    return not text.strip("0123456789abcdefABCDEF")


class Color:
    """Makes and takes apart colours, which are ARGB integers."""

    BLACK = 0xFF000000
    DKGRAY = 0xFF444444
    GRAY = 0xFF888888
    LTGRAY = 0xFFCCCCCC
    WHITE = 0xFFFFFFFF
    RED = 0xFFFF0000
    GREEN = 0xFF00FF00
    BLUE = 0xFF0000FF
    YELLOW = 0xFFFFFF00
    CYAN = 0xFF00FFFF
    MAGENTA = 0xFFFF00FF
    TRANSPARENT = 0

    @staticmethod
    def argb(alpha: float, red: float, green: float, blue: float) -> int:
        """Channels are integers up to 255, or all floats up to 1."""
        channels = (alpha, red, green, blue)
        unit = all(isinstance(channel, float) and channel <= 1 for channel in channels)
        a, r, g, b = (int(channel * 255 + 0.5 if unit else channel) & 0xFF for channel in channels)
        return a << 24 | r << 16 | g << 8 | b

    @staticmethod
    def rgb(red: float, green: float, blue: float) -> int:
        return Color.argb(1.0, red, green, blue) | 0xFF000000

    @staticmethod
    def alpha(color: int) -> int:
        return color >> 24 & 0xFF

    @staticmethod
    def red(color: int) -> int:
        return color >> 16 & 0xFF

    @staticmethod
    def green(color: int) -> int:
        return color >> 8 & 0xFF

    @staticmethod
    def blue(color: int) -> int:
        return color & 0xFF

    @staticmethod
    def parse_color(text: str) -> int:
        if text.startswith("#") and len(text) in (7, 9) and is_hex(text[1:]):
            return int(text[1:], 16) | (0xFF000000 if len(text) == 7 else 0)
        if text.lower() in _NAMED:
            return _NAMED[text.lower()] | 0xFF000000
        raise IllegalArgumentException("Unknown color")

    @staticmethod
    def hsv_to_color(hsv: Any, after_alpha: Sequence[float] | None = None) -> int:
        """(hsv) or (alpha, hsv). What is out of range is pinned."""
        alpha, (hue, *rest) = (255, hsv[:3]) if after_alpha is None else (hsv, after_alpha[:3])
        levels = colorsys.hsv_to_rgb(hue / 360 if 0 <= hue < 360 else 0, *(max(0.0, min(1.0, each)) for each in rest))
        return (alpha & 0xFF) << 24 | Color.rgb(*map(float, levels)) & 0xFFFFFF

    @staticmethod
    def rgb_to_hsv(red: int, green: int, blue: int, out: list[float]) -> None:
        hue, saturation, value = colorsys.rgb_to_hsv(red / 255, green / 255, blue / 255)
        out[:3] = f32(hue * 360), f32(saturation), f32(value)

    @staticmethod
    def color_to_hsv(color: int, out: list[float]) -> None:
        Color.rgb_to_hsv(Color.red(color), Color.green(color), Color.blue(color), out)

    @staticmethod
    def luminance(color: int) -> float:
        channels = [(color >> shift & 0xFF) / 255 for shift in (16, 8, 0)]
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return float(0.2126 * r + 0.7152 * g + 0.0722 * b)
