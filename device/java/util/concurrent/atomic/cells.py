"""Atomic variables, arrays and fields.

All have the same operations. Those of an array take an index first, and those of a field updater take an object.
"""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from device.java import objects
from device.java.arrays import OBJECT, new_array
from device.java.numbers import f32, i32, i64
from device.java.util.elements import Printed
from device.java.util.errors import non_null
from device.os.exceptions import IndexOutOfBoundsException
from device.os.runtime import current


def same(a: Any, b: Any) -> bool:
    """Java's ==. Equal numbers or texts count as one object, since Python does not keep their identity."""
    return a is b or (isinstance(a, int | str) and isinstance(b, int | str) and a == b)


class _Cells:
    _load: Callable[..., Any]  # (*where)
    _save: Callable[..., object]  # (*where, value)

    def get(self, *where: Any) -> Any:
        current().switch_point("Atomic.get")
        return self._load(*where)

    def set(self, *where_and_value: Any) -> None:
        current().switch_point("Atomic.set")
        self._save(*where_and_value)

    def get_and_set(self, *where_and_value: Any) -> Any:
        old = self.get(*where_and_value[:-1])
        self._save(*where_and_value)
        return old

    def compare_and_set(self, *where_expected_and_value: Any) -> bool:
        *where, expected, value = where_expected_and_value
        current().switch_point("Atomic.compareAndSet")
        if matches := same(self._load(*where), expected):
            self._save(*where, value)
        return matches

    lazy_set, weak_compare_and_set = set, compare_and_set

    def _update(self, where: tuple[Any, ...], function: Callable[[Any], Any]) -> tuple[Any, Any]:
        while True:
            new = function(old := self.get(*where))
            if self.compare_and_set(*where, old, new):
                return old, new

    def _accumulate(self, args: tuple[Any, ...]) -> tuple[Any, Any]:
        return self._update(args[:-2], lambda old: args[-1](old, args[-2]))

    def get_and_update(self, *where_and_function: Any) -> Any:
        return self._update(where_and_function[:-1], where_and_function[-1])[0]

    def update_and_get(self, *where_and_function: Any) -> Any:
        return self._update(where_and_function[:-1], where_and_function[-1])[1]

    def get_and_accumulate(self, *where_value_and_function: Any) -> Any:
        return self._accumulate(where_value_and_function)[0]

    def accumulate_and_get(self, *where_value_and_function: Any) -> Any:
        return self._accumulate(where_value_and_function)[1]


class _Counters(_Cells):
    _wrap = staticmethod(i32)

    def _add(self, where: tuple[Any, ...], step: int) -> tuple[int, int]:
        current().switch_point("Atomic.add")
        new = self._wrap((old := self._load(*where)) + step)
        self._save(*where, new)
        return old, new

    def get_and_add(self, *where_and_step: Any) -> int:
        return self._add(where_and_step[:-1], where_and_step[-1])[0]

    def add_and_get(self, *where_and_step: Any) -> int:
        return self._add(where_and_step[:-1], where_and_step[-1])[1]

    def get_and_increment(self, *where: Any) -> int:
        return self._add(where, 1)[0]

    def get_and_decrement(self, *where: Any) -> int:
        return self._add(where, -1)[0]

    def increment_and_get(self, *where: Any) -> int:
        return self._add(where, 1)[1]

    def decrement_and_get(self, *where: Any) -> int:
        return self._add(where, -1)[1]


class _Variable(Printed, _Cells):
    _value: Any = None

    def __init__(self, *value: Any) -> None:
        if value:
            (self._value,) = value

    def _load(self) -> Any:
        return self._value

    def _save(self, value: Any) -> None:
        self._value = value

    def to_string(self) -> str:
        return objects.to_string(self._value)


class Numeric:
    """The methods of Number, for a class whose _number() is an int."""

    _number: Callable[[], Any]

    def long_value(self) -> int:
        return int(self._number())

    def int_value(self) -> int:
        return i32(self.long_value())

    def short_value(self) -> int:
        return i32(self.long_value() << 16) >> 16

    def byte_value(self) -> int:
        return i32(self.long_value() << 24) >> 24

    def double_value(self) -> float:
        return float(self._number())

    def float_value(self) -> float:
        return f32(self._number())

    __int__ = long_value


class AtomicReference(_Variable):
    """AtomicReference() or AtomicReference(value)."""


class AtomicBoolean(_Variable):
    """AtomicBoolean() or AtomicBoolean(value)."""

    _value = False


class AtomicInteger(_Variable, _Counters, Numeric):
    """AtomicInteger() or AtomicInteger(value). It wraps at 32 bits."""

    _value, _number = 0, _Cells.get


class AtomicLong(_Variable, _Counters, Numeric):
    """AtomicLong() or AtomicLong(value). It wraps at 64 bits."""

    _value, _number, _wrap = 0, _Cells.get, staticmethod(i64)


class _Array(Printed, _Cells):
    _element = OBJECT

    def __init__(self, source: Any) -> None:
        self._values = new_array(self._element, source) if type(source) is int else list(non_null(source))

    def _checked(self, index: int) -> int:
        if not 0 <= index < len(self._values):
            raise IndexOutOfBoundsException(f"index {index}")
        return index

    def _load(self, index: int) -> Any:
        return self._values[self._checked(index)]

    def _save(self, index: int, value: Any) -> None:
        self._values[self._checked(index)] = value

    def length(self) -> int:
        return len(self._values)

    def to_string(self) -> str:
        return f"[{', '.join(map(objects.to_string, self._values))}]"


class AtomicReferenceArray(_Array):
    """AtomicReferenceArray(length) or AtomicReferenceArray(values)."""


class AtomicIntegerArray(_Array, _Counters):
    """AtomicIntegerArray(length) or AtomicIntegerArray(values)."""

    _element = "I"


class AtomicLongArray(_Array, _Counters):
    """AtomicLongArray(length) or AtomicLongArray(values)."""

    _element, _wrap = "J", staticmethod(i64)


class _Field(_Cells):
    @classmethod
    def new_updater(cls, owner: Any, *type_and_name: Any) -> Any:
        """`owner` is a Class, or a Python class, whose instances have a field of that name."""
        updater, name = cls(), type_and_name[-1]
        if isinstance(owner, type):
            updater._load, updater._save = attrgetter(name), lambda target, value: setattr(target, name, value)
        else:
            field = owner.get_declared_field(name)
            field.set_accessible(True)
            updater._load, updater._save = field.get, field.set
        return updater


class AtomicReferenceFieldUpdater(_Field):
    """Made by new_updater(owner, type, name)."""


class AtomicIntegerFieldUpdater(_Field, _Counters):
    """Made by new_updater(owner, name)."""


class AtomicLongFieldUpdater(_Field, _Counters):
    """Made by new_updater(owner, name)."""

    _wrap = staticmethod(i64)
