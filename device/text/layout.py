"""android.text.Layout: text that has been broken into lines, and where each character is."""

from __future__ import annotations

from bisect import bisect_right
from enum import Enum
from typing import Any, NamedTuple

from device.graphics.canvas import Canvas
from device.graphics.geometry import Rect
from device.os.exceptions import ArrayIndexOutOfBoundsException
from device.text.runs import _Runs


class _Row(NamedTuple):
    start: int
    end: int  # past its line feed
    top: int
    baseline: int
    bottom: int
    margin: int
    is_first: bool  # of its paragraph
    elided: tuple[int, int]  # from the start of the line, and how many


class Layout:
    """Every line runs from left to right."""

    class Alignment(Enum):
        ALIGN_NORMAL = 0
        ALIGN_OPPOSITE = 1
        ALIGN_CENTER = 2

    DIR_LEFT_TO_RIGHT = 1

    _runs: _Runs
    _rows: list[_Row]
    _width: int
    _alignment = Alignment.ALIGN_NORMAL
    _spacing = (0.0, 1.0)
    _pads = (0, 0)

    @staticmethod
    def get_desired_width(text: Any, *stretch_and_paint: Any) -> float:
        """(text[, start, end], paint): the width of the widest paragraph."""
        runs = _Runs(text, stretch_and_paint[-1])
        paragraphs = runs.paragraphs(*stretch_and_paint[:-1] or (0, len(runs.units)))
        return float(max(sum(runs.widths[start:end]) + runs.margin(start, end, True) for start, end in paragraphs))

    def get_text(self) -> Any:
        return self._runs.text

    def get_paint(self) -> Any:
        return self._runs.paint

    def get_width(self) -> int:
        return self._width

    get_ellipsized_width = get_width

    def increase_width_to(self, width: int) -> None:
        self._width = max(self._width, width)

    def get_height(self) -> int:
        return self._rows[-1].bottom

    def get_alignment(self) -> Alignment:
        return self._alignment

    def get_spacing_add(self) -> float:
        return self._spacing[0]

    def get_spacing_multiplier(self) -> float:
        return self._spacing[1]

    def get_top_padding(self) -> int:
        return self._pads[0]

    def get_bottom_padding(self) -> int:
        return self._pads[1]

    def get_line_count(self) -> int:
        return len(self._rows)

    def _row(self, line: int) -> _Row:
        if not 0 <= line < len(self._rows):
            raise ArrayIndexOutOfBoundsException(f"length={len(self._rows)}; index={line}")
        return self._rows[line]

    def get_line_top(self, line: int) -> int:
        """The line after the last begins at the bottom."""
        return self._rows[-1].bottom if line >= len(self._rows) else self._row(line).top

    def get_line_bottom(self, line: int) -> int:
        return self.get_line_top(line + 1)

    def get_line_baseline(self, line: int) -> int:
        return self._row(line).baseline

    def get_line_ascent(self, line: int) -> int:
        return self._row(line).top - self._row(line).baseline

    def get_line_descent(self, line: int) -> int:
        return self._row(line).bottom - self._row(line).baseline

    def get_line_start(self, line: int) -> int:
        return self._rows[-1].end if line >= len(self._rows) else self._row(line).start

    def get_line_end(self, line: int) -> int:
        return self.get_line_start(line + 1)

    def get_line_visible_end(self, line: int) -> int:
        row = self._row(line)
        return row.start + len(self._runs.units[row.start : row.end].rstrip(" \n" if self._wraps_at(line) else "\n"))

    def _wraps_at(self, line: int) -> bool:
        return line + 1 < len(self._rows)

    def get_line_max(self, line: int) -> float:
        """Without the spaces at its end."""
        row = self._row(line)
        return float(row.margin + sum(self._runs.widths[row.start : self.get_line_visible_end(line)]))

    def get_line_width(self, line: int) -> float:
        row = self._row(line)
        return float(row.margin + sum(self._runs.widths[row.start : self._text_end(row)]))

    def _text_end(self, row: _Row) -> int:
        return row.end - (row.end > row.start and self._runs.units[row.end - 1] == "\n")

    def get_paragraph_alignment(self, line: int) -> Alignment:
        spans = self._runs.having("get_alignment", *self._row(line)[:2])
        return spans[-1].get_alignment() if spans else self._alignment

    def get_paragraph_direction(self, line: int) -> int:
        return self.DIR_LEFT_TO_RIGHT

    def is_rtl_char_at(self, offset: int) -> bool:
        return False

    def get_paragraph_left(self, line: int) -> int:
        return self._row(line).margin

    def get_paragraph_right(self, line: int) -> int:
        return self._width

    def get_line_left(self, line: int) -> float:
        alignment = self.get_paragraph_alignment(line)
        if alignment is Layout.Alignment.ALIGN_NORMAL:
            return 0.0
        spare = max(0.0, self._width - self.get_line_max(line))
        return spare // 2 if alignment is Layout.Alignment.ALIGN_CENTER else spare

    def get_line_right(self, line: int) -> float:
        return self.get_line_left(line) + self.get_line_max(line)

    def get_line_bounds(self, line: int, bounds: Rect | None) -> int:
        row = self._row(line)
        if bounds is not None:
            bounds.set(0, row.top, self._width, row.bottom)
        return row.baseline

    def get_ellipsis_start(self, line: int) -> int:
        return self._row(line).elided[0]

    def get_ellipsis_count(self, line: int) -> int:
        return self._row(line).elided[1]

    def get_line_for_vertical(self, y: int) -> int:
        return max(0, bisect_right(self._rows, y, key=lambda row: row.top) - 1)

    def get_line_for_offset(self, offset: int) -> int:
        return max(0, bisect_right(self._rows, offset, key=lambda row: row.start) - 1)

    def get_primary_horizontal(self, offset: int) -> float:
        line = self.get_line_for_offset(offset)
        row = self._rows[line]
        return self.get_line_left(line) + row.margin + sum(self._runs.widths[row.start : offset])

    get_secondary_horizontal = get_primary_horizontal

    def get_offset_for_horizontal(self, line: int, x: float) -> int:
        row = self._row(line)
        x -= self.get_line_left(line) + row.margin
        last = row.end - self._wraps_at(line)
        for offset in range(row.start, last):
            width = self._runs.widths[offset]
            if width and x < width / 2:
                return offset
            x -= width
        return last

    def draw(self, canvas: Canvas) -> None:
        runs = self._runs
        for line, row in enumerate(self._rows):
            rows, stretch = (row.top, row.baseline, row.bottom), (runs.text, row.start, row.end)
            for span in runs.having("draw_background", row.start, row.end):
                span.draw_background(canvas, runs.paint, 0, self._width, *rows, *stretch, line)
            x = 0
            for span in runs.having("draw_leading_margin", row.start, row.end):
                span.draw_leading_margin(canvas, runs.paint, x, 1, *rows, *stretch, row.is_first, self)
                x += span.get_leading_margin(row.is_first)
            runs.draw(canvas, row.start, self.get_line_visible_end(line), self.get_line_left(line) + row.margin, *rows)
