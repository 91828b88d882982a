"""Thread pools and futures. device.java.util.concurrent builds Java's classes on these."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from itertools import count
from typing import Any

from device.os.binding import java_class
from device.os.exceptions import (
    CancellationException,
    ExecutionException,
    NullPointerException,
    RejectedExecutionException,
    describe,
)
from device.os.runtime import current, process_local
from device.os.thread import Thread, WaitSet
from device.os.unsupported import stop_if_unsupported


class _PoolNumbers:
    def __init__(self) -> None:
        self.next = count(1).__next__


def next_pool_prefix() -> str:
    """How the names of a new pool's threads begin."""
    return f"pool-{process_local(_PoolNumbers).next()}-thread-"


class Future:
    """The outcome of a task that was submitted to an Executor."""

    def __init__(self, task: Callable[[], Any]) -> None:
        self._task = task
        self._runner: Thread | None = None
        self._done = self._cancelled = False
        self._result: Any = None
        self._error: BaseException | None = None
        self._waiters = WaitSet()

    def run(self) -> None:
        self._attempt(self._succeed)

    def _attempt(self, then: Callable[[Any], object]) -> None:
        if self._done or self._runner is not None:
            return
        self._runner = Thread.current_thread()
        try:
            result = self._task()
        except Exception as error:
            stop_if_unsupported(error)
            self._runner = None
            self._fail(error)
        else:
            self._runner = None
            then(result)

    def _succeed(self, result: Any) -> None:
        self._finish(result, None)

    def _fail(self, error: BaseException) -> None:
        self._finish(None, error)

    def _finish(self, result: Any, error: BaseException | None) -> None:
        if not self._done:
            self._done, self._result, self._error = True, result, error
            self._waiters.wake_all("Future.get")
            self._on_done()

    def _on_done(self) -> None: ...

    def cancel(self, may_interrupt: bool = False) -> bool:
        if self._done:
            return False
        self._cancelled = True
        if may_interrupt and self._runner is not None:
            self._runner.interrupt()
        self._finish(None, None)
        return True

    def is_done(self) -> bool:
        return self._done

    def is_cancelled(self) -> bool:
        return self._cancelled

    def get(self) -> Any:
        self._waiters.wait_until(lambda: self._done)
        if self._cancelled:
            raise CancellationException
        if self._error is not None:
            raise ExecutionException(describe(self._error)) from self._error
        return self._result


class _Line(deque[Any]):
    """As much of a BlockingQueue as a pool needs if its threads never wait."""

    def offer(self, task: Any) -> bool:
        self.append(task)
        return True

    def poll(self) -> Any:
        return self.popleft() if self else None


class _Worker:
    def __init__(self, first: Any) -> None:
        self.first = first
        self.thread: Thread | None = None
        self.is_busy = first is not None


@java_class("android.os.Executor", "java.util.concurrent.Executor")
class Executor:
    """Runs tasks in order of arrival on up to `threads` threads, which end when there is no work."""

    def __init__(self, threads: int = 1, name: str = "") -> None:
        self._prefix = name or next_pool_prefix()
        self._set_up(threads, threads, _Line())

    def _set_up(self, core: int, limit: int, queue: Any) -> None:
        self._core, self._limit, self._queue = core, limit, queue
        self._workers: dict[int, _Worker] = {}  # by the lowest number that was free
        self._shut_down = self._stopped = False
        self._largest = self._completed = 0

    def execute(self, task: Callable[[], object]) -> None:
        if task is None:
            raise NullPointerException
        if self._shut_down:
            self._reject(task)
        elif self._add_worker(task, self._core):
            pass
        elif self._queue.offer(task):
            self._on_queued(task)
        elif not self._add_worker(task, self._limit):
            self._reject(task)

    def _on_queued(self, task: Any) -> None:
        current().switch_point("Executor.execute")

    def _reject(self, task: Any) -> None:
        raise RejectedExecutionException("The executor has been shut down")

    def _new_thread(self, body: Callable[[], None], slot: int) -> Thread | None:
        return Thread(body, f"{self._prefix}{slot}")

    def _add_worker(self, first: Any, bound: int) -> bool:
        if len(self._workers) >= bound or self._stopped or (self._shut_down and first is not None):
            return False
        slot = next(n for n in count(1) if n not in self._workers)
        worker = self._workers[slot] = _Worker(first)
        try:
            worker.thread = self._new_thread(lambda: self._work(slot, worker), slot)
        finally:
            if worker.thread is None:
                del self._workers[slot]
        if worker.thread is not None:
            self._largest = max(self._largest, len(self._workers))
            worker.thread.start()
        return worker.thread is not None

    def _work(self, slot: int, worker: _Worker) -> None:
        task, worker.first = worker.first, None
        try:
            while task is not None or (task := self._next_task()) is not None:
                worker.is_busy = True
                # An interrupt meant for one task does not reach the next.
                Thread.current_thread().interrupt() if self._stopped else Thread.interrupted()
                self._run_task(task)
                task, worker.is_busy = None, False
                self._completed += 1
                current().switch_point("Executor")
        except Exception:
            self._completed += 1
            del self._workers[slot]
            self._on_worker_gone(failed=True)
            raise
        del self._workers[slot]
        self._on_worker_gone(failed=False)

    def _next_task(self) -> Any:
        """None ends the worker."""
        return self._queue.poll()

    def _run_task(self, task: Any) -> None:
        task()

    def _on_worker_gone(self, failed: bool) -> None:
        if self._queue:
            self._add_worker(None, 1)

    def submit(self, task: Callable[[], Any]) -> Future:
        future = Future(task)
        self.execute(future.run)
        return future

    def shutdown(self) -> None:
        self._shut_down = True

    def shutdown_now(self) -> list[Callable[[], object]]:
        self._shut_down = self._stopped = True
        for worker in list(self._workers.values()):
            if worker.thread is not None:
                worker.thread.interrupt()
        return self._drain()

    def _drain(self) -> list[Any]:
        return list(iter(self._queue.poll, None))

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
