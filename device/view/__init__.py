"""android.view."""

import importlib
from typing import TYPE_CHECKING, Any

from device.view.gravity import Gravity
from device.view.key_event import KeyEvent
from device.view.layout_inflater import LayoutInflater
from device.view.measure_spec import MeasureSpec
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.view_configuration import ViewConfiguration
from device.view.view_group import ViewGroup
from device.view.view_tree_observer import ViewTreeObserver
from device.view.window_insets import WindowInsets

if TYPE_CHECKING:
    from device.content.context import ContextThemeWrapper
    from device.os.exceptions import BadTokenException, CalledFromWrongThreadException, InvalidDisplayException
    from device.view.choreographer import Choreographer
    from device.view.display import Display, DisplayManager
    from device.view.inputmethod import InputMethodManager
    from device.view.insets_controller import WindowInsetsController
    from device.view.rotation_watcher import RotationWatcher
    from device.view.surface_view import Surface, SurfaceHolder, SurfaceView
    from device.view.view_root_impl import ViewRootImpl
    from device.view.window import Window
    from device.view.window_manager import WindowManager
    from device.view.window_manager_global import WindowManagerGlobal

# A window's decor is made of widgets, and widgets are views, so these are imported when first used.
_LATE = {
    "device.content.context": ("ContextThemeWrapper",),
    "device.os.exceptions": ("BadTokenException", "CalledFromWrongThreadException", "InvalidDisplayException"),
    "device.view.choreographer": ("Choreographer",),
    "device.view.display": ("Display", "DisplayManager"),
    "device.view.inputmethod": ("InputMethodManager",),
    "device.view.insets_controller": ("WindowInsetsController",),
    "device.view.rotation_watcher": ("RotationWatcher",),
    "device.view.surface_view": ("Surface", "SurfaceHolder", "SurfaceView"),
    "device.view.view_root_impl": ("ViewRootImpl",),
    "device.view.window": ("Window",),
    "device.view.window_manager": ("WindowManager",),
    "device.view.window_manager_global": ("WindowManagerGlobal",),
}


def __getattr__(name: str) -> Any:
    for module, names in _LATE.items():
        if name in names:
            globals()[name] = getattr(importlib.import_module(module), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = [
    "BadTokenException", "CalledFromWrongThreadException", "Choreographer", "ContextThemeWrapper", "Display",
    "DisplayManager", "Gravity", "InputMethodManager", "InvalidDisplayException", "KeyEvent", "LayoutInflater",
    "MeasureSpec", "MotionEvent", "RotationWatcher", "Surface", "SurfaceHolder", "SurfaceView", "View",
    "ViewConfiguration", "ViewGroup", "ViewRootImpl", "ViewTreeObserver", "Window", "WindowInsets",
    "WindowInsetsController", "WindowManager", "WindowManagerGlobal",
]  # fmt: skip
