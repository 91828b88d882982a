"""AppComponentFactory."""

from __future__ import annotations

from typing import Any

from device.app.activity import Activity
from device.app.loaded_apk import LoadedApk
from device.app.service import Application, Service
from device.content import ContentProvider
from device.os.parcelable import UPPER_OS
from device.os.runtime import current, release
from device.util.log import Log

_KINDS = {Activity: "activity", Application: "application", Service: "service", ContentProvider: "provider"}


def _instantiate(name: str, base: type) -> Any:
    return current().process.locals[LoadedApk].instantiate(name, base)


class AppComponentFactory:
    """Makes an app's components. From Android 9 on, an APK's manifest may name a subclass."""

    @staticmethod
    def _make(apk: LoadedApk, base: type, name: str, *intent: Any) -> Any:
        own = apk.info.component_factory
        if not own or release().api_level < 28:
            return apk.instantiate(name, base)
        known = current().process.locals
        if AppComponentFactory not in known:
            is_there = apk.find_class(own) is not None
            if not is_there:
                Log.e("LoadedApk", "Unable to instantiate appComponentFactory")
            known[AppComponentFactory] = (
                apk.instantiate(own, AppComponentFactory) if is_there else AppComponentFactory()
            )
        make = getattr(known[AppComponentFactory], f"instantiate_{_KINDS[base]}")
        return make(UPPER_OS.get()().app_class_loader(), name, *intent)

    def instantiate_application(self, loader: Any, name: str) -> Any:
        return _instantiate(name, Application)

    def instantiate_activity(self, loader: Any, name: str, intent: Any) -> Any:
        return _instantiate(name, Activity)

    def instantiate_service(self, loader: Any, name: str, intent: Any) -> Any:
        return _instantiate(name, Service)

    def instantiate_provider(self, loader: Any, name: str) -> Any:
        return _instantiate(name, ContentProvider)
