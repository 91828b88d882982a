"""Lets other OS threads use a device. Its greenlets run only on the thread that made it, so work is posted there."""

from __future__ import annotations

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from time import monotonic_ns
from typing import TYPE_CHECKING, TypeVar

from actors.kernel.inbox import Inbox
from actors.sim.engine import SimEngine
from device.os import Thread
from device.os.runtime import current

if TYPE_CHECKING:
    from droidsim.device import Device

T = TypeVar("T")
Work = Callable[[], object]
_MAX_LAG_US = 250_000
_LONGEST_NAP_S = 1.0  # Ctrl-C may reach another OS thread, so this one must wake to notice it
_log = logging.getLogger("droidsim.serve")


def _guarded(work: Work) -> None:
    """Logs an error instead of raising it, which would end the shell process that all clients share."""
    try:
        work()
    except Exception as error:
        _log.error("droidsim: a request failed: %r", error)


def start_thread(name: str, work: Work) -> Thread:
    """On a shell thread: starts another."""
    thread = Thread(partial(_guarded, work), name)
    thread.start()
    return thread


class Pace:
    """Maps the wall clock to the virtual one."""

    def __init__(self, device_us: int, wall_us: int) -> None:
        self._offset_us = device_us - wall_us

    def seconds_until(self, due_us: int, wall_us: int) -> float:
        return max(0, due_us - wall_us - self._offset_us) / 1e6

    def target_us(self, due_us: int | None, wall_us: int) -> int:
        """The device time to run to. A device that is far behind skips the lost time, or catching up would block it."""
        if due_us is not None:
            self._offset_us = min(self._offset_us, due_us + _MAX_LAG_US - wall_us)
        return wall_us + self._offset_us


class DeviceHost:
    def __init__(self, device: Device) -> None:
        self.device = device
        self._inbox: Inbox[Work] = Inbox()
        self._stopped = False

    # From any OS thread

    def post(self, work: Work) -> None:
        """Runs `work`, which must not block, on a shell thread. Posts keep their order."""
        self._inbox.put(work)

    async def call(self, function: Callable[[], T]) -> T:
        """Runs `function` on a shell thread of its own, so it may block for as long as it likes."""
        outcome: Future[T] = Future()

        def body() -> None:
            if outcome.set_running_or_notify_cancel():
                try:
                    outcome.set_result(function())
                except Exception as error:
                    outcome.set_exception(error)

        self.post(lambda: start_thread("serve", body))
        return await asyncio.wrap_future(outcome)

    def stop(self) -> None:
        """Also safe in a signal handler."""
        self._stopped = True
        self.post(lambda: None)

    # On the OS thread that made the device

    def run(self) -> None:
        """Until stop(). `ray` runs by itself; `sim` is woken whenever its next step is due by the wall clock."""
        engine = self.device.rig.engine
        if not isinstance(engine, SimEngine):
            while not self._stopped:
                engine.call(partial(_perform, self._inbox.take(_LONGEST_NAP_S), 0))
            return
        pace = Pace(engine.now_us, monotonic_ns() // 1000)
        while not self._stopped:
            due_us = engine.agenda.next_due_us()
            nap_s = _LONGEST_NAP_S if due_us is None else pace.seconds_until(due_us, monotonic_ns() // 1000)
            batch = self._inbox.take(min(nap_s, _LONGEST_NAP_S))
            engine.call(partial(_perform, batch, pace.target_us(due_us, monotonic_ns() // 1000)))


def _perform(batch: list[Work], at_us: int) -> None:
    thread = current()
    while thread.process.now < at_us:
        thread.park(at_us)
    for work in batch:
        _guarded(work)
