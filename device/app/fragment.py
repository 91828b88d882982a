"""android.app.Fragment, and what its manager keeps of it."""

from __future__ import annotations

from functools import partial
from typing import Any

from device.content.context import exec_start_activity
from device.os import Bundle, IllegalStateException
from device.os.binding import java
from device.view.stored import stored

DETACHED, CREATED, ACTIVITY_CREATED, STARTED, RESUMED = range(5)


class FragmentState:
    level = DETACHED
    manager: Any = None
    tag: str | None = None
    id: Any = 0
    container: Any = 0  # the id of the group that its view goes in
    arguments: Bundle | None = None
    saved: Bundle | None = None
    view: Any = None
    saved_views: Any = None  # the state of its views while it has none
    inflater: Any = None
    target: Fragment | None = None
    target_code = 0
    is_added = is_removing = is_hidden = is_detached = retains = is_retaining = called_super = False
    is_from_layout = is_in_layout = has_menu = False
    shows_menu = True

    def __init__(self) -> None:
        self.requests: dict[int, int] = {}  # from the activity's request codes to its own


class Fragment:
    """A part of an activity, with or without a view. It cannot have fragments of its own."""

    def __init__(self) -> None:
        self._fragment_state = FragmentState()

    def _called_through(self, *args: Any) -> None:
        self._fragment_state.called_super = True

    on_create = on_activity_created = on_view_state_restored = on_start = on_resume = _called_through
    on_pause = on_stop = on_destroy_view = on_destroy = on_detach = _called_through
    on_configuration_changed = on_low_memory = on_trim_memory = _called_through

    def on_attach(self, context: Any) -> None:
        self._on_attach_to_activity(context)

    @java("onAttach(Activity)")
    def _on_attach_to_activity(self, activity: Any) -> None:
        self._called_through()

    def on_create_view(self, inflater: Any, container: Any, saved_state: Bundle | None) -> Any:
        return None

    def on_view_created(self, view: Any, saved_state: Bundle | None) -> None: ...
    def on_hidden_changed(self, hidden: bool) -> None: ...
    def on_create_options_menu(self, menu: Any, inflater: Any) -> None: ...
    def on_prepare_options_menu(self, menu: Any) -> None: ...

    def on_options_item_selected(self, item: Any) -> bool:
        return False

    def on_context_item_selected(self, item: Any) -> bool:
        return False

    def on_create_context_menu(self, menu: Any, view: Any, info: Any) -> None:
        self.get_activity().on_create_context_menu(menu, view, info)

    def register_for_context_menu(self, view: Any) -> None:
        view.set_on_create_context_menu_listener(self.on_create_context_menu)

    def set_has_options_menu(self, has_menu: bool) -> None:
        self._fragment_state.has_menu = has_menu
        self._menu_changed()

    def set_menu_visibility(self, shows_menu: bool) -> None:
        self._fragment_state.shows_menu = shows_menu
        self._menu_changed()

    def _menu_changed(self) -> None:
        if self._fragment_state.has_menu and self.get_activity() is not None:
            self.get_activity().invalidate_options_menu()

    def on_inflate(self, context: Any, attrs: Any, saved_state: Bundle | None) -> None:
        self._on_inflate_in_activity(context, attrs, saved_state)

    @java("onInflate(Activity,AttributeSet,Bundle)")
    def _on_inflate_in_activity(self, activity: Any, attrs: Any, saved_state: Bundle | None) -> None: ...

    def on_get_layout_inflater(self, saved_state: Bundle | None) -> Any:
        return self._require_activity().get_layout_inflater()

    def get_layout_inflater(self) -> Any:
        return self._fragment_state.inflater or self._require_activity().get_layout_inflater()

    def on_save_instance_state(self, out_state: Bundle) -> None: ...
    def on_activity_result(self, request_code: int, result_code: int, data: Any) -> None: ...
    def on_request_permissions_result(self, request_code: int, permissions: Any, results: Any) -> None: ...

    def get_fragment_manager(self) -> Any:
        return self._fragment_state.manager

    def get_activity(self) -> Any:
        manager = self._fragment_state.manager
        return None if manager is None else manager._activity

    get_context = get_host = get_activity

    def _require_activity(self) -> Any:
        if self.get_activity() is None:
            raise IllegalStateException(f"Fragment {self} not attached to Activity")
        return self.get_activity()

    def get_resources(self) -> Any:
        return self._require_activity().get_resources()

    def get_string(self, name: Any, *args: Any) -> Any:
        return self.get_resources().get_string(name, *args)

    def start_activity(self, intent: Any, options: Any = None) -> None:
        self._require_activity().start_activity(intent)

    def start_activity_for_result(self, intent: Any, request_code: int, options: Any = None) -> None:
        activity = self._require_activity()
        code = activity.get_fragment_manager()._note_request(self, request_code) if request_code >= 0 else -1
        exec_start_activity(intent, activity.get_activity_token(), code)

    def request_permissions(self, permissions: list[str], request_code: int) -> None:
        self._require_activity()._ask_for(permissions, partial(self.on_request_permissions_result, request_code))

    def should_show_request_permission_rationale(self, permission: str) -> bool:
        return False

    def get_parent_fragment(self) -> None:
        return None

    def get_view(self) -> Any:
        return self._fragment_state.view

    def get_id(self) -> Any:
        return self._fragment_state.id

    def get_text(self, name: Any) -> Any:
        return self.get_resources().get_text(name)

    def set_target_fragment(self, target: Fragment | None, request_code: int) -> None:
        self._fragment_state.target, self._fragment_state.target_code = target, request_code

    def get_target_fragment(self) -> Fragment | None:
        return self._fragment_state.target

    def get_target_request_code(self) -> int:
        return self._fragment_state.target_code

    get_user_visible_hint, set_user_visible_hint = stored("user_visible_hint", True)  # it only puts off loaders

    def get_tag(self) -> str | None:
        return self._fragment_state.tag

    def set_arguments(self, arguments: Bundle | None) -> None:
        self._fragment_state.arguments = arguments

    def get_arguments(self) -> Bundle | None:
        return self._fragment_state.arguments

    def set_retain_instance(self, retains: bool) -> None:
        self._fragment_state.retains = retains

    def get_retain_instance(self) -> bool:
        return self._fragment_state.retains

    def is_added(self) -> bool:
        return self._fragment_state.is_added and self._fragment_state.manager is not None

    def is_removing(self) -> bool:
        return self._fragment_state.is_removing

    def is_resumed(self) -> bool:
        return self._fragment_state.level == RESUMED

    def is_detached(self) -> bool:
        return self._fragment_state.is_detached

    def is_hidden(self) -> bool:
        return self._fragment_state.is_hidden

    def is_in_layout(self) -> bool:
        return self._fragment_state.is_in_layout

    def is_visible(self) -> bool:
        view = self._fragment_state.view
        return self.is_added() and view is not None and view.is_attached_to_window() and not view.get_visibility()

    def __repr__(self) -> str:
        return f"{type(self).__name__}{{{self._fragment_state.tag or ''}}}"
