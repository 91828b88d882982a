"""android.content.res.Resources. A resource is named "@string/title", "string/title" or just "title"."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, TypeVar

from device.aidl.packages import Configuration
from device.content.res import framework
from device.content.res.color_state_list import ColorStateList
from device.content.res.drawable_inflater import DrawableInflater
from device.content.res.table import Element, Entry, Value, best_entry, decode
from device.content.res.theme import Theme
from device.content.res.values import MAX_REFERENCE_DEPTH, BadValue, Values, split_reference
from device.graphics.bitmap import Bitmap
from device.graphics.drawable.bitmap_drawable import BitmapDrawable
from device.graphics.drawable.drawable import Drawable
from device.os import runtime
from device.os.exceptions import IllegalArgumentException, RuntimeException
from device.os.notices import nearest, warn_once
from device.util.display_metrics import DisplayMetrics

T = TypeVar("T")
DEFAULT_API_LEVEL = 31


class NotFoundException(RuntimeException, java="android.content.res.Resources$"):
    """There is no such resource, or it is of another type."""


def _reference(kind: str, name: object) -> str:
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


class Resources:
    """An app's resources. Each look-up picks the entry that best fits the present configuration."""

    NotFoundException = NotFoundException

    def __init__(self, table: bytes, configuration: Configuration, package: str) -> None:
        self._table = decode(table)
        self._package = package
        self._metrics = DisplayMetrics()
        self.update_configuration(configuration)
        for notice in self._table.notices:
            warn_once("Resources", notice)

    def update_configuration(self, configuration: Configuration) -> None:
        self._configuration = configuration
        self._metrics.set(configuration.width_pixels, configuration.height_pixels, configuration.density_dpi)

    def get_configuration(self) -> Configuration:
        return self._configuration

    def get_display_metrics(self) -> DisplayMetrics:
        return self._metrics

    def new_theme(self, name: str = "") -> Theme:
        return Theme(self, name)

    def _find(self, key: str) -> Entry | None:
        entries = self._table.entries.get(key)
        if entries is None:
            return None
        api_level = runtime.release().api_level if runtime.on_device() else DEFAULT_API_LEVEL
        return best_entry(entries, self._configuration, api_level)

    def _require(self, key: str) -> Entry:
        entry = self._find(key)
        if entry is not None:
            return entry
        if key in self._table.entries:
            files = ", ".join(entry.file for entry in self._table.entries[key])
            raise BadValue(f"@{key} exists only for other configurations, in {files}.")
        kind, _, name = key.partition("/")
        names = [known.partition("/")[2] for known in self._table.entries if known.startswith(f"{kind}/")]
        raise BadValue(f"there is no resource @{key}.{nearest(name, names, prefix=f'@{kind}/')}")

    def _style(self, reference: str, depth: int = 0) -> dict[str, Value]:
        own, key = split_reference(reference)
        name = key.removeprefix("style/")
        entry = None if own else self._find(f"style/{name}")
        if entry is None:
            built_in = framework.style(name)
            if built_in is None:
                names = [known.removeprefix("style/") for known in self._table.entries if known.startswith("style/")]
                raise BadValue(f"there is no style '{name}'.{nearest(name, [*names, *framework.COMMON_THEMES])}")
            return built_in
        if depth > MAX_REFERENCE_DEPTH:
            raise BadValue(f"style '{name}' inherits from itself, or from more than {MAX_REFERENCE_DEPTH} others.")
        parent = name.rpartition(".")[0] if entry.parent is None else entry.parent
        inherited: dict[str, Value] = {}
        try:
            inherited = self._style(parent, depth + 1) if parent else {}
        except BadValue as error:
            warn_once("Resources", f"{entry.file}:{entry.line}: the parent of style '{name}': {error}")
        return inherited | (entry.items or {})

    def _load_drawable(self, values: Values, text: str) -> Drawable | None:
        return DrawableInflater(values).load(text)

    def _load_bitmap(self, name: str) -> Bitmap | None:
        drawable = self.get_drawable(name)
        if not isinstance(drawable, BitmapDrawable):
            return None
        size = drawable.get_intrinsic_width(), drawable.get_intrinsic_height()
        return Bitmap.create_scaled_bitmap(drawable.get_bitmap(), *size)

    def _get(self, kind: str, name: object, convert: Callable[[Values, str], T], theme: Theme | None = None) -> T:
        try:
            return convert((theme or Theme(self)).get_values(), _reference(kind, name))
        except BadValue as error:
            raise NotFoundException(f"Resource {_reference(kind, name)} in {self._package}: {error}") from None

    def _entry(self, kind: str, name: str, field: str) -> Any:
        found = getattr(self._get(kind, name, Values.resolve), field, None)
        if found is None:
            raise NotFoundException(f"Resource {_reference(kind, name)} in {self._package} is not of type {kind}")
        return found

    def get_identifier(self, name: str, kind: str = "", package: str | None = None) -> str | int:
        """The reference that stands for Android's number, or 0 if there is no such resource."""
        own, key = split_reference(_reference(kind, name))
        if own or package == "android":
            return f"@android:{key}" if key in framework.VALUES else 0
        return f"@{key}" if key in self._table.entries or key.startswith("id/") else 0

    def get_string(self, name: str, *args: Any) -> str:
        text = self._get("string", name, Values.string)
        return java_format(text, args) if args else text

    get_text = get_string

    def get_quantity_string(self, name: str, quantity: int, *args: Any) -> str:
        """By the rule of English, the device's one language."""
        forms: dict[str, Value] = self._entry("plurals", name, "items")
        form = (forms.get("one") if quantity == 1 else None) or forms.get("other")
        if form is None:
            raise NotFoundException(f"Plural resource {name} has no item for quantity {quantity}")
        text = self._get("plurals", name, lambda values, _: values.string(form.text))
        return java_format(text, args) if args else text

    def get_string_array(self, name: str) -> list[str]:
        items = self._entry("array", name, "array")
        return self._get("array", name, lambda values, _: [values.string(item) for item in items])

    def get_int_array(self, name: str) -> list[int]:
        items = self._entry("array", name, "array")
        return self._get("array", name, lambda values, _: [values.integer(item) for item in items])

    def get_boolean(self, name: str) -> bool:
        return self._get("bool", name, Values.boolean)

    def get_integer(self, name: str) -> int:
        return self._get("integer", name, Values.integer)

    def get_dimension(self, name: str) -> float:
        return self._get("dimen", name, Values.dimension)

    def get_dimension_pixel_size(self, name: str) -> int:
        return self._get("dimen", name, Values.pixels)

    def get_dimension_pixel_offset(self, name: str) -> int:
        return int(self.get_dimension(name))

    def get_color(self, name: str, theme: Theme | None = None) -> int:
        return self._get("color", name, Values.color, theme)

    def get_color_state_list(self, name: str, theme: Theme | None = None) -> ColorStateList:
        return self._get("color", name, Values.colors, theme)

    def get_drawable(self, name: str, theme: Theme | None = None) -> Drawable | None:
        return self._get("drawable", name, Values.drawable, theme)

    def get_layout(self, name: str) -> tuple[str, Element]:
        """The path of the layout's file in the app, and its root element."""
        return self._entry("layout", name, "file"), self._entry("layout", name, "xml")
