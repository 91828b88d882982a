"""How a window's decor looks: its title, its background and the colours behind the bars."""

from __future__ import annotations

from typing import Any

from device.aidl.layout_params import FORMAT_TRANSLUCENT
from device.graphics.drawable.drawable import Drawable
from device.graphics.pixel_format import PixelFormat
from device.java.objects import to_string
from device.os.binding import Unsigned, ignored
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.view_group import ViewGroup


class Decor(ViewGroup):
    """A window's top view, as the window and its callback see it. DecorView fills it in with widgets."""

    content: ViewGroup  # holds what the app gives to set_content_view
    min_width_share = 0.0  # of the screen's shorter side, for alert dialogs

    def restyle(self) -> None:
        """The window's title or bar colours have changed."""

    def restyle_background(self) -> None:
        """The window's background has changed."""

    def set_custom_title(self, layout: Any) -> None:
        """Inflates a layout in the place of the title."""

    def invalidate_options_menu(self) -> None:
        """The action bar, if there is one, must ask for its menu again."""

    def open_options_menu(self) -> bool:
        return False

    # The window's callback sees each event first, and hands it to the views through these.

    def super_dispatch_key_event(self, event: KeyEvent) -> bool:
        return super().dispatch_key_event(event)

    def super_dispatch_touch_event(self, event: MotionEvent) -> bool:
        return super().dispatch_touch_event(event)


class WindowLooks:
    """The part of Window that its decor is drawn from."""

    title = ""
    background: Drawable | None = None
    has_own_background = False
    status_bar_color: int | None = None
    navigation_bar_color: int | None = None
    _context: Any
    _decor: Decor | None = None

    # The bars get no divider or scrim, a window casts no shadow, and activities change with the system's animation.
    get_navigation_bar_divider_color, set_navigation_bar_divider_color = stored("divider_color", 0)
    is_status_bar_contrast_enforced, set_status_bar_contrast_enforced = stored("status_contrast", False)
    is_navigation_bar_contrast_enforced, set_navigation_bar_contrast_enforced = stored("navigation_contrast", True)
    set_elevation = set_clip_to_outline = ignored("a window casts no shadow, and has no outline")
    get_enter_transition, set_enter_transition = stored("enter_transition")
    get_exit_transition, set_exit_transition = stored("exit_transition")
    get_return_transition, set_return_transition = stored("return_transition")
    get_reenter_transition, set_reenter_transition = stored("reenter_transition")
    get_shared_element_enter_transition, set_shared_element_enter_transition = stored("shared_enter")
    get_shared_element_exit_transition, set_shared_element_exit_transition = stored("shared_exit")
    get_shared_element_return_transition, set_shared_element_return_transition = stored("shared_return")
    get_shared_element_reenter_transition, set_shared_element_reenter_transition = stored("shared_reenter")
    get_shared_elements_use_overlay, set_shared_elements_use_overlay = stored("shared_overlay", True)
    get_allow_enter_transition_overlap, set_allow_enter_transition_overlap = stored("enter_overlap", True)
    get_allow_return_transition_overlap, set_allow_return_transition_overlap = stored("return_overlap", True)
    get_transition_background_fade_duration, set_transition_background_fade_duration = stored("fade_ms", 300)
    # A Material title bar has no icons and no progress bar.
    set_icon = set_logo = ignored("the title bar shows only text")
    set_feature_drawable = set_feature_drawable_resource = ignored("the title bar shows only text")
    get_volume_control_stream, set_volume_control_stream = stored("volume_stream", -(1 << 31))  # there is no sound

    def _restyle(self) -> None:
        if self._decor is not None:
            self._decor.restyle()

    def set_title(self, title: Any) -> None:
        self.title = "" if title is None else to_string(title)
        self._restyle()

    def set_background_drawable(self: Any, drawable: Drawable | None) -> None:
        self.background, self.has_own_background = drawable, True
        if self._decor is not None:
            self._decor.restyle_background()
            if drawable is None or drawable.get_opacity() != PixelFormat.OPAQUE:
                self.set_format(FORMAT_TRANSLUCENT)

    def set_background_drawable_resource(self, name: Any) -> None:
        self.set_background_drawable(self._context.get_drawable(name) if name else None)

    def set_status_bar_color(self, color: Unsigned) -> None:
        self.status_bar_color = color
        self._restyle()

    def set_navigation_bar_color(self, color: Unsigned) -> None:
        self.navigation_bar_color = color
        self._restyle()

    def get_status_bar_color(self) -> int:
        own = self.status_bar_color
        return int(self._context.get_theme().get_color("statusBarColor")) if own is None else own

    def get_navigation_bar_color(self) -> int:
        own = self.navigation_bar_color
        return int(self._context.get_theme().get_color("navigationBarColor")) if own is None else own
