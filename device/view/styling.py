"""How a view of an APK, or its layout parameters, takes the attributes of its element, its styles and the theme."""

from __future__ import annotations

from typing import Any

from device.content.res.failures import stop_if_ours
from device.content.res.table import Attr, Items, ResId, Value
from device.content.res.theme import Theme
from device.content.res.values import BadValue, NotInTheme, Values
from device.content.res.xml_parser import ElementAttributes
from device.os.exceptions import UnsupportedOperationException
from device.os.notices import warn_once
from device.view import xml_rules

TAG = "LayoutInflater"
# All that a text appearance can give.
_OF_APPEARANCE = (
    "textColor", "textColorHint", "textColorLink", "textColorHighlight", "textSize", "textStyle", "textAllCaps",
    "typeface", "fontFamily", "textFontWeight", "letterSpacing", "shadowColor", "shadowDx", "shadowDy", "shadowRadius",
)  # fmt: skip
# Android reads these by getters that throw if the theme lacks what the value names.
_STRICT = (Values.color, Values.colors, Values.drawable, Values.dimension, Values.pixels)


def style_view(view: Any, attrs: ElementAttributes | None, def_style_attr: Attr, def_style_res: ResId) -> None:
    """From weakest to strongest: the text appearance, the theme, the default style, the style, the element."""
    theme: Theme = view._context.get_theme()
    rules, values = xml_rules.rules_for(view), theme.get_values()
    items = _merged(theme, rules, theme._default_items(def_style_attr, def_style_res), attrs)
    if "textSize" in rules and (appearance := items.get("textAppearance") or theme._items.get("textAppearance")):
        for name, value in _of_appearance(theme._style_items(appearance.raw)).items():
            if name not in items or _is_null(values, items[name]):
                items[name] = value
    _apply(view, rules, items, values)
    for key, value in attrs._written.items() if attrs is not None else ():
        if key[8:] in xml_rules.NOT_MODELLED and key[8:] not in xml_rules.MODELLED and key.startswith("android:"):
            warn_once(TAG, f"{value.place}: {key} is not modelled and is ignored.")


def apply_text_appearance(view: Any, context: Any, style: ResId) -> None:
    theme: Theme = context.get_theme()
    _apply(view, xml_rules.rules_for(view), _of_appearance(theme._default_items(0, style)), theme.get_values())


def fill_layout_params(params: Any, context: Any, attrs: ElementAttributes) -> None:
    """The width and the height go through set_base_attributes, which a subclass may override."""
    theme: Theme = context.get_theme()
    params.set_base_attributes(theme.obtain_styled_attributes(attrs, ("layout_width", "layout_height")), 0, 1)
    rules = xml_rules.rules_for(params)
    items = _merged(theme, rules, {}, attrs)
    items.pop("layout_width", None)
    items.pop("layout_height", None)
    _apply(params, rules, items, theme.get_values())


def _merged(theme: Theme, rules: xml_rules.Rules, default: Items, attrs: ElementAttributes | None) -> Items:
    items = {name: theme._items[name] for name in theme._items.keys() & rules.keys()} | default
    if attrs is not None:
        if "style" in attrs._written:
            items |= theme._style_items(attrs._written["style"].raw)
        items |= attrs._items()
    return items


def _of_appearance(items: Items) -> Items:
    return {name: items[name] for name in _OF_APPEARANCE if name in items}


def _is_null(values: Values, value: Value) -> bool:
    try:
        return values.follow(value.raw).value is None
    except BadValue:
        return False


def _apply(target: Any, rules: xml_rules.Rules, items: Items, values: Values) -> None:
    for name in filter(items.__contains__, rules):
        (reader, setter), value = rules[name], items[name]
        if _is_null(values, value):
            continue
        try:
            result = reader(values, value.raw)
        except BadValue as error:
            stop_if_ours(error)
            if isinstance(error, NotInTheme) and reader in _STRICT:
                raise UnsupportedOperationException(f"Failed to resolve attribute {name}: {error}") from None
            warn_once(TAG, f"{value.place}: {name}: {error}")
        else:
            setter(target, result)
