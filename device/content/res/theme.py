"""Resources.Theme: attribute values that a context's windows and widgets fall back on."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

from device.content.res import framework
from device.content.res.color_state_list import ColorStateList
from device.content.res.framework import ids
from device.content.res.table import Attr, Items, Raw, ResId, Typed
from device.content.res.typed_array import TypedArray
from device.content.res.values import BadValue, Missing, NotInTheme, Resolved, Values, canonical
from device.content.res.xml_parser import ElementAttributes
from device.graphics.drawable.drawable import Drawable
from device.os.binding import ignored, java
from device.os.notices import nearest, warn_once
from device.util.typed_value import TypedValue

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


# A built-in theme refers to nothing of the app's, so every app gets the same from it.
_BUILT_IN_PALETTES: dict[str, Palette] = {}
_BUILT_IN_VALUES: dict[tuple[str, object, Raw], object] = {}


def default_theme(target_sdk: int) -> str:
    """What lies under the theme that an APK's manifest names."""
    family = "" if target_sdk < 11 else ".Holo" if target_sdk < 14 else ".DeviceDefault"
    return f"@android:style/Theme{family}{'.Light.DarkActionBar' * (target_sdk >= 24)}"


def styled_array(
    values: Values, attrs: ElementAttributes | None, attributes: Sequence[Attr], layers: Sequence[Items]
) -> TypedArray:
    """Each attribute's value from the first of `layers` that has one."""
    keys = _keys(tuple(attributes))
    raws: list[Raw | None] = [None] * len(keys)
    for layer in reversed(layers):
        if layer:
            raws = [layer[key].raw if key in layer else raw for key, raw in zip(keys, raws, strict=True)]
    return TypedArray(values, raws, keys, "<internal>" if attrs is None else attrs.get_position_description())


@lru_cache(maxsize=1024)
def _keys(attributes: tuple[Attr, ...]) -> tuple[Attr, ...]:
    return tuple(map(ids.attribute_key, attributes))


class Theme:
    """An attribute is named without a namespace, as "windowBackground" or "colorPrimary", or by its id.

    A new theme is empty in an APK, as on Android, and the default theme in a Python app.
    """

    _items: Items = framework.style("") or {}  # replaced, never changed
    _palette: Palette | None = None
    _built_in: str | None = ""  # the built-in theme that this is, or None once it has other items
    _applied: tuple[tuple[ResId, bool], ...] = ()

    def __init__(self, resources: Resources, name: ResId = "") -> None:
        self._resources = resources
        if resources._is_numbered:
            self._items, self._built_in = {}, None
        if name:
            self.apply_style(name)

    def apply_style(self, name: ResId, force: bool = True) -> None:
        """Lays a style over the theme. Without `force` it only fills in what the theme lacks."""
        try:
            items = self._resources._style(name)
        except BadValue as error:
            is_first = not self._applied and self._resources._table.locales()
            place = "AndroidManifest.xml: " if is_first else ""
            if name:
                warn_once("Resources", f"{place}theme {name}: {error} The default theme is used.")
            return
        self._applied += ((name, force),)
        short = str(name).rpartition("/")[2]
        if self._built_in == "" and force and "windowBackground" in items and items is framework.style(short):
            self._items, self._built_in = items, short
        else:
            if not self._resources._is_numbered:
                _check_window_items(items)
            self._items, self._built_in = (self._items | items if force else items | self._items), None
        self._palette = None

    def _resource_of(self, name: ResId) -> ResId:
        """A theme that the manifest names, as the app would name it."""
        return self.get_values().public_id(canonical(name)) if self._resources._is_numbered else name

    def set_to(self, other: Theme) -> None:
        self._items, self._built_in, self._applied, self._palette = other._items, other._built_in, other._applied, None
        if self._is_configured_otherwise(other):
            self.rebase()

    def _is_configured_otherwise(self, other: Theme) -> bool:
        ours, theirs = self._resources, other._resources
        return ours is not theirs and ours._table is theirs._table and ours._wanted() != theirs._wanted()

    def rebase(self) -> None:
        """Applies its styles again, as the present configuration has them."""
        fresh = Theme(self._resources)
        for name, force in self._applied:
            fresh.apply_style(name, force)
        self._items, self._built_in, self._palette = fresh._items, fresh._built_in, None

    def get_resources(self) -> Resources:
        return self._resources

    def get_values(self) -> Values:
        return Values(self._resources, self._items)

    def has(self, attribute: Attr) -> bool:
        return ids.attribute_key(attribute) in self._items

    def _style_items(self, raw: Raw) -> Items:
        """Android takes a style that it cannot find for an empty one."""
        try:
            return self.get_values().style(raw)
        except BadValue:
            return {}

    def _default_items(self, def_style_attr: Attr | None, def_style_res: ResId) -> Items:
        """The style that the theme names by the attribute, and only failing that the other."""
        named = self._items.get(ids.attribute_key(def_style_attr)) if def_style_attr else None
        if named is not None:
            return self._style_items(named.raw)
        if isinstance(def_style_res, int):
            return self._style_items(Typed(TypedValue.TYPE_REFERENCE, def_style_res & 0xFFFFFFFF))
        return self._style_items(def_style_res if def_style_res.startswith("@") else f"@style/{def_style_res}")

    def obtain_styled_attributes(self, *args: Any) -> TypedArray:
        """(attributes), (style, attributes) or (attrs, attributes[, def_style_attr, def_style_res]).

        From strongest to weakest, a value comes from the element, its style, the default style, or the theme itself.
        """
        if len(args) == 1:
            args = (None, *args)
        elif isinstance(args[0], int | str):
            args = (None, args[1], 0, args[0])
        attrs, attributes = args[:2]
        def_style_attr, def_style_res = (*args[2:], 0, 0)[:2]
        layers = [self._default_items(def_style_attr, def_style_res), self._items]
        if attrs is not None:
            style = attrs._written.get("style")
            layers[:0] = [attrs._items(), {} if style is None else self._style_items(style.raw)]
        return styled_array(self.get_values(), attrs, attributes, layers)

    def resolve_attribute(self, attribute: Attr, out: TypedValue, resolve_references: bool = True) -> bool:
        """Fills `out` with the theme's value, and returns whether it has one."""
        key, values = ids.attribute_key(attribute), self.get_values()
        try:
            raw = values.direct(values.themed(key))
            found = values.follow(raw) if resolve_references else values.unfollowed(raw)
        except Missing as error:
            if isinstance(error, NotInTheme):
                return False
            found = values.unfollowed(raw)._replace(resource=error.what)
        except BadValue:
            return False
        values.fill(out, Resolved(Typed(TypedValue.TYPE_REFERENCE, 0)) if found.value is None else found, key)
        return True

    def get_changing_configurations(self) -> int:
        """Android uses it only to know what to drop from its caches, and nothing here is cached by it."""
        return 0

    dump = ignored("it only writes the theme to the log")

    def _get(self, attribute: str, convert: Callable[[Values, Raw], T], default: T) -> T:
        value = self._items.get(attribute.rpartition(":")[2])
        if value is None:
            return default
        raw = value.raw
        try:
            if convert in _SAME_EVERYWHERE:
                if self._built_in is not None:
                    key = (self._built_in, convert, raw)
                    if key not in _BUILT_IN_VALUES:
                        _BUILT_IN_VALUES[key] = convert(self.get_values(), raw)
                    return cast(T, _BUILT_IN_VALUES[key])
                if isinstance(raw, str) and not raw.startswith(("@", "?")):
                    return cast(T, _literal(convert, raw))
            return convert(Values(self._resources, self._items), raw)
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

    @java()
    def get_drawable(self, attribute: str) -> Drawable | None:
        return self._get(attribute, Values.drawable, None)

    @java("getDrawable(int)")
    def _get_drawable_resource(self, resource: int) -> Drawable | None:
        return self._resources.get_drawable(resource, self)

    def get_palette(self) -> Palette:
        if self._palette is None:
            self._palette = self._make_palette() if self._built_in is None else self._shared_palette(self._built_in)
        return self._palette

    def _shared_palette(self, name: str) -> Palette:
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


def _check_window_items(items: Items) -> None:
    """A theme may hold any attribute for layouts to refer to, but those of the window are a known set."""
    for name, value in items.items():
        if value.file and str(name).startswith("window") and name not in framework.WINDOW_ATTRIBUTES:
            hint = nearest(str(name), framework.WINDOW_ATTRIBUTES)
            warn_once("Resources", f"{value.place}: {name} is not a window attribute that is modelled.{hint}")


@lru_cache(maxsize=256)
def _literal(convert: Callable[[Values, Raw], Any], text: str) -> Any:
    """Text that refers to nothing needs no resources."""
    return convert(Values(cast("Resources", None), {}), text)
