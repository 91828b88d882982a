"""Stops app code that never blocks. Threads switch only when they block, so it would hang the whole kernel."""

from __future__ import annotations

import ctypes
import os
import sys
import threading
import time
import traceback
from contextlib import AbstractContextManager
from functools import cache

from actors.kernel.core import Kernel
from actors.kernel.thread import SimThread, current_thread
from device.os.runtime import report_finding
from device.os.stack import format_stack

CPU_LIMIT_S = 5.0
WALL_LIMIT_S = 20.0  # for a loop around a real sleep, which uses no CPU
_CHECK_S = 0.25
_DEBUGGERS = ("bdb", "pdb", "pydevd", "_pydevd_bundle", "debugpy")


class _Watch:
    steps = -1
    cpu_s = wall_s = 0.0
    stack = ""

    def __init__(self, kernel: Kernel) -> None:
        self.kernel = kernel
        self._ident = threading.get_ident()
        self._outer = _watches.get(self._ident)

    def __enter__(self) -> None:
        _watches[self._ident] = self

    def __exit__(self, *error: object) -> None:
        if self._outer is None:
            del _watches[self._ident]
        else:
            _watches[self._ident] = self._outer


_watches: dict[int, _Watch] = {}


class _Stop(BaseException):
    """Raised in the stuck thread from outside. Making it ends the process, and a thread that swallows it is left."""

    _thread: SimThread | None = None

    def __init__(self) -> None:
        watch = _watches.get(threading.get_ident())
        thread = watch.kernel.running if watch else None
        if watch is None or thread is None or thread is not current_thread() or thread.process.role != "app":
            return
        self._thread = thread
        message = (
            f"Thread {thread.name} ran for {CPU_LIMIT_S:g} s without blocking, so the app was stopped. "
            "Is it in an endless loop? Model long work with SystemClock.sleep."
        )
        report_finding("anr", thread.process.name, "EndlessLoop", message, watch.stack)
        thread.process.dead = thread.process.stopped = True

    def __del__(self) -> None:
        # Not in __init__: leaving while the interpreter builds an exception makes the next RecursionError fatal.
        if self._thread is not None and self._thread is current_thread():
            self._thread.process.kernel.abandon(self._thread)


def watching(kernel: Kernel) -> AbstractContextManager[None]:
    """Watches `kernel` while the calling OS thread drives it."""
    _start_watcher(os.getpid())
    return _Watch(kernel)


@cache
def _start_watcher(pid: int) -> None:
    """Once in each process, since a fork leaves it behind."""
    threading.Thread(target=_watch_all, name="droidsim-stuck", daemon=True).start()


def _watch_all() -> None:
    while True:
        time.sleep(_CHECK_S)
        for ident, watch in list(_watches.items()):
            _check(ident, watch)


def _check(ident: int, watch: _Watch) -> None:
    running = watch.kernel.running
    if running is not None and running.process.role == "app" and watch.kernel.steps == watch.steps:
        # Counted by checks, so that a host that was suspended does not look stuck.
        watch.wall_s += _CHECK_S
        if time.process_time() - watch.cpu_s < CPU_LIMIT_S and watch.wall_s < WALL_LIMIT_S:
            return
        frame = sys._current_frames().get(ident)
        modules = {f.f_globals.get("__name__", "").partition(".")[0] for f, _ in traceback.walk_stack(frame)}
        if modules.isdisjoint(_DEBUGGERS) and watch.kernel.steps == watch.steps:
            watch.stack = format_stack(frame)
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(ident), ctypes.py_object(_Stop))
    watch.steps, watch.cpu_s, watch.wall_s = watch.kernel.steps, time.process_time(), 0.0
