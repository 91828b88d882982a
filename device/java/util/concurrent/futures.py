"""FutureTask, and the services that make futures of tasks."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from device.java.objects import function_of
from device.java.util.array_list import ArrayList
from device.java.util.concurrent.errors import CancellationException, ExecutionException, TimeoutException
from device.java.util.concurrent.queues import LinkedBlockingQueue
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import FOREVER, deadline_us, ms_until, switch_point, wait_for
from device.java.util.errors import ABSENT, non_null
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException
from device.os.executor import Future

Task = Callable[[], Any]


def with_result(task: Task, result: Any) -> Task:
    """A task that runs `task` and returns `result`, if one is given."""
    non_null(task)
    return task if result is ABSENT else lambda: (task(), result)[1]


class FutureTask(Future):
    """FutureTask(callable) or FutureTask(runnable, result). Calling it runs it."""

    def __init__(self, task: Task, result: Any = ABSENT) -> None:
        super().__init__(with_result(task, result))

    def __call__(self) -> None:
        self.run()

    def get(self, timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        switch_point("Future.get")
        if not wait_for(self._waiters, lambda: self._done, deadline_us(timeout, unit)):
            raise TimeoutException
        return super().get()

    def cancel(self, may_interrupt: bool = False) -> bool:
        switch_point("Future.cancel")
        return super().cancel(may_interrupt)

    def is_done(self) -> bool:
        switch_point("Future.isDone")
        return self._done

    def done(self) -> None:
        """Override it to hear that the task has returned, failed or been cancelled."""

    def set(self, result: Any) -> None:
        self._finish(result, None)

    def set_exception(self, error: BaseException) -> None:
        self._finish(None, error)

    def run_and_reset(self) -> bool:
        """Runs the task without keeping its result. Returns whether it may run again."""
        self._attempt(lambda result: None)
        return not self._done

    def _succeed(self, result: Any) -> None:
        self.set(result)

    def _fail(self, error: BaseException) -> None:
        self.set_exception(error)

    def _on_done(self) -> None:
        self.done()


def _wait_out(future: Any, deadline: float) -> None:
    with suppress(CancellationException, ExecutionException):
        future.get() if deadline == FOREVER else future.get(int(ms_until(deadline) or 0), TimeUnit.MILLISECONDS)


class AbstractExecutorService:
    """Define execute, and the methods that shut it down."""

    def new_task_for(self, task: Task, result: Any = ABSENT) -> Any:
        return FutureTask(task, result)

    def _started(self, future: Any) -> Any:
        self.execute(future)  # type: ignore[attr-defined]
        return future

    @java("submit(Callable)", "submit(Runnable,Object)")
    def submit(self, task: Task, result: Any = ABSENT) -> Any:
        """Returns the task's future."""
        non_null(task)
        return self._started(self.new_task_for(task) if result is ABSENT else self.new_task_for(task, result))

    @java("submit(Runnable)")
    def _submit_runnable(self, task: Task) -> Any:
        return self._started(self.new_task_for(non_null(task), None))

    def invoke_all(self, tasks: Iterable[Any], timeout: float | None = None, unit: TimeUnit | None = None) -> ArrayList:
        """Runs all the tasks and waits for them. At the time-out, those that are not done are cancelled."""
        deadline = deadline_us(timeout, unit)
        futures = [self.new_task_for(function_of(non_null(task), "call")) for task in tasks]
        try:
            for future in futures:
                self._started(future)
            for future in futures:
                _wait_out(future, deadline)
        except Exception as error:
            for future in futures:
                future.cancel(True)
            if not isinstance(error, TimeoutException):
                raise
        return ArrayList(futures)

    def invoke_any(self, tasks: Iterable[Any], timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        """The result of the first task to succeed. The others are cancelled."""
        deadline, service = deadline_us(timeout, unit), ExecutorCompletionService(self)
        futures = [service.submit(function_of(non_null(task), "call")) for task in tasks]
        failure: Exception = IllegalArgumentException()
        try:
            for _ in futures:
                if (future := service.take() if timeout is None else service.poll(ms_until(deadline))) is None:
                    raise TimeoutException
                try:
                    return future.get()
                except ExecutionException as error:
                    failure = error
            raise failure
        finally:
            for future in futures:
                Future.cancel(future, True)


class _Reporting(FutureTask):
    _finished: Any

    def done(self) -> None:
        self._finished.add(self)


class ExecutorCompletionService:
    """Runs tasks on an executor, and gives their futures in the order in which they finish."""

    def __init__(self, executor: Any, queue: Any = None) -> None:
        self._executor, self._finished = non_null(executor), LinkedBlockingQueue() if queue is None else queue

    def submit(self, task: Task, result: Any = ABSENT) -> FutureTask:
        future = _Reporting(task, result)
        future._finished = self._finished
        self._executor.execute(future)
        return future

    def take(self) -> Any:
        return self._finished.take()

    def poll(self, timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        return self._finished.poll() if timeout is None else self._finished.poll(timeout, unit or TimeUnit.MILLISECONDS)
