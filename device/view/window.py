"""Window, which is also Android's PhoneWindow: the attributes, features and decor of an activity or a dialog."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

from device.aidl.layout_params import (
    FORMAT_TRANSLUCENT,
    SOFT_INPUT_WORDS,
    LayoutParams,
    is_application_type,
    is_sub_window_type,
)
from device.content.res.values import Values
from device.os import AndroidRuntimeException, IBinder
from device.os.binding import Unsigned, ignored, in_apk
from device.os.bundle import Bundle
from device.os.notices import not_modelled
from device.os.provided import Provided
from device.util.sparse_array import SparseArray
from device.view.insets_controller import WindowInsetsController
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window_looks import Decor as Decor
from device.view.window_looks import WindowLooks
from device.view.window_menus import WindowMenus

LP = LayoutParams
_IN_SCREEN = LP.FLAG_LAYOUT_IN_SCREEN | LP.FLAG_LAYOUT_INSET_DECOR
_THEME_FLAGS = {
    "windowFullscreen": LP.FLAG_FULLSCREEN,
    "windowShowWallpaper": LP.FLAG_SHOW_WALLPAPER,
    "windowTranslucentStatus": LP.FLAG_TRANSLUCENT_STATUS,
    "windowTranslucentNavigation": LP.FLAG_TRANSLUCENT_NAVIGATION,
    "backgroundDimEnabled": LP.FLAG_DIM_BEHIND,
}
_TOUCH_SLOP_DP = 16
_read_soft_input_mode = partial(Values.flags, names=SOFT_INPUT_WORDS)
# All but swiping to dismiss. Those for icons and progress show nothing, as in Material themes.
_FEATURES = (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13)


class Callback(Protocol):
    """What a window tells of its events: its activity or its dialog."""

    def dispatch_key_event(self, event: KeyEvent) -> bool: ...
    def dispatch_touch_event(self, event: MotionEvent) -> bool: ...
    def on_content_changed(self) -> None: ...
    def on_window_attributes_changed(self, params: LayoutParams) -> None: ...
    def on_window_focus_changed(self, has_focus: bool) -> None: ...
    def on_attached_to_window(self) -> None: ...
    def on_detached_from_window(self) -> None: ...


NEW_DECOR: Provided[Callable[[Any, Window], Decor]] = Provided("device.widget")


class Window(WindowLooks):
    """What Activity.get_window() and Dialog.get_window() return. Its decor is made when first asked for."""

    FEATURE_OPTIONS_PANEL = 0
    FEATURE_NO_TITLE = 1
    FEATURE_CONTEXT_MENU = 6
    FEATURE_CUSTOM_TITLE = 7
    FEATURE_ACTION_BAR = 8
    FEATURE_ACTION_BAR_OVERLAY = 9
    ID_ANDROID_CONTENT = "android:id/content"

    destroyed = False
    decor_fits_system_windows = True
    close_on_touch_outside: bool | None = None
    _features = 1 << FEATURE_OPTIONS_PANEL | 1 << FEATURE_CONTEXT_MENU
    _window_menus: WindowMenus | None = None
    _content_set = False
    _forced_flags = 0  # the flags that the app has set or cleared; the theme must not change them
    _has_dim_amount = False

    def __init__(self, context: Any, callback: Callback, token: IBinder | None = None, name: str = "") -> None:
        self.callback: Any = callback
        self._context = context
        self._token = token
        self._name = name
        self._attrs = LayoutParams(flags=LP.FLAG_HARDWARE_ACCELERATED)

    def get_context(self) -> Any:
        return self._context

    def get_callback(self) -> Any:
        return self.callback

    def set_callback(self, callback: Callback) -> None:
        self.callback = callback

    def get_layout_inflater(self) -> Any:
        return self._context.get_system_service("layout_inflater")

    def is_active(self) -> bool:
        return not self.destroyed

    def get_insets_controller(self) -> WindowInsetsController:
        return WindowInsetsController(self.get_decor_view())

    def get_window_manager(self) -> Any:
        return self._context.get_system_service("window")

    def adjust_layout_params_for_sub_window(self, params: LayoutParams) -> None:
        """Fills in what a window that is added through this one's WindowManager has left out."""
        if is_sub_window_type(params.type):
            params.token = params.token or (self._decor.get_window_token() if self._decor else None)
            params.title = params.title or f"{'Panel' if params.type == 1000 else params.type}:{self._name}"
        elif is_application_type(params.type):
            params.token = params.token or self._token
            params.title = params.title or self._name
        else:
            params.title = params.title or f"Sys{params.type}:{self._name}"

    # Attributes

    def get_attributes(self) -> LayoutParams:
        return self._attrs

    def set_attributes(self, attrs: LayoutParams) -> None:
        token, title = self._attrs.token or attrs.token, attrs.title or self._attrs.title
        self._attrs.copy_from(attrs)
        self._changed(token=token, title=title)

    def _changed(self, **fields: Any) -> None:
        for name, value in fields.items():
            setattr(self._attrs, name, value)
        if self.callback is not None:
            self.callback.on_window_attributes_changed(self._attrs)

    def set_flags(self, flags: Unsigned, mask: Unsigned) -> None:
        self._forced_flags |= mask
        self._changed(flags=self._attrs.flags & ~mask | flags & mask)

    def add_flags(self, flags: Unsigned) -> None:
        self.set_flags(flags, flags)

    def clear_flags(self, flags: Unsigned) -> None:
        self.set_flags(0, flags)

    def set_soft_input_mode(self, mode: int) -> None:
        self._changed(soft_input_mode=mode)

    def set_layout(self, width: int, height: int) -> None:
        self._changed(width=width, height=height)

    def set_gravity(self, gravity: int) -> None:
        self._changed(gravity=gravity)

    def set_type(self, kind: int) -> None:
        self._changed(type=kind)

    def set_format(self, pixel_format: int) -> None:
        self._changed(format=pixel_format)

    def set_window_animations(self, style: int | str) -> None:
        self._changed(window_animations=style)

    def set_dim_amount(self, amount: float) -> None:
        self._has_dim_amount = True
        self._changed(dim_amount=amount)

    def set_decor_fits_system_windows(self, fits: bool) -> None:
        self.decor_fits_system_windows = fits
        if self._decor is not None:
            self._decor.request_apply_insets()

    def is_floating(self) -> bool:
        return bool(self._context.get_theme().get_boolean("windowIsFloating"))

    # Features and content

    def request_feature(self, feature: int) -> bool:
        if self._content_set:
            raise AndroidRuntimeException("requestFeature() must be called before adding content")
        if feature == self.FEATURE_ACTION_BAR and self.has_feature(self.FEATURE_NO_TITLE) and in_apk():
            return False
        if feature not in _FEATURES:
            not_modelled(f"Window feature {feature}", "request_feature returns False")
            return False
        self._features |= 1 << feature
        return True

    def set_feature_int(self, feature: int, value: Any) -> None:
        """Gives a custom title its layout. The other features that take a number show nothing."""
        if feature == self.FEATURE_CUSTOM_TITLE and self.has_feature(feature):
            self.get_decor_view().set_custom_title(value)

    def has_feature(self, feature: int) -> bool:
        return bool(self._features >> feature & 1)

    def peek_decor_view(self) -> Decor | None:
        return self._decor

    def get_decor_view(self) -> Decor:
        if self._decor is None:
            self._apply_theme()
            self._decor = NEW_DECOR.get()(self._context, self)
        return self._decor

    def _apply_theme(self) -> None:
        theme, attrs, floating = self._context.get_theme(), self._attrs, self.is_floating()
        flags = LP.FLAG_SPLIT_TOUCH | sum(flag for name, flag in _THEME_FLAGS.items() if theme.get_boolean(name))
        if floating:
            attrs.width = attrs.height = LP.WRAP_CONTENT
        else:
            flags |= _IN_SCREEN | LP.FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS
            attrs.fit_insets_types = attrs.fit_insets_sides = 0
        attrs.flags |= flags & ~self._forced_flags
        if flags & LP.FLAG_DIM_BEHIND and not self._has_dim_amount:
            attrs.dim_amount = theme.get_float("backgroundDimAmount", 0.5)
        if (
            floating
            or self.has_own_background
            or flags & LP.FLAG_SHOW_WALLPAPER
            or theme.get_boolean("windowIsTranslucent")
        ):
            attrs.format = FORMAT_TRANSLUCENT
        if not attrs.soft_input_mode & ~LP.SOFT_INPUT_IS_FORWARD_NAVIGATION:
            attrs.soft_input_mode |= theme._get("windowSoftInputMode", _read_soft_input_mode, 0)
        if theme.get_boolean("windowNoTitle"):
            self._features |= 1 << self.FEATURE_NO_TITLE
        if self.close_on_touch_outside is None:
            self.close_on_touch_outside = theme.get_boolean("windowCloseOnTouchOutside")

    def set_content_view(self, content: View | str | int, params: Any = None) -> None:
        self.get_decor_view().content.remove_all_views()
        self.add_content_view(content, params)

    def add_content_view(self, content: View | str | int, params: Any = None) -> None:
        parent = self.get_decor_view().content
        if isinstance(content, str | int):
            self._context.get_system_service("layout_inflater").inflate(content, parent, True)
        else:
            parent.add_view(content, params or parent.LayoutParams(LP.MATCH_PARENT, LP.MATCH_PARENT))
        self._content_set = True
        parent.request_apply_insets()
        if not self.destroyed:
            self.callback.on_content_changed()

    def find_view_by_id(self, view_id: str | int) -> Any:
        return self.get_decor_view().find_view_by_id(view_id)

    def require_view_by_id(self, view_id: str | int) -> Any:
        return self.get_decor_view().require_view_by_id(view_id)

    def get_current_focus(self) -> Any:
        return self._decor.find_focus() if self._decor else None

    def save_hierarchy_state(self) -> dict[str, Any]:
        views: Any = SparseArray() if in_apk() else {}
        if self._decor is not None:
            self._decor.content.save_hierarchy_state(views)
        focused = self.get_current_focus()
        state = {"android:views": views, "android:focusedViewId": focused.get_id() if focused else View.NO_ID}
        return Bundle(state) if in_apk() else state

    def restore_hierarchy_state(self, state: dict[str, Any]) -> None:
        if self._decor is not None:
            self._decor.content.restore_hierarchy_state(state.get("android:views", {}))
            if (focused := self._decor.find_view_by_id(state.get("android:focusedViewId", View.NO_ID))) is not None:
                focused.request_focus()

    # Events and menus

    def super_dispatch_key_event(self, event: KeyEvent) -> bool:
        return self.get_decor_view().super_dispatch_key_event(event)

    def super_dispatch_touch_event(self, event: MotionEvent) -> bool:
        return self.get_decor_view().super_dispatch_touch_event(event)

    def super_dispatch_key_shortcut_event(self, event: KeyEvent) -> bool:
        return self.get_decor_view().dispatch_key_shortcut_event(event)

    super_dispatch_generic_motion_event = ignored("there is no mouse or joystick", False)
    super_dispatch_trackball_event = ignored("there is no trackball", False)

    def take_key_events(self, takes: bool) -> None:
        self.get_decor_view().set_focusable(takes)

    def _menus(self) -> WindowMenus:
        self._window_menus = self._window_menus or WindowMenus(self)
        return self._window_menus

    def invalidate_panel_menu(self, feature: int) -> None:
        self._menus().options = None
        if self._decor is not None:
            self._decor.invalidate_options_menu()

    def open_panel(self, feature: int, event: KeyEvent | None = None) -> None:
        if feature == self.FEATURE_OPTIONS_PANEL and self._decor is not None:
            self._decor.open_options_menu()

    def close_panel(self, feature: int) -> None:
        menus = self._menus()
        if (menu := menus.context if feature == self.FEATURE_CONTEXT_MENU else menus.options) is not None:
            menu.close()

    def close_all_panels(self) -> None:
        for feature in (self.FEATURE_OPTIONS_PANEL, self.FEATURE_CONTEXT_MENU):
            self.close_panel(feature)

    def should_close_on_touch(self, event: MotionEvent) -> bool:
        decor = self._decor
        if not self.close_on_touch_outside or decor is None:
            return False
        slop = _TOUCH_SLOP_DP * decor.get_resources().get_display_metrics().density
        inside = (
            -slop <= event.get_x() <= decor.get_width() + slop and -slop <= event.get_y() <= decor.get_height() + slop
        )
        return event.get_action() == MotionEvent.ACTION_OUTSIDE or (
            event.get_action() == MotionEvent.ACTION_UP and not inside
        )
