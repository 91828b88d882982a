"""The framework's own action bar, once it has more to show than a title."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.paint import Paint
from device.java.objects import to_string
from device.view.gravity import Gravity
from device.view.measure_spec import MATCH_PARENT, WRAP_CONTENT
from device.view.menu import COLLAPSE_ACTION_VIEW, SHOW_ALWAYS, SHOW_IF_ROOM, MenuBuilder, MenuItemImpl
from device.view.view import View
from device.widget.image_view import ImageView
from device.widget.linear_layout import LinearLayout
from device.widget.menu_popup import show_menu
from device.widget.text_view import TextView


def _action_room(width_dp: float) -> int:
    """How many buttons fit, the overflow's among them."""
    return 5 if width_dp > 600 else 4 if width_dp >= 500 else 3 if width_dp >= 360 else 2


class _Glyph(View):
    """The overflow's three dots, or the arrow that leads up."""

    def __init__(self, context: Any, color: int, is_arrow: bool) -> None:
        super().__init__(context)
        self._paint, self._is_arrow = Paint(), is_arrow
        self._paint.set_color(color)
        self._paint.set_stroke_width(self._dp(2))
        self.set_content_description("Navigate up" if is_arrow else "More options")

    def on_draw(self, canvas: Canvas) -> None:
        x, y, arm = self.get_width() / 2, self.get_height() / 2, self._dp(7)
        for way in (-1, 0, 1):
            if self._is_arrow:
                canvas.draw_line(x - arm, y, x + arm * (not way), y + way * arm, self._paint)
            else:
                canvas.draw_circle(x, y + way * self._dp(6), self._dp(2), self._paint)


class ActionBarView(LinearLayout):
    """From the left: the way up, the titles, an app's own view, the action items and the overflow."""

    controller: Any = None  # its ActionBar, once the app has asked for that
    _menu: MenuBuilder | None = None
    _overflow: View | None = None

    def __init__(self, title: TextView, window: Any) -> None:
        context = title.get_context()
        super().__init__(context)
        self._window, self._color = window, title.get_current_text_color()
        self.set_id("android:id/action_bar")
        self.set_gravity(Gravity.CENTER_VERTICAL)
        self.set_background(title.get_background())
        title.set_background(None)
        self.title = title
        self.up = _Glyph(context, self._color, is_arrow=True)
        self.up.set_on_click_listener(lambda _: self._go_up())
        self.subtitle = self._label(None)
        self.titles, self.custom, self._actions = LinearLayout(context), LinearLayout(context), LinearLayout(context)
        self.titles.set_orientation(LinearLayout.VERTICAL)
        for text in (title, self.subtitle):
            self.titles.add_view(text, WRAP_CONTENT, WRAP_CONTENT)
        self.add_view(self.up, self._dp(56), MATCH_PARENT)
        self.add_view(self.titles, LinearLayout.LayoutParams(0, WRAP_CONTENT, weight=1))
        self.add_view(self.custom, LinearLayout.LayoutParams(0, MATCH_PARENT, weight=1))
        self.add_view(self._actions, WRAP_CONTENT, MATCH_PARENT)
        for view in (self.up, self.subtitle, self.custom):
            view.set_visibility(self.GONE)

    def _label(self, text: Any) -> TextView:
        label = TextView(self._context)
        label.set_text(text or "")
        label.set_text_color(self._color)
        label.set_single_line(True)
        label.set_gravity(Gravity.CENTER_VERTICAL)
        label.set_padding(self._dp(16), 0, self._dp(16), 0)
        return label

    def _go_up(self) -> None:
        home = MenuBuilder(self._context).add(0, 0x102002C, 0, self._window.title)  # android.R.id.home
        self._window.callback.on_menu_item_selected(0, home)

    def show(self, menu: MenuBuilder | None) -> None:
        """Makes buttons of the items that ask for one and fit, and follows the menu's changes."""
        self._menu, self._overflow = menu, None
        for old in self._actions._children:
            old.set_pressed(False)
        self._actions.remove_all_views()
        if menu is None:
            return
        menu._on_change = self._refresh_later
        actions = self._action_items(menu)
        for item in actions:
            self._actions.add_view(self._button(item), WRAP_CONTENT, MATCH_PARENT)
        if len(actions) < len(menu._visible()):
            self._overflow = _Glyph(self._context, self._color, is_arrow=False)
            self._overflow.set_on_click_listener(lambda _: self.open_overflow())
            self._actions.add_view(self._overflow, self._dp(40), MATCH_PARENT)

    def _refresh_later(self) -> None:
        self.remove_callbacks(self._refresh)
        self.post(self._refresh)

    def _refresh(self) -> None:
        self.show(self._menu)

    def _action_items(self, menu: MenuBuilder) -> list[MenuItemImpl]:
        items = menu._visible()
        always = [item for item in items if item._show_as_action() & SHOW_ALWAYS or item._expanded]
        wishing = [item for item in items if item._show_as_action() & SHOW_IF_ROOM and item not in always]
        room = _action_room(self.get_resources().get_display_metrics().width_pixels / self._density)
        room -= len(always) + (len(always) + len(wishing) < len(items) or len(items) > room)
        return [item for item in items if item in always or item in wishing[: max(0, room)]]

    def _button(self, item: MenuItemImpl) -> View:
        own: View | None = item.get_action_view()
        if own is not None and (item._expanded or not item._show_as_action() & COLLAPSE_ACTION_VIEW):
            if own._group is not None:
                own._group.remove_view(own)
            return own
        button: View
        if (icon := item.get_icon()) is None:
            button = self._label(to_string(item.get_title() or "").upper())
        else:
            button = image = ImageView(self._context)
            image.set_image_drawable(icon)
            image.set_padding(self._dp(12), 0, self._dp(12), 0)
            image.set_content_description(item.get_content_description() or item.get_title())
        button.set_id(item.get_item_id() or self.NO_ID)
        button.set_enabled(item.is_enabled())
        button.set_on_click_listener(lambda _: self._choose(item))
        return button

    def _choose(self, item: MenuItemImpl) -> None:
        if not item._invoke() and (sub_menu := item.get_sub_menu()) is not None:
            self._drop(sub_menu, None)

    def open_overflow(self) -> bool:
        window = self._window
        if self._overflow is None or (menu := window._menus().prepare_options()) is None:
            return False
        window.callback.on_menu_opened(window.FEATURE_ACTION_BAR, menu)
        rest, actions = MenuBuilder(self._context), self._action_items(menu)
        rest._parent, rest._items = menu, [item for item in menu._items if item not in actions]
        self._drop(rest, lambda: window.callback.on_panel_closed(window.FEATURE_ACTION_BAR, menu))
        return True

    def _drop(self, menu: MenuBuilder, on_dismiss: Callable[[], object] | None) -> None:
        show_menu(menu, self, on_dismiss, Gravity.RIGHT, over=True)
