"""A window's end of its input channel, and the stages that each event passes through."""

from __future__ import annotations

from typing import TYPE_CHECKING

from device.aidl.input import Focus, IInputChannel, IInputManager, Key, Motion
from device.aidl.layout_params import LayoutParams as LP
from device.os import Binder, Trace
from device.os.runtime import current, process_local, release
from device.util.log import Log
from device.view import focus_finder
from device.view.inputmethod import InputMethodManager
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent

if TYPE_CHECKING:
    from device.view.view_root_impl import ViewRootImpl

_DIRECTIONS = {
    KeyEvent.KEYCODE_DPAD_UP: focus_finder.UP,
    KeyEvent.KEYCODE_DPAD_DOWN: focus_finder.DOWN,
    KeyEvent.KEYCODE_DPAD_LEFT: focus_finder.LEFT,
    KeyEvent.KEYCODE_DPAD_RIGHT: focus_finder.RIGHT,
    KeyEvent.KEYCODE_TAB: focus_finder.FORWARD,
}


def key_event(key: Key, flags: int = 0) -> KeyEvent:
    times = (key.down_time_ms, key.event_time_ms)
    return KeyEvent(
        key.action, key.key_code, key.repeat_count, key.meta_state, *times, key.characters, key.flags | flags
    )


class WindowInput(Binder, IInputChannel):
    """Takes a window's events in order on its thread, and tells the input manager when each is done."""

    def __init__(self, root: ViewRootImpl) -> None:
        self.serving_thread = current()
        self._root = root
        self._queue: list[tuple[int, int, Motion | Key | Focus]] = []
        self._upcoming_focus: Focus | None = None
        self._ime_took_back = False

    def dispatch(self, channel: int, sequence: int, event: Motion | Key | Focus) -> None:
        self._queue.append((channel, sequence, event))

    def on_transact(self, name: str, data: bytes) -> tuple[bool, bytes]:
        # The app's code runs outside the transaction, so that its exceptions crash it.
        answer = super().on_transact(name, data)
        while self._queue:
            channel, sequence, event = self._queue.pop(0)
            if isinstance(event, Focus):
                self._upcoming_focus = event
                self._root.handler.post(self._handle_focus_change)
            else:
                Trace.begin_section("deliverInputEvent")
                self._handle_focus_change()
                self._deliver(event)
                Trace.end_section()
            IInputManager.get().finish_input_event(channel, sequence)
        return answer

    # Focus

    def may_use_input_method(self) -> bool:
        both = LP.FLAG_NOT_FOCUSABLE | LP.FLAG_ALT_FOCUSABLE_IM
        flags = self._root.attrs.flags & both
        return flags == 0 or (flags == both and release().both_im_flags_allow_input)

    def _handle_focus_change(self) -> None:
        focus, self._upcoming_focus = self._upcoming_focus, None
        root = self._root
        if focus is None or not root.added or focus.has_focus == root.info.has_window_focus:
            return
        root.info.has_window_focus = focus.has_focus
        keyboard = process_local(InputMethodManager)
        keyboard.on_pre_window_focus(root, focus.has_focus)
        root.view.dispatch_window_focus_changed(focus.has_focus)
        root.info.tree_observer.dispatch_on_window_focus_change(focus.has_focus)
        if focus.has_focus and root.added:
            if self.may_use_input_method():
                keyboard.on_post_window_focus(root)
            # Only the first gain of focus counts as navigating forward to the window.
            for attrs in (root.attrs, root.sent_attrs, root.view.get_layout_params()):
                attrs.soft_input_mode &= ~LP.SOFT_INPUT_IS_FORWARD_NAVIGATION

    def on_window_removed(self) -> None:
        process_local(InputMethodManager).on_pre_window_focus(self._root, False)

    def assign_initial_focus(self) -> None:
        view = self._root.view
        old_rule = release().focus_starts_in_touch_mode or view.get_context()._loaded_apk.info.target_sdk < 28
        if old_rule and not view.has_focus():
            view.restore_default_focus()

    # Stages. Those for native activities are left out.

    def _deliver(self, event: Motion | Key) -> None:
        root = self._root
        ends = event.action in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL)
        if not root.added:
            Log.w("ViewRootImpl", "Dropping event due to root view being removed")
        elif root.stopped and not ends:
            Log.w("ViewRootImpl", "Dropping event (window is stopped)")
        elif isinstance(event, Motion):
            self._deliver_motion(event)
        elif root.info.has_window_focus or ends:
            key = key_event(event, KeyEvent.FLAG_CANCELED * (root.stopped or not root.info.has_window_focus))
            if not (root.view.dispatch_key_event_pre_ime(key) or self._ime_stage(key)):
                self.deliver_post_ime(key)

    def _deliver_motion(self, event: Motion) -> None:
        root = self._root
        action = MotionEvent.ACTION_CANCEL if root.stopped else event.action
        motion = MotionEvent(action, event.pointers, event.down_time_ms, event.event_time_ms, event.flags)
        motion.offset_location(-event.origin[0], root.info.pan_y - event.origin[1])
        if action == MotionEvent.ACTION_DOWN and not root.info.in_touch_mode:
            root.info.set_touch_mode(True)
            if (focused := root.view.find_focus()) is not None and not focused.is_focusable_in_touch_mode():
                focused.clear_focus()
        root.view.dispatch_touch_event(motion)

    def _ime_stage(self, key: KeyEvent) -> bool:
        """A keyboard that is showing takes Back, and hides."""
        if key.get_key_code() != KeyEvent.KEYCODE_BACK:
            return False
        if key.get_action() == KeyEvent.ACTION_DOWN:
            self._ime_took_back = self._root.layout.ime_showing and self.may_use_input_method()
            return self._ime_took_back
        took_down, self._ime_took_back = self._ime_took_back, False
        if took_down and not key.is_canceled():
            process_local(InputMethodManager).hide_soft_input_from_window(self._root.window, 0)
        return took_down

    def deliver_from_keyboard(self, key: Key) -> None:
        self.deliver_post_ime(key_event(key))

    def deliver_post_ime(self, key: KeyEvent) -> None:
        if self._root.added and not (self._leave_touch_mode(key) or self._view_stage(key)):
            self._synthetic_stage(key)

    def _leave_touch_mode(self, key: KeyEvent) -> bool:
        """A navigation key first gives some view the focus, and is used up by that."""
        root, code = self._root, key.get_key_code()
        if key.get_action() != KeyEvent.ACTION_DOWN or key.get_flags() & KeyEvent.FLAG_KEEP_TOUCH_MODE:
            return False
        navigates = code in _DIRECTIONS or KeyEvent.is_confirm_key(code)
        if not root.info.in_touch_mode or not (navigates or key.get_unicode_char()):
            return False
        root.info.set_touch_mode(False)
        return not root.view.has_focus() and root.view.restore_default_focus() and navigates

    def _view_stage(self, key: KeyEvent) -> bool:
        view = self._root.view
        if view.dispatch_key_event(key):
            return True
        for listening in reversed([each for each in view.walk() if each._unhandled_key_listeners]):
            if any(listener(listening, key) for listener in listening._unhandled_key_listeners[::-1]):
                return True
        if key.get_action() == KeyEvent.ACTION_DOWN and key.is_ctrl_pressed() and view.dispatch_key_shortcut_event(key):
            return True
        direction = _DIRECTIONS.get(key.get_key_code())
        if direction is None or key.get_action() != KeyEvent.ACTION_DOWN:
            return False
        if direction == focus_finder.FORWARD and key.is_shift_pressed():
            direction = focus_finder.BACKWARD
        focused = view.find_focus()
        if focused is None:
            return view.restore_default_focus()
        following = focused.focus_search(direction)
        if following is not None and following is not focused and following.request_focus(direction):
            return True
        return view.dispatch_unhandled_move(focused, direction)

    def _synthetic_stage(self, key: KeyEvent) -> None:
        """An unhandled Escape falls back to Back, as the generic key map says."""
        if key.get_key_code() == KeyEvent.KEYCODE_ESCAPE:
            self._view_stage(KeyEvent(key.get_action(), KeyEvent.KEYCODE_BACK, flags=key.get_flags()))
