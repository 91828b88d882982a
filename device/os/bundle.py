"""Bundle."""

from __future__ import annotations

from typing import Any, TypeVar

T = TypeVar("T")


class Bundle(dict[str, Any]):
    """A dict with Android's accessors. Values must be able to cross processes: numbers, text, bytes, lists, dicts."""

    def __bool__(self) -> bool:
        # `if saved_state:` is how Python spells Java's null check, and an empty Bundle is not null.
        return True

    def put(self, key: str, value: Any) -> None:
        self[key] = value

    put_string = put_char_sequence = put_int = put_long = put_float = put_double = put_boolean = put
    put_bundle = put_binder = put_string_array = put_string_array_list = put_int_array = put_byte_array = put
    put_serializable = put_parcelable = put_integer_array_list = put_parcelable_array_list = put

    def _typed(self, key: str, kind: type, default: T) -> T:
        value: T = self.get(key, default)
        return value if type(value) is kind else default

    def get_string(self, key: str, default: str | None = None) -> str | None:
        return self._typed(key, str, default)

    def get_int(self, key: str, default: int = 0) -> int:
        return self._typed(key, int, default)

    def get_float(self, key: str, default: float = 0.0) -> float:
        return float(self._typed(key, float, self._typed(key, int, default)))

    def get_boolean(self, key: str, default: bool = False) -> bool:
        return self._typed(key, bool, default)

    def get_bundle(self, key: str) -> Bundle | None:
        value = self.get(key)
        if type(value) is dict:  # as a parcel left it; changes to the inner Bundle must reach this one
            value = self[key] = Bundle(value)
        return value if isinstance(value, Bundle) else None

    def get_serializable(self, key: str) -> Any:
        return self.get(key)

    get_char_sequence = get_string
    get_long = get_int
    get_double = get_float
    get_binder = get_string_array = get_string_array_list = get_int_array = get_byte_array = get_serializable
    get_parcelable = get_integer_array_list = get_parcelable_array_list = get_serializable

    def contains_key(self, key: str) -> bool:
        return key in self

    def key_set(self) -> list[str]:
        return list(self)

    def put_all(self, other: dict[str, Any]) -> None:
        self.update(other)

    def remove(self, key: str) -> None:
        self.pop(key, None)

    def is_empty(self) -> bool:
        return len(self) == 0

    def size(self) -> int:
        return len(self)
