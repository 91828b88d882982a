"""Drawables that show one of several others."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Self

from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.color_filter import PorterDuff
from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.parent import Parent, padding_of
from device.graphics.geometry import Rect
from device.graphics.outline import Outline
from device.graphics.pixel_format import PixelFormat
from device.moved import forward_names
from device.os.binding import ignored
from device.os.system_clock import SystemClock

__getattr__ = forward_names(__name__, "device.graphics.drawable.layers", "device.graphics.drawable.wrappers")


class DrawableContainer(Parent):
    """Its padding is the largest of its drawables', and its size that of the one that is shown."""

    _choices: tuple[tuple[Any, Drawable], ...] = ()  # each with what selects it
    _index = -1
    _has_constant_size = False
    _has_variable_padding = False

    def _parts(self) -> Sequence[Drawable]:
        return [drawable for _, drawable in self._choices]

    def _add(self, selector: Any, drawable: Drawable) -> None:
        self._choices += ((selector, drawable),)
        self._take(drawable)
        if self._tint_list is not None:
            drawable.set_tint_list(self._tint_list)
            drawable.set_tint_mode(PorterDuff.Mode(self._tint_mode.value))

    def _copy(self) -> Self:
        twin = super()._copy()
        twin._choices = tuple((selector, twin._copy_of(part) or part) for selector, part in self._choices)
        return twin

    def set_tint_list(self, tint: ColorStateList | None) -> None:
        self._tint_list = tint
        super().set_tint_list(tint)

    def set_tint_mode(self, mode: PorterDuff.Mode | None) -> None:
        self._tint_mode = mode or Drawable._tint_mode
        super().set_tint_mode(mode)

    def select_drawable(self, index: int) -> bool:
        old, self._index = self._index, index if 0 <= index < len(self._choices) else -1
        if old != self._index:
            self.on_bounds_change(self.get_bounds())
            self.invalidate_self()
        return old != self._index

    def get_current(self) -> Drawable | None:
        return None if self._index < 0 else self._choices[self._index][1]

    def _considered(self, all_count: bool) -> Sequence[Drawable]:
        return self._parts() if all_count else self._parts()[self._index : self._index + 1]

    def on_bounds_change(self, bounds: Rect) -> None:
        for part in self._considered(False):
            part.set_bounds(*bounds)

    def get_padding(self, padding: Rect) -> bool:
        paddings = map(padding_of, self._considered(not self._has_variable_padding))
        padding.set(*map(max, zip((0, 0, 0, 0), (0, 0, 0, 0), *paddings, strict=True)))
        return any(padding)

    def get_intrinsic_width(self) -> int:
        return max((part.get_intrinsic_width() for part in self._considered(self._has_constant_size)), default=-1)

    def get_intrinsic_height(self) -> int:
        return max((part.get_intrinsic_height() for part in self._considered(self._has_constant_size)), default=-1)

    def get_opacity(self) -> int:
        is_opaque = self._index >= 0 and all(part.get_opacity() == PixelFormat.OPAQUE for part in self._parts())
        return PixelFormat.OPAQUE if is_opaque else PixelFormat.TRANSLUCENT

    def get_outline(self, outline: Outline) -> None:
        for part in self._considered(False):
            part.get_outline(outline)

    def draw(self, canvas: Canvas) -> None:
        for part in self._considered(False):
            part.draw(canvas)

    set_enter_fade_duration = set_exit_fade_duration = ignored("the next drawable is shown at once")


class StateListDrawable(DrawableContainer):
    """Draws the first of its drawables whose states, such as ["state_pressed", "-state_enabled"], hold."""

    _state_sets: tuple[tuple[str | int, ...], ...] = ()

    def __init__(self) -> None:
        """It starts empty."""

    def add_state(self, states: Iterable[str | int], drawable: Drawable | None) -> None:
        if drawable is not None:
            self._state_sets += (tuple(states),)
            self._add(state.parse_condition(self._state_sets[-1]), drawable)
            self.select_drawable(self.find_state_drawable_index(self._state))

    def find_state_drawable_index(self, states: int | Sequence[int]) -> int:
        bits = state.to_bits(states)
        return next((index for index, (condition, _) in enumerate(self._choices) if state.matches(condition, bits)), -1)

    def get_state_count(self) -> int:
        return len(self._choices)

    def get_state_set(self, index: int) -> list[int]:
        """The ids of its attributes, negative for those that must be off."""
        return list(map(state.to_id, self._state_sets[index]))

    def get_state_drawable(self, index: int) -> Drawable:
        return self._choices[index][1]

    def is_stateful(self) -> bool:
        return True

    def on_state_change(self, states: Any) -> bool:
        return super().on_state_change(states) | self.select_drawable(self.find_state_drawable_index(self._state))


class AnimatedStateListDrawable(StateListDrawable):
    """Changes from state to state at once."""

    def add_state(self, states: Iterable[str | int], drawable: Drawable | None, state_id: int = 0) -> None:
        super().add_state(states, drawable)

    add_transition = ignored("the next drawable is shown at once")


class LevelListDrawable(DrawableContainer):
    """Draws the first of its drawables whose range holds its level."""

    def add_level(self, low: int, high: int, drawable: Drawable | None) -> None:
        if drawable is not None:
            self._add((low, high), drawable)
            self.on_level_change(self._level)

    def on_level_change(self, level: int) -> bool:
        fitting = (index for index, ((low, high), _) in enumerate(self._choices) if low <= level <= high)
        return super().on_level_change(level) | self.select_drawable(next(fitting, -1))


class AnimationDrawable(DrawableContainer):
    """Shows its frames in turn, once it is started."""

    _is_one_shot = False
    _is_running = False

    def add_frame(self, frame: Drawable, duration_ms: int) -> None:
        self._add(duration_ms, frame)
        if self._index < 0:
            self.select_drawable(0)

    def get_number_of_frames(self) -> int:
        return len(self._choices)

    def get_frame(self, index: int) -> Drawable:
        return self._choices[index][1]

    def get_duration(self, index: int) -> int:
        return int(self._choices[index][0])

    def set_one_shot(self, one_shot: bool) -> None:
        self._is_one_shot = one_shot

    def is_one_shot(self) -> bool:
        return self._is_one_shot

    def is_running(self) -> bool:
        return self._is_running

    def start(self) -> None:
        if not self._is_running:
            self._is_running = True
            self._show(0)

    def stop(self) -> None:
        self._is_running = False
        self.unschedule_self(self.run)

    def run(self) -> None:
        self._show((self._index + 1) % max(1, len(self._choices)))

    def _show(self, index: int) -> None:
        self.select_drawable(index)
        self.unschedule_self(self.run)
        is_over = index >= len(self._choices) - 1 and (self._is_one_shot or index == 0)
        if self._is_running and self._visible and not is_over:
            self.schedule_self(self.run, SystemClock.uptime_millis() + self.get_duration(index))

    def set_visible(self, visible: bool, restart: bool) -> bool:
        changed = super().set_visible(visible, restart)
        if changed or restart:
            self._show(0 if restart else self._index)
        return changed
