"""StringJoiner and StringTokenizer."""

from __future__ import annotations

from typing import Self

from device.java import utf16
from device.java.util.elements import Printed
from device.java.util.errors import NoSuchElementException, non_null
from device.java.util.iterators import Enumeration


class StringJoiner(Printed):
    """Joins texts with a separator, between a prefix and a suffix."""

    def __init__(self, separator: str, prefix: str = "", suffix: str = "") -> None:
        self._separator, self._prefix, self._suffix = map(non_null, (separator, prefix, suffix))
        self._parts: list[str] = []
        self._if_empty = prefix + suffix

    def set_empty_value(self, text: str) -> Self:
        self._if_empty = non_null(text)
        return self

    def add(self, text: str | None) -> Self:
        self._parts.append("null" if text is None else text)
        return self

    def merge(self, other: StringJoiner) -> Self:
        return self.add(other._separator.join(other._parts)) if other._parts else self

    def length(self) -> int:
        return utf16.length(self.to_string())

    def to_string(self) -> str:
        return self._prefix + self._separator.join(self._parts) + self._suffix if self._parts else self._if_empty


class StringTokenizer(Enumeration):
    """Splits a text at any of the characters of `delimiters`."""

    def __init__(self, text: str, delimiters: str = " \t\n\r\f", gives_delimiters: bool = False) -> None:
        self._text, self._delimiters, self._gives_delimiters = non_null(text), delimiters, gives_delimiters
        self._position = 0

    def _token_after(self, start: int) -> slice | None:
        text, delimiters = self._text, self._delimiters
        while start < len(text) and text[start] in delimiters and not self._gives_delimiters:
            start += 1
        end = next((index for index in range(start, len(text)) if text[index] in delimiters), len(text))
        return slice(start, max(end, start + 1)) if start < len(text) else None

    def has_more_tokens(self) -> bool:
        return self._token_after(self._position) is not None

    def next_token(self, delimiters: str | None = None) -> str:
        self._delimiters = self._delimiters if delimiters is None else delimiters
        if (token := self._token_after(self._position)) is None:
            raise NoSuchElementException
        self._position = token.stop
        return self._text[token]

    has_more_elements = has_more_tokens
    next_element = next_token

    def count_tokens(self) -> int:
        count, position = 0, self._position
        while token := self._token_after(position):
            count, position = count + 1, token.stop
        return count
