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

    def get_scaled_edge_slop(self) -> int:
        return self._pixels(12)

    def get_scaled_hover_slop(self) -> int:
        return self._pixels(4)

    def get_scaled_fading_edge_length(self) -> int:
        return self._pixels(12)

    def get_scaled_scroll_bar_size(self) -> int:
        return self._pixels(4)

    def get_scaled_overscroll_distance(self) -> int:
        return self._pixels(0)

    def get_scaled_overfling_distance(self) -> int:
        return self._pixels(6)

    def get_scaled_vertical_scroll_factor(self) -> float:
        return self._pixels(64)

    get_scaled_horizontal_scroll_factor = get_scaled_vertical_scroll_factor

    def get_scaled_minimum_scaling_span(self) -> int:
        return int(27 * self._density * 160 / 25.4 + 0.5)  # 27 mm

    def has_permanent_menu_key(self) -> bool:
        return False

    def should_show_menu_shortcuts_when_keyboard_present(self) -> bool:
        return False

    @staticmethod
    def get_scroll_friction() -> float:
        return 0.015

    @staticmethod
    def get_jump_tap_timeout() -> int:
        return 500

    @staticmethod
    def get_scroll_default_delay() -> int:
        return 300

    @staticmethod
    def get_scroll_bar_fade_duration() -> int:
        return 250

    @staticmethod
    def get_key_repeat_timeout() -> int:
        return 400

    @staticmethod
    def get_key_repeat_delay() -> int:
        return 50

    @staticmethod
    def get_touch_slop() -> int:
        return 8

    @staticmethod
    def get_minimum_fling_velocity() -> int:
        return 50

    @staticmethod
    def get_maximum_fling_velocity() -> int:
        return 8000
