"""android.widget.GridLayout. Axis 0 is that of the columns, and 1 that of the rows."""

from __future__ import annotations

from collections.abc import Callable
from itertools import accumulate, product
from typing import Any, NamedTuple

from device.content.res.typed_array import TypedArray
from device.os.binding import java_class
from device.view import xml_rules
from device.view.gravity import align
from device.view.layout_params import MarginLayoutParams
from device.view.measure_spec import WRAP_CONTENT, child_spec, exactly, resolve
from device.view.stored import stored
from device.view.view import View
from device.view.view_group import ViewGroup
from device.widget.xml_readers import _GRAVITY, FLAG, NUMBER, WHOLE, _choice, _setters

_UNDEFINED = -(1 << 31)
_CENTER, _START, _END, _FILL = 1, 3, 5, 7  # as the bits of a gravity


@java_class("android.widget.GridLayout$Alignment")
class _Alignment:
    def __init__(self, gravity: int) -> None:
        self.gravity = gravity


@java_class("android.widget.GridLayout$Spec")
class _Spec(NamedTuple):
    start: int = _UNDEFINED
    size: int = 1
    gravity: int = 0
    weight: float = 0.0

    def fills(self) -> bool:
        return self.gravity == _FILL or (not self.gravity and self.weight > 0)


class _Placed(NamedTuple):
    view: View
    specs: tuple[_Spec, _Spec]

    def margins(self, axis: int, usual: int) -> tuple[int, int]:
        params = self.view._layout_params
        own = (params.top_margin, params.bottom_margin) if axis else (params.left_margin, params.right_margin)
        return own if any(own) else (usual, usual)

    def size(self, axis: int) -> int:
        return self.view._measured_height if axis else self.view._measured_width


class GridLayout(ViewGroup):
    """Each line is as large as its largest cell. Spare room goes by weights, or else to the last line that can grow.

    Baselines are not aligned.
    """

    HORIZONTAL, VERTICAL, UNDEFINED = 0, 1, _UNDEFINED
    Alignment, Spec = _Alignment, _Spec
    LEFT = START = TOP = BASELINE = _Alignment(_START)
    RIGHT = END = BOTTOM = _Alignment(_END)
    CENTER, FILL = _Alignment(_CENTER), _Alignment(_FILL)

    class LayoutParams(MarginLayoutParams):
        _FIELDS = (*MarginLayoutParams._FIELDS, "row_spec", "column_spec")
        row_spec = column_spec = _Spec()

        def __init__(self, *source: Any, **fields: Any) -> None:
            """(row spec, column spec), or as any MarginLayoutParams"""
            has_specs = bool(source) and isinstance(source[0], _Spec)
            super().__init__(*(source if source and not has_specs else (WRAP_CONTENT, WRAP_CONTENT)), **fields)
            if has_specs:
                self.row_spec, self.column_spec = source

        def set_gravity(self, gravity: int) -> None:
            self.column_spec = self.column_spec._replace(gravity=gravity & 7)
            self.row_spec = self.row_spec._replace(gravity=gravity >> 4 & 7)

        def set_base_attributes(self, attributes: TypedArray, width_index: int, height_index: int) -> None:
            """A cell need not give its size."""
            self.width = attributes.get_layout_dimension(width_index, WRAP_CONTENT)
            self.height = attributes.get_layout_dimension(height_index, WRAP_CONTENT)

    _android_class = "android.widget.GridLayout"
    _params_class = LayoutParams
    _orientation = HORIZONTAL
    _counts = (0, 0)
    _default_margins = False

    # Margins always count towards alignment, and lines always keep their order.
    get_alignment_mode, set_alignment_mode = stored("alignment_mode", 1)
    is_row_order_preserved, set_row_order_preserved = stored("keeps_rows", True)
    is_column_order_preserved, set_column_order_preserved = stored("keeps_columns", True)

    @staticmethod
    def spec(start: int, *more: Any) -> Any:
        """(start[, size][, alignment][, weight]). A weight is a float."""
        kinds = {type(each): each for each in more}
        return _Spec(
            start, kinds.get(int, 1), kinds[_Alignment].gravity if _Alignment in kinds else 0, kinds.get(float, 0.0)
        )

    def _change(self, name: str, value: Any) -> None:
        setattr(self, name, value)
        self.request_layout()

    def set_orientation(self, orientation: int) -> None:
        self._change("_orientation", orientation)

    def get_orientation(self) -> int:
        return self._orientation

    def set_column_count(self, count: int) -> None:
        self._change("_counts", (max(0, count), self._counts[1]))

    def set_row_count(self, count: int) -> None:
        self._change("_counts", (self._counts[0], max(0, count)))

    def get_column_count(self) -> int:
        return self._count(self._place(), 0)

    def get_row_count(self) -> int:
        return self._count(self._place(), 1)

    def set_use_default_margins(self, uses: bool) -> None:
        self._change("_default_margins", uses)

    def get_use_default_margins(self) -> bool:
        return self._default_margins

    def generate_default_layout_params(self) -> Any:
        return GridLayout.LayoutParams()

    def _count(self, cells: list[_Placed], axis: int) -> int:
        return max((self._counts[axis], *(cell.specs[axis].start + cell.specs[axis].size for cell in cells)))

    def _place(self) -> list[_Placed]:
        """A child that does not say where it goes takes the next free cells."""
        minor, cells, taken = self._orientation, [], set[tuple[int, int]]()
        limit, along, line = self._counts[minor], 0, 0
        for child in self._children:
            specs = (child._layout_params.column_spec, child._layout_params.row_spec)
            across, down = specs[minor], specs[1 - minor]
            size = min(across.size, limit or across.size)
            along, line = along if across.start < 0 else across.start, line if down.start < 0 else down.start
            while min(across.start, down.start) < 0 and limit:
                wanted = product(range(along, along + size), range(line, line + down.size))
                if (along + size <= limit or across.start >= 0) and taken.isdisjoint(wanted):
                    break
                along, line = (
                    (along + 1, line) if across.start < 0 and along + size < limit else (max(0, across.start), line + 1)
                )
            taken.update(product(range(along, along + size), range(line, line + down.size)))
            across, down = across._replace(start=along, size=size), down._replace(start=line)
            cells.append(_Placed(child, (down, across) if minor else (across, down)))
            along += size
        return cells

    def _shown(self) -> list[_Placed]:
        return [cell for cell in self._place() if cell.view.get_visibility() != View.GONE]

    def _margins(self, cell: _Placed, axis: int) -> tuple[int, int]:
        return cell.margins(axis, self._dp(4) * self._default_margins)

    def _edges(self, cells: list[_Placed], axis: int, room: int, wanted: Callable[[_Placed], int]) -> list[int]:
        sizes = [0.0] * self._count(cells, axis)
        weights = sizes[:]
        for cell in sorted(cells, key=lambda cell: cell.specs[axis].size):
            start, size, _, weight = cell.specs[axis]
            lack = wanted(cell) + sum(self._margins(cell, axis)) - sum(sizes[start : start + size])
            sizes[start + size - 1] += max(0, lack)
            for line in range(start, start + size):
                weights[line] = max(weights[line], weight / size)
        if sizes and not any(weights):
            rigid = {
                cell.specs[axis].start for cell in cells if not cell.specs[axis].gravity and cell.specs[axis].size == 1
            }
            weights[max(set(range(len(sizes))) - rigid, default=len(sizes) - 1)] = 1
        spare = max(0, room - sum(sizes))
        grown = (size + spare * weight / sum(weights) for size, weight in zip(sizes, weights, strict=True))
        return [round(edge) for edge in accumulate(grown, initial=0.0)]

    def _extent(self, cell: _Placed, axis: int, edges: list[int]) -> tuple[int, int]:
        spec, (before, after) = cell.specs[axis], self._margins(cell, axis)
        return edges[spec.start] + before, edges[spec.start + spec.size] - after

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        cells, (left, top, right, bottom) = self._shown(), self._padding
        self._natural: dict[View, list[int]] = {}
        for cell in cells:
            self.measure_child_with_margins(cell.view, width_spec, 0, height_spec, 0)
            self._natural[cell.view] = [cell.size(0), cell.size(1)]
        width = self._length(cells, 0, width_spec, left + right, self.get_suggested_minimum_width())
        edges = self._natural_edges(cells, 0, (width & 0xFFFFFF) - left - right)
        for cell in cells:
            if cell.specs[0].fills():  # its height may depend on the width that it gets
                start, end = self._extent(cell, 0, edges)
                down = child_spec(height_spec, top + bottom, cell.view._layout_params.height)
                cell.view.measure(exactly(max(0, end - start)), down)
                self._natural[cell.view][1] = cell.size(1)
        self.set_measured_dimension(
            width, self._length(cells, 1, height_spec, top + bottom, self.get_suggested_minimum_height())
        )

    def _natural_edges(self, cells: list[_Placed], axis: int, room: int) -> list[int]:
        return self._edges(cells, axis, room, lambda cell: self._natural.get(cell.view, (0, 0))[axis])

    def _length(self, cells: list[_Placed], axis: int, spec: int, padding: int, least: int) -> int:
        return resolve(max(least, self._natural_edges(cells, axis, 0)[-1] + padding), spec)

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        cells, padding = self._shown(), self._padding
        rooms = (right - left - padding[0] - padding[2], bottom - top - padding[1] - padding[3])
        edges = [self._natural_edges(cells, axis, rooms[axis]) for axis in (0, 1)]
        for cell in cells:
            places = []
            for axis, spec in enumerate(cell.specs):
                start, end = self._extent(cell, axis, edges[axis])
                size = max(0, end - start) if spec.fills() else cell.size(axis)
                places.append(
                    (padding[axis] + (start if spec.fills() else align(spec.gravity, size, start, end)), size)
                )
            (x, width), (y, height) = places
            if (width, height) != (cell.size(0), cell.size(1)):
                cell.view.measure(exactly(width), exactly(height))
            cell.view.layout(x, y, x + width, y + height)


def _spec_field(spec: str, field: str) -> xml_rules.Setter:
    return lambda params, value: setattr(params, spec, getattr(params, spec)._replace(**{field: value}))


xml_rules.register(
    {
        GridLayout: {
            "orientation": (_choice(horizontal=0, vertical=1), GridLayout.set_orientation),
            **_setters(GridLayout, WHOLE, "columnCount rowCount"),
            **_setters(GridLayout, FLAG, "useDefaultMargins"),
        },
        GridLayout.LayoutParams: {
            "layout_gravity": (_GRAVITY, GridLayout.LayoutParams.set_gravity),
            **{
                f"layout_{line}{suffix}": (reader, _spec_field(f"{line}_spec", field))
                for line in ("row", "column")
                for suffix, field, reader in (
                    ("", "start", WHOLE),
                    ("Span", "size", WHOLE),
                    ("Weight", "weight", NUMBER),
                )
            },
        },
    }
)
