"""Calendar and GregorianCalendar. Every calendar here is Gregorian."""

from __future__ import annotations

from copy import copy
from typing import Any, Self

from device.java.numbers import i32
from device.java.util import calendar_fields as f
from device.java.util.date import Date
from device.java.util.days import DAY_MS, HOUR_MS, MONTHS, WEEKDAYS, day_of
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.java.util.locale import Locale, expect_english
from device.java.util.time_zone import TimeZone
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException
from device.os.region import now_ms

# Countries whose weeks begin on Sunday, and those whose first week of the year must have four days.
_FROM_SUNDAY = "US CA MX BR CN TW HK JP KR IN ID IL PH TH SA ZA PT AU SG CO PE PK "
_FOUR_DAYS = "AT BE BG CH CZ DE DK EE ES FI FR GB GR HU IE IS IT LT LU NL NO PL PT RU SE SK"
_COUNTRY_OF = {"": "US", "en": "US", "zh": "CN", "ja": "JP", "ko": "KR", "pt": "BR", "hi": "IN", "sv": "SE"}
_LENGTHS_MS = {f.HOUR: HOUR_MS, f.HOUR_OF_DAY: HOUR_MS, f.MINUTE: 60_000, f.SECOND: 1000, f.MILLISECOND: 1}
_WEEKLY = (f.WEEK_OF_YEAR, f.WEEK_OF_MONTH, f.DAY_OF_WEEK_IN_MONTH)
_DATE_AND_TIME = (f.YEAR, f.MONTH, f.DAY_OF_MONTH, f.HOUR_OF_DAY, f.MINUTE, f.SECOND)
_TEXTS = {f.ERA: ("BC", "AD"), f.MONTH: MONTHS, f.DAY_OF_WEEK: ("", *WEEKDAYS), f.AM_PM: ("AM", "PM")}


def _weeks_of(locale: Locale) -> f.Weeks:
    country = locale.get_country() or _COUNTRY_OF.get(locale.get_language(), locale.get_language().upper())
    return f.Weeks(1 if country in _FROM_SUNDAY.split() else 2, 4 if country in _FOUR_DAYS.split() else 1)


def _known(field: int) -> int:
    if not 0 <= field < len(f.NAMES):
        raise ArrayIndexOutOfBoundsException(f"length={len(f.NAMES)}; index={field}")
    return field


def _text(field: int, value: int, style: int, locale: Locale) -> str:
    expect_english(non_null(locale), "a month or a day")
    text = _TEXTS[field][value]
    return text if field in (f.ERA, f.AM_PM) else text[: {1: 3, 4: 1}.get(style & 7)]


class Calendar(Value):
    """A time, and its fields in a zone. As in Java, fields that are set take effect when something is next read."""

    ERA, YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK = range(8)
    DAY_OF_WEEK_IN_MONTH, AM_PM, HOUR, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND, ZONE_OFFSET, DST_OFFSET = range(8, 17)
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER = range(12)
    SUNDAY, MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY = range(1, 8)
    DATE, FIELD_COUNT, AM, PM, ALL_STYLES, SHORT, LONG = 5, 17, 0, 1, 0, 1, 2

    def __init__(self, *zone_and_locale: Any) -> None:
        given = [non_null(each) for each in zone_and_locale]
        self._zone = next((each for each in given if isinstance(each, TimeZone)), None) or TimeZone.get_default()
        self._weeks = _weeks_of(next((each for each in given if isinstance(each, Locale)), Locale.get_default()))
        self._lenient = True
        Calendar.clear(self)

    @staticmethod
    def get_instance(*zone_and_locale: Any) -> Calendar:
        """The device's time, with or without a zone, and with or without a locale."""
        return GregorianCalendar(*zone_and_locale)

    def clear(self, field: int | None = None) -> None:
        if field is None:
            self._fields, self._stamps = [0] * len(f.NAMES), [f.UNSET] * len(f.NAMES)
        else:
            self._fields[_known(field)], self._stamps[field] = 0, f.UNSET
        self._time_ms: int | None = None  # None while the fields are ahead of it

    def set(self, *numbers: int) -> None:
        """set(field, value), or set(year, month, day) with or without hours, minutes and seconds."""
        for field, value in [numbers] if len(numbers) == 2 else zip(_DATE_AND_TIME, numbers, strict=False):
            self._fields[_known(field)], self._stamps[field] = value, max(*self._stamps, f.COMPUTED) + 1
        self._time_ms = None

    def is_set(self, field: int) -> bool:
        return self._stamps[_known(field)] != f.UNSET

    def _fields_at(self, time_ms: int) -> list[int]:
        return f.fields_at(time_ms, self._zone._offsets(time_ms), self._weeks)

    def get_time_in_millis(self) -> int:
        if self._time_ms is None:
            time_ms = f.time_meant(self._fields, self._stamps, self._zone, self._weeks)
            fields = self._fields_at(time_ms)
            for field, stamp in enumerate(() if self._lenient else self._stamps[: f.ZONE_OFFSET]):
                if stamp > f.COMPUTED and fields[field] != self._fields[field]:
                    raise IllegalArgumentException(f.NAMES[field])
            self._time_ms, self._fields = time_ms, fields
            self._stamps = [stamp or f.COMPUTED for stamp in self._stamps]
        return self._time_ms

    def set_time_in_millis(self, time_ms: int) -> None:
        self._time_ms, self._fields, self._stamps = time_ms, self._fields_at(time_ms), [f.COMPUTED] * len(f.NAMES)

    def get_time(self) -> Date:
        return Date(self.get_time_in_millis())

    def set_time(self, date: Date) -> None:
        self.set_time_in_millis(date.get_time())

    def to_instant(self) -> Any:
        return self.get_time().to_instant()

    def get(self, field: int) -> int:
        self.get_time_in_millis()
        return self._fields[_known(field)]

    def _year(self) -> int:
        return self.get(f.YEAR) if self.get(f.ERA) else 1 - self.get(f.YEAR)

    def _today(self) -> int:
        return (self.get_time_in_millis() + self._fields[f.ZONE_OFFSET] + self._fields[f.DST_OFFSET]) // DAY_MS

    def _move_to_month(self, year: int, month: int) -> None:
        day = min(self.get(f.DAY_OF_MONTH), day_of(year, month + 1) - day_of(year, month))
        self._shift_wall((day_of(year, month, day) - self._today()) * DAY_MS)

    def _shift_wall(self, shift_ms: int) -> None:
        time_ms = self.get_time_in_millis()
        self.set_time_in_millis(self._zone._to_utc(time_ms + self._zone.get_offset(time_ms) + shift_ms))

    def _shift_days(self, shift_ms: int) -> None:
        """The time of day stays as it is, unless the new day has no such time."""
        time_ms, offset = self.get_time_in_millis() + shift_ms, self._zone.get_offset
        change = offset(time_ms - shift_ms) - offset(time_ms)
        day = (time_ms + offset(time_ms - shift_ms)) // DAY_MS
        same_day = (time_ms + change + offset(time_ms + change)) // DAY_MS == day
        self.set_time_in_millis(time_ms + change * same_day)

    def add(self, field: int, amount: int) -> None:
        if not amount:
            return
        if not 0 <= field < f.ZONE_OFFSET:
            raise IllegalArgumentException
        if field in _LENGTHS_MS:
            self.set_time_in_millis(self.get_time_in_millis() + amount * _LENGTHS_MS[field])
        elif field == f.ERA:
            self.set(f.ERA, min(max(self.get(f.ERA) + amount, 0), 1))
        elif field in (f.YEAR, f.MONTH):
            self._move_to_month(self._year(), self.get(f.MONTH) + amount * (12 if field == f.YEAR else 1))
        else:
            self._shift_days(amount * (DAY_MS // 2 if field == f.AM_PM else DAY_MS * (7 if field in _WEEKLY else 1)))

    def roll(self, field: int, amount: int | bool) -> None:
        """Adds to a field, and wraps around so that no larger field changes. True and False are 1 and -1."""
        amount = -1 if amount is False else amount
        if not amount:
            return
        if not 0 <= field < f.ZONE_OFFSET:
            raise IllegalArgumentException
        old, low, high = self._roll_range(field)
        step = (old - low + amount) % (high - low + 1) + low - old
        if field == f.WEEK_OF_MONTH:
            day = self.get(f.DAY_OF_MONTH)
            self.add(f.DAY_OF_MONTH, min(max(day + 7 * step, 1), self.get_actual_maximum(f.DAY_OF_MONTH)) - day)
        elif field in (f.HOUR, f.HOUR_OF_DAY):
            self._shift_wall(step * HOUR_MS)
        else:
            self.add(field, step)

    def _roll_range(self, field: int) -> tuple[int, int, int]:
        """The field's place, and the first and the last that rolling can reach."""
        old, high = self.get(field), self.get_actual_maximum(field)
        if field == f.DAY_OF_WEEK:
            return (old - self._weeks.first_day) % 7, 0, 6
        if field == f.WEEK_OF_YEAR and self.get_week_year() == self._year():
            day, days = self.get(f.DAY_OF_YEAR), self.get_actual_maximum(f.DAY_OF_YEAR)
            return old, max(old - (day - 1) // 7, 1), min(old + (days - day) // 7, high)
        return old, 1 if field == f.WEEK_OF_MONTH else self.get_minimum(field), high

    def get_minimum(self, field: int) -> int:
        return f.MINIMA[_known(field)]

    get_greatest_minimum = get_minimum

    def get_maximum(self, field: int) -> int:
        return f.MAXIMA[_known(field)]

    def get_least_maximum(self, field: int) -> int:
        return f.LEAST_MAXIMA[_known(field)]

    def get_actual_minimum(self, field: int) -> int:
        if field != f.WEEK_OF_MONTH:
            return self.get_minimum(field)
        first = day_of(self._year(), self.get(f.MONTH))
        return self._weeks.number(first, first)

    def get_actual_maximum(self, field: int) -> int:
        settled = self.clone()  # asking does not make the fields that were set take effect
        settled._lenient = True
        year, month, weeks = settled._year(), settled.get(f.MONTH), self._weeks
        first, last = day_of(year, month), day_of(year, month + 1) - 1
        actual = {
            f.DAY_OF_MONTH: last - first + 1,
            f.DAY_OF_YEAR: day_of(year + 1, 0) - day_of(year, 0),
            f.WEEK_OF_MONTH: weeks.number(first, last),
            f.WEEK_OF_YEAR: (weeks.start(day_of(year + 1, 0)) - weeks.start(day_of(year, 0))) // 7,
            f.DAY_OF_WEEK_IN_MONTH: settled.get(f.DAY_OF_WEEK_IN_MONTH) + (last - settled._today()) // 7,
        }
        return actual.get(field, self.get_maximum(field))

    def _refresh(self) -> None:
        if self._time_ms is not None:
            self.set_time_in_millis(self._time_ms)

    def get_time_zone(self) -> TimeZone:
        return self._zone

    def set_time_zone(self, zone: TimeZone) -> None:
        self._zone = non_null(zone)
        self._refresh()

    def get_first_day_of_week(self) -> int:
        return self._weeks.first_day

    def set_first_day_of_week(self, day: int) -> None:
        self._weeks = self._weeks._replace(first_day=day)
        self._refresh()

    def get_minimal_days_in_first_week(self) -> int:
        return self._weeks.minimal_days

    def set_minimal_days_in_first_week(self, days: int) -> None:
        self._weeks = self._weeks._replace(minimal_days=days)
        self._refresh()

    def is_lenient(self) -> bool:
        return self._lenient

    def set_lenient(self, lenient: bool) -> None:
        self._lenient = lenient

    def get_week_year(self) -> int:
        return self._weeks.year_of(self._today())

    def get_weeks_in_week_year(self) -> int:
        start, end = (self._weeks.start(day_of(self.get_week_year() + later, 0)) for later in (0, 1))
        return (end - start) // 7

    def set_week_date(self, year: int, week: int, weekday: int) -> None:
        day = self._weeks.start(day_of(year, 0)) + 7 * (week - 1) + (weekday - self._weeks.first_day) % 7
        self._shift_wall((day - self._today()) * DAY_MS)

    def is_week_date_supported(self) -> bool:
        return True

    def get_calendar_type(self) -> str:
        return "gregory"

    def get_display_name(self, field: int, style: int, locale: Locale) -> str | None:
        return _text(field, self.get(field), style, locale) if field in _TEXTS else None

    def get_display_names(self, field: int, style: int, locale: Locale) -> dict[str, int] | None:
        if field not in _TEXTS:
            return None
        styles, values = (style,) if style else (self.SHORT, self.LONG), range(f.MINIMA[field], f.MAXIMA[field] + 1)
        return {_text(field, value, each, locale): value for each in styles for value in values}

    def _instant(self) -> int:
        return self.clone().get_time_in_millis()

    def compare_to(self, other: Calendar) -> int:
        lead = self._instant() - other._instant()
        return (lead > 0) - (lead < 0)

    def before(self, other: Any) -> bool:
        return isinstance(other, Calendar) and self.compare_to(other) < 0

    def after(self, other: Any) -> bool:
        return isinstance(other, Calendar) and self.compare_to(other) > 0

    def equals(self, other: Any) -> bool:
        alike = isinstance(other, Calendar) and (self._lenient, self._weeks) == (other._lenient, other._weeks)
        return alike and not self.compare_to(other) and self._zone.equals(other._zone)

    def hash_code(self) -> int:
        return i32((time_ms := self._instant()) ^ time_ms >> 32)

    def clone(self) -> Self:
        twin = copy(self)
        twin._fields, twin._stamps, twin._zone = self._fields[:], self._stamps[:], self._zone.clone()
        return twin

    def to_string(self) -> str:
        rows = zip(f.NAMES, self._fields, self._stamps, strict=True)
        fields = ",".join(f"{name}={value if stamp else '?'}" for name, value, stamp in rows)
        time = "?" if self._time_ms is None else self._time_ms
        return f"java.util.GregorianCalendar[time={time},zone={self._zone.get_id()},{fields}]"


class GregorianCalendar(Calendar):
    """It takes a zone and a locale, both optional; or a year, a month and a day, with or without a time."""

    BC, AD = 0, 1

    def __init__(self, *args: Any) -> None:
        if args and isinstance(args[0], int):
            super().__init__()
            self.set(*(*args, 0, 0, 0)[:6])
        else:
            super().__init__(*args)
            self.set_time_in_millis(now_ms())

    def is_leap_year(self, year: int) -> bool:
        return day_of(year, 2) - day_of(year, 1) == 29

    def to_zoned_date_time(self) -> Any:
        return self.to_instant().at_zone(self._zone.to_zone_id())

    @staticmethod
    def from_(time: Any) -> GregorianCalendar:
        """From a ZonedDateTime, with ISO's weeks."""
        calendar = GregorianCalendar(TimeZone.get_time_zone(time.get_zone()))
        calendar._weeks = f.Weeks(Calendar.MONDAY, 4)
        calendar.set_time(Date.from_(time.to_instant()))
        return calendar
