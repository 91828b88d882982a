"""What binary XML and resources.arsc are both made of: chunks, string pools and typed values."""

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from device.content.res.apk.archive import MalformedApk
from device.content.res.table import Span, Typed
from device.util.typed_value import TypedValue

STRING_POOL = 0x0001
NO_INDEX = 0xFFFFFFFF

_HEADER = struct.Struct("<HHI")
_UTF8 = 0x100
_DYNAMIC = {7: TypedValue.TYPE_REFERENCE, 8: TypedValue.TYPE_ATTRIBUTE}


class Chunk(NamedTuple):
    """`data` is the whole chunk, with its header, so no offset inside it can reach another."""

    kind: int
    header_size: int
    data: memoryview

    def children(self) -> Iterator["Chunk"]:
        at = self.header_size
        while at + _HEADER.size <= len(self.data):
            child = chunk_at(self.data, at)
            yield child
            at += len(child.data)


def chunk_at(data: memoryview, at: int) -> Chunk:
    kind, header_size, size = _HEADER.unpack_from(data, at)
    if not _HEADER.size <= header_size <= size <= len(data) - at:
        raise ValueError("a chunk does not fit in what holds it")
    return Chunk(kind, header_size, data[at : at + size])


@contextmanager
def reading(file: str) -> Iterator[None]:
    """Reading past the end of a view raises, so the readers need no check of each offset."""
    try:
        yield
    except (struct.error, IndexError):
        raise MalformedApk(f"{file} is malformed: an offset or an index in it is out of range.") from None
    except ValueError as error:
        raise MalformedApk(f"{file} is malformed: {error}.") from None


class StringPool:
    """Strings by index, in UTF-8 or UTF-16. Each is decoded when it is first asked for."""

    def __init__(self, chunk: Chunk) -> None:
        self._data, self._offsets_at = chunk.data, chunk.header_size
        self.count, self._styled, flags, self._strings_at, self._styles_at = struct.unpack_from("<5I", chunk.data, 8)
        if self._offsets_at + 4 * (self.count + self._styled) > len(chunk.data):
            raise ValueError("a string pool is shorter than its index")
        self._utf8 = bool(flags & _UTF8)
        self._decoded: dict[int, str] = {}

    def __getitem__(self, index: int) -> str:
        text = self._decoded.get(index)
        if text is None:
            if index >= self.count:
                raise IndexError(index)
            at = self._strings_at + self._offset(index)
            text = self._decoded[index] = self._decode_utf8(at) if self._utf8 else self._decode_utf16(at)
        return text

    def _offset(self, index: int) -> int:
        return int(struct.unpack_from("<I", self._data, self._offsets_at + 4 * index)[0])

    def _decode_utf16(self, at: int) -> str:
        first, second = struct.unpack_from("<HH", self._data, at)
        length, at = ((first & 0x7FFF) << 16 | second, at + 4) if first & 0x8000 else (first, at + 2)
        return str(self._data[at : at + 2 * length], "utf-16-le", "replace")

    def _decode_utf8(self, at: int) -> str:
        data = self._data
        at += 2 if data[at] & 0x80 else 1  # its length in UTF-16
        size, at = ((data[at] & 0x7F) << 8 | data[at + 1], at + 2) if data[at] & 0x80 else (data[at], at + 1)
        while data[at + size]:  # aapt kept only 15 bits of a longer size
            size += 0x8000
        try:
            text = str(data[at : at + size], "utf-8", "surrogatepass")
        except UnicodeDecodeError:
            return str(data[at : at + size], "utf-8", "replace")
        # aapt2 writes the halves of a surrogate pair one by one.
        return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def spans(self, index: int) -> tuple[Span, ...]:
        """The markup of a styled string."""
        if index >= self._styled:
            return ()
        spans, at = [], self._styles_at + self._offset(self.count + index)
        while struct.unpack_from("<I", self._data, at)[0] != NO_INDEX:
            tag, first, last = struct.unpack_from("<III", self._data, at)
            spans.append((self[tag], first, (last + 1) & NO_INDEX))
            at += 12
        return tuple(spans)

    def typed(self, kind: int, data: int) -> Typed:
        """A Res_value, with its string if it names one of this pool."""
        if kind == TypedValue.TYPE_STRING:
            return Typed(kind, data, self[data], self.spans(data))
        return Typed(_DYNAMIC.get(kind, kind), data)
