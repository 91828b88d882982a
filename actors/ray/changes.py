"""Changes to the caller's Python process that can be taken back."""

from __future__ import annotations

import faulthandler
import logging
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from typing import Any

_OPEN_FILES = 65_536  # what ray.init() asks for


class Changes(ExitStack):
    """close() undoes them, newest first. A setting that the caller has changed since then is left as it is."""

    def set(self, read: Callable[[], Any], write: Callable[[Any], object], value: object) -> None:
        """For any setting that has a getter and a setter."""
        previous = read()
        write(value)
        self.callback(lambda: read() == value and write(previous))

    def set_attribute(self, owner: object, name: str, value: object) -> None:
        self.set(partial(getattr, owner, name, None), partial(setattr, owner, name), value)

    def set_variable(self, name: str, value: str) -> None:
        """In the environment."""
        self.set(partial(os.environ.get, name), partial(_write_variable, name), value)

    def exit_on_sigterm(self) -> None:
        """Unless the caller handles it. By default it would end Python without running what is registered for exit."""
        if _on_main_thread() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
            self.set(partial(signal.getsignal, signal.SIGTERM), _write_sigterm, lambda number, _: sys.exit(number))

    def allow_many_files(self) -> None:
        """The driver has a connection to each actor."""
        with suppress(ImportError, ValueError):  # Windows has no such limit, and macOS may refuse
            import resource

            read = partial(resource.getrlimit, resource.RLIMIT_NOFILE)
            soft, hard = read()
            if 0 <= soft < (wanted := min(hard, _OPEN_FILES) if hard >= 0 else _OPEN_FILES):
                self.set(read, partial(resource.setrlimit, resource.RLIMIT_NOFILE), (wanted, hard))


def _on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


def _write_variable(name: str, value: str | None) -> None:
    if value is None:
        os.environ.pop(name, None)
    else:
        os.environ[name] = value


def _write_sigterm(handler: Any) -> None:
    if _on_main_thread():  # Python lets no other thread do it
        signal.signal(signal.SIGTERM, handler)


@contextmanager
def undoing_rays_own() -> Iterator[None]:
    """Around importing or starting Ray, which sets hooks and variables that a running Ray does not need."""
    variables = {name: os.environ.get(name) for name in ("PYTHONBREAKPOINT", "RAY_CLIENT_MODE")}
    excepthook, make_record = sys.excepthook, logging.getLogRecordFactory()
    dumps_on_faults = faulthandler.is_enabled()
    formatters = {handler: handler.formatter for handler in logging.getLogger("ray").handlers}
    try:
        yield
    finally:
        for name, value in variables.items():
            _write_variable(name, value)
        sys.excepthook = excepthook
        logging.setLogRecordFactory(make_record)
        if not dumps_on_faults:
            faulthandler.disable()
        for handler, formatter in formatters.items():
            handler.setFormatter(formatter)
