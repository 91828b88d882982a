"""Collects the steps of a run as it goes, and writes the replay file."""

from __future__ import annotations

import os
import tempfile
import threading
from pathlib import Path
from typing import Any, Self

from actors.kernel.engine import EventStream
from actors.kernel.errors import EngineError
from actors.kernel.messages import TRACE_EVENTS
from actors.kernel.tape import Tape
from actors.replay import file
from actors.replay.derive import derive_recipe, read_call
from actors.replay.fingerprint import model_fingerprint
from actors.replay.recipe import Choices, FlowSource
from actors.replay.record import Record, RecordedFinding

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
        self._events = EventStream()
        self._open: dict[int, tuple[int, bytearray]] = {}  # by stream: how many steps, and their bytes
        self._spool = tempfile.SpooledTemporaryFile(_MEMORY_BYTES, prefix="droidsim-replay-")  # noqa: SIM115
        self._lock = threading.Lock()

    def begin(self, engine: str, api_level: int, events: EventStream) -> Tape:
        """For the engine. Returns the tape of the kernel that hosts the shell, which is stream 0."""
        if self._engine:
            raise EngineError("A Recorder records one run; make a new one for each engine.")
        self._engine, self._api_level, self._events = engine, api_level, events
        return Tape(self.add)

    def add(self, steps: bytes, count: int = 1, stream: int = 0) -> None:
        """For the engine: `count` encoded steps, end to end."""
        with self._lock:
            held, data = self._open.get(stream) or (0, bytearray())
            data += steps
            self._open[stream] = (held + count, data)
            self.steps += count
        if len(data) >= _CHUNK_BYTES:
            self.flush(stream)

    def flush(self, stream: int) -> None:
        """For the engine: moves what it holds of a stream out of memory."""
        with self._lock:
            self._flush(stream)

    def _flush(self, stream: int) -> None:
        if (chunk := self._open.pop(stream, None)) is not None and not self._spool.closed:
            self._spool.seek(0, os.SEEK_END)
            self._spool.write(file.array_chunk(stream, *chunk))

    def save(
        self,
        path: str | os.PathLike[str],
        meta: dict[str, Any] | None = None,
        *,
        record: Record | None = None,
        flow: FlowSource | None = None,
        choices: Choices | None = None,
    ) -> Path:
        """Writes the run so far. `meta` is laid over `self.meta`; its values are any that msgspec can encode.

        Without a `record` it holds just the findings, and without `choices` they are read off the tape.
        """
        with self._lock:
            for stream in list(self._open):
                self._flush(stream)
            size = self._spool.seek(0, os.SEEK_END)
            steps = file.merged_steps(self._spool, file.index(self._spool, 0, size))
            if (recipe := derive_recipe(steps, self._engine, read_call, names_sleeps=True)) is not None:
                recipe.flow, recipe.choices = flow, choices or recipe.choices
            head = file.Head(self._engine, self._api_level, self.steps, self.meta | (meta or {}), model_fingerprint())
            events = [event for event in self._events if event.name not in TRACE_EVENTS]
            found = sorted(self._events.findings, key=lambda event: event.time_us)
            record = record or Record([RecordedFinding(**each.fields, time_ms=each.time_us / 1000) for each in found])
            file.write(Path(path), head, record, events, recipe, file.blocks(self._spool, size))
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
