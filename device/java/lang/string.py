# mypy: disable-error-code="misc"
"""java.lang.String. Its instances are plain strs, which its methods take as `self`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any

from device.java import numbers, objects
from device.java.arrays import MAX_LENGTH, Array, array_of, to_bytes
from device.java.lang import text_forms
from device.java.lang.character import Character, fold_case
from device.java.lang.text_forms import check_index, check_range, needed, of_chars, part_of, text_units
from device.java.utf16 import from_units, units
from device.os.binding import java, java_class
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException, OutOfMemoryError

_TRIMMED = "".join(map(chr, range(33)))
_REGEX_MARKS = frozenset(".$|()[{^?*+\\")


def _sought(value: Any) -> str:
    """A code point or a String, in units. No String holds the result for a number that is no code point."""
    if isinstance(value, int):
        return units(chr(value)) if 0 <= value <= 0x10FFFF else "\U0010ffff"
    return text_units(value)


def _pattern(regex: str) -> Any:
    return needed("java.util.regex.Pattern").compile(regex)


def _is_turkic(locale: Any) -> bool:
    return locale is not None and locale.get_language() in ("tr", "az")


@java_class("java.lang.String$CaseInsensitiveComparator", "java.util.Comparator", "java.io.Serializable")
class _IgnoringCase:
    def compare(self, a: str, b: str) -> int:
        return objects.compare(fold_case(a), fold_case(b))

    __call__ = compare


class String:
    """The methods of a str, as an APK calls them."""

    CASE_INSENSITIVE_ORDER = _IgnoringCase()

    @staticmethod
    @java("<init>()", "<init>(String)", "<init>(StringBuilder)", "<init>(StringBuffer)")
    def _copy(text: object = "") -> str:
        return from_units((text_units(text) + " ")[:-1])  # another object, as `==` can tell

    @staticmethod
    @java("<init>(char[])", "<init>(char[],int,int)", "valueOf(char[])", "valueOf(char[],int,int)", "copyValueOf")
    def _of_chars(chars: Sequence[int], start: int = 0, count: int | None = None) -> str:
        return of_chars(part_of(chars, start, count))

    @staticmethod
    @java("<init>(int[],int,int)")
    def _of_code_points(points: Sequence[int], start: int, count: int) -> str:
        return "".join(map(Character._text_of, part_of(points, start, count)))

    @staticmethod
    @java("<init>(byte[])", "<init>(byte[],String)", "<init>(byte[],Charset)")
    def _of_bytes(data: Sequence[int], charset: Any = None) -> str:
        return text_forms.decode(to_bytes(data), charset)

    @staticmethod
    @java("<init>(byte[],int,int)", "<init>(byte[],int,int,String)", "<init>(byte[],int,int,Charset)")
    def _of_some_bytes(data: Sequence[int], start: int, count: int, charset: Any = None) -> str:
        return text_forms.decode(to_bytes(part_of(data, start, count)), charset)

    @staticmethod
    @java("valueOf(Object)", "valueOf(boolean)", "valueOf(double)")
    def value_of(value: object) -> str:
        return objects.to_string(value)

    @staticmethod
    @java("valueOf(int)", "valueOf(long)")
    def _of_integer(value: int) -> str:
        return f"{value:d}"

    @staticmethod
    @java("valueOf(char)")
    def _of_char(value: int) -> str:
        return chr(value)

    @staticmethod
    @java("valueOf(float)")
    def _of_float(value: float) -> str:
        return numbers.float_text(value)

    @staticmethod
    @java("format(String,Object[])", "formatted")
    def format(template: str, *values: object) -> str:
        return needed("java.util.Formatter")().format(template, *values).to_string()  # type: ignore[no-any-return]

    @staticmethod
    @java("format(Locale,String,Object[])")
    def _format_for(locale: Any, template: str, *values: object) -> str:
        formatter = needed("java.util.Formatter")(*[locale] * (locale is not None))
        return formatter.format(template, *values).to_string()  # type: ignore[no-any-return]

    @staticmethod
    def join(delimiter: str, parts: Any) -> str:
        return from_units(delimiter.join(map(objects.to_string, parts)))

    def length(self: str) -> int:
        return len(self) if self.isascii() else len(units(self))

    def is_empty(self: str) -> bool:
        return not self

    def is_blank(self: str) -> bool:
        return not String.strip(self)

    def char_at(self: str, index: int) -> int:
        text = self if self.isascii() else units(self)
        if not 0 <= index < len(text):
            check_index(len(text), index)
        return ord(text[index])

    def code_point_at(self: str, index: int) -> int:
        return text_forms.code_point_at(units(self), index)

    def code_point_before(self: str, index: int) -> int:
        return text_forms.code_point_before(units(self), index)

    def code_point_count(self: str, start: int, end: int) -> int:
        return len(String.substring(self, start, end))

    def offset_by_code_points(self: str, index: int, offset: int) -> int:
        return Character.offset_by_code_points(self, index, offset)

    def substring(self: str, start: int, end: int | None = None) -> str:
        text = units(self)
        if end is None and not 0 <= start <= len(text):
            check_index(len(text), start)
        check_range(len(text), start, len(text) if end is None else end)
        return from_units(text[start:end])

    sub_sequence = substring

    def to_char_array(self: str) -> Array:
        return array_of("C", map(ord, units(self)))

    def get_chars(self: str, start: int, end: int, target: Array, at: int) -> None:
        text = units(self)
        check_range(len(text), start, end)
        if at < 0 or at + end - start > len(target):
            raise ArrayIndexOutOfBoundsException(f"dst.length={len(target)}; dstBegin={at}; count={end - start}")
        target[at : at + end - start] = map(ord, text[start:end])

    def get_bytes(self: str, charset: Any = None) -> bytes:
        return text_forms.encode(self, charset)

    def equals(self: str, other: object) -> bool:
        return type(other) is str and self == other

    def to_string(self: str) -> str:
        return self

    def content_equals(self: str, other: object) -> bool:
        return units(self) == text_units(other)

    def equals_ignore_case(self: str, other: str | None) -> bool:
        return other is not None and fold_case(self) == fold_case(other)

    def compare_to(self: str, other: str) -> int:
        return objects.compare(self, other)

    def compare_to_ignore_case(self: str, other: str) -> int:
        return String.CASE_INSENSITIVE_ORDER.compare(self, other)

    def region_matches(self: str, *region: Any) -> bool:
        """([ignore_case,] start, other, other_start, count)."""
        ignore_case, start, other, other_start, count = region if len(region) == 5 else (False, *region)
        mine, theirs = units(self), text_units(other)
        if min(start, other_start) < 0 or start + count > len(mine) or other_start + count > len(theirs):
            return False
        mine, theirs = mine[start : start + max(0, count)], theirs[other_start : other_start + max(0, count)]
        return fold_case(mine) == fold_case(theirs) if ignore_case else mine == theirs

    def starts_with(self: str, prefix: str, start: int = 0) -> bool:
        return start >= 0 and units(self).startswith(units(prefix), start)

    def ends_with(self: str, suffix: str) -> bool:
        return units(self).endswith(units(suffix))

    def contains(self: str, part: object) -> bool:
        return text_units(part) in units(self)

    def index_of(self: str, sought: int | str, start: int = 0) -> int:
        text = units(self)
        return text.find(_sought(sought), min(max(0, start), len(text)))

    def last_index_of(self: str, sought: int | str, start: int = numbers.INT_MAX) -> int:
        part = _sought(sought)
        return units(self).rfind(part, 0, start + len(part)) if start >= 0 else -1

    def concat(self: str, other: str) -> str:
        return from_units(self + text_units(other))

    def repeat(self: str, count: int) -> str:
        if count < 0:
            raise IllegalArgumentException(f"count is negative: {count}")
        if len(self) * count > MAX_LENGTH * 2:
            raise OutOfMemoryError(f"Failed to allocate a {len(self) * count} byte allocation")
        return from_units(self * count)

    def replace(self: str, old: Any, new: Any) -> str:
        return from_units(units(self).replace(_sought(old), _sought(new)))

    def matches(self: str, regex: str) -> bool:
        return bool(_pattern(regex).matcher(self).matches())

    def replace_all(self: str, regex: str, replacement: str) -> str:
        return str(_pattern(regex).matcher(self).replace_all(replacement))

    def replace_first(self: str, regex: str, replacement: str) -> str:
        return str(_pattern(regex).matcher(self).replace_first(replacement))

    def split(self: str, regex: str, limit: int = 0) -> list[str]:
        is_escaped = len(regex) == 2 and regex[0] == "\\" and regex[1] in _REGEX_MARKS
        if not is_escaped and (len(regex) != 1 or regex in _REGEX_MARKS):
            return list(_pattern(regex).split(self, limit))
        parts = self.split(regex[-1], limit - 1 if limit > 0 else -1)
        while limit == 0 and self and parts and not parts[-1]:
            parts.pop()
        return parts

    def to_lower_case(self: str, locale: Any = None) -> str:
        return (self.replace("I", "ı").replace("İ", "i") if _is_turkic(locale) else self).lower()

    def to_upper_case(self: str, locale: Any = None) -> str:
        return (self.replace("i", "İ") if _is_turkic(locale) else self).upper()

    def trim(self: str) -> str:
        return self.strip(_TRIMMED)

    def strip(self: str) -> str:
        return self.strip(Character._SPACES)

    def strip_leading(self: str) -> str:
        return self.lstrip(Character._SPACES)

    def strip_trailing(self: str) -> str:
        return self.rstrip(Character._SPACES)

    def intern(self: str) -> str:
        return sys.intern(self)
