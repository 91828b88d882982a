"""PackageManager."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from device.aidl import matching
from device.aidl import packages as wire
from device.aidl.activity import CATEGORY_DEFAULT
from device.aidl.services import IPackageManager
from device.content.component_name import ComponentName
from device.content.intent import Intent
from device.content.intent_filter import IntentFilter
from device.content.pm.infos import ActivityInfo, ApplicationInfo, PackageInfo, ProviderInfo, ResolveInfo, ServiceInfo
from device.content.res.resources import Resources
from device.os.exceptions import AndroidException
from device.os.runtime import process_local
from device.os.unsupported import report_unsupported, stop_unsupported

_GET_SIGNATURES = 0x40 | 0x8000000
_GET_RESOLVED_FILTER = 0x40
_DEFAULT_STATE, _ENABLED = 0, 1
_FEATURES = tuple(
    f"android.hardware.{name}"
    for name in (
        "faketouch", "touchscreen", "touchscreen.multitouch", "touchscreen.multitouch.distinct", "screen.portrait",
        "screen.landscape", "ram.normal",
    )
)  # fmt: skip


class NameNotFoundException(AndroidException, java="android.content.pm.PackageManager$"):
    """No such package or component is installed."""


class _ComponentStates(dict[ComponentName, int]):
    pass


class PackageManager:
    """Answers questions about installed apps. Every app sees every other."""

    PERMISSION_GRANTED = 0
    PERMISSION_DENIED = -1
    GET_META_DATA = 0x80
    MATCH_DEFAULT_ONLY = 0x10000

    NameNotFoundException = NameNotFoundException

    def __init__(self, own: Any = None) -> None:
        """`own` is the app that asks, whose manifest the process has already."""
        self._own = own

    def _package(self, name: str) -> wire.PackageInfo:
        found = self._own.info if self._own and name == self._own.info.package else None
        found = found or next(iter(IPackageManager.get().get_manifests(name or "?")), None)
        if found is None:
            raise NameNotFoundException(name)
        return found

    def check_permission(self, permission: str, package: str) -> int:
        granted = IPackageManager.get().check_permission(permission, package)
        return self.PERMISSION_GRANTED if granted else self.PERMISSION_DENIED

    def has_system_feature(self, name: str, version: int = 0) -> bool:
        """The device is a touch screen, with no camera, radio or sensor."""
        return name in _FEATURES and version <= 0

    def is_instant_app(self, package: str | None = None) -> bool:
        return False

    def is_safe_mode(self) -> bool:
        return False

    def get_installer_package_name(self, package: str) -> None:
        """None, as for whatever adb installs."""

    # Packages

    def get_package_info(self, package: str, flags: int = 0) -> PackageInfo:
        if flags & _GET_SIGNATURES:
            stop_unsupported("android.content.pm.PackageInfo.signatures")
        return PackageInfo._of(self._package(package), flags)

    def get_application_info(self, package: str, flags: int = 0) -> ApplicationInfo:
        return ApplicationInfo._of(self._package(package), flags)

    def get_installed_packages(self, flags: int = 0) -> list[PackageInfo]:
        return [PackageInfo._of(each, flags) for each in IPackageManager.get().get_manifests("")]

    def get_installed_applications(self, flags: int = 0) -> list[ApplicationInfo]:
        return [ApplicationInfo._of(each, flags) for each in IPackageManager.get().get_manifests("")]

    def get_package_uid(self, package: str, flags: int = 0) -> int:
        return self._package(package).uid

    def get_packages_for_uid(self, uid: int) -> list[str] | None:
        return [each.package for each in IPackageManager.get().get_manifests("") if each.uid == uid] or None

    def get_name_for_uid(self, uid: int) -> str | None:
        return next(iter(self.get_packages_for_uid(uid) or ()), None)

    def get_launch_intent_for_package(self, package: str) -> Intent | None:
        intent = IPackageManager.get().get_launch_intent(package)
        return None if intent is None else Intent(intent)

    # Components

    def _component(self, kind: Any, field: str, component: ComponentName, flags: int) -> Any:
        package = self._package(component.package)
        for entry in getattr(package, field):
            if entry.name == component.name:
                return kind._of(package, entry, flags)
        raise NameNotFoundException(component.to_string())

    def get_activity_info(self, component: ComponentName, flags: int = 0) -> Any:
        return self._component(ActivityInfo, "activities", component, flags)

    def get_receiver_info(self, component: ComponentName, flags: int = 0) -> Any:
        return self._component(ActivityInfo, "receivers", component, flags)

    def get_service_info(self, component: ComponentName, flags: int = 0) -> Any:
        return self._component(ServiceInfo, "services", component, flags)

    def get_provider_info(self, component: ComponentName, flags: int = 0) -> Any:
        return self._component(ProviderInfo, "providers", component, flags)

    def resolve_content_provider(self, authority: str, flags: int = 0) -> ProviderInfo | None:
        packages = IPackageManager.get().get_manifests("")
        found = ((package, each) for package in packages for each in package.providers if authority in each.authorities)
        return next((ProviderInfo._of(package, each, flags) for package, each in found), None)

    def get_component_enabled_setting(self, component: ComponentName) -> int:
        return process_local(_ComponentStates).get(component, _DEFAULT_STATE)

    def set_component_enabled_setting(self, component: ComponentName, state: int, flags: int) -> None:
        """It lasts as long as the process. Libraries use it for receivers and bound services, which never run."""
        package = self._package(component.package)
        is_activity = any(each.name == component.name for each in package.activities)
        if is_activity and state not in (_DEFAULT_STATE, _ENABLED):
            report_unsupported("android.content.pm.PackageManager.setComponentEnabledSetting", "the activity stays on")
        process_local(_ComponentStates)[component] = state

    # Intents

    def _matches(self, field: str, intent: Intent, flags: int) -> Iterator[ResolveInfo]:
        data = intent._data
        categories = data.categories + [CATEGORY_DEFAULT] * bool(flags & self.MATCH_DEFAULT_ONLY)
        for package in IPackageManager.get().get_manifests(data.package):
            for entry in getattr(package, field):
                rated = ((matching.match(f, data.action, data.type, data.data, categories), f) for f in entry.filters)
                quality, taker = next((each for each in rated if each[0] >= 0), (0, None))
                if entry.name == data.name if data.name else taker:
                    found = ResolveInfo()
                    if field == "services":
                        found.service_info = ServiceInfo._of(package, entry, flags)
                    else:
                        found.activity_info = ActivityInfo._of(package, entry, flags)
                    if taker and not data.name:
                        found.match, found.priority = quality, taker.priority
                        found.is_default = CATEGORY_DEFAULT in taker.categories
                        found.filter = IntentFilter(taker) if flags & _GET_RESOLVED_FILTER else None
                    yield found

    def _query(self, field: str, intent: Intent, flags: int) -> list[ResolveInfo]:
        return sorted(self._matches(field, intent, flags), key=lambda each: (-each.priority, -each.match))

    def query_intent_activities(self, intent: Intent, flags: int = 0) -> list[ResolveInfo]:
        return self._query("activities", intent, flags)

    def query_intent_services(self, intent: Intent, flags: int = 0) -> list[ResolveInfo]:
        return self._query("services", intent, flags)

    def query_broadcast_receivers(self, intent: Intent, flags: int = 0) -> list[ResolveInfo]:
        return self._query("receivers", intent, flags)

    def query_intent_content_providers(self, intent: Intent, flags: int = 0) -> list[ResolveInfo]:
        """Empty: a provider's filters are not read. EmojiCompat looks for the system's font provider so."""
        return []

    def resolve_activity(self, intent: Intent, flags: int = 0) -> ResolveInfo | None:
        return next(iter(self.query_intent_activities(intent, flags)), None)

    def resolve_service(self, intent: Intent, flags: int = 0) -> ResolveInfo | None:
        return next(iter(self.query_intent_services(intent, flags)), None)

    # Resources

    def get_resources_for_application(self, app: Any) -> Resources:
        package = self._package(app if isinstance(app, str) else app.package_name)
        if self._own and package is self._own.info:
            return self._own.resources  # type: ignore[no-any-return]
        if not package.apk:
            return Resources.get_system()
        apk = import_module("device.content.res.apk").open_apk(package.apk)
        return Resources(apk, Resources.get_system()._device, package.package)

    def get_drawable(self, package: str, resource: int, info: Any) -> Any:
        try:
            return self.get_resources_for_application(package).get_drawable(resource)
        except (NameNotFoundException, Resources.NotFoundException):
            return None

    def get_text(self, package: str, resource: int, info: Any) -> Any:
        return self.get_resources_for_application(package).get_text(resource)

    def get_xml(self, package: str, resource: int, info: Any) -> Any:
        return self.get_resources_for_application(package).get_xml(resource)

    def get_default_activity_icon(self) -> Any:
        return Resources.get_system().get_drawable("@android:drawable/sym_def_app_icon")

    def get_application_label(self, info: ApplicationInfo) -> Any:
        return info.load_label(self)

    def get_application_icon(self, app: Any) -> Any:
        return (self.get_application_info(app) if isinstance(app, str) else app).load_icon(self)

    def get_activity_icon(self, activity: Any) -> Any:
        component = activity.resolve_activity(self) if isinstance(activity, Intent) else activity
        if component is None:
            raise NameNotFoundException(str(activity))
        return self.get_activity_info(component).load_icon(self)
