"""android.text.format, in English."""

from __future__ import annotations

from typing import Any

from device.java import text as java_text
from device.java import util
from device.os.binding import java
from device.os.region import now_ms

__all__ = ["DateFormat", "DateUtils", "Formatter"]

_SPANS = (("second", 1000), ("minute", 60_000), ("hour", 3_600_000), ("day", 86_400_000))
_WEEK_MS = 7 * 86_400_000


def _formatted(pattern: str, time: Any) -> str:
    """`time` is milliseconds, a Date or a Calendar."""
    formatter = java_text.SimpleDateFormat(pattern)
    if hasattr(time, "get_time_zone"):
        formatter.set_time_zone(time.get_time_zone())
        time = time.get_time()
    return str(formatter.format(util.Date(time) if isinstance(time, int) else time))


class DateFormat:
    """Dates by a pattern, or in the locale's usual forms."""

    @staticmethod
    def format(pattern: str, time: Any) -> str:
        """Unlike SimpleDateFormat, it takes k for the hour from 0, and leaves other letters as they are."""
        parts = pattern.split("'")
        for index in range(0, len(parts), 2):
            letters = parts[index].replace("k", "H").replace("A", "a").replace("c", "E")
            quoted = (
                f"'{each}'" if each.isascii() and each.isalpha() and each not in "adEHhKLMmsyz" else each
                for each in letters
            )
            parts[index] = "".join(quoted).replace("''", "")
        return _formatted("'".join(parts), time)

    @staticmethod
    @java("is24HourFormat")
    def is_24_hour_format(context: Any) -> bool:
        return "H" in DateFormat.get_time_format(context).to_pattern()

    @staticmethod
    def get_time_format(context: Any) -> Any:
        return java_text.DateFormat.get_time_instance(3)

    @staticmethod
    def get_date_format(context: Any) -> Any:
        return java_text.DateFormat.get_date_instance(3)

    @staticmethod
    def get_medium_date_format(context: Any) -> Any:
        return java_text.DateFormat.get_date_instance(2)

    @staticmethod
    def get_long_date_format(context: Any) -> Any:
        return java_text.DateFormat.get_date_instance(1)


class DateUtils:
    """Lengths of time, and times beside now."""

    @staticmethod
    def format_elapsed_time(*recycled_and_seconds: Any) -> str:
        """MM:SS, or H:MM:SS."""
        minutes, seconds = divmod(recycled_and_seconds[-1], 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}" if minutes >= 60 else f"{minutes:02}:{seconds:02}"

    @staticmethod
    def is_today(time: int) -> bool:
        return _formatted("yyyyMMdd", time) == _formatted("yyyyMMdd", now_ms())

    @staticmethod
    def get_relative_time_span_string(time: int, now: int | None = None, resolution: int = 60_000) -> str:
        now = now_ms() if now is None else now
        span = max(abs(now - time), resolution)
        if span >= _WEEK_MS:
            return _formatted("MMM d, yyyy", time)
        unit, length = next((each for each in reversed(_SPANS) if span >= each[1]), _SPANS[0])
        count = abs(now - time) // length
        if unit == "day":
            zone = util.TimeZone.get_default()
            days = (time + zone.get_offset(time)) // length - (now + zone.get_offset(now)) // length
            if abs(days) < 2:
                return ("Yesterday", "Today", "Tomorrow")[days + 1]
            count = abs(days)
        amount = f"{count} {unit}{'s' * (count != 1)}"
        return f"{amount} ago" if now >= time else f"In {amount}"


def _file_size(size: int, is_short: bool) -> str:
    value, unit = float(abs(size)), 0
    while value > 900 and unit < 5:
        value, unit = value / 1000, unit + 1
    places = 0 if not unit or value >= 100 else 2 if value < 1 or not is_short else int(value < 10)
    return f"{'-' * (size < 0)}{value:.{places}f} {('B', 'kB', 'MB', 'GB', 'TB', 'PB')[unit]}"


class Formatter:
    """Sizes in powers of 1,000."""

    @staticmethod
    def format_file_size(context: Any, size: int) -> str:
        return _file_size(size, False)

    @staticmethod
    def format_short_file_size(context: Any, size: int) -> str:
        return _file_size(size, True)
