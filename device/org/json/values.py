"""JSONObject, JSONArray and JSONStringer. As on Android, the getters convert between texts, numbers and booleans."""

from __future__ import annotations

import math
import re
from collections import abc
from collections.abc import Callable
from typing import Any, Self

from device.java import objects
from device.java.arrays import OBJECT, new_array
from device.java.lang import Character, Float, Long
from device.java.lang.text_forms import needed
from device.java.numbers import INT_MAX, INT_MIN, i32, to_int, to_long
from device.java.util.abstract_map import Map
from device.java.util.collection import Collection
from device.java.util.elements import Printed
from device.java.util.errors import ABSENT, non_null
from device.java.util.hash_map import LinkedHashMap
from device.os.binding import java, java_class
from device.os.exceptions import ArrayIndexOutOfBoundsException, JavaException

_NUMBER = re.compile(r"\s*([+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?))[dDfF]?\s*", re.ASCII)
_ESCAPES = {'"': '"', "\\": "\\", "/": "/", "\t": "t", "\b": "b", "\n": "n", "\r": "r", "\f": "f"}


class JSONException(JavaException, java="org.json."):
    """A text is not JSON, or a value is missing or of another type."""


@java_class("org.json.JSONObject$1")
class _Null(Printed):
    def equals(self, other: Any) -> bool:
        return other is self or other is None

    def hash_code(self) -> int:
        return 0

    def to_string(self) -> str:
        return "null"


NULL = _Null()


def _is_number(value: Any) -> bool:
    return (isinstance(value, int | float) and not isinstance(value, bool | Character)) or hasattr(
        type(value), "signum"
    )


def as_double(value: Any) -> float | None:
    if isinstance(value, str):
        return float(match[1]) if (match := _NUMBER.fullmatch(value)) else None
    return float(value if isinstance(value, int | float) else value.double_value()) if _is_number(value) else None


def _whole(wrap: Callable[[int], int], cast: Callable[[float], int]) -> Callable[[Any], int | None]:
    def convert(value: Any) -> int | None:
        if (number := as_double(value)) is None:
            return None
        return wrap(value) if isinstance(value, int) else cast(number)

    return convert


def _as_boolean(value: Any) -> bool | None:
    if isinstance(value, str):
        return {"true": True, "false": False}.get(value.lower())
    return value if isinstance(value, bool) else None


def _finite(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        raise JSONException(f"Forbidden numeric value: {objects.to_string(value)}")
    return Long(value) if type(value) is int and not INT_MIN <= value <= INT_MAX else value


def mismatch(value: Any, kind: str, place: Any = None) -> JSONException:
    at = "" if place is None else f" at {place}"
    text = objects.to_string(value)
    return JSONException(f"Value {text}{at} of type {objects.class_name(value)} cannot be converted to {kind}")


def _getters(kind: str, convert: Callable[[Any], Any], usual: Any = None) -> tuple[Any, Any]:
    def get(self: Any, place: Any) -> Any:
        if (result := convert(value := self.get(place))) is None:
            raise mismatch(value, kind, place)
        return result

    def opt(self: Any, place: Any, fallback: Any = usual) -> Any:
        result = None if (value := self.opt(place)) is None else convert(value)
        return fallback if result is None else result

    return get, opt


class _Container(Printed):
    opt: Callable[[Any], Any]

    get_boolean, opt_boolean = _getters("boolean", _as_boolean, False)
    get_double, opt_double = _getters("double", as_double, math.nan)
    get_int, opt_int = _getters("int", _whole(i32, to_int), 0)
    get_long, opt_long = _getters("long", _whole(int, to_long), 0)
    get_string, opt_string = _getters("String", objects.to_string, "")
    get_json_array, opt_json_array = _getters("JSONArray", lambda it: it if isinstance(it, JSONArray) else None)
    get_json_object, opt_json_object = _getters("JSONObject", lambda it: it if isinstance(it, JSONObject) else None)

    def _parsed(self, source: Any, kind: type) -> Any:
        tokener = needed("org.json.JSONTokener")(source) if isinstance(source, str) else non_null(source)
        if not isinstance(value := tokener.next_value(), kind):
            raise mismatch(value, kind.__name__)
        return value

    def is_null(self, place: Any) -> bool:
        return NULL.equals(self.opt(place))

    def to_string(self, indent: int | None = None) -> str:
        return _written(self, indent, 0)

    def __getitem__(self, place: Any) -> Any:
        return self.get(place)  # type: ignore[attr-defined]


class JSONObject(_Container):
    """JSONObject(), or from a text, a JSONTokener or a map. It keeps the order of its names."""

    NULL = NULL

    def __init__(self, source: Any = ABSENT, names: Any = None) -> None:
        self._pairs = LinkedHashMap()
        if isinstance(source, JSONObject):
            for name in names:
                self.put_opt(name, source.opt(name))
        elif isinstance(source, Map | dict):
            for name, value in source.items():
                self._pairs.put(non_null(name), JSONObject.wrap(value))
        elif source is not ABSENT:
            self._pairs = self._parsed(source, JSONObject)._pairs

    def put(self, name: str, value: Any) -> Self:
        """None removes the name."""
        if value is None:
            self._pairs.remove(name)
        elif name is None:
            raise JSONException("Names must be non-null")
        else:
            self._pairs.put(name, _finite(value))
        return self

    @java("put(String,long)")
    def _put_long(self, name: str, value: int) -> Self:
        return self.put(name, Long(value))

    def put_opt(self, name: str | None, value: Any) -> Self:
        return self if name is None or value is None else self.put(name, value)

    def accumulate(self, name: str, value: Any) -> Self:
        if isinstance(old := self.opt(name), JSONArray):
            old.put(value)
            return self
        return self.put(name, value if old is None else JSONArray().put(old).put(value))

    def opt(self, name: str | None) -> Any:
        return self._pairs.get(name)

    def get(self, name: str) -> Any:
        if (value := self.opt(name)) is None:
            raise JSONException(f"No value for {objects.to_string(name)}")
        return value

    def has(self, name: str | None) -> bool:
        return name in self._pairs

    __contains__ = has

    def remove(self, name: str | None) -> Any:
        return self._pairs.remove(name)

    def length(self) -> int:
        return self._pairs.size()

    def keys(self) -> Any:
        return self._pairs.key_set().iterator()

    def names(self) -> JSONArray | None:
        return JSONArray(list(self._pairs)) if self._pairs else None

    def to_json_array(self, names: JSONArray | None) -> JSONArray | None:
        return JSONArray([self.opt(objects.to_string(name)) for name in names]) if names and names.length() else None

    @staticmethod
    def quote(text: str | None) -> str:
        def escape(match: re.Match[str]) -> str:
            return "\\" + _ESCAPES.get(match[0], f"u{ord(match[0]):04x}")

        return '"' + re.sub(r'["\\/\x00-\x1f]', escape, text or "") + '"'

    @staticmethod
    def number_to_string(number: Any) -> str:
        if (size := as_double(_finite(number))) is None:
            raise JSONException("Number must be non-null")
        if size == 0 and math.copysign(1, size) < 0:
            return "-0" if not isinstance(number, Float) else "0"
        return (
            str(to_long(size)) if not isinstance(number, int) and size == to_long(size) else objects.to_string(number)
        )

    @staticmethod
    def wrap(value: Any) -> Any:
        if value is None or value is NULL:
            return NULL
        if isinstance(value, Collection | list | tuple):
            return JSONArray(value)
        if isinstance(value, Map | dict):
            return JSONObject(value)
        if isinstance(value, _Container | str | int | float):
            return value
        return objects.to_string(value) if objects.class_name(value).startswith("java.") else None


class JSONArray(_Container):
    """JSONArray(), or from a text, a JSONTokener, a collection or an array."""

    def __init__(self, source: Any = ()) -> None:
        if source is None or isinstance(source, Collection | list | tuple):
            box = {"Z": bool, "J": Long, "F": Float, "C": Character}.get(
                getattr(source, "element", ""), JSONObject.wrap
            )
            self._values: list[Any] = [box(value) for value in source or ()]
        else:
            self._values = self._parsed(source, JSONArray)._values

    def put(self, first: Any, value: Any = ABSENT) -> Self:
        """put(value), or put(index, value), which fills any gap with nulls."""
        index, value = (len(self._values), first) if value is ABSENT else (first, value)
        if index < 0:
            raise ArrayIndexOutOfBoundsException(f"length={len(self._values)}; index={index}")
        self._values[index : index + 1] = [*new_array(OBJECT, max(index - len(self._values), 0)), _finite(value)]
        return self

    @java("put(long)", "put(int,long)")
    def _put_long(self, first: int, value: int | None = None) -> Self:
        return self.put(Long(first)) if value is None else self.put(first, Long(value))

    def opt(self, index: int) -> Any:
        return self._values[index] if 0 <= index < len(self._values) else None

    def get(self, index: int) -> Any:
        if not 0 <= index < len(self._values):
            raise JSONException(f"Index {index} out of range [0..{len(self._values)})")
        if self._values[index] is None:
            raise JSONException(f"Value at {index} is null.")
        return self._values[index]

    def remove(self, index: int) -> Any:
        return self._values.pop(index) if 0 <= index < len(self._values) else None

    def length(self) -> int:
        return len(self._values)

    def join(self, separator: str) -> str:
        return separator.join(_written(value, None, 0) for value in self._values)

    def equals(self, other: Any) -> bool:
        alike = isinstance(other, JSONArray) and other.length() == self.length()
        return alike and all(map(objects.equals, self, other))

    def hash_code(self) -> int:
        return objects.ordered_hash(self._values)

    def __iter__(self) -> abc.Iterator[Any]:
        return iter(self._values)


def _written(value: Any, indent: int | None, depth: int) -> str:
    if isinstance(value, JSONObject):
        brackets, colon = "{}", ":" if indent is None else ": "
        parts = [JSONObject.quote(name) + colon + _written(it, indent, depth + 1) for name, it in value._pairs.items()]
    elif isinstance(value, JSONArray):
        brackets, parts = "[]", [_written(item, indent, depth + 1) for item in value]
    elif _is_number(value):
        return JSONObject.number_to_string(value)
    else:
        text = objects.to_string(value)
        return text if NULL.equals(value) or isinstance(value, bool) else JSONObject.quote(text)
    inner, outer = ("", "") if indent is None or not parts else ("\n" + " " * indent * (depth + n) for n in (1, 0))
    return brackets[0] + ",".join(inner + part for part in parts) + outer + brackets[1]


class JSONStringer:
    """Writes JSON call by call."""

    def __init__(self) -> None:
        self._text = ""
        self._open: list[str] = []  # each bracket that is open, and ":" after a name

    def _add(self, text: str, is_name: bool = False) -> Self:
        top = self._open[-1] if self._open else ""
        if not top and self._text:
            raise JSONException("Nesting problem: multiple top-level roots")
        if is_name != (top == "{") or not (top or text in "[{"):
            raise JSONException("Nesting problem")
        self._text += "," * (top in ("[", "{") and self._text[-1] != top) + text
        if top == ":":
            self._open.pop()
        self._open += ":" if is_name else text if text in ("[", "{") else ""
        return self

    def _close(self, opening: str, closing: str) -> Self:
        if self._open[-1:] != [opening]:
            raise JSONException("Nesting problem")
        self._open.pop()
        self._text += closing
        return self

    def array(self) -> Self:
        return self._add("[")

    def end_array(self) -> Self:
        return self._close("[", "]")

    def object(self) -> Self:
        return self._add("{")

    def end_object(self) -> Self:
        return self._close("{", "}")

    def key(self, name: str) -> Self:
        if name is None:
            raise JSONException("Names must be non-null")
        return self._add(JSONObject.quote(name) + ":", is_name=True)

    def value(self, value: Any) -> Self:
        return self._add(_written(value, None, 0))

    def to_string(self) -> str | None:
        return self._text or None
