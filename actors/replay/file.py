"""The replay file: a head, compressed chunks of steps, and a checksum. docs/replay-format.md gives the layout."""

from __future__ import annotations

import hashlib
import heapq
import os
import struct
import zlib
from collections.abc import Generator, Iterable, Iterator
from operator import attrgetter
from pathlib import Path
from typing import IO, Any

import msgspec

from actors.kernel.errors import ReplayFileError
from actors.kernel.tape import Step

MAGIC = b"droidsim replay\n"
VERSION = 2
_VERSION = struct.Struct("<H")
_CHUNK = struct.Struct("<II")  # stream, length
_HEAD_STREAM = 0xFFFFFFFF
_CHECKSUM_BYTES = 32
_BLOCK_BYTES = 1 << 20
_decode_steps = msgspec.msgpack.Decoder(list[Step]).decode


class Head(msgspec.Struct):
    engine: str
    api_level: int
    steps: int
    meta: dict[str, Any]


def _chunk(stream: int, data: bytes) -> bytes:
    packed = zlib.compress(data, 1)
    return _CHUNK.pack(stream, len(packed)) + packed


def steps_chunk(stream: int, count: int, steps: bytes | bytearray) -> bytes:
    """`steps` are `count` encoded steps, end to end; a msgpack array header makes them a list."""
    return _chunk(stream, b"\xdd" + count.to_bytes(4, "big") + steps)


def blocks(file: IO[bytes], size: int) -> Iterator[bytes]:
    file.seek(0)
    while size > 0 and (block := file.read(min(size, _BLOCK_BYTES))):
        size -= len(block)
        yield block


def write(path: Path, head: Head, chunks: Iterable[bytes]) -> None:
    """The file appears whole or not at all."""
    start = MAGIC + _VERSION.pack(VERSION) + _chunk(_HEAD_STREAM, msgspec.msgpack.encode(head))
    checksum = hashlib.sha256(start)
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            file.write(start)
            for data in chunks:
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
        self._chunks: dict[int, list[tuple[int, int]]] = {}  # by stream: offset and length
        try:
            with self.path.open("rb") as file:
                self._index(file, self._verify(file))
                [place] = self._chunks.pop(_HEAD_STREAM)
                head = msgspec.msgpack.decode(self._read(file, *place), type=Head)
        except OSError as error:
            raise ReplayFileError(f"{self.path}: {error.strerror or error}") from None
        except ReplayFileError:
            raise
        except (KeyError, ValueError, struct.error, zlib.error, msgspec.DecodeError):
            raise self._damaged() from None
        self.engine = head.engine
        self.api_level = head.api_level
        self.step_count = head.steps
        self.meta = head.meta

    def _damaged(self) -> ReplayFileError:
        return ReplayFileError(f"{self.path}: the replay file is truncated or damaged")

    def _verify(self, file: IO[bytes]) -> int:
        """Returns where the chunks end."""
        magic = file.read(len(MAGIC))
        if magic != MAGIC:
            if magic and MAGIC.startswith(magic):
                raise self._damaged()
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
            raise self._damaged()
        return end

    def _index(self, file: IO[bytes], end: int) -> None:
        offset = len(MAGIC) + _VERSION.size
        while offset < end:
            file.seek(offset)
            stream, length = _CHUNK.unpack(file.read(_CHUNK.size))
            offset += _CHUNK.size
            self._chunks.setdefault(stream, []).append((offset, length))
            offset += length

    @staticmethod
    def _read(file: IO[bytes], offset: int, length: int) -> bytes:
        file.seek(offset)
        return zlib.decompress(file.read(length))

    def steps(self) -> Generator[Step, None, None]:
        """In causal order. Each stream is one kernel's and already sorted, so one chunk of each is held at a time."""

        def stream(file: IO[bytes], places: list[tuple[int, int]]) -> Iterator[Step]:
            for place in places:
                yield from _decode_steps(self._read(file, *place))

        try:
            with self.path.open("rb") as file:
                streams = [stream(file, places) for places in self._chunks.values()]
                yield from heapq.merge(*streams, key=attrgetter("time_us", "pid"))
        except (OSError, zlib.error, msgspec.DecodeError):
            raise self._damaged() from None
