"""TimeAnimator."""

from __future__ import annotations

from collections.abc import Callable

from device.animation.value_animator import ValueAnimator


class TimeAnimator(ValueAnimator):
    """It has no values and no end. At each frame it tells how long it has run, and how long since the last."""

    _time_listener: Callable[[TimeAnimator, int, int], object] | None = None
    _told_ms = 0

    def __init__(self) -> None:
        ValueAnimator.__init__(self, ())

    def set_time_listener(self, listener: Callable[[TimeAnimator, int, int], object] | None) -> None:
        self._time_listener = listener

    def start(self) -> None:
        self._told_ms = 0
        super().start()

    def _length_ms(self) -> float:
        return float(1 << 53)

    def _move_to(self, played: float) -> None:
        if self._start_ms is not None and self._time_listener is not None:
            before, self._told_ms = self._told_ms, int(self._frame_ms - self._start_ms)
            self._time_listener(self, self._told_ms, self._told_ms - before)
