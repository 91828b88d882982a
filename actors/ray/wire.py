"""What hosts say to each other. A host is one kernel: the driver's, or an actor's."""

from __future__ import annotations

from msgspec import Raw, Struct, msgpack

from actors.kernel.engine import ProcessStats
from actors.kernel.messages import Death, Event, Message

DRIVER = 0  # the number of the driver's host
WATCH = -2  # a kind of message: a live target ignores it, and a dead one's host answers with an OBITUARY


class Settings(Struct, frozen=True):
    seed: int
    tracing: bool
    recording: bool
    jitter_us: int


class _Note(Struct, array_like=True, tag=True, gc=False): ...


class Meet(_Note):
    """Gives an actor the handle of another. The driver sends one to each of the two."""

    host: int
    handle: bytes


class Locate(_Note):
    """To the driver, which answers with Route or Died."""

    pid: int


class Route(_Note):
    pid: int
    host: int


class Died(_Note):
    """A process is dead. Its own host sends this after the process's last message."""

    pid: int


class HostDown(_Note):
    host: int


class Flush(_Note):
    """Asks an actor to report now."""

    token: int
    with_stats: bool


class Fetch(_Note):
    """Tells an actor where an APK is in Ray's object store. It comes with the start of a process that runs it."""

    reference: bytes


class ExpectApk(_Note):
    """Tells a spare that an APK is installed, so that it loads the runtime before a launch needs it."""


Note = ExpectApk | Fetch | Meet | Locate | Route | Died | HostDown | Flush


class Batch(Struct, array_like=True, gc=False):
    source: int
    number: int  # counts the batches from this source to this destination
    time_us: int
    messages: list[Message]
    notes: list[Note]  # they take effect after the messages
    heard: int = 0  # how many batches the source has had from this destination


class Report(Struct, array_like=True, gc=False):
    """From an actor to the driver: everything since its last report. The first says that it is ready."""

    host_pid: int
    time_us: int = 0
    idle: bool = True
    sent: dict[int, int] = {}  # batches, by the other host
    received: dict[int, int] = {}
    batch: Batch | None = None
    # Steps travel with their events, so that when an actor is killed the tape and the events end at the same step.
    events: list[Raw] = []
    steps: bytes = b""
    step_count: int = 0
    stats: list[ProcessStats] = []  # of those that have died, and of the rest when asked
    flushed: int = 0  # the token of the newest Flush that this answers
    failure: str = ""
    stuck: tuple[int, Death] | None = None  # the pid of an app that holds the kernel's thread, and its finding


encode = msgpack.Encoder().encode
decode_batch = msgpack.Decoder(Batch).decode
decode_report = msgpack.Decoder(Report).decode
decode_event = msgpack.Decoder(Event).decode
