"""The one place that turns a user's file into text, however their editor saved it."""

import codecs
import re
import stat
from pathlib import Path

from device.os.notices import nearest
from droidsim.base.errors import InputError

__all__ = ["nearest", "read_bytes", "read_text"]

MAX_TEXT_BYTES = 2 * 1024 * 1024

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_CODING_COMMENT = re.compile(rb"(?:[^\n]*\n)??[ \t\f]*#[^\n]*?coding[:=][ \t]*([\w.-]+)")


def read_bytes(path: Path | str, max_bytes: int = MAX_TEXT_BYTES) -> bytes:
    """The content of a regular file of at most `max_bytes`, or an InputError that says why not."""
    path = Path(path)
    try:
        mode = path.stat().st_mode
        if not stat.S_ISREG(mode):
            what = "a folder" if stat.S_ISDIR(mode) else "a pipe, socket or device"
            raise InputError(f"{path}: this is {what}, not a file.")
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.{nearest(path.name, _names_in(path.parent))}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(data) > max_bytes:
        raise InputError(f"{path}: too large: the limit is {max_bytes:,} bytes.")
    return data


def read_text(path: Path | str, max_bytes: int = MAX_TEXT_BYTES) -> str:
    """The file's text, with no byte-order mark and with "\\n" line ends.

    A legacy code page is used only where the file declares it; guessing one would misread text silently.
    """
    data = read_bytes(path, max_bytes)
    encoding = _encoding_of(data, path)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(
            f"{path}:{line}: byte 0x{data[error.start]:02X} is not valid {encoding.upper()}. Save the file as UTF-8."
        ) from None
    except (LookupError, UnicodeError):
        raise InputError(f"{path}:1: '{encoding}' is not a text encoding. Save the file as UTF-8.") from None
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{path}:{line}: this is not a text file: it holds a NUL character.")
    return text


def _names_in(folder: Path) -> list[str]:
    try:
        return [entry.name for entry in folder.iterdir()]
    except OSError:
        return []


def _encoding_of(data: bytes, path: Path | str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    if b"\0" in head:
        # Every format read here has ASCII syntax, so the place of the zero bytes gives the width and the order.
        zeros = [head[offset::4].count(0) for offset in range(4)]
        units = len(head) // 4
        if len(data) % 4 == 0 and zeros[3] == units and zeros[2] > units / 2:
            return "utf-32-le"
        if len(data) % 4 == 0 and zeros[0] == units and zeros[1] > units / 2:
            return "utf-32-be"
        even, odd = zeros[0] + zeros[2], zeros[1] + zeros[3]
        if len(data) % 2 == 0 and max(even, odd) > len(head) / 16:
            return "utf-16-le" if odd > even else "utf-16-be"
    declared = _XML_DECLARATION.match(head) or _CODING_COMMENT.match(head)
    if declared is None:
        return "utf-8"
    name = declared[1].decode("ascii")
    try:
        encoding = codecs.lookup(name).name
    except LookupError:
        raise InputError(f"{path}:1: the declared encoding '{name}' is unknown. Save the file as UTF-8.") from None
    # The declaration was just read as ASCII, so a wide encoding in it is left over from before a conversion.
    return "utf-8" if encoding.startswith(("utf-16", "utf-32")) else encoding
