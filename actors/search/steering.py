"""Carries out a strategy's wishes, as far as Android allows them.

All that a strategy can do is to make a step late. So nothing happens before its cause and no timer fires early, and
the order within a Looper, with its barriers, is out of reach. A message that is made late takes the rest of its
channel with it.
"""

from __future__ import annotations

from bisect import bisect_left
from heapq import heappop, heappush
from typing import TYPE_CHECKING

from actors.kernel.messages import START
from actors.search.schedule import Point
from actors.sim.agenda import DELIVER, SLEEP_OVER, TIMER, Channel, Entry, is_stale

if TYPE_CHECKING:
    from actors.search.base import Strategy
    from actors.sim.engine import SimEngine

# The most time, over a whole run, during which any step is being kept waiting. No chain of steps can lose more.
# The shortest limit that a late step could run into is the 400 ms that make a tap a long press.
DELAY_BUDGET_US = 150_000
_RIVAL_HOPS = 3  # steps that are due within this many Binder latencies count as ready together


class Lane:
    """Steps that keep their order: those of one thread, or the messages from one process to another."""

    __slots__ = ("counts", "name", "process")

    def __init__(self, process: str, name: str) -> None:
        self.process = process
        self.name = name
        self.counts: dict[str, int] = {}  # by label


def _channel(entry: Entry) -> Channel | None:
    return entry[4] if entry[2] == DELIVER else None


class Steering:
    def __init__(self, engine: SimEngine, strategy: Strategy) -> None:
        self._engine = engine
        self._strategy = strategy
        self._window_us = _RIVAL_HOPS * max(engine.latency.binder_us, engine.latency.wake_us)
        self._compares = strategy.picks or strategy.notes_rivals
        self._lanes: dict[tuple[str, str] | Channel, Lane] = {}
        self._names: dict[int, str] = {}
        self._waiting: dict[int, Point] = {}  # steps that have been put back, by the order of their entries
        self._late_heads: dict[Channel, tuple[int, int]] = {}  # when it is due, and its order
        self._late_timers: set[int] = set()
        self._chosen: Entry | None = None
        self._last_orders: list[int] = []  # for each step, the last order given out before it
        self._events_before = 0
        self._budget_us = DELAY_BUDGET_US
        self._paid_until_us = 0

    def pop(self, agenda: list[Entry]) -> Entry:
        """Runs for every step of every schedule, so a step that nobody cares about goes through without a call."""
        engine, strategy = self._engine, self._strategy
        while True:
            entry = heappop(agenda)
            due, order, kind, subject, detail = entry
            if kind == DELIVER:
                lane, label = self._lanes.get(detail) or self._lane(entry), subject.method
            elif is_stale(entry):
                self._forget(order)
                return entry
            else:
                lane = self._lanes.get((subject.process.name, subject.name)) or self._lane(entry)
                label = "timer" if kind == TIMER else detail
            if (
                strategy.labels is None
                or label in strategy.labels
                or kind == SLEEP_OVER
                or (self._waiting and (self._chosen or order in self._waiting or detail in self._late_heads))
                or (self._compares and agenda and agenda[0][0] <= due + self._window_us)
            ):
                if (point := self._consult(entry, lane, label, agenda)) is None:
                    continue
                entry = (point.first_due_us, order, kind, subject, detail)
                break
            number = lane.counts[label] = lane.counts.get(label, 0) + 1
            parent = bisect_left(self._last_orders, order) - 1
            time_us = due if due > engine.now_us else engine.now_us + 1
            point = Point(lane.process, lane.name, label, number, due, parent, 0, time_us)
            break
        if (events := engine.events.total) != self._events_before:
            if strategy.steps:
                strategy.steps[-1].events = events - self._events_before
            self._events_before = events
        self._last_orders.append(engine.last_order)
        strategy.steps.append(point)
        return entry

    def _consult(self, entry: Entry, lane: Lane, label: str, agenda: list[Entry]) -> Point | None:
        """Returns the step if it is to be taken now, and otherwise puts it back."""
        engine, strategy = self._engine, self._strategy
        due, order, kind, subject, detail = entry
        point = self._waiting.pop(order, None)
        if point is None:
            point = Point(lane.process, lane.name, label, 0, due, bisect_left(self._last_orders, order) - 1)
        head = self._late_heads.get(detail) if kind == DELIVER else None
        if head is not None and head[1] != order:
            self._put_back(entry, point, head[0], agenda)
            return None
        if not point.number:
            point.number = lane.counts[label] = lane.counts.get(label, 0) + 1
        if (wish_us := self._wish(entry, point, lane, agenda)) and (late_us := self._afford(due, wish_us)):
            self._make_late(entry, point, late_us, agenda)
            return None
        if head is not None:
            del self._late_heads[detail]
        if point.late_us:
            self._forget(order)
        self._chosen = None
        if strategy.notes_rivals and (rivals := self._rivals(entry, agenda)):
            point.behind_rival_us = rivals[0][0] + 1 - due
        if due > engine.now_us:
            engine.now_us = due - 1
        point.time_us = engine.now_us + 1
        strategy.step(point, subject)
        return point

    def _put_back(self, entry: Entry, point: Point, due_us: int, agenda: list[Entry]) -> None:
        self._waiting[entry[1]] = point
        heappush(agenda, (due_us, *entry[1:]))

    def _make_late(self, entry: Entry, point: Point, late_us: int, agenda: list[Entry]) -> None:
        due, order, kind, _, detail = entry
        if not point.late_us:
            self._strategy.note_late(point)
        point.late_us += late_us
        self._put_back(entry, point, due + late_us, agenda)
        if kind == DELIVER:
            self._late_heads[detail] = (due + late_us, order)
        elif kind in (TIMER, SLEEP_OVER) and order not in self._late_timers:
            # Its thread is ready and only lacks the CPU, so the device has not settled.
            self._late_timers.add(order)
            self._engine.in_flight += 1

    def _wish(self, entry: Entry, point: Point, lane: Lane, agenda: list[Entry]) -> int:
        due, strategy = entry[0], self._strategy
        next_us = agenda[0][0] if agenda else due - 1
        if point.late_us and entry[2] == DELIVER and agenda and _channel(agenda[0]) == entry[4]:
            # What waits behind it in its channel moves with it, so going behind that would gain a microsecond a turn.
            next_us = min((other[0] for other in agenda if _channel(other) != entry[4]), default=due - 1)
        if late_us := strategy.postpone(point, next_us + 1 - due):
            return late_us
        if not strategy.picks:
            return 0
        if self._chosen is None:
            rivals = self._rivals(entry, agenda)
            if not rivals or not (index := strategy.pick([lane, *map(self._lane, rivals)])):
                return 0
            self._chosen = rivals[index - 1]
        return 0 if self._chosen[1] == entry[1] else max(1, self._chosen[0] + 1 - due)

    def _afford(self, due_us: int, late_us: int) -> int:
        """Steps that wait at the same time pay once."""
        start_us = max(due_us, self._paid_until_us)
        end_us = min(due_us + late_us, start_us + self._budget_us)
        if end_us > start_us:
            self._budget_us -= end_us - start_us
            self._paid_until_us = end_us
        return end_us - due_us

    def _rivals(self, entry: Entry, agenda: list[Entry]) -> list[Entry]:
        """The other steps that could be taken now, soonest first."""
        limit_us = entry[0] + self._window_us
        if not agenda or agenda[0][0] > limit_us:
            return []
        channels = {_channel(entry)}
        rivals = []
        for other in sorted(agenda):
            due, order, kind, _, channel = other
            if due > limit_us:
                break
            if kind != DELIVER:
                if not is_stale(other):
                    rivals.append(other)
            elif channel not in channels and self._late_heads.get(channel, other)[1] == order:
                channels.add(channel)
                rivals.append(other)
        return rivals

    def _lane(self, entry: Entry) -> Lane:
        """Lanes go by names, so they outlast a restart. A channel's is also kept under its pids."""
        _, _, kind, subject, channel = entry
        if kind != DELIVER:
            names = subject.process.name, subject.name
        elif channel in self._lanes:
            return self._lanes[channel]
        else:
            names = self._name(subject.target), "from " + self._name(subject.source)
            if subject.kind == START:
                names = subject.method, names[1]
                self._names[subject.target] = subject.method
        lane = self._lanes.get(names) or self._lanes.setdefault(names, Lane(*names))
        if kind == DELIVER and "outside" not in names:
            self._lanes[channel] = lane
        return lane

    def _name(self, pid: int) -> str:
        if pid not in self._names:
            process = self._engine.kernel.processes.get(pid)
            self._names[pid] = process.name if process else "outside"
        return self._names[pid]

    def _forget(self, order: int) -> None:
        self._waiting.pop(order, None)
        if self._chosen is not None and self._chosen[1] == order:
            self._chosen = None
        if order in self._late_timers:
            self._late_timers.remove(order)
            self._engine.in_flight -= 1
