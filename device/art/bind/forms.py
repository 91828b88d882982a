"""Whether a Python function can serve a Java method, going by its parameters and their annotations."""

from __future__ import annotations

import inspect
import re
from functools import cache
from typing import Any, NamedTuple, TypeVar

from device.api.signatures import classes_called
from device.java.arrays import OBJECT, STRING
from device.java.classes import framework_class
from device.java.python_types import simple_name

Words = frozenset[str]  # the alternatives of an annotation, without their arguments. None at all accepts everything.
ANYTHING: Words = frozenset()
CHAR_SEQUENCE = "Ljava/lang/CharSequence;"
_NUMBERS = {"Byte", "Short", "Integer", "Long", "Float", "Double", "Character", "Number"}
_CONTAINERS = {
    "list", "tuple", "set", "frozenset", "dict", "Sequence", "MutableSequence", "Iterable", "Iterator", "Collection",
    "Mapping", "MutableMapping", "Sized", "Container", "Array",
}  # fmt: skip
_BRACKETS = re.compile(r"\[[^\[\]]*\]")


def words_of(annotation: object, scope: dict[str, Any], depth: int = 0) -> Words:
    if annotation is None or isinstance(annotation, TypeVar) or depth > 4:
        return ANYTHING
    text = annotation.__name__ if type(annotation) is type else str(annotation)
    if union := re.fullmatch(r"typing\.(?:Union|Optional)\[(.*)\]", text):
        text = union[1]
    count = 1
    while count:
        text, count = _BRACKETS.subn("", text)
    found: set[str] = set()
    for part in re.split("[|,]", text):
        word = part.strip(" '\"").rpartition(".")[2]
        meaning = scope.get(word)
        is_alias = meaning in (int, float, str) or (hasattr(meaning, "__args__") and not isinstance(meaning, type))
        if word in ("Any", "object", "Self") or word.startswith("~") or isinstance(meaning, TypeVar):
            return ANYTHING
        if is_alias and word != "Unsigned":
            if not (inner := words_of(meaning, {}, depth + 1)):
                return ANYTHING
            found |= inner
        elif word not in ("None", "NoneType"):
            found.add(word)
    return frozenset(found)


@cache
def accepts(word: str, descriptor: str) -> bool:
    """False only if the two plainly contradict each other."""
    is_primitive, name = len(descriptor) == 1, simple_name(descriptor)
    if descriptor in (OBJECT, "Ljava/io/Serializable;", "Ljava/lang/Comparable;"):
        return True
    if word in ("int", "float", "Unsigned"):
        return descriptor != "Z" and (is_primitive or name in _NUMBERS)
    if word == "bool":
        return name in ("boolean", "Boolean")
    if word in ("bytes", "bytearray"):
        return descriptor == "[B"
    if word == "type":
        return name == "Class"
    if is_primitive:
        is_known = word in _CONTAINERS or word in ("str", "Callable") or bool(classes_called(word))
        return descriptor == "C" if word == "str" else not is_known
    if descriptor[0] == "[":
        return word in _CONTAINERS or not (word in ("str", "Callable") or classes_called(word))
    cls = framework_class(descriptor)
    if cls is None:
        return True
    if word == "str":
        return CHAR_SEQUENCE in cls.ancestors
    if word == "Callable":
        return cls.is_interface() and CHAR_SEQUENCE not in cls.ancestors
    if word in _CONTAINERS:
        return descriptor not in (STRING, CHAR_SEQUENCE)
    named = [found for each in classes_called(word) if (found := framework_class(each))]
    return not named or any(
        other.is_assignable_from(cls)
        or cls.is_assignable_from(other)
        or (cls.is_interface() and descriptor != CHAR_SEQUENCE and other.is_interface())
        for other in named
    )


class Form(NamedTuple):
    """How a function takes the arguments of one overload."""

    annotations: tuple[Words, ...]
    spreads: bool  # the last one is Java's varargs, and goes to *args


def form_of(function: Any, types: tuple[str, ...], is_varargs: bool, skipped: int, is_marked: bool) -> Form | None:
    """None if they do not fit. `skipped` counts leading parameters, such as `self`. A mark vouches for the types."""
    function = inspect.unwrap(function)
    code = getattr(function, "__code__", None)
    if code is None:
        return Form((ANYTHING,) * len(types), False)
    names = list(code.co_varnames[skipped : code.co_argcount])
    rest = code.co_varnames[code.co_argcount + code.co_kwonlyargcount] if code.co_flags & inspect.CO_VARARGS else None
    required = len(names) - len(function.__defaults__ or ())
    if len(types) < required or (len(types) > len(names) and rest is None):
        return None
    spreads = is_varargs and rest is not None and len(types) > len(names)
    names += [rest] * (len(types) - len(names))
    annotations = tuple(words_of(function.__annotations__.get(name), function.__globals__) for name in names)
    given = (*types[:-1], types[-1][1:]) if spreads else types
    for words, descriptor in zip(annotations, given, strict=False):
        if words and not is_marked and not any(accepts(word, descriptor) for word in words):
            return None
    return Form(annotations[: len(types)], spreads)
