"""AsyncTask."""

from __future__ import annotations

from collections.abc import Callable
from enum import StrEnum
from typing import Any, Self

from device.os.binding import in_apk, java, java_class
from device.os.exceptions import CancellationException, IllegalStateException, RuntimeException
from device.os.executor import Executor
from device.os.handler import Handler
from device.os.looper import Looper
from device.os.runtime import process_local
from device.os.thread import Thread, WaitSet
from device.os.unsupported import stop_if_unsupported


class _Pools:
    def __init__(self) -> None:
        self.by_name = {"serial": Executor(1, "AsyncTask #"), "pool": Executor(20, "AsyncTask #")}


@java_class("android.os.AsyncTask$SerialExecutor", "java.util.concurrent.Executor")
class _SharedPool:
    """A constant of the class, which stands for a pool that each process has its own of."""

    def __init__(self, name: str) -> None:
        self._name = name

    def execute(self, task: Callable[[], object]) -> None:
        process_local(_Pools).by_name[self._name].execute(task)


class AsyncTask:
    """Runs do_in_background on a worker thread, and its progress and result callbacks on the main thread."""

    SERIAL_EXECUTOR = _SharedPool("serial")
    THREAD_POOL_EXECUTOR = _SharedPool("pool")

    class Status(StrEnum):
        PENDING = "PENDING"
        RUNNING = "RUNNING"
        FINISHED = "FINISHED"

        __repr__ = str.__repr__  # to Python they are plain text

    # Class-level defaults, so that a subclass's __init__ need not call ours.
    _status = Status.PENDING
    _cancelled = False
    _computed = False
    _runner: Thread | None = None
    _computed_result: Any = None
    _result_waiters: WaitSet | None = None

    def on_pre_execute(self) -> None: ...

    def do_in_background(self, *params: Any) -> Any:
        raise NotImplementedError(f"{type(self).__name__} must define do_in_background")

    def on_progress_update(self, *values: Any) -> None: ...
    def on_post_execute(self, result: Any) -> None: ...

    def on_cancelled(self, result: Any = None) -> None:
        """Runs in place of on_post_execute. An override may leave out `result`."""
        if in_apk():
            self._on_cancelled()

    @java("onCancelled()")
    def _on_cancelled(self) -> None: ...

    @staticmethod
    @java("execute(Runnable)")
    def _execute_serially(task: Callable[[], object]) -> None:
        AsyncTask.SERIAL_EXECUTOR.execute(task)

    def execute(self, *params: Any) -> Self:
        if not isinstance(self, AsyncTask):  # the static AsyncTask.execute(runnable)
            return AsyncTask.SERIAL_EXECUTOR.execute(self)
        return self.execute_on_executor(self.SERIAL_EXECUTOR, *params)

    def execute_on_executor(self, executor: Any, *params: Any) -> Self:
        if self._status == self.Status.RUNNING:
            raise IllegalStateException("Cannot execute task: the task is already running.")
        if self._status == self.Status.FINISHED:
            raise IllegalStateException(
                "Cannot execute task: the task has already been executed (a task can be executed only once)"
            )
        self._status = self.Status.RUNNING
        self.on_pre_execute()
        executor.execute(lambda: self._compute(params))
        return self

    # An APK casts its varargs back to their own class of array, so each goes through whole, as one argument.

    @java("execute(Object[])")
    def _execute_with_array(self, params: Any) -> Self:
        return self.execute_on_executor(self.SERIAL_EXECUTOR, params)

    @java("executeOnExecutor(Executor,Object[])")
    def _execute_on_executor_with_array(self, executor: Any, params: Any) -> Self:
        return self.execute_on_executor(executor, params)

    @java("publishProgress(Object[])")
    def _publish_array(self, values: Any) -> None:
        self.publish_progress(values)

    def _compute(self, params: tuple[Any, ...]) -> None:
        result = None
        if not self._cancelled:
            self._runner = Thread.current_thread()
            try:
                result = self.do_in_background(*params)
            except Exception as error:
                stop_if_unsupported(error)
                # A cancelled future drops its task's exception, typically that of the interrupted sleep.
                if not self._cancelled:
                    raise RuntimeException("An error occurred while executing doInBackground()") from error
            self._runner = None
        self._computed, self._computed_result = True, result
        self._wake_result_waiters()
        Handler(Looper.get_main_looper()).post(lambda: self._finish(result))

    def _finish(self, result: Any) -> None:
        if not self._cancelled:
            self.on_post_execute(result)
        elif in_apk() or self.on_cancelled.__code__.co_argcount > 1:
            self.on_cancelled(result)
        else:
            self.on_cancelled()
        self._status = self.Status.FINISHED

    def publish_progress(self, *values: Any) -> None:
        if not self._cancelled:
            Handler(Looper.get_main_looper()).post(lambda: self.on_progress_update(*values))

    def cancel(self, may_interrupt: bool = False) -> bool:
        first, self._cancelled = not self._cancelled, True
        if may_interrupt and self._runner is not None:
            self._runner.interrupt()
        self._wake_result_waiters()
        return first and not self._computed

    def get(self) -> Any:
        """Blocks until do_in_background has returned."""
        self._result_waiters = self._result_waiters or WaitSet()
        self._result_waiters.wait_until(lambda: self._computed or self._cancelled)
        if self._cancelled:
            raise CancellationException
        return self._computed_result

    def _wake_result_waiters(self) -> None:
        if self._result_waiters is not None:
            self._result_waiters.wake_all("AsyncTask.get")

    def is_cancelled(self) -> bool:
        return self._cancelled

    def get_status(self) -> str:
        return self._status
