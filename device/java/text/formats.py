"""Format, and what its kinds share."""

from __future__ import annotations

import re
from collections.abc import Callable
from copy import copy
from typing import Any, Self

from device.java.lang import StringBuffer
from device.java.util.errors import non_null
from device.os.exceptions import JavaException

QUOTED = re.compile("'((?:[^']|'')*)'")


def unquoted(match: re.Match[str]) -> str:
    """The text of a match of QUOTED."""
    return match[1].replace("''", "'") or "'"


def attribute(name: str) -> tuple[Any, Any]:
    """A getter and a setter."""
    return lambda self: getattr(self, name), lambda self, value: setattr(self, name, value)


class ParseException(JavaException, java="java.text."):
    """A text does not fit the format."""

    def __init__(self, message: str | None, offset: int = 0) -> None:
        super().__init__(message)
        self._offset = offset

    def get_error_offset(self) -> int:
        return self._offset


class ParsePosition:
    """Where parsing begins, and where it ended or failed."""

    def __init__(self, index: int) -> None:
        self._index, self._error_index = index, -1

    get_index, set_index = attribute("_index")
    get_error_index, set_error_index = attribute("_error_index")


class FieldPosition:
    """Names a field. Where that field was written is not kept, so it cannot be asked."""

    def __init__(self, field: Any, number: int = 0) -> None:
        self._field = field


class Format:
    """An app's subclass defines format(value, buffer, position) and parse(text, position)."""

    _subject = "text"
    _write: Callable[[Any], str]
    _read: Callable[[str, ParsePosition], Any]

    def format(self, value: Any, target: Any = None, position: Any = None) -> Any:
        """Gives the text; or appends it to `target`, and gives that."""
        if target is None:
            return self.format(value, StringBuffer(), FieldPosition(0)).to_string()
        return target.append(self._write(value))

    def parse(self, text: str, position: ParsePosition | None = None) -> Any:
        """With a position, a failure gives None and not an exception."""
        if position is not None:
            return self._read(non_null(text), position)
        if (value := self.parse(text, position := ParsePosition(0))) is None:
            raise ParseException(f'Unparseable {self._subject}: "{text}"', position._error_index)
        return value

    parse_object = parse

    def clone(self) -> Self:
        return copy(self)
