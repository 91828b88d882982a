"""The arithmetic of a traversal: the window's size, the insets that its views get, and adjustPan."""

from __future__ import annotations

from device.aidl.layout_params import LayoutParams as LP
from device.aidl.scene import Box
from device.aidl.window import NO_INSETS, WindowLayout
from device.graphics.geometry import Rect
from device.os.runtime import release
from device.view.measure_spec import AT_MOST, EXACTLY, TOO_SMALL
from device.view.view import View
from device.view.window_insets import WindowInsets

PREFERRED_DIALOG_WIDTH_DP = 320
_MAX_SIZE = 0xFFFFFF


def parcelled(params: LP) -> LP:
    """A copy that later changes do not reach. Java would have made the app cast its pixel values to int."""
    attrs = params.copy()
    attrs.flags &= 0xFFFFFFFF  # an APK's are signed
    for name in ("width", "height", "x", "y"):
        if isinstance(value := getattr(attrs, name), float):
            setattr(attrs, name, int(value))
    return attrs


def _spec(declared: int, given: int, room: int) -> int:
    if declared == LP.WRAP_CONTENT:
        return room | AT_MOST
    return min(_MAX_SIZE, max(0, given if declared == LP.MATCH_PARENT else declared)) | EXACTLY


def measure_window(view: View, attrs: LP, layout: WindowLayout) -> tuple[int, int]:
    """The size to ask the window manager for."""
    left, top, right, bottom = layout.frame
    room_x, room_y = layout.app_size
    height_spec = _spec(attrs.height, bottom - top, room_y)
    if attrs.width == LP.WRAP_CONTENT:
        # A line of text across the whole screen reads badly, so a narrower window is tried first.
        preferred = int(PREFERRED_DIALOG_WIDTH_DP * view.get_resources().get_display_metrics().density)
        for width in (preferred, (preferred + room_x) // 2) if preferred < room_x else ():
            view.measure(width | AT_MOST, height_spec)
            if not view.get_measured_width_and_state() & TOO_SMALL:
                return view.get_measured_width(), view.get_measured_height()
    view.measure(_spec(attrs.width, right - left, room_x), height_spec)
    return view.get_measured_width(), view.get_measured_height()


def lay_out_window(view: View, layout: WindowLayout) -> None:
    left, top, right, bottom = layout.frame
    width, height = (min(_MAX_SIZE, max(0, side)) for side in (right - left, bottom - top))
    view.measure(width | EXACTLY, height | EXACTLY)
    view.layout(0, 0, view.get_measured_width(), view.get_measured_height())


def insets_of(layout: WindowLayout) -> tuple[Box, Box, Box, Box]:
    return layout.status_bars, layout.navigation_bars, layout.ime, layout.cutout


def _resizes(attrs: LP) -> bool:
    if attrs.flags & LP.FLAG_FULLSCREEN and release().fullscreen_defeats_adjust_resize:
        return False
    return attrs.soft_input_mode & LP.SOFT_INPUT_MASK_ADJUST == LP.SOFT_INPUT_ADJUST_RESIZE


def window_insets(attrs: LP, layout: WindowLayout) -> WindowInsets:
    parts = [NO_INSETS]
    if not attrs.flags & LP.FLAG_LAYOUT_NO_LIMITS:
        parts += [layout.navigation_bars, layout.cutout]
        parts += [layout.status_bars] * (not attrs.flags & LP.FLAG_FULLSCREEN) + [layout.ime] * _resizes(attrs)
    left, top, right, bottom = map(max, NO_INSETS, *parts)
    return WindowInsets(*insets_of(layout), (left, top, right, bottom))


def pan_for_focus(view: View, attrs: LP, layout: WindowLayout, pan: int) -> int:
    """How far to scroll the window up so that the keyboard does not cover the focused view."""
    covered = layout.ime[3]
    if not covered or attrs.soft_input_mode & LP.SOFT_INPUT_MASK_ADJUST == LP.SOFT_INPUT_ADJUST_NOTHING:
        return 0
    focused = view.find_focus()
    if focused is None or _resizes(attrs):
        return 0
    rect = Rect()
    focused.get_focused_rect(rect)
    bottom: int = focused.get_location_on_screen()[1] + pan - layout.frame[1] + rect.bottom - focused.get_scroll_y()
    return max(0, min(covered, bottom - (view.get_height() - covered)))
