"""One process's runtime: it loads the APK's classes, and serves reflection."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from types import FunctionType
from typing import Any

from device.api.signatures import ABSTRACT, FINAL, PRIVATE, STATIC, Signature
from device.art import calls
from device.art.annotated import AnnotatedClass
from device.art.app_classes import AppClass, DexClass
from device.art.bind import fields
from device.art.bind.methods import INIT, Function, title_of
from device.art.dex.class_path import MAX_DEPTH, attribute_of
from device.art.dex.file import ClassDef, Member, MethodRef
from device.art.errors import as_java, java_error, judge
from device.art.linker import Linker, static_field
from device.art.program import Program
from device.art.proxies import ProxyClass
from device.java.classes import ArrayClass, Class, class_of, framework_class
from device.java.lang.primitives import box, unbox
from device.java.python_types import name_of, source_name, split_descriptor
from device.java.reflection import AppRuntime
from device.os.binding import Dialect
from device.os.exceptions import (
    ClassNotFoundException,
    IllegalArgumentException,
    InstantiationException,
    InvocationTargetException,
    NullPointerException,
)
from device.os.runtime import current, process_local
from device.os.unsupported import Reporter, stop_unsupported

STACK_FRAMES = 6000  # Python's 1,000 are too few for what fits in a stack of Android's
# What is missing here may well be on a phone, so it is not the app's mistake.
_HIDDEN = ("Landroid/", "Lcom/android/", "Ljava/", "Ljavax/", "Lsun/", "Llibcore/", "Ldalvik/", "Lorg/apache/http/")


class Runtime:
    """Making one makes the current process run that APK's code."""

    def __init__(self, program: Program, read: Callable[[str], bytes | None] = lambda path: None) -> None:
        self._program, self._read = program, read
        self._classes: dict[str, Class] = {}
        self._linkers: dict[int, Linker] = {}
        self._loading: list[str] = []
        self._proxies: dict[tuple[Class, ...], ProxyClass] = {}
        current().process.locals[AppRuntime] = self
        process_local(Reporter).judge = judge
        process_local(Dialect).is_apk = True
        sys.setrecursionlimit(max(sys.getrecursionlimit(), STACK_FRAMES))

    def read_file(self, path: str) -> bytes | None:
        """Of the APK's."""
        return self._read(path)

    # Classes

    def find_class(self, descriptor: str) -> Class | None:
        found = self._classes.get(descriptor) or framework_class(descriptor)
        if found is None and descriptor[0] == "[":
            found = (component := self.find_class(descriptor[1:])) and ArrayClass(component)
        elif found is None and (definition := self._program.path.find(descriptor)):
            found = self._load(definition)
        if found is not None:
            self._classes[descriptor] = found
        return found

    def _load(self, definition: ClassDef) -> Class:
        name = name_of(definition.descriptor)
        if definition.descriptor in self._loading or len(self._loading) > MAX_DEPTH:
            raise java_error("ClassCircularityError", name)
        self._loading.append(definition.descriptor)
        try:
            superclass, *interfaces = map(self.resolve, (definition.superclass or "V", *definition.interfaces))
        finally:
            self._loading.pop()
        if superclass.is_interface() or superclass.flags & FINAL or not all(each.is_interface() for each in interfaces):
            raise java_error("IncompatibleClassChangeError", f"Class {name} has a base that it cannot have")
        return AnnotatedClass(self, definition, superclass, interfaces)

    def resolve(self, descriptor: str) -> Class:
        """A class that the code needs."""
        found = self.find_class(descriptor)
        if found is not None:
            return found
        element = descriptor.lstrip("[")
        if element.startswith(_HIDDEN) and not element.startswith(("Landroid/support/", "Landroid/arch/")):
            stop_unsupported(name_of(element), "it is not in Android's public API")
        cause = ClassNotFoundException(f'Didn\'t find class "{name_of(element)}"')
        raise java_error("NoClassDefFoundError", f"Failed resolution of: {descriptor}", cause)

    def function_of(self, cls: ClassDef, method: Member) -> Function:
        if cls.dex.number not in self._linkers:
            self._linkers[cls.dex.number] = Linker(cls.dex, self.resolve)
        return FunctionType(self._program.code_of(cls, method), self._linkers[cls.dex.number].names)

    def proxy_class(self, interfaces: Sequence[Class]) -> Class:
        key = tuple(interfaces)
        if key not in self._proxies:
            proxy = self._proxies[key] = ProxyClass(len(self._proxies), key)
            self._classes[proxy.descriptor] = proxy
        return self._proxies[key]

    # Reflection

    def _checked(self, descriptor: str, value: Any, what: str) -> Any:
        """A boxed value as the code takes it."""
        is_primitive = len(descriptor) == 1
        plain = unbox(descriptor, value) if is_primitive else value
        if plain is None if is_primitive else not (value is None or self.resolve(descriptor).is_instance(value)):
            given = "null" if value is None else class_of(value).get_type_name()
            raise IllegalArgumentException(f"{what} has type {source_name(descriptor)}, got {given}")
        return plain

    def _check_receiver(self, owner: Class, receiver: Any) -> None:
        if receiver is None:
            raise NullPointerException("null receiver")
        if not owner.is_instance(receiver):
            message = f"Expected receiver of type {owner.get_name()}, but got {class_of(receiver).get_name()}"
            raise IllegalArgumentException(message)

    def invoke(self, owner: Class, method: Signature, receiver: Any, arguments: Sequence[Any]) -> Any:
        ref = MethodRef(*method[:3], *split_descriptor(method.descriptor))
        if len(arguments) != len(ref.parameters):
            counts = f"expected {len(ref.parameters)}, got {len(arguments)}"
            raise IllegalArgumentException(f"Wrong number of arguments; {counts}")
        values = [
            self._checked(each, value, f"method {owner.get_name()}.{method.name} argument {place}")
            for place, (each, value) in enumerate(zip(ref.parameters, arguments, strict=True), 1)
        ]
        made = None
        if method.name == INIT and owner.flags & ABSTRACT:
            raise InstantiationException(f"Can't instantiate abstract class {owner.get_name()}")
        if method.name == INIT or method.flags & STATIC:
            owner.initialise()
        if method.flags & STATIC:
            function = calls.static_target(owner, ref)[1]
        elif method.name != INIT:
            self._check_receiver(owner, receiver)
            is_direct = method.flags & PRIVATE
            function = (
                calls.direct_target(owner, ref) if is_direct else calls.virtual_target(owner, ref, type(receiver))
            )
            values.insert(0, receiver)
        elif isinstance(owner, AppClass):
            function, made = calls.direct_target(owner, ref), owner.allocate()
            values.insert(0, made)
        else:
            function = calls.factory(owner, ref)
        try:
            result = function(*values)
        except Exception as error:
            cause = as_java(error)
            raise InvocationTargetException(cause) from cause
        if method.name == INIT:
            return result if made is None else made
        return None if ref.result == "V" else box(ref.result, result)

    def _place(self, owner: Class, field: Signature, receiver: Any) -> tuple[Any, str]:
        """The object and the attribute that hold a field, unless it is an instance field of the framework's."""
        if field.flags & STATIC:
            owner.initialise()
            return static_field(owner, field.name, field.descriptor)[1], "value"
        self._check_receiver(owner, receiver)
        if isinstance(owner, DexClass):
            return receiver, attribute_of(owner.definition, owner.definition.members[field[1:3]])
        return None, ""

    def get_field(self, owner: Class, field: Signature, receiver: Any) -> Any:
        holder, name = self._place(owner, field, receiver)
        return box(field.descriptor, getattr(holder, name) if name else fields.accessors(field)[0](receiver))

    def set_field(self, owner: Class, field: Signature, receiver: Any, value: Any, as_type: str = "") -> None:
        holder, name = self._place(owner, field, receiver)
        plain = self._checked(field.descriptor, box(as_type, value), f"field {title_of(*field[:3])}")
        if name:
            setattr(holder, name, plain)
        else:
            fields.accessors(field)[1](receiver, plain)
