"""java.util.Base64."""

from __future__ import annotations

import base64
import re
from typing import Any

from device.java.arrays import Array, byte_array
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException

_BASIC, _URL = b"+/", b"-_"  # the last two digits


class Encoder:
    """Writes Base64."""

    def __init__(self, digits: bytes, line_length: int = 0, line_end: bytes = b"", pads: bool = True) -> None:
        self._digits, self._line_length, self._line_end, self._pads = digits, line_length, line_end, pads

    def without_padding(self) -> Encoder:
        return Encoder(self._digits, self._line_length, self._line_end, pads=False)

    def encode_to_string(self, data: bytes) -> str:
        text = base64.b64encode(data, self._digits).rstrip(b"" if self._pads else b"=")
        step = self._line_length or len(text) + 1
        return self._line_end.join(text[start : start + step] for start in range(0, len(text), step)).decode("latin-1")

    def encode(self, data: bytes) -> Array:
        return byte_array(self.encode_to_string(data).encode("latin-1"))


class Decoder:
    """Reads Base64, padded or not. The MIME one skips whatever is not a digit."""

    def __init__(self, digits: bytes, skips: bool = False) -> None:
        self._digits, self._skips = digits, skips

    @java("decode(String)")
    def decode(self, text: str | bytes) -> Array:
        return self._decode(text.encode("latin-1", "replace") if isinstance(text, str) else text)

    @java("decode(byte[])")
    def _decode(self, text: bytes) -> Array:
        strangers = re.compile(b"[^A-Za-z0-9=" + re.escape(self._digits) + b"]")
        if not self._skips and (stranger := strangers.search(text)):
            raise IllegalArgumentException(f"Illegal base64 character {byte_array(stranger[0])[0]:x}")
        body, pad, rest = strangers.sub(b"", text).partition(b"=")
        missing = b"=" * (-len(body) % 4)
        if len(missing) == 3:
            raise IllegalArgumentException("Last unit does not have enough valid bits")
        if pad and pad + rest != missing:
            raise IllegalArgumentException("Input byte array has wrong 4-byte ending unit")
        return byte_array(base64.b64decode(body + missing, self._digits))


class Base64:
    """Gives the encoders and decoders."""

    Encoder, Decoder = Encoder, Decoder

    @staticmethod
    def get_encoder() -> Any:
        return Encoder(_BASIC)

    @staticmethod
    def get_url_encoder() -> Any:
        return Encoder(_URL)

    @staticmethod
    def get_mime_encoder(line_length: int = 76, line_end: bytes = b"\r\n") -> Any:
        return Encoder(_BASIC, max(line_length, 0) // 4 * 4, line_end)

    @staticmethod
    def get_decoder() -> Any:
        return Decoder(_BASIC)

    @staticmethod
    def get_url_decoder() -> Any:
        return Decoder(_URL)

    @staticmethod
    def get_mime_decoder() -> Any:
        return Decoder(_BASIC, skips=True)
