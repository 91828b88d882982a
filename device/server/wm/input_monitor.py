"""What the input dispatcher is told of the windows."""

from __future__ import annotations

from device.aidl.input import InputState, InputWindow
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.scene import Box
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


def _describe(
    window: WindowState,
    attrs: LP,
    frame: Box,
    bounds: Box,
    shown: bool,
    focusable: bool,
    has_wallpaper: bool,
    wanted: bool,
    paused: bool,
    animating: bool,
) -> InputWindow:
    """The result is kept until an argument changes, so read from `window` only what is fixed for its life."""
    flags, region = attrs.flags, frame
    if not flags & (LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCH_MODAL):  # it is touch modal
        _, _, width, height = region = bounds
        if window.activity is None:
            region = (-width, -height, 2 * width, 2 * height)
    if not wanted:
        flags |= LP.FLAG_NOT_TOUCHABLE
    if attrs.type in _TRUSTED_TYPES or attrs.private_flags & LP.PRIVATE_FLAG_TRUSTED_OVERLAY:
        occlusion = "trusted"
    else:
        occlusion = "opacity" if animating or window.token.type in release().alert_types else "block"
    return InputWindow(
        window.id,
        f"{window.hash} {attrs.title or attrs.package_name}",
        window.token.display.id,
        attrs.type,
        flags,
        frame,
        region,
        shown,
        focusable,
        paused,
        has_wallpaper,
        attrs.alpha,
        window.session.pid,
        window.session.uid,
        attrs.package_name,
        window.activity.name if window.activity else "",
        occlusion,
    )


def input_state(root: Root, frozen: bool, locked: bool) -> InputState:
    """The windows that have surfaces, front to back, and which of them should have the input focus."""
    windows = []
    for display in root.displays.values():
        bounds, wallpaper_target = display.geometry.bounds, None if locked else display.wallpaper_target
        for window in display.windows:
            if not window.surface:
                continue
            activity = window.activity
            inputs = (
                window.attrs,
                window.frames.frame,
                bounds,
                window.shown,
                window.can_receive_keys(),
                window is wallpaper_target,
                activity is None or activity.state.visible,
                activity is not None and activity.state.keys_paused,
                activity is not None and activity.animation is not None,
            )
            last = window.last_input
            if last is None or inputs != last[0]:
                last = window.last_input = (inputs, _describe(window, *inputs))
            windows.append(last[1])
    focus, app = root.focus, root.focused_app
    return InputState(windows, focus.id if focus and focus.surface else 0, app.name if app else "", root.awake, frozen)
