"""What Ctrl-C and SIGTERM do to a command."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SIGNALS = (signal.SIGINT, signal.SIGTERM)
_CLEANUP_S = 10

_gentle_stops: list[Callable[[], object]] = []


@contextmanager
def interruptible() -> Iterator[None]:
    """Both signals raise KeyboardInterrupt. A second one does not cut the cleanup after the first short."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    last_s = -float("inf")

    def interrupt(*_: object) -> None:
        nonlocal last_s
        if time.monotonic() - last_s > _CLEANUP_S:
            last_s = time.monotonic()
            if not _gentle_stops:
                raise KeyboardInterrupt
            _gentle_stops[-1]()

    previous = {number: signal.signal(number, interrupt) for number in SIGNALS}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


@contextmanager
def stopping_gently(stop: Callable[[], object]) -> Iterator[None]:
    """Inside interruptible(): a signal calls `stop`, and raises nothing in the middle of a step."""
    _gentle_stops.append(stop)
    try:
        yield
    finally:
        _gentle_stops.pop()
