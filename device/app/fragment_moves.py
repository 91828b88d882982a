"""The part of FragmentManager that takes one fragment, and its view, up and down the lifecycle."""

from __future__ import annotations

from typing import Any

from device.app.fragment import ACTIVITY_CREATED, CREATED, STARTED, Fragment, FragmentState
from device.os.binding import in_apk
from device.os.exceptions import IllegalArgumentException, SuperNotCalledException
from device.util import SparseArray


class FragmentMoves:
    _activity: Any

    def _move(self, fragment: Fragment, level: int) -> None:
        state = fragment._fragment_state
        while state.level != level:
            is_rising = state.level < level
            state.level += 1 if is_rising else -1
            (self._rise if is_rising else self._fall)(fragment, state)

    def _rise(self, fragment: Fragment, state: FragmentState) -> None:
        if state.level == CREATED:
            state.manager = self
            _call(fragment, "on_attach", self._activity)
            self._activity._on_attach_fragment(fragment)
            if not state.is_retaining:
                _call(fragment, "on_create", state.saved)
            state.is_retaining = False
        elif state.level == ACTIVITY_CREATED:
            if not state.is_from_layout:
                self._make_view(fragment, self._container_of(fragment))
            _call(fragment, "on_activity_created", state.saved)
            if state.view is not None:
                if state.saved_views is not None:
                    state.view.restore_hierarchy_state(state.saved_views)
                _call(fragment, "on_view_state_restored", state.saved)
            state.saved = None
        else:
            _call(fragment, "on_start" if state.level == STARTED else "on_resume")

    def _fall(self, fragment: Fragment, state: FragmentState) -> None:
        if state.level > CREATED:
            _call(fragment, "on_pause" if state.level == STARTED else "on_stop")
            return
        if state.level == CREATED:
            state.saved_views = self._view_state(state)
            _call(fragment, "on_destroy_view")
            if state.view is not None and not state.is_from_layout and state.container and state.view.get_parent():
                state.view.get_parent().remove_view(state.view)
            state.view, state.inflater, state.is_in_layout = None, None, False
            return
        if not state.is_retaining:
            _call(fragment, "on_destroy")
        _call(fragment, "on_detach")
        state.manager = None

    def _container_of(self, fragment: Fragment) -> Any:
        container = fragment._fragment_state.container
        group = self._activity.find_view_by_id(container) if container else None
        if container and group is None and fragment._fragment_state.saved is None:
            name = f"{container:#x}" if isinstance(container, int) else container
            raise IllegalArgumentException(f"No view found for id {name} for fragment {fragment}")
        return group

    def _make_view(self, fragment: Fragment, container: Any) -> None:
        state = fragment._fragment_state
        state.inflater = fragment.on_get_layout_inflater(state.saved)
        state.view = fragment.on_create_view(state.inflater, container, state.saved)
        if state.view is not None:
            state.view.set_save_from_parent_enabled(False)
            if container is not None:
                container.add_view(state.view)
            if state.is_hidden:
                state.view.set_visibility(state.view.GONE)
            fragment.on_view_created(state.view, state.saved)

    def _view_state(self, state: FragmentState) -> Any:
        if state.view is None:
            return state.saved_views
        views: Any = SparseArray() if in_apk() else {}
        state.view.save_hierarchy_state(views)
        return views

    def _set_hidden(self, fragment: Fragment, hidden: bool) -> None:
        state = fragment._fragment_state
        if hidden != state.is_hidden:
            state.is_hidden = hidden
            if state.view is not None:
                state.view.set_visibility(state.view.GONE if hidden else state.view.VISIBLE)
            fragment.on_hidden_changed(hidden)


def _call(fragment: Fragment, name: str, *args: Any) -> None:
    fragment._fragment_state.called_super = False
    getattr(fragment, name)(*args)
    if not fragment._fragment_state.called_super:
        java_name = "on" + name[2:].title().replace("_", "")
        raise SuperNotCalledException(f"Fragment {fragment} did not call through to super.{java_name}()")
