"""The part of Paint that sets and measures text."""

from __future__ import annotations

from enum import Enum
from itertools import accumulate
from typing import Any

from device.graphics import font
from device.graphics.geometry import Rect
from device.graphics.typeface import Typeface
from device.java.objects import to_string
from device.java.utf16 import from_units, units
from device.os.binding import ignored, in_apk


def stretch_of(text: Any, start: int = 0, end: int | None = None) -> str:
    """Of a CharSequence from one index to another, or of a char[] from an index for a count."""
    if isinstance(text, list):
        return from_units("".join(map(chr, text[start : None if end is None else start + end])))
    return from_units(units(to_string(text))[start:end]) if in_apk() else str(text)[start:end]


def _filled(out: Any, metrics: tuple[float, ...]) -> Any:
    out.top, out.ascent, out.descent, out.bottom, out.leading = metrics
    return out


class PaintText:
    """The font is Roboto, and a width is the sum of the characters' widths."""

    UNDERLINE_TEXT_FLAG = 0x08
    STRIKE_THRU_TEXT_FLAG = 0x10
    FAKE_BOLD_TEXT_FLAG = 0x20
    LINEAR_TEXT_FLAG = 0x40
    SUBPIXEL_TEXT_FLAG = 0x80

    class Align(Enum):
        LEFT = 0
        CENTER = 1
        RIGHT = 2

    class FontMetrics:
        """Distances from the baseline, as an APK holds them. Python gets a named tuple."""

        top = ascent = descent = bottom = leading = 0.0

    class FontMetricsInt:
        """As FontMetrics, in whole pixels."""

        top = ascent = descent = bottom = leading = 0

    _flags = 0x503  # anti-aliased and filtered, with two that Android sets for itself
    _align = Align.LEFT
    _text_size = 12.0
    _typeface = Typeface.DEFAULT  # what is drawn, which a fake bold changes
    _own_typeface: Typeface | None = None
    _letter_spacing = 0.0
    _scale_x = 1.0
    _skew_x = 0.0

    def get_flags(self) -> int:
        return self._flags

    def set_flags(self, flags: int) -> None:
        self._flags = flags
        PaintText.set_typeface(self, self._own_typeface)

    def _set_flag(self, flag: int, is_on: bool) -> None:
        PaintText.set_flags(self, self._flags | flag if is_on else self._flags & ~flag)

    def set_underline_text(self, is_on: bool) -> None:
        self._set_flag(self.UNDERLINE_TEXT_FLAG, is_on)

    def is_underline_text(self) -> bool:
        return bool(self._flags & self.UNDERLINE_TEXT_FLAG)

    def set_strike_thru_text(self, is_on: bool) -> None:
        self._set_flag(self.STRIKE_THRU_TEXT_FLAG, is_on)

    def is_strike_thru_text(self) -> bool:
        return bool(self._flags & self.STRIKE_THRU_TEXT_FLAG)

    def set_fake_bold_text(self, bold: bool) -> None:
        self._set_flag(self.FAKE_BOLD_TEXT_FLAG, bold)

    def is_fake_bold_text(self) -> bool:
        return bool(self._flags & self.FAKE_BOLD_TEXT_FLAG)

    set_linear_text = set_subpixel_text = set_hinting = ignored("it moves a glyph by less than a pixel")

    def set_text_size(self, size: float) -> None:
        self._text_size = float(size)

    def get_text_size(self) -> float:
        return self._text_size

    def set_text_align(self, align: Align) -> None:
        self._align = PaintText.Align(align)

    def get_text_align(self) -> Align:
        return self._align

    def set_typeface(self, typeface: Typeface | None) -> Typeface | None:
        self._own_typeface, self._typeface = typeface, typeface or Typeface.DEFAULT
        if self._flags & self.FAKE_BOLD_TEXT_FLAG:
            self._typeface = Typeface.create(self._typeface, self._typeface.get_style() | Typeface.BOLD)
        return typeface

    def get_typeface(self) -> Typeface | None:
        """An APK gets None until one is set, as on Android."""
        return self._own_typeface if in_apk() else self._typeface

    def set_letter_spacing(self, ems: float) -> None:
        self._letter_spacing = ems

    def get_letter_spacing(self) -> float:
        return self._letter_spacing

    def set_text_scale_x(self, scale: float) -> None:
        self._scale_x = scale

    def get_text_scale_x(self) -> float:
        return self._scale_x

    def set_text_skew_x(self, skew: float) -> None:
        self._skew_x = skew

    def get_text_skew_x(self) -> float:
        return self._skew_x

    def _width_of(self, text: str) -> float:
        plain = font.advances(self._typeface._font, self._text_size).measure(text)
        return float(plain + len(text) * self._letter_spacing * self._text_size) * self._scale_x

    def measure_text(self, text: Any, start: int = 0, end: int | None = None) -> float:
        return self._width_of(stretch_of(text, start, end))

    def get_text_widths(self, text: Any, *range_and_out: Any) -> int:
        """(text[, start, end], widths). The second half of a surrogate pair has no width."""
        halves = ([self._width_of(each), 0.0][: len(units(each))] for each in stretch_of(text, *range_and_out[:-1]))
        widths = [width for pair in halves for width in pair]
        range_and_out[-1][: len(widths)] = widths
        return len(widths)

    def break_text(self, text: Any, *args: Any) -> int:
        """(text[, start, end], forwards, width, measured), or (chars, index, count, width, measured): how many fit."""
        *stretch, limit, measured = args
        is_forwards = isinstance(text, list) or stretch.pop()
        characters = stretch_of(text, *stretch)[:: 1 if is_forwards else -1]
        fitting = [total for total in accumulate(map(self._width_of, characters)) if total <= limit]
        if measured is not None:
            measured[0] = fitting[-1] if fitting else 0.0
        return len(units(characters[: len(fitting)]))

    def get_text_bounds(self, text: Any, start: int, end: int, bounds: Rect) -> None:
        """An estimate from the cap height and the usual descenders, since the table holds no outlines."""
        text = stretch_of(text, start, end)
        bottom = round(0.21 * self._text_size) if any(character in "gjpqy,;" for character in text) else 0
        bounds.set(0, -round(0.711 * self._text_size) if text else 0, int(self._width_of(text)), bottom)

    def get_font_metrics(self, *out: Any) -> Any:
        """With an object to fill, or None, it returns the spacing of lines."""
        metrics = font.metrics(self._text_size)
        if not out:
            return _filled(PaintText.FontMetrics(), metrics) if in_apk() else metrics
        _filled(out[0] or PaintText.FontMetrics(), metrics)
        return metrics.descent - metrics.ascent

    def get_font_metrics_int(self, *out: Any) -> Any:
        """As get_font_metrics."""
        metrics = font.metrics_int(self._text_size)
        if not out:
            return _filled(PaintText.FontMetricsInt(), metrics) if in_apk() else metrics
        _filled(out[0] or PaintText.FontMetricsInt(), metrics)
        return metrics.descent - metrics.ascent

    def ascent(self) -> float:
        return font.metrics(self._text_size).ascent

    def descent(self) -> float:
        return font.metrics(self._text_size).descent

    def get_font_spacing(self) -> float:
        return self.descent() - self.ascent()
