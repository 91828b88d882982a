"""Application."""

from __future__ import annotations

from typing import Any

from device.content.context_wrapper import ContextWrapper
from device.content.res.configuration import Configuration
from device.os.binding import ignored
from device.os.runtime import current


class Application(ContextWrapper):
    """The app's one object for its whole process, created before any of its components."""

    class ActivityLifecycleCallbacks:
        """From Android 10 on, each also has a form that comes before the activity's own method, and one after it:
        on_activity_pre_created and on_activity_post_created.
        """

        def on_activity_created(self, activity: Any, saved_state: Any) -> None: ...
        def on_activity_started(self, activity: Any) -> None: ...
        def on_activity_resumed(self, activity: Any) -> None: ...
        def on_activity_paused(self, activity: Any) -> None: ...
        def on_activity_stopped(self, activity: Any) -> None: ...
        def on_activity_save_instance_state(self, activity: Any, out_state: Any) -> None: ...
        def on_activity_destroyed(self, activity: Any) -> None: ...

        on_activity_pre_created = on_activity_post_created = on_activity_created
        on_activity_pre_started = on_activity_post_started = on_activity_started
        on_activity_pre_resumed = on_activity_post_resumed = on_activity_resumed
        on_activity_pre_paused = on_activity_post_paused = on_activity_paused
        on_activity_pre_stopped = on_activity_post_stopped = on_activity_stopped
        on_activity_pre_save_instance_state = on_activity_post_save_instance_state = on_activity_save_instance_state
        on_activity_pre_destroyed = on_activity_post_destroyed = on_activity_destroyed

    _lifecycle_callbacks: tuple[Any, ...] = ()
    _component_callbacks: tuple[Any, ...] = ()

    @staticmethod
    def get_process_name() -> str:
        return current().process.name

    def register_activity_lifecycle_callbacks(self, callbacks: Any) -> None:
        """An object with any of the methods of ActivityLifecycleCallbacks."""
        self._lifecycle_callbacks += (callbacks,)

    def unregister_activity_lifecycle_callbacks(self, callbacks: Any) -> None:
        self._lifecycle_callbacks = tuple(each for each in self._lifecycle_callbacks if each is not callbacks)

    def register_component_callbacks(self, callbacks: Any) -> None:
        """An object with on_configuration_changed, on_trim_memory or both."""
        self._component_callbacks += (callbacks,)

    def unregister_component_callbacks(self, callbacks: Any) -> None:
        self._component_callbacks = tuple(each for each in self._component_callbacks if each is not callbacks)

    register_on_provide_assist_data_listener = ignored("there is no assistant")
    unregister_on_provide_assist_data_listener = register_on_provide_assist_data_listener

    def _tell_components(self, name: str, *args: Any) -> None:
        for callbacks in self._component_callbacks:
            if (method := getattr(callbacks, name, None)) is not None:
                method(*args)

    def on_create(self) -> None:
        """Runs before any activity or service of the process."""

    def on_configuration_changed(self, configuration: Configuration) -> None:
        self._tell_components("on_configuration_changed", configuration)

    def on_trim_memory(self, level: int) -> None:
        self._tell_components("on_trim_memory", level)

    def on_low_memory(self) -> None:
        self._tell_components("on_low_memory")

    def on_terminate(self) -> None:
        """As on a phone, it is never called."""
