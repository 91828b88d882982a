"""java.io.File: a path, and what the device's disk says of it."""

from __future__ import annotations

import re
from itertools import count
from typing import Any

from device.java.io.errors import IOException
from device.java.objects import compare, hash_code
from device.os import disk
from device.os.binding import ignored, java
from device.os.exceptions import IllegalArgumentException, NullPointerException


class File:
    """Making one touches nothing."""

    separator, path_separator = "/", ":"
    separator_char, path_separator_char = ord("/"), ord(":")

    @java("<init>(String)", "<init>(String,String)", "<init>(File,String)")
    def __init__(self, *parts: Any) -> None:
        """(path), or (parent, child) with a parent that is a File, a path or None."""
        if parts[-1] is None:
            raise NullPointerException
        path = "/".join(part._path if isinstance(part, File) else part for part in parts if part is not None)
        path = re.sub("/+", "/", path)
        self._path: str = path if path == "/" else path.removesuffix("/")

    def get_path(self) -> str:
        return self._path

    to_string = __str__ = get_path

    def get_name(self) -> str:
        return self._path.rpartition("/")[2]

    def get_parent(self) -> str | None:
        parent, slash, name = self._path.rpartition("/")
        return (parent or "/") if slash and name else None

    def get_parent_file(self) -> File | None:
        parent = self.get_parent()
        return None if parent is None else File(parent)

    def is_absolute(self) -> bool:
        return self._path.startswith("/")

    def get_absolute_path(self) -> str:
        return File("/", self._path)._path

    def get_absolute_file(self) -> File:
        return File(self.get_absolute_path())

    def get_canonical_path(self) -> str:
        return disk.canonical(self._path)

    def get_canonical_file(self) -> File:
        return File(self.get_canonical_path())

    def is_hidden(self) -> bool:
        return self.get_name().startswith(".")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, File) and other._path == self._path

    def __hash__(self) -> int:
        return self.hash_code()

    def hash_code(self) -> int:
        return hash_code(self._path) ^ 1234321

    def compare_to(self, other: Any) -> int:
        return compare(self._path, other._path)

    def _stat(self) -> disk.Stat | None:
        files, path = disk.disk_for(self._path)
        return files.stat(path) if self._path else None

    def exists(self) -> bool:
        return self._stat() is not None

    can_read = exists

    def can_write(self) -> bool:
        inside = (self.get_canonical_path() + "/").startswith((disk.data_folder() + "/", disk.EXTERNAL + "/"))
        return inside and self.exists()

    def is_directory(self) -> bool:
        return (stat := self._stat()) is not None and stat.is_folder

    can_execute = is_directory

    def is_file(self) -> bool:
        return (stat := self._stat()) is not None and not stat.is_folder

    def length(self) -> int:
        return stat.size if (stat := self._stat()) else 0

    def last_modified(self) -> int:
        return stat.modified_ms if (stat := self._stat()) else 0

    def create_new_file(self) -> bool:
        """False if it exists."""
        files, path = disk.disk_for(self._path)
        if (error := files.write(path, [], None, 0)) not in ("", disk.STALE, disk.IS_FOLDER):
            raise IOException(error.partition("(")[2].removesuffix(")"))
        return not error

    def mkdir(self) -> bool:
        files, path = disk.disk_for(self._path)
        return not files.make_folder(path)

    def mkdirs(self) -> bool:
        return disk.make_folders(self._path)

    def delete(self) -> bool:
        files, path = disk.disk_for(self._path)
        return not files.remove(path)

    def rename_to(self, other: File) -> bool:
        files, path = disk.disk_for(self._path)
        return not files.rename(path, disk.disk_for(other._path)[1])

    def list(self, accepts: Any = None) -> Any:
        """The names in a folder, sorted, for which accepts(folder, name) holds. None if it is no folder."""
        files, path = disk.disk_for(self._path)
        names = files.children(path)
        return names and [name for name in names if accepts is None or accepts(self, name)]

    @java("listFiles()", "listFiles(FileFilter)")
    def list_files(self, accepts: Any = None) -> Any:
        """As list(), with a filter that takes the File."""
        names = self.list()
        return names and [file for name in names for file in [File(self, name)] if accepts is None or accepts(file)]

    @java("listFiles(FilenameFilter)")
    def _list_files_by_name(self, accepts: Any) -> Any:
        names = self.list(accepts)
        return names and [File(self, name) for name in names]

    @staticmethod
    def create_temp_file(prefix: str, suffix: str | None, folder: File | None = None) -> File:
        """Its name has a number that counts up, where Java's is random."""
        if len(prefix) < 3:
            raise IllegalArgumentException("Prefix string too short")
        if folder is None:
            folder = File(disk.data_folder(), "cache")
            folder.mkdirs()
        files = (File(folder, f"{prefix}{number}{'.tmp' if suffix is None else suffix}") for number in count(1))
        return next(file for file in files if file.create_new_file())

    delete_on_exit = ignored("an app's process is killed, and never exits")
    set_readable = set_executable = ignored("no other app can reach the file, and nothing runs one", returns=True)
