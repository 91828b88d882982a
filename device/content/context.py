"""Context, and ContextThemeWrapper."""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any, Protocol

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.aidl.packages import PackageInfo
from device.content.intent import ComponentName, Intent
from device.content.pm import ApplicationInfo, PackageManager
from device.content.res.configuration import Configuration
from device.content.res.resources import Resources
from device.content.res.table import ResId
from device.content.res.theme import Theme
from device.content.resource_access import ResourceAccess
from device.os import AndroidRuntimeException, Handler, IBinder, IllegalArgumentException, Looper, Process
from device.os.exceptions import ActivityNotFoundException, IllegalStateException
from device.os.runtime import release
from device.os.transaction_size import check_system_call


class LoadedPackage(Protocol):
    """The app that a context belongs to, as loaded in this process. LoadedApk implements it."""

    info: PackageInfo
    resources: Resources
    application: Any

    def find_class(self, name: str) -> type | None: ...
    def component_name(self, component: type) -> str: ...
    def get_system_service(self, context: Context, name: str) -> Any: ...


class ContentResolver:
    """Only Settings takes one, and needs nothing of it."""


class Context(ResourceAccess):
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

    def get_package_name(self) -> str:
        return self._loaded_apk.info.package

    def get_application_context(self) -> Any:
        return self._loaded_apk.application

    def get_application_info(self) -> ApplicationInfo:
        info = self._loaded_apk.info
        return ApplicationInfo(info.package, info.target_sdk, Process.my_uid())

    def get_display(self) -> Any:
        return self._window_manager_service().get_default_display()

    def get_main_executor(self) -> Any:
        return SimpleNamespace(execute=Handler(Looper.get_main_looper()).post)

    def get_main_looper(self) -> Looper:
        return Looper.get_main_looper()

    def get_package_manager(self) -> PackageManager:
        return PackageManager()

    def get_content_resolver(self) -> ContentResolver:
        return ContentResolver()

    def check_self_permission(self, permission: str) -> int:
        return PackageManager().check_permission(permission, self.get_package_name())

    def load_class(self, name: str) -> type | None:
        return self._loaded_apk.find_class(name)

    def get_system_service(self, name: str | type) -> Any:
        """By name, or by the manager's class."""
        if isinstance(name, type):
            name = str(getattr(name, "SERVICE_NAME", name.__name__))
        if name == self.WINDOW_SERVICE:
            return self._window_manager_service()
        if name == self.LAYOUT_INFLATER_SERVICE:
            return self._layout_inflater_service()
        return self._loaded_apk.get_system_service(self, name)

    def _layout_inflater_service(self) -> Any:
        """A context keeps its inflater, and so the factories that are set on it."""
        if self._context_inflater is None:
            self._context_inflater = self._loaded_apk.get_system_service(self, self.LAYOUT_INFLATER_SERVICE)
        return self._context_inflater

    def create_configuration_context(self, override: Configuration) -> Context:
        """A context whose resources have what `override` defines laid over their configuration."""
        if override is None:
            raise IllegalArgumentException("overrideConfiguration must not be null")
        context = Context()
        context._loaded_apk, context._context_display = self._loaded_apk, self._context_display
        context._context_resources = Context.get_resources(self)._derive(override)
        return context

    def _window_manager_service(self) -> Any:
        return self._loaded_apk.get_system_service(self, self.WINDOW_SERVICE)

    def create_display_context(self, display: Any) -> Context:
        context = Context()
        context._loaded_apk, context._context_display = self._loaded_apk, display.get_display_id()
        return context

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
        return self._send_start_service(intent, foreground=False)

    def start_foreground_service(self, intent: Intent) -> ComponentName | None:
        return self._send_start_service(intent, foreground=True)

    def _send_start_service(self, intent: Intent, foreground: bool) -> ComponentName | None:
        if not intent.to_wire().package:
            raise IllegalArgumentException(f"Service Intent must be explicit: {intent}")
        check_system_call(intent.to_wire().extras)
        return intent.get_component() if IActivityManager.get().start_service(intent.to_wire(), foreground) else None

    def stop_service(self, intent: Intent) -> bool:
        return IActivityManager.get().stop_service(intent.to_wire())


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


class ContextWrapper(Context):
    """Passes its work on to another context."""

    _base_context: Context | None = None

    def __init__(self, base: Context | None = None) -> None:
        if base is not None:
            ContextWrapper.attach_base_context(self, base)

    def attach_base_context(self, base: Context) -> None:
        if self._base_context is not None:
            raise IllegalStateException("Base context already set")
        self._base_context = base
        self._loaded_apk = base._loaded_apk
        self._context_display = base._context_display

    def get_resources(self) -> Resources:
        return self._loaded_apk.resources if self._base_context is None else self._base_context.get_resources()

    def get_theme(self) -> Theme:
        if self._context_theme is None and self._base_context is not None:
            return self._base_context.get_theme()
        return super().get_theme()

    def create_configuration_context(self, override: Configuration) -> Context:
        return self.get_base_context().create_configuration_context(override)

    def _layout_inflater_service(self) -> Any:
        if self._base_context is None:
            return super()._layout_inflater_service()
        return self._base_context.get_system_service(self.LAYOUT_INFLATER_SERVICE)

    def get_base_context(self) -> Context:
        """For a component it is a plain Context, so an activity's base context has no window token."""
        if self._base_context is None:
            base = self._base_context = Context()
            base._loaded_apk, base._context_theme_name = self._loaded_apk, self._context_theme_name
        return self._base_context

    def _window_manager_service(self) -> Any:
        return self.get_base_context()._window_manager_service()

    def start_activity(self, intent: Intent, options: object = None) -> None:
        self.get_base_context().start_activity(intent, options)


class ContextThemeWrapper(ContextWrapper):
    """Another context with a style laid over its theme, or with a Theme in the place of its own."""

    _override_configuration: Configuration | None = None

    def __init__(self, base: Context | None = None, theme: ResId | Theme = "") -> None:
        if base is not None:
            super().__init__(base)
        if isinstance(theme, Theme):
            self._context_theme = theme
        elif theme:
            self._context_theme_name = theme

    def apply_override_configuration(self, override: Configuration) -> None:
        if self._context_resources is not None:
            raise IllegalStateException("getResources() or getAssets() has already been called")
        if self._override_configuration is not None:
            raise IllegalStateException("Override configuration has already been set")
        self._override_configuration = Configuration(override)

    def get_resources(self) -> Resources:
        if self._context_resources is None:
            override = self._override_configuration
            if override is None:
                self._context_resources = super().get_resources()
            else:
                self._context_resources = self.create_configuration_context(override).get_resources()
        return self._context_resources

    def get_theme(self) -> Theme:
        return self._context_theme or self._apply_theme_name()

    def set_theme(self, name: ResId | Theme | None) -> None:
        if name is None or isinstance(name, Theme):
            self._context_theme = name
            return
        self.get_theme()  # an activity has the manifest's theme first
        self._context_theme_name = name
        self._apply_theme_name()

    def _apply_theme_name(self) -> Theme:
        theme, is_first = self._context_theme, self._context_theme is None
        if theme is None:
            theme = self._context_theme = self._new_theme()
            if self._base_context is not None:
                theme.set_to(self._base_context.get_theme())
        if self._context_theme_name:
            self.on_apply_theme_resource(theme, theme._resource_of(self._context_theme_name), is_first)
        return theme

    def on_apply_theme_resource(self, theme: Theme, resource: ResId, is_first: bool) -> None:
        theme.apply_style(resource, True)

    def _layout_inflater_service(self) -> Any:
        if self._context_inflater is None and self._base_context is not None:
            self._context_inflater = super()._layout_inflater_service().clone_in_context(self)
        return Context._layout_inflater_service(self)
