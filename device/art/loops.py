"""What a loop does now and then, since threads switch only when they block. Each counts the ticks of one call."""

from __future__ import annotations

from device.os.runtime import current

TURNS = (None,) * 256  # of a loop, between two ticks
_TICKS_PER_SWITCH = 16
_PATIENT_TICKS = 64
_LONGEST_PAUSE_US = 1000


def working(ticks: int) -> int:
    """For a loop that computes. It costs no time on the device, but other threads get their turn."""
    if ticks % _TICKS_PER_SWITCH == 0:
        current().switch_point("a loop")
    return ticks + 1


def waiting(ticks: int) -> int:
    """For a loop that only reads and calls, and so may be spinning. Ever more time passes, so that it ends or hangs."""
    if ticks < _PATIENT_TICKS:
        return working(ticks)
    thread = current()
    thread.park(thread.process.now + min(ticks // 4, _LONGEST_PAUSE_US))
    return ticks + 1
