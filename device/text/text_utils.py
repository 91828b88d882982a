"""android.text.TextUtils."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from device.java.lang import String
from device.java.objects import to_string
from device.java.utf16 import from_units
from device.os.binding import in_apk, java_class
from device.text.builder import SpannableStringBuilder
from device.text.editing import TruncateAt, _units_of
from device.text.runs import _fitting, _Runs
from device.text.spanned import SpannedString, _slice_of, _spans_of

_ENTITIES = str.maketrans({"<": "&lt;", ">": "&gt;", "&": "&amp;", "'": "&#39;", '"': "&quot;"})
_RIGHT_TO_LEFT = ("ar", "ckb", "dv", "fa", "he", "iw", "ji", "ps", "sd", "ug", "ur", "yi")
_CAP_CHARACTERS, _CAP_WORDS, _CAP_SENTENCES = 0x1000, 0x2000, 0x4000


def _is_spanned(text: Any) -> bool:
    return hasattr(text, "get_span_start")


def _sought(what: Any) -> str:
    return chr(what) if isinstance(what, int) else _units_of(what)


@java_class("android.text.TextUtils$1", "android.os.Parcelable$Creator")
class _Creator:
    def create_from_parcel(self, parcel: Any) -> Any:
        return parcel.read_string()

    def new_array(self, size: int) -> list[Any]:
        return [None] * size


class TextUtils:
    """Helpers for text, and the places at which it can be cut short."""

    TruncateAt = TruncateAt
    CHAR_SEQUENCE_CREATOR = _Creator()

    class SimpleStringSplitter:
        def __init__(self, delimiter: str) -> None:
            self._delimiter, self._rest = delimiter, ""

        def set_string(self, text: str) -> None:
            self._rest = text

        def iterator(self) -> Any:
            return self

        def has_next(self) -> bool:
            return bool(self._rest)

        def next(self) -> str:
            found, _, self._rest = self._rest.partition(self._delimiter)
            return found

        def __iter__(self) -> Iterator[str]:
            while self._rest:
                yield self.next()

    @staticmethod
    def is_empty(text: str | None) -> bool:
        return not (text and str(text))

    @staticmethod
    def join(delimiter: str, tokens: Iterable[object]) -> str:
        return delimiter.join(map(to_string if in_apk() else str, tokens))

    @staticmethod
    def equals(one: Any, other: Any) -> bool:
        return one is other or (one is not None and other is not None and to_string(one) == to_string(other))

    @staticmethod
    def split(text: str, pattern: Any) -> list[str]:
        """Unlike String.split, it keeps empty parts at the end, and gives no part for an empty text."""
        if not text:
            return []
        return list(String.split(text, pattern, -1) if isinstance(pattern, str) else pattern.split(text, -1))

    @staticmethod
    def concat(*texts: Any) -> Any:
        if len(texts) == 1:
            return texts[0]
        if not any(map(_is_spanned, texts)):
            return "".join(map(to_string, texts))
        whole = SpannableStringBuilder()
        for text in texts:
            whole.append("null" if text is None else text)
        return SpannedString(whole)

    @staticmethod
    def string_or_spanned_string(text: Any) -> Any:
        return None if text is None else SpannedString.value_of(text) if _is_spanned(text) else to_string(text)

    @staticmethod
    def substring(text: Any, start: int, end: int) -> str:
        return String.substring(to_string(text), start, end)

    @staticmethod
    def get_chars(text: Any, start: int, end: int, target: Any, at: int) -> None:
        String.get_chars(to_string(text), start, end, target, at)

    @staticmethod
    def index_of(text: Any, what: Any, start: int = 0, end: int | None = None) -> int:
        return _units_of(text).find(_sought(what), max(0, start), end)

    @staticmethod
    def last_index_of(text: Any, what: Any, *first_and_last: int) -> int:
        """(text, char[[, first], last])"""
        whole = _units_of(text)
        first, last = (0, *(first_and_last or (len(whole),)))[-2:]
        return whole.rfind(_sought(what), first, max(0, last + 1))

    @staticmethod
    def region_matches(one: Any, at: int, other: Any, other_at: int, count: int) -> bool:
        return _units_of(one)[at : at + count] == _units_of(other)[other_at : other_at + count]

    @staticmethod
    def get_trimmed_length(text: Any) -> int:
        return len(_units_of(text).strip("".join(map(chr, range(33)))))

    @staticmethod
    def is_digits_only(text: str) -> bool:
        return not text or text.isdecimal()

    @staticmethod
    def is_graphic(text: str) -> bool:
        return any(each.isprintable() and not each.isspace() for each in text)

    @staticmethod
    def html_encode(text: str) -> str:
        return text.translate(_ENTITIES)

    @staticmethod
    def get_reverse(text: Any, start: int, end: int) -> str:
        return from_units(_units_of(text)[start:end][::-1])

    @staticmethod
    def get_offset_before(text: Any, offset: int) -> int:
        return max(0, offset - 1 - (offset > 1 and len(from_units(_units_of(text)[offset - 2 : offset])) == 1))

    @staticmethod
    def get_offset_after(text: Any, offset: int) -> int:
        return offset + len(_units_of(from_units(_units_of(text)[offset : offset + 2])[:1]))

    @staticmethod
    def get_caps_mode(text: Any, offset: int, modes: int) -> int:
        before = _units_of(text)[: max(0, offset)].rstrip("\"'([{")
        starts_word = not before or before[-1].isspace()
        starts_sentence = re.search(r"(\A|\n)[ \t]*\Z|[.?!][\"')\]}]*[ \t]+\Z", before) is not None
        return modes & (_CAP_CHARACTERS | _CAP_WORDS * starts_word | _CAP_SENTENCES * starts_sentence)

    @staticmethod
    def get_layout_direction_from_locale(locale: Any) -> int:
        return int(locale is not None and locale.get_language() in _RIGHT_TO_LEFT)

    @staticmethod
    def copy_spans_from(source: Any, start: int, end: int, kind: Any, target: Any, at: int) -> None:
        wanted = source.get_spans(start, end, kind) if kind is not None else [it.what for it in _spans_of(source)]
        for span in _slice_of(source, start, end, at):
            if any(span.what is each for each in wanted):
                target.set_span(span.what, span.start, span.end, span.flags)

    @staticmethod
    def replace(template: Any, sources: Sequence[str], targets: Sequence[Any]) -> Any:
        """The first of each source in the template gives way to its target."""
        places = [(_units_of(template).find(_units_of(each)), each) for each in sources]
        whole = SpannableStringBuilder(template)
        for (at, source), target in sorted(zip(places, targets, strict=False), key=lambda pair: -pair[0][0]):
            if at >= 0:
                whole.replace(at, at + len(_units_of(source)), target)
        return whole

    @staticmethod
    def expand_template(template: Any, *values: Any) -> Any:
        """^1 to ^9 give way to the values, and ^^ to ^."""
        whole = SpannableStringBuilder(template)
        for match in reversed(list(re.finditer(r"\^([\^1-9])", _units_of(template)))):
            whole.replace(*match.span(), "^" if match[1] == "^" else values[int(match[1]) - 1])
        return whole

    @staticmethod
    def ellipsize(text: Any, paint: Any, room: float, where: Any, keeps_length: bool = False, told: Any = None) -> Any:
        runs = _Runs(text, paint)
        count, spare = len(runs.units), room - runs.ellipsis_width()
        if sum(runs.widths) <= room:
            head = end = 0
        else:
            share = {TruncateAt.START: 1, TruncateAt.MIDDLE: 0.5}.get(where)
            end = count - (_fitting(runs.widths[::-1], spare * share) if share else 0)
            head = 0 if share == 1 else _fitting(runs.widths, spare - sum(runs.widths[end:]))
        if told is not None:
            told(head, end)
        if head == end:
            return text
        dots = "…" * (end - head < count)
        cut = SpannableStringBuilder(text).replace(head, end, dots.ljust((end - head) * keeps_length, "\ufeff"))
        return cut if _is_spanned(text) else str(cut)

    @staticmethod
    def write_to_parcel(text: str | None, parcel: Any, flags: int) -> None:
        """Its spans are lost."""
        parcel.write_string(text)
