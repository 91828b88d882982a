"""The device's date, time zone and language. None of them comes from the host."""

from device.os.system_clock import SystemClock

BOOT_TIME_MS = 1_633_348_800_000  # every device boots on Monday 4 October 2021, at noon in UTC


def now_ms() -> int:
    """System.currentTimeMillis."""
    return BOOT_TIME_MS + SystemClock.uptime_millis()


class Region:
    """What a process has been told of the device's settings. Reach it with process_local."""

    language_tag = "en-US"
    zone_id = "UTC"
