"""A colour that depends on a view's state."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from device.graphics import state
from device.graphics.color import fade, to_argb


class ColorStateList:
    """ColorStateList([["state_pressed"], ["-state_enabled"], []], [pressed, disabled, normal]).

    The first match wins.
    """

    def __init__(self, states: Sequence[Iterable[str]], colors: Sequence[int | str]) -> None:
        self._choices = [
            (state.parse_condition(names), to_argb(color)) for names, color in zip(states, colors, strict=True)
        ]

    @staticmethod
    def value_of(color: int | str) -> ColorStateList:
        return ColorStateList([()], [color])

    @staticmethod
    def dimmed_when_disabled(color: int) -> ColorStateList:
        return ColorStateList([["-state_enabled"], []], [fade(color, 0.42), color])

    def is_stateful(self) -> bool:
        return any(condition != (0, 0) for condition, _ in self._choices)

    def get_default_color(self) -> int:
        unconditional = (color for condition, color in self._choices if condition == (0, 0))
        return next(unconditional, self._choices[0][1] if self._choices else 0xFFFF0000)

    def get_color_for_state(self, bits: int) -> int:
        for condition, color in self._choices:
            if state.matches(condition, bits):
                return color
        return self.get_default_color()
