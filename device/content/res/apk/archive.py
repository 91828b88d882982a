"""A zip file in memory.

Python's zipfile would copy every entry that it reads, and refuses flags that Android ignores. Here an entry that is
stored, as resources.arsc usually is, is a view of the archive's own bytes.
"""

import struct
import zlib
from typing import NamedTuple

from device.content.res.table import BadValue

MAX_ENTRIES = 60_000
MAX_ENTRY_BYTES = 256 * 1024 * 1024
MAX_UNPACKED_BYTES = 1024 * 1024 * 1024

_END = struct.Struct("<4s6xHII")
_LISTED = struct.Struct("<4s6xH4xIIIHHH8xI")
_LOCAL = struct.Struct("<4s22xHH")
_END_SIZE = 22
_STORED, _DEFLATED = 0, 8


class MalformedApk(BadValue):
    """The bytes are not what they should be, or pass a limit. The message is a sentence that says which part.

    Damage that shows only once the app runs makes a resource that cannot be had, as on Android.
    """


class _Item(NamedTuple):
    method: int
    crc: int
    packed_size: int
    size: int
    header_at: int


class Archive:
    """The entries of a zip file, by name. Only its directory is read until an entry is asked for."""

    def __init__(self, data: bytes | memoryview) -> None:
        self._data = memoryview(data)
        self._items: dict[str, _Item] = {}
        count, at, end = self._find_directory()
        for _ in range(count):
            at = self._list_item(at, end)
        self.unpacked_bytes = sum(item.size for item in self._items.values())
        if self.unpacked_bytes > MAX_UNPACKED_BYTES:
            raise MalformedApk(f"it unpacks to {self.unpacked_bytes:,} bytes: the limit is {MAX_UNPACKED_BYTES:,}.")

    def _find_directory(self) -> tuple[int, int, int]:
        tail = bytes(self._data[-(0xFFFF + _END_SIZE) :])  # a comment may follow the end record
        found = tail.rfind(b"PK\5\6", 0, max(0, len(tail) - _END_SIZE + 4))
        if found < 0:
            if bytes(self._data[:4]) == b"PK\3\4":
                raise MalformedApk("the file is cut short: the directory at the end of a zip file is missing.")
            raise MalformedApk("this is not an APK: it is not a zip file." if tail else "the file is empty.")
        _, count, size, at = _END.unpack_from(tail, found)
        if count > MAX_ENTRIES:
            raise MalformedApk(f"it has too many entries: the limit is {MAX_ENTRIES:,}.")
        if at + size > len(self._data) - len(tail) + found:
            raise MalformedApk("the zip directory lies outside the file, so part of the file is missing.")
        return count, at, at + size

    def _list_item(self, at: int, end: int) -> int:
        if at + _LISTED.size > end or bytes(self._data[at : at + 4]) != b"PK\1\2":
            raise MalformedApk(f"the zip directory is damaged at byte {at:,}.")
        _, method, crc, packed, size, name_size, extra, comment, header_at = _LISTED.unpack_from(self._data, at)
        at += _LISTED.size
        name = str(self._data[at : at + name_size], "utf-8", "replace")
        if name in self._items:
            raise MalformedApk(f"it has two entries named {name!r}.")
        if header_at + _LOCAL.size + packed > end:
            raise MalformedApk(f"the entry {name!r} lies outside the file.")
        self._items[name] = _Item(method, crc, packed, size, header_at)
        return int(at + name_size + extra + comment)

    def __contains__(self, name: str) -> bool:
        return name in self._items

    def names(self) -> list[str]:
        """In the order of the directory."""
        return list(self._items)

    def read(self, name: str) -> bytes | memoryview:
        """The content of an entry that exists, checked against its size and its checksum."""
        item = self._items[name]
        if item.size > MAX_ENTRY_BYTES:
            raise MalformedApk(f"{name!r} unpacks to {item.size:,} bytes: the limit is {MAX_ENTRY_BYTES:,}.")
        magic, name_size, extra = _LOCAL.unpack_from(self._data, item.header_at)
        start = item.header_at + _LOCAL.size + name_size + extra
        content: bytes | memoryview = self._data[start : start + item.packed_size]
        if item.method == _DEFLATED:
            try:
                content = zlib.decompressobj(-15).decompress(content, item.size + 1)
            except zlib.error:
                raise MalformedApk(f"{name!r} is damaged: it cannot be unpacked.") from None
        elif item.method != _STORED:
            raise MalformedApk(f"{name!r} is packed by method {item.method}, which Android does not read.")
        if magic != b"PK\3\4" or len(content) != item.size or zlib.crc32(content) != item.crc:
            raise MalformedApk(f"{name!r} is damaged: its size or its checksum is wrong.")
        return content
