"""Drives one kernel in real time, on one OS thread: steps run in order of becoming due."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from heapq import heappop, heappush
from itertools import count
from random import Random
from typing import Any, cast

from greenlet import getcurrent

from actors.kernel.core import Host, Kernel, timer_is_live
from actors.kernel.inbox import Inbox
from actors.kernel.messages import START, Message
from actors.kernel.process import Process
from actors.kernel.tape import Tape
from actors.kernel.thread import SimThread
from actors.ray.clock import Clock
from actors.ray.wire import Settings

_DELIVER, _WAKE, _TIMER, _SLEEP_OVER, _JITTERED, _CALLBACK = range(6)
# What a round sends to a host leaves as one batch. A longer round makes messages cheaper, and delays them more.
_ROUND_US = 2000


class StepLoop:
    """Only post() may be called from another OS thread."""

    def __init__(self, settings: Settings, number: int, tape: Tape | None) -> None:
        self.settings = settings
        self.number = number
        self.clock = Clock()
        self.kernel = Kernel(cast(Host, self), settings.tracing, tape)
        self.running = True
        self.calling: dict[int, Process] = {}  # processes that wait for a reply
        self._inbox: Inbox[tuple[Callable[..., object], tuple[Any, ...]]] = Inbox()
        self._ready: deque[tuple[int, Any, int]] = deque()  # kind, subject, detail
        self._timers: list[tuple[int, int, int, Any]] = []  # time, order, kind, subject
        self._order = count().__next__
        self._busy: set[int] = set()
        self._queued: dict[int, int] = {}  # by pid: its messages in `_ready`
        self._durations: dict[int, Random] = {}  # by pid, so that they do not depend on placement
        self._jitter = Random(f"{settings.seed} host {number}")
        self._jittered = 0
        self._channel_tails: dict[tuple[int, int], int] = {}

    def post(self, function: Callable[..., object], *args: Any) -> None:
        self._inbox.put((function, args))

    def call_later(self, delay_us: int, function: Callable[[], object]) -> None:
        heappush(self._timers, (self.clock.read() + delay_us, self._order(), _CALLBACK, function))

    def is_idle(self) -> bool:
        return not (self._ready or self._jittered or self._busy)

    # For subclasses

    def end_round(self) -> float | None:
        """Sends what the round produced. Returns within how many seconds to be called again, if at all."""
        raise NotImplementedError

    def undeliverable(self, message: Message) -> None:
        raise NotImplementedError

    def started(self, pid: int) -> None:
        raise NotImplementedError

    # The kernel's host

    def wake(self, thread: SimThread, label: str, work: str) -> None:
        thread.wake_order = order = self._order()
        self._ready.append((_WAKE, thread, order))

    def set_timer(self, thread: SimThread, deadline_us: int) -> None:
        heappush(self._timers, (deadline_us, self._order(), _TIMER, thread))

    def sleep_between(self, thread: SimThread, low_us: int, high_us: int, label: str) -> int:
        process = thread.process
        if process.pid not in self._durations:
            self._durations[process.pid] = Random(f"{self.settings.seed} process {process.pid}")
        length_us = low_us + int((high_us - low_us) * self._durations[process.pid].random())
        heappush(self._timers, (process.now + length_us, self._order(), _SLEEP_OVER, thread))
        return length_us

    # Delivery to the processes that are here

    def enqueue(self, message: Message) -> None:
        if not self.settings.jitter_us:
            self._make_ready(message)
            return
        channel = (message.source, message.target)
        due = self.clock.read() + int(self.settings.jitter_us * self._jitter.random())
        due = self._channel_tails[channel] = max(due, self._channel_tails.get(channel, 0) + 1)
        self._jittered += 1
        heappush(self._timers, (due, self._order(), _JITTERED, message))

    def enqueue_first(self, messages: list[Message]) -> None:
        for message in reversed(messages):
            self._queued[message.target] = self._queued.get(message.target, 0) + 1
            self._ready.appendleft((_DELIVER, message, 0))

    def _make_ready(self, message: Message) -> None:
        self._queued[message.target] = self._queued.get(message.target, 0) + 1
        self._ready.append((_DELIVER, message, 0))

    # Running

    def run(self) -> None:
        self.kernel.hub = getcurrent()
        patience_s = self.end_round()
        while self.running:
            self._read_inbox(patience_s)
            self._fire_timers()
            self._run_steps()
            patience_s = self.end_round()

    def _read_inbox(self, patience_s: float | None) -> None:
        if self._ready:
            patience_s = 0
        elif self._timers:
            until_timer_s = (self._timers[0][0] - self.clock.read()) / 1e6
            patience_s = min(until_timer_s, 3600 if patience_s is None else patience_s)
        for function, args in self._inbox.take(None if patience_s is None else max(0, patience_s)):
            function(*args)

    def _fire_timers(self) -> None:
        timers = self._timers
        now_us = self.clock.read()
        while timers and timers[0][0] <= now_us:
            due, _, kind, subject = heappop(timers)
            if kind == _CALLBACK:
                subject()
            elif kind == _JITTERED:
                self._jittered -= 1
                if self._channel_tails[subject.source, subject.target] == due:
                    del self._channel_tails[subject.source, subject.target]
                self._make_ready(subject)
            else:
                self._ready.append((kind, subject, due))

    def _run_steps(self) -> None:
        ready, tick = self._ready, self.clock.tick
        end_us = self.clock.read() + _ROUND_US
        while ready and (now_us := tick()) < end_us:
            kind, subject, detail = ready.popleft()
            if kind == _DELIVER:
                process = self._deliver(subject, now_us)
                if process is None:
                    continue
            elif (
                subject.process.dead
                or (kind == _WAKE and not (subject.woken and subject.wake_order == detail))
                or (kind == _TIMER and not timer_is_live(subject, detail))
            ):
                continue
            else:
                process = self.kernel.run(subject, now_us)
            pid = process.pid
            if process.dead:
                self._durations.pop(pid, None)
            if process.dead or process.is_idle():
                self._busy.discard(pid)
            else:
                self._busy.add(pid)
            if process.calls:
                self.calling[pid] = process
            else:
                self.calling.pop(pid, None)

    def _deliver(self, message: Message, now_us: int) -> Process | None:
        pid = message.target
        depth = self._queued.pop(pid)
        if depth > 1:
            self._queued[pid] = depth - 1
        if message.kind == START:
            self.started(pid)
        elif (process := self.kernel.processes.get(pid)) is None or message.kind < 0:
            if process is None:
                self.undeliverable(message)
            return None
        elif depth > process.max_host_queue_depth:
            process.max_host_queue_depth = depth
        return self.kernel.deliver(message, now_us)
