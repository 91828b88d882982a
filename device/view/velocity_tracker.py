"""VelocityTracker."""

from __future__ import annotations

import math

from device.os.binding import ignored
from device.view.motion_event import MotionEvent

_HORIZON_MS = 100  # older movements are left out
_STOPPED_MS = 40  # a finger that reports nothing for this long has stopped
_SAMPLES = 20


def _slope_now(times: list[float], places: list[float]) -> float:
    """The slope at time 0 of the parabola that fits best, or with only two samples of their line."""
    count = len(times)
    squares = [t * t for t in times]

    def spread(a: list[float], b: list[float]) -> float:
        return sum(x * y for x, y in zip(a, b, strict=True)) - sum(a) * sum(b) / count

    tt, ts, ss = spread(times, times), spread(times, squares), spread(squares, squares)
    if len(set(times)) > 2 and (determinant := tt * ss - ts * ts):
        return (spread(times, places) * ss - spread(squares, places) * ts) / determinant
    return spread(times, places) / tt if tt else 0.0


class VelocityTracker:
    """Estimates how fast each finger moves, from its last movements."""

    def __init__(self) -> None:
        self.clear()

    @staticmethod
    def obtain() -> VelocityTracker:
        return VelocityTracker()

    recycle = ignored("trackers are not pooled")

    def clear(self) -> None:
        self._samples: dict[int, list[tuple[int, float, float]]] = {}  # by finger: the time, x and y
        self._velocities: dict[int, tuple[float, float]] = {}

    def add_movement(self, event: MotionEvent) -> None:
        action, now_ms = event.get_action_masked(), event.get_event_time()
        if action == MotionEvent.ACTION_DOWN:
            self._samples = {}
        elif action == MotionEvent.ACTION_POINTER_DOWN:
            self._samples.pop(event.get_pointer_id(event.get_action_index()), None)
        elif action != MotionEvent.ACTION_MOVE:
            return  # a lifted finger only repeats its last place
        for index in range(event.get_pointer_count()):
            samples = self._samples.setdefault(event.get_pointer_id(index), [])
            if samples and now_ms - samples[-1][0] >= _STOPPED_MS:
                samples.clear()
            samples[:] = [*samples[1 - _SAMPLES :], (now_ms, event.get_x(index), event.get_y(index))]

    def compute_current_velocity(self, units_ms: int, limit: float = math.inf) -> None:
        """In pixels for each `units_ms`."""
        self._velocities = {}
        for finger, samples in self._samples.items():
            recent = [sample for sample in samples if samples[-1][0] - sample[0] <= _HORIZON_MS]
            times = [float(sample[0] - samples[-1][0]) for sample in recent]
            x, y = (_slope_now(times, [sample[axis] for sample in recent]) * units_ms for axis in (1, 2))
            self._velocities[finger] = (max(-limit, min(x, limit)), max(-limit, min(y, limit)))

    def _of(self, finger: int) -> tuple[float, float]:
        return self._velocities.get(next(iter(self._velocities), 0) if finger == -1 else finger, (0.0, 0.0))

    def get_x_velocity(self, pointer_id: int = -1) -> float:
        return self._of(pointer_id)[0]

    def get_y_velocity(self, pointer_id: int = -1) -> float:
        return self._of(pointer_id)[1]
