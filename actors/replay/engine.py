"""Repeats a recorded run, from either engine, on one kernel in this process."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any, Self, TypeVar

import msgspec
from greenlet import getcurrent

from actors.kernel import stuck
from actors.kernel.engine import EventStream, ProcessInfo, ProcessStats, check_killable, shell_spec
from actors.kernel.errors import EngineError
from actors.kernel.messages import KILL, NOBODY, START, TRACE_EVENTS, Event, Message, host_kill
from actors.kernel.process import Process
from actors.kernel.tape import Step, Tape, without_trace
from actors.kernel.thread import SLEEPING, current_thread
from actors.replay.divergence import Divergence, describe_delivery, first_difference
from actors.replay.file import Recording
from actors.replay.remains import Remains
from device.os.runtime import SHELL_PID, on_device

T = TypeVar("T")
Rewrite = Callable[[Message], bytes | None]
_decode_event = msgspec.msgpack.Decoder(Event).decode


class _LastStep(Tape):
    """Leaves the outputs for the replay to take."""

    def __init__(self) -> None:
        super().__init__(lambda _: None)

    def end_step(self, pid: int, now_us: int, action: Message | int, stopped: bool = False) -> None:
        pass


class ReplayEngine:
    """A replay runs the app code in the file, with the caller's rights.

    `rewrite` sees each message from the recorded shell, and may return a new parcel for it: other code for an app
    that is being installed, say. Services that receive a changed parcel may then pass changed parcels on, so the
    divergence that is reported is the first in behaviour.
    """

    name = "replay"

    def __init__(
        self,
        source: Recording | str | os.PathLike[str],
        tracing: bool = False,
        events: EventStream | None = None,
        rewrite: Rewrite | None = None,
    ) -> None:
        self.recording = source if isinstance(source, Recording) else Recording(source)
        self.meta = self.recording.meta
        self.events = events or EventStream()
        self.divergence: Divergence | None = None
        self.steps_repeated = 0
        self._rewrite = rewrite
        self._remains = Remains(self.events, tracing)
        self.kernel = self._remains.kernel
        self._tape = _LastStep()
        self.kernel.set_tape(self._tape)
        self._steps = self.recording.steps()
        self._told_otherwise: set[int] = set()  # processes that have received a changed parcel
        self._shell: Process | None = None
        self._closed = False

    # Repeating

    def run(self, until_us: int | None = None) -> Divergence | None:
        """Repeats steps up to the end, the first divergence, or the first step at or after `until_us`."""
        if self.divergence is not None or self._shell is not None or self._closed:
            return self.divergence
        self.kernel.hub = getcurrent()
        with stuck.watching(self.kernel):
            for step in self._steps:
                self._remains.now_us = step.time_us
                self.divergence = self._repeat(step)
                self.steps_repeated += 1
                if self.divergence is not None or (until_us is not None and step.time_us >= until_us):
                    break
        return self.divergence

    def _repeat(self, step: Step) -> Divergence | None:
        action = step.action
        process = self.kernel.processes.get(step.pid)
        # An app that never blocked was stopped by the host's clock, at a point that cannot be found again.
        if action is None or (step.given is not None and step.pid not in self._told_otherwise):
            self._take_as_given(step, process)
            return None
        number = process.step + 1 if process else 1
        name = process.name if process else self._name_of(step.pid)
        doing = self._describe(action, process)
        difference = self._obstacle(step, process)
        if difference is None:
            if isinstance(action, int):
                assert process is not None
                self._remains.run_thread(process.threads[action])
            elif process is None and action.kind != START:
                return None  # its actor was killed before it had reported a step
            else:
                process = self.kernel.deliver(self._message_for(action), step.time_us)
            outputs, self._tape.outputs = without_trace(self._tape.outputs), []
            if step.given is not None and process.stopped:
                return None
            name = process.name
            any_parcel = process.role != "app" and step.pid in self._told_otherwise
            # The checksums of version 1 took in stack frames, so no later release can match those.
            difference = first_difference(step.outputs, outputs, any_parcel, any_lines=self.recording.version == 1)
        return difference and Divergence(name, step.pid, number, step.time_us, doing, *difference)

    def _take_as_given(self, step: Step, process: Process | None) -> None:
        for event in map(_decode_event, step.given or ()):
            if self.kernel.tracing or event.name not in TRACE_EVENTS:
                self.events.append(event)
        if process is not None:
            self.kernel.deliver(host_kill(step.pid, step.time_us), step.time_us)

    def _obstacle(self, step: Step, process: Process | None) -> tuple[str, str] | None:
        """Why the step cannot be taken at all."""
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

    def _message_for(self, recorded: Message) -> Message:
        message = self._remains.take_sent(recorded)
        if self._rewrite is not None:
            if recorded.source == SHELL_PID and (data := self._rewrite(recorded)) is not None:
                message = msgspec.structs.replace(recorded, data=data)
            if message.data != recorded.data:
                self._told_otherwise.add(message.target)
        return message

    def _describe(self, action: Message | int, process: Process | None) -> str:
        if isinstance(action, Message):
            return describe_delivery(action, self._name_of(action.source))
        thread = process.threads.get(action) if process else None
        return f"running thread {thread.name if thread else action}"

    def _name_of(self, pid: int) -> str:
        if pid in self.kernel.processes:
            return self.kernel.processes[pid].name
        if pid in (NOBODY, SHELL_PID):
            return "the shell" if pid else "outside"
        return next((stats.name for stats in reversed(self.kernel.departed) if stats.pid == pid), f"pid {pid}")

    # Engine

    def call(self, function: Callable[[], T]) -> T:
        """Asks about the state that the replay has reached, from a new shell. No more steps are repeated after."""
        if self._shell is not None and on_device() and current_thread().process is self._shell:
            return function()
        if self._closed:
            raise EngineError("The device is closed.")
        if self._shell is None:
            self._shell = self._start_shell()
        outcome: list[tuple[Any, Exception | None]] = []

        def body() -> None:
            try:
                outcome.append((function(), None))
            except Exception as error:
                outcome.append((None, error))

        self.kernel.hub = getcurrent()
        self._shell.start_thread("shell", body)
        with stuck.watching(self.kernel):
            self._remains.run_until(lambda: outcome)
        result: T
        result, error = outcome[0]
        if error is not None:
            raise error
        return result

    def _start_shell(self) -> Process:
        if not self.steps_repeated:
            self.run()
        self.kernel.set_tape(None)
        self._remains.querying = True
        shell = self.kernel.add(shell_spec(self.recording.api_level))
        shell.skip_numbers(1 << 40)  # services still hold the recorded shell's objects and calls
        return shell

    def settle(self, timeout_us: int) -> bool:
        """Does not wait: the device stays as the recorded run left it."""
        return all(process.is_idle() for process in self.kernel.processes.values())

    def sync(self) -> None:
        """Events are recorded as they happen."""

    def processes(self, include_dead: bool = False) -> list[ProcessInfo]:
        return [stats.info() for stats in self.stats(include_dead)]

    def stats(self, include_dead: bool = False) -> list[ProcessStats]:
        return self.kernel.stats(include_dead)

    def kill_host(self, pid: int) -> None:
        def kill() -> None:
            self._remains.send(host_kill(pid, self._remains.now_us))
            current_thread().spend("kill")

        check_killable(pid)
        self.call(kill)

    def close(self) -> None:
        self._closed = True
        self._steps.close()
        self.kernel.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def replay(
    source: Recording | str | os.PathLike[str],
    tracing: bool = False,
    events: EventStream | None = None,
    rewrite: Rewrite | None = None,
) -> ReplayEngine:
    """Repeats a run. Read `divergence`, `events` and `meta` from the result, query it with call(), and close it."""
    engine = ReplayEngine(source, tracing, events, rewrite)
    try:
        engine.run()
    except BaseException:
        engine.close()
        raise
    return engine
