"""What an Activity and a Dialog have in common: a Window, its content and its events."""

from __future__ import annotations

from typing import Any

from device.aidl.layout_params import LayoutParams
from device.app.action_bar import ActionBar, action_bar_of
from device.os.binding import ignored, in_apk
from device.view import MenuInflater
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window import Window

_REFERENCES = ("@string/", "@android:string/")
_OPTIONS_PANEL, _CONTEXT_MENU = 0, 6


def text_of(context: Any, text: Any) -> Any:
    """`text` may be a resource: an id, or a name such as "@string/title"."""
    is_resource = isinstance(text, int) or (type(text) is str and not in_apk() and text.startswith(_REFERENCES))
    return context.get_text(text) if is_resource else text


class WindowCallback:
    """The base of Activity and Dialog. It gets its window's events before the views do."""

    _phone_window: Window

    def get_window(self) -> Window:
        return self._phone_window

    def set_content_view(self, content: View | str | int, params: Any = None) -> None:
        """A view, or a layout such as "@layout/main"."""
        self._phone_window.set_content_view(content, params)

    def add_content_view(self, view: View, params: Any = None) -> None:
        self._phone_window.add_content_view(view, params)

    def find_view_by_id(self, view_id: str | int) -> Any:
        return self._phone_window.find_view_by_id(view_id)

    def require_view_by_id(self, view_id: str | int) -> Any:
        return self._phone_window.get_decor_view().require_view_by_id(view_id)

    def request_window_feature(self, feature: int) -> bool:
        return self._phone_window.request_feature(feature)

    def get_current_focus(self) -> Any:
        return self._phone_window.get_current_focus()

    def get_layout_inflater(self) -> Any:
        return self._phone_window.get_context().get_system_service("layout_inflater")

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        window = self._phone_window
        return window.super_dispatch_key_event(event) or event.dispatch(self)

    def dispatch_touch_event(self, event: MotionEvent) -> bool:
        return self._phone_window.super_dispatch_touch_event(event) or self.on_touch_event(event)

    def on_key_down(self, key_code: int, event: KeyEvent) -> bool:
        if key_code == KeyEvent.KEYCODE_BACK:
            event.start_tracking()
        return key_code == KeyEvent.KEYCODE_BACK

    def on_key_up(self, key_code: int, event: KeyEvent) -> bool:
        pressed = key_code == KeyEvent.KEYCODE_BACK and event.is_tracking() and not event.is_canceled()
        if pressed:
            self.on_back_pressed()
        return pressed

    def on_key_long_press(self, key_code: int, event: KeyEvent) -> bool:
        return False

    def on_key_multiple(self, key_code: int, count: int, event: KeyEvent) -> bool:
        return False

    def dispatch_key_shortcut_event(self, event: KeyEvent) -> bool:
        return False

    dispatch_generic_motion_event = dispatch_trackball_event = ignored("there is no mouse or trackball", False)
    dispatch_populate_accessibility_event = ignored("no accessibility service is on", False)

    def on_touch_event(self, event: MotionEvent) -> bool:
        return False

    def on_back_pressed(self) -> None: ...
    def on_content_changed(self) -> None: ...
    def on_window_attributes_changed(self, params: LayoutParams) -> None: ...
    def on_window_focus_changed(self, has_focus: bool) -> None: ...
    def on_attached_to_window(self) -> None: ...
    def on_detached_from_window(self) -> None: ...

    # Menus

    def get_action_bar(self) -> ActionBar | None:
        return action_bar_of(self._phone_window)

    def get_menu_inflater(self) -> Any:
        return MenuInflater(self._phone_window.get_context())

    def invalidate_options_menu(self) -> None:
        self._phone_window.invalidate_panel_menu(_OPTIONS_PANEL)

    def open_options_menu(self) -> None:
        self._phone_window.open_panel(_OPTIONS_PANEL)

    def close_options_menu(self) -> None:
        self._phone_window.close_panel(_OPTIONS_PANEL)

    def register_for_context_menu(self, view: Any) -> None:
        view.set_on_create_context_menu_listener(self.on_create_context_menu)

    def unregister_for_context_menu(self, view: Any) -> None:
        view.set_on_create_context_menu_listener(None)

    def open_context_menu(self, view: Any) -> None:
        view.show_context_menu()

    def close_context_menu(self) -> None:
        self._phone_window.close_panel(_CONTEXT_MENU)

    def on_create_panel_view(self, feature: int) -> View | None:
        return None

    def on_create_panel_menu(self, feature: int, menu: Any) -> bool:
        return feature == _OPTIONS_PANEL and bool(self.on_create_options_menu(menu))

    def on_prepare_panel(self, feature: int, view: View | None, menu: Any) -> bool:
        return feature != _OPTIONS_PANEL or bool(self.on_prepare_options_menu(menu))

    def on_menu_opened(self, feature: int, menu: Any) -> bool:
        return True

    def on_menu_item_selected(self, feature: int, item: Any) -> bool:
        if feature == _OPTIONS_PANEL:
            return bool(self.on_options_item_selected(item))
        return feature == _CONTEXT_MENU and bool(self.on_context_item_selected(item))

    def on_panel_closed(self, feature: int, menu: Any) -> None:
        if feature == _OPTIONS_PANEL:
            self.on_options_menu_closed(menu)
        elif feature == _CONTEXT_MENU:
            self.on_context_menu_closed(menu)

    def on_create_options_menu(self, menu: Any) -> bool:
        return True

    def on_prepare_options_menu(self, menu: Any) -> bool:
        return True

    def on_options_item_selected(self, item: Any) -> bool:
        return False

    def on_context_item_selected(self, item: Any) -> bool:
        return False

    def on_create_context_menu(self, menu: Any, view: View, info: Any) -> None: ...
    def on_options_menu_closed(self, menu: Any) -> None: ...
    def on_context_menu_closed(self, menu: Any) -> None: ...
    def on_action_mode_started(self, mode: Any) -> None: ...
    def on_action_mode_finished(self, mode: Any) -> None: ...

    def on_window_starting_action_mode(self, callback: Any, kind: int = 0) -> None:
        """None leaves it to the window."""
