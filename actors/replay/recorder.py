"""Collects the steps of a run as it goes, and writes the replay file."""

from __future__ import annotations

import os
import tempfile
import threading
from itertools import chain
from pathlib import Path
from typing import Any, Self

from actors.kernel.engine import EventStream
from actors.kernel.errors import EngineError
from actors.kernel.tape import Tape
from actors.replay import file

_CHUNK_BYTES = 1 << 17
_MEMORY_BYTES = 1 << 20  # of compressed chunks; a longer run spills into a temporary file


class Recorder:
    """Pass one to an engine, and call save() at any time, also after the engine has closed.

    On `ray` the record holds exactly the steps whose events have reached `events`.
    """

    def __init__(self, meta: dict[str, Any] | None = None) -> None:
        self.meta = dict(meta or {})
        self.steps = 0
        self._engine = ""
        self._api_level = 0
        self._open: dict[int, tuple[int, bytearray]] = {}  # by stream: how many steps, and their bytes
        self._spool = tempfile.SpooledTemporaryFile(_MEMORY_BYTES, prefix="droidsim-replay-")  # noqa: SIM115
        self._lock = threading.Lock()

    def begin(self, engine: str, api_level: int, events: EventStream) -> Tape:
        """For the engine. Returns the tape of the kernel that hosts the shell, which is stream 0."""
        if self._engine:
            raise EngineError("A Recorder records one run; make a new one for each engine.")
        self._engine, self._api_level = engine, api_level
        return Tape(self.add)

    def add(self, steps: bytes, count: int = 1, stream: int = 0) -> None:
        with self._lock:
            held, data = self._open.get(stream) or (0, bytearray())
            data += steps
            self._open[stream] = (held + count, data)
            self.steps += count
        if len(data) >= _CHUNK_BYTES:
            self.flush(stream)

    def flush(self, stream: int) -> None:
        with self._lock:
            if (chunk := self._open.pop(stream, None)) is not None and not self._spool.closed:
                self._spool.seek(0, os.SEEK_END)
                self._spool.write(file.steps_chunk(stream, *chunk))

    def save(self, path: str | os.PathLike[str], meta: dict[str, Any] | None = None) -> Path:
        """Writes the run so far. `meta` is laid over `self.meta`; its values are any that msgspec can encode."""
        with self._lock:
            head = file.Head(self._engine, self._api_level, self.steps, self.meta | (meta or {}))
            spooled = file.blocks(self._spool, self._spool.seek(0, os.SEEK_END))
            rest = (file.steps_chunk(stream, *chunk) for stream, chunk in self._open.items())
            file.write(Path(path), head, chain(spooled, rest))
        return Path(path)

    def close(self) -> None:
        """Discards the record."""
        with self._lock:
            self._spool.close()

    def __del__(self) -> None:
        self._spool.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
