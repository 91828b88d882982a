"""What an Activity and a Dialog have in common: a Window, its content and its events."""

from __future__ import annotations

from typing import Any

from device.aidl.layout_params import LayoutParams
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window import Window


class WindowCallback:
    """The base of Activity and Dialog. It gets its window's events before the views do."""

    _phone_window: Window

    def get_window(self) -> Window:
        return self._phone_window

    def set_content_view(self, content: View | str, params: Any = None) -> None:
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
        return self._phone_window.get_decor_view().super_dispatch_key_event(event) or event.dispatch(self)

    def dispatch_touch_event(self, event: MotionEvent) -> bool:
        return self._phone_window.get_decor_view().super_dispatch_touch_event(event) or self.on_touch_event(event)

    def on_key_down(self, key_code: int, event: KeyEvent) -> bool:
        if key_code == KeyEvent.KEYCODE_BACK:
            event.start_tracking()
        return key_code == KeyEvent.KEYCODE_BACK

    def on_key_up(self, key_code: int, event: KeyEvent) -> bool:
        pressed = key_code == KeyEvent.KEYCODE_BACK and event.is_tracking() and not event.is_canceled()
        if pressed:
            self.on_back_pressed()
        return pressed

    def on_touch_event(self, event: MotionEvent) -> bool:
        return False

    def on_back_pressed(self) -> None: ...
    def on_content_changed(self) -> None: ...
    def on_window_attributes_changed(self, params: LayoutParams) -> None: ...
    def on_window_focus_changed(self, has_focus: bool) -> None: ...
    def on_attached_to_window(self) -> None: ...
    def on_detached_from_window(self) -> None: ...
