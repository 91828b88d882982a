"""The fields of a Gregorian calendar: what they are at a time, and which time a set of them means."""

from __future__ import annotations

from typing import NamedTuple

from device.java.util.days import DAY_MS, HOUR_MS, date_of, day_of, time_of, weekday_of
from device.java.util.time_zone import TimeZone

NAMES = (
    "ERA", "YEAR", "MONTH", "WEEK_OF_YEAR", "WEEK_OF_MONTH", "DAY_OF_MONTH", "DAY_OF_YEAR", "DAY_OF_WEEK",
    "DAY_OF_WEEK_IN_MONTH", "AM_PM", "HOUR", "HOUR_OF_DAY", "MINUTE", "SECOND", "MILLISECOND", "ZONE_OFFSET",
    "DST_OFFSET",
)  # fmt: skip
ERA, YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK = range(8)
DAY_OF_WEEK_IN_MONTH, AM_PM, HOUR, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND, ZONE_OFFSET, DST_OFFSET = range(8, 17)
MINIMA = (0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * HOUR_MS, 0)
LEAST_MAXIMA = (1, 292_269_054, 11, 52, 4, 28, 365, 7, 4, 1, 11, 23, 59, 59, 999, 14 * HOUR_MS, 20 * 60_000)
MAXIMA = (1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 14 * HOUR_MS, 2 * HOUR_MS)
# A field's stamp is one of these, or else a higher number that grows with each field that the app sets.
UNSET, COMPUTED = 0, 1


class Weeks(NamedTuple):
    """How weeks are counted."""

    first_day: int
    minimal_days: int  # that the first week has in its month or year

    def start(self, first_of_period: int) -> int:
        """The day on which week 1 of a month or a year begins."""
        earlier = (weekday_of(first_of_period) - self.first_day) % 7
        return first_of_period - earlier + (7 if 7 - earlier < self.minimal_days else 0)

    def number(self, first_of_period: int, day: int) -> int:
        return (day - self.start(first_of_period)) // 7 + 1

    def year_of(self, day: int) -> int:
        """The year to which the day's week belongs."""
        year = date_of(day)[0]
        return next(each for each in (year + 1, year, year - 1) if self.start(day_of(each, 0)) <= day)


def fields_at(time_ms: int, offsets: tuple[int, int], weeks: Weeks) -> list[int]:
    days, rest = divmod(time_ms + sum(offsets), DAY_MS)
    year, month, day = date_of(days)
    hours = rest // HOUR_MS
    return [
        int(year > 0), year if year > 0 else 1 - year, month, weeks.number(day_of(weeks.year_of(days), 0), days),
        weeks.number(day_of(year, month), days), day, days - day_of(year, 0) + 1, weekday_of(days), (day + 6) // 7,
        hours // 12, hours % 12, hours, rest // 60_000 % 60, rest // 1000 % 60, rest % 1000, *offsets,
    ]  # fmt: skip


def _deciding_field(stamps: list[int]) -> int:
    """Of the five ways to name a day, the one that was completed last."""
    weekly, weekday = (WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR), stamps[DAY_OF_WEEK]
    ages = {DAY_OF_MONTH: stamps[DAY_OF_MONTH], DAY_OF_YEAR: stamps[DAY_OF_YEAR]}
    ages |= {field: max(stamps[field], weekday) if stamps[field] and weekday else UNSET for field in weekly}
    if not any(ages.values()):
        ages |= {field: stamps[field] for field in weekly}
        ages[DAY_OF_WEEK_IN_MONTH] = max(stamps[DAY_OF_WEEK_IN_MONTH], weekday)
    return max(ages, key=lambda field: (ages[field], field == DAY_OF_MONTH, stamps[field]))


def _day(fields: list[int], stamps: list[int], weeks: Weeks) -> int:
    def value(field: int, default: int) -> int:
        return fields[field] if stamps[field] else default

    year = value(YEAR, 1970) if value(ERA, 1) else 1 - value(YEAR, 1970)
    month, weekday, deciding = value(MONTH, 0), value(DAY_OF_WEEK, weeks.first_day), _deciding_field(stamps)
    if deciding == DAY_OF_MONTH:
        return day_of(year, month, value(DAY_OF_MONTH, 1))
    if deciding == DAY_OF_YEAR:
        return day_of(year, 0) + fields[DAY_OF_YEAR] - 1
    if deciding == DAY_OF_WEEK_IN_MONTH:
        count = value(DAY_OF_WEEK_IN_MONTH, 1)
        earliest = day_of(year, month) + 7 * (count - 1) if count >= 0 else day_of(year, month + 1) + 7 * count
        return earliest + (weekday - weekday_of(earliest)) % 7
    start = weeks.start(day_of(year, month if deciding == WEEK_OF_MONTH else 0))
    return start + 7 * (fields[deciding] - 1) + (weekday - weeks.first_day) % 7


def time_meant(fields: list[int], stamps: list[int], zone: TimeZone, weeks: Weeks) -> int:
    half_day = stamps[HOUR], stamps[AM_PM]
    by_half = max(half_day) > stamps[HOUR_OF_DAY] and (all(half_day) or not stamps[HOUR_OF_DAY])
    hours = fields[HOUR] + 12 * fields[AM_PM] if by_half else fields[HOUR_OF_DAY]
    wall = _day(fields, stamps, weeks) * DAY_MS + time_of(hours, fields[MINUTE], fields[SECOND]) + fields[MILLISECOND]
    time_ms = zone._to_utc(wall)
    for field, usual in zip((ZONE_OFFSET, DST_OFFSET), zone._offsets(time_ms), strict=True):
        if stamps[field] > COMPUTED:
            time_ms += usual - fields[field]
    return time_ms
