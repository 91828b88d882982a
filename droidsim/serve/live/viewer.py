"""One open page. It is sent what has changed whenever the device emits an event, and nothing in between."""

from __future__ import annotations

import asyncio
import io
from collections import deque
from concurrent.futures import Executor
from contextlib import suppress
from typing import Any

import msgspec
from aiohttp import WSMsgType, web

from actors.kernel.messages import Event
from device.aidl.scene import Scene
from device.aidl.window import IWindowManager
from device.os.exceptions import Throwable
from device.server.dumping import flag_names, type_name
from droidsim.base.errors import EngineError, InputError
from droidsim.control.logcat import entry_of, printable, wall_time
from droidsim.raster import render
from droidsim.serve.host import DeviceHost
from droidsim.serve.live.actions import Hand, decode_action
from droidsim.serve.live.recording import Recording

_LOG_LINES = 2000
_MAX_TEXT = 4096  # as much as Android keeps of one log entry
_FINDINGS = 20
_STEPS = 200
_FRAME_PIXELS = 1280  # along the longer side
_FRAME_GAP_S = 0.025


def _picture(scene: Scene) -> bytes:
    data = io.BytesIO()
    render(scene, min(1, _FRAME_PIXELS / max(scene.width, scene.height))).save(data, "JPEG", quality=90, subsampling=0)
    return data.getvalue()


def _log_row(event: Event) -> dict[str, Any] | None:
    if (entry := entry_of(event, "all")) is None:
        return None
    priority, tag, text = (printable(part[:_MAX_TEXT]) for part in entry)
    time, buffer = wall_time(event.time_us).strftime("%H:%M:%S.%f")[:-3], "main" if event.name == "log" else "events"
    return {"time": time, "pid": event.pid, "priority": priority, "tag": tag, "text": text, "buffer": buffer}


class Viewer:
    def __init__(
        self, host: DeviceHost, channel: web.WebSocketResponse, recording: Recording, painter: Executor
    ) -> None:
        self._host = host
        self._device = host.device
        self._channel = channel
        self._recording = recording
        self._painter = painter
        self._hand = Hand(host.device, recording)
        self._loop = asyncio.get_running_loop()
        self._changed = asyncio.Event()
        self._told = False  # the event loop has been told of a change, and has not looked yet
        self._log: deque[dict[str, Any]] = deque(maxlen=_LOG_LINES)

    async def serve(self) -> None:
        self._host.post(self._subscribe)
        showing = asyncio.create_task(self._show())
        try:
            async for message in self._channel:
                if message.type in (WSMsgType.TEXT, WSMsgType.BINARY):
                    await self._act(message.data)
        finally:
            showing.cancel()
            self._host.post(self._unsubscribe)

    async def _act(self, message: str | bytes) -> None:
        try:
            action = decode_action(message)
            await self._host.call(lambda: self._hand.perform(action))
        except (InputError, Throwable) as error:
            await self._send({"error": str(error)})

    async def _send(self, message: dict[str, Any]) -> None:
        with suppress(ConnectionError):
            await self._channel.send_str(msgspec.json.encode(message).decode())

    async def _show(self) -> None:
        shown_scene: Scene | None = None
        shown: dict[str, Any] = {}
        with suppress(ConnectionError):
            while await self._changed.wait():
                self._changed.clear()
                try:
                    scene, state, log = await self._host.call(self._look)
                except (Throwable, EngineError):
                    continue  # the runtime is restarting, and its events will wake this loop again
                news = {key: value for key, value in state.items() if shown.get(key) != value}
                if news or log:
                    await self._send(news | {"log": log})
                if scene != shown_scene:
                    await self._channel.send_bytes(await self._loop.run_in_executor(self._painter, _picture, scene))
                shown_scene, shown = scene, state
                await asyncio.sleep(_FRAME_GAP_S)

    # On the device

    def _subscribe(self) -> None:
        events = self._device.rig.engine.events
        self._log.extend(filter(None, map(_log_row, list(events)[-10 * _LOG_LINES :])))
        events.listeners.append(self._on_event)
        self._recording.listeners.append(self._on_change)
        self._on_change()

    def _unsubscribe(self) -> None:
        self._device.rig.engine.events.listeners.remove(self._on_event)
        self._recording.listeners.remove(self._on_change)
        self._hand.withdraw()

    def _on_event(self, event: Event) -> None:
        if row := _log_row(event):
            self._log.append(row)
        self._on_change()

    def _on_change(self) -> None:
        if not self._told:
            self._told = True
            with suppress(RuntimeError):  # the server has stopped
                self._loop.call_soon_threadsafe(self._changed.set)

    def _look(self) -> tuple[Scene, dict[str, Any], list[dict[str, Any]]]:
        """The screen, the state and the new log lines. It avoids AMS, so the page still updates while AMS hangs."""
        self._told = False
        device, engine = self._device, self._device.rig.engine
        scene, windows = device.rig.scene("eye"), device.windows()
        display = device.rig.do(lambda: IWindowManager.get().get_displays())[0]
        pids = {process.name: process.pid for process in engine.processes()}
        state = {
            "device": {"engine": engine.name, "api": device.config.api_level, "density": display.density},
            "screen": [scene.width, scene.height],
            "apps": [
                {"package": app.package, "label": app.label, "pid": pids.get(app.package)}
                for app in self._recording.opening.packages
            ],
            "windows": [
                {
                    "title": printable(window.title[:_MAX_TEXT]),
                    "type": type_name(window.type),
                    "flags": flag_names(window.flags),
                    **{name: getattr(window, name) for name in ("frame", "visible", "focused", "token", "base_layer")},
                }
                for window in windows
                if window.display == 0
            ],
            "findings": [
                {name: printable(str(value)[:_MAX_TEXT]) for name, value in event.fields.items()}
                for event in engine.events.findings[-_FINDINGS:]
            ],
            "steps": self._recording.steps_text(_STEPS),
        }
        return scene, state, [self._log.popleft() for _ in range(len(self._log))]
