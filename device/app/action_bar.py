"""android.app.ActionBar: the title bar of a theme that is not AppCompat's."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored
from device.view import LayoutInflater, View, Window
from device.view.layout_params import MarginLayoutParams
from device.widget.action_bar_view import ActionBarView
from device.widget.decor_view import DecorView

_HOME_AS_UP, _TITLE, _CUSTOM = 4, 8, 16


class ActionBar:
    """A title, a subtitle, the way up, an app's own view and the options menu. It has no tabs and no list."""

    class LayoutParams(MarginLayoutParams):
        gravity = 0

        def __init__(self, width: Any = -2, height: Any = -1, *gravity: int) -> None:
            super().__init__(width, height)
            self.gravity = gravity[0] if gravity else 0

    DISPLAY_USE_LOGO, DISPLAY_SHOW_HOME = 1, 2
    DISPLAY_HOME_AS_UP, DISPLAY_SHOW_TITLE, DISPLAY_SHOW_CUSTOM = _HOME_AS_UP, _TITLE, _CUSTOM

    set_icon = set_logo = set_display_use_logo_enabled = ignored("a Material bar shows no logo")
    set_display_show_home_enabled = set_home_button_enabled = ignored("a Material bar shows no logo")
    set_home_as_up_indicator = ignored("the way up is always an arrow")

    def __init__(self, bar: ActionBarView) -> None:
        self._bar, self._options = bar, _TITLE

    def _text(self, text: Any) -> Any:
        return self._bar.get_resources().get_text(text) if isinstance(text, int) else text

    def set_title(self, title: Any) -> None:
        self._bar.title.set_text(self._text(title) or "")

    def get_title(self) -> Any:
        return self._bar.title.get_text()

    def set_subtitle(self, subtitle: Any) -> None:
        self._bar.subtitle.set_text(self._text(subtitle) or "")
        self._bar.subtitle.set_visibility(View.VISIBLE if subtitle else View.GONE)

    def get_subtitle(self) -> Any:
        return self._bar.subtitle.get_text() if self._bar.subtitle.get_visibility() == View.VISIBLE else None

    def set_custom_view(self, view: Any, params: Any = None) -> None:
        holder = self._bar.custom
        holder.remove_all_views()
        if isinstance(view, int | str):
            LayoutInflater.from_context(holder.get_context()).inflate(view, holder)
        elif view is not None:
            holder.add_view(view, params=params)
        self.set_display_options(self._options)

    def get_custom_view(self) -> Any:
        return self._bar.custom.get_child_at(0)

    def set_display_options(self, options: int, mask: int = -1) -> None:
        options = self._options = self._options & ~mask | options & mask
        bar = self._bar
        custom = options & _CUSTOM and bar.custom.get_child_count()
        for view, shown in ((bar.up, options & _HOME_AS_UP), (bar.custom, custom)):
            view.set_visibility(View.VISIBLE if shown else View.GONE)
        bar.titles.set_visibility(View.VISIBLE if options & _TITLE else View.GONE if custom else View.INVISIBLE)

    def get_display_options(self) -> int:
        return self._options

    def set_display_home_as_up_enabled(self, shown: bool) -> None:
        self.set_display_options(_HOME_AS_UP * shown, _HOME_AS_UP)

    def set_display_show_title_enabled(self, shown: bool) -> None:
        self.set_display_options(_TITLE * shown, _TITLE)

    def set_display_show_custom_enabled(self, shown: bool) -> None:
        self.set_display_options(_CUSTOM * shown, _CUSTOM)

    def set_background_drawable(self, background: Any) -> None:
        self._bar.set_background(background)

    def set_elevation(self, elevation: float) -> None:
        self._bar.set_elevation(elevation)

    def get_elevation(self) -> float:
        return self._bar.get_elevation()

    def get_height(self) -> int:
        return self._bar.get_height()

    def get_themed_context(self) -> Any:
        return self._bar.get_context()

    def show(self) -> None:
        self._bar.set_visibility(View.VISIBLE)

    def hide(self) -> None:
        self._bar.set_visibility(View.GONE)

    def is_showing(self) -> bool:
        return self._bar.get_visibility() == View.VISIBLE


def action_bar_of(window: Window) -> ActionBar | None:
    """None if the window has no title bar, or floats."""
    decor = window.get_decor_view()
    bar = decor._action_bar() if isinstance(decor, DecorView) else None
    if bar is not None and bar.controller is None:
        bar.controller = ActionBar(bar)
    return None if bar is None else bar.controller  # type: ignore[no-any-return,unused-ignore]
