"""The two listeners, on an OS thread of their own."""

from __future__ import annotations

import asyncio
import errno
import os
import socket
import threading
from concurrent.futures import Future
from typing import Self

from droidsim.base.errors import InputError
from droidsim.flow import Flow
from droidsim.serve.adb import AdbDaemon
from droidsim.serve.host import DeviceHost
from droidsim.serve.live import LivePage

LOOPBACK = "127.0.0.1"
_STOP_LIMIT_S = 10


def listen(port: int, option: str) -> socket.socket:
    """Listens on loopback; port 0 is any free one. `option` is named in the error if the port cannot be had."""
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = (
            "is already in use" if error.errno == errno.EADDRINUSE else f"is refused ({os.strerror(error.errno or 0)})"
        )
        raise InputError(f"Port {port} {cause}. Choose another with {option}, or 0 for any free one.") from None


class Server:
    """Accepts clients during its `with` block. They get answers only while DeviceHost.run() is running."""

    def __init__(self, host: DeviceHost, opening: Flow, adb: socket.socket, http: socket.socket) -> None:
        self._daemon = AdbDaemon(host, adb)
        self._page = LivePage(host, http, opening)
        self.adb_address = "{}:{}".format(*adb.getsockname())
        self.url = self._page.url
        self._started: Future[None] = Future()
        self._stop: Future[None] = Future()
        self._thread = threading.Thread(target=lambda: asyncio.run(self._serve()), name="droidsim-serve", daemon=True)

    async def _serve(self) -> None:
        try:
            async with self._daemon.serving(), self._page.serving():
                self._started.set_result(None)
                await asyncio.wrap_future(self._stop)
        except Exception as error:
            if self._started.done():
                raise
            self._started.set_exception(error)

    def __enter__(self) -> Self:
        self._thread.start()
        self._started.result()
        return self

    def __exit__(self, *error: object) -> None:
        self._stop.set_result(None)
        self._thread.join(_STOP_LIMIT_S)
