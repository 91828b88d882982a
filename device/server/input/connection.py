"""One window's input channel, and the events that it has not yet acknowledged."""

from __future__ import annotations

from device.aidl.input import Focus, IInputChannel, Key, Motion
from device.os.runtime import current


class Connection:
    def __init__(self, window: int, name: str, channel: IInputChannel, pid: int) -> None:
        self.window = window
        self.name = f"{name} (server)"
        self.pid = pid
        self.responsive = True
        self.waiting: dict[int, tuple[int, str]] = {}  # by sequence: when it was sent, and what it was
        self.keys_down: list[int] = []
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

    def oldest(self) -> tuple[int, str]:
        return next(iter(self.waiting.values()))
