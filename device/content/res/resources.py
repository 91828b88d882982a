"""android.content.res.Resources. An APK names a resource by its id; Python by "@string/title" or just "title"."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from device.aidl import packages as wire
from device.content.res.asset_manager import AssetManager
from device.content.res.color_state_list import ColorStateList
from device.content.res.configuration import Configuration
from device.content.res.drawable_inflater import DrawableInflater
from device.content.res.failures import NotFoundException as NotFoundException
from device.content.res.failures import stop_if_ours
from device.content.res.finder import DEFAULT_API_LEVEL as DEFAULT_API_LEVEL
from device.content.res.finder import Finder
from device.content.res.framework import hidden, ids
from device.content.res.plurals import plural_form
from device.content.res.table import ANY_DENSITY, Attr, Element, Entry, Raw, ResId, Table, Typed
from device.content.res.theme import Theme, styled_array
from device.content.res.typed_array import TypedArray
from device.content.res.values import BadValue, Missing, Resolved, Values, canonical, split_reference
from device.content.res.xml_parser import ElementAttributes, XmlBlockParser
from device.graphics.drawable.drawable import Drawable
from device.graphics.typeface import Typeface
from device.java import (
    io,
    util,  # which imports a class only when that is first used
)
from device.java.numbers import i32
from device.os.binding import ignored, java
from device.os.exceptions import IllegalArgumentException
from device.os.runtime import current, process_local
from device.os.unsupported import stop_unsupported
from device.util.display_metrics import DisplayMetrics
from device.util.typed_value import TypedValue

T = TypeVar("T")
_IN_MESSAGES = {"string": "String resource", "array": "String array resource", "plurals": "Plural resource"}


def _reference(kind: str, name: object) -> Raw:
    if isinstance(name, int):
        return Typed(TypedValue.TYPE_REFERENCE, name & 0xFFFFFFFF)
    text = str(name)
    if text.startswith("R."):
        return "@" + text[2:].replace(".", "/", 1)
    if text.startswith(("@", "?")):
        return text
    return f"@{text}" if "/" in text else f"@{kind}/{text}"


def java_format(template: str, args: tuple[Any, ...]) -> str:
    """String.format, for the specifiers that string resources use: %s, %d, %.2f, %1$s, %%."""
    in_turn = iter(range(len(template)))

    def expand(match: re.Match[str]) -> str:
        position, options, kind = match.groups()
        if kind in "%n":
            return "%" if kind == "%" else "\n"
        try:
            value = args[int(position) - 1 if position else next(in_turn)]
            return format(value, options + kind) if "," in options else str(f"%{options}{kind}" % (value,))
        except (IndexError, TypeError, ValueError):
            raise IllegalArgumentException(f"Format specifier '{match[0]}' has no fitting argument") from None

    return re.sub(r"%(?:(\d{1,3})\$)?([-+0,]*\d{0,3}(?:\.\d{1,3})?)([sdfxXecn%])", expand, template)


class _NoApp(Table):
    is_numbered = True


class Resources(Finder):
    """An app's resources. Each look-up picks the entry that best fits the present configuration."""

    NotFoundException = NotFoundException
    ID_NULL = 0

    _assets: AssetManager | None = None
    _without_theme: Theme | None = None
    _perhaps_hidden = ""  # the last name looked up, if it gave 0 here and might not on Android

    @java("<init>(AssetManager,DisplayMetrics,Configuration)")
    def _init_from_assets(
        self, assets: AssetManager, metrics: DisplayMetrics | None, configuration: Configuration | None
    ) -> None:
        source: Resources = assets._resources
        Finder.__init__(self, source._table, source._device, source._package)
        Finder.update_configuration(self, configuration or source.get_configuration(), metrics)

    @staticmethod
    def get_system() -> Resources:
        """The framework's resources alone, in the device's configuration."""
        return process_local(_system_resources)

    def _derive(self, override: Configuration | None) -> Resources:
        """The same resources with `override` laid over their configuration, now and after the device has changed."""
        if override is not None and self._override is not None:
            override, upper = Configuration(self._override), override
            override.update_from(upper)
        derived = next(
            (each for each in self._derived if (each._table, each._override) == (self._table, override)), None
        )
        if not isinstance(derived, Resources):
            derived = Resources(self._table, self._device, self._package)
            derived._override = override and Configuration(override)
            derived._follow_device(self._device)
            self._derived += (derived,)
        return derived

    def new_theme(self, name: ResId = "") -> Theme:
        return Theme(self, name)

    def get_assets(self) -> AssetManager:
        if self._assets is None:
            self._assets = AssetManager(self._table, self)
        return self._assets

    def _load_drawable(self, values: Values, raw: Raw) -> Drawable | None:
        return DrawableInflater(values).load(raw)

    def _inflate_drawable(self, parser: XmlBlockParser, theme: Theme | None) -> Drawable:
        return DrawableInflater(self._values(theme)).inflate(parser._take_element(), parser._file)

    def _load_image(self, name: ResId) -> tuple[bytes, float]:
        """For BitmapFactory: an image file, or nothing for another kind of resource, and the scale of its density."""
        found = self._get("drawable", name, Values.resolve)
        if not isinstance(found, Entry) or found.image is None:
            return b"", 1
        dpi = found.qualifiers.density_dpi or 160
        return found.image, 1 if dpi >= ANY_DENSITY else self._metrics.density_dpi / dpi

    def _values(self, theme: Theme | None = None) -> Values:
        if theme is None:
            # With no theme Android leaves ?attr unresolved. Here the framework's attributes are Material's.
            name = "@android:style/Theme.Material.Light" if self._is_numbered else ""
            theme = self._without_theme = self._without_theme or Theme(self, name)
        return Values(self, theme._items)

    def _get(self, kind: str, name: object, convert: Callable[[Values, Raw], T], theme: Theme | None = None) -> T:
        reference = _reference(kind, name)
        try:
            if name == 0 and self._perhaps_hidden:
                stop_unsupported(self._perhaps_hidden, "Android may have it among its hidden resources")
            if name == 0:
                raise Missing("0 is no id.", 0)
            return convert(self._values(theme), reference)
        except BadValue as error:
            stop_if_ours(error)
            if isinstance(reference, str):
                raise NotFoundException(f"Resource {reference} in {self._package}: {error}") from None
            if isinstance(error, Missing) and error.what == reference.data:
                raise NotFoundException(f"{_IN_MESSAGES.get(kind, 'Resource')} ID #{reference.data:#x}") from None
            raise NotFoundException(f"Resource ID #{reference.data:#x} is not valid as {kind}: {error}") from None

    def _entry(self, kind: str, name: ResId, field: str) -> Any:
        def require(values: Values, raw: Raw) -> Any:
            found = getattr(values.resolve(raw), field, None)
            if found is None:
                raise BadValue(f"it is not of type {kind}.")
            return found

        return self._get(kind, name, require)

    def _element(self, kind: str, name: ResId) -> tuple[str, Element]:
        """The path of an XML file in the app, and its root element."""
        return self._entry(kind, name, "file"), self._entry(kind, name, "xml")

    # Names and ids

    def get_identifier(self, name: str, kind: str | None = "", package: str | None = None) -> ResId:
        """The id, or in a Python app the reference that stands for it; 0 if there is no such resource."""
        self._perhaps_hidden = ""
        written, _, name = name.lstrip("@").rpartition(":")
        key = split_reference(str(_reference(kind or "", name)))[1]
        if (written or package) != "android":
            return self._table.identifier(key)
        if not ids.is_public(key) and key not in hidden.KEYS:
            self._perhaps_hidden = f"@android:{key}"
            return 0
        return ids.number_of(key) if self._is_numbered else f"@android:{key}"

    def get_resource_name(self, resource: ResId) -> str:
        """Such as "com.example:string/title"."""
        resource = canonical(resource)
        if isinstance(resource, str):
            own, key = split_reference(resource)
            return f"{'android' if own else self._package}:{key}"
        name = self._table.name_of(resource)
        if name is None:
            raise NotFoundException(f"Unable to find resource ID #{resource:#x}")
        return name

    def get_resource_package_name(self, resource: ResId) -> str:
        return self.get_resource_name(resource).partition(":")[0]

    def get_resource_type_name(self, resource: ResId) -> str:
        return self.get_resource_name(resource).partition(":")[2].partition("/")[0]

    def get_resource_entry_name(self, resource: ResId) -> str:
        return self.get_resource_name(resource).partition("/")[2]

    # Values

    def get_value(self, name: ResId, out: TypedValue, resolve_references: bool = True) -> None:
        def fill(values: Values, raw: Raw) -> None:
            found = values.follow(raw)
            if not resolve_references and isinstance(raw, Typed) and not ids.is_framework(raw.data):
                entry = self._require(raw.data)
                found = Resolved(entry.text or entry, raw.data, entry)
            values.fill(out, found)

        self._get("", self.get_identifier(name, "string") if isinstance(name, str) else name, fill)

    def get_value_for_density(self, name: ResId, density: int, out: TypedValue, resolve_references: bool) -> None:
        self._at_density(density).get_value(name, out, resolve_references)

    def _at_density(self, density: int) -> Resources:
        override = Configuration()
        override._init_as_in_java()
        override.density_dpi = density
        return self._derive(override)

    def _format(self, text: str, args: tuple[Any, ...]) -> str:
        if args and self._is_numbered:
            formatter = util.Formatter(None, self.get_configuration().locale or util.Locale.ROOT)
            return str(formatter.format(text, *args).to_string())
        return java_format(text, args) if args else text

    def get_string(self, name: ResId, *args: Any) -> str:
        return self._format(self._get("string", name, Values.string), args)

    @java("getText(int)")
    def get_text(self, name: ResId, *args: Any) -> Any:
        """With its markup, unless it is formatted."""
        return self.get_string(name, *args) if args else self._get("string", name, Values.text)

    @java("getText(int,CharSequence)")
    def _get_text_or(self, name: int, default: Any) -> Any:
        try:
            return self.get_text(name)
        except NotFoundException:
            return default

    def get_quantity_text(self, name: ResId, quantity: int) -> Any:
        forms = self._entry("plurals", name, "items")
        wanted = plural_form(self._wanted().language, quantity)
        form = forms.get(wanted) or forms.get("other")
        if form is None:
            raise NotFoundException(f"Plural resource {name} has no item for quantity {quantity}")
        return self._get("plurals", name, lambda values, _: values.text(form.raw))

    def get_quantity_string(self, name: ResId, quantity: int, *args: Any) -> str:
        return self._format(str(self.get_quantity_text(name, quantity)), args)

    def _array(self, name: ResId, convert: Callable[[Values, Raw], T]) -> list[T]:
        items = self._entry("array", name, "array")
        return self._get("array", name, lambda values, _: [convert(values, item) for item in items])

    def get_string_array(self, name: ResId) -> list[str]:
        return self._array(name, Values.string)

    def get_text_array(self, name: ResId) -> list[Any]:
        return self._array(name, Values.text)

    def get_int_array(self, name: ResId) -> list[int]:
        """In an APK an item that is no integer or colour is 0, as on Android."""
        if not self._is_numbered:
            return self._array(name, Values.integer)
        items = self._array(name, lambda values, raw: values.typed(values.follow(raw)))
        return [i32(item.data) if item.type >= TypedValue.TYPE_FIRST_INT else 0 for item in items]

    def obtain_typed_array(self, name: ResId) -> TypedArray:
        return TypedArray(self._values(), self._entry("array", name, "array"))

    def obtain_attributes(self, attrs: ElementAttributes, attributes: Sequence[Attr]) -> TypedArray:
        """Only what the element itself has, with no style or theme."""
        return styled_array(self._values(), attrs, attributes, (attrs._items(),))

    def get_boolean(self, name: ResId) -> bool:
        return self._get("bool", name, Values.boolean)

    def get_integer(self, name: ResId) -> int:
        return self._get("integer", name, Values.integer)

    def get_float(self, name: ResId) -> float:
        return self._get("dimen", name, Values.number)

    def get_fraction(self, name: ResId, base: int, parent_base: int) -> float:
        return self._get("fraction", name, lambda values, raw: values.fraction(raw, base, parent_base))

    def get_dimension(self, name: ResId) -> float:
        return self._get("dimen", name, Values.dimension)

    def get_dimension_pixel_size(self, name: ResId) -> int:
        return self._get("dimen", name, Values.pixels)

    def get_dimension_pixel_offset(self, name: ResId) -> int:
        return int(self.get_dimension(name))

    def get_color(self, name: ResId, theme: Theme | None = None) -> int:
        return self._get("color", name, Values.color, theme)

    def get_color_state_list(self, name: ResId, theme: Theme | None = None) -> ColorStateList:
        return self._get("color", name, Values.colors, theme)

    def get_drawable(self, name: ResId, theme: Theme | None = None) -> Drawable | None:
        return self._get("drawable", name, Values.drawable, theme)

    def get_drawable_for_density(self, name: ResId, density: int, theme: Theme | None = None) -> Drawable | None:
        return (self._at_density(density) if density else self).get_drawable(name, theme)

    # Files

    @java()
    def get_layout(self, name: ResId) -> tuple[str, Element]:
        """The path of the layout's file in the app, and its root element."""
        return self._element("layout", name)

    @java("getXml", "getLayout", "getAnimation")
    def get_xml(self, name: ResId) -> XmlBlockParser:
        """An XmlResourceParser for any XML file under res/."""
        return XmlBlockParser(*self._element("xml", name), self._is_numbered)

    def get_font(self, name: ResId) -> Typeface:
        """Roboto, at the weight of the font's file."""
        return Typeface._of_file(self._table.read(self._entry("font", name, "file")) or b"")

    def open_raw_resource(self, name: ResId, value: object = None) -> Any:
        """An InputStream on any resource that is a file."""
        if (data := self._table.read(self._entry("raw", name, "file"))) is None:
            raise NotFoundException(f"File from resource {name} cannot be read")
        return io.ByteArrayInputStream(data)

    flush_layout_cache = ignored("compiled layouts never change")
    if not TYPE_CHECKING:  # where it would hide the class from the annotations above
        Theme = Theme


def _system_resources() -> Resources:
    app: Resources | None = current().process.locals.get(Resources)
    system = Resources(_NoApp(), wire.Configuration() if app is None else app._device, "android")
    if app is not None:
        app._derived += (system,)
    return system
