"""Formatter, which is also String.format."""

from __future__ import annotations

import math
import re
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from importlib import import_module
from typing import Any, NamedTuple, Self

from device.java import objects, utf16
from device.java.arrays import MAX_LENGTH
from device.java.lang import Byte, Character, Long, Short, StringBuilder
from device.java.numbers import i32
from device.java.util import format_errors as errors
from device.java.util.elements import Printed
from device.java.util.errors import ABSENT, non_null
from device.java.util.locale import Locale, separators
from device.os.binding import java
from device.os.exceptions import OutOfMemoryError

_SPECIFIER = re.compile(r"%(?:(?:(\d{1,9})\$)?([-#+ 0,(<]*)(\d{1,9})?(?:\.(\d{1,9}))?([tT]?[a-zA-Z%]))?", re.ASCII)
_FLAG_ORDER = "-#+ 0,(<"
_TIME_LETTERS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc"
# The flags that each conversion allows, besides - and <.
_ALLOWED = {
    "b": "", "h": "", "s": "#", "c": "", "d": "+ 0,(", "o": "#+ 0(", "x": "#+ 0(", "e": "#+ 0(", "f": "#+ 0,(",
    "g": "+ 0,(", "a": "#+ 0", "t": "", "%": "", "n": "",
}  # fmt: skip
_BITS = {Byte: 8, Short: 16, Long: 64}
_EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)


class _Specifier(NamedTuple):
    text: str
    number: int  # of its argument, from 1; or 0 for the next in turn
    flags: str
    width: int
    precision: int | None
    kind: str  # in lower case
    is_upper: bool

    def mismatch(self, flags: str) -> None:
        if wrong := next((flag for flag in _FLAG_ORDER if flag in self.flags and flag in flags), ""):
            raise errors.FormatFlagsConversionMismatchException(f"Conversion = {self.kind}, Flags = {wrong}")

    def refusal(self, value: Any) -> Exception:
        letter = self.text[-1] if self.kind == "t" else self.kind
        return errors.IllegalFormatConversionException(f"{letter} != {objects.class_name(value)}")


def _specifier(match: re.Match[str]) -> _Specifier:
    number, flags, width, precision, letters = match.groups()
    kind = letters and letters[0].lower()
    if kind not in _ALLOWED or letters in "DOFN" or (kind == "t" and letters[1:] not in list(_TIME_LETTERS)):
        shown = letters or match.string[match.end() : match.end() + 1] or "%"
        raise errors.UnknownFormatConversionException(f"Conversion = '{shown}'")
    digits = None if precision is None else int(precision)
    found = _Specifier(match[0], int(number or 0), flags, int(width or 0), digits, kind, letters[0].isupper())
    if twice := next((flag for flag in flags if flags.count(flag) > 1), ""):
        raise errors.DuplicateFormatFlagsException(f"Flags = '{twice}'")
    if width is None and ("-" in flags or ("0" in flags and "0" in _ALLOWED[kind])):
        raise errors.MissingFormatWidthException(match[0])
    if "0" in _ALLOWED[kind] and ({"+", " "} <= set(flags) or {"-", "0"} <= set(flags)):
        raise errors.IllegalFormatFlagsException(f"Flags = '{''.join(sorted(flags, key=_FLAG_ORDER.index))}'")
    if digits is not None and kind in "cdoxt%n":
        raise errors.IllegalFormatPrecisionException(str(digits))
    if max(found.width, digits or 0 if kind in "efga" else 0) > MAX_LENGTH:
        raise OutOfMemoryError(f"Failed to allocate a text for {match[0]}")
    found.mismatch("".join(flag for flag in "#+ 0,(" if flag not in _ALLOWED[kind]))
    return found


@lru_cache(maxsize=512)
def _parsed(template: str) -> tuple[str | _Specifier, ...]:
    parts: list[str | _Specifier] = []
    start = 0
    for match in _SPECIFIER.finditer(template):
        parts += template[start : match.start()], _specifier(match)
        start = match.end()
    return (*parts, template[start:])


def _signed(spec: _Specifier, digits: str, is_negative: bool, prefix: str = "", pads: bool = True) -> str:
    flags = spec.flags
    before = ("(" if "(" in flags else "-") if is_negative else "+" if "+" in flags else " " * (" " in flags)
    after = ")" * (before == "(")
    width = spec.width - len(before + prefix + after) if pads and "0" in flags else 0
    return before + prefix + digits.rjust(width, "0") + after


def _localised(spec: _Specifier, digits: str, locale: Locale) -> str:
    whole, point, fraction = digits.partition(".")
    if not point and "," not in spec.flags:
        return digits
    decimal, grouping = separators(locale)
    if "," in spec.flags:
        whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", grouping, whole)
    return whole + (point and decimal) + fraction


def _integer(spec: _Specifier, value: Any, locale: Locale) -> str:
    if isinstance(value, int) and not isinstance(value, bool | Character):
        if spec.kind != "d":
            spec.mismatch("+ (")
            value %= 1 << _BITS.get(type(value), 32 if value == i32(value) else 64)
    elif objects.class_name(value) == "java.math.BigInteger":
        value = int(Decimal(value.to_string()))
    else:
        raise spec.refusal(value)
    if spec.kind == "d":
        return _signed(spec, _localised(spec, f"{Decimal(abs(value))}", locale), value < 0)
    prefix = {"x": "0x", "o": "0"}[spec.kind] * ("#" in spec.flags)
    return _signed(spec, format(abs(value), spec.kind), value < 0, prefix)


def _fixed(size: Decimal, places: int) -> str:
    return f"{size.quantize(Decimal((0, (1,), -places)), context=_EXACT):f}"


def _decimal(spec: _Specifier, value: Any, locale: Locale) -> str:
    """Java rounds the shortest digits that name a double, half up, and not its exact value."""
    if isinstance(value, float):
        if not math.isfinite(value):
            return "NaN" if value != value else _signed(spec, "Infinity", value < 0, pads=False)
        if spec.kind == "a":
            digits = re.sub(r"(?<!\.)0*p\+?", "p", abs(value).hex()[2:])
            return _signed(spec, digits, math.copysign(1, value) < 0, "0x")
        number = Decimal(float.__repr__(value))
    elif objects.class_name(value) == "java.math.BigDecimal" and spec.kind != "a":
        number = Decimal(value.to_string())
    else:
        raise spec.refusal(value)
    size, places, exponent = number.copy_abs(), 6 if spec.precision is None else spec.precision, ""
    if spec.kind != "f":
        places = max(places, 1) - 1 if spec.kind == "g" else places
        size = Context(prec=places + 1, rounding=ROUND_HALF_UP).plus(size)
        power = size.adjusted() if size else 0
        if spec.kind == "g" and -4 <= power <= places:
            places -= power
        else:
            size, exponent = size.scaleb(-power, _EXACT), f"e{power:+03}"
    digits = _fixed(size, places) + "." * (not places and "#" in spec.flags)
    return _signed(spec, _localised(spec, digits, locale) + exponent, number.is_signed())


def _character(spec: _Specifier, value: Any) -> str:
    if not isinstance(value, int) or isinstance(value, bool | Long):
        raise spec.refusal(value)
    if not 0 <= value < 0x110000:
        raise errors.IllegalFormatCodePointException(f"Code point = {value & 0xFFFFFFFF:#x}")
    return chr(value)


def _time(spec: _Specifier, value: Any, locale: Locale) -> str:
    times = import_module("device.java.util.format_time")  # it loads Calendar, which few formats need
    if (calendar := times.calendar_of(value)) is None:
        raise spec.refusal(value)
    return str(times.time_text(calendar, spec.text[-1], locale))


def _converted(spec: _Specifier, value: Any, locale: Locale) -> str:
    kind = spec.kind
    if kind == "b":
        text = "false" if value is None or value is False else "true"
    elif value is None or kind == "s":
        spec.mismatch("#" * (kind == "s"))
        text = objects.to_string(value)
    elif kind == "h":
        text = f"{objects.hash_code(value) & 0xFFFFFFFF:x}"
    elif kind == "c":
        return _character(spec, value)
    else:
        return (_integer if kind in "dox" else _time if kind == "t" else _decimal)(spec, value, locale)
    return text if spec.precision is None else utf16.units(text)[: spec.precision]


class Formatter(Printed):
    """It takes something to append to and a locale, both optional."""

    @java("<init>()", "<init>(Locale)", "<init>(Appendable)", "<init>(Appendable,Locale)", "<init>(PrintStream)")
    def __init__(self, target: Any = None, locale: Any = ABSENT) -> None:
        if isinstance(target, Locale):
            target, locale = None, target
        self._target: Any = StringBuilder() if target is None else target
        self._locale = Locale.get_default(Locale.Category.FORMAT) if locale is ABSENT else locale

    @java("format(String,Object[])")
    def format(self, template: str, *values: Any) -> Self:
        return self._format_for(self._locale, template, *values)

    @java("format(Locale,String,Object[])")
    def _format_for(self, locale: Locale | None, template: str, *values: Any) -> Self:
        target, texts, turn, index = self.out(), [], 0, -1
        for part in _parsed(non_null(template)):
            if isinstance(part, str):
                texts.append(part)
                continue
            if part.kind in "%n":
                text = "%" if part.kind == "%" else "\n"
            else:
                if "<" not in part.flags:
                    index, turn = (part.number - 1, turn) if part.number else (turn, turn + 1)
                if not 0 <= index < len(values):
                    raise errors.MissingFormatArgumentException(f"Format specifier '{part.text}'")
                text = _converted(part, values[index], locale or Locale.ROOT)
            padding = " " * (part.width - utf16.length(text))
            text = text.upper() if part.is_upper else text
            texts.append(text + padding if "-" in part.flags else padding + text)
        target.append(utf16.from_units("".join(texts)))
        return self

    def out(self) -> Any:
        if self._target is None:
            raise errors.FormatterClosedException
        return self._target

    def locale(self) -> Any:
        self.out()
        return self._locale

    def to_string(self) -> str:
        return objects.to_string(self.out())

    def flush(self) -> None:
        if hasattr(self.out(), "flush"):
            self._target.flush()

    def close(self) -> None:
        target, self._target = self._target, None
        if hasattr(target, "close"):
            target.close()
