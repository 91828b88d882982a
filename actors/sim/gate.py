"""Hand-made experiments on `sim`: messages that are held or delayed, and processes that are frozen."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from heapq import heappush
from typing import TYPE_CHECKING

from actors.kernel.messages import CALL, KILL, ONEWAY
from actors.sim.agenda import DELIVER, NOTHING, WAKE, Entry, is_stale

if TYPE_CHECKING:
    from actors.sim.engine import SimEngine

_NOTHING: Entry = (0, 0, NOTHING, None, None)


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


class Gate:
    """Stands between the agenda and the kernel. What waits here is not in flight, so the device can settle.

    A message never overtakes an earlier one from the same sender to the same process, so those wait behind it.
    """

    def __init__(self, engine: SimEngine) -> None:
        self._engine = engine
        self._inner, engine.pop = engine.pop, self._pop
        self._rules: list[Rule] = []
        self._frozen: set[int] = set()
        self._kept: list[Entry] = []
        self._stopped_by: dict[int, tuple[Rule, int | None]] = {}  # by order: the rule, and until when

    def add(self, rule: Rule) -> None:
        self._rules.append(rule)

    def lift(self, rule: Rule) -> None:
        if rule in self._rules:
            self._rules.remove(rule)
            self._look_again(self._engine.now_us)

    def freeze(self, pid: int) -> None:
        self._frozen.add(pid)
        self._engine.busy.pop(pid, None)

    def thaw(self, pid: int) -> None:
        self._frozen.discard(pid)
        self._look_again(self._engine.now_us)

    def _look_again(self, time_us: int) -> None:
        heappush(self._engine.agenda, (time_us, self._engine.next_order(), NOTHING, self, None))

    def _pop(self, agenda: list[Entry]) -> Entry:
        engine = self._engine
        if (entry := self._free_one()) is not None:
            return entry
        entry = self._inner(agenda)
        if entry[3] is self:
            engine.now_us = max(engine.now_us, entry[0])
            return self._free_one() or _NOTHING
        if is_stale(entry):
            return entry
        if entry[2] == DELIVER:
            self._match(entry)
        if not self._must_wait(entry, self._kept):
            return entry
        self._kept.append(entry)
        engine.in_flight -= entry[2] in (DELIVER, WAKE)
        return _NOTHING

    def _free_one(self) -> Entry | None:
        for index, entry in enumerate(self._kept):
            if not self._must_wait(entry, self._kept[:index]):
                del self._kept[index]
                self._stopped_by.pop(entry[1], None)
                self._engine.in_flight += entry[2] in (DELIVER, WAKE)
                return entry
        return None

    def _match(self, entry: Entry) -> None:
        due_us, order, _, message, _ = entry
        processes, now_us = self._engine.kernel.processes, max(due_us, self._engine.now_us)
        sender, receiver = (processes[pid].name if pid in processes else "" for pid in (message.source, message.target))
        caught = Caught(message.method, sender, receiver, now_us / 1000)
        for rule in self._rules:
            if message.kind in (CALL, ONEWAY) and len(rule.caught) != rule.count and rule.matches(caught):
                rule.caught.append(caught)
                until_us = None if rule.delay_us is None else now_us + rule.delay_us
                self._stopped_by[order] = (rule, until_us)
                if until_us is not None:
                    self._look_again(until_us)
                return

    def _must_wait(self, entry: Entry, ahead: list[Entry]) -> bool:
        _, order, kind, subject, _ = entry
        if kind != DELIVER:
            return subject.process.pid in self._frozen and not subject.process.dead
        if subject.kind == KILL or subject.target not in self._engine.kernel.processes:
            return False
        if order in self._stopped_by:
            rule, until_us = self._stopped_by[order]
            if rule in self._rules and (until_us is None or self._engine.now_us < until_us):
                return True
        channel = (subject.source, subject.target)
        return subject.target in self._frozen or any(
            other[2] == DELIVER and (other[3].source, other[3].target) == channel for other in ahead
        )
