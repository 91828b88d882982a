"""Writer and its kin. Ours get their text through `_put`, in UTF-16 units; an app's subclass overrides `write`."""

from __future__ import annotations

import codecs
from typing import Any, Self

from device.java.arrays import Array, array_of
from device.java.io.errors import Closing, check_region
from device.java.io.inputs import BLOCK
from device.java.io.outputs import put
from device.java.lang import StringBuffer
from device.java.lang.text_forms import codec_of
from device.java.objects import to_string
from device.java.utf16 import from_units, units
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException, NullPointerException


class Writer(Closing):
    """A sink of text."""

    def __init__(self, lock: Any = None) -> None:
        self.lock = self if lock is None else lock

    def _put(self, text: str) -> None:
        self.write(array_of("C", map(ord, text)), 0, len(text))

    def write(self, text: Any, offset: int | None = None, count: int = 0) -> None:
        """One char, or a String or an array, or a part of one."""
        if isinstance(text, int):
            self._put(chr(text & 0xFFFF))
            return
        whole = units(text) if isinstance(text, str) else text
        if offset is None:
            self.write(text, 0, len(whole))
            return
        check_region(whole, offset, count)
        part = whole[offset : offset + count]
        self._put(part if isinstance(part, str) else "".join(map(chr, part)))

    @java("append(CharSequence)", "append(CharSequence,int,int)")
    def append(self, text: Any, start: int = 0, end: int | None = None) -> Self:
        self.write(from_units(units(to_string(text))[start:end]))
        return self

    @java("append(char)")
    def _append_char(self, char: int) -> Self:
        self.write(char)
        return self

    def flush(self) -> None:
        """Does nothing, unless a subclass holds text back."""


class _Collecting(Writer):
    def __init__(self, size: int = 16) -> None:
        super().__init__()
        self._buffer = StringBuffer()

    def _put(self, text: str) -> None:
        self._buffer.append(from_units(text))

    def to_string(self) -> str:
        return to_string(self._buffer)

    __str__ = to_string


class StringWriter(_Collecting):
    """Collects text in a StringBuffer."""

    def get_buffer(self) -> Any:
        return self._buffer


class CharArrayWriter(_Collecting):
    """Collects text for an array."""

    def to_char_array(self) -> Array:
        return array_of("C", map(ord, units(self.to_string())))

    def write_to(self, out: Any) -> None:
        out.write(self.to_string())

    def size(self) -> int:
        return len(units(self.to_string()))

    def reset(self) -> None:
        self._buffer = StringBuffer()


class _Buffering(Writer):
    """What has not been flushed is lost with the process, as on a phone."""

    def __init__(self, out: Any, size: int) -> None:
        if out is None:
            raise NullPointerException
        super().__init__(out)
        self._out = out
        self._size = size
        self._held = ""

    def _pass_on(self, text: str) -> None:
        self._out.write(text)

    def _put(self, text: str) -> None:
        self._check_open()
        self._held += text
        if len(self._held) >= self._size:
            self._drain()

    def _drain(self) -> None:
        # The first half of a pair waits for the second.
        end = len(self._held) - ("\ud800" <= self._held[-1:] <= "\udbff")
        text, self._held = self._held[:end], self._held[end:]
        if text:
            self._pass_on(from_units(text))

    def flush(self) -> None:
        self._check_open()
        self._drain()
        self._out.flush()

    def close(self) -> None:
        if not self._is_closed:
            self._is_closed = True
            try:
                self._drain()
            finally:
                self._out.close()


class OutputStreamWriter(_Buffering):
    """Encodes text for a stream. What the character set lacks becomes a question mark."""

    def __init__(self, out: Any, charset: Any = None) -> None:
        super().__init__(out, BLOCK)
        codec = codec_of(charset)
        self._codec, self._prefix = ("utf-16-be", codecs.BOM_UTF16_BE) if codec == "utf-16" else (codec, b"")

    def _pass_on(self, text: str) -> None:
        data, self._prefix = self._prefix + text.encode(self._codec, "replace"), b""
        put(self._out, data)


class BufferedWriter(_Buffering):
    """Passes text on in blocks."""

    def __init__(self, out: Any, size: int = BLOCK) -> None:
        if size <= 0:
            raise IllegalArgumentException("Buffer size <= 0")
        super().__init__(out, size)

    def new_line(self) -> None:
        self.write("\n")
