"""The `sync:` service behind `adb pull`, `push` and `ls`, as adb's SYNC.TXT describes it."""

from __future__ import annotations

import posixpath
import struct

from device.os.runtime import process_local
from droidsim.serve.adb.stream import Stream
from droidsim.shell.files import MAX_BYTES, MAX_PATH, FileError, FileSystem, Node, absolute

_HEADER = struct.Struct("<4sI")
_MAX_DATA = 64 << 10


class _Refused(Exception):
    """Sent as FAIL, which also ends the service."""


def _attributes(node: Node | None) -> bytes:
    return struct.pack("<3I", node.mode, node.size, node.modified_epoch_s) if node else bytes(12)


def _stat(stream: Stream, files: FileSystem, path: str) -> None:
    stream.write(b"STAT" + _attributes(files.find(absolute(path))))


def _list(stream: Stream, files: FileSystem, path: str) -> None:
    for name, node in files.children(absolute(path)).items():
        stream.write(b"DENT" + _attributes(node) + struct.pack("<I", len(name.encode())) + name.encode())
    stream.write(b"DONE" + bytes(16))


def _receive(stream: Stream, files: FileSystem, path: str) -> None:
    try:
        data = files.read(absolute(path))
    except FileError as error:
        raise _Refused(f"open failed: {error}") from None
    for start in range(0, len(data), _MAX_DATA):
        piece = data[start : start + _MAX_DATA]
        stream.write(_HEADER.pack(b"DATA", len(piece)) + piece)
    stream.write(_HEADER.pack(b"DONE", 0))


def _send(stream: Stream, files: FileSystem, path_and_mode: str) -> None:
    path, comma, _ = path_and_mode.rpartition(",")
    if not comma:
        raise _Refused("missing , in ID_SEND")
    data = bytearray()
    while (header := _HEADER.unpack(stream.read(_HEADER.size)))[0] != b"DONE":
        kind, size = header
        if kind != b"DATA" or size > _MAX_DATA:
            raise _Refused("invalid data message" if kind != b"DATA" else "oversize data message")
        piece = stream.read(size)
        if len(data) <= MAX_BYTES:  # the rest of what cannot fit is read, or the client would not hear why
            data += piece
    try:
        files.make_folder(posixpath.dirname(absolute(path)), parents=True)
        files.write(absolute(path), bytes(data))
    except FileError as error:
        raise _Refused(f"couldn't create file: {error}") from None
    stream.write(_HEADER.pack(b"OKAY", 0))


_REQUESTS = {b"STAT": _stat, b"LIST": _list, b"RECV": _receive, b"SEND": _send}


def sync_service(stream: Stream) -> None:
    try:
        while (header := _HEADER.unpack(stream.read(_HEADER.size)))[0] != b"QUIT":
            kind, size = header
            if kind not in _REQUESTS:
                raise _Refused(f"unknown command {int.from_bytes(kind, 'little'):08x}")
            if size > MAX_PATH:
                raise _Refused("path too long")
            _REQUESTS[kind](stream, process_local(FileSystem), stream.read(size).decode(errors="replace"))
    except _Refused as refusal:
        message = str(refusal).encode()
        stream.write(_HEADER.pack(b"FAIL", len(message)) + message)
