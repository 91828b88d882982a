# mypy: disable-error-code="misc"
"""Touches and keys on one view, and the clicks that they become."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.os.notices import not_modelled
from device.view.key_event import DispatcherState, KeyEvent
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.view_configuration import (
    LONG_PRESS_TIMEOUT_MS,
    PRESSED_STATE_DURATION_MS,
    TAP_TIMEOUT_MS,
    TOUCH_SLOP_DP,
)
from device.view.view_core import ViewCore
from device.view.view_tree_observer import without

if TYPE_CHECKING:
    from device.view.view import View


class ViewInput(ViewCore):
    """The part of View that turns touches and keys into presses and clicks."""

    _long_clickable = False
    _filter_touches_when_obscured = False
    _click_listener: Callable[[Any], Any] | None = None
    _long_click_listener: Callable[[Any], Any] | None = None
    _touch_listener: Callable[[Any, MotionEvent], Any] | None = None
    _key_listener: Callable[[Any, int, KeyEvent], Any] | None = None
    _context_menu_listener: Callable[[Any, Any, Any], Any] | None = None
    _unhandled_key_listeners: tuple[Callable[[Any, KeyEvent], Any], ...] = ()
    _touch_delegate: Any = None
    _tooltip_text: Any = None
    _prepressed = False  # touched inside a scrolling container, which may yet take the gesture
    _long_pressed = False
    _timers: dict[str, Callable[[], None]] | None = None  # what this view has posted, by purpose

    def set_clickable(self, clickable: bool) -> None:
        self._clickable = clickable

    def is_clickable(self) -> bool:
        return self._clickable

    def set_long_clickable(self, long_clickable: bool) -> None:
        self._long_clickable = long_clickable

    def is_long_clickable(self) -> bool:
        return self._long_clickable

    def set_on_click_listener(self, listener: Callable[[Any], Any] | None) -> None:
        """listener(view)"""
        self._clickable = True
        self._click_listener = listener

    def has_on_click_listeners(self) -> bool:
        return self._click_listener is not None

    def set_on_long_click_listener(self, listener: Callable[[Any], Any] | None) -> None:
        """listener(view) returns True to keep the click from following."""
        self._long_clickable = True
        self._long_click_listener = listener

    def set_on_touch_listener(self, listener: Callable[[Any, MotionEvent], Any] | None) -> None:
        """listener(view, event) returns True to take the event."""
        self._touch_listener = listener

    def set_on_key_listener(self, listener: Callable[[Any, int, KeyEvent], Any] | None) -> None:
        """listener(view, key_code, event) returns True to take the event."""
        self._key_listener = listener

    def perform_click(self) -> bool:
        return self.call_on_click()

    def call_on_click(self) -> bool:
        listener = self._click_listener
        if listener is not None:
            listener(self)
        return listener is not None

    def has_on_long_click_listeners(self) -> bool:
        return self._long_click_listener is not None

    def perform_long_click(self: View, *place: float) -> bool:
        if self._long_click_listener is not None and self._long_click_listener(self):
            return True
        if self.show_context_menu():
            return True
        if self._tooltip_text:
            not_modelled("A tooltip", "the long press shows nothing")
        return bool(self._tooltip_text)

    get_tooltip_text, set_tooltip_text = stored("tooltip_text")
    get_touch_delegate, set_touch_delegate = stored("touch_delegate")

    def set_on_create_context_menu_listener(self, listener: Callable[[Any, Any, Any], Any] | None) -> None:
        """listener(menu, view, menu_info)"""
        self._long_clickable = True
        self._context_menu_listener = listener

    def show_context_menu(self: View, *place: float) -> bool:
        return self._group is not None and self._group.show_context_menu_for_child(self)

    def create_context_menu(self: View, menu: Any) -> None:
        """This view and then each ancestor add their items."""
        info = menu._current_info = self.get_context_menu_info()
        self.on_create_context_menu(menu)
        if self._context_menu_listener is not None:
            self._context_menu_listener(menu, self, info)
        menu._current_info = None
        if self._group is not None:
            self._group.create_context_menu(menu)

    def get_context_menu_info(self) -> Any:
        return None

    def on_create_context_menu(self, menu: Any) -> None:
        """A hook for subclasses."""

    def set_filter_touches_when_obscured(self, enabled: bool) -> None:
        self._filter_touches_when_obscured = enabled

    def get_filter_touches_when_obscured(self) -> bool:
        return self._filter_touches_when_obscured

    def on_filter_touch_event_for_security(self, event: MotionEvent) -> bool:
        return not (self._filter_touches_when_obscured and event.get_flags() & MotionEvent.FLAG_WINDOW_IS_OBSCURED)

    def dispatch_touch_event(self: View, event: MotionEvent) -> bool:
        return self.on_filter_touch_event_for_security(event) and self._handle_touch(event)

    def _handle_touch(self: View, event: MotionEvent) -> bool:
        action = event.get_action_masked()
        if action == MotionEvent.ACTION_DOWN:
            self.stop_nested_scroll()
        listener = self._touch_listener
        handled = bool(
            (listener is not None and self.is_enabled() and listener(self, event)) or self.on_touch_event(event)
        )
        if action in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL) or (
            action == MotionEvent.ACTION_DOWN and not handled
        ):
            self.stop_nested_scroll()
        return handled

    def on_touch_event(self: View, event: MotionEvent) -> bool:
        action = event.get_action()
        clickable = self._clickable or self._long_clickable
        if not self.is_enabled():
            if action == MotionEvent.ACTION_UP:
                self.set_pressed(False)
            return clickable  # a disabled button still swallows the touch
        if self._touch_delegate is not None and self._touch_delegate.on_touch_event(event):
            return True
        if not clickable:
            return False
        if action == MotionEvent.ACTION_DOWN:
            self.drawable_hotspot_changed(event.get_x(), event.get_y())
            self._long_pressed = False
            if self._in_scrolling_container():
                self._prepressed = True
                self._start_timer("tap", self._on_tap_timeout, TAP_TIMEOUT_MS)
            else:
                self._press(LONG_PRESS_TIMEOUT_MS)
        elif action == MotionEvent.ACTION_UP:
            self._release()
        elif action == MotionEvent.ACTION_CANCEL or (action == MotionEvent.ACTION_MOVE and self._strayed(event)):
            self._stop_timers("tap", "long_press")
            self._prepressed = False
            self.set_pressed(False)
        return True

    def _strayed(self: View, event: MotionEvent) -> bool:
        slop = self._dp(TOUCH_SLOP_DP)
        return not (
            -slop <= event.get_x() < self.get_width() + slop and -slop <= event.get_y() < self.get_height() + slop
        )

    def _in_scrolling_container(self) -> bool:
        group = self._group
        while group is not None and not group.should_delay_child_pressed_state():
            group = group._group
        return group is not None

    def _on_tap_timeout(self: View) -> None:
        self._prepressed = False
        self._press(LONG_PRESS_TIMEOUT_MS - TAP_TIMEOUT_MS)

    def _press(self: View, long_press_ms: int) -> None:
        self.set_pressed(True)
        self._long_pressed = False
        if self._long_clickable:
            self._start_timer("long_press", self._on_long_press_timeout, long_press_ms)

    def _on_long_press_timeout(self: View) -> None:
        if self.is_pressed() and self._parent is not None:
            self._long_pressed = self.perform_long_click()

    def _release(self: View) -> None:
        prepressed, self._prepressed = self._prepressed, False
        if not (prepressed or self.is_pressed()):
            return
        self._stop_timers("tap", "long_press")
        # The tap that gives a view focus is not also a click.
        took_focus = self._focusable_in_touch_mode and not self.is_focused() and self.request_focus()
        self.set_pressed(True)
        if not self._long_pressed and not took_focus:
            # Posted, so that the pressed state can be drawn before the click's work starts.
            self._start_timer("click", self.perform_click, 0)
        self._start_timer("unpress", lambda: self.set_pressed(False), PRESSED_STATE_DURATION_MS if prepressed else 0)

    def _start_timer(self: View, purpose: str, action: Callable[[], Any], delay_ms: int) -> None:
        if self._timers is None:
            self._timers = {}
        # One callable for each purpose, so that stopping a timer also removes its earlier posts.
        self.post_delayed(self._timers.setdefault(purpose, lambda: action()), delay_ms)

    def _stop_timers(self: View, *purposes: str) -> None:
        if self._timers:
            for purpose in purposes:
                if purpose in self._timers:
                    self.remove_callbacks(self._timers.pop(purpose))

    def cancel_long_press(self: View) -> None:
        self._stop_timers("tap", "long_press")

    def cancel_pending_input_events(self: View) -> None:
        """Drops clicks and long presses that are posted and have not run, here and below."""
        for view in self.walk():
            view._stop_timers("tap", "long_press", "click")
            view.on_cancel_pending_input_events()

    def on_cancel_pending_input_events(self) -> None:
        """A hook for subclasses."""

    def _abandon_press(self: View) -> None:
        if self._timers or self.is_pressed():
            self._stop_timers("tap", "long_press", "unpress")
            self._prepressed = False
            self.set_pressed(False)

    def dispatch_key_event_pre_ime(self: View, event: KeyEvent) -> bool:
        return bool(self.on_key_pre_ime(event.get_key_code(), event))

    def on_key_pre_ime(self, key_code: int, event: KeyEvent) -> bool:
        return False

    def dispatch_key_event(self: View, event: KeyEvent) -> bool:
        listener = self._key_listener
        if listener is not None and self.is_enabled() and listener(self, event.get_key_code(), event):
            return True
        return event.dispatch(self)

    def on_key_down(self: View, key_code: int, event: KeyEvent) -> bool:
        if not KeyEvent.is_confirm_key(key_code):
            return False
        if not self.is_enabled():
            return True
        if event.get_repeat_count() == 0 and (self._clickable or self._long_clickable):
            self._press(LONG_PRESS_TIMEOUT_MS)
            return True
        return False

    def on_key_up(self: View, key_code: int, event: KeyEvent) -> bool:
        if not KeyEvent.is_confirm_key(key_code):
            return False
        if not self.is_enabled():
            return True
        if self._clickable and self.is_pressed():
            self.set_pressed(False)
            self._stop_timers("long_press")
            if not self._long_pressed and not event.is_canceled():
                return self.perform_click()
        return False

    def on_key_long_press(self, key_code: int, event: KeyEvent) -> bool:
        return False

    def on_key_multiple(self, key_code: int, count: int, event: KeyEvent) -> bool:
        return False

    def dispatch_key_shortcut_event(self: View, event: KeyEvent) -> bool:
        if self._focused_child is not None:
            return bool(self._focused_child.dispatch_key_shortcut_event(event))
        return bool(self.on_key_shortcut(event.get_key_code(), event))

    def on_key_shortcut(self, key_code: int, event: KeyEvent) -> bool:
        return False

    def dispatch_unhandled_move(self: View, focused: Any, direction: int) -> bool:
        return self._focused_child is not None and self._focused_child.dispatch_unhandled_move(focused, direction)

    def add_on_unhandled_key_event_listener(self, listener: Callable[[Any, KeyEvent], Any]) -> None:
        """listener(view, event) gets the keys that no view and no activity took."""
        self._unhandled_key_listeners += (listener,)

    def remove_on_unhandled_key_event_listener(self, listener: Callable[[Any, KeyEvent], Any]) -> None:
        self._unhandled_key_listeners = without(self._unhandled_key_listeners, listener)

    def get_key_dispatcher_state(self) -> DispatcherState | None:
        if (info := self._attach_info) is None:
            return None
        info.key_state = info.key_state or KeyEvent.DispatcherState()
        return info.key_state  # type: ignore[no-any-return]

    def on_check_is_text_editor(self) -> bool:
        return False
