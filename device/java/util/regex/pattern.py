"""Pattern and Matcher. The library matches code points, and Java's indexes count UTF-16 units."""

from __future__ import annotations

import re
from collections.abc import Callable
from copy import copy
from typing import Any, NamedTuple, Self

from device.java import utf16
from device.java.arrays import STRING, Array, array_of
from device.java.objects import to_string
from device.java.util.elements import Printed
from device.java.util.errors import non_null
from device.java.util.exports import pipelines
from device.java.util.regex.syntax import compiled
from device.os.exceptions import IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException
from device.os.unsupported import stop_unsupported

MATCH_LIMIT_S = 4  # of the host's time, for one match
_REFERENCE = re.compile(r"\\(.?)|\$(?:\{(\w+)\}|(\d+))?", re.DOTALL | re.ASCII)


class Pattern(Printed):
    """A compiled regular expression."""

    UNIX_LINES, CASE_INSENSITIVE, COMMENTS, MULTILINE, LITERAL, DOTALL, UNICODE_CASE = 1, 2, 4, 8, 16, 32, 64

    def __init__(self, pattern: str, flags: int = 0) -> None:
        if flags & 128:
            raise IllegalArgumentException("CANON_EQ flag not supported")
        self._pattern, self._flags, self._compiled = pattern, flags, compiled(non_null(pattern), flags)

    @staticmethod
    def compile(pattern: str, flags: int = 0) -> Pattern:
        return Pattern(pattern, flags)

    @staticmethod
    def matches(pattern: str, text: str) -> bool:
        return Pattern(pattern).matcher(text).matches()

    @staticmethod
    def quote(text: str) -> str:
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"

    def matcher(self, text: str) -> Matcher:
        return Matcher(self, text)

    def pattern(self) -> str:
        return self._pattern

    to_string = pattern

    def flags(self) -> int:
        return self._flags

    def split(self, text: str, limit: int = 0) -> Array:
        parts: list[str] = []
        matcher, start = self.matcher(text), 0
        while len(parts) != limit - 1 and matcher.find():
            if (span := matcher._span(0)) != (0, 0):
                parts.append(text[start : span[0]])
                start = span[1]
        parts.append(text[start:])
        while not limit and start and parts and not parts[-1]:
            parts.pop()
        return array_of(STRING, parts)

    def split_as_stream(self, text: str) -> Any:
        return pipelines().Stream(self.split(text))

    def as_predicate(self) -> Callable[[str], bool]:
        return lambda text: self.matcher(text).find()


class _Found(NamedTuple):
    match: Any
    shift: int  # where the text that was searched begins


class Matcher(Printed):
    """Matches a pattern against one text."""

    def __init__(self, pattern: Pattern, text: str) -> None:
        self._pattern, self._is_transparent, self._is_anchoring = pattern, False, True
        self.reset(non_null(text))

    def reset(self, text: str | None = None) -> Self:
        if text is not None:
            self._text, self._has_pairs = text, utf16.length(text) != len(text)
        self._from, self._to, self._appended = 0, len(self._text), 0
        self._found: _Found | None = None
        self._last: tuple[str, int] | None = None  # how the last attempt was made, and from where
        return self

    def _in_units(self, index: int) -> int:
        return utf16.length(self._text[:index]) if self._has_pairs and index > 0 else index

    def _from_units(self, index: int) -> int:
        if not 0 <= index <= self._in_units(len(self._text)):
            raise IndexOutOfBoundsException(f"start={index}; length={self._in_units(len(self._text))}")
        return len(utf16.from_units(utf16.units(self._text)[:index])) if self._has_pairs else index

    def _run(self, how: str, start: int, partial: bool = False) -> _Found | None:
        # The library's anchors and lookbehinds see what lies before `start`, so a region's start is cut off.
        shift = 0 if self._is_transparent or not self._is_anchoring else self._from
        end = len(self._text) if self._is_transparent and how != "fullmatch" else self._to
        run = getattr(self._pattern._compiled, how)
        try:
            match = run(self._text[shift:], start - shift, end - shift, partial=partial, timeout=MATCH_LIMIT_S)
        except TimeoutError:
            stop_unsupported(f"A match of the pattern {self._pattern._pattern!r} that takes over {MATCH_LIMIT_S} s")
        if match is not None and end > self._to and match.end() > self._to:
            match = run(self._text, start, self._to, partial=partial, timeout=MATCH_LIMIT_S)
        return None if match is None else _Found(match, shift)

    def _attempt(self, how: str, start: int) -> bool:
        self._last, self._found = (how, start), self._run(how, start) if start <= self._to else None
        return self._found is not None

    def matches(self) -> bool:
        return self._attempt("fullmatch", self._from)

    def looking_at(self) -> bool:
        return self._attempt("match", self._from)

    def find(self, start: int | None = None) -> bool:
        if start is not None:
            return self.reset()._attempt("search", self._from_units(start))
        if self._found is not None:
            first, end = self._span(0)
            return self._attempt("search", end + (first == end))
        return self._attempt("search", self._last[1] if self._last and self._last[0] == "search" else self._from)

    def hit_end(self) -> bool:
        """Whether the last attempt reached the end, as nearly as the library can tell."""
        if self._last is None:
            return False
        if self._found is not None:
            return self._span(0)[1] == self._to
        return self._last[0] == "search" or self._run(*self._last, partial=True) is not None

    def _span(self, group: int | str) -> tuple[int, int]:
        """In code points."""
        if self._found is None:
            raise IllegalStateException("No match found")
        match, shift = self._found
        if isinstance(group, str) and group not in match.re.groupindex:
            raise IllegalArgumentException(f"No group with name <{group}>")
        if isinstance(group, int) and not 0 <= group <= match.re.groups:
            raise IndexOutOfBoundsException(f"No group {group}")
        start, end = match.span(group)
        return (start, end) if start < 0 else (start + shift, end + shift)

    def group(self, group: int | str = 0) -> str | None:
        start, end = self._span(group)
        return None if start < 0 else self._text[start:end]

    def start(self, group: int | str = 0) -> int:
        return self._in_units(self._span(group)[0])

    def end(self, group: int | str = 0) -> int:
        return self._in_units(self._span(group)[1])

    def group_count(self) -> int:
        return int(self._pattern._compiled.groups)

    def _expand(self, reference: re.Match[str]) -> str:
        escaped, name, digits = reference.groups()
        if escaped == "":
            raise IllegalArgumentException("character to be escaped is missing")
        if escaped or name:
            return escaped or self.group(name) or ""
        if not digits:
            raise IllegalArgumentException("Illegal group reference")
        length = next((n for n in range(min(len(digits), 9), 1, -1) if int(digits[:n]) <= self.group_count()), 1)
        return (self.group(int(digits[:length])) or "") + str(digits[length:])

    def _replaced(self, replacement: str) -> str:
        """The text since the last replacement, and then this one."""
        start, end = self._span(0)
        before, self._appended = self._text[self._appended : start], end
        return before + _REFERENCE.sub(self._expand, replacement)

    def append_replacement(self, target: Any, replacement: str) -> Self:
        target.append(self._replaced(replacement))
        return self

    def append_tail(self, target: Any) -> Any:
        target.append(self._text[self._appended :])
        return target

    def _replace(self, replacement: Any, limit: int) -> str:
        self.reset()
        parts: list[str] = []
        while len(parts) != limit and self.find():
            parts.append(self._replaced(to_string(replacement(self)) if callable(replacement) else replacement))
        return utf16.from_units("".join(self.append_tail(parts)))

    def replace_all(self, replacement: Any) -> str:
        """`replacement` is a text, in which $1 and ${name} stand for groups, or a function that gives one."""
        return self._replace(replacement, -1)

    def replace_first(self, replacement: Any) -> str:
        return self._replace(replacement, 1)

    @staticmethod
    def quote_replacement(text: str) -> str:
        return text.replace("\\", "\\\\").replace("$", "\\$")

    def region(self, start: int, end: int) -> Self:
        if start > end:
            raise IndexOutOfBoundsException("start > end")
        self.reset()
        self._from, self._to = self._from_units(start), self._from_units(end)
        return self

    def region_start(self) -> int:
        return self._in_units(self._from)

    def region_end(self) -> int:
        return self._in_units(self._to)

    def use_transparent_bounds(self, transparent: bool) -> Self:
        self._is_transparent = transparent
        return self

    def has_transparent_bounds(self) -> bool:
        return self._is_transparent

    def use_anchoring_bounds(self, anchoring: bool) -> Self:
        self._is_anchoring = anchoring
        return self

    def has_anchoring_bounds(self) -> bool:
        return self._is_anchoring

    def pattern(self) -> Pattern:
        return self._pattern

    def use_pattern(self, pattern: Pattern) -> Self:
        if pattern is None:
            raise IllegalArgumentException("Pattern cannot be null")
        self._pattern = pattern
        return self

    def to_match_result(self) -> Self:
        self._span(0)
        return copy(self)

    def to_string(self) -> str:
        last = "" if self._found is None else self.group()
        return (
            f"java.util.regex.Matcher[pattern={self._pattern._pattern} "
            f"region={self.region_start()},{self.region_end()} lastmatch={last}]"
        )
