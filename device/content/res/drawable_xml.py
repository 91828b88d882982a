"""An element of a drawable's XML file, whose attributes are read in a theme."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from device.content.res.failures import stop_if_ours
from device.content.res.framework import ids
from device.content.res.table import Element, Raw
from device.content.res.values import BadValue, Values
from device.graphics.color_filter import PorterDuff
from device.graphics.drawable.drawable import Drawable
from device.java.numbers import i32
from device.os.notices import nearest, warn_once
from device.util.typed_value import TypedValue

T = TypeVar("T")
SIDES = ("left", "top", "right", "bottom")
TINT = ("tint", "tintMode")
_TINT_MODES = {3: "SRC_OVER", 5: "SRC_IN", 9: "SRC_ATOP", 14: "MULTIPLY", 15: "SCREEN", 16: "ADD"}
_HARMLESS = ("autoMirrored", "dither", "visible", "antialias", "filter", "mipMap", "opacity", "name")


def symbol(attribute: str) -> Callable[[Values, Raw], int]:
    """The reader of one of Android's enum or flag attributes."""
    return lambda values, raw: i32(values.flags(raw, ids.symbols(attribute)))


def tint_mode(values: Values, raw: Raw) -> PorterDuff.Mode:
    return PorterDuff.Mode[_TINT_MODES.get(symbol("tintMode")(values, raw), "SRC_IN")]


class Node:
    """Attributes are Android's, by their bare names. A bad value gives a warning, and counts as absent."""

    def __init__(self, values: Values, element: Element, file: str) -> None:
        self.values, self.element, self.file, self.tag = values, element, file, element.tag

    @property
    def place(self) -> str:
        return f"{self.file}:{self.element.line}"

    def __contains__(self, name: str) -> bool:
        return f"android:{name}" in self.element.attributes

    def children(self, tag: str = "") -> Iterator[Node]:
        return (Node(self.values, each, self.file) for each in self.element.children if tag in ("", each.tag))

    def get(self, name: str, convert: Callable[[Values, Raw], T], default: T) -> T:
        value = self.element.attributes.get(f"android:{name}")
        try:
            if value is None or self.values.follow(value.raw).value is None:
                return default
            return convert(self.values, value.raw)
        except BadValue as error:
            assert value is not None
            if self.values.resources._is_numbered:
                stop_if_ours(error)
            warn_once("Resources", f"{value.place}: android:{name}: {error}")
            return default

    def number(self, name: str, default: float = 0.0) -> float:
        return self.get(name, Values.number, default)

    def pixels(self, name: str, default: int = 0) -> int:
        return self.get(name, Values.pixels, default)

    def flag(self, name: str, default: bool = False) -> bool:
        return self.get(name, Values.boolean, default)

    def symbol(self, name: str, default: int = 0) -> int:
        return self.get(name, symbol(name), default)

    def is_fraction(self, name: str) -> bool:
        kind = self.get(name, lambda values, raw: values.typed(values.follow(raw)).type, 0)
        return kind == TypedValue.TYPE_FRACTION

    def share(self, name: str, default: float) -> float:
        """Of an attribute that takes 50% or 0.5."""
        return self.get(name, Values.fraction if self.is_fraction(name) else Values.number, default)

    def tinted(self, drawable: Drawable) -> Any:
        if "tintMode" in self:
            drawable.set_tint_mode(self.get("tintMode", tint_mode, None))
        if "tint" in self:
            drawable.set_tint_list(self.get("tint", Values.colors, None))
        return drawable

    def check(self, *known: str) -> None:
        """Warns a Python app of the attributes that did nothing. In an APK, aapt has found the misspelt ones."""
        for key, value in () if self.values.resources._is_numbered else self.element.attributes.items():
            name = key.removeprefix("android:")
            if (name == key or name not in (*known, *_HARMLESS)) and ":state_" not in key:
                hint = nearest(key.rpartition(":")[2], known, "android:")
                warn_once("Resources", f"{value.place}: {key} is ignored on <{self.tag}>.{hint}")
