"""CompletableFuture."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.java.objects import identity_text
from device.java.util.concurrent.errors import (
    CancellationException,
    CompletionException,
    ExecutionException,
    TimeoutException,
)
from device.java.util.concurrent.executors import Executors
from device.java.util.concurrent.fork_join import ForkJoinPool
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import deadline_us, switch_point, uninterruptibly, wait_for
from device.java.util.errors import non_null
from device.os.runtime import process_local
from device.os.thread import Thread, WaitSet
from device.os.unsupported import stop_if_unsupported

Step = Callable[["CompletableFuture"], object]  # it completes the next stage, which it is given


def _timer() -> Any:
    return Executors.new_single_thread_scheduled_executor(lambda body: Thread(body, "CompletableFutureDelayScheduler"))


def _wrapped(error: BaseException) -> BaseException:
    return error if isinstance(error, CompletionException) else CompletionException(error)


def _forms(stage: Callable[..., CompletableFuture], count: int) -> tuple[Any, Any]:
    """A method of `count` arguments, and its Async form, which may take an executor too."""

    def direct(self: CompletableFuture, *args: Any) -> CompletableFuture:
        return stage(self, None, *map(non_null, args))

    def on_executor(self: CompletableFuture, *args: Any) -> CompletableFuture:
        executor = non_null(args[count]) if len(args) > count else self.default_executor()
        return stage(self, executor, *map(non_null, args[:count]))

    return direct, on_executor


def _void(function: Callable[..., Any], takes_values: bool) -> Callable[..., None]:
    def call(*values: Any) -> None:
        function(*values) if takes_values else function()

    return call


class CompletableFuture:
    """A future that anyone can complete, and to which further stages can be attached."""

    def __init__(self) -> None:
        self._done, self._waiters = False, WaitSet()
        self._value: Any = None
        self._error: BaseException | None = None
        self._dependents: list[Callable[[], CompletableFuture | None]] = []  # each gives the stage that it completed

    def _set(self, value: Any, error: BaseException | None) -> bool:
        if self._done:
            return False
        self._done, self._value, self._error = True, value, error
        self._waiters.wake_all("CompletableFuture.get")
        return True

    def _fire(self) -> None:
        """Runs the dependent stages, newest first as in Java. It is a loop, since a chain may be long."""
        pending = [self]
        while pending:
            if not (pending[-1]._done and pending[-1]._dependents):
                pending.pop()
            elif (stage := pending[-1]._dependents.pop()()) is not None:
                pending.append(stage)

    def _settle(self, value: Any, error: BaseException | None) -> bool:
        switch_point("CompletableFuture.complete")
        first = self._set(value, error)
        self._fire()
        return first

    def _take_step(self, step: Step) -> CompletableFuture:
        try:
            if not self._done:
                step(self)
        except Exception as error:
            stop_if_unsupported(error)
            self._set(None, _wrapped(error))
        return self

    def _then(self, executor: Any, step: Step, sees_errors: bool = False) -> CompletableFuture:
        stage = self.new_incomplete_future()

        def start(_: CompletableFuture) -> None:
            if self._error is not None and not sees_errors:
                raise _wrapped(self._error)
            step(stage) if executor is None else executor.execute(lambda: stage._take_step(step)._fire())

        switch_point("CompletableFuture.then")
        self._on_done(lambda: stage._take_step(start))
        return stage

    def _on_done(self, dependent: Callable[[], CompletableFuture | None]) -> None:
        if not self._done:
            self._dependents.append(dependent)
        elif (stage := dependent()) is not None:
            stage._fire()

    def _copy_to(self, stage: CompletableFuture) -> CompletableFuture:
        stage._set(self._value, None if self._error is None else _wrapped(self._error))
        return stage

    def _apply(self, executor: Any, function: Callable[[Any], Any]) -> CompletableFuture:
        return self._then(executor, lambda stage: stage._set(function(self._value), None))

    def _compose(self, executor: Any, function: Callable[[Any], Any]) -> CompletableFuture:
        def step(stage: CompletableFuture) -> None:
            inner = non_null(function(self._value)).to_completable_future()
            inner._on_done(lambda: inner._copy_to(stage))

        return self._then(executor, step)

    def _handle(self, executor: Any, function: Callable[[Any, Any], Any]) -> CompletableFuture:
        return self._then(executor, lambda stage: stage._set(function(self._value, self._error), None), True)

    def _observe(self, executor: Any, action: Callable[[Any, Any], object]) -> CompletableFuture:
        def step(stage: CompletableFuture) -> None:
            try:
                action(self._value, self._error)
            except Exception:
                if self._error is None:
                    raise
            self._copy_to(stage)

        return self._then(executor, step, True)

    def _combine(self, executor: Any, other: Any, function: Callable[[Any, Any], Any]) -> CompletableFuture:
        other = other.to_completable_future()
        return CompletableFuture.all_of(self, other)._apply(executor, lambda _: function(self._value, other._value))

    def _either(self, executor: Any, other: Any, function: Callable[[Any], Any]) -> CompletableFuture:
        return CompletableFuture.any_of(self, other.to_completable_future())._apply(executor, function)

    then_apply, then_apply_async = _forms(_apply, 1)
    then_accept, then_accept_async = _forms(lambda self, on, action: self._apply(on, _void(action, True)), 1)
    then_run, then_run_async = _forms(lambda self, on, action: self._apply(on, _void(action, False)), 1)
    then_compose, then_compose_async = _forms(_compose, 1)
    handle, handle_async = _forms(_handle, 1)
    when_complete, when_complete_async = _forms(_observe, 1)
    then_combine, then_combine_async = _forms(_combine, 2)
    then_accept_both, then_accept_both_async = _forms(lambda self, on, b, f: self._combine(on, b, _void(f, True)), 2)
    run_after_both, run_after_both_async = _forms(lambda self, on, b, f: self._combine(on, b, _void(f, False)), 2)
    apply_to_either, apply_to_either_async = _forms(_either, 2)
    accept_either, accept_either_async = _forms(lambda self, on, b, f: self._either(on, b, _void(f, True)), 2)
    run_after_either, run_after_either_async = _forms(lambda self, on, b, f: self._either(on, b, _void(f, False)), 2)

    def exceptionally(self, function: Callable[[BaseException], Any]) -> CompletableFuture:
        return self._handle(None, lambda value, error: value if error is None else function(error))

    def copy(self) -> CompletableFuture:
        return self._apply(None, lambda value: value)

    @staticmethod
    def completed_future(value: Any) -> CompletableFuture:
        (future := CompletableFuture())._set(value, None)
        return future

    @staticmethod
    def failed_future(error: BaseException) -> CompletableFuture:
        (future := CompletableFuture())._set(None, non_null(error))
        return future

    completed_stage, failed_stage = completed_future, failed_future

    @staticmethod
    def supply_async(supplier: Callable[[], Any], executor: Any = None) -> CompletableFuture:
        return CompletableFuture().complete_async(supplier, executor)

    @staticmethod
    def run_async(task: Callable[[], object], executor: Any = None) -> CompletableFuture:
        return CompletableFuture.supply_async(_void(non_null(task), False), executor)

    @staticmethod
    def all_of(*futures: CompletableFuture) -> CompletableFuture:
        stage, missing = CompletableFuture(), [len(futures)]

        def arrive() -> CompletableFuture:
            missing[0] -= 1
            if missing[0] <= 0:
                stage._set(None, next((_wrapped(each._error) for each in futures if each._error is not None), None))
            return stage

        for future in futures:
            future._on_done(arrive)
        return stage if futures else arrive()

    @staticmethod
    def any_of(*futures: CompletableFuture) -> CompletableFuture:
        stage = CompletableFuture()
        for future in futures:
            future._on_done(partial(future._copy_to, stage))
        return stage

    def complete(self, value: Any) -> bool:
        return self._settle(value, None)

    def complete_exceptionally(self, error: BaseException) -> bool:
        return self._settle(None, non_null(error))

    def complete_async(self, supplier: Callable[[], Any], executor: Any = None) -> CompletableFuture:
        non_null(supplier)
        executor = self.default_executor() if executor is None else executor
        executor.execute(lambda: self._take_step(lambda _: self._set(supplier(), None))._fire())
        return self

    def _after(self, timeout: int, unit: TimeUnit, task: Callable[[], object]) -> CompletableFuture:
        if not self._done:
            timer = process_local(_timer).schedule(task, timeout, unit)
            self._observe(None, lambda value, error: timer.cancel(False))
        return self

    def or_timeout(self, timeout: int, unit: TimeUnit = TimeUnit.MILLISECONDS) -> CompletableFuture:
        return self._after(timeout, unit, lambda: self.complete_exceptionally(TimeoutException()))

    def complete_on_timeout(self, value: Any, timeout: int, unit: TimeUnit = TimeUnit.MILLISECONDS) -> Any:
        return self._after(timeout, unit, lambda: self.complete(value))

    def cancel(self, may_interrupt: bool = False) -> bool:
        return self._settle(None, CancellationException()) or self.is_cancelled()

    def get(self, timeout: float | None = None, unit: TimeUnit | None = None) -> Any:
        switch_point("CompletableFuture.get")
        if not wait_for(self._waiters, lambda: self._done, deadline_us(timeout, unit)):
            raise TimeoutException
        if self._error is None or self.is_cancelled():
            return self.join()
        is_wrapped = isinstance(self._error, CompletionException) and self._error.__cause__ is not None
        raise ExecutionException(self._error.__cause__ if is_wrapped else self._error)

    def join(self) -> Any:
        uninterruptibly(lambda: wait_for(self._waiters, lambda: self._done))
        if self._error is not None:
            raise self._error if self.is_cancelled() else _wrapped(self._error)
        return self._value

    def get_now(self, default: Any) -> Any:
        return self.join() if self.is_done() else default

    def is_done(self) -> bool:
        switch_point("CompletableFuture.isDone")
        return self._done

    def is_cancelled(self) -> bool:
        return isinstance(self._error, CancellationException)

    def is_completed_exceptionally(self) -> bool:
        return self._error is not None

    def get_number_of_dependents(self) -> int:
        return len(self._dependents)

    def to_completable_future(self) -> CompletableFuture:
        return self

    def new_incomplete_future(self) -> CompletableFuture:
        return CompletableFuture()

    def default_executor(self) -> Any:
        return ForkJoinPool.common_pool()

    def to_string(self) -> str:
        ending = "Completed normally" if self._error is None else "Completed exceptionally"
        return f"{identity_text(self)}[{ending if self._done else 'Not completed'}]"
