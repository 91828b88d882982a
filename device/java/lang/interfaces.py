"""The default methods of java.lang's interfaces."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java import objects
from device.java.lang.text_forms import needed, text_units


class Iterable:
    """For a class that has `iterator`."""

    def for_each(self: Any, action: Callable[[Any], object]) -> None:
        iterator = self.iterator()
        while iterator.has_next():
            action(iterator.next())


class CharSequence:
    """For a str, and for a class that has `length`, `char_at`, `sub_sequence` and `to_string`."""

    @staticmethod
    def compare(a: object, b: object) -> int:
        return objects.compare(text_units(a), text_units(b))

    def is_empty(self) -> bool:
        return not text_units(self)

    def chars(self) -> Any:
        return needed("java.util.stream.IntStream").of(*map(ord, text_units(self)))

    def code_points(self) -> Any:
        return needed("java.util.stream.IntStream").of(*map(ord, objects.to_string(self)))
