"""Animation and AnimationSet: the timing of tweens. A parent asks a child's tween for each frame as it draws."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from typing import Any, Self

from device.animation.choreographer import animation_time_ms
from device.animation.interpolators import AccelerateDecelerateInterpolator
from device.graphics import affine
from device.graphics.matrix import Matrix
from device.os.exceptions import IllegalArgumentException
from device.view.stored import stored

_CANCELLED = -(1 << 63)  # as a start time


class Transformation:
    """What a tween does to one frame: an alpha and a matrix."""

    def __init__(self) -> None:
        self._alpha, self._matrix = 1.0, Matrix()

    def clear(self) -> None:
        self._alpha = 1.0
        self._matrix.reset()

    def get_matrix(self) -> Matrix:
        return self._matrix

    def get_alpha(self) -> float:
        return self._alpha

    def set_alpha(self, alpha: float) -> None:
        self._alpha = alpha

    def set(self, other: Transformation) -> None:
        self.clear()
        self.compose(other)

    def compose(self, other: Transformation) -> None:
        self._alpha *= other._alpha
        self._matrix.pre_concat(other._matrix)

    get_transformation_type, set_transformation_type = stored("type", 3)  # both parts are always applied


class Animation:
    """A subclass overrides apply_transformation(progress, transformation)."""

    INFINITE = START_ON_FIRST_FRAME = -1
    RESTART, REVERSE = 1, 2
    ABSOLUTE, RELATIVE_TO_SELF, RELATIVE_TO_PARENT = range(3)

    _duration_ms = _offset_ms = _repeats = _repeated = 0
    _start_ms = START_ON_FIRST_FRAME
    _repeat_mode = RESTART
    _fill_before = True
    _fill_after = _fill_enabled = _flipped = _initialized = _started = _ended = False
    _owes_a_frame = True  # one more is drawn after the end, so that the last values are seen
    _interpolator: Callable[[float], float] | None = None
    _listener: Any = None
    _handler: Any = None  # through which the listener is told, once a view draws this

    get_z_adjustment, set_z_adjustment = stored("z_adjustment", 0)  # these two are for windows' animations only
    get_background_color, set_background_color = stored("background_color", 0)

    def __init__(self) -> None:
        """Apps call this from their own constructors."""

    def clone(self) -> Self:
        return copy(self)

    def set_duration(self, duration_ms: int) -> None:
        if duration_ms < 0:
            raise IllegalArgumentException("Animation duration cannot be negative")
        self._duration_ms = duration_ms

    def get_duration(self) -> int:
        return self._duration_ms

    def set_start_offset(self, offset_ms: int) -> None:
        self._offset_ms = offset_ms

    def get_start_offset(self) -> int:
        return self._offset_ms

    def compute_duration_hint(self) -> int:
        return (self.get_start_offset() + self.get_duration()) * (self._repeats + 1)

    def set_repeat_count(self, count: int) -> None:
        self._repeats = max(self.INFINITE, count)

    def get_repeat_count(self) -> int:
        return self._repeats

    def set_repeat_mode(self, mode: int) -> None:
        self._repeat_mode = mode

    def get_repeat_mode(self) -> int:
        return self._repeat_mode

    def set_fill_enabled(self, enabled: bool) -> None:
        self._fill_enabled = enabled

    def is_fill_enabled(self) -> bool:
        return self._fill_enabled

    def set_fill_before(self, fill: bool) -> None:
        self._fill_before = fill

    def get_fill_before(self) -> bool:
        return self._fill_before

    def set_fill_after(self, fill: bool) -> None:
        self._fill_after = fill

    def get_fill_after(self) -> bool:
        return self._fill_after

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> None:
        self._interpolator = interpolator

    def get_interpolator(self) -> Callable[[float], float]:
        return self._interpolator or AccelerateDecelerateInterpolator()

    def set_animation_listener(self, listener: Any) -> None:
        """An object with on_animation_start, on_animation_repeat and on_animation_end, which take the animation."""
        self._listener = listener

    def _listen_on(self, handler: Any) -> None:
        self._handler = handler

    def _tell(self, event: str) -> None:
        def tell() -> None:
            if self._listener is not None:
                getattr(self._listener, f"on_animation_{event}")(self)

        if self._listener is not None:
            tell() if self._handler is None else self._handler.post_at_front_of_queue(tell)

    def initialize(self, width: int, height: int, parent_width: int, parent_height: int) -> None:
        """A subclass works out its distances here, before the first frame."""
        self.reset()
        self._initialized = True

    def is_initialized(self) -> bool:
        return self._initialized

    def resolve_size(self, kind: int, value: float, size: int, parent_size: int) -> float:
        return value * {self.RELATIVE_TO_SELF: size, self.RELATIVE_TO_PARENT: parent_size}.get(kind, 1)

    def reset(self) -> None:
        self._initialized = self._flipped = False
        self._repeated, self._owes_a_frame, self._handler = 0, True, None

    def set_start_time(self, time_ms: int) -> None:
        self._start_ms, self._repeated = time_ms, 0
        self._started = self._ended = self._flipped = False

    def get_start_time(self) -> int:
        return self._start_ms

    def start(self) -> None:
        self.set_start_time(self.START_ON_FIRST_FRAME)

    def start_now(self) -> None:
        self.set_start_time(animation_time_ms())

    def has_started(self) -> bool:
        return self._started

    def has_ended(self) -> bool:
        return self._ended

    def _detach(self) -> None:
        if self._started and not self._ended:
            self._ended = True
            self._tell("end")

    def cancel(self) -> None:
        self._detach()
        self._start_ms, self._owes_a_frame = _CANCELLED, False

    def apply_transformation(self, progress: float, transformation: Transformation) -> None:
        """A subclass sets the alpha or the matrix here."""

    def _step(self, time_ms: int) -> tuple[bool, float, affine.Affine]:
        """Whether another frame is wanted, and this frame's alpha and transform."""
        out = Transformation()
        return bool(self.get_transformation(time_ms, out)), out.get_alpha(), out._matrix._affine

    def get_transformation(self, time_ms: int, out: Transformation, *scale: float) -> bool:
        """Fills `out` for the frame at `time_ms`, and returns whether the animation goes on."""
        if self._start_ms == self.START_ON_FIRST_FRAME:
            self._start_ms = time_ms
        played_ms = time_ms - self._start_ms - self.get_start_offset()
        share = played_ms / self._duration_ms if self._duration_ms else float(time_ms >= self._start_ms)
        held = (share >= 0 or self._fill_before) and (share <= 1 or self._fill_after)
        if held or not self._fill_enabled:
            if not self._started:
                self._started = True
                self._tell("start")
            clamped = min(max(share, 0.0), 1.0)
            self.apply_transformation(self.get_interpolator()(1 - clamped if self._flipped else clamped), out)
        if share < 1:
            return True
        if self._repeated != self._repeats and self._start_ms != _CANCELLED:
            self._repeated += self._repeats > 0
            self._flipped ^= self._repeat_mode == self.REVERSE
            self._start_ms = self.START_ON_FIRST_FRAME
            self._tell("repeat")
            return True
        if not self._ended:
            self._ended = True
            self._tell("end")
        owed, self._owes_a_frame = self._owes_a_frame, False
        return owed


class AnimationSet(Animation):
    """Tweens that play together. The duration, fills, repeat mode and offset that are set on it apply to them all."""

    def __init__(self, share_interpolator: bool) -> None:
        self._shares_interpolator = share_interpolator
        self._children: list[Animation] = []
        self._shared: dict[str, Any] = {}  # by the name of its setter
        self._added_offset_ms = 0
        self._start_ms = 0

    def add_animation(self, animation: Animation) -> None:
        self._children.append(animation)

    def get_animations(self) -> list[Animation]:
        return self._children[:]

    def clone(self) -> Self:
        twin = super().clone()
        twin._children, twin._shared = [child.clone() for child in self._children], dict(self._shared)
        return twin

    def set_duration(self, duration_ms: int) -> None:
        super().set_duration(duration_ms)
        self._shared["set_duration"] = duration_ms

    def set_fill_before(self, fill: bool) -> None:
        self._fill_before = self._shared["set_fill_before"] = fill

    def set_fill_after(self, fill: bool) -> None:
        self._fill_after = self._shared["set_fill_after"] = fill

    def set_repeat_mode(self, mode: int) -> None:
        self._repeat_mode = self._shared["set_repeat_mode"] = mode

    def get_duration(self) -> int:
        longest = max((child.get_duration() for child in self._children), default=0)
        return int(self._shared.get("set_duration", longest))

    def compute_duration_hint(self) -> int:
        return max((child.compute_duration_hint() for child in self._children), default=0)

    def set_start_time(self, time_ms: int) -> None:
        super().set_start_time(time_ms)
        for child in self._children:
            child.set_start_time(time_ms)

    def initialize(self, width: int, height: int, parent_width: int, parent_height: int) -> None:
        super().initialize(width, height, parent_width, parent_height)
        for child in self._children:
            for setter, value in self._shared.items():
                getattr(child, setter)(value)
            if self._shares_interpolator:
                child.set_interpolator(self.get_interpolator())
            child.set_start_offset(child.get_start_offset() + self._offset_ms - self._added_offset_ms)
            child.initialize(width, height, parent_width, parent_height)
        self._added_offset_ms = self._offset_ms

    def cancel(self) -> None:
        super().cancel()
        for child in self._children:
            child.cancel()

    def get_transformation(self, time_ms: int, out: Transformation, *scale: float) -> bool:
        out.clear()
        more = False
        for child in reversed(self._children):
            more |= bool(child.get_transformation(time_ms, part := Transformation()))
            out.compose(part)
        if not self._started and any(child.has_started() for child in self._children):
            self._started = True
            self._tell("start")
        if not self._ended and all(child.has_ended() for child in self._children):
            self._ended = True
            self._tell("end")
        return more
