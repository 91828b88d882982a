"""OutputStream and its kin. Ours get their bytes through `_put`; an app's subclass overrides `write`."""

from __future__ import annotations

from typing import Any

from device.java.arrays import MAX_LENGTH, Array, byte_array, to_bytes
from device.java.io.errors import Closing, check_region
from device.java.io.inputs import BLOCK
from device.java.lang.text_forms import decode
from device.os.exceptions import IllegalArgumentException, OutOfMemoryError


class OutputStream(Closing):
    """A sink of bytes."""

    def _put(self, data: bytes) -> None:
        for byte in data:
            self.write(byte)

    def write(self, data: Any, offset: int | None = None, count: int = 0) -> None:
        """One byte, or an array or a part of one."""
        if isinstance(data, int):
            self._put(bytes([data & 0xFF]))
        elif offset is None:
            self.write(data, 0, len(data))
        else:
            check_region(data, offset, count)
            self._put(to_bytes(data[offset : offset + count]))

    def flush(self) -> None:
        """Does nothing, unless a subclass holds bytes back."""


def put(stream: Any, data: bytes) -> None:
    """A write to any stream, which goes through an app's override if it has one."""
    if type(stream).write is OutputStream.write:
        stream._put(data)
    else:
        stream.write(byte_array(data), 0, len(data))


class ByteArrayOutputStream(OutputStream):
    """Collects what is written."""

    def __init__(self, size: int = 32) -> None:
        if size < 0:
            raise IllegalArgumentException(f"Negative initial size: {size}")
        self._data = bytearray()

    def _put(self, data: bytes) -> None:
        if len(self._data) + len(data) > MAX_LENGTH:
            raise OutOfMemoryError(f"Failed to allocate a {len(self._data) + len(data)} byte allocation")
        self._data += data

    def write_to(self, out: Any) -> None:
        put(out, bytes(self._data))

    def to_byte_array(self) -> Array:
        return byte_array(self._data)

    def to_string(self, charset: Any = None) -> str:
        return decode(bytes(self._data), charset)

    def size(self) -> int:
        return len(self._data)

    def reset(self) -> None:
        self._data.clear()


class FilterOutputStream(OutputStream):
    """Passes everything on to the stream in its field `out`."""

    def __init__(self, out: Any) -> None:
        self.out = out

    def _put(self, data: bytes) -> None:
        if len(data) == 1 or type(self).write is OutputStream.write:
            put(self.out, data)
        else:
            super()._put(data)  # as in Java, an override of write(int) sees every byte

    def flush(self) -> None:
        self.out.flush()

    def close(self) -> None:
        if not self._is_closed:
            self._is_closed = True
            try:
                self.flush()
            finally:
                self.out.close()


class BufferedOutputStream(FilterOutputStream):
    """What has not been flushed is lost with the process, as on a phone."""

    def __init__(self, out: Any, size: int = BLOCK) -> None:
        if size <= 0:
            raise IllegalArgumentException("Buffer size <= 0")
        super().__init__(out)
        self._size = size
        self._held = bytearray()

    def _put(self, data: bytes) -> None:
        if len(self._held) + len(data) > self._size or len(data) >= self._size:
            self._drain()
        if len(data) >= self._size:
            put(self.out, data)
        else:
            self._held += data

    def _drain(self) -> None:
        if held := bytes(self._held):
            self._held.clear()
            put(self.out, held)

    def flush(self) -> None:
        self._drain()
        super().flush()
