"""Application and Service."""

from __future__ import annotations

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.aidl.packages import Configuration
from device.content.context import Context
from device.content.intent import Intent
from device.graphics.notices import not_modelled
from device.os import IBinder


class Application(Context):
    def on_create(self) -> None:
        """Runs before any activity or service of the process."""

    def on_configuration_changed(self, configuration: Configuration) -> None: ...


class Service(Context):
    START_STICKY = wire.START_STICKY
    START_NOT_STICKY = wire.START_NOT_STICKY
    START_REDELIVER_INTENT = wire.START_REDELIVER_INTENT
    START_FLAG_REDELIVERY = 1
    START_FLAG_RETRY = 2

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
        IActivityManager.get().set_service_foreground(self._service_token, True)

    def stop_foreground(self, remove_notification: bool = True) -> None:
        IActivityManager.get().set_service_foreground(self._service_token, False)
