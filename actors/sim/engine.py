"""The in-process engine: one kernel with every process, on a virtual clock."""

from __future__ import annotations

from collections.abc import Callable, Sized
from heapq import heappush
from typing import Any, TypeVar, cast

from greenlet import getcurrent

from actors.kernel import stuck
from actors.kernel.core import Kernel, timer_is_live
from actors.kernel.engine import (
    MAX_EVENTS,
    MAX_PLAIN_EVENTS,
    EventStream,
    ProcessInfo,
    ProcessStats,
    check_killable,
    shell_spec,
)
from actors.kernel.errors import EngineError
from actors.kernel.messages import OBITUARY, START, Death, Event, Message, host_kill, obituary
from actors.kernel.process import Process
from actors.kernel.tape import Recorder
from actors.kernel.thread import SimThread, current_thread
from actors.sim.agenda import DELIVER, SLEEP_OVER, TIMER, WAKE, Agenda, Channel, Entry
from actors.sim.scheduler import Scheduler
from device.aidl.config import Latency
from device.os.runtime import on_device

T = TypeVar("T")
# With its periodic timers a device never runs dry, so a call that cannot end is told by its length.
_STALL_US = 3_600_000_000


class SimEngine:
    """Carries out the steps that its `scheduler` picks. Another scheduler may take over between two calls."""

    name = "sim"

    def __init__(
        self,
        scheduler: Scheduler | None = None,
        latency: Latency | None = None,
        api_level: int = 31,
        tracing: bool = False,
        events: EventStream | None = None,
        recorder: Recorder | None = None,
    ) -> None:
        self.scheduler = scheduler or Scheduler()
        self.latency = latency or Latency()
        self.events = events or EventStream(MAX_EVENTS if tracing or recorder else MAX_PLAIN_EVENTS)
        self.record: Callable[[Event], None] = self.events.append
        self.messages_sent = 0
        self.kernel = Kernel(self, tracing, recorder.begin(self.name, api_level, self.events) if recorder else None)
        self.kernel.times_steps = self.scheduler.times_steps
        self.shell = self.kernel.add(shell_spec(api_level))
        self.agenda = Agenda()
        self._busy: dict[int, Process] = {}  # those that have not been seen idle since their last step
        # When each channel's last message is due. Forgotten when a timer finds nothing in flight.
        self._channel_tails: dict[Channel, int] = {}
        self._free_at_us: dict[int, int] = {}  # by the pid of a service
        self._starting: set[int] = set()
        self._watchers: dict[int, dict[int, None]] = {}
        self._calling: dict[int, Process] = {}  # processes that wait for a reply
        self._settling: list[SimThread] = []

    @property
    def now_us(self) -> int:
        """The virtual clock."""
        return self.agenda.now_us

    # The kernel's host

    def send(self, message: Message) -> None:
        self.messages_sent += 1
        latency, agenda = self.latency, self.agenda
        delay_us = latency.binder_us
        if message.kind == START:
            self._starting.add(message.target)
            delay_us = latency.fork_us
        due_us = agenda.now_us + self.scheduler.delay(delay_us)
        if latency.serve_us:
            due_us = self._queue_at(message.target, due_us)
        channel = (message.source, message.target)
        if due_us <= (tail_us := self._channel_tails.get(channel, 0)):
            due_us = tail_us + 1
        self._channel_tails[channel] = due_us
        # This is agenda.add(), without the call, since most entries are messages.
        agenda.last_order = order = agenda.last_order + 1
        agenda.in_flight += 1
        heappush(agenda.heap, Entry(due_us, order, DELIVER, message, message.method, channel, due_us))

    def _queue_at(self, pid: int, arrival_us: int) -> int:
        """A service takes its messages one at a time. Returns when it is done with one more."""
        service = self.kernel.processes.get(pid)
        if service is None or service.role != "service":
            return arrival_us
        start_us = max(arrival_us, self._free_at_us.get(service.pid, 0))
        depth = 1 + (start_us - arrival_us) // self.latency.serve_us
        service.max_host_queue_depth = max(service.max_host_queue_depth, depth)
        done_us = self._free_at_us[service.pid] = start_us + self.latency.serve_us
        return done_us

    def wake(self, thread: SimThread, label: str, work: str) -> None:
        delay_us = getattr(self.latency, work + "_us") if work else self.latency.wake_us
        thread.wake_order = self.agenda.add(self.agenda.now_us + self.scheduler.delay(delay_us), WAKE, thread, label)

    def set_timer(self, thread: SimThread, deadline_us: int) -> None:
        self.agenda.add(deadline_us, TIMER, thread, "timer")

    def sleep_between(self, thread: SimThread, low_us: int, high_us: int, label: str) -> int:
        length_us = self.scheduler.duration(thread, label, low_us, high_us)
        self.agenda.add(self.now_us + length_us, SLEEP_OVER, thread, label)
        return length_us

    def watch(self, watcher: Process, pid: int) -> None:
        if pid in self.kernel.processes or pid in self._starting:
            self._watchers.setdefault(pid, {})[watcher.pid] = None
        else:
            self._send_obituary(pid, watcher.pid)

    def exited(self, process: Process) -> None:
        pid = process.pid
        self._busy.pop(pid, None)
        mourners = self._watchers.pop(pid, {})
        for caller in self._calling.values():
            if caller.waits_for(pid):
                mourners[caller.pid] = None
        for mourner in mourners:
            self._send_obituary(pid, mourner)
        for watched in process.watched():
            self._watchers.get(watched, {}).pop(pid, None)

    def _send_obituary(self, dead: int, to: int) -> None:
        self.send(obituary(dead, to, self.now_us))

    # Running

    def take_steps(self, outcome: Sized = (), caller: SimThread | None = None) -> None:
        """Until `outcome` holds something, the scheduler has no step left, or `caller` has waited an hour in vain."""
        kernel, agenda, busy, calling = self.kernel, self.agenda, self._busy, self._calling
        processes, tails, settling = kernel.processes, self._channel_tails, self._settling
        stall_us = agenda.now_us + _STALL_US
        kernel.hub = getcurrent()
        with stuck.watching(kernel):
            while not outcome:
                if settling and not agenda.in_flight and self._all_idle():
                    settling.pop(0).unpark("settled")
                if agenda.now_us > stall_us and caller is not None and caller.is_waiting_for_ever():
                    return
                if (entry := self.scheduler.next(agenda)) is None:
                    return
                subject = entry.subject
                if isinstance(subject, Message):
                    agenda.in_flight -= 1
                    process = processes.get(subject.target)
                elif subject is None:
                    continue
                else:
                    if entry.kind == WAKE:
                        agenda.in_flight -= 1
                        if not subject.woken or subject.wake_order != entry.order:
                            continue
                    elif entry.kind == TIMER:
                        if not agenda.in_flight:
                            tails.clear()
                        if not timer_is_live(subject, entry.first_due_us):
                            continue
                    if (process := subject.process).dead:
                        continue
                agenda.now_us = now_us = entry.due_us if entry.due_us > agenda.now_us else agenda.now_us + 1
                if process is None and (process := self._start(cast(Message, subject))) is None:
                    continue
                pid = process.pid
                busy[pid] = process
                kernel.step(process, subject, now_us)
                if process.calls:
                    calling[pid] = process
                elif pid in calling:
                    del calling[pid]

    def _start(self, message: Message) -> Process | None:
        """For a message to a process that is not there."""
        if message.kind == START:
            self._starting.discard(message.target)
            return self.kernel.start(message)
        if message.kind != OBITUARY:
            self._send_obituary(message.target, message.source)
        return None

    def overlook(self, pid: int) -> None:
        """Lets the device settle without this process, until its next step."""
        self._busy.pop(pid, None)

    def _all_idle(self) -> bool:
        while self._busy:
            pid, process = self._busy.popitem()
            if not process.is_idle():
                self._busy[pid] = process
                return False
        return True

    def call(self, function: Callable[[], T]) -> T:
        if on_device() and current_thread().process is self.shell:
            return function()
        if self.shell.dead:
            raise EngineError("The device is closed.")
        outcome: list[tuple[Any, Exception | None]] = []

        def body() -> None:
            try:
                outcome.append((function(), None))
            except Exception as error:
                outcome.append((None, error))

        self.take_steps(outcome, cast(SimThread, self.shell.start_thread("shell", body)))
        if not outcome:
            raise EngineError("The device has stopped answering.")
        result: T
        result, error = outcome[0]
        if error is not None:
            raise error
        return result

    def settle(self, timeout_us: int) -> bool:
        thread = current_thread()
        self._settling.append(thread)
        thread.park(self.now_us + timeout_us)
        if thread not in self._settling:
            return True
        self._settling.remove(thread)
        return False

    def sync(self) -> None:
        """Events are recorded as they happen."""

    def expect_apk(self) -> None:
        """The runtime is loaded with the first launch, which takes no time on the virtual clock."""

    def processes(self, include_dead: bool = False) -> list[ProcessInfo]:
        return [stats.info() for stats in self.stats(include_dead)]

    def stats(self, include_dead: bool = False) -> list[ProcessStats]:
        return self.kernel.stats(include_dead)

    def kill_host(self, pid: int, death: Death | None = None) -> None:
        """With a `death`, that finding is reported, as when Ray loses an actor."""

        def kill() -> None:
            self.send(host_kill(pid, self.now_us, death))
            while pid in self.kernel.processes:
                current_thread().park(self.now_us + self.latency.binder_us + 1)

        check_killable(pid)
        self.call(kill)

    def close(self) -> None:
        self.kernel.close()
        self.agenda.heap.clear()
