"""android.view."""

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

__all__ = [
    "Gravity", "KeyEvent", "LayoutInflater", "MeasureSpec", "MotionEvent", "View", "ViewConfiguration", "ViewGroup",
    "ViewTreeObserver", "WindowInsets",
]  # fmt: skip
