"""CountDownLatch, Semaphore, CyclicBarrier and Exchanger."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java.objects import identity_text
from device.java.util.concurrent.errors import BrokenBarrierException, TimeoutException
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import (
    FOREVER,
    check_interrupt,
    deadline_us,
    ms_until,
    switch_point,
    uninterruptibly,
    wait_for,
)
from device.os import locks
from device.os.exceptions import IllegalArgumentException, InterruptedException
from device.os.thread import WaitSet


class CountDownLatch(locks.CountDownLatch):
    """Lets threads wait until count_down() has been called `count` times."""

    def __init__(self, count: int) -> None:
        if count < 0:
            raise IllegalArgumentException("count < 0")
        super().__init__(count)

    def count_down(self) -> None:
        super().count_down()
        switch_point("CountDownLatch.countDown")

    def get_count(self) -> int:
        switch_point("CountDownLatch.getCount")
        return self._count

    def await_(self, timeout_ms: float | None = None, unit: TimeUnit | None = None) -> bool:
        """With a `unit`, the time-out is in that."""
        switch_point("CountDownLatch.await")
        check_interrupt()
        return self.wait(ms_until(deadline_us(timeout_ms, unit)))

    def to_string(self) -> str:
        return f"{identity_text(self)}[Count = {self._count}]"


def _counted(permits: int) -> int:
    if permits < 0:
        raise IllegalArgumentException
    return permits


class Semaphore:
    """Permits. A fair one hands them out in order of arrival."""

    def __init__(self, permits: int, fair: bool = False) -> None:
        self._permits, self._fair = permits, fair
        self._line: list[object] = []
        self._waiters = WaitSet()

    def _take(self, permits: int, deadline: float) -> bool:
        _counted(permits)
        switch_point("Semaphore.acquire")
        check_interrupt()
        if self._permits < permits or (self._fair and self._line):
            # One who has had to wait is served in turn, even if the semaphore is not fair.
            self._line.append(ticket := object())
            try:
                if not wait_for(self._waiters, lambda: self._line[0] is ticket and self._permits >= permits, deadline):
                    return False
            finally:
                self._line.remove(ticket)
                self._waiters.wake_all("Semaphore.release")
        self._permits -= permits
        return True

    def acquire(self, permits: int = 1) -> None:
        self._take(permits, FOREVER)

    def acquire_uninterruptibly(self, permits: int = 1) -> None:
        uninterruptibly(lambda: self._take(permits, FOREVER))

    def try_acquire(self, *permits_and_timeout: Any) -> bool:
        """With or without a number of permits, and then with or without `timeout, unit`."""
        args = permits_and_timeout
        permits = _counted(args[0] if len(args) % 2 else 1)
        if len(args) > 1:
            return self._take(permits, deadline_us(*args[-2:]))
        switch_point("Semaphore.tryAcquire")
        if enough := self._permits >= permits:
            self._permits -= permits
        return enough

    def release(self, permits: int = 1) -> None:
        self._permits += _counted(permits)
        self._waiters.wake_all("Semaphore.release")
        switch_point("Semaphore.release")

    def available_permits(self) -> int:
        switch_point("Semaphore.availablePermits")
        return self._permits

    def drain_permits(self) -> int:
        switch_point("Semaphore.drainPermits")
        permits, self._permits = self._permits, 0
        return permits

    def reduce_permits(self, permits: int) -> None:
        self._permits -= _counted(permits)

    def is_fair(self) -> bool:
        return self._fair

    def has_queued_threads(self) -> bool:
        return bool(self._line)

    def get_queue_length(self) -> int:
        return len(self._line)

    def to_string(self) -> str:
        return f"{identity_text(self)}[Permits = {self._permits}]"


class _Round:
    arrived = 0
    is_over = is_broken = False


class CyclicBarrier:
    """Holds threads until `parties` of them have come. The last runs `action`, and then all go on."""

    def __init__(self, parties: int, action: Callable[[], object] | None = None) -> None:
        if parties <= 0:
            raise IllegalArgumentException
        self._parties, self._action = parties, action
        self._round, self._waiters, self._lock = _Round(), WaitSet(), locks.Lock()

    def _end(self, ending: _Round, broken: bool) -> None:
        if not ending.is_over:
            ending.is_over, ending.is_broken, ending.arrived = True, broken, 0
            self._waiters.wake_all("CyclicBarrier.await")

    def _arrive(self, joined: _Round) -> int:
        check_interrupt()
        joined.arrived += 1
        if missing := self._parties - joined.arrived:
            return missing
        if self._action is not None:
            self._action()
        self._end(joined, broken=False)
        self._round = _Round()
        return 0

    def await_(self, timeout: float | None = None, unit: TimeUnit | None = None) -> int:
        """Returns how many parties were still to come."""
        deadline = deadline_us(timeout, unit)
        with self._lock:
            if (joined := self._round).is_broken:
                raise BrokenBarrierException
            try:
                missing = self._arrive(joined)
            except Exception:
                self._end(joined, broken=True)
                raise
        try:
            if not wait_for(self._waiters, lambda: joined.is_over, deadline):
                raise TimeoutException
        except (InterruptedException, TimeoutException):
            self._end(joined, broken=True)
            raise
        if joined.is_broken:
            raise BrokenBarrierException
        return missing

    def reset(self) -> None:
        with self._lock:
            self._end(self._round, broken=True)
            self._round = _Round()

    def is_broken(self) -> bool:
        return self._round.is_broken

    def get_parties(self) -> int:
        return self._parties

    def get_number_waiting(self) -> int:
        return self._round.arrived


class Party:
    """A thread at a meeting place, with what it has brought, and then with what it was given."""

    def __init__(self, item: Any) -> None:
        self.item, self.has_met, self._waiters = item, False, WaitSet()

    def swap(self, item: Any) -> Any:
        brought, self.item, self.has_met = self.item, item, True
        self._waiters.wake_all("exchange")
        return brought

    def wait_in(self, line: list[Party], deadline: float) -> bool:
        """Whoever meets it takes it out of the line."""
        line.append(self)
        try:
            return wait_for(self._waiters, lambda: self.has_met, deadline)
        finally:
            if not self.has_met:
                line.remove(self)


class Exchanger:
    """A place where two threads swap objects."""

    def __init__(self) -> None:
        self._line: list[Party] = []

    def exchange(self, item: Any, timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        switch_point("Exchanger.exchange")
        check_interrupt()
        if self._line:
            return self._line.pop().swap(item)
        if not (party := Party(item)).wait_in(self._line, deadline_us(timeout, unit)):
            raise TimeoutException
        return party.item
