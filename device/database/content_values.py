"""android.content.ContentValues, which lives here since SQLiteDatabase takes it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java.objects import to_string
from device.java.util.hash_map import HashMap
from device.os.binding import java


class ContentValues:
    """The columns of a row. A getter converts what it can, and gives None for the rest."""

    def __init__(self, source: Any = None) -> None:
        """`source` is another ContentValues, a dict, or a capacity."""
        self._values: dict[str, Any] = dict(source if isinstance(source, dict) else getattr(source, "_values", {}))

    def put(self, key: str, value: Any) -> None:
        self._values[key] = value

    def put_null(self, key: str) -> None:
        self._values[key] = None

    def put_all(self, other: ContentValues) -> None:
        self._values |= other._values

    def get(self, key: str) -> Any:
        return self._values.get(key)

    def _as(self, key: str, convert: Callable[[Any], Any]) -> Any:
        try:
            return convert(self._values.get(key))
        except (TypeError, ValueError, OverflowError):
            return None

    def get_as_string(self, key: str) -> str | None:
        return None if self.get(key) is None else to_string(self.get(key))

    def get_as_long(self, key: str) -> Any:
        return None if isinstance(self.get(key), bool) else self._as(key, int)

    get_as_integer = get_as_short = get_as_byte = get_as_long

    def get_as_double(self, key: str) -> Any:
        return None if isinstance(self.get(key), bool) else self._as(key, float)

    get_as_float = get_as_double

    def get_as_boolean(self, key: str) -> bool | None:
        value = self.get(key)
        if isinstance(value, str):
            return value.lower() == "true" or value == "1"
        return bool(int(value)) if isinstance(value, int | float) else None

    def get_as_byte_array(self, key: str) -> Any:
        return value if isinstance(value := self.get(key), list | bytes) else None

    def contains_key(self, key: str) -> bool:
        return key in self._values

    def remove(self, key: str) -> None:
        self._values.pop(key, None)

    def clear(self) -> None:
        self._values.clear()

    def size(self) -> int:
        return len(self._values)

    def is_empty(self) -> bool:
        return not self._values

    def key_set(self) -> Any:
        return HashMap(self._values).key_set()

    def value_set(self) -> Any:
        return HashMap(self._values).entry_set()

    @java()
    def items(self) -> list[tuple[str, Any]]:
        """The columns with their values."""
        return list(self._values.items())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ContentValues) and other._values == self._values

    def __hash__(self) -> int:
        return len(self._values)

    def __str__(self) -> str:
        return " ".join(f"{key}={to_string(value)}" for key, value in self._values.items())
