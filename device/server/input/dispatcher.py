"""The input dispatcher: one queue of events, the focused window, and the two kinds of input ANR."""

from __future__ import annotations

from collections import deque

from msgspec import structs

from device.aidl import input as wire
from device.aidl.input import Focus, IInputPolicy, InputState, InputWindow, Key, Motion
from device.os import Handler, Message
from device.os.runtime import current, emit
from device.server.input.connection import Connection
from device.server.input.touch import TAG, TouchState, hit_test
from device.util.log import Log, event_log

DISPATCH_TIMEOUT_MS = 5000
KEY_ORDERING_MS = 500
STALE_EVENT_MS = 10_000
MAX_INBOUND = 10_000
_POWER_KEYS = (wire.KEYCODE_POWER, wire.KEYCODE_SLEEP, wire.KEYCODE_WAKEUP)
_APP_SWITCH_KEYS = (wire.KEYCODE_HOME, wire.KEYCODE_APP_SWITCH)


class Dispatcher:
    def __init__(self, timeout_multiplier: float) -> None:
        self.policy: IInputPolicy | None = None
        self.enabled = False
        self.state = InputState()
        self.windows: dict[int, InputWindow] = {}
        self.connections: dict[int, Connection] = {}
        self.focused = 0
        self.focus_result = "NO_WINDOW"
        self.inbound: deque[Motion | Key] = deque()
        self.touches: dict[int, TouchState] = {}
        self.timeout_ms = int(DISPATCH_TIMEOUT_MS * timeout_multiplier)
        self._process = current().process
        self._handler = Handler()
        self._in_touch_mode = True
        self._unacknowledged: dict[int, Connection] = {}  # responsive windows that have events to finish
        self._anr_timer: Message | None = None
        self._no_focus_timer: Message | None = None
        self._ordering_timer: Message | None = None
        self._waited_for_order = False  # the first key in the queue has waited its KEY_ORDERING_MS

    # Windows and focus

    def set_state(self, state: InputState) -> None:
        old, self.state = self.state, state
        self.windows = {window.id: window for window in state.windows}
        for touch in self.touches.values():
            touch.update_windows(self.windows)
            if not state.interactive:
                touch.cancel_all()
        if state.focused_application != old.focused_application:
            self._stop_waiting_for_focus()
        if state.focus_request != old.focus_request and state.focus_request in self.windows:
            event_log(
                "input_focus", f"Focus request {self.windows[state.focus_request].name}", "reason=UpdateInputWindows"
            )
        self._resolve_focus()
        self._pump()

    def _resolve_focus(self) -> None:
        """The window that the window manager asks for gets the focus once it is visible and focusable."""
        window = self.windows.get(self.state.focus_request)
        if window is None or window.id not in self.connections:
            result = "NO_WINDOW"
        else:
            result = "NOT_FOCUSABLE" if not window.focusable else "OK" if window.visible else "NOT_VISIBLE"
        previous, self.focus_result = self.focus_result, result
        focused = self.state.focus_request if result == "OK" else 0
        if focused == self.focused:
            return
        if result != "OK":
            reason = result
        else:
            reason = "setFocusedWindow" if previous == "OK" else f"Window became focusable. Previous reason: {previous}"
        if (leaving := self.connections.get(self.focused)) is not None:
            self._cancel_keys(leaving)
            event_log("input_focus", f"Focus leaving {leaving.name}", f"reason={reason}")
            self._send(leaving.window, Focus(False, self._in_touch_mode))
        self.focused = focused
        if focused:
            event_log("input_focus", f"Focus entering {self.connections[focused].name}", f"reason={reason}")
            self._send(focused, Focus(True, self._in_touch_mode))

    def add_connection(self, connection: Connection) -> None:
        self.connections[connection.window] = connection

    def remove_connection(self, window: int) -> None:
        self.connections.pop(window, None)
        self._unacknowledged.pop(window, None)
        self._resolve_focus()
        self._pump()

    def set_enabled(self, enabled: bool) -> None:
        self.enabled = enabled
        if not enabled:
            for touch in self.touches.values():
                touch.cancel_all()
            if self.focused in self.connections:
                self._cancel_keys(self.connections[self.focused])
            self.inbound.clear()
            self._stop_waiting_for_focus()

    # The inbound queue

    def enqueue(self, event: Motion | Key) -> None:
        assert self.policy is not None
        if isinstance(event, Key) and event.key_code in _POWER_KEYS:
            if event.action == wire.ACTION_UP:
                self.policy.intercept_key(event.key_code)
        elif not self.enabled:
            Log.i(TAG, "Dropped event because input dispatch is disabled.")
        elif not self.state.interactive:
            Log.i(TAG, "Dropped event because the screen is off.")
        elif isinstance(event, Key) and event.key_code in _APP_SWITCH_KEYS:
            if event.action == wire.ACTION_UP:
                self._drop_waiting("of pending overdue app switch")
                self.policy.intercept_key(event.key_code)
        elif len(self.inbound) < MAX_INBOUND:
            if event.action == wire.ACTION_DOWN:
                self.policy.user_activity()
                if isinstance(event, Motion) and self._no_focus_timer is not None:
                    self._abandon_wait_if_elsewhere(event)
                if isinstance(event, Motion) and self._ordering_timer is not None:
                    self._stop_waiting_for_order()  # a waiting key must not hold up a new touch
            self.inbound.append(event)
            self._pump()

    def _abandon_wait_if_elsewhere(self, event: Motion) -> None:
        """A touch on another app drops the keys that wait for a focused window."""
        touched = hit_test(self._on_display(event.display), *event.pointers[0][1:])
        if touched is not None and touched.application != self.state.focused_application:
            self._drop_waiting(
                "the current application is not responding and the user has started interacting with a "
                "different application"
            )

    def _drop_waiting(self, reason: str) -> None:
        if self._no_focus_timer is not None:
            Log.i(TAG, f"Dropped event because {reason}.")
            self.inbound.clear()
            self._stop_waiting_for_focus()

    def _pump(self) -> None:
        """Dispatches events in order, until one has to wait."""
        while self.inbound and not self.state.frozen:
            event = self.inbound[0]
            if (
                self._process.now // 1000 - event.event_time_ms
                >= STALE_EVENT_MS * self.timeout_ms / DISPATCH_TIMEOUT_MS
            ):
                Log.i(TAG, "Dropped event because it is stale.")
            elif isinstance(event, Motion):
                self._dispatch_motion(event)
            elif not self._dispatch_key(event):
                break
            self.inbound.popleft()
        if not self.inbound:
            self._stop_waiting_for_focus()
        # Settling waits for a key that waits for earlier events, but not for one that waits for a window.
        self._process.busy = bool(self.inbound) and self._ordering_timer is not None

    def _on_display(self, display: int) -> list[InputWindow]:
        return [window for window in self.state.windows if window.display == display]

    def _dispatch_motion(self, event: Motion) -> None:
        if event.display not in self.touches:
            self.touches[event.display] = TouchState(self._send, self._accepts_touch)
        self._in_touch_mode = True
        window = self.touches[event.display].dispatch(event, self._on_display(event.display))
        if window is not None:
            emit("dispatchTouch", window=window.name, x=event.pointers[0][1], y=event.pointers[0][2])

    def _accepts_touch(self, window: InputWindow) -> bool:
        connection = self.connections.get(window.id)
        if window.paused:
            Log.i(TAG, f"Not sending touch event to {window.name} because it is paused")
        elif connection is not None and not connection.responsive:
            Log.w(TAG, f"Unresponsive window {window.name} will not get the new gesture")
        else:
            return connection is not None
        return False

    def _dispatch_key(self, event: Key) -> bool:
        """Returns False if the key has to wait."""
        if not self.focused:
            if not self.state.focused_application:
                Log.i(TAG, "Dropping KEY event because there is no focused window or focused application in display 0.")
                return True
            if self._no_focus_timer is None:
                self._no_focus_timer = self._handler.schedule(self._on_no_focus_timeout, self.timeout_ms)
            return False
        self._stop_waiting_for_focus()
        if self.windows[self.focused].paused:
            return False
        # An earlier event may move the focus, as a tap that opens a dialog does, so the key waits for it a while.
        if self._unacknowledged and not self._waited_for_order:
            if self._ordering_timer is None:
                self._ordering_timer = self._handler.schedule(self._on_ordering_timeout, KEY_ORDERING_MS)
            return False
        self._handler.cancel(self._ordering_timer)
        self._ordering_timer, self._waited_for_order = None, False
        self.connections[self.focused].track_key(event)
        if event.action == wire.ACTION_DOWN:
            emit("dispatchKey", window=self.windows[self.focused].name, key_code=event.key_code)
        self._send(self.focused, event)
        return True

    def _on_ordering_timeout(self) -> None:
        self._stop_waiting_for_order()
        self._pump()

    def _stop_waiting_for_order(self) -> None:
        self._handler.cancel(self._ordering_timer)
        self._ordering_timer, self._waited_for_order = None, bool(self.inbound)

    def _cancel_keys(self, connection: Connection) -> None:
        now = self._process.now // 1000
        for code in connection.take_held_keys():
            self._send(connection.window, Key(wire.ACTION_UP, code, event_time_ms=now, flags=wire.KEY_FLAG_CANCELED))

    # Acknowledgements and ANRs

    def _send(self, window: int, event: Motion | Key | Focus) -> None:
        if (connection := self.connections.get(window)) is not None:
            connection.send(event)
            if connection.responsive:
                self._unacknowledged[window] = connection
                if self._anr_timer is None:
                    self._anr_timer = self._handler.schedule(self._check_responsiveness, self.timeout_ms)

    def finish(self, connection: Connection, sequence: int) -> None:
        connection.finish(sequence)
        if not connection.waiting:
            self._unacknowledged.pop(connection.window, None)
            if self.inbound:
                self._pump()

    def _check_responsiveness(self) -> None:
        """Reports each window whose oldest event is overdue, and cancels its keys and its gesture."""
        assert self.policy is not None
        next_check_ms: float | None = None
        for connection in list(self._unacknowledged.values()):
            sent_us, what = connection.oldest()
            waited_ms = (self._process.now - sent_us) / 1000
            if waited_ms < self.timeout_ms:
                next_check_ms = min(self.timeout_ms - waited_ms + 0.001, next_check_ms or self.timeout_ms)
                continue
            connection.mark_unresponsive()
            del self._unacknowledged[connection.window]
            reason = f"{connection.name} is not responding. Waited {int(waited_ms)}ms for {what}"
            self.policy.notify_unresponsive(connection.window, reason)
            self._cancel_keys(connection)
            for touch in self.touches.values():
                touch.cancel(connection.window)
        self._anr_timer = self._handler.schedule(self._check_responsiveness, next_check_ms) if next_check_ms else None
        self._pump()

    def _on_no_focus_timeout(self) -> None:
        assert self.policy is not None
        self._no_focus_timer = None
        self.policy.notify_no_focused_window(self.state.focused_application)
        while self.inbound and isinstance(self.inbound[0], Key):
            self.inbound.popleft()
        self._pump()

    def _stop_waiting_for_focus(self) -> None:
        self._handler.cancel(self._no_focus_timer)
        self._no_focus_timer = None


def stamped(event: Motion | Key, now_ms: int) -> Motion | Key:
    """A copy with its times filled in."""
    return structs.replace(event, event_time_ms=now_ms, down_time_ms=event.down_time_ms or now_ms)
