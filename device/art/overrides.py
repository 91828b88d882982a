"""Gives the Python class of an APK's class the methods through which the framework calls its code."""

from __future__ import annotations

import types
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple, Protocol

from device.api.signatures import FINAL, STATIC, VARARGS, Signature
from device.app.unheard_callbacks import warn_if_unheard
from device.art.bind.conversions import Converter, python_name, to_java, to_python
from device.art.bind.forms import ANYTHING, accepts
from device.art.bind.methods import INIT, Function, binding_in, candidates, declarations
from device.art.errors import as_java
from device.java import objects
from device.java.arrays import OBJECT, Array
from device.java.classes import Class, FrameworkClass, find_class
from device.java.lang import Object
from device.java.python_types import split_descriptor
from device.os.exceptions import Throwable

_WORDS: dict[type, str] = {list: "list", tuple: "list", dict: "dict", bytes: "bytes", str: "str"}


class Overrider(Protocol):
    """A class of the app's."""

    def implementation(self, name: str, descriptor: str) -> Function | None: ...
    def initialise(self) -> None: ...


@cache
def _combined(base: type, mixins: tuple[type, ...]) -> type:
    """The framework's share of an app's class. It has no name of its own, and all processes share it."""
    for count in range(len(mixins), 0, -1):
        try:
            return types.new_class(
                "_", (base, *mixins[:count]), exec_body=lambda body: body.update(__module__=__name__)
            )
        except TypeError:
            continue  # Python cannot combine them. Default methods are still found, only not by the framework.
    return base


def _mixins(cls: Class, base: type) -> tuple[type, ...]:
    interfaces = (each for each in cls._public if each.is_interface())
    found = [each.python_type for each in interfaces if isinstance(each.python_type, type)]
    wanted = [each for each in dict.fromkeys(found) if each not in base.__mro__]
    return tuple(each for each in wanted if not any(other is not each and each in other.__mro__ for other in wanted))


def python_class(
    cls: Class, keys: Iterable[tuple[str, str]], fields: dict[str, Any], own: Callable[[], Iterable[Signature]]
) -> type:
    """`keys` are the names and descriptors of the virtual methods that it defines; `own` gives its constructors."""
    parent = next(each.python_type for each in cls.ancestors.values() if each is not cls and each.python_type)
    inherited: type = getattr(parent, "_framework_base", parent)
    base = _combined(inherited, _mixins(cls, inherited))
    body = fields | {"_java_class": cls, "_framework_base": base, "__module__": cls.get_package_name()}
    title = cls.get_name().rpartition(".")[2]
    groups: dict[str, dict[str, None]] = {}
    for member in _overridden(cls, keys):
        for name in _python_names(base, member):
            groups.setdefault(name, {})[member.name] = None
    for name, java_names in groups.items():
        body[name] = _bridge(
            cls, name, list(java_names), base, getattr(parent, name, None) or getattr(base, name, None)
        )
    warn_if_unheard(cls.get_name(), base, groups)
    body["__init__"] = _constructors(cls, own)
    _add_protocols(cls, body, base)
    # The parent has the older share among its bases, and the new share extends that.
    bases = (base,) if parent is inherited else (parent,) if base is inherited else (parent, base)
    made = types.new_class(title.replace("\0", ""), bases, exec_body=lambda namespace: namespace.update(body))
    if issubclass(made, Throwable):
        made.java_name = cls.get_name()
    return made


def _overridden(cls: Class, keys: Iterable[tuple[str, str]]) -> Iterator[Signature]:
    names = _public_names(cls._public)
    wanted = dict.fromkeys(key for key in keys if key[0] in names)
    # What implements a newly added interface may come from a superclass, or from a default method.
    known = cls.superclass.ancestors if cls.superclass else {}
    for each in cls._public:
        if each.descriptor not in known:
            members = (member for name in each.api.names() for member in each.api.named(name))
            wanted |= {member[1:3]: None for member in members if cls.defines(*member[1:3])}  # type: ignore[attr-defined]
    for name, descriptor in wanted:
        for member in declarations(cls, name):
            if member.descriptor == descriptor and not member.flags & (STATIC | FINAL):
                yield member
                break


@cache
def _public_names(ancestors: tuple[FrameworkClass, ...]) -> frozenset[str]:
    return frozenset(name for each in ancestors for name in each.api.names())


@cache
def _python_names(base: type, member: Signature) -> list[str]:
    regular = python_name(member.name)
    binding = binding_in(base, member)
    name = binding.name if binding else next((name for name, marked in candidates(base, member) if marked), regular)
    return [name] if name == regular or hasattr(base, regular) else [name, regular]


def _add_protocols(cls: Class, body: dict[str, Any], base: type) -> None:
    if "equals" in body:
        body.update(__eq__=lambda self, other: self is other or self.equals(other), __hash__=objects.hash_code)
    if "to_string" in body and not issubclass(base, BaseException):
        body["__str__"] = objects.to_string
    if "Ljava/lang/Iterable;" in cls.ancestors and not hasattr(base, "__iter__"):
        body["__iter__"] = _iterate
    functions = {each.function[1:3] for each in cls.ancestors.values() if each.function is not None}
    if len(functions) == 1 and issubclass(base, Object):
        body["_calls"] = key = functions.pop()
        if method := body.get(python_name(key[0])):
            body["__call__"] = method
    elif functions:
        body["_calls"] = None


def _iterate(iterable: Any) -> Iterator[Any]:
    iterator = iterable.iterator()
    while iterator.has_next():
        yield iterator.next()


class _Overload(NamedTuple):
    member: Signature
    types: tuple[str, ...]
    before: list[Converter | None]
    after: Converter | None
    packs: bool  # the framework passes Java's varargs one by one


def _overload(member: Signature, packs: bool = False) -> _Overload:
    parameters, result = split_descriptor(member.descriptor)
    return _Overload(member, parameters, list(map(to_java, parameters)), to_python(result, ANYTHING), packs)


def _score(descriptor: str, value: Any) -> int:
    """How well a value fits a parameter. It is negative if it cannot be passed."""
    if len(descriptor) == 1:
        if isinstance(value, bool) or descriptor == "Z":
            return 2 if isinstance(value, bool) and descriptor == "Z" else 0 if isinstance(value, int) else -99
        return 1 + (isinstance(value, float) == (descriptor in "FD")) if isinstance(value, int | float) else -99
    cls = find_class(descriptor)
    if value is None or cls is None or descriptor == OBJECT:
        return 0
    if cls.is_instance(value):
        return len(cls.ancestors)
    return 0 if type(value) in _WORDS and accepts(_WORDS[type(value)], descriptor) else -99


def _choose(
    overloads: list[_Overload], arguments: tuple[Any, ...], has: Callable[[Signature], object]
) -> _Overload | None:
    fitting = [each for each in overloads if len(each.types) == len(arguments) and not each.packs]
    if len(fitting) > 1:
        return max(fitting, key=lambda each: (sum(map(_score, each.types, arguments)), bool(has(each.member))))
    packing = (each for each in overloads if each.packs and len(each.types) <= len(arguments) + 1)
    return fitting[0] if fitting else next(packing, None)


def _enter(target: Function, receiver: Any, overload: _Overload, arguments: tuple[Any, ...]) -> Any:
    """Every call from the framework into an APK's code passes here."""
    if overload.packs and not (len(arguments) == len(overload.types) and isinstance(arguments[-1], Array)):
        fixed = len(overload.types) - 1
        arguments = (*arguments[:fixed], arguments[fixed:])
    try:
        result = target(
            receiver, *[f(value) if f else value for f, value in zip(overload.before, arguments, strict=True)]
        )
    except Throwable:
        raise
    except Exception as error:
        raise as_java(error) from None
    if overload.member.descriptor[-2:] == ")V":
        return None
    return result if overload.after is None else overload.after(result)


def _bridge(cls: Class, name: str, java_names: list[str], base: type, inherited: Any) -> Function:
    overloads: list[_Overload] = []
    # By the receiver's class and the count of arguments, where that alone decides.
    known: dict[tuple[type, int], tuple[Function | None, _Overload]] = {}

    def resolve(receiver: Any, arguments: tuple[Any, ...]) -> tuple[Function | None, _Overload] | None:
        if not overloads:
            members = {each[1:3]: each for java in java_names for each in reversed([*declarations(cls, java)])}
            for member in members.values():
                if member.descriptor[0] == "(" and not member.flags & STATIC and name in _python_names(base, member):
                    binding = binding_in(base, member)
                    overloads.append(
                        _overload(member, binding.form.spreads if binding else bool(member.flags & VARARGS))
                    )
        own: Overrider = receiver._java_class
        overload = _choose(overloads, arguments, lambda member: own.implementation(*member[1:3]))
        if overload is None:
            return None
        found = own.implementation(*overload.member[1:3]), overload
        if len({each.types for each in overloads if len(each.types) == len(arguments)}) < 2:
            known[type(receiver), len(arguments)] = found
        return found

    def bridge(self: Any, *arguments: Any, **keywords: Any) -> Any:
        found = None if keywords else known.get((type(self), len(arguments))) or resolve(self, arguments)
        if found is None and (whole := _with_defaults(getattr(base, name, None), arguments, keywords)):
            found = resolve(self, whole)
            if found is not None and found[0] is not None:
                arguments = whole
        if found is not None and found[0] is not None:
            return _enter(found[0], self, found[1], arguments)
        if inherited is None:
            raise TypeError(f"{cls.get_name()}.{java_names[0]} has no form for {len(arguments)} such arguments")
        return inherited(self, *arguments, **keywords)

    bridge.__name__, bridge.__qualname__ = name, f"{cls.get_name()}.{java_names[0]}"
    return bridge


def _with_defaults(function: Any, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> tuple[Any, ...] | None:
    """All the positional arguments that the framework's own function would see."""
    code, defaults = getattr(function, "__code__", None), getattr(function, "__defaults__", None) or ()
    if code is None:
        return None
    names = code.co_varnames[1 : code.co_argcount]
    values = dict(zip(reversed(names), reversed(defaults), strict=False)) | keywords
    missing = names[len(arguments) :]
    return (*arguments, *(values[each] for each in missing)) if all(each in values for each in missing) else None


def _constructors(cls: Any, members: Callable[[], Iterable[Signature]]) -> Function:
    def __init__(self: Any, *arguments: Any) -> None:
        cls.initialise()
        overload = _choose([_overload(each) for each in members()], arguments, lambda member: True)
        if overload is None or sum(map(_score, overload.types, arguments)) < 0:
            raise cls.lacks_constructor(arguments)
        _enter(cls.direct(INIT, overload.member.descriptor), self, overload, arguments)

    return __init__
