"""Finds the Python function for a method of Android's public API. Nothing else of the framework can be reached."""

from __future__ import annotations

import enum
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from types import FunctionType
from typing import Any, NamedTuple

from device.api.signatures import ABSTRACT, FINAL, STATIC, VARARGS, Signature
from device.art.bind.conversions import adapted, python_name, to_java, to_python
from device.art.bind.forms import Form, form_of
from device.java.arrays import OBJECT
from device.java.classes import ENUM, PLAIN_TYPES, Class, FrameworkClass, class_of_type, known_class
from device.java.lang import Enum, Object
from device.java.python_types import name_of, simple_name, split_descriptor

Function = Callable[..., Any]
INIT = "<init>"
# Classes whose methods take a value that is not their instance.
_COMPANIONS = {*PLAIN_TYPES.values(), ENUM, "Ljava/lang/Number;"} - {OBJECT}


def declarations(cls: Class, name: str) -> tuple[Signature, ...]:
    """The public members of that name which a class has from the framework, the nearest first."""
    return _declarations(cls._public[:1] if name == INIT else cls._public, name)


@lru_cache(maxsize=1 << 15)
def _declarations(ancestors: tuple[FrameworkClass, ...], name: str) -> tuple[Signature, ...]:
    return tuple(member for each in ancestors for member in each.api.named(name))


def find_declaration(cls: Class, name: str, descriptor: str) -> Signature | None:
    """A method's result type may differ, as it does between releases."""
    start = descriptor[: descriptor.find(")") + 1] or descriptor
    alike = [each for each in declarations(cls, name) if each.descriptor.startswith(start)]
    return next((each for each in alike if each.descriptor == descriptor), alike[0] if alike else None)


@cache
def mark_of(member: Signature) -> str:
    """As @java writes it: "append(char)"."""
    if member.descriptor[0] != "(":
        return member.name
    return f"{member.name}({','.join(map(simple_name, split_descriptor(member.descriptor)[0]))})"


def title_of(owner: str, name: str, descriptor: str) -> str:
    """For messages: "android.view.View.setAlpha(float)"."""
    mark, cls = mark_of(Signature(owner, name, descriptor, 0, 0, None)), name_of(owner).replace("$", ".")
    return cls + mark.removeprefix(INIT) if name == INIT else f"{cls}.{mark}"


def marks_on(attribute: object) -> tuple[str, ...] | None:
    function = attribute.fget if isinstance(attribute, property) else getattr(attribute, "__func__", attribute)
    return function.java_members if isinstance(function, FunctionType) and hasattr(function, "java_members") else None


@cache
def marks_in(cls: type) -> dict[str, str]:
    """From each member that a class's own marks name, to the attribute."""
    return {mark: name for name, attribute in vars(cls).items() for mark in marks_on(attribute) or ()}


@cache
def model_classes(kind: type) -> list[type]:
    """What Python's own bases offer, such as dict.pop, is never bound."""
    return [cls for cls in kind.__mro__ if cls.__module__.startswith("device.")]


class Binding(NamedTuple):
    """A function of the framework's, and how it takes the arguments of one overload."""

    name: str
    function: Any
    form: Form
    is_static: bool


def candidates(kind: type, member: Signature) -> Iterator[tuple[str, bool]]:
    """The names of the attributes that may stand for a member, each with whether a mark says so."""
    mark = mark_of(member)
    regular = "__init__" if member.name == INIT else python_name(member.name)
    is_hidden = False
    for cls in model_classes(kind):
        marks = marks_in(cls)
        if marked := marks.get(mark) or marks.get(member.name):
            yield marked, True
        if regular in vars(cls) and not is_hidden:
            is_hidden = True
            if marks_on(vars(cls)[regular]) is None:
                yield regular, False


@cache
def binding_in(kind: type, member: Signature) -> Binding | None:
    types = split_descriptor(member.descriptor)[0]
    for name, is_marked in candidates(kind, member):
        attribute = next(vars(cls)[name] for cls in model_classes(kind) if name in vars(cls))
        function = getattr(kind, name, None)
        if not callable(function) or isinstance(function, type):
            continue
        is_static = isinstance(attribute, staticmethod | classmethod) or not hasattr(attribute, "__get__")
        takes_self = not is_static and not member.flags & STATIC
        skipped = int(takes_self or isinstance(attribute, classmethod))
        if member.flags & STATIC and not is_static and not _may_be_static(kind, function):
            continue
        form = form_of(getattr(function, "__func__", function), types, bool(member.flags & VARARGS), skipped, is_marked)
        if form is not None:
            return Binding(name, function, form, is_static)
    return None


def _may_be_static(kind: type, function: Any) -> bool:
    """A box's methods are also its static ones, and ignored() serves for both kinds."""
    return kind.__module__.startswith("device.java.lang.") or function.__module__ == "device.os.binding"


def _call(binding: Binding, descriptor: str, has_receiver: bool, function: Any = None) -> Function:
    types, result = split_descriptor(descriptor)
    before = [to_python(each, words) for each, words in zip(types, binding.form.annotations, strict=True)]
    if binding.form.spreads:
        before[-1] = None
    call: Function = adapted(
        function or binding.function, [None] * has_receiver + before, to_java(result), binding.form.spreads
    )
    return call


def _without_receiver(function: Function) -> Function:
    return lambda receiver, *arguments: function(*arguments)


def instance_binding(kind: type, member: Signature) -> Binding | None:
    """For an object of a class of the model, or a plain value."""
    if member.owner == OBJECT and member.flags & FINAL:
        return binding_in(Object, member)
    if found := binding_in(kind, member):
        return found
    for ancestor in (*class_of_type(kind).ancestors.values(), known_class(member.owner)):
        lends = ancestor.descriptor in _COMPANIONS and (kind in PLAIN_TYPES or issubclass(kind, enum.Enum))
        lends = lends or (ancestor.is_interface() and not member.flags & ABSTRACT)
        if lends and isinstance(ancestor.python_type, type) and (found := binding_in(ancestor.python_type, member)):
            return found
    is_of_object = find_declaration(known_class(OBJECT), member.name, member.descriptor) is not None
    return binding_in(Object, member) if is_of_object else None


@cache
def bind_instance(kind: type, member: Signature, descriptor: str) -> Function | None:
    """A function of the receiver and the arguments. `descriptor` is the caller's."""
    binding = instance_binding(kind, member)
    if binding is not None:
        return _call(binding, descriptor, True, binding.is_static and _without_receiver(binding.function))
    function = known_class(member.owner).function
    if function is not None and function.name == member.name and any("__call__" in vars(c) for c in kind.__mro__):
        types, result = split_descriptor(descriptor)
        call: Function = adapted(lambda f, *rest: f(*rest), [None, *map(to_python, types)], to_java(result))
        return call
    return None


def holders(cls: Class, member: Signature) -> Iterable[Any]:
    """Where a static member may be: in the class that the app named, or in the one that declares it."""
    named = cls._public[0]
    return [each for each in (named.python_type, known_class(member.owner).python_type) if each is not None]


def bind_static(cls: Class, member: Signature, descriptor: str) -> Function | None:
    for holder in holders(cls, member):
        if isinstance(holder, enum.EnumMeta) and member.name in ("values", "valueOf"):
            function = cls.get_enum_constants if member.name == "values" else lambda name: Enum.value_of(cls, name)
            call: Function = adapted(function, [], to_java(split_descriptor(descriptor)[1]))
            return call
        if isinstance(holder, type):
            if binding := binding_in(holder, member):
                return _call(binding, descriptor, False)
        elif binding := binding_in(holder.__class__, member._replace(flags=member.flags & ~STATIC)):
            return _call(binding, descriptor, False, getattr(holder, binding.name))
    return None


def _constructor(kind: type, member: Signature) -> Binding | None:
    if found := binding_in(kind, member):
        return found
    if any("__init__" in vars(cls) for cls in model_classes(kind)):
        return None
    types = split_descriptor(member.descriptor)[0]
    fields = getattr(kind, "__struct_fields__", None) or getattr(kind, "_fields", ())
    is_plain = len(types) <= len(fields) and all(len(each) == 1 or each == "Ljava/lang/String;" for each in types)
    return Binding("__init__", lambda *_: None, Form((frozenset(),) * len(types), False), False) if is_plain else None


@cache
def bind_factory(kind: type, member: Signature) -> Function | None:
    """`new` and a constructor in one."""
    binding = _constructor(kind, member)
    if binding is None:
        return None
    if binding.is_static or binding.name == "__init__":
        return _call(binding, f"{member.descriptor[:-1]}{OBJECT}", False, not binding.is_static and kind)

    def make(*arguments: Any) -> Any:
        instance = kind.__new__(kind)  # type: ignore[call-overload]
        binding.function(instance, *arguments)
        return instance

    return _call(binding, f"{member.descriptor[:-1]}{OBJECT}", False, make)


@cache
def bind_initialiser(kind: type, member: Signature) -> Function | None:
    """A constructor that an APK's subclass calls."""
    binding = _constructor(kind, member)
    return None if binding is None or binding.is_static else _call(binding, member.descriptor, True)
