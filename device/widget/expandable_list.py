"""ExpandableListView: groups whose children show while they are open."""

from __future__ import annotations

from typing import Any

from device.content.res.values import Values
from device.database.observers import DataSetObservable, DataSetObserver
from device.graphics.canvas import Canvas
from device.graphics.paint import Paint
from device.java.numbers import i64
from device.os.binding import ignored, java_class
from device.view import xml_rules
from device.view.stored import stored
from device.widget.adapters import BaseAdapter
from device.widget.list_view import ListView

_NO_CHILD = -1
_CARET = object()  # the indicator that a list has until it is given another


class BaseExpandableListAdapter:
    """A subclass gives the counts, ids and views of the groups and of their children."""

    _watchers: DataSetObservable | None = None
    _observers = BaseAdapter._observers
    register_data_set_observer = BaseAdapter.register_data_set_observer
    unregister_data_set_observer = BaseAdapter.unregister_data_set_observer
    notify_data_set_changed = BaseAdapter.notify_data_set_changed
    notify_data_set_invalidated = BaseAdapter.notify_data_set_invalidated

    def are_all_items_enabled(self) -> bool:
        return True

    def is_empty(self: Any) -> bool:
        return bool(self.get_group_count() == 0)

    def on_group_expanded(self, group: int) -> None: ...
    def on_group_collapsed(self, group: int) -> None: ...

    def get_group_type(self, group: int) -> int:
        return 0

    def get_child_type(self, group: int, child: int) -> int:
        return 0

    def get_group_type_count(self) -> int:
        return 1

    def get_child_type_count(self) -> int:
        return 1


@java_class("android.widget.ExpandableListConnector", "android.widget.ListAdapter")
class _Flattened(BaseAdapter, DataSetObserver):
    """The groups, and the children of the open ones, as one list."""

    def __init__(self, groups: Any) -> None:
        self.groups = groups
        self.opened: set[int] = set()
        self.rows: list[tuple[int, int]] = []
        groups.register_data_set_observer(self)
        self.on_changed()

    def on_changed(self) -> None:
        self.rows = [
            (group, child)
            for group in range(self.groups.get_group_count())
            for child in range(_NO_CHILD, self.groups.get_children_count(group) if group in self.opened else 0)
        ]
        self.notify_data_set_changed()

    on_invalidated = on_changed

    def _ask(self, position: int, of_group: str, of_child: str) -> Any:
        group, child = self.rows[position]
        if child == _NO_CHILD:
            return getattr(self.groups, of_group)(group)
        return getattr(self.groups, of_child)(group, child)

    def get_count(self) -> int:
        return len(self.rows)

    def get_item(self, position: int) -> Any:
        return self._ask(position, "get_group", "get_child")

    def get_item_id(self, position: int) -> Any:
        return self._ask(position, "get_group_id", "get_child_id")

    def get_item_view_type(self, position: int) -> int:
        kind = self._ask(position, "get_group_type", "get_child_type") if hasattr(self.groups, "get_group_type") else 0
        return int(2 * kind + (self.rows[position][1] != _NO_CHILD))

    def is_enabled(self, position: int) -> bool:
        group, child = self.rows[position]
        return child == _NO_CHILD or bool(self.groups.is_child_selectable(group, child))

    def get_view(self, position: int, recycled: Any, parent: Any) -> Any:
        group, child = self.rows[position]
        if child == _NO_CHILD:
            return self.groups.get_group_view(group, group in self.opened, recycled, parent)
        is_last = child == self.groups.get_children_count(group) - 1
        return self.groups.get_child_view(group, child, is_last, recycled, parent)


class ExpandableListView(ListView):
    """A tap on a group opens or closes it. Open groups are known by their positions, not by their ids."""

    PACKED_POSITION_TYPE_GROUP, PACKED_POSITION_TYPE_CHILD, PACKED_POSITION_TYPE_NULL = range(3)
    PACKED_POSITION_VALUE_NULL = 0xFFFFFFFF

    _android_class = "android.widget.ExpandableListView"
    _default_style = "expandableListViewStyle"
    _flat: Any = None
    _indicator: Any = _CARET

    _group_click, set_on_group_click_listener = stored("on_group_click")
    _child_click, set_on_child_click_listener = stored("on_child_click")
    _group_expand, set_on_group_expand_listener = stored("on_group_expand")
    _group_collapse, set_on_group_collapse_listener = stored("on_group_collapse")
    set_child_divider = ignored("children have the list's divider")

    def set_group_indicator(self, indicator: Any) -> None:
        self._indicator = indicator

    def set_adapter(self, adapter: Any) -> None:
        if self._flat is not None:
            self._flat.groups.unregister_data_set_observer(self._flat)
        self._flat = None if adapter is None else _Flattened(adapter)
        super().set_adapter(self._flat)

    def get_expandable_list_adapter(self) -> Any:
        return self._flat and self._flat.groups

    def is_group_expanded(self, group: int) -> bool:
        return group in self._flat.opened

    def expand_group(self, group: int, animates: bool = False) -> bool:
        return self._set_open(group, True, self._flat.groups.on_group_expanded, self._group_expand())

    def collapse_group(self, group: int) -> bool:
        return self._set_open(group, False, self._flat.groups.on_group_collapsed, self._group_collapse())

    def _set_open(self, group: int, is_open: bool, tell_adapter: Any, listener: Any) -> bool:
        if changes := is_open != (group in self._flat.opened):
            self._flat.opened ^= {group}
            self._flat.on_changed()
            tell_adapter(group)
        if listener is not None:
            listener(group)
        return changes

    def _row(self, position: int) -> tuple[int, int] | None:
        """None for a header or a footer."""
        at = position - len(self._headers)
        return self._flat.rows[at] if self._flat is not None and 0 <= at < len(self._flat.rows) else None

    def perform_item_click(self, view: Any, position: int, item_id: int) -> bool:
        if (row := self._row(position)) is None:
            return super().perform_item_click(view, position, item_id)
        group, child = row
        if child != _NO_CHILD:
            return self._child_click() is not None and bool(self._child_click()(self, view, group, child, item_id))
        if self._group_click() is None or not self._group_click()(self, view, group, item_id):
            self.collapse_group(group) if group in self._flat.opened else self.expand_group(group)
        return True

    def set_selected_group(self, group: int) -> None:
        self.set_selection(len(self._headers) + self._flat.rows.index((group, _NO_CHILD)))

    def get_expandable_list_position(self, position: int) -> int:
        if (row := self._row(position)) is None:
            return self.PACKED_POSITION_VALUE_NULL
        is_group = row[1] == _NO_CHILD
        return self.get_packed_position_for_group(row[0]) if is_group else self.get_packed_position_for_child(*row)

    def get_flat_list_position(self, packed: int) -> int:
        row = (self.get_packed_position_group(packed), self.get_packed_position_child(packed))
        return len(self._headers) + self._flat.rows.index(row) if row in self._flat.rows else -1

    @staticmethod
    def get_packed_position_for_group(group: int) -> int:
        return (group & 0x7FFFFFFF) << 32

    @staticmethod
    def get_packed_position_for_child(group: int, child: int) -> int:
        return i64(1 << 63 | (group & 0x7FFFFFFF) << 32 | child & 0xFFFFFFFF)

    @staticmethod
    def get_packed_position_type(packed: int) -> int:
        return 2 if packed == ExpandableListView.PACKED_POSITION_VALUE_NULL else int(packed < 0)

    @staticmethod
    def get_packed_position_group(packed: int) -> int:
        return -1 if packed == ExpandableListView.PACKED_POSITION_VALUE_NULL else packed >> 32 & 0x7FFFFFFF

    @staticmethod
    def get_packed_position_child(packed: int) -> int:
        return packed & 0xFFFFFFFF if packed < 0 else _NO_CHILD

    def dispatch_draw(self, canvas: Canvas) -> None:
        super().dispatch_draw(canvas)
        for position, view in enumerate(self._children, self._first_position):
            if self._indicator is not None and (row := self._row(position)) is not None and row[1] == _NO_CHILD:
                self._draw_indicator(canvas, view, row[0] in self._flat.opened)

    def _draw_indicator(self, canvas: Canvas, view: Any, is_open: bool) -> None:
        left, unit = self._padding[0] + self._dp(3), self._dp(6)
        if self._indicator is not _CARET:
            self._indicator.set_state([0x010100A8] * is_open)  # state_expanded
            self._indicator.set_bounds(left, view._top, left + self._indicator.get_intrinsic_width(), view._bottom)
            self._indicator.draw(canvas)
            return
        x, y, tip = left + 3 * unit, (view._top + view._bottom) // 2, -unit / 2 if is_open else unit / 2
        paint = Paint()
        paint.set_color(self._palette().control)
        paint.set_stroke_width(self._dp(2))
        for side in (-unit, unit):
            canvas.draw_line(x + side, y - tip, x, y + tip, paint)

    def on_save_instance_state(self) -> Any:
        saved = super().on_save_instance_state()
        saved["opened"] = ",".join(map(str, sorted(self._flat.opened if self._flat else ())))
        return saved

    def on_restore_instance_state(self, saved: Any) -> None:
        super().on_restore_instance_state(saved)
        if isinstance(saved, dict) and saved.get("opened") and self._flat is not None:
            self._flat.opened = set(map(int, saved["opened"].split(",")))
            self._flat.on_changed()


xml_rules.register({ExpandableListView: {"groupIndicator": (Values.drawable, ExpandableListView.set_group_indicator)}})
