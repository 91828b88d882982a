"""The classes of an APK inside one process: their statics, their initialisation and their methods."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, Protocol

from device.api.signatures import ABSTRACT, NATIVE, PRIVATE, PROTECTED, PUBLIC, STATIC, Signature
from device.art import overrides
from device.art.bind.methods import INIT, Function, declarations, title_of
from device.art.dex.class_path import attribute_of
from device.art.dex.file import ClassDef, Member, MethodRef
from device.art.dex.values import TypeRef, static_values
from device.art.errors import as_java, java_error, pretty_method
from device.java.arrays import default_value
from device.java.classes import Class, ClassLoader, class_of
from device.java.python_types import split_descriptor
from device.os.exceptions import Error, NoSuchMethodException
from device.os.locks import Lock
from device.os.unsupported import stop_unsupported


class Loader(Protocol):
    """The process's runtime, as a class needs it."""

    def resolve(self, descriptor: str) -> Class: ...
    def function_of(self, cls: ClassDef, method: Member) -> Function: ...


class Cell:
    """A static field."""

    __slots__ = ("value",)

    def __init__(self, value: Any) -> None:
        self.value = value


class AppClass(Class):
    """A class that the app brings: one of its DEX files', or a proxy."""

    is_ready = True  # it needs no more initialising

    def declared(self, name: str, descriptor: str) -> Member | None:
        raise NotImplementedError

    def function_for(self, method: Member) -> Function:
        raise NotImplementedError

    def get_class_loader(self) -> ClassLoader:
        return ClassLoader.get_system_class_loader()

    def find_virtual(self, name: str, descriptor: str, package: str | None = None) -> tuple[AppClass, Member] | None:
        """What a virtual call on its instances runs. None if that is the framework's, or nothing.

        `package` is given for a package-private method, which no other package can override.
        """
        cls: Class | None = self
        while isinstance(cls, AppClass):
            method = cls.declared(name, descriptor)
            excluded = STATIC | PRIVATE | (ABSTRACT if cls.is_interface() else 0)
            if method and not method.flags & excluded and (package is None or package == cls.get_package_name()):
                return cls, method
            cls = cls.superclass
        best: tuple[AppClass, Member] | None = None
        for each in self.ancestors.values():
            if isinstance(each, AppClass) and each.is_interface() and (method := each.declared(name, descriptor)):
                is_default = not method.flags & (STATIC | PRIVATE | ABSTRACT)
                if is_default and (best is None or best[0].descriptor in each.ancestors):
                    best = each, method
        # A class's method wins over a default one.
        if best is not None and cls is not None:
            for member in declarations(cls, name):
                if member.descriptor == descriptor and not cls.ancestors[member.owner].is_interface():
                    return None
        return best

    def defines(self, name: str, descriptor: str) -> bool:
        return descriptor[0] == "(" and self.find_virtual(name, descriptor) is not None

    def implementation(self, name: str, descriptor: str) -> Function | None:
        found = self.find_virtual(name, descriptor)
        return found and found[0].function_for(found[1])

    def allocate(self) -> Any:
        return self.python_type.__new__(self.python_type)


class DexClass(AppClass):
    """A class of a DEX file."""

    is_ready = False
    _failure: BaseException | None = None

    def __init__(self, loader: Loader, definition: ClassDef, superclass: Class, interfaces: Sequence[Class]) -> None:
        super().__init__(definition.descriptor, definition.flags, superclass, interfaces)
        self.loader, self.definition = loader, definition
        self._functions: dict[int, Function] = {}
        self._lock = Lock()

    @cached_property
    def python_type(self) -> Any:
        if self.is_interface():
            return None
        definition = self.definition
        fields = {attribute_of(definition, each): default_value(each.descriptor) for each in definition.instance_fields}
        keys = [each[:2] for each in definition.virtual_methods]
        return overrides.python_class(self, keys, fields, lambda: self.declared_members(INIT))

    def declared(self, name: str, descriptor: str) -> Member | None:
        return self.definition.members.get((name, descriptor))

    def declared_members(self, name: str | None = None) -> Iterable[Signature]:
        members = self.definition.members.values()
        return [Signature(self.descriptor, *each[:3], 0, None) for each in members if name in (None, each.name)]

    def function_for(self, method: Member) -> Function:
        if method.number not in self._functions:
            has_code = method.code_at and not method.flags & (ABSTRACT | NATIVE)
            function = self.loader.function_of(self.definition, method) if has_code else self._without_code(method)
            self._functions[method.number] = function
        return self._functions[method.number]

    def _without_code(self, method: Member) -> Function:
        def call(*arguments: Any) -> None:
            if method.flags & NATIVE:
                stop_unsupported(title_of(self.descriptor, *method[:2]), "it is native code")
            ref = MethodRef(self.descriptor, *method[:2], *split_descriptor(method.descriptor))
            raise java_error("AbstractMethodError", f'abstract method "{pretty_method(ref)}"')

        return call

    def direct(self, name: str, descriptor: str) -> Function:
        return self.function_for(self.definition.members[name, descriptor])

    def lacks_constructor(self, arguments: Sequence[Any]) -> Exception:
        if not arguments:
            return java_error(
                "InstantiationException", f"java.lang.Class<{self.get_name()}> has no zero argument constructor"
            )
        listed = ", ".join("null" if each is None else class_of(each).to_string() for each in arguments)
        return NoSuchMethodException(f"{self.get_name()}.<init> [{listed}]")

    @cached_property
    def cells(self) -> dict[int, Cell]:
        """Its static fields, by their number."""
        fields = self.definition.static_fields
        cells = {each.number: Cell(default_value(each.descriptor)) for each in fields}
        for field, value in zip(fields, static_values(self.definition), strict=False):
            value = self.loader.resolve(value.descriptor) if isinstance(value, TypeRef) else value
            is_object = isinstance(value, str | Class) and field.descriptor[0] == "L"
            if is_object or type(value) is type(cells[field.number].value):
                cells[field.number].value = value
        return cells

    def initialise(self) -> None:
        if self.is_ready or self._lock.is_held_by_current_thread():
            return
        self._lock._take()  # another thread may be blocked inside the initialiser
        try:
            if self._failure is not None:
                raise java_error("NoClassDefFoundError", self.get_name(), self._failure)
            if not self.is_ready:
                self._run_initialiser()
                self.is_ready = True
        finally:
            self._lock.unlock()

    def _run_initialiser(self) -> None:
        try:
            if not self.is_interface():
                for base in (self.superclass, *filter(_has_defaults, list(self.ancestors.values())[1:])):
                    if base is not None:
                        base.initialise()
            if method := self.declared("<clinit>", "()V"):
                self.function_for(method)()
        except Exception as error:
            failure = self._failure = as_java(error)
        else:
            return
        raise failure if isinstance(failure, Error) else java_error("ExceptionInInitializerError", None, failure)


def _has_defaults(cls: Class) -> bool:
    methods = cls.definition.virtual_methods if isinstance(cls, DexClass) and cls.is_interface() else ()
    return any(not each.flags & ABSTRACT for each in methods)


def is_package_private(method: Member) -> bool:
    return not method.flags & (PUBLIC | PROTECTED | PRIVATE)
