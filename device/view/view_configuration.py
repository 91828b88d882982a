"""Android's standard times and distances for gestures."""

from __future__ import annotations

from typing import Any

TAP_TIMEOUT_MS = 100
LONG_PRESS_TIMEOUT_MS = 400
PRESSED_STATE_DURATION_MS = 64
TOUCH_SLOP_DP = 8


class ViewConfiguration:
    """The times and distances that tell one gesture from another."""

    def __init__(self, density: float) -> None:
        self._density = density

    @staticmethod
    def get(context: Any) -> ViewConfiguration:
        return ViewConfiguration(context.get_resources().get_display_metrics().density)

    @staticmethod
    def get_tap_timeout() -> int:
        return TAP_TIMEOUT_MS

    @staticmethod
    def get_long_press_timeout() -> int:
        return LONG_PRESS_TIMEOUT_MS

    @staticmethod
    def get_double_tap_timeout() -> int:
        return 300

    @staticmethod
    def get_pressed_state_duration() -> int:
        return PRESSED_STATE_DURATION_MS

    def _pixels(self, dp: int) -> int:
        return int(dp * self._density + 0.5)

    def get_scaled_touch_slop(self) -> int:
        return self._pixels(TOUCH_SLOP_DP)

    def get_scaled_paging_touch_slop(self) -> int:
        return 2 * self.get_scaled_touch_slop()

    def get_scaled_double_tap_slop(self) -> int:
        return self._pixels(100)

    def get_scaled_window_touch_slop(self) -> int:
        return self._pixels(16)

    def get_scaled_minimum_fling_velocity(self) -> int:
        return self._pixels(50)

    def get_scaled_maximum_fling_velocity(self) -> int:
        return self._pixels(8000)
