"""AsyncTask."""

from __future__ import annotations

from typing import Any, Self

from device.os.exceptions import IllegalStateException, RuntimeException
from device.os.executor import Executor
from device.os.handler import Handler
from device.os.looper import Looper
from device.os.runtime import process_local
from device.os.thread import Thread


class _Pools:
    def __init__(self) -> None:
        self.by_name = {"serial": Executor(1, "AsyncTask #"), "pool": Executor(20, "AsyncTask #")}


class AsyncTask:
    SERIAL_EXECUTOR = "serial"
    THREAD_POOL_EXECUTOR = "pool"

    class Status:
        PENDING = "PENDING"
        RUNNING = "RUNNING"
        FINISHED = "FINISHED"

    # Class-level defaults, so that a subclass's __init__ need not call ours.
    _status = Status.PENDING
    _cancelled = False
    _computed = False
    _runner: Thread | None = None

    def on_pre_execute(self) -> None: ...

    def do_in_background(self, *params: Any) -> Any:
        raise NotImplementedError(f"{type(self).__name__} must define do_in_background")

    def on_progress_update(self, *values: Any) -> None: ...
    def on_post_execute(self, result: Any) -> None: ...

    def on_cancelled(self, result: Any = None) -> None:
        """Runs in place of on_post_execute. An override may leave out `result`."""

    def execute(self, *params: Any) -> Self:
        return self.execute_on_executor(self.SERIAL_EXECUTOR, *params)

    def execute_on_executor(self, executor: Executor | str, *params: Any) -> Self:
        if self._status == self.Status.RUNNING:
            raise IllegalStateException("Cannot execute task: the task is already running.")
        if self._status == self.Status.FINISHED:
            raise IllegalStateException(
                "Cannot execute task: the task has already been executed (a task can be executed only once)"
            )
        self._status = self.Status.RUNNING
        self.on_pre_execute()
        pool = process_local(_Pools).by_name[executor] if isinstance(executor, str) else executor
        pool.execute(lambda: self._compute(params))
        return self

    def _compute(self, params: tuple[Any, ...]) -> None:
        result = None
        if not self._cancelled:
            self._runner = Thread.current_thread()
            try:
                result = self.do_in_background(*params)
            except Exception as error:
                # A cancelled future drops its task's exception, typically that of the interrupted sleep.
                if not self._cancelled:
                    raise RuntimeException("An error occurred while executing doInBackground()") from error
            self._runner = None
        self._computed = True
        Handler(Looper.get_main_looper()).post(lambda: self._finish(result))

    def _finish(self, result: Any) -> None:
        if not self._cancelled:
            self.on_post_execute(result)
        elif self.on_cancelled.__code__.co_argcount > 1:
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
        return first and not self._computed

    def is_cancelled(self) -> bool:
        return self._cancelled

    def get_status(self) -> str:
        return self._status
