"""Scanner."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import Any, Self

from device.java.lang import class_of
from device.java.numbers import f32
from device.java.utf16 import from_units
from device.java.util.errors import NoSuchElementException, non_null
from device.java.util.iterators import Iterator
from device.java.util.locale import Locale, separators
from device.java.util.regex import Pattern
from device.os.exceptions import IllegalStateException
from device.os.unsupported import stop_unsupported

_LINE = re.compile("([^\n\r\x85\u2028\u2029]*)(\r\n|.|$)", re.DOTALL)
_GROUPED = r"(?:\d{1,3}(?:,\d{3})+|\d+)"
_DECIMAL = re.compile(rf"[+-]?(?:(?:{_GROUPED}\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|NaN|Infinity)")


class InputMismatchException(NoSuchElementException, java="java.util."):
    """The next token is not of the kind that was asked for."""


def _whole(bits: int, token: str, radix: int = 10) -> int | None:
    if not re.fullmatch(rf"[+-]?(?:{_GROUPED}|[0-9a-zA-Z]+)", token):
        return None
    try:
        value = int(token.replace(",", ""), radix)
    except ValueError:
        return None
    return value if -(1 << bits - 1) <= value < 1 << bits - 1 else None


def _decimal(rounded: Callable[[float], float], token: str) -> float | None:
    return rounded(float(token.replace(",", ""))) if _DECIMAL.fullmatch(token) else None


def _pattern(pattern: Any) -> Pattern:
    return Pattern(pattern) if isinstance(pattern, str) else non_null(pattern)


def _matching(token: str, form: Any = None) -> str | None:
    return token if form is None or _pattern(form).matcher(token).matches() else None


def _readers(parse: Callable[..., Any]) -> tuple[Any, Any]:
    """has_next_x and next_x, from a parser that gives None for a token of another kind."""

    def has(self: Scanner, *args: Any) -> bool:
        token = self._token()
        return token is not None and parse(self._text[token], *args) is not None

    def take(self: Scanner, *args: Any) -> Any:
        if (token := self._token()) is None:
            raise NoSuchElementException
        if (value := parse(self._text[token], *args)) is None:
            raise InputMismatchException
        self._position = token.stop
        return value

    return has, take


class Scanner(Iterator):
    """Reads tokens and lines from a text, a Reader or an InputStream. It reads its whole source at the first call."""

    def __init__(self, source: Any, charset: str = "UTF-8") -> None:
        self._source, self._charset = non_null(source), charset
        self._read: str | None = source if isinstance(source, str) else None
        self._position, self._is_closed = 0, False
        self._match: Any = None
        self.reset()

    @property
    def _text(self) -> str:
        if self._is_closed:
            raise IllegalStateException("Scanner closed")
        if self._read is None:
            codes = iter(self._source.read, -1)
            is_bytes = "Ljava/io/InputStream;" in class_of(self._source).ancestors
            self._read = (
                bytes(codes).decode(self._charset, "replace") if is_bytes else from_units("".join(map(chr, codes)))
            )
        return self._read

    def _token(self) -> slice | None:
        matcher, start = self._delimiter.matcher(self._text), self._position
        if matcher._attempt("match", start):
            start = matcher._span(0)[1]
        if start == len(self._text):
            return None
        found = matcher._attempt("search", start)
        if found and matcher._span(0)[1] == start:
            found = matcher.find()
        return slice(start, matcher._span(0)[0] if found else len(self._text))

    has_next, next = _readers(_matching)
    has_next_byte, next_byte = _readers(partial(_whole, 8))
    has_next_short, next_short = _readers(partial(_whole, 16))
    has_next_int, next_int = _readers(partial(_whole, 32))
    has_next_long, next_long = _readers(partial(_whole, 64))
    has_next_float, next_float = _readers(partial(_decimal, f32))
    has_next_double, next_double = _readers(partial(_decimal, float))
    has_next_boolean, next_boolean = _readers(lambda token: {"true": True, "false": False}.get(token.lower()))

    def has_next_line(self) -> bool:
        return self._position < len(self._text)

    def next_line(self) -> str:
        if not self.has_next_line() or not (line := _LINE.match(self._text, self._position)):
            raise NoSuchElementException("No line found")
        self._position = line.end()
        return line[1]

    def _search(self, pattern: Any, how: str, end: int) -> str | None:
        matcher = _pattern(pattern).matcher(self._text[:end])
        if not matcher._attempt(how, self._position):
            return None
        self._match, self._position = matcher, matcher._span(0)[1]
        return matcher.group()

    def find_in_line(self, pattern: Any) -> str | None:
        line = _LINE.match(self._text, self._position)
        return self._search(pattern, "search", line.end(1) if line else self._position)

    def find_within_horizon(self, pattern: Any, horizon: int) -> str | None:
        return self._search(pattern, "search", self._position + horizon if horizon else len(self._text))

    def skip(self, pattern: Any) -> Self:
        if self._search(pattern, "match", len(self._text)) is None:
            raise NoSuchElementException
        return self

    def match(self) -> Any:
        """Of the last find or skip."""
        if self._match is None:
            raise IllegalStateException("No match result available")
        return self._match

    def use_locale(self, locale: Locale) -> Self:
        if separators(locale) != (".", ","):
            stop_unsupported(f"A Scanner's numbers in the locale {locale.to_string()}")
        return self

    def use_delimiter(self, pattern: Any) -> Self:
        self._delimiter = _pattern(pattern)
        return self

    def delimiter(self) -> Pattern:
        return self._delimiter

    def reset(self) -> Self:
        return self.use_delimiter(r"\p{javaWhitespace}+")

    def close(self) -> None:
        if not self._is_closed and hasattr(self._source, "close"):
            self._source.close()
        self._is_closed = True
