"""The exceptions of java.util's collections, and the checks that raise them."""

from __future__ import annotations

from typing import Any, TypeVar

from device.os.exceptions import (
    IndexOutOfBoundsException,
    NullPointerException,
    RuntimeException,
    UnsupportedOperationException,
)

T = TypeVar("T")

ABSENT: Any = object()  # the default of a parameter for which null is a value


class NoSuchElementException(RuntimeException, LookupError, java="java.util."):
    """There is no element to give. It is also Python's LookupError."""


class ConcurrentModificationException(RuntimeException, java="java.util."):
    """A collection was changed while it was being iterated over."""


class EmptyStackException(RuntimeException, java="java.util."):
    """The stack has no top."""


def non_null(value: T | None) -> T:
    if value is None:
        raise NullPointerException
    return value


def refuse(*args: Any, **keywords: Any) -> Any:
    """Stands for any method that a collection does not offer."""
    raise UnsupportedOperationException


def bad_index(index: int, size: int) -> IndexOutOfBoundsException:
    return IndexOutOfBoundsException(f"Index: {index}, Size: {size}")
