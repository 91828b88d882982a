"""The streams of zlib and gzip."""

from __future__ import annotations

import zlib
from typing import Any

from device.java.io.errors import EOFException, IOException
from device.java.io.inputs import FilterInputStream, take
from device.java.io.outputs import FilterOutputStream, put
from device.java.util.errors import non_null
from device.java.util.zip.codecs import Deflater, Inflater

_GZIP = zlib.MAX_WBITS + 16
_BLOCK = 512


class ZipException(IOException, java="java.util.zip."):
    """Compressed data is malformed."""


class InflaterInputStream(FilterInputStream):
    """Decompresses what it reads. An Inflater only says whether the data has zlib's header."""

    def __init__(self, source: Any, inflater: Inflater | None = None, size: int = _BLOCK) -> None:
        super().__init__(source)
        self._begin(source, zlib.MAX_WBITS if inflater is None else inflater._window, b"")

    def _begin(self, source: Any, window: int, start: bytes) -> None:
        self._packed, self._zlib, self._unread = non_null(source), zlib.decompressobj(window), start

    def _take(self, count: int) -> bytes:
        while count and not self._zlib.eof:
            try:
                data = self._zlib.decompress(self._unread, count)
            except zlib.error as error:
                raise ZipException(str(error).rpartition(": ")[2]) from None
            self._unread = self._zlib.unconsumed_tail
            if data or self._zlib.eof:
                return data
            self._unread = take(self._packed, _BLOCK)
            if not self._unread:
                raise EOFException("Unexpected end of ZLIB input stream")
        return b""

    def available(self) -> int:
        return int(not self._zlib.eof)

    def mark_supported(self) -> bool:
        return False


class GZIPInputStream(InflaterInputStream):
    """Reads the first member of a gzip file."""

    def __init__(self, source: Any, size: int = _BLOCK) -> None:
        super().__init__(source)
        if (magic := take(source, 1) + take(source, 1)) != b"\x1f\x8b":
            raise ZipException("Not in GZIP format") if len(magic) == 2 else EOFException
        self._begin(source, _GZIP, magic)


class DeflaterOutputStream(FilterOutputStream):
    """Compresses what it is given. It may take a Deflater for its settings, a size, and whether a flush empties it."""

    def __init__(self, out: Any, *options: Any) -> None:
        super().__init__(out)
        deflater = next((each for each in options if isinstance(each, Deflater)), Deflater())
        self._packed, self._syncs = non_null(out), any(each is True for each in options)
        window = _GZIP if isinstance(self, GZIPOutputStream) else deflater._window
        self._zlib: Any = zlib.compressobj(deflater._level, wbits=window)

    def _put(self, data: bytes) -> None:
        if self._zlib is None:
            raise IOException("write beyond end of stream")
        put(self._packed, self._zlib.compress(data))

    def flush(self) -> None:
        if self._syncs and self._zlib is not None:
            put(self._packed, self._zlib.flush(zlib.Z_SYNC_FLUSH))
        self._packed.flush()

    def finish(self) -> None:
        stream, self._zlib = self._zlib, None
        if stream is not None:
            put(self._packed, stream.flush())

    def close(self) -> None:
        self.finish()
        self._packed.close()


class GZIPOutputStream(DeflaterOutputStream):
    """Writes a gzip file."""
