"""PrintStream and PrintWriter, which never throw: a failure only shows in checkError()."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from device.java.io.errors import IOException
from device.java.io.file import File
from device.java.io.file_streams import FileOutputStream
from device.java.io.outputs import FilterOutputStream, put
from device.java.io.writers import OutputStreamWriter, Writer
from device.java.lang.printing import Printing
from device.java.lang.text_forms import encode
from device.java.utf16 import from_units


class _Quiet(Printing):
    out: Any
    _is_closed: bool
    _has_failed = False

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        try:
            yield
        except IOException:
            self._has_failed = True

    def flush(self) -> None:
        with self._quietly():
            self.out.flush()

    def close(self) -> None:
        if not self._is_closed:
            self.flush()
            self._is_closed = True
            with self._quietly():
                self.out.close()

    def check_error(self) -> bool:
        if not self._is_closed:
            self.flush()
        return self._has_failed


def _sorted_out(out: Any, options: tuple[Any, ...]) -> tuple[Any, bool, Any]:
    """The constructors take a stream, a file or its name, and then whether to flush lines, a character set, or both."""
    charset = next((each for each in options if not isinstance(each, bool)), None)
    return FileOutputStream(out) if isinstance(out, str | File) else out, any(e is True for e in options), charset


class PrintStream(_Quiet, FilterOutputStream):
    """Prints values to a stream of bytes."""

    def __init__(self, out: Any, *options: Any) -> None:
        self.out, self._flushes, self._charset = _sorted_out(out, options)

    def _print_text(self, text: str) -> None:
        put(self, encode(text, self._charset))

    def _put(self, data: bytes) -> None:
        with self._quietly():
            self._check_open()
            put(self.out, data)
            if self._flushes:
                self.out.flush()


class PrintWriter(_Quiet, Writer):
    """Prints values to a Writer."""

    def __init__(self, out: Any, *options: Any) -> None:
        out, self._flushes, charset = _sorted_out(out, options)
        self.out = out if isinstance(out, Writer) else OutputStreamWriter(out, charset)
        Writer.__init__(self, self.out)

    def _print_text(self, text: str) -> None:
        self.write(text)

    def _line_ended(self) -> None:
        if self._flushes:
            self.flush()

    def _put(self, text: str) -> None:
        with self._quietly():
            self._check_open()
            self.out.write(from_units(text))
