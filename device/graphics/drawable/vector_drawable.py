"""The drawables of <vector> and <animated-vector>."""

from __future__ import annotations

from typing import Any, NamedTuple

from device.graphics import affine
from device.graphics import display_list as dl
from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.wrappers import DrawableWrapper
from device.graphics.polygons import Contours
from device.os.notices import not_modelled
from device.os.system_clock import SystemClock


class Ink(NamedTuple):
    """A path's fill, or with a `width` its stroke. `color` may be a gradient, as a display list has it."""

    contours: Contours
    color: ColorStateList | tuple[Any, ...]
    alpha: float
    width: float = 0
    has_round_ends: bool = False
    is_even_odd: bool = False


class Clip(NamedTuple):
    """It holds for the rest of its group."""

    contours: Contours


class Group(NamedTuple):
    """Parts under one transform."""

    matrix: affine.Affine
    parts: list[Ink | Clip | Group]


class VectorDrawable(Drawable):
    """Paths in a viewport, which is stretched over the bounds."""

    _root = Group(affine.IDENTITY, [])
    _size = (-1, -1)
    _viewport = (1.0, 1.0)
    _has_state_colors = False

    def get_intrinsic_width(self) -> int:
        return self._size[0]

    def get_intrinsic_height(self) -> int:
        return self._size[1]

    def is_stateful(self) -> bool:
        return self._has_state_colors or super().is_stateful()

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        if left < right and top < bottom:
            ops = [(dl.SAVE,), (dl.CLIP, *self._bounds)]
            fitted = ((right - left) / self._viewport[0], 0, left, 0, (bottom - top) / self._viewport[1], top)
            self._record(Group(fitted, self._root.parts), ops)
            canvas._ops += (*ops, (dl.RESTORE,))

    def _record(self, group: Group, ops: list[Any]) -> None:
        ops += ((dl.SAVE,), (dl.CONCAT, *group.matrix))
        for part in group.parts:
            if isinstance(part, Group):
                self._record(part, ops)
            elif isinstance(part, Clip):
                ops.append((dl.CLIP_PATH, part.contours))
            else:
                ops.append((dl.PATH, part.contours, self._ink(part), part.width, part.has_round_ends, part.is_even_odd))
        ops.append((dl.RESTORE,))

    def _ink(self, part: Ink) -> Any:
        if isinstance(part.color, ColorStateList):
            return self._paint_color(fade(part.color.get_color_for_state(self._state), part.alpha))
        *where, colors, stops = part.color
        return (*where, [self._paint_color(fade(color, part.alpha)) for color in colors], stops)


class AnimatedVectorDrawable(DrawableWrapper):
    """Its callbacks come on time, and its vector stays as it is at the start."""

    _duration_ms: int | None = 0  # None is for ever
    _is_running = False
    _listeners: tuple[Any, ...] = ()

    def __init__(self, drawable: Drawable | None = None) -> None:
        super().__init__(drawable)

    def register_animation_callback(self, callback: Any) -> None:
        self._listeners += (callback,) * (callback is not None)

    def unregister_animation_callback(self, callback: Any) -> bool:
        was_there = callback in self._listeners
        self._listeners = tuple(each for each in self._listeners if each != callback)
        return was_there

    def clear_animation_callbacks(self) -> None:
        self._listeners = ()

    def is_running(self) -> bool:
        return self._is_running

    def start(self) -> None:
        if not self._is_running:
            not_modelled("The movement of an AnimatedVectorDrawable", "its first frame is shown")
            self._is_running = True
            if self._duration_ms is not None:
                self.schedule_self(self.stop, SystemClock.uptime_millis() + self._duration_ms)
            for listener in self._listeners:
                listener.on_animation_start(self)

    def stop(self) -> None:
        if self._is_running:
            self.reset()
            for listener in self._listeners:
                listener.on_animation_end(self)

    def reset(self) -> None:
        self._is_running = False
        self.unschedule_self(self.stop)


class Animatable2:
    """Holds the base of an animated drawable's callbacks."""

    class AnimationCallback:
        """Both methods are hooks."""

        def on_animation_start(self, drawable: Drawable) -> None: ...
        def on_animation_end(self, drawable: Drawable) -> None: ...
