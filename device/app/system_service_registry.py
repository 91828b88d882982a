"""SystemServiceRegistry: the manager that Context.get_system_service gives for each name."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from device.api import table
from device.app.keyguard_manager import KeyguardManager
from device.content.context import Context
from device.content.service_names import MANAGERS
from device.os import PowerManager, UserManager, Vibrator
from device.os.binding import in_apk, java_class
from device.os.notices import nearest, warn_once
from device.os.runtime import process_local
from device.os.unsupported import stop_unsupported
from device.view import DisplayManager, InputMethodManager, LayoutInflater, WindowManager
from device.view.accessibility import AccessibilityManager


def _loaded(package: str, manager: str) -> Any:
    """A manager that few apps use is loaded when one first asks for it."""
    return getattr(import_module(f"device.{package}"), manager)


def _one(package: str, manager: str) -> Callable[[Context], object]:
    return lambda _: process_local(_loaded(package, manager))


_FETCHERS: dict[str, Callable[[Context], object]] = {
    Context.WINDOW_SERVICE: lambda context: WindowManager(
        context._loaded_apk.info.package, None, context._context_display
    ),
    Context.LAYOUT_INFLATER_SERVICE: LayoutInflater,
    Context.INPUT_METHOD_SERVICE: lambda _: process_local(InputMethodManager),
    Context.DISPLAY_SERVICE: lambda _: process_local(DisplayManager),
    "accessibility": lambda _: process_local(AccessibilityManager),
    Context.POWER_SERVICE: lambda _: process_local(PowerManager),
    Context.KEYGUARD_SERVICE: lambda _: process_local(KeyguardManager),
    "activity": _one("app", "ActivityManager"),
    "alarm": _one("app", "AlarmManager"),
    "batterymanager": _one("os", "BatteryManager"),
    "clipboard": _one("content", "ClipboardManager"),
    "jobscheduler": _one("app.job", "JobScheduler"),
    "notification": _one("app", "NotificationManager"),
    "uimode": lambda context: _loaded("app", "UiModeManager")(context),
    "user": lambda _: process_local(UserManager),
    "vibrator": lambda _: process_local(Vibrator),
    "connectivity": lambda context: _loaded("net", "ConnectivityManager")(context),
}


@cache
def _without_members(manager: str) -> type:
    """An APK may hold any manager. It is stopped only when it calls one that we lack."""
    return java_class(manager)(type(manager.rpartition(".")[2], (), {}))


def get_system_service(context: Context, name: str) -> object:
    if name in _FETCHERS:
        return _FETCHERS[name](context)
    if name in MANAGERS and in_apk():
        return process_local(_without_members(MANAGERS[name]))
    if constant := table.system_services().get(name):
        stop_unsupported(f'android.content.Context.get_system_service("{name}")', f"there is no {constant} here")
    hint = nearest(name, table.system_services())
    warn_once("droidsim", f"Android has no system service '{name}', so get_system_service returns None.{hint}")
    return None
