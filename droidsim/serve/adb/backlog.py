"""A bound on the input that waits for commands to read it, over all connections. It runs on the event loop.

The protocol has a client wait for an OKAY after each packet. Android's adb server does not once its own client has
exited: it sends what is left in its socket, which may be megabytes, and then closes the stream.
"""

from __future__ import annotations

import asyncio
import logging
from functools import partial

from droidsim.serve.adb.packets import MAX_PAYLOAD
from droidsim.serve.adb.stream import Stream
from droidsim.serve.host import DeviceHost

MAX_BYTES = 32 << 20
_OPEN_STREAM_BYTES = 2 * MAX_PAYLOAD  # a client that waits for each OKAY never has more than this queued
_STALL_LIMIT_S = 10.0
_POLL_S = 0.005
_log = logging.getLogger("droidsim.serve")


class Backlog:
    """Knows each stream from its opening until its service ends, which may be after its client has left."""

    def __init__(self, host: DeviceHost) -> None:
        self._host = host
        self._bytes_received: dict[Stream, int] = {}
        self._closing: set[Stream] = set()

    def __len__(self) -> int:
        return len(self._bytes_received)

    def add(self, stream: Stream) -> None:
        self._bytes_received[stream] = 0

    def remove(self, stream: Stream) -> None:
        self._bytes_received.pop(stream, None)
        self._closing.discard(stream)

    def unfinished(self) -> list[Stream]:
        """The streams that may still be storing what their clients sent."""
        return [stream for stream, size in self._bytes_received.items() if size or stream in self._closing]

    def hang_up(self, stream: Stream, input_is_whole: bool) -> None:
        if stream in self._bytes_received:
            self._closing.add(stream)
            self._host.post(partial(stream.on_hang_up, input_is_whole))

    async def deliver(self, stream: Stream, data: bytes) -> None:
        """Waits while too much is queued, so that the connection is not read and TCP holds its client back."""
        if stream not in self._bytes_received:
            return
        self._bytes_received[stream] += len(data)
        self._host.post(partial(stream.on_data, data))
        if self._excess(stream) or (self._closing and data):
            await self._make_room()

    def _excess(self, stream: Stream) -> int:
        queued = self._bytes_received[stream] - stream.bytes_read
        return queued if stream in self._closing else max(0, queued - _OPEN_STREAM_BYTES)

    async def _make_room(self) -> None:
        clock = asyncio.get_running_loop().time
        before, progress_s = 0, clock()
        while (excess := sum(map(self._excess, self._bytes_received))) > MAX_BYTES:
            if excess != before:
                before, progress_s = excess, clock()
            elif clock() - progress_s > _STALL_LIMIT_S:
                stream = max(self._bytes_received, key=self._excess)
                _log.warning("droidsim: ended an adb command that did not read its input; the input is lost.")
                self.remove(stream)
                self._host.post(stream.job.interrupt)
            await asyncio.sleep(_POLL_S)
