"""TimeUnit."""

from __future__ import annotations

import enum
from typing import Any

from device.java.lang.monitors import Monitors
from device.java.numbers import LONG_MAX, LONG_MIN
from device.os.runtime import process_local
from device.os.thread import Thread


class TimeUnit(enum.Enum):
    """Each constant's value is its length in nanoseconds."""

    NANOSECONDS = 1
    MICROSECONDS = 10**3
    MILLISECONDS = 10**6
    SECONDS = 10**9
    MINUTES = 60 * 10**9
    HOURS = 3600 * 10**9
    DAYS = 86400 * 10**9

    def convert(self, duration: int, unit: TimeUnit) -> int:
        """`duration` of `unit` in this unit, cut towards zero and to the range of a long."""
        size = int(abs(duration) * unit.value // self.value)
        return min(size, LONG_MAX) if duration >= 0 else max(-size, LONG_MIN)

    def to_nanos(self, duration: int) -> int:
        return TimeUnit.NANOSECONDS.convert(duration, self)

    def to_micros(self, duration: int) -> int:
        return TimeUnit.MICROSECONDS.convert(duration, self)

    def to_millis(self, duration: int) -> int:
        return TimeUnit.MILLISECONDS.convert(duration, self)

    def to_seconds(self, duration: int) -> int:
        return TimeUnit.SECONDS.convert(duration, self)

    def to_minutes(self, duration: int) -> int:
        return TimeUnit.MINUTES.convert(duration, self)

    def to_hours(self, duration: int) -> int:
        return TimeUnit.HOURS.convert(duration, self)

    def to_days(self, duration: int) -> int:
        return TimeUnit.DAYS.convert(duration, self)

    def sleep(self, duration: int) -> None:
        if duration > 0:
            Thread.sleep(self.to_nanos(duration) / 1e6)

    def timed_wait(self, subject: object, duration: int) -> None:
        if duration > 0:
            process_local(Monitors).wait(subject, self.to_nanos(duration) / 1e6)

    def timed_join(self, thread: Any, duration: int) -> None:
        if duration > 0:
            thread.join(max(self.to_millis(duration), 1))
