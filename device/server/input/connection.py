"""One window's input channel, and the events that it has not yet acknowledged."""

from __future__ import annotations

from device.aidl.input import ACTION_DOWN, Focus, IInputChannel, Key, Motion
from device.os.runtime import current


class Connection:
    """Only these methods change it."""

    def __init__(self, window: int, name: str, channel: IInputChannel, pid: int) -> None:
        self.window = window
        self.name = f"{name} (server)"
        self.pid = pid
        self.responsive = True
        self.waiting: dict[int, tuple[int, str]] = {}  # by sequence: when it was sent, and what it was
        self._keys_down: dict[int, None] = {}  # the window has had their DOWN, and is owed an UP
        self._channel = channel
        self._sequence = 0

    def send(self, event: Motion | Key | Focus) -> None:
        self._sequence += 1
        if isinstance(event, Focus):
            what = f"FocusEvent(hasFocus={str(event.has_focus).lower()})"
        else:
            what = "KeyEvent" if isinstance(event, Key) else "MotionEvent"
        self.waiting[self._sequence] = (current().process.now, what)
        self._channel.dispatch(self.window, self._sequence, event)

    def finish(self, sequence: int) -> None:
        """The app has handled that event. A window that has caught up is responsive again."""
        self.waiting.pop(sequence, None)
        if not self.waiting:
            self.responsive = True

    def mark_unresponsive(self) -> None:
        self.responsive = False

    def oldest(self) -> tuple[int, str]:
        """When the longest waiting event was sent, and what it was."""
        return next(iter(self.waiting.values()))

    def track_key(self, event: Key) -> None:
        """Notes that the key goes down or up. An UP may come alone, if its DOWN went to another window."""
        if event.action == ACTION_DOWN:
            self._keys_down[event.key_code] = None
        else:
            self._keys_down.pop(event.key_code, None)

    def take_held_keys(self) -> list[int]:
        """The keys that are down, for the caller to cancel."""
        keys, self._keys_down = list(self._keys_down), {}
        return keys
