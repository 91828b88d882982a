"""Array, Modifier and Proxy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from device.api import signatures
from device.java import arrays
from device.java.classes import Class, class_of
from device.java.lang.primitives import box, unbox
from device.java.reflection import app_runtime, modifier_words
from device.os.binding import java
from device.os.exceptions import (
    ArrayIndexOutOfBoundsException,
    IllegalArgumentException,
    NegativeArraySizeException,
    NullPointerException,
)


def _checked(array: Any, index: int | None = None) -> arrays.Array:
    if array is None:
        raise NullPointerException("array == null")
    if not isinstance(array, arrays.Array):
        raise IllegalArgumentException(f"Not an array: {class_of(array).to_string()}")
    if index is not None and not 0 <= index < len(array):
        raise ArrayIndexOutOfBoundsException(f"length={len(array)}; index={index}")
    return array


def _nested(element: str, lengths: Sequence[int]) -> arrays.Array:
    array = arrays.new_array("[" * (len(lengths) - 1) + element, lengths[0])
    if len(lengths) > 1:
        array[:] = [_nested(element, lengths[1:]) for _ in array]
    return array


def _getter(kind: str) -> Any:
    def get(array: Any, index: int) -> Any:
        value = unbox(kind, Array.get(array, index))
        if value is None or len(array.element) > 1:
            raise IllegalArgumentException(f"Array has incompatible type: {class_of(array).to_string()}")
        return value

    return staticmethod(get)


def _setter(kind: str) -> Any:
    return staticmethod(lambda array, index, value: Array.set(array, index, box(kind, value)))


class Array:
    """Makes and reads arrays of any type."""

    @staticmethod
    def new_instance(element: Class, length: Any) -> arrays.Array:
        """`length` is a number, or one for each dimension."""
        lengths = [length] if isinstance(length, int) else length
        if not 0 < len(lengths) <= 255 or element.descriptor == "V":
            raise IllegalArgumentException(f"Bad number of dimensions: {len(lengths)}")
        if min(lengths) < 0:
            raise NegativeArraySizeException(str(min(lengths)))
        if (total := math.prod(each or 1 for each in lengths)) > arrays.MAX_LENGTH:
            arrays.new_array(element.descriptor, total)  # refuses
        return _nested(element.descriptor, lengths)

    @staticmethod
    def get_length(array: Any) -> int:
        return len(_checked(array))

    @staticmethod
    def get(array: Any, index: int) -> Any:
        return box(_checked(array, index).element, array[index])

    @staticmethod
    def set(array: Any, index: int, value: Any) -> None:
        element = class_of(_checked(array, index)).component
        assert element is not None
        if element.is_primitive():
            value = unbox(element.descriptor, value)
        if value is None if element.is_primitive() else value is not None and not element.is_instance(value):
            raise IllegalArgumentException(f"Array has incompatible type: {class_of(array).to_string()}")
        array[index] = value

    get_boolean, get_byte, get_char, get_short, get_int, get_long, get_float, get_double = map(_getter, "ZBCSIJFD")
    set_boolean, set_byte, set_char, set_short, set_int, set_long, set_float, set_double = map(_setter, "ZBCSIJFD")


def _has(flag: int) -> Any:
    return staticmethod(lambda flags: bool(flags & flag))


class Modifier:
    """Reads the result of get_modifiers()."""

    is_public, is_private, is_protected, is_static, is_final, is_synchronized = (_has(1 << bit) for bit in range(6))
    is_volatile, is_transient, is_native, is_interface, is_abstract, is_strict = (
        _has(1 << bit) for bit in range(6, 12)
    )

    @staticmethod
    @java("toString(int)")
    def _words(flags: int) -> str:
        return modifier_words(flags)


class Proxy:
    """The base of classes that pass every call of their interfaces to a handler."""

    h: Any

    @staticmethod
    def new_proxy_instance(loader: object, interfaces: Sequence[Class], handler: Any) -> Any:
        if handler is None:
            raise NullPointerException
        kind = Proxy.get_proxy_class(loader, interfaces).python_type
        proxy = kind.__new__(kind)
        proxy.h = handler
        return proxy

    @staticmethod
    def get_proxy_class(loader: object, interfaces: Sequence[Class]) -> Class:
        for each in interfaces:
            if not each.flags & signatures.INTERFACE:
                raise IllegalArgumentException(f"{each.get_name()} is not an interface")
        return app_runtime().proxy_class(interfaces)  # type: ignore[no-any-return]

    @staticmethod
    def is_proxy_class(cls: Class) -> bool:
        return cls.superclass is not None and cls.superclass.python_type is Proxy

    @staticmethod
    def get_invocation_handler(proxy: object) -> Any:
        if not isinstance(proxy, Proxy):
            raise IllegalArgumentException("not a proxy instance")
        return proxy.h
