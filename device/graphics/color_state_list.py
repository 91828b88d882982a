"""A colour that depends on a view's state."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from device.graphics import state
from device.graphics.color import fade, to_argb
from device.os.binding import java


class ColorStateList:
    """ColorStateList([["state_pressed"], ["-state_enabled"], []], [pressed, disabled, normal]).

    A state is a name or the id of its attribute. The first match wins.
    """

    def __init__(self, states: Sequence[Iterable[str | int]], colors: Sequence[int | str]) -> None:
        self._choices = [(state.parse_condition(names), to_argb(colors[index])) for index, names in enumerate(states)]

    @staticmethod
    def value_of(color: int | str) -> ColorStateList:
        return ColorStateList([()], [color])

    @staticmethod
    def dimmed_when_disabled(color: int) -> ColorStateList:
        return ColorStateList([["-state_enabled"], []], [fade(color, 0.42), color])

    def is_stateful(self) -> bool:
        return any(condition != (0, 0) for condition, _ in self._choices)

    def is_opaque(self) -> bool:
        return all(color >> 24 == 255 for _, color in self._choices)

    def get_default_color(self) -> int:
        unconditional = (color for condition, color in self._choices if condition == (0, 0))
        return next(unconditional, self._choices[0][1] if self._choices else 0xFFFF0000)

    @java("getColorForState")
    def get_color_for_state(self, bits: int | Sequence[int] | None, default: int | None = None) -> int:
        """Takes the bits of device.graphics.state, or a state set."""
        if not isinstance(bits, int):
            bits = state.to_bits(bits or ())
        for (on, off), color in self._choices:
            if bits & on == on and not bits & off:
                return color
        return self.get_default_color() if default is None else default

    def with_alpha(self, alpha: int) -> ColorStateList:
        faded = ColorStateList((), ())
        faded._choices = [(condition, color & 0xFFFFFF | (alpha & 255) << 24) for condition, color in self._choices]
        return faded

    def get_changing_configurations(self) -> int:
        return 0


def as_colors(color: int | str | ColorStateList) -> ColorStateList:
    return color if isinstance(color, ColorStateList) else ColorStateList.value_of(color)
