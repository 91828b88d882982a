"""WindowManager, as an app gets it from a context."""

from __future__ import annotations

from device.aidl.layout_params import LayoutParams, is_system_type
from device.graphics.geometry import Rect
from device.os.exceptions import BadTokenException, IllegalArgumentException, InvalidDisplayException
from device.os.notices import not_modelled
from device.os.runtime import release
from device.os.unsupported import stop_unsupported
from device.view.display import Display
from device.view.gravity import Gravity
from device.view.view import View
from device.view.window import Window
from device.view.window_insets import WindowInsets
from device.view.window_manager_global import WindowManagerGlobal

_WITHOUT_EFFECT = {
    LayoutParams.FLAG_IGNORE_CHEEK_PRESSES: "FLAG_IGNORE_CHEEK_PRESSES",
    LayoutParams.FLAG_DITHER: "FLAG_DITHER",
    LayoutParams.FLAG_TOUCHABLE_WHEN_WAKING: "FLAG_TOUCHABLE_WHEN_WAKING",
    LayoutParams.FLAG_LAYOUT_ATTACHED_IN_DECOR: "FLAG_LAYOUT_ATTACHED_IN_DECOR",
    LayoutParams.FLAG_LOCAL_FOCUS_MODE: "FLAG_LOCAL_FOCUS_MODE",
    LayoutParams.FLAG_LAYOUT_IN_OVERSCAN: "FLAG_LAYOUT_IN_OVERSCAN",
}


_TYPES = frozenset(getattr(LayoutParams, name) for name in dir(LayoutParams) if name.startswith("TYPE_"))
_FORMATS = (-3, -2, -1)  # TRANSLUCENT, TRANSPARENT and OPAQUE


def _other_constructor(params: LayoutParams) -> str:
    """The constructor of Android's that must have been meant, since a type or a format is in another's place."""
    if params.type in _FORMATS and params.width in _TYPES:
        return "type, flags, format"
    # The types of an activity's windows are pixel formats too, so those need more evidence.
    is_shifted = params.format in _TYPES and params.type not in _TYPES and params.x in _FORMATS
    if is_shifted or LayoutParams.FIRST_SUB_WINDOW <= params.format <= LayoutParams.LAST_SYSTEM_WINDOW:
        return "w, h, xpos, ypos, type, flags, format"
    return ""


def _check(view: object, params: object = LayoutParams()) -> None:
    if view is None:
        raise IllegalArgumentException("view must not be null")
    if not isinstance(params, LayoutParams):
        raise IllegalArgumentException("Params must be WindowManager.LayoutParams")
    if form := _other_constructor(params):
        stop_unsupported(
            f"android.view.WindowManager.LayoutParams({form})",
            "by position it takes (width, height, type, flags, format); give other fields as keywords",
        )
    for flag, name in _WITHOUT_EFFECT.items():
        if params.flags & flag:
            not_modelled(name, "the flag has no effect")
    if params.window_animations:
        not_modelled("LayoutParams.window_animations", "windows appear and go at once")
    if params.screen_brightness >= 0:
        not_modelled("LayoutParams.screen_brightness", "it has no effect")


class WindowMetrics:
    """The bounds that a window may fill."""

    def __init__(self, bounds: Rect, insets: WindowInsets | None = None) -> None:
        self._bounds, self._insets = bounds, insets or WindowInsets()

    def get_window_insets(self) -> WindowInsets:
        return self._insets

    def get_bounds(self) -> Rect:
        return self._bounds


class WindowManager:
    """Android's WindowManagerImpl. One that belongs to a Window fills in that window's token."""

    SERVICE_NAME = "window"
    LayoutParams = LayoutParams
    BadTokenException = BadTokenException
    InvalidDisplayException = InvalidDisplayException

    def __init__(self, package: str, parent: Window | None, display: int) -> None:
        self._package = package
        self._parent = parent
        self._display = display

    def add_view(self, view: View, params: WindowParams, user_id: int = 0) -> None:
        _check(view, params)
        if self._parent is not None:
            self._parent.adjust_layout_params_for_sub_window(params)
            if release().api_level < 23 and is_system_type(params.type):
                not_modelled("An activity's token on its overlay, before level 23", "the overlay never leaks")
        params.package_name = params.package_name or self._package
        WindowManagerGlobal.get_instance().add_view(view, params, self._display, user_id)

    def update_view_layout(self, view: View, params: WindowParams) -> None:
        _check(view, params)
        WindowManagerGlobal.get_instance().update_view_layout(view, params)

    def remove_view(self, view: View) -> None:
        _check(view)
        WindowManagerGlobal.get_instance().remove_view(view, immediate=False)

    def remove_view_immediate(self, view: View) -> None:
        _check(view)
        WindowManagerGlobal.get_instance().remove_view(view, immediate=True)

    def get_default_display(self) -> Display:
        return Display(self._display)

    def get_current_window_metrics(self) -> WindowMetrics:
        info = self.get_default_display().get_info()
        status, thickness, edge = info.bars[info.rotation]
        left, right = (thickness * (edge & 7 == side) for side in (Gravity.LEFT, Gravity.RIGHT))
        bottom = thickness * (not edge & 7)
        insets = WindowInsets((0, status, 0, 0), (left, 0, right, bottom), system_window=(left, status, right, bottom))
        return WindowMetrics(Rect(0, 0, info.width, info.height), insets)

    get_maximum_window_metrics = get_current_window_metrics  # every task fills its display


WindowParams = LayoutParams
