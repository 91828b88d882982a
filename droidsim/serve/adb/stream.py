"""One adb stream, as a blocking socket for a thread of the shell."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from device.os.runtime import current
from droidsim.serve.adb.packets import CLSE, OKAY, WRTE, Packet
from droidsim.serve.host import start_thread
from droidsim.shell.streams import PIPE_BYTES, Interrupted, Job, Pipe

if TYPE_CHECKING:
    from droidsim.device import Device

_QUIET_US = 500_000
_HEAD_START_US = 2_000_000


class Stream:
    """The device sends one packet and waits for its OKAY. A client need not, so what it sends is queued.

    When the client hangs up, the queue can still be read, and what is written is dropped.
    """

    def __init__(
        self, device: Device, local: int, remote: int, max_payload: int, send: Callable[[Stream, Packet], None]
    ) -> None:
        self.device = device
        self.local = local
        self.remote = remote
        self.job = Job()  # interrupted once the stream is over
        self.bytes_read = 0
        self.closes_to_end_input = False  # as for `adb exec-in`, whose client leaves while its data is still on the way
        self.hung_up = False
        self.input_is_whole = False  # the client closed this stream, and did not merely lose its connection
        self._max_payload = max_payload
        self._send = send
        self._outbox = Pipe(self.job)
        self._inbox = bytearray()
        self._okays_owed = 0
        self._may_send = True
        self._busy_until_us = 0

    # What the transport tells it

    def start(self, service: Callable[[Stream], None], earlier: Iterable[Stream]) -> None:
        """Briefly lets `earlier` streams finish: the command that follows an `adb exec-in` expects its file whole."""

        def serve() -> None:
            try:
                limit_us = current().process.now + _HEAD_START_US
                for stream in earlier:
                    stream._let_finish(limit_us)
                with suppress(Interrupted):
                    service(self)
            finally:
                self._outbox.end()

        start_thread("adbd", serve)
        start_thread("adbd", self._transmit)

    def on_data(self, data: bytes) -> None:
        self._inbox += data
        self._okays_owed += 1
        self._busy_until_us = current().process.now + _QUIET_US
        self.job.wake()

    def on_ready(self) -> None:
        self._may_send = True
        self.job.wake()

    def on_hang_up(self, input_is_whole: bool) -> None:
        self.hung_up, self.input_is_whole = True, input_is_whole
        self._busy_until_us = current().process.now + _QUIET_US
        self._outbox.abandon()

    def _let_finish(self, limit_us: int) -> None:
        with suppress(Interrupted):
            while self.hung_up or self.closes_to_end_input:
                if (left_us := min(self._busy_until_us, limit_us) - current().process.now) < 1000:
                    return
                self.job.wait(lambda: False, left_us / 1000)

    def _transmit(self) -> None:
        with suppress(Interrupted):
            while data := self._outbox.read():
                for start in range(0, len(data), self._max_payload):
                    self._may_send = False
                    self._send(self, Packet(WRTE, self.local, self.remote, data[start : start + self._max_payload]))
                    self.job.wait(lambda: self._may_send or self.hung_up)
        self.job.interrupt()
        self._send(self, Packet(CLSE, self.local, self.remote))

    # For the service

    @property
    def bytes_received(self) -> int:
        return self.bytes_read + len(self._inbox)

    def write(self, data: bytes) -> None:
        self._outbox.write(data)

    def read(self, size: int | None = None) -> bytes:
        """Exactly `size` bytes, or without one some of what there is. Raises Interrupted if they will never come."""
        while len(self._inbox) < (1 if size is None else size):
            if self.hung_up:
                raise Interrupted
            for _ in range(self._okays_owed):
                self._send(self, Packet(OKAY, self.local, self.remote))
            self._okays_owed = 0
            self.job.wait(lambda: self._okays_owed or self.hung_up)
        data = bytes(self._inbox[: PIPE_BYTES if size is None else size])
        del self._inbox[: len(data)]
        self.bytes_read += len(data)
        return data
