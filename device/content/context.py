"""Context, and ContextThemeWrapper."""

from __future__ import annotations

from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Protocol

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.aidl.packages import PackageInfo
from device.content.intent import ComponentName, Intent
from device.content.pm import ApplicationInfo, PackageManager
from device.content.res.resources import Resources
from device.content.res.theme import Theme
from device.os import AndroidRuntimeException, Handler, IBinder, IllegalArgumentException, Looper, Process
from device.os.exceptions import ActivityNotFoundException
from device.os.runtime import release

_NOT_MODELLED = (
    "bind_service", "unbind_service", "register_receiver", "unregister_receiver", "send_broadcast",
    "get_shared_preferences", "get_preferences", "get_files_dir", "open_file_input", "open_file_output",
    "get_assets", "request_permissions", "get_fragment_manager", "get_support_fragment_manager", "get_action_bar",
    "get_support_action_bar", "get_menu_inflater", "invalidate_options_menu", "enter_picture_in_picture_mode",
    "obtain_styled_attributes", "create_window_context", "create_configuration_context", "show_dialog",
    "start_activities", "set_visible", "get_splash_screen",
)  # fmt: skip


class LoadedPackage(Protocol):
    """The app that a context belongs to, as loaded in this process. LoadedApk implements it."""

    info: PackageInfo
    resources: Resources
    application: Any

    def find_class(self, name: str) -> type | None: ...
    def component_name(self, component: type) -> str: ...
    def get_system_service(self, context: Context, name: str) -> Any: ...


class Context:
    """Apps subclass its subclasses, so the names of its own fields are long enough not to collide with theirs."""

    WINDOW_SERVICE = "window"
    LAYOUT_INFLATER_SERVICE = "layout_inflater"
    INPUT_METHOD_SERVICE = "input_method"
    DISPLAY_SERVICE = "display"
    POWER_SERVICE = "power"
    KEYGUARD_SERVICE = "keyguard"

    _loaded_apk: LoadedPackage
    _context_theme_name = ""
    _context_theme: Theme | None = None
    _context_display = 0

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            hint = ": it is part of Android, but droidsim does not model it" if name in _NOT_MODELLED else ""
            raise AttributeError(f"'{type(self).__name__}' object has no attribute '{name}'{hint}", name=name, obj=self)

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

    def get_resources(self) -> Resources:
        return self._loaded_apk.resources

    def get_theme(self) -> Theme:
        if self._context_theme is None:
            self._context_theme = self.get_resources().new_theme(self._context_theme_name)
        return self._context_theme

    def set_theme(self, name: str) -> None:
        self.get_theme().apply_style(name)

    def get_string(self, name: str, *args: Any) -> str:
        return self.get_resources().get_string(name, *args)

    get_text = get_string

    def get_color(self, name: str) -> int:
        return self.get_resources().get_color(name, self.get_theme())

    def get_drawable(self, name: str) -> Any:
        return self.get_resources().get_drawable(name, self.get_theme())

    def get_main_looper(self) -> Looper:
        return Looper.get_main_looper()

    def get_package_manager(self) -> PackageManager:
        return PackageManager()

    def get_content_resolver(self) -> Context:
        """Only Settings takes a resolver, and all it needs is the context."""
        return self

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
        return self._loaded_apk.get_system_service(self, name)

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
        return intent.get_component() if IActivityManager.get().start_service(intent.to_wire(), foreground) else None

    def stop_service(self, intent: Intent) -> bool:
        return IActivityManager.get().stop_service(intent.to_wire())


def exec_start_activity(intent: Intent, source: IBinder | None, request_code: int) -> None:
    code = IActivityManager.get().start_activity(intent.to_wire(), source, request_code)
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
            self._base_context = base
            self._loaded_apk = base._loaded_apk
            self._context_display = base._context_display
            self._context_theme = base.get_theme()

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
    """Another context with a style laid over its theme."""

    def __init__(self, base: Context, theme: str = "") -> None:
        super().__init__(base)
        self._context_theme = self.get_resources().new_theme("")
        self._context_theme.set_to(base.get_theme())
        if theme:
            self._context_theme.apply_style(theme)
