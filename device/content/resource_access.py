"""The part of Context that gives its resources and its theme."""

from __future__ import annotations

from typing import Any

from device.content.res.asset_manager import AssetManager
from device.content.res.color_state_list import ColorStateList
from device.content.res.resources import Resources
from device.content.res.table import ResId
from device.content.res.theme import Theme, default_theme
from device.content.res.typed_array import TypedArray


class ResourceAccess:
    """Everything here goes through get_resources and get_theme, which a subclass may override."""

    _loaded_apk: Any
    _context_resources: Resources | None = None  # where they are not the app's own
    _context_theme_name: ResId = ""
    _context_theme: Theme | None = None

    def get_resources(self) -> Resources:
        return self._context_resources or self._loaded_apk.resources

    def get_assets(self) -> AssetManager:
        return self.get_resources().get_assets()

    def _new_theme(self) -> Theme:
        info = self._loaded_apk.info
        return self.get_resources().new_theme(default_theme(info.target_sdk) if info.apk else "")

    def get_theme(self) -> Theme:
        if self._context_theme is None:
            self._context_theme = self._new_theme()
            if self._context_theme_name:
                self._context_theme.apply_style(self._context_theme_name)
        return self._context_theme

    def set_theme(self, name: ResId) -> None:
        self.get_theme().apply_style(name)

    def obtain_styled_attributes(self, *args: Any) -> TypedArray:
        """As that of the theme."""
        return self.get_theme().obtain_styled_attributes(*args)

    def get_string(self, name: ResId, *args: Any) -> str:
        return self.get_resources().get_string(name, *args)

    def get_text(self, name: ResId, *args: Any) -> Any:
        return self.get_resources().get_text(name, *args)

    def get_color(self, name: ResId) -> int:
        return self.get_resources().get_color(name, self.get_theme())

    def get_color_state_list(self, name: ResId) -> ColorStateList:
        return self.get_resources().get_color_state_list(name, self.get_theme())

    def get_drawable(self, name: ResId) -> Any:
        return self.get_resources().get_drawable(name, self.get_theme())
