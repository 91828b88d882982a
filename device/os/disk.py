"""An app's files, as its process reaches them. They live in the device's memory, and outlast every process."""

from __future__ import annotations

import posixpath
from typing import Any

from msgspec import Struct

from device.os.binder import Interface
from device.os.notices import not_modelled
from device.os.runtime import current, process_local
from device.os.service_manager import ServiceManager

EXTERNAL = "/storage/emulated/0"
# What a call answers when it fails, as Android words errno.
MISSING = "ENOENT (No such file or directory)"
DENIED = "EACCES (Permission denied)"
IS_FOLDER = "EISDIR (Is a directory)"
FULL = "ENOSPC (No space left on device)"
STALE = "ESTALE (Stale file handle)"

_ALIASES = {"/data/data": "/data/user/0", "/sdcard": EXTERNAL, "/mnt/sdcard": EXTERNAL}


class Stat(Struct, array_like=True):
    is_folder: bool
    size: int
    modified_ms: int
    generation: int  # counts the file's changes


class IDisk(Interface):
    """Each uid has a tree of its own. Paths are absolute and normal. A change answers with an error, or with ""."""

    def mount(self, folders: list[str]) -> None:
        """Makes the folders that the caller may write in."""

    def stat(self, path: str) -> Stat | None: ...
    def read(self, path: str, offset: int, count: int) -> bytes: ...
    def children(self, path: str) -> list[str] | None: ...
    def make_folder(self, path: str) -> str: ...
    def remove(self, path: str) -> str: ...
    def rename(self, path: str, new_path: str) -> str: ...

    def write(self, path: str, pieces: list[tuple[int, bytes]], size: int | None, generation: int | None) -> str:
        """All or nothing. It makes the file if need be, and an offset of -1 appends.

        `size` cuts or extends the file first. With a `generation`, it fails if the file has another.
        """

    def wipe(self, uid: int) -> None:
        """For the system: forgets all the files of an app."""


def data_folder() -> str:
    """Of the app in this process."""
    return f"/data/user/0/{current().process.name}"


def external_folder() -> str:
    """The app's own part of the shared storage."""
    return f"{EXTERNAL}/Android/data/{current().process.name}"


def canonical(path: str) -> str:
    """The one spelling of a path. An app's working directory is the root."""
    path = "/" + posixpath.normpath("/" + path).lstrip("/")
    for alias, real in _ALIASES.items():
        if (path + "/").startswith(alias + "/"):
            return real + path.removeprefix(alias)
    return path


class _Mount:
    def __init__(self) -> None:
        init: Any = ServiceManager.wait_for_service("init")
        self.disk: IDisk = init.get_disk()
        self.disk.mount([data_folder(), EXTERNAL])


def disk_for(path: str) -> tuple[IDisk, str]:
    """The disk, and the path to give it."""
    path = canonical(path).encode(errors="replace").decode()
    if path.startswith(EXTERNAL + "/") and not (external_folder() + "/").startswith(path[: len(external_folder())]):
        not_modelled("Shared storage", "an app needs no permission for it, and sees only its own files there")
    return process_local(_Mount).disk, path


def make_folders(path: str) -> bool:
    """With its parents. False if it was there already, or cannot be made."""
    disk, path = disk_for(path)
    if (error := disk.make_folder(path)) == MISSING and path != "/":
        make_folders(posixpath.dirname(path))
        error = disk.make_folder(path)
    return not error


def read_file(path: str) -> bytes | None:
    """None if there is no such file."""
    disk, path = disk_for(path)
    stat = disk.stat(path)
    return None if stat is None or stat.is_folder else disk.read(path, 0, stat.size)


def write_file(path: str, data: bytes) -> str:
    """Replaces the file at once. Returns the error, or ""."""
    disk, path = disk_for(path)
    return disk.write(path, [(0, data)], len(data), None)
