"""java.util.concurrent's Lock and CountDownLatch. A cycle of waiting threads is reported as a deadlock."""

from __future__ import annotations

from device.os.exceptions import IllegalMonitorStateException, InterruptedException
from device.os.runtime import ThreadPort, current, report_finding
from device.os.stack import format_stack
from device.os.thread import Thread, WaitSet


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

    def _acquire(self, timeout_ms: float | None, interruptibly: bool = False) -> bool:
        thread = current()
        thread.switch_point("Lock.lock")
        if interruptibly and Thread.interrupted():
            raise InterruptedException
        if not self._admits(thread) and not self._wait(thread, timeout_ms, interruptibly):
            return False
        self._enter(thread)
        return True

    def _take(self) -> None:
        """As lock(), without a switch point."""
        thread = current()
        if self._admits(thread) or self._wait(thread, None, False):
            self._enter(thread)

    def _admits(self, thread: ThreadPort) -> bool:
        return self.holder is None or self.holder is thread

    def _blocker(self) -> ThreadPort | None:
        """A thread that must let go before a waiting one can enter."""
        return self.holder

    def _enter(self, thread: ThreadPort) -> None:
        self.holder = thread
        self._holds += 1

    def _wait(self, thread: ThreadPort, timeout_ms: float | None, interruptibly: bool) -> bool:
        deadline = None if timeout_ms is None else thread.process.now + int(timeout_ms * 1000)
        interrupted = False
        self._waiters.append(thread)
        while not (admitted := self._admits(thread)):
            interrupted = interruptibly and Thread.interrupted()
            if interrupted or (deadline is not None and thread.process.now >= deadline):
                break
            if deadline is None and not interruptibly:  # any other wait may yet end, so it is no deadlock
                thread.waiting_for = self
                _report_cycle(thread)
            thread.park(deadline)
            thread.waiting_for = None
        self._waiters.remove(thread)
        if interrupted:
            raise InterruptedException
        return admitted

    def _wake_waiters(self) -> None:
        for waiter in self._waiters:
            waiter.unpark("Lock.unlock")

    def unlock(self) -> None:
        if self.holder is not current():
            raise IllegalMonitorStateException
        self._holds -= 1
        if not self._holds:
            self.holder = None
            self._wake_waiters()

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
    while (lock := chain[-1].waiting_for) and (holder := lock._blocker()) and holder not in chain:
        chain.append(holder)
    return chain


def dump_threads(threads: list[ThreadPort]) -> str:
    parts = []
    for thread in threads:
        holder = thread.waiting_for and thread.waiting_for._blocker()
        state = f' waiting to lock a Lock held by "{holder.name}"' if holder else ""
        parts.append(f'"{thread.name}" tid={thread.tid}{state}\n{format_stack(thread.top_frame())}')
    return "\n".join(parts)


def _report_cycle(thread: ThreadPort) -> None:
    chain = holders_of(thread)
    last = chain[-1].waiting_for
    if last is not None and last._blocker() is thread:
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
