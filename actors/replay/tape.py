"""The record of one kernel's steps.

A step holds the whole message that it delivered, so each process can be repeated from its own record. That is
what covers the shell, which is never repeated, and a process whose last steps were lost with its actor.
"""

from __future__ import annotations

from collections.abc import Callable
from zlib import crc32

from msgspec import Raw, Struct, msgpack

from actors.messages import TRACE_EVENTS, Event, Message, encode_event
from device.os.runtime import SHELL_PID

EVENT = -1  # as the kind of an Output


class Output(Struct, array_like=True, frozen=True, gc=False):
    """The digest of a message sent or an event emitted."""

    kind: int
    name: str  # the method, or the event's name
    target: int
    checksum: int


class Step(Struct, array_like=True, gc=False):
    time_us: int
    pid: int
    action: Message | int | None  # what was delivered, or the tid that ran; None for a step of the shell
    outputs: list[Output]
    # Encoded events, for a step that cannot be repeated: the shell's, or one that was cut short.
    given: list[Raw] | None = None


_encode = msgpack.Encoder().encode


def digest(output: Message | Event) -> Output:
    if isinstance(output, Message):
        return Output(output.kind, output.method, output.target, crc32(output.data, output.handle))
    return Output(EVENT, output.name, 0, crc32(encode_event(output)))


def without_trace(outputs: list[Message | Event]) -> list[Message | Event]:
    return [output for output in outputs if isinstance(output, Message) or output.name not in TRACE_EVENTS]


class Tape:
    """The kernel appends to `outputs` during a step. `write` gets each finished step, encoded."""

    def __init__(self, write: Callable[[bytes], None]) -> None:
        self.outputs: list[Message | Event] = []
        self._write = write

    def end_step(self, pid: int, now_us: int, action: Message | int, stopped: bool = False) -> None:
        outputs, self.outputs = self.outputs, []
        given = None
        if pid == SHELL_PID or stopped:
            given = [Raw(encode_event(output)) for output in outputs if isinstance(output, Event)]
        if pid != SHELL_PID:
            self._write(_encode(Step(now_us, pid, action, [digest(o) for o in without_trace(outputs)], given)))
        elif given:
            self._write(_encode(Step(now_us, pid, None, [], given)))
