"""Turns a raw value into what it means, following references to resources and to the theme."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from device import text as texts
from device.content.res.color_state_list import ColorStateList
from device.content.res.compiling import NUMBER, UNITS, WHOLE_NUMBER, color_of, compile_text, size_of
from device.content.res.framework import basic, catalog, ids
from device.content.res.table import Attr, Element, Entry, Items, Raw, ResId, Typed, literal
from device.content.res.table import BadValue as BadValue
from device.graphics import state
from device.graphics.color import Color, fade
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.java.numbers import float_of_bits, i32
from device.os.notices import nearest, warn_once
from device.util.display_metrics import DisplayMetrics
from device.util.typed_value import TypedValue, pixel_size

MAX_REFERENCE_DEPTH = 20
MAX_PIXELS = (1 << 24) - 1  # what a measured size can hold
_WHOLE = range(TypedValue.TYPE_FIRST_INT, TypedValue.TYPE_LAST_INT + 1)


class Missing(BadValue):
    """A reference leads nowhere. `is_ours` is set where Android has what it names, and the model does not."""

    def __init__(self, message: str, what: ResId, is_ours: bool = False) -> None:
        super().__init__(message)
        self.what, self.is_ours = what, is_ours


class NotInTheme(Missing):
    """The theme lacks an attribute."""


@lru_cache(maxsize=4096)
def split_reference(text: str) -> tuple[bool, str]:
    """Whether "@[android:]type/name" is one of Android's own, and its "type/name"."""
    package, _, key = text.lstrip("@+*").rpartition(":")
    if "/" in package:  # "@style/android:Theme" is accepted too
        kind, _, package = package.partition("/")
        key = f"{kind}/{key}"
    return package == "android", key


def canonical(resource: ResId) -> ResId:
    """The framework's resources go by "@android:type/name", and an APK's by number."""
    if isinstance(resource, str):
        if not resource.startswith("@0x"):
            return resource
        resource = int(resource[1:], 16)
    key = ids.key_of(resource) if ids.is_framework(resource) else None
    return resource & 0xFFFFFFFF if key is None else f"@android:{key}"


def parse_color(text: Raw) -> int:
    color = color_of(text.strip()) if isinstance(text, str) else text.data if text.type in _WHOLE else None
    if color is None:
        raise BadValue(f"'{text}' is not a color such as #RRGGBB or #AARRGGBB.")
    return color


def state_names(element: Element, values: Values) -> list[str | int]:
    """The conditions on an <item> of a <selector>. In an APK any attribute that is true or false is one."""
    names: list[str | int] = []
    for key, value in element.attributes.items():
        name = key.rpartition(":")[2]
        if isinstance(value.raw, Typed):
            if value.raw.type == TypedValue.TYPE_INT_BOOLEAN:
                names.append((value.attribute or ids.number_of(f"attr/{name}")) * (1 if value.raw.data else -1))
        elif name in state.BY_NAME:
            names.append(name if values.boolean(value.raw) else f"-{name}")
        elif name.startswith("state_") and values.boolean(value.raw):
            warn_once("Resources", f"{value.place}: {key} never holds here.{nearest(name, state.BY_NAME)}")
            names.append("state_hovered")
    return names


class ResourceLookup(Protocol):
    """What references are looked up in. Resources implements it."""

    _is_numbered: bool

    def get_display_metrics(self) -> DisplayMetrics: ...
    def _require(self, resource: ResId) -> Entry: ...
    def _load(self, entry: Entry) -> Entry: ...
    def _style(self, resource: ResId) -> Items: ...
    def _load_drawable(self, values: Values, raw: Raw) -> Drawable | None: ...


class Resolved(NamedTuple):
    """Where references end. Styles, ids and drawables made by code that are named in text end at that text."""

    value: Raw | Entry | None  # None for @null and @empty
    resource: ResId = 0  # the last one on the way
    entry: Entry | None = None  # of that resource


@lru_cache(maxsize=4096)
def _has_no_entry(reference: str) -> bool:
    own, key = split_reference(reference)
    return key.startswith(("style/", "id/")) or (own and key.removeprefix("drawable/") in basic.DRAWABLES)


class Values:
    """Each method takes a value as XML or a style has it, and raises BadValue where it cannot be used."""

    def __init__(self, resources: ResourceLookup, theme: Items) -> None:
        self.resources = resources
        self.theme = theme

    def follow(self, raw: Raw) -> Resolved:
        """Follows references. The entry of a file comes without its content."""
        resource: ResId = 0
        entry = None
        for _ in range(MAX_REFERENCE_DEPTH):
            if isinstance(raw, str):
                if raw.startswith("?"):
                    raw = self.themed(raw[1:].rpartition("/")[2].rpartition(":")[2])
                    continue
                if not raw.startswith("@"):
                    return Resolved(raw, resource, entry)
                if raw in ("@null", "@empty"):
                    return Resolved(None)
                resource = canonical(raw)
            elif raw.type > TypedValue.TYPE_ATTRIBUTE:
                return Resolved(raw, resource, entry)
            elif raw.type == TypedValue.TYPE_ATTRIBUTE:
                raw = self.themed(ids.attribute_key(raw.data))
                continue
            elif raw.type == TypedValue.TYPE_NULL or not raw.data:
                return Resolved(None)
            else:
                resource = canonical(raw.data)
            if isinstance(resource, str) and _has_no_entry(resource):
                return Resolved(resource, resource)
            entry = self.resources._require(resource)
            if entry.text is None:
                return Resolved(entry, resource, entry)
            raw = entry.text
        raise BadValue(f"'{raw}' refers back to itself, or through more than {MAX_REFERENCE_DEPTH} others.")

    def themed(self, attribute: Attr) -> Raw:
        """What the theme has for an attribute, not yet followed."""
        value = self.theme.get(attribute)
        if value is not None:
            return value.raw
        if self.resources._is_numbered:
            name = attribute if isinstance(attribute, str) else hex(attribute)
            raise NotInTheme(f"the theme has no attribute {name}.", attribute, isinstance(attribute, str))
        # A Python app's theme has only the attributes that are in common use. The rest are as in Material.
        is_light = "isLightTheme" not in self.theme or self.boolean("?isLightTheme")
        value = catalog.style(f"Theme.Material{'.Light' * is_light}").get(attribute)
        if value is None:
            hint = nearest(str(attribute), map(str, self.theme))
            raise NotInTheme(f"the theme has no attribute '{attribute}'.{hint}", attribute)
        return value.raw

    def direct(self, raw: Raw) -> Raw:
        """Follows only references to the theme."""
        for _ in range(MAX_REFERENCE_DEPTH):
            if isinstance(raw, str) and raw.startswith("?"):
                raw = self.themed(ids.attribute_key(raw[1:]))
            elif isinstance(raw, Typed) and raw.type == TypedValue.TYPE_ATTRIBUTE:
                raw = self.themed(ids.attribute_key(raw.data))
            else:
                return raw
        raise BadValue(f"'{raw}' refers back to itself, or through more than {MAX_REFERENCE_DEPTH} others.")

    def unfollowed(self, raw: Raw) -> Resolved:
        """A direct value as it is, where a reference is one to an id."""
        if isinstance(raw, str) and raw.startswith("@"):
            return Resolved(Typed(TypedValue.TYPE_REFERENCE, ids.number_of(split_reference(raw)[1])))
        return Resolved(raw)

    def resolve(self, raw: Raw) -> Raw | Entry | None:
        """The value of `follow`, with a file's content."""
        if isinstance(raw, str) and not raw.startswith(("@", "?")):
            return raw
        found = self.follow(raw).value
        return self.resources._load(found) if isinstance(found, Entry) else found

    def _plain(self, raw: Raw) -> Raw:
        """Stripped text, or a compiled value that is not a string."""
        if isinstance(raw, str) and not raw.startswith(("@", "?", "\\")):
            return raw.strip()
        found = self.follow(raw).value
        if isinstance(found, Entry):
            raise BadValue(f"'{raw}' is not a plain value.")
        if isinstance(found, Typed):
            return found if found.string is None else found.string.strip()
        return literal(found or "").strip()

    def typed(self, found: Resolved, attribute: Attr = "") -> Typed:
        """As aapt would have compiled it: a file is its path, and a style or an array a reference to itself."""
        value, resource = found.value, found.resource
        if isinstance(value, Typed):
            return value
        if value is None:
            return Typed(TypedValue.TYPE_NULL, 0)
        if isinstance(value, Entry) and value.is_file:
            return Typed(TypedValue.TYPE_STRING, 0, value.file)
        key = split_reference(resource)[1] if isinstance(resource, str) else ""
        if isinstance(value, Entry) or key.startswith("style/"):
            return Typed(TypedValue.TYPE_REFERENCE, resource if isinstance(resource, int) else ids.number_of(key))
        if value is resource:
            is_id = key.startswith("id/")
            return Typed(TypedValue.TYPE_INT_BOOLEAN, 0) if is_id else Typed(TypedValue.TYPE_STRING, 0, f"res/{key}")
        return Typed(TypedValue.TYPE_STRING, 0, literal(value)) if "string/" in key else compile_text(value, attribute)

    def public_id(self, resource: ResId) -> ResId:
        """A resource as the app names it."""
        if isinstance(resource, str) and self.resources._is_numbered:
            return ids.number_of(split_reference(resource)[1])
        return resource

    def resource_id(self, raw: Raw) -> ResId:
        """The last resource that it leads to, as the app names it; 0 for a plain value."""
        try:
            return self.public_id(self.follow(raw).resource)
        except BadValue as error:
            if isinstance(error, Missing) and not isinstance(error, NotInTheme):
                return self.public_id(error.what)
            return 0

    def fill(self, out: TypedValue, found: Resolved, attribute: Attr = "") -> None:
        typed = self.typed(found, attribute)
        out.type, out.data, out.string = typed.type, i32(typed.data), typed.string
        out.resource_id, out.changing_configurations = self.public_id(found.resource), 0
        out.density = found.entry.qualifiers.density_dpi if found.entry else 0
        out.asset_cookie = 1 if isinstance(found.resource, str) and "android:" in found.resource else 2

    def string(self, raw: Raw) -> str:
        if isinstance(raw, str) and not raw.startswith(("@", "?")):
            return literal(raw)
        found = self.follow(raw).value
        if isinstance(found, Entry):
            if found.is_file and self.resources._is_numbered:
                return found.file
            raise BadValue(f"'{raw}' is not a plain value.")
        return str(found) if isinstance(found, Typed) else literal(found or "")

    def text(self, raw: Raw) -> Any:
        """As `string`, but an APK's string that has markup is a SpannedString."""
        if self.resources._is_numbered and isinstance(found := self.follow(raw).value, Typed) and found.spans:
            return texts.Html._from_resource(str(found), found.spans)
        return self.string(raw)

    def boolean(self, raw: Raw) -> bool:
        word = self._plain(raw)
        if isinstance(word, Typed) and word.type in _WHOLE:
            return word.data != 0
        if str(word).lower() not in ("true", "false"):
            raise BadValue(f"'{raw}' is not true or false.")
        return str(word).lower() == "true"

    def number(self, raw: Raw) -> float:
        word = self._plain(raw)
        if isinstance(word, Typed):
            if word.type == TypedValue.TYPE_FLOAT or word.type in _WHOLE:
                return float(i32(word.data)) if word.type in _WHOLE else float_of_bits(word.data)
        elif re.fullmatch(NUMBER + "[fF]?", word):
            return float(word.rstrip("fF"))
        raise BadValue(f"'{raw}' is not a number.")

    def integer(self, raw: Raw) -> int:
        word = self._plain(raw)
        if isinstance(word, Typed):
            if word.type in _WHOLE:
                return i32(word.data)
        elif re.fullmatch(WHOLE_NUMBER, word):
            return int(word, 16 if "x" in word.lower() else 10)
        raise BadValue(f"'{raw}' is not a whole number.")

    def dimension(self, raw: Raw) -> float:
        word, metrics = self._plain(raw), self.resources.get_display_metrics()
        if isinstance(word, Typed) and word.type == TypedValue.TYPE_DIMENSION:
            return TypedValue.complex_to_dimension(word.data, metrics)
        size = size_of(str(word))
        if size is None:
            raise BadValue(f"'{raw}' is not a size such as 16dp; the units are {', '.join(UNITS)}.")
        pixels = TypedValue.apply_dimension(*size, metrics)
        if abs(pixels) > MAX_PIXELS:
            raise BadValue(f"'{raw}' is more than the limit of {MAX_PIXELS:,} pixels.")
        return pixels

    def pixels(self, raw: Raw) -> int:
        """As getDimensionPixelSize has it."""
        return pixel_size(self.dimension(raw))

    def layout_size(self, raw: Raw) -> int:
        """Pixels, MATCH_PARENT or WRAP_CONTENT."""
        word = self._plain(raw)
        if isinstance(word, Typed):
            return i32(word.data) if word.type in _WHOLE else self.pixels(word)
        if word[:1].isalpha():
            return self.choice(word, {"match_parent": -1, "fill_parent": -1, "wrap_content": -2})
        return int(word) if word in ("-1", "-2") else self.pixels(word)

    def fraction(self, raw: Raw, base: float = 1.0, parent_base: float = 1.0) -> float:
        typed = self.typed(self.follow(raw))
        if typed.type != TypedValue.TYPE_FRACTION:
            raise BadValue(f"'{raw}' is not a fraction such as 50%.")
        return TypedValue.complex_to_fraction(typed.data, base, parent_base)

    def choice(self, raw: Raw, names: Mapping[str, int]) -> int:
        """aapt has put Android's number in the place of an APK's word, so `names` must give Android's numbers."""
        found = self._plain(raw)
        if isinstance(found, Typed) and found.type in _WHOLE and str(found) not in names:
            return i32(found.data)
        word = str(found)
        if word not in names:
            raise BadValue(f"'{word}' is not one of {', '.join(names)}.{nearest(word, names)}")
        return names[word]

    def flags(self, raw: Raw, names: Mapping[str, int]) -> int:
        found, bits = self._plain(raw), 0
        for word in found.split("|") if isinstance(found, str) else (found,):
            bits |= self.choice(word, names)
        return bits

    def color(self, raw: Raw) -> int:
        found = self.resolve(raw)
        return self.colors(raw).get_default_color() if isinstance(found, Entry) else parse_color(found or "#0000")

    def colors(self, raw: Raw, depth: int = 0) -> ColorStateList:
        found = self.resolve(raw)
        if not isinstance(found, Entry):
            color = parse_color(found or "#0000")
            # The text colours of a Python app's theme are plain, and selectors on Android.
            dims = isinstance(raw, str) and raw[0] == "?" and "textColor" in raw and not self.resources._is_numbered
            return ColorStateList.dimmed_when_disabled(color) if dims else ColorStateList.value_of(color)
        if found.xml is None or found.xml.tag != "selector" or depth > 5:
            raise BadValue(f"'{raw}' is not a color or a <selector> of colors.")
        return self.selector_colors(found.xml, found.file, depth)

    def selector_colors(self, selector: Element, file: str, depth: int = 0) -> ColorStateList:
        states, colors = [], []
        for item in selector.children:
            if "android:color" not in item.attributes:
                raise BadValue(f"the <item> at {file}:{item.line} has no android:color.")
            try:
                color = self.colors(item.attributes["android:color"].raw, depth + 1).get_default_color()
            except NotInTheme as error:
                if error.is_ours or not self.resources._is_numbered:
                    raise
                color = Color.MAGENTA  # as on Android
            alpha = item.attributes.get("android:alpha") or item.attributes.get("app:alpha")
            colors.append(color if alpha is None else fade(color, min(1, max(0, self.number(alpha.raw)))))
            states.append(state_names(item, self))
        return ColorStateList(states, colors)

    def drawable(self, raw: Raw) -> Drawable | None:
        found = self.follow(raw).value
        if isinstance(found, Typed) or (isinstance(found, str) and not found.startswith("@")):
            return ColorDrawable(parse_color(found))
        return self.resources._load_drawable(self, raw)

    def style(self, raw: Raw) -> Items:
        """A style's items, with those it inherits."""
        value, resource, _ = self.follow(raw)
        if value is None:
            return {}
        if isinstance(value, str) and "style/" in value:
            return self.resources._style(value)
        if not isinstance(value, Entry) or value.items is None or isinstance(resource, str):
            raise BadValue(f"'{raw}' is not a style.")
        return self.resources._style(resource)
