"""JSONTokener. As Android's, it also takes comments, single quotes, bare words, and = or ; between things."""

from __future__ import annotations

import re
from typing import Any

from device.java.lang import Long
from device.java.numbers import i32, i64
from device.java.objects import class_name, to_string
from device.java.utf16 import from_units, units
from device.java.util.elements import Printed
from device.java.util.errors import non_null
from device.org.json.values import NULL, JSONArray, JSONException, JSONObject, as_double

_BLANK = re.compile(r"(?:[ \t\r\n]+|(?://|#)[^\r\n]*|/\*.*?\*/)*", re.DOTALL)
_WORD = re.compile(r"[^{}\[\]/\\:,=;# \t\f\r\n]*")
_WHOLE = re.compile(r"0[xX]([0-9a-fA-F]{1,16})|0([0-7]{1,21})|([+-]?[0-9]{1,19})")
_PLAIN = {quote: re.compile(rf"[^\\{quote}]*") for quote in "\"'"}
_CONTROLS = {"t": "\t", "b": "\b", "n": "\n", "r": "\r", "f": "\f"}
_KEYWORDS = {"null": NULL, "true": True, "false": False}


class JSONTokener(Printed):
    """Reads values from a text."""

    def __init__(self, text: str) -> None:
        self._text, self._place = units(non_null(text).removeprefix("\ufeff")), 0

    def _take(self, form: re.Pattern[str]) -> str:
        found = form.match(self._text, self._place)
        self._place = found.end() if found else self._place
        return found[0] if found else ""

    def _next(self) -> str:
        character = self._text[self._place : self._place + 1]
        self._place += len(character)
        return character

    def _peek(self) -> str:
        self._take(_BLANK)
        return self._text[self._place : self._place + 1]

    def _next_clean(self) -> str:
        self._peek()
        return self._next()

    def next_value(self) -> Any:
        if not (first := self._peek()):
            raise self.syntax_error("End of input")
        if first not in "{[\"'":
            return self._literal()
        self._place += 1
        return self._object() if first == "{" else self._array() if first == "[" else self.next_string(first)

    def _literal(self) -> Any:
        if not (word := self._take(_WORD)):
            raise self.syntax_error("Expected literal value")
        if word.lower() in _KEYWORDS:
            return _KEYWORDS[word.lower()]
        if whole := _WHOLE.fullmatch(word):
            value = int(whole[1], 16) if whole[1] else int(whole[2], 8) if whole[2] else int(whole[3])
            if value == i64(value):
                return value if value == i32(value) else Long(value)
        return from_units(word) if (number := as_double(word)) is None else number

    def next_string(self, quote: str) -> str:
        parts = [self._take(plain := _PLAIN.get(quote) or re.compile(rf"[^\\{re.escape(quote)}]*"))]
        while (character := self._next()) != quote:
            if not character or not (escaped := self._next()):
                raise self.syntax_error("Unterminated escape sequence" if character else "Unterminated string")
            if escaped == "u":
                digits, self._place = self._text[self._place : self._place + 4], min(self._place + 4, len(self._text))
                if not re.fullmatch("[0-9a-fA-F]{4}", digits):
                    raise self.syntax_error(f"Invalid escape sequence: {digits}")
                parts.append(chr(int(digits, 16)))
            else:
                parts.append(_CONTROLS.get(escaped, escaped))
            parts.append(self._take(plain))
        return from_units("".join(parts))

    def _object(self) -> JSONObject:
        result = JSONObject()
        after = self._next() if self._peek() == "}" else ","
        while after != "}":
            if after not in (",", ";"):
                raise self.syntax_error("Unterminated object")
            if not isinstance(name := self.next_value(), str):
                raise self.syntax_error(f"Names must be strings, but {to_string(name)} is of type {class_name(name)}")
            if self._next_clean() not in (":", "="):
                raise self.syntax_error(f"Expected ':' after {name}")
            self._place += self._text.startswith(">", self._place)
            result.put(name, self.next_value())
            after = self._next_clean()
        return result

    def _array(self) -> JSONArray:
        result = JSONArray()
        after = self._next() if self._peek() == "]" else ","
        while after != "]":
            if after not in (",", ";") or not self._peek():
                raise self.syntax_error("Unterminated array")
            result.put(None if self._peek() in ",;]" else self.next_value())
            after = self._next_clean()
        return result

    def more(self) -> bool:
        return self._place < len(self._text)

    def next(self) -> str:
        return self._next() or "\0"

    def next_clean(self) -> str:
        return self._next_clean() or "\0"

    def back(self) -> None:
        self._place = max(self._place - 1, 0)

    def syntax_error(self, message: str) -> JSONException:
        return JSONException(message + self.to_string())

    def to_string(self) -> str:
        return f" at character {self._place} of {from_units(self._text)}"
