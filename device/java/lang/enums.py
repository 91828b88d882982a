"""java.lang.Enum."""

from __future__ import annotations

import enum
from typing import Any

from device.java import objects
from device.java.classes import Class, class_of
from device.os.exceptions import ClassCastException, IllegalArgumentException, NullPointerException


class Enum:
    """The base of an APK's enums. Its methods also serve the constants of the framework's, which are Python's."""

    def __init__(self, name: str, ordinal: int) -> None:
        self._name_, self._ordinal = name, ordinal  # Python's enums keep their name in the same attribute

    @staticmethod
    def value_of(kind: Class, name: str) -> Any:
        if name is None:
            raise NullPointerException("Name is null")
        constants = kind.get_enum_constants()
        if constants is None:
            raise IllegalArgumentException(f"{kind.to_string()} is not an enum type.")
        for constant in constants:
            if constant._name_ == name:
                return constant
        raise IllegalArgumentException(f"No enum constant {kind.get_canonical_name()}.{name}")

    def name(self) -> str:
        return self._name_

    def to_string(self) -> str:
        return self._name_

    def ordinal(self) -> int:
        return objects.ordinal(self) if isinstance(self, enum.Enum) else self._ordinal

    def get_declaring_class(self) -> Class:
        own = class_of(self)
        return own if own.is_enum() or own.superclass is None else own.superclass

    def compare_to(self, other: Enum) -> int:
        if Enum.get_declaring_class(self) is not Enum.get_declaring_class(other):
            raise ClassCastException
        return Enum.ordinal(self) - Enum.ordinal(other)
