"""TimeZone. Its rules come from the package tzdata, and never from the host."""

from __future__ import annotations

import re
from copy import copy
from datetime import UTC, datetime, timedelta
from functools import cache
from importlib.resources import files
from typing import Any, Self
from zoneinfo import ZoneInfo

from device.java.lang.text_forms import needed
from device.java.util.days import DAY_MS, HOUR_MS, day_of
from device.java.util.errors import non_null
from device.java.util.locale import Locale, expect_english
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException
from device.os.region import Region, now_ms
from device.os.runtime import process_local
from device.os.unsupported import report_unsupported

_EPOCH, _MS = datetime(1970, 1, 1, tzinfo=UTC), timedelta(milliseconds=1)
_FIRST_MS, _LAST_MS = day_of(1600, 0) * DAY_MS, day_of(9999, 0) * DAY_MS
_CUSTOM = re.compile(r"GMT([+-])(\d\d?)(?::?(\d\d))?", re.ASCII)
_AMERICAN = {"E": "Eastern", "C": "Central", "M": "Mountain", "P": "Pacific", "A": "Atlantic", "AK": "Alaska"}
_UNIVERSAL = {"UTC": "Coordinated Universal Time", "GMT": "Greenwich Mean Time"}


@cache
def _zone_ids() -> tuple[str, ...]:
    return tuple(sorted(files("tzdata").joinpath("zones").read_text("ascii").split()))


@cache
def _rules(zone_id: str) -> ZoneInfo:
    with files("tzdata").joinpath("zoneinfo", *zone_id.split("/")).open("rb") as data:
        return ZoneInfo.from_file(data)


def offset_text(offset_ms: int, separator: str = ":") -> str:
    """Such as "+05:30"."""
    hours, minutes = divmod(abs(offset_ms) // 60_000, 60)
    return f"{'-' if offset_ms < 0 else '+'}{hours:02}{separator}{minutes:02}"


class _Default:
    zone: TimeZone | None = None


class TimeZone:
    """A zone's offsets from UTC, in milliseconds."""

    SHORT, LONG = 0, 1
    _id, _raw_ms = "GMT", 0

    @staticmethod
    def get_time_zone(zone_id: Any) -> TimeZone:
        """As in Java, an id that is not known gives GMT. A ZoneId serves too."""
        if not isinstance(non_null(zone_id), str):
            zone_id = re.sub("^(?=[+-])", "GMT", re.sub("^Z$", "UTC", zone_id.get_id()))
        if zone_id in _UNIVERSAL:
            return SimpleTimeZone(0, zone_id)
        if (custom := _CUSTOM.fullmatch(zone_id)) and int(custom[2]) < 24 and int(custom[3] or 0) < 60:
            offset = int(f"{custom[1]}1") * (int(custom[2]) * 60 + int(custom[3] or 0)) * 60_000
            return SimpleTimeZone(offset, f"GMT{offset_text(offset)}")
        return _RegionalZone(zone_id) if zone_id in _zone_ids() else SimpleTimeZone(0, "GMT")

    @staticmethod
    def get_default() -> TimeZone:
        chosen = process_local(_Default).zone
        return TimeZone.get_time_zone(process_local(Region).zone_id) if chosen is None else chosen.clone()

    @staticmethod
    def set_default(zone: TimeZone | None) -> None:
        process_local(_Default).zone = None if zone is None else zone.clone()

    @staticmethod
    @java("getAvailableIDs")
    def get_available_ids(raw_offset_ms: int | None = None) -> list[str]:
        return [each for each in _zone_ids() if raw_offset_ms is None or _RegionalZone(each)._raw_ms == raw_offset_ms]

    @java("getID")
    def get_id(self) -> str:
        return self._id

    @java("setID")
    def set_id(self, zone_id: str) -> None:
        self._id = non_null(zone_id)

    def to_zone_id(self) -> Any:
        return needed("java.time.ZoneId").of(self._id)

    def get_raw_offset(self) -> int:
        return self._raw_ms

    def set_raw_offset(self, offset_ms: int) -> None:
        self._raw_ms = offset_ms

    def _offsets(self, time_ms: int) -> tuple[int, int]:
        """The standard offset then, and what daylight saving added."""
        return self.get_raw_offset(), 0

    def _abbreviation(self, daylight: bool) -> str:
        return self._id

    def _to_utc(self, wall_ms: int) -> int:
        """A time that is skipped or repeated is read as Java reads it: in standard time."""
        before, after = (sum(self._offsets(wall_ms + shift)) for shift in (-DAY_MS, DAY_MS))
        return wall_ms - (after if sum(self._offsets(wall_ms - after)) == after else before)

    @java("getOffset(long)")
    def get_offset(self, time_ms: int) -> int:
        return sum(self._offsets(time_ms))

    @java("getOffset(int,int,int,int,int,int)")
    def _get_offset_on(self, era: int, year: int, month: int, day: int, weekday: int, time_ms: int) -> int:
        return self.get_offset(day_of(year if era else 1 - year, month, day) * DAY_MS + time_ms - self._raw_ms)

    @java("getDSTSavings")
    def get_dst_savings(self) -> int:
        return max(self._offsets(now_ms() + month * 30 * DAY_MS)[1] for month in range(12))

    def use_daylight_time(self) -> bool:
        return self.get_dst_savings() != 0

    observes_daylight_time = use_daylight_time

    def in_daylight_time(self, date: Any) -> bool:
        return self._offsets(date.get_time())[1] != 0

    def _rule_key(self) -> object:
        return self._raw_ms

    def has_same_rules(self, other: TimeZone | None) -> bool:
        return other is not None and self._rule_key() == other._rule_key()

    def get_display_name(self, *daylight_style_and_locale: Any) -> str:
        """With or without `daylight, style`, and then with or without a locale."""
        args = daylight_style_and_locale
        daylight, style = args[:2] if len(args) > 1 else (False, TimeZone.LONG)
        locale: Locale | None = args[-1] if len(args) % 2 else None
        if style not in (TimeZone.SHORT, TimeZone.LONG):
            raise IllegalArgumentException(f"Illegal style: {style}")
        short, long = self._abbreviation(daylight), None
        if self._id.startswith(("America/", "US/", "Canada/")) and short[:-2] in _AMERICAN:
            long = f"{_AMERICAN[short[:-2]]} {'Daylight' if short[-2] == 'D' else 'Standard'} Time"
        elif not daylight:
            long = _UNIVERSAL.get(short)
        if style == TimeZone.LONG and isinstance(self, _RegionalZone) and long is None:
            report_unsupported(f"The long name of the time zone {self._id}", "its offset is given")
        if long is None:
            return f"GMT{offset_text(self._raw_ms + (self.get_dst_savings() if daylight else 0))}"
        if style == TimeZone.LONG:
            expect_english(locale, "a time zone")
        return long if style == TimeZone.LONG else short

    def clone(self) -> Self:
        return copy(self)

    def equals(self, other: Any) -> bool:
        return isinstance(other, TimeZone) and self._id == other._id and self.has_same_rules(other)

    def hash_code(self) -> int:
        return self._raw_ms


class SimpleTimeZone(TimeZone):
    """A fixed offset. The constructors that take rules for daylight saving are not modelled."""

    def __init__(self, offset_ms: int, zone_id: str) -> None:
        self._raw_ms, self._id = offset_ms, non_null(zone_id)


@java_class("libcore.util.ZoneInfo")
class _RegionalZone(TimeZone):
    def __init__(self, zone_id: str) -> None:
        self._id, self._rules = zone_id, _rules(zone_id)
        self._raw_ms = self._usual_ms = min(map(self._offset_at, self._seasons(now_ms())))

    @staticmethod
    def _seasons(time_ms: int) -> tuple[int, ...]:
        return tuple(time_ms + days * DAY_MS for days in (0, 91, 182, 273))

    def _local(self, time_ms: int) -> datetime:
        return (_EPOCH + min(max(time_ms, _FIRST_MS), _LAST_MS) * _MS).astimezone(self._rules)

    def _offset_at(self, time_ms: int) -> int:
        return (self._local(time_ms).utcoffset() or timedelta()) // _MS

    def _offsets(self, time_ms: int) -> tuple[int, int]:
        saving = min(max((self._local(time_ms).dst() or timedelta()) // _MS, 0), 2 * HOUR_MS)
        return self._offset_at(time_ms) - saving + self._raw_ms - self._usual_ms, saving

    def _abbreviation(self, daylight: bool) -> str:
        choose = max if daylight else min
        return self._local(choose(self._seasons(now_ms()), key=self._offset_at)).tzname() or ""

    def _rule_key(self) -> object:
        return self._raw_ms, self._rules
