"""CancellationSignal and ConditionVariable."""

from __future__ import annotations

from collections.abc import Callable

from device.os.exceptions import RuntimeException
from device.os.thread import WaitSet


class OperationCanceledException(RuntimeException, java="android.os."):
    """The operation's CancellationSignal was cancelled."""


class CancellationSignal:
    """Lets one thread ask that another's operation end."""

    _is_canceled = False
    _listener: Callable[[], object] | None = None

    def is_canceled(self) -> bool:
        return self._is_canceled

    def throw_if_canceled(self) -> None:
        if self._is_canceled:
            raise OperationCanceledException("The operation has been canceled.")

    def cancel(self) -> None:
        was_canceled, self._is_canceled = self._is_canceled, True
        if not was_canceled and self._listener is not None:
            self._listener()

    def set_on_cancel_listener(self, listener: Callable[[], object] | None) -> None:
        is_new, self._listener = listener != self._listener, listener
        if is_new and self._is_canceled and listener is not None:
            listener()


class ConditionVariable:
    """A gate: block() waits while it is closed."""

    def __init__(self, is_open: bool = False) -> None:
        self._is_open = is_open
        self._waiters = WaitSet()

    def open(self) -> None:
        self._is_open = True
        self._waiters.wake_all("ConditionVariable.block")

    def close(self) -> None:
        self._is_open = False

    def block(self, timeout_ms: int = 0) -> bool:
        return self._waiters.wait_until(lambda: self._is_open, timeout_ms or None)
