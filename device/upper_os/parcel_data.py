"""The bytes of a Parcel: numbers, text and their arrays, laid out as Android lays them out."""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterable
from typing import Any

from device.java.arrays import MAX_LENGTH, STRING, Array, array_of, byte_array, to_bytes
from device.os.binding import ignored
from device.os.exceptions import OutOfMemoryError, RuntimeException

_INT, _LONG, _FLOAT, _DOUBLE = map(struct.Struct, ("<i", "<q", "<f", "<d"))


class ParcelData:
    """A read past the end gives zero or null, as on Android."""

    def __init__(self) -> None:
        self._data = bytearray()
        self._at = 0
        self._binders: list[Any] = []  # the data holds their indexes

    def data_size(self) -> int:
        return max(len(self._data), self._at)

    data_capacity = data_size

    def data_avail(self) -> int:
        return self.data_size() - self._at

    def data_position(self) -> int:
        return self._at

    def set_data_position(self, position: int) -> None:
        self._at = max(0, position)

    def set_data_size(self, size: int) -> None:
        self._grow(size)
        del self._data[size:]
        self._at = min(self._at, size)

    set_data_capacity = ignored("a parcel grows as it is written")

    def recycle(self) -> None:
        self._data, self._at, self._binders = bytearray(), 0, []

    def marshall(self) -> bytes:
        if self._binders:
            raise RuntimeException("Tried to marshall a Parcel that contained Binder objects.")
        return bytes(self._data)

    def unmarshall(self, data: bytes, offset: int, length: int) -> None:
        self._data = bytearray(data[offset : offset + length])
        self._at = len(self._data)

    def _grow(self, size: int) -> None:
        if size > MAX_LENGTH:
            raise OutOfMemoryError(f"Failed to allocate a parcel of {size} bytes")
        self._data += bytes(max(0, size - len(self._data)))

    def _write(self, data: bytes) -> None:
        data += bytes(-len(data) % 4)
        end = self._at + len(data)
        self._grow(end)
        self._data[self._at : end], self._at = data, end

    def _read(self, size: int) -> bytes | None:
        if not 0 <= size <= len(self._data) - self._at:
            return None
        start, self._at = self._at, self._at + size + -size % 4
        return bytes(self._data[start : start + size])

    def _read_number(self, layout: struct.Struct) -> Any:
        return layout.unpack(self._read(layout.size) or bytes(layout.size))[0]

    def write_int(self, value: int) -> None:
        self._write((value & 0xFFFFFFFF).to_bytes(4, "little"))

    write_byte = write_int

    def write_boolean(self, value: bool) -> None:
        self.write_int(bool(value))

    def write_long(self, value: int) -> None:
        self._write(_LONG.pack(value))

    def write_float(self, value: float) -> None:
        self._write(_FLOAT.pack(value))

    def write_double(self, value: float) -> None:
        self._write(_DOUBLE.pack(value))

    def read_int(self) -> int:
        return int(self._read_number(_INT))

    def read_byte(self) -> int:
        return (self.read_int() + 128 & 255) - 128

    def read_boolean(self) -> bool:
        return self.read_int() != 0

    def read_long(self) -> int:
        return int(self._read_number(_LONG))

    def read_float(self) -> float:
        return float(self._read_number(_FLOAT))

    def read_double(self) -> float:
        return float(self._read_number(_DOUBLE))

    def write_string(self, text: str | None) -> None:
        data = None if text is None else text.encode("utf-16-le", "surrogatepass")
        self.write_int(-1 if data is None else len(data) // 2)
        if data is not None:
            self._write(data + b"\0\0")

    def read_string(self) -> Any:
        length = self.read_int()
        data = None if length < 0 else self._read(2 * length + 2)
        return None if data is None else data[:-2].decode("utf-16-le", "surrogatepass")

    def write_strong_binder(self, binder: Any) -> None:
        if binder is not None:
            self._binders.append(binder)
        self.write_int(0 if binder is None else len(self._binders))

    def write_strong_interface(self, interface: Any) -> None:
        self.write_strong_binder(None if interface is None else interface.as_binder())

    def read_strong_binder(self) -> Any:
        number = self.read_int()
        return self._binders[number - 1] if 0 < number <= len(self._binders) else None

    def write_byte_array(self, data: Any, offset: int = 0, length: int | None = None) -> None:
        part = None if data is None else to_bytes(data[offset : None if length is None else offset + length])
        self.write_int(-1 if part is None else len(part))
        self._write(part or b"")

    def create_byte_array(self) -> Array | None:
        data = self._read(self.read_int())
        return None if data is None else byte_array(data)

    def read_byte_array(self, out: Array) -> None:
        fill(out, self.create_byte_array())

    def _write_each(self, items: Iterable[Any] | None, write: Callable[[Any], object]) -> None:
        listed = None if items is None else list(items)
        self.write_int(-1 if listed is None else len(listed))
        for each in listed or ():
            write(each)

    def _read_each(self, read: Callable[[], Any]) -> list[Any] | None:
        count = self.read_int()
        if count > MAX_LENGTH // 32 and count > self.data_avail():
            raise OutOfMemoryError(f"Failed to allocate a {4 * count} byte allocation")
        return None if count < 0 else [read() for _ in range(count)]

    def _read_array(self, element: str, read: Callable[[], Any]) -> Array | None:
        items = self._read_each(read)
        return None if items is None else array_of(element, items)


def fill(out: list[Any], items: list[Any] | None) -> None:
    if items is None or len(items) != len(out):
        raise RuntimeException("bad array lengths")
    out[:] = items


def _add_array_methods(name: str, element: str, stored_as: str) -> None:
    def write(self: ParcelData, items: Any) -> None:
        self._write_each(items, getattr(self, f"write_{stored_as}"))

    def create(self: ParcelData) -> Array | None:
        return self._read_array(element, getattr(self, f"read_{stored_as}"))

    def read(self: ParcelData, out: Array) -> None:
        fill(out, create(self))

    for method in (write, create, read):
        setattr(ParcelData, f"{method.__name__}_{name}_array", method)


for _each in (
    ("boolean", "Z", "int"), ("char", "C", "int"), ("int", "I", "int"), ("long", "J", "long"), ("float", "F", "float"),
    ("double", "D", "double"), ("string", STRING, "string"), ("binder", "Landroid/os/IBinder;", "strong_binder"),
):  # fmt: skip
    _add_array_methods(*_each)
