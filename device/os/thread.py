"""java.lang.Thread, on the kernel's threads."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from device.moved import forward_names
from device.os.exceptions import IllegalArgumentException, IllegalThreadStateException, InterruptedException
from device.os.notices import not_modelled
from device.os.runtime import ThreadPort, current, process_local

__getattr__ = forward_names(__name__, "device.os.handler_thread")


class _Numbers:
    def __init__(self) -> None:
        self.next = count(2).__next__


def priority_not_modelled() -> None:
    not_modelled("A thread's priority", "the schedule chooses which thread runs")


class WaitSet:
    """Threads that wait for a condition."""

    def __init__(self) -> None:
        self._waiters: list[ThreadPort] = []

    def wait_until(self, done: Callable[[], object], timeout_ms: float | None = None) -> bool:
        """Returns False on time-out. An interrupt raises InterruptedException."""
        thread = current()
        deadline = None if timeout_ms is None else thread.process.now + int(timeout_ms * 1000)
        while not done():
            if Thread.interrupted():
                raise InterruptedException
            if deadline is not None and thread.process.now >= deadline:
                return False
            self._waiters.append(thread)
            thread.park(deadline)
            self._waiters.remove(thread)
        return True

    def wake_all(self, label: str) -> None:
        for thread in self._waiters:
            thread.unpark(label)


class Thread:
    """A simulated thread. Give it a target, or override run()."""

    _port: ThreadPort | None = None
    _finished = False
    _interrupted = False
    _daemon = False
    _java_priority = 5

    MIN_PRIORITY, NORM_PRIORITY, MAX_PRIORITY = 1, 5, 10

    def __init__(self, target: Callable[[], object] | None = None, name: str | None = None) -> None:
        if isinstance(target, str):
            target, name = None, target
        self._target = target
        self._name = name or f"Thread-{process_local(_Numbers).next()}"
        self._joiners = WaitSet()

    @staticmethod
    def of(port: ThreadPort) -> Thread:
        if port.java_thread is None:
            port.java_thread = Thread(name=port.name)
            port.java_thread._port = port
        thread: Thread = port.java_thread
        return thread

    @staticmethod
    def current_thread() -> Thread:
        return Thread.of(current())

    @staticmethod
    def sleep(ms: float) -> None:
        if ms < 0:
            raise IllegalArgumentException(f"millis < 0: {ms}")
        WaitSet().wait_until(lambda: False, max(ms, 0.001))

    @staticmethod
    def interrupted() -> bool:
        thread = current().java_thread
        if thread is None or not thread._interrupted:
            return False
        thread._interrupted = False
        return True

    def run(self) -> None:
        if self._target is not None:
            self._target()

    def start(self) -> None:
        if self._port is not None:
            raise IllegalThreadStateException
        self._port = current().process.start_thread(self._name, self._main)
        self._port.java_thread = self
        current().switch_point("Thread.start")

    def _main(self) -> None:
        try:
            self.run()
        finally:
            self._finished = True
            self._joiners.wake_all("Thread.join")

    def join(self, ms: float = 0) -> None:
        self._joiners.wait_until(lambda: not self.is_alive(), ms or None)

    def interrupt(self) -> None:
        self._interrupted = True
        if self._port is not None:
            self._port.unpark("Thread.interrupt")

    def is_interrupted(self) -> bool:
        return self._interrupted

    def is_alive(self) -> bool:
        return self._port is not None and not self._finished

    def get_name(self) -> str:
        return self._name

    def set_name(self, name: str) -> None:
        self._name = name
        if self._port is not None:
            self._port.name = name

    def get_id(self) -> int:
        return self._port.tid if self._port is not None else -1

    def set_daemon(self, daemon: bool) -> None:
        """As on Android, where a process outlives all its threads, it changes nothing else."""
        self._daemon = daemon

    def is_daemon(self) -> bool:
        return self._daemon

    def set_priority(self, priority: int) -> None:
        priority_not_modelled()
        self._java_priority = priority

    def get_priority(self) -> int:
        return self._java_priority

    def __repr__(self) -> str:
        return f"Thread[{self._name},{self._java_priority},main]"
