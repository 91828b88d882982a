"""Text with objects attached to stretches of it. Indexes are Java's: they count UTF-16 units."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from device.java import objects
from device.java.arrays import OBJECT, array_of
from device.java.classes import known_class
from device.java.utf16 import from_units
from device.os.binding import java_class
from device.os.exceptions import IndexOutOfBoundsException, RuntimeException, StringIndexOutOfBoundsException
from device.text.editing import _units_of


@dataclass(slots=True, eq=False)
class _Span:
    what: Any
    start: int
    end: int
    flags: int

    def touches(self, start: int, end: int) -> bool:
        """Meeting at an edge counts only if the span or the stretch is empty."""
        if self.start == self.end or start == end:
            return self.start <= end and self.end >= start
        return self.start < end and self.end > start


def _spans_of(text: Any) -> list[_Span]:
    """Of any CharSequence, which may be of an app's own class."""
    if isinstance(text, _SpannedText):
        return text._spans
    if not hasattr(text, "get_span_start"):
        return []
    found = text.get_spans(0, text.length(), known_class(OBJECT))
    return [_Span(it, text.get_span_start(it), text.get_span_end(it), text.get_span_flags(it)) for it in found]


def _is_copied(what: Any) -> bool:
    own = getattr(what, "_java_class", None)
    return not (hasattr(what, "_no_copy") or (own is not None and "Landroid/text/NoCopySpan;" in own.ancestors))


def _slice_of(text: Any, start: int, end: int, shift: int = 0) -> list[_Span]:
    """Copies of the spans of a stretch, as they would lie if it began at `shift`."""
    return [
        replace(span, start=max(span.start, start) - start + shift, end=min(span.end, end) - start + shift)
        for span in _spans_of(text)
        if span.touches(start, end) and _is_copied(span.what)
    ]


def _is_of(kind: Any, what: Any) -> bool:
    return kind is None or bool(isinstance(what, kind) if isinstance(kind, type) else kind.is_instance(what))


class Spanned:
    """The flags of a span: whether text that is put in at its start, and at its end, becomes part of it."""

    SPAN_INCLUSIVE_EXCLUSIVE = SPAN_MARK_MARK = 0x11
    SPAN_INCLUSIVE_INCLUSIVE = SPAN_MARK_POINT = 0x12
    SPAN_EXCLUSIVE_EXCLUSIVE = SPAN_POINT_MARK = 0x21
    SPAN_EXCLUSIVE_INCLUSIVE = SPAN_POINT_POINT = 0x22
    SPAN_PARAGRAPH = SPAN_POINT_MARK_MASK = 0x33
    SPAN_PRIORITY = 0xFF0000
    SPAN_PRIORITY_SHIFT = 16


class Spannable(Spanned):
    """Text whose spans can be changed."""

    class Factory:
        @staticmethod
        def get_instance() -> Spannable.Factory:
            return _FACTORY

        def new_spannable(self, source: Any) -> Any:
            return SpannableString(source)


_FACTORY = Spannable.Factory()


class _SpannedText(Spanned):
    """str() gives the plain text."""

    def __init__(self, source: Any = "", start: int = 0, end: int | None = None) -> None:
        whole = _units_of(source)
        end = len(whole) if end is None else end
        if not 0 <= start <= end <= len(whole):
            raise StringIndexOutOfBoundsException(f"begin {start}, end {end}, length {len(whole)}")
        self._units, self._spans = whole[start:end], _slice_of(source, start, end)

    def __str__(self) -> str:
        return from_units(self._units)

    def to_string(self) -> str:
        return from_units(self._units)

    def length(self) -> int:
        return len(self._units)

    def char_at(self, index: int) -> int:
        if not 0 <= index < len(self._units):
            raise StringIndexOutOfBoundsException(f"length={len(self._units)}; index={index}")
        return ord(self._units[index])

    def get_chars(self, start: int, end: int, target: list[int], at: int) -> None:
        self._check_range("getChars", start, end)
        target[at : at + end - start] = map(ord, self._units[start:end])

    def _check_range(self, operation: str, start: int, end: int) -> None:
        stretch = f"{operation} ({start} ... {end})"
        if end < start:
            raise IndexOutOfBoundsException(f"{stretch} has end before start")
        if end > len(self._units):
            raise IndexOutOfBoundsException(f"{stretch} ends beyond length {len(self._units)}")
        if start < 0:
            raise IndexOutOfBoundsException(f"{stretch} starts before 0")

    def _find(self, what: Any) -> _Span | None:
        return next((span for span in self._spans if span.what is what), None)

    def _over(self, start: int, end: int) -> list[Any]:
        """By priority, and then in the order in which they were set."""
        found = [span for span in self._spans if span.touches(start, end)]
        return [span.what for span in sorted(found, key=lambda span: -(span.flags & self.SPAN_PRIORITY))]

    def get_spans(self, start: int, end: int, kind: Any = None) -> Any:
        """`kind` is a class."""
        found = [what for what in self._over(start, end) if _is_of(kind, what)]
        return found if kind is None or isinstance(kind, type) else array_of(kind.descriptor, found)

    def get_span_start(self, what: Any) -> int:
        return span.start if (span := self._find(what)) else -1

    def get_span_end(self, what: Any) -> int:
        return span.end if (span := self._find(what)) else -1

    def get_span_flags(self, what: Any) -> int:
        return span.flags if (span := self._find(what)) else 0

    def next_span_transition(self, start: int, limit: int, kind: Any = None) -> int:
        edges = (edge for span in self._spans if _is_of(kind, span.what) for edge in (span.start, span.end))
        return min((edge for edge in edges if start < edge < limit), default=limit)

    def equals(self, other: object) -> bool:
        if not isinstance(other, _SpannedText) or (self._units, len(self._spans)) != (other._units, len(other._spans)):
            return False
        return all(
            (one.start, one.end, one.flags) == (two.start, two.end, two.flags) and objects.equals(one.what, two.what)
            for one, two in zip(self._spans, other._spans, strict=True)
        )

    def hash_code(self) -> int:
        return objects.hash_code(from_units(self._units))


class _SpannableText(_SpannedText, Spannable):
    def set_span(self, what: Any, start: int, end: int, flags: int = Spanned.SPAN_EXCLUSIVE_EXCLUSIVE) -> None:
        self._check_range("setSpan", start, end)
        if flags & self.SPAN_PARAGRAPH == self.SPAN_PARAGRAPH:
            for name, at in (("start", start), ("end", end)):
                if 0 < at < len(self._units) and self._units[at - 1] != "\n":
                    raise RuntimeException(f"PARAGRAPH span must {name} at paragraph boundary")
        if (span := self._find(what)) is None:
            self._spans.append(_Span(what, start, end, flags))
            self._announce("on_span_added", what, start, end)
        else:
            old, span.start, span.end, span.flags = (span.start, span.end), start, end, flags
            self._announce("on_span_changed", what, *old, start, end)

    def remove_span(self, what: Any) -> None:
        if (span := self._find(what)) is not None:
            self._spans.remove(span)
            self._announce("on_span_removed", what, span.start, span.end)

    def _announce(self, method: str, what: Any, *edges: int) -> None:
        for watcher in self._over(min(edges), min(max(edges), len(self._units))):
            if hasattr(watcher, method):
                getattr(watcher, method)(self, what, *edges)


class SpannedString(_SpannedText):
    """Text and spans that never change."""

    @staticmethod
    def value_of(source: Any) -> SpannedString:
        return source if isinstance(source, SpannedString) else SpannedString(source)

    def sub_sequence(self, start: int, end: int) -> SpannedString:
        return SpannedString(self, start, end)


class SpannableString(_SpannableText):
    """Text that never changes, with spans that can."""

    @staticmethod
    def value_of(source: Any) -> SpannableString:
        return source if isinstance(source, SpannableString) else SpannableString(source)

    def sub_sequence(self, start: int, end: int) -> SpannableString:
        return SpannableString(self, start, end)


class Annotation:
    """A key and a value, as <annotation> gives them in a string resource."""

    def __init__(self, key: str, value: str) -> None:
        self._key, self._value = key, value

    def get_key(self) -> str:
        return self._key

    def get_value(self) -> str:
        return self._value


@java_class("android.text.Selection$END", "android.text.NoCopySpan")
class _Edge:
    _no_copy = True


class Selection:
    """The cursor, or the selected stretch, which is kept in the text as two spans."""

    SELECTION_START, SELECTION_END = _Edge(), _Edge()

    @staticmethod
    def get_selection_start(text: Any) -> int:
        return int(text.get_span_start(Selection.SELECTION_START)) if hasattr(text, "get_span_start") else -1

    @staticmethod
    def get_selection_end(text: Any) -> int:
        return int(text.get_span_start(Selection.SELECTION_END)) if hasattr(text, "get_span_start") else -1

    @staticmethod
    def set_selection(text: Any, start: int, end: int | None = None) -> None:
        end = start if end is None else end
        if (start, end) != (Selection.get_selection_start(text), Selection.get_selection_end(text)):
            text.set_span(Selection.SELECTION_START, start, start, Spanned.SPAN_POINT_POINT)
            text.set_span(Selection.SELECTION_END, end, end, Spanned.SPAN_POINT_POINT)

    @staticmethod
    def select_all(text: Any) -> None:
        Selection.set_selection(text, 0, text.length())

    @staticmethod
    def extend_selection(text: Any, index: int) -> None:
        text.set_span(Selection.SELECTION_END, index, index, Spanned.SPAN_POINT_POINT)

    @staticmethod
    def remove_selection(text: Any) -> None:
        text.remove_span(Selection.SELECTION_START)
        text.remove_span(Selection.SELECTION_END)
