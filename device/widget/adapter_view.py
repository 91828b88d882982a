"""AdapterView: a group whose children come from an adapter."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NoReturn

from device.database.observers import DataSetObserver
from device.os.exceptions import RuntimeException, UnsupportedOperationException
from device.view.view import View
from device.view.view_group import ViewGroup

ItemListener = Callable[[Any, Any, int, int], object]  # the list, the item's view, its position and its id


class _Observer(DataSetObserver):
    def __init__(self, view: AdapterView) -> None:
        self._view = view

    def on_changed(self) -> None:
        self._view._data_changed(self._view._adapter.get_count())

    def on_invalidated(self) -> None:
        self._view._data_changed(0)


def _refusing(signature: str) -> Callable[..., NoReturn]:
    def refuse(self: object, *arguments: object, **keywords: object) -> NoReturn:
        raise UnsupportedOperationException(f"{signature} is not supported in AdapterView")

    return refuse


class AdapterView(ViewGroup):
    """It knows as many items as the adapter had when it last gave notice."""

    INVALID_POSITION, INVALID_ROW_ID = -1, -(1 << 63)
    ITEM_VIEW_TYPE_IGNORE, ITEM_VIEW_TYPE_HEADER_OR_FOOTER = -1, -2

    _android_class = "android.widget.AdapterView"
    _adapter: Any = None
    _observer: _Observer | None = None
    _item_count = 0
    _first_position = 0
    _selected = INVALID_POSITION
    _is_stale = False  # the children show data that has changed since
    _empty_view: View | None = None
    _on_item_click: ItemListener | None = None
    _on_item_long_click: ItemListener | None = None
    _on_item_selected: Any = None

    add_view = _refusing("addView(View, LayoutParams)")
    remove_view, remove_view_at = _refusing("removeView(View)"), _refusing("removeViewAt(int)")
    remove_all_views = _refusing("removeAllViews()")

    def set_on_click_listener(self, listener: Any) -> None:
        raise RuntimeException(
            "Don't call setOnClickListener for an AdapterView. You probably want setOnItemClickListener instead"
        )

    def get_adapter(self) -> Any:
        return self._adapter

    def _take_adapter(self, adapter: Any) -> None:
        if self._observer is not None:
            self._adapter.unregister_data_set_observer(self._observer)
        self._adapter, self._observer = adapter, None if adapter is None else _Observer(self)
        self._first_position = 0
        self.remove_all_views_in_layout()
        if adapter is not None:
            adapter.register_data_set_observer(self._observer)
        self._data_changed(0 if adapter is None else adapter.get_count())

    def _data_changed(self, count: int) -> None:
        self._item_count, self._is_stale = count, True
        self._show_emptiness()
        self.request_layout()
        self.invalidate()

    def _show_emptiness(self) -> None:
        if self._empty_view is not None:
            is_empty = self._adapter is None or self._adapter.is_empty()
            self._empty_view.set_visibility(self.VISIBLE if is_empty else self.GONE)
            self.set_visibility(self.GONE if is_empty else self.VISIBLE)

    def set_empty_view(self, view: View | None) -> None:
        """It is shown in place of this one while there are no items."""
        self._empty_view = view
        self._show_emptiness()

    def get_empty_view(self) -> View | None:
        return self._empty_view

    def get_count(self) -> int:
        return self._item_count

    def get_first_visible_position(self) -> int:
        return self._first_position

    def get_last_visible_position(self) -> int:
        return self._first_position + len(self._children) - 1

    def get_position_for_view(self, view: View | None) -> int:
        """Of the item that the view is, or is inside."""
        while view is not None and view._parent is not self:
            view = view._parent if isinstance(view._parent, View) else None
        return self.INVALID_POSITION if view is None else self._first_position + self.index_of_child(view)

    def get_item_at_position(self, position: int) -> Any:
        return None if self._adapter is None or position < 0 else self._adapter.get_item(position)

    def get_item_id_at_position(self, position: int) -> int:
        return self.INVALID_ROW_ID if self._adapter is None or position < 0 else self._adapter.get_item_id(position)

    def get_selected_item_position(self) -> int:
        return self._selected

    def get_selected_item(self) -> Any:
        return self.get_item_at_position(self._selected) if self._item_count else None

    def get_selected_item_id(self) -> int:
        return self.get_item_id_at_position(self._selected)

    def get_selected_view(self) -> Any:
        return self.get_child_at(self._selected - self._first_position) if self._selected >= 0 else None

    def set_on_item_click_listener(self, listener: ItemListener | None) -> None:
        self._on_item_click = listener

    def get_on_item_click_listener(self) -> ItemListener | None:
        return self._on_item_click

    def set_on_item_long_click_listener(self, listener: ItemListener | None) -> None:
        self.set_long_clickable(True)
        self._on_item_long_click = listener

    def get_on_item_long_click_listener(self) -> ItemListener | None:
        return self._on_item_long_click

    def set_on_item_selected_listener(self, listener: Any) -> None:
        """An object with on_item_selected and on_nothing_selected, or a callable for the first."""
        self._on_item_selected = listener

    def get_on_item_selected_listener(self) -> Any:
        return self._on_item_selected

    def perform_item_click(self, view: Any, position: int, item_id: int) -> bool:
        if self._on_item_click is not None:
            self._on_item_click(self, view, position, item_id)
        return self._on_item_click is not None

    def dispatch_save_instance_state(self, container: Any) -> None:
        """The children are not saved: they share their ids, and the adapter makes them again."""
        self._save_own_state(container)

    def dispatch_restore_instance_state(self, container: Any) -> None:
        self._restore_own_state(container)
