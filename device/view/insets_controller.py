"""WindowInsetsController: Android 11's way to hide and show the bars and the keyboard."""

from __future__ import annotations

from device.aidl.layout_params import IME, NAVIGATION_BARS, STATUS_BARS, UI_FULLSCREEN, UI_HIDE_NAVIGATION
from device.os.notices import not_modelled
from device.os.runtime import process_local
from device.view.inputmethod import InputMethodManager
from device.view.view import View

_APPEARANCES = {8: View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR, 16: View.SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR}


def _ui_flags(types: int) -> int:
    return UI_FULLSCREEN * bool(types & STATUS_BARS) | UI_HIDE_NAVIGATION * bool(types & NAVIGATION_BARS)


class WindowInsetsController:
    """Hides and shows the bars and the keyboard, named by WindowInsets.Type, for one window."""

    BEHAVIOR_DEFAULT = BEHAVIOR_SHOW_BARS_BY_SWIPE = 1
    BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE = 2

    def __init__(self, top: View) -> None:
        self._top = top

    def hide(self, types: int) -> None:
        self._top.set_system_ui_visibility(self._top.get_system_ui_visibility() | _ui_flags(types))
        if types & IME:
            process_local(InputMethodManager).hide_soft_input_from_window(self._top.get_window_token())

    def show(self, types: int) -> None:
        """A request for the keyboard waits until the window has the focus, which show_soft_input does not."""
        top = self._top
        top.set_system_ui_visibility(top.get_system_ui_visibility() & ~_ui_flags(types))
        if not types & IME:
            return

        def show_keyboard() -> None:
            process_local(InputMethodManager).show_soft_input(top.find_focus() or top)

        def on_focus(has_focus: bool) -> None:
            if has_focus:
                top.get_view_tree_observer().remove_on_window_focus_change_listener(on_focus)
                top.post(show_keyboard)

        if top.has_window_focus():
            show_keyboard()
        else:
            top.get_view_tree_observer().add_on_window_focus_change_listener(on_focus)

    def set_system_bars_appearance(self, appearance: int, mask: int) -> None:
        flags = self._top.get_system_ui_visibility()
        for bit, flag in _APPEARANCES.items():
            if mask & bit:
                flags = flags & ~flag | flag * bool(appearance & bit)
        self._top.set_system_ui_visibility(flags)

    def get_system_bars_appearance(self) -> int:
        return sum(bit for bit, flag in _APPEARANCES.items() if self._top.get_system_ui_visibility() & flag)

    def get_system_bars_behavior(self) -> int:
        return int(getattr(self._top, "_bars_behavior", self.BEHAVIOR_DEFAULT))

    def set_system_bars_behavior(self, behavior: int) -> None:
        vars(self._top)["_bars_behavior"] = behavior
        not_modelled("WindowInsetsController.set_system_bars_behavior", "hidden bars cannot be swiped back")


class WindowInsetsAnimation:
    """Insets change at once here, so no animation is ever made."""

    class Callback:
        """The base of an app's callback, which is never called."""

        def __init__(self, dispatch_mode: int) -> None:
            self._dispatch_mode = dispatch_mode

        def get_dispatch_mode(self) -> int:
            return self._dispatch_mode
