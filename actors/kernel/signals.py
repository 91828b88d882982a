"""Lets the main thread's Python code run again while an app on that thread is inside a call to C.

A signal ends a blocking system call, and long computations such as regular expressions look for signals as they go.
Python then runs the handler, on the main thread only, and an exception raised there comes out of the call.
"""

from __future__ import annotations

import importlib
import signal
import threading
from collections.abc import Callable
from contextvars import Context
from functools import partial
from types import FrameType
from typing import Any

Handler = Callable[[int, FrameType | None], object]
OnInterrupt = Callable[[BaseException, FrameType | None], None]

# The public module's wrappers take ten times as long, and these run around every call to a device.
_native = importlib.import_module("_signal")
_get_handler, _set_handler, _set_timer = _native.getsignal, _native.signal, getattr(_native, "setitimer", None)
_pthread_kill = getattr(_native, "pthread_kill", None)
_IS_POSIX = hasattr(signal, "SIGVTALRM")
_DEFAULT = int(signal.SIG_DFL)


def _relay(handler: Handler, on_interrupt: OnInterrupt, number: int, frame: FrameType | None) -> None:
    try:
        Context().run(handler, number, frame)  # it is the caller's code, and no part of the simulated thread
    except BaseException as error:
        on_interrupt(error, frame)


class MainThreadSignals:
    """Made on the main thread. It borrows signals until close(), and leaves alone those that the caller uses.

    `on_tick` runs after each poke(), and after each `tick_s` of CPU time, even if the app holds the GIL.
    `on_interrupt` gets what the caller's own handler of SIGINT or SIGTERM raises, and must raise it, then or later.
    """

    def __init__(self, on_tick: Handler, tick_s: float, on_interrupt: OnInterrupt) -> None:
        self._borrowed: dict[int, tuple[Handler, Any]] = {}  # by signal: our handler, and the one before
        for number in (signal.SIGINT, signal.SIGTERM):
            if callable(handler := _get_handler(number)):
                self._borrow(number, partial(_relay, handler, on_interrupt))
        if _IS_POSIX and _set_timer:
            # SIGURG is for pokes because by default it is ignored, so one that comes late does no harm.
            for number in (signal.SIGURG, signal.SIGVTALRM):
                if _get_handler(number) == _DEFAULT:
                    self._borrow(number, on_tick)
            if signal.SIGVTALRM in self._borrowed:
                _set_timer(signal.ITIMER_VIRTUAL, tick_s, tick_s)

    def _borrow(self, number: int, handler: Handler) -> None:
        self._borrowed[number] = (handler, _set_handler(number, handler))

    def poke(self) -> None:
        """From any OS thread."""
        if _IS_POSIX and _pthread_kill and signal.SIGURG in self._borrowed:
            _pthread_kill(threading.main_thread().ident, signal.SIGURG)

    def close(self) -> None:
        """Gives the signals back, but for any that the caller has set anew."""
        if _IS_POSIX and _set_timer and signal.SIGVTALRM in self._borrowed:
            _set_timer(signal.ITIMER_VIRTUAL, 0)
        for number, (ours, previous) in reversed(self._borrowed.items()):
            if _get_handler(number) is ours:
                _set_handler(number, previous)
