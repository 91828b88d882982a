"""Keeps an app from holding on to the OS thread that drives its kernel.

Simulated threads switch only when they block on the device. So an endless loop, or a call that blocks in the host,
would hang every process of the kernel. A watcher thread raises an exception in such an app, which ends it.
"""

from __future__ import annotations

import ctypes
import os
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import AbstractContextManager, suppress
from functools import cache
from types import FrameType

from actors.kernel import exits
from actors.kernel.core import Kernel
from actors.kernel.messages import Death
from actors.kernel.signals import MainThreadSignals
from actors.kernel.thread import SimThread, app_thread
from device.os.binding import Dialect
from device.os.runtime import Preparation, report_finding
from device.os.stack import format_stack
from device.os.unsupported import STOPPED_APP, UNSUPPORTED

SLOW_FINDINGS = ("EndlessLoop", "BlockedOnHost", "LongComputation")  # each run that meets one takes seconds
CPU_LIMIT_S = 5.0
WALL_LIMIT_S = 20.0  # for a real sleep or lock, which uses no CPU
_CHECK_S = 0.25
_CHECKS_TO_LEAVE = 4  # after the exception: a thread that still runs is left where it is
_CHECKS_TO_GIVE_UP = 8
_DEBUGGERS = ("bdb", "pdb", "pydevd", "_pydevd_bundle", "debugpy")

OnUnstoppable = Callable[[int, Death], object]  # gets the app's pid


def endless_loop(who: str, stack: str = "") -> Death:
    """For an app that has used up CPU_LIMIT_S in one step."""
    message = (
        f"{who} ran for {CPU_LIMIT_S:g} s without blocking, so the app was stopped. "
        "Is it in an endless loop? Model long work with SystemClock.sleep."
    )
    return Death("anr", "EndlessLoop", message, stack)


def _too_long(who: str, stack: str) -> Death:
    """Translated code is far slower than a phone, on which this may well have been quick."""
    message = (
        f"A long computation is not modelled: {who} ran for {CPU_LIMIT_S:g} s of the host's time without blocking. "
        f"It may be an endless loop, or work that a phone does in well under a second.{STOPPED_APP}"
    )
    return Death(UNSUPPORTED, "LongComputation", message, stack)


def _blocked(who: str, stack: str) -> Death:
    message = (
        f"{who} waited {WALL_LIMIT_S:g} s for the host, as in a real lock, read or sleep, so the app was stopped. "
        "None of its other threads can run meanwhile. Use Lock, Handler and SystemClock.sleep from device.os."
    )
    return Death("anr", "BlockedOnHost", message, stack)


def _warn(pid: int, death: Death) -> None:
    with suppress(OSError):
        print(
            f"droidsim: the app with pid {pid} is in a call that cannot be interrupted, and the device waits for it.",
            death.stack,
            sep="\n",
            file=sys.stderr,
        )


class _Watch:
    # The step that was running at the last check, and what it has used since it was first seen.
    _seen: tuple[int, SimThread | None] = (-1, None)
    _cpu_s = _wall_s = 0.0
    _checks_since_stop = _prepared = 0
    _signals: MainThreadSignals | None = None
    _interrupt: BaseException | None = None  # a Ctrl-C that was put off, or that an app may have swallowed
    death: Death | None = None  # set once the step has been told to stop

    def __init__(self, kernel: Kernel, on_unstoppable: OnUnstoppable) -> None:
        self.kernel = kernel
        self._on_unstoppable = on_unstoppable
        self._ident = threading.get_ident()
        self._outer = _watches.get(self._ident)

    def __enter__(self) -> None:
        if self._outer is not None:
            self._signals = self._outer._signals
        else:
            if self._ident == threading.main_thread().ident:
                self._signals = MainThreadSignals(_on_tick, _CHECK_S, self._on_interrupt)
            exits.intercept()
        _watches[self._ident] = self

    def __exit__(self, error: object, *_: object) -> None:
        if self._outer is not None:
            _watches[self._ident] = self._outer
        else:
            del _watches[self._ident]
            exits.release()
            if self._signals is not None:
                self._signals.close()
        if self._interrupt is not None and error is None:
            raise self._interrupt

    # In a signal handler

    def _on_interrupt(self, error: BaseException, frame: FrameType | None) -> None:
        watch = _watches.get(self._ident, self)
        if any(caller.f_code in _UNINTERRUPTED for caller, _ in traceback.walk_stack(frame)):
            watch._interrupt = error
            return
        if (thread := app_thread()) is not None:
            watch._interrupt = error
            thread.process.dead = thread.process.stopped = True
        raise error

    def tick(self) -> None:
        """Running at all lets the watcher take the GIL, and lets its exception be raised."""
        thread = app_thread()
        if thread is None and self._interrupt is not None:
            interrupt, self._interrupt = self._interrupt, None
            raise interrupt
        if thread is not None and thread.process.stopped:
            is_overdue = self._checks_since_stop >= _CHECKS_TO_LEAVE and self._seen == (self.kernel.steps, thread)
            if is_overdue or self._interrupt is not None:
                self.kernel.abandon(thread)

    # On the watcher's thread

    def check(self) -> None:
        step = steps, thread = self.kernel.steps, self.kernel.running
        was_prepared, self._prepared = self.death is None and self._prepared != Preparation.count, Preparation.count
        if step != self._seen or was_prepared or thread is None or thread.process.role != "app":
            self._seen, self._cpu_s, self._wall_s = step, time.process_time(), 0.0
            self.death, self._checks_since_stop = None, 0
        elif self.death is None:
            self._wall_s += _CHECK_S  # counted by checks, so that a host that was suspended does not look stuck
            self._stop_if_stuck(steps, thread)
        else:
            self._checks_since_stop += 1
            if self._checks_since_stop == _CHECKS_TO_GIVE_UP:
                self._on_unstoppable(thread.process.pid, self.death)
        if self._signals is not None and (self.death is not None or self._interrupt is not None):
            self._signals.poke()

    def _stop_if_stuck(self, steps: int, thread: SimThread) -> None:
        cpu_s = time.process_time() - self._cpu_s
        if cpu_s < CPU_LIMIT_S and self._wall_s < WALL_LIMIT_S:
            return
        frame = sys._current_frames().get(self._ident)
        modules = {f.f_globals.get("__name__", "").partition(".")[0] for f, _ in traceback.walk_stack(frame)}
        was_computing = cpu_s >= min(CPU_LIMIT_S, self._wall_s / 10)  # on a busy machine it gets little of a core
        computing = _too_long if thread.process.locals.get(Dialect, Dialect).is_apk else endless_loop
        death = (computing if was_computing else _blocked)(f"Thread {thread.name}", format_stack(frame))
        if modules.isdisjoint(_DEBUGGERS) and self.kernel.steps == steps:
            self.death = death
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(self._ident), ctypes.py_object(_Stop))


_watches: dict[int, _Watch] = {}  # by OS thread: the innermost
# Cut short, these would leave a timer running and the caller's handlers replaced.
_UNINTERRUPTED = (_Watch.__enter__.__code__, _Watch.__exit__.__code__)


def _on_tick(*_: object) -> None:
    if (watch := _watches.get(threading.get_ident())) is not None:
        watch.tick()


class _Stop(BaseException):
    """Raised in the stuck thread from outside. Making one reports the finding and marks the process as dead.

    If the app swallows it, it is freed while the thread still runs, and the kernel then leaves that thread for good.
    """

    _thread: SimThread | None = None

    def __init__(self) -> None:
        watch, thread = _watches.get(threading.get_ident()), app_thread()
        if watch is None or thread is None or thread is not watch.kernel.running or (death := watch.death) is None:
            return
        self._thread = thread
        report_finding(death.kind, thread.process.name, death.exception, death.message, death.stack)
        thread.process.dead = thread.process.stopped = True

    def __del__(self) -> None:
        # Not in __init__: leaving while the interpreter builds an exception makes the next RecursionError fatal.
        if self._thread is not None and self._thread is app_thread():
            self._thread.process.kernel.abandon(self._thread)


def watching(kernel: Kernel, on_unstoppable: OnUnstoppable = _warn) -> AbstractContextManager[None]:
    """While the calling OS thread drives `kernel`, no app can hang it, end its Python process or swallow Ctrl-C.

    Only on the main thread can a call to C be interrupted, and not every call can. `on_unstoppable` hears of the rest,
    on another OS thread, unless the call holds the GIL.
    """
    _start_watcher(os.getpid())
    return _Watch(kernel, on_unstoppable)


@cache
def _start_watcher(pid: int) -> None:
    """Once in each process, since threads do not survive a fork."""
    threading.Thread(target=_watch_all, name="droidsim-stuck", daemon=True).start()


def _watch_all() -> None:
    while True:
        time.sleep(_CHECK_S)
        for watch in list(_watches.values()):
            watch.check()
