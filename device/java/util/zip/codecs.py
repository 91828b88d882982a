"""CRC32, Adler32, Deflater and Inflater. An array of bytes may be followed by `offset, length`."""

from __future__ import annotations

import zlib
from typing import Any

from device.java.arrays import Array, byte_array, to_bytes
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException, JavaException


class DataFormatException(JavaException, java="java.util.zip."):
    """The input is not what zlib writes."""


def _part(array: Any, offset: int, length: int | None) -> slice:
    end = len(array) if length is None else offset + length
    if not 0 <= offset <= end <= len(array):
        raise ArrayIndexOutOfBoundsException
    return slice(offset, end)


class _Checksum:
    _step: Any  # a function of zlib
    _value = _start = 0

    def update(self, data: int | bytes, offset: int = 0, length: int | None = None) -> None:
        """With one byte, or with an array."""
        data = bytes([data & 0xFF]) if isinstance(data, int) else to_bytes(data[_part(data, offset, length)])
        self._value = type(self)._step(data, self._value)

    def get_value(self) -> int:
        return self._value

    def reset(self) -> None:
        self._value = self._start


class CRC32(_Checksum):
    """The checksum of gzip and ZIP."""

    _step = zlib.crc32


class Adler32(_Checksum):
    """The checksum of zlib."""

    _step, _value, _start = zlib.adler32, 1, 1


class _Codec:
    def __init__(self, no_wrap: bool) -> None:
        self._window = -zlib.MAX_WBITS if no_wrap else zlib.MAX_WBITS
        self.reset()

    def reset(self) -> None:
        self._stream: Any = None
        self._input, self._read, self._written = b"", 0, 0

    def set_input(self, data: Array, offset: int = 0, length: int | None = None) -> None:
        self._input = to_bytes(data[_part(data, offset, length)])

    def needs_input(self) -> bool:
        return not self._input

    def _give(self, data: bytes, target: Array, offset: int) -> int:
        target[offset : offset + len(data)] = byte_array(data)
        self._written += len(data)
        return len(data)

    def get_bytes_read(self) -> int:
        return self._read

    def get_bytes_written(self) -> int:
        return self._written

    get_total_in, get_total_out = get_bytes_read, get_bytes_written

    def end(self) -> None:
        self._stream = None


class Deflater(_Codec):
    """Compresses. With `no_wrap` it writes neither zlib's header nor its checksum."""

    NO_COMPRESSION, BEST_SPEED, BEST_COMPRESSION, DEFAULT_COMPRESSION = 0, 1, 9, -1
    NO_FLUSH, SYNC_FLUSH, FULL_FLUSH = 0, 2, 3

    def __init__(self, level: int = -1, no_wrap: bool = False) -> None:
        super().__init__(no_wrap)
        self.set_level(level)

    def set_level(self, level: int) -> None:
        """It takes effect with the next stream."""
        if not -1 <= level <= 9:
            raise IllegalArgumentException("invalid compression level")
        self._level = level

    def reset(self) -> None:
        super().reset()
        self._output, self._is_finishing, self._is_flushed, self._has_ended = bytearray(), False, False, False

    def finish(self) -> None:
        self._is_finishing = True

    def finished(self) -> bool:
        return self._has_ended and not self._output

    def deflate(self, target: Array, offset: int = 0, length: int | None = None, flush: int = 0) -> int:
        room = _part(target, offset, length).stop - offset
        if not self._has_ended:
            self._stream = self._stream or zlib.compressobj(self._level, wbits=self._window)
            self._output += self._stream.compress(self._input)
            self._is_flushed &= not self._input
            self._read, self._input = self._read + len(self._input), b""
            if self._is_finishing or (flush and not self._is_flushed):
                self._output += self._stream.flush(zlib.Z_FINISH if self._is_finishing else flush)
                self._is_flushed, self._has_ended = True, self._is_finishing
        data, self._output[:room] = bytes(self._output[:room]), b""
        return self._give(data, target, offset)


class Inflater(_Codec):
    """Decompresses. A stream that needs a dictionary counts as malformed."""

    def __init__(self, no_wrap: bool = False) -> None:
        super().__init__(no_wrap)

    def finished(self) -> bool:
        return self._stream is not None and self._stream.eof

    def needs_dictionary(self) -> bool:
        return False

    def get_remaining(self) -> int:
        return len(self._input)

    def inflate(self, target: Array, offset: int = 0, length: int | None = None) -> int:
        room = _part(target, offset, length).stop - offset
        if not room or self.finished():
            return 0
        stream = self._stream = self._stream or zlib.decompressobj(self._window)
        try:
            data = stream.decompress(self._input, room)
        except zlib.error as error:
            raise DataFormatException(str(error).rpartition(": ")[2]) from None
        rest = stream.unused_data if stream.eof else stream.unconsumed_tail
        self._read, self._input = self._read + len(self._input) - len(rest), rest
        return self._give(data, target, offset)
