"""The replay file: the record, the recipe and the tape. docs/replay-format.md gives the layout."""

from __future__ import annotations

import hashlib
import heapq
import os
import struct
import zlib
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import chain
from operator import attrgetter
from pathlib import Path
from typing import IO, Any

import msgspec

from actors.kernel.errors import ReplayFileError
from actors.kernel.messages import Event, encode_event
from actors.kernel.tape import Step
from actors.replay import released
from actors.replay.derive import derive_recipe
from actors.replay.recipe import Recipe
from actors.replay.record import Record

MAGIC = b"droidsim replay\n"
VERSION = 3
_VERSION = struct.Struct("<H")
_CHUNK = struct.Struct("<II")  # stream, length
# Every stream below these is the tape of one kernel.
_APKS_STREAM, _EVENTS_STREAM, _RECIPE_STREAM, _RECORD_STREAM, _HEAD_STREAM = range(0xFFFFFFFB, 1 << 32)
_EVENTS_PER_CHUNK = 2000
_CHECKSUM_BYTES = 32
_BLOCK_BYTES = 1 << 20
_decode_steps = msgspec.msgpack.Decoder(list[Step]).decode
_decode_events = msgspec.msgpack.Decoder(list[Event]).decode
_UNREADABLE = (KeyError, IndexError, TypeError, ValueError, struct.error, zlib.error, msgspec.DecodeError)
Places = dict[int, list[tuple[int, int]]]  # by stream: the offset and length of each chunk


class Head(msgspec.Struct):
    engine: str
    api_level: int
    steps: int
    meta: dict[str, Any]
    fingerprint: str = ""  # of the model that wrote the tape


def _chunk(stream: int, data: bytes, level: int = 1) -> bytes:
    packed = zlib.compress(data, level)
    return _CHUNK.pack(stream, len(packed)) + packed


def array_chunk(stream: int, count: int, items: bytes | bytearray) -> bytes:
    """`items` are `count` encoded values, end to end; a msgpack array header makes them a list."""
    return _chunk(stream, b"\xdd" + count.to_bytes(4, "big") + items)


def _read(file: IO[bytes], offset: int, length: int) -> bytes:
    file.seek(offset)
    return zlib.decompress(file.read(length))


def index(file: IO[bytes], offset: int, end: int) -> Places:
    """Finds the chunks between two offsets."""
    places: Places = {}
    while offset < end:
        file.seek(offset)
        stream, length = _CHUNK.unpack(file.read(_CHUNK.size))
        offset += _CHUNK.size
        places.setdefault(stream, []).append((offset, length))
        offset += length
    return places


def merged_steps(file: IO[bytes], places: Places) -> Iterator[Step]:
    """In causal order. Each stream is one kernel's and already sorted, so one chunk of each is held at a time."""

    def stream(chunks: list[tuple[int, int]]) -> Iterator[Step]:
        for place in chunks:
            yield from _decode_steps(_read(file, *place))

    tapes = [stream(chunks) for number, chunks in places.items() if number < _APKS_STREAM]
    return heapq.merge(*tapes, key=attrgetter("time_us", "pid"))


def blocks(file: IO[bytes], size: int) -> Iterator[bytes]:
    file.seek(0)
    while size > 0 and (block := file.read(min(size, _BLOCK_BYTES))):
        size -= len(block)
        yield block


def _store() -> Any:
    from device.content.res.apk import store  # most runs have no APK, and need not load its readers

    return store


def _parts(record: Record, events: Sequence[Event], recipe: Recipe | None) -> Iterator[bytes]:
    yield _chunk(_RECORD_STREAM, msgspec.msgpack.encode(record))
    yield _chunk(_RECIPE_STREAM, msgspec.msgpack.encode(recipe))
    for digest in recipe.apks() if recipe else ():
        yield _chunk(_APKS_STREAM, _store().apk_bytes(digest), level=0)  # it is a zip file already
    for start in range(0, len(events), _EVENTS_PER_CHUNK):
        some = events[start : start + _EVENTS_PER_CHUNK]
        yield array_chunk(_EVENTS_STREAM, len(some), b"".join(map(encode_event, some)))


def write(
    path: Path, head: Head, record: Record, events: Sequence[Event], recipe: Recipe | None, tape: Iterable[bytes]
) -> None:
    """The file appears whole or not at all."""
    start = MAGIC + _VERSION.pack(VERSION) + _chunk(_HEAD_STREAM, msgspec.msgpack.encode(head))
    checksum = hashlib.sha256(start)
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            file.write(start)
            for data in chain(_parts(record, events, recipe), tape):
                checksum.update(data)
                file.write(data)
            file.write(checksum.digest())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


class Recording:
    """A replay file that has been checked. Opening one runs none of the code in it."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)
        with self._opened() as file:
            self._places = index(file, len(MAGIC) + _VERSION.size, self._verify(file))
            head: Head = self._part(file, _HEAD_STREAM, Head)
        self.engine = head.engine
        self.api_level = head.api_level
        self.step_count = head.steps
        self.meta = head.meta
        self.fingerprint = head.fingerprint

    @cached_property
    def record(self) -> Record:
        """What the run showed. For versions 1 and 2 it is as much as the tape tells."""
        with self._opened() as file:
            if self.version < 3:
                return released.derive_record(merged_steps(file, self._places), self.meta)
            record: Record = self._part(file, _RECORD_STREAM, Record)
            return record

    @cached_property
    def recipe(self) -> Recipe | None:
        """How to make the run again. None for a run of bare processes, without a device."""
        with self._opened() as file:
            if self.version < 3:
                steps = merged_steps(file, self._places)
                return derive_recipe(steps, self.engine, released.read_call, names_sleeps=False)
            recipe: Recipe | None = self._part(file, _RECIPE_STREAM, Recipe | None)
            return recipe

    def load_apks(self) -> None:
        """Makes the APKs in the file known to the devices of this process."""
        with self._opened() as file:
            for place in self._places.pop(_APKS_STREAM, ()):
                _store().keep_apk(_read(file, *place))

    def events(self) -> list[Event]:
        """In causal order, without those of the trace. Versions 1 and 2 hold none."""
        with self._opened() as file:
            places = self._places.get(_EVENTS_STREAM, ())
            return [event for place in places for event in _decode_events(_read(file, *place))]

    def steps(self) -> Generator[Step, None, None]:
        """The tape, in causal order."""
        with self._opened() as file:
            yield from merged_steps(file, self._places)

    @contextmanager
    def _opened(self) -> Iterator[IO[bytes]]:
        try:
            with self.path.open("rb") as file:
                yield file
        except OSError as error:
            raise ReplayFileError(f"{self.path}: {error.strerror or error}") from None
        except ReplayFileError:
            raise
        except _UNREADABLE:
            raise self.damaged() from None

    def _part(self, file: IO[bytes], stream: int, kind: Any) -> Any:
        [place] = self._places[stream]
        return msgspec.msgpack.decode(_read(file, *place), type=kind)

    def damaged(self) -> ReplayFileError:
        """The error for a file whose content makes no sense."""
        return ReplayFileError(f"{self.path}: the replay file is truncated or damaged")

    def _verify(self, file: IO[bytes]) -> int:
        """Returns where the chunks end."""
        magic = file.read(len(MAGIC))
        if magic != MAGIC:
            if magic and MAGIC.startswith(magic):
                raise self.damaged()
            raise ReplayFileError(f"{self.path}: not a droidsim replay file")
        self.version: int = _VERSION.unpack(file.read(_VERSION.size))[0]
        if not 1 <= self.version <= VERSION:
            raise ReplayFileError(
                f"{self.path}: the replay file has format version {self.version}, and this droidsim reads up to "
                f"version {VERSION}. Use the droidsim that wrote it, or a newer one."
            )
        end = file.seek(0, os.SEEK_END) - _CHECKSUM_BYTES
        checksum = hashlib.sha256()
        for block in blocks(file, end):
            checksum.update(block)
        if file.read() != checksum.digest():
            raise self.damaged()
        return end
