"""Application and Service."""

from __future__ import annotations

from typing import Any

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.app.unheard_callbacks import check_lifecycle_callbacks
from device.content.context import ContextWrapper
from device.content.intent import Intent
from device.content.res.configuration import Configuration
from device.os import Handler, HandlerThread, IBinder
from device.os.notices import not_modelled
from device.os.runtime import release

_FOREGROUND_SERVICE = "android.permission.FOREGROUND_SERVICE"


class Application(ContextWrapper):
    """The app's one object for its whole process, created before any of its components."""

    class ActivityLifecycleCallbacks:
        def on_activity_created(self, activity: Any, saved_state: Any) -> None: ...

        def on_activity_started(self, activity: Any) -> None: ...

        def on_activity_resumed(self, activity: Any) -> None: ...

        def on_activity_paused(self, activity: Any) -> None: ...

        def on_activity_stopped(self, activity: Any) -> None: ...

        def on_activity_save_instance_state(self, activity: Any, out_state: Any) -> None: ...

        def on_activity_destroyed(self, activity: Any) -> None: ...

    _lifecycle_callbacks: tuple[Any, ...] = ()

    def register_activity_lifecycle_callbacks(self, callbacks: Any) -> None:
        """An object with any of the methods of ActivityLifecycleCallbacks."""
        check_lifecycle_callbacks(callbacks)
        self._lifecycle_callbacks += (callbacks,)

    def unregister_activity_lifecycle_callbacks(self, callbacks: Any) -> None:
        self._lifecycle_callbacks = tuple(each for each in self._lifecycle_callbacks if each is not callbacks)

    def on_create(self) -> None:
        """Runs before any activity or service of the process."""

    def on_configuration_changed(self, configuration: Configuration) -> None: ...


class Service(ContextWrapper):
    """A started service. Its callbacks run on the main thread."""

    START_STICKY = wire.START_STICKY
    START_NOT_STICKY = wire.START_NOT_STICKY
    START_REDELIVER_INTENT = wire.START_REDELIVER_INTENT
    START_FLAG_REDELIVERY = 1
    START_FLAG_RETRY = 2
    STOP_FOREGROUND_REMOVE = 1

    _service_token: IBinder

    def get_application(self) -> Application:
        application: Application = self._loaded_apk.application
        return application

    def on_create(self) -> None: ...

    def on_start_command(self, intent: Intent | None, flags: int, start_id: int) -> int:
        return self.START_STICKY

    def on_configuration_changed(self, configuration: Configuration) -> None: ...
    def on_destroy(self) -> None: ...

    def stop_self(self, start_id: int = -1) -> None:
        self.stop_self_result(start_id)

    def stop_self_result(self, start_id: int) -> bool:
        return IActivityManager.get().stop_service_token(self._service_token, start_id)

    def start_foreground(self, notification_id: int = 0, notification: object = None) -> None:
        not_modelled("A foreground service's notification", "the process only counts as being in the foreground")
        info = self._loaded_apk.info
        if min(info.target_sdk, release().api_level) >= 28 and _FOREGROUND_SERVICE not in info.permissions:
            not_modelled(f"The check of {_FOREGROUND_SERVICE}", "Android throws SecurityException, as the app lacks it")
        IActivityManager.get().set_service_foreground(self._service_token, True)

    def stop_foreground(self, remove_notification: int = True) -> None:
        IActivityManager.get().set_service_foreground(self._service_token, False)


class IntentService(Service):
    """Handles its intents in turn on a thread of its own, and stops after the last."""

    _worker_name = ""
    _redelivers_intents = False

    def __init__(self, name: str = "") -> None:
        self._worker_name = name

    def set_intent_redelivery(self, enabled: bool) -> None:
        self._redelivers_intents = enabled

    def on_handle_intent(self, intent: Intent | None) -> None:
        raise NotImplementedError(f"{type(self).__name__} must define on_handle_intent")

    def on_create(self) -> None:
        self._intent_worker = HandlerThread(f"IntentService[{self._worker_name or type(self).__name__}]")
        self._intent_worker.start()
        self._intent_handler = Handler(self._intent_worker.get_looper())

    def on_start_command(self, intent: Intent | None, flags: int, start_id: int) -> int:
        def work() -> None:
            self.on_handle_intent(intent)
            self.stop_self(start_id)

        self._intent_handler.post(work)
        return self.START_REDELIVER_INTENT if self._redelivers_intents else self.START_NOT_STICKY

    def on_destroy(self) -> None:
        self._intent_worker.quit()
