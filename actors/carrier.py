"""The greenlets that simulated threads run on. Each new one maps and unmaps memory, so they are used again."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

from greenlet import getcurrent, greenlet

if TYPE_CHECKING:
    from actors.thread import SimThread

_MAX_SPARES = 64


class _Bench(threading.local):
    """A greenlet belongs to the OS thread that made it."""

    def __init__(self) -> None:
        self.spares: list[greenlet] = []
        self.starting: list[SimThread] = []  # not passed as an argument, which a greenlet would hold for ever


_bench = _Bench()


def _carry() -> None:
    carrier, spares, starting = getcurrent(), _bench.spares, _bench.starting
    while True:
        thread = starting.pop()
        try:
            thread.run()
        finally:
            carrier.parent = thread.process.kernel.hub  # where it goes if it ends here
        del thread
        carrier.gr_context = None
        if len(spares) >= _MAX_SPARES:
            return
        spares.append(carrier)
        carrier.parent.switch()


def carrier_for(thread: SimThread) -> greenlet:
    """The next switch must be to it, and starts the thread."""
    _bench.starting.append(thread)
    return _bench.spares.pop() if _bench.spares else greenlet(_carry)
