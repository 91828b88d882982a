"""Resources.Theme: attribute values that a context's windows and widgets fall back on."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

from device.content.res import framework
from device.content.res.color_state_list import ColorStateList
from device.content.res.table import Value
from device.content.res.values import BadValue, Values
from device.graphics.drawable.drawable import Drawable
from device.os.notices import nearest, warn_once

if TYPE_CHECKING:
    from device.content.res.resources import Resources

T = TypeVar("T")
_SAME_EVERYWHERE = (Values.boolean, Values.color, Values.number, Values.string)  # safe to cache


class Palette(NamedTuple):
    """The colours that the widgets need, worked out once for a theme."""

    accent: int
    control: int
    highlight: int
    button: int
    text: ColorStateList
    button_text: ColorStateList
    edit_text: ColorStateList
    primary_text: ColorStateList
    hint: ColorStateList


_BUILT_IN_PALETTES: dict[str, Palette] = {}


class Theme:
    """Attributes are named without a namespace: "windowBackground", "colorPrimary"."""

    def __init__(self, resources: Resources, name: str = "") -> None:
        self._resources = resources
        self._name = name
        self._palette: Palette | None = None
        self._items: dict[str, Value] = framework.style("") or {}
        self._built_in: str | None = ""  # the built-in theme that this is, or None once it has other items
        if name:
            self.apply_style(name)

    def apply_style(self, name: str, force: bool = True) -> None:
        """Lays a style over the theme. Without `force` it only fills in what the theme lacks."""
        try:
            items = self._resources._style(name)
        except BadValue as error:
            place = "AndroidManifest.xml: " if self._resources._table.entries and name == self._name else ""
            warn_once("Resources", f"{place}theme {name}: {error} The default theme is used.")
            return
        short = name.rpartition("/")[2]
        if self._built_in == "" and force and "windowBackground" in items and items is framework.style(short):
            self._items, self._built_in = items, short
        else:
            _check_window_items(items)
            self._items, self._built_in = (self._items | items if force else items | self._items), None
        self._palette = None

    def set_to(self, other: Theme) -> None:
        self._items, self._built_in, self._palette = other._items, other._built_in, None

    def get_resources(self) -> Resources:
        return self._resources

    def get_values(self) -> Values:
        return Values(self._resources, self._items)

    def has(self, attribute: str) -> bool:
        return attribute in self._items

    def _get(self, attribute: str, convert: Callable[[Values, str], T], default: T) -> T:
        value = self._items.get(attribute.rpartition(":")[2])
        if value is None:
            return default
        try:
            if convert in _SAME_EVERYWHERE and not value.text.startswith(("@", "?")):
                return cast(T, _literal(convert, value.text))
            return convert(self.get_values(), value.text)
        except BadValue as error:
            warn_once("Resources", f"{value.place}: {attribute}: {error}")
            return default

    def get_boolean(self, attribute: str, default: bool = False) -> bool:
        return self._get(attribute, Values.boolean, default)

    def get_color(self, attribute: str, default: int = 0) -> int:
        return self._get(attribute, Values.color, default)

    def get_float(self, attribute: str, default: float = 0.0) -> float:
        return self._get(attribute, Values.number, default)

    def get_string(self, attribute: str, default: str = "") -> str:
        return self._get(attribute, Values.string, default)

    def get_dimension_pixel_size(self, attribute: str, default: int = 0) -> int:
        return self._get(attribute, Values.pixels, default)

    def get_drawable(self, attribute: str) -> Drawable | None:
        return self._get(attribute, Values.drawable, None)

    def get_palette(self) -> Palette:
        if self._palette is None:
            self._palette = self._make_palette() if self._built_in is None else self._shared_palette(self._built_in)
        return self._palette

    def _shared_palette(self, name: str) -> Palette:
        """A built-in theme refers to nothing of the app's, so every app gets the same colours from it."""
        if name not in _BUILT_IN_PALETTES:
            _BUILT_IN_PALETTES[name] = self._make_palette()
        return _BUILT_IN_PALETTES[name]

    def _make_palette(self) -> Palette:
        controls = ("colorControlActivated", "colorControlNormal", "colorControlHighlight", "colorButtonNormal")
        accent, control, highlight, button = (self.get_color(name, 0xFF888888) for name in controls)
        text, button_text, edit_text, primary_text, hint = (
            ColorStateList.dimmed_when_disabled(self.get_color(name, 0xFF888888))
            for name in ("textColorTertiary", "colorButtonText", "editTextColor", "textColorPrimary", "textColorHint")
        )
        if self.has("textColor"):
            text = button_text = primary_text = self._get("textColor", Values.colors, text)
        else:
            # A disabled button loses its fill, so its text must not keep the colour meant to go over that.
            button_text = ColorStateList(
                [["-state_enabled"], []], [primary_text.get_color_for_state(0), button_text.get_default_color()]
            )
        return Palette(accent, control, highlight, button, text, button_text, edit_text, primary_text, hint)


def _check_window_items(items: dict[str, Value]) -> None:
    """A theme may hold any attribute for layouts to refer to, but those of the window are a known set."""
    for name, value in items.items():
        if name.startswith("window") and name not in framework.WINDOW_ATTRIBUTES:
            hint = nearest(name, framework.WINDOW_ATTRIBUTES)
            warn_once("Resources", f"{value.place}: {name} is not a window attribute that is modelled.{hint}")


@lru_cache(maxsize=256)
def _literal(convert: Callable[[Values, str], Any], text: str) -> Any:
    """Text that refers to nothing needs no resources."""
    return convert(Values(cast("Resources", None), {}), text)
