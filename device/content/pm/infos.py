"""What an app is told of a package and its components. Each is made from the package manager's own record."""

from __future__ import annotations

from typing import Any, Self

from device.aidl import packages as wire
from device.aidl.activity import LAUNCH_MODES, SCREEN_ORIENTATIONS
from device.aidl.layout_params import parse_soft_input_mode
from device.os import Bundle
from device.os.binding import in_apk
from device.os.bundle import box

GET_META_DATA = 0x80
_CONFIG_CHANGES = {
    "mcc": 0x1, "mnc": 0x2, "locale": 0x4, "touchscreen": 0x8, "keyboard": 0x10, "keyboardHidden": 0x20,
    "navigation": 0x40, "orientation": 0x80, "screenLayout": 0x100, "uiMode": 0x200, "screenSize": 0x400,
    "smallestScreenSize": 0x800, "density": 0x1000, "layoutDirection": 0x2000, "colorMode": 0x4000,
    "grammaticalGender": 0x8000, "fontWeightAdjustment": 0x10000000, "fontScale": 0x40000000,
}  # fmt: skip
_SYSTEM, _DEBUGGABLE, _SUPPORTS_RTL = 0x1, 0x2, 0x400000
_USUAL_FLAGS = 0x883E44  # it has code, is installed, lets its data be cleared, and fits every screen


def _meta_data(entries: wire.MetaData) -> Bundle | None:
    values = {name: resource or value for name, (value, resource) in entries.items()}
    boxed = {name: box("F", value) for name, value in values.items() if type(value) is float and in_apk()}
    return Bundle(values | boxed) if entries else None


def _resource_id(reference: str) -> int:
    """Of a theme, as an APK's manifest names it."""
    return int(reference[1:], 16) if reference.startswith("@0x") else 0


class PackageItemInfo:
    """The base of ApplicationInfo and of each component's."""

    name: Any = None
    package_name: Any = None
    label_res = icon = logo = banner = 0
    non_localized_label: Any = None
    meta_data: Bundle | None = None
    _label = ""

    def _fill(self, package: wire.PackageInfo, name: str | None, entry: Any, flags: int) -> None:
        self.package_name, self.name = package.package, name
        self.meta_data = _meta_data(entry.meta_data) if flags & GET_META_DATA else None
        self.icon, self.label_res = getattr(entry, "icon", 0), getattr(entry, "label_resource", 0)
        self._label = getattr(entry, "label", "") or package.label
        self.non_localized_label = None if self.label_res else getattr(entry, "label", "") or None

    def load_label(self, packages: Any) -> Any:
        return self._label or self.name or self.package_name

    def _icon(self) -> int:
        return self.icon

    def load_icon(self, packages: Any) -> Any:
        own = self._icon() and packages.get_drawable(self.package_name, self._icon(), None)
        return own or packages.get_default_activity_icon()

    def load_logo(self, packages: Any) -> Any:
        return packages.get_drawable(self.package_name, self.logo, None) if self.logo else None

    def load_xml_meta_data(self, packages: Any, name: str) -> Any:
        resource = self.meta_data.get_int(name) if self.meta_data else 0
        return packages.get_xml(self.package_name, resource, None) if resource else None


class ApplicationInfo(PackageItemInfo, tuple[Any, ...]):
    """The <application> entry. It is also the tuple of package_name, target_sdk_version and uid."""

    enabled = True
    flags = theme = min_sdk_version = target_sdk_version = uid = 0
    class_name: str | None = None
    app_component_factory: str | None = None
    process_name: Any = None
    task_affinity: Any = None
    data_dir: Any = None
    source_dir: Any = None
    public_source_dir: Any = None
    native_library_dir: Any = None
    split_source_dirs = split_public_source_dirs = split_names = permission = None

    def __new__(cls, package_name: Any = None, target_sdk_version: int = 0, uid: int = 0) -> Self:
        return super().__new__(cls, (package_name, target_sdk_version, uid))

    def __init__(self, package_name: Any = None, target_sdk_version: int = 0, uid: int = 0) -> None:
        self.package_name, self.target_sdk_version, self.uid = package_name, target_sdk_version, uid
        if isinstance(package_name, ApplicationInfo):
            vars(self).update(vars(package_name))

    @classmethod
    def _of(cls, package: wire.PackageInfo, flags: int = 0) -> Self:
        name = package.package
        info = cls(name, package.target_sdk, package.uid)
        info._fill(package, package.application_class or None, package, flags)
        info.class_name, info.app_component_factory = info.name, package.component_factory or None
        info.flags = (
            _USUAL_FLAGS | _SYSTEM * bool(package.module) | _DEBUGGABLE * package.debuggable
            | _SUPPORTS_RTL * package.supports_rtl
        )  # fmt: skip
        info.theme, info.min_sdk_version = _resource_id(package.theme), package.min_sdk
        info.process_name = info.task_affinity = name
        info.data_dir, info.native_library_dir = f"/data/user/0/{name}", f"/data/app/{name}/lib/arm64"
        info.source_dir = info.public_source_dir = wire.apk_path(name)
        return info


class ComponentInfo(PackageItemInfo):
    """The base of ActivityInfo, ServiceInfo and ProviderInfo."""

    application_info: Any = None
    process_name: str | None = None
    permission: str | None = None
    enabled = True
    exported = direct_boot_aware = False
    flags = 0

    @classmethod
    def _of(cls, package: wire.PackageInfo, entry: Any, flags: int = 0) -> Self:
        info = cls()
        info._fill(package, entry.name, entry, flags)
        info.application_info = ApplicationInfo._of(package, flags)
        info.process_name, info.exported = package.package, entry.exported
        info._read(entry)
        return info

    def _read(self, entry: Any) -> None:
        """Takes what only its kind of entry has."""

    def is_enabled(self) -> bool:
        return self.enabled

    def _icon(self) -> int:
        return int(self.icon or self.application_info.icon)

    def get_icon_resource(self) -> int:
        return self._icon()


class ActivityInfo(ComponentInfo):
    """An <activity> or a <receiver> entry, and the constants for Activity.set_requested_orientation."""

    SCREEN_ORIENTATION_UNSPECIFIED = -1
    SCREEN_ORIENTATION_LANDSCAPE = 0
    SCREEN_ORIENTATION_PORTRAIT = 1
    SCREEN_ORIENTATION_USER = 2
    SCREEN_ORIENTATION_BEHIND = 3
    SCREEN_ORIENTATION_SENSOR = 4
    SCREEN_ORIENTATION_NOSENSOR = 5
    SCREEN_ORIENTATION_SENSOR_LANDSCAPE = 6
    SCREEN_ORIENTATION_SENSOR_PORTRAIT = 7
    SCREEN_ORIENTATION_REVERSE_LANDSCAPE = 8
    SCREEN_ORIENTATION_REVERSE_PORTRAIT = 9
    SCREEN_ORIENTATION_FULL_SENSOR = 10
    SCREEN_ORIENTATION_USER_LANDSCAPE = 11
    SCREEN_ORIENTATION_USER_PORTRAIT = 12
    SCREEN_ORIENTATION_FULL_USER = 13
    SCREEN_ORIENTATION_LOCKED = 14

    theme = launch_mode = config_changes = soft_input_mode = ui_options = 0
    screen_orientation = -1
    parent_activity_name: str | None = None
    target_activity: str | None = None
    task_affinity: str | None = None

    def _read(self, entry: Any) -> None:
        if not isinstance(entry, wire.ActivityInfo):
            return
        self.theme, self.launch_mode = _resource_id(entry.theme), LAUNCH_MODES.index(entry.launch_mode)
        # The system handles a change of SIM for every activity.
        self.config_changes = 0x3 | sum({_CONFIG_CHANGES.get(word, 0) for word in entry.config_changes})
        self.soft_input_mode = parse_soft_input_mode(entry.window_soft_input_mode)
        self.screen_orientation = SCREEN_ORIENTATIONS.get(entry.screen_orientation, -1)
        self.parent_activity_name, self.target_activity = entry.parent_activity or None, entry.target_activity or None
        self.task_affinity = self.package_name if entry.task_affinity is None else entry.task_affinity or None
        self.flags = 0x200 | 0x80 * entry.no_history | 0x10 * entry.state_not_needed

    def get_theme_resource(self) -> int:
        return self.theme


class ServiceInfo(ComponentInfo):
    """A <service> entry."""


class ProviderInfo(ComponentInfo):
    """A <provider> entry."""

    authority: str | None = None
    read_permission: str | None = None
    write_permission: str | None = None
    grant_uri_permissions = multiprocess = False
    init_order = 0

    def _read(self, entry: wire.ProviderInfo) -> None:
        self.authority, self.init_order = ";".join(entry.authorities), entry.init_order
        self.grant_uri_permissions = entry.grant_uri_permissions


class ResolveInfo:
    """A component that takes an intent."""

    activity_info: Any = None
    service_info: Any = None
    provider_info: Any = None
    filter: Any = None
    priority = preferred_order = match = 0
    specific_index = -1
    is_default = False

    def _component(self) -> Any:
        return self.activity_info or self.service_info or self.provider_info

    def load_label(self, packages: Any) -> Any:
        return self._component().load_label(packages)

    def load_icon(self, packages: Any) -> Any:
        return self._component().load_icon(packages)

    def get_icon_resource(self) -> int:
        return int(self._component().get_icon_resource())


class PackageInfo:
    """A package. Each array is there only if its flag asked for it. Signatures are not read."""

    package_name: Any = None
    version_name: Any = None
    application_info: Any = None
    shared_user_id: Any = None
    activities: Any = None
    receivers: Any = None
    services: Any = None
    providers: Any = None
    requested_permissions: Any = None
    version_code = 0
    first_install_time = last_update_time = 0

    @classmethod
    def _of(cls, package: wire.PackageInfo, flags: int) -> Self:
        def listed(flag: int, kind: type[ComponentInfo], entries: list[Any]) -> list[Any] | None:
            return [kind._of(package, each, flags) for each in entries] if flags & flag and entries else None

        info = cls()
        info.package_name, info.application_info = package.package, ApplicationInfo._of(package, flags)
        info.version_code, info.version_name = package.version_code, package.version_name
        info.activities = listed(0x1, ActivityInfo, package.activities)
        info.receivers = listed(0x2, ActivityInfo, package.receivers)
        info.services = listed(0x4, ServiceInfo, package.services)
        info.providers = listed(0x8, ProviderInfo, package.providers)
        info.requested_permissions = list(package.permissions) if flags & 0x1000 and package.permissions else None
        return info

    def get_long_version_code(self) -> int:
        return self.version_code
