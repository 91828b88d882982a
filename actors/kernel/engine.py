"""What the two engines have in common, as Device sees them.

Whoever drives the device does so from the shell: a simulated process whose threads run the caller's own
functions. It is the only process that is not a function of its steps.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol, TypeVar

from msgspec import Struct

from actors.kernel.messages import Event
from device.os.process import Process
from device.os.runtime import INIT_PID, SHELL_PID, ProcessSpec

T = TypeVar("T")
MAX_EVENTS = 500_000
MAX_PLAIN_EVENTS = 50_000  # of a run that is neither traced nor recorded: some 20 MB, or 1,000 launches
BOOT_TIME_US = 1_000_000  # the clock does not start at 0, which a MessageQueue reads as "at the front"


def shell_spec(api_level: int) -> ProcessSpec:
    return ProcessSpec(SHELL_PID, "shell", Process.SHELL_UID, "shell", "", api_level)


def check_killable(pid: int) -> None:
    if pid in (INIT_PID, SHELL_PID):
        raise ValueError(f"Process {pid} runs in the caller's own Python process, so its host cannot be killed.")


@dataclass(frozen=True)
class ProcessInfo:
    name: str
    pid: int
    host_pid: int
    role: str
    alive: bool = True


class ProcessStats(Struct, array_like=True, gc=False):
    """What a process has cost so far. Times are measured on the host, on both engines."""

    name: str
    pid: int
    host_pid: int
    role: str
    alive: bool = True
    steps: int = 0
    messages_in: int = 0
    messages_out: int = 0
    busy_us: int = 0
    max_queue_depth: int = 0  # the most calls that have waited for it at once
    rss_bytes: int = 0  # of the actor that hosts it; 0 on `sim`

    def info(self) -> ProcessInfo:
        return ProcessInfo(self.name, self.pid, self.host_pid, self.role, self.alive)


class EventStream:
    """The newest events in order of arrival, and every finding."""

    def __init__(self, limit: int = MAX_EVENTS) -> None:
        self._events: deque[Event] = deque(maxlen=limit)
        self.total = 0
        self.findings: list[Event] = []
        self.listeners: list[Callable[[Event], None]] = []
        self._by_name: dict[str, list[Callable[[Event], None]]] = {"finding": [self.findings.append]}

    def on(self, name: str, listener: Callable[[Event], None]) -> None:
        """Unlike one in `listeners`, it costs the other events nothing."""
        self._by_name.setdefault(name, []).append(listener)

    def append(self, event: Event) -> None:
        self._events.append(event)
        self.total += 1
        if self.listeners or event.name in self._by_name:
            for listener in (*self._by_name.get(event.name, ()), *self.listeners):
                listener(event)

    def __iter__(self) -> Iterator[Event]:
        """In causal order."""
        return iter(sorted(self._events.copy(), key=lambda event: (event.time_us, event.pid)))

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

    def processes(self, include_dead: bool = False) -> list[ProcessInfo]:
        """The live processes, in order of starting; with `include_dead`, after the last thousand that died."""

    def stats(self, include_dead: bool = False) -> list[ProcessStats]:
        """For the same processes."""

    def expect_apk(self) -> None:
        """On a shell thread: an APK is being installed, so the engine may get ready to run one."""

    def kill_host(self, pid: int) -> None:
        """Ends a process from outside, without warning, and returns once it is gone. No effect if it is dead.

        On `ray` this is a SIGKILL of its actor, which takes any apps packed with it.
        """

    def close(self) -> None: ...
