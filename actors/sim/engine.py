"""The in-process engine: one kernel with every process, on a virtual clock."""

from __future__ import annotations

from collections.abc import Callable
from heapq import heappop, heappush
from typing import Any, TypeVar

from greenlet import getcurrent

from actors.kernel import stuck
from actors.kernel.core import Kernel, decode_spec, timer_is_live
from actors.kernel.engine import (
    BOOT_TIME_US,
    MAX_EVENTS,
    MAX_PLAIN_EVENTS,
    EventStream,
    ProcessInfo,
    ProcessStats,
    check_killable,
    shell_spec,
)
from actors.kernel.errors import EngineError
from actors.kernel.messages import OBITUARY, START, Message, host_kill, obituary
from actors.kernel.process import Process
from actors.kernel.tape import Recorder
from actors.kernel.thread import SimThread, current_thread
from actors.sim.agenda import DELIVER, NOTHING, SLEEP_OVER, TIMER, WAKE, Channel, Entry, Pop
from actors.sim.scheduler import Scheduler
from device.aidl.config import Latency
from device.os.runtime import on_device

T = TypeVar("T")
# With its periodic timers a device never runs dry, so a call that cannot end is told by its length.
_STALL_US = 3_600_000_000


class SimEngine:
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
        self.record = self.events.append
        self.now_us = BOOT_TIME_US
        self.messages_sent = 0
        self.kernel = Kernel(self, tracing, recorder.begin(self.name, api_level) if recorder else None)
        self._shell = self.kernel.add(shell_spec(api_level))
        self.agenda: list[Entry] = []
        self.pop: Pop = heappop  # a search or an experiment puts its own here
        self.last_order = 0
        self.in_flight = 0  # entries of the agenda that are not timers
        self.busy: dict[int, Process] = {}  # those that have not been seen idle since their last step
        self._channel_tails: dict[Channel, int] = {}
        self._free_at_us: dict[int, int] = {}  # by the pid of a service
        self._starting: set[int] = set()
        self._watchers: dict[int, dict[int, None]] = {}
        self._calling: dict[int, Process] = {}  # processes that wait for a reply
        self._settling: list[SimThread] = []
        self._varies = self.scheduler.varies_delays
        self.scheduler.attach(self)

    def next_order(self) -> int:
        self.last_order += 1
        return self.last_order

    # The kernel's host

    def send(self, message: Message) -> None:
        self.messages_sent += 1
        latency = self.latency
        delay_us = latency.binder_us
        if message.kind == START:
            self._starting.add(message.target)
            delay_us = latency.fork_us
        due = self.now_us + (self.scheduler.delay(delay_us) if self._varies else delay_us)
        if latency.serve_us:
            due = self._queue_at(message.target, due)
        channel = (message.source, message.target)
        if due <= (tail := self._channel_tails.get(channel, 0)):
            due = tail + 1
        self._channel_tails[channel] = due
        self.in_flight += 1
        self.last_order = order = self.last_order + 1
        heappush(self.agenda, (due, order, DELIVER, message, channel))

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
        due = self.now_us + (self.scheduler.delay(delay_us) if self._varies else delay_us)
        self.in_flight += 1
        self.last_order = thread.wake_order = order = self.last_order + 1
        heappush(self.agenda, (due, order, WAKE, thread, label))

    def set_timer(self, thread: SimThread, deadline_us: int) -> None:
        self.last_order += 1
        heappush(self.agenda, (deadline_us, self.last_order, TIMER, thread, deadline_us))

    def sleep_between(self, thread: SimThread, low_us: int, high_us: int, label: str) -> None:
        due = self.now_us + self.scheduler.duration(thread, label, low_us, high_us)
        heappush(self.agenda, (due, self.next_order(), SLEEP_OVER, thread, label))

    def watch(self, watcher: Process, pid: int) -> None:
        if pid in self.kernel.processes or pid in self._starting:
            self._watchers.setdefault(pid, {})[watcher.pid] = None
        else:
            self._send_obituary(pid, watcher.pid)

    def exited(self, process: Process) -> None:
        pid = process.pid
        self.busy.pop(pid, None)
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

    def _run_until(self, outcome: list[Any], caller: SimThread) -> None:
        kernel, agenda, busy, calling = self.kernel, self.agenda, self.busy, self._calling
        processes, tails, settling = kernel.processes, self._channel_tails, self._settling
        stall_us = self.now_us + _STALL_US
        while not outcome:
            if settling and not self.in_flight and self._all_idle():
                settling.pop(0).unpark("settled")
            if not agenda or (self.now_us > stall_us and caller.is_waiting_for_ever()):
                raise EngineError("The device has stopped answering.")
            pop = self.pop  # a step may have put another in
            due, order, kind, subject, detail = pop(agenda)
            if kind == DELIVER:
                self.in_flight -= 1
                if tails.get(detail) == due:
                    del tails[detail]
                process = processes.get(subject.target)
            else:
                process = subject.process if kind != NOTHING else None
                if kind == WAKE:
                    self.in_flight -= 1
                    if not subject.woken or subject.wake_order != order:
                        continue
                elif kind == TIMER and not timer_is_live(subject, detail):
                    continue
                if process is None or process.dead:
                    continue
            self.now_us = now_us = due if due > self.now_us else self.now_us + 1
            if process is None and (process := self._start(subject)) is None:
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
            return self.kernel.add(decode_spec(message.data))
        if message.kind != OBITUARY:
            self._send_obituary(message.target, message.source)
        return None

    def _all_idle(self) -> bool:
        while self.busy:
            pid, process = self.busy.popitem()
            if not process.is_idle():
                self.busy[pid] = process
                return False
        return True

    def call(self, function: Callable[[], T]) -> T:
        if on_device() and current_thread().process is self._shell:
            return function()
        if self._shell.dead:
            raise EngineError("The device is closed.")
        outcome: list[tuple[Any, Exception | None]] = []

        def body() -> None:
            try:
                outcome.append((function(), None))
            except Exception as error:
                outcome.append((None, error))

        self.kernel.hub = getcurrent()
        caller: Any = self._shell.start_thread("shell", body)
        with stuck.watching(self.kernel):
            self._run_until(outcome, caller)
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

    def processes(self, include_dead: bool = False) -> list[ProcessInfo]:
        return [stats.info() for stats in self.stats(include_dead)]

    def stats(self, include_dead: bool = False) -> list[ProcessStats]:
        return self.kernel.stats(include_dead)

    def kill_host(self, pid: int) -> None:
        def kill() -> None:
            self.send(host_kill(pid, self.now_us))
            while pid in self.kernel.processes:
                current_thread().park(self.now_us + self.latency.binder_us + 1)

        check_killable(pid)
        self.call(kill)

    def close(self) -> None:
        self.kernel.close()
        self.agenda.clear()
