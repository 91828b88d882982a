"""The part of java.lang.Class that finds members. Of a framework class, only the public API exists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from device.api.signatures import PUBLIC, STATIC, Signature
from device.java.generics import Declaration
from device.java.python_types import name_of
from device.java.reflection import AnnotatedElement, Constructor, Field, Method, app_runtime
from device.os.exceptions import (
    InstantiationException,
    InvocationTargetException,
    NoSuchFieldException,
    NoSuchMethodException,
    NullPointerException,
)

INIT = "<init>"


class ClassMembers(AnnotatedElement):
    """A kind of class gives `declared_members`, and what it knows of annotations."""

    descriptor: str
    ancestors: dict[str, Any]

    def declared_members(self, name: str | None = None) -> Iterable[Signature]:
        """All its methods, constructors and fields, or those of one name."""
        return ()

    def annotations_of(self, member: Signature | None) -> list[Any]:
        return []

    def parameter_annotations_of(self, member: Signature) -> list[list[Any]]:
        return []

    def annotation_default(self, member: Signature) -> Any:
        return None

    def generics_of(self, member: Signature | None) -> str:
        """The generic signature of a member, or of the class; "" if it has none."""
        return ""

    def _generics(self: Any) -> Declaration:
        bases = "".join(each.descriptor for each in (self.superclass, *self.interfaces) if each)
        return Declaration(self.generics_of(None) or bases, self, self.get_enclosing_class(), app_runtime().resolve)

    def get_type_parameters(self) -> list[Any]:
        return self._generics().variables if self.generics_of(None) else []

    def get_generic_superclass(self: Any) -> Any:
        """A base that Android hides is passed over, with its type arguments."""
        plain = self.get_superclass()
        return plain and self._generics().base(plain)

    def get_generic_interfaces(self: Any) -> list[Any]:
        return list(map(self._generics().base, self.interfaces))

    def note(self, member: Signature | None, name: str, element: str = "value") -> Any:
        """What the compiler noted in the annotation dalvik.annotation.`name`."""
        return None

    def get_declared_annotations(self) -> list[Any]:
        return self.annotations_of(None)

    def _members(self, kind: type, name: str | None = None, inherited: bool = False) -> Iterator[Any]:
        owners: Iterable[Any] = self.ancestors.values() if inherited and kind is not Constructor else (self,)
        seen = set()
        for owner in owners:
            for member in owner.declared_members(name):
                found = Field if member.descriptor[0] != "(" else Constructor if member.name == INIT else Method
                if found is not kind or member.name == "<clinit>" or member[1:3] in seen:
                    continue
                is_lost = kind is Method and member.flags & STATIC and owner is not self and owner.is_interface()
                if not inherited or (member.flags & PUBLIC and not is_lost):
                    seen.add(member[1:3])
                    yield kind(owner, member)

    def _executable(self, kind: type, name: str | None, types: Sequence[Any] | None, inherited: bool) -> Any:
        if name is None:
            raise NullPointerException("name == null")
        if any(each is None for each in types or ()):
            raise NoSuchMethodException("parameter type is null")
        start = f"({''.join(each.descriptor for each in types or ())})"
        found = [each for each in self._members(kind, name, inherited) if each._member.descriptor.startswith(start)]
        if not found:
            listed = ", ".join(each.to_string() for each in types or ())
            raise NoSuchMethodException(f"{name_of(self.descriptor)}.{name} [{listed}]")
        return next((each for each in found if not each.is_synthetic()), found[0])

    def get_method(self, name: str, types: Sequence[Any] | None = None) -> Any:
        return self._executable(Method, name, types, inherited=True)

    def get_declared_method(self, name: str, types: Sequence[Any] | None = None) -> Any:
        return self._executable(Method, name, types, inherited=False)

    def get_constructor(self, types: Sequence[Any] | None = None) -> Any:
        return self._executable(Constructor, INIT, types, inherited=True)

    def get_declared_constructor(self, types: Sequence[Any] | None = None) -> Any:
        return self._executable(Constructor, INIT, types, inherited=False)

    def get_field(self, name: str) -> Any:
        for field in self._members(Field, name or "", inherited=True):
            return field
        raise NoSuchFieldException(name)

    def get_declared_field(self, name: str) -> Any:
        for field in self._members(Field, name or ""):
            return field
        raise NoSuchFieldException(f"No field {name} in class {self.descriptor}")

    def get_methods(self) -> list[Any]:
        return list(self._members(Method, inherited=True))

    def get_declared_methods(self) -> list[Any]:
        return list(self._members(Method))

    def get_constructors(self) -> list[Any]:
        return list(self._members(Constructor, INIT, inherited=True))

    def get_declared_constructors(self) -> list[Any]:
        return list(self._members(Constructor, INIT))

    def get_fields(self) -> list[Any]:
        return list(self._members(Field, inherited=True))

    def get_declared_fields(self) -> list[Any]:
        return list(self._members(Field))

    def new_instance(self) -> Any:
        try:
            return self.get_declared_constructor().new_instance()
        except NoSuchMethodException:
            name = name_of(self.descriptor)
            raise InstantiationException(f"java.lang.Class<{name}> has no zero argument constructor") from None
        except InvocationTargetException as error:
            cause = error.get_cause() or error
        raise cause
