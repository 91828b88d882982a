"""AbstractQueuedSynchronizer, on which libraries build their own locks and latches."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import (
    FOREVER,
    check_interrupt,
    deadline_us,
    switch_point,
    uninterruptibly,
    wait_for,
)
from device.java.util.errors import refuse
from device.os.thread import Thread, WaitSet


class AbstractOwnableSynchronizer:
    """It remembers which thread owns it."""

    _owner: Thread | None = None

    def set_exclusive_owner_thread(self, thread: Thread | None) -> None:
        self._owner = thread

    def get_exclusive_owner_thread(self) -> Thread | None:
        return self._owner


class AbstractQueuedSynchronizer(AbstractOwnableSynchronizer):
    """Define try_acquire and try_release, or their shared forms, on its state. Threads that fail wait in line."""

    try_acquire = try_release = try_acquire_shared = try_release_shared = is_held_exclusively = refuse

    def __init__(self) -> None:
        self._state = self._changes = 0
        self._line: list[Thread] = []
        self._waiters = WaitSet()

    def get_state(self) -> int:
        switch_point("Synchronizer.getState")
        return self._state

    def set_state(self, state: int) -> None:
        self._state = state

    def compare_and_set_state(self, expected: int, state: int) -> bool:
        if matches := self.get_state() == expected:
            self._state = state
        return matches

    def _wake(self) -> None:
        self._changes += 1
        self._waiters.wake_all("Synchronizer.release")

    def _take(self, attempt: Callable[[], Any], deadline: float | None) -> bool:
        """With no deadline, an interrupt does not end the wait."""
        if deadline is not None:
            check_interrupt()
        if attempt():
            return True
        self._line.append(thread := Thread.current_thread())
        try:
            while True:
                seen = self._changes
                if self._line[0] is thread and attempt():
                    return True
                if not self._wait_for_change(seen, deadline):
                    return False
        finally:
            self._line.remove(thread)
            self._wake()

    def _wait_for_change(self, seen: int, deadline: float | None) -> bool:
        def wait() -> bool:
            return wait_for(self._waiters, lambda: self._changes != seen, FOREVER if deadline is None else deadline)

        return bool(uninterruptibly(wait)) if deadline is None else wait()

    def acquire(self, argument: int) -> None:
        self._take(lambda: self.try_acquire(argument), None)

    def acquire_interruptibly(self, argument: int) -> None:
        self._take(lambda: self.try_acquire(argument), FOREVER)

    def try_acquire_nanos(self, argument: int, nanos: int) -> bool:
        return self._take(lambda: self.try_acquire(argument), deadline_us(nanos, TimeUnit.NANOSECONDS))

    def acquire_shared(self, argument: int) -> None:
        self._take(lambda: self.try_acquire_shared(argument) >= 0, None)

    def acquire_shared_interruptibly(self, argument: int) -> None:
        self._take(lambda: self.try_acquire_shared(argument) >= 0, FOREVER)

    def try_acquire_shared_nanos(self, argument: int, nanos: int) -> bool:
        return self._take(lambda: self.try_acquire_shared(argument) >= 0, deadline_us(nanos, TimeUnit.NANOSECONDS))

    def _released(self, is_free: bool) -> bool:
        if is_free:
            self._wake()
        return is_free

    def release(self, argument: int) -> bool:
        return self._released(self.try_release(argument))

    def release_shared(self, argument: int) -> bool:
        return self._released(self.try_release_shared(argument))

    def has_queued_threads(self) -> bool:
        return bool(self._line)

    def get_queue_length(self) -> int:
        return len(self._line)

    def has_queued_predecessors(self) -> bool:
        return bool(self._line) and self._line[0] is not Thread.current_thread()
