"""android.util.Base64."""

from __future__ import annotations

import binascii
import re

from device.os.exceptions import IllegalArgumentException

_LINE_LENGTH = 76
_TO_URL, _FROM_URL = bytes.maketrans(b"+/", b"-_"), bytes.maketrans(b"-_+/", b"+/  ")


def _chosen(data: bytes, rest: tuple[int, ...]) -> tuple[bytes, int]:
    *span, flags = rest
    return (data[span[0] : span[0] + span[1]] if span else data), flags


class Base64:
    """Each method takes (data, flags) or (data, offset, length, flags)."""

    DEFAULT, NO_PADDING, NO_WRAP, CRLF, URL_SAFE, NO_CLOSE = 0, 1, 2, 4, 8, 16

    @staticmethod
    def encode(data: bytes, *rest: int) -> bytes:
        data, flags = _chosen(data, rest)
        text = binascii.b2a_base64(data, newline=False)
        if flags & Base64.URL_SAFE:
            text = text.translate(_TO_URL)
        if flags & Base64.NO_PADDING:
            text = text.rstrip(b"=")
        if flags & Base64.NO_WRAP:
            return text
        end = b"\r\n" if flags & Base64.CRLF else b"\n"
        return b"".join(text[at : at + _LINE_LENGTH] + end for at in range(0, len(text), _LINE_LENGTH))

    @staticmethod
    def encode_to_string(data: bytes, *rest: int) -> str:
        return Base64.encode(data, *rest).decode()

    @staticmethod
    def decode(data: object, *rest: int) -> bytes:
        """Characters outside the alphabet are skipped. Padding may be left out, but must be right if it is there."""
        raw = data.encode("utf-8", "replace") if isinstance(data, str) else bytes(item & 0xFF for item in data)  # type: ignore[attr-defined]
        raw, flags = _chosen(raw, rest)
        text = re.sub(rb"[^A-Za-z0-9+/=]", b"", raw.translate(_FROM_URL) if flags & Base64.URL_SAFE else raw)
        digits = text.partition(b"=")[0]
        padded = digits + b"=" * (-len(digits) % 4)
        if len(digits) % 4 == 1 or text not in (digits, padded):
            raise IllegalArgumentException("bad base-64")
        return binascii.a2b_base64(padded)
