"""The device's file system: a few folders in memory, with a bound on what they hold."""

from __future__ import annotations

import posixpath
from dataclasses import dataclass, field
from datetime import UTC

from device.os.runtime import current
from droidsim.control.logcat import wall_time
from droidsim.shell.streams import Failure, Sink

MAX_BYTES = 64 << 20
MAX_ENTRIES = 1024
MAX_PATH = 1024
_WRITABLE = ("/sdcard/", "/data/local/tmp/")
_FOLDERS = ("/", "/data", "/data/local", "/data/local/tmp", "/sdcard")
_SDCARD_ALIASES = ("/storage/emulated/0", "/storage/self/primary", "/mnt/sdcard")


class FileError(Exception):
    """Its message is strerror's."""


@dataclass
class Node:
    is_folder: bool
    modified_us: int = 0
    data: bytearray = field(default_factory=bytearray)

    @property
    def mode(self) -> int:
        return 0o040771 if self.is_folder else 0o100660

    @property
    def size(self) -> int:
        return 4096 if self.is_folder else len(self.data)

    @property
    def modified_epoch_s(self) -> int:
        return int(wall_time(self.modified_us).replace(tzinfo=UTC).timestamp())


def absolute(path: str, cwd: str = "/") -> str:
    path = "/" + posixpath.normpath(posixpath.join(cwd, path)).lstrip("/")
    for alias in _SDCARD_ALIASES:
        if (path + "/").startswith(alias + "/"):
            return "/sdcard" + path.removeprefix(alias)
    return path


class FileSystem:
    """Its methods take paths that absolute() has normalised."""

    def __init__(self) -> None:
        self._nodes = {path: Node(is_folder=True) for path in _FOLDERS}

    def find(self, path: str) -> Node | None:
        return self._nodes.get(path)

    def stat(self, path: str) -> Node:
        if path not in self._nodes:
            raise FileError("No such file or directory")
        return self._nodes[path]

    def read(self, path: str) -> bytes:
        if self.stat(path).is_folder:
            raise FileError("Is a directory")
        return bytes(self._nodes[path].data)

    def children(self, path: str) -> dict[str, Node]:
        inside = sorted(other for other in self._nodes if other != "/" and posixpath.dirname(other) == path)
        return {posixpath.basename(other): self._nodes[other] for other in inside}

    def _add(self, path: str, is_folder: bool) -> None:
        if len(path) > MAX_PATH:
            raise FileError("File name too long")
        if not self.stat(posixpath.dirname(path)).is_folder:
            raise FileError("Not a directory")
        if not path.startswith(_WRITABLE):
            raise FileError("Read-only file system")
        if len(self._nodes) >= MAX_ENTRIES:
            raise FileError("No space left on device")
        self._nodes[path] = Node(is_folder, current().process.now)

    def make_folder(self, path: str, parents: bool = False) -> None:
        if len(path) > MAX_PATH:
            raise FileError("File name too long")
        if path in self._nodes:
            if not (parents and self._nodes[path].is_folder):
                raise FileError("File exists")
            return
        if parents:
            self.make_folder(posixpath.dirname(path), parents)
        self._add(path, is_folder=True)

    def write(self, path: str, data: bytes, append: bool = False) -> None:
        """Writes all of `data`, or raises FileError and changes nothing."""
        old = self._nodes.get(path)
        if old is not None and old.is_folder:
            raise FileError("Is a directory")
        freed = len(old.data) if old is not None and not append else 0
        if sum(len(node.data) for node in self._nodes.values()) - freed + len(data) > MAX_BYTES:
            raise FileError("No space left on device")
        if old is None:
            self._add(path, is_folder=False)
        node = self._nodes[path]
        node.data[len(node.data) if append else 0 :] = data
        node.modified_us = current().process.now

    def remove(self, path: str, recursive: bool) -> None:
        if self.stat(path).is_folder and not recursive:
            raise FileError("Is a directory")
        if not path.startswith(_WRITABLE):
            raise FileError("Read-only file system")
        self._nodes = {other: node for other, node in self._nodes.items() if not (other + "/").startswith(path + "/")}


class FileSink(Sink):
    def __init__(self, files: FileSystem, path: str, append: bool) -> None:
        files.write(path, b"", append)
        self._files = files
        self._path = path

    def write(self, data: bytes) -> None:
        try:
            self._files.write(self._path, data, append=True)
        except FileError as error:
            raise Failure(f"{self._path}: write error: {error}") from None
