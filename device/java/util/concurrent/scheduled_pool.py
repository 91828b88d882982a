"""ScheduledThreadPoolExecutor."""

from __future__ import annotations

from itertools import count
from typing import Any

from device.java.numbers import INT_MAX
from device.java.util.concurrent.futures import FutureTask, Task, with_result
from device.java.util.concurrent.queues import DelayQueue
from device.java.util.concurrent.thread_pool import ThreadPoolExecutor
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import now_us
from device.java.util.errors import ABSENT
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException

_MS = TimeUnit.MILLISECONDS


@java_class(
    "java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask",
    "java.util.concurrent.RunnableScheduledFuture",
)
class _ScheduledTask(FutureTask):
    def __init__(self, pool: ScheduledThreadPoolExecutor, task: Task, delay_ns: int, period_ns: int, fixed_rate: bool):
        super().__init__(task)
        self._pool, self._period_ns, self._fixed_rate = pool, period_ns, fixed_rate
        self._due_ns, self._number = now_us() * 1000 + max(delay_ns, 0), next(pool._numbers)
        self._outer: Any = self  # what decorate_task made of it

    def get_delay(self, unit: TimeUnit = _MS) -> int:
        return unit.convert(self._due_ns - now_us() * 1000, TimeUnit.NANOSECONDS)

    def compare_to(self, other: Any) -> int:
        if isinstance(other, _ScheduledTask):
            lead = self._due_ns - other._due_ns or self._number - other._number
        else:
            lead = self.get_delay(TimeUnit.NANOSECONDS) - other.get_delay(TimeUnit.NANOSECONDS)
        return (lead > 0) - (lead < 0)

    def is_periodic(self) -> bool:
        return self._period_ns != 0

    def cancel(self, may_interrupt: bool = False) -> bool:
        cancelled = super().cancel(may_interrupt)
        if cancelled and self._pool._removes_cancelled:
            self._pool.remove(self._outer)
        return cancelled

    def run(self) -> None:
        if not self._pool._may_run(self):
            self.cancel(False)
        elif not self.is_periodic():
            super().run()
        elif self.run_and_reset():
            self._due_ns = (self._due_ns if self._fixed_rate else now_us() * 1000) + self._period_ns
            self._pool._enqueue(self._outer)


class ScheduledThreadPoolExecutor(ThreadPoolExecutor):
    """Runs tasks after a delay, or again and again, on the device's clock."""

    def __init__(self, core: int, factory: Any = ABSENT, handler: Any = ABSENT) -> None:
        super().__init__(core, INT_MAX, 10, _MS, DelayQueue(), factory, handler)
        self._numbers = count()
        self._removes_cancelled = self._periodic_outlive = False
        self._delayed_outlive = True

    def decorate_task(self, task: Any, future: Any) -> Any:
        return future

    def _may_run(self, task: Any) -> bool:
        outlives = self._periodic_outlive if task.is_periodic() else self._delayed_outlive
        return not self._shut_down or (outlives and not self._stopped)

    def _enqueue(self, task: Any) -> None:
        self._queue.add(task)
        if not self._may_run(task) and self.remove(task):
            task.cancel(False)
        else:
            self._add_worker(None, max(self._core, 1))

    def _plan(self, task: Task, result: Any, delay_ns: int, period_ns: int = 0, fixed_rate: bool = False) -> Any:
        future = _ScheduledTask(self, with_result(task, result), delay_ns, period_ns, fixed_rate)
        future._outer = self.decorate_task(task, future)
        self._reject(future._outer) if self._shut_down else self._enqueue(future._outer)
        return future._outer

    def _repeat(self, task: Task, delay: int, period: int, unit: TimeUnit, fixed_rate: bool) -> Any:
        if period <= 0:
            raise IllegalArgumentException
        return self._plan(task, None, unit.to_nanos(delay), unit.to_nanos(period), fixed_rate)

    def schedule(self, task: Task, delay: int, unit: TimeUnit = _MS) -> Any:
        return self._plan(task, ABSENT, unit.to_nanos(delay))

    def schedule_at_fixed_rate(self, task: Task, delay: int, period: int, unit: TimeUnit = _MS) -> Any:
        return self._repeat(task, delay, period, unit, fixed_rate=True)

    def schedule_with_fixed_delay(self, task: Task, delay: int, period: int, unit: TimeUnit = _MS) -> Any:
        return self._repeat(task, delay, period, unit, fixed_rate=False)

    def execute(self, task: Task) -> None:
        self._plan(task, None, 0)

    @java("submit")
    def submit(self, task: Task, result: Any = ABSENT) -> Any:
        return self._plan(task, result, 0)

    def _on_shutdown(self) -> None:
        for task in self._queue.to_array():
            if (task.is_cancelled() or not self._may_run(task)) and self._queue.remove(task):
                task.cancel(False)

    def _policy_changed(self) -> None:
        if self._shut_down:
            self.shutdown()

    def set_remove_on_cancel_policy(self, remove: bool) -> None:
        self._removes_cancelled = remove

    def get_remove_on_cancel_policy(self) -> bool:
        return self._removes_cancelled

    def set_continue_existing_periodic_tasks_after_shutdown_policy(self, go_on: bool) -> None:
        self._periodic_outlive = go_on
        self._policy_changed()

    def get_continue_existing_periodic_tasks_after_shutdown_policy(self) -> bool:
        return self._periodic_outlive

    def set_execute_existing_delayed_tasks_after_shutdown_policy(self, go_on: bool) -> None:
        self._delayed_outlive = go_on
        self._policy_changed()

    def get_execute_existing_delayed_tasks_after_shutdown_policy(self) -> bool:
        return self._delayed_outlive
