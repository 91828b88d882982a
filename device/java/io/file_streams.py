"""Streams on the device's files. An open file goes by its path, so it does not follow a rename."""

from __future__ import annotations

from typing import Any

from device.java.io.data import DataReading, DataWriting
from device.java.io.errors import FileNotFoundException, IOException
from device.java.io.file import File
from device.java.io.inputs import InputStream
from device.java.io.outputs import OutputStream
from device.java.io.readers import InputStreamReader
from device.java.io.writers import OutputStreamWriter
from device.os import disk
from device.os.binding import ignored
from device.os.exceptions import IllegalArgumentException
from device.os.runtime import release
from device.os.unsupported import stop_unsupported

_OF_A_PHONE = ("/proc/", "/sys/", "/dev/", "/system/", "/vendor/", "/etc/", "/data/app/")


class FileDescriptor:
    """An open file, with its position."""

    _is_open = False

    def _open(self, file: File | str, size: int | None = None, creates: bool = False) -> FileDescriptor:
        name = File(file).get_path()
        self._disk, self._path = disk.disk_for(name)
        self._position, self._is_open = 0, True
        if creates:
            error = self._disk.write(self._path, [], size, None)
        elif self._path == "/system/build.prop" and release().api_level >= 26:  # libraries look there for the maker
            error = "EACCES (Permission denied)"
        elif self._path.startswith(_OF_A_PHONE):
            stop_unsupported(f"The file {self._path}", "the device has only the apps' own files")
        else:
            error = disk.MISSING if (stat := self._disk.stat(self._path)) is None else disk.IS_FOLDER * stat.is_folder
        if error:
            raise FileNotFoundException(f"{name}: open failed: {error}")
        return self

    def _check(self) -> None:
        if not self._is_open:
            raise IOException("Stream Closed")

    def _size(self) -> int:
        self._check()
        return stat.size if (stat := self._disk.stat(self._path)) else 0

    def _take(self, count: int) -> bytes:
        self._check()
        data = self._disk.read(self._path, self._position, count)
        self._position += len(data)
        return data

    def _write(self, pieces: list[tuple[int, bytes]], size: int | None = None) -> None:
        self._check()
        if error := self._disk.write(self._path, pieces, size, None):
            raise IOException(f"write failed: {error}")

    def _put(self, data: bytes) -> None:
        self._write([(self._position, data)])
        self._position += len(data)

    def valid(self) -> bool:
        return self._is_open

    sync = ignored("what has been written is kept at once")


class _OpenFile:
    _file: FileDescriptor

    def get_fd(self) -> FileDescriptor:
        return self._file

    def close(self) -> None:
        self._file._is_open = False


class FileInputStream(_OpenFile, InputStream):
    """Raises FileNotFoundException unless the file can be read."""

    def __init__(self, file: File | str) -> None:
        self._file = FileDescriptor()._open(file)

    def _take(self, count: int) -> bytes:
        return self._file._take(count)

    def available(self) -> int:
        return max(0, self._file._size() - self._file._position)


class FileOutputStream(_OpenFile, OutputStream):
    """Makes the file, and empties it unless it is to `append`."""

    def __init__(self, file: File | str, append: bool = False) -> None:
        self._file = FileDescriptor()._open(file, None if append else 0, creates=True)
        self._appends = append

    def _put(self, data: bytes) -> None:
        self._file._write([(-1, data)]) if self._appends else self._file._put(data)


class FileReader(InputStreamReader):
    """Reads a file as UTF-8, or in `charset`."""

    def __init__(self, file: File | str, charset: Any = None) -> None:
        super().__init__(FileInputStream(file), charset)


class FileWriter(OutputStreamWriter):
    """(file), (file, append), (file, charset) or (file, charset, append)."""

    def __init__(self, file: File | str, *options: Any) -> None:
        charset = next((each for each in options if not isinstance(each, bool)), None)
        super().__init__(FileOutputStream(file, any(each is True for each in options)), charset)


class RandomAccessFile(_OpenFile, DataReading, DataWriting):
    """Reads and writes at any place in a file."""

    def __init__(self, file: File | str, mode: str) -> None:
        if mode not in ("r", "rw", "rws", "rwd"):
            raise IllegalArgumentException(f'Illegal mode "{mode}" must be one of "r", "rw", "rws", or "rwd"')
        self._file = FileDescriptor()._open(file, creates=mode != "r")
        self._writes = mode != "r"

    read, write = InputStream.read, OutputStream.write

    def _take(self, count: int) -> bytes:
        return self._file._take(count)

    def _put(self, data: bytes) -> None:
        if not self._writes:
            raise IOException("write failed: EBADF (Bad file descriptor)")
        self._file._put(data)

    def get_file_pointer(self) -> int:
        return self._file._position

    def seek(self, position: int) -> None:
        if position < 0:
            raise IOException(f"offset < 0: {position}")
        self._file._position = position

    def skip_bytes(self, count: int) -> int:
        return len(self._take(max(0, count)))

    def length(self) -> int:
        return self._file._size()

    def set_length(self, length: int) -> None:
        self._put(b"")
        self._file._write([], length)
        self._file._position = min(self._file._position, length)
