"""Classes that are made while the app runs: those of java.lang.reflect.Proxy, and of annotations."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from device.api.signatures import FINAL, PRIVATE, PUBLIC, STATIC, Signature
from device.art import overrides
from device.art.app_classes import AppClass
from device.art.bind.methods import Function
from device.art.dex.file import Member
from device.art.errors import bad_cast
from device.java import objects
from device.java.arrays import OBJECT, Array, array_of
from device.java.classes import Class, find_class, known_class
from device.java.lang.primitives import box, unbox
from device.java.lang.text_forms import needed
from device.java.python_types import split_descriptor
from device.java.reflection import Method
from device.os.exceptions import Error, NullPointerException, RuntimeException, Throwable


class ProxyClass(AppClass):
    """Its methods pass each call to the instance's handler, `h`."""

    def __init__(self, number: int, interfaces: Sequence[Class]) -> None:
        super().__init__(f"L$Proxy{number};", PUBLIC | FINAL, known_class("Ljava/lang/reflect/Proxy;"), interfaces)
        self._methods: dict[tuple[str, str], tuple[Class, Signature]] = {}
        for owner in (known_class(OBJECT), *(each for each in self.ancestors.values() if each.is_interface())):
            for each in owner.declared_members():
                if each.descriptor[0] == "(" and each.flags & (PUBLIC | PRIVATE | STATIC | FINAL) == PUBLIC:
                    self._methods.setdefault(each[1:3], (owner, each))
        self._methods.pop(("<init>", "()V"), None)

    @cached_property
    def python_type(self) -> Any:
        return overrides.python_class(self, self._methods, {}, list)

    def declared(self, name: str, descriptor: str) -> Member | None:
        return Member(name, descriptor, PUBLIC | FINAL, 0) if (name, descriptor) in self._methods else None

    def function_for(self, method: Member) -> Function:
        reflected = Method(*self._methods[method[:2]])
        types, result = split_descriptor(method.descriptor)

        def call(proxy: Any, *arguments: Any) -> Any:
            boxed = array_of(OBJECT, map(box, types, arguments)) if types else None
            try:
                value = objects.function_of(proxy.h, "invoke")(proxy, reflected, boxed)
            except (RuntimeException, Error):
                raise
            except Throwable as error:
                if any(each.is_instance(error) for each in reflected.get_exception_types()):
                    raise
                raise needed("java.lang.reflect.UndeclaredThrowableException")(None, error) from error
            return None if result == "V" else _as_result(result, value)

        return call


def _as_result(descriptor: str, value: Any) -> Any:
    if len(descriptor) > 1:
        if value is not None and (cls := find_class(descriptor)) and not cls.is_instance(value):
            raise bad_cast(value, descriptor)
        return value
    if value is None:
        raise NullPointerException("Expected to unbox a primitive type but was returned null")
    if (plain := unbox(descriptor, value)) is None:
        raise bad_cast(value, descriptor)
    return plain


class AnnotationHandler:
    """Answers for one annotation. `values` gives its elements, boxed, with the defaults filled in."""

    def __init__(self, kind: Class, values: Callable[[], dict[str, Any]]) -> None:
        self._kind, self._read = kind, values

    @cached_property
    def _values(self) -> dict[str, Any]:
        return self._read()

    def _texts(self) -> list[str]:
        def text(value: Any) -> str:
            if isinstance(value, Array):
                return f"[{', '.join(text(box(value.element, each)) for each in value)}]"
            return objects.to_string(value)

        return [f"{name}={text(value)}" for name, value in self._values.items()]

    def invoke(self, proxy: Any, method: Method, arguments: Any) -> Any:
        name = method.get_name()
        if name == "equals" and arguments:
            other = getattr(arguments[0], "h", None)
            return isinstance(other, AnnotationHandler) and (other._kind, other._texts()) == (self._kind, self._texts())
        if name in ("toString", "hashCode"):
            text = f"@{self._kind.get_name()}({', '.join(self._texts())})"
            return text if name == "toString" else objects.hash_code(text)
        value = self._kind if name == "annotationType" else self._values.get(name)
        return type(value)(value) if isinstance(value, Array) else value
