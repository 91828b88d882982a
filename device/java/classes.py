"""java.lang.Class: the hierarchy, and the class of any value. An APK's classes are a kind that device.art adds."""

from __future__ import annotations

import enum
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from typing import Any

from device.api import signatures
from device.api.signatures import ABSTRACT, FINAL, INTERFACE, PUBLIC, ApiClass, Signature, api_class
from device.java import python_types
from device.java.arrays import OBJECT, STRING, Array, array_type, byte_array
from device.java.class_members import ClassMembers
from device.java.python_types import descriptor_of, name_of, source_name
from device.java.reflection import running_app
from device.os.binding import ignored, java
from device.os.exceptions import ClassCastException, ClassNotFoundException, NullPointerException
from device.os.runtime import on_device, process_local, release
from device.os.unsupported import stop_unsupported

ENUM = "Ljava/lang/Enum;"
PLAIN_TYPES: dict[type, str] = {
    str: STRING, int: "Ljava/lang/Integer;", float: "Ljava/lang/Double;", bool: "Ljava/lang/Boolean;", object: OBJECT,
}  # fmt: skip
_NOT_FUNCTIONS = {
    "Ljava/lang/Iterable;", "Ljava/lang/Comparable;", "Ljava/io/Closeable;", "Ljava/lang/AutoCloseable;",
    "Ljava/io/Flushable;", "Ljava/lang/Readable;", "Ljava/util/concurrent/Executor;",
    "Ljava/lang/annotation/Annotation;",
}  # fmt: skip
_CLASS_NAME = re.compile(r"\[{1,255}(?:[ZBSCIJFD]|L[^;\[/]+;)|[^;\[/]+")


class Class(ClassMembers):
    """A Java type. `python_type` is the Python class of its instances, or None if we have none."""

    function: Signature | None = None  # the one abstract method of an interface that a callable can stand for
    component: Class | None = None
    python_type: Any = None

    def __init__(self, descriptor: str, flags: int, superclass: Class | None, interfaces: Sequence[Class] = ()) -> None:
        self.descriptor, self.flags, self.superclass, self.interfaces = descriptor, flags, superclass, interfaces
        # Itself, its superclasses, and then its interfaces.
        self.ancestors: dict[str, Class] = {descriptor: self}
        for base in (superclass, *interfaces) if superclass else interfaces:
            self.ancestors |= base.ancestors

    @cached_property
    def _public(self) -> tuple[FrameworkClass, ...]:
        """Those of its ancestors that are in the public API."""
        return tuple(each for each in self.ancestors.values() if isinstance(each, FrameworkClass))

    def initialise(self) -> None:
        """Runs its static initialiser, if it has one that has not run."""

    def takes(self, kind: type) -> bool:
        """Whether the instances of a Python class are instances of this one."""
        cls = class_of_type(kind)
        if self.is_assignable_from(cls):
            return True
        if self.function is not None and cls.is_nameless() and any("__call__" in vars(c) for c in kind.__mro__):
            return True
        if self.python_type is getattr(kind, "_python_only_base", False):
            return False
        # One Python class may go by two of Java's names.
        return isinstance(self, FrameworkClass) and self.python_type in kind.__mro__

    def is_nameless(self) -> bool:
        """Whether it is one of Python's, or an inner class of the model that declares no Java name."""
        return False

    @staticmethod
    def for_name(name: str, initialise: bool = True, loader: object = None) -> Class:
        if name is None:
            raise NullPointerException("name == null")
        found = find_class(descriptor_of(name)) if _CLASS_NAME.fullmatch(name) else None
        if found is None or (isinstance(found, FrameworkClass) and not _is_released(found.api.since)):
            raise ClassNotFoundException(name)
        if initialise:
            found.initialise()
        return found

    def is_instance(self, value: object) -> bool:
        return value is not None and self.takes(value.__class__)

    def is_assignable_from(self, other: Class) -> bool:
        if self.component is not None and other.component is not None:
            return self.component.is_assignable_from(other.component)
        return self.descriptor in other.ancestors

    def cast(self, value: Any) -> Any:
        if value is not None and not self.is_instance(value):
            raise ClassCastException(f"Cannot cast {class_of(value).get_name()} to {self.get_name()}")
        return value

    def as_subclass(self, base: Class) -> Class:
        if not base.is_assignable_from(self):
            raise ClassCastException(f"{self.to_string()} cannot be cast to {base.get_name()}")
        return self

    def get_name(self) -> str:
        return name_of(self.descriptor)

    def get_type_name(self) -> str:
        return source_name(self.descriptor)

    def get_simple_name(self) -> str:
        if self.component is not None:
            return f"{self.component.get_simple_name()}[]"
        return python_types.simple_name(self.descriptor)

    def get_canonical_name(self) -> str | None:
        if self.component is not None:
            inner = self.component.get_canonical_name()
            return inner and f"{inner}[]"
        if self.is_anonymous_class() or self.is_local_class():
            return None
        outer = self.get_declaring_class()
        if outer is None:
            return self.get_name()
        return (name := outer.get_canonical_name()) and f"{name}.{self.get_simple_name()}"

    def get_package_name(self) -> str:
        return source_name(self.descriptor).rpartition(".")[0]

    def get_package(self) -> Package | None:
        return None if self.descriptor[0] != "L" else Package.get_package(self.get_package_name())

    def get_class_loader(self) -> ClassLoader | None:
        return None if self.is_primitive() else process_local(_Loaders).boot

    def get_resource_as_stream(self, name: str) -> Any:
        folder = self.get_package_name().replace(".", "/")
        path = name[1:] if name.startswith("/") else f"{folder}/{name}".lstrip("/")
        return ClassLoader.get_system_class_loader().get_resource_as_stream(path)

    def get_superclass(self) -> Class | None:
        return None if self.is_interface() else self.superclass

    def get_interfaces(self) -> list[Class]:
        return list(self.interfaces)

    def get_component_type(self) -> Class | None:
        return self.component

    def get_modifiers(self) -> int:
        return self.flags & 0xFFFF

    def get_declaring_class(self) -> Class | None:
        outer = self.descriptor.rpartition("$")[0]
        return framework_class(f"{outer};") if outer.startswith("L") else None

    def get_enclosing_class(self) -> Class | None:
        return self.get_declaring_class()

    def get_enclosing_method(self) -> Any:
        return None

    def get_enclosing_constructor(self) -> Any:
        return None

    def is_anonymous_class(self) -> bool:
        return False

    def is_local_class(self) -> bool:
        return False

    def is_member_class(self) -> bool:
        return self.get_declaring_class() is not None

    def is_interface(self) -> bool:
        return bool(self.flags & INTERFACE)

    def is_annotation(self) -> bool:
        return bool(self.flags & signatures.ANNOTATION)

    def is_synthetic(self) -> bool:
        return bool(self.flags & signatures.SYNTHETIC)

    def is_array(self) -> bool:
        return self.component is not None

    def is_primitive(self) -> bool:
        return len(self.descriptor) == 1

    def is_enum(self) -> bool:
        return self.superclass is not None and self.superclass.descriptor == ENUM

    def get_enum_constants(self) -> list[Any] | None:
        kind = self.python_type
        return list(kind) if isinstance(kind, enum.EnumMeta) else None

    desired_assertion_status = ignored("assertions are off on Android", returns=False)

    def to_string(self) -> str:
        return ("" if self.is_primitive() else "interface " if self.is_interface() else "class ") + self.get_name()

    __repr__ = to_string


class FrameworkClass(Class):
    """A class of Android's public API. All processes share it."""

    def __init__(self, api: ApiClass) -> None:
        self.api = api
        superclass = framework_class(api.superclass) if api.superclass else None
        interfaces = [found for each in api.interfaces if (found := framework_class(each))]
        super().__init__(api.descriptor, api.flags, superclass, interfaces)

    @cached_property
    def python_type(self) -> Any:
        return python_types.python_type(self.descriptor)

    @cached_property
    def function(self) -> Signature | None:  # type: ignore[override]
        if not self.is_interface() or self.descriptor in _NOT_FUNCTIONS:
            return None
        methods: dict[tuple[str, int], Signature] = {}
        for each in self.ancestors.values():
            assert isinstance(each, FrameworkClass)
            for member in (member for name in each.api.names() for member in each.api.named(name)):
                if member.descriptor[0] == "(" and member.name not in ("equals", "hashCode", "toString"):
                    methods.setdefault((member.name, len(python_types.split_descriptor(member.descriptor)[0])), member)
        abstract = [member for member in methods.values() if member.flags & ABSTRACT]
        return abstract[0] if len(abstract) == 1 else None

    def generics_of(self, member: Signature | None) -> str:
        return self.api.generics if member is None else ""

    def declared_members(self, name: str | None = None) -> Iterable[Signature]:
        names = self.api.names() if name is None else (name,)
        return [member for each in names for member in self.api.named(each) if _is_released(member.since)]


class _UnlistedClass(Class):
    """A Python class that is not in the public API: an inner class of the model, or a Python app's own."""

    def __init__(self, kind: type, own: list[str], bases: list[Class]) -> None:
        self._is_nameless = not own and not bases
        module = kind.__module__.removeprefix("device.")
        descriptor = own[0] if own else descriptor_of(f"{module}.{kind.__name__}")
        superclass = next((base for base in bases if not base.is_interface()), known_class(OBJECT))
        super().__init__(descriptor, FINAL, superclass, [base for base in bases if base.is_interface()])
        for base in bases:
            self.ancestors |= base.ancestors
        self.python_type = kind

    def is_nameless(self) -> bool:
        return self._is_nameless


class ArrayClass(Class):
    """The class of arrays of `component`."""

    def __init__(self, component: Class) -> None:
        interfaces = known_class("Ljava/lang/Cloneable;"), known_class("Ljava/io/Serializable;")
        super().__init__(f"[{component.descriptor}", PUBLIC | FINAL | ABSTRACT, known_class(OBJECT), interfaces)
        self.component, self.python_type = component, array_type(component.descriptor)


def _is_released(since: int) -> bool:
    return not on_device() or since <= release().api_level


_shared: dict[str, Class] = {letter: Class(letter, PUBLIC | FINAL | ABSTRACT, None) for letter in "VZBSCIJFD"}


def framework_class(descriptor: str) -> Class | None:
    """A primitive type, a public class, or an array of those."""
    found = _shared.get(descriptor)
    if found is None:
        if descriptor[0] == "[":
            found = (component := framework_class(descriptor[1:])) and ArrayClass(component)
        else:
            found = FrameworkClass(api) if (api := api_class(descriptor)) else None
        if found is not None:
            _shared[descriptor] = found
    return found


def known_class(descriptor: str) -> Class:
    """As framework_class, for a descriptor of our own."""
    found = framework_class(descriptor)
    assert found is not None, descriptor
    return found


def find_class(descriptor: str) -> Class | None:
    """Of the framework, or of the APK that this process runs."""
    runtime = running_app()
    return framework_class(descriptor) if runtime is None else runtime.find_class(descriptor)


def class_of(value: object) -> Class:
    """value.getClass()."""
    return class_of_type(value.__class__)


def class_of_type(kind: type) -> Class:
    own: Class | None = vars(kind).get("_java_class")
    if own is not None:
        return own
    if issubclass(kind, Array):
        return find_class(f"[{kind.element}") or known_class(f"[{OBJECT}")
    return _class_of_model_type(kind) if kind.__module__.startswith(("device.", "builtins")) else _describe(kind)


def _describe(kind: type) -> Class:
    if kind in PLAIN_TYPES:
        return known_class(PLAIN_TYPES[kind])
    own = python_types.java_types(kind)
    names = [*own, *(name for base in kind.__mro__[1:] for name in python_types.java_types(base))]
    bases = [found for name in [*names, *[ENUM] * issubclass(kind, enum.Enum)] if (found := framework_class(name))]
    if own and bases and bases[0].descriptor == own[0] and not bases[0].is_interface():
        return bases[0]
    if not own and bases and bases[0].flags & FINAL:  # the model's own kinds of a class that Java has only one of
        return bases[0]
    return _UnlistedClass(kind, own if own and not api_class(own[0]) else [], bases)


_class_of_model_type: Callable[[type], Class] = cache(_describe)


class Package:
    """Only a package's name is known."""

    def __init__(self, name: str) -> None:
        self._name = name

    @staticmethod
    def get_package(name: str) -> Package:
        return process_local(_Loaders).packages.setdefault(name, Package(name))

    def get_name(self) -> str:
        return self._name

    def to_string(self) -> str:
        return f"package {self._name}"


class ClassLoader:
    """Each finds the framework's classes and the APK's. None can define a class."""

    @java()
    def __init__(self, parent: ClassLoader | None) -> None:
        self._parent = parent

    @staticmethod
    def get_system_class_loader() -> ClassLoader:
        """Here it is the app's."""
        return process_local(_Loaders).app

    def get_parent(self) -> ClassLoader | None:
        return self._parent

    def load_class(self, name: str, resolve: bool = False) -> Class:
        return Class.for_name(name, initialise=False)

    def get_resource_as_stream(self, name: str) -> Any:
        """A file of the APK's."""
        runtime = running_app()
        data = runtime.read_file(name) if runtime else None
        stream = python_types.python_type("Ljava/io/ByteArrayInputStream;")
        return None if data is None else (stream or stop_unsupported("java.io.InputStream"))(byte_array(data))


class _Loaders:
    def __init__(self) -> None:
        self.boot = ClassLoader(None)
        self.app = ClassLoader(self.boot)
        self.packages: dict[str, Package] = {}
