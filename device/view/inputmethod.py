"""android.view.inputmethod."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from device.aidl.input import Key
from device.aidl.services import IInputMethodClient, IInputMethodManager
from device.os import Binder, IBinder
from device.os.binding import ignored, java
from device.util.log import Log

if TYPE_CHECKING:
    from device.view.view import View
    from device.view.view_root_impl import ViewRootImpl

__all__ = ["EditorInfo", "InputMethodManager"]

_UNCHANGED_SHOWN, _SHOWN, _HIDDEN = 0, 2, 3  # what a ResultReceiver gets


class EditorInfo:
    """What a text field tells the keyboard. Apps mostly want its constants."""

    IME_NULL = IME_ACTION_UNSPECIFIED = 0
    IME_ACTION_NONE, IME_ACTION_GO, IME_ACTION_SEARCH, IME_ACTION_SEND = range(1, 5)
    IME_ACTION_NEXT, IME_ACTION_DONE, IME_ACTION_PREVIOUS = range(5, 8)
    IME_MASK_ACTION = 0xFF
    IME_FLAG_NO_FULLSCREEN = 0x2000000
    IME_FLAG_NO_EXTRACT_UI = 0x10000000

    input_type = ime_options = action_id = initial_caps_mode = field_id = 0
    initial_sel_start = initial_sel_end = -1
    action_label = hint_text = label = package_name = field_name = private_ime_options = None
    extras = content_mime_types = hint_locales = None


class InputMethodManager(Binder, IInputMethodClient):
    """Shows and hides the keyboard for whichever window of this process has the focus."""

    SERVICE_NAME = "input_method"
    SHOW_IMPLICIT = HIDE_IMPLICIT_ONLY = 1
    SHOW_FORCED = HIDE_NOT_ALWAYS = 2

    def __init__(self) -> None:
        self._root: ViewRootImpl | None = None  # the window of this process that has the focus

    def on_pre_window_focus(self, root: ViewRootImpl, has_focus: bool) -> None:
        if has_focus or self._root is root:
            self._root = root if has_focus else None

    def on_post_window_focus(self, root: ViewRootImpl) -> None:
        target_sdk = root.view.get_context()._loaded_apk.info.target_sdk
        mode = root.sent_attrs.soft_input_mode
        IInputMethodManager.get().window_gained_focus(self, root.window, mode, self.is_accepting_text(), target_sdk)

    def _served_view(self) -> View | None:
        root = self._root
        if root is None or not root.input.may_use_input_method():
            return None
        served: View = root.view.find_focus() or root.view
        return served

    def is_active(self, view: View | None = None) -> bool:
        served = self._served_view()
        return served is not None and view in (None, served)

    def is_accepting_text(self) -> bool:
        served = self._served_view()
        return served is not None and served.on_check_is_text_editor()

    def is_fullscreen_mode(self) -> bool:
        return False

    update_selection = view_clicked = ignored("the keyboard keeps nothing of the text")

    @java("showSoftInput(View,int,ResultReceiver)")
    def _show_and_answer(self, view: View, flags: int, receiver: Any) -> bool:
        was_shown = self._root is not None and self._root.layout.ime_showing
        if (shown := self.show_soft_input(view, flags)) and receiver is not None:
            receiver.send(_UNCHANGED_SHOWN if was_shown else _SHOWN, None)
        return shown

    @java("hideSoftInputFromWindow(IBinder,int,ResultReceiver)")
    def _hide_and_answer(self, window_token: IBinder | None, flags: int, receiver: Any) -> bool:
        if (hidden := self.hide_soft_input_from_window(window_token, flags)) and receiver is not None:
            receiver.send(_HIDDEN, None)
        return hidden

    def show_soft_input(self, view: View, flags: int = 0) -> bool:
        if self._root is None or view is not self._served_view():
            Log.w("InputMethodManager", f"Ignoring showSoftInput() as view={view} is not served.")
            return False
        return IInputMethodManager.get().show_soft_input(self, self._root.window)

    def hide_soft_input_from_window(self, window_token: IBinder | None, flags: int = 0) -> bool:
        root = self._root
        return (
            root is not None and root.window is window_token and IInputMethodManager.get().hide_soft_input(root.window)
        )

    def toggle_soft_input(self, show_flags: int = 0, hide_flags: int = 0) -> None:
        if self._root is not None and not self.hide_soft_input_from_window(self._root.window):
            IInputMethodManager.get().show_soft_input(self, self._root.window)

    def toggle_soft_input_from_window(
        self, window_token: IBinder | None, show_flags: int = 0, hide_flags: int = 0
    ) -> None:
        if self._root is not None and self._root.window is window_token:
            self.toggle_soft_input(show_flags, hide_flags)

    def restart_input(self, view: View) -> None:
        """The keyboard sends plain keys and keeps nothing of the text, so there is nothing to start again."""

    def send_key(self, key: Key) -> None:
        if (root := self._root) is not None:
            root.handler.post(lambda: root.input.deliver_from_keyboard(key))
