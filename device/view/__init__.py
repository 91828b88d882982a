"""android.view."""

from device.animation.choreographer import Choreographer
from device.content.context_wrapper import ContextThemeWrapper
from device.java.util.exports import lazy_exports
from device.os.exceptions import BadTokenException, CalledFromWrongThreadException, InvalidDisplayException
from device.view.display import Display, DisplayManager
from device.view.gravity import Gravity
from device.view.inputmethod import InputMethodManager
from device.view.insets_controller import WindowInsetsController
from device.view.key_event import KeyEvent
from device.view.layout_inflater import InflateException, LayoutInflater
from device.view.measure_spec import MeasureSpec
from device.view.motion_event import MotionEvent
from device.view.rotation_watcher import RotationWatcher
from device.view.surface_view import Surface, SurfaceHolder, SurfaceView
from device.view.view import View
from device.view.view_configuration import ViewConfiguration
from device.view.view_group import ViewGroup
from device.view.view_root_impl import ViewRootImpl
from device.view.view_stub import ViewStub
from device.view.view_tree_observer import ViewTreeObserver
from device.view.window import Window
from device.view.window_insets import WindowInsets
from device.view.window_manager import WindowManager
from device.view.window_manager_global import WindowManagerGlobal

# Few Python apps use these, so they are loaded when first asked for.
_LAZY, __getattr__ = lazy_exports(
    __name__,
    {
        "feedback": "PointerIcon SoundEffectConstants",
        "focus_finder": "FocusFinder",
        "gestures": "GestureDetector ScaleGestureDetector TouchDelegate",
        "insets_controller": "WindowInsetsAnimation",
        "key_event": "KeyCharacterMap",
        "menu_inflater": "MenuInflater",
        "outline_provider": "ViewAnimationUtils ViewOutlineProvider",
        "overlay": "ViewGroupOverlay ViewOverlay",
        "saved_state": "AbsSavedState",
        "velocity_tracker": "VelocityTracker",
        "view_property_animator": "ViewPropertyAnimator",
        "view_window": "WindowId",
        "window_insets": "DisplayCutout",
        "window_manager": "WindowMetrics",
    },
)

__all__ = [
    "BadTokenException",
    "CalledFromWrongThreadException",
    "Choreographer",
    "ContextThemeWrapper",
    "Display",
    "DisplayManager",
    "Gravity",
    "InflateException",
    "InputMethodManager",
    "InvalidDisplayException",
    "KeyEvent",
    "LayoutInflater",
    "MeasureSpec",
    "MotionEvent",
    "RotationWatcher",
    "Surface",
    "SurfaceHolder",
    "SurfaceView",
    "View",
    "ViewConfiguration",
    "ViewGroup",
    "ViewRootImpl",
    "ViewStub",
    "ViewTreeObserver",
    "Window",
    "WindowInsets",
    "WindowInsetsController",
    "WindowManager",
    "WindowManagerGlobal",
]  # fmt: skip
__all__ += _LAZY
