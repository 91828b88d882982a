"""Date."""

from __future__ import annotations

from copy import copy
from typing import Any, Self

from device.java.lang.text_forms import needed
from device.java.numbers import i32
from device.java.util.days import DAY_MS, MONTHS, WEEKDAYS, date_of, day_of, time_of, weekday_of
from device.java.util.elements import Value
from device.java.util.time_zone import TimeZone
from device.os.binding import java
from device.os.region import now_ms


def _parts(time_ms: int) -> list[int]:
    """The year less 1900, the month, the day, the hours, the minutes, the seconds and the milliseconds."""
    days, rest = divmod(time_ms, DAY_MS)
    year, month, day = date_of(days)
    return [year - 1900, month, day, rest // 3_600_000, rest // 60_000 % 60, rest // 1000 % 60, rest % 1000]


def _joined(year: int, month: int, day: int, hours: int = 0, minutes: int = 0, seconds: int = 0, ms: int = 0) -> int:
    return day_of(year + 1900, month, day) * DAY_MS + time_of(hours, minutes, seconds) + ms


def _accessors(index: int) -> tuple[Any, Any]:
    def get(self: Date) -> int:
        return _parts(self._wall_ms())[index]

    def put(self: Date, value: int) -> None:
        parts = _parts(self._wall_ms())
        parts[index] = value
        self._time_ms = TimeZone.get_default()._to_utc(_joined(*parts))

    return get, put


class Date(Value):
    """Date() is the device's time. Date(ms) counts from 1970, and Date(year - 1900, month, day, …) is local."""

    def __init__(self, *time: int) -> None:
        if len(time) > 1:
            self._time_ms = TimeZone.get_default()._to_utc(_joined(*time))
        else:
            self._time_ms = time[0] if time else now_ms()

    get_year, set_year = _accessors(0)
    get_month, set_month = _accessors(1)
    get_date, set_date = _accessors(2)
    get_hours, set_hours = _accessors(3)
    get_minutes, set_minutes = _accessors(4)
    get_seconds, set_seconds = _accessors(5)

    @staticmethod
    @java("UTC")
    def utc(year: int, month: int, day: int, hours: int, minutes: int, seconds: int) -> int:
        return _joined(year, month, day, hours, minutes, seconds)

    def _wall_ms(self) -> int:
        return self._time_ms + TimeZone.get_default().get_offset(self._time_ms)

    def get_day(self) -> int:
        """Of the week. Sunday is 0."""
        return weekday_of(self._wall_ms() // DAY_MS) - 1

    def get_timezone_offset(self) -> int:
        return int((self._time_ms - self._wall_ms()) / 60_000)

    def get_time(self) -> int:
        return self._time_ms

    def set_time(self, time_ms: int) -> None:
        self._time_ms = time_ms

    def to_instant(self) -> Any:
        return needed("java.time.Instant").of_epoch_milli(self.get_time())

    @staticmethod
    def from_(instant: Any) -> Date:
        return Date(instant.to_epoch_milli())

    def before(self, other: Date) -> bool:
        return self._time_ms < other._time_ms

    def after(self, other: Date) -> bool:
        return self._time_ms > other._time_ms

    def compare_to(self, other: Date) -> int:
        return self.after(other) - self.before(other)

    def equals(self, other: Any) -> bool:
        return isinstance(other, Date) and self.get_time() == other.get_time()

    def hash_code(self) -> int:
        return i32(self._time_ms ^ self._time_ms >> 32)

    def clone(self) -> Self:
        return copy(self)

    def to_string(self) -> str:
        zone, (year, month, day, *time, _) = TimeZone.get_default(), _parts(self._wall_ms())
        name = zone.get_display_name(zone.in_daylight_time(self), TimeZone.SHORT)
        clock = "{:02}:{:02}:{:02}".format(*time)
        year = year + 1900 if year > -1900 else -1899 - year
        return f"{WEEKDAYS[Date.get_day(self)][:3]} {MONTHS[month][:3]} {day:02} {clock} {name} {year}"

    @java("toGMTString")
    def to_gmt_string(self) -> str:
        year, month, day, *time, _ = _parts(self._time_ms)
        return "{} {} {} {:02}:{:02}:{:02} GMT".format(day, MONTHS[month][:3], year + 1900, *time)

    def to_locale_string(self) -> str:
        return str(needed("java.text.DateFormat").get_date_time_instance().format(self))
