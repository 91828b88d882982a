"""ContextWrapper and ContextThemeWrapper."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from types import FunctionType
from typing import Any

from device.content.context import Context, service_name
from device.content.res.asset_manager import AssetManager
from device.content.res.configuration import Configuration
from device.content.res.resources import Resources
from device.content.res.table import ResId
from device.content.res.theme import Theme
from device.os.binding import in_apk, java
from device.os.exceptions import IllegalStateException, NullPointerException

# These are written with a context's other methods, so a wrapper's overrides take part in them.
_NOT_FORWARDED = (
    "get_string", "get_text", "get_color", "get_color_state_list", "get_drawable", "obtain_styled_attributes",
    "_get_service_of_class", "register_component_callbacks", "unregister_component_callbacks", "get_display",
)  # fmt: skip


class ContextWrapper(Context):
    """Passes all its work on to another context."""

    _base_context: Context | None = None

    def __init__(self, base: Context | None = None) -> None:
        if base is not None:
            ContextWrapper.attach_base_context(self, base)

    def attach_base_context(self, base: Context) -> None:
        if self._base_context is not None:
            raise IllegalStateException("Base context already set")
        self._wrap(base)

    def _wrap(self, base: Context | None) -> None:
        self._base_context = base
        if hasattr(base, "_loaded_apk"):
            self._loaded_apk = base._loaded_apk  # type: ignore[union-attr]

    def get_base_context(self) -> Any:
        """For a component it is a plain Context, so an activity's base context has no window token."""
        return self._base_context if in_apk() else self._base("")

    def _base(self, method: str) -> Context:
        if self._base_context is not None:
            return self._base_context
        if in_apk():
            first, *rest = method.strip("_").split("_")
            called = f"android.content.Context.{first}{''.join(map(str.title, rest))}"
            raise NullPointerException(f"Attempt to invoke virtual method '{called}' on a null object reference")
        return Context._base_of(self, self._loaded_apk)  # a Python component may use its context in __init__


def _forwarder(name: str, method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def forward(self: ContextWrapper, *args: Any, **keywords: Any) -> Any:
        return getattr(self._base_context or self._base(name), name)(*args, **keywords)

    return forward


for _part in reversed(Context.__mro__[:-1]):
    for _name, _method in vars(_part).items():
        _is_api = isinstance(_method, FunctionType) and (_name[0] != "_" or bool(vars(_method).get("java_members")))
        if _is_api and _name not in _NOT_FORWARDED:
            setattr(ContextWrapper, _name, _forwarder(_name, _method))


class MutableContextWrapper(ContextWrapper):
    """A wrapper whose base can be replaced."""

    def set_base_context(self, base: Context | None) -> None:
        self._wrap(base)


class ContextThemeWrapper(ContextWrapper):
    """Another context with a style laid over its theme, or with a Theme in the place of its own."""

    _override_configuration: Configuration | None = None

    def __init__(self, base: Context | None = None, theme: ResId | Theme = "") -> None:
        if base is not None:
            super().__init__(base)
        if isinstance(theme, Theme):
            self._context_theme = theme
        elif theme:
            self._context_theme_name = theme

    def apply_override_configuration(self, override: Configuration) -> None:
        if self._context_resources is not None:
            raise IllegalStateException("getResources() or getAssets() has already been called")
        if self._override_configuration is not None:
            raise IllegalStateException("Override configuration has already been set")
        self._override_configuration = Configuration(override)

    def get_resources(self) -> Resources:
        if self._context_resources is None:
            override = self._override_configuration
            source: Any = super() if override is None else self.create_configuration_context(override)
            self._context_resources = source.get_resources()
        return self._context_resources

    def get_assets(self) -> AssetManager:
        return ContextThemeWrapper.get_resources(self).get_assets()

    def get_theme(self) -> Theme:
        return self._context_theme or self._apply_theme_name()

    def set_theme(self, name: ResId | Theme | None) -> None:
        if name is None or isinstance(name, Theme):
            self._context_theme = name
        elif name != self._context_theme_name:
            self._context_theme_name = name
            self._apply_theme_name()

    def _apply_theme_name(self) -> Theme:
        theme, is_first = self._context_theme, self._context_theme is None
        if theme is None:
            below = self._base("get_theme").get_theme()
            theme = self._context_theme = self.get_resources().new_theme("")
            theme.set_to(below)
        if self._context_theme_name:
            self.on_apply_theme_resource(theme, theme._resource_of(self._context_theme_name), is_first)
        return theme

    def on_apply_theme_resource(self, theme: Theme, resource: ResId, is_first: bool) -> None:
        theme.apply_style(resource, True)

    @java("getSystemService(String)")
    def get_system_service(self, name: str | type) -> Any:
        if service_name(name) != self.LAYOUT_INFLATER_SERVICE:
            return super().get_system_service(name)
        if self._context_inflater is None:
            self._context_inflater = super().get_system_service(name).clone_in_context(self)
        return self._context_inflater
