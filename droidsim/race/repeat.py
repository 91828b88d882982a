"""Repeats a replay file, as it is or with an app's code changed."""

from __future__ import annotations

import linecache
import pdb
from collections.abc import Sequence
from pathlib import Path
from types import FrameType
from typing import Any, NoReturn

import msgspec

from actors.kernel.messages import CALL, Message
from actors.replay import Recording, ReplayEngine
from device.aidl.packages import PackageInfo
from device.app.loaded_apk import code_filename
from device.os.runtime import SHELL_PID
from droidsim.base.errors import InputError
from droidsim.base.results import Finding
from droidsim.load.installer import load_app
from droidsim.load.textfile import nearest
from droidsim.race.trial import nondeterminism, with_nondeterminism

_decode_install = msgspec.msgpack.Decoder(tuple[PackageInfo]).decode


def _installed_by(message: object) -> PackageInfo | None:
    wanted = (CALL, SHELL_PID, "IPackageManager.install")
    if isinstance(message, Message) and (message.kind, message.source, message.method) == wanted:
        return _decode_install(message.data)[0]
    return None


class Repetition:
    """Runs the app code in the file, with the caller's rights."""

    def __init__(self, path: Path, apps: Sequence[Path] = (), tracing: bool = False) -> None:
        self.recording = Recording(path)
        self._about: dict[str, Any] = self.recording.meta.get("explore", {})
        self._changed: dict[str, PackageInfo] = {}
        for app in apps:
            package, recorded = load_app(app, self.recording.api_level), self._packages()
            if package.package not in recorded:
                names = ", ".join(recorded) or "no app"
                raise InputError(f"{app}: its package is {package.package}, but the recorded run installs {names}.")
            if len(package.sources) == len(old := recorded[package.package].sources) == 1:
                # File names are in stack traces, so a copy under another name would differ for that alone.
                package = msgspec.structs.replace(
                    package, sources=dict(zip(old, package.sources.values(), strict=True))
                )
            self._changed[package.package] = package
        self.engine = ReplayEngine(self.recording, tracing, rewrite=self._rewrite if apps else None)

    @property
    def explanation(self) -> str:
        return str(self._about.get("explanation", ""))

    def _packages(self) -> dict[str, PackageInfo]:
        found = (_installed_by(step.action) for step in self.recording.steps())
        return {package.package: package for package in found if package is not None}

    def _rewrite(self, message: Message) -> bytes | None:
        package = _installed_by(message)
        changed = package and self._changed.get(package.package)
        return msgspec.msgpack.encode([changed]) if changed else None

    def run(self, breakpoints: Sequence[str] = ()) -> None:
        if not breakpoints:
            self.engine.run()
            return
        debugger = _Debugger(nosigint=True)
        for place in breakpoints:
            debugger.set_break(*self._locate(place))
        debugger.runcall(self.engine.run)

    def _locate(self, place: str) -> tuple[str, int]:
        name, _, line = place.rpartition(":")
        if not name or not line.isdecimal():
            raise InputError(f"A breakpoint is FILE:LINE, such as app.py:12, not {place!r}.")
        sources = [item for package in (self._packages() | self._changed).values() for item in package.sources.items()]
        for path, source in sources:
            if name in (path, path.rpartition("/")[2]):
                filename, lines = code_filename(path, source), source.splitlines(keepends=True)
                if not 1 <= int(line) <= len(lines):
                    raise InputError(f"{place}: that file has {len(lines)} lines.")
                linecache.cache[filename] = (len(source), None, lines, filename)
                return filename, int(line)
        paths = [path for path, _ in sources]
        raise InputError(f"The recorded apps have no file {name}; they have {', '.join(paths)}.{nearest(name, paths)}")

    def uses_of_the_host(self) -> list[Finding]:
        return [nondeterminism(event) for event in self.engine.events if event.name == "nondeterminism"]

    def findings(self) -> list[Finding]:
        """As the command that wrote the file gave them, as far as the replay has come."""
        events = sorted(self.engine.events.findings, key=lambda event: event.time_us)
        found = [Finding(**event.fields, time_ms=event.time_us / 1000) for event in events]
        if not self._about:
            return found
        found = [finding for finding in found if finding.message not in self._about["expected"]]
        compared = [Finding(**self._about["finding"])] if "finding" in self._about and not self._changed else []
        return with_nondeterminism(found, [*self.uses_of_the_host(), *compared])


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
