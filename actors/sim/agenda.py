"""The agenda of `sim`: the virtual clock, and everything that is waiting for its step."""

from __future__ import annotations

from heapq import heappush

from msgspec import Struct

from actors.kernel.engine import BOOT_TIME_US
from actors.kernel.messages import Message
from actors.kernel.thread import SimThread

# The kinds of entry. An alarm is no step: it only gives a scheduler a turn at that time.
DELIVER, WAKE, TIMER, SLEEP_OVER, ALARM = range(5)

Channel = tuple[int, int]  # the pids of a sender and a receiver


class Entry(Struct, order=True):
    """A step that is waiting. Entries sort by when they are due, and then by when they were made."""

    due_us: int  # a scheduler may raise it while the entry is off the heap
    order: int  # no two entries have the same
    kind: int
    subject: Message | SimThread | None  # None for an alarm
    label: str  # what the step is for: a message's method, or why a thread was woken
    channel: Channel | None  # of a message
    first_due_us: int

    def is_stale(self) -> bool:
        """Entries are never withdrawn, so one may outlive the wait that it was made to end."""
        thread = self.subject
        if not isinstance(thread, SimThread):
            return thread is None
        if self.kind == WAKE:
            return not thread.woken or thread.wake_order != self.order or thread.process.dead
        return thread.process.dead or (self.kind == TIMER and thread.deadline_us != self.first_due_us)


class Agenda:
    """The engine adds the entries, and a scheduler takes them from `heap`."""

    __slots__ = ("heap", "in_flight", "last_order", "now_us")

    def __init__(self) -> None:
        self.heap: list[Entry] = []
        self.now_us = BOOT_TIME_US
        self.last_order = 0
        self.in_flight = 0  # messages and woken threads. The device has not settled while there are any.

    def add(self, due_us: int, kind: int, subject: SimThread | None, label: str) -> int:
        """For any entry but a message's. Returns its order."""
        self.last_order = order = self.last_order + 1
        if kind == WAKE:
            self.in_flight += 1
        heappush(self.heap, Entry(due_us, order, kind, subject, label, None, due_us))
        return order

    def next_due_us(self) -> int | None:
        """None if nothing is waiting."""
        return self.heap[0].due_us if self.heap else None
