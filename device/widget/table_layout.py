"""TableLayout and TableRow: rows whose cells share the widths of columns."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from device.content.res.typed_array import TypedArray
from device.view import xml_rules
from device.view.measure_spec import AT_MOST, MATCH_PARENT, MODE_MASK, SIZE_MASK, WRAP_CONTENT, child_spec
from device.view.view import View
from device.widget.linear_layout import LinearLayout, _Item
from device.widget.xml_readers import TEXT, WHOLE, _fields

_ALL = -1


class _Cell(_Item):
    """It takes the width of its columns, whatever its own."""

    __slots__ = ()

    def __init__(self, view: View, skipped: int, width: int) -> None:
        super().__init__(view, False)
        self.main = max(0, width - self.before - self.after)
        gravity = view._layout_params.gravity
        if gravity > 0 and gravity & 7 and not self.weight:
            view.measure(self.main | AT_MOST, 0)
            spare = self.main - view._measured_width
            offset = {1: spare // 2, 5: spare}.get(gravity & 7, 0)
            self.main, skipped, self.after = view._measured_width, skipped + offset, self.after + spare - offset
        self.before += skipped


class TableRow(LinearLayout):
    """Outside a table it is a horizontal LinearLayout."""

    class LayoutParams(LinearLayout.LayoutParams):
        _FIELDS = (*LinearLayout.LayoutParams._FIELDS, "column", "span")
        column, span = -1, 1

        def __init__(self, *size: Any, **fields: Any) -> None:
            """(), (column), or as those of a LinearLayout"""
            is_column = len(size) == 1 and isinstance(size[0], int)
            super().__init__(*(size if size and not is_column else (MATCH_PARENT, WRAP_CONTENT)), **fields)
            if is_column:
                self.column = size[0]

        def set_base_attributes(self, attributes: TypedArray, width_index: int, height_index: int) -> None:
            """A cell need not give its size."""
            self.width = attributes.get_layout_dimension(width_index, MATCH_PARENT)
            self.height = attributes.get_layout_dimension(height_index, WRAP_CONTENT)

    _android_class = "android.widget.TableRow"
    _params_class = LayoutParams
    _column_widths: list[int] | None = None
    _offsets: dict[View, tuple[int, int]] | None = None

    def generate_default_layout_params(self) -> Any:
        return TableRow.LayoutParams()

    def _cells(self) -> Iterator[tuple[View, int, int]]:
        """Each child with its column and its span."""
        column = 0
        for child in self._children:
            column, span = max(column, child._layout_params.column), max(1, child._layout_params.span)
            yield child, column, span
            column += span

    def get_virtual_child_count(self) -> int:
        return max((column + span for _, column, span in self._cells()), default=0)

    def get_virtual_child_at(self, index: int) -> View | None:
        return next((child for child, column, _ in self._cells() if column == index), None)

    def _wanted_widths(self, width_spec: int) -> Iterator[tuple[int, int]]:
        for child, column, span in self._cells():
            params = child._layout_params
            if span == 1 and child.get_visibility() != View.GONE:
                child.measure(0 if params.width == MATCH_PARENT else child_spec(width_spec, 0, params.width), 0)
                yield column, child._measured_width + params.left_margin + params.right_margin

    def _items(self) -> list[_Item]:
        if (widths := self._column_widths) is None:
            return super()._items()
        items: list[_Item] = []
        reached = 0
        for child, column, span in self._cells():
            if child.get_visibility() != View.GONE:
                items.append(_Cell(child, sum(widths[reached:column]), sum(widths[column : column + span])))
                reached = column + span
        self._offsets = {item.view: (item.before, item.after) for item in items}
        return items

    def _margins_in_row(self, child: View) -> tuple[int, int]:
        return (self._offsets or {}).get(child) or super()._margins_in_row(child)


def _column_flag(name: str) -> tuple[Callable[..., bool], Callable[..., None]]:
    def get(table: TableLayout, column: int) -> bool:
        return not {column, _ALL}.isdisjoint(getattr(table, name))

    def put(table: TableLayout, column: int, is_on: bool) -> None:
        setattr(table, name, getattr(table, name) | {column} if is_on else getattr(table, name) - {column})
        table.request_layout()

    return get, put


class TableLayout(LinearLayout):
    """A column is as wide as its widest cell, unless it is stretched or shrunk to fit."""

    class LayoutParams(LinearLayout.LayoutParams):
        def set_base_attributes(self, attributes: TypedArray, width_index: int, height_index: int) -> None:
            """A row is always as wide as the table, and need not give its height."""
            self.width, self.height = MATCH_PARENT, attributes.get_layout_dimension(height_index, WRAP_CONTENT)

    _android_class = "android.widget.TableLayout"
    _params_class = LayoutParams
    _vertical = True
    _stretched = _shrunk = _collapsed = frozenset[int]()

    is_column_stretchable, set_column_stretchable = _column_flag("_stretched")
    is_column_shrinkable, set_column_shrinkable = _column_flag("_shrunk")
    is_column_collapsed, _mark_collapsed = _column_flag("_collapsed")

    def set_stretch_all_columns(self, stretches: bool) -> None:
        self.set_column_stretchable(_ALL, stretches)

    def is_stretch_all_columns(self) -> bool:
        return _ALL in self._stretched

    def set_shrink_all_columns(self, shrinks: bool) -> None:
        self.set_column_shrinkable(_ALL, shrinks)

    def is_shrink_all_columns(self) -> bool:
        return _ALL in self._shrunk

    def set_column_collapsed(self, column: int, collapsed: bool) -> None:
        self._mark_collapsed(column, collapsed)
        for row in self._children:
            if isinstance(row, TableRow) and (cell := row.get_virtual_child_at(column)) is not None:
                cell.set_visibility(View.GONE if collapsed else View.VISIBLE)

    def on_view_added(self, child: View) -> None:
        for column in sorted(self._collapsed):
            self.set_column_collapsed(column, True)

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        self._vertical = True  # whatever orientation was asked for
        rows = [child for child in self._present_children() if isinstance(child, TableRow)]
        widths = [0] * max((row.get_virtual_child_count() for row in rows), default=0)
        for row in rows:
            row._layout_params.width, row._layout_params.height, row._vertical = MATCH_PARENT, WRAP_CONTENT, False
            for column, width in row._wanted_widths(width_spec):
                widths[column] = max(widths[column], width)
        spare = (width_spec & SIZE_MASK) - self._padding[0] - self._padding[2] - sum(widths)
        changes = self.is_column_stretchable if spare > 0 else self.is_column_shrinkable
        columns = list(filter(changes, range(len(widths)))) if width_spec & MODE_MASK else []
        for column in columns:
            widths[column] = max(0, widths[column] + int(spare / len(columns)))
        for row in rows:
            row._column_widths = widths
            row.force_layout()
        super().on_measure(width_spec, height_spec)


def _set_columns(name: str, table: TableLayout, listed: str) -> None:
    setattr(table, name, frozenset([_ALL] if listed.startswith("*") else map(int, re.findall(r"\d{1,9}", listed))))


xml_rules.register(
    {
        TableLayout: {
            f"{verb}Columns": (TEXT, partial(_set_columns, name))
            for verb, name in (("stretch", "_stretched"), ("shrink", "_shrunk"), ("collapse", "_collapsed"))
        },
        TableRow.LayoutParams: {f"layout_{name}": (WHOLE, _fields(name)) for name in ("column", "span")},
    }
)
