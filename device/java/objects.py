"""Object's methods, for any value: a str, a box, an array, one of the framework's objects or one of an APK's."""

from __future__ import annotations

import enum
from collections.abc import Callable
from typing import Any

from device.java import numbers
from device.java.arrays import Array
from device.java.classes import class_of
from device.java.utf16 import from_units, units
from device.os import runtime
from device.os.exceptions import ClassCastException, NullPointerException, describe


def equals(a: Any, b: Any) -> bool:
    """Objects.equals."""
    if a is b:
        return True
    kind = type(a)
    if kind is str or kind is int or kind is bool:
        return kind is type(b) and a == b
    if a is None or b is None:
        return False
    if (own := getattr(a, "equals", None)) is not None:
        return bool(own(b))
    return default_equals(a, b)


def default_equals(a: Any, b: Any) -> bool:
    """For a value with no method `equals`."""
    if isinstance(a, float):
        return type(a) is type(b) and numbers.compare_floats(a, b) == 0
    if isinstance(a, int | str):
        return type(a) is type(b) and a == b
    if type(b) is not b.__class__:  # a listener, which knows the object that it stands for
        return bool(b == a)
    return a is b or (not isinstance(a, Array) and _model_type(a).__eq__(a, b) is True)


def hash_code(value: Any) -> int:
    """Objects.hashCode. It is the same in every run."""
    if value is None:
        return 0
    own = getattr(value, "hash_code", None)
    return numbers.i32(own()) if own is not None else default_hash_code(value)


def default_hash_code(value: Any) -> int:
    """For a value with no method `hash_code`."""
    if isinstance(value, str):
        total = 0
        for unit in units(value):
            total = total * 31 + ord(unit) & 0xFFFFFFFF
        return numbers.i32(total)
    if isinstance(value, bool):
        return 1231 if value else 1237
    if isinstance(value, int):
        return numbers.i32(value)
    if isinstance(value, float):
        bits = numbers.double_bits(value)
        return numbers.i32(bits ^ bits >> 32)
    if isinstance(value, tuple):
        return ordered_hash(value)
    if isinstance(value, Array) or not _overrides(value, "__eq__"):
        return identity_hash_code(value)
    return 0  # equal values must agree, and nothing says what makes two of these equal


def _model_type(value: object) -> Any:
    """Its class without an APK's overrides, since their calls to `super` come here."""
    return getattr(type(value), "_framework_base", type(value))


def _overrides(value: object, method: str) -> bool:
    return getattr(_model_type(value), method) is not getattr(object, method)


def ordered_hash(values: Any) -> int:
    """List.hashCode, Arrays.hashCode and Objects.hash."""
    total = 1
    for value in values:
        total = total * 31 + hash_code(value) & 0xFFFFFFFF
    return numbers.i32(total)


class _IdentityHashes(dict[int, tuple[object, int]]):
    """By address, which only finds an entry. Each entry keeps its object, so the address is not used again."""


def identity_hash_code(value: Any) -> int:
    """System.identityHashCode."""
    if value is None:
        return 0
    value = value._target if type(value) is not value.__class__ else value  # a listener that stands for it
    known = runtime.process_local(_IdentityHashes)
    if id(value) not in known:
        known[id(value)] = value, runtime.identity_hash()
    return known[id(value)][1]


def to_string(value: Any) -> str:
    """String.valueOf(Object). It also gives the text of any CharSequence."""
    if type(value) is str:
        return value
    if value is None:
        return "null"
    own = getattr(value, "to_string", None)
    text = own() if own is not None else default_to_string(value)
    return "null" if text is None else text


def default_to_string(value: Any) -> str:
    """For a value with no method `to_string`."""
    kind = type(value)
    if kind is bool:
        return "true" if value else "false"
    if kind is float:
        return numbers.double_text(value)
    if isinstance(value, enum.Enum):
        return value.name
    if isinstance(value, BaseException):
        return describe(value)
    has_own = _overrides(value, "__str__") or _overrides(value, "__repr__")
    if has_own and not isinstance(value, Array) and not hasattr(value, "__code__"):
        return from_units(_model_type(value).__str__(value))
    return identity_text(value)


def identity_text(value: Any) -> str:
    """Object's own toString, such as "java.lang.Object@1b2c3d4"."""
    return f"{class_name(value)}@{hash_code(value) & 0xFFFFFFFF:x}"


def class_name(value: Any) -> str:
    """value.getClass().getName()."""
    return class_of(value).get_name()


def compare(a: Any, b: Any) -> int:
    """a.compareTo(b), the natural order."""
    if a is None or b is None:
        raise NullPointerException("Attempt to invoke interface method 'compareTo' on a null object reference")
    if (own := getattr(a, "compare_to", None)) is not None:
        return int(own(b))
    if not isinstance(a, str | int | float | enum.Enum):
        raise ClassCastException(f"{class_name(a)} cannot be cast to java.lang.Comparable")
    if type(a) is not type(b):
        raise ClassCastException(f"{class_name(b)} cannot be cast to {class_name(a)}")
    return _compare_alike(a, b)


def _compare_alike(a: Any, b: Any) -> int:
    if isinstance(a, str):
        a, b = units(a), units(b)
        return next((ord(x) - ord(y) for x, y in zip(a, b, strict=False) if x != y), len(a) - len(b))
    if isinstance(a, enum.Enum):
        return ordinal(a) - ordinal(b)
    return numbers.compare_floats(a, b) if isinstance(a, float) else int(a > b) - int(a < b)


def ordinal(constant: Any) -> int:
    """Of a constant of a Python enum, or of an APK's."""
    if isinstance(constant, enum.Enum):
        return type(constant)._member_names_.index(constant.name)
    return int(constant.ordinal())


def function_of(value: Any, method: str) -> Callable[..., Any]:
    """For a listener or a task that came typed as Object, such as out of a queue: its one method, or itself."""
    function: Callable[..., Any] = getattr(value, method, value)
    return function
