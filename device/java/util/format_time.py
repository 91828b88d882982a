"""Formatter's conversions of dates and times, which follow %t."""

from __future__ import annotations

from typing import Any

from device.java.util import calendar_fields as f
from device.java.util.calendar import Calendar
from device.java.util.date import Date
from device.java.util.locale import Locale
from device.java.util.time_zone import TimeZone, offset_text

# A field, what is added to it, and its least number of digits.
_NUMBERS = {
    "H": (f.HOUR_OF_DAY, 0, 2), "k": (f.HOUR_OF_DAY, 0, 1), "M": (f.MINUTE, 0, 2), "S": (f.SECOND, 0, 2),
    "L": (f.MILLISECOND, 0, 3), "Y": (f.YEAR, 0, 4), "j": (f.DAY_OF_YEAR, 0, 3), "m": (f.MONTH, 1, 2),
    "d": (f.DAY_OF_MONTH, 0, 2), "e": (f.DAY_OF_MONTH, 0, 1),
}  # fmt: skip
_NAMES = {"B": (f.MONTH, 2), "b": (f.MONTH, 1), "h": (f.MONTH, 1), "A": (f.DAY_OF_WEEK, 2), "a": (f.DAY_OF_WEEK, 1)}
_COMPOUNDS = {"R": "H:M", "T": "H:M:S", "r": "I:M:S P", "D": "m/d/y", "F": "Y-m-d", "c": "a b d T Z Y"}


def calendar_of(value: Any) -> Calendar | None:
    """Of a Calendar, a Date or a time in milliseconds."""
    if isinstance(value, Calendar):
        return value
    if not isinstance(value, int | Date):
        return None
    calendar = Calendar.get_instance()
    calendar.set_time_in_millis(value.get_time() if isinstance(value, Date) else value)
    return calendar


def time_text(calendar: Calendar, letter: str, locale: Locale) -> str:
    get = calendar.get
    if letter in _COMPOUNDS:
        return "".join(time_text(calendar, each, locale) if each.isalpha() else each for each in _COMPOUNDS[letter])
    if letter in _NUMBERS:
        field, added, digits = _NUMBERS[letter]
        return f"{get(field) + added:0{digits}}"
    if letter in _NAMES:
        return calendar.get_display_name(*_NAMES[letter], locale) or ""
    if letter == "Z":
        return calendar.get_time_zone().get_display_name(get(f.DST_OFFSET) != 0, TimeZone.SHORT)
    half, hour, time_ms = "PM" if get(f.AM_PM) else "AM", get(f.HOUR) or 12, calendar.get_time_in_millis()
    return {
        "I": f"{hour:02}", "l": str(hour), "N": f"{get(f.MILLISECOND):03}000000", "p": half.lower(), "P": half,
        "z": offset_text(get(f.ZONE_OFFSET) + get(f.DST_OFFSET), ""), "s": str(int(time_ms / 1000)),
        "Q": str(time_ms), "C": f"{get(f.YEAR) // 100:02}", "y": f"{get(f.YEAR) % 100:02}",
    }[letter]  # fmt: skip
