"""The scheduler of an exact replay: it takes the steps that a tape names, at the times that the tape gives."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from heapq import heappop, heappush

import msgspec

from actors.kernel.messages import KILL, NOBODY, START, TRACE_EVENTS, Event, Message, host_kill
from actors.kernel.process import Process
from actors.kernel.tape import Step, Tape, without_trace
from actors.kernel.thread import SLEEPING, SimThread
from actors.replay.divergence import Divergence, describe_delivery, first_difference
from actors.sim.agenda import DELIVER, SLEEP_OVER, WAKE, Agenda, Entry
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Steady
from device.os.runtime import SHELL_PID

Rewrite = Callable[[Message], bytes | None]
_decode_event = msgspec.msgpack.Decoder(Event).decode


class _LastStep(Tape):
    """Leaves a step's outputs for the playback to take."""

    def __init__(self) -> None:
        super().__init__(lambda _: None)

    def end_step(self, pid: int, now_us: int, action: Message | int, stopped: bool = False) -> None:
        pass


class Playback(Steady):
    """Holds each step to its record, and has no more steps after the first that differs.

    What the processes put on the agenda is set aside, since the tape alone says what happens and when.
    """

    def __init__(self, engine: SimEngine, steps: Iterator[Step], version: int, rewrite: Rewrite | None) -> None:
        self.divergence: Divergence | None = None
        self.steps_repeated = 0
        self.until_us: int | None = None  # it pauses after the first step at or past this time
        self._engine = engine
        self._processes = engine.kernel.processes
        self._steps = steps
        # The checksums of version 1 took in stack frames, so no later release can match those.
        self._any_lines = version == 1
        self._rewrite = rewrite
        self._tape = _LastStep()
        engine.kernel.set_tape(self._tape)
        self._in_hand: tuple[Step, Process | None] | None = None  # the step that the engine is taking
        self._last_us = 0
        self._sent: dict[tuple[int, int, int, int], Entry] = {}  # not yet delivered, in order of sending
        self._waits: dict[tuple[SimThread, int], Entry] = {}  # the latest entry of each kind for a thread
        self._told_otherwise: set[int] = set()  # processes that have received a changed parcel

    def next(self, agenda: Agenda) -> Entry | None:
        self._set_aside(agenda)
        if self._in_hand is not None:
            self._judge(*self._in_hand)
        self._in_hand, self._tape.outputs = None, []
        while self.divergence is None and (self.until_us is None or self._last_us < self.until_us):
            if (step := next(self._steps, None)) is None:
                break
            self.steps_repeated += 1
            self._last_us = step.time_us
            # The steps of two kernels may share a microsecond, and the engine never lets two steps do so.
            agenda.now_us = step.time_us - 1
            if (subject := self._subject_of(step)) is not None:
                kind = DELIVER if isinstance(subject, Message) else SLEEP_OVER
                return Entry(step.time_us, 0, kind, subject, "", None, step.time_us)
        return None

    def unfinished(self) -> list[Entry]:
        """What the recorded run had still to do, as a heap."""
        return sorted([*self._sent.values(), *self._waits.values()])

    def _set_aside(self, agenda: Agenda) -> None:
        for entry in sorted(agenda.heap):
            subject = entry.subject
            if isinstance(subject, Message):
                if subject.target != SHELL_PID:
                    self._sent[_identity(subject)] = entry
            elif subject is not None:
                subject.armed.clear()  # so that each wait sets its timer anew, and the latest entry is the one in force
                self._waits[subject, entry.kind] = entry
        agenda.heap.clear()

    def _subject_of(self, step: Step) -> Message | SimThread | None:
        """What the engine is to deliver or run for this step, if anything."""
        action, process = step.action, self._processes.get(step.pid)
        if action is None or (step.given is not None and step.pid not in self._told_otherwise):
            # The shell is never repeated. Nor is an app that was stopped from outside, at a point that is not known.
            for event in map(_decode_event, step.given or ()):
                if self._engine.kernel.tracing or event.name not in TRACE_EVENTS:
                    self._engine.events.append(event)
            return None if action is None or process is None else host_kill(step.pid, step.time_us)
        if (obstacle := _obstacle(step, process)) is not None:
            self._diverge(step, process, process.step + 1 if process else 1, obstacle)
            return None
        if process is None and not (isinstance(action, Message) and action.kind == START):
            return None  # its actor was killed before it had reported a step
        self._in_hand = (step, process)
        if isinstance(action, Message):
            return self._message_for(action)
        assert process is not None
        self._waits.pop((process.threads[action], SLEEP_OVER), None)
        return process.threads[action]

    def _message_for(self, recorded: Message) -> Message:
        """What the sender sent this time, or the recorded message if the sender's step was not repeated."""
        entry = self._sent.pop(_identity(recorded), None)
        message = entry.subject if entry is not None and isinstance(entry.subject, Message) else recorded
        if self._rewrite is not None:
            if recorded.source == SHELL_PID and (data := self._rewrite(recorded)) is not None:
                message = msgspec.structs.replace(recorded, data=data)
            if message.data != recorded.data:
                self._told_otherwise.add(message.target)
        return message

    def _judge(self, step: Step, process: Process | None) -> None:
        process = process or self._processes.get(step.pid)
        if process is not None and step.given is not None and process.stopped:
            return
        any_parcel = process is not None and process.role != "app" and step.pid in self._told_otherwise
        outputs = without_trace(self._tape.outputs)
        if difference := first_difference(step.outputs, outputs, any_parcel, self._any_lines):
            self._diverge(step, process, process.step if process else 1, difference)

    def _diverge(self, step: Step, process: Process | None, number: int, difference: tuple[str, str]) -> None:
        if isinstance(step.action, Message):
            doing = describe_delivery(step.action, self._name_of(step.action.source))
        else:
            thread = process.threads.get(step.action or 0) if process else None
            doing = f"running thread {thread.name if thread else 'main' if step.action == step.pid else step.action}"
        self.divergence = Divergence(self._name_of(step.pid), step.pid, number, step.time_us, doing, *difference)

    def _name_of(self, pid: int) -> str:
        if pid in (NOBODY, SHELL_PID):
            return "the shell" if pid else "outside"
        known = self._engine.stats(include_dead=True)
        return next((stats.name for stats in reversed(known) if stats.pid == pid), f"pid {pid}")


def _identity(message: Message) -> tuple[int, int, int, int]:
    return message.target, message.source, message.kind, message.call


def _obstacle(step: Step, process: Process | None) -> tuple[str, str] | None:
    """Why the step cannot be taken at all: what was expected, and what there is."""
    action = step.action
    if process is None:
        if isinstance(action, Message) and (action.kind == START or (action.kind, action.source) == (KILL, NOBODY)):
            return None
        return "the process to be alive", "a process that has exited"
    if isinstance(action, int):
        thread = process.threads.get(action)
        if thread is None:
            return "that thread to exist", "no such thread"
        due = thread.deadline_us is not None and thread.deadline_us <= step.time_us
        if not (thread.woken or due or thread.state == SLEEPING):
            return "the thread to be ready to run", "a thread that is still blocked"
    return None


class Queries(Steady):
    """The scheduler once a playback is over. It takes only the steps that a query causes.

    The rest of the device moves on only if that gets no answer, as when a service was in mid-call or the query sleeps.
    """

    def __init__(self, unfinished: list[Entry]) -> None:
        self._caused: deque[Entry] = deque()
        self._rest = unfinished

    def next(self, agenda: Agenda) -> Entry | None:
        for entry in sorted(agenda.heap):
            subject = entry.subject
            wakes_shell = entry.kind == WAKE and isinstance(subject, SimThread) and subject.process.pid == SHELL_PID
            if entry.kind == DELIVER or wakes_shell:
                self._caused.append(entry)
            else:
                heappush(self._rest, entry)
        agenda.heap.clear()
        return self._caused.popleft() if self._caused else heappop(self._rest) if self._rest else None
