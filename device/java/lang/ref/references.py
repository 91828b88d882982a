"""References, which only their owner clears."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored
from device.os.thread import WaitSet


class ReferenceQueue:
    """It gets a reference only by that reference's enqueue()."""

    def __init__(self) -> None:
        self._references: list[Reference] = []
        self._waiters = WaitSet()

    def poll(self) -> Reference | None:
        return self._references.pop(0) if self._references else None

    def remove(self, timeout_ms: int = 0) -> Reference | None:
        self._waiters.wait_until(lambda: self._references, timeout_ms or None)
        return self.poll()


class Reference:
    """The base of the three kinds."""

    def __init__(self, referent: Any, queue: ReferenceQueue | None = None) -> None:
        self._referent, self._queue, self._was_enqueued = referent, queue, False

    def get(self) -> Any:
        return self._referent

    def refers_to(self, value: Any) -> bool:
        return self._referent is value

    def clear(self) -> None:
        self._referent = None

    def is_enqueued(self) -> bool:
        return self._queue is not None and any(each is self for each in self._queue._references)

    def enqueue(self) -> bool:
        if self._queue is None or self._was_enqueued:
            return False
        self._referent, self._was_enqueued = None, True
        self._queue._references.append(self)
        self._queue._waiters.wake_all("Reference.enqueue")
        return True

    reachability_fence = staticmethod(ignored("nothing is collected"))


class WeakReference(Reference):
    """It is never cleared for the app."""


class SoftReference(Reference):
    """It is never cleared for the app."""


class PhantomReference(Reference):
    """It never gives its object."""

    def get(self) -> None:
        return None
