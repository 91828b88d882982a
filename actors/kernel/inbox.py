"""A queue that any OS thread or signal handler may put to, and one thread takes from."""

from __future__ import annotations

from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Generic, TypeVar

T = TypeVar("T")


class Inbox(Generic[T]):
    def __init__(self) -> None:
        self._queue: SimpleQueue[T] = SimpleQueue()
        self.put = self._queue.put

    def take(self, timeout_s: float | None) -> list[T]:
        """All that has come, after waiting that long for the first. None waits for ever."""
        queue, taken = self._queue, []
        if timeout_s != 0 and queue.empty():
            with suppress(Empty):
                try:
                    # Works around a fault in CPython. An earlier put() can leave the queue's lock released. A timed
                    # get() then acquires it, finds nothing and tries again, and if its time has run out by then, it
                    # waits for ever. get_nowait() acquires that lock first.
                    taken.append(queue.get_nowait())
                except Empty:
                    taken.append(queue.get(timeout=timeout_s))
        for _ in range(queue.qsize()):
            taken.append(queue.get())
        return taken
