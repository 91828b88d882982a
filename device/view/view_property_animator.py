"""View.animate(): several of a view's properties moved by one animator."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Protocol, Self

from device.animation.animator import adapted, tell
from device.animation.value_animator import ValueAnimator

_EVENTS = ("start", "cancel", "repeat", "end")
_Setter = Callable[["ViewPropertyAnimator", float], "ViewPropertyAnimator"]


class _Animated(Protocol):
    """A view. Its properties are read and set by name."""

    def post_on_animation(self, action: Callable[[], Any]) -> None: ...
    def set_has_transient_state(self, has_state: bool) -> None: ...
    def remove_callbacks(self, action: Callable[[], Any]) -> bool: ...


def _to(name: str) -> _Setter:
    return lambda self, value: self._add(name, value)


def _by(name: str) -> _Setter:
    return lambda self, change: self._add(name, self._read(name) + change)


class ViewPropertyAnimator:
    """What is asked for in one go starts together on the next frame.

    As on Android, the duration, delay, interpolator and listeners stay for later animations; the actions do not.
    """

    alpha, alpha_by = _to("alpha"), _by("alpha")
    x, x_by = _to("x"), _by("x")
    y, y_by = _to("y"), _by("y")
    translation_x, translation_x_by = _to("translation_x"), _by("translation_x")
    translation_y, translation_y_by = _to("translation_y"), _by("translation_y")
    translation_z, translation_z_by = _to("translation_z"), _by("translation_z")
    scale_x, scale_x_by = _to("scale_x"), _by("scale_x")
    scale_y, scale_y_by = _to("scale_y"), _by("scale_y")
    rotation, rotation_by = _to("rotation"), _by("rotation")
    rotation_x, rotation_x_by = _to("rotation_x"), _by("rotation_x")
    rotation_y, rotation_y_by = _to("rotation_y"), _by("rotation_y")
    z, z_by = _to("z"), _by("z")

    def __init__(self, view: _Animated) -> None:
        self._view = view
        self._settings: dict[str, Any] = {}  # by the name of the ValueAnimator method that takes each
        self._pending: dict[str, tuple[float, float]] = {}  # by property: its start and its end
        self._running: dict[ValueAnimator, dict[str, tuple[float, float]]] = {}
        self._start_action: Callable[[], Any] | None = None
        self._end_action: Callable[[], Any] | None = None

    def _read(self, name: str) -> float:
        return float(getattr(self._view, f"get_{name}")())

    def _add(self, name: str, end: float) -> Self:
        for animator, properties in list(self._running.items()):
            if properties.pop(name, None) and not properties:
                animator.cancel()
        self._pending[name] = (self._read(name), end)
        self._view.remove_callbacks(self.start)
        self._view.post_on_animation(self.start)
        return self

    def _set(self, method: str, value: Any) -> Self:
        self._settings[method] = value
        return self

    def set_duration(self, duration_ms: int) -> Self:
        return self._set("set_duration", ValueAnimator().set_duration(duration_ms).get_duration())

    def get_duration(self) -> int:
        return int(self._settings.get("set_duration", 300))

    def set_start_delay(self, delay_ms: int) -> Self:
        return self._set("set_start_delay", delay_ms)

    def get_start_delay(self) -> int:
        return int(self._settings.get("set_start_delay", 0))

    def get_interpolator(self) -> Any:
        return self._settings.get("set_interpolator", ValueAnimator().get_interpolator())

    def with_layer(self) -> Self:
        """A layer changes no pixel."""
        return self

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> Self:
        return self._set("set_interpolator", interpolator)

    def set_listener(self, listener: Any) -> Self:
        """Takes what ValueAnimator.add_listener takes, or None."""
        return self._set("add_listener", listener)

    def set_update_listener(self, listener: Callable[[ValueAnimator], Any] | None) -> Self:
        return self._set("add_update_listener", listener)

    def with_start_action(self, action: Callable[[], Any] | None) -> Self:
        self._start_action = action
        return self

    def with_end_action(self, action: Callable[[], Any] | None) -> Self:
        """The action does not run if the animation is cancelled."""
        self._end_action = action
        return self

    def start(self) -> None:
        self._view.remove_callbacks(self.start)
        animator = ValueAnimator.of_float(0.0, 1.0)
        properties = self._running[animator] = self._pending
        actions = {"start": self._start_action, "end": self._end_action}
        self._pending, self._start_action, self._end_action = {}, None, None

        def update(_: ValueAnimator) -> None:
            for name, (start, end) in list(properties.items()):
                getattr(self._view, f"set_{name}")(start + (end - start) * animator.get_animated_fraction())

        def run(event: str) -> None:
            self._view.set_has_transient_state(event == "start")
            if event == "end":
                self._running.pop(animator, None)
            if (action := actions.pop(event, None)) is not None:
                action()

        animator.add_update_listener(update)
        animator.add_listener(on_start=lambda: run("start"), on_cancel=lambda: actions.clear())
        for method, value in self._settings.items():
            if method.startswith("set_"):
                getattr(animator, method)(value)
        # The listeners are looked up at each event, since one may be replaced while the animator runs.
        animator.add_update_listener(self._tell_update)
        animator.add_listener(**{f"on_{event}": partial(self._tell, event) for event in _EVENTS})
        animator.add_listener(on_end=lambda: run("end"))
        animator.start()

    def _tell_update(self, animator: ValueAnimator) -> None:
        if (listener := self._settings.get("add_update_listener")) is not None:
            listener(animator)

    def _tell(self, event: str, animator: ValueAnimator) -> None:
        if (listener := self._settings.get("add_listener")) is not None:
            tell(adapted(listener), event, animator)

    def cancel(self) -> None:
        for animator in list(self._running):
            animator.cancel()
        self._pending, self._start_action, self._end_action = {}, None, None
        self._view.remove_callbacks(self.start)
