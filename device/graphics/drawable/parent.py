"""The base of the drawables that are made of others."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from device.graphics.color_filter import ColorFilter, PorterDuff
from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable.drawable import Drawable
from device.graphics.geometry import Rect


def padding_of(drawable: Drawable | None) -> tuple[int, int, int, int]:
    padding = Rect()
    if drawable is not None:
        drawable.get_padding(padding)
    return (padding.left, padding.top, padding.right, padding.bottom)


class Parent(Drawable):
    """Passes each setting on to its parts, by the methods that an app's drawable overrides. It is their Callback."""

    def _parts(self) -> Sequence[Drawable]:
        raise NotImplementedError

    def _take(self, part: Drawable | None) -> None:
        """Brings a new part up to date."""
        if part is not None:
            part.set_state(self._states())
            part.set_level(self._level)
            part.set_callback(self)

    def _copy_of(self, part: Drawable | None) -> Drawable | None:
        constant = None if part is None else part.get_constant_state()
        if constant is None:
            return None
        twin = constant.new_drawable()
        self._take(twin)
        return twin

    def _can_copy(self) -> bool:
        return super()._can_copy() and all(part.get_constant_state() is not None for part in self._parts())

    def set_alpha(self, alpha: int) -> None:
        self._alpha = alpha
        for part in self._parts():
            part.set_alpha(alpha)

    def set_tint_list(self, tint: ColorStateList | None) -> None:
        for part in self._parts():
            part.set_tint_list(tint)

    def set_tint_mode(self, mode: PorterDuff.Mode | None) -> None:
        for part in self._parts():
            part.set_tint_mode(mode)

    def set_color_filter(self, color: ColorFilter | int | None, mode: PorterDuff.Mode | None = None) -> None:
        super().set_color_filter(color, mode)
        for part in () if isinstance(color, int) else self._parts():
            part.set_color_filter(color)

    def set_visible(self, visible: bool, restart: bool) -> bool:
        for part in self._parts():
            part.set_visible(visible, restart)
        return super().set_visible(visible, restart)

    def jump_to_current_state(self) -> None:
        for part in self._parts():
            part.jump_to_current_state()

    def is_stateful(self) -> bool:
        return any(part.is_stateful() for part in self._parts())

    def on_state_change(self, states: Any) -> bool:
        return sum(bool(part.set_state(states)) for part in self._parts()) > 0

    def on_level_change(self, level: int) -> bool:
        return sum(bool(part.set_level(level)) for part in self._parts()) > 0

    def invalidate_drawable(self, part: Drawable) -> None:
        self.invalidate_self()

    def schedule_drawable(self, part: Drawable, action: Callable[[], object], when_ms: int) -> None:
        self.schedule_self(action, when_ms)

    def unschedule_drawable(self, part: Drawable, action: Callable[[], object]) -> None:
        self.unschedule_self(action)
