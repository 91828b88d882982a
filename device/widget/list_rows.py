"""The rows of a ListView or a GridView: making, placing and recycling the views of those that are in sight."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from device.java.classes import class_of
from device.os.exceptions import IllegalStateException, NullPointerException
from device.view.layout_params import LayoutParams as PlainParams
from device.view.measure_spec import MATCH_PARENT, WRAP_CONTENT, child_spec, exactly
from device.view.view import View
from device.widget.adapter_view import AdapterView


class ListRows(AdapterView):
    """It scrolls by moving its children. A row is `_columns` items wide."""

    class LayoutParams(PlainParams):
        """Of an item."""

        _view_type = 0

        def __init__(self, width: Any = MATCH_PARENT, height: Any = WRAP_CONTENT, view_type: int = 0) -> None:
            super().__init__(width, height)
            self._view_type = view_type

    _params_class = LayoutParams
    _columns = 1
    _row_gap = 0
    _stacks_from_bottom = False
    _wanted: tuple[int, int] | None = None  # a position to put at a distance from the top, at the next layout
    _is_placing = False
    _scrap: dict[int, list[View]] | None = None  # by view type
    _kept: dict[int, View] = {}  # during a layout: by position, the views whose data has not changed

    def generate_default_layout_params(self) -> Any:
        return self._params_class()

    def request_layout(self) -> None:
        # An adapter sets the text of a row, which must not start the layout over.
        if not self._is_placing:
            super().request_layout()

    def _take_adapter(self, adapter: Any) -> None:
        self._scrap = None
        super()._take_adapter(adapter)

    def _cell(self, column: int) -> tuple[int, int]:
        """Where a column starts, and its width."""
        return self._padding[0], self.get_width() - self._padding[0] - self._padding[2]

    def _dress(self, view: Any, position: int) -> None:
        """Shows on an item's view whether it is checked."""

    def _obtain(self, position: int) -> Any:
        kind, spares = self._adapter.get_item_view_type(position), self._spares()
        recycled = spares[kind].pop() if spares[kind] else None
        view = self._adapter.get_view(position, recycled, self)
        if view is None:
            raise NullPointerException(
                "Attempt to invoke virtual method 'int android.view.View.getImportantForAccessibility()' on a null "
                "object reference"
            )
        if recycled is not None and view is not recycled:
            spares[kind].append(recycled)
        params = view._layout_params
        view._layout_params = self.generate_default_layout_params() if params is None else self._own_params(params)
        view._layout_params._view_type = kind
        return view

    def _spares(self) -> dict[int, list[View]]:
        self._scrap = defaultdict(list) if self._scrap is None else self._scrap
        return self._scrap

    def _recycle(self, view: View) -> None:
        if view._layout_params._view_type >= 0:
            self._spares()[view._layout_params._view_type].append(view)

    def _measure_item(self, view: View, width: int) -> None:
        params = view._layout_params
        view.measure(child_spec(exactly(width), 0, params.width), exactly(params.height) if params.height > 0 else 0)

    def _height_of_rows(self, width: int, limit: int) -> int:
        """Of as many rows as it takes to pass `limit`."""
        height = self._padding[1] + self._padding[3]
        for position in range(0, self._item_count, self._columns):
            view = self._obtain(position)
            self._measure_item(view, width)
            height += view.get_measured_height() + self._row_gap * bool(position)
            view.force_layout()
            self._recycle(view)
            if height >= limit:
                break
        return height

    def _add_row(self, first: int, edge: int, below: bool) -> None:
        positions = range(first, min(first + self._columns, self._item_count))
        for position in positions if below else reversed(positions):
            view, (left, width) = self._kept.pop(position, None), self._cell(position - first)
            if view is None:
                view = self._obtain(position)
                self.add_view_in_layout(view, -1 if below else 0, view._layout_params, True)
            else:
                self.attach_view_to_parent(view, -1 if below else 0, view._layout_params)
            self._dress(view, position)
            self._measure_item(view, width)
            top = edge if below else edge - view.get_measured_height()
            view.layout(left, top, left + view.get_measured_width(), top + view.get_measured_height())
        self._first_position = self._first_position if below else first

    def _fill(self) -> None:
        """Adds rows at both ends until they reach past the edges."""
        top, bottom = self._edges()
        while self._children[-1]._bottom + self._row_gap < bottom and not self._shows_last():
            self._add_row(self.get_last_visible_position() + 1, self._children[-1]._bottom + self._row_gap, True)
        while self._children[0]._top - self._row_gap > top and self._first_position:
            self._add_row(self._first_position - self._columns, self._children[0]._top - self._row_gap, False)

    def _edges(self) -> tuple[int, int]:
        return self._padding[1], self.get_height() - self._padding[3]

    def _shows_last(self) -> bool:
        return self.get_last_visible_position() >= self._item_count - 1

    def _shift(self, distance: int) -> int:
        for child in self._children if distance else ():
            child.offset_top_and_bottom(distance)
        self._fill()
        return distance

    def _close_gaps(self) -> int:
        """No end may come away from its edge, unless the rows are too few. Returns how far that moved them."""
        (top, bottom), moved = self._edges(), 0
        for at_top in (True, False) if self._stacks_from_bottom else (False, True):
            if at_top and not self._first_position:
                moved += self._shift(min(0, top - self._children[0]._top))
            elif not at_top and self._shows_last():
                moved += self._shift(max(0, bottom - self._children[-1]._bottom))
        return moved

    def _drop_hidden(self) -> None:
        top, bottom = self._edges() if self.get_clip_to_padding() else (0, self.get_height())
        while len(self._children) > self._columns and self._children[self._columns - 1]._bottom <= top:
            self._drop(self._children[: self._columns])
            self._first_position += self._columns
        while len(self._children) > self._columns and self._children[-1]._top >= bottom:
            self._drop(self._children[-(len(self._children) % self._columns or self._columns) :])

    def _drop(self, views: tuple[View, ...]) -> None:
        for view in views:
            self.remove_view_in_layout(view)
            self._recycle(view)

    def _move_rows(self, distance: int) -> int:
        """Down, or up if it is negative. Returns how far they went."""
        if not self._children or self._is_stale:
            return 0
        limit = max(1, self.get_height() - 1)
        self._is_placing = True
        try:
            moved = self._shift(max(-limit, min(limit, distance))) + self._close_gaps()
            self._drop_hidden()
        finally:
            self._is_placing = False
        self.invalidate()
        return moved

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        self.layout_children()

    def layout_children(self) -> None:
        """Places the rows again, from the one that is at the top."""
        if self._adapter is not None and self._item_count and self._item_count != self._adapter.get_count():
            raise IllegalStateException(
                "The content of the adapter has changed but ListView did not receive a notification. Make sure the "
                "content of your adapter is not modified from a background thread, but only from the UI thread. Make "
                "sure your adapter calls notifyDataSetChanged() when its content changes. [in "
                f"ListView({self.get_id()}, {class_of(self).to_string()}) with "
                f"Adapter({class_of(self._adapter).to_string()})]"
            )
        self._is_placing = True
        try:
            self._place(*self._anchor())
        finally:
            self._is_placing = self._is_stale = False
            for view in self._kept.values():
                self.remove_detached_view(view, False)
                self._recycle(view)
            self._kept = {}

    def _anchor(self) -> tuple[int, int]:
        wanted, self._wanted = self._wanted, None
        if wanted is not None:
            return wanted[0], self._padding[1] + wanted[1]
        if self._children:
            return self._first_position, self._children[0]._top
        return self._item_count - 1 if self._stacks_from_bottom else 0, self._padding[1]

    def _place(self, position: int, top: int) -> None:
        if self._is_stale:
            self._drop(self._children[::-1])  # so that each position is offered the view that it had
        self._kept = dict(enumerate(self._children, self._first_position))
        self.detach_all_views_from_parent()
        position = max(0, min(position, self._item_count - 1))
        self._first_position = position - position % self._columns
        if self._item_count:
            self._add_row(self._first_position, top, True)
            self._fill()
            self._close_gaps()
            self._drop_hidden()
