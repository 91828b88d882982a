"""The main of a process whose app comes from an APK."""

from __future__ import annotations

from typing import Any

from device.aidl.packages import Configuration, PackageInfo
from device.app import activity_thread
from device.app.loaded_apk import LoadedApk
from device.art.errors import as_java
from device.art.program import program_for
from device.art.runtime import Runtime
from device.content.res.apk import open_apk
from device.java.classes import Class, class_of_type
from device.os.binder import Reference
from device.os.exceptions import ClassCastException, ClassNotFoundException
from device.os.unsupported import stop_unsupported

_INSTANT_RUN = "com.android.tools.fd.runtime"


class LoadedDex(LoadedApk):
    """Its classes come from the APK's DEX files."""

    def __init__(self, info: PackageInfo, configuration: Configuration) -> None:
        apk = open_apk(info.apk)
        super().__init__(info, configuration, apk)
        Runtime(program_for(info.apk, lambda: apk.dex_files), apk.read)

    def find_class(self, name: str) -> type | None:
        try:
            found: type | None = Class.for_name(name, initialise=False).python_type
        except ClassNotFoundException:
            return None
        except Exception as error:
            raise as_java(error) from error.__cause__
        return found

    def instantiate(self, name: str, base: type) -> Any:
        if name == f"{_INSTANT_RUN}.BootstrapApplication":
            # All that it does is load the code that we have loaded already, and hand over to the app's own class.
            own = Class.for_name(f"{_INSTANT_RUN}.AppInfo").get_field("applicationClass").get(None)
            name = own or "android.app.Application"
        found = self.find_class(name)
        if found is None:
            try:
                Class.for_name(name, initialise=False)
            except ClassNotFoundException:
                raise ClassNotFoundException(f'Didn\'t find class "{name}" on path: DexPathList[base.apk]') from None
            stop_unsupported(name)
        if not issubclass(found, base):
            cls, wanted = class_of_type(found), class_of_type(base)
            if not wanted.is_assignable_from(cls):
                raise ClassCastException(f"{name} cannot be cast to {wanted.get_name()}")
            stop_unsupported(next(each.get_name() for each in cls.ancestors.values() if each.python_type is None))
        return self._make(found)

    def component_name(self, component: type) -> str:
        return class_of_type(component).get_name()


def main(services: dict[str, Reference]) -> None:
    activity_thread.run(services, LoadedDex)
