"""EnumMap and EnumSet, for an APK's enums and for Python's. Their iterators never fail."""

from __future__ import annotations

import enum
from collections.abc import Iterable, Sequence
from typing import Any

from device.java import objects
from device.java.util.errors import non_null
from device.java.util.hash_map import HashedMap
from device.java.util.stored_map import SetFromMap
from device.os.exceptions import IllegalArgumentException


def _constants(kind: Any) -> list[Any]:
    """Of a Class, or of a Python enum."""
    return list(kind if isinstance(kind, enum.EnumType) else non_null(kind).get_enum_constants())


def _kind_of(constant: Any) -> Any:
    return type(constant) if isinstance(constant, enum.Enum) else non_null(constant).get_declaring_class()


class EnumMap(HashedMap):
    """EnumMap(enum class) or EnumMap(map). It iterates in the order of the constants."""

    def __init__(self, source: Any) -> None:
        self._start_empty()
        if hasattr(non_null(source), "items") and not isinstance(source, type):
            if not source and not isinstance(source, EnumMap):
                raise IllegalArgumentException("Specified map is empty")
            self.put_all(source)

    def _link(self, key: Any, value: Any, slot: Any) -> None:
        super()._link(non_null(key), value, slot)

    def _watched(self) -> None:
        return None

    def _entries(self) -> Sequence[Any]:
        return sorted(self._nodes.values(), key=lambda node: objects.ordinal(node._key))


class EnumSet(SetFromMap):
    """Its static methods make it. It iterates in the order of the constants."""

    def __init__(self, kind: Any, items: Iterable[Any] = ()) -> None:
        self._kind, self._map = kind, EnumMap(kind)
        self.add_all(items)

    @staticmethod
    def none_of(kind: Any) -> EnumSet:
        return EnumSet(kind)

    @staticmethod
    def all_of(kind: Any) -> EnumSet:
        return EnumSet(kind, _constants(kind))

    @staticmethod
    def of(first: Any, *rest: Any) -> EnumSet:
        return EnumSet(_kind_of(first), (first, *rest))

    @staticmethod
    def range(first: Any, last: Any) -> EnumSet:
        start, end = objects.ordinal(first), objects.ordinal(last)
        if start > end:
            raise IllegalArgumentException(f"{objects.to_string(first)} > {objects.to_string(last)}")
        return EnumSet(_kind_of(first), _constants(_kind_of(first))[start : end + 1])

    @staticmethod
    def copy_of(items: Any) -> EnumSet:
        if isinstance(items, EnumSet):
            return items.clone()
        if not len(items):
            raise IllegalArgumentException("Collection is empty")
        return EnumSet.of(*items)

    @staticmethod
    def complement_of(other: EnumSet) -> EnumSet:
        return EnumSet(other._kind, (each for each in _constants(other._kind) if each not in other))
