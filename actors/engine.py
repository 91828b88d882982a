"""What the two engines have in common, as Device sees them.

Whoever drives the device does so from the shell: a simulated process whose threads run the caller's own
functions. It is the only process that is not a function of its steps.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol, TypeVar

from actors.messages import Event
from device.os.process import Process
from device.os.runtime import SHELL_PID, ProcessSpec

T = TypeVar("T")
MAX_EVENTS = 500_000


def shell_spec(api_level: int) -> ProcessSpec:
    return ProcessSpec(SHELL_PID, "shell", Process.SHELL_UID, "shell", "", api_level)


@dataclass(frozen=True)
class ProcessInfo:
    name: str
    pid: int
    host_pid: int
    role: str
    alive: bool = True


class EventStream:
    """The newest events in order of arrival, and every finding."""

    def __init__(self, limit: int = MAX_EVENTS) -> None:
        self._events: deque[Event] = deque(maxlen=limit)
        self.total = 0
        self.findings: list[Event] = []
        self.listeners: list[Callable[[Event], None]] = []

    def append(self, event: Event) -> None:
        self._events.append(event)
        self.total += 1
        if event.name == "finding":
            self.findings.append(event)
        for listener in self.listeners:
            listener(event)

    def __iter__(self) -> Iterator[Event]:
        """In causal order."""
        return iter(sorted(self._events.copy(), key=lambda event: event.time_us))

    @property
    def dropped(self) -> int:
        return self.total - len(self._events)


class Engine(Protocol):
    name: str
    events: EventStream

    def call(self, function: Callable[[], T]) -> T:
        """Runs `function` on a thread of the shell, and the device with it, until it returns or raises.

        On a shell thread it is a plain call.
        """

    def settle(self, timeout_us: int) -> bool:
        """On a shell thread: blocks until nothing is in flight and every process is idle. False on time-out."""

    def sync(self) -> None:
        """On a shell thread: blocks until `events` holds everything that has happened so far."""

    def processes(self) -> list[ProcessInfo]:
        """The live processes, in order of starting."""

    def close(self) -> None: ...
