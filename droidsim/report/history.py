"""The screen and the window stack over time, from a replay file.

A recorded step holds the whole message that it delivered, so SurfaceFlinger and the window manager can be repeated
alone. No app code runs here, and an app that would not repeat itself, or never returns, changes nothing.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar, cast

from actors.kernel.core import Host, Kernel
from actors.kernel.messages import START, Event, Message
from actors.kernel.process import Process
from actors.kernel.thread import CALLING
from actors.replay import Recording
from device.aidl.scene import Scene
from device.aidl.window import WindowInfo
from device.server.surfaceflinger.service import SurfaceFlinger
from device.server.wm.service import WindowManagerService

T = TypeVar("T")
MAX_FRAMES = 600
MAX_STACKS = 600
_COMPOSER, _WINDOW_MANAGER = "SurfaceFlinger", "WindowManagerService"


@dataclass
class Changes(Generic[T]):
    """A value over time. Past `limit` changes, those that lasted longest are kept, with the first and the last."""

    limit: int
    pins_us: Sequence[int] = ()  # the value at each of these times counts as having lasted for ever
    kept: list[tuple[int, T]] = field(default_factory=list)
    total: int = 0
    _lasted_us: dict[int, int] = field(default_factory=dict)  # by the time of the change

    def note(self, time_us: int, value: T) -> None:
        if self.kept:
            since_us, last = self.kept[-1]
            if value == last:
                return
            pinned = any(since_us <= pin_us < time_us for pin_us in self.pins_us)
            self._lasted_us[since_us] = sys.maxsize if pinned else time_us - since_us
        self.kept.append((time_us, value))
        self.total += 1
        if len(self.kept) >= 2 * self.limit:
            self.thin()

    def by_weight(self) -> list[tuple[int, T]]:
        """Most worth keeping first. Of equals, as in an animation, the order scatters them over the run."""
        middle = sorted(self.kept[1:-1], key=lambda c: (-(self._lasted_us[c[0]] // 5000), c[0] * 0x9E3779B1 % 2**32))
        return [*self.kept[-1:], *self.kept[:-1][:1], *middle]

    def thin(self) -> None:
        self.keep(self.by_weight()[: self.limit])

    def keep(self, changes: list[tuple[int, T]]) -> None:
        self.kept = sorted(changes, key=lambda change: change[0])
        self._lasted_us = {time_us: self._lasted_us[time_us] for time_us, _ in self.kept[:-1]}


@dataclass
class History:
    frames: Changes[Scene]
    stacks: Changes[list[WindowInfo]]
    end_us: int = 0


class _Deaf:
    """A host for processes whose every input is on record."""

    composited = False

    def record(self, event: Event) -> None:
        self.composited |= event.name == "composite"

    def __getattr__(self, name: str) -> Callable[..., None]:
        return lambda *_: None


def _service(process: Process, kind: type[T]) -> T | None:
    if kind not in process.locals:
        found = next((binder for binder in process.all_exported() if isinstance(binder, kind)), None)
        if found is None:
            return None
        process.locals[kind] = found
    return cast(T, process.locals[kind])


def read_history(recording: Recording, pins_us: Sequence[int] = ()) -> History:
    """Of the built-in display, with secure layers black."""
    history, host = History(Changes(MAX_FRAMES, pins_us), Changes(MAX_STACKS, pins_us)), _Deaf()
    kernel = Kernel(cast(Host, host))
    try:
        for step in recording.steps():
            action, process = step.action, kernel.processes.get(step.pid)
            history.end_us = step.time_us
            if isinstance(action, Message):
                if process is None and not (action.kind == START and action.method in (_COMPOSER, _WINDOW_MANAGER)):
                    continue
                process = kernel.deliver(action, step.time_us)
            elif process is not None and action in process.threads:
                kernel.run(process.threads[action], step.time_us)
            else:
                continue
            _look(history, process, host.composited, step.time_us)
            host.composited = False
    finally:
        kernel.close()
    history.frames.thin()
    history.stacks.thin()
    return history


def _look(history: History, process: Process, composited: bool, time_us: int) -> None:
    if process.name == _WINDOW_MANAGER:
        if process.main is None:
            history.stacks.note(time_us, [])
        # In the middle of a call its state is half changed.
        elif process.main.state != CALLING and (manager := _service(process, WindowManagerService)):
            history.stacks.note(time_us, manager.windows())
    elif process.dead and history.frames.kept:
        last = history.frames.kept[-1][1]
        history.frames.note(time_us, Scene(last.width, last.height, []))
    elif composited and (composer := _service(process, SurfaceFlinger)):
        history.frames.note(time_us, composer.showing(0, blank_secure=True))
