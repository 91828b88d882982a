"""Every object's monitor, and java.lang.Object."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from device.java import objects
from device.java.arrays import Array
from device.java.classes import Class, ClassLoader, class_of
from device.os.binding import java
from device.os.exceptions import CloneNotSupportedException, IllegalArgumentException, IllegalMonitorStateException
from device.os.locks import Lock
from device.os.runtime import current, process_local
from device.os.thread import CLASS_LOADER, HOLDS_LOCK, WaitSet


class _Monitor(Lock):
    def __init__(self, subject: object) -> None:
        super().__init__()
        self.subject = subject  # kept, so that its address is not used again
        self.users = 0  # entries that have not been left, with those that are blocked or waiting
        self.sleepers: list[WaitSet] = []


class Monitors(dict[int, _Monitor]):
    """A process's monitors that are in use, by their object's address, which only finds an entry."""

    def enter(self, subject: object) -> None:
        monitor = self.get(id(subject))
        if monitor is None:
            monitor = self[id(subject)] = _Monitor(subject)
        monitor.users += 1
        monitor.lock()

    def exit(self, subject: object) -> None:
        monitor = self._held(subject, "object not locked by thread before unlock")
        monitor.unlock()
        monitor.users -= 1
        if not monitor.users:
            del self[id(subject)]

    def is_held(self, subject: object) -> bool:
        return id(subject) in self and self[id(subject)].holder is current()

    def _held(self, subject: object, complaint: str) -> _Monitor:
        if not self.is_held(subject):
            raise IllegalMonitorStateException(complaint)
        return self[id(subject)]

    def wait(self, subject: object, timeout_ms: float | None) -> None:
        monitor, sleeper = self._held(subject, "object not locked by thread before wait()"), WaitSet()
        monitor.sleepers.append(sleeper)
        holds, monitor._holds = monitor._holds, 1
        monitor.unlock()
        interrupt = None
        try:
            sleeper.wait_until(lambda: sleeper not in monitor.sleepers, timeout_ms)
        except Exception as error:  # not `finally`: a killed thread must not block again
            interrupt = error
        if sleeper in monitor.sleepers:
            monitor.sleepers.remove(sleeper)
        monitor.lock()
        monitor._holds = holds
        if interrupt is not None:
            raise interrupt

    def notify(self, subject: object, method: str, count: int | None) -> None:
        sleepers = self._held(subject, f"object not locked by thread before {method}()").sleepers
        for sleeper in sleepers[:count]:
            sleeper.wake_all(f"Object.{method}")
        del sleepers[:count]


HOLDS_LOCK.provide(lambda subject: process_local(Monitors).is_held(subject))
CLASS_LOADER.provide(ClassLoader.get_system_class_loader)


@contextmanager
def synchronized(subject: object) -> Iterator[None]:
    """Java's `synchronized (subject)`."""
    monitors = process_local(Monitors)
    monitors.enter(subject)
    try:
        yield
    finally:
        if monitors.is_held(subject):  # it is not, if the thread is killed while it waits
            monitors.exit(subject)


class Object:
    """A plain object. Its methods serve every value whose class has none of its own."""

    @java("equals")
    def _equals(self, other: object) -> bool:
        return objects.default_equals(self, other)

    @java("hashCode")
    def _hash_code(self) -> int:
        return objects.default_hash_code(self)

    @java("toString")
    def _to_string(self) -> str:
        return objects.default_to_string(self)

    @java("getClass")
    def _get_class(self) -> Class:
        return class_of(self)

    @java("finalize")
    def _finalize(self) -> None:
        """Nothing is ever collected, so only an override's call to `super` comes here."""

    @java("clone")
    def _clone(self) -> Any:
        if isinstance(self, Array):
            return type(self)(self)
        if "Ljava/lang/Cloneable;" not in class_of(self).ancestors:
            raise CloneNotSupportedException(f"Class {class_of(self).get_name()} doesn't implement Cloneable")
        twin = copy.copy(self)
        getattr(twin, "__dict__", {}).pop("_as_listeners", None)
        return twin

    @java("wait")
    def _wait(self, ms: int = 0, ns: int = 0) -> None:
        if ms < 0 or not 0 <= ns <= 999_999:
            raise IllegalArgumentException(f"timeout arguments out of range: ms={ms} ns={ns}")
        process_local(Monitors).wait(self, ms + ns / 1e6 or None)

    @java("notify")
    def _notify(self) -> None:
        process_local(Monitors).notify(self, "notify", 1)

    @java("notifyAll")
    def _notify_all(self) -> None:
        process_local(Monitors).notify(self, "notifyAll", None)
