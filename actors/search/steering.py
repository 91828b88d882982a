"""Carries out a strategy's wishes, as far as Android allows them.

All that a strategy can do is to make a step late. So nothing happens before its cause and no timer fires early, and
the order within a Looper, with its barriers, is out of reach. A message that is made late takes the rest of its
channel with it.
"""

from __future__ import annotations

from bisect import bisect_left
from heapq import heappop, heappush

from actors.kernel.messages import START, Message
from actors.kernel.thread import SimThread
from actors.search.base import Strategy
from actors.search.schedule import DELAY_BUDGET_US, Lane, Point
from actors.sim.agenda import SLEEP_OVER, TIMER, Agenda, Channel, Entry
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Steady

_RIVAL_HOPS = 3  # steps that are due within this many Binder latencies count as ready together


class Steering(Steady):
    """The scheduler of a search. It can take over a running engine, so a device boots first."""

    def __init__(self, engine: SimEngine, strategy: Strategy) -> None:
        self._agenda = engine.agenda
        self._events = engine.events
        self._processes = engine.kernel.processes
        self._strategy = strategy
        self._window_us = _RIVAL_HOPS * max(engine.latency.binder_us, engine.latency.wake_us)
        self._compares = strategy.picks or strategy.notes_rivals
        self._lanes: dict[tuple[str, str] | Channel, Lane] = {}
        self._names: dict[int, str] = {}
        self._waiting: dict[int, Point] = {}  # steps that have been put back, by the order of their entries
        self._late_heads: dict[Channel | None, Entry] = {}  # the message that holds up the rest of its channel
        self._late_timers: set[int] = set()
        self._chosen: Entry | None = None  # the step that the strategy has picked to go first
        self._last_orders: list[int] = []  # for each step, the last order given out before it
        self._events_before = 0
        self._budget_us = DELAY_BUDGET_US
        self._paid_until_us = 0

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        return self._strategy.duration(thread, label, low_us, high_us)

    def next(self, agenda: Agenda) -> Entry | None:
        """Runs for every step of every schedule, so a step that nobody cares about goes through without a call."""
        strategy, heap = self._strategy, agenda.heap
        while True:
            if not heap:
                return None
            entry = heappop(heap)
            due_us, subject, label, channel = entry.due_us, entry.subject, entry.label, entry.channel
            if channel is not None:
                lane = self._lanes.get(channel) or self._lane(entry)
            elif not isinstance(subject, SimThread) or entry.is_stale():
                self._forget(entry.order)
                return entry
            else:
                lane = self._lanes.get((subject.process.name, subject.name)) or self._lane(entry)
            if (
                strategy.labels is None
                or label in strategy.labels
                or entry.kind == SLEEP_OVER
                or (self._waiting and (self._chosen or entry.order in self._waiting or channel in self._late_heads))
                or (self._compares and heap and heap[0].due_us <= due_us + self._window_us)
            ):
                if (point := self._consult(entry, lane)) is None:
                    continue
                break
            number = lane.counts[label] = lane.counts.get(label, 0) + 1
            parent = bisect_left(self._last_orders, entry.order) - 1
            time_us = due_us if due_us > agenda.now_us else agenda.now_us + 1
            point = Point(lane.process, lane.name, label, number, due_us, parent, 0, time_us)
            break
        if (events := self._events.total) != self._events_before:
            if strategy.steps:
                strategy.steps[-1].events = events - self._events_before
            self._events_before = events
        self._last_orders.append(agenda.last_order)
        strategy.steps.append(point)
        return entry

    def _consult(self, entry: Entry, lane: Lane) -> Point | None:
        """Returns the step if it is to be taken now, and otherwise puts it back."""
        agenda, strategy, due_us, label = self._agenda, self._strategy, entry.due_us, entry.label
        point = self._waiting.pop(entry.order, None)
        if point is None:
            point = Point(lane.process, lane.name, label, 0, due_us, bisect_left(self._last_orders, entry.order) - 1)
        head = self._late_heads.get(entry.channel)
        if head is not None and head is not entry:
            self._put_back(entry, point, head.due_us)
            return None
        if not point.number:
            point.number = lane.counts[label] = lane.counts.get(label, 0) + 1
        if (wish_us := self._wish(entry, point, lane)) and (late_us := self._afford(due_us, wish_us)):
            self._make_late(entry, point, late_us)
            return None
        if head is not None:
            del self._late_heads[entry.channel]
        if point.late_us:
            self._forget(entry.order)
        self._chosen = None
        if strategy.notes_rivals and (rivals := self._rivals(entry)):
            point.behind_rival_us = rivals[0].due_us + 1 - due_us
        if due_us > agenda.now_us:
            agenda.now_us = due_us - 1
        point.time_us = agenda.now_us + 1
        assert entry.subject is not None
        strategy.step(point, entry.subject)
        return point

    def _put_back(self, entry: Entry, point: Point, due_us: int) -> None:
        self._waiting[entry.order] = point
        entry.due_us = due_us
        heappush(self._agenda.heap, entry)

    def _make_late(self, entry: Entry, point: Point, late_us: int) -> None:
        if not point.late_us:
            self._strategy.note_late(point)
        point.late_us += late_us
        self._put_back(entry, point, entry.due_us + late_us)
        if entry.channel is not None:
            self._late_heads[entry.channel] = entry
        elif entry.kind in (TIMER, SLEEP_OVER) and entry.order not in self._late_timers:
            # Its thread is ready and only lacks the CPU, so the device has not settled.
            self._late_timers.add(entry.order)
            self._agenda.in_flight += 1

    def _wish(self, entry: Entry, point: Point, lane: Lane) -> int:
        """How much longer the strategy wants the step to wait."""
        due_us, channel, strategy, heap = entry.due_us, entry.channel, self._strategy, self._agenda.heap
        next_us = heap[0].due_us if heap else due_us - 1
        if point.late_us and channel is not None and heap and heap[0].channel == channel:
            # The rest of its channel waits with it, so the step to get behind is the first of any other lane.
            next_us = min((other.due_us for other in heap if other.channel != channel), default=due_us - 1)
        if late_us := strategy.postpone(point, next_us + 1 - due_us):
            return late_us
        if not strategy.picks:
            return 0
        if self._chosen is None:
            rivals = self._rivals(entry)
            if not rivals or not (index := strategy.pick([lane, *map(self._lane, rivals)])):
                return 0
            self._chosen = rivals[index - 1]
        return 0 if self._chosen is entry else max(1, self._chosen.due_us + 1 - due_us)

    def _afford(self, due_us: int, late_us: int) -> int:
        """How much of a delay the budget allows. Time in which several steps wait is charged once."""
        start_us = max(due_us, self._paid_until_us)
        end_us = min(due_us + late_us, start_us + self._budget_us)
        if end_us > start_us:
            self._budget_us -= end_us - start_us
            self._paid_until_us = end_us
        return end_us - due_us

    def _rivals(self, entry: Entry) -> list[Entry]:
        """The other steps that could be taken now, soonest first."""
        limit_us, heap = entry.due_us + self._window_us, self._agenda.heap
        if not heap or heap[0].due_us > limit_us:
            return []
        channels = {entry.channel}
        rivals = []
        for other in sorted(heap):
            if other.due_us > limit_us:
                break
            if other.channel is None:
                if not other.is_stale():
                    rivals.append(other)
            elif other.channel not in channels and self._late_heads.get(other.channel, other) is other:
                channels.add(other.channel)
                rivals.append(other)
        return rivals

    def _lane(self, entry: Entry) -> Lane:
        """Lanes go by names, so they outlast a restart. A channel's is also kept under its pids."""
        subject, channel = entry.subject, entry.channel
        if channel is not None and channel in self._lanes:
            return self._lanes[channel]
        if isinstance(subject, Message):
            if subject.kind == START:
                self._names[subject.target] = subject.method
            names = self._name(subject.target), "from " + self._name(subject.source)
        else:
            assert subject is not None
            names = subject.process.name, subject.name
        lane = self._lanes.get(names) or self._lanes.setdefault(names, Lane(*names))
        if channel is not None and "outside" not in names:
            self._lanes[channel] = lane
        return lane

    def _name(self, pid: int) -> str:
        if pid not in self._names:
            process = self._processes.get(pid)
            self._names[pid] = process.name if process else "outside"
        return self._names[pid]

    def _forget(self, order: int) -> None:
        self._waiting.pop(order, None)
        if self._chosen is not None and self._chosen.order == order:
            self._chosen = None
        if order in self._late_timers:
            self._late_timers.remove(order)
            self._agenda.in_flight -= 1
