"""ThreadPoolExecutor: the pool of device.os, with threads that wait for work, and Java's hooks and policies."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Any

from device.java.objects import function_of, identity_text, to_string
from device.java.util.concurrent.errors import RejectedExecutionException
from device.java.util.concurrent.futures import AbstractExecutorService
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import deadline_us, switch_point, wait_for
from device.java.util.errors import ABSENT, non_null
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException, InterruptedException
from device.os.executor import Executor, next_pool_prefix
from device.os.thread import Thread, WaitSet


@java_class("java.util.concurrent.Executors$DefaultThreadFactory", "java.util.concurrent.ThreadFactory")
class NumberedThreads:
    """A ThreadFactory whose threads are named by a prefix and a count."""

    def __init__(self, prefix: str = "") -> None:
        self._prefix, self._numbers = prefix or next_pool_prefix(), count(1)

    def new_thread(self, body: Callable[[], object]) -> Thread:
        return Thread(body, f"{self._prefix}{next(self._numbers)}")

    __call__ = new_thread


class AbortPolicy:
    """Throws RejectedExecutionException."""

    def rejected_execution(self, task: Any, pool: ThreadPoolExecutor) -> None:
        raise RejectedExecutionException(f"Task {to_string(task)} rejected from {to_string(pool)}")


class CallerRunsPolicy:
    """Runs the task on the thread that offered it."""

    def rejected_execution(self, task: Any, pool: ThreadPoolExecutor) -> None:
        if not pool.is_shutdown():
            function_of(task, "run")()


class DiscardPolicy:
    """Drops the task."""

    def rejected_execution(self, task: Any, pool: ThreadPoolExecutor) -> None: ...


class DiscardOldestPolicy:
    """Drops the task that has waited longest, and tries again."""

    def rejected_execution(self, task: Any, pool: ThreadPoolExecutor) -> None:
        if not pool.is_shutdown():
            pool.get_queue().poll()
            pool.execute(task)


class ThreadPoolExecutor(AbstractExecutorService, Executor):
    """It adds threads up to `core`, then queues tasks, then adds threads up to `limit`, and then rejects tasks."""

    AbortPolicy, CallerRunsPolicy = AbortPolicy, CallerRunsPolicy
    DiscardPolicy, DiscardOldestPolicy = DiscardPolicy, DiscardOldestPolicy

    def __init__(
        self,
        core: int,
        limit: int,
        keep_alive: int,
        unit: TimeUnit,
        queue: Any,
        factory: Any = ABSENT,
        handler: Any = ABSENT,
    ) -> None:
        if core < 0 or limit < max(core, 1) or keep_alive < 0:
            raise IllegalArgumentException
        if hasattr(factory, "rejected_execution"):
            factory, handler = ABSENT, factory
        self._set_up(core, limit, non_null(queue))
        self._keep_alive_ns, self._core_times_out = unit.to_nanos(keep_alive), False
        self._factory = NumberedThreads() if factory is ABSENT else non_null(factory)
        self._handler = AbortPolicy() if handler is ABSENT else non_null(handler)
        self._is_ending = self._is_terminated = False
        self._ended = WaitSet()

    def before_execute(self, thread: Any, task: Any) -> None: ...
    def after_execute(self, task: Any, error: BaseException | None) -> None: ...
    def terminated(self) -> None: ...

    def _new_thread(self, body: Callable[[], None], slot: int) -> Any:
        return function_of(self._factory, "new_thread")(body)

    def _reject(self, task: Any) -> None:
        function_of(self._handler, "rejected_execution")(task, self)

    def _on_queued(self, task: Any) -> None:
        if self._shut_down and self.remove(task):
            self._reject(task)
        else:
            self._add_worker(None, 1)
            super()._on_queued(task)

    def _run_task(self, task: Any) -> None:
        self.before_execute(Thread.current_thread(), task)
        try:
            function_of(task, "run")()
        except Exception as error:
            self.after_execute(task, error)
            raise
        self.after_execute(task, None)

    def _next_task(self) -> Any:
        timed_out = False
        while not self._is_drained():
            # Asking the queue lets other threads run, so the workers are counted afterwards.
            is_idle = (timed_out or len(self._workers) > self._limit) and self._queue.is_empty()
            is_spare = self._core_times_out or len(self._workers) > self._core
            if (len(self._workers) > self._limit or (timed_out and is_spare)) and (is_idle or len(self._workers) > 1):
                break
            timed_out = False
            with suppress(InterruptedException):
                task = self._queue.poll(self._keep_alive_ns, TimeUnit.NANOSECONDS) if is_spare else self._queue.take()
                if task is not None:
                    return task
                timed_out = True
        return None

    def _is_drained(self) -> bool:
        return self._stopped or (self._shut_down and self._queue.is_empty())

    def _on_worker_gone(self, failed: bool) -> None:
        self._try_terminate()
        if failed and not self._is_drained():
            self._add_worker(None, self._limit)
        elif not self._workers and not self._queue.is_empty():
            self._add_worker(None, 1)

    def _interrupt_idle(self) -> None:
        for worker in list(self._workers.values()):
            if not worker.is_busy and worker.thread is not None:
                worker.thread.interrupt()

    def _try_terminate(self) -> None:
        if not self._is_drained():
            return
        self._interrupt_idle()
        if not self._workers and not self._is_ending:
            self._is_ending = True
            try:
                self.terminated()
            finally:
                self._is_terminated = True
                self._ended.wake_all("ExecutorService.awaitTermination")

    def shutdown(self) -> None:
        switch_point("ExecutorService.shutdown")
        super().shutdown()
        self._on_shutdown()
        self._try_terminate()

    def _on_shutdown(self) -> None: ...

    def shutdown_now(self) -> list[Any]:
        switch_point("ExecutorService.shutdownNow")
        waiting = super().shutdown_now()
        self._try_terminate()
        return waiting

    def _drain(self) -> list[Any]:
        waiting = super()._drain()
        return waiting + [task for task in self._queue.to_array() if self._queue.remove(task)]  # those not yet due

    def await_termination(self, timeout: float, unit: TimeUnit | None = None) -> bool:
        return wait_for(self._ended, lambda: self._is_terminated, deadline_us(timeout, unit))

    def is_terminated(self) -> bool:
        switch_point("ExecutorService.isTerminated")
        return self._is_terminated

    def is_terminating(self) -> bool:
        return self._shut_down and not self._is_terminated

    def remove(self, task: Any) -> bool:
        removed = bool(self._queue.remove(task))
        self._try_terminate()
        return removed

    def purge(self) -> None:
        self._queue.remove_if(lambda task: hasattr(task, "is_cancelled") and task.is_cancelled())
        self._try_terminate()

    def prestart_core_thread(self) -> bool:
        return self._add_worker(None, self._core)

    def prestart_all_core_threads(self) -> int:
        return sum(iter(self.prestart_core_thread, False))

    def allow_core_thread_time_out(self, allow: bool) -> None:
        self._set_idling(self._keep_alive_ns, allow)

    def allows_core_thread_time_out(self) -> bool:
        return self._core_times_out

    def set_keep_alive_time(self, time: int, unit: TimeUnit) -> None:
        if time < 0:
            raise IllegalArgumentException
        self._set_idling(unit.to_nanos(time), self._core_times_out)

    def _set_idling(self, keep_alive_ns: int, core_times_out: bool) -> None:
        if core_times_out and not keep_alive_ns:
            raise IllegalArgumentException("Core threads must have nonzero keep alive times")
        self._keep_alive_ns, self._core_times_out = keep_alive_ns, core_times_out
        self._interrupt_idle()

    def get_keep_alive_time(self, unit: TimeUnit) -> int:
        return unit.convert(self._keep_alive_ns, TimeUnit.NANOSECONDS)

    def set_core_pool_size(self, core: int) -> None:
        if core < 0:
            raise IllegalArgumentException
        added, self._core = core - self._core, core
        self._interrupt_idle()
        for _ in range(min(added, self._queue.size())):
            self.prestart_core_thread()

    def get_core_pool_size(self) -> int:
        return self._core

    def set_maximum_pool_size(self, limit: int) -> None:
        if limit < max(self._core, 1):
            raise IllegalArgumentException
        self._limit = limit
        self._interrupt_idle()

    def get_maximum_pool_size(self) -> int:
        return self._limit

    def set_thread_factory(self, factory: Any) -> None:
        self._factory = non_null(factory)

    def get_thread_factory(self) -> Any:
        return self._factory

    def set_rejected_execution_handler(self, handler: Any) -> None:
        self._handler = non_null(handler)

    def get_rejected_execution_handler(self) -> Any:
        return self._handler

    def get_queue(self) -> Any:
        return self._queue

    def get_pool_size(self) -> int:
        return len(self._workers)

    def get_largest_pool_size(self) -> int:
        return self._largest

    def get_active_count(self) -> int:
        return sum(worker.is_busy for worker in self._workers.values())

    def get_completed_task_count(self) -> int:
        return self._completed

    def get_task_count(self) -> int:
        return len(self._queue) + self._completed + self.get_active_count()

    @java("finalize")
    def _finalize(self) -> None:
        self.shutdown()

    def to_string(self) -> str:
        state = "Terminated" if self._is_terminated else "Shutting down" if self._shut_down else "Running"
        return (
            f"{identity_text(self)}[{state}, pool size = {len(self._workers)}, "
            f"active threads = {self.get_active_count()}, queued tasks = {self._queue.size()}, "
            f"completed tasks = {self._completed}]"
        )
