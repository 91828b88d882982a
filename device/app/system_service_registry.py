"""SystemServiceRegistry: the manager that Context.get_system_service gives for each name."""

from collections.abc import Callable

from device.api import table
from device.app.keyguard_manager import KeyguardManager
from device.content.context import Context
from device.os import PowerManager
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
}


def get_system_service(context: Context, name: str) -> object:
    if name in _FETCHERS:
        return _FETCHERS[name](context)
    if constant := table.system_services().get(name):
        stop_unsupported(f'android.content.Context.get_system_service("{name}")', f"there is no {constant} here")
    hint = nearest(name, table.system_services())
    warn_once("droidsim", f"Android has no system service '{name}', so get_system_service returns None.{hint}")
    return None
