"""The initial values of static fields, and annotations."""

from __future__ import annotations

import struct
import sys
from functools import lru_cache
from typing import Any, NamedTuple

from device.art.dex.file import ClassDef, Cursor, Dex, DexError, FieldRef, MethodRef, checked

RUNTIME, SYSTEM = 1, 2  # an annotation's visibility
_MAX_DEPTH = 32


class TypeRef(NamedTuple):
    """A class, as a value."""

    descriptor: str


class Annotation(NamedTuple):
    """Its values are numbers, strs, None, lists, annotations, and references to types, fields and methods."""

    descriptor: str
    values: dict[str, Any]
    visibility: int = RUNTIME


class Annotations(NamedTuple):
    """Those of a class. Members go by their number."""

    own: list[Annotation]
    fields: dict[int, list[Annotation]]
    methods: dict[int, list[Annotation]]
    parameters: dict[int, list[list[Annotation]]]


def _value(dex: Dex, cursor: Cursor, depth: int) -> Any:
    if depth > _MAX_DEPTH:
        raise DexError(f"a value is nested more than {_MAX_DEPTH} deep")
    argument, kind = divmod(cursor.byte(), 32)
    if kind == 0x1C:
        return [_value(dex, cursor, depth + 1) for _ in range(cursor.unsigned())]
    if kind == 0x1D:
        return _annotation(dex, cursor, depth + 1)
    if kind >= 0x1E:
        return argument & 1 if kind == 0x1F else None
    raw = bytes([cursor.byte() for _ in range(argument + 1)])
    if kind in (0x10, 0x11):
        layout = struct.Struct("<f" if kind == 0x10 else "<d")
        return layout.unpack(raw.rjust(layout.size, b"\0"))[0]
    number = int.from_bytes(raw, "little", signed=kind in (0, 2, 4, 6))
    if kind == 0x17:
        return sys.intern(dex.string(number))
    if kind == 0x18:
        return TypeRef(dex.type(number))
    found: int | FieldRef | MethodRef = number
    if kind in (0x19, 0x1A, 0x1B):
        found = dex.method(number) if kind == 0x1A else dex.field(number)
    return found


def _annotation(dex: Dex, cursor: Cursor, depth: int, visibility: int = RUNTIME) -> Annotation:
    descriptor = dex.type(cursor.unsigned())
    values = {dex.string(cursor.unsigned()): _value(dex, cursor, depth) for _ in range(cursor.unsigned())}
    return Annotation(descriptor, values, visibility)


@lru_cache(maxsize=1024)
@checked
def static_values(cls: ClassDef) -> list[Any]:
    """For the first of its static fields, in order."""
    if not cls.values_at:
        return []
    cursor = Cursor(cls.dex.data, cls.values_at)
    return [_value(cls.dex, cursor, 0) for _ in range(cursor.unsigned())]


def _offsets(dex: Dex, at: int) -> tuple[int, ...]:
    return struct.unpack_from(f"<{struct.unpack_from('<I', dex.data, at)[0]}I", dex.data, at + 4) if at else ()


def _set(dex: Dex, at: int) -> list[Annotation]:
    return [_annotation(dex, Cursor(dex.data, each + 1), 0, dex.data[each]) for each in _offsets(dex, at)]


@lru_cache(maxsize=1024)
@checked
def annotations_in(cls: ClassDef) -> Annotations:
    dex, at = cls.dex, cls.notes_at
    if not at:
        return Annotations([], {}, {}, {})
    own, *counts = struct.unpack_from("<4I", dex.data, at)
    words = struct.unpack_from(f"<{2 * sum(counts)}I", dex.data, at + 16)
    pairs = list(zip(words[::2], words[1::2], strict=True))
    fields, methods = counts[0], counts[0] + counts[1]
    return Annotations(
        _set(dex, own),
        {number: _set(dex, where) for number, where in pairs[:fields]},
        {number: _set(dex, where) for number, where in pairs[fields:methods]},
        {number: [_set(dex, each) for each in _offsets(dex, where)] for number, where in pairs[methods:]},
    )
