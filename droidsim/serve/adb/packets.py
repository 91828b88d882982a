"""adb's packets, as its protocol.txt describes them."""

from __future__ import annotations

import struct
from asyncio import StreamReader
from dataclasses import dataclass

CNXN, OPEN, OKAY, WRTE, CLSE = b"CNXN", b"OPEN", b"OKAY", b"WRTE", b"CLSE"
FIRST_VERSION = 0x01000000
VERSION = 0x01000001  # the first without checksums
MIN_PAYLOAD = 4096
MAX_PAYLOAD = 1 << 20
_HEADER = struct.Struct("<4sIIII4s")


class ProtocolError(Exception):
    """The peer broke the protocol, and is disconnected."""


@dataclass(frozen=True)
class Packet:
    command: bytes
    arg0: int
    arg1: int
    data: bytes = b""

    def encode(self, checksum: bool) -> bytes:
        check = sum(self.data) if checksum else 0
        return _HEADER.pack(self.command, self.arg0, self.arg1, len(self.data), check, _magic(self.command)) + self.data


def _magic(command: bytes) -> bytes:
    return bytes(byte ^ 0xFF for byte in command)


async def read_packet(reader: StreamReader, max_payload: int, checksum: bool) -> Packet:
    """Judges the header before it reads, or makes room for, the payload."""
    command, arg0, arg1, length, check, magic = _HEADER.unpack(await reader.readexactly(_HEADER.size))
    if magic != _magic(command):
        raise ProtocolError("not an adb packet")
    if command not in (CNXN, OPEN, OKAY, WRTE, CLSE):
        raise ProtocolError(f"unknown command {command!r}")
    if length > max_payload:
        raise ProtocolError(f"a payload of {length} bytes, where the limit is {max_payload}")
    data = await reader.readexactly(length)
    if checksum and check != sum(data):
        raise ProtocolError("wrong checksum")
    return Packet(command, arg0, arg1, data)
