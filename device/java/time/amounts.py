"""Durations, periods and their units, and the names of days and months. All times here are in nanoseconds."""

from __future__ import annotations

import enum
import re
from typing import Any, ClassVar, Self

from device.java.numbers import i32
from device.java.text.dates import names_of
from device.java.util.calendar_fields import DAY_OF_WEEK, MONTH
from device.java.util.days import day_of
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.os.binding import java
from device.os.exceptions import ArithmeticException, RuntimeException

MILLI, SECOND, MINUTE, HOUR, DAY = 10**6, 10**9, 60 * 10**9, 3600 * 10**9, 86400 * 10**9
_YEAR = 31_556_952 * SECOND
_DURATION = re.compile(r"(-?)P(?:(-?\d+)D)?(?:T(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?)(\d+)(?:[.,](\d{0,9}))?S)?)?", re.I)


class DateTimeException(RuntimeException, java="java.time."):
    """A date or a time is not valid."""


class DateTimeParseException(DateTimeException, java="java.time.format."):
    """A text does not fit the format."""


class UnsupportedTemporalTypeException(DateTimeException, java="java.time.temporal."):
    """A value has no such unit or field."""


def checked(name: str, value: int, low: int, high: int, shown_high: str = "") -> int:
    if not low <= value <= high:
        raise DateTimeException(f"Invalid value for {name} (valid values {low} - {shown_high or high}): {value}")
    return value


def cut(amount: int, unit: int) -> int:
    """How many whole units, counted towards zero."""
    return abs(amount) // unit * (-1 if amount < 0 else 1)


def month_length(year: int, month: int) -> int:
    return day_of(year, month, iso=True) - day_of(year, month - 1, iso=True)


class Quantity(Value):
    """A value that is one number of nanoseconds."""

    @java()
    def __init__(self, nanos: int) -> None:
        self._nanos = nanos

    def _with(self, nanos: int) -> Self:
        return type(self)(nanos)

    def _key(self) -> Any:
        return self._nanos

    def compare_to(self, other: Quantity) -> int:
        return int(self._key() > other._key()) - int(self._key() < other._key())

    def equals(self, other: Any) -> bool:
        return type(other) is type(self) and other._key() == self._key()

    def hash_code(self) -> int:
        seconds, nanos = divmod(self._nanos, SECOND)
        return i32((seconds ^ seconds >> 32) + 51 * nanos)

    def get_nano(self) -> int:
        return self._nanos % SECOND


class ChronoUnit(enum.Enum):
    """Each value is the unit's length. Those from MONTHS on are averages."""

    NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS = 1, 1000, MILLI, SECOND, MINUTE, HOUR
    HALF_DAYS, DAYS, WEEKS, MONTHS, YEARS = DAY // 2, DAY, 7 * DAY, _YEAR // 12, _YEAR
    DECADES, CENTURIES, MILLENNIA = 10 * _YEAR, 100 * _YEAR, 1000 * _YEAR

    def between(self, start: Any, end: Any) -> int:
        return int(start.until(end, self))

    def get_duration(self) -> Duration:
        return Duration(self.value)

    def is_date_based(self) -> bool:
        return self.value >= DAY

    def is_time_based(self) -> bool:
        return self.value < DAY

    def to_string(self) -> str:
        return self.name.title().replace("_", "")


def steps(unit: ChronoUnit) -> tuple[Any, Any]:
    """The methods that add and subtract a number of this unit."""
    return lambda self, count: self.plus(count, unit), lambda self, count: self.plus(-count, unit)


def _measure(unit: int, within: int = 0) -> Any:
    return lambda self: cut(self._nanos, unit) - (cut(self._nanos, within) * (within // unit) if within else 0)


class Duration(Quantity):
    """An exact length of time."""

    ZERO: ClassVar[Duration]

    of_nanos, of_millis, of_minutes, of_hours, of_days = (
        staticmethod(lambda count, unit=unit: Duration(count * unit)) for unit in (1, MILLI, MINUTE, HOUR, DAY)
    )
    to_nanos, to_millis, to_seconds, to_minutes, to_hours, to_days = map(
        _measure, (1, MILLI, SECOND, MINUTE, HOUR, DAY)
    )
    to_millis_part, to_seconds_part = _measure(MILLI, SECOND), _measure(SECOND, MINUTE)
    to_minutes_part, to_hours_part, to_days_part = _measure(MINUTE, HOUR), _measure(HOUR, DAY), _measure(DAY)
    plus_nanos, minus_nanos = steps(ChronoUnit.NANOS)
    plus_millis, minus_millis = steps(ChronoUnit.MILLIS)
    plus_seconds, minus_seconds = steps(ChronoUnit.SECONDS)
    plus_minutes, minus_minutes = steps(ChronoUnit.MINUTES)
    plus_hours, minus_hours = steps(ChronoUnit.HOURS)
    plus_days, minus_days = steps(ChronoUnit.DAYS)

    @staticmethod
    def of_seconds(seconds: int, nanos: int = 0) -> Duration:
        return Duration(seconds * SECOND + nanos)

    @staticmethod
    def of(count: int, unit: Any) -> Duration:
        return Duration.ZERO.plus(count, unit)

    @staticmethod
    def between(start: Any, end: Any) -> Duration:
        return Duration(start.until(end, ChronoUnit.NANOS))

    @staticmethod
    def parse(text: str) -> Duration:
        if not (parts := _DURATION.fullmatch(non_null(text))) or text[-1] in "PTpt":
            raise DateTimeParseException("Text cannot be parsed to a Duration")
        minus, days, hours, minutes, sign, seconds, fraction = parts.groups("")
        total = sum(int(count or 0) * unit for count, unit in ((days, DAY), (hours, HOUR), (minutes, MINUTE)))
        return Duration((total + int(sign + seconds + fraction.ljust(9, "0"))) * (-1 if minus else 1))

    def plus(self, amount: Any, unit: Any = None) -> Duration:
        if unit is not None and unit.value > DAY:
            raise UnsupportedTemporalTypeException("Unit must not have an estimated duration")
        return Duration(self._nanos + (amount._nanos if unit is None else amount * unit.value))

    def minus(self, amount: Any, unit: Any = None) -> Duration:
        return self.negated().plus(amount, unit).negated()

    def multiplied_by(self, factor: int) -> Duration:
        return Duration(self._nanos * factor)

    def divided_by(self, divisor: Any) -> Any:
        if not (size := divisor if isinstance(divisor, int) else divisor._nanos):
            raise ArithmeticException("Cannot divide by zero")
        result = cut(self._nanos if size > 0 else -self._nanos, abs(size))
        return Duration(result) if isinstance(divisor, int) else result

    def negated(self) -> Duration:
        return Duration(-self._nanos)

    def abs(self) -> Duration:
        return Duration(abs(self._nanos))

    def is_zero(self) -> bool:
        return not self._nanos

    def is_negative(self) -> bool:
        return self._nanos < 0

    def get_seconds(self) -> int:
        return self._nanos // SECOND

    def to_string(self) -> str:
        sign, (minutes, nanos) = "-" * (self._nanos < 0), divmod(abs(self._nanos), MINUTE)
        seconds = f"{nanos // SECOND}.{nanos % SECOND:09}".rstrip("0").rstrip(".") if nanos else 0
        parts = zip((*divmod(minutes, 60), seconds), "HMS", strict=True)
        return "PT" + ("".join(f"{sign}{count}{letter}" for count, letter in parts if count) or "0S")


Duration.ZERO = Duration(0)


class Period(Value):
    """Years, months and days."""

    @java()
    def __init__(self, years: int, months: int, days: int) -> None:
        self._parts = years, months, days

    of = staticmethod(lambda years, months, days: Period(years, months, days))
    of_years, of_months, of_weeks, of_days = (
        staticmethod(lambda count, unit=unit: Period(*(count * part for part in unit)))
        for unit in ((1, 0, 0), (0, 1, 0), (0, 0, 7), (0, 0, 1))
    )
    get_years, get_months, get_days = ((lambda self, index=index: self._parts[index]) for index in range(3))

    @staticmethod
    def between(start: Any, end: Any) -> Period:
        months = start.until(end, ChronoUnit.MONTHS)
        days = start.plus_months(months).until(end, ChronoUnit.DAYS)
        return Period(cut(months, 12), months - 12 * cut(months, 12), days)

    def to_total_months(self) -> int:
        return self._parts[0] * 12 + self._parts[1]

    def negated(self) -> Period:
        return Period(*(-part for part in self._parts))

    def is_zero(self) -> bool:
        return not any(self._parts)

    def is_negative(self) -> bool:
        return min(self._parts) < 0

    def equals(self, other: Any) -> bool:
        return isinstance(other, Period) and other._parts == self._parts

    def hash_code(self) -> int:
        return i32(sum(part << 8 * place for place, part in enumerate(self._parts)))

    def to_string(self) -> str:
        parts = zip(self._parts, "YMD", strict=True)
        return "P" + ("".join(f"{count}{letter}" for count, letter in parts if count) or "0D")


class _Cycle(enum.Enum):
    @classmethod
    def of(cls, number: int) -> Self:
        if not 1 <= number <= len(cls):
            raise DateTimeException(f"Invalid value for {'MonthOfYear' if cls is Month else 'DayOfWeek'}: {number}")
        return cls(number)

    def get_value(self) -> int:
        return int(self.value)

    def plus(self, count: int) -> Self:
        return type(self)((self.value + count - 1) % len(type(self)) + 1)

    def minus(self, count: int) -> Self:
        return self.plus(-count)

    def get_display_name(self, style: Any, locale: Any) -> str:
        field, index = (MONTH, self.value - 1) if isinstance(self, Month) else (DAY_OF_WEEK, self.value % 7 + 1)
        return str(names_of(field, {"F": 4, "S": 3, "N": 5}[style.name[0]], locale)[index])


class DayOfWeek(_Cycle):
    """Monday is 1."""

    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = range(1, 8)


class Month(_Cycle):
    """January is 1."""

    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER = range(1, 13)

    def length(self, is_leap_year: bool) -> int:
        return month_length(2000 + (not is_leap_year), self.value)
