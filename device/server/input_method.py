"""InputMethodManagerService: when the keyboard shows, and whom it types for."""

from __future__ import annotations

from device.aidl.activity import IActivityManager
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.services import KEYBOARD, KEYBOARD_UID, IInputMethod, IInputMethodClient, IInputMethodManager
from device.aidl.window import IWindow, IWindowManagerInternal
from device.os import Binder
from device.os.process import enforce_system_caller
from device.os.runtime import emit, release
from device.server.dumping import java_bool
from device.util.log import Log

TAG = "InputMethodManagerService"


class InputMethodManagerService(Binder, IInputMethodManager):
    def __init__(self) -> None:
        self._method: IInputMethod | None = None
        self._token: Binder | None = None
        self._client: IInputMethodClient | None = None
        self._window: IWindow | None = None
        self._showing = False

    def _take_over(self, client: IInputMethodClient, window: IWindow) -> bool:
        """Makes the window the keyboard's target, if it has the focus."""
        if not IWindowManagerInternal.get().input_method_is_focused(window, Binder.get_calling_pid()):
            return False
        self._client, self._window = client, window
        return True

    def window_gained_focus(
        self, client: IInputMethodClient, window: IWindow, soft_input_mode: int, is_editor: bool, target_sdk: int
    ) -> None:
        same_window = window is self._window
        if not self._take_over(client, window) or same_window:
            return
        state = soft_input_mode & LP.SOFT_INPUT_MASK_STATE
        forward = bool(soft_input_mode & LP.SOFT_INPUT_IS_FORWARD_NAVIGATION)
        resizes = soft_input_mode & LP.SOFT_INPUT_MASK_ADJUST == LP.SOFT_INPUT_ADJUST_RESIZE
        may_force = is_editor or target_sdk < 28 or not release().visible_state_needs_editor
        if state == LP.SOFT_INPUT_STATE_UNSPECIFIED:
            showing = is_editor and resizes and (forward or self._showing)
        elif state == LP.SOFT_INPUT_STATE_ALWAYS_HIDDEN or (state == LP.SOFT_INPUT_STATE_HIDDEN and forward):
            showing = False
        elif state == LP.SOFT_INPUT_STATE_ALWAYS_VISIBLE or (state == LP.SOFT_INPUT_STATE_VISIBLE and forward):
            showing = may_force
            if not may_force:
                Log.e(
                    TAG,
                    "SOFT_INPUT_STATE_VISIBLE is ignored because there is no focused view that also returns "
                    "true from View#onCheckIsTextEditor()",
                )
        else:
            showing = self._showing
        self._set_showing(showing)

    def show_soft_input(self, client: IInputMethodClient, window: IWindow) -> bool:
        if not self._take_over(client, window):
            Log.w(TAG, f"Ignoring showSoftInput of uid {Binder.get_calling_uid()}: {client}")
            return False
        self._set_showing(True)
        return True

    def hide_soft_input(self, window: IWindow) -> bool:
        allowed = window is self._window or IWindowManagerInternal.get().input_method_is_focused(
            window, Binder.get_calling_pid()
        )
        if not (allowed and self._showing):
            return False
        self._set_showing(False)
        return True

    def _set_showing(self, showing: bool) -> None:
        changed, self._showing = showing != self._showing, showing
        if changed:
            emit("showSoftInput" if showing else "hideSoftInput")
        if self._method is not None and self._token is not None:
            if changed or showing:
                self._method.update(self._token, self._client, showing)
        elif showing:
            # The keyboard's process starts when it is first needed.
            IActivityManager.get().start_system_service(KEYBOARD, f"{KEYBOARD}.LatinIME")

    def attach_input_method(self, method: IInputMethod) -> None:
        if Binder.get_calling_uid() != KEYBOARD_UID:
            return
        token = self._token = Binder()
        self._method = method
        IWindowManagerInternal.get().add_token(token, LP.TYPE_INPUT_METHOD)
        method.link_to_death(lambda: self._on_method_died(token))
        self._set_showing(self._showing)

    def _on_method_died(self, token: Binder) -> None:
        if token is self._token:
            self._method, self._token, self._showing = None, None, False
        IWindowManagerInternal.get().remove_token(token, True)
        token.release()

    def dump(self, args: list[str]) -> str:
        enforce_system_caller("dump")
        return (
            "Current Input Method Manager state:\n"
            f"  mCurMethodId={KEYBOARD}/.LatinIME\n"
            f"  mCurFocusedWindow={self._window or 'null'}\n"
            f"  mShowRequested={java_bool(self._showing)} mInputShown={java_bool(self._showing and self._method)}\n"
        )
