"""DecorView: a window's top view, with the title bar, the content's frame, and the colour behind the system bars."""

from __future__ import annotations

from typing import Any

from device.aidl.layout_params import UI_LAYOUT_FULLSCREEN, UI_LAYOUT_HIDE_NAVIGATION
from device.aidl.layout_params import LayoutParams as LP
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import ColorDrawable
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.graphics.drawable.wrappers import InsetDrawable
from device.graphics.paint import Typeface
from device.os.binding import in_apk, java_class
from device.os.runtime import identity_hash, release
from device.util.typed_value import TypedValue
from device.view.gravity import Gravity
from device.view.key_event import KeyEvent
from device.view.measure_spec import AT_MOST, EXACTLY, MODE_MASK, SIZE_MASK
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window import Decor, Window
from device.view.window_insets import WindowInsets
from device.widget.action_bar_view import ActionBarView
from device.widget.frame_layout import FrameLayout
from device.widget.linear_layout import LinearLayout
from device.widget.menu_popup import show_menu
from device.widget.text_view import TextView

_TRANSLUCENT_BAR = 0x66000000
_BLACK = 0xFF000000  # behind the bars of a theme from before they had colours
_DIALOG_MARGIN_DP = 16


def _is_dark(color: int) -> bool:
    return (color >> 16 & 255) * 299 + (color >> 8 & 255) * 587 + (color & 255) * 114 < 150_000


def _wants_menu(callback: Any) -> bool:
    if not hasattr(callback, "on_create_panel_menu"):
        return False
    return in_apk() or not callback.on_create_options_menu.__module__.startswith("device.app.")


@java_class("com.android.internal.policy.DecorView")
class DecorView(FrameLayout, Decor):
    """The top view of an activity's or a dialog's window. It offers each event to the window's callback."""

    _title: TextView | None = None
    _bar: ActionBarView | None = None
    _bars = ((0, 0, 0, 0), (0, 0, 0, 0))

    def __init__(self, context: Any, window: Window) -> None:
        super().__init__(context)
        self._window = window
        self._floating = window.is_floating()
        self.content = FrameLayout(context)
        self.content.set_id(window.ID_ANDROID_CONTENT)
        self._column = LinearLayout(context)
        self._column.set_orientation(LinearLayout.VERTICAL)
        if not window.has_feature(window.FEATURE_NO_TITLE):
            self._add_title_bar()
        self._column.add_view(self.content, LinearLayout.LayoutParams(LP.MATCH_PARENT, LP.MATCH_PARENT))
        self.add_view(self._column, FrameLayout.LayoutParams(LP.MATCH_PARENT, LP.MATCH_PARENT))
        self.restyle_background()
        self.restyle()
        if self._title is not None and not self._floating and _wants_menu(window.callback):
            self.invalidate_options_menu()

    def _add_title_bar(self) -> None:
        theme = self._context.get_theme()
        title = self._title = TextView(self._context)
        title.set_id("android:id/title")
        title.set_text_size(20)
        title.set_typeface(Typeface.create("sans-serif-medium"))
        title.set_single_line(True)
        title.set_gravity(Gravity.CENTER_VERTICAL)
        if self._floating:
            title.set_padding(self._dp(24), self._dp(18), self._dp(24), self._dp(8))
            title.set_text_color(theme.get_color("textColorPrimary"))
            height = LP.WRAP_CONTENT
        else:
            color = theme.get_color("colorPrimary")
            title.set_padding(self._dp(16), 0, self._dp(16), 0)
            title.set_background_color(color)
            title.set_text_color(0xFFFFFFFF if _is_dark(color) else 0xDE000000)
            height = self._dp(56)
        self._column.add_view(title, LinearLayout.LayoutParams(LP.MATCH_PARENT, height))

    def set_custom_title(self, layout: Any) -> None:
        if (title := self._title) is not None and self._bar is None:
            holder, self._title = FrameLayout(self._context), None
            holder.set_background(title.get_background())
            self._column.remove_view(title)
            self._column.add_view(holder, 0, title.get_layout_params())
            self.inflate(self._context, layout, holder)

    def _action_bar(self) -> ActionBarView | None:
        """The title bar is only a TextView until it must hold more."""
        title = self._title
        if self._bar is None and title is not None and not self._floating:
            params, visibility = title.get_layout_params(), title.get_visibility()
            self._column.remove_view(title)
            self._bar = ActionBarView(title, self._window)
            self._bar.set_visibility(visibility)
            self._column.add_view(self._bar, 0, params)
        return self._bar

    def invalidate_options_menu(self) -> None:
        if self._title is not None and not self._floating:
            self.remove_callbacks(self._fill_action_bar)
            self.post(self._fill_action_bar)

    def _fill_action_bar(self) -> None:
        if not self._window.destroyed:
            menu = self._window._menus().prepare_options()
            bar = self._action_bar() if menu is not None and menu.size() else self._bar
            if bar is not None:
                bar.show(menu)

    def open_options_menu(self) -> bool:
        if self._bar is not None:
            return self._bar.open_overflow()
        window = self._window
        if self._title is not None or not _wants_menu(window.callback) or self._attach_info is None:
            return False
        menu = window._menus().prepare_options()
        if menu is None or not menu.has_visible_items() or not window.callback.on_menu_opened(0, menu):
            return False
        show_menu(menu, self.content, lambda: window.callback.on_panel_closed(0, menu), Gravity.RIGHT, over=True)
        return True

    def show_context_menu_for_child(self, view: View, *place: float) -> bool:
        window = self._window
        menu = window._menus().context_menu_of(view)
        if menu is not None:
            show_menu(menu, view, lambda: window.callback.on_panel_closed(window.FEATURE_CONTEXT_MENU, menu))
        return menu is not None

    def restyle_background(self) -> None:
        window = self._window
        background = (
            window.background
            if window.has_own_background
            else self._context.get_theme().get_drawable("windowBackground")
        )
        if (
            self._floating
            and not window.has_own_background
            and isinstance(background, ColorDrawable)
            and background.get_color()
        ):
            card = GradientDrawable()
            card.set_color(background.get_color())
            card.set_corner_radius(self._dp(4))
            margin = self._dp(_DIALOG_MARGIN_DP)
            background = InsetDrawable(card, margin)
            self.set_padding(margin, margin, margin, margin)
        elif self._floating and background is not self._background:
            self.set_padding(0, 0, 0, 0)
        self.set_background(background)

    def restyle(self) -> None:
        window = self._window
        if self._title is not None:
            self._title.set_text(window.title)
            if self._floating:
                self._title.set_visibility(self.VISIBLE if window.title else self.GONE)
        self.invalidate()

    def _least_width(self) -> int:
        """An APK's dialog takes it from its theme, as a length or as a share of the screen's width."""
        metrics, value = self.get_resources().get_display_metrics(), TypedValue()
        width, height = metrics.width_pixels, metrics.height_pixels
        name = "windowMinWidthMinor" if width < height else "windowMinWidthMajor"
        if not (in_apk() and self._context.get_theme().resolve_attribute(name, value)):
            return int(min(width, height) * self.min_width_share)
        return int(
            value.get_fraction(width, width) if value.type == value.TYPE_FRACTION else value.get_dimension(metrics)
        )

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        if width_spec & MODE_MASK == AT_MOST and (least := self._least_width()):
            super().on_measure(width_spec, height_spec)
            width_spec = max(least, min(self.get_measured_width(), width_spec & SIZE_MASK)) | EXACTLY
        super().on_measure(width_spec, height_spec)

    def on_apply_window_insets(self, insets: WindowInsets) -> WindowInsets:
        if self._floating:
            return WindowInsets.CONSUMED
        status = insets.get_insets(WindowInsets.Type.status_bars())
        navigation = insets.get_insets(WindowInsets.Type.navigation_bars())
        self._bars = (tuple(status), tuple(navigation))  # type: ignore[assignment]
        self.invalidate()
        flags, ui = self._window.get_attributes().flags, self.get_window_system_ui_visibility()
        under_navigation = flags & LP.FLAG_TRANSLUCENT_NAVIGATION or ui & UI_LAYOUT_HIDE_NAVIGATION
        if under_navigation or not self._window.decor_fits_system_windows or flags & LP.FLAG_LAYOUT_NO_LIMITS:
            self._column.set_padding(0, 0, 0, 0)
            return insets
        if flags & LP.FLAG_TRANSLUCENT_STATUS or ui & UI_LAYOUT_FULLSCREEN:
            # The content now has to make room for the status bar and the keyboard itself.
            self._column.set_padding(*navigation)
            return insets.inset(*navigation)
        self._column.set_padding(*insets.get_system_window_insets())
        return WindowInsets.CONSUMED

    def dispatch_draw(self, canvas: Canvas) -> None:
        super().dispatch_draw(canvas)
        window, theme = self._window, self._context.get_theme()
        flags, width, height = window.get_attributes().flags, self.get_width(), self.get_height()
        if self._floating or flags & LP.FLAG_LAYOUT_NO_LIMITS:
            return
        for (left, top, right, bottom), own, attribute, translucent in (
            (self._bars[0], window.status_bar_color, "statusBarColor", LP.FLAG_TRANSLUCENT_STATUS),
            (self._bars[1], window.navigation_bar_color, "navigationBarColor", LP.FLAG_TRANSLUCENT_NAVIGATION),
        ):
            color = (
                _TRANSLUCENT_BAR if flags & translucent else theme.get_color(attribute, _BLACK) if own is None else own
            )
            for depth, box in (
                (left, (0, 0, left, height)),
                (top, (0, 0, width, top)),
                (right, (width - right, 0, width, height)),
                (bottom, (0, height - bottom, width, height)),
            ):
                if depth:
                    canvas.fill_rect(*box, color & 0xFFFFFFFF)

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        if self._window.destroyed:
            return super().dispatch_key_event(event)
        if self._window.callback.dispatch_key_event(event):
            return True
        released = event.get_action() == KeyEvent.ACTION_UP and not event.is_canceled()
        return released and event.get_key_code() == KeyEvent.KEYCODE_MENU and self.open_options_menu()

    def dispatch_touch_event(self, event: MotionEvent) -> bool:
        return (
            super().dispatch_touch_event(event)
            if self._window.destroyed
            else bool(self._window.callback.dispatch_touch_event(event))
        )

    def on_window_focus_changed(self, has_focus: bool) -> None:
        if not self._window.destroyed:
            self._window.callback.on_window_focus_changed(has_focus)

    def on_attached_to_window(self) -> None:
        if not self._window.destroyed:
            self._window.callback.on_attached_to_window()

    def on_detached_from_window(self) -> None:
        self._window.callback.on_detached_from_window()
        if self._window._window_menus is not None:
            self._window.close_all_panels()

    def _java_name(self) -> str:
        return "com.android.internal.policy.impl.PhoneWindow$DecorView"

    def __repr__(self) -> str:
        if not release().decor_view_has_title:
            return super().__repr__()
        self._identity = self._identity or identity_hash()
        return f"DecorView@{self._identity:x}[{self._window.get_attributes().title.rpartition('.')[2]}]"
