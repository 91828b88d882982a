"""Turns the calls with which an app would end the host's Python process into the end of that app alone.

While a kernel is being driven, stand-ins take the place of these functions in Python's own modules, so it does not
matter how an app reaches them, or through which library. For any caller but an app they do what the real one does.
"""

from __future__ import annotations

import importlib
import os
import signal
import sys
import threading
from collections.abc import Callable
from functools import wraps
from operator import index
from typing import Any

from actors.kernel.thread import app_thread, current_thread
from device.os.exits import report_exit
from device.os.runtime import process_local
from device.os.stack import format_stack
from device.os.unsupported import stop_unsupported

_PASS_ON = object()  # from a stand-in: the real function may have this call
# Linux ignores the first four, and Android's runtime handles or blocks the others.
_SURVIVED = ("SIGCHLD", "SIGCONT", "SIGURG", "SIGWINCH", "SIGPIPE", "SIGQUIT", "SIGUSR1")
_STOPPING = ("SIGSTOP", "SIGTSTP", "SIGTTIN", "SIGTTOU")
_NAMES = {int(number): number.name for number in signal.Signals}


class _Handlers(dict[int, Any]):
    """The signal handlers that one simulated process has set."""


def _end(how: str) -> None:
    process = current_thread().process
    report_exit(how, format_stack(sys._getframe()))
    process.kill(process.pid)


def _exit(status: int) -> None:
    _end(f"with os._exit({index(status)})")


def _exec(path: object, *_: object, **__: object) -> None:
    _end("by replacing it with another program (os.exec)")


def _checked(number: int) -> int:
    if not 0 < index(number) < signal.NSIG:
        raise ValueError("signal number out of range")
    return int(number)


def _raise_signal(number: int) -> None:
    if number == 0:
        return
    name = _NAMES.get(_checked(number), "real-time")
    handler = _get_handler(number)
    if callable(handler):
        handler(number, sys._getframe())
    elif handler == signal.SIG_IGN or name in _SURVIVED:
        pass
    elif name in _STOPPING:
        stop_unsupported(f"signal.{name}")
    else:
        _end(f"with signal {number:d} ({name})")


def _kill(pid: int, number: int) -> object:
    """Zero and negative numbers name groups of processes."""
    if pid not in (os.getpid(), current_thread().process.pid, 0, -1) and (pid > 0 or -pid != os.getpgrp()):
        return _PASS_ON
    _raise_signal(number)
    return None


def _get_handler(number: int) -> Any:
    return process_local(_Handlers).get(_checked(number), int(signal.SIG_DFL))


def _set_handler(number: int, handler: object) -> Any:
    previous = _get_handler(number)
    if _NAMES.get(number) in ("SIGKILL", "SIGSTOP"):
        raise OSError(22, os.strerror(22))
    process_local(_Handlers)[number] = handler
    return previous


_OS, _SIGNAL = ("os", os.name), ("signal", "_signal")
_FOR_APPS: list[tuple[tuple[str, ...], str, Callable[..., object]]] = [
    (_OS, "_exit", _exit),
    (_OS, "abort", lambda: _end("with os.abort()")),
    (_OS, "execv", _exec),  # the rest of the family calls these two
    (_OS, "execve", _exec),
    (_OS, "fork", lambda: stop_unsupported("os.fork")),
    (_OS, "forkpty", lambda: stop_unsupported("os.forkpty")),
    (_OS, "kill", _kill),
    (_OS, "killpg", lambda group, number: _kill(-group, number)),
    (_SIGNAL, "raise_signal", _raise_signal),
    (_SIGNAL, "pthread_kill", lambda thread, number: _raise_signal(number)),
    (_SIGNAL, "alarm", lambda seconds: stop_unsupported("signal.alarm") if seconds else 0),
    (_SIGNAL, "setitimer", lambda which, seconds, *_: stop_unsupported("signal.setitimer") if seconds else (0.0, 0.0)),
    (("_signal",), "signal", _set_handler),  # the module `signal` wraps these two
    (("_signal",), "getsignal", _get_handler),
]


def _stand_in(real: Callable[..., object], for_apps: Callable[..., object]) -> Callable[..., object]:
    @wraps(real)
    def call(*args: object, **keywords: object) -> object:
        result = _PASS_ON if app_thread() is None else for_apps(*args, **keywords)
        return real(*args, **keywords) if result is _PASS_ON else result

    return staticmethod(call)  # like the built-in, it does not bind when it is kept in a class


Namespace = dict[str, Any]


def _swaps_in(module: str) -> tuple[Namespace, Namespace, Namespace]:
    """The module's namespace, the real functions in it, and their stand-ins."""
    names = vars(importlib.import_module(module))
    ours = {name: for_apps for modules, name, for_apps in _FOR_APPS if module in modules and name in names}
    return names, {name: names[name] for name in ours}, {name: _stand_in(names[name], ours[name]) for name in ours}


def _replace(names: Namespace, old: Namespace, new: Namespace) -> None:
    """A function that the caller has replaced itself is left alone."""
    is_untouched = old.items() <= names.items()
    names.update(new if is_untouched else {name: new[name] for name in old if names[name] is old[name]})


_SWAPS = [_swaps_in(module) for module in (*_OS, *_SIGNAL)]
_lock = threading.Lock()
_kernels = 0  # those being driven now, on any OS thread


def intercept() -> None:
    """Lasts until the matching release()."""
    global _kernels
    with _lock:
        _kernels += 1
        for names, real, stand_ins in _SWAPS:
            _replace(names, real, stand_ins)


def release() -> None:
    """Puts the real functions back once no kernel is being driven."""
    global _kernels
    with _lock:
        _kernels -= 1
        if not _kernels:
            for names, real, stand_ins in _SWAPS:
                _replace(names, stand_ins, real)
