"""Turns an attribute's text into a value, following references to resources and to the theme."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Protocol

from device.content.res import framework
from device.content.res.color_state_list import ColorStateList
from device.content.res.table import Element, Entry, Value, literal
from device.graphics import state
from device.graphics.color import fade, is_hex
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.os.notices import nearest, warn_once
from device.util.display_metrics import DisplayMetrics
from device.util.typed_value import TypedValue

MAX_REFERENCE_DEPTH = 20
MAX_PIXELS = (1 << 24) - 1  # what a measured size can hold
_NUMBER = r"[-+]?(?:\d{1,12}\.?\d*|\.\d+)"
_UNITS = {"px": 0, "dp": 1, "dip": 1, "sp": 2, "pt": 3, "in": 4, "mm": 5}


class BadValue(Exception):
    """The text names nothing, or the wrong kind of thing. Whoever catches it knows the file and line."""


def split_reference(text: str) -> tuple[bool, str]:
    """Whether "@[android:]type/name" is one of Android's own, and its "type/name"."""
    package, _, key = text.lstrip("@+*").rpartition(":")
    if "/" in package:  # "@style/android:Theme" is accepted too
        kind, _, package = package.partition("/")
        key = f"{kind}/{key}"
    return package == "android", key


def parse_color(text: str) -> int:
    digits = text.strip()[1:]
    if not text.strip().startswith("#") or len(digits) not in (3, 4, 6, 8) or not is_hex(digits):
        raise BadValue(f"'{text}' is not a color such as #RRGGBB or #AARRGGBB.")
    if len(digits) < 6:
        digits = "".join(digit * 2 for digit in digits)
    return int(digits, 16) | (0xFF000000 if len(digits) == 6 else 0)


def state_names(element: Element, values: Values) -> list[str]:
    """The conditions on an <item> of a <selector>."""
    names = []
    for key, value in element.attributes.items():
        name = key.rpartition(":")[2]
        if name in state.BY_NAME:
            names.append(name if values.boolean(value.text) else f"-{name}")
        elif name.startswith("state_") and values.boolean(value.text):
            warn_once("Resources", f"{value.place}: {key} never holds here.{nearest(name, state.BY_NAME)}")
            names.append("state_hovered")
    return names


class ResourceLookup(Protocol):
    """What references are looked up in. Resources implements it."""

    def get_display_metrics(self) -> DisplayMetrics: ...
    def _require(self, key: str) -> Entry: ...
    def _style(self, reference: str) -> dict[str, Value]: ...
    def _load_drawable(self, values: Values, text: str) -> Drawable | None: ...


class Values:
    """Each method takes text as written in XML, and raises BadValue where it cannot be used."""

    def __init__(self, resources: ResourceLookup, theme: Mapping[str, Value]) -> None:
        self.resources = resources
        self.theme = theme

    def resolve(self, text: str) -> str | Entry | None:
        """Follows references to plain text, to a file's entry, or to None for @null.

        References to styles, ids and drawables made by code come back as they are.
        """
        for _ in range(MAX_REFERENCE_DEPTH):
            if text.startswith("?"):
                name = text[1:].rpartition("/")[2].rpartition(":")[2]
                if name not in self.theme:
                    raise BadValue(f"the theme has no attribute '{name}'.{nearest(name, self.theme)}")
                text = self.theme[name].text
            elif not text.startswith("@"):
                return text
            elif text in ("@null", "@empty"):
                return None
            else:
                own, key = split_reference(text)
                if key.startswith(("style/", "id/")) or (own and key.removeprefix("drawable/") in framework.DRAWABLES):
                    return text
                found = self._framework_value(key) if own else self.resources._require(key)
                if isinstance(found, str):
                    text = found
                elif found.text is None:
                    return found
                else:
                    text = found.text
        raise BadValue(f"'{text}' refers back to itself, or through more than {MAX_REFERENCE_DEPTH} others.")

    @staticmethod
    def _framework_value(key: str) -> str:
        if key not in framework.VALUES:
            kind, slash, name = key.partition("/")
            names = (known.partition("/")[2] for known in framework.VALUES if known.startswith(kind + slash))
            hint = nearest(name, names, prefix=f"@android:{kind}/")
            raise BadValue(f"@android:{key} is not among the framework resources that droidsim has.{hint}")
        return framework.VALUES[key]

    def string(self, text: str) -> str:
        found = self.resolve(text)
        if isinstance(found, Entry):
            raise BadValue(f"'{text}' is not a plain value.")
        return literal(found or "")

    def boolean(self, text: str) -> bool:
        word = self.string(text).strip().lower()
        if word not in ("true", "false"):
            raise BadValue(f"'{text}' is not true or false.")
        return word == "true"

    def number(self, text: str) -> float:
        word = self.string(text).strip()
        if not re.fullmatch(_NUMBER + "[fF]?", word):
            raise BadValue(f"'{text}' is not a number.")
        return float(word.rstrip("fF"))

    def integer(self, text: str) -> int:
        word = self.string(text).strip()
        if not re.fullmatch(r"[-+]?\d{1,10}|0[xX][0-9a-fA-F]{1,8}", word):
            raise BadValue(f"'{text}' is not a whole number.")
        return int(word, 16 if "x" in word.lower() else 10)

    def dimension(self, text: str) -> float:
        match = re.fullmatch(f"({_NUMBER}) *([a-z]+)", self.string(text).strip())
        if match is None or match[2] not in _UNITS:
            raise BadValue(f"'{text}' is not a size such as 16dp; the units are {', '.join(_UNITS)}.")
        pixels = TypedValue.apply_dimension(_UNITS[match[2]], float(match[1]), self.resources.get_display_metrics())
        if abs(pixels) > MAX_PIXELS:
            raise BadValue(f"'{text}' is more than the limit of {MAX_PIXELS:,} pixels.")
        return pixels

    def pixels(self, text: str) -> int:
        """Rounded, and never from something to nothing, as getDimensionPixelSize has it."""
        exact = self.dimension(text)
        whole = max(1, int(abs(exact) + 0.5)) if exact else 0
        return whole if exact >= 0 else -whole

    def choice(self, text: str, names: Mapping[str, int]) -> int:
        word = self.string(text).strip()
        if word not in names:
            raise BadValue(f"'{word}' is not one of {', '.join(names)}.{nearest(word, names)}")
        return names[word]

    def flags(self, text: str, names: Mapping[str, int]) -> int:
        bits = 0
        for word in self.string(text).split("|"):
            bits |= self.choice(word, names)
        return bits

    def color(self, text: str) -> int:
        found = self.resolve(text)
        return self.colors(text).get_default_color() if isinstance(found, Entry) else parse_color(found or "#0000")

    def colors(self, text: str, depth: int = 0) -> ColorStateList:
        found = self.resolve(text)
        if not isinstance(found, Entry):
            color = parse_color(found or "#0000")
            # The theme's own text colours are selectors on Android.
            themed = text.startswith("?") and "textColor" in text
            return ColorStateList.dimmed_when_disabled(color) if themed else ColorStateList.value_of(color)
        if found.xml is None or found.xml.tag != "selector" or depth > 2:
            raise BadValue(f"'{text}' is not a color or a <selector> of colors.")
        states, colors = [], []
        for item in found.xml.children:
            if "android:color" not in item.attributes:
                raise BadValue(f"the <item> at {found.file}:{item.line} has no android:color.")
            color = self.colors(item.attributes["android:color"].text, depth + 1).get_default_color()
            alpha = item.attributes.get("android:alpha") or item.attributes.get("app:alpha")
            colors.append(color if alpha is None else fade(color, min(1, max(0, self.number(alpha.text)))))
            states.append(state_names(item, self))
        return ColorStateList(states, colors)

    def drawable(self, text: str) -> Drawable | None:
        found = self.resolve(text)
        if isinstance(found, str) and not found.startswith("@"):
            return ColorDrawable(parse_color(found))
        return self.resources._load_drawable(self, text)

    def style(self, text: str) -> dict[str, Value]:
        """A style's items, with those it inherits, by attribute name without its namespace."""
        reference = self.resolve(text)
        if isinstance(reference, Entry) or (reference is not None and "style/" not in reference):
            raise BadValue(f"'{text}' is not a style.")
        return {} if reference is None else self.resources._style(reference)
