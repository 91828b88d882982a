"""The part of Activity that the system calls as it comes and goes. An override must call through to most of these."""

from __future__ import annotations

from typing import Any

from device.aidl.activity import FIXED_ORIENTATIONS
from device.app import fragments
from device.app.activity_dialogs import ActivityDialogs
from device.content.intent import Intent
from device.content.res.configuration import Configuration
from device.os import Bundle, IllegalStateException
from device.os.binding import java
from device.os.runtime import release

_HIERARCHY_KEY = "android:viewHierarchyState"


class ActivityLifecycle(ActivityDialogs):
    """ActivityClient calls these in Android's order."""

    def on_create(self, saved_state: Bundle | None) -> None:
        state = self._activity_state
        see_through = state.info.translucent or state.info.floating
        restricted = release().translucent_cannot_fix_orientation and self._loaded_apk.info.target_sdk > 26
        if restricted and see_through and state.orientation in FIXED_ORIENTATIONS:
            raise IllegalStateException("Only fullscreen opaque activities can request orientation")
        if saved_state is not None:
            state.fragments._restore(saved_state)
        state.fragments._dispatch(fragments.CREATED)
        self._called_through("created", saved_state)

    def _called_through(self, event: str, *args: Any) -> None:
        self._activity_state.called_super = True
        self._tell_callbacks("", event, *args)

    def on_post_create(self, saved_state: Bundle | None) -> None:
        self._activity_state.called_super = True
        self._on_title_changed(self._activity_state.title, 0)

    @java("onTitleChanged")
    def _on_title_changed(self, title: Any, color: int) -> None:
        if title != self._phone_window.title:
            self._phone_window.set_title("" if title is None else title)

    def on_restart(self) -> None:
        self._activity_state.called_super = True

    on_post_resume = on_restart

    def on_start(self) -> None:
        self._called_through("started")

    def on_resume(self) -> None:
        self._called_through("resumed")

    def on_pause(self) -> None:
        self._called_through("paused")

    def on_stop(self) -> None:
        self._called_through("stopped")

    def on_destroy(self) -> None:
        self._dismiss_dialogs()
        self._called_through("destroyed")

    def on_configuration_changed(self, configuration: Configuration) -> None:
        self._activity_state.called_super = True
        self._activity_state.fragments._tell("on_configuration_changed", configuration)

    def on_trim_memory(self, level: int) -> None:
        """The one level that comes is TRIM_MEMORY_UI_HIDDEN, when the app has left the screen."""
        self._activity_state.fragments._tell("on_trim_memory", level)

    def on_low_memory(self) -> None: ...

    def on_save_instance_state(self, out_state: Bundle) -> None:
        out_state[_HIERARCHY_KEY] = self._phone_window.save_hierarchy_state()
        self._activity_state.fragments._save(out_state)
        self._called_through("save_instance_state", out_state)

    @java("onSaveInstanceState(Bundle,PersistableBundle)")
    def _on_save_persistently(self, out_state: Bundle, persistent: object) -> None:
        self.on_save_instance_state(out_state)

    @java("onCreate(Bundle,PersistableBundle)")
    def _on_create_persistently(self, saved_state: Bundle | None, persistent: object) -> None:
        self.on_create(saved_state)

    def on_restore_instance_state(self, saved_state: Bundle) -> None:
        if _HIERARCHY_KEY in saved_state:
            self._phone_window.restore_hierarchy_state(saved_state[_HIERARCHY_KEY])

    def on_retain_non_configuration_instance(self) -> Any:
        return None

    def get_last_non_configuration_instance(self) -> Any:
        return self._activity_state.retained

    def on_new_intent(self, intent: Intent) -> None: ...
    def on_activity_result(self, request_code: int, result_code: int, data: Intent | None) -> None: ...
    def on_top_resumed_activity_changed(self, is_top: bool) -> None: ...
    def on_user_leave_hint(self) -> None: ...
    def on_user_interaction(self) -> None: ...

    @java("onStateNotSaved")
    def _on_state_not_saved(self) -> None: ...

    @java("onEnterAnimationComplete")
    def _on_enter_animation_complete(self) -> None: ...

    @java("onAttachFragment")
    def _on_attach_fragment(self, fragment: Any) -> None: ...

    def get_fragment_manager(self) -> fragments.FragmentManager:
        return self._activity_state.fragments

    def is_finishing(self) -> bool:
        return self._activity_state.finished

    def is_destroyed(self) -> bool:
        return self._activity_state.destroyed

    def is_changing_configurations(self) -> bool:
        return self._activity_state.changing_configurations
