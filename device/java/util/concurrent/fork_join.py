"""ForkJoinPool and its tasks. Nothing is stolen: a thread that joins a task which has not begun runs it itself."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from typing import Any, Self

from device.java.lang import Runtime
from device.java.util.concurrent.errors import CancellationException
from device.java.util.concurrent.futures import AbstractExecutorService, FutureTask, Task, with_result
from device.java.util.concurrent.queues import LinkedBlockingQueue
from device.java.util.concurrent.thread_pool import NumberedThreads, ThreadPoolExecutor
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import uninterruptibly, wait_for
from device.java.util.errors import ABSENT
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException
from device.os.runtime import current, process_local


class _Pools:
    def __init__(self) -> None:
        self.numbers = count(1)
        self.common: ForkJoinPool | None = None
        self.by_thread: dict[int, ForkJoinPool] = {}


class ForkJoinTask(FutureTask):
    """Subclass RecursiveTask or RecursiveAction, or adapt a callable."""

    compute: Callable[[], Any]

    def __init__(self) -> None:
        super().__init__(lambda: self.compute())

    @staticmethod
    def adapt(task: Task, result: Any = ABSENT) -> ForkJoinTask:
        adapted = ForkJoinTask()
        adapted._task = with_result(task, result)
        return adapted

    def fork(self) -> Self:
        pool = process_local(_Pools).by_thread.get(current().tid) or ForkJoinPool.common_pool()
        if not pool.is_shutdown():  # else the join runs it
            pool.execute(self)
        return self

    def _outcome(self) -> Any:
        uninterruptibly(lambda: wait_for(self._waiters, lambda: self._done))
        if self._cancelled or self._error is not None:
            raise self._error or CancellationException
        return self._result

    def invoke(self) -> Any:
        self.run()
        return self._outcome()

    def join(self) -> Any:
        return self.invoke() if current().tid in process_local(_Pools).by_thread else self._outcome()

    @staticmethod
    @java("invokeAll(ForkJoinTask,ForkJoinTask)", "invokeAll(ForkJoinTask[])")
    def invoke_all(*tasks: ForkJoinTask) -> None:
        for task in tasks[1:]:
            task.fork()
        for task in tasks:
            task.invoke()

    @staticmethod
    @java("invokeAll(Collection)")
    def _invoke_each(tasks: Any) -> Any:
        ForkJoinTask.invoke_all(*tasks)
        return tasks

    def get_raw_result(self) -> Any:
        return self._result

    def get_exception(self) -> BaseException | None:
        return CancellationException() if self._cancelled else self._error

    def is_completed_normally(self) -> bool:
        return self._done and not self.is_completed_abnormally()

    def is_completed_abnormally(self) -> bool:
        return self._cancelled or self._error is not None


class RecursiveTask(ForkJoinTask):
    """Define compute, which returns the result."""


class RecursiveAction(ForkJoinTask):
    """Define compute."""


class ForkJoinPool(AbstractExecutorService):
    """ForkJoinPool(), or ForkJoinPool(parallelism)."""

    def __init__(self, parallelism: int | None = None, *, _name: str = "") -> None:
        threads = Runtime.get_runtime().available_processors() if parallelism is None else parallelism
        if threads <= 0:
            raise IllegalArgumentException
        self._is_common, pools = bool(_name), process_local(_Pools)
        numbered = NumberedThreads(f"{_name or f'ForkJoinPool-{next(pools.numbers)}'}-worker-")

        def new_thread(body: Task) -> Any:
            return numbered(lambda: (pools.by_thread.setdefault(current().tid, self), body()))

        self._pool = ThreadPoolExecutor(threads, threads, 2, TimeUnit.SECONDS, LinkedBlockingQueue(), new_thread)
        self._pool.allow_core_thread_time_out(True)

    @staticmethod
    def common_pool() -> ForkJoinPool:
        pools = process_local(_Pools)
        if pools.common is None:
            pools.common = ForkJoinPool(ForkJoinPool.get_common_pool_parallelism(), _name="ForkJoinPool.commonPool")
        return pools.common

    @staticmethod
    def get_common_pool_parallelism() -> int:
        return int(Runtime.get_runtime().available_processors()) - 1

    def new_task_for(self, task: Task, result: Any = ABSENT) -> Any:
        return task if isinstance(task, ForkJoinTask) else ForkJoinTask.adapt(task, result)

    @java("submit(ForkJoinTask)")
    def _submit_task(self, task: ForkJoinTask) -> Any:
        return self._started(task)

    def execute(self, task: Any) -> None:
        self._pool.execute(task)

    def invoke(self, task: ForkJoinTask) -> Any:
        return self._started(task).join()

    def get_parallelism(self) -> int:
        return self._pool.get_core_pool_size()

    def shutdown(self) -> None:
        """The common pool ignores it."""
        if not self._is_common:
            self._pool.shutdown()

    def shutdown_now(self) -> list[Any]:
        for task in () if self._is_common else self._pool.shutdown_now():
            if isinstance(task, ForkJoinTask):
                task.cancel()
        return []

    def is_shutdown(self) -> bool:
        return self._pool.is_shutdown()

    def is_terminated(self) -> bool:
        return self._pool.is_terminated()

    def await_termination(self, timeout: float, unit: TimeUnit | None = None) -> bool:
        return self._pool.await_termination(timeout, unit)
