"""What travels between processes, and what they tell the world."""

from __future__ import annotations

from typing import Any

from msgspec import Struct

CALL = 0
ONEWAY = 1
REPLY = 2
ERROR = 3  # a reply that carries an exception
START = 4  # makes the process; `data` is its ProcessSpec
KILL = 5
OBITUARY = 6  # from the engine: process `source` is dead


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


class Event(Struct, array_like=True, gc=False):
    """One entry of the event stream. A process's clock is always ahead of what it has heard, so time is causal."""

    time_us: int
    name: str
    pid: int
    tid: int
    process: str
    thread: str
    step: int
    cause: tuple[int, int] | None  # the pid and step that sent or posted the work in hand
    fields: dict[str, Any]
