"""Shows one of the framework's menus as a list in a popup window."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.view.gravity import Gravity
from device.view.measure_spec import AT_MOST, MATCH_PARENT, WRAP_CONTENT
from device.view.menu import MenuBuilder, MenuItemImpl
from device.view.view import View
from device.widget.compound_button import CheckBox, RadioButton
from device.widget.linear_layout import LinearLayout
from device.widget.popup_window import PopupWindow
from device.widget.scroll_view import ScrollView
from device.widget.text_view import TextView

_ROW_DP, _SIDE_DP, _MIN_WIDTH_DP, _MAX_WIDTH_DP = 48, 16, 196, 320


def _label(context: Any, text: Any, size_sp: int, color: str) -> TextView:
    label = TextView(context)
    label.set_text(text)
    label.set_text_size(size_sp)
    label.set_text_color(context.get_theme().get_color(color))
    label.set_single_line(True)
    label.set_gravity(Gravity.CENTER_VERTICAL)
    label.set_padding(label._dp(_SIDE_DP), 0, label._dp(_SIDE_DP), 0)
    label.set_minimum_height(label._dp(_ROW_DP))
    return label


def _row(context: Any, item: MenuItemImpl) -> View:
    row = LinearLayout(context)
    row.set_gravity(Gravity.CENTER_VERTICAL)
    label = _label(context, item.get_title(), 16, "textColorPrimary")
    label.set_id("android:id/title")
    row.add_view(label, LinearLayout.LayoutParams(WRAP_CONTENT, WRAP_CONTENT, weight=1))
    if item.is_checkable():
        mark = (RadioButton if item._exclusive else CheckBox)(context)
        mark.set_checked(item.is_checked())
        mark.set_clickable(False)
        row.add_view(mark, LinearLayout.LayoutParams(WRAP_CONTENT, WRAP_CONTENT, right_margin=row._dp(8)))
    row.set_enabled(item.is_enabled())
    row.set_alpha(1 if item.is_enabled() else 0.38)
    return row


def show_menu(
    menu: MenuBuilder,
    anchor: View,
    on_dismiss: Callable[[], object] | None = None,
    gravity: int = 0,
    over: bool = False,
) -> None:
    """Drops from `anchor`, or covers it if `over`. A sub-menu takes its parent's place. menu.close() dismisses it."""
    context = menu._context
    rows, scroller = LinearLayout(context), ScrollView(context)
    rows.set_orientation(LinearLayout.VERTICAL)
    scroller.add_view(rows, MATCH_PARENT, WRAP_CONTENT)
    popup = PopupWindow(scroller, WRAP_CONTENT, WRAP_CONTENT, True)

    def choose(item: MenuItemImpl, row: View) -> None:
        item._invoke()
        if (sub_menu := item.get_sub_menu()) is not None:
            popup.set_on_dismiss_listener(None)
        popup.dismiss()
        if sub_menu is not None and anchor.is_attached_to_window():
            show_menu(sub_menu, anchor, on_dismiss, gravity, over)

    if (header := menu._header) is not None:
        rows.add_view(header if isinstance(header, View) else _label(context, header, 14, "textColorSecondary"))
    for item in menu._visible():
        row = _row(context, item)
        row.set_on_click_listener(partial(choose, item))
        rows.add_view(row, MATCH_PARENT, WRAP_CONTENT)
    widths = [rows._dp(_MIN_WIDTH_DP)]
    for row in rows._children:
        row.measure(rows._dp(_MAX_WIDTH_DP) | AT_MOST, 0)
        widths.append(row.get_measured_width())
    card = GradientDrawable()
    card.set_color(context.get_theme().get_color("colorBackground"))
    card.set_corner_radius(rows._dp(2))
    card.set_stroke(1, 0x33888888)  # in place of the shadow that a window does not cast
    popup.set_background_drawable(card)
    popup.set_width(max(widths))
    popup.set_overlap_anchor(over)
    popup.set_input_method_mode(PopupWindow.INPUT_METHOD_NOT_NEEDED)
    popup.set_on_dismiss_listener(on_dismiss)
    menu._root()._on_close = popup.dismiss
    popup.show_as_drop_down(anchor, 0, 0, gravity)
