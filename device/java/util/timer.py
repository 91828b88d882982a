"""Timer and TimerTask."""

from __future__ import annotations

import heapq
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from typing import Any

from device.os.exceptions import IllegalArgumentException, IllegalStateException, InterruptedException
from device.os.region import now_ms
from device.os.runtime import current, process_local
from device.os.thread import Thread, WaitSet

_NEW, _SCHEDULED, _EXECUTED, _CANCELLED = range(4)


class TimerTask:
    """Define run."""

    run: Callable[[], object]
    _state = _NEW
    _period_ms = _last_due_ms = 0
    _fixed_rate = False

    def cancel(self) -> bool:
        was_due, self._state = self._state == _SCHEDULED, _CANCELLED
        return was_due

    def scheduled_execution_time(self) -> int:
        return self._last_due_ms


def _timer_numbers() -> count[int]:
    return count()


class Timer:
    """Runs tasks on a thread of its own. A task is a TimerTask or a callable, and `when` is a delay in ms or a Date."""

    def __init__(self, name: Any = None, daemon: bool = False) -> None:
        self._due: list[tuple[int, int, TimerTask]] = []
        self._numbers, self._waiters, self._is_cancelled = count(), WaitSet(), False
        Thread(self._loop, name if isinstance(name, str) else f"Timer-{next(process_local(_timer_numbers))}").start()

    def _loop(self) -> None:
        try:
            while not self._is_cancelled:
                if self._due and (self._due[0][0] <= now_ms() or self._due[0][2]._state == _CANCELLED):
                    self._run_first()
                else:
                    self._wait()
        finally:
            self._is_cancelled = True

    def _wait(self) -> None:
        first = self._due[:1]
        with suppress(InterruptedException):
            timeout_ms = min(first[0][0] - now_ms(), 1 << 40) if first else None
            self._waiters.wait_until(lambda: self._is_cancelled or self._due[:1] != first, timeout_ms)

    def _run_first(self) -> None:
        due_ms, _, task = heapq.heappop(self._due)
        if task._state == _CANCELLED:
            return
        task._last_due_ms = due_ms
        if task._period_ms:
            self._push((due_ms if task._fixed_rate else now_ms()) + task._period_ms, task)
        else:
            task._state = _EXECUTED
        current().switch_point("TimerTask.run")  # a cancel() from now on comes too late for this run
        task.run()

    def _push(self, due_ms: int, task: TimerTask) -> None:
        heapq.heappush(self._due, (due_ms, next(self._numbers), task))

    def _plan(self, task: Any, when: Any, period_ms: int | None, fixed_rate: bool) -> None:
        is_delay = isinstance(when, int | float)
        if is_delay and when < 0:
            raise IllegalArgumentException("Negative delay.")
        if period_ms is not None and period_ms <= 0:
            raise IllegalArgumentException("Non-positive period.")
        if self._is_cancelled:
            raise IllegalStateException("Timer already cancelled.")
        if callable(task) and not isinstance(task, TimerTask):
            task, function = TimerTask(), task
            task.run = function
        if task._state != _NEW:
            raise IllegalStateException("Task already scheduled or cancelled")
        task._state, task._period_ms, task._fixed_rate = _SCHEDULED, period_ms or 0, fixed_rate
        self._push(now_ms() + when if is_delay else when.get_time(), task)
        self._waiters.wake_all("Timer.schedule")
        current().switch_point("Timer.schedule")

    def schedule(self, task: Any, when: Any, period_ms: int | None = None) -> None:
        self._plan(task, when, period_ms, fixed_rate=False)

    def schedule_at_fixed_rate(self, task: Any, when: Any, period_ms: int) -> None:
        self._plan(task, when, period_ms, fixed_rate=True)

    def cancel(self) -> None:
        self._is_cancelled = True
        self._due.clear()
        self._waiters.wake_all("Timer.cancel")

    def purge(self) -> int:
        before = len(self._due)
        self._due = sorted(entry for entry in self._due if entry[2]._state != _CANCELLED)
        return before - len(self._due)
