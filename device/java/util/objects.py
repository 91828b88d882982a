"""Objects."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java import objects
from device.java.util.arrays import Arrays
from device.java.util.elements import Order
from device.os.exceptions import IndexOutOfBoundsException, NullPointerException


class Objects:
    """Static methods on any object, or null."""

    equals = staticmethod(objects.equals)
    hash_code = staticmethod(objects.hash_code)
    deep_equals = staticmethod(Arrays.deep_equals)

    @staticmethod
    def hash(*values: Any) -> int:
        return objects.ordered_hash(values)

    @staticmethod
    def to_string(value: Any, default: str | None = "null") -> str | None:
        return default if value is None else objects.to_string(value)

    @staticmethod
    def compare(a: Any, b: Any, comparator: Order) -> int:
        return 0 if a is b else comparator(a, b)

    @staticmethod
    def is_null(value: Any) -> bool:
        return value is None

    @staticmethod
    def non_null(value: Any) -> bool:
        return value is not None

    @staticmethod
    def require_non_null(value: Any, message: Any = None) -> Any:
        """`message` is a text, or a callable that gives one."""
        if value is None:
            raise NullPointerException(message() if callable(message) else message)
        return value

    @staticmethod
    def require_non_null_else(value: Any, default: Any) -> Any:
        return Objects.require_non_null(default, "defaultObj") if value is None else value

    @staticmethod
    def require_non_null_else_get(value: Any, supplier: Callable[[], Any]) -> Any:
        return Objects.require_non_null(supplier(), "supplier.get()") if value is None else value

    @staticmethod
    def check_index(index: int, length: int) -> int:
        if not 0 <= index < length:
            raise IndexOutOfBoundsException(f"Index {index} out of bounds for length {length}")
        return index

    @staticmethod
    def check_from_to_index(start: int, end: int, length: int) -> int:
        if not 0 <= start <= end <= length:
            raise IndexOutOfBoundsException(f"Range [{start}, {end}) out of bounds for length {length}")
        return start

    @staticmethod
    def check_from_index_size(start: int, size: int, length: int) -> int:
        if not 0 <= start <= start + size <= length:
            raise IndexOutOfBoundsException(f"Range [{start}, {start} + {size}) out of bounds for length {length}")
        return start
