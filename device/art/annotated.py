"""What an APK's class tells reflection beyond its members: annotations, and where it is nested."""

from __future__ import annotations

from typing import Any

from device.api.signatures import Signature
from device.art.app_classes import DexClass
from device.art.dex.file import FieldRef, MethodRef
from device.art.dex.values import RUNTIME, Annotation, TypeRef, annotations_in
from device.art.linker import static_field
from device.art.proxies import AnnotationHandler
from device.java.arrays import array_of
from device.java.classes import Class, find_class
from device.java.lang.primitives import box
from device.java.lang.reflect import Proxy
from device.java.python_types import split_descriptor
from device.java.reflection import Constructor, Method

_INHERITED = "Ljava/lang/annotation/Inherited;"


class AnnotatedClass(DexClass):
    """Each of an APK's classes is one of these."""

    def _raw(self, member: Signature | None) -> list[Annotation]:
        found = annotations_in(self.definition)
        if member is None:
            return found.own
        table = found.methods if member.descriptor[0] == "(" else found.fields
        return table.get(self.definition.members[member[1:3]].number, [])

    def _instances(self, annotations: list[Annotation]) -> list[Any]:
        kept = (each for each in annotations if each.visibility == RUNTIME and find_class(each.descriptor))
        return [self._value(each, each.descriptor) for each in kept]

    def _value(self, raw: Any, descriptor: str) -> Any:
        """An element's value, boxed."""
        resolve = self.loader.resolve
        if isinstance(raw, Annotation):
            kind = resolve(raw.descriptor)
            return Proxy.new_proxy_instance(None, [kind], AnnotationHandler(kind, lambda: self._elements(kind, raw)))
        if isinstance(raw, TypeRef):
            return resolve(raw.descriptor)
        if isinstance(raw, FieldRef):
            cls, cell = static_field(resolve(raw.owner), raw.name, raw.descriptor)
            cls.initialise()
            return cell.value
        if isinstance(raw, MethodRef):
            owner = resolve(raw.owner)
            members = (each for each in owner.declared_members(raw.name) if each.descriptor == raw.descriptor)
            return next(((Constructor if raw.name == "<init>" else Method)(owner, each) for each in members), None)
        if isinstance(raw, list):
            element = descriptor[1:] if descriptor[0] == "[" else "Ljava/lang/Object;"
            return array_of(element, raw if len(element) == 1 else [self._value(each, element) for each in raw])
        return box(descriptor, raw)

    def _elements(self, kind: Class, raw: Annotation) -> dict[str, Any]:
        return {
            each.name: self._value(raw.values[each.name], split_descriptor(each.descriptor)[1])
            if each.name in raw.values
            else kind.annotation_default(each)
            for each in kind.declared_members()
            if each.descriptor.startswith("()") and each.name != "<clinit>"
        }

    def _noted(self, member: Signature | None, name: str) -> dict[str, Any]:
        return next((each.values for each in self._raw(member) if each.descriptor == f"Ldalvik/annotation/{name};"), {})

    def note(self, member: Signature | None, name: str, element: str = "value") -> Any:
        return self._value(self._noted(member, name).get(element), "[Ljava/lang/Class;")

    def generics_of(self, member: Signature | None) -> str:
        return "".join(self._noted(member, "Signature").get("value", ()))

    def annotations_of(self, member: Signature | None) -> list[Any]:
        return self._instances(self._raw(member))

    def parameter_annotations_of(self, member: Signature) -> list[list[Any]]:
        number = self.definition.members[member[1:3]].number
        return [self._instances(each) for each in annotations_in(self.definition).parameters.get(number, ())]

    def annotation_default(self, member: Signature) -> Any:
        defaults = self._noted(None, "AnnotationDefault").get("value")
        raw = defaults.values.get(member.name) if isinstance(defaults, Annotation) else None
        return None if raw is None else self._value(raw, split_descriptor(member.descriptor)[1])

    def get_annotations(self) -> list[Any]:
        found = self.get_declared_annotations()
        for each in self.superclass.get_annotations() if self.superclass else ():
            kind = each.annotation_type()
            is_inherited = isinstance(kind, AnnotatedClass) and any(a.descriptor == _INHERITED for a in kind._raw(None))
            if is_inherited and not any(map(kind.is_instance, found)):
                found.append(each)
        return found

    def get_enum_constants(self) -> list[Any] | None:
        # R8 keeps values() under that name for as long as reflection may need it.
        method = self.declared("values", f"()[{self.descriptor}") if self.is_enum() else None
        if method is None:
            return None
        self.initialise()
        return self.function_for(method)()  # type: ignore[no-any-return]

    def get_modifiers(self) -> int:
        return int(self._noted(None, "InnerClass").get("accessFlags", self.flags)) & 0xFFFF

    def get_simple_name(self) -> str:
        inner = self._noted(None, "InnerClass") if "$" in self.descriptor else {}
        return str(inner.get("name") or "") if inner else self.get_name().rpartition(".")[2]

    def is_anonymous_class(self) -> bool:
        return self._noted(None, "InnerClass").get("name", "") is None

    def is_local_class(self) -> bool:
        return bool(self._noted(None, "EnclosingMethod")) and not self.is_anonymous_class()

    def get_declaring_class(self) -> Class | None:
        return None if self.is_anonymous_class() else self.note(None, "EnclosingClass")

    def get_enclosing_class(self) -> Class | None:
        method = self._noted(None, "EnclosingMethod").get("value")
        return self.loader.resolve(method.owner) if isinstance(method, MethodRef) else self.note(None, "EnclosingClass")

    def get_enclosing_method(self) -> Any:
        return found if isinstance(found := self.note(None, "EnclosingMethod"), Method) else None

    def get_enclosing_constructor(self) -> Any:
        return found if isinstance(found := self.note(None, "EnclosingMethod"), Constructor) else None

    def get_declared_classes(self) -> list[Class]:
        return self.note(None, "MemberClasses") or []
