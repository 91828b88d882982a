"""Rewrites a Java pattern for the library `regex`.

Android matches with ICU, so \\w, \\d, \\s, \\b and case are always Unicode's, and a stray } is an error.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import Any, NoReturn

import regex

from device.java.utf16 import from_units
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported

UNIX_LINES, CASE_INSENSITIVE, COMMENTS, MULTILINE, LITERAL, DOTALL, UNICODE_CASE = (1 << bit for bit in range(7))
_FLAGS = {"d": UNIX_LINES, "i": CASE_INSENSITIVE, "x": COMMENTS, "m": MULTILINE, "s": DOTALL, "u": UNICODE_CASE}
_LINE_ENDS = "\\n-\\r\\x85\\u2028\\u2029"
_CONTROLS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f", "a": "\a", "e": "\x1b"}
_SETS = {"d": r"\d", "w": r"\w", "s": r"\p{White_Space}", "h": r"[\t\p{Zs}]", "v": f"[{_LINE_ENDS}]"}
_PROPERTIES = {
    "javaLowerCase": r"\p{Lowercase}", "javaUpperCase": r"\p{Uppercase}", "javaLetter": r"\p{L}", "javaDigit": r"\d",
    "javaLetterOrDigit": r"[\p{L}\d]", "javaWhitespace": r"[\t-\r\x1c-\x1f\p{Z}--[\xa0\u2007\u202f]]",
    "javaAlphabetic": r"\p{Alphabetic}", "javaSpaceChar": r"\p{Z}", "javaISOControl": r"\p{Cc}", "Punct": r"\p{P}",
    "javaJavaIdentifierStart": r"[\p{L}\p{Nl}\p{Sc}\p{Pc}]", "all": r"[\x00-\U0010ffff]",
    "javaJavaIdentifierPart": r"[\p{L}\p{Nl}\p{Sc}\p{Pc}\d\p{Mc}\p{Mn}]",
}  # fmt: skip
_CODE = re.compile(r"0([0-3][0-7]{2}|[0-7]{1,2})|x\{([0-9a-fA-F]{1,6})\}|x([0-9a-fA-F]{1,2})|u([0-9a-fA-F]{4})")
_PAIR = re.compile(r"u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})")
_COUNT = re.compile(r"(?:[*+?]|\{(\d{1,9})(?:,(\d{0,9}))?\})[+?]?", re.ASCII)
_GROUP = re.compile(r"\?(?:<([A-Za-z][A-Za-z0-9]*)>|(<?[=!]|>)|([a-zU]*)(?:-([a-zU]*))?([:)]))")
_MAX_DEPTH = 50
_MAX_SIZE = 100_000  # the library writes out each repetition that must occur
_SYNTAX = "Syntax error in regexp pattern"


class PatternSyntaxException(IllegalArgumentException, java="java.util.regex."):
    """A pattern is malformed."""

    def __init__(self, description: str, pattern: str = "", index: int = -1) -> None:
        place = f" near index {index}\n{pattern}\n{' ' * index}^" if index >= 0 else f"\n{pattern}"
        super().__init__(description + place)
        self._details = description, pattern, index

    def get_description(self) -> str:
        return self._details[0]

    def get_pattern(self) -> str:
        return self._details[1]

    def get_index(self) -> int:
        return self._details[2]


def _literal(character: str) -> str:
    return character if character.isalnum() else f"\\U{ord(character):08x}"


class _Translator:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern, self.flags, self.place = pattern, flags, 0
        self.groups, self.depth, self.size, self.is_quoting = 0, 0, 0, False

    def fail(self, description: str = _SYNTAX) -> NoReturn:
        raise PatternSyntaxException(description, self.pattern, self.place)

    def peek(self) -> str:
        """The next character that means something, or "" at the end."""
        while True:
            if self.pattern.startswith("\\E" if self.is_quoting else "\\Q", self.place):
                self.place, self.is_quoting = self.place + 2, not self.is_quoting
            elif self.is_quoting or not self.flags & COMMENTS or not self.take(r"\s+|#.*"):
                return self.pattern[self.place : self.place + 1]

    def take(self, form: str | re.Pattern[str]) -> re.Match[str] | None:
        if found := re.compile(form).match(self.pattern, self.place):
            self.place = found.end()
        return found

    def sees(self, text: str) -> bool:
        return bool(self.peek()) and not self.is_quoting and self.pattern.startswith(text, self.place)

    def skips(self, text: str) -> bool:
        self.place += len(text) * (seen := self.sees(text))
        return seen

    def cased(self, atom: str) -> str:
        return f"(?i:{atom})" if self.flags & CASE_INSENSITIVE else atom

    def alternatives(self) -> str:
        parts = []
        while self.peek() and not self.sees(")"):
            if self.skips("|"):
                parts.append("|")
                continue
            before = self.size
            self.size += 1
            if atom := self.atom():
                parts.append(self.counted(atom, self.size - before))
        return "".join(parts)

    def counted(self, atom: str, size: int) -> str:
        if not any(map(self.sees, "*+?{")):
            return atom
        if not (count := self.take(_COUNT)):
            self.place += 2
            self.fail("Error in {min,max} interval")
        if count[2] and int(count[2]) < int(count[1]):
            self.fail("In {min,max}, max is less than min")
        self.size += size * max(int(count[1] or 0) - 1, 0)
        if self.size > _MAX_SIZE:
            stop_unsupported(f"A pattern of over {_MAX_SIZE} parts with its counts written out")
        return f"(?:{atom}){count[0]}"

    def atom(self) -> str:
        character, is_quoted = self.peek(), self.is_quoting
        self.place += 1
        ends = r"\n" if self.flags & UNIX_LINES else _LINE_ENDS
        if is_quoted or character not in "*+?{}([\\.^$":
            return self.cased(_literal(character))
        if character in "*+?{}":
            self.fail()
        if character in "([":
            return self.nested(self.group) if character == "(" else self.cased(self.nested(self.set))
        if character == "\\":
            return self.escape(ends)
        if character == ".":
            return "(?s:.)" if self.flags & DOTALL else f"[^{ends}]"
        if not self.flags & MULTILINE:
            return r"\A" if character == "^" else self.last_end(ends)
        return (rf"(?:\A|(?<=[{ends}])(?!\Z))" if character == "^" else f"(?![^{ends}])") + self.no_crlf()

    def no_crlf(self) -> str:
        """Not between the two characters of one line end."""
        return "" if self.flags & UNIX_LINES else r"(?!(?<=\r)\n)"

    def last_end(self, ends: str) -> str:
        return r"(?=\n?\Z)" if self.flags & UNIX_LINES else rf"(?=(?:\r\n|[{ends}])?\Z){self.no_crlf()}"

    def nested(self, part: Any) -> str:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            stop_unsupported(f"A pattern that is nested over {_MAX_DEPTH} deep")
        text: str = part()
        self.depth -= 1
        return text

    def group(self) -> str:
        outer, opening = self.flags, ""
        if self.take(r"\?#[^)]*\)"):
            return ""
        if not self.sees("?"):
            self.groups += 1
        elif not (kind := self.take(_GROUP)) or not set(f"{kind[3] or ''}{kind[4] or ''}") <= set(_FLAGS):
            self.fail()
        elif kind[1] or kind[2]:
            self.groups += bool(kind[1])
            opening = f"?P<{kind[1]}>" if kind[1] else f"?{kind[2]}"
        else:
            self.flags |= sum(_FLAGS[letter] for letter in set(kind[3]))
            self.flags &= ~sum(_FLAGS[letter] for letter in set(kind[4] or ""))
            if kind[5] == ")":
                return ""
            opening = "?:"
        body = self.alternatives()
        if not self.skips(")"):
            self.fail("Incorrectly nested parentheses in regexp pattern")
        self.flags = outer
        return f"({opening}{body})"

    def escape(self, ends: str) -> str:
        if anchor := self.take("[AbBGXZzR]"):
            special = {"Z": self.last_end(ends), "z": r"\Z", "R": rf"(?>\r\n|[{_LINE_ENDS}])"}
            return special.get(anchor[0], "\\" + anchor[0])
        if name := self.take("k<([A-Za-z][A-Za-z0-9]*)>"):
            return self.cased(f"(?P={name[1]})")
        if digit := self.take("[1-9]"):
            number = digit[0]
            while (more := self.pattern[self.place : self.place + 1]).isdigit() and int(number + more) <= self.groups:
                number, self.place = number + more, self.place + 1
            return self.cased(rf"\g<{number}>")
        return self.cased(self.escaped_set() or _literal(self.escaped_character()))

    def escaped_set(self) -> str:
        found = self.take(r"([dDwWsShHvV])|([pP])(?:\{([\w =-]+)\}|([A-Z]))")
        if not found:
            return ""
        name = found[3] or found[4]
        members = _SETS[found[1].lower()] if found[1] else _PROPERTIES.get(name, rf"\p{{{name}}}")
        return f"[^{members}]" if (found[1] or found[2]).isupper() else members

    def escaped_character(self) -> str:
        if pair := self.take(_PAIR):
            return from_units(chr(int(pair[1], 16)) + chr(int(pair[2], 16)))
        if (code := self.take(_CODE)) and (number := int(code[code.lastindex or 0], 8 if code[1] else 16)) < 0x110000:
            return chr(number)
        if control := self.take("c(.)"):
            return chr(ord(control[1]) & 31)
        if name := self.take(r"N\{([^}]+)\}"):
            try:
                return unicodedata.lookup(name[1])[0]
            except KeyError:
                self.fail("Unknown Unicode property")
        if code or not (plain := self.take("(?s)[^0uxpP]")):
            self.fail("Unrecognized backslash escape sequence in pattern")
        return _CONTROLS.get(plain[0], plain[0])

    def set(self) -> str:
        """A class in brackets, after its opening one."""
        if posix := self.take(r":(\^?)([A-Za-z]+):\]"):
            return rf"[{posix[1]}\p{{{posix[2]}}}]"
        negation, operands = "^" * self.skips("^"), [""]
        while not (any(operands) and self.skips("]")):
            if self.skips("&&"):
                operands.append("")
            else:
                operands[-1] += self.nested(self.set) if self.skips("[") else self.member()
        return f"[{negation}[{'&&'.join(f'[{operand}]' for operand in operands if operand)}]]"

    def sees_set(self, after: str = "") -> bool:
        return any(self.sees(f"{after}\\{letter}") for letter in "dDwWsShHvVpP")

    def member(self) -> str:
        if self.sees_set() and self.skips("\\"):
            return self.escaped_set() or self.fail("Unknown Unicode property")
        low = self.character()
        if not self.sees("-") or self.sees("-]") or self.sees("-[") or self.sees_set(after="-"):
            return _literal(low)
        self.place += 1
        if (high := self.character()) < low:
            self.fail("In a character range [x-y], x is greater than y")
        return f"{_literal(low)}-{_literal(high)}"

    def character(self) -> str:
        if self.skips("\\"):
            return self.escaped_character()
        if not (character := self.peek()):
            self.fail("Missing closing bracket in character class")
        self.place += 1
        return character


@lru_cache(maxsize=512)
def compiled(pattern: str, flags: int) -> Any:
    """The library's pattern. Raises PatternSyntaxException."""
    translator = _Translator(pattern, flags)
    text = translator.cased("".join(map(_literal, pattern))) if flags & LITERAL else translator.alternatives()
    if not flags & LITERAL and translator.skips(")"):
        translator.fail("Incorrectly nested parentheses in regexp pattern")
    try:
        return regex.compile(f"(?-f){text}", regex.VERSION1)
    except regex.error:
        translator.fail()
