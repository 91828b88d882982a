"""Measures and draws text run by run, where a run is a stretch over which the spans stay the same."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from device.graphics import font
from device.graphics.canvas import Canvas
from device.graphics.paint import Paint
from device.java.utf16 import from_units
from device.text.editing import _units_of
from device.text.spanned import Spanned, _spans_of
from device.text.style import CharacterStyle, MetricAffectingSpan, ReplacementSpan
from device.text.text_paint import TextPaint

_HIDDEN = "\ufeff"
Extents = tuple[int, int, int, int]  # top, ascent, descent and bottom, from the baseline


class _Runs:
    """A text with the width of each of its units."""

    def __init__(self, text: Any, paint: Paint) -> None:
        self.text, self.paint, self.units = text, paint, _units_of(text)
        self.spans = sorted(_spans_of(text), key=lambda span: -(span.flags & Spanned.SPAN_PRIORITY))
        self.widths: list[float] = []
        self._extents: list[tuple[int, int, Extents]] = []
        for start, end, styles in self._split(0, len(self.units), MetricAffectingSpan):
            own = self._paint_for(styles, "update_measure_state")
            top, ascent, descent, bottom, _ = font.metrics_int(own._text_size)
            if (replacement := _replacement(styles)) is None:
                self.widths += own._unit_widths(self.units[start:end])
            else:
                asked = Paint.FontMetricsInt()
                asked.top, asked.ascent, asked.descent, asked.bottom = top, ascent, descent, bottom
                self.widths += [replacement.get_size(own, text, start, end, asked)] + [0.0] * (end - start - 1)
                top, ascent, descent, bottom = asked.top, asked.ascent, asked.descent, asked.bottom
            up, down = min(0, own.baseline_shift), max(0, own.baseline_shift)
            self._extents.append((start, end, (top + up, ascent + up, descent + down, bottom + down)))

    def _split(self, start: int, end: int, kind: type) -> Iterator[tuple[int, int, list[Any]]]:
        spans = [span for span in self.spans if isinstance(span.what, kind) and span.start < end and span.end > start]
        edges = {start, end, *(edge for span in spans for edge in (span.start, span.end) if start < edge < end)}
        for low, high in pairwise(sorted(edges)):
            yield low, high, [span.what for span in spans if span.start <= low and span.end >= high]

    def _paint_for(self, styles: list[Any], update: str) -> TextPaint:
        if not styles and isinstance(self.paint, TextPaint):
            return self.paint
        own = TextPaint(self.paint)
        for style in styles:
            if not isinstance(style, ReplacementSpan):
                getattr(style, update)(own)
        return own

    def having(self, method: str, start: int, end: int) -> list[Any]:
        """The spans over a stretch that have a method, which is how those for paragraphs are known."""
        return [span.what for span in self.spans if hasattr(span.what, method) and span.touches(start, end)]

    def margin(self, start: int, end: int, is_first: bool) -> int:
        return sum(each.get_leading_margin(is_first) for each in self.having("get_leading_margin", start, end))

    def paragraphs(self, start: int, end: int) -> Iterator[tuple[int, int]]:
        """Each is without its line feed."""
        for paragraph in self.units[start:end].split("\n"):
            yield start, start + len(paragraph)
            start += len(paragraph) + 1

    def extents(self, start: int, end: int) -> Extents:
        found = [extents for low, high, extents in self._extents if low < end and high > start]
        tops, ascents, descents, bottoms = zip(*found or [font.metrics_int(self.paint._text_size)[:4]], strict=True)
        return min(tops), min(ascents), max(descents), max(bottoms)

    def ellipsis_width(self) -> float:
        return self.paint._width_of("…")

    def elide(self, start: int, end: int) -> None:
        """Shows an ellipsis in place of a stretch."""
        self.units = self.units[:start] + "…".ljust(end - start, _HIDDEN) + self.units[end:]
        self.widths[start:end] = [self.ellipsis_width()] + [0.0] * (end - start - 1)

    def draw(self, canvas: Canvas, start: int, end: int, x: float, top: int, baseline: int, bottom: int) -> None:
        for low, high, styles in self._split(start, end, CharacterStyle):
            paint, width = self._paint_for(styles, "update_draw_state"), sum(self.widths[low:high])
            if (replacement := _replacement(styles)) is None:
                if paint.bg_color:
                    canvas.fill_rect(x, top, x + width, bottom, paint.bg_color)
                if shown := from_units(self.units[low:high]).replace(_HIDDEN, ""):
                    canvas.draw_text(shown, x, baseline + paint.baseline_shift, paint)
            elif width:
                replacement.draw(canvas, self.text, low, high, float(x), top, baseline, bottom, paint)
            x += width


def _replacement(styles: list[Any]) -> Any:
    return next((style for style in reversed(styles) if isinstance(style, ReplacementSpan)), None)


def _fitting(widths: list[float], room: float) -> int:
    """How many of the first units fit."""
    for count, width in enumerate(widths):
        room -= width
        if room < 0:
            return count
    return len(widths)
