"""Text that can be edited, and whose spans move with the edits."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from device.os.binding import java
from device.os.exceptions import IllegalArgumentException
from device.text.editing import _units_of
from device.text.spanned import Selection, Spannable, _slice_of, _Span, _SpannableText, _spans_of

_POINT, _PARAGRAPH = 2, 3


class Editable(Spannable):
    """Text whose characters can be changed too."""

    class Factory:
        @staticmethod
        def get_instance() -> Editable.Factory:
            return _FACTORY

        def new_editable(self, source: Any) -> Any:
            return SpannableStringBuilder(source)


_FACTORY = Editable.Factory()


class SpannableStringBuilder(_SpannableText, Editable):
    """Every edit is a `replace`, which goes through the filters and tells the watchers among the spans."""

    _filters: tuple[Any, ...] = ()
    _watcher_depth = 0

    @staticmethod
    def value_of(source: Any) -> SpannableStringBuilder:
        return source if isinstance(source, SpannableStringBuilder) else SpannableStringBuilder(source)

    def sub_sequence(self, start: int, end: int) -> SpannableStringBuilder:
        return SpannableStringBuilder(self, start, end)

    def set_filters(self, filters: Sequence[Any] | None) -> None:
        if filters is None:
            raise IllegalArgumentException()
        self._filters = tuple(filters)

    def get_filters(self) -> list[Any]:
        return list(self._filters)

    def get_text_watcher_depth(self) -> int:
        return self._watcher_depth

    def set_span(self, what: Any, start: int, end: int, flags: int = Spannable.SPAN_EXCLUSIVE_EXCLUSIVE) -> None:
        """An exclusive span cannot be empty, so such a one is dropped."""
        self._check_range("setSpan", start, end)
        if start != end or flags & self.SPAN_POINT_MARK_MASK != self.SPAN_EXCLUSIVE_EXCLUSIVE:
            super().set_span(what, start, end, flags)

    def append(self, text: Any, *stretch: int) -> SpannableStringBuilder:
        """(text[, start, end]), or (text, span, flags)"""
        if stretch and not isinstance(stretch[0], int):
            return self._append_with_span(text, *stretch)
        return self.insert(len(self._units), text, *stretch)

    @java("append(CharSequence,Object,int)")
    def _append_with_span(self, text: Any, what: Any, flags: int) -> SpannableStringBuilder:
        start = len(self._units)
        self.insert(start, text)
        self.set_span(what, start, len(self._units), flags)
        return self

    @java("append(char)")
    def _append_char(self, character: int) -> SpannableStringBuilder:
        return self.insert(len(self._units), chr(character))

    def insert(self, where: int, text: Any, *stretch: int) -> SpannableStringBuilder:
        return self.replace(where, where, text, *(stretch or (0, len(_units_of(text)))))

    def delete(self, start: int, end: int) -> SpannableStringBuilder:
        return self.replace(start, end, "", 0, 0)

    def clear(self) -> None:
        self.replace(0, len(self._units), "", 0, 0)

    def clear_spans(self) -> None:
        for span in self._spans[::-1]:
            self.remove_span(span.what)

    def replace(self, start: int, end: int, text: Any, first: int = 0, last: int = -1) -> SpannableStringBuilder:
        """Puts in `text` from `first` to `last`."""
        if last < 0:
            return self.replace(start, end, text, 0, len(_units_of(text)))
        self._check_range("replace", start, end)
        for each in self._filters:
            if (other := getattr(each, "filter", each)(text, first, last, self, start, end)) is not None:
                text, first, last = other, 0, len(_units_of(other))
        new = _units_of(text)[first:last]
        if start == end and not new and not _spans_of(text):
            return self
        watchers = [each for each in self._over(start, end) if hasattr(each, "after_text_changed")]
        self._tell(watchers, "before_text_changed", start, end - start, len(new))
        moves = self._change(start, end, new, _slice_of(text, first, last, start))
        self._tell(watchers, "on_text_changed", start, end - start, len(new))
        self._tell(watchers, "after_text_changed")
        for move in moves:
            self._announce(*move)
        return self

    def _tell(self, watchers: list[Any], method: str, *counts: int) -> None:
        self._watcher_depth += 1
        try:
            for watcher in watchers:
                getattr(watcher, method)(self, *counts)
        finally:
            self._watcher_depth -= 1

    def _change(self, start: int, end: int, new: str, added: list[_Span]) -> list[tuple[Any, ...]]:
        """Returns what the watchers of spans are to be told."""
        old_length, self._units = len(self._units), self._units[:start] + new + self._units[end:]
        moves: list[tuple[Any, ...]] = []

        def moved(edge: int, kind: int, what: Any) -> int:
            if not start <= edge <= end:
                return edge + len(new) - (end - start) if edge > end else edge
            if start < edge < end and new and what in (Selection.SELECTION_START, Selection.SELECTION_END):
                return start + (edge - start) * len(new) // (end - start)
            if new and start < end and edge in (start, end):  # the edges of replaced text keep their sides
                return start if edge == start else start + len(new)
            follows = kind == _POINT or (kind == _PARAGRAPH and edge == old_length)
            return start + len(new) * follows

        for span in self._spans[:]:
            old = (span.start, span.end)
            is_exclusive = span.flags & self.SPAN_POINT_MARK_MASK == self.SPAN_EXCLUSIVE_EXCLUSIVE
            if is_exclusive and start <= span.start and span.end <= end and (not new or old != (start, end)):
                self._spans.remove(span)
                moves.append(("on_span_removed", span.what, *old))
                continue
            span.start = moved(span.start, span.flags >> 4 & 3, span.what)
            span.end = max(span.start, moved(span.end, span.flags & 3, span.what))
            if old != (span.start, span.end):
                moves.append(("on_span_changed", span.what, *old, span.start, span.end))
        for span in added:
            if self._find(span.what) is None:
                self._spans.append(span)
                moves.append(("on_span_added", span.what, span.start, span.end))
        return moves
