"""The adapters whose items are the rows of a Cursor."""

from __future__ import annotations

from typing import Any

from device.database.observers import ContentObserver, DataSetObserver
from device.java.objects import to_string
from device.net import Uri
from device.os import Handler
from device.os.exceptions import IllegalStateException
from device.view.layout_inflater import LayoutInflater
from device.widget.adapters import BaseAdapter
from device.widget.filter import Filter
from device.widget.image_view import ImageView
from device.widget.text_view import TextView


class _OnContent(ContentObserver):
    def __init__(self, adapter: CursorAdapter) -> None:
        super().__init__(Handler())
        self._adapter = adapter

    def deliver_self_notifications(self) -> bool:
        return True

    def on_change(self, is_own: bool, *uri_and_flags: Any) -> None:
        self._adapter.on_content_changed()


class _OnData(DataSetObserver):
    def __init__(self, adapter: CursorAdapter) -> None:
        self._adapter = adapter

    def on_changed(self) -> None:
        self._adapter._tell(True)

    def on_invalidated(self) -> None:
        self._adapter._tell(False)


class _CursorFilter(Filter):
    def __init__(self, adapter: CursorAdapter) -> None:
        super().__init__()
        self._adapter = adapter

    def convert_result_to_string(self, value: Any) -> Any:
        return self._adapter.convert_to_string(value)

    def perform_filtering(self, constraint: str | None) -> Filter.FilterResults:
        results = Filter.FilterResults()
        results.values = self._adapter.run_query_on_background_thread(constraint)
        results.count = 0 if results.values is None else results.values.get_count()
        return results

    def publish_results(self, constraint: str | None, results: Filter.FilterResults) -> None:
        if results.values is not None and results.values is not self._adapter.get_cursor():
            self._adapter.change_cursor(results.values)


class CursorAdapter(BaseAdapter):
    """A subclass gives new_view and bind_view. The cursor must have a column "_id"."""

    FLAG_AUTO_REQUERY, FLAG_REGISTER_CONTENT_OBSERVER = 1, 2

    _rows: Any = None
    _is_valid = False
    _query_provider: Any = None
    _row_filter: Filter | None = None

    def __init__(self, context: Any, cursor: Any, flags: int | bool = FLAG_AUTO_REQUERY) -> None:
        """`flags` may be whether to query again when the content changes."""
        flags = self.FLAG_REGISTER_CONTENT_OBSERVER if flags is False else flags
        self._adapter_context, self._requeries = context, bool(flags & self.FLAG_AUTO_REQUERY)
        self._watching = (_OnContent(self), _OnData(self)) if flags else None
        self._take(cursor)

    def _take(self, cursor: Any) -> None:
        if self._watching and self._rows is not None:
            self._rows.unregister_content_observer(self._watching[0])
            self._rows.unregister_data_set_observer(self._watching[1])
        self._rows, self._is_valid = cursor, cursor is not None
        self._id_column = -1 if cursor is None else cursor.get_column_index_or_throw("_id")
        if self._watching and cursor is not None:
            cursor.register_content_observer(self._watching[0])
            cursor.register_data_set_observer(self._watching[1])

    def _tell(self, is_valid: bool) -> None:
        self._is_valid = is_valid
        self.notify_data_set_changed() if is_valid else self.notify_data_set_invalidated()

    def get_cursor(self) -> Any:
        return self._rows

    def swap_cursor(self, cursor: Any) -> Any:
        """Returns the old one, still open, or None if it is the same."""
        old = self._rows
        if cursor is old:
            return None
        self._take(cursor)
        self._tell(cursor is not None)
        return old

    def change_cursor(self, cursor: Any) -> None:
        if (old := self.swap_cursor(cursor)) is not None:
            old.close()

    def on_content_changed(self) -> None:
        if self._requeries and self._rows is not None and not self._rows.is_closed():
            self._is_valid = bool(self._rows.requery())

    def get_count(self) -> int:
        return int(self._rows.get_count()) if self._is_valid else 0

    def get_item(self, position: int) -> Any:
        if not self._is_valid:
            return None
        self._rows.move_to_position(position)
        return self._rows

    def get_item_id(self, position: int) -> int:
        is_there = self._is_valid and self._rows.move_to_position(position)
        return int(self._rows.get_long(self._id_column)) if is_there else 0

    def has_stable_ids(self) -> bool:
        return True

    def _view(self: Any, position: int, recycled: Any, parent: Any, make: Any) -> Any:
        if not self._is_valid:
            raise IllegalStateException("this should only be called when the cursor is valid")
        if not self._rows.move_to_position(position):
            raise IllegalStateException(f"couldn't move cursor to position {position}")
        view = make(self._adapter_context, self._rows, parent) if recycled is None else recycled
        self.bind_view(view, self._adapter_context, self._rows)
        return view

    def get_view(self: Any, position: int, recycled: Any, parent: Any) -> Any:
        return self._view(position, recycled, parent, self.new_view)

    def get_drop_down_view(self, position: int, recycled: Any, parent: Any) -> Any:
        return self._view(position, recycled, parent, self.new_drop_down_view) if self._is_valid else None

    def new_drop_down_view(self: Any, context: Any, cursor: Any, parent: Any) -> Any:
        return self.new_view(context, cursor, parent)

    def convert_to_string(self, cursor: Any) -> Any:
        return "" if cursor is None else to_string(cursor)

    def get_filter(self) -> Filter:
        self._row_filter = self._row_filter or _CursorFilter(self)
        return self._row_filter

    def set_filter_query_provider(self, provider: Any) -> None:
        self._query_provider = provider

    def get_filter_query_provider(self) -> Any:
        return self._query_provider

    def run_query_on_background_thread(self, constraint: Any) -> Any:
        return self._rows if self._query_provider is None else self._query_provider(constraint)


class ResourceCursorAdapter(CursorAdapter):
    """Its views come from a layout."""

    def __init__(self, context: Any, layout: Any, cursor: Any, flags: int | bool = True) -> None:
        CursorAdapter.__init__(self, context, cursor, flags)
        self._layout = self._drop_down_layout = layout

    def new_view(self, context: Any, cursor: Any, parent: Any) -> Any:
        return LayoutInflater.from_context(self._adapter_context).inflate(self._layout, parent, False)

    def new_drop_down_view(self, context: Any, cursor: Any, parent: Any) -> Any:
        return LayoutInflater.from_context(self._adapter_context).inflate(self._drop_down_layout, parent, False)

    def set_view_resource(self, layout: Any) -> None:
        self._layout = layout

    def set_drop_down_view_resource(self, layout: Any) -> None:
        self._drop_down_layout = layout


class SimpleCursorAdapter(ResourceCursorAdapter):
    """Each of `columns` goes to the view with the id in the same place."""

    _binder: Any = None
    _converter: Any = None
    _text_column = -1

    def __init__(self, context: Any, layout: Any, cursor: Any, columns: Any, ids: Any, flags: int = 1) -> None:
        self._names, self._ids = columns, ids
        ResourceCursorAdapter.__init__(self, context, layout, cursor, flags)

    def _take(self, cursor: Any) -> None:
        super()._take(cursor)
        self._columns = [] if cursor is None else [cursor.get_column_index_or_throw(name) for name in self._names]

    def change_cursor_and_columns(self, cursor: Any, columns: Any, ids: Any) -> None:
        self._names, self._ids = columns, ids
        self._take(cursor) if cursor is self._rows else self.change_cursor(cursor)

    def bind_view(self, view: Any, context: Any, cursor: Any) -> None:
        for column, view_id in zip(self._columns, self._ids, strict=False):
            target = view.find_view_by_id(view_id)
            if target is None or (self._binder is not None and self._binder(target, cursor, column)):
                continue
            text = cursor.get_string(column) or ""
            if isinstance(target, TextView):
                self.set_view_text(target, text)
            elif isinstance(target, ImageView):
                self.set_view_image(target, text)
            else:
                name = type(target).__name__
                raise IllegalStateException(f"{name} is not a  view that can be bounds by this SimpleCursorAdapter")

    def set_view_text(self, view: Any, text: str) -> None:
        view.set_text(text)

    def set_view_image(self, view: Any, value: str) -> None:
        """`value` is a resource's id, or a URI."""
        view.set_image_resource(int(value)) if value.isdecimal() else view.set_image_uri(Uri.parse(value))

    def set_view_binder(self, binder: Any) -> None:
        self._binder = binder

    def get_view_binder(self) -> Any:
        return self._binder

    def set_string_conversion_column(self, column: int) -> None:
        self._text_column = column

    def set_cursor_to_string_converter(self, converter: Any) -> None:
        self._converter = converter

    def convert_to_string(self, cursor: Any) -> Any:
        if self._converter is not None:
            return self._converter(cursor)
        return cursor.get_string(self._text_column) if self._text_column >= 0 else super().convert_to_string(cursor)
