"""adbd's transport: the handshake, and many streams over one connection. It runs on the event loop."""

from __future__ import annotations

import asyncio
import logging
import socket
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from functools import partial
from itertools import count

from device.os import Build
from droidsim.serve.adb import packets
from droidsim.serve.adb.backlog import Backlog
from droidsim.serve.adb.packets import CLSE, CNXN, OKAY, OPEN, Packet, ProtocolError, read_packet
from droidsim.serve.adb.shell import shell_service
from droidsim.serve.adb.stream import Stream
from droidsim.serve.adb.sync import sync_service
from droidsim.serve.host import DeviceHost

MAX_CONNECTIONS = 32
MAX_STREAMS = 256
_HANDSHAKE_LIMIT_S = 10
_MAX_UNSENT_BYTES = 64 << 20
_PRODUCT = "".join(f"ro.product.{key}={Build.MODEL};" for key in ("name", "model", "device"))
_BANNER = f"device::{_PRODUCT}features=shell_v2,cmd".encode()
_log = logging.getLogger("droidsim.serve")


def _service(destination: str) -> Callable[[Stream], None] | None:
    """There is no forwarding and no `reverse`, so a client cannot reach the host through the device."""
    head, colon, command = destination.partition(":")
    name, *options = head.split(",")
    if colon and name in ("shell", "exec"):
        terminal = name == "shell" and "raw" not in options and ("pty" in options or not command)
        return partial(shell_service, command=command, framed="v2" in options, terminal=terminal)
    return sync_service if destination == "sync:" else None


class _Connection:
    def __init__(
        self, host: DeviceHost, backlog: Backlog, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._host = host
        self._backlog = backlog
        self._reader = reader
        self._writer = writer
        self._loop = asyncio.get_running_loop()
        self._max_payload = packets.MAX_PAYLOAD
        self._checksums = False
        self._numbers = count(1)
        self._streams: dict[int, Stream] = {}

    async def serve(self) -> None:
        try:
            async with asyncio.timeout(_HANDSHAKE_LIMIT_S):
                packet = await read_packet(self._reader, packets.MIN_PAYLOAD, checksum=False)
            if packet.command != CNXN:
                raise ProtocolError("the first packet is not CNXN")
            while True:
                await self._handle(packet)
                await self._writer.drain()
                packet = await read_packet(self._reader, self._max_payload, self._checksums)
        finally:
            self._hang_up_all()

    async def _handle(self, packet: Packet) -> None:
        if packet.command == CNXN:
            self._greet(packet)
        elif packet.command == OPEN:
            self._open(packet)
        elif (stream := self._streams.get(packet.arg1)) is None or packet.arg0 not in (0, stream.remote):
            return  # the client sent it before it had our CLSE
        elif packet.command == OKAY:
            self._host.post(stream.on_ready)
        elif packet.command == CLSE:
            self._send(Packet(CLSE, stream.local, stream.remote))
            self._backlog.hang_up(stream, input_is_whole=True)
        else:
            await self._backlog.deliver(stream, packet.data)

    def _greet(self, packet: Packet) -> None:
        if packet.arg0 < packets.FIRST_VERSION or packet.arg1 < packets.MIN_PAYLOAD:
            raise ProtocolError(f"version {packet.arg0:#x} with payloads of {packet.arg1} bytes")
        self._hang_up_all()
        self._max_payload = min(packet.arg1, packets.MAX_PAYLOAD)
        self._checksums = packet.arg0 < packets.VERSION
        greeting = Packet(CNXN, min(packet.arg0, packets.VERSION), self._max_payload, _BANNER)
        self._writer.write(greeting.encode(checksum=True))

    def _open(self, packet: Packet) -> None:
        if not packet.arg0:
            raise ProtocolError("OPEN without a stream number")
        service = _service(packet.data.rstrip(b"\0").decode(errors="replace"))
        if service is None or len(self._streams) >= MAX_STREAMS or len(self._backlog) >= MAX_CONNECTIONS * MAX_STREAMS:
            self._writer.write(Packet(CLSE, 0, packet.arg0).encode(self._checksums))
            return
        stream = Stream(self._host.device, next(self._numbers), packet.arg0, self._max_payload, self._send_from_device)
        self._streams[stream.local] = stream
        self._backlog.add(stream)
        self._send(Packet(OKAY, stream.local, stream.remote))
        self._host.post(partial(stream.start, service, self._backlog.unfinished()))

    def _send_from_device(self, stream: Stream, packet: Packet) -> None:
        with suppress(RuntimeError):  # the server has stopped
            self._loop.call_soon_threadsafe(self._send, packet)
            if packet.command == CLSE:
                self._loop.call_soon_threadsafe(self._backlog.remove, stream)

    def _send(self, packet: Packet) -> None:
        if packet.arg0 not in self._streams:
            return
        if packet.command == CLSE:
            del self._streams[packet.arg0]
        if self._writer.is_closing():
            return
        self._writer.write(packet.encode(self._checksums))
        if self._writer.transport.get_write_buffer_size() > _MAX_UNSENT_BYTES:
            self._writer.transport.abort()

    def _hang_up_all(self) -> None:
        while self._streams:
            self._backlog.hang_up(self._streams.popitem()[1], input_is_whole=False)


class AdbDaemon:
    def __init__(self, host: DeviceHost, listener: socket.socket) -> None:
        self._host = host
        self._listener = listener
        self._backlog = Backlog(host)
        self._clients: dict[asyncio.StreamWriter, asyncio.Task[None]] = {}

    @asynccontextmanager
    async def serving(self) -> AsyncIterator[None]:
        server = await asyncio.start_server(self._accept, sock=self._listener)
        try:
            yield
        finally:
            server.close()
            for writer, task in self._clients.items():
                writer.transport.abort()
                task.cancel()  # it may be waiting for room in the backlog, and not on its socket
            await asyncio.gather(*self._clients.values(), return_exceptions=True)

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if len(self._clients) < MAX_CONNECTIONS:
            # asyncio does this only for a socket that names its protocol. Without it each reply waits 40 ms.
            writer.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._clients[writer] = asyncio.create_task(self._serve(reader, writer))
        else:
            writer.close()

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            await _Connection(self._host, self._backlog, reader, writer).serve()
        except ProtocolError as error:
            _log.warning("droidsim: refused an adb client: %s.", error)
        except (OSError, asyncio.IncompleteReadError):
            pass  # it went away, or never spoke
        finally:
            del self._clients[writer]
            writer.close()
