"""ListView and GridView."""

from __future__ import annotations

from typing import Any

from device.content.res.values import Values
from device.graphics.canvas import Canvas
from device.os.binding import ignored
from device.view import xml_rules
from device.view.measure_spec import EXACTLY, MODE_MASK, SIZE_MASK
from device.view.xml_rules import overridable
from device.widget.abs_list_view import AbsListView
from device.widget.adapters import ArrayAdapter, HeaderViewListAdapter


def read_entries(values: Values, raw: Any) -> tuple[Any, ...]:
    """The texts of an `entries` attribute."""
    return tuple(values.text(item) for item in getattr(values.resolve(raw), "array", None) or ())


def _wanted_height(view: AbsListView, item_width: int, spec: int) -> int:
    """With no bound, as in a ScrollView, Android measures only the first row."""
    size, mode = spec & SIZE_MASK, spec & MODE_MASK
    if mode == EXACTLY:
        return size
    height = view._height_of_rows(item_width, size if mode else 0)
    return min(height, size) if mode else height


class ListView(AbsListView):
    """One column of items, with dividers, headers and footers."""

    _android_class = "android.widget.ListView"
    _default_style = "listViewStyle"
    _divider: Any = None
    _headers: tuple[Any, ...] = ()
    _footers: tuple[Any, ...] = ()
    _own_adapter: Any = None

    def set_adapter(self, adapter: Any) -> None:
        self._own_adapter = adapter
        if adapter is not None and (self._headers or self._footers):
            adapter = HeaderViewListAdapter(list(self._headers), list(self._footers), adapter)
        super().set_adapter(adapter)

    def _set_fixed(self, headers: tuple[Any, ...], footers: tuple[Any, ...]) -> bool:
        changed, self._headers, self._footers = (headers, footers) != (self._headers, self._footers), headers, footers
        place = (self._first_position, self._children[0]._top - self._padding[1]) if self._children else None
        if changed:
            ListView.set_adapter(self, self._own_adapter)
            self._wanted = self._wanted or place
        return changed

    def add_header_view(self, view: Any, data: Any = None, clicks: bool = True) -> None:
        self._set_fixed((*self._headers, (view, data, clicks)), self._footers)

    def add_footer_view(self, view: Any, data: Any = None, clicks: bool = True) -> None:
        self._set_fixed(self._headers, (*self._footers, (view, data, clicks)))

    def remove_header_view(self, view: Any) -> bool:
        return self._set_fixed(tuple(each for each in self._headers if each[0] is not view), self._footers)

    def remove_footer_view(self, view: Any) -> bool:
        return self._set_fixed(self._headers, tuple(each for each in self._footers if each[0] is not view))

    def get_header_views_count(self) -> int:
        return len(self._headers)

    def get_footer_views_count(self) -> int:
        return len(self._footers)

    def set_divider(self, divider: Any) -> None:
        """Its own height becomes that of the dividers."""
        self._divider = divider
        self.set_divider_height(0 if divider is None else max(0, divider.get_intrinsic_height()))

    def get_divider(self) -> Any:
        return self._divider

    def set_divider_height(self, height: int) -> None:
        self._row_gap = height
        self.request_layout()

    def get_divider_height(self) -> int:
        return self._row_gap

    set_items_can_focus = ignored("the device is always in touch mode")
    set_header_dividers_enabled = set_footer_dividers_enabled = ignored("it hides only a line beside those rows")

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        width, sides = width_spec & SIZE_MASK, self._padding[0] + self._padding[2]
        if not width_spec & MODE_MASK and self._item_count:
            (first := self._obtain(0)).measure(0, 0)
            width = first.get_measured_width() + sides
            self._recycle(first)
        self.set_measured_dimension(width, _wanted_height(self, max(0, width - sides), height_spec))

    def dispatch_draw(self, canvas: Canvas) -> None:
        (left, width), (top, bottom) = self._cell(0), self._edges()
        for view in self._children if self._divider is not None and self._row_gap else ():
            if top <= view._bottom < bottom:
                self._divider.set_bounds(left, view._bottom, left + width, view._bottom + self._row_gap)
                self._divider.draw(canvas)
        super().dispatch_draw(canvas)


class GridView(AbsListView):
    """Items in rows of equal columns."""

    AUTO_FIT = -1
    NO_STRETCH, STRETCH_SPACING, STRETCH_COLUMN_WIDTH, STRETCH_SPACING_UNIFORM = range(4)

    _android_class = "android.widget.GridView"
    _default_style = "gridViewStyle"
    _asked_columns = 1
    _asked_width = _asked_spacing = 0
    _stretch = STRETCH_COLUMN_WIDTH
    _column_width = _spacing = 0

    def _change(self, field: str, value: int) -> None:
        setattr(self, field, value)
        self.invalidate_views()

    def set_num_columns(self, count: int) -> None:
        self._change("_asked_columns", count)

    def set_column_width(self, width: int) -> None:
        self._change("_asked_width", width)

    def set_horizontal_spacing(self, spacing: int) -> None:
        self._change("_asked_spacing", spacing)

    def set_vertical_spacing(self, spacing: int) -> None:
        self._change("_row_gap", spacing)

    def set_stretch_mode(self, mode: int) -> None:
        self._change("_stretch", mode)

    def get_num_columns(self) -> int:
        return self._columns

    def get_column_width(self) -> int:
        return self._column_width

    def get_horizontal_spacing(self) -> int:
        return self._spacing

    def get_vertical_spacing(self) -> int:
        return self._row_gap

    def _share_out(self, room: int) -> None:
        count, width, spacing = self._asked_columns, self._asked_width, self._asked_spacing
        if count == self.AUTO_FIT:
            count = (room + spacing) // (width + spacing) if width > 0 else 2
        self._columns = count = max(1, count)
        spare = room - count * width - (count - 1) * spacing
        if self._stretch == self.STRETCH_COLUMN_WIDTH:
            width += int(spare / count)
        elif self._stretch == self.STRETCH_SPACING:
            spacing += int(spare / max(1, count - 1))
        elif self._stretch == self.STRETCH_SPACING_UNIFORM:
            spacing += int(spare / (count + 1 if count > 1 else 1))
        self._column_width, self._spacing = width, spacing

    def _cell(self, column: int) -> tuple[int, int]:
        start = self._padding[0] + self._spacing * (self._stretch == self.STRETCH_SPACING_UNIFORM)
        return start + column * (self._column_width + self._spacing), self._column_width

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        sides = self._padding[0] + self._padding[2]
        width = width_spec & SIZE_MASK if width_spec & MODE_MASK else self._column_width + sides
        self._share_out(width - sides)
        self.set_measured_dimension(width, _wanted_height(self, self._column_width, height_spec))


def _choice(**names: int) -> xml_rules.Reader:
    return lambda values, raw: values.choice(raw, names)


def _show_entries(view: ListView, entries: tuple[Any, ...]) -> None:
    ListView.set_adapter(view, ArrayAdapter(view._context, "@android:layout/simple_list_item_1", entries))


def _column_count(values: Values, raw: Any) -> int:
    return GridView.AUTO_FIT if raw == "auto_fit" else values.integer(raw)


_STRETCHES = _choice(none=0, spacingWidth=1, columnWidth=2, spacingWidthUniform=3)
xml_rules.register(
    {
        AbsListView: {
            "listSelector": (Values.drawable, overridable(AbsListView, "set_selector")),
            "stackFromBottom": (Values.boolean, overridable(AbsListView, "set_stack_from_bottom")),
            "transcriptMode": (
                _choice(disabled=0, normal=1, alwaysScroll=2),
                overridable(AbsListView, "set_transcript_mode"),
            ),
            "choiceMode": (
                _choice(none=0, singleChoice=1, multipleChoice=2),
                overridable(AbsListView, "set_choice_mode"),
            ),
        },
        ListView: {
            "divider": (Values.drawable, overridable(ListView, "set_divider")),
            "dividerHeight": (Values.pixels, overridable(ListView, "set_divider_height")),
            "entries": (read_entries, _show_entries),
        },
        GridView: {
            "numColumns": (_column_count, overridable(GridView, "set_num_columns")),
            "columnWidth": (Values.pixels, overridable(GridView, "set_column_width")),
            "horizontalSpacing": (Values.pixels, overridable(GridView, "set_horizontal_spacing")),
            "verticalSpacing": (Values.pixels, overridable(GridView, "set_vertical_spacing")),
            "stretchMode": (_STRETCHES, overridable(GridView, "set_stretch_mode")),
        },
    }
)
