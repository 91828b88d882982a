"""Adapters, which make the views for the items of a list."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cmp_to_key
from typing import Any

from device.database.observers import DataSetObservable
from device.java.arrays import Array
from device.java.objects import equals, to_string
from device.java.util.array_list import ArrayList
from device.os.binding import java
from device.os.exceptions import (
    IllegalStateException,
    IndexOutOfBoundsException,
    NullPointerException,
    UnsupportedOperationException,
)
from device.view.layout_inflater import LayoutInflater
from device.widget.filter import Filter, PrefixFilter
from device.widget.image_view import ImageView
from device.widget.text_view import TextView


class BaseAdapter:
    """A subclass gives get_count, get_item, get_item_id and get_view."""

    IGNORE_ITEM_VIEW_TYPE = -1
    _watchers: DataSetObservable | None = None  # made late, so that a subclass need not call __init__

    def _observers(self) -> DataSetObservable:
        self._watchers = self._watchers or DataSetObservable()
        return self._watchers

    def register_data_set_observer(self, observer: Any) -> None:
        self._observers().register_observer(observer)

    def unregister_data_set_observer(self, observer: Any) -> None:
        self._observers().unregister_observer(observer)

    def notify_data_set_changed(self) -> None:
        self._observers().notify_changed()

    def notify_data_set_invalidated(self) -> None:
        self._observers().notify_invalidated()

    def has_stable_ids(self) -> bool:
        return False

    def are_all_items_enabled(self) -> bool:
        return True

    def is_enabled(self, position: int) -> bool:
        return True

    def get_item_view_type(self, position: int) -> int:
        return 0

    def get_view_type_count(self) -> int:
        return 1

    def is_empty(self: Any) -> bool:
        return bool(self.get_count() == 0)

    def get_drop_down_view(self: Any, position: int, recycled: Any, parent: Any) -> Any:
        return self.get_view(position, recycled, parent)


def _length(items: Any) -> int:
    if items is None:
        raise NullPointerException(
            "Attempt to invoke interface method 'int java.util.List.size()' on a null object reference"
        )
    return len(items) if isinstance(items, list | tuple) else int(items.size())


def _index_in(items: Any, item: Any) -> int:
    return next((index for index, each in enumerate(items) if equals(item, each)), -1)


class _FromLayouts(BaseAdapter):
    """Inflates one layout for the list, and another for a spinner's drop-down."""

    _items: Any
    _filtered: list[Any] | None = None  # shown in place of the items, from the first filtering on
    _item_filter: Filter | None = None

    def _start(self, context: Any, layout: Any) -> None:
        self._adapter_context = context
        self._inflater = LayoutInflater.from_context(context)
        self._layout = self._drop_down_layout = layout
        self._drop_down_theme: Any = None

    def _bind(self, position: int, view: Any) -> None:
        raise NotImplementedError

    def _texts_of(self, item: Any) -> list[Any]:
        return [item]

    def _shown(self) -> Any:
        return self._items if self._filtered is None else self._filtered

    def _show_filtered(self, items: list[Any]) -> None:
        self._filtered = items
        self.notify_data_set_changed() if items else self.notify_data_set_invalidated()

    def get_filter(self) -> Filter:
        self._item_filter = self._item_filter or PrefixFilter(lambda: self._items, self._texts_of, self._show_filtered)
        return self._item_filter

    def get_count(self) -> int:
        return _length(self._shown())

    def get_item(self, position: int) -> Any:
        items = self._shown()
        if not isinstance(items, list | tuple):
            return items.get(position)
        if not 0 <= position < len(items):
            raise IndexOutOfBoundsException(f"Index: {position}, Size: {len(items)}")
        return items[position]

    def _view(self, position: int, recycled: Any, parent: Any, layout: Any) -> Any:
        view = self._inflater.inflate(layout, parent, False) if recycled is None else recycled
        self._bind(position, view)
        return view

    def get_view(self, position: int, recycled: Any, parent: Any) -> Any:
        return self._view(position, recycled, parent, self._layout)

    def get_drop_down_view(self, position: int, recycled: Any, parent: Any) -> Any:
        return self._view(position, recycled, parent, self._drop_down_layout)

    def get_item_id(self, position: int) -> int:
        return position

    def set_drop_down_view_resource(self, layout: Any) -> None:
        self._drop_down_layout = layout

    def set_drop_down_view_theme(self, theme: Any) -> None:
        """It is only kept: a drop-down's rows take the adapter's own theme."""
        self._drop_down_theme = theme

    def get_drop_down_view_theme(self) -> Any:
        return self._drop_down_theme


class ArrayAdapter(_FromLayouts):
    """Shows each item's text. It shares the list that it is given, and cannot grow an array."""

    def __init__(self, context: Any, layout: Any, *field_and_items: Any) -> None:
        """After the layout may come the id of its TextView, the items, or both."""
        self._start(context, layout)
        has_field = bool(field_and_items) and isinstance(field_and_items[0], int | str)
        self._field = field_and_items[0] if has_field else 0
        self._items = field_and_items[-1] if len(field_and_items) > has_field else ArrayList()
        self._notifies = True

    @staticmethod
    def create_from_resource(context: Any, array: Any, layout: Any) -> ArrayAdapter:
        return ArrayAdapter(context, layout, tuple(context.get_resources().get_text_array(array)))

    def get_context(self) -> Any:
        return self._adapter_context

    def get_position(self, item: Any) -> int:
        return _index_in(self._shown(), item)

    def _bind(self, position: int, view: Any) -> None:
        label = view.find_view_by_id(self._field) if self._field else view
        if not isinstance(label, TextView):
            raise IllegalStateException("ArrayAdapter requires the resource ID to be a TextView")
        item = self.get_item(position)
        label.set_text(item if hasattr(item, "sub_sequence") else to_string(item))

    def _splice(self, start: int, end: int, items: Iterable[Any]) -> None:
        new = list(items)
        if isinstance(self._items, Array | tuple):
            if len(new) != end - start:
                raise UnsupportedOperationException
            self._items = (*self._items[:start], *new, *self._items[end:])
        elif isinstance(self._items, list):
            self._items[start:end] = new
        else:
            if end > start:
                self._items.sub_list(start, end).clear()
            for offset, item in enumerate(new):
                self._items.add(start + offset, item)
        if self._notifies:
            self.notify_data_set_changed()

    def _size(self) -> int:
        return _length(self._items)

    def add(self, item: Any) -> None:
        self._splice(self._size(), self._size(), [item])

    @java("addAll(Collection)", "addAll(Object[])")
    def add_all(self, items: Any) -> None:
        self._splice(self._size(), self._size(), items)

    def insert(self, item: Any, index: int) -> None:
        self._splice(index, index, [item])

    def remove(self, item: Any) -> None:
        index = _index_in(self._items, item)
        self._splice(max(0, index), index + 1, [])

    def clear(self) -> None:
        self._splice(0, self._size(), [])

    def sort(self, compare: Callable[[Any, Any], int]) -> None:
        self._splice(0, self._size(), sorted(self._items, key=cmp_to_key(compare)))

    def set_notify_on_change(self, notifies: bool) -> None:
        self._notifies = notifies

    def notify_data_set_changed(self) -> None:
        super().notify_data_set_changed()
        self._notifies = True


class SimpleAdapter(_FromLayouts):
    """Each item is a map. The value of each of `keys` goes to the view with the id in the same place."""

    def __init__(self, context: Any, rows: Any, layout: Any, keys: Any, ids: Any) -> None:
        self._start(context, layout)
        self._items, self._targets = rows, list(zip(keys, ids, strict=False))
        self._binder: Any = None

    def _texts_of(self, item: Any) -> list[Any]:
        return [] if item is None else [item.get(key) for key, _ in self._targets]

    def set_view_binder(self, binder: Any) -> None:
        self._binder = binder

    def set_view_text(self, view: Any, text: str) -> None:
        view.set_text(text)

    def _bind(self, position: int, view: Any) -> None:
        row = SimpleAdapter.get_item(self, position)
        for key, view_id in self._targets if row is not None else ():
            target, value = view.find_view_by_id(view_id), row.get(key)
            text = "" if value is None else to_string(value)
            if target is None or (self._binder is not None and self._binder(target, value, text)):
                continue
            if hasattr(target, "set_checked") and isinstance(value, bool):
                target.set_checked(value)
            elif isinstance(target, TextView):
                self.set_view_text(target, text)
            elif isinstance(target, ImageView):
                target.set_image_resource(value)
            else:
                name = type(target).__name__
                raise IllegalStateException(f"{name} is not a  view that can be bounds by this SimpleAdapter")


class HeaderViewListAdapter:
    """A ListView's adapter between its headers and footers. Each is a view, its data, and whether it clicks."""

    @java()
    def __init__(self, headers: list[Any], footers: list[Any], adapter: Any) -> None:
        self._headers, self._footers, self._inner = headers, footers, adapter

    def _fixed(self, position: int) -> Any:
        """The header or footer there, or None for one of the adapter's items."""
        if position < len(self._headers):
            return self._headers[position]
        beyond = position - len(self._headers) - self._inner.get_count()
        return self._footers[beyond] if beyond >= 0 else None

    def get_wrapped_adapter(self) -> Any:
        return self._inner

    def get_headers_count(self) -> int:
        return len(self._headers)

    def get_footers_count(self) -> int:
        return len(self._footers)

    def get_count(self) -> int:
        return int(len(self._headers) + self._inner.get_count() + len(self._footers))

    def get_view(self, position: int, recycled: Any, parent: Any) -> Any:
        fixed = self._fixed(position)
        return fixed[0] if fixed else self._inner.get_view(position - len(self._headers), recycled, parent)

    def get_item(self, position: int) -> Any:
        return fixed[1] if (fixed := self._fixed(position)) else self._inner.get_item(position - len(self._headers))

    def is_enabled(self, position: int) -> Any:
        return fixed[2] if (fixed := self._fixed(position)) else self._inner.is_enabled(position - len(self._headers))

    def get_item_id(self, position: int) -> Any:
        return -1 if self._fixed(position) else self._inner.get_item_id(position - len(self._headers))

    def get_item_view_type(self, position: int) -> Any:
        return -2 if self._fixed(position) else self._inner.get_item_view_type(position - len(self._headers))

    def is_empty(self) -> Any:
        return self._inner.is_empty()

    def register_data_set_observer(self, observer: Any) -> None:
        self._inner.register_data_set_observer(observer)

    def unregister_data_set_observer(self, observer: Any) -> None:
        self._inner.unregister_data_set_observer(observer)
