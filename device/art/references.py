"""What an APK refers to that the model lacks, found without running it. Most of it may never be reached."""

from __future__ import annotations

from collections.abc import Iterator

from device.api.signatures import ABSTRACT, STATIC, Signature
from device.art.bind import fields, methods
from device.art.bind.methods import INIT, find_declaration, title_of
from device.art.dex.class_path import ClassPath
from device.art.dex.file import FieldRef, MethodRef
from device.java.arrays import OBJECT
from device.java.classes import PLAIN_TYPES, Class, framework_class, known_class

_PLAIN = {descriptor: kind for kind, descriptor in PLAIN_TYPES.items()}


def is_bound(cls: Class, member: Signature) -> bool:
    """Whether a member of the public API can be used through `cls`.

    What is abstract, and an instance field, depend on the object; they count as bound.
    """
    kind = cls.python_type
    if member.descriptor[0] != "(":
        return fields.StaticField(cls, member).exists() if member.flags & STATIC else kind is not None
    if member.flags & STATIC:
        return methods.bind_static(cls, member, member.descriptor) is not None
    if member.name == INIT:
        is_stateless = kind is None and cls.flags & ABSTRACT and cls.superclass is known_class(OBJECT)
        return bool(is_stateless or (isinstance(kind, type) and methods.bind_factory(kind, member)))
    if member.flags & ABSTRACT or member.owner == OBJECT:
        return True
    kind = _PLAIN.get(cls.descriptor) or kind or known_class(member.owner).python_type
    return isinstance(kind, type) and methods.instance_binding(kind, member) is not None


def _references(path: ClassPath) -> Iterator[tuple[str, str, str]]:
    """Each with the framework's class that its owner is or extends."""
    for dex in path.files:
        _, method_count, field_count = dex.counts()
        refs: list[MethodRef | FieldRef] = [*map(dex.method, range(method_count)), *map(dex.field, range(field_count))]
        for ref in refs:
            owner, key = ref.owner, (ref.name, ref.descriptor)
            for cls in path.lineage(owner):
                owner = "V" if key in cls.members else cls.superclass or "V"
                if owner == "V":
                    break
            if owner[0] == "L":
                yield owner, *key


def lacking(path: ClassPath, api_level: int = 31) -> list[str]:
    """Names such as "android.view.View.setZ(float)", in order. A class that we lack altogether is named once."""
    found = set()
    for owner, name, descriptor in dict.fromkeys(_references(path)):
        cls = framework_class(owner)
        member = cls and find_declaration(cls, name, descriptor)
        if cls and member and member.since <= api_level and not is_bound(cls, member):
            is_absent = cls.python_type is None and not cls.is_interface()
            found.add(cls.get_name().replace("$", ".") if is_absent else title_of(*member[:3]))
    return sorted(found)
