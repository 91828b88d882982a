"""Reader and its kin. Ours give their text through `_take`, in UTF-16 units; an app's subclass overrides `read`."""

from __future__ import annotations

import codecs
import re
from typing import Any

from device.java.arrays import new_array
from device.java.io.errors import Closing, IOException, check_region
from device.java.io.inputs import BLOCK, take
from device.java.lang.text_forms import codec_of
from device.java.utf16 import from_units, units
from device.os.exceptions import IllegalArgumentException, NullPointerException

_LINE_END = re.compile(r"\r\n|\n|\r")


class Reader(Closing):
    """A source of text."""

    def __init__(self, lock: Any = None) -> None:
        self.lock = self if lock is None else lock

    def _take(self, count: int) -> str:
        """From one to `count` units, or none at the end."""
        return _through_array(self, count)

    def read(self, buffer: list[int] | None = None, offset: int | None = None, count: int = 0) -> int:
        """The next char, or how many were put in `buffer`. -1 at the end."""
        if buffer is None:
            return next(map(ord, self._take(1)), -1)
        if offset is None:
            return self.read(buffer, 0, len(buffer))
        check_region(buffer, offset, count)
        text = self._take(count) if count else ""
        buffer[offset : offset + len(text)] = map(ord, text)
        return len(text) or (-1 if count else 0)

    def skip(self, count: int) -> int:
        if count < 0:
            raise IllegalArgumentException("skip value is negative")
        left = count
        while left and (text := take_text(self, min(left, BLOCK))):
            left -= len(text)
        return count - left

    def ready(self) -> bool:
        return False

    def mark_supported(self) -> bool:
        return False

    def mark(self, limit: int) -> None:
        raise IOException("mark() not supported")

    def reset(self) -> None:
        raise IOException("reset() not supported")


def _through_array(reader: Any, count: int) -> str:
    buffer = new_array("C", count)
    return "".join(map(chr, buffer[: max(0, reader.read(buffer, 0, count))]))


def take_text(reader: Any, count: int) -> str:
    """One read from any reader, which goes through an app's override if it has one."""
    return str(reader._take(count)) if type(reader).read is Reader.read else _through_array(reader, count)


class _Holding(Reader):
    """A reader that keeps some text ahead of its position."""

    _held = ""
    _position = 0
    _mark: int | None = None

    def _more(self) -> str:
        return ""

    def _fill(self) -> bool:
        kept = self._position if self._mark is None else self._mark
        if more := self._more():
            self._held, self._position = self._held[kept:] + more, self._position - kept
            self._mark = None if self._mark is None else 0
        return bool(more)

    def _take(self, count: int) -> str:
        self._check_open()
        while self._position + count > len(self._held) and self._fill():
            pass
        text = self._held[self._position : self._position + count]
        self._position += len(text)
        return text

    def ready(self) -> bool:
        self._check_open()
        return self._position < len(self._held) or self._fill()

    def close(self) -> None:
        self._is_closed = True


class _Marking(_Holding):
    def mark_supported(self) -> bool:
        return True

    def mark(self, limit: int) -> None:
        self._check_open()
        self._mark = self._position

    def reset(self) -> None:
        self._check_open()
        if self._mark is None:
            raise IOException("Stream not marked")
        self._position = self._mark


class StringReader(_Marking):
    """Reads a String."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self._held, self._mark = units(text), 0

    def ready(self) -> bool:
        self._check_open()
        return True


class CharArrayReader(_Marking):
    """Reads a copy of an array."""

    def __init__(self, chars: list[int], offset: int = 0, length: int | None = None) -> None:
        super().__init__()
        self._held, self._mark = "".join(map(chr, chars[offset:][:length])), 0


class InputStreamReader(_Holding):
    """Decodes a stream. Malformed bytes become U+FFFD."""

    def __init__(self, source: Any, charset: Any = None) -> None:
        if source is None:
            raise NullPointerException
        super().__init__(source)
        self._source = source
        self._codec = codec_of(charset)
        self._decoder: codecs.IncrementalDecoder | None = None

    def _more(self) -> str:
        while True:
            data = take(self._source, BLOCK)
            if self._decoder is None:
                # Without a byte-order mark, Java's UTF-16 is big-endian.
                is_bare = self._codec == "utf-16" and data[:2] not in (codecs.BOM_UTF16_BE, codecs.BOM_UTF16_LE)
                self._decoder = codecs.getincrementaldecoder("utf-16-be" if is_bare else self._codec)("replace")
            if (text := self._decoder.decode(data, final=not data)) or not data:
                return units(text)

    def close(self) -> None:
        super().close()
        self._source.close()


class BufferedReader(_Marking):
    """Reads ahead, and by lines."""

    def __init__(self, source: Any, size: int = BLOCK) -> None:
        if size <= 0:
            raise IllegalArgumentException("Buffer size <= 0")
        super().__init__(source)
        self._source = source

    def _more(self) -> str:
        return take_text(self._source, BLOCK)

    def read_line(self) -> str | None:
        """Without its end. None after the last."""
        self._check_open()
        while True:
            end = _LINE_END.search(self._held, self._position)
            # A carriage return at the very end may be the first half of a pair.
            if (end and (end[0] != "\r" or end.end() < len(self._held))) or not self._fill():
                break
        line = self._held[self._position : end.start() if end else None]
        self._position = end.end() if end else len(self._held)
        return from_units(line) if line or end else None

    def close(self) -> None:
        if not self._is_closed:
            super().close()
            self._source.close()
