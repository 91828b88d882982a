"""Turns the event stream into what a trace viewer draws: nested slices on tracks, with flows between them."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, groupby
from typing import Any, Literal

from actors.kernel.messages import TRACE_EVENTS, Event
from device.os.runtime import INIT_PID, SHELL_PID

MAX_SPREAD_NS = 100_000
_MAX_NAME_CHARS = 120


@dataclass(eq=False)
class Track:
    pid: int
    process: str
    tid: int
    name: str
    is_counter: bool = False
    open: list[Item] = field(default_factory=list)  # slices, outermost first


@dataclass(slots=True, eq=False)
class Item:
    kind: Literal["begin", "end", "instant", "counter"]
    time_ns: int
    track: Track
    name: str = ""
    category: str = ""
    args: dict[str, Any] = field(default_factory=dict)
    value: int = 0
    flows_out: tuple[int, ...] = ()
    flow_in: int = 0


def spread(events: Sequence[Event]) -> Iterator[int]:
    """A time in ns for each event. A step has one reading of the clock, so its slices would have no length.

    Its events share the time up to the next step of any process, so no effect comes before its cause.
    """
    groups = [(time_us * 1000, len(list(group))) for time_us, group in groupby(event.time_us for event in events)]
    for index, (start_ns, size) in enumerate(groups):
        room_ns = groups[index + 1][0] - start_ns if index + 1 < len(groups) else MAX_SPREAD_NS
        span_ns = max(0, min(room_ns, MAX_SPREAD_NS))
        yield from (start_ns + span_ns * place // size for place in range(size))


def deaths(events: Sequence[Event]) -> dict[int, list[int]]:
    """The pids that are known to be dead after the event at each index. A killed process has no last word."""
    last: dict[int, int] = {}
    noticed: dict[int, int] = {}
    for index, event in enumerate(events):
        last[event.pid] = index
        if event.name == "am_proc_died":
            noticed.setdefault(event.fields["values"][1], index)
        elif event.name == "runtimeRestart":
            noticed = {pid: index for pid in last if pid not in (INIT_PID, SHELL_PID)} | noticed
    after = defaultdict(list)
    for pid, index in noticed.items():
        after[max(index, last.get(pid, 0))].append(pid)
    return after


class Timeline:
    """`items` are in order of time, and every slice in them ends."""

    def __init__(self, events: Sequence[Event]) -> None:
        self.items: list[Item] = []
        self.tracks: list[Track] = []
        self._threads: dict[int, dict[int, Track]] = defaultdict(dict)  # by pid and tid
        self._counters: dict[tuple[int, str], tuple[Track, int]] = {}  # with the last value
        self._in_flight: dict[tuple[int, int, int, str], deque[Item]] = defaultdict(deque)
        self._served: dict[Item, Item] = {}  # a synchronous call's slice in the caller, and in the callee
        self._outermost: dict[tuple[int, int], Item | None] = {}  # by pid and step; None if there were several
        self._flow_ids = count(1)
        self._names = {event.pid: event.process for event in events}
        self._now_ns = 0
        dead_after = deaths(events)
        for index, (event, time_ns) in enumerate(zip(events, spread(events), strict=True)):
            self._now_ns = time_ns
            self._take(event)
            for pid in dead_after.get(index, ()):
                self._close_process(pid, "the process died")
        for pid in self._threads:
            self._close_process(pid, "the run ended")

    def _take(self, event: Event) -> None:
        track, fields = self._track_of(event), event.fields
        if event.name == "begin":
            self._begin(event, track)
        elif event.name == "end":
            self._end(event, track)
        elif event.name == "oneway":
            self._send(event, self._add("instant", track, fields["method"], "oneway"))
        elif event.name == "log":
            line = f"{fields['priority']}/{fields['tag']}: {fields['text']}".partition("\n")[0]
            self._add("instant", track, line[:_MAX_NAME_CHARS], "log").args = fields
        elif event.name == "finding":
            self._add("instant", track, f"{fields['kind']}: {fields['exception']}", "finding").args = fields
        elif event.name not in TRACE_EVENTS:
            self._add("instant", track, event.name, "event").args = fields

    def _track_of(self, event: Event) -> Track:
        threads = self._threads[event.pid]
        track = threads.get(event.tid)
        if track is None and event.pid == SHELL_PID:
            # The shell starts a thread for each action, so they take turns on as few tracks as will do.
            track = threads.pop(next((tid for tid, used in threads.items() if not used.open), 0), None)
        if track is None:
            track = Track(event.pid, event.process, event.tid, event.thread)
            self.tracks.append(track)
        threads[event.tid] = track
        return track

    def _add(self, kind: Literal["begin", "end", "instant"], track: Track, name: str = "", category: str = "") -> Item:
        item = Item(kind, self._now_ns, track, name, category)
        self.items.append(item)
        return item

    def _link(self, source: Item, target: Item) -> None:
        target.flow_in = next(self._flow_ids)
        source.flows_out += (target.flow_in,)

    def _send(self, event: Event, item: Item) -> None:
        target = event.fields["target"]
        item.args = {"to": self._names.get(target, f"pid {target}")}
        self._in_flight[event.pid, event.step, target, item.name].append(item)

    def _begin(self, event: Event, track: Track) -> None:
        category = event.fields["category"]
        item = self._add("begin", track, event.fields["slice"], category)
        if category == "binder":
            self._send(event, item)
        elif category == "serve" and event.cause:
            self._count(event, "Binder queue")
            item.args = {"from": self._names.get(event.cause[0], f"pid {event.cause[0]}")}
            if sent := self._in_flight.get((*event.cause, event.pid, item.name)):
                call = sent.popleft()
                self._link(call, item)
                if call.kind == "begin":
                    self._served[call] = item
        elif category == "looper":
            self._count(event, f"Looper queue of {event.thread}")
            poster = self._outermost.get(event.cause) if event.cause else None
            if poster is not None and poster.track is not track:
                self._link(poster, item)
        if not track.open:
            step = (event.pid, event.step)
            self._outermost[step] = None if step in self._outermost else item
        track.open.append(item)

    def _end(self, event: Event, track: Track) -> None:
        # An app's sections need not balance, and must not unbalance the slices around them.
        ends_section = event.fields.get("category") == "section"
        while not ends_section and track.open and track.open[-1].category == "section":
            self._close(track, "end_section was not called")
        if not track.open or (ends_section and track.open[-1].category != "section"):
            return
        served = self._served.pop(track.open[-1], None)
        if served is not None and event.fields.get("reply"):
            self._link(served, self._add("instant", track, "reply", "reply"))
        self._close(track, "the callee died" if event.fields.get("reply", True) is None else "")

    def _close(self, track: Track, cut_short: str) -> None:
        begin = track.open.pop()
        if cut_short:
            begin.args = begin.args | {"unfinished": cut_short}
        self._add("end", track)

    def _close_process(self, pid: int, why: str) -> None:
        for track in self._threads.get(pid, {}).values():
            while track.open:
                self._close(track, why)

    def _count(self, event: Event, name: str) -> None:
        depth = event.fields["depth"]
        track, last = self._counters.get((event.pid, name), (None, None))
        if track is None:
            track = Track(event.pid, event.process, 0, name, is_counter=True)
            self.tracks.append(track)
        if depth != last:
            self._counters[event.pid, name] = (track, depth)
            self.items.append(Item("counter", self._now_ns, track, value=depth))
