"""Service and IntentService."""

from __future__ import annotations

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.app.application import Application as Application
from device.content.context_wrapper import ContextWrapper
from device.content.intent import Intent
from device.content.res.configuration import Configuration
from device.os import Handler, HandlerThread, IBinder
from device.os.binding import java
from device.os.notices import not_modelled
from device.os.runtime import release

_FOREGROUND_SERVICE = "android.permission.FOREGROUND_SERVICE"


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
        self._on_start(intent, start_id)
        return self.START_STICKY

    @java("onStart")
    def _on_start(self, intent: Intent | None, start_id: int) -> None: ...

    def on_trim_memory(self, level: int) -> None: ...
    def on_low_memory(self) -> None: ...
    def on_configuration_changed(self, configuration: Configuration) -> None: ...
    def on_destroy(self) -> None: ...

    def stop_self(self, start_id: int = -1) -> None:
        self.stop_self_result(start_id)

    def stop_self_result(self, start_id: int) -> bool:
        return IActivityManager.get().stop_service_token(self._service_token, start_id)

    def start_foreground(self, notification_id: int = 0, notification: object = None, kind: int = 0) -> None:
        not_modelled("A foreground service's notification", "the process only counts as being in the foreground")
        info = self._loaded_apk.info
        if min(info.target_sdk, release().api_level) >= 28 and _FOREGROUND_SERVICE not in info.permissions:
            not_modelled(f"The check of {_FOREGROUND_SERVICE}", "Android throws SecurityException, as the app lacks it")
        IActivityManager.get().set_service_foreground(self._service_token, True)

    def stop_foreground(self, remove_notification: bool | int = True) -> None:
        IActivityManager.get().set_service_foreground(self._service_token, False)


class IntentService(Service):
    """Handles its intents in turn on a thread of its own, and stops after the last."""

    _worker_name = ""
    _redelivers_intents = False

    def __init__(self, name: str | None = "") -> None:
        self._worker_name = name or ""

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
