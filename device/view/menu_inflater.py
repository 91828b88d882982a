"""MenuInflater."""

from __future__ import annotations

from typing import Any

from device.animation.xml_elements import Node
from device.api.table import is_class
from device.content.res.table import ResId
from device.content.res.values import Values
from device.java.objects import class_name
from device.os.exceptions import ClassNotFoundException, RuntimeException
from device.os.unsupported import report_unsupported, stop_unsupported
from device.util.log import Log
from device.util.property import method_named
from device.view.layout_inflater import InflateException, LayoutInflater
from device.view.view_core import plain_id

_CATEGORIES = {"container": 0x10000, "system": 0x20000, "secondary": 0x30000, "alternative": 0x40000}
_SHOWN = {"never": 0, "ifRoom": 1, "always": 2, "withText": 4, "collapseActionView": 8}
_NONE, _ALL, _SINGLE = range(3)


def _id_of(node: Node) -> Any:
    found = node.get("id", Values.resource_id, 0)
    return plain_id(found) if isinstance(found, str) else found


class MenuInflater:
    """Adds the items of a file of res/menu to any Menu, the framework's or a library's."""

    def __init__(self, context: Any) -> None:
        self._context = context

    def inflate(self, resource: ResId, menu: Any) -> None:
        root = Node.load(self._context.get_theme(), "menu", resource)
        if root.tag != "menu":
            raise RuntimeException(f"Expecting menu, got {root.tag}")
        self._fill(menu, root, None)

    def _fill(self, menu: Any, parent: Node, group: Node | None) -> None:
        for node in parent.children():
            if node.tag == "group":
                self._fill(menu, node, node)
            elif node.tag == "item":
                self._add(menu, node, group)

    def _add(self, menu: Any, node: Node, group: Node | None) -> None:
        def inherited(name: str, reader: Any, default: Any, *more: Any) -> Any:
            return node.get(name, reader, default if group is None else group.get(name, reader, default, *more), *more)

        order = inherited("menuCategory", Values.choice, 0, _CATEGORIES) | inherited(
            "orderInCategory", Values.integer, 0
        )
        place = (0 if group is None else _id_of(group), _id_of(node), order, node.get("title", Values.string))
        if (inner := next((child for child in node.children() if child.tag == "menu"), None)) is None:
            item = menu.add(*place)
        else:
            sub_menu = menu.add_sub_menu(*place)
            self._fill(sub_menu, inner, None)
            item = sub_menu.get_item()
        item.set_checked(node.get("checked", Values.boolean, False))
        behaviour = inherited(
            "checkableBehavior", Values.choice, _NONE, {"none": _NONE, "all": _ALL, "single": _SINGLE}
        )
        item.set_checkable(node.get("checkable", Values.boolean, behaviour != _NONE))
        if behaviour == _SINGLE and "checkable" not in node:
            menu.set_group_checkable(place[0], True, True)
        item.set_visible(inherited("visible", Values.boolean, True))
        item.set_enabled(inherited("enabled", Values.boolean, True))
        item.set_show_as_action(node.get("showAsAction", Values.flags, 0, _SHOWN))
        for name, reader, setter in (
            ("icon", Values.drawable, item.set_icon),
            ("titleCondensed", Values.string, item.set_title_condensed),
            ("contentDescription", Values.string, item.set_content_description),
            ("actionLayout", Values.resource_id, item.set_action_view),
        ):
            if name in node:
                setter(node.get(name, reader))
        if "actionViewClass" in node:
            item.set_action_view(self._action_view(node.get("actionViewClass", Values.string)))
        if "actionProviderClass" in node:
            report_unsupported("android:actionProviderClass", "the item is a plain one")
        if "onClick" in node:
            item.set_on_menu_item_click_listener(self._click_method(node.get("onClick", Values.string)))

    def _action_view(self, name: str) -> Any:
        try:
            return LayoutInflater.from_context(self._context).create_view(name, None, None)
        except ClassNotFoundException:
            if is_class(name):
                stop_unsupported(name)
            Log.w("MenuInflater", f"Cannot instantiate class: {name}")
            return None

    def _click_method(self, name: str) -> Any:
        context = self._context
        while (method := method_named(context, name, 1)) is None:
            if not hasattr(context, "get_base_context"):
                raise InflateException(
                    f"Couldn't resolve menu item onClick handler {name} in class {class_name(self._context)}"
                )
            context = context.get_base_context()
        return lambda item: method(item) is not False
