"""Instants, zones, and times in a zone."""

from __future__ import annotations

import re
from typing import Any, ClassVar, Self

from device.java import objects
from device.java.time.amounts import DAY, MILLI, SECOND, ChronoUnit, DateTimeException, steps
from device.java.time.local import HasBoth, LocalDate, LocalDateTime
from device.java.time.points import Ticking, time_text
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.java.util.time_zone import SimpleTimeZone, TimeZone, offset_text
from device.os.binding import java
from device.os.region import now_ms

_OFFSET = re.compile(r"(UTC|GMT|UT|)([+-])(\d\d?)(?::?(\d\d))?")


class ZoneRulesException(DateTimeException, java="java.time.zone."):
    """There is no zone of that name."""


class ZoneId(Value):
    """A region, or a fixed offset."""

    @java()
    def __init__(self, name: str, rules: TimeZone) -> None:
        self._name, self._rules = name, rules

    @staticmethod
    def of(name: str) -> Any:
        if non_null(name) == "Z":
            return ZoneOffset.UTC
        if parts := _OFFSET.fullmatch(name):
            offset = ZoneOffset.of_hours_minutes(*(int(f"{parts[2]}{part or 0}") for part in parts.group(3, 4)))
            return ZoneId(parts[1] + offset._name.strip("Z"), offset._rules) if parts[1] else offset
        if (rules := TimeZone.get_time_zone(name)).get_id() != name:
            raise ZoneRulesException(f"Unknown time-zone ID: {name}")
        return ZoneId(name, rules)

    @staticmethod
    def system_default() -> Any:
        return ZoneId.of(TimeZone.get_default().get_id())

    @staticmethod
    def get_available_zone_ids() -> list[str]:
        return list(TimeZone.get_available_ids())

    def get_id(self) -> str:
        return self._name

    to_string = get_id

    def _offset_at(self, nanos: int) -> int:
        return self._rules.get_offset(nanos // MILLI) * MILLI

    def equals(self, other: Any) -> bool:
        return isinstance(other, ZoneId) and other._name == self._name

    def hash_code(self) -> int:
        return objects.hash_code(self._name)


class ZoneOffset(ZoneId):
    """A fixed offset from UTC."""

    UTC: ClassVar[ZoneOffset]

    @staticmethod
    def of_total_seconds(seconds: int) -> ZoneOffset:
        if abs(seconds) > 18 * 3600:
            raise DateTimeException("Zone offset not in valid range: -18:00 to +18:00")
        name = offset_text(seconds * 1000) + f":{abs(seconds) % 60:02}" * bool(seconds % 60)
        return ZoneOffset(name if seconds else "Z", SimpleTimeZone(seconds * 1000, f"GMT{name}"))

    @staticmethod
    def of_hours_minutes(hours: int, minutes: int = 0) -> ZoneOffset:
        return ZoneOffset.of_total_seconds(hours * 3600 + minutes * 60)

    of_hours = of_hours_minutes

    def get_total_seconds(self) -> int:
        return self._rules.get_raw_offset() // 1000


ZoneOffset.UTC = ZoneOffset.of_total_seconds(0)


class Instant(Ticking):
    """A moment."""

    _coarsest, _iso = ChronoUnit.DAYS, "ISO_INSTANT"
    EPOCH: ClassVar[Instant]
    plus_millis, minus_millis = steps(ChronoUnit.MILLIS)

    @classmethod
    def _of_wall(cls, nanos: int, zone: Any) -> Self:
        return cls(ZonedDateTime._of_wall(nanos, zone)._line())

    @classmethod
    @java("now()")
    def now(cls, zone: Any = None) -> Self:
        return cls(now_ms() * MILLI)

    @staticmethod
    def of_epoch_milli(time_ms: int) -> Instant:
        return Instant(time_ms * MILLI)

    @staticmethod
    def of_epoch_second(second: int, nano: int = 0) -> Instant:
        return Instant(second * SECOND + nano)

    def to_epoch_milli(self) -> int:
        return self._nanos // MILLI

    def get_epoch_second(self) -> int:
        return self._nanos // SECOND

    def _alike(self, other: Any) -> Any:
        return Instant(other._line())

    def at_zone(self, zone: ZoneId) -> ZonedDateTime:
        return ZonedDateTime._at(self._nanos, zone)

    def at_offset(self, offset: ZoneOffset) -> OffsetDateTime:
        return OffsetDateTime._at(self._nanos, offset)

    def to_string(self) -> str:
        return f"{LocalDate(self._nanos).to_string()}T{time_text(self._nanos, always_seconds=True)}Z"


Instant.EPOCH = Instant(0)


class _InZone(HasBoth):
    _zone: ZoneId
    _offset: int

    @classmethod
    def _at(cls, instant: int, zone: ZoneId) -> Self:
        offset = non_null(zone)._offset_at(instant)
        made = cls(instant + offset)
        made._zone, made._offset = zone, offset
        if cls is OffsetDateTime:
            made._zone = made.get_offset()
        return made

    @classmethod
    def _of_wall(cls, nanos: int, zone: Any, preferred: int | None = None) -> Self:
        """A time that is repeated is the earlier one, and one that is skipped moves on by the length of the gap."""
        before, after = (non_null(zone)._offset_at(nanos + shift) for shift in (-DAY, DAY))
        offsets = (each for each in (preferred, before, after) if each is not None)
        return cls._at(nanos - next((each for each in offsets if zone._offset_at(nanos - each) == each), before), zone)

    @classmethod
    def now(cls, zone: Any = None) -> Self:
        return cls._at(now_ms() * MILLI, zone or ZoneId.system_default())

    @classmethod
    def of(cls, *parts: Any) -> Self:
        """A LocalDateTime, or what makes one; and then the zone."""
        local = parts[0] if len(parts) == 2 else LocalDateTime.of(*parts[:-1])
        return cls._of_wall(local._nanos, parts[-1])

    @classmethod
    @java("ofInstant(Instant,ZoneId)")
    def of_instant(cls, instant: Instant, zone: ZoneId) -> Self:
        return cls._at(instant._nanos, zone)

    def _with(self, nanos: int) -> Self:
        return self._of_wall(nanos, self._zone, self._offset)

    def _after(self, nanos: int) -> Self:
        return self._at(self._line() + nanos, self._zone)

    def _line(self) -> int:
        return self._nanos - self._offset

    def _key(self) -> Any:
        return self._line(), self._nanos, self._zone._name

    def _alike(self, other: Any) -> Any:
        return self._at(other._line(), self._zone)

    def _same_instant(self, zone: ZoneId) -> Self:
        return self._at(self._line(), zone)

    def _same_local(self, zone: ZoneId) -> Self:
        return self._of_wall(self._nanos, zone, self._offset)

    def get_offset(self) -> ZoneOffset:
        return ZoneOffset.of_total_seconds(self._offset // SECOND)

    def to_instant(self) -> Instant:
        return Instant(self._line())

    def to_epoch_second(self) -> int:
        return self._line() // SECOND

    def to_local_date_time(self) -> LocalDateTime:
        return LocalDateTime(self._nanos)

    def to_string(self) -> str:
        region = "" if isinstance(self._zone, ZoneOffset) else f"[{self._zone._name}]"
        return super().to_string() + self.get_offset()._name + region


class ZonedDateTime(_InZone):
    """A moment, as it reads in a zone."""

    _iso = "ISO_ZONED_DATE_TIME"
    with_zone_same_instant, with_zone_same_local = _InZone._same_instant, _InZone._same_local

    def get_zone(self) -> ZoneId:
        return self._zone

    def to_offset_date_time(self) -> OffsetDateTime:
        return OffsetDateTime._at(self._line(), self._zone)


class OffsetDateTime(_InZone):
    """A moment, as it reads at a fixed offset."""

    _iso = "ISO_OFFSET_DATE_TIME"
    with_offset_same_instant, with_offset_same_local = _InZone._same_instant, _InZone._same_local

    def at_zone_same_instant(self, zone: ZoneId) -> ZonedDateTime:
        return ZonedDateTime._at(self._line(), zone)

    def to_zoned_date_time(self) -> ZonedDateTime:
        return self.at_zone_same_instant(self._zone)
