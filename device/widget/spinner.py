"""Spinner: shows the chosen item, and drops the others down on a tap."""

from __future__ import annotations

from typing import Any

from device.graphics.drawable import ColorDrawable
from device.os.binding import java
from device.os.exceptions import RuntimeException
from device.view import xml_rules
from device.view.measure_spec import AT_MOST, MATCH_PARENT, MODE_MASK, SIZE_MASK, WRAP_CONTENT, child_spec, resolve
from device.view.stored import stored
from device.widget.adapter_view import AdapterView
from device.widget.adapters import ArrayAdapter, BaseAdapter
from device.widget.list_view import ListView, read_entries
from device.widget.popup_window import PopupWindow

_ITEMS_MEASURED = 15


class _DropDown(BaseAdapter):
    def __init__(self, adapter: Any) -> None:
        self._inner = adapter

    def get_count(self) -> Any:
        return self._inner.get_count()

    def get_item_id(self, position: int) -> Any:
        return self._inner.get_item_id(position)

    def is_enabled(self, position: int) -> bool:
        return not hasattr(self._inner, "is_enabled") or bool(self._inner.is_enabled(position))

    def get_view(self, position: int, recycled: Any, parent: Any) -> Any:
        return self._inner.get_drop_down_view(position, recycled, parent)


class AbsSpinner(AdapterView):
    """Its one child is the view of the selected item."""

    _android_class = "android.widget.AbsSpinner"
    _clickable = _focusable = True
    _told = AdapterView.INVALID_POSITION  # the position that the listener last heard of

    def generate_default_layout_params(self) -> Any:
        return self._params_class(MATCH_PARENT, WRAP_CONTENT)

    def set_adapter(self, adapter: Any) -> None:
        self._selected, self._told = 0, self.INVALID_POSITION
        self._take_adapter(adapter)

    def _data_changed(self, count: int) -> None:
        self._selected = min(max(0, self._selected), count - 1)
        super()._data_changed(count)

    def set_selection(self, position: int, animates: bool = False) -> None:
        """The listener hears of it after the next layout."""
        self._selected, self._is_stale = position, True
        self.request_layout()

    def _item_view(self, position: int, width_spec: int, height_spec: int) -> Any:
        shown = self.get_child_at(0) if position == self._first_position and not self._is_stale else None
        view = self._adapter.get_view(position, None, self) if shown is None else shown
        params = view._layout_params = view._layout_params or self.generate_default_layout_params()
        left, top, right, bottom = self._padding
        view.measure(
            child_spec(width_spec, left + right, params.width), child_spec(height_spec, top + bottom, params.height)
        )
        return view

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._padding
        width = height = 0
        if 0 <= self._selected < self._item_count:
            view = self._item_view(self._selected, width_spec, height_spec)
            width, height = view.get_measured_width(), view.get_measured_height()
            if width_spec & MODE_MASK == AT_MOST:  # as wide as its neighbours too, so that a choice does not resize it
                start = max(0, min(self._selected, self._item_count - _ITEMS_MEASURED))
                others = range(start, min(start + _ITEMS_MEASURED, self._item_count))
                width = min(
                    width_spec & SIZE_MASK, max(self._item_view(at, 0, 0).get_measured_width() for at in others)
                )
        self.set_measured_dimension(
            resolve(max(width + left + right, self.get_suggested_minimum_width()), width_spec, 0),
            resolve(max(height + top + bottom, self.get_suggested_minimum_height()), height_spec, 0),
        )

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        view = None
        if 0 <= self._selected < self._item_count:
            view = self._item_view(self._selected, right - left | AT_MOST, bottom - top | AT_MOST)
        if view is not self.get_child_at(0):
            self.remove_all_views_in_layout()
            if view is not None:
                self.add_view_in_layout(view, 0, view._layout_params, True)
        if view is not None:
            x, height = self._padding[0], view.get_measured_height()
            y = self._padding[1] + (bottom - top - self._padding[1] - self._padding[3] - height) // 2
            view.layout(x, y, x + view.get_measured_width(), y + height)
        self._first_position, self._is_stale = max(0, self._selected), False
        if self._selected != self._told:
            self._told = self._selected
            self.post(self._tell)

    def _tell(self) -> None:
        listener = self._on_item_selected
        if listener is not None and self._selected >= 0:
            item = (self.get_selected_view(), self._selected, self.get_selected_item_id())
            getattr(listener, "on_item_selected", listener)(self, *item)
        elif hasattr(listener, "on_nothing_selected"):
            listener.on_nothing_selected(self)

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(selected=self._selected)

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and 0 <= saved.get("selected", -1) < self._item_count:
            self.set_selection(int(saved["selected"]))


class Spinner(AbsSpinner):
    """In MODE_DIALOG too, the items drop down."""

    MODE_DIALOG, MODE_DROPDOWN = 0, 1

    _android_class = "android.widget.Spinner"
    _default_style = "spinnerStyle"
    _popup: PopupWindow | None = None

    @java("<init>(Context,int)")
    def _init_with_mode(self, context: Any, mode: int) -> None:
        Spinner.__init__(self, context)

    @java("<init>(Context,AttributeSet,int,int)")
    def _init_with_style_and_mode(self, context: Any, attrs: Any, style: int, mode: int) -> None:
        Spinner.__init__(self, context, attrs, style)

    # Only a dialog would show the prompt, and the drop-down takes its width and place from the spinner.
    get_prompt, set_prompt = stored("prompt")
    get_drop_down_width, set_drop_down_width = stored("drop_down_width", WRAP_CONTENT)
    get_drop_down_vertical_offset, set_drop_down_vertical_offset = stored("drop_down_y", 0)
    get_drop_down_horizontal_offset, set_drop_down_horizontal_offset = stored("drop_down_x", 0)
    get_popup_background, set_popup_background_drawable = stored("popup_background")

    def get_popup_context(self) -> Any:
        return self._context

    def set_on_item_click_listener(self, listener: Any) -> None:
        raise RuntimeException("setOnItemClickListener cannot be used with a spinner.")

    def get_baseline(self) -> int:
        child = self.get_child_at(0)
        return -1 if child is None or child.get_baseline() < 0 else int(child._top + child.get_baseline())

    def perform_click(self) -> bool:
        if self._adapter is not None and self._popup is None:
            items = ListView(self._context)
            items.set_divider(None)
            items.set_adapter(_DropDown(self._adapter))
            items.set_selection(self._selected)
            items.set_on_item_click_listener(self._choose)
            popup = self._popup = PopupWindow(items, max(self.get_width(), self._dp(160)), WRAP_CONTENT, True)
            plain = ColorDrawable(self._context.get_theme().get_color("colorBackground"))
            popup.set_background_drawable(self.get_popup_background() or plain)
            popup.set_overlap_anchor(True)
            popup.set_on_dismiss_listener(lambda: setattr(self, "_popup", None))
            popup.show_as_drop_down(self, self.get_drop_down_horizontal_offset(), self.get_drop_down_vertical_offset())
        return True

    def _choose(self, items: Any, view: Any, position: int, item_id: int) -> None:
        self.set_selection(position)
        self._close()

    def _close(self) -> None:
        if self._popup is not None:
            self._popup.dismiss()

    def on_detached_from_window(self) -> None:
        super().on_detached_from_window()
        self._close()


def _show_entries(view: AbsSpinner, entries: tuple[Any, ...]) -> None:
    adapter = ArrayAdapter(view._context, "@android:layout/simple_spinner_item", entries)
    adapter.set_drop_down_view_resource("@android:layout/simple_spinner_dropdown_item")
    AbsSpinner.set_adapter(view, adapter)


xml_rules.register({AbsSpinner: {"entries": (read_entries, _show_entries)}})
