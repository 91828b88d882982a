"""java.lang.reflect's methods, constructors and fields. The APK runtime does the reaching, through AppRuntime."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol

from device.api import signatures
from device.api.signatures import Signature
from device.java.generics import Declaration
from device.java.numbers import f32
from device.java.python_types import name_of, source_name, split_descriptor
from device.os.binding import ignored, java
from device.os.exceptions import IllegalArgumentException, UnsupportedOperationException
from device.os.runtime import current, on_device

_WORDS = (
    (signatures.PUBLIC, "public"), (signatures.PROTECTED, "protected"), (signatures.PRIVATE, "private"),
    (signatures.ABSTRACT, "abstract"), (signatures.STATIC, "static"), (signatures.FINAL, "final"), (0x80, "transient"),
    (0x40, "volatile"), (signatures.SYNCHRONIZED, "synchronized"), (signatures.NATIVE, "native"),
    (signatures.INTERFACE, "interface"),
)  # fmt: skip
_METHOD_FLAGS = 0xD3F


class AppRuntime(Protocol):
    """What runs an APK's code in this process. Values are boxed, and a class is a java.lang.Class."""

    def find_class(self, descriptor: str) -> Any: ...
    def read_file(self, path: str) -> bytes | None: ...
    def resolve(self, descriptor: str) -> Any: ...
    def invoke(self, owner: Any, method: Signature, receiver: Any, arguments: Sequence[Any]) -> Any: ...
    def get_field(self, owner: Any, field: Signature, receiver: Any) -> Any: ...
    def set_field(self, owner: Any, field: Signature, receiver: Any, value: Any, as_type: str = "") -> None: ...
    def proxy_class(self, interfaces: Sequence[Any]) -> Any: ...


def running_app() -> AppRuntime | None:
    return current().process.locals.get(AppRuntime) if on_device() else None


def app_runtime() -> AppRuntime:
    runtime = running_app()
    if runtime is None:
        raise UnsupportedOperationException("Java's reflection works only in an app that comes from an APK.")
    return runtime


def modifier_words(flags: int) -> str:
    return " ".join(word for flag, word in _WORDS if flags & flag)


class AnnotatedElement:
    """A class or a member, which may carry annotations."""

    def get_declared_annotations(self) -> list[Any]:
        raise NotImplementedError

    def get_annotations(self) -> list[Any]:
        return self.get_declared_annotations()

    def get_annotation(self, kind: Any) -> Any:
        return next((each for each in self.get_annotations() if kind.is_instance(each)), None)

    def get_declared_annotation(self, kind: Any) -> Any:
        return next((each for each in self.get_declared_annotations() if kind.is_instance(each)), None)

    def is_annotation_present(self, kind: Any) -> bool:
        return self.get_annotation(kind) is not None


class AccessibleObject(AnnotatedElement):
    """A member. Access is not checked: all that reflection finds can be used."""

    _accessible = False

    def __init__(self, owner: Any, member: Signature) -> None:
        self._owner, self._member = owner, member

    @java("setAccessible(boolean)")
    def set_accessible(self, accessible: bool) -> None:
        self._accessible = accessible

    _set_all_accessible = staticmethod(
        java("setAccessible(AccessibleObject[],boolean)")(ignored("access is not checked"))
    )

    def is_accessible(self) -> bool:
        return self._accessible

    def get_name(self) -> str:
        return self._member.name

    def get_declaring_class(self) -> Any:
        return self._owner

    def get_modifiers(self) -> int:
        return self._member.flags & 0xFFFF

    def is_synthetic(self) -> bool:
        return bool(self._member.flags & signatures.SYNTHETIC)

    def get_declared_annotations(self) -> list[Any]:
        return self._owner.annotations_of(self._member)  # type: ignore[no-any-return]

    def _generics(self) -> Declaration:
        text = self._owner.generics_of(self._member) or self._member.descriptor
        return Declaration(text, self, self._owner, app_runtime().resolve)

    def equals(self, other: object) -> bool:
        return isinstance(other, AccessibleObject) and self._member[:3] == other._member[:3]

    def hash_code(self) -> int:
        total = 0
        for letter in self._member.owner + self._member.name:
            total = total * 31 + ord(letter) & 0x7FFFFFFF
        return total


class Executable(AccessibleObject):
    """A method or a constructor."""

    def _parameters(self) -> tuple[str, ...]:
        return split_descriptor(self._member.descriptor)[0]

    def get_parameter_types(self) -> list[Any]:
        return [app_runtime().resolve(each) for each in self._parameters()]

    def get_generic_parameter_types(self) -> list[Any]:
        return self._generics().parameters

    def get_type_parameters(self) -> list[Any]:
        return self._generics().variables

    def get_parameter_count(self) -> int:
        return len(self._parameters())

    def get_parameter_annotations(self) -> list[list[Any]]:
        found: list[list[Any]] = self._owner.parameter_annotations_of(self._member)
        return [[] for _ in self._parameters()[len(found) :]] + found

    def get_exception_types(self) -> list[Any]:
        return self._owner.note(self._member, "Throws") or []

    def is_var_args(self) -> bool:
        return bool(self._member.flags & signatures.VARARGS)

    def _text(self, head: str) -> str:
        words = modifier_words(self._member.flags & _METHOD_FLAGS)
        return f"{words} {head}({','.join(map(source_name, self._parameters()))})".lstrip()


class Method(Executable):
    """A method, as reflection finds it."""

    def invoke(self, receiver: Any, arguments: Sequence[Any] | None = None) -> Any:
        return app_runtime().invoke(self._owner, self._member, receiver, arguments or ())

    def get_return_type(self) -> Any:
        return app_runtime().resolve(split_descriptor(self._member.descriptor)[1])

    def get_generic_return_type(self) -> Any:
        return self._generics().types[0]

    def get_default_value(self) -> Any:
        return self._owner.annotation_default(self._member)

    def is_bridge(self) -> bool:
        return bool(self._member.flags & signatures.BRIDGE)

    def is_default(self) -> bool:
        return self._owner.is_interface() and not self._member.flags & (signatures.ABSTRACT | signatures.STATIC)

    def to_string(self) -> str:
        result = source_name(split_descriptor(self._member.descriptor)[1])
        return self._text(f"{result} {name_of(self._member.owner)}.{self._member.name}")


class Constructor(Executable):
    """A constructor, as reflection finds it."""

    def new_instance(self, arguments: Sequence[Any] | None = None) -> Any:
        return app_runtime().invoke(self._owner, self._member, None, arguments or ())

    def get_name(self) -> str:
        return name_of(self._member.owner)

    def to_string(self) -> str:
        return self._text(self.get_name())


def _getter(wanted: str, narrower: str) -> Any:
    def get(self: Field, receiver: Any) -> Any:
        kind = self._member.descriptor
        if kind not in wanted + narrower:
            raise IllegalArgumentException(f"Invalid primitive conversion from {name_of(kind)} to {name_of(wanted)}")
        value = self.get(receiver)
        return f32(value) if wanted == "F" else value

    return get


def _setter(kind: str) -> Any:
    def set_value(self: Field, receiver: Any, value: Any) -> None:
        app_runtime().set_field(self._owner, self._member, receiver, value, kind)

    return set_value


class Field(AccessibleObject):
    """A field, as reflection finds it."""

    def get(self, receiver: Any) -> Any:
        return app_runtime().get_field(self._owner, self._member, receiver)

    def set(self, receiver: Any, value: Any) -> None:
        app_runtime().set_field(self._owner, self._member, receiver, value)

    get_boolean, get_byte, get_char = _getter("Z", ""), _getter("B", ""), _getter("C", "")
    get_short, get_int, get_long = _getter("S", "B"), _getter("I", "BSC"), _getter("J", "BSCI")
    get_float, get_double = _getter("F", "BSCIJ"), _getter("D", "BSCIJF")
    set_boolean, set_byte, set_char, set_short, set_int, set_long, set_float, set_double = map(_setter, "ZBCSIJFD")

    def get_type(self) -> Any:
        return app_runtime().resolve(self._member.descriptor)

    def get_generic_type(self) -> Any:
        return self._generics().types[0]

    def is_enum_constant(self) -> bool:
        return bool(self._member.flags & signatures.ENUM)

    def to_string(self) -> str:
        member = self._member
        words = modifier_words(member.flags)
        return f"{words} {source_name(member.descriptor)} {name_of(member.owner)}.{member.name}".lstrip()
