"""The record of one kernel's steps.

A step holds the whole message that it delivered, so each process can be repeated from its own record. That is
what covers the shell, which is never repeated, and a process whose last steps were lost with its actor.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Protocol
from zlib import crc32

from msgspec import DecodeError, Raw, Struct, msgpack

from actors.kernel.engine import EventStream
from actors.kernel.messages import TRACE_EVENTS, Event, Message, encode_event
from device.os.runtime import SHELL_PID

EVENT = -1  # as the kind of an Output
_FRAME_START = b"\tat "
_FRAMES = re.compile(r"\n?\t(?:at [^\n]*|\.\.\. \d+ more)")


class Output(Struct, array_like=True, frozen=True, gc=False):
    """The digest of a message sent or an event emitted."""

    kind: int
    name: str  # the method, or the event's name
    target: int
    checksum: int


class Step(Struct, array_like=True, gc=False):
    """One step as the tape has it."""

    time_us: int
    pid: int
    action: Message | int | None  # what was delivered, or the tid that ran; None for a step of the shell
    outputs: list[Output]
    # Encoded events, for a step that cannot be repeated: the shell's, or one that was cut short.
    given: list[Raw] | None = None
    sleep: tuple[str, int] | None = None  # the label and the chosen length, if the step began a sleep_between


_encode = msgpack.Encoder().encode


def _without_frames(value: Any) -> Any:
    if isinstance(value, str):
        return _FRAMES.sub("", value)
    if isinstance(value, dict):
        return {key: _without_frames(each) for key, each in value.items()}
    return [_without_frames(each) for each in value] if isinstance(value, list) else value


def _checksum(data: bytes, start: int) -> int:
    """The frames of stack traces are left out: they name droidsim's own lines, which move in every release."""
    if _FRAME_START in data:
        with suppress(DecodeError, RecursionError):
            data = _encode(_without_frames(msgpack.decode(data)))
    return crc32(data, start)


def names_lines(output: Message | Event) -> bool:
    if isinstance(output, Message):
        return _FRAME_START in output.data
    return output.name == "am_crash" or _FRAME_START in encode_event(output)


def digest(output: Message | Event) -> Output:
    if isinstance(output, Message):
        return Output(output.kind, output.method, output.target, _checksum(output.data, output.handle))
    return Output(EVENT, output.name, 0, _checksum(encode_event(output), 0))


def without_trace(outputs: list[Message | Event]) -> list[Message | Event]:
    return [output for output in outputs if isinstance(output, Message) or output.name not in TRACE_EVENTS]


class Tape:
    """The kernel appends to `outputs` during a step. `write` gets each finished step, encoded."""

    def __init__(self, write: Callable[[bytes], None]) -> None:
        self.outputs: list[Message | Event] = []
        self.sleep: tuple[str, int] | None = None
        self._write = write

    def end_step(self, pid: int, now_us: int, action: Message | int, stopped: bool = False) -> None:
        outputs, self.outputs = self.outputs, []
        sleep, self.sleep = self.sleep, None
        given = None
        if pid == SHELL_PID or stopped:
            given = [Raw(encode_event(output)) for output in outputs if isinstance(output, Event)]
        if pid != SHELL_PID:
            self._write(_encode(Step(now_us, pid, action, [digest(o) for o in without_trace(outputs)], given, sleep)))
        elif given or sleep:
            self._write(_encode(Step(now_us, pid, None, [], given, sleep)))


class Recorder(Protocol):
    """Where an engine puts the steps of its kernels. Each kernel is one stream, and the shell's is stream 0."""

    def begin(self, engine: str, api_level: int, events: EventStream) -> Tape:
        """Returns the tape of the kernel that hosts the shell."""

    def add(self, steps: bytes, count: int = 1, stream: int = 0) -> None:
        """Takes `count` encoded steps, end to end."""

    def flush(self, stream: int) -> None:
        """That stream has ended."""
