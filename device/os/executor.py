"""Thread pools."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from itertools import count
from typing import Any

from device.os.exceptions import CancellationException, ExecutionException, RejectedExecutionException, describe
from device.os.runtime import current, process_local
from device.os.thread import Thread, WaitSet
from device.os.unsupported import stop_if_unsupported


class _PoolNumbers:
    def __init__(self) -> None:
        self.next = count(1).__next__


class Future:
    """The outcome of a task that was submitted to an Executor."""

    def __init__(self, task: Callable[[], Any]) -> None:
        self._task = task
        self._runner: Thread | None = None
        self._done = self._cancelled = False
        self._result: Any = None
        self._error: Exception | None = None
        self._waiters = WaitSet()

    def run(self) -> None:
        if self._cancelled:
            return
        self._runner = Thread.current_thread()
        try:
            self._result = self._task()
        except Exception as error:
            stop_if_unsupported(error)
            self._error = error
        self._runner = None
        self._finish()

    def _finish(self) -> None:
        self._done = True
        self._waiters.wake_all("Future.get")

    def cancel(self, may_interrupt: bool = False) -> bool:
        if self._done:
            return False
        self._cancelled = True
        if may_interrupt and self._runner is not None:
            self._runner.interrupt()
        self._finish()
        return True

    def is_done(self) -> bool:
        return self._done

    def is_cancelled(self) -> bool:
        return self._cancelled

    def get(self) -> Any:
        self._waiters.wait_until(self.is_done)
        if self._cancelled:
            raise CancellationException
        if self._error is not None:
            raise ExecutionException(describe(self._error)) from self._error
        return self._result


class Executor:
    """Runs tasks in order of arrival on up to `threads` threads."""

    def __init__(self, threads: int = 1, name: str = "") -> None:
        self._limit = threads
        self._prefix = name or f"pool-{process_local(_PoolNumbers).next()}-thread-"
        self._tasks: deque[Callable[[], object]] = deque()
        self._workers: dict[int, Thread] = {}
        self._shut_down = False

    def execute(self, task: Callable[[], object]) -> None:
        if self._shut_down:
            raise RejectedExecutionException("The executor has been shut down")
        self._tasks.append(task)
        if len(self._workers) < self._limit:
            slot = next(n for n in count(1) if n not in self._workers)
            self._workers[slot] = Thread(lambda: self._work(slot), f"{self._prefix}{slot}")
            self._workers[slot].start()

    def _work(self, slot: int) -> None:
        try:
            while self._tasks:
                Thread.interrupted()  # an interrupt meant for one task does not reach the next
                self._tasks.popleft()()
                current().switch_point("Executor")
        finally:
            del self._workers[slot]

    def submit(self, task: Callable[[], Any]) -> Future:
        future = Future(task)
        self.execute(future.run)
        return future

    def shutdown(self) -> None:
        self._shut_down = True

    def shutdown_now(self) -> list[Callable[[], object]]:
        self.shutdown()
        waiting = list(self._tasks)
        self._tasks.clear()
        for worker in self._workers.values():
            worker.interrupt()
        return waiting

    def is_shutdown(self) -> bool:
        return self._shut_down


class Executors:
    """Makes the usual kinds of Executor."""

    @staticmethod
    def new_single_thread_executor() -> Executor:
        return Executor(1)

    @staticmethod
    def new_fixed_thread_pool(threads: int) -> Executor:
        return Executor(threads)

    @staticmethod
    def new_cached_thread_pool() -> Executor:
        return Executor(2**31 - 1)
