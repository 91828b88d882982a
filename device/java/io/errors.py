"""The exceptions of java.io, and the checks that its streams share."""

from __future__ import annotations

from collections.abc import Sized

from device.os.exceptions import IndexOutOfBoundsException, JavaException


class IOException(JavaException, java="java.io."):
    """A stream or a file has failed."""


class EOFException(IOException, java="java.io."):
    """A stream has ended in the middle of a value."""


class FileNotFoundException(IOException, java="java.io."):
    """A file cannot be opened."""


class UTFDataFormatException(IOException, java="java.io."):
    """Text is malformed or too long for readUTF and writeUTF."""


class UnsupportedEncodingException(IOException, java="java.io."):
    """There is no character set of that name."""


def check_region(items: Sized, offset: int, count: int) -> None:
    """For the (array, offset, count) of a read or a write."""
    if offset < 0 or count < 0 or offset + count > len(items):
        raise IndexOutOfBoundsException(f"length={len(items)}; regionStart={offset}; regionLength={count}")


class Closing:
    """Lets a Python app write `with` where Java has try-with-resources."""

    _is_closed = False

    def close(self) -> None:
        """Does nothing, unless a subclass has something to let go of."""

    def _check_open(self) -> None:
        if self._is_closed:
            raise IOException("Stream closed")

    def __enter__(self) -> Closing:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
