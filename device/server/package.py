"""PackageManagerService, with permissions and app-ops."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

import msgspec
from msgspec.structs import replace

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager, IntentData
from device.aidl.matching import match
from device.aidl.packages import ActivityInfo, IntentFilter, PackageInfo, ServiceInfo
from device.aidl.services import IInit, IPackageListener, IPackageManager, LauncherEntry
from device.aidl.window import IWindowManagerInternal, UidState
from device.os import IllegalArgumentException, SecurityException
from device.os.disk import IDisk
from device.os.notices import not_modelled
from device.os.runtime import report_finding
from device.os.unsupported import UNSUPPORTED, report_unsupported
from device.server.service_process import SystemOnly

FIRST_USER_UID = 10100
APP_OPS = ("SYSTEM_ALERT_WINDOW", "TOAST_WINDOW")
APP_OP_MODES = ("allow", "ignore", "deny", "default")


class _Installed(msgspec.Struct, array_like=True):
    info: PackageInfo
    granted: list[str]
    app_ops: dict[str, str] = {}


def _matches(filters: list[IntentFilter], intent: IntentData) -> bool:
    return any(intent.action in f.actions and all(c in f.categories for c in intent.categories) for f in filters)


def _takes(package: PackageInfo, info: ActivityInfo, intent: IntentData) -> bool:
    """Only an APK's filters are known whole."""
    if not package.apk:
        return _matches(info.filters, intent)
    is_launch = _LAUNCHER_INTENT.action == intent.action and intent.package  # as monkey and `am start PACKAGE` ask
    categories = intent.categories + [wire.CATEGORY_DEFAULT] * (not is_launch)
    return any(match(each, intent.action, intent.type, intent.data, categories) >= 0 for each in info.filters)


def _note_implicit(intent: IntentData, package: PackageInfo, info: ActivityInfo, is_ambiguous: bool) -> None:
    started = f"{info.name} is started for {intent.action}"
    if is_ambiguous:
        report_unsupported("The choice among activities that match an intent", started, package=package.package)
    elif not package.apk and (intent.data or not any(wire.CATEGORY_DEFAULT in f.categories for f in info.filters)):
        not_modelled("Matching an intent by its data and by CATEGORY_DEFAULT", f"{started}, whatever those are")


_LAUNCHER_INTENT = IntentData(action=wire.ACTION_MAIN, categories=[wire.CATEGORY_LAUNCHER])


class PackageManagerService(SystemOnly, IPackageManager):
    public = (
        "get_manifests",
        "list_packages",
        "get_launch_intent",
        "watch_launcher_entries",
        "check_permission",
        "get_app_ops",
    )

    def __init__(self, system_packages: list[PackageInfo]) -> None:
        self._packages = {info.package: _Installed(info, list(info.permissions)) for info in system_packages}
        self._listeners: dict[IPackageListener, None] = {}
        for name, data in IInit.get().load("packages").items():
            self._packages[name] = msgspec.msgpack.decode(data, type=_Installed)
        self._next_uid = max(FIRST_USER_UID, *(package.info.uid + 1 for package in self._packages.values()))

    def system_ready(self) -> None:
        for package in self._packages.values():
            self._tell_window_manager(package)

    def _tell_window_manager(self, package: _Installed) -> None:
        info = package.info
        state = UidState(info.uid, info.package, info.target_sdk, package.granted, package.app_ops)
        IWindowManagerInternal.get().set_uid_state(state)

    def _save(self, package: _Installed) -> None:
        self._tell_window_manager(package)
        if not package.info.module:
            IInit.get().store("packages", package.info.package, msgspec.msgpack.encode(package))

    def _require(self, name: str) -> _Installed:
        if name not in self._packages:
            raise IllegalArgumentException(f"Unknown package: {name}")
        return self._packages[name]

    def install(self, package: PackageInfo) -> None:
        name = package.package
        if (old := self._packages.get(name)) is None:
            package.uid, self._next_uid = self._next_uid, self._next_uid + 1
        elif old.info.module:
            raise IllegalArgumentException(f"Package {name} is part of the system and cannot be replaced")
        else:
            package.uid = old.info.uid
            IActivityManager.get().force_stop_package(name)
        self._packages[name] = _Installed(package, list(package.permissions))
        self._save(self._packages[name])
        if package.unsupported:
            report_finding(UNSUPPORTED, name, *package.unsupported)
        for listener in self._listeners:
            listener.on_package_changed(name, self._launcher_entries(package))

    def uninstall(self, name: str) -> None:
        if self._require(name).info.module:
            raise IllegalArgumentException(f"Package {name} is part of the system and cannot be uninstalled")
        self.clear_data(name)
        del self._packages[name]
        IInit.get().store("packages", name, None)
        for listener in self._listeners:
            listener.on_package_changed(name, [])

    def clear_data(self, name: str) -> None:
        uid = self._require(name).info.uid
        IActivityManager.get().force_stop_package(name)
        cast(IDisk, IInit.get().get_disk()).wipe(uid)

    def get_package(self, name: str) -> PackageInfo | None:
        return self._packages[name].info if name in self._packages else None

    def get_manifests(self, name: str) -> list[PackageInfo]:
        return [replace(info, sources={}, resources=b"") for info in self._candidates(IntentData(name))]

    def list_packages(self) -> list[str]:
        return list(self._packages)

    def _candidates(self, intent: IntentData) -> Iterable[PackageInfo]:
        if not intent.package:
            return (package.info for package in self._packages.values())
        return [self._packages[intent.package].info] if intent.package in self._packages else []

    def resolve_activity(self, intent: IntentData) -> tuple[str, ActivityInfo] | None:
        matches = (
            (package.package, info)
            for package in self._candidates(intent)
            for info in package.activities
            if (info.name == intent.name if intent.name else _takes(package, info, intent))
        )
        first = next(matches, None)
        if first and not intent.name and wire.CATEGORY_HOME not in intent.categories:
            _note_implicit(
                intent, self._packages[first[0]].info, first[1], is_ambiguous=next(matches, None) is not None
            )
        return first

    def resolve_service(self, intent: IntentData) -> tuple[str, ServiceInfo] | None:
        for package in self._candidates(intent):
            for info in package.services:
                if info.name == intent.name if intent.name else _matches(info.filters, intent):
                    return package.package, info
        return None

    def _launcher_entries(self, package: PackageInfo) -> list[LauncherEntry]:
        return [
            LauncherEntry(package.package, info.name, info.label or package.label or package.package)
            for info in package.activities
            if _matches(info.filters, _LAUNCHER_INTENT)
        ]

    def get_launch_intent(self, package: str) -> IntentData | None:
        entries = self._launcher_entries(self._packages[package].info) if package in self._packages else []
        flags = wire.NEW_TASK | wire.RESET_TASK_IF_NEEDED
        return (
            IntentData(package, entries[0].name, wire.ACTION_MAIN, [wire.CATEGORY_LAUNCHER], flags) if entries else None
        )

    def watch_launcher_entries(self, listener: IPackageListener) -> list[LauncherEntry]:
        self._listeners[listener] = None
        listener.link_to_death(lambda: self._listeners.pop(listener, None))
        return [entry for package in self._packages.values() for entry in self._launcher_entries(package.info)]

    def check_permission(self, permission: str, package: str) -> bool:
        return package in self._packages and permission in self._packages[package].granted

    def set_permission(self, package: str, permission: str, granted: bool) -> None:
        installed = self._require(package)
        if permission not in installed.info.permissions:
            raise SecurityException(f"Package {package} has not requested permission {permission}")
        installed.granted = [name for name in installed.granted if name != permission] + [permission] * granted
        self._save(installed)

    def get_app_ops(self, package: str) -> dict[str, str]:
        return self._require(package).app_ops

    def set_app_op(self, package: str, op: str, mode: str) -> None:
        installed = self._require(package)
        if op not in APP_OPS:
            raise IllegalArgumentException(f"Unknown operation string: {op} (modelled: {', '.join(APP_OPS)})")
        if mode not in APP_OP_MODES:
            raise IllegalArgumentException(f"Mode {mode} is not valid")
        installed.app_ops = installed.app_ops | {op: mode}
        self._save(installed)
