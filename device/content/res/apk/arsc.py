"""Reads resources.arsc. Opening it only lists its chunks; an entry is decoded when it is asked for."""

import struct
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from device.content.res.apk.chunks import NO_INDEX, STRING_POOL, Chunk, StringPool, chunk_at, reading
from device.content.res.qualifiers import Qualifiers
from device.content.res.table import Typed

FILE = "resources.arsc"

_TABLE, _PACKAGE, _TYPE = 0x0002, 0x0200, 0x0201
_SPARSE, _OFFSET16 = 1, 2  # how a type chunk lists its entries
_COMPLEX, _PUBLIC, _COMPACT = 1, 2, 8  # flags of an entry
_TYPE_HEADER = struct.Struct("<8xBB2xIII")
_CONFIG = struct.Struct("<4xHH2s2sBBHBBBBHHH2xBBHHH4s8sBB")
_BAG_ITEM = struct.Struct("<I3xBI")


class Record(NamedTuple):
    """One alternative of a resource: a value, or a bag of values by id."""

    value: Typed | None
    parent: int = 0
    bag: tuple[tuple[int, Typed], ...] = ()


def _locale_part(packed: bytes, first_letter: str) -> str:
    """Two letters, or three of five bits each."""
    if not packed[0] & 0x80:
        return packed.rstrip(b"\0").decode("latin-1")
    bits = int.from_bytes(packed, "big")
    return "".join(chr(ord(first_letter) + (bits >> shift & 31)) for shift in (0, 5, 10))


def _qualifiers(config: bytes) -> Qualifiers:
    """A ResTable_config. Older ones are shorter, and ask for nothing in the fields that they lack."""
    (
        mcc, mnc, language, region, orientation, touchscreen, density, keyboard, navigation, input_flags, gender,
        width, height, api_level, layout, ui_mode, smallest_dp, width_dp, height_dp, script, variant, layout2, color,
    ) = _CONFIG.unpack_from(config.ljust(_CONFIG.size, b"\0"))  # fmt: skip
    return Qualifiers(
        smallest_width_dp=smallest_dp, width_dp=width_dp, height_dp=height_dp, orientation=orientation,
        density_dpi=density, api_level=api_level, language=_locale_part(language, "a"),
        region=_locale_part(region, "0"), script=script.rstrip(b"\0").decode("latin-1"),
        variant=variant.rstrip(b"\0").decode("latin-1"), mcc=mcc, mnc=mnc, gender=gender,
        screen_layout=layout | (layout2 & 3) << 8, color_mode=color, ui_mode=ui_mode, touchscreen=touchscreen,
        keys_hidden=input_flags & 3, keyboard=keyboard, navigation_hidden=input_flags >> 2 & 3, navigation=navigation,
        width_pixels=width, height_pixels=height,
    )  # fmt: skip


class Alternatives:
    """The entries of one type for one set of qualifiers, as one folder such as layout-land gives."""

    def __init__(self, chunk: Chunk, keys: StringPool, strings: StringPool) -> None:
        self._data, self._index_at, self._keys, self._strings = chunk.data, chunk.header_size, keys, strings
        self.type_id, self._flags, self._count, self._entries_at, size = _TYPE_HEADER.unpack_from(chunk.data)
        self._config = chunk.data[20 : 20 + min(size, _CONFIG.size)]
        self._qualifiers: Qualifiers | None = None
        narrow = self._flags & _OFFSET16 and not self._flags & _SPARSE
        if self._index_at + self._count * (2 if narrow else 4) > len(chunk.data) or self._count > 0x10000:
            raise ValueError("a type is shorter than its index")

    @property
    def qualifiers(self) -> Qualifiers:
        if self._qualifiers is None:
            self._qualifiers = _qualifiers(bytes(self._config))
        return self._qualifiers

    def _sparse(self, position: int) -> tuple[int, int]:
        return struct.unpack_from("<HH", self._data, self._index_at + 4 * position)

    def offset_of(self, index: int) -> int | None:
        """Where the entry is, or None if these qualifiers have none."""
        if self._flags & _SPARSE:
            position = bisect_left(range(self._count), index, key=lambda position: self._sparse(position)[0])
            found, words = self._sparse(position) if position < self._count else (-1, 0)
            return self._entries_at + 4 * words if found == index else None
        if index >= self._count:
            return None
        if self._flags & _OFFSET16:
            (words,) = struct.unpack_from("<H", self._data, self._index_at + 2 * index)
            return None if words == 0xFFFF else self._entries_at + 4 * words
        (offset,) = struct.unpack_from("<I", self._data, self._index_at + 4 * index)
        return None if offset == NO_INDEX else self._entries_at + offset

    def indexes(self) -> Iterator[int]:
        """Those that may have an entry."""
        sparse = self._flags & _SPARSE
        return (self._sparse(position)[0] if sparse else position for position in range(self._count))

    def name_at(self, offset: int) -> str:
        short_key, flags, key = struct.unpack_from("<HHI", self._data, offset)
        return self._keys[short_key if flags & _COMPACT else key]

    def is_public_at(self, offset: int) -> bool:
        return bool(self._data[offset + 2] & _PUBLIC)

    def record_at(self, offset: int) -> Record:
        size, flags, data = struct.unpack_from("<HHI", self._data, offset)
        typed = self._strings.typed
        if flags & _COMPACT:
            return Record(typed(flags >> 8, data))
        if not flags & _COMPLEX:
            return Record(typed(*struct.unpack_from("<3xBI", self._data, offset + size)))
        parent, count = struct.unpack_from("<II", self._data, offset + 8)
        items = self._data[offset + size : offset + size + count * _BAG_ITEM.size]
        if len(items) != count * _BAG_ITEM.size:
            raise ValueError("a style or an array is cut short")
        return Record(None, parent, tuple((key, typed(kind, data)) for key, kind, data in _BAG_ITEM.iter_unpack(items)))


class ResourceType(NamedTuple):
    """Such as "string", in one package."""

    package: str
    name: str
    alternatives: list[Alternatives]


class Arsc:
    """The tables of an APK and its splits, as one. Its methods must be called inside `reading(FILE)`."""

    def __init__(self) -> None:
        self.types: dict[int, ResourceType] = {}  # by the top 16 bits of an id
        self._names: dict[int, dict[str, int]] = {}

    def add(self, data: bytes | memoryview) -> None:
        with reading(FILE):
            table, strings = chunk_at(memoryview(data), 0), None
            if table.kind != _TABLE:
                raise ValueError("it is not a resource table")
            for chunk in table.children():
                if chunk.kind == STRING_POOL and strings is None:
                    strings = StringPool(chunk)
                elif chunk.kind == _PACKAGE:
                    if strings is None:
                        raise ValueError("it has no string pool")
                    self._add_package(chunk, strings)

    def _add_package(self, package: Chunk, strings: StringPool) -> None:
        number, name, types_at, keys_at = struct.unpack_from("<8xI256sI4xI", package.data)
        name = name.decode("utf-16-le", "replace").partition("\0")[0]
        first_type = 1 + (struct.unpack_from("<I", package.data, 284)[0] if package.header_size >= 288 else 0)
        type_names, keys = (StringPool(chunk_at(package.data, at)) for at in (types_at, keys_at))
        for chunk in package.children():
            if chunk.kind == _TYPE:
                found = Alternatives(chunk, keys, strings)
                if found.type_id < first_type:
                    raise ValueError("a type has no name")
                prefix = (number & 0xFF) << 8 | found.type_id
                if prefix not in self.types:
                    self.types[prefix] = ResourceType(name, type_names[found.type_id - first_type], [])
                self.types[prefix].alternatives.append(found)

    def alternatives(self, resource: int) -> Iterator[tuple[Alternatives, int]]:
        """Each that has the resource, and the offset of its entry there."""
        kind = self.types.get(resource >> 16)
        for each in kind.alternatives if kind else ():
            if (offset := each.offset_of(resource & 0xFFFF)) is not None:
                yield each, offset

    def names(self, prefix: int) -> dict[str, int]:
        """The ids of one type's resources, by name."""
        if prefix not in self._names:
            named: dict[int, str] = {}
            for each in self.types[prefix].alternatives:
                for index in each.indexes():
                    if index not in named and (offset := each.offset_of(index)) is not None:
                        named[index] = each.name_at(offset)
            self._names[prefix] = {name: prefix << 16 | index for index, name in named.items()}
        return self._names[prefix]
