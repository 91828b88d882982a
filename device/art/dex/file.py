"""A DEX file's tables of strings, types and members, and the definitions of its classes."""

from __future__ import annotations

import re
import struct
from bisect import bisect_left
from collections.abc import Callable
from functools import cached_property, wraps
from typing import NamedTuple, ParamSpec, TypeVar

from device.java.utf16 import from_units, units

P = ParamSpec("P")
T = TypeVar("T")

NO_INDEX = 0xFFFFFFFF
_HEADER = struct.Struct("<8s24xIII12x12I")
_TYPE = re.compile(r"V|\[{0,255}(?:[ZBSCIJFD]|L(?:[^\x00-\x1f;\[/.()]+/)*[^\x00-\x1f;\[/.()]+;)")


class DexError(ValueError):
    """The file is malformed. Since it is read lazily, that may show at any use."""


def checked(read: Callable[P, T]) -> Callable[P, T]:
    """For a function that follows the file's offsets and indexes, any of which may lead outside it."""

    @wraps(read)
    def call(*args: P.args, **keywords: P.kwargs) -> T:
        try:
            return read(*args, **keywords)
        except (IndexError, struct.error, UnicodeDecodeError, OverflowError) as error:
            raise DexError("an offset or an index leads outside the file, or a string is not UTF-8") from error

    return call


class Cursor:
    """Reads numbers of varying length."""

    def __init__(self, data: bytes, at: int) -> None:
        self.data, self.at = data, at

    def byte(self) -> int:
        self.at += 1
        return self.data[self.at - 1]

    def unsigned(self) -> int:
        data, at = self.data, self.at
        value = data[at]
        if value > 0x7F:
            value, shift = value & 0x7F, 7
            while data[at] > 0x7F:
                if shift > 28:
                    raise DexError("a number is longer than five bytes")
                at += 1
                value |= (data[at] & 0x7F) << shift
                shift += 7
        self.at = at + 1
        return value

    def signed(self) -> int:
        start = self.at
        value, bits = self.unsigned(), 7 * (self.at - start)
        return value - (1 << bits) if value >> bits - 1 else value


class MethodRef(NamedTuple):
    """A method, as an instruction names it."""

    owner: str
    name: str
    descriptor: str
    parameters: tuple[str, ...]
    result: str


class FieldRef(NamedTuple):
    """A field, as an instruction names it."""

    owner: str
    name: str
    descriptor: str


class Member(NamedTuple):
    """A method or a field, as its class defines it."""

    name: str
    descriptor: str
    flags: int
    number: int  # in the file's table of methods, or of fields
    code_at: int = 0


class Dex:
    """One file. `number` is its place among the APK's."""

    def __init__(self, data: bytes, number: int = 0) -> None:
        if len(data) < 0x70 or not re.match(rb"dex\n0(3[5-9]|4[01])\0", data):
            raise DexError("it is not a DEX file of a version from 035 to 041")
        _, size, _, byte_order, *tables = _HEADER.unpack_from(data)
        if byte_order != 0x12345678 or size > len(data):
            raise DexError("it is truncated, or its header is damaged")
        self.data, self.number = data, number
        view = memoryview(data)
        found = []
        for count, at, width in zip(tables[::2], tables[1::2], (4, 4, 12, 8, 8, 32), strict=True):
            if at + count * width > len(data):
                raise DexError("one of its tables lies outside the file")
            found.append(view[at : at + count * width].cast("I"))
        self._string_ids, self._type_ids, self._proto_ids, self._field_ids, self._method_ids, self._class_defs = found
        self._strings: dict[int, str] = {}
        self._types: dict[int, str] = {}
        self._protos: dict[int, tuple[str, tuple[str, ...], str]] = {}
        self._methods: dict[int, MethodRef] = {}

    def _raw_string(self, index: int) -> bytes:
        data, at = self.data, self._string_ids[index]
        while data[at] > 0x7F:  # its length, which the terminator makes needless
            at += 1
        return data[at + 1 : data.find(0, at + 1)]

    def string(self, index: int) -> str:
        if index not in self._strings:
            self._strings[index] = self._string(index)
        return self._strings[index]

    @checked
    def _string(self, index: int) -> str:
        raw = self._raw_string(index)
        return (
            raw.decode()
            if raw.isascii()
            else from_units(raw.replace(b"\xc0\x80", b"\0").decode("utf-8", "surrogatepass"))
        )

    def type(self, index: int) -> str:
        if index not in self._types:
            self._types[index] = self._type(index)
        return self._types[index]

    @checked
    def _type(self, index: int) -> str:
        descriptor = self.string(self._type_ids[index])
        if not _TYPE.fullmatch(descriptor):
            raise DexError(f"{descriptor[:80]!r} is not the name of a type")
        return descriptor

    @checked
    def type_list(self, at: int) -> tuple[str, ...]:
        if not at:
            return ()
        (count,) = struct.unpack_from("<I", self.data, at)
        return tuple(map(self.type, struct.unpack_from(f"<{count}H", self.data, at + 4)))

    def method(self, index: int) -> MethodRef:
        if index not in self._methods:
            self._methods[index] = self._method(index)
        return self._methods[index]

    @checked
    def _method(self, index: int) -> MethodRef:
        head, name = self._method_ids[2 * index], self._method_ids[2 * index + 1]
        proto = self._protos.get(number := head >> 16)
        if proto is None:
            parameters = self.type_list(self._proto_ids[3 * number + 2])
            result = self.type(self._proto_ids[3 * number + 1])
            if "V" in parameters:
                raise DexError("a method has a parameter of type void")
            proto = self._protos[number] = f"({''.join(parameters)}){result}", parameters, result
        return MethodRef(self.type(head & 0xFFFF), self.string(name), *proto)

    @checked
    def field(self, index: int) -> FieldRef:
        head, name = self._field_ids[2 * index], self._field_ids[2 * index + 1]
        if (descriptor := self.type(head >> 16)) == "V":
            raise DexError("a field has the type void")
        return FieldRef(self.type(head & 0xFFFF), self.string(name), descriptor)

    def counts(self) -> tuple[int, int, int]:
        """How many classes it defines, and how many methods and fields it names."""
        return len(self._class_defs) // 8, len(self._method_ids) // 2, len(self._field_ids) // 2

    @cached_property
    def _defined(self) -> dict[int, int]:
        return dict(zip(self._class_defs[::8], range(len(self._class_defs) // 8), strict=True))

    @checked
    def find(self, descriptor: str) -> ClassDef | None:
        """Types are sorted, so this reads few of them."""
        from_file = self._raw_string
        wanted = descriptor.encode() if descriptor.isascii() else units(descriptor).encode("utf-8", "surrogatepass")
        index = bisect_left(self._type_ids, wanted, key=from_file)
        if index in self._defined and from_file(self._type_ids[index]) == wanted:
            return self.definition(self._defined[index])
        return None

    @checked
    def definition(self, number: int) -> ClassDef:
        return ClassDef(self, *self._class_defs[8 * number : 8 * number + 8])


class ClassDef:
    """A class as the file defines it. All processes share it, so it holds no state of an app's."""

    def __init__(self, dex: Dex, *row: int) -> None:
        self.type_index, self.flags, superclass, interfaces, self._source, self.notes_at, self._at, self.values_at = row
        self.dex, self.descriptor = dex, dex.type(self.type_index)
        self.superclass = None if superclass == NO_INDEX else dex.type(superclass)
        self.interfaces = dex.type_list(interfaces)
        if any(name is None or name[0] != "L" for name in (self.descriptor, self.superclass, *self.interfaces)):
            raise DexError(f"the class {self.descriptor} has a base that is no class")

    @property
    def source_file(self) -> str:
        return "" if self._source == NO_INDEX else self.dex.string(self._source)

    @cached_property
    @checked
    def _class_data(self) -> tuple[list[Member], ...]:
        if not self._at:
            return [], [], [], []
        dex, read = self.dex, Cursor(self.dex.data, self._at).unsigned
        groups = []
        for group, count in enumerate([read(), read(), read(), read()]):
            members, index = [], 0
            for _ in range(count):
                index += read()
                ref = dex.field(index) if group < 2 else dex.method(index)
                if ref.owner != self.descriptor:
                    raise DexError(f"the class {self.descriptor} defines a member of another")
                members.append(Member(ref.name, ref.descriptor, read(), index, read() if group > 1 else 0))
            groups.append(members)
        return tuple(groups)

    @property
    def static_fields(self) -> list[Member]:
        return self._class_data[0]

    @property
    def instance_fields(self) -> list[Member]:
        return self._class_data[1]

    @property
    def virtual_methods(self) -> list[Member]:
        return self._class_data[3]

    @cached_property
    def members(self) -> dict[tuple[str, str], Member]:
        """By name and descriptor."""
        return {member[:2]: member for group in self._class_data for member in group}
