"""ThreadLocal and InheritableThreadLocal."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.os.thread import Thread


class ThreadLocal:
    """A value of which each thread has its own."""

    _supplier: Callable[[], Any] | None = None

    @staticmethod
    def with_initial(supplier: Callable[[], Any]) -> ThreadLocal:
        local = ThreadLocal()
        local._supplier = supplier
        return local

    def initial_value(self) -> Any:
        return None if self._supplier is None else self._supplier()

    def get(self) -> Any:
        values = Thread.current_thread()._locals
        if self not in values:
            values[self] = self.initial_value()
        return values[self]

    def set(self, value: Any) -> None:
        Thread.current_thread()._locals[self] = value

    def remove(self) -> None:
        Thread.current_thread()._locals.pop(self, None)


class InheritableThreadLocal(ThreadLocal):
    """A new thread starts with the value of the thread that made it."""

    def child_value(self, parents: Any) -> Any:
        return parents
