"""android.widget.PopupMenu."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.view.menu import MenuBuilder
from device.view.menu_inflater import MenuInflater
from device.view.view import View
from device.widget.menu_popup import show_menu


class PopupMenu:
    """A menu that drops from a view. It shows no icons, and has one look whatever style is given."""

    _on_click: Callable[[Any], Any] | None = None
    _on_dismiss: Callable[[Any], Any] | None = None

    def __init__(self, context: Any, anchor: View, gravity: int = 0, *style: int) -> None:
        self._context, self._anchor, self._gravity = context, anchor, gravity
        self._menu = MenuBuilder(context, lambda item: self._on_click is not None and self._on_click(item))
        self._is_showing = False

    def get_menu(self) -> Any:
        return self._menu

    def get_menu_inflater(self) -> MenuInflater:
        return MenuInflater(self._context)

    def inflate(self, resource: Any) -> None:
        self.get_menu_inflater().inflate(resource, self._menu)

    def set_gravity(self, gravity: int) -> None:
        self._gravity = gravity

    def get_gravity(self) -> int:
        return self._gravity

    def set_on_menu_item_click_listener(self, listener: Callable[[Any], Any] | None) -> None:
        """listener(item)"""
        self._on_click = listener

    def set_on_dismiss_listener(self, listener: Callable[[Any], Any] | None) -> None:
        """listener(popup_menu)"""
        self._on_dismiss = listener

    def show(self) -> None:
        if not self._is_showing:
            self._is_showing = True
            show_menu(self._menu, self._anchor, self._dismissed, self._gravity)

    def dismiss(self) -> None:
        self._menu.close()

    def _dismissed(self) -> None:
        self._is_showing = False
        if self._on_dismiss is not None:
            self._on_dismiss(self)
