"""ValueAnimator and ObjectAnimator, driven by the Choreographer."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any, Self

from device.animation.choreographer import Choreographer
from device.animation.interpolators import AccelerateDecelerateInterpolator
from device.os import AndroidRuntimeException, IllegalArgumentException, Looper, SystemClock
from device.os.provided import Provided

Evaluator = Callable[[float, Any, Any], Any]
# The window manager tells a process the scale through its window session.
DURATION_SCALE: Provided[Callable[[], float]] = Provided("device.view")


def _between(t: float, start: float, end: float) -> float:
    return start + t * (end - start)


def _between_ints(t: float, start: int, end: int) -> int:
    return int(_between(t, start, end))


def _between_colours(t: float, start: int, end: int) -> int:
    return sum(round(_between(t, start >> shift & 255, end >> shift & 255)) << shift for shift in (0, 8, 16, 24))


def _call(listener: Callable[..., object], animator: ValueAnimator) -> None:
    """A listener may leave out its argument."""
    listener(animator) if inspect.signature(listener).parameters else listener()


class AnimatorListenerAdapter:
    """A listener that does nothing, for a subclass to override the events that it wants."""

    def on_animation_start(self, animator: ValueAnimator) -> None: ...
    def on_animation_end(self, animator: ValueAnimator) -> None: ...
    def on_animation_cancel(self, animator: ValueAnimator) -> None: ...
    def on_animation_repeat(self, animator: ValueAnimator) -> None: ...


class ValueAnimator:
    """Moves a value over time, and tells its update listeners on each frame. It needs a Looper thread."""

    INFINITE = -1
    RESTART = 1
    REVERSE = 2

    def __init__(self, values: tuple[Any, ...] = (0.0, 1.0), evaluator: Evaluator = _between) -> None:
        self._values = values
        self._evaluator = evaluator
        self._duration_ms = 300
        self._delay_ms = 0
        self._repeats = 0
        self._repeat_mode = self.RESTART
        self._interpolator: Callable[[float], float] | None = AccelerateDecelerateInterpolator()
        self._listeners: list[tuple[Any, Any]] = []  # each as it was given, and adapted to Android's methods
        self._update_listeners: list[Callable[[ValueAnimator], object]] = []
        self._choreographer: Choreographer | None = None  # None unless the animator is started
        self._running = False
        self._start_ms: float | None = None
        self._iteration = 0
        self._fraction = 0.0
        self._backwards = False
        self._paused = False
        self._frame_ms = 0.0

    @classmethod
    def of_float(cls, *values: float) -> Self:
        return cls(values, _between)

    @classmethod
    def of_int(cls, *values: int) -> Self:
        return cls(values, _between_ints)

    @classmethod
    def of_argb(cls, *values: int) -> Self:
        return cls(values, _between_colours)

    def set_float_values(self, *values: float) -> None:
        self._values, self._evaluator = values, _between

    def set_int_values(self, *values: int) -> None:
        self._values, self._evaluator = values, _between_ints

    def set_evaluator(self, evaluator: Evaluator) -> None:
        """evaluator(fraction, start, end)"""
        self._evaluator = evaluator

    @staticmethod
    def get_duration_scale() -> float:
        return DURATION_SCALE.get()()

    @staticmethod
    def are_animators_enabled() -> bool:
        return ValueAnimator.get_duration_scale() > 0

    def set_duration(self, duration_ms: int) -> Self:
        if duration_ms < 0:
            raise IllegalArgumentException(f"Animators cannot have negative duration: {duration_ms}")
        self._duration_ms = duration_ms
        return self

    def get_duration(self) -> int:
        return self._duration_ms

    def set_start_delay(self, delay_ms: int) -> None:
        self._delay_ms = max(0, delay_ms)

    def set_repeat_count(self, count: int) -> None:
        self._repeats = count

    def get_start_delay(self) -> int:
        return self._delay_ms

    def get_repeat_count(self) -> int:
        return self._repeats

    def get_repeat_mode(self) -> int:
        return self._repeat_mode

    def set_repeat_mode(self, mode: int) -> None:
        self._repeat_mode = mode

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> None:
        self._interpolator = interpolator

    def add_update_listener(self, listener: Callable[[ValueAnimator], object]) -> None:
        self._update_listeners.append(listener)

    def remove_update_listener(self, listener: Callable[[ValueAnimator], object]) -> None:
        self._update_listeners = [each for each in self._update_listeners if each != listener]

    def remove_all_update_listeners(self) -> None:
        self._update_listeners = []

    def add_listener(self, listener: Any = None, **callbacks: Callable[..., object]) -> None:
        """An AnimatorListenerAdapter; a plain callable, for the end; or on_start=, on_end=, on_cancel=, on_repeat=."""
        methods = {f"on_animation_{name.rpartition('_')[2]}": callback for name, callback in callbacks.items()}
        if unknown := [name for name in methods if not hasattr(AnimatorListenerAdapter, name)]:
            raise IllegalArgumentException(f"An animator has no event {unknown[0]}")
        if callable(listener):
            methods["on_animation_end"] = listener
        self._listeners.append((listener, SimpleNamespace(**methods) if methods else listener))

    def remove_listener(self, listener: Any) -> None:
        self._listeners = [entry for entry in self._listeners if entry[0] != listener]

    def remove_all_listeners(self) -> None:
        self._listeners = []

    def _tell(self, event: str) -> None:
        for _, listener in list(self._listeners):
            if (method := getattr(listener, f"on_animation_{event}", None)) is not None:
                _call(method, self)

    def get_animated_fraction(self) -> float:
        return self._fraction

    def get_animated_value(self) -> Any:
        values = self._values if len(self._values) > 1 else (0, *self._values)
        position = self._fraction * (len(values) - 1)
        segment = max(0, min(int(position), len(values) - 2))
        return self._evaluator(position - segment, values[segment], values[segment + 1])

    def is_started(self) -> bool:
        return self._choreographer is not None

    def is_running(self) -> bool:
        return self._running

    def is_paused(self) -> bool:
        return self._paused

    def pause(self) -> None:
        self._paused = self.is_started()

    def resume(self) -> None:
        if self._paused and self._choreographer is not None:
            self._paused = False
            if self._start_ms is not None:
                self._start_ms += SystemClock.uptime_millis() - self._frame_ms
            self._choreographer.remove_frame_callback(self._on_frame)
            self._choreographer.post_frame_callback(self._on_frame)

    def reverse(self) -> None:
        """Turns round where it is, or if it is not running plays from its end."""
        if self._running and self._start_ms is not None:
            rounds = self._iteration + 1 if self._repeats == self.INFINITE else self._repeats + 1
            left_ms = self._start_ms + rounds * self._duration_ms * self.get_duration_scale() - self._frame_ms
            self._start_ms, self._backwards = self._frame_ms - left_ms, not self._backwards
        elif self.is_started():
            self._backwards = not self._backwards
            self.end()
        else:
            self._play(backwards=True)

    def start(self) -> None:
        self._play(backwards=False)

    def _play(self, backwards: bool) -> None:
        if Looper.my_looper() is None:
            raise AndroidRuntimeException("Animators may only be run on Looper threads")
        self._stop_frames()
        self._choreographer = Choreographer.get_instance()
        self._start_ms, self._iteration, self._backwards = None, 0, backwards
        self._choreographer.post_frame_callback(self._on_frame)
        if not self._delay_ms:
            self._begin()

    def _begin(self) -> None:
        if not self._running:
            self._running = True
            self._tell("start")
        self._move_to(0, 0.0)

    def _on_frame(self, frame_time_nanos: int) -> None:
        choreographer, scale, now_ms = self._choreographer, self.get_duration_scale(), frame_time_nanos / 1e6
        if choreographer is None or self._paused:
            return
        self._frame_ms = now_ms
        if self._start_ms is None:
            self._start_ms = now_ms + self._delay_ms * scale
        choreographer.post_frame_callback(self._on_frame)
        if now_ms < self._start_ms:
            return
        if not self._running:
            self._begin()
        length = self._duration_ms * scale
        rounds = (now_ms - self._start_ms) / length if length else None
        if rounds is None or (self._repeats != self.INFINITE and rounds >= self._repeats + 1):
            self.end()
            return
        if int(rounds) > self._iteration:
            self._iteration = int(rounds)
            self._tell("repeat")
        self._move_to(int(rounds), rounds % 1)

    def _move_to(self, iteration: int, share: float) -> None:
        if self._backwards:
            iteration, share = abs(max(0, self._repeats) - iteration), 1 - share
        if self._repeat_mode == self.REVERSE and iteration % 2:
            share = 1 - share
        self._fraction = self._interpolator(share) if self._interpolator else share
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
        self._stop_frames()
        self._move_to(max(0, self._repeats), 1.0)
        self._running = False
        self._tell("end")

    def cancel(self) -> None:
        if self._stop_frames():
            self._running = False
            self._tell("cancel")
            self._tell("end")


class ObjectAnimator(ValueAnimator):
    """of_float(view, "translationX", 0, 100) calls view.set_translation_x on each frame."""

    def __init__(self, arguments: tuple[Any, ...], evaluator: Evaluator = _between) -> None:
        target, name, *values = arguments
        super().__init__(tuple(values), evaluator)
        self._target, self._property = target, re.sub("[A-Z]", lambda match: "_" + match[0].lower(), name)
        self._ends = tuple(values)

    def get_target(self) -> Any:
        return self._target

    @classmethod
    def of_float(cls, *arguments: Any) -> Self:
        return cls(arguments, _between)

    @classmethod
    def of_int(cls, *arguments: Any) -> Self:
        return cls(arguments, _between_ints)

    def _play(self, backwards: bool) -> None:
        if len(self._ends) == 1:
            self._values = (getattr(self._target, f"get_{self._property}")(), *self._ends)
        super()._play(backwards)

    def _apply(self) -> None:
        getattr(self._target, f"set_{self._property}")(self.get_animated_value())
        super()._apply()
