"""Transitions, scenes and their manager."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from typing import Any, Self

from device.os.binding import ignored
from device.os.notices import not_modelled
from device.view import LayoutInflater, View, ViewGroup


class TransitionListenerAdapter:
    """A listener that does nothing, for a subclass to override the events that it wants."""

    def on_transition_start(self, transition: Transition) -> None: ...
    def on_transition_end(self, transition: Transition) -> None: ...
    def on_transition_cancel(self, transition: Transition) -> None: ...
    def on_transition_pause(self, transition: Transition) -> None: ...
    def on_transition_resume(self, transition: Transition) -> None: ...


class Transition:
    """Keeps its settings and its listeners, and animates nothing."""

    class EpicenterCallback:
        """The base of an app's callback, which is never called."""

    _duration_ms = _delay_ms = -1
    _interpolator: Any = None
    _targets: tuple[Any, ...] = ()
    _listeners: tuple[Any, ...] = ()

    set_epicenter_callback = set_path_motion = set_propagation = set_match_order = ignored("nothing moves")

    def __init__(self, *settings: Any) -> None:
        """What a subclass takes only shapes its animation."""

    def set_duration(self, duration_ms: int) -> Self:
        self._duration_ms = duration_ms
        return self

    def get_duration(self) -> int:
        return self._duration_ms

    def set_start_delay(self, delay_ms: int) -> Self:
        self._delay_ms = delay_ms
        return self

    def get_start_delay(self) -> int:
        return self._delay_ms

    def set_interpolator(self, interpolator: Any) -> Self:
        self._interpolator = interpolator
        return self

    def get_interpolator(self) -> Any:
        return self._interpolator

    def add_target(self, target: Any) -> Self:
        self._targets += (target,)
        return self

    def remove_target(self, target: Any) -> Self:
        self._targets = tuple(each for each in self._targets if each != target)
        return self

    def exclude_target(self, target: Any, exclude: bool) -> Self:
        """No view is animated, so all are left out already."""
        return self

    exclude_children = exclude_target

    def get_targets(self) -> list[View]:
        return [each for each in self._targets if isinstance(each, View)]

    def get_target_ids(self) -> list[int]:
        return [each for each in self._targets if isinstance(each, int)]

    def get_target_names(self) -> list[str] | None:
        return [each for each in self._targets if isinstance(each, str)] or None

    def get_target_types(self) -> list[Any] | None:
        return [each for each in self._targets if not isinstance(each, View | int | str)] or None

    def add_listener(self, listener: Any) -> Self:
        self._listeners += (listener,)
        return self

    def remove_listener(self, listener: Any) -> Self:
        self._listeners = tuple(each for each in self._listeners if each != listener)
        return self

    def clone(self) -> Self:
        return copy(self)

    def _tell(self, event: str) -> None:
        for listener in self._listeners:
            getattr(listener, f"on_transition_{event}")(self)

    def _run(self) -> None:
        self._tell("start")
        self._tell("end")


class TransitionSet(Transition):
    """Several transitions as one."""

    _children: tuple[Transition, ...] = ()
    _ordering = 0

    def add_transition(self, transition: Transition | None) -> Self:
        self._children += () if transition is None else (transition,)
        return self

    def remove_transition(self, transition: Transition) -> Self:
        self._children = tuple(each for each in self._children if each is not transition)
        return self

    def get_transition_count(self) -> int:
        return len(self._children)

    def get_transition_at(self, index: int) -> Transition | None:
        return self._children[index] if 0 <= index < len(self._children) else None

    def set_ordering(self, ordering: int) -> Self:
        self._ordering = ordering
        return self

    def get_ordering(self) -> int:
        return self._ordering

    def _run(self) -> None:
        self._tell("start")
        for child in self._children:
            child._run()
        self._tell("end")


class Visibility(Transition):
    """For the views that come and go."""


class Fade(Visibility):
    """On Android, fades them."""


class Explode(Visibility):
    """On Android, moves them to and from the edges."""


class Slide(Visibility):
    """On Android, moves them to and from one edge."""

    set_slide_edge = ignored("nothing moves")


class ChangeBounds(Transition):
    """On Android, moves and resizes the views that stay."""


class AutoTransition(TransitionSet):
    """The default."""


class Scene:
    """What a group holds in one state: a view, a layout, or what its actions make of it."""

    _on_enter: Callable[[], object] | None = None
    _on_exit: Callable[[], object] | None = None

    def __init__(self, root: ViewGroup, content: Any = None) -> None:
        self._root, self._content, self._context = root, content, root.get_context()

    @staticmethod
    def get_scene_for_layout(root: ViewGroup, layout: Any, context: Any) -> Scene:
        scene = Scene(root, layout)
        scene._context = context
        return scene

    def get_scene_root(self) -> ViewGroup:
        return self._root

    def set_enter_action(self, action: Callable[[], object] | None) -> None:
        self._on_enter = action

    def set_exit_action(self, action: Callable[[], object] | None) -> None:
        self._on_exit = action

    def exit(self) -> None:
        if self._root.get_tag(Scene) is self and self._on_exit is not None:
            self._on_exit()

    def enter(self) -> None:
        if self._content is not None:
            self._root.remove_all_views()
            if isinstance(self._content, View):
                self._root.add_view(self._content)
            else:
                LayoutInflater(self._context).inflate(self._content, self._root)
        if self._on_enter is not None:
            self._on_enter()
        self._root.set_tag(Scene, self)


class TransitionManager:
    """Runs a transition just before the frame that shows the change."""

    end_transitions = staticmethod(ignored("a transition ends as it starts"))

    @staticmethod
    def begin_delayed_transition(root: ViewGroup, transition: Transition | None = None) -> None:
        not_modelled("android.transition", "views change in one frame")
        if transition is None or not root.is_laid_out():
            return
        observer, copied = root.get_view_tree_observer(), transition.clone()

        def run() -> None:
            observer.remove_on_pre_draw_listener(run)
            copied._run()

        observer.add_on_pre_draw_listener(run)
        root.invalidate()

    @staticmethod
    def go(scene: Scene, transition: Transition | None = None) -> None:
        TransitionManager.begin_delayed_transition(scene._root, transition)
        if (old := scene._root.get_tag(Scene)) is not None:
            old.exit()
        scene.enter()
