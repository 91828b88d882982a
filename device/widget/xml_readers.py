"""What the tables of XML attributes are written with."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

from device.content.res.table import Raw
from device.content.res.values import Values
from device.util.typed_value import TypedValue
from device.view.gravity import Gravity
from device.view.view import View
from device.view.view_core import plain_id
from device.view.xml_rules import Reader, Rules, Setter, overridable

TEXT, FLAG, WHOLE, NUMBER = Values.string, Values.boolean, Values.integer, Values.number
PIXELS, LENGTH, COLORS, DRAWABLE = Values.pixels, Values.dimension, Values.colors, Values.drawable


def _choice(**names: int) -> Reader:
    return partial(Values.choice, names=names)


def _flags(names: Mapping[str, int]) -> Reader:
    return partial(Values.flags, names=names)


def _id(values: Values, raw: Raw) -> Any:
    if isinstance(raw, str):
        return plain_id(raw.strip())
    return plain_id(raw.data if raw.type == TypedValue.TYPE_REFERENCE else values.resource_id(raw) or View.NO_ID)


def _snake(name: str) -> str:
    return re.sub("(?<=[a-z0-9])([A-Z])", r"_\1", name).lower()


def _setters(owner: type, reader: Reader, names: str) -> Rules:
    """Attributes such as textColor whose setter has the same name."""
    return {name: (reader, getattr(owner, f"set_{_snake(name)}")) for name in names.split()}


def _overridable(owner: type, reader: Reader, names: str) -> Rules:
    """As _setters, for those that Android's constructors call on the view itself."""
    return {name: (reader, overridable(owner, f"set_{_snake(name)}")) for name in names.split()}


def _fields(*names: str) -> Setter:
    def assign(target: Any, value: Any) -> None:
        for name in names:
            setattr(target, name, value)

    return assign


_GRAVITY = _flags(
    {
        name.lower(): bits
        for name, bits in vars(Gravity).items()
        if name.isupper() and not re.search("MASK|DISPLAY|RELATIVE|NO_", name)
    }
)


def _tints(owner: type, names: str) -> Rules:
    """Attributes such as thumbTint, whose setter takes a list of colours."""
    return {name: (COLORS, getattr(owner, f"set_{_snake(name)}_list")) for name in names.split()}
