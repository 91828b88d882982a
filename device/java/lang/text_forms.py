"""What String and StringBuilder share: ranges, arrays of chars, character sets, and the classes of java.util."""

from __future__ import annotations

import codecs
from collections.abc import Iterable, Sequence
from typing import Any

from device.java.objects import to_string
from device.java.python_types import descriptor_of, python_type
from device.java.utf16 import from_units, units
from device.os.exceptions import NullPointerException, StringIndexOutOfBoundsException
from device.os.unsupported import stop_unsupported

_CODECS = {
    "UTF8": "utf-8", "UTF16": "utf-16", "UTF16BE": "utf-16-be", "UTF16LE": "utf-16-le", "UTF32": "utf-32-be",
    "UTF32BE": "utf-32-be", "UTF32LE": "utf-32-le", "USASCII": "ascii", "ASCII": "ascii", "ISO88591": "latin-1",
    "88591": "latin-1", "LATIN1": "latin-1", "GBK": "gbk", "GB2312": "gbk", "GB18030": "gb18030", "BIG5": "big5",
    "SHIFTJIS": "shift_jis", "EUCJP": "euc-jp", "EUCKR": "euc-kr", "KOI8R": "koi8-r", "WINDOWS1251": "cp1251",
    "WINDOWS1252": "cp1252", "CP1252": "cp1252",
}  # fmt: skip


def needed(name: str) -> Any:
    """A class of another package of java.*, by its Java name. Those packages stand on java.lang."""
    return python_type(descriptor_of(name)) or stop_unsupported(name)


def text_units(text: object) -> str:
    """Of a CharSequence that must not be null."""
    if text is None:
        raise NullPointerException("Attempt to invoke a method of java.lang.CharSequence on a null object reference")
    return units(to_string(text))


def check_range(length: int, start: int, end: int) -> None:
    if not 0 <= start <= end <= length:
        raise StringIndexOutOfBoundsException(f"begin {start}, end {end}, length {length}")


def check_index(length: int, index: int) -> None:
    if not 0 <= index < length:
        raise StringIndexOutOfBoundsException(f"length={length}; index={index}")


def part_of(items: Sequence[int], start: int = 0, count: int | None = None) -> Sequence[int]:
    count = len(items) - start if count is None else count
    if start < 0 or count < 0 or start + count > len(items):
        raise StringIndexOutOfBoundsException(f"length={len(items)}; regionStart={start}; regionLength={count}")
    return items[start : start + count]


def of_chars(chars: Iterable[int]) -> str:
    return from_units("".join(map(chr, chars)))


def code_point_at(text: str, index: int) -> int:
    """`text` is in units."""
    check_index(len(text), index)
    return ord(from_units(text[index : index + 2])[0])


def code_point_before(text: str, index: int) -> int:
    check_index(len(text), index - 1)
    return ord(from_units(text[max(0, index - 2) : index])[-1])


def codec_of(charset: Any) -> str:
    """Python's name for a Charset or its name. None stands for UTF-8."""
    name = "UTF-8" if charset is None else charset if isinstance(charset, str) else charset.name()
    codec = _CODECS.get(name.upper().replace("-", "").replace("_", ""))
    if codec is None:
        raise needed("java.io.UnsupportedEncodingException")(name)
    return codec


def encode(text: str, charset: Any = None) -> bytes:
    """`charset` is a Charset or its name."""
    codec = codec_of(charset)
    if codec == "utf-16":
        return codecs.BOM_UTF16_BE + text.encode("utf-16-be", "replace") if text else b""
    return text.encode(codec, "replace")


def decode(data: bytes, charset: Any = None) -> str:
    codec = codec_of(charset)
    if codec == "utf-16" and data[:2] not in (codecs.BOM_UTF16_BE, codecs.BOM_UTF16_LE):
        codec = "utf-16-be"
    return data.decode(codec, "replace")
