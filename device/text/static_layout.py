"""The layouts that can be made: they break a text into lines, and give each its height."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, Self

from device.graphics.paint import Paint
from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException
from device.text.editing import TruncateAt, _units_of
from device.text.layout import Layout, _Row
from device.text.lines import _line_end
from device.text.runs import _fitting, _Runs


@java_class("android.text.StaticLayout$Builder")
class _Builder:
    _alignment = Layout.Alignment.ALIGN_NORMAL
    _spacing = (0.0, 1.0)
    _include_pad = _wraps = True
    _ellipsize: TruncateAt | None = None
    _ellipsized_width: int | None = None
    _max_lines = (1 << 31) - 1

    def __init__(self, text: Any, start: int, end: int, paint: Paint, width: int) -> None:
        self._text, self._start, self._end, self._paint, self._width = text, start, end, paint, width

    @staticmethod
    def obtain(text: Any, start: int, end: int, paint: Any, width: int) -> _Builder:
        return _Builder(text, start, end, paint, width)

    def _with(self, **fields: Any) -> Self:
        vars(self).update(fields)
        return self

    def set_text(self, text: Any) -> Self:
        return self._with(_text=text, _start=0, _end=len(_units_of(text)))

    def set_alignment(self, alignment: Any) -> Self:
        return self._with(_alignment=alignment)

    def set_line_spacing(self, extra: float, multiplier: float) -> Self:
        return self._with(_spacing=(extra, multiplier))

    def set_include_pad(self, include: bool) -> Self:
        return self._with(_include_pad=include)

    def set_ellipsize(self, where: Any) -> Self:
        return self._with(_ellipsize=where)

    def set_ellipsized_width(self, width: int) -> Self:
        return self._with(_ellipsized_width=width)

    def set_max_lines(self, lines: int) -> Self:
        return self._with(_max_lines=lines)

    def set_break_strategy(self, setting: Any) -> Self:
        """Ignored: lines break greedily with no hyphens, run from left to right, and have Roboto's height."""
        return self

    set_hyphenation_frequency = set_text_direction = set_break_strategy
    set_justification_mode = set_use_line_spacing_from_fallbacks = set_break_strategy

    def build(self) -> StaticLayout:
        return StaticLayout(self)


class _Broken(Layout):
    def _lay_out(self, plan: _Builder) -> None:
        if plan._width < 0:
            raise IllegalArgumentException(f"Layout: {plan._width} < 0")
        self._runs, self._rows = _Runs(plan._text, plan._paint), []
        self._width, self._alignment, self._spacing = plan._width, plan._alignment, plan._spacing
        lines = list(self._break(plan))
        cuts = plan._ellipsize not in (None, TruncateAt.MARQUEE)
        limit = max(1, plan._max_lines) if cuts else len(lines)
        for index, (start, end, margin, is_first) in enumerate(lines[:limit]):
            has_more = index + 1 == limit < len(lines)
            end = plan._end if has_more else end
            elided = self._elide(plan, start, end, margin, lines[index][1] if has_more else None) if cuts else (0, 0)
            rows = self._rows_of(plan, start, lines[index][1], index + 1 == min(limit, len(lines)))
            self._rows.append(_Row(start, end, *rows, margin, is_first, elided))

    def _break(self, plan: _Builder) -> Iterator[tuple[int, int, int, bool]]:
        runs = self._runs
        for first, last in runs.paragraphs(plan._start, plan._end):
            text, widths, start = runs.units[first:last], runs.widths[first:last], 0
            while True:
                margin = runs.margin(first, last, start == 0)
                fits = not plan._wraps or sum(widths[start:]) <= plan._width - margin
                end = len(text) if fits else _line_end(text, start, widths, plan._width - margin)
                yield first + start, first + end + (end == len(text) and last < plan._end), margin, start == 0
                if (start := end) == len(text):
                    break

    def _elide(self, plan: _Builder, start: int, end: int, margin: int, broken_at: int | None) -> tuple[int, int]:
        """`broken_at` is where the line would have ended, if more text follows it unseen."""
        runs = self._runs
        room = (plan._width if plan._ellipsized_width is None else plan._ellipsized_width) - margin
        shown = runs.units[start : broken_at or end].rstrip(" \n")
        if end == start or (broken_at is None and sum(runs.widths[start : start + len(shown)]) <= room):
            return (0, 0)
        from_end = plan._ellipsize is not TruncateAt.END and (broken_at is None or plan._max_lines == 1)
        widths = runs.widths[start : end if from_end else start + len(shown)]
        spare = room - runs.ellipsis_width()
        tail = _fitting(widths[::-1], spare / (2 if plan._ellipsize is TruncateAt.MIDDLE else 1)) if from_end else 0
        head = _fitting(widths, spare - sum(widths[len(widths) - tail :]))
        head = min(0 if from_end and plan._ellipsize is TruncateAt.START else head, end - start - tail - 1)
        if head < 0:
            return (0, 0)
        runs.elide(start + head, end - tail)
        return (head, end - tail - start - head)

    def _rows_of(self, plan: _Builder, start: int, end: int, is_last: bool) -> tuple[int, int, int]:
        """The top, the baseline and the bottom of the next line."""
        y = self._rows[-1].bottom if self._rows else 0
        line = Paint.FontMetricsInt()
        line.top, line.ascent, line.descent, line.bottom = self._runs.extents(start, end)
        for span in self._runs.having("choose_height", start, end):
            span.choose_height(plan._text, start, end, 0, y, line)
        above = line.top if plan._include_pad and not self._rows else line.ascent
        below = line.bottom if plan._include_pad and is_last else line.descent
        self._pads = (self._pads[0] if self._rows else above - line.ascent, below - line.descent)
        extra = 0 if is_last else (below - above) * (plan._spacing[1] - 1) + plan._spacing[0]
        return y, y - above, y - above + below + int(extra + math.copysign(0.5, extra))


def _plan_of(text: Any, start: int, end: int, paint: Paint, width: int, *look: Any) -> _Builder:
    alignment, multiplier, extra, include_pad, *cut = look
    plan = _Builder(text, start, end, paint, width).set_alignment(alignment).set_line_spacing(extra, multiplier)
    plan.set_include_pad(include_pad)
    return plan.set_ellipsize(cut[0]).set_ellipsized_width(cut[1]) if cut else plan


class StaticLayout(_Broken):
    """(text[, start, end], paint, width, alignment, multiplier, extra, include_pad[, ellipsize, width])"""

    Builder = _Builder

    def __init__(self, text: Any, *args: Any) -> None:
        if args and not isinstance(args[0], int):
            args = (0, len(_units_of(text)), *args)
        self._lay_out(_plan_of(text, *args) if args else text)


@java_class("android.text.DynamicLayout$ChangeWatcher", "android.text.TextWatcher", "android.text.NoCopySpan")
class _Reflow:
    _no_copy = True

    def __init__(self, layout: DynamicLayout, plan: _Builder) -> None:
        self._layout, self._plan = layout, plan

    def before_text_changed(self, *change: Any) -> None:
        """Nothing is kept of the old text."""

    after_text_changed = before_text_changed

    def on_text_changed(self, *change: Any) -> None:
        self._layout._lay_out(self._plan.set_text(self._plan._text))

    on_span_added = on_span_removed = on_span_changed = on_text_changed


class DynamicLayout(_Broken):
    """Lays its text out again whenever that is edited."""

    def __init__(self, base: Any, *args: Any) -> None:
        shown, *rest = (base, *args) if isinstance(args[0], Paint) else args
        plan = _plan_of(shown, 0, len(_units_of(shown)), *rest)
        self._lay_out(plan)
        if hasattr(base, "set_span"):
            base.set_span(_Reflow(self, plan), 0, base.length(), 0x800012)


class BoringLayout(_Broken):
    """One line."""

    class Metrics(Paint.FontMetricsInt):
        width = 0

    def __init__(self, text: Any, paint: Any, width: int, alignment: Any, *look: Any) -> None:
        plan = _plan_of(text, 0, len(_units_of(text)), paint, width, alignment, 1.0, 0.0, *look[3:])
        self._lay_out(plan._with(_wraps=False, _max_lines=1))

    @staticmethod
    def make(*args: Any) -> BoringLayout:
        return BoringLayout(*args)

    def replace_or_make(self, *args: Any) -> BoringLayout:
        BoringLayout.__init__(self, *args)
        return self

    @staticmethod
    def is_boring(text: Any, paint: Any, metrics: Any = None) -> Any:
        """The size of a text that is one simple line, and else None."""
        runs = _Runs(text, paint)
        if any(each in "\n\t" or "\u0590" <= each <= "\u08ff" for each in runs.units):
            return None
        metrics = metrics or BoringLayout.Metrics()
        metrics.top, metrics.ascent, metrics.descent, metrics.bottom = runs.extents(0, len(runs.units))
        metrics.width = math.ceil(sum(runs.widths))
        return metrics
