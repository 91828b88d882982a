"""SystemServiceRegistry: the manager that Context.get_system_service gives for each name."""

from collections.abc import Callable
from functools import cache
from importlib import import_module

from device.api import table
from device.app.job import JobScheduler
from device.app.keyguard_manager import KeyguardManager
from device.app.managers import ActivityManager, UiModeManager
from device.app.notification_channels import NotificationManager
from device.app.pending_intent import AlarmManager
from device.content.context import Context
from device.content.service_names import MANAGERS
from device.os import PowerManager, UserManager, Vibrator
from device.os.binding import in_apk, java_class
from device.os.notices import nearest, warn_once
from device.os.runtime import process_local
from device.os.unsupported import stop_unsupported
from device.view import DisplayManager, InputMethodManager, LayoutInflater, WindowManager
from device.view.accessibility import AccessibilityManager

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
    "activity": lambda _: process_local(ActivityManager),
    "alarm": lambda _: process_local(AlarmManager),
    "jobscheduler": lambda _: process_local(JobScheduler),
    "notification": lambda _: process_local(NotificationManager),
    "uimode": UiModeManager,
    "user": lambda _: process_local(UserManager),
    "vibrator": lambda _: process_local(Vibrator),
    "clipboard": lambda _: process_local(import_module("device.content.clipboard").ClipboardManager),
    "connectivity": lambda context: import_module("device.net").ConnectivityManager(context),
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
