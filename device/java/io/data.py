"""DataInput and DataOutput: Java's values as big-endian bytes."""

from __future__ import annotations

import struct
from collections.abc import Callable
from typing import Any

from device.java.arrays import byte_array
from device.java.io.errors import EOFException, UTFDataFormatException, check_region
from device.java.io.inputs import FilterInputStream, take, take_all
from device.java.io.outputs import FilterOutputStream, put
from device.java.utf16 import from_units, units


def _reader(form: str) -> Callable[[Any], Any]:
    layout = struct.Struct(">" + form)

    def read(self: DataReading) -> Any:
        return layout.unpack(self._exactly(layout.size))[0]

    return read


def _writer(size: int) -> Callable[[Any, int], None]:
    def write(self: DataWriting, value: int) -> None:
        self._put((value & (1 << 8 * size) - 1).to_bytes(size))

    return write


class DataReading:
    """DataInput, for a class that has `_take`."""

    def _take(self, count: int) -> bytes:
        raise NotImplementedError

    def _exactly(self, count: int) -> bytes:
        data = b""
        while len(data) < count:
            if not (more := self._take(count - len(data))):
                raise EOFException
            data += more
        return data

    read_boolean, read_byte, read_unsigned_byte = _reader("?"), _reader("b"), _reader("B")
    read_short, read_unsigned_short, read_char = _reader("h"), _reader("H"), _reader("H")
    read_int, read_long, read_float, read_double = _reader("i"), _reader("q"), _reader("f"), _reader("d")

    def read_fully(self, buffer: Any, offset: int = 0, count: int | None = None) -> None:
        count = len(buffer) if count is None else count
        check_region(buffer, offset, count)
        buffer[offset : offset + count] = byte_array(self._exactly(count))

    def read_utf(self) -> str:
        data = self._exactly(self.read_unsigned_short())
        try:
            return from_units(data.replace(b"\xc0\x80", b"\0").decode("utf-8", "surrogatepass"))
        except UnicodeDecodeError as error:
            raise UTFDataFormatException(f"malformed input around byte {error.start}") from None

    def read_line(self) -> str | None:
        line = b""
        while not line.endswith(b"\n") and (byte := self._take(1)):
            line += byte
        return line.removesuffix(b"\n").removesuffix(b"\r").decode("latin-1") if line else None


class DataWriting:
    """DataOutput, for a class that has `_put`."""

    def _put(self, data: bytes) -> None:
        raise NotImplementedError

    write_byte, write_short, write_char, write_int, write_long = (_writer(size) for size in (1, 2, 2, 4, 8))

    def write_boolean(self, value: bool) -> None:
        self._put(b"\1" if value else b"\0")

    def write_float(self, value: float) -> None:
        self._put(struct.pack(">f", value))

    def write_double(self, value: float) -> None:
        self._put(struct.pack(">d", value))

    def write_bytes(self, text: str) -> None:
        self._put(bytes(ord(unit) & 0xFF for unit in units(text)))

    def write_chars(self, text: str) -> None:
        self._put(text.encode("utf-16-be", "surrogatepass"))

    def write_utf(self, text: str) -> None:
        """In Java's own form of UTF-8: each half of a pair on its own, and no zero byte."""
        data = units(text).encode("utf-8", "surrogatepass").replace(b"\0", b"\xc0\x80")
        if len(data) > 0xFFFF:
            raise UTFDataFormatException(f"encoded string too long: {len(data)} bytes")
        self._put(len(data).to_bytes(2) + data)


class DataInputStream(FilterInputStream, DataReading):
    """Reads what a DataOutputStream wrote."""

    def _take(self, count: int) -> bytes:
        return take(self.in_, count)

    def skip_bytes(self, count: int) -> int:
        return len(take_all(self.in_, max(0, count)))


class DataOutputStream(FilterOutputStream, DataWriting):
    """Writes numbers and text in Java's binary form."""

    written = 0

    def _put(self, data: bytes) -> None:
        put(self.out, data)
        self.written += len(data)

    def size(self) -> int:
        return self.written
