"""The kernel: hosts simulated processes and carries out their steps. It makes no choices.

A step is "deliver this message" or "run this thread", with one reading of the clock. A process is a pure
function of its steps. Which step comes next, and when, is up to the host: an engine, or a replay.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from functools import partial
from time import perf_counter_ns
from typing import Any, Protocol

import msgspec
from greenlet import getcurrent

from actors.kernel.carrier import carrier_for
from actors.kernel.engine import ProcessStats
from actors.kernel.messages import START, Event, Message
from actors.kernel.process import Process
from actors.kernel.tape import Tape
from actors.kernel.thread import DONE, RUNNING, SimThread
from device.os.runtime import ProcessSpec

decode_spec = msgspec.msgpack.Decoder(ProcessSpec).decode

MAX_DEPARTED = 1000

# Threads that would not die. They are kept because collecting a greenlet runs it again.
_abandoned: list[SimThread] = []


class Host(Protocol):
    def send(self, message: Message) -> None:
        """Messages from one process to another stay in order. One to a dead process earns an OBITUARY."""

    def wake(self, thread: SimThread, label: str, work: str) -> None:
        """Run `thread` soon, if it is then still `woken`. `work` names a modelled cost, or is ""."""

    def set_timer(self, thread: SimThread, deadline_us: int) -> None:
        """Run `thread` at the deadline, if timer_is_live() then says so."""

    def sleep_between(self, thread: SimThread, low_us: int, high_us: int, label: str) -> int:
        """Run `thread` after a time of the host's choosing, which is returned."""

    def watch(self, watcher: Process, pid: int) -> None:
        """Send `watcher` an OBITUARY when `pid` dies, or now if it is dead."""

    def record(self, event: Event) -> None: ...

    def exited(self, process: Process) -> None:
        """Tell its watchers, and every process that waits for a reply from it."""


def timer_is_live(thread: SimThread, deadline_us: int) -> bool:
    """Call once as a timer comes due. Timers are never withdrawn; they go stale."""
    thread.armed.discard(deadline_us)
    return thread.deadline_us == deadline_us and not thread.process.dead


def _taped(tape: Tape, hand_over: Callable[[Any], None], output: Message | Event) -> None:
    tape.outputs.append(output)
    hand_over(output)


class Kernel:
    def __init__(self, host: Host, tracing: bool = False, tape: Tape | None = None) -> None:
        self.host = host
        self.tracing = tracing
        self.processes: dict[int, Process] = {}
        self.hub = getcurrent()  # the greenlet that drives the steps
        self.running: SimThread | None = None
        self.steps = 0
        self.times_steps = True  # for stats()
        self.set_tape(tape)
        self.departed: deque[ProcessStats] = deque(maxlen=MAX_DEPARTED)  # the latest to die

    def set_tape(self, tape: Tape | None) -> None:
        """Without one, what the processes send and emit goes straight to the host."""
        self.tape = tape
        self.send: Callable[[Message], None] = self.host.send if tape is None else partial(_taped, tape, self.host.send)
        self.record: Callable[[Event], None] = (
            self.host.record if tape is None else partial(_taped, tape, self.host.record)
        )

    def add(self, spec: ProcessSpec) -> Process:
        process = self.processes[spec.pid] = Process(self, spec)
        return process

    def start(self, message: Message) -> Process:
        """Makes the process that a START message describes. Delivering the message then runs it."""
        return self.add(decode_spec(message.data))

    def deliver(self, message: Message, now_us: int) -> Process:
        """The target must be here and alive, unless the message starts it."""
        process = self.start(message) if message.kind == START else self.processes[message.target]
        self.step(process, message, now_us)
        return process

    def run(self, thread: SimThread, now_us: int) -> Process:
        self.step(thread.process, thread, now_us)
        return thread.process

    def step(self, process: Process, action: Message | SimThread, now_us: int) -> None:
        self.steps += 1
        process.step += 1
        process.now = now_us
        process.events_in_step = 0
        began_ns = self.times_steps and perf_counter_ns()
        thread = process.receive(action) if isinstance(action, Message) else action
        if thread is not None and thread.state != DONE:
            thread.state = RUNNING
            thread.woken = False
            thread.deadline_us = None
            thread.clock_reads = 0
            self.running = thread
            if thread.carrier is None:
                thread.carrier = carrier_for(thread)
            thread.carrier.switch()
            self.running = None
        if began_ns:
            process.busy_ns += perf_counter_ns() - began_ns
        if self.tape is not None:
            taken = action if isinstance(action, Message) else action.tid
            self.tape.end_step(process.pid, now_us, taken, process.stopped)
        if process.dead:
            self.reap(process)

    def reap(self, process: Process, notify: bool = True) -> None:
        process.dead = True
        del self.processes[process.pid]
        for thread in list(process.threads.values()):
            if thread.carrier is not None and thread not in _abandoned:
                self.running = thread
                thread.carrier.switch()  # it finds its process dead, and unwinds
        self.running = None
        if notify:
            self.departed.append(process.stats())
            self.host.exited(process)
        process.clear()

    def abandon(self, thread: SimThread) -> None:
        """Called on `thread`, which never runs again."""
        _abandoned.append(thread)
        self.hub.switch()

    def stats(self, include_dead: bool = False) -> list[ProcessStats]:
        return [*(self.departed if include_dead else ()), *(p.stats() for p in list(self.processes.values()))]

    def close(self) -> None:
        self.hub = getcurrent()
        for process in list(self.processes.values()):
            self.reap(process, notify=False)
