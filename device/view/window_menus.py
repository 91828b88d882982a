"""A window's options menu and context menus, as its callback sees them. The decor shows them."""

from __future__ import annotations

from typing import Any

from device.view.menu import MenuBuilder

OPTIONS_PANEL, CONTEXT_MENU = 0, 6  # Window's features


class WindowMenus:
    """Has the window's callback fill each menu, and tells it what is chosen."""

    options: MenuBuilder | None = None  # None until it is created, and again once it is invalidated
    context: MenuBuilder | None = None  # the latest

    def __init__(self, window: Any) -> None:
        self._window = window

    def prepare_options(self) -> MenuBuilder | None:
        """The options menu, or None if the callback wants none shown."""
        callback = self._window.callback
        if self.options is None:
            menu = self._new_menu(OPTIONS_PANEL)
            if not callback.on_create_panel_menu(OPTIONS_PANEL, menu):
                return None
            self.options = menu
        menu = self.options
        return menu if callback.on_prepare_panel(OPTIONS_PANEL, None, menu) else None

    def context_menu_of(self, view: Any) -> MenuBuilder | None:
        menu = self.context = self._new_menu(CONTEXT_MENU)
        view.create_context_menu(menu)
        return menu if menu.has_visible_items() else None

    def _new_menu(self, feature: int) -> MenuBuilder:
        window = self._window
        return MenuBuilder(window.get_context(), lambda item: window.callback.on_menu_item_selected(feature, item))
