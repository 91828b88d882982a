"""DateFormat and SimpleDateFormat."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, Self

from device.java.text.formats import QUOTED, Format, ParsePosition, attribute, unquoted
from device.java.util import calendar_fields as f
from device.java.util.calendar import Calendar
from device.java.util.date import Date
from device.java.util.days import MONTHS, WEEKDAYS
from device.java.util.errors import non_null
from device.java.util.locale import Locale, expect_english
from device.java.util.time_zone import TimeZone, offset_text
from device.os.exceptions import IllegalArgumentException

Token = tuple[str, int]  # a letter and how often it is repeated; or a text and 0
_FIELDS = {
    "G": f.ERA, "y": f.YEAR, "Y": f.YEAR, "M": f.MONTH, "L": f.MONTH, "d": f.DAY_OF_MONTH, "D": f.DAY_OF_YEAR,
    "E": f.DAY_OF_WEEK, "c": f.DAY_OF_WEEK, "u": f.DAY_OF_WEEK, "F": f.DAY_OF_WEEK_IN_MONTH, "w": f.WEEK_OF_YEAR,
    "W": f.WEEK_OF_MONTH, "a": f.AM_PM, "H": f.HOUR_OF_DAY, "k": f.HOUR_OF_DAY, "h": f.HOUR, "K": f.HOUR,
    "m": f.MINUTE, "s": f.SECOND, "S": f.MILLISECOND, "z": f.ZONE_OFFSET, "Z": f.ZONE_OFFSET, "X": f.ZONE_OFFSET,
}  # fmt: skip
_ZERO_AS = {"h": 12, "k": 24}
_ZONE = re.compile(r"(?:GMT|UTC)?([+-])(\d\d?):?(\d\d)?|GMT|UTC|Z|([ECMP])([SD])T", re.IGNORECASE)
_TOKEN = re.compile(rf"{QUOTED.pattern}|([a-zA-Z])\2*|[^a-zA-Z']+|'")
# By language or locale, from FULL to SHORT.
_DATES = {
    "en": ("EEEE, MMMM d, y", "MMMM d, y", "MMM d, y", "M/d/yy"),
    "en_GB": ("EEEE, d MMMM y", "d MMMM y", "d MMM y", "dd/MM/y"),
    "zh": ("y年M月d日EEEE", "y年M月d日", "y年M月d日", "y/M/d"),
}
_TIMES = {
    "en": ("h:mm:ss a zzzz", "h:mm:ss a z", "h:mm:ss a", "h:mm a"),
    "en_GB": ("HH:mm:ss zzzz", "HH:mm:ss z", "HH:mm:ss", "HH:mm"),
    "zh": ("zzzz ah:mm:ss", "z ah:mm:ss", "ah:mm:ss", "ah:mm"),
}
_CHINESE = ("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二")


@lru_cache(maxsize=256)
def tokens_of(pattern: str, letters: str = "".join(_FIELDS)) -> tuple[Token, ...]:
    tokens = []
    for match in _TOKEN.finditer(pattern):
        if match[0] == "'":
            raise IllegalArgumentException("Unterminated quote")
        if match[2] and match[2] not in letters:
            raise IllegalArgumentException(f"Illegal pattern character '{match[2]}'")
        tokens.append((match[2], len(match[0])) if match[2] else (match[0] if match[1] is None else unquoted(match), 0))
    return tuple(tokens)


def names_of(field: int, count: int, locale: Locale) -> list[str]:
    """By the field's value. `count` is that of the pattern's letters: 4 is in full, and 5 is one letter."""
    if locale.get_language() == "zh":
        weekdays = ["", *({4: "星期", 5: ""}.get(count, "周") + day for day in ("日", *_CHINESE[:6]))]
        months = [f"{_CHINESE[month] if count == 4 else month + 1}月" for month in range(12)]
        return {f.ERA: ["公元前", "公元"], f.AM_PM: ["上午", "下午"], f.MONTH: months, f.DAY_OF_WEEK: weekdays}[field]
    expect_english(locale, "a month or a day")
    if field in (f.ERA, f.AM_PM):
        return ["BC", "AD"] if field == f.ERA else ["AM", "PM"]
    return [name[: {4: None, 5: 1}.get(count, 3)] for name in (MONTHS if field == f.MONTH else ("", *WEEKDAYS))]


def _is_named(letter: str, count: int) -> bool:
    return letter in "GEca" or (letter in "ML" and count > 2)


def _names(field: int, count: int) -> Any:
    return lambda self: names_of(field, count, self._locale)


class DateFormatSymbols:
    """The names in a locale's dates. They cannot be changed."""

    def __init__(self, locale: Locale | None = None) -> None:
        self._locale = locale or Locale.get_default(Locale.Category.FORMAT)

    @staticmethod
    def get_instance(locale: Locale | None = None) -> DateFormatSymbols:
        return DateFormatSymbols(locale)

    get_months, get_short_months = _names(f.MONTH, 4), _names(f.MONTH, 3)
    get_weekdays, get_short_weekdays = _names(f.DAY_OF_WEEK, 4), _names(f.DAY_OF_WEEK, 3)
    get_am_pm_strings, get_eras = _names(f.AM_PM, 1), _names(f.ERA, 1)


def usual_pattern(date_style: int | None, time_style: int | None, locale: Locale) -> str:
    name = next((each for each in (locale.to_string(), locale.get_language()) if each in _DATES), "en")
    if name == "en":
        expect_english(locale, "a date's parts, and their order,")
    styles = [(table, style) for table, style in ((_DATES, date_style), (_TIMES, time_style)) if style is not None]
    if wrong := [style for _, style in styles if not 0 <= style <= 3]:
        raise IllegalArgumentException(f"Illegal date style {wrong[0]}")
    return " ".join(table[name][style] for table, style in styles)


def _usual(date_style: int | None, time_style: int | None, locale: Locale | None) -> SimpleDateFormat:
    locale = locale or Locale.get_default(Locale.Category.FORMAT)
    return SimpleDateFormat(usual_pattern(date_style, time_style, locale), locale)


class DateFormat(Format):
    """Its static methods make the usual SimpleDateFormats."""

    FULL, LONG, MEDIUM, SHORT, DEFAULT = 0, 1, 2, 3, 2
    _subject = "date"
    calendar: Calendar

    get_calendar, set_calendar = attribute("calendar")

    @staticmethod
    def get_date_instance(style: int = 2, locale: Locale | None = None) -> SimpleDateFormat:
        return _usual(style, None, locale)

    @staticmethod
    def get_time_instance(style: int = 2, locale: Locale | None = None) -> SimpleDateFormat:
        return _usual(None, style, locale)

    @staticmethod
    def get_date_time_instance(date_style: int = 2, time_style: int = 2, locale: Locale | None = None) -> Any:
        return _usual(date_style, time_style, locale)

    @staticmethod
    def get_instance() -> SimpleDateFormat:
        return _usual(DateFormat.SHORT, DateFormat.SHORT, None)

    def get_time_zone(self) -> TimeZone:
        return self.calendar.get_time_zone()

    def set_time_zone(self, zone: TimeZone) -> None:
        self.calendar.set_time_zone(zone)

    def is_lenient(self) -> bool:
        return self.calendar.is_lenient()

    def set_lenient(self, lenient: bool) -> None:
        self.calendar.set_lenient(lenient)

    def clone(self) -> Self:
        (twin := super().clone()).calendar = self.calendar.clone()
        return twin


class SimpleDateFormat(DateFormat):
    """SimpleDateFormat(pattern), with or without a locale."""

    def __init__(self, pattern: str = "M/d/yy h:mm a", locale: Locale | None = None) -> None:
        self._locale = locale or Locale.get_default(Locale.Category.FORMAT)
        self.calendar = Calendar.get_instance(self._locale)
        self._century_start = self.calendar.get(f.YEAR) - 80
        self.apply_pattern(pattern)

    def apply_pattern(self, pattern: str) -> None:
        self._tokens, self._pattern = tokens_of(non_null(pattern)), pattern

    def to_pattern(self) -> str:
        return self._pattern

    apply_localized_pattern, to_localized_pattern = apply_pattern, to_pattern

    def get_date_format_symbols(self) -> DateFormatSymbols:
        return DateFormatSymbols(self._locale)

    def _write(self, value: Any) -> str:
        if not isinstance(non_null(value), Date | int | float):
            raise IllegalArgumentException("Cannot format given Object as a Date")
        self.calendar.set_time_in_millis(value.get_time() if isinstance(value, Date) else int(value))
        return "".join(self._part(letter, count) if count else letter for letter, count in self._tokens)

    def _part(self, letter: str, count: int) -> str:
        value = self.calendar.get_week_year() if letter == "Y" else self.calendar.get(_FIELDS[letter])
        if _is_named(letter, count):
            return names_of(_FIELDS[letter], count, self._locale)[value]
        if letter in "zZX":
            return self._zone_part(letter, count, value, self.calendar.get(f.DST_OFFSET))
        if letter == "S":  # on Android it is a fraction, not a count
            return f"{value:03}".ljust(count, "0")[:count]
        if letter in "yY" and count == 2:
            value %= 100
        value = value + 1 if letter in "ML" else (value - 1 or 7) if letter == "u" else value or _ZERO_AS.get(letter, 0)
        return f"{value:0{count}}"

    def _zone_part(self, letter: str, count: int, standard: int, saving: int) -> str:
        if letter == "z":
            return self.get_time_zone().get_display_name(saving != 0, int(count > 3), self._locale)
        offset = standard + saving
        if letter == "Z":
            return "GMT" * (count == 4) + offset_text(offset, ":" * (count > 3))
        return offset_text(offset, ":" * (count > 2))[: 3 if count == 1 else None] if offset else "Z"

    def _read(self, text: str, position: ParsePosition) -> Date | None:
        self.calendar.clear()
        place: int | None = position._index
        for (letter, count), (after, repeats) in zip(self._tokens, (*self._tokens[1:], ("", 0)), strict=False):
            position._error_index = start = place or 0
            is_abutted = bool(repeats) and not _is_named(after, repeats) and after not in "zZX"
            if count:
                place = self._read_part(text, len(text) - len(text[start:].lstrip(" \t")), letter, count, is_abutted)
            else:
                place = start + len(letter) if text.startswith(letter, start) else None
            if place is None:
                return None
        try:
            date = self.calendar.get_time()
        except IllegalArgumentException:
            return None
        position._index, position._error_index = place or 0, -1
        return date

    def _read_part(self, text: str, start: int, letter: str, count: int, is_abutted: bool) -> int | None:
        """Sets a field of the calendar, and says where its text ended."""
        field = _FIELDS[letter]
        if _is_named(letter, count):
            named = (each for length in (4, 3) for each in enumerate(names_of(field, length, self._locale)) if each[1])
            for value, name in named:
                if text[start : start + len(name)].lower() == name.lower():
                    self.calendar.set(field, value)
                    return start + len(name)
            return None
        if letter in "zZX":
            if zone := _ZONE.match(text, start):
                minutes = int(f"{zone[1] or '+'}1") * (int(zone[2] or 0) * 60 + int(zone[3] or 0))
                minutes -= 60 * (5 + "ECMP".index(zone[4].upper()) - (zone[5] in "Dd")) if zone[4] else 0
                self.calendar.set(f.ZONE_OFFSET, minutes * 60_000)
                self.calendar.set(f.DST_OFFSET, 0)
            return zone and zone.end()
        if not (digits := re.compile(rf"-?[0-9]{{1,{count if is_abutted else 10}}}").match(text, start)):
            return None
        value = int(digits[0].ljust(3, "0")[:3] if letter == "S" else digits[0])
        if letter in "yY" and count <= 2 and len(digits[0]) == 2:
            value = self._century_start + (value - self._century_start) % 100
        value = value - 1 if letter in "ML" else value % 7 + 1 if letter == "u" else value
        self.calendar.set(field, 0 if value == _ZERO_AS.get(letter) else value)
        return digits.end()
