"""Carries out a strategy's wishes, as far as Android allows them.

All that a strategy can do is to make a step late. So nothing happens before its cause and no timer fires early, and
the order within a Looper, with its barriers, is out of reach. A message that is made late takes the rest of its
channel with it.
"""

from __future__ import annotations

from bisect import bisect_left
from heapq import heappop, heappush
from typing import TYPE_CHECKING

from actors.agenda import DELIVER, SLEEP_OVER, TIMER, Entry, is_stale
from actors.messages import START
from actors.strategies.schedule import Point

if TYPE_CHECKING:
    from actors.sim import SimEngine
    from actors.strategies.base import Strategy

# The most time, over a whole run, during which any step is being kept waiting. No chain of steps can lose more.
# The shortest limit that a late step could run into is the 400 ms that make a tap a long press.
DELAY_BUDGET_US = 150_000
_RIVAL_HOPS = 3  # steps that are due within this many Binder latencies count as ready together


def _same_channel(delivery: Entry, other: Entry) -> bool:
    return other[2] == DELIVER and (other[3].source, other[3].target) == (delivery[3].source, delivery[3].target)


class Steering:
    def __init__(self, engine: SimEngine, strategy: Strategy) -> None:
        self._engine = engine
        self._strategy = strategy
        self._window_us = _RIVAL_HOPS * max(engine.latency.binder_us, engine.latency.wake_us)
        self._points: dict[int, Point] = {}  # by the order of their entries
        self._seen: dict[tuple[str, str, str], int] = {}
        self._names: dict[int, str] = {}
        self._late_heads: dict[tuple[int, int], tuple[int, int]] = {}  # by channel: when it is due, and its order
        self._late_timers: set[int] = set()
        self._chosen: Entry | None = None
        self._last_orders: list[int] = []  # for each step, the last order given out before it
        self._events_before = 0
        self._budget_us = DELAY_BUDGET_US
        self._paid_until_us = 0

    def pop(self, agenda: list[Entry]) -> Entry:
        while True:
            entry = heappop(agenda)
            due, order, kind, subject, detail = entry
            if kind != DELIVER and is_stale(entry):
                self._forget(order)
                return entry
            channel = (subject.source, subject.target) if kind == DELIVER else None
            point = self._point(entry)
            head = self._late_heads.get(channel) if channel and self._late_heads else None
            if head is not None and head[1] != order:
                heappush(agenda, (head[0], order, kind, subject, detail))
                continue
            if not point.number:
                site = (point.process, point.lane, point.label)
                point.number = self._seen[site] = self._seen.get(site, 0) + 1
            wish_us = self._wish(entry, point, agenda)
            if not wish_us or not (late_us := self._afford(due, wish_us)):
                if channel and head:
                    del self._late_heads[channel]
                return self._take(entry, point, agenda)
            if not point.late_us:
                self._strategy.note_late(point)
            point.late_us += late_us
            heappush(agenda, (due + late_us, order, kind, subject, detail))
            if channel:
                self._late_heads[channel] = (due + late_us, order)
            elif kind in (TIMER, SLEEP_OVER) and order not in self._late_timers:
                # Its thread is ready and only lacks the CPU, so the device has not settled.
                self._late_timers.add(order)
                self._engine.in_flight += 1

    def _wish(self, entry: Entry, point: Point, agenda: list[Entry]) -> int:
        due, strategy = entry[0], self._strategy
        next_us = agenda[0][0] if agenda else due - 1
        if point.late_us and entry[2] == DELIVER and agenda and _same_channel(entry, agenda[0]):
            # What waits behind it in its channel moves with it, so going behind that would gain a microsecond a turn.
            next_us = min((other[0] for other in agenda if not _same_channel(entry, other)), default=due - 1)
        if late_us := strategy.postpone(point, next_us + 1 - due):
            return late_us
        if not strategy.picks:
            return 0
        if self._chosen is None:
            ready = [entry, *self._rivals(entry, agenda)]
            self._chosen = ready[strategy.pick([self._point(each) for each in ready])]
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
        channels = {(entry[3].source, entry[3].target)} if entry[2] == DELIVER else set()
        rivals = []
        for other in sorted([other for other in agenda if other[0] <= limit_us and not is_stale(other)]):
            if other[2] == DELIVER:
                channel = (other[3].source, other[3].target)
                if channel in channels or self._late_heads.get(channel, other)[1] != other[1]:
                    continue
                channels.add(channel)
            rivals.append(other)
        return rivals

    def _point(self, entry: Entry) -> Point:
        due, order, kind, subject, label = entry
        if order in self._points:
            return self._points[order]
        if kind == DELIVER:
            names, label = self._names, subject.method
            if subject.kind == START:
                names[subject.target] = label
            process = names.get(subject.target) or self._name(subject.target)
            lane = "from " + (names.get(subject.source) or self._name(subject.source))
        else:
            process, lane, label = subject.process.name, subject.name, "timer" if kind == TIMER else label
        point = self._points[order] = Point(process, lane, label, 0, due, bisect_left(self._last_orders, order) - 1)
        return point

    def _name(self, pid: int) -> str:
        process = self._engine.kernel.processes.get(pid)
        return self._names.setdefault(pid, process.name if process else "outside")

    def _forget(self, order: int) -> None:
        self._points.pop(order, None)
        if self._chosen is not None and self._chosen[1] == order:
            self._chosen = None
        if order in self._late_timers:
            self._late_timers.remove(order)
            self._engine.in_flight -= 1

    def _take(self, entry: Entry, point: Point, agenda: list[Entry]) -> Entry:
        engine, strategy = self._engine, self._strategy
        due, order, kind, subject, detail = entry
        if point.late_us:
            self._forget(order)
        else:
            del self._points[order]
        self._chosen = None
        if strategy.notes_rivals and (rivals := self._rivals(entry, agenda)):
            point.behind_rival_us = rivals[0][0] + 1 - due
        if (events := engine.events.total) != self._events_before:
            if strategy.steps:
                strategy.steps[-1].events = events - self._events_before
            self._events_before = events
        self._last_orders.append(engine.next_order())
        if due > engine.now_us:
            engine.now_us = due - 1
        point.time_us = engine.now_us + 1
        strategy.step(point, subject)
        return point.first_due_us, order, kind, subject, detail
