"""One adb stream, as a blocking socket for a thread of the shell."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from droidsim.serve.adb.packets import CLSE, OKAY, WRTE, Packet
from droidsim.serve.host import start_thread
from droidsim.shell.streams import Interrupted, Job, Pipe

if TYPE_CHECKING:
    from droidsim.device import Device


class Stream:
    """Each side sends one packet and waits for its OKAY. Once the client hangs up, what blocks raises Interrupted."""

    def __init__(
        self, device: Device, local: int, remote: int, max_payload: int, send: Callable[[Packet], None]
    ) -> None:
        self.device = device
        self.local = local
        self.remote = remote
        self.job = Job()
        self._max_payload = max_payload
        self._send = send
        self._outbox = Pipe(self.job)
        self._inbox = bytearray()
        self._owes_okay = False
        self._may_send = True

    # What the transport tells it

    def start(self, service: Callable[[Stream], None]) -> None:
        def serve() -> None:
            try:
                with suppress(Interrupted):
                    service(self)
            finally:
                self._outbox.end()

        start_thread("adbd", serve)
        start_thread("adbd", self._transmit)

    def on_data(self, data: bytes) -> None:
        self._inbox += data
        self._owes_okay = True
        self.job.wake()

    def on_ready(self) -> None:
        self._may_send = True
        self.job.wake()

    def on_hang_up(self) -> None:
        self.job.interrupt()

    def _transmit(self) -> None:
        with suppress(Interrupted):
            while data := self._outbox.read():
                for start in range(0, len(data), self._max_payload):
                    self._may_send = False
                    self._send(Packet(WRTE, self.local, self.remote, data[start : start + self._max_payload]))
                    self.job.wait(lambda: self._may_send)
            self._send(Packet(CLSE, self.local, self.remote))
            self.job.interrupt()

    # For the service

    def write(self, data: bytes) -> None:
        self._outbox.write(data)

    def read(self, size: int | None = None) -> bytes:
        """Exactly `size` bytes, or without one whatever there is."""
        while len(self._inbox) < (1 if size is None else size):
            if self._owes_okay:
                self._owes_okay = False
                self._send(Packet(OKAY, self.local, self.remote))
            self.job.wait(lambda: self._owes_okay)
        data = bytes(self._inbox[:size])
        del self._inbox[:size]
        return data
