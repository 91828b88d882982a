"""A schedule, as its departures from the default one, and what a run under a strategy looked like."""

from __future__ import annotations

from msgspec import Struct, field

# A process, its thread or "from SENDER", what the step is for, and which of those it is, from 1. Unlike a position in
# the run, a key still names the same step when unrelated choices change.
Key = tuple[str, str, str, int]


# The most time, over a whole run, during which any step is being kept waiting. No chain of steps can lose more.
# The shortest limit that a late step could run into is the 400 ms that make a tap a long press.
DELAY_BUDGET_US = 150_000


class Lane:
    """Steps that keep their order: those of one thread, or the messages from one process to another."""

    __slots__ = ("counts", "name", "process")

    def __init__(self, process: str, name: str) -> None:
        self.process = process
        self.name = name
        self.counts: dict[str, int] = {}  # by label


class Schedule(Struct, frozen=True):
    """By default no step is late, each range takes its middle, and nothing disturbs the run."""

    delays_us: dict[Key, int] = field(default_factory=dict)
    durations_us: dict[Key, int] = field(default_factory=dict)
    disturbances: tuple[str, ...] = ()  # carried for whoever runs the schedule


class Point(Struct, array_like=True, gc=False):
    """A step: a message that is delivered, or a thread that runs."""

    process: str
    lane: str
    label: str
    number: int = 0
    first_due_us: int = 0
    parent: int = -1  # the index of the step that caused it
    late_us: int = 0
    time_us: int = 0
    events: int = 0  # how many it emitted
    behind_rival_us: int = 0  # how much later it would have come second to another step that was ready

    @property
    def key(self) -> Key:
        return self.process, self.lane, self.label, self.number

    def has_key(self, key: Key) -> bool:
        return self.label == key[2] and self.key == key


class Sleep(Struct, array_like=True, gc=False):
    """A time that was chosen from a range."""

    key: Key
    low_us: int
    high_us: int
    chosen_us: int
    start_us: int
    end_step: int = -1  # the index of the step that ended it, if the run got that far


class Timeline(Struct, array_like=True):
    steps: list[Point]
    sleeps: list[Sleep]
    schedule: Schedule  # following it repeats the run
