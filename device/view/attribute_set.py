"""The attributes of one element of a Python app's layout file, merged with its style."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from device.content.res.framework import ids
from device.content.res.table import Items, Raw, Value, styled
from device.content.res.values import BadValue, Values
from device.content.res.xml_parser import ElementAttributes
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.marks import CornerFlag, PlaceholderDrawable
from device.os.notices import nearest, warn_once
from device.view import xml_rules
from device.view.styling import TAG as TAG
from device.view.view import View

T = TypeVar("T")
_THEME_STYLES = {
    "android.widget.Button": "buttonStyle",
    "android.widget.EditText": "editTextStyle",
    "android.widget.TextView": "textViewStyle",
}


class AttributeSet(ElementAttributes):
    """An app's own view reads its attributes by name, with no namespace: attrs.get_color("ringColor", default)."""

    def __init__(self, context: Any, written: dict[str, Value]) -> None:
        self._values: Values = context.get_theme().get_values()
        self._written = written
        self._flawed = False
        self._applied = False
        self._style = self._style_items("style", written.get("style"))
        self._merged = self._style | styled(written)

    @staticmethod
    def for_appearance(context: Any, style: str) -> AttributeSet:
        reference = style if style.startswith(("@", "?")) else f"@style/{style}"
        return AttributeSet(context, {"android:textAppearance": Value(reference, "set_text_appearance", 1)})

    def _style_items(self, name: str, value: Value | None) -> Items:
        return {} if value is None else self._convert(name, value, Values.style, {})

    def _convert(self, name: str, value: Value, reader: Callable[[Values, Raw], T], default: T) -> T:
        try:
            return reader(self._values, value.raw)
        except BadValue as error:
            warn_once(TAG, f"{value.place}: {name}: {error}")
            self._flawed = True
            return default

    def _get(self, name: str, reader: Callable[[Values, Raw], T], default: T) -> T:
        value = self._merged.get(name.rpartition(":")[2])
        return default if value is None else self._convert(name, value, reader, default)

    def has_value(self, name: str) -> bool:
        return name.rpartition(":")[2] in self._merged

    def get_attribute_value(self, namespace: str | int | None, name: str = "") -> str | None:
        """The text as written."""
        if isinstance(namespace, int):
            return super().get_attribute_value(namespace)
        value = self._merged.get(name) or self._written.get(name)
        return None if value is None else value.text

    def get_string(self, name: str, default: str | None = None) -> str | None:
        return self._get(name, Values.string, default)

    def get_boolean(self, name: str, default: bool = False) -> bool:
        return self._get(name, Values.boolean, default)

    def get_int(self, name: str, default: int = 0) -> int:
        return self._get(name, Values.integer, default)

    def get_float(self, name: str, default: float = 0.0) -> float:
        return self._get(name, Values.number, default)

    def get_color(self, name: str, default: int = 0) -> int:
        return self._get(name, Values.color, default)

    def get_dimension(self, name: str, default: float = 0.0) -> float:
        return self._get(name, Values.dimension, default)

    def get_dimension_pixel_size(self, name: str, default: int = 0) -> int:
        return self._get(name, Values.pixels, default)

    def get_drawable(self, name: str) -> Drawable | None:
        return self._get(name, Values.drawable, None)

    def apply_to(self, view: View) -> None:
        """From weakest to strongest: the text appearance, the theme's style for the widget, the style, the element."""
        self._applied = True
        theme_style = _THEME_STYLES.get(view._android_class, "")
        merged = self._style_items(theme_style, self._values.theme.get(theme_style)) | self._merged
        merged = self._style_items("textAppearance", merged.get("textAppearance")) | merged
        self._apply(view, merged, view._dp(48))

    def fill_layout_params(self, params: Any) -> None:
        self._apply(params, self._merged, 0)

    def _apply(self, target: Any, merged: Items, placeholder_size: int) -> None:
        rules = xml_rules.rules_for(target)
        for name in filter(merged.__contains__, rules):
            (reader, setter), value = rules[name], merged[name]
            result = self._convert(name, value, reader, self)
            if result is not self:
                setter(target, result)
            elif name in ("text", "hint"):
                setter(target, value.text)
            elif reader is Values.drawable:
                setter(target, PlaceholderDrawable(placeholder_size))

    def report(self, view: View, parent: View | None, custom: bool) -> None:
        """Warns of the attributes that did nothing, and flags the view if one of them is a mistake.

        An attribute that belongs to another class is ignored in silence, as on Android. A placeholder has had its one
        warning, and a `custom` class may read what it likes from its own namespace and its style.
        """
        if view._is_placeholder:
            return
        own_style = {} if custom else {f"android:{name}": value for name, value in self._style.items() if value.file}
        for key, value in (own_style | self._written).items():
            namespace, _, name = key.rpartition(":")
            known = name in xml_rules.MODELLED or name in xml_rules.NO_EFFECT
            if (known and namespace) or key in ("style", "class") or (custom and namespace == "app"):
                continue
            if name.startswith("layout_") and parent is not None and parent._is_placeholder:
                continue
            if namespace and (name in xml_rules.NOT_MODELLED or ids.is_public(f"attr/{name}")):
                warn_once(TAG, f"{value.place}: {key} is not modelled and is ignored.")
            else:
                hint = nearest(name, xml_rules.MODELLED | xml_rules.NOT_MODELLED, prefix="android:")
                warn_once(TAG, f"{value.place}: unknown attribute {key} is ignored.{hint}")
                self._flawed = True
        if self._flawed and view.get_foreground() is None:
            view.set_foreground(CornerFlag(view._dp(10)))
