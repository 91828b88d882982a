"""The device's clock."""

from __future__ import annotations

import sys

from device.os.exceptions import IllegalArgumentException
from device.os.runtime import current
from device.os.stack import app_place

_READS_PER_MS = 200


def _now_us() -> int:
    thread = current()
    thread.clock_reads += 1
    if thread.clock_reads > _READS_PER_MS:
        # The clock stands still within a step, so a loop that spins on it would never end.
        SystemClock.sleep(1)
    return thread.process.now


class SystemClock:
    """Reads and sleeps on the device's clock, which is virtual on `sim`."""

    @staticmethod
    def uptime_millis() -> int:
        return _now_us() // 1000

    @staticmethod
    def elapsed_realtime() -> int:
        return _now_us() // 1000

    current_thread_time_millis = uptime_millis

    @staticmethod
    def elapsed_realtime_nanos() -> int:
        return _now_us() * 1000

    @staticmethod
    def sleep(ms: float) -> None:
        if ms < 0:
            raise IllegalArgumentException(f"millis < 0: {ms}")
        thread = current()
        deadline = thread.process.now + max(1, int(ms * 1000))
        while thread.process.now < deadline:
            thread.park(deadline)

    @staticmethod
    def sleep_between(low_ms: float, high_ms: float) -> None:
        """Work of varying length. The schedule chooses how long it takes."""
        if not 0 <= low_ms <= high_ms:
            raise IllegalArgumentException(f"sleep_between({low_ms}, {high_ms}) needs 0 <= low <= high")
        place = app_place(sys._getframe(1)) or "sleep_between"
        current().sleep_between(int(low_ms * 1000), int(high_ms * 1000), place)
