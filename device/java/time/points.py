"""What the points in time share. Each is a reading of a wall clock, in nanoseconds since 1970."""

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

    def get(self, field: Any) -> int:
        return int(field.get_from(self))

    get_long = get

    def with_(self, change: Any, value: int | None = None) -> Any:
        """A field and its value; or an adjuster, such as a DayOfWeek, a Month, a LocalDate or a LocalTime."""
        if value is not None:
            return change.adjust_into(self, value)
        if isinstance(change, DayOfWeek | Month):
            return getattr(self, "with_month" if isinstance(change, Month) else "_with_day_of_week")(change.value)
        if isinstance(change, Temporal):
            return self._with(change._laid_over(self._nanos))
        return change(self)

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

    def _laid_over(self, nanos: int) -> int:
        """That reading of the wall clock, with the parts that this has in place of its own."""
        if self._finest is ChronoUnit.DAYS:
            return self._nanos + nanos % DAY
        return self._nanos + (nanos - nanos % DAY if self._coarsest is ChronoUnit.HALF_DAYS else 0)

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

    def with_day_of_year(self, day: int) -> Self:
        last = 337 + month_length(self.get_year(), 2)
        return self.plus(checked("DayOfYear", day, 1, last, "365/366") - self.get_day_of_year(), ChronoUnit.DAYS)

    def _with_day_of_week(self, day: int) -> Self:
        return self.plus(checked("DayOfWeek", day, 1, 7) - self.get_day_of_week().value, ChronoUnit.DAYS)

    def _date_text(self) -> str:
        year, month, day = self._date()
        return f"{'-' if year < 0 else '+' * (year > 9999)}{abs(year):04}-{month:02}-{day:02}"
