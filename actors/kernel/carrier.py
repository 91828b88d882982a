"""The greenlets that simulated threads run on. Each new one maps and unmaps memory, so they are used again."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

from greenlet import getcurrent, greenlet

if TYPE_CHECKING:
    from actors.kernel.thread import SimThread

_MAX_SPARES = 64


class _Bench(threading.local):
    """A greenlet belongs to the OS thread that made it."""

    def __init__(self) -> None:
        self.spares: list[greenlet] = []
        self.starting: list[SimThread] = []
        self.maker = greenlet(_make)


def _make(asker: greenlet) -> None:
    """Starts every carrier. A greenlet inherits its starter's recursion depth, so all get the same limit this way."""
    while True:
        greenlet(_carry).switch()
        asker = asker.switch()


def _carry() -> None:
    carrier, spares, starting = getcurrent(), _bench.spares, _bench.starting
    while len(spares) < _MAX_SPARES:
        carrier.gr_context = None
        spares.append(carrier)
        carrier.parent.switch()
        thread = starting.pop()
        try:
            thread.run()
        finally:
            carrier.parent = thread.process.kernel.hub
        del thread


_bench = _Bench()


def carrier_for(thread: SimThread) -> greenlet:
    """The next switch must be to it, and starts the thread."""
    if not _bench.spares:
        if _bench.maker.dead:  # by Ctrl-C
            _bench.maker = greenlet(_make)
        _bench.maker.switch(getcurrent())
    _bench.starting.append(thread)
    return _bench.spares.pop()
