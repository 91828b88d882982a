"""java.lang.Character, by Python's tables of Unicode."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from functools import cache
from typing import Any

from device.java.arrays import Array
from device.java.classes import known_class
from device.java.lang import text_forms
from device.java.lang.text_forms import text_units
from device.java.utf16 import from_units, units
from device.os.binding import java, per_process
from device.os.exceptions import IllegalArgumentException, IndexOutOfBoundsException

_TYPES = "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf".split()  # noqa: SIM905
_DIRECTIONS = "L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF".split()  # noqa: SIM905
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"


def _letter(point: int) -> str:
    return chr(point) if 0 <= point <= 0x10FFFF else "\uffff"


def _in(categories: str) -> Any:
    wanted = frozenset(each for each in _TYPES if each.startswith(tuple(categories.split())))
    return staticmethod(lambda point: unicodedata.category(_letter(point)) in wanted)


def _mapped(point: int, change: Callable[[str], str]) -> int:
    """A mapping to several characters, as of ß, leaves a single one as it is."""
    changed = change(letter := _letter(point))
    return ord(changed) if len(changed) == 1 and changed != letter else point


def fold_case(text: str) -> str:
    """Equal for texts that equalsIgnoreCase takes for equal."""
    if text.isascii():
        return text.lower()
    return "".join(chr(Character.to_lower_case(Character.to_upper_case(ord(each)))) for each in text)


def _units_of(text: Any) -> str:
    return "".join(map(chr, text)) if isinstance(text, Array) else text_units(text)


class Character(int):
    """A boxed char: one UTF-16 unit. Its static methods take a unit or a code point."""

    TYPE = per_process(lambda: known_class("C"))
    _SPACES = "\t\n\v\f\r\x1c\x1d\x1e\x1f \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u2028\u2029\u205f\u3000"  # noqa: E501

    @staticmethod
    @java("valueOf", "<init>")
    def value_of(value: int) -> Character:
        return _kept(value) if value < 128 else Character(value)

    def char_value(self) -> int:
        return int(self)

    @java("toString()", "toString(char)")
    def to_string(self) -> str:
        return chr(self)

    @staticmethod
    @java("toString(int)")
    def _text_of(point: int) -> str:
        if not 0 <= point <= 0x10FFFF:
            raise IllegalArgumentException(f"Not a valid Unicode code point: 0x{point & 0xFFFFFFFF:X}")
        return chr(point)

    def hash_code(self) -> int:
        return int(self)

    @java("compareTo", "compare")
    def compare_to(self, other: int) -> int:
        return self - other

    is_digit, is_letter, is_letter_or_digit = _in("Nd"), _in("L"), _in("L Nd")
    is_alphabetic, is_title_case, is_space_char = _in("L Nl"), _in("Lt"), _in("Z")
    is_defined = _in("L M N Z P S Cc Cf Co Cs")
    is_java_identifier_start, is_java_identifier_part = _in("L Nl Sc Pc"), _in("L Nl Sc Pc Nd Mn Mc Cf")
    is_unicode_identifier_start, is_unicode_identifier_part = _in("L Nl"), _in("L Nl Pc Nd Mn Mc Cf")
    is_iso_control, is_surrogate = _in("Cc"), _in("Cs")

    @staticmethod
    def is_identifier_ignorable(point: int) -> bool:
        return unicodedata.category(_letter(point)) in ("Cc", "Cf") and not Character.is_whitespace(point)

    @staticmethod
    def is_upper_case(point: int) -> bool:
        return _letter(point).isupper()

    @staticmethod
    def is_lower_case(point: int) -> bool:
        return _letter(point).islower()

    @staticmethod
    def is_whitespace(point: int) -> bool:
        return _letter(point) in Character._SPACES

    @staticmethod
    def is_space(point: int) -> bool:
        return _letter(point) in " \t\n\f\r"

    @staticmethod
    def is_ideographic(point: int) -> bool:
        return "IDEOGRAPH-" in unicodedata.name(_letter(point), "") or point in (0x3006, 0x3007)

    @staticmethod
    def is_mirrored(point: int) -> bool:
        return bool(unicodedata.mirrored(_letter(point)))

    @staticmethod
    def to_upper_case(point: int) -> int:
        return _mapped(point, str.upper)

    @staticmethod
    def to_lower_case(point: int) -> int:
        return ord("i") if point == 0x130 else _mapped(point, str.lower)

    @staticmethod
    def to_title_case(point: int) -> int:
        return _mapped(point, str.title)

    @staticmethod
    def get_type(point: int) -> int:
        return _TYPES.index(unicodedata.category(_letter(point)))

    @staticmethod
    def get_directionality(point: int) -> int:
        direction = unicodedata.bidirectional(_letter(point))
        return _DIRECTIONS.index(direction) if direction in _DIRECTIONS else -1

    @staticmethod
    def digit(point: int, radix: int) -> int:
        letter = _letter(point - 0xFEE0 if 0xFF21 <= point <= 0xFF5A else point)
        value = _DIGITS.find(letter.lower()) if letter.isascii() else unicodedata.decimal(letter, -1)
        return value if value < radix and 2 <= radix <= 36 else -1

    @staticmethod
    def for_digit(value: int, radix: int) -> int:
        return ord(_DIGITS[value]) if 0 <= value < radix and 2 <= radix <= 36 else 0

    @staticmethod
    def get_numeric_value(point: int) -> int:
        if (value := Character.digit(point, 36)) >= 0:
            return value
        number = unicodedata.numeric(_letter(point), -1.0)
        return int(number) if number.is_integer() else -2

    @staticmethod
    def is_high_surrogate(unit: int) -> bool:
        return 0xD800 <= unit < 0xDC00

    @staticmethod
    def is_low_surrogate(unit: int) -> bool:
        return 0xDC00 <= unit < 0xE000

    @staticmethod
    def is_surrogate_pair(high: int, low: int) -> bool:
        return Character.is_high_surrogate(high) and Character.is_low_surrogate(low)

    @staticmethod
    def is_valid_code_point(point: int) -> bool:
        return 0 <= point <= 0x10FFFF

    @staticmethod
    def is_bmp_code_point(point: int) -> bool:
        return 0 <= point <= 0xFFFF

    @staticmethod
    def is_supplementary_code_point(point: int) -> bool:
        return 0xFFFF < point <= 0x10FFFF

    @staticmethod
    def char_count(point: int) -> int:
        return 2 if point > 0xFFFF else 1

    @staticmethod
    def high_surrogate(point: int) -> int:
        return (point >> 10) + 0xD7C0

    @staticmethod
    def low_surrogate(point: int) -> int:
        return (point & 0x3FF) + 0xDC00

    @staticmethod
    def to_code_point(high: int, low: int) -> int:
        return (high - 0xD800 << 10) + low - 0xDC00 + 0x10000

    @staticmethod
    def to_chars(point: int) -> list[int]:
        return list(map(ord, units(Character._text_of(point))))

    @staticmethod
    @java("toChars(int,char[],int)")
    def _to_chars_in(point: int, target: Array, at: int) -> int:
        chars = Character.to_chars(point)
        target[at : at + len(text_forms.part_of(target, at, len(chars)))] = chars
        return len(chars)

    @staticmethod
    def code_point_at(text: Any, index: int, limit: int | None = None) -> int:
        return text_forms.code_point_at(_units_of(text)[:limit], index)

    @staticmethod
    def code_point_before(text: Any, index: int, start: int = 0) -> int:
        return text_forms.code_point_before(_units_of(text)[start:], index - start)

    @staticmethod
    @java("codePointCount(CharSequence,int,int)")
    def code_point_count(text: object, start: int, end: int) -> int:
        whole = text_units(text)
        text_forms.check_range(len(whole), start, end)
        return len(from_units(whole[start:end]))

    @staticmethod
    def offset_by_code_points(text: object, index: int, offset: int) -> int:
        whole = text_units(text)
        side = from_units(whole[index:] if offset >= 0 else whole[:index])
        if not 0 <= index <= len(whole) or abs(offset) > len(side):
            raise IndexOutOfBoundsException
        return index + len(units(side[:offset])) if offset >= 0 else index - len(units(side[offset:]))


_kept = cache(Character)
