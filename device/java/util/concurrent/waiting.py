"""Time-outs, interrupts and switch points, as all of java.util.concurrent uses them."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from device.java.util.concurrent.time_unit import TimeUnit
from device.os.exceptions import InterruptedException
from device.os.runtime import current
from device.os.thread import Thread, WaitSet

FOREVER = math.inf
_LONGEST_US = 1 << 50  # 35 years; a longer wait sets no timer
_HELD = nullcontext()


def now_us() -> int:
    return current().process.now


def length_us(timeout: float | None, unit: TimeUnit | None = None) -> float:
    """Rounded up, so that a loop which waits for the nanoseconds that are left comes to an end."""
    if timeout is None:
        return FOREVER
    length = -int(-timeout * (unit or TimeUnit.MILLISECONDS).value // 1000)
    return max(length, 0) if length < _LONGEST_US else FOREVER


def deadline_us(timeout: float | None, unit: TimeUnit | None = None) -> float:
    return now_us() + length_us(timeout, unit)


def ms_until(deadline: float) -> float | None:
    """For device.os, whose time-outs are in milliseconds. The extra half survives its rounding down."""
    return None if deadline == FOREVER else (max(deadline - now_us(), 0) + 0.5) / 1000


def wait_for(waiters: WaitSet, done: Callable[[], object], deadline: float = FOREVER) -> bool:
    """Returns False at the deadline. An interrupt raises InterruptedException."""
    return waiters.wait_until(done, ms_until(deadline))


def check_interrupt() -> None:
    if Thread.interrupted():
        raise InterruptedException


def uninterruptibly(wait: Callable[[], Any]) -> Any:
    """Repeats `wait` after each interrupt, and leaves the thread marked as interrupted."""
    interrupted = False
    while True:
        try:
            result = wait()
        except InterruptedException:
            interrupted = True
        else:
            if interrupted:
                Thread.current_thread().interrupt()
            return result


def switch_point(label: str) -> None:
    """Lets the schedule run another thread here."""
    current().switch_point(label)


def own_lock(owner: Any) -> AbstractContextManager[Any]:
    """`owner._lock`, unless this thread is inside it already. Taking it is a switch point."""
    return _HELD if owner._lock.holder is current() else owner._lock
