"""ListPopupWindow: a list that drops from an anchor."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.database.observers import DataSetObserver
from device.graphics.geometry import Rect
from device.os.binding import ignored
from device.os.exceptions import NullPointerException
from device.view.measure_spec import AT_MOST, MATCH_PARENT, WRAP_CONTENT, exactly
from device.view.stored import stored
from device.widget.list_view import ListView
from device.widget.popup_window import PopupWindow


class _Resizer(DataSetObserver):
    def __init__(self, popup: ListPopupWindow) -> None:
        self._popup = popup

    def on_changed(self) -> None:
        if self._popup.is_showing():
            self._popup.show()

    def on_invalidated(self) -> None:
        self._popup.dismiss()


class ListPopupWindow:
    """It is as wide as its anchor unless it is told otherwise, and as tall as its rows if there is room."""

    MATCH_PARENT, WRAP_CONTENT = MATCH_PARENT, WRAP_CONTENT

    _list: ListView | None = None
    _adapter: Any = None
    _on_item_click: Any = None
    _on_dismiss: Callable[[], object] | None = None
    _gravity = 0

    def __init__(self, context: Any, attrs: Any = None, style: Any = "listPopupWindowStyle", base: Any = 0) -> None:
        self._context, self._window, self._resizer = context, PopupWindow(context), _Resizer(self)
        written = context.obtain_styled_attributes(attrs, ["popupBackground"], style, base)
        self._window.set_background_drawable(written.get_drawable(0))
        self._window.set_input_method_mode(PopupWindow.INPUT_METHOD_NEEDED)
        self._window.set_outside_touchable(True)
        self._window.set_on_dismiss_listener(self._dismissed)

    # These take effect at the next show().
    get_anchor_view, set_anchor_view = stored("anchor")
    get_width, set_width = stored("width", WRAP_CONTENT)
    get_height, set_height = stored("height", WRAP_CONTENT)
    get_horizontal_offset, set_horizontal_offset = stored("x_offset", 0)
    get_vertical_offset, set_vertical_offset = stored("y_offset", 0)
    set_content_width = set_width
    set_list_selector = ignored("the selector is not drawn")
    set_on_item_selected_listener = clear_list_selection = ignored("in touch mode no item is selected")

    def set_drop_down_gravity(self, gravity: int) -> None:
        self._gravity = gravity

    def set_adapter(self, adapter: Any) -> None:
        if self._adapter is not None:
            self._adapter.unregister_data_set_observer(self._resizer)
        self._adapter = adapter
        if adapter is not None:
            adapter.register_data_set_observer(self._resizer)
        if self._list is not None:
            self._list.set_adapter(adapter)

    def set_modal(self, modal: bool) -> None:
        self._window.set_focusable(modal)

    def is_modal(self) -> bool:
        return self._window.is_focusable()

    def set_background_drawable(self, background: Any) -> None:
        self._window.set_background_drawable(background)

    def get_background(self) -> Any:
        return self._window.get_background()

    def set_animation_style(self, style: int) -> None:
        self._window.set_animation_style(style)

    def set_input_method_mode(self, mode: int) -> None:
        self._window.set_input_method_mode(mode)

    def set_soft_input_mode(self, mode: int) -> None:
        self._window.set_soft_input_mode(mode)

    def set_on_item_click_listener(self, listener: Any) -> None:
        self._on_item_click = listener

    def set_on_dismiss_listener(self, listener: Callable[[], object] | None) -> None:
        self._on_dismiss = listener

    def get_list_view(self) -> ListView | None:
        """None unless it is showing."""
        return self._list

    def is_showing(self) -> bool:
        return self._window.is_showing()

    def set_selection(self, position: int) -> None:
        if self._list is not None:
            self._list.set_selection(position)
            self._list.set_item_checked(position, True)

    def perform_item_click(self, position: int) -> bool:
        if self._list is not None and self._on_item_click is not None:
            row = self._list.get_child_at(position - self._list.get_first_visible_position())
            self._on_item_click(self._list, row, position, self._adapter.get_item_id(position))
            return True
        return self.is_showing()

    def show(self) -> None:
        """If it is showing, it takes its size and place again."""
        if (anchor := self.get_anchor_view()) is None:
            raise NullPointerException("A ListPopupWindow needs an anchor view")
        if self._list is None:
            self._list = ListView(self._context, None, "dropDownListViewStyle")
            self._list.set_adapter(self._adapter)
            self._list.set_on_item_click_listener(self._on_item_click)
            self._window.set_content_view(self._list)
        x, y, height = self.get_horizontal_offset(), self.get_vertical_offset(), self.get_height()
        widths = {WRAP_CONTENT: anchor.get_width(), MATCH_PARENT: anchor.get_root_view().get_width()}
        width = widths.get(self.get_width(), self.get_width())
        if height < 0:
            padding = Rect()
            if (background := self._window.get_background()) is not None:
                background.get_padding(padding)
            ends = padding.top + padding.bottom
            room = max(0, self._window.get_max_available_height(anchor, y) - ends)
            self._list.force_layout()
            self._list.measure(exactly(width), exactly(room) if height == MATCH_PARENT else room | AT_MOST)
            height = self._list.get_measured_height() + ends
        if self.is_showing():
            self._window.update(anchor, x, y, width, height)
        else:
            self._window.set_width(width)
            self._window.set_height(height)
            self._window.show_as_drop_down(anchor, x, y, self._gravity)

    def dismiss(self) -> None:
        self._window.dismiss()

    def _dismissed(self) -> None:
        if self._list is not None:
            self._list.set_adapter(None)
        self._list = None
        if self._on_dismiss is not None:
            self._on_dismiss()
