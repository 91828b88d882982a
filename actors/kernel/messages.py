"""What travels between processes, and what they tell the world."""

from __future__ import annotations

from typing import Any

from msgspec import Struct, msgpack, structs

CALL = 0
ONEWAY = 1
REPLY = 2
ERROR = 3  # a reply that carries an exception
START = 4  # makes the process; `data` is its ProcessSpec
KILL = 5  # `data` is empty, or a Death
OBITUARY = 6  # from the engine: process `source` is dead
CREDIT = 7  # the object `handle` has served a one-way call that asked for a receipt

NOBODY = 0  # the source of a KILL that comes from outside the device
# Emitted only while tracing. They are no part of what a process does, so a replay may add or omit them.
TRACE_EVENTS = frozenset({"begin", "end", "oneway", "counter"})


class Message(Struct, array_like=True, gc=False):
    """The kernel stamps the header, so an app cannot forge its identity. `data` is a msgpack parcel."""

    kind: int
    source: int
    target: int
    uid: int = 0
    time_us: int = 0  # the sender's clock
    step: int = 0  # the sender's step
    handle: int = 0
    method: str = ""
    call: int = 0  # counts the sender's messages; a reply repeats the number of its call
    data: bytes = b""
    receipt: bool = False  # on a one-way call: answer with CREDIT once it is served


class Event(Struct, array_like=True, gc=False):
    """One entry of the event stream. No event has an earlier time than its cause."""

    time_us: int
    name: str
    pid: int
    tid: int
    process: str
    thread: str
    step: int
    cause: tuple[int, int] | None  # the pid and step that sent or posted the work in hand
    fields: dict[str, Any]


class Death(Struct, array_like=True, frozen=True):
    """Why a process was ended from outside without the user's asking: the fields of its finding."""

    kind: str
    exception: str
    message: str
    stack: str = ""

    def finding(self, pid: int, name: str, role: str, now_us: int, step: int = 0) -> Event:
        """The event that reports it."""
        fields = {"kind": self.kind, "package": name if role == "app" else "android", **structs.asdict(self)}
        return Event(now_us, "finding", pid, pid, name, "main", step, None, fields)


def obituary(dead: int, to: int, now_us: int) -> Message:
    return Message(OBITUARY, dead, to, time_us=now_us, method="binderDied")


def host_kill(pid: int, now_us: int, death: Death | None = None) -> Message:
    """Ends a process from outside the device. With a `death`, delivering it also reports that finding."""
    return Message(KILL, NOBODY, pid, time_us=now_us, method="SIGKILL", data=_encode(death) if death else b"")


decode_death = msgpack.Decoder(Death).decode


_encode = msgpack.Encoder(enc_hook=lambda value: f"<{type(value).__name__}>").encode


def encode_event(event: Event) -> bytes:
    """Never fails: what an app logs must not bring down the kernel that hosts it."""
    try:
        return _encode(event)
    except (UnicodeError, OverflowError, RecursionError):
        fields = {key: _carriable(value) for key, value in event.fields.items()}
        thread = _carriable(event.thread)
        return _encode(structs.replace(event, thread=thread, fields=fields))


def _carriable(value: Any) -> Any:
    try:
        _encode(value)
    except (UnicodeError, OverflowError, RecursionError):
        return str(value).encode(errors="backslashreplace").decode()
    return value
