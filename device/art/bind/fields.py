"""Reads and writes the fields of Android's public API."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NoReturn

from device.api.signatures import FINAL, Signature
from device.art.bind.conversions import python_name, to_java, to_python, unwrapped
from device.art.bind.forms import ANYTHING, Words, words_of
from device.art.bind.methods import holders, marks_in, model_classes, title_of
from device.java.classes import Class, known_class
from device.java.lang.text_forms import needed
from device.os.unsupported import stop_unsupported

_ABSENT = object()


def attribute_for(kind: Any, field: Signature) -> str:
    classes = model_classes(kind) if isinstance(kind, type) else ()
    return next(filter(None, (marks_in(cls).get(field.name) for cls in classes)), python_name(field.name))


def _annotation(kind: Any, name: str) -> Words:
    for cls in model_classes(kind) if isinstance(kind, type) else ():
        if name in vars(cls).get("__annotations__", ()):
            return words_of(cls.__annotations__[name], {})
    return ANYTHING


def _lacks(field: Signature, why: str = "") -> NoReturn:
    stop_unsupported(title_of(*field[:3]), why)


def _is_value(value: object, field: Signature) -> bool:
    """A method that happens to have the field's name is not."""
    return value is not _ABSENT and (not hasattr(value, "__self__") or len(field.descriptor) > 1)


def accessors(field: Signature) -> tuple[Callable[[Any], Any], Callable[[Any, Any], None]]:
    """The getter and the setter of an instance field."""
    owner = known_class(field.owner)
    name, outward = attribute_for(owner.python_type, field), to_java(field.descriptor) or unwrapped
    inward = to_python(field.descriptor, _annotation(owner.python_type, name))
    fitting: set[type] = set()

    def check(holder: Any) -> None:
        if not owner.is_instance(holder) or not _is_value(getattr(holder, name, _ABSENT), field):
            _lacks(field)
        fitting.add(type(holder))

    def get(holder: Any) -> Any:
        if type(holder) not in fitting:
            check(holder)
        return outward(getattr(holder, name))

    def put(holder: Any, value: Any) -> None:
        if type(holder) not in fitting:
            check(holder)
        if field.flags & FINAL:
            raise needed("java.lang.IllegalAccessError")(f"Final field '{title_of(*field[:3])}' cannot be written to")
        try:
            setattr(holder, name, value if inward is None else inward(value))
        except AttributeError:
            _lacks(field, "it can only be read here")

    return get, put


class StaticField:
    """A static field of the framework's. It has `value`, as the cell of an APK's own field has."""

    def __init__(self, cls: Class, field: Signature) -> None:
        self._field, self._convert = field, to_java(field.descriptor) or unwrapped
        # Its own name comes first: in snake_case, Collections.EMPTY_LIST would be the method emptyList.
        self._places = [
            (holder, name) for holder in holders(cls, field) for name in (field.name, attribute_for(holder, field))
        ]

    def exists(self) -> bool:
        return self._field.constant is not None or any(name in dir(holder) for holder, name in self._places)

    @property
    def value(self) -> Any:
        if self._field.constant is not None:
            return self._field.constant
        for holder, name in self._places:
            if _is_value(value := getattr(holder, name, _ABSENT), self._field):
                return self._convert(value)
        _lacks(self._field)

    @value.setter
    def value(self, value: Any) -> None:
        _lacks(self._field, "it can only be read here")
