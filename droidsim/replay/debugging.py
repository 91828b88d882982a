"""Stops a replay in pdb at lines of an app whose files are only in the replay file."""

from __future__ import annotations

import linecache
import pdb
from collections.abc import Callable, Sequence
from types import FrameType
from typing import NoReturn, TypeVar

from device.aidl.packages import PackageInfo
from device.app.loaded_apk import code_filename
from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest

T = TypeVar("T")


def locate(place: str, packages: Sequence[PackageInfo]) -> tuple[str, int]:
    """From FILE:LINE to the name that the code was compiled under, and the line."""
    name, _, line = place.rpartition(":")
    if not name or not line.isdecimal():
        raise InputError(f"A breakpoint is FILE:LINE, such as app.py:12, not {place!r}.")
    sources = [item for package in packages for item in package.sources.items()]
    for path, source in sources:
        if name in (path, path.rpartition("/")[2]):
            filename, lines = code_filename(path, source), source.splitlines(keepends=True)
            if not 1 <= int(line) <= len(lines):
                raise InputError(f"{place}: that file has {len(lines)} lines.")
            linecache.cache[filename] = (len(source), None, lines, filename)
            return filename, int(line)
    paths = [path for path, _ in sources]
    raise InputError(f"The recorded apps have no file {name}; they have {', '.join(paths)}.{nearest(name, paths)}")


def debugged(run: Callable[[], T], breakpoints: Sequence[tuple[str, int]]) -> T:
    """Calls `run`, under pdb if there are breakpoints."""
    if not breakpoints:
        return run()
    debugger, result = _Debugger(nosigint=True), []
    for filename, line in breakpoints:
        debugger.set_break(filename, line)
    debugger.runcall(lambda: result.append(run()))
    return result[0]


class _Debugger(pdb.Pdb):
    """Runs up to the first breakpoint without stopping."""

    _started = False

    def user_line(self, frame: FrameType) -> None:
        if self._started:
            super().user_line(frame)
        else:
            self._started = True
            self.set_continue()

    def set_quit(self) -> NoReturn:
        # pdb's own way out is an exception, which would pass for a crash of the app.
        raise KeyboardInterrupt
