"""LayoutTransition: what android:animateLayoutChanges turns on."""

from __future__ import annotations

from typing import Any

from device.animation.animator import Animator
from device.animation.object_animator import ObjectAnimator
from device.os.binding import ignored

_VISIBLE, _GONE = 0, 8  # of View


class LayoutTransition:
    """Fades the children that come and go. Unlike on Android, the others move to their new places at once."""

    CHANGE_APPEARING, CHANGE_DISAPPEARING, APPEARING, DISAPPEARING, CHANGING = range(5)

    set_stagger = set_animate_parent_hierarchy = ignored("the other children do not slide")

    def __init__(self) -> None:
        self._enabled = [kind != self.CHANGING for kind in range(5)]
        self._durations_ms = [300] * 5
        self._delays_ms = [0, 300, 300, 0, 0]
        self._interpolators: list[Any] = [None] * 5
        self._animators: list[Animator | None] = [ObjectAnimator() for _ in range(5)]
        self._animators[self.APPEARING] = ObjectAnimator.of_float(None, "alpha", 0.0, 1.0)
        self._animators[self.DISAPPEARING] = ObjectAnimator.of_float(None, "alpha", 1.0, 0.0)
        self._running: list[tuple[Any, Animator]] = []
        self._listeners: list[Any] = []

    def enable_transition_type(self, kind: int) -> None:
        self._enabled[kind] = True

    def disable_transition_type(self, kind: int) -> None:
        self._enabled[kind] = False

    def is_transition_type_enabled(self, kind: int) -> bool:
        return self._enabled[kind]

    def set_duration(self, *kind_and_ms: int) -> None:
        """(ms) for all kinds, or (kind, ms)"""
        for kind in kind_and_ms[:-1] or range(5):
            self._durations_ms[kind] = kind_and_ms[-1]

    def get_duration(self, kind: int) -> int:
        return self._durations_ms[kind]

    def set_start_delay(self, kind: int, delay_ms: int) -> None:
        self._delays_ms[kind] = delay_ms

    def get_start_delay(self, kind: int) -> int:
        return self._delays_ms[kind]

    def set_interpolator(self, kind: int, interpolator: Any) -> None:
        self._interpolators[kind] = interpolator

    def set_animator(self, kind: int, animator: Animator | None) -> None:
        self._animators[kind] = animator

    def get_animator(self, kind: int) -> Animator | None:
        return self._animators[kind]

    def add_transition_listener(self, listener: Any) -> None:
        self._listeners.append(listener)

    def remove_transition_listener(self, listener: Any) -> None:
        self._listeners = [each for each in self._listeners if each != listener]

    def get_transition_listeners(self) -> list[Any]:
        return self._listeners[:]

    def is_running(self) -> bool:
        return bool(self._running)

    def is_changing_layout(self) -> bool:
        return False

    def add_child(self, parent: Any, child: Any) -> None:
        self._play(self.APPEARING, parent, child)

    def show_child(self, parent: Any, child: Any, old_visibility: int = _GONE) -> None:
        self._play(self.APPEARING, parent, child)

    def remove_child(self, parent: Any, child: Any) -> None:
        self._play(self.DISAPPEARING, parent, child)

    def hide_child(self, parent: Any, child: Any, visibility: int = _GONE) -> None:
        self._play(self.DISAPPEARING, parent, child)

    def _cancel(self, child: Any) -> None:
        for view, animator in self._running[:]:
            if view is child:
                animator.end()

    def _play(self, kind: int, parent: Any, child: Any) -> None:
        self._cancel(child)
        model, leaves, alpha = self._animators[kind], kind == self.DISAPPEARING, child.get_alpha()
        if model is None or not self._enabled[kind] or parent.get_window_visibility() != _VISIBLE:
            return
        animator = model.clone().set_duration(self._durations_ms[kind])
        animator.set_target(child)
        animator.set_start_delay(self._delays_ms[kind])
        if self._interpolators[kind] is not None:
            animator.set_interpolator(self._interpolators[kind])
        if isinstance(animator, ObjectAnimator):
            animator._move_to(0.0)  # so that it is not seen during the delay

        def finish() -> None:
            self._running = [entry for entry in self._running if entry[1] is not animator]
            if leaves:
                child.set_alpha(alpha)
                parent.end_view_transition(child)
            for listener in self._listeners[:]:
                listener.end_transition(self, parent, child, kind)

        if leaves:
            parent.start_view_transition(child)
        for listener in self._listeners[:]:
            listener.start_transition(self, parent, child, kind)
        self._running.append((child, animator))
        animator.add_listener(finish)
        animator.start()
