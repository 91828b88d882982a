"""Compares a repeated step with its record, and says how they differ."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import zip_longest

from actors.kernel.messages import CALL, CREDIT, ERROR, KILL, OBITUARY, ONEWAY, REPLY, START, Event, Message
from actors.kernel.tape import EVENT, Output, digest, names_lines
from device.os import parcel

_KINDS = {
    CALL: "the call",
    ONEWAY: "the one-way call",
    REPLY: "the reply to",
    ERROR: "an exception from",
    START: "the start of",
    KILL: "the signal",
    OBITUARY: "the notice",
    CREDIT: "the receipt for",
    EVENT: "the event",
}
_LONGEST_CONTENT = 300


@dataclass(frozen=True)
class Divergence:
    """The first step that did not go as recorded."""

    process: str
    pid: int
    step: int  # as that process counts them, and as its events give it
    time_us: int
    doing: str
    expected: str
    got: str

    def __str__(self) -> str:
        return (
            f"The replay diverges at step {self.step} of {self.process} (pid {self.pid}), {self.doing}: "
            f"expected {self.expected}; got {self.got}"
        )


def describe_delivery(message: Message, sender: str) -> str:
    return f"delivering {_KINDS.get(message.kind, 'the message')} {message.method} from {sender}"


def _describe(output: Output | None) -> str:
    if output is None:
        return "nothing more"
    text = f"{_KINDS.get(output.kind, 'the message')} {output.name}"
    return text if output.kind == EVENT else f"{text} (to pid {output.target})"


def _content(output: Message | Event) -> str:
    text = repr(output.fields) if isinstance(output, Event) else parcel.describe(output.data)
    return text if len(text) <= _LONGEST_CONTENT else text[:_LONGEST_CONTENT] + "..."


def first_difference(
    recorded: list[Output], outputs: list[Message | Event], any_parcel: bool, any_lines: bool
) -> tuple[str, str] | None:
    """What was expected and what came.

    With `any_parcel`, messages may differ in their content. With `any_lines`, so may whatever names lines of code.
    """
    for expected, output in zip_longest(recorded, outputs):
        if output is None:
            return _describe(expected), _describe(None)
        got = digest(output)
        if got == expected:
            continue
        if expected is None or (got.kind, got.name, got.target) != (expected.kind, expected.name, expected.target):
            return _describe(expected), f"{_describe(got)}: {_content(output)}"
        if not (any_parcel and got.kind != EVENT) and not (any_lines and names_lines(output)):
            return _describe(expected), f"the same with other content: {_content(output)}"
    return None
