"""Charset, and its coders for whole buffers."""

from __future__ import annotations

import codecs
import enum
from functools import cache
from typing import Any, Self

from device.java import objects
from device.java.arrays import array_of, to_bytes
from device.java.io.errors import UnsupportedEncodingException
from device.java.lang import text_forms
from device.java.nio.buffers import ByteBuffer, CharBuffer
from device.java.nio.charset.errors import (
    MalformedInputException,
    UnmappableCharacterException,
    UnsupportedCharsetException,
)
from device.java.util.elements import Printed
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported

_NAMES = (
    "UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "UTF-32", "UTF-32BE", "UTF-32LE", "US-ASCII", "ISO-8859-1", "GBK",
    "GB2312", "GB18030", "Big5", "Shift_JIS", "EUC-JP", "EUC-KR", "KOI8-R", "windows-1251", "windows-1252",
)  # fmt: skip


class CodingErrorAction(enum.Enum):
    """What a coder does with bad input. Each value is Python's name for it."""

    IGNORE, REPLACE, REPORT = "ignore", "replace", "strict"


@cache
def _charset(name: str) -> Charset:
    return Charset(name)


def _find(name: str) -> Charset | None:
    if name is None:
        raise IllegalArgumentException("Null charset name")
    try:
        codec = text_forms.codec_of(name)
    except UnsupportedEncodingException:
        if not name.upper().startswith(("ISO", "WINDOWS", "CP", "IBM", "EUC", "KOI", "TIS", "X-")):
            return None
        stop_unsupported(f"The character set {name}")
    alike = [each for each in _NAMES if text_forms.codec_of(each) == codec]
    return _charset(next((each for each in alike if each.upper() == name.upper()), alike[0]))


class Charset(Printed):
    """A character set. There is one object for each."""

    @java()
    def __init__(self, name: str) -> None:
        self._name = name

    @staticmethod
    def for_name(name: str) -> Charset:
        if (found := _find(name)) is None:
            raise UnsupportedCharsetException(name)
        return found

    @staticmethod
    def is_supported(name: str) -> bool:
        return _find(name) is not None

    @staticmethod
    def default_charset() -> Charset:
        return _charset("UTF-8")

    def name(self) -> str:
        return self._name

    to_string = name

    def display_name(self, locale: Any = None) -> str:
        return self._name

    def hash_code(self) -> int:
        return objects.hash_code(self._name)

    def compare_to(self, other: Charset) -> int:
        return objects.compare(self._name.lower(), other._name.lower())

    def can_encode(self) -> bool:
        return True

    def encode(self, text: Any) -> ByteBuffer:
        """A text, or a CharBuffer."""
        return ByteBuffer.wrap(text_forms.encode(_text_of(text), self))

    def decode(self, data: ByteBuffer) -> CharBuffer:
        return _chars(text_forms.decode(to_bytes(data._take_rest()), self))

    def new_encoder(self) -> CharsetEncoder:
        return CharsetEncoder(self)

    def new_decoder(self) -> CharsetDecoder:
        return CharsetDecoder(self)


def _text_of(text: Any) -> str:
    return text_forms.of_chars(text._take_rest()) if isinstance(text, CharBuffer) else objects.to_string(text)


def _chars(text: str) -> CharBuffer:
    return CharBuffer.wrap(array_of("C", map(ord, text_forms.text_units(text))))


class _Coder:
    @java()
    def __init__(self, charset: Charset) -> None:
        self._charset, self._codec = charset, text_forms.codec_of(charset)
        self._malformed = self._unmappable = CodingErrorAction.REPORT

    def charset(self) -> Charset:
        return self._charset

    @java()
    def name(self) -> str:
        """With it, a coder serves the streams as its Charset does."""
        return self._charset.name()

    def on_malformed_input(self, action: CodingErrorAction) -> Self:
        self._malformed = action
        return self

    def on_unmappable_character(self, action: CodingErrorAction) -> Self:
        self._unmappable = action
        return self

    def reset(self) -> Self:
        return self


class CharsetEncoder(_Coder):
    """Encodes a whole CharBuffer."""

    def can_encode(self, text: str) -> bool:
        return text.encode(self._codec, "ignore").decode(self._codec) == text

    def max_bytes_per_char(self) -> float:
        return {"utf-8": 3.0, "ascii": 1.0, "latin-1": 1.0}.get(self._codec, 4.0)

    def encode(self, chars: CharBuffer) -> ByteBuffer:
        text, is_unicode = _text_of(chars), self._codec.startswith("utf")
        try:
            kept = text.encode(self._codec, (self._malformed if is_unicode else self._unmappable).value)
        except UnicodeError:
            raise (MalformedInputException if is_unicode else UnmappableCharacterException)(
                "Input length = 1"
            ) from None
        return self._charset.encode(kept.decode(self._codec))


class CharsetDecoder(_Coder):
    """Decodes a whole ByteBuffer."""

    def max_chars_per_byte(self) -> float:
        return 1.0

    def decode(self, source: ByteBuffer) -> CharBuffer:
        data = to_bytes(source._take_rest())
        is_unmarked = self._codec == "utf-16" and data[:2] not in (codecs.BOM_UTF16_BE, codecs.BOM_UTF16_LE)
        try:
            return _chars(data.decode("utf-16-be" if is_unmarked else self._codec, self._malformed.value))
        except UnicodeDecodeError as error:
            raise MalformedInputException(f"Input length = {error.end - error.start}") from None


class StandardCharsets:
    """The character sets that every Java has."""

    UTF_8, UTF_16, UTF_16BE, UTF_16LE = map(_charset, _NAMES[:4])
    US_ASCII, ISO_8859_1 = _charset("US-ASCII"), _charset("ISO-8859-1")
