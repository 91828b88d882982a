"""java.util.concurrent's Lock and CountDownLatch. A cycle of waiting threads is reported as a deadlock."""

from __future__ import annotations

from device.os.exceptions import IllegalMonitorStateException
from device.os.runtime import ThreadPort, current, report_finding
from device.os.stack import format_stack
from device.os.thread import WaitSet


class Lock:
    """A re-entrant lock. `with lock:` is Java's synchronized block."""

    def __init__(self) -> None:
        self.holder: ThreadPort | None = None
        self._holds = 0
        self._waiters: list[ThreadPort] = []

    def lock(self) -> None:
        self._acquire(None)

    def try_lock(self, timeout_ms: float = 0) -> bool:
        return self._acquire(timeout_ms)

    def _acquire(self, timeout_ms: float | None) -> bool:
        thread = current()
        thread.switch_point("Lock.lock")
        deadline = None if timeout_ms is None else thread.process.now + int(timeout_ms * 1000)
        while self.holder is not None and self.holder is not thread:
            if deadline is None:
                thread.waiting_for = self
                _report_cycle(thread)
            elif thread.process.now >= deadline:
                return False
            self._waiters.append(thread)
            thread.park(deadline)
            self._waiters.remove(thread)
            thread.waiting_for = None
        self.holder = thread
        self._holds += 1
        return True

    def unlock(self) -> None:
        if self.holder is not current():
            raise IllegalMonitorStateException
        self._holds -= 1
        if not self._holds:
            self.holder = None
            for waiter in self._waiters:
                waiter.unpark("Lock.unlock")

    def is_locked(self) -> bool:
        return self.holder is not None

    def is_held_by_current_thread(self) -> bool:
        return self.holder is current()

    def __enter__(self) -> None:
        self.lock()

    def __exit__(self, *error: object) -> None:
        self.unlock()


ReentrantLock = Lock


def holders_of(thread: ThreadPort) -> list[ThreadPort]:
    """`thread`, the holder of the lock it waits for, the holder of the lock that one waits for, and so on."""
    chain = [thread]
    while (lock := chain[-1].waiting_for) and lock.holder and lock.holder not in chain:
        chain.append(lock.holder)
    return chain


def dump_threads(threads: list[ThreadPort]) -> str:
    parts = []
    for thread in threads:
        lock = thread.waiting_for
        state = f' waiting to lock a Lock held by "{lock.holder.name}"' if lock and lock.holder else ""
        parts.append(f'"{thread.name}" tid={thread.tid}{state}\n{format_stack(thread.top_frame())}')
    return "\n".join(parts)


def _report_cycle(thread: ThreadPort) -> None:
    chain = holders_of(thread)
    last = chain[-1].waiting_for
    if last is not None and last.holder is thread:
        names = ", ".join(sorted(member.name for member in chain))
        message = f"Threads {names} each wait for a lock that another of them holds"
        report_finding("frozen", thread.process.name, "Deadlock", message, dump_threads(chain))


class CountDownLatch:
    """Lets threads wait until count_down() has been called a given number of times."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._waiters = WaitSet()

    def count_down(self) -> None:
        self._count = max(0, self._count - 1)
        if not self._count:
            self._waiters.wake_all("CountDownLatch.countDown")

    def get_count(self) -> int:
        return self._count

    def wait(self, timeout_ms: float | None = None) -> bool:
        """Java's await(), which is a keyword in Python."""
        return self._waiters.wait_until(lambda: not self._count, timeout_ms)

    await_ = wait
