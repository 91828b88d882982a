"""sun.misc.Unsafe, through which libraries make objects without a constructor, and swap fields atomically."""

from __future__ import annotations

from typing import Any

from device.api.signatures import ABSTRACT, INTERFACE
from device.java.arrays import Array
from device.java.classes import Class
from device.java.lang.primitives import box
from device.java.lang.reflect import Array as Arrays
from device.java.reflection import Field
from device.os.binding import java, per_process
from device.os.exceptions import InstantiationException
from device.os.unsupported import stop_unsupported

_TYPES = {"Object": "", "Boolean": "Z", "Int": "I", "Long": "J", "Float": "F", "Double": "D"}


def _putter(name: str) -> Any:
    parameters = f"(Object,long,{name if name == 'Object' else name.lower()})"

    @java(*(method + parameters for method in (f"put{name}", f"put{name}Volatile")))
    def put(self: Unsafe, holder: Any, offset: int, value: Any) -> None:
        self._put(holder, offset, box(_TYPES[name], value))

    return put


class Unsafe:
    """There is no memory here. An offset is a field's number or an array's index, and each access is checked."""

    the_unsafe: per_process[Unsafe] = per_process(lambda: Unsafe())

    def __init__(self) -> None:
        self._fields: list[Field] = []

    def allocate_instance(self, cls: Class) -> Any:
        if cls.flags & (ABSTRACT | INTERFACE):
            raise InstantiationException(cls.get_name())
        if not hasattr(cls, "allocate"):
            stop_unsupported("sun.misc.Unsafe.allocateInstance(Class)", "it makes only the app's own objects here")
        cls.initialise()
        return cls.allocate()

    def object_field_offset(self, field: Field) -> int:
        self._fields.append(field)
        return len(self._fields) - 1

    def array_base_offset(self, cls: Class) -> int:
        return 0

    def array_index_scale(self, cls: Class) -> int:
        return 1

    def _field(self, offset: int) -> Field:
        if not 0 <= offset < len(self._fields):
            stop_unsupported("sun.misc.Unsafe", "an offset must come from objectFieldOffset")
        return self._fields[offset]

    @java(*(f"get{name}{kind}(Object,long)" for name in _TYPES for kind in ("", "Volatile")))
    def _get(self, holder: Any, offset: int) -> Any:
        if not isinstance(holder, Array):
            return self._field(offset).get(holder)
        if holder.element == "B":
            stop_unsupported("sun.misc.Unsafe", "it cannot read a byte[] as other types here")
        return Arrays.get(holder, offset)

    def _put(self, holder: Any, offset: int, value: Any) -> None:
        if isinstance(holder, Array):
            Arrays.set(holder, offset, value)
        else:
            self._field(offset).set(holder, value)

    put_object, put_boolean, put_int, put_long, put_float, put_double = map(_putter, _TYPES)

    def put_ordered_object(self, holder: Any, offset: int, value: Any) -> None:
        self._put(holder, offset, value)

    @java("putOrderedInt", "putOrderedLong")
    def _put_ordered(self, holder: Any, offset: int, value: int) -> None:
        self._put(holder, offset, type(self._get(holder, offset))(value))

    def compare_and_swap_object(self, holder: Any, offset: int, expected: Any, value: Any) -> bool:
        if is_expected := self._get(holder, offset) is expected:
            self._put(holder, offset, value)
        return is_expected

    @java("compareAndSwapInt", "compareAndSwapLong")
    def _compare_and_swap(self, holder: Any, offset: int, expected: int, value: int) -> bool:
        if is_expected := bool(self._get(holder, offset) == expected):
            self._put_ordered(holder, offset, value)
        return is_expected
