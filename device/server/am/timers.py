"""The activity manager's timers. Whatever one of them changes is committed when it ends."""

from __future__ import annotations

from collections.abc import Callable

from device.os import Handler, Message


class Timers:
    def __init__(self, multiplier: float, commit: Callable[[], None]) -> None:
        self._handler = Handler()
        self._multiplier = multiplier
        self._commit = commit

    def committing(self, action: Callable[[], object]) -> Callable[[], None]:
        def run() -> None:
            action()
            self._commit()

        return run

    def later(self, action: Callable[[], object], delay_ms: float) -> Message:
        return self._handler.schedule(self.committing(action), delay_ms)

    def timeout(self, action: Callable[[], object], base_ms: int) -> Message:
        """As later(), stretched for slow hosts."""
        return self.later(action, base_ms * self._multiplier)

    def cancel(self, timer: Message | None) -> None:
        self._handler.cancel(timer)
