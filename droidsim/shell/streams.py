"""What commands read from, write to and wait on. All of it runs on threads of the shell."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from device.os.thread import WaitSet

MAX_CAPTURE_BYTES = 64 << 20
PIPE_BYTES = 64 << 10


class Failure(Exception):
    """Ends a command, with a message for its standard error."""

    def __init__(self, message: str, status: int = 1) -> None:
        super().__init__(message)
        self.status = status


class Interrupted(Exception):
    """The user pressed Ctrl-C, or hung up."""


class Job:
    """The commands of one client. Whatever blocks them can be interrupted."""

    def __init__(self, attended: bool = False, parent: Job | None = None) -> None:
        """Interrupting the parent interrupts this job too, and for good."""
        self.attended = attended  # someone reads the output as it comes, and can end a command that would not
        self._parent = parent
        self._interrupted = False
        self._waiters: WaitSet = parent._waiters if parent else WaitSet()

    @property
    def interrupted(self) -> bool:
        return self._interrupted or (self._parent is not None and self._parent.interrupted)

    def wait(self, done: Callable[[], object], timeout_ms: float | None = None) -> None:
        self._waiters.wait_until(lambda: self.interrupted or done(), timeout_ms)
        self.check()

    def check(self) -> None:
        if self.interrupted:
            raise Interrupted

    def wake(self) -> None:
        self._waiters.wake_all("shell")

    def interrupt(self) -> None:
        self._interrupted = True
        self.wake()

    def resume(self) -> None:
        self._interrupted = False


class Sink:
    """Where output goes. This base class discards it, as /dev/null does."""

    broken = False  # nobody reads it any more

    def write(self, data: bytes) -> None: ...


class Capture(Sink):
    def __init__(self, copy: bytearray | None = None) -> None:
        self.data = bytearray()
        self._copy = copy

    def write(self, data: bytes) -> None:
        if len(self.data) + len(data) > MAX_CAPTURE_BYTES:
            raise Failure(f"/system/bin/sh: the output is over {MAX_CAPTURE_BYTES >> 20} MiB")
        self.data += data
        if self._copy is not None:
            self._copy += data


class Pipe(Sink):
    def __init__(self, job: Job, content: bytes | None = None) -> None:
        self._job = job
        self._buffer = bytearray(content or b"")
        self._ended = content is not None
        self._pauses = 0
        self.has_reader = False  # some command has asked for its data

    def __len__(self) -> int:
        return len(self._buffer)

    def write(self, data: bytes) -> None:
        self._job.wait(lambda: self.broken or len(self._buffer) < PIPE_BYTES)
        self.feed(data)

    def feed(self, data: bytes) -> None:
        """Writes without waiting for room."""
        if not self.broken:
            self._buffer += data
            self._job.wake()

    def read(self, one_line: bool = False) -> bytes:
        """Waits for data and returns what there is. Empty at the end of the input."""
        self.has_reader = True
        self._job.wait(lambda: self._buffer or self._ended or self._pauses)
        if not self._buffer and self._pauses:
            self._pauses -= 1
        size = (self._buffer.find(b"\n") + 1 if one_line else 0) or len(self._buffer)
        data = bytes(self._buffer[:size])
        del self._buffer[:size]
        self._job.wake()
        return data

    def end(self) -> None:
        self._ended = True
        self._job.wake()

    def pause(self) -> None:
        """Ctrl-D: one reader finds the end, and the next can read on."""
        self._pauses += 1
        self._job.wake()

    def discard(self) -> None:
        self._buffer.clear()
        self._job.wake()

    def abandon(self) -> None:
        self.broken = True
        self.discard()


@dataclass(frozen=True)
class Stdio:
    stdin: Pipe | None
    stdout: Sink
    stderr: Sink
