"""The dates and times that have no zone."""

from __future__ import annotations

from typing import Any, ClassVar, Self

from device.java.lang.text_forms import needed
from device.java.time.amounts import (
    DAY,
    SECOND,
    ChronoUnit,
    checked,
    month_length,
    steps,
)
from device.java.time.points import HasDate, HasTime, Temporal, date_nanos, time_nanos, time_text
from device.os.binding import java
from device.os.unsupported import stop_unsupported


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


class YearMonth(Temporal):
    """A month of a year."""

    _finest = ChronoUnit.MONTHS
    plus_months, minus_months = steps(ChronoUnit.MONTHS)
    plus_years, minus_years = steps(ChronoUnit.YEARS)
    get_year, get_month, get_month_value = HasDate.get_year, HasDate.get_month, HasDate.get_month_value
    length_of_month, is_leap_year = LocalDate.length_of_month, LocalDate.is_leap_year

    def _with(self, nanos: int) -> Self:
        return type(self)(LocalDate(nanos - nanos % DAY).with_day_of_month(1)._nanos)

    @staticmethod
    def of(year: int, month: Any) -> YearMonth:
        return YearMonth(date_nanos(year, month, 1))

    @staticmethod
    def from_(date: HasDate) -> YearMonth:
        return YearMonth.of(*date._date()[:2])

    @classmethod
    @java()
    def parse(cls, text: str, formatter: Any = None) -> Self:
        stop_unsupported("java.time.YearMonth.parse")

    def at_day(self, day: int) -> LocalDate:
        return LocalDate.of(*self._date()[:2], day)

    def at_end_of_month(self) -> LocalDate:
        return self.at_day(month_length(*self._date()[:2]))

    def to_string(self) -> str:
        return self.at_day(1).to_string()[:-3]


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
