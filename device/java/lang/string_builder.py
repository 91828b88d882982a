"""StringBuilder and StringBuffer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Self

from device.java import numbers, objects
from device.java.arrays import MAX_LENGTH, Array
from device.java.lang import text_forms
from device.java.lang.character import Character
from device.java.lang.string import String
from device.java.lang.text_forms import check_index, check_range, part_of, text_units
from device.java.utf16 import from_units, units
from device.os.binding import ignored, java
from device.os.exceptions import NegativeArraySizeException, OutOfMemoryError, StringIndexOutOfBoundsException


class _Builder:
    """Text in UTF-16 units. Appended pieces are joined when the text is next read."""

    def __init__(self, start: object = 16) -> None:
        if isinstance(start, int) and start < 0:
            raise NegativeArraySizeException(str(start))
        self._pieces = [""] if isinstance(start, int) else [text_units(start)]
        self._length = len(self._pieces[0])
        self._room = start if isinstance(start, int) else self._length + 16

    def _text(self) -> str:
        if len(self._pieces) > 1:
            self._pieces = ["".join(self._pieces)]
        return self._pieces[0]

    def _add(self, text: str) -> Self:
        self._pieces.append(text)
        self._length += len(text)
        if self._length > self._room:
            self.ensure_capacity(self._length)
        return self

    def _splice(self, start: int, end: int, new: str) -> Self:
        text = self._text()
        self._pieces, self._length = [text[:start]], start
        return self._add(new + text[end:])

    def ensure_capacity(self, wanted: int) -> None:
        if wanted > MAX_LENGTH * 2:
            raise OutOfMemoryError(f"Failed to allocate a {wanted * 2} byte allocation")
        if wanted > self._room:
            self._room = max(wanted, self._room * 2 + 2)

    def capacity(self) -> int:
        return self._room

    trim_to_size = ignored("it only saves memory")

    def append(self, value: object) -> Self:
        return self._add(value if type(value) is str and value.isascii() else units(objects.to_string(value)))

    @java("append(int)", "append(long)")
    def _append_integer(self, value: int) -> Self:
        return self._add(f"{value:d}")

    @java("append(char)")
    def _append_char(self, value: int) -> Self:
        return self._add(chr(value))

    @java("append(float)")
    def _append_float(self, value: float) -> Self:
        return self._add(numbers.float_text(value))

    @java("append(char[])", "append(char[],int,int)")
    def _append_chars(self, chars: Sequence[int], start: int = 0, count: int | None = None) -> Self:
        return self._add("".join(map(chr, part_of(chars, start, count))))

    @java("append(CharSequence,int,int)")
    def _append_part(self, value: object, start: int, end: int) -> Self:
        return self._add(units(String.substring(objects.to_string(value), start, end)))

    def append_code_point(self, point: int) -> Self:
        return self._add(units(Character._text_of(point)))

    def insert(self, at: int, value: object) -> Self:
        if not 0 <= at <= self._length:
            raise StringIndexOutOfBoundsException(f"offset {at}, length {self._length}")
        return self._splice(at, at, units(objects.to_string(value)))

    @java("insert(int,char)")
    def _insert_char(self, at: int, value: int) -> Self:
        return self.insert(at, chr(value))

    @java("insert(int,float)")
    def _insert_float(self, at: int, value: float) -> Self:
        return self.insert(at, numbers.float_text(value))

    @java("insert(int,char[])", "insert(int,char[],int,int)")
    def _insert_chars(self, at: int, chars: Sequence[int], start: int = 0, count: int | None = None) -> Self:
        return self.insert(at, text_forms.of_chars(part_of(chars, start, count)))

    @java("insert(int,CharSequence,int,int)")
    def _insert_part(self, at: int, value: object, start: int, end: int) -> Self:
        return self.insert(at, String.substring(objects.to_string(value), start, end))

    def replace(self, start: int, end: int, new: str) -> Self:
        check_range(self._length, start, min(end, self._length))
        return self._splice(start, end, units(new))

    def delete(self, start: int, end: int) -> Self:
        return self.replace(start, end, "")

    def delete_char_at(self, index: int) -> Self:
        check_index(self._length, index)
        return self._splice(index, index + 1, "")

    def set_char_at(self, index: int, value: int) -> None:
        check_index(self._length, index)
        self._splice(index, index + 1, chr(value))

    def set_length(self, length: int) -> None:
        if length < 0:
            raise StringIndexOutOfBoundsException(f"String index out of range: {length}")
        self.ensure_capacity(length)
        self._splice(min(length, self._length), self._length, "\0" * (length - self._length))

    def reverse(self) -> Self:
        return self._splice(0, self._length, units(self.to_string()[::-1]))

    def length(self) -> int:
        return self._length

    def is_empty(self) -> bool:
        return not self._length

    def char_at(self, index: int) -> int:
        check_index(self._length, index)
        return ord(self._text()[index])

    def code_point_at(self, index: int) -> int:
        return text_forms.code_point_at(self._text(), index)

    def code_point_before(self, index: int) -> int:
        return text_forms.code_point_before(self._text(), index)

    def code_point_count(self, start: int, end: int) -> int:
        return len(self.substring(start, end))

    def substring(self, start: int, end: int | None = None) -> str:
        check_range(self._length, start, self._length if end is None else end)
        return from_units(self._text()[start:end])

    sub_sequence = substring

    def get_chars(self, start: int, end: int, target: Array, at: int) -> None:
        String.get_chars(self._text(), start, end, target, at)

    def index_of(self, sought: str, start: int = 0) -> int:
        return String.index_of(self._text(), sought, start)

    def last_index_of(self, sought: str, start: int = numbers.INT_MAX) -> int:
        return String.last_index_of(self._text(), sought, start)

    def compare_to(self, other: Any) -> int:
        return objects.compare(self.to_string(), other.to_string())

    def to_string(self) -> str:
        return from_units(self._text())

    __str__ = to_string


class StringBuilder(_Builder):
    """Text that can be changed."""


class StringBuffer(_Builder):
    """As StringBuilder. It needs no lock, since threads never switch inside one of its methods."""
