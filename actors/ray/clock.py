"""A hybrid logical clock: it runs at the host's rate, and jumps to stay ahead of whatever it has heard.

No wall clock is read, so it does not matter how far apart the nodes' clocks are.
"""

from __future__ import annotations

from time import monotonic_ns

_NOT_STARTED = -(1 << 62)


class Clock:
    """Stands still at 0 until it first hears a time."""

    def __init__(self) -> None:
        self._offset_us = _NOT_STARTED
        self._last_us = 0

    def read(self) -> int:
        return max(monotonic_ns() // 1000 + self._offset_us, self._last_us)

    def tick(self) -> int:
        """A reading later than every one before."""
        self._last_us = max(monotonic_ns() // 1000 + self._offset_us, self._last_us + 1)
        return self._last_us

    def hear(self, time_us: int) -> None:
        # The clock runs on from the time it heard. If it stood still until the host's caught up, timers would be late.
        if time_us > self.read():
            self._offset_us = time_us - monotonic_ns() // 1000
        self._last_us = max(self._last_us, time_us)
