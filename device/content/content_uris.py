"""ContentUris, UriMatcher and ContentValues: what providers and their callers use to speak of rows."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java.lang import Byte, Float, Long, Short
from device.java.numbers import i32, i64, to_int
from device.java.objects import to_string
from device.java.util.hash_map import HashMap
from device.os.exceptions import IllegalArgumentException, NumberFormatException
from device.os.parcelable import Creator, Parcelable


class ContentUris:
    """A row's id is the last segment of its URI."""

    @staticmethod
    def parse_id(uri: Any) -> int:
        last = uri.get_last_path_segment()
        if last is not None and not (last.isascii() and last.removeprefix("-").isdigit()):
            raise NumberFormatException(f'For input string: "{last}"')
        return -1 if last is None else int(last)

    @staticmethod
    def append_id(builder: Any, number: int) -> Any:
        return builder.append_encoded_path(str(number))

    @staticmethod
    def with_appended_id(uri: Any, number: int) -> Any:
        return ContentUris.append_id(uri.build_upon(), number).build()


class UriMatcher:
    """Gives the code of a URI's pattern, in which # is a number and * any segment. It never backtracks."""

    NO_MATCH = -1

    def __init__(self, code: int) -> None:
        self._code = code
        self._children: dict[str, UriMatcher] = {}

    def add_uri(self, authority: str, path: str | None, code: int) -> None:
        if code < 0:
            raise IllegalArgumentException(f"code {code} is invalid: it must be positive")
        node, path = self, path[1:] if path and len(path) > 1 and path[0] == "/" else path
        for word in [authority, *([] if path is None else path.rstrip("/").split("/"))]:
            node = node._children.setdefault(word, UriMatcher(self.NO_MATCH))
        node._code = code

    def match(self, uri: Any) -> int:
        node, segments = self, uri.get_path_segments()
        for word in [uri.get_authority(), *segments] if segments or uri.get_authority() is not None else ():
            fitting = (word, "*", "#" if word and word.isascii() and word.isdigit() else "*")
            found = next((child for pattern, child in node._children.items() if pattern in fitting), None)
            if found is None:
                return self.NO_MATCH
            node = found
        return node._code


class ContentValues(Parcelable):
    """The columns of one row."""

    CREATOR = Creator(lambda parcel: ContentValues(parcel.read_hash_map()))

    def __init__(self, other: Any = None) -> None:
        self._values = HashMap()
        if other is not None and not isinstance(other, int):
            self._values.put_all(other._values if isinstance(other, ContentValues) else other)

    def put(self, key: str, value: Any) -> None:
        self._values.put(key, value)

    def put_null(self, key: str) -> None:
        self._values.put(key, None)

    def put_all(self, other: ContentValues) -> None:
        self._values.put_all(other._values)

    def get(self, key: str) -> Any:
        return self._values.get(key)

    def remove(self, key: str) -> None:
        self._values.remove(key)

    def clear(self) -> None:
        self._values.clear()

    def size(self) -> int:
        return int(self._values.size())

    def is_empty(self) -> bool:
        return self.size() == 0

    def contains_key(self, key: str) -> bool:
        return bool(self._values.contains_key(key))

    def key_set(self) -> Any:
        return self._values.key_set()

    def value_set(self) -> Any:
        return self._values.entry_set()

    def get_as_string(self, key: str) -> str | None:
        return None if self.get(key) is None else to_string(self.get(key))

    def _number(self, key: str, parse: Callable[[str], Any], convert: Callable[[Any], Any]) -> Any:
        value = self.get(key)
        try:
            value = parse(value) if isinstance(value, str) else value
        except ValueError:
            return None
        return convert(value) if isinstance(value, int | float) and not isinstance(value, bool) else None

    def get_as_long(self, key: str) -> Any:
        return self._number(key, int, lambda number: Long(i64(int(number))))

    def get_as_integer(self, key: str) -> Any:
        return self._number(key, int, lambda number: to_int(number) if isinstance(number, float) else i32(number))

    def get_as_short(self, key: str) -> Any:
        return self._number(key, int, lambda number: Short((int(number) + 0x8000 & 0xFFFF) - 0x8000))

    def get_as_byte(self, key: str) -> Any:
        return self._number(key, int, lambda number: Byte((int(number) + 0x80 & 0xFF) - 0x80))

    def get_as_double(self, key: str) -> Any:
        return self._number(key, float, float)

    def get_as_float(self, key: str) -> Any:
        return self._number(key, float, Float)

    def get_as_boolean(self, key: str) -> bool | None:
        value = self.get(key)
        if isinstance(value, str):
            return value.lower() in ("true", "1")
        return int(value) != 0 if isinstance(value, int | float) else None

    def get_as_byte_array(self, key: str) -> Any:
        return self.get(key) if isinstance(self.get(key), list | bytes) else None

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_map(self._values)

    def equals(self, other: object) -> bool:
        return isinstance(other, ContentValues) and bool(self._values.equals(other._values))

    def hash_code(self) -> int:
        return int(self._values.hash_code())

    def to_string(self) -> str:
        return " ".join(f"{key}={to_string(self.get(key))}" for key in self.key_set())
