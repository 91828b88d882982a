"""The host of a replay's kernel. It keeps what the recorded run left unfinished, and serves queries afterwards.

While steps are being repeated it only takes notes. For a query it delivers what the query causes and nothing
else. Only if that gets no answer (a service was in mid-call, or the caller sleeps) does the rest of the device
move on, one step at a time.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable

from actors.kernel.core import Kernel
from actors.kernel.engine import EventStream
from actors.kernel.errors import EngineError
from actors.kernel.messages import OBITUARY, START, Event, Message, obituary
from actors.kernel.process import Process
from actors.kernel.thread import SLEEPING, SimThread
from device.os.runtime import SHELL_PID

_STALL_US = 3_600_000_000


class Remains:
    def __init__(self, events: EventStream, tracing: bool) -> None:
        self.kernel = Kernel(self, tracing)
        self.now_us = 0
        self.querying = False
        self._events = events
        self._undelivered: dict[int, dict[tuple[int, int, int], Message]] = {}  # by target, in order of sending
        self._dead: set[int] = set()
        self._sleep_ends_us: dict[SimThread, int] = {}
        self._ready: deque[Message | SimThread] = deque()

    # The kernel's host

    def send(self, message: Message) -> None:
        if self.querying:
            self._ready.append(message)
        elif message.target != SHELL_PID and message.target not in self._dead:
            self._undelivered.setdefault(message.target, {})[message.source, message.kind, message.call] = message

    def wake(self, thread: SimThread, label: str, work: str) -> None:
        if thread.process.pid == SHELL_PID:
            self._ready.append(thread)

    def set_timer(self, thread: SimThread, deadline_us: int) -> None:
        """The thread holds its own deadline."""
        thread.armed.clear()

    def sleep_between(self, thread: SimThread, low_us: int, high_us: int, label: str) -> None:
        self._sleep_ends_us[thread] = self.now_us + low_us

    def watch(self, watcher: Process, pid: int) -> None:
        if self.querying and pid not in self.kernel.processes:
            self.send(obituary(pid, watcher.pid, self.now_us))

    def record(self, event: Event) -> None:
        if not self.querying:  # the stream stays that of the recorded run
            self._events.append(event)

    def exited(self, process: Process) -> None:
        pid = process.pid
        self._dead.add(pid)
        self._undelivered.pop(pid, None)
        self._sleep_ends_us = {thread: end for thread, end in self._sleep_ends_us.items() if not thread.process.dead}
        if self.querying:
            for other in self.kernel.processes.values():
                if other.waits_for(pid) or pid in other.watched():
                    self.send(obituary(pid, other.pid, self.now_us))

    # While steps are repeated

    def take_sent(self, recorded: Message) -> Message:
        """What the sender sent this time, or the recorded message if the sender's step was not repeated."""
        sent = self._undelivered.get(recorded.target, {})
        return sent.pop((recorded.source, recorded.kind, recorded.call), recorded)

    def run_thread(self, thread: SimThread) -> None:
        self._sleep_ends_us.pop(thread, None)
        self.kernel.run(thread, self.now_us)

    # Afterwards

    def run_until(self, is_over: Callable[[], object]) -> None:
        limit_us = self.now_us + _STALL_US
        while not is_over():
            subject = self._ready.popleft() if self._ready else self._next_unfinished()
            if subject is None or self.now_us > limit_us:
                raise EngineError("The replayed device does not answer.")
            self.now_us += 1
            if not isinstance(subject, Message):
                if not subject.process.dead and (subject.woken or self._due_us(subject) is not None):
                    self.run_thread(subject)
            elif subject.kind == START or subject.target in self.kernel.processes:
                self.kernel.deliver(subject, self.now_us)
            elif subject.kind != OBITUARY:
                self.send(obituary(subject.target, subject.source, self.now_us))

    def _due_us(self, thread: SimThread) -> int | None:
        return self._sleep_ends_us.get(thread) if thread.state == SLEEPING else thread.deadline_us

    def _next_unfinished(self) -> Message | SimThread | None:
        threads = [thread for process in self.kernel.processes.values() for thread in process.threads.values()]
        for sent in self._undelivered.values():
            if sent:
                return sent.pop(next(iter(sent)))
        if woken := [thread for thread in threads if thread.woken]:
            return min(woken, key=lambda thread: thread.process.now)
        timers = [(due, index) for index, thread in enumerate(threads) if (due := self._due_us(thread)) is not None]
        if not timers:
            return None
        due_us, index = min(timers)
        self.now_us = max(self.now_us, due_us)
        return threads[index]
