"""Animator: what every animator has, which is its listeners and its pause."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from copy import copy
from types import SimpleNamespace
from typing import Any, Self

from device.os import AndroidRuntimeException, IllegalArgumentException, Looper
from device.os.provided import Provided

# The window manager tells a process the scale through its window session.
DURATION_SCALE: Provided[Callable[[], float]] = Provided("device.view")


class _Defaults:
    """What Animator.AnimatorListener does for a Java listener that does not ask about the direction."""

    def on_animation_start(self, animator: Any, *is_reverse: bool) -> None:
        if is_reverse:
            self.on_animation_start(animator)

    def on_animation_end(self, animator: Any, *is_reverse: bool) -> None:
        if is_reverse:
            self.on_animation_end(animator)


class AnimatorListenerAdapter(_Defaults):
    """A listener that does nothing, for a subclass to override the events that it wants."""

    def on_animation_cancel(self, animator: Any) -> None: ...
    def on_animation_repeat(self, animator: Any) -> None: ...
    def on_animation_pause(self, animator: Any) -> None: ...
    def on_animation_resume(self, animator: Any) -> None: ...


def adapted(listener: Any, **methods: Callable[..., object]) -> Any:
    """An object with Android's methods. A plain callable is for the end."""
    if callable(listener) and not hasattr(listener, "on_animation_end"):
        methods["on_animation_end"] = listener
    return SimpleNamespace(**methods) if methods else listener


def tell(listener: Any, event: str, animator: Animator) -> None:
    """A listener may leave out an event, or the argument."""
    if (method := getattr(listener, f"on_animation_{event}", None)) is None:
        return
    java_class = getattr(listener, "_java_class", None)
    if java_class and java_class.implementation(f"onAnimation{event.title()}", "(Landroid/animation/Animator;Z)V"):
        method(animator, animator._backwards)
    else:
        method(animator) if inspect.signature(method).parameters else method()


class Animator:
    """The base of ValueAnimator and AnimatorSet."""

    AnimatorListener = _Defaults
    DURATION_INFINITE = -1

    _listeners: tuple[tuple[Any, Any], ...] = ()  # each as it was given, and adapted to Android's methods
    _pause_listeners: tuple[Any, ...] = ()
    _paused = _backwards = False
    _delay_ms = 0
    _duration_ms = 300
    _interpolator: Callable[[float], float] | None = None

    def add_listener(self, listener: Any = None, **callbacks: Callable[..., object]) -> None:
        """An AnimatorListenerAdapter; a plain callable, for the end; or on_start=, on_end=, on_cancel=, on_repeat=."""
        methods = {f"on_animation_{name.rpartition('_')[2]}": callback for name, callback in callbacks.items()}
        if unknown := [name for name in methods if not hasattr(AnimatorListenerAdapter, name)]:
            raise IllegalArgumentException(f"An animator has no event {unknown[0]}")
        self._listeners += ((listener, adapted(listener, **methods)),)

    def remove_listener(self, listener: Any) -> None:
        self._listeners = tuple(entry for entry in self._listeners if entry[0] != listener)

    def get_listeners(self) -> list[Any] | None:
        return [given or own for given, own in self._listeners] or None

    def add_pause_listener(self, listener: Any) -> None:
        self._pause_listeners += (listener,)

    def remove_pause_listener(self, listener: Any) -> None:
        self._pause_listeners = tuple(each for each in self._pause_listeners if each != listener)

    def remove_all_listeners(self) -> None:
        self._listeners = self._pause_listeners = ()

    def _tell(self, event: str) -> None:
        for _, listener in self._listeners:
            tell(listener, event, self)

    @staticmethod
    def _check_looper() -> None:
        if Looper.my_looper() is None:
            raise AndroidRuntimeException("Animators may only be run on Looper threads")

    def is_running(self) -> bool:
        return False

    def is_started(self) -> bool:
        return self.is_running()

    def is_paused(self) -> bool:
        return self._paused

    def pause(self) -> None:
        if self.is_started() and not self._paused:
            self._paused = True
            for listener in self._pause_listeners:
                tell(listener, "pause", self)

    def resume(self) -> None:
        if self._paused:
            self._paused = False
            for listener in self._pause_listeners:
                tell(listener, "resume", self)

    def set_duration(self, duration_ms: int) -> Self:
        if duration_ms < 0:
            raise IllegalArgumentException(f"Animators cannot have negative duration: {duration_ms}")
        self._duration_ms = duration_ms
        return self

    def get_duration(self) -> int:
        return self._duration_ms

    def set_start_delay(self, delay_ms: int) -> None:
        self._delay_ms = max(0, delay_ms)

    def get_start_delay(self) -> int:
        return self._delay_ms

    def get_total_duration(self) -> int:
        duration_ms = self.get_duration()
        return duration_ms if duration_ms == self.DURATION_INFINITE else self.get_start_delay() + duration_ms

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> None:
        self._interpolator = interpolator

    def get_interpolator(self) -> Callable[[float], float] | None:
        return self._interpolator

    def clone(self) -> Self:
        twin = copy(self)
        twin._paused = False
        return twin

    # As on Android, these do nothing unless a subclass overrides them.

    def start(self) -> None: ...
    def cancel(self) -> None: ...
    def end(self) -> None: ...
    def set_target(self, target: Any) -> None: ...
    def setup_start_values(self) -> None: ...
    def setup_end_values(self) -> None: ...
