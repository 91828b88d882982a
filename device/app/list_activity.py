"""ListActivity."""

from __future__ import annotations

from typing import Any

from device.app.activity import Activity
from device.os import Bundle, RuntimeException


class ListActivity(Activity):
    """Its content has a ListView with the id @android:id/list. Without content of its own, that is all there is."""

    _list_view: Any = None
    _list_adapter: Any = None

    def on_list_item_click(self, list_view: Any, view: Any, position: int, item_id: int) -> None: ...

    def on_content_changed(self) -> None:
        super().on_content_changed()
        shown = self._list_view = self.find_view_by_id("android:id/list")
        if shown is None:
            raise RuntimeException("Your content must have a ListView whose id attribute is 'android.R.id.list'")
        if (empty := self.find_view_by_id("android:id/empty")) is not None:
            shown.set_empty_view(empty)
        shown.set_on_item_click_listener(self.on_list_item_click)
        if self._list_adapter is not None:
            self.set_list_adapter(self._list_adapter)

    def on_restore_instance_state(self, saved_state: Bundle) -> None:
        self.get_list_view()
        super().on_restore_instance_state(saved_state)

    def get_list_view(self) -> Any:
        if self._list_view is None:
            self._phone_window.set_content_view("@android:layout/list_content")
        return self._list_view

    def set_list_adapter(self, adapter: Any) -> None:
        self.get_list_view().set_adapter(adapter)
        self._list_adapter = adapter

    def get_list_adapter(self) -> Any:
        return self._list_adapter

    def set_selection(self, position: int) -> None:
        self._list_view.set_selection(position)

    def get_selected_item_position(self) -> int:
        return int(self._list_view.get_selected_item_position())

    def get_selected_item_id(self) -> int:
        return int(self._list_view.get_selected_item_id())
