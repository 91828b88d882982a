"""Days since 1970, to and from dates. As in Java, those before 15 October 1582 are Julian.

With `iso`, as in java.time, all are Gregorian. Months count from 0.
"""

from __future__ import annotations

DAY_MS, HOUR_MS = 86_400_000, 3_600_000
MONTHS = (
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
    "December",
)  # fmt: skip
WEEKDAYS = ("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")
_FIRST_GREGORIAN_DAY = -141_427


def day_of(year: int, month: int, day: int = 1, *, iso: bool = False) -> int:
    """The month and the day may be out of range. The year 0 is 1 BC."""
    year, month = divmod(year * 12 + month - 2, 12)  # a year from March has its leap day last
    julian = year * 365 + year // 4 + (153 * month + 2) // 5 + day - 719_471
    gregorian = julian - year // 100 + year // 400 + 2
    return gregorian if iso or gregorian >= _FIRST_GREGORIAN_DAY else julian


def date_of(days: int, *, iso: bool = False) -> tuple[int, int, int]:
    """The year, the month and the day of the month."""
    days += 719_470
    if iso or days - 719_470 >= _FIRST_GREGORIAN_DAY:
        centuries = (4 * (days - 2) + 3) // 146_097
        days += centuries - centuries // 4 - 2
    year, quarters = divmod(4 * days + 3, 1461)
    month, fifths = divmod(5 * (quarters // 4) + 2, 153)
    return year + (month > 9), (month + 2) % 12, fifths // 5 + 1


def weekday_of(days: int) -> int:
    """Sunday is 1."""
    return (days + 4) % 7 + 1


def time_of(hours: int, minutes: int, seconds: int) -> int:
    return ((hours * 60 + minutes) * 60 + seconds) * 1000
