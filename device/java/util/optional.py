"""Optional, and its forms for numbers."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

from device.java import objects
from device.java.lang import Long
from device.java.util.elements import Value
from device.java.util.errors import NoSuchElementException, non_null
from device.java.util.exports import pipelines


class _Maybe(Value):
    _element = "L"

    def __init__(self, value: Any) -> None:
        self._value = value

    @classmethod
    def empty(cls) -> Self:
        return cls(None)

    @classmethod
    def of(cls, value: Any) -> Self:
        return cls(non_null(value))

    def is_present(self) -> bool:
        return self._value is not None

    def is_empty(self) -> bool:
        return self._value is None

    def if_present(self, action: Callable[[Any], object]) -> None:
        if self._value is not None:
            action(self._value)

    def if_present_or_else(self, action: Callable[[Any], object], otherwise: Callable[[], object]) -> None:
        otherwise() if self._value is None else action(self._value)

    def or_else(self, other: Any) -> Any:
        return other if self._value is None else self._value

    def or_else_get(self, supplier: Callable[[], Any]) -> Any:
        return supplier() if self._value is None else self._value

    def or_else_throw(self, supplier: Callable[[], BaseException] | None = None) -> Any:
        if self._value is None:
            raise NoSuchElementException("No value present") if supplier is None else supplier()
        return self._value

    def _get(self) -> Any:
        return self.or_else_throw()

    def stream(self) -> Any:
        return pipelines().stream_of(self._element, [self._value] * self.is_present())

    def equals(self, other: Any) -> bool:
        return type(other) is type(self) and objects.equals(self._value, other._value)

    def hash_code(self) -> int:
        return objects.hash_code(Long(self._value or 0) if self._element == "J" else self._value)

    def to_string(self) -> str:
        return type(self).__name__ + (".empty" if self._value is None else f"[{objects.to_string(self._value)}]")


class Optional(_Maybe):
    """A value, or none."""

    get = _Maybe._get

    @staticmethod
    def of_nullable(value: Any) -> Optional:
        return Optional(value)

    def filter(self, test: Callable[[Any], object]) -> Optional:
        return self if self._value is None or test(self._value) else Optional(None)

    def map(self, function: Callable[[Any], Any]) -> Optional:
        return self if self._value is None else Optional(function(self._value))

    def flat_map(self, function: Callable[[Any], Optional]) -> Optional:
        return self if self._value is None else non_null(function(self._value))

    def or_(self, supplier: Callable[[], Optional]) -> Optional:
        return non_null(supplier()) if self._value is None else self


class OptionalInt(_Maybe):
    """An int, or none."""

    _element, get_as_int = "I", _Maybe._get


class OptionalLong(_Maybe):
    """A long, or none."""

    _element, get_as_long = "J", _Maybe._get


class OptionalDouble(_Maybe):
    """A double, or none."""

    _element, get_as_double = "D", _Maybe._get
