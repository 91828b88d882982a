"""Android's callbacks that the model never calls. An app that overrides one hears of it when Android would call it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from inspect import CO_VARARGS
from types import FunctionType
from typing import Any

from device.api.counterparts import android_classes, android_member, is_of_the_model
from device.os.notices import warn_once
from device.os.runtime import current, on_device, process_local
from device.os.stack import callable_name
from device.os.unsupported import report_unsupported

# Google's libraries, and the short names that a minifier gives.
_OF_A_LIBRARY = re.compile(r"androidx?\.|com\.google\.android\.|(.*\.)?\w{1,3}(\$|$)")


class Moment(Enum):
    """When Android would first call a callback."""

    CREATED = auto()  # the object is made; from then on it may come at any time
    SHOWN = auto()  # the activity's window is shown
    TASK_REMOVED = auto()


_CALLED_WHEN = {
    Moment.CREATED: """dispatch_window_insets_animation_end dispatch_window_insets_animation_prepare
        dispatch_window_insets_animation_progress dispatch_window_insets_animation_start on_begin_batch_edit on_change
        on_create_description on_create_input_connection on_create_view on_descendant_invalidated on_display_changed
        on_end_batch_edit on_key_down on_key_other on_key_pre_ime on_key_up on_pre_draw on_screen_state_changed
        on_set_alpha on_span_added on_span_changed on_span_removed on_start on_state_not_saved on_take_focus
        on_text_changed on_title_changed on_touch_mode_changed""",
    Moment.SHOWN: "on_enter_animation_complete",
    Moment.TASK_REMOVED: "on_task_removed",
}
MOMENTS = {name: moment for moment, names in _CALLED_WHEN.items() for name in names.split()}

# Android would not call these in any run here: what leads to them is itself unsupported, or the device lacks it.
NEVER_DUE = {
    "the animations of fragments, and menus that are thrown away": "on_create_animator on_destroy_options_menu",
    "networks, and other apps' calls to a provider": "on_blocked_status_changed on_calling_package_changed on_reserved",
    "bound services": "on_bind on_rebind on_unbind",
    "memory pressure, time limits and emulators": "on_timeout",
    "open menus, action modes and search": """on_create_navigate_up_task_stack on_navigate_up_from_child
        on_options_menu_closed on_prepare_navigate_up_task_stack on_search_requested on_text_context_menu_item""",
    "calls that are unsupported": """dispatch_display_hint dispatch_drag_event on_activity_reenter on_attach_fragment
        on_child_title_changed on_create_dialog on_display_hint on_drag_event on_prepare_dialog on_receive_content
        on_visible_behind_canceled""",
    "multi-window": """on_multi_window_mode_changed on_picture_in_picture_mode_changed on_picture_in_picture_requested
        on_picture_in_picture_ui_state_changed""",
    "mice, trackballs and keyboards": """dispatch_captured_pointer_event dispatch_generic_focused_event
        dispatch_generic_pointer_event dispatch_pointer_capture_changed on_captured_pointer_event on_commit_completion
        on_commit_correction on_generic_motion_event on_hover_changed on_key_shortcut on_pointer_capture_change
        on_pointer_capture_changed on_private_ime_command on_provide_keyboard_shortcuts on_resolve_pointer_icon
        on_trackball_event""",
    "nested scrolling, which is off": """on_nested_pre_scroll on_nested_scroll on_nested_scroll_accepted
        on_stop_nested_scroll""",
    "accessibility, autofill, assistants and capture": """dispatch_create_view_translation_request
        dispatch_nested_pre_perform_accessibility_action dispatch_provide_autofill_structure dispatch_provide_structure
        dispatch_scroll_capture_search on_create_thumbnail on_create_view_translation_request
        on_create_virtual_view_translation_requests on_get_direct_actions on_handoff_activity_data_requested
        on_initialize_accessibility_node_info_for_item on_local_voice_interaction_started
        on_local_voice_interaction_stopped on_nested_pre_perform_accessibility_action on_perform_direct_action
        on_provide_assist_content on_provide_assist_data on_provide_autofill_structure
        on_provide_autofill_virtual_structure on_provide_content_capture_structure on_provide_referrer
        on_provide_structure on_provide_virtual_structure on_scroll_capture_search on_view_translation_response
        on_virtual_view_translation_responses""",
    "insets that animate": "on_end on_prepare on_progress",
    "transitions that animate": "on_appear on_disappear on_get_epicenter",
    "exploring by touch": "on_touch_exploration_hover_event",
    "a database's containers, which Android no longer has": "on_all_references_released_from_container",
    "ripples and scroll bars": "on_draw_scroll_bars",
    "a list's own filter, remote adapter or dialog": """on_click on_filter_complete on_global_layout
        on_remote_adapter_connected on_remote_adapter_disconnected""",
}


class _Overrides(dict[type, list[tuple[Moment, str, str]]]):
    """For each class of which the app has made an object: when, which callback, and the override's place."""


def watch_overrides(cls: type) -> None:
    """Called for each class that an app defines. It costs nothing later, unless the class has such an override."""
    if not (overrides := list(_unheard_in(cls))):
        return
    make: Any = cls.__new__

    def new(made: Any, *args: Any, **keywords: Any) -> Any:
        if on_device():
            process_local(_Overrides)[cls] = overrides
            _report(overrides, Moment.CREATED)
        return make(made) if make is object.__new__ else make(made, *args, **keywords)

    cls.__new__ = staticmethod(new)  # type: ignore[assignment]


def warn_if_unheard(class_name: str, base: type, names: Iterable[str]) -> None:
    """For a class of an APK. Libraries override these by the dozen, so it is a warning, and none for theirs."""
    if not _OF_A_LIBRARY.match(class_name):
        for name in names:
            if name in MOMENTS and not hasattr(base, name):
                first, *rest = name.split("_")
                place = f"{class_name}.{first}{''.join(word.title() for word in rest)}"
                warn_once("API", f"{place}: Android calls this override, and droidsim never does.")


def would_call(moment: Moment, on: object = None) -> None:
    """Android would now call the callbacks of that moment: those of `on`, or else those of every object."""
    for cls, overrides in current().process.locals.get(_Overrides, {}).items():
        if on is None or type(on) is cls:
            _report(overrides, moment)


def _report(overrides: list[tuple[Moment, str, str]], moment: Moment) -> None:
    for due, callback, place in overrides:
        if due is moment:
            report_unsupported(callback, "Android calls this override, and droidsim never does", place=place)


def _unheard_in(cls: type) -> Iterator[tuple[Moment, str, str]]:
    own = (base for base in cls.__mro__[:-1] if not is_of_the_model(base))
    for name in [name for base in own for name in vars(base) if name in MOMENTS]:
        function = getattr(cls, name)
        if not isinstance(function, FunctionType) or any(name in vars(b) for b in filter(is_of_the_model, cls.__mro__)):
            continue
        # An app's own helper may share the name, but seldom the number of parameters as well.
        member, code = android_member(android_classes(cls), name), function.__code__
        most = 255 if code.co_flags & CO_VARARGS else code.co_argcount - 1
        least = code.co_argcount - 1 - len(function.__defaults__ or ())
        if member and any(least <= len(form) <= most for form in member.overloads):
            yield MOMENTS[name], f"{android_classes(cls)[0]}.{name}", callable_name(function)
