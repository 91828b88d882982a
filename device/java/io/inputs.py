"""InputStream and its kin. Ours give their bytes through `_take`; an app's subclass overrides `read`."""

from __future__ import annotations

from typing import Any

from device.java.arrays import Array, byte_array, new_array, to_bytes
from device.java.io.errors import Closing, IOException, check_region
from device.os.exceptions import IllegalArgumentException

BLOCK = 8192


class InputStream(Closing):
    """A source of bytes."""

    def _take(self, count: int) -> bytes:
        """From one to `count` bytes, or none at the end."""
        taken = bytearray()
        while len(taken) < count and (byte := self.read()) >= 0:
            taken.append(byte & 0xFF)
        return bytes(taken)

    def read(self, buffer: Any = None, offset: int | None = None, count: int = 0) -> int:
        """The next byte, or how many were put in `buffer`. -1 at the end."""
        if buffer is None:
            return next(iter(self._take(1)), -1)
        if offset is None:
            return self.read(buffer, 0, len(buffer))
        check_region(buffer, offset, count)
        data = self._take(count) if count else b""
        buffer[offset : offset + len(data)] = data if isinstance(buffer, bytearray) else memoryview(data).cast("b")
        return len(data) or (-1 if count else 0)

    def read_all_bytes(self) -> Array:
        return byte_array(take_all(self))

    def transfer_to(self, out: Any) -> int:
        data = self.read_all_bytes()
        out.write(data, 0, len(data))
        return len(data)

    def skip(self, count: int) -> int:
        return len(take_all(self, max(0, count)))

    def available(self) -> int:
        return 0

    def mark_supported(self) -> bool:
        return False

    def mark(self, limit: int) -> None:
        """Has no effect on a stream that cannot go back."""

    def reset(self) -> None:
        raise IOException("mark/reset not supported")


def take(stream: Any, count: int) -> bytes:
    """One read from any stream, which goes through an app's override if it has one."""
    if type(stream).read is InputStream.read:
        return bytes(stream._take(count))
    buffer = new_array("B", count)
    return to_bytes(buffer[: max(0, stream.read(buffer, 0, count))])


def take_all(stream: Any, limit: int = 1 << 62) -> bytes:
    """Up to the end, or `limit` bytes."""
    data = bytearray()
    while len(data) < limit and (block := take(stream, min(8 * BLOCK, limit - len(data)))):
        data += block
    return bytes(data)


class ByteArrayInputStream(InputStream):
    """It reads the array itself, so later changes to that are seen."""

    def __init__(self, buffer: Any, offset: int = 0, length: int | None = None) -> None:
        self.buf = buffer
        self.pos = self._mark = offset
        self.count = len(buffer) if length is None else min(offset + length, len(buffer))

    def _take(self, count: int) -> bytes:
        data = to_bytes(self.buf[self.pos : min(self.count, self.pos + count)])
        self.pos += len(data)
        return data

    def available(self) -> int:
        return self.count - self.pos

    def mark_supported(self) -> bool:
        return True

    def mark(self, limit: int) -> None:
        self._mark = self.pos

    def reset(self) -> None:
        self.pos = self._mark


class FilterInputStream(InputStream):
    """Passes everything on to the stream in its field `in`."""

    def __init__(self, source: Any) -> None:
        self.in_ = source

    def _take(self, count: int) -> bytes:
        return take(self.in_, count)

    def available(self) -> int:
        return int(self.in_.available())

    def close(self) -> None:
        self.in_.close()

    def mark_supported(self) -> bool:
        return bool(self.in_.mark_supported())

    def mark(self, limit: int) -> None:
        self.in_.mark(limit)

    def reset(self) -> None:
        self.in_.reset()


class BufferedInputStream(FilterInputStream):
    """Reads ahead, and can go back to a mark."""

    def __init__(self, source: Any, size: int = BLOCK) -> None:
        if size <= 0:
            raise IllegalArgumentException("Buffer size <= 0")
        super().__init__(source)
        self._size = size
        self._held = b""
        self._position = 0
        self._mark: int | None = None

    def _take(self, count: int) -> bytes:
        self._check_open()
        while (lacking := self._position + count - len(self._held)) > 0:
            if self._position < len(self._held) and self.in_.available() <= 0:
                break
            if not (more := take(self.in_, max(lacking, self._size))):
                break
            kept = self._position if self._mark is None else self._mark
            self._held, self._position = self._held[kept:] + more, self._position - kept
            self._mark = None if self._mark is None else 0
        data = self._held[self._position : self._position + count]
        self._position += len(data)
        return data

    def available(self) -> int:
        self._check_open()
        return len(self._held) - self._position + super().available()

    def close(self) -> None:
        if not self._is_closed:
            self._is_closed = True
            super().close()

    def mark_supported(self) -> bool:
        return True

    def mark(self, limit: int) -> None:
        self._mark = self._position

    def reset(self) -> None:
        self._check_open()
        if self._mark is None:
            raise IOException("Resetting to invalid mark")
        self._position = self._mark


class PushbackInputStream(FilterInputStream):
    """Takes back up to `size` bytes."""

    def __init__(self, source: Any, size: int = 1) -> None:
        super().__init__(source)
        self._size = size
        self._back = b""

    def unread(self, data: Any, offset: int = 0, count: int | None = None) -> None:
        back = to_bytes([data] if isinstance(data, int) else data[offset:][:count]) + self._back
        if len(back) > self._size:
            raise IOException("Push back buffer is full")
        self._back = back

    def _take(self, count: int) -> bytes:
        data, self._back = self._back[:count], self._back[count:]
        return data if len(data) == count else data + take(self.in_, count - len(data))

    def available(self) -> int:
        return len(self._back) + super().available()

    def mark_supported(self) -> bool:
        return False
