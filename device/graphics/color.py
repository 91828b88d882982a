"""Colours as ARGB integers. Java's signed form is accepted everywhere; results are unsigned, as Python literals are."""

import colorsys
from collections.abc import Sequence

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
    def hsv_to_color(hsv: Sequence[float]) -> int:
        return Color.rgb(*map(float, colorsys.hsv_to_rgb(hsv[0] / 360, hsv[1], hsv[2])))

    @staticmethod
    def luminance(color: int) -> float:
        channels = [(color >> shift & 0xFF) / 255 for shift in (16, 8, 0)]
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return float(0.2126 * r + 0.7152 * g + 0.0722 * b)
