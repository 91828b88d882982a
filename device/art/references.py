"""What an APK refers to that the model lacks, found without running it. Most of it may never be reached."""

from __future__ import annotations

from collections.abc import Iterator

from device.api.signatures import ABSTRACT, STATIC, Signature
from device.art.bind import fields, methods
from device.art.bind.methods import INIT, find_declaration, title_of
from device.art.dex.class_path import ClassPath
from device.art.dex.code import FORMATS
from device.art.dex.file import Dex, FieldRef, MethodRef, checked
from device.java.arrays import OBJECT
from device.java.classes import PLAIN_TYPES, Class, framework_class, known_class

_PLAIN = {descriptor: kind for kind, descriptor in PLAIN_TYPES.items()}
_INVOKES, _FIELD_ACCESSES = (*range(0x6E, 0x73), *range(0x74, 0x79)), range(0x52, 0x6E)
_TABLES = (0x100, 0x200, 0x300)
_WIDTHS = [int(each[:1] or 1) for each in FORMATS]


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


def _framework_owner(path: ClassPath, ref: MethodRef | FieldRef) -> Class | None:
    """The framework's class that its owner is or extends, unless the app defines the member on the way."""
    owner, key = ref.owner, (ref.name, ref.descriptor)
    for cls in path.lineage(owner):
        if key in cls.members or cls.superclass is None:
            return None
        owner = cls.superclass
    return framework_class(owner) if owner[0] == "L" else None


def _gaps(path: ClassPath, dex: Dex, api_level: int) -> tuple[dict[int, str], dict[int, str]]:
    """The name of what we lack, by the index of each method and of each field that the file refers to."""

    def gap(ref: MethodRef | FieldRef) -> str | None:
        cls = _framework_owner(path, ref)
        member = cls and find_declaration(cls, ref.name, ref.descriptor)
        if not (cls and member) or member.since > api_level or is_bound(cls, member):
            return None
        is_absent = cls.python_type is None and not cls.is_interface()
        return cls.get_name().replace("$", ".") if is_absent else title_of(*member[:3])

    _, method_count, field_count = dex.counts()
    return (
        {index: name for index in range(method_count) if (name := gap(dex.method(index)))},
        {index: name for index in range(field_count) if (name := gap(dex.field(index)))},
    )


def lacking(path: ClassPath, api_level: int = 31) -> list[str]:
    """Names such as "android.view.View.setZ(float)", in order. A class that we lack altogether is named once."""
    return sorted({name for dex in path.files for table in _gaps(path, dex, api_level) for name in table.values()})


def lacking_uses(path: ClassPath, api_level: int = 31) -> Iterator[tuple[str, str]]:
    """For each instruction that uses something we lack: the descriptor of the class that it is in, and that name."""
    for dex in path.files:
        method_gaps, field_gaps = _gaps(path, dex, api_level)
        tables = dict.fromkeys(_INVOKES, method_gaps) | dict.fromkeys(_FIELD_ACCESSES, field_gaps)
        for cls in map(dex.definition, range(dex.counts()[0])):
            for member in cls.members.values():
                for op, index in _operations(dex, member.code_at) if member.code_at else ():
                    if op in tables and index in tables[op]:
                        yield cls.descriptor, tables[op][index]


@checked
def _operations(dex: Dex, code_at: int) -> list[tuple[int, int]]:
    """Each opcode with the unit after it, which is the index of a method or a field. Far cheaper than decoding."""
    size = int.from_bytes(dex.data[code_at + 12 : code_at + 16], "little")
    units = [*memoryview(dex.data)[code_at + 16 : code_at + 16 + 2 * size].cast("H"), 0]
    found, at = [], 0
    while at < size and units[at] not in _TABLES:  # the tables of switches and arrays follow all the code
        op = units[at] & 0xFF
        found.append((op, units[at + 1]))
        at += _WIDTHS[op]
    return found
