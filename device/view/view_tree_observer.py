"""Listeners for what happens to a whole view tree."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.os.exceptions import IllegalStateException

Listener = Callable[..., Any]


def without(listeners: tuple[Any, ...], listener: Any) -> tuple[Any, ...]:
    """Listeners are kept in tuples, so one may remove itself while they are being called."""
    if listener not in listeners:
        return listeners
    index = listeners.index(listener)
    return listeners[:index] + listeners[index + 1 :]


class ViewTreeObserver:
    """A view that is not attached hands out an observer of its own, which dies when merged into the window's."""

    def __init__(self) -> None:
        self._listeners: dict[str, tuple[Listener, ...]] = {}
        self._alive = True
        self._in_on_draw = False

    def is_alive(self) -> bool:
        return self._alive

    def merge(self, floating: ViewTreeObserver) -> None:
        for kind, listeners in floating._listeners.items():
            self._listeners[kind] = self._listeners.get(kind, ()) + listeners
        floating._alive = False

    def _current(self, kind: str) -> tuple[Listener, ...]:
        if not self._alive:
            raise IllegalStateException("This ViewTreeObserver is not alive, call getViewTreeObserver() again")
        return self._listeners.get(kind, ())

    def _add(self, kind: str, listener: Listener) -> None:
        self._listeners[kind] = (*self._current(kind), listener)

    def _remove(self, kind: str, listener: Listener) -> None:
        self._listeners[kind] = without(self._current(kind), listener)

    def _dispatch(self, kind: str, *args: Any) -> None:
        for listener in self._listeners.get(kind, ()):
            listener(*args)

    def add_on_global_layout_listener(self, listener: Callable[[], Any]) -> None:
        self._add("layout", listener)

    def remove_on_global_layout_listener(self, listener: Callable[[], Any]) -> None:
        self._remove("layout", listener)

    remove_global_on_layout_listener = remove_on_global_layout_listener

    def dispatch_on_global_layout(self) -> None:
        self._dispatch("layout")

    def add_on_pre_draw_listener(self, listener: Callable[[], Any]) -> None:
        """The listener returns False to cancel this frame's drawing. None, as from a bare lambda, lets it go on."""
        self._add("pre_draw", listener)

    def remove_on_pre_draw_listener(self, listener: Callable[[], Any]) -> None:
        self._remove("pre_draw", listener)

    def dispatch_on_pre_draw(self) -> bool:
        """Returns whether a listener cancelled the drawing."""
        answers = [listener() for listener in self._listeners.get("pre_draw", ())]
        return any(answer is not None and not answer for answer in answers)

    def add_on_draw_listener(self, listener: Callable[[], Any]) -> None:
        if self._in_on_draw:
            raise IllegalStateException("Cannot call addOnDrawListener inside of onDraw")
        self._add("draw", listener)

    def remove_on_draw_listener(self, listener: Callable[[], Any]) -> None:
        if self._in_on_draw:
            raise IllegalStateException("Cannot call removeOnDrawListener inside of onDraw")
        self._remove("draw", listener)

    def dispatch_on_draw(self) -> None:
        self._in_on_draw = True
        try:
            self._dispatch("draw")
        finally:
            self._in_on_draw = False

    def add_on_global_focus_change_listener(self, listener: Callable[[Any, Any], Any]) -> None:
        self._add("focus", listener)

    def remove_on_global_focus_change_listener(self, listener: Callable[[Any, Any], Any]) -> None:
        self._remove("focus", listener)

    def dispatch_on_global_focus_change(self, old: Any, new: Any) -> None:
        self._dispatch("focus", old, new)

    def add_on_window_focus_change_listener(self, listener: Callable[[bool], Any]) -> None:
        self._add("window_focus", listener)

    def remove_on_window_focus_change_listener(self, listener: Callable[[bool], Any]) -> None:
        self._remove("window_focus", listener)

    def dispatch_on_window_focus_change(self, has_focus: bool) -> None:
        self._dispatch("window_focus", has_focus)

    def add_on_scroll_changed_listener(self, listener: Callable[[], Any]) -> None:
        self._add("scroll", listener)

    def remove_on_scroll_changed_listener(self, listener: Callable[[], Any]) -> None:
        self._remove("scroll", listener)

    def dispatch_on_scroll_changed(self) -> None:
        self._dispatch("scroll")

    def add_on_touch_mode_change_listener(self, listener: Callable[[bool], Any]) -> None:
        self._add("touch_mode", listener)

    def remove_on_touch_mode_change_listener(self, listener: Callable[[bool], Any]) -> None:
        self._remove("touch_mode", listener)

    def add_on_window_attach_listener(self, listener: Any) -> None:
        """An object with on_window_attached() and on_window_detached()."""
        self._add("window_attach", listener)

    def remove_on_window_attach_listener(self, listener: Any) -> None:
        self._remove("window_attach", listener)

    def _dispatch_window_attached(self, attached: bool) -> None:
        listener: Any
        for listener in self._listeners.get("window_attach", ()):
            listener.on_window_attached() if attached else listener.on_window_detached()
