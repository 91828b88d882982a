"""Hand-made experiments on `sim`: messages that are held or delayed, and processes that are frozen."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from actors.kernel.messages import CALL, KILL, ONEWAY, Message
from actors.kernel.thread import SimThread
from actors.sim.agenda import ALARM, DELIVER, WAKE, Agenda, Entry
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Scheduler

_NO_STEP = Entry(0, 0, ALARM, None, "", None, 0)  # gives the engine a turn to see that the device has settled


@dataclass(frozen=True)
class Caught:
    """A message that a rule has stopped."""

    method: str
    sender: str
    receiver: str
    time_ms: float


@dataclass(eq=False)
class Rule:
    matches: Callable[[Caught], bool]
    delay_us: int | None = None  # None holds until the rule is lifted
    count: int | None = None  # how many messages it applies to
    caught: list[Caught] = field(default_factory=list)


class Gate(Scheduler):
    """Keeps back some of the steps that the engine's scheduler picks. They are not in flight, so the device can settle.

    A message never overtakes an earlier one from the same sender to the same process, so those wait behind it.
    """

    def __init__(self, engine: SimEngine) -> None:
        self._engine = engine
        self._agenda = engine.agenda
        self._inner = engine.scheduler
        self._rules: list[Rule] = []
        self._frozen: set[int] = set()
        self._kept: list[Entry] = []
        self._stopped_by: dict[int, tuple[Rule, int | None]] = {}  # by order: the rule, and until when

    def add(self, rule: Rule) -> None:
        self._rules.append(rule)

    def lift(self, rule: Rule) -> None:
        if rule in self._rules:
            self._rules.remove(rule)
            self._look_again(self._agenda.now_us)

    def freeze(self, pid: int) -> None:
        self._frozen.add(pid)
        self._engine.overlook(pid)

    def thaw(self, pid: int) -> None:
        self._frozen.discard(pid)
        self._look_again(self._agenda.now_us)

    def delay(self, base_us: int) -> int:
        return self._inner.delay(base_us)

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        return self._inner.duration(thread, label, low_us, high_us)

    def next(self, agenda: Agenda) -> Entry | None:
        if (entry := self._free_one()) is not None:
            return entry
        entry = self._inner.next(agenda)
        if entry is not None and entry.kind == ALARM:
            agenda.now_us = max(agenda.now_us, entry.due_us)
            return self._free_one() or entry
        if entry is None or entry.is_stale():
            return entry
        if isinstance(entry.subject, Message):
            self._match(entry, entry.subject)
        if not self._must_wait(entry, self._kept):
            return entry
        self._kept.append(entry)
        agenda.in_flight -= entry.kind in (DELIVER, WAKE)
        return _NO_STEP

    def _look_again(self, time_us: int) -> None:
        self._agenda.add(time_us, ALARM, None, "")

    def _free_one(self) -> Entry | None:
        for index, entry in enumerate(self._kept):
            if not self._must_wait(entry, self._kept[:index]):
                del self._kept[index]
                self._stopped_by.pop(entry.order, None)
                self._agenda.in_flight += entry.kind in (DELIVER, WAKE)
                return entry
        return None

    def _match(self, entry: Entry, message: Message) -> None:
        processes, now_us = self._engine.kernel.processes, max(entry.due_us, self._agenda.now_us)
        sender, receiver = (processes[pid].name if pid in processes else "" for pid in (message.source, message.target))
        caught = Caught(message.method, sender, receiver, now_us / 1000)
        for rule in self._rules:
            if message.kind in (CALL, ONEWAY) and len(rule.caught) != rule.count and rule.matches(caught):
                rule.caught.append(caught)
                until_us = None if rule.delay_us is None else now_us + rule.delay_us
                self._stopped_by[entry.order] = (rule, until_us)
                if until_us is not None:
                    self._look_again(until_us)
                return

    def _must_wait(self, entry: Entry, ahead: list[Entry]) -> bool:
        subject = entry.subject
        if not isinstance(subject, Message):
            return subject is not None and subject.process.pid in self._frozen and not subject.process.dead
        if subject.kind == KILL or subject.target not in self._engine.kernel.processes:
            return False
        if entry.order in self._stopped_by:
            rule, until_us = self._stopped_by[entry.order]
            if rule in self._rules and (until_us is None or self._agenda.now_us < until_us):
                return True
        return subject.target in self._frozen or any(other.channel == entry.channel for other in ahead)
