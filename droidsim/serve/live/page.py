"""The web application, and who may use it."""

from __future__ import annotations

import asyncio
import logging
import secrets
import socket
from collections.abc import AsyncIterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from importlib.resources import files

from aiohttp import web
from aiohttp.typedefs import Handler

from droidsim.flow import Flow
from droidsim.serve.host import DeviceHost
from droidsim.serve.live.recording import Recording
from droidsim.serve.live.viewer import Viewer

MAX_VIEWERS = 16
MAX_MESSAGE_BYTES = 16 << 10
_STATIC = {
    "/": ("index.html", "text/html"),
    "/live.css": ("live.css", "text/css"),
    "/live.js": ("live.js", "text/javascript"),
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class _OneLine(logging.Filter):
    """Shortens to one line the traceback that aiohttp logs for each request that it cannot parse."""

    def filter(self, record: logging.LogRecord) -> bool:
        if record.exc_info:
            record.msg, record.args = "droidsim: refused a web request: %s.", (type(record.exc_info[1]).__name__,)
            record.exc_info = None
        return True


_log = logging.getLogger("droidsim.live")
_log.addFilter(_OneLine())


class LivePage:
    def __init__(self, host: DeviceHost, listener: socket.socket, opening: Flow) -> None:
        address, port = listener.getsockname()
        self._host = host
        self._listener = listener
        self._token = secrets.token_urlsafe(18)
        self._hosts = [f"{name}:{port}".removesuffix(":80") for name in (address, "localhost")]
        self._recording = Recording(opening)
        self._viewers: set[asyncio.Task[object]] = set()
        self._painter = ThreadPoolExecutor(1, "droidsim-painter")
        self.url = f"http://{address}:{port}/?token={self._token}"

    @asynccontextmanager
    async def serving(self) -> AsyncIterator[None]:
        @web.middleware
        async def guard(request: web.Request, handler: Handler) -> web.StreamResponse:
            self._admit(request)
            return await handler(request)

        app = web.Application(middlewares=[guard])
        app.add_routes([web.get(path, self._static) for path in _STATIC])
        app.add_routes([web.get("/flow.yaml", self._flow), web.get("/socket", self._socket)])
        runner = web.AppRunner(app, access_log=None, logger=_log, shutdown_timeout=1)
        await runner.setup()
        try:
            await web.SockSite(runner, self._listener).start()
            yield
        finally:
            for viewer in self._viewers:
                viewer.cancel()
            await runner.cleanup()
            self._painter.shutdown(cancel_futures=True)

    def _admit(self, request: web.Request) -> None:
        """Refuses a request that is not from our own page.

        Checking Host stops a site whose name resolves to loopback. Checking Origin stops one that has the token.
        """
        host = request.headers.get("Host", "")
        if host not in self._hosts:
            raise web.HTTPForbidden(text=f"The Host must be {' or '.join(self._hosts)}.\n")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            raise web.HTTPForbidden(text="A page from another origin may not use this device.\n")
        if not secrets.compare_digest(request.query.get("token", "").encode(errors="replace"), self._token.encode()):
            raise web.HTTPForbidden(text="Open the whole address that 'droidsim serve' printed, with its token.\n")

    async def _static(self, request: web.Request) -> web.Response:
        name, kind = _STATIC[request.path]
        text = files(__package__).joinpath("static", name).read_text("utf-8")
        return web.Response(text=text.replace("{{token}}", self._token), content_type=kind, headers=_HEADERS)

    async def _flow(self, request: web.Request) -> web.Response:
        headers = _HEADERS | {"Content-Disposition": 'attachment; filename="flow.yaml"'}
        text = await self._host.call(self._recording.as_flow)
        return web.Response(text=text, content_type="application/yaml", headers=headers)

    async def _socket(self, request: web.Request) -> web.WebSocketResponse:
        if len(self._viewers) >= MAX_VIEWERS:
            raise web.HTTPServiceUnavailable(text=f"The page is already open {MAX_VIEWERS} times.\n")
        channel = web.WebSocketResponse(max_msg_size=MAX_MESSAGE_BYTES, compress=False, timeout=1)
        task = asyncio.current_task()
        assert task is not None
        self._viewers.add(task)
        try:
            await channel.prepare(request)
            await Viewer(self._host, channel, self._recording, self._painter).serve()
        finally:
            self._viewers.remove(task)
        return channel
