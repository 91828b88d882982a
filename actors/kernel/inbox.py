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
                    # CPython's timed get() first spends a pass on the lock that the last item left open, and waits
                    # for ever if the time runs out during that pass. This takes the pass out of it.
                    taken.append(queue.get_nowait())
                except Empty:
                    taken.append(queue.get(timeout=timeout_s))
        for _ in range(queue.qsize()):
            taken.append(queue.get())
        return taken
