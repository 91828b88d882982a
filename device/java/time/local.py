"""LocalDate, LocalTime and LocalDateTime. Each is a reading of a wall clock, in nanoseconds since 1970."""

from __future__ import annotations

from typing import Any, ClassVar, Self

from device.java.lang.text_forms import needed
from device.java.time.amounts import (
    DAY,
    HOUR,
    MILLI,
    MINUTE,
    SECOND,
    ChronoUnit,
    DateTimeException,
    DayOfWeek,
    Duration,
    Month,
    Period,
    Quantity,
    UnsupportedTemporalTypeException,
    checked,
    cut,
    month_length,
    steps,
)
from device.java.util.days import date_of, day_of
from device.java.util.time_zone import TimeZone
from device.os.region import now_ms


def date_nanos(year: int, month: Any, day: int) -> int:
    month = checked("MonthOfYear", getattr(month, "value", month), 1, 12)
    if checked("DayOfMonth", day, 1, 31, "28/31") > month_length(
        checked("Year", year, -999_999_999, 999_999_999), month
    ):
        leap = f"'February 29' as '{year}' is not a leap year"
        raise DateTimeException(f"Invalid date {leap if day == 29 else repr(f'{Month(month).name} {day}')}")
    return day_of(year, month - 1, day, iso=True) * DAY


def time_nanos(hour: int, minute: int, second: int = 0, nano: int = 0) -> int:
    minutes = checked("HourOfDay", hour, 0, 23) * 60 + checked("MinuteOfHour", minute, 0, 59)
    seconds = minutes * 60 + checked("SecondOfMinute", second, 0, 59)
    return seconds * SECOND + checked("NanoOfSecond", nano, 0, SECOND - 1)


def time_text(nanos: int, always_seconds: bool = False) -> str:
    text, fraction = f"{nanos % DAY // HOUR:02}:{nanos // MINUTE % 60:02}", f"{nanos % SECOND:09}"
    text += f":{nanos // SECOND % 60:02}" * bool(nanos % MINUTE or always_seconds)
    return text + f".{fraction.removesuffix('000').removesuffix('000')}" * bool(nanos % SECOND)


class Temporal(Quantity):
    """A point on a line of time. Its class says which units it has."""

    _finest, _coarsest = ChronoUnit.NANOS, ChronoUnit.MILLENNIA
    _iso: ClassVar[str]  # the name of the DateTimeFormatter that reads it

    @classmethod
    def _of_wall(cls, nanos: int, zone: Any) -> Self:
        return cls(0)._with(nanos)

    @classmethod
    def now(cls, zone: Any = None) -> Self:
        rules = TimeZone.get_default() if zone is None else zone._rules
        time_ms = now_ms()
        return cls._of_wall((time_ms + rules.get_offset(time_ms)) * MILLI, None)

    @classmethod
    def parse(cls, text: str, formatter: Any = None) -> Self:
        formatter = formatter or getattr(needed("java.time.format.DateTimeFormatter"), cls._iso)
        return cls._of_wall(*formatter._read(text, cls))

    def format(self, formatter: Any) -> str:
        return str(formatter.format(self))

    def _unit(self, unit: ChronoUnit) -> int:
        if not self._finest.value <= unit.value <= self._coarsest.value:
            raise UnsupportedTemporalTypeException(f"Unsupported unit: {unit.to_string()}")
        return unit.value

    def _date(self) -> tuple[int, int, int]:
        year, month, day = date_of(self._nanos // DAY, iso=True)
        return year, month + 1, day

    def _on(self, year: int, month: int, day: int) -> Self:
        """The same time on another date. A day that the month lacks becomes its last."""
        day = min(day, month_length(year, checked("MonthOfYear", month, 1, 12)))
        return self._with(date_nanos(year, month, day) + self._nanos % DAY)

    def _after(self, nanos: int) -> Self:
        return self._with(self._nanos + nanos)

    def plus(self, amount: Any, unit: Any = None) -> Self:
        """A number of a unit, a Duration or a Period."""
        if isinstance(amount, Duration):
            return self.plus(amount._nanos, ChronoUnit.NANOS)
        if isinstance(amount, Period):
            moved = self.plus(months, ChronoUnit.MONTHS) if (months := amount.to_total_months()) else self
            return moved.plus(amount._parts[2], ChronoUnit.DAYS)
        if (length := self._unit(unit)) < ChronoUnit.MONTHS.value:
            return self._after(amount * length) if length < DAY else self._with(self._nanos + amount * length)
        year, month, day = self._date()
        year, month = divmod(year * 12 + month - 1 + amount * (length // ChronoUnit.MONTHS.value), 12)
        return self._on(year, month + 1, day)

    def minus(self, amount: Any, unit: Any = None) -> Self:
        return self.plus(amount.negated() if unit is None else -amount, unit)

    def _line(self) -> int:
        """Its place among others of its kind."""
        return self._nanos

    def until(self, end: Any, unit: Any = None) -> Any:
        if unit is None:
            return Period.between(self, end)
        if (length := self._unit(unit)) < DAY:
            return cut(end._line() - self._line(), length)
        end = self._alike(end)
        if length < ChronoUnit.MONTHS.value:
            return cut(end._nanos - self._nanos, length)
        first, last = (
            ((y * 12 + m) * 32 + d) * DAY + it._nanos % DAY for it in (self, end) for y, m, d in [it._date()]
        )
        return cut(last - first, 32 * DAY * (length // ChronoUnit.MONTHS.value))

    def _alike(self, other: Any) -> Any:
        return self._with(other._nanos)

    def is_before(self, other: Temporal) -> bool:
        return self._line() < other._line()

    def is_after(self, other: Temporal) -> bool:
        return self._line() > other._line()

    def is_equal(self, other: Temporal) -> bool:
        return self._line() == other._line()


class Ticking(Temporal):
    """What has units below a day."""

    plus_nanos, minus_nanos = steps(ChronoUnit.NANOS)
    plus_seconds, minus_seconds = steps(ChronoUnit.SECONDS)

    def truncated_to(self, unit: Any) -> Self:
        if unit.value > DAY:
            raise UnsupportedTemporalTypeException("Unit is too large to be used for truncation")
        return self._with(self._nanos - self._nanos % unit.value)


def _field(name: str, unit: int, count: int) -> tuple[Any, Any]:
    def get(self: Temporal) -> int:
        return self._nanos // unit % count

    return get, lambda self, value: self._with(self._nanos + (checked(name, value, 0, count - 1) - get(self)) * unit)


class HasTime(Ticking):
    """What has a time of day."""

    plus_minutes, minus_minutes = steps(ChronoUnit.MINUTES)
    plus_hours, minus_hours = steps(ChronoUnit.HOURS)
    get_hour, with_hour = _field("HourOfDay", HOUR, 24)
    get_minute, with_minute = _field("MinuteOfHour", MINUTE, 60)
    get_second, with_second = _field("SecondOfMinute", SECOND, 60)
    with_nano = _field("NanoOfSecond", 1, SECOND)[1]


class HasDate(Temporal):
    """What has a date."""

    plus_days, minus_days = steps(ChronoUnit.DAYS)
    plus_weeks, minus_weeks = steps(ChronoUnit.WEEKS)
    plus_months, minus_months = steps(ChronoUnit.MONTHS)
    plus_years, minus_years = steps(ChronoUnit.YEARS)

    def get_year(self) -> int:
        return self._date()[0]

    def get_month_value(self) -> int:
        return self._date()[1]

    def get_month(self) -> Month:
        return Month(self._date()[1])

    def get_day_of_month(self) -> int:
        return self._date()[2]

    def get_day_of_year(self) -> int:
        return (self._nanos - date_nanos(self.get_year(), 1, 1)) // DAY + 1

    def get_day_of_week(self) -> DayOfWeek:
        return DayOfWeek((self._nanos // DAY + 3) % 7 + 1)

    def with_year(self, year: int) -> Self:
        return self._on(year, *self._date()[1:])

    def with_month(self, month: int) -> Self:
        return self._on(self.get_year(), month, self.get_day_of_month())

    def with_day_of_month(self, day: int) -> Self:
        return self._with(date_nanos(*self._date()[:2], day) + self._nanos % DAY)

    def _date_text(self) -> str:
        year, month, day = self._date()
        return f"{'-' if year < 0 else '+' * (year > 9999)}{abs(year):04}-{month:02}-{day:02}"


class LocalDate(HasDate):
    """A date."""

    _finest, _iso = ChronoUnit.DAYS, "ISO_LOCAL_DATE"

    def _with(self, nanos: int) -> Self:
        return type(self)(nanos - nanos % DAY)

    @staticmethod
    def of(year: int, month: Any, day: int) -> LocalDate:
        return LocalDate(date_nanos(year, month, day))

    @staticmethod
    def of_epoch_day(day: int) -> LocalDate:
        return LocalDate(day * DAY)

    def to_epoch_day(self) -> int:
        return self._nanos // DAY

    def length_of_month(self) -> int:
        return month_length(*self._date()[:2])

    def length_of_year(self) -> int:
        return 365 + self.is_leap_year()

    def is_leap_year(self) -> bool:
        return month_length(self.get_year(), 2) == 29

    def at_time(self, *time: Any) -> Any:
        """A LocalTime, or its numbers."""
        return LocalDateTime(self._nanos + (time_nanos(*time) if time[1:] else time[0]._nanos))

    def at_start_of_day(self, zone: Any = None) -> Any:
        return self.at_time(0, 0) if zone is None else self.at_time(0, 0).at_zone(zone)

    to_string = HasDate._date_text


class LocalTime(HasTime):
    """A time of day."""

    _coarsest, _iso = ChronoUnit.HALF_DAYS, "ISO_LOCAL_TIME"
    MIN: ClassVar[LocalTime]
    MIDNIGHT: ClassVar[LocalTime]
    NOON: ClassVar[LocalTime]
    MAX: ClassVar[LocalTime]

    def _with(self, nanos: int) -> Self:
        return type(self)(nanos % DAY)

    @staticmethod
    def of(hour: int, minute: int, second: int = 0, nano: int = 0) -> LocalTime:
        return LocalTime(time_nanos(hour, minute, second, nano))

    @staticmethod
    def of_second_of_day(second: int) -> LocalTime:
        return LocalTime(checked("SecondOfDay", second, 0, 86_399) * SECOND)

    def to_second_of_day(self) -> int:
        return self._nanos // SECOND

    def to_nano_of_day(self) -> int:
        return self._nanos

    def at_date(self, date: LocalDate) -> Any:
        return date.at_time(self)

    def to_string(self) -> str:
        return time_text(self._nanos)


LocalTime.MIN, LocalTime.MIDNIGHT, LocalTime.NOON, LocalTime.MAX = map(LocalTime, (0, 0, DAY // 2, DAY - 1))


class HasBoth(HasDate, HasTime):
    """What has a date and a time of day."""

    def to_local_date(self) -> LocalDate:
        return LocalDate._of_wall(self._nanos, None)

    def to_local_time(self) -> LocalTime:
        return LocalTime._of_wall(self._nanos, None)

    def to_string(self) -> str:
        return f"{self._date_text()}T{time_text(self._nanos)}"


class LocalDateTime(HasBoth):
    """A date and a time of day."""

    _iso = "ISO_LOCAL_DATE_TIME"

    @staticmethod
    def of(*parts: Any) -> Any:
        """A LocalDate and a LocalTime, or their numbers."""
        return parts[0].at_time(parts[1]) if len(parts) == 2 else LocalDate.of(*parts[:3]).at_time(*parts[3:])

    @staticmethod
    def of_instant(instant: Any, zone: Any) -> Any:
        return instant.at_zone(zone).to_local_date_time()

    @staticmethod
    def of_epoch_second(second: int, nano: int, offset: Any) -> LocalDateTime:
        return LocalDateTime((second + offset.get_total_seconds()) * SECOND + nano)

    def at_zone(self, zone: Any) -> Any:
        return needed("java.time.ZonedDateTime").of(self, zone)

    def at_offset(self, offset: Any) -> Any:
        return needed("java.time.OffsetDateTime").of(self, offset)

    def to_instant(self, offset: Any) -> Any:
        return self.at_zone(offset).to_instant()

    def to_epoch_second(self, offset: Any) -> Any:
        return self.at_zone(offset).to_epoch_second()
