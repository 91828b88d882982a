"""Generic types as reflection gives them, read from the signatures that the compiler leaves."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property
from typing import Any

from device.os.binding import java_class

_TOKEN = re.compile(r"[LT][^<>;:.]*(?=[<;.])|\.[^<>;:.]*|.")
_OBJECT = "Ljava/lang/Object;"


def _names(types: list[Any], between: str) -> str:
    return between.join(each.get_type_name() for each in types)


class _Type:
    def get_type_name(self) -> str:
        raise NotImplementedError

    def to_string(self) -> str:
        return self.get_type_name()

    def equals(self, other: object) -> bool:
        return type(other) is type(self) and other.to_string() == self.to_string()

    def hash_code(self) -> int:
        return sum(map(ord, self.to_string()))


@java_class("libcore.reflect.ParameterizedTypeImpl", "java.lang.reflect.ParameterizedType")
class _Parameterized(_Type):
    def __init__(self, raw: Any, arguments: list[Any], owner: Any) -> None:
        self._raw, self._arguments, self._owner = raw, arguments, owner

    def get_raw_type(self) -> Any:
        return self._raw

    def get_actual_type_arguments(self) -> list[Any]:
        return self._arguments

    def get_owner_type(self) -> Any:
        return self._owner or self._raw.get_declaring_class()

    def get_type_name(self) -> str:
        name = self._raw.get_name()
        return f"{name}<{_names(self._arguments, ', ')}>" if self._arguments else str(name)


@java_class("libcore.reflect.GenericArrayTypeImpl", "java.lang.reflect.GenericArrayType")
class _GenericArray(_Type):
    def __init__(self, component: Any) -> None:
        self._component = component

    def get_generic_component_type(self) -> Any:
        return self._component

    def get_type_name(self) -> str:
        return f"{self._component.get_type_name()}[]"


@java_class("libcore.reflect.WildcardTypeImpl", "java.lang.reflect.WildcardType")
class _Wildcard(_Type):
    def __init__(self, upper: Any, lower: list[Any]) -> None:
        self._upper, self._lower = upper, lower

    def get_upper_bounds(self) -> list[Any]:
        return [self._upper]

    def get_lower_bounds(self) -> list[Any]:
        return self._lower

    def get_type_name(self) -> str:
        if self._lower:
            return f"? super {_names(self._lower, ' & ')}"
        return "?" if getattr(self._upper, "descriptor", "") == _OBJECT else f"? extends {self._upper.get_type_name()}"


@java_class("libcore.reflect.TypeVariableImpl", "java.lang.reflect.TypeVariable")
class _Variable(_Type):
    def __init__(self, name: str, used_in: Declaration) -> None:
        self._name, self._used_in = name, used_in

    @cached_property
    def _declaration(self) -> Declaration:
        found = self._used_in
        while self._name not in found.bounds and found.outer is not None:
            found = found.outer._generics()
        return found

    def get_name(self) -> str:
        return self._name

    get_type_name = get_name

    def get_generic_declaration(self) -> Any:
        return self._declaration.subject

    def get_bounds(self) -> list[Any]:
        return [make() for make in self._declaration.bounds.get(self._name, ())]

    def equals(self, other: object) -> bool:
        if not isinstance(other, _Variable) or other._name != self._name:
            return False
        mine, theirs = self.get_generic_declaration(), other.get_generic_declaration()
        return mine is theirs or (hasattr(mine, "equals") and mine.equals(theirs))


Maker = Callable[[], Any]  # a class is loaded only when its type is asked for


class Declaration:
    """The signature of `subject`: a class, a method or a field. `outer` is the class around it."""

    def __init__(self, text: str, subject: Any, outer: Any, resolve: Callable[[str], Any]) -> None:
        self.subject, self.outer, self._resolve = subject, outer, resolve
        self._text, self._at = text.partition("^")[0], 0
        self.bounds: dict[str, list[Maker]] = {}
        if self._skip("<"):
            while not self._skip(">"):
                colon = self._text.index(":", self._at)
                bounds = self.bounds[self._text[self._at : colon]] = []
                self._at = colon
                while self._skip(":"):
                    bounds += [self._type()] if self._text[self._at] != ":" else []
        self._parameters = self._types_until(")") if self._skip("(") else []
        self._types: list[tuple[str, Maker]] = []  # a class's bases; or the type of a field, or of a result
        while (start := self._at) < len(self._text):
            self._types.append((re.split("[<;]", self._text[start:])[0] + ";", self._type()))

    @property
    def variables(self) -> list[Any]:
        return [_Variable(name, self) for name in self.bounds]

    @property
    def parameters(self) -> list[Any]:
        return [make() for make in self._parameters]

    @property
    def types(self) -> list[Any]:
        return [make() for _, make in self._types]

    def base(self, plain: Any) -> Any:
        """A superclass or an interface, with its type arguments."""
        return next((make() for descriptor, make in self._types if descriptor == plain.descriptor), plain)

    def _skip(self, letter: str) -> bool:
        found = self._text.startswith(letter, self._at)
        self._at += found
        return found

    def _token(self) -> str:
        match = _TOKEN.match(self._text, self._at)
        if match is None:
            raise ValueError(f"the generic signature {self._text!r} ends too soon")
        self._at = match.end()
        return match[0]

    def _types_until(self, end: str) -> list[Maker]:
        found = []
        while not self._skip(end):
            found.append(self._type())
        return found

    def _type(self) -> Maker:
        token, resolve = self._token(), self._resolve
        if token[0] == "L":
            return self._class_type(token, None)
        if token[0] == "T" and self._skip(";"):
            return lambda: _Variable(token[1:], self)
        if token == "*":
            return lambda: _Wildcard(resolve(_OBJECT), [])
        if token not in "+-[":
            return lambda: resolve(token)
        inner = self._type()
        if token == "[":
            return lambda: _GenericArray(of) if isinstance(of := inner(), _Type) else resolve(f"[{of.descriptor}")
        return lambda: _Wildcard(inner(), []) if token == "+" else _Wildcard(resolve(_OBJECT), [inner()])

    def _class_type(self, name: str, owner: Maker | None) -> Maker:
        arguments = self._types_until(">") if self._skip("<") else []

        def make() -> Any:
            raw = self._resolve(f"{name};")
            return _Parameterized(raw, [each() for each in arguments], owner and owner()) if arguments or owner else raw

        return make if self._skip(";") else self._class_type(f"{name}${self._token()[1:]}", make)
