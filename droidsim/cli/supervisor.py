"""Runs a command in a child process, so that it ends properly whatever an app does to that process.

An app on `sim` shares droidsim's Python process. It can hold the GIL in C, where no handler of Ctrl-C runs, or end the
process from C with any status. The parent runs no app code, so it can still act. This is for Linux only.
"""

from __future__ import annotations

import ctypes
import mmap
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NoReturn

from droidsim.cli.interrupts import SIGNALS

GRACE_S = 5.0  # for the command to stop by itself after Ctrl-C
_PR_SET_PDEATHSIG, _PR_SET_CHILD_SUBREAPER = 1, 36


def supervised(command: Callable[[], int], on_lost: Callable[[str | None], int]) -> int:
    """Returns the status of `command`, in the child. The parent exits as the child does, and never returns.

    If the child ends before the command has returned, the parent exits with what `on_lost` returns. That gets a phrase
    that says how it ended, or None after Ctrl-C.
    """
    if sys.platform != "linux" or threading.active_count() > 1 or "ray" in sys.modules:  # a fork would break those
        return command()
    verdict = mmap.mmap(-1, 2)  # shared with the child: whether the command has returned, and its status
    parent, prctl = os.getpid(), ctypes.CDLL(None).prctl
    strangers = _descendants()  # a shell can leave us children, as with `> >(tee log)`
    for stream in filter(None, (sys.stdout, sys.stderr)):
        stream.flush()
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {*SIGNALS, signal.SIGCHLD})
    prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)  # what the child leaves behind becomes ours, so it can be found
    if child := os.fork():
        _supervise(child, verdict, strangers, on_lost)
    prctl(_PR_SET_PDEATHSIG, signal.SIGKILL, 0, 0, 0)
    if os.getppid() != parent:
        os._exit(1)
    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    status = 1  # Python's own, if an exception ends it
    try:
        status = command()
    finally:
        verdict[:] = bytes((True, status))
    return status


def _supervise(child: int, verdict: mmap.mmap, strangers: list[Any], on_lost: Callable[[str | None], int]) -> NoReturn:
    code, was_interrupted = _wait(child)
    if was_interrupted or not verdict[0]:
        _kill_descendants(strangers)
    has_returned, status = verdict[:]
    if not has_returned:
        status = on_lost(None if was_interrupted or code is None else _describe(code))
    elif code is not None and code >= 0:
        status = code  # a program that called the command may have gone on, to a status of its own
    os._exit(status)


def _wait(child: int) -> tuple[int | None, bool]:
    """Returns the child's exit code, or None if it has outlasted a Ctrl-C, and whether there was one."""
    deadline_s = None
    while True:
        if deadline_s is None:
            arrived = signal.sigwaitinfo({*SIGNALS, signal.SIGCHLD})
            if arrived.si_signo != signal.SIGCHLD:
                deadline_s = time.monotonic() + GRACE_S
                os.kill(child, signal.SIGTERM)  # unlike SIGINT, it is heard during os.system()
        elif signal.sigtimedwait({signal.SIGCHLD}, max(0, deadline_s - time.monotonic())) is None:
            return None, True
        while (ended := os.waitpid(-1, os.WNOHANG))[0]:
            if ended[0] == child:
                was_interrupted = deadline_s is not None or not signal.sigpending().isdisjoint(SIGNALS)
                return os.waitstatus_to_exitcode(ended[1]), was_interrupted


def _describe(code: int) -> str:
    return f"exited with status {code}" if code >= 0 else f"was ended by signal {-code} ({signal.strsignal(-code)})"


def _descendants() -> list[Any]:
    try:
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return []
    import psutil  # it takes a while to load, and most runs leave nothing to look for

    return list(psutil.Process().children(recursive=True))


def _kill_descendants(strangers: list[Any]) -> None:
    """In rounds, since one may start another as it is killed."""
    deadline_s = time.monotonic() + GRACE_S
    while time.monotonic() < deadline_s and (ours := [each for each in _descendants() if each not in strangers]):
        for process in ours:
            with suppress(OSError):
                os.kill(process.pid, signal.SIGKILL)
        time.sleep(0.01)
        with suppress(ChildProcessError):
            while os.waitpid(-1, os.WNOHANG)[0]:
                pass
