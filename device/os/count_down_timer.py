"""CountDownTimer."""

from __future__ import annotations

from typing import Self

from device.os.handler import Handler
from device.os.system_clock import SystemClock


class CountDownTimer:
    """Calls on_tick at once and after each interval, then on_finish, on the thread that made it."""

    def __init__(self, millis_in_future: int, count_down_interval: int) -> None:
        self._countdown_ms = millis_in_future
        self._countdown_interval_ms = max(1, count_down_interval)
        self._countdown_handler = Handler()
        self._countdown_end_ms: int | None = None

    def on_tick(self, millis_until_finished: int) -> None: ...

    def on_finish(self) -> None: ...

    def start(self) -> Self:
        if self._countdown_ms <= 0:
            self.on_finish()
        else:
            self._countdown_end_ms = SystemClock.elapsed_realtime() + self._countdown_ms
            self._countdown_handler.post(self._count_down)
        return self

    def cancel(self) -> None:
        self._countdown_end_ms = None
        self._countdown_handler.remove_callbacks_and_messages()

    def _count_down(self) -> None:
        end_ms, began_ms, interval_ms = (
            self._countdown_end_ms,
            SystemClock.elapsed_realtime(),
            self._countdown_interval_ms,
        )
        if end_ms is None:
            return
        if began_ms >= end_ms:
            self.on_finish()
            return
        self.on_tick(end_ms - began_ms)
        # A tick that outlasts its interval makes the timer skip the ticks that it has missed.
        intervals = max(1, -((began_ms - SystemClock.elapsed_realtime()) // interval_ms))
        last = end_ms - began_ms < interval_ms
        self._countdown_handler.post_at_time(self._count_down, end_ms if last else began_ms + intervals * interval_ms)
