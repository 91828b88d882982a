"""ReentrantLock, its conditions, and ReentrantReadWriteLock. Each is device.os's Lock, so `with lock:` works."""

from __future__ import annotations

from typing import Any

from device.java.objects import identity_text
from device.java.util.concurrent.synchronizers import Party
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import FOREVER, check_interrupt, deadline_us, ms_until, now_us, uninterruptibly
from device.java.util.errors import refuse
from device.os.binding import java_class
from device.os.exceptions import IllegalMonitorStateException, InterruptedException
from device.os.locks import Lock
from device.os.region import now_ms
from device.os.runtime import ThreadPort, current
from device.os.thread import Thread


class _JavaLock(Lock):
    _fair = False

    def lock_interruptibly(self) -> None:
        self._acquire(None, interruptibly=True)

    def try_lock(self, timeout_ms: float = 0, unit: TimeUnit | None = None) -> bool:
        """With a `unit`, the time-out is in that. With no time-out it jumps the queue of a fair lock, as in Java."""
        if timeout_ms or unit is not None:
            return self._acquire(ms_until(deadline_us(timeout_ms, unit)), interruptibly=True)
        (thread := current()).switch_point("Lock.tryLock")
        if free := self._is_free_for(thread):
            self._enter(thread)
        return free

    def _is_free_for(self, thread: ThreadPort) -> bool:
        return self.holder is None or self.holder is thread

    def _admits(self, thread: ThreadPort) -> bool:
        must_queue = self._fair and self._waiters and self._waiters[0] is not thread and not self._is_held_by(thread)
        return not must_queue and self._is_free_for(thread)

    def _is_held_by(self, thread: ThreadPort) -> bool:
        return self.holder is thread

    def _wait(self, thread: ThreadPort, timeout_ms: float | None, interruptibly: bool) -> bool:
        try:
            return super()._wait(thread, timeout_ms, interruptibly)
        finally:
            if self._fair:
                self._wake_waiters()  # the next is now first


class _Exclusive(_JavaLock):
    def new_condition(self) -> Condition:
        return Condition(self)

    def get_hold_count(self) -> int:
        return self._holds if self.holder is current() else 0

    def to_string(self) -> str:
        state = "Unlocked" if self.holder is None else f"Locked by thread {self.holder.name}"
        return f"{identity_text(self)}[{state}]"


class _Queries:
    """What both kinds of lock can say of themselves."""

    _fair: bool
    _waiters: list[ThreadPort]

    def is_fair(self) -> bool:
        return self._fair

    def has_queued_threads(self) -> bool:
        return bool(self._waiters)

    def has_queued_thread(self, thread: Thread) -> bool:
        return thread._port in self._waiters

    def get_queue_length(self) -> int:
        return len(self._waiters)

    def has_waiters(self, condition: Condition) -> bool:
        return self.get_wait_queue_length(condition) > 0

    def get_wait_queue_length(self, condition: Condition) -> int:
        condition._check_held()
        return len(condition._line)


class ReentrantLock(_Exclusive, _Queries):
    """A fair one goes to the thread that has waited longest. Otherwise the schedule chooses."""

    def __init__(self, fair: bool = False) -> None:
        super().__init__()
        self._fair = fair

    def get_owner(self) -> Thread | None:
        return None if self.holder is None else Thread.of(self.holder)


@java_class("java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject")
class Condition:
    """Threads that have let go of a lock until they are signalled. None wakes without cause."""

    def __init__(self, lock: Lock) -> None:
        self._lock = lock
        self._line: list[Party] = []

    def _check_held(self) -> None:
        if self._lock.holder is not current():
            raise IllegalMonitorStateException

    def _wait(self, deadline: float, interruptibly: bool = True) -> bool:
        if interruptibly:
            check_interrupt()
        self._check_held()
        lock, party = self._lock, Party(None)
        holds, lock._holds = lock._holds, 1
        lock.unlock()
        try:
            if interruptibly:
                party.wait_in(self._line, deadline)
            else:
                uninterruptibly(lambda: party.wait_in(self._line, deadline))
        except InterruptedException:
            self._take_back(holds)
            raise
        self._take_back(holds)
        return party.has_met

    def _take_back(self, holds: int) -> None:
        self._lock.lock()
        self._lock._holds = holds

    def await_(self, timeout: float | None = None, unit: TimeUnit | None = None) -> bool:
        """Returns False if the time ran out first."""
        return self._wait(deadline_us(timeout, unit))

    def await_uninterruptibly(self) -> None:
        self._wait(FOREVER, interruptibly=False)

    def await_nanos(self, nanos: int) -> int:
        start = now_us()
        self.await_(nanos, TimeUnit.NANOSECONDS)
        return nanos - (now_us() - start) * 1000

    def await_until(self, date: Any) -> bool:
        return self.await_(date.get_time() - now_ms())

    def signal(self) -> None:
        self._check_held()
        if self._line:
            self._line.pop(0).swap(None)

    def signal_all(self) -> None:
        self._check_held()
        while self._line:
            self.signal()


class WriteLock(_Exclusive):
    """The half of a read-write lock that one thread holds, when no other reads."""

    def __init__(self, fair: bool) -> None:
        super().__init__()
        self._fair = fair
        self._readers: list[ThreadPort] = []  # once for each hold
        self._writers_waiting: list[ThreadPort] = []

    def _is_free_for(self, thread: ThreadPort) -> bool:
        return self.holder is thread or (self.holder is None and not self._readers)

    def _blocker(self) -> ThreadPort | None:
        return self.holder or next(iter(self._readers), None)

    def _wait(self, thread: ThreadPort, timeout_ms: float | None, interruptibly: bool) -> bool:
        self._writers_waiting.append(thread)
        try:
            return super()._wait(thread, timeout_ms, interruptibly)
        finally:
            self._writers_waiting.remove(thread)
            self._wake_waiters()


class ReadLock(_JavaLock):
    """The half of a read-write lock that many threads can hold. A new reader lets a waiting writer go first."""

    new_condition = refuse

    def __init__(self, write: WriteLock) -> None:
        super().__init__()
        self._write, self._waiters, self._fair = write, write._waiters, write._fair

    def _is_free_for(self, thread: ThreadPort) -> bool:
        return self._write.holder is None or self._write.holder is thread

    def _is_held_by(self, thread: ThreadPort) -> bool:
        return self._write.holder is thread or thread in self._write._readers

    def _admits(self, thread: ThreadPort) -> bool:
        behind_writer = bool(self._waiters) and self._waiters[0] in self._write._writers_waiting
        return super()._admits(thread) and (not behind_writer or self._is_held_by(thread))

    def _blocker(self) -> ThreadPort | None:
        return self._write.holder

    def _enter(self, thread: ThreadPort) -> None:
        self._write._readers.append(thread)

    def unlock(self) -> None:
        if current() not in self._write._readers:
            raise IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread")
        self._write._readers.remove(current())
        self._wake_waiters()


class ReentrantReadWriteLock(_Queries):
    """Many readers, or one writer. A writer may take the read lock too, but a reader cannot take the write lock."""

    ReadLock, WriteLock = ReadLock, WriteLock

    def __init__(self, fair: bool = False) -> None:
        self._write = WriteLock(fair)
        self._read, self._fair, self._waiters = ReadLock(self._write), fair, self._write._waiters

    def read_lock(self) -> Any:
        return self._read

    def write_lock(self) -> Any:
        return self._write

    def get_read_lock_count(self) -> int:
        return len(self._write._readers)

    def get_read_hold_count(self) -> int:
        return self._write._readers.count(current())

    def get_write_hold_count(self) -> int:
        return self._write.get_hold_count()

    def is_write_locked(self) -> bool:
        return self._write.is_locked()

    def is_write_locked_by_current_thread(self) -> bool:
        return self._write.is_held_by_current_thread()
