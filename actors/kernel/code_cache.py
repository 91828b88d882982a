"""Keeps an APK's translated methods on disk, so that the next run starts sooner.

A file is a journal: each method is appended in one write, with its length and checksum, so runs can share a file and a
torn entry is known. The file's name covers all that the code depends on. Since it holds code, its folder must be the
user's alone. If anything is amiss the cache is not used, and the run is only slower.
"""

from __future__ import annotations

import os
import struct
import sys
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

import device

FOLDER_VARIABLE = "DROIDSIM_CACHE"  # another folder, or nothing for no cache
MAX_FILES = 64
_HEAD = struct.Struct("<IIQ")  # the checksum of the rest, the code's length, and the method's number
_TRANSLATOR = ("art/dex/*.py", "art/translate/*.py", "java/numbers.py", "os/stack.py", "api/generated/signatures.bin")


@cache
def _fingerprint() -> str:
    total = zlib.crc32(sys.version.encode())
    for pattern in _TRANSLATOR:
        for path in sorted(Path(device.__path__[0]).glob(pattern)):
            total = zlib.crc32(path.read_bytes(), total)
    return f"{total:08x}"


def _is_private(status: os.stat_result) -> bool:
    return status.st_uid == os.getuid() and not status.st_mode & 0o077


def _folder() -> Path | None:
    chosen = os.environ.get(FOLDER_VARIABLE)
    if chosen == "" or not hasattr(os, "getuid"):
        return None
    home = Path(chosen or Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache", "droidsim")).expanduser()
    folder = home / "code"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder if _is_private(folder.lstat()) else None


class CodeFile:
    """The cache of the APK with that hash."""

    _descriptor: int | None = None

    def __init__(self, apk: str) -> None:
        self._codes: dict[int, bytes] = {}
        with suppress(OSError, RuntimeError):  # the latter, if the user has no home
            if apk.isalnum() and (folder := _folder()):
                self._open(folder / f"{apk}-{_fingerprint()}")

    def _open(self, path: Path) -> None:
        descriptor = self._descriptor = os.open(path, os.O_RDWR | os.O_APPEND | os.O_CREAT | os.O_NOFOLLOW, 0o600)
        status = os.fstat(descriptor)
        if not _is_private(status) or not self._read(os.pread(descriptor, status.st_size, 0)):
            self._close()
            path.unlink()  # nothing can be found behind a torn entry, so the next run starts a new file
            return
        os.utime(descriptor)
        if not status.st_size:
            for old in sorted(path.parent.iterdir(), key=lambda each: each.stat().st_mtime)[:-MAX_FILES]:
                old.unlink()

    def _read(self, data: bytes) -> bool:
        """Takes the entries up to the first that is damaged. Returns whether none was."""
        at = 0
        while at + _HEAD.size <= len(data):
            checksum, length, number = _HEAD.unpack_from(data, at)
            end = at + _HEAD.size + length
            if end > len(data) or zlib.crc32(data[at + 4 : end]) != checksum:
                break
            self._codes[number], at = data[end - length : end], end
        return at == len(data)

    def get(self, number: int) -> bytes | None:
        return self._codes.pop(number, None)

    def put(self, number: int, code: bytes) -> None:
        if self._descriptor is not None:
            entry = _HEAD.pack(0, len(code), number)[4:] + code
            try:
                os.write(self._descriptor, zlib.crc32(entry).to_bytes(4, "little") + entry)
            except OSError:
                self._close()

    def _close(self) -> None:
        descriptor, self._descriptor = self._descriptor, None
        if descriptor is not None:
            os.close(descriptor)

    __del__ = _close
