"""The framework's own Menu, SubMenu, ContextMenu and MenuItem. AppCompat brings its own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

from device.os.binding import ignored, java_class
from device.os.exceptions import IllegalArgumentException, IndexOutOfBoundsException
from device.view.layout_inflater import LayoutInflater

SHOW_IF_ROOM, SHOW_ALWAYS, SHOW_WITH_TEXT, COLLAPSE_ACTION_VIEW = 1, 2, 4, 8
_CATEGORY_RANKS = (1, 4, 5, 3, 2, 0)  # of none, container, system, secondary, alternative and selected alternative


def _field(name: str, default: Any = None) -> tuple[Callable[..., Any], Callable[..., Any]]:
    """A getter, and a setter that returns the item and tells its menu."""

    def get(self: MenuItemImpl) -> Any:
        return self._fields.get(name, default)

    def put(self: MenuItemImpl, value: Any, *modifiers: Any) -> MenuItemImpl:
        self._fields[name] = value
        self._menu._changed()
        return self

    return get, put


@java_class("com.android.internal.view.menu.MenuItemImpl", "android.view.MenuItem")
class MenuItemImpl:
    """One item. Its setters return it."""

    _sub_menu: SubMenuBuilder | None = None
    _exclusive = _expanded = False

    is_enabled, set_enabled = _field("enabled", True)
    is_visible, set_visible = _field("visible", True)
    is_checkable, set_checkable = _field("checkable", False)
    is_checked, _set_checked = _field("checked", False)
    get_title, _set_title = _field("title")
    get_icon, _set_icon = _field("icon")
    get_action_view, _set_action_view = _field("action_view")
    get_intent, set_intent = _field("intent")
    get_title_condensed, set_title_condensed = _field("title_condensed")
    get_content_description, set_content_description = _field("content_description")
    get_tooltip_text, set_tooltip_text = _field("tooltip_text")
    get_icon_tint_list, set_icon_tint_list = _field("icon_tint")
    get_icon_tint_mode, set_icon_tint_mode = _field("icon_tint_mode")
    get_alphabetic_shortcut, set_alphabetic_shortcut = _field("alphabetic_shortcut", 0)
    get_numeric_shortcut, set_numeric_shortcut = _field("numeric_shortcut", 0)
    _show_as_action, set_show_as_action = _field("show_as_action", 0)
    _click_listener, set_on_menu_item_click_listener = _field("click_listener")
    _expand_listener, set_on_action_expand_listener = _field("expand_listener")
    set_show_as_action_flags = set_show_as_action

    def __init__(self, menu: MenuBuilder, group: Any, item_id: Any, order: int) -> None:
        self._menu, self._group, self._id, self._order = menu, group, item_id, order
        self._info = menu._current_info
        self._fields: dict[str, Any] = {}

    def get_item_id(self) -> Any:
        return self._id

    def get_group_id(self) -> Any:
        return self._group

    def get_order(self) -> int:
        return self._order

    def get_menu_info(self) -> Any:
        return self._info

    def has_sub_menu(self) -> bool:
        return self._sub_menu is not None

    def get_sub_menu(self) -> SubMenuBuilder | None:
        return self._sub_menu

    def set_title(self, title: Any) -> Any:
        return self._set_title(self._menu._text(title))

    def set_icon(self, icon: Any) -> Any:
        if isinstance(icon, int | str):
            icon = self._menu._context.get_drawable(icon) if icon else None
        return self._set_icon(icon)

    def set_shortcut(self, numeric: int, alphabetic: int, *modifiers: int) -> Any:
        return self.set_numeric_shortcut(numeric).set_alphabetic_shortcut(alphabetic)

    def set_checked(self, checked: bool) -> Self:
        """In an exclusive group this checks the item, whatever is asked, and unchecks the others."""
        if not self._exclusive:
            self._set_checked(checked)
        for item in self._menu._in_group(self._group) if self._exclusive else ():
            item._set_checked(item is self)
        return self

    def set_action_view(self, view: Any) -> Any:
        if isinstance(view, int | str):
            view = LayoutInflater(self._menu._context).inflate(view, None)  # type: ignore[arg-type,unused-ignore]
        return self._set_action_view(view)

    def is_action_view_expanded(self) -> bool:
        return self._expanded

    def expand_action_view(self) -> bool:
        return self._expand(True, "on_menu_item_action_expand", "on_action_view_expanded")

    def collapse_action_view(self) -> bool:
        return self._expand(False, "on_menu_item_action_collapse", "on_action_view_collapsed")

    def _expand(self, expanded: bool, ask: str, tell: str) -> bool:
        view, listener = self.get_action_view(), self._expand_listener()
        if view is None or not self._show_as_action() & COLLAPSE_ACTION_VIEW:
            return False
        if listener is not None and not getattr(listener, ask)(self):
            return False
        self._expanded = expanded
        self._menu._changed()
        if hasattr(view, tell):
            getattr(view, tell)()
        return True

    def _invoke(self) -> bool:
        """The listener, the menu's owner, the intent and the action view get the click in turn."""
        if not self.is_enabled():
            return False
        listener = self._click_listener()
        if (listener is not None and listener(self)) or self._menu._root()._on_select(self):
            return True
        if (intent := self.get_intent()) is not None:
            self._menu._context.start_activity(intent)
            return True
        return self.expand_action_view()

    def to_string(self) -> Any:
        return self.get_title()


@java_class("com.android.internal.view.menu.MenuBuilder", "android.view.Menu", "android.view.ContextMenu")
class MenuBuilder:
    """Items in order. Whoever shows it gives `on_select(item)`, which returns whether it took the click."""

    _current_info: Any = None  # for the items that are added while a view fills a context menu
    _header: Any = None
    _parent: MenuBuilder | None = None
    _on_change: Callable[[], object] | None = None
    _on_close: Callable[[], object] | None = None

    set_qwerty_mode = ignored("shortcuts are not shown")
    set_group_divider_enabled = ignored("menus are drawn without dividers")

    def __init__(self, context: Any, on_select: Callable[[MenuItemImpl], object] = lambda item: False) -> None:
        self._context, self._on_select = context, on_select
        self._items: list[MenuItemImpl] = []

    def _root(self) -> MenuBuilder:
        return self if self._parent is None else self._parent._root()

    def _changed(self) -> None:
        if (on_change := self._root()._on_change) is not None:
            on_change()

    def _text(self, text: Any) -> Any:
        return self._context.get_resources().get_text(text) if isinstance(text, int) else text

    def _in_group(self, group: Any) -> list[MenuItemImpl]:
        return [item for item in self._items if item._group == group]

    def _visible(self) -> list[MenuItemImpl]:
        return [item for item in self._items if item.is_visible()]

    def add(self, *args: Any) -> MenuItemImpl:
        """(title) or (group, item_id, order, title)"""
        group, item_id, order, title = (0, 0, 0, *args)[-4:]
        if not 0 <= order >> 16 < len(_CATEGORY_RANKS):
            raise IllegalArgumentException("order does not contain a valid category.")
        item = MenuItemImpl(self, group, item_id, order)
        self._items.append(item)
        self._items.sort(key=lambda each: (_CATEGORY_RANKS[each._order >> 16], each._order & 0xFFFF))
        item.set_title(title)
        return item

    def add_sub_menu(self, *args: Any) -> SubMenuBuilder:
        item = self.add(*args)
        item._sub_menu = SubMenuBuilder(self, item)
        return item._sub_menu

    def size(self) -> int:
        return len(self._items)

    def has_visible_items(self) -> bool:
        return bool(self._visible())

    def get_item(self, index: int) -> MenuItemImpl:
        if not 0 <= index < len(self._items):
            raise IndexOutOfBoundsException(f"Index: {index}, Size: {len(self._items)}")
        return self._items[index]

    def find_item(self, item_id: Any) -> MenuItemImpl | None:
        for item in self._items:
            if item._id == item_id:
                return item
            if item._sub_menu is not None and (found := item._sub_menu.find_item(item_id)) is not None:
                return found
        return None

    def _remove(self, items: list[MenuItemImpl]) -> None:
        self._items = [item for item in self._items if item not in items]
        self._changed()

    def remove_item(self, item_id: Any) -> None:
        self._remove([item for item in self._items if item._id == item_id][:1])

    def remove_group(self, group: Any) -> None:
        self._remove(self._in_group(group))

    def clear(self) -> None:
        self._remove(self._items)

    def set_group_checkable(self, group: Any, checkable: bool, exclusive: bool) -> None:
        for item in self._in_group(group):
            item.set_checkable(checkable)._exclusive = exclusive

    def set_group_visible(self, group: Any, visible: bool) -> None:
        for item in self._in_group(group):
            item.set_visible(visible)

    def set_group_enabled(self, group: Any, enabled: bool) -> None:
        for item in self._in_group(group):
            item.set_enabled(enabled)

    def perform_identifier_action(self, item_id: Any, flags: int) -> bool:
        return (item := self.find_item(item_id)) is not None and item._invoke()

    def close(self) -> None:
        if (on_close := self._root()._on_close) is not None:
            on_close()

    def set_header_title(self, title: Any) -> Self:
        self._header = self._text(title)
        return self

    def set_header_view(self, view: Any) -> Self:
        self._header = view
        return self

    def set_header_icon(self, icon: Any) -> Self:
        """A popup menu shows no icon in its header."""
        return self

    def clear_header(self) -> None:
        self._header = None


@java_class("com.android.internal.view.menu.SubMenuBuilder", "android.view.SubMenu")
class SubMenuBuilder(MenuBuilder):
    """The menu that an item opens."""

    def __init__(self, parent: MenuBuilder, item: MenuItemImpl) -> None:
        super().__init__(parent._context)
        self._parent, self._item, self._header = parent, item, item.get_title()

    def get_item(self, *index: int) -> MenuItemImpl:
        """Without an index, the item that opens this menu."""
        return super().get_item(*index) if index else self._item

    def set_icon(self, icon: Any) -> Self:
        self._item.set_icon(icon)
        return self
