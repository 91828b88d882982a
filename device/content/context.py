"""Context. Unlike Android's it is not abstract: it is also ContextImpl, the base of every component."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.aidl.packages import PackageInfo, apk_path
from device.content.intent import ComponentName, Intent
from device.content.pm import ApplicationInfo, PackageManager
from device.content.providers import ContentResolver
from device.content.receivers import Receivers
from device.content.res.configuration import Configuration
from device.content.res.resources import Resources
from device.content.resource_access import ResourceAccess
from device.content.service_names import service_of_class
from device.content.storage import Storage
from device.moved import forward_names
from device.os import AndroidRuntimeException, Handler, IBinder, IllegalArgumentException, Looper, Process
from device.os.binding import ignored, java, java_class
from device.os.exceptions import ActivityNotFoundException, SecurityException
from device.os.parcelable import UPPER_OS
from device.os.runtime import process_local, release
from device.os.transaction_size import check_system_call
from device.os.unsupported import stop_unsupported

__getattr__ = forward_names(__name__, "device.content.context_wrapper")


class LoadedPackage(Protocol):
    """The app that a context belongs to, as loaded in this process. LoadedApk implements it."""

    info: PackageInfo
    resources: Resources
    application: Any

    def find_class(self, name: str) -> type | None: ...
    def component_name(self, component: type) -> str: ...
    def get_system_service(self, context: Context, name: str) -> Any: ...


@java_class("android.os.HandlerExecutor", "java.util.concurrent.Executor")
class _MainExecutor:
    def execute(self, task: Callable[[], object]) -> None:
        Handler(Looper.get_main_looper()).post(task)


def service_name(service: str | type) -> str:
    """Python may ask for a service by its manager's class."""
    return str(getattr(service, "SERVICE_NAME", service.__name__)) if isinstance(service, type) else service


class Context(ResourceAccess, Receivers, Storage):
    """Apps subclass its subclasses, so the names of its own fields are long enough not to collide with theirs."""

    WINDOW_SERVICE = "window"
    LAYOUT_INFLATER_SERVICE = "layout_inflater"
    INPUT_METHOD_SERVICE = "input_method"
    DISPLAY_SERVICE = "display"
    POWER_SERVICE = "power"
    KEYGUARD_SERVICE = "keyguard"

    _loaded_apk: LoadedPackage
    _context_display = 0
    _context_inflater: Any = None
    _context_info: ApplicationInfo | None = None
    _outer_context: Context | None = None  # the component whose base this is

    @staticmethod
    def _base_of(component: Context, apk: LoadedPackage, theme: str = "") -> Context:
        """Only a Python app's base context has the manifest's theme."""
        base = Context()
        base._loaded_apk = component._loaded_apk = apk
        base._outer_context, base._context_theme_name = component, "" if apk.info.apk else theme
        return base

    def _sibling(self) -> Context:
        context = Context()
        context._loaded_apk, context._context_display = self._loaded_apk, self._context_display
        context._context_resources = self._context_resources
        return context

    # The app

    def get_package_name(self) -> str:
        return self._loaded_apk.info.package

    get_op_package_name = get_package_name

    def get_package_code_path(self) -> str:
        return apk_path(self._loaded_apk.info.package)

    get_package_resource_path = get_package_code_path

    def get_attribution_tag(self) -> None:
        return None

    def get_application_context(self) -> Any:
        """None until the Application has its base context."""
        return self._loaded_apk.application

    def get_application_info(self) -> ApplicationInfo:
        if self._context_info is None:
            self._context_info = ApplicationInfo._of(self._loaded_apk.info)
        return self._context_info

    def get_package_manager(self) -> PackageManager:
        return PackageManager(self._loaded_apk)

    def get_content_resolver(self) -> ContentResolver:
        return process_local(ContentResolver)

    def get_class_loader(self) -> Any:
        return UPPER_OS.get()().app_class_loader()

    def load_class(self, name: str) -> type | None:
        return self._loaded_apk.find_class(name)

    def get_main_looper(self) -> Looper:
        return Looper.get_main_looper()

    def get_main_executor(self) -> Any:
        return process_local(_MainExecutor)

    def is_restricted(self) -> bool:
        return False

    def register_component_callbacks(self, callbacks: Any) -> None:
        self.get_application_context().register_component_callbacks(callbacks)

    def unregister_component_callbacks(self, callbacks: Any) -> None:
        self.get_application_context().unregister_component_callbacks(callbacks)

    # Permissions

    def check_self_permission(self, permission: str) -> int:
        if permission is None:
            raise IllegalArgumentException("permission is null")
        return PackageManager().check_permission(permission, self.get_package_name())

    check_calling_or_self_permission = check_self_permission

    def check_permission(self, permission: str, pid: int, uid: int) -> int:
        if uid == Process.my_uid():
            return self.check_self_permission(permission)
        packages = self.get_package_manager()
        return packages.check_permission(permission, packages.get_name_for_uid(uid) or "")

    def enforce_calling_or_self_permission(self, permission: str, message: str | None) -> None:
        if self.check_self_permission(permission) != PackageManager.PERMISSION_GRANTED:
            start, uid = f"{message}: " if message else "", Process.my_uid()
            raise SecurityException(f"{start}Neither user {uid} nor current process has {permission}.")

    grant_uri_permission = revoke_uri_permission = ignored("no app can reach another's providers")

    # System services

    @java("getSystemService(String)")
    def get_system_service(self, name: str | type) -> Any:
        """By name, or by the manager's class."""
        name = service_name(name)
        if name != self.LAYOUT_INFLATER_SERVICE:
            return self._loaded_apk.get_system_service(self, name)
        if self._context_inflater is None:  # it is kept, and with it the factories that are set on it
            self._context_inflater = self._loaded_apk.get_system_service(self._outer_context or self, name)
        return self._context_inflater

    @java("getSystemService(Class)")
    def _get_service_of_class(self, cls: Any) -> Any:
        name = self.get_system_service_name(cls)
        return None if name is None else self.get_system_service(name)

    def get_system_service_name(self, cls: Any) -> str | None:
        return service_name(cls) if isinstance(cls, type) else service_of_class(cls.get_name())

    def get_display(self) -> Any:
        return self.get_system_service(self.WINDOW_SERVICE).get_default_display()

    # Other contexts

    def create_configuration_context(self, override: Configuration) -> Context:
        """A context whose resources have what `override` defines laid over their configuration."""
        if override is None:
            raise IllegalArgumentException("overrideConfiguration must not be null")
        context = self._sibling()
        context._context_resources = self.get_resources()._derive(override)
        return context

    def create_display_context(self, display: Any) -> Context:
        context = self._sibling()
        context._context_display = display.get_display_id()
        return context

    def create_attribution_context(self, tag: str | None) -> Context:
        return self._sibling()

    def create_package_context(self, package: str, flags: int) -> Context:
        if package != self.get_package_name():
            self.get_package_manager().get_application_info(package)
            stop_unsupported("android.content.Context.createPackageContext", "it is for another app")
        return self._sibling()

    # Activities and services

    def start_activity(self, intent: Intent, options: object = None) -> None:
        target = min(self._loaded_apk.info.target_sdk, release().api_level)
        # Android 7 and 8 lost this check by mistake, and apps that target them keep the mistake.
        if not intent.get_flags() & wire.NEW_TASK and not 24 <= target < 28:
            raise AndroidRuntimeException(
                "Calling startActivity() from outside of an Activity  context requires the "
                "FLAG_ACTIVITY_NEW_TASK flag. "
                "Is this really what you want?"
            )
        exec_start_activity(intent, None, -1)

    def start_service(self, intent: Intent) -> ComponentName | None:
        return _start_service(intent, foreground=False)

    def start_foreground_service(self, intent: Intent) -> ComponentName | None:
        return _start_service(intent, foreground=True)

    def stop_service(self, intent: Intent) -> bool:
        return IActivityManager.get().stop_service(intent.to_wire())


def _start_service(intent: Intent, foreground: bool) -> ComponentName | None:
    intent._require_explicit()
    data = intent.to_wire()
    check_system_call(data.extras)
    return intent.get_component() if IActivityManager.get().start_service(data, foreground) else None


def exec_start_activity(intent: Intent, source: IBinder | None, request_code: int) -> None:
    data = intent.to_wire()
    check_system_call(data.extras, "Failure from system")
    code = IActivityManager.get().start_activity(data, source, request_code)
    if code >= 0:
        return
    if (component := intent.get_component()) is not None:
        raise ActivityNotFoundException(
            f"Unable to find explicit activity class {{{component.flatten_to_string()}}}; "
            "have you declared this activity in your AndroidManifest.xml?"
        )
    raise ActivityNotFoundException(f"No Activity found to handle {intent}")
