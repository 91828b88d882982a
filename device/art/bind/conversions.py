"""Values on their way between an APK's code and the framework. docs/runtime.md has the table."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from keyword import iskeyword
from typing import Any

from device.api.signatures import Signature
from device.api.table import snake_case
from device.art.bind.forms import ANYTHING, CHAR_SEQUENCE, Words, accepts
from device.java import numbers, objects
from device.java.arrays import STRING, Array, array_of, byte_array, to_bytes
from device.java.classes import class_of_type, framework_class
from device.java.lang.primitives import BOXES
from device.java.lang.text_forms import needed
from device.java.python_types import simple_name

Converter = Callable[[Any], Any]
CLASS = "Ljava/lang/Class;"
_BOXED = {
    f"Ljava/lang/{name};": BOXES[letter]
    for letter, name in zip(
        "ZBSCIJFD", ("Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double"), strict=True
    )
}
_COPIED_INTO = {
    "List": "ArrayList", "ArrayList": "ArrayList", "Collection": "ArrayList", "Iterable": "ArrayList",
    "Set": "LinkedHashSet", "HashSet": "HashSet", "Map": "LinkedHashMap", "HashMap": "HashMap",
}  # fmt: skip


def python_name(java_name: str) -> str:
    name = snake_case(java_name)
    return f"{name}_" if iskeyword(name) else name


class Listener:
    """Makes an object callable as one of its interfaces. In every other way it passes for the object."""

    __slots__ = ("_method", "_target")

    def __init__(self, target: object, method: str) -> None:
        self._target, self._method = target, method

    def __call__(self, *arguments: Any) -> Any:
        return getattr(self._target, self._method)(*arguments)

    def __getattr__(self, name: str) -> Any:
        if name == "func":  # as a partial has, and traces look for
            name = self._method
        return getattr(self._target, name)

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return type(self._target)

    def __eq__(self, other: object) -> bool:
        return self._target is unwrapped(other)

    def __hash__(self) -> int:
        return hash(self._target)

    def __str__(self) -> str:
        return objects.to_string(self._target)


def unwrapped(value: Any) -> Any:
    return value._target if type(value) is Listener else value


def _as_listener(function: Signature) -> Converter:
    key, method = function[1:3], python_name(function.name)

    def convert(value: Any) -> Any:
        if value is None or (callable(value) and getattr(value, "_calls", key) == key):
            return value
        if not hasattr(value, "__dict__"):
            return Listener(value, method)
        # The same one each time, for code that compares with `is`.
        return vars(value).setdefault("_as_listeners", {}).setdefault(method, Listener(value, method))

    return convert


def _unless_null(convert: Converter) -> Converter:
    return lambda value: None if value is None else convert(value)


@lru_cache(maxsize=4096)
def to_python(descriptor: str, words: Words = ANYTHING) -> Converter | None:
    """For a value of the app's that goes where `words` is the annotation. None if it goes as it is."""
    if descriptor == "Z":
        return bool
    taken_as = {word for word in words if accepts(word, descriptor)}
    if len(descriptor) == 1:
        if "Unsigned" in words and descriptor in "IJ":
            return (0xFFFFFFFF if descriptor == "I" else 0xFFFFFFFFFFFFFFFF).__and__
        return chr if taken_as == {"str"} else None
    if descriptor == "[B" and taken_as and taken_as <= {"bytes", "bytearray"}:
        return _unless_null(to_bytes)
    if descriptor == CLASS:
        return _unless_null(lambda cls: cls.python_type) if taken_as == {"type"} else None
    cls = framework_class(descriptor)
    if cls is None:
        return None
    if taken_as == {"str"} and descriptor != STRING and CHAR_SEQUENCE in cls.ancestors:
        return _unless_null(objects.to_string)
    return cls.function and _as_listener(cls.function)


def _int(value: Any) -> int:
    if type(value) is int and -0x3FFFFFFF < value < 0x3FFFFFFF:
        return value
    return numbers.to_int(value) if isinstance(value, float) else numbers.i32(value)


def _long(value: Any) -> int:
    return numbers.to_long(value) if isinstance(value, float) else numbers.i64(value)


def _text(value: Any) -> str | None:
    return value if type(value) is str or value is None else objects.to_string(value)


_PRIMITIVES: dict[str, Converter] = {
    "Z": lambda value: 1 if value else 0,
    "B": lambda value: (_int(value) + 0x80 & 0xFF) - 0x80,
    "S": lambda value: (_int(value) + 0x8000 & 0xFFFF) - 0x8000,
    "C": lambda value: (ord(value) if isinstance(value, str) else value) & 0xFFFF,
    "I": _int,
    "J": _long,
    "F": numbers.f32,
    "D": float,
}


def _to_array(element: str) -> Converter:
    each = to_java(element) or unwrapped

    def convert(value: Any) -> Any:
        if value is None or isinstance(value, Array):
            return value
        return byte_array(value) if isinstance(value, bytes | bytearray) else array_of(element, map(each, value))

    return convert


def _to_collection(name: str) -> Converter:
    def convert(value: Any) -> Any:
        if not isinstance(value, list | tuple | set | frozenset | dict | type({}.keys()) | type({}.values())):
            return value
        made = needed(f"java.util.{name}")()
        for item in value:
            made.put(item, value[item]) if name.endswith("Map") else made.add(unwrapped(item))  # type: ignore[index]
        return made

    return convert


@cache
def to_java(descriptor: str) -> Converter | None:
    """For a value of the framework's that the app takes as that type. None if it goes as it is."""
    if len(descriptor) == 1:
        return _PRIMITIVES.get(descriptor)
    if descriptor[0] == "[":
        return _to_array(descriptor[1:])
    if descriptor == STRING:
        return _text
    if descriptor == CLASS:
        return lambda value: class_of_type(value) if isinstance(value, type) else value
    if box := _BOXED.get(descriptor):
        return lambda value: value if value is None or type(value) is box else box(value)
    if descriptor.startswith(("Ljava/util/", "Ljava/lang/")) and simple_name(descriptor) in _COPIED_INTO:
        return _to_collection(_COPIED_INTO[simple_name(descriptor)])
    return unwrapped


def adapted(function: Any, before: list[Converter | None], after: Converter | None, spreads: bool = False) -> Any:
    """`function` with its arguments and its result converted."""
    steps = [(place, convert) for place, convert in enumerate(before) if convert is not None]
    if steps or spreads:

        def call(*arguments: Any) -> Any:
            values = list(arguments)
            for place, convert in steps:
                values[place] = convert(values[place])
            if spreads:
                values[-1:] = values[-1] or ()
            result = function(*values)
            return result if after is None else after(result)

        return call
    if after is None:
        return function
    # Python calls these faster than the general form.
    if len(before) == 1:
        return lambda a: after(function(a))
    if len(before) == 2:
        return lambda a, b: after(function(a, b))
    return lambda *arguments: after(function(*arguments))
