"""ValueAnimator, driven by the Choreographer."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Self

from device.animation.animator import DURATION_SCALE as DURATION_SCALE
from device.animation.animator import Animator
from device.animation.animator import AnimatorListenerAdapter as AnimatorListenerAdapter
from device.animation.choreographer import Choreographer
from device.animation.evaluators import Evaluator as Evaluator
from device.animation.evaluators import between, between_colours, between_ints
from device.animation.interpolators import AccelerateDecelerateInterpolator, LinearInterpolator
from device.animation.values_holder import PropertyValuesHolder, boxed, spread
from device.moved import forward_names
from device.os import SystemClock
from device.os.binding import ignored, java

__getattr__ = forward_names(__name__, "device.animation.object_animator")

KINDS: dict[Any, type] = {between: float, between_ints: int, between_colours: int}


def holder_of(name: Any, values: tuple[Any, ...], evaluator: Evaluator) -> PropertyValuesHolder:
    holder = PropertyValuesHolder(name, KINDS.get(evaluator, object), values)
    if evaluator not in (between, between_ints):
        holder.set_evaluator(evaluator)
    return holder


class ValueAnimator(Animator):
    """Moves a value over time, and tells its update listeners on each frame. It needs a Looper thread."""

    INFINITE = -1
    RESTART = 1
    REVERSE = 2

    _interpolator: Callable[[float], float] | None = AccelerateDecelerateInterpolator()
    _repeats = 0
    _repeat_mode = RESTART
    _update_listeners: tuple[Callable[[Any], object], ...] = ()
    _choreographer: Choreographer | None = None  # None unless the animator is started
    _running = _told_start = _prepared = False
    _start_ms: float | None = None
    _sought: float | None = None  # where the next frame goes on from, in iterations
    _played = 0.0  # in iterations, in the direction of play
    _fraction = 0.0
    _frame_ms = -1.0

    def __init__(self, values: tuple[Any, ...] = (0.0, 1.0), evaluator: Evaluator = between) -> None:
        self._holders = [holder_of("", values, evaluator)] if values else []

    @classmethod
    def of_float(cls, *values: float) -> Self:
        return cls(values, between)

    @classmethod
    def of_int(cls, *values: int) -> Self:
        return cls(values, between_ints)

    @classmethod
    def of_argb(cls, *values: int) -> Self:
        return cls(values, between_colours)

    @classmethod
    def of_object(cls, *arguments: Any) -> Self:
        """(evaluator, *values)"""
        evaluator, *values = spread(arguments)
        return cls(tuple(values), evaluator)

    @classmethod
    def of_property_values_holder(cls, *arguments: Any) -> Self:
        animator = cls(())
        animator.set_values(*arguments)
        return animator

    def set_values(self, *holders: PropertyValuesHolder) -> None:
        self._holders, self._prepared = list(holders), False

    def get_values(self) -> list[PropertyValuesHolder]:
        return self._holders[:]

    def _property(self) -> Any:
        return ""

    def _set_first(self, kind: type, values: tuple[Any, ...]) -> None:
        if values:
            self._holders = self._holders or [PropertyValuesHolder(self._property())]
            self._holders[0]._set_values(kind, values)
            self._prepared = False

    def set_float_values(self, *values: float) -> None:
        self._set_first(float, values)

    def set_int_values(self, *values: int) -> None:
        self._set_first(int, values)

    def set_object_values(self, *values: Any) -> None:
        self._set_first(object, values)

    def set_evaluator(self, evaluator: Evaluator) -> None:
        """evaluator(fraction, start, end)"""
        if evaluator is not None and self._holders:
            self._holders[0].set_evaluator(evaluator)

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> None:
        self._interpolator = LinearInterpolator() if interpolator is None else interpolator

    @staticmethod
    def get_duration_scale() -> float:
        return DURATION_SCALE.get()()

    @staticmethod
    def are_animators_enabled() -> bool:
        return ValueAnimator.get_duration_scale() > 0

    @staticmethod
    def get_frame_delay() -> int:
        return 10

    set_frame_delay = staticmethod(ignored("frames follow vsync, as on Android"))

    def set_repeat_count(self, count: int) -> None:
        self._repeats = count

    def get_repeat_count(self) -> int:
        return self._repeats

    def set_repeat_mode(self, mode: int) -> None:
        self._repeat_mode = mode

    def get_repeat_mode(self) -> int:
        return self._repeat_mode

    def get_total_duration(self) -> int:
        return -1 if self._repeats == self.INFINITE else self._delay_ms + self._duration_ms * (self._repeats + 1)

    def add_update_listener(self, listener: Callable[[ValueAnimator], object]) -> None:
        self._update_listeners += (listener,)

    def remove_update_listener(self, listener: Callable[[ValueAnimator], object]) -> None:
        self._update_listeners = tuple(each for each in self._update_listeners if each != listener)

    def remove_all_update_listeners(self) -> None:
        self._update_listeners = ()

    def get_animated_fraction(self) -> float:
        return self._fraction

    def _holder_named(self, name: str | None) -> PropertyValuesHolder | None:
        return next((holder for holder in self._holders if name in (None, holder._name)), None)

    @java()
    def get_animated_value(self, name: str | None = None) -> Any:
        """Of the property `name`, or of the first."""
        if (holder := self._holder_named(name)) is None:
            return None
        if holder._value is None and holder._kind is not object:
            holder._move_to(self._fraction)
        return holder._value

    @java("getAnimatedValue")
    def _boxed_value(self, name: str | None = None) -> Any:
        holder = self._holder_named(name)
        return None if holder is None else boxed(self.get_animated_value(name), holder._kind)

    def clone(self) -> Self:
        twin = super().clone()
        twin._holders = [holder.clone() for holder in self._holders]
        twin._choreographer = twin._start_ms = twin._sought = None
        twin._running = twin._told_start = twin._backwards = twin._prepared = False
        return twin

    # Playing

    def is_started(self) -> bool:
        return self._choreographer is not None

    def is_running(self) -> bool:
        return self._running

    def _length_ms(self) -> float:
        return self._duration_ms * self.get_duration_scale()

    def _rounds(self) -> float:
        return math.inf if self._repeats == self.INFINITE else self._repeats + 1

    def get_current_play_time(self) -> int:
        return int(self._played * self._duration_ms) if self.is_started() or self._sought is not None else 0

    def set_current_play_time(self, time_ms: int) -> None:
        self.set_current_fraction(time_ms / self._duration_ms if self._duration_ms else 1.0)

    def set_current_fraction(self, fraction: float) -> None:
        """Jumps there, and goes on from there when it plays. Above 1 it counts repeats."""
        self._sought, self._start_ms = min(max(0.0, fraction), self._rounds()), None
        self._move_to(self._sought)

    def resume(self) -> None:
        if self._paused and self._choreographer is not None:
            if self._start_ms is not None:
                self._start_ms += SystemClock.uptime_millis() - self._frame_ms
            self._choreographer.remove_frame_callback(self._on_frame)
            self._choreographer.post_frame_callback(self._on_frame)
        super().resume()

    def reverse(self) -> None:
        """Turns round where it is, or if it is not running plays from its end."""
        if self._running and self._start_ms is not None:
            rounds = int(self._played) + 1 if self._repeats == self.INFINITE else self._repeats + 1
            self._played, self._backwards = rounds - self._played, not self._backwards
            self._start_ms = self._frame_ms - self._played * self._length_ms()
        elif self.is_started():
            self._backwards = not self._backwards
            self.end()
        else:
            self._play(backwards=True)

    def start(self) -> None:
        self._play(backwards=False)

    def _play(self, backwards: bool) -> None:
        self._check_looper()
        self._stop_frames()
        self._choreographer = Choreographer.get_instance()
        self._start_ms, self._played, self._backwards = None, 0.0, backwards
        self._running = self._prepared = False
        if backwards and self._sought:
            self._sought = max(1, self._repeats + 1) - self._sought
        self._choreographer.post_frame_callback(self._on_frame)
        if not self._delay_ms or backwards or self._sought is not None:
            self._begin()
            if self._running:  # a listener may have stopped it
                self._move_to(self._sought or 0.0)

    def _begin(self) -> None:
        self._prepare()
        self._running = True
        self._tell_start()

    def _tell_start(self) -> None:
        if not self._told_start:
            self._told_start = True
            self._tell("start")

    def _prepare(self) -> None:
        self._prepared = True

    def _on_frame(self, frame_time_nanos: int) -> None:
        choreographer, now_ms = self._choreographer, frame_time_nanos / 1e6
        if choreographer is None or self._paused:
            return
        self._frame_ms, length_ms = now_ms, self._length_ms()
        if self._start_ms is None:
            delay_ms = 0 if self._running else self._delay_ms * self.get_duration_scale()
            self._start_ms, self._sought = now_ms + delay_ms - (self._sought or 0) * length_ms, None
        choreographer.remove_frame_callback(self._on_frame)  # it may have been started again earlier in this frame
        choreographer.post_frame_callback(self._on_frame)
        if now_ms < self._start_ms:
            return
        if not self._running:
            self._begin()
            if not self._running or self._start_ms is None:
                return
        played = (now_ms - self._start_ms) / length_ms if length_ms else math.inf
        if played >= self._rounds():
            self.end()
            return
        if int(played) > int(self._played):
            self._tell("repeat")
        self._move_to(played)

    def _move_to(self, played: float) -> None:
        self._played = played
        if self._backwards:
            played = (int(played) + 1 if self._repeats == self.INFINITE else self._repeats + 1) - played
        iteration = max(0, math.ceil(played) - 1)
        share = played - iteration
        if self._repeat_mode == self.REVERSE and iteration % 2:
            share = 1 - share
        if not self._prepared:
            self._prepare()
        self._fraction = self._interpolator(share) if self._interpolator else share
        for holder in self._holders:
            holder._move_to(self._fraction)
        self._apply()

    def _apply(self) -> None:
        for listener in self._update_listeners:
            listener(self)

    def _stop_frames(self) -> bool:
        choreographer, self._choreographer, self._paused = self._choreographer, None, False
        if choreographer is not None:
            choreographer.remove_frame_callback(self._on_frame)
        return choreographer is not None

    def end(self) -> None:
        self._check_looper()
        self._stop_frames()
        if not self._running:
            self._begin()
        self._move_to(max(1, self._repeats + 1) - 1e-12 * (self._backwards and self._repeats == self.INFINITE))
        self._finish()

    def cancel(self) -> None:
        self._check_looper()
        if self._stop_frames():
            self._tell_start()
            self._tell("cancel")
            if not self.is_started():
                self._finish()

    def _finish(self) -> None:
        self._running = self._told_start = False
        self._sought = None
        self._tell("end")
        self._backwards &= self.is_started()
