"""What the input dispatcher is told of the windows."""

from __future__ import annotations

from device.aidl.input import InputState, InputWindow
from device.aidl.layout_params import LayoutParams as LP
from device.os.runtime import release
from device.server.wm.containers import WindowState
from device.server.wm.state import Root

_TRUSTED_TYPES = frozenset(
    (
        LP.TYPE_INPUT_METHOD, LP.TYPE_INPUT_METHOD_DIALOG, LP.TYPE_STATUS_BAR, LP.TYPE_NOTIFICATION_SHADE,
        LP.TYPE_NAVIGATION_BAR, LP.TYPE_NAVIGATION_BAR_PANEL, LP.TYPE_SECURE_SYSTEM_OVERLAY, LP.TYPE_DOCK_DIVIDER,
        LP.TYPE_ACCESSIBILITY_OVERLAY, LP.TYPE_MAGNIFICATION_OVERLAY, LP.TYPE_ACCESSIBILITY_MAGNIFICATION_OVERLAY,
        LP.TYPE_INPUT_CONSUMER, LP.TYPE_VOICE_INTERACTION,
    )
)  # fmt: skip


def _occlusion(window: WindowState) -> str:
    attrs = window.attrs
    if attrs.type in _TRUSTED_TYPES or attrs.private_flags & LP.PRIVATE_FLAG_TRUSTED_OVERLAY:
        return "trusted"
    animating = window.activity is not None and window.activity.animation is not None
    return "opacity" if animating or window.token.type in release().alert_types else "block"


def _describe(window: WindowState, has_wallpaper: bool) -> InputWindow:
    attrs, activity, display = window.attrs, window.activity, window.token.display
    flags, frame = attrs.flags, window.frames.frame
    region = frame
    if not flags & (LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCH_MODAL):
        _, _, width, height = region = display.geometry.bounds
        if activity is None:
            region = (-width, -height, 2 * width, 2 * height)
    if not window.is_wanted():
        flags |= LP.FLAG_NOT_TOUCHABLE
    return InputWindow(
        window.id,
        f"{window.hash} {window.title}",
        display.id,
        attrs.type,
        flags,
        frame,
        region,
        window.shown,
        window.can_receive_keys(),
        activity is not None and activity.state.keys_paused,
        has_wallpaper,
        attrs.alpha,
        window.session.pid,
        window.session.uid,
        attrs.package_name,
        activity.name if activity else "",
        _occlusion(window),
    )


def _described(window: WindowState, has_wallpaper: bool) -> InputWindow:
    """As last time, unless something that goes into it has changed."""
    activity = window.activity
    inputs = (
        window.layout_inputs,  # its attributes, and all that its frame follows from
        window.shown,
        window.can_receive_keys(),
        has_wallpaper,
        activity and (activity.state.visible, activity.state.keys_paused, activity.animation is None),
    )
    if window.last_input is None or inputs != window.last_input[0]:
        window.last_input = (inputs, _describe(window, has_wallpaper))
    return window.last_input[1]


def input_state(root: Root, frozen: bool, locked: bool) -> InputState:
    windows = [
        _described(window, window is display.wallpaper_target and not locked)
        for display in root.displays.values()
        for window in display.windows
        if window.surface
    ]
    focus, app = root.focus, root.focused_app
    return InputState(windows, focus.id if focus and focus.surface else 0, app.name if app else "", root.awake, frozen)
