"""android.util.Property: one named value of an object, which an animator can read and write."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from device.java.lang import Float
from device.os.binding import java_class
from device.os.exceptions import InvocationTargetException, RuntimeException, UnsupportedOperationException


class NoSuchPropertyException(RuntimeException, java="android.util."):
    """A class has no getter and no field for a property."""


@lru_cache(256)
def _snake_case(name: str) -> str:
    return re.sub("(?<=.)(?=[A-Z])", "_", name).lower()


def method_named(target: Any, name: str, count: int) -> Callable[..., Any] | None:
    """The method of `target` that Java calls `name`, and that takes `count` arguments."""
    own = getattr(target, _snake_case(name), None)
    if callable(own):
        return own  # type: ignore[no-any-return]
    cls = getattr(type(target), "_java_class", None)
    while cls is not None and hasattr(cls, "implementation"):  # an APK's own methods have no Python names
        methods = [m for m in cls.get_declared_methods() if m.get_name() == name and m.get_parameter_count() == count]
        if methods:
            return partial(_invoke, methods, target)
        cls = cls.get_superclass()
    return None


def _invoke(overloads: list[Any], target: Any, *arguments: Any) -> Any:
    boxed = [Float(each) if type(each) is float else each for each in arguments]
    wanted = [{Float: "float", int: "int"}.get(type(each)) for each in boxed]
    exact = (each for each in overloads if [kind.get_name() for kind in each.get_parameter_types()] == wanted)
    try:
        result = next(exact, overloads[0]).invoke(target, boxed)
    except InvocationTargetException as error:
        raise error.get_cause() or error from None
    return float(result) if isinstance(result, float) else result


def accessor(target: Any, verb: str, name: str, count: int) -> Callable[..., Any] | None:
    """Such as setFooBar, for "set" and "fooBar"."""
    return method_named(target, verb + name[:1].upper() + name[1:], count)


class Property:
    """A subclass overrides get(target) and set(target, value)."""

    def __init__(self, kind: Any, name: str) -> None:
        self._kind, self._name = kind, name

    @staticmethod
    def of(host: Any, kind: Any, name: str) -> Property:
        return _ByAccessors(kind, name)

    def get_name(self) -> str:
        return self._name

    def get_type(self) -> Any:
        return self._kind

    def is_read_only(self) -> bool:
        return False

    def get(self, target: Any) -> Any:
        raise NotImplementedError(f"{type(self).__name__} must override get()")

    def set(self, target: Any, value: Any) -> None:
        raise UnsupportedOperationException(f"Property {self._name} is read-only")


class _Primitive(Property):
    def set_value(self, target: Any, value: Any) -> None:
        raise NotImplementedError(f"{type(self).__name__} must override set_value()")


class FloatProperty(_Primitive):
    """A subclass overrides get(target) and set_value(target, value)."""

    def __init__(self, name: str) -> None:
        super().__init__(Float, name)

    def set(self, target: Any, value: Any) -> None:
        self.set_value(target, float(value))


class IntProperty(_Primitive):
    """A subclass overrides get(target) and set_value(target, value)."""

    def __init__(self, name: str) -> None:
        super().__init__(int, name)

    def set(self, target: Any, value: Any) -> None:
        self.set_value(target, int(value))


@java_class("android.util.ReflectiveProperty")
class _ByAccessors(Property):
    def get(self, target: Any) -> Any:
        getter = accessor(target, "get", self._name, 0) or accessor(target, "is", self._name, 0)
        if getter is None:
            raise NoSuchPropertyException(f"No accessor method or field found for property with name {self._name}")
        value = getter()
        return Float(value) if type(value) is float else value

    def set(self, target: Any, value: Any) -> None:
        setter = accessor(target, "set", self._name, 1)
        super().set(target, value) if setter is None else setter(value)


def float_property(name: str) -> Property:
    """Such as View.ALPHA."""
    return _ByAccessors(Float, name)
