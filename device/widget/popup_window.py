"""PopupWindow."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.aidl.layout_params import FORMAT_TRANSLUCENT
from device.aidl.layout_params import LayoutParams as LP
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.graphics.geometry import Rect
from device.os import IBinder
from device.os.binding import ignored, java
from device.os.notices import not_modelled
from device.os.runtime import identity_hash, release
from device.view.gravity import Gravity
from device.view.key_event import KeyEvent
from device.view.measure_spec import AT_MOST
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.view import View
from device.view.window_manager_global import WindowManagerGlobal
from device.widget.frame_layout import FrameLayout


class _PopupDecorView(FrameLayout):
    def __init__(self, context: Any, popup: PopupWindow) -> None:
        super().__init__(context)
        self._popup = popup
        # On older releases only a popup with a background has the wrapper view that sees Back and outside touches.
        self._dismisses = popup._has_background or not release().popup_needs_background
        self._back_is_down = False  # the release of a Back that went down in another window dismisses nothing

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        if event.get_key_code() != KeyEvent.KEYCODE_BACK or not self._dismisses:
            return super().dispatch_key_event(event)
        was_down, self._back_is_down = self._back_is_down, event.get_action() == KeyEvent.ACTION_DOWN
        if was_down and event.get_action() == KeyEvent.ACTION_UP and not event.is_canceled():
            self._popup.dismiss()
        return True

    def dispatch_touch_event(self, event: MotionEvent) -> bool:
        interceptor = self._popup._touch_interceptor if self._dismisses else None
        return bool(interceptor and interceptor(self, event)) or super().dispatch_touch_event(event)

    def on_touch_event(self, event: MotionEvent) -> bool:
        inside = 0 <= event.get_x() < self.get_width() and 0 <= event.get_y() < self.get_height()
        action = event.get_action()
        if self._dismisses and (
            action == MotionEvent.ACTION_OUTSIDE or (action == MotionEvent.ACTION_DOWN and not inside)
        ):
            self._popup.dismiss()
            return True
        return super().on_touch_event(event)

    def _java_name(self) -> str:
        return "android.widget.PopupWindow$PopupDecorView"


class PopupWindow:
    """PopupWindow(content, width, height, focusable), or PopupWindow(context) and the setters."""

    INPUT_METHOD_FROM_FOCUSABLE, INPUT_METHOD_NEEDED, INPUT_METHOD_NOT_NEEDED = range(3)

    _decor: _PopupDecorView | None = None
    _background: Drawable | None = None
    _touchable = _clipping = True
    _outside_touchable = _overlap_anchor = _above_anchor = _in_screen = False
    _touch_modal = True
    _elevation = 0.0
    _animation_style: object = -1
    _anchoring = (0, 0, 0)  # the offsets and gravity of a drop-down
    _input_method_mode = INPUT_METHOD_FROM_FOCUSABLE
    _soft_input_mode = LP.SOFT_INPUT_STATE_UNCHANGED
    _type = LP.TYPE_APPLICATION_PANEL
    _on_dismiss: Callable[[], object] | None = None
    _touch_interceptor: Callable[[View, MotionEvent], object] | None = None

    def __init__(
        self, content: Any = None, width: int = LP.WRAP_CONTENT, height: int = LP.WRAP_CONTENT, focusable: bool = False
    ) -> None:
        self._content: View | None = content if isinstance(content, View) else None
        self._width, self._height, self._focusable = width, height, focusable
        self._has_background = content is not None and self._content is None  # a context's theme brings one

    @java("<init>(int,int)")
    def _init_with_size(self, width: int, height: int) -> None:
        PopupWindow.__init__(self, None, width, height)

    @java(
        "<init>(Context)", "<init>(Context,AttributeSet)", "<init>(Context,AttributeSet,int)",
        "<init>(Context,AttributeSet,int,int)",
    )  # fmt: skip
    def _init_from_style(self, context: Any, attrs: Any = None, style: Any = "popupWindowStyle", more: int = 0) -> None:
        PopupWindow.__init__(self)
        names = ("popupBackground", "popupElevation", "overlapAnchor")
        found = context.get_theme().obtain_styled_attributes(attrs, names, style, more)
        self._elevation, self._overlap_anchor = found.get_dimension(1, 0.0), found.get_boolean(2, False)
        self.set_background_drawable(found.get_drawable(0))

    def set_content_view(self, view: View) -> None:
        if not self.is_showing():
            self._content = view

    def get_content_view(self) -> View | None:
        return self._content

    def set_width(self, width: int) -> None:
        self._width = width

    def get_width(self) -> int:
        return self._width

    def set_height(self, height: int) -> None:
        self._height = height

    def get_height(self) -> int:
        return self._height

    def set_focusable(self, focusable: bool) -> None:
        self._focusable = focusable

    def is_focusable(self) -> bool:
        return self._focusable

    def set_touchable(self, touchable: bool) -> None:
        self._touchable = touchable

    def set_outside_touchable(self, touchable: bool) -> None:
        self._outside_touchable = touchable

    def is_touchable(self) -> bool:
        return self._touchable

    def is_outside_touchable(self) -> bool:
        return self._outside_touchable

    def set_touch_modal(self, modal: bool) -> None:
        self._touch_modal = modal

    def set_overlap_anchor(self, overlap: bool) -> None:
        self._overlap_anchor = overlap

    def is_above_anchor(self) -> bool:
        return self._above_anchor

    def set_is_laid_out_in_screen(self, in_screen: bool) -> None:
        self._in_screen = in_screen

    def set_elevation(self, elevation: float) -> None:
        self._elevation = elevation
        not_modelled("PopupWindow.set_elevation", "windows cast no shadow")

    def get_elevation(self) -> float:
        return self._elevation

    def set_animation_style(self, style: object) -> None:
        self._animation_style = style
        not_modelled("PopupWindow.set_animation_style", "windows appear and go at once")

    def get_animation_style(self) -> object:
        return self._animation_style

    # Windows appear and go at once, and every popup is kept on the screen, inside the bars, with split touches.
    get_enter_transition, set_enter_transition = stored("enter_transition")
    get_exit_transition, set_exit_transition = stored("exit_transition")
    get_epicenter_bounds, set_epicenter_bounds = stored("epicenter")
    is_clipped_to_screen, set_is_clipped_to_screen = stored("clipped_to_screen", False)
    is_attached_in_decor, set_attached_in_decor = stored("attached_in_decor", True)
    is_split_touch_enabled, set_split_touch_enabled = stored("splits_touch", True)
    set_ignore_cheek_press = ignored("no cheek touches the screen")

    def set_window_layout_mode(self, width: int, height: int) -> None:
        """MATCH_PARENT or WRAP_CONTENT takes the place of a size; 0 leaves it."""
        self._width, self._height = width or self._width, height or self._height

    def get_overlap_anchor(self) -> bool:
        return self._overlap_anchor

    def is_touch_modal(self) -> bool:
        return self._touch_modal

    def is_laid_out_in_screen(self) -> bool:
        return self._in_screen

    def is_clipping_enabled(self) -> bool:
        return self._clipping

    def get_input_method_mode(self) -> int:
        return self._input_method_mode

    def get_soft_input_mode(self) -> int:
        return self._soft_input_mode

    def get_window_layout_type(self) -> int:
        return self._type

    def get_background(self) -> Drawable | None:
        return self._background

    def set_clipping_enabled(self, enabled: bool) -> None:
        self._clipping = enabled

    def set_input_method_mode(self, mode: int) -> None:
        self._input_method_mode = mode

    def set_soft_input_mode(self, mode: int) -> None:
        self._soft_input_mode = mode

    def set_window_layout_type(self, kind: int) -> None:
        self._type = kind

    def set_background_drawable(self, background: Drawable | None) -> None:
        self._background, self._has_background = background, background is not None

    def set_on_dismiss_listener(self, listener: Callable[[], object] | None) -> None:
        self._on_dismiss = listener

    def set_touch_interceptor(self, listener: Callable[[View, MotionEvent], object] | None) -> None:
        self._touch_interceptor = listener

    def is_showing(self) -> bool:
        return self._decor is not None

    def _flags(self) -> int:
        inverts = self._input_method_mode == (
            self.INPUT_METHOD_NOT_NEEDED if self._focusable else self.INPUT_METHOD_NEEDED
        )
        return (
            LP.FLAG_SPLIT_TOUCH
            | LP.FLAG_NOT_FOCUSABLE * (not self._focusable)
            | LP.FLAG_ALT_FOCUSABLE_IM * inverts
            | LP.FLAG_NOT_TOUCHABLE * (not self._touchable)
            | LP.FLAG_WATCH_OUTSIDE_TOUCH * self._outside_touchable
            | LP.FLAG_LAYOUT_NO_LIMITS * (not self._clipping)
            | LP.FLAG_NOT_TOUCH_MODAL * (not self._touch_modal)
            | LP.FLAG_LAYOUT_IN_SCREEN * self._in_screen
        )

    def show_at_location(self, parent: View, gravity: int, x: int, y: int) -> None:
        self._show(parent.get_window_token(), gravity or Gravity.TOP | Gravity.START, x, y)

    def show_as_drop_down(self, anchor: View, x_offset: int = 0, y_offset: int = 0, gravity: int = 0) -> None:
        """Below the anchor, or above it if only there is room. `gravity` says which of their sides line up."""
        if self._content is not None and not self.is_showing():
            self._anchoring = (x_offset, y_offset, gravity)
            self._show(anchor.get_application_window_token(), Gravity.TOP | Gravity.START, *self._drop_from(anchor))

    def _drop_from(self, anchor: View) -> tuple[int, int]:
        assert self._content is not None
        x_offset, y_offset, gravity = self._anchoring
        visible = anchor.get_window_visible_display_frame()
        left, top = anchor.get_location_on_screen()
        if min(self._width, self._height) < 0:
            self._content.measure(visible.width() | AT_MOST, visible.height() | AT_MOST)
        width = self._content.get_measured_width() if self._width < 0 else self._width
        height = self._content.get_measured_height() if self._height < 0 else self._height
        overlap = anchor.get_height() * self._overlap_anchor
        y, y_above = top + anchor.get_height() - overlap + y_offset, top + overlap - height + y_offset
        self._above_anchor = y + height > visible.bottom and y_above >= visible.top
        if gravity & Gravity.HORIZONTAL_GRAVITY_MASK == Gravity.RIGHT:
            left += anchor.get_width() - width
        origin_x, origin_y = (0, 0) if self._in_screen else _application_origin(anchor)
        return left + x_offset - origin_x, (y_above if self._above_anchor else y) - origin_y

    def get_max_available_height(self, anchor: View, y_offset: int = 0, past_keyboard: bool = False) -> int:
        """The keyboard is always left clear."""
        visible, top = anchor.get_window_visible_display_frame(), anchor.get_location_on_screen()[1]
        below = visible.bottom - top - anchor.get_height() * (not self._overlap_anchor) - y_offset
        padding = Rect()
        if self._background is not None:
            self._background.get_padding(padding)
        return int(max(below, top - visible.top + y_offset)) - padding.top - padding.bottom

    def _show(self, token: IBinder | None, gravity: int, x: int, y: int) -> None:
        content = self._content
        if content is None or self.is_showing():
            return
        decor = self._decor = _PopupDecorView(content.get_context(), self)
        decor.set_background(self._background)
        height = LP.MATCH_PARENT
        if content.get_resources()._is_numbered:
            own = content.get_layout_params()
            height = LP.WRAP_CONTENT if own is not None and own.height == LP.WRAP_CONTENT else height
            if self._elevation > 0 and self._background is not None:
                edge = GradientDrawable()
                edge.set_stroke(1, 0x33888888)  # in place of the shadow that a window does not cast
                decor.set_foreground(edge)
        decor.add_view(content, FrameLayout.LayoutParams(LP.MATCH_PARENT, height))
        params = LP(self._width, self._height, self._type, self._flags(), FORMAT_TRANSLUCENT, gravity, x, y)
        params.token, params.soft_input_mode, params.title = (
            token,
            self._soft_input_mode,
            f"PopupWindow:{identity_hash():x}",
        )
        content.get_context().get_system_service("window").add_view(decor, params)

    def update(self, *place: Any) -> None:
        """(), (width, height) or (x, y, width, height), the last two also after an anchor. -1 keeps a size."""
        if self._decor is None:
            return
        params = self._decor.get_layout_params()
        anchor, place = (place[0], place[1:]) if place and isinstance(place[0], View) else (None, place[:4])
        if place:
            self._width, self._height = (
                old if new == -1 else new for old, new in zip((self._width, self._height), place[-2:], strict=True)
            )
        if anchor is not None:
            if len(place) == 4:
                self._anchoring = (place[0], place[1], self._anchoring[2])
            params.x, params.y = self._drop_from(anchor)
        elif len(place) == 4:
            params.x, params.y = place[:2]
        params.width, params.height, params.flags = self._width, self._height, self._flags()
        self._decor.get_context().get_system_service("window").update_view_layout(self._decor, params)

    def dismiss(self) -> None:
        decor, self._decor = self._decor, None
        if decor is None:
            return
        if decor.get_parent() is not None:
            decor.get_context().get_system_service("window").remove_view_immediate(decor)
        decor.remove_all_views()
        if self._on_dismiss is not None:
            self._on_dismiss()


def _application_origin(anchor: View) -> tuple[int, int]:
    """Where the top-level window that holds `anchor` is on the screen."""
    token = anchor.get_application_window_token()
    root = next((root for root in WindowManagerGlobal.get_instance().roots.values() if root.window is token), None)
    return (root.info.window_left, root.info.window_top) if root else (0, 0)
