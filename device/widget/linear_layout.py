"""Children in a row or a column.

One algorithm serves both: the "main" axis is the one the children follow, and "cross" is the other. The rules are
those of Android 9 and later.
"""

from __future__ import annotations

from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable
from device.os.exceptions import IllegalArgumentException, RuntimeException
from device.view.gravity import Gravity, align
from device.view.layout_params import MarginLayoutParams
from device.view.measure_spec import (
    EXACTLY,
    MATCH_PARENT,
    MEASURED_SIZE_MASK,
    MODE_MASK,
    SIZE_MASK,
    WRAP_CONTENT,
    child_spec,
    exactly,
    resolve,
)
from device.view.view import View
from device.view.view_group import ViewGroup


class _Item:
    """A child's layout parameters, seen along the layout's axes."""

    __slots__ = ("after", "before", "cross", "cross_margins", "main", "vertical", "view", "weight")

    def __init__(self, view: View, vertical: bool) -> None:
        p = view._layout_params
        self.view, self.vertical = view, vertical
        self.weight: float = p.weight
        self.main: int = p.height if vertical else p.width
        self.cross: int = p.width if vertical else p.height
        self.before: int = p.top_margin if vertical else p.left_margin
        self.after: int = p.bottom_margin if vertical else p.right_margin
        self.cross_margins: int = p.left_margin + p.right_margin if vertical else p.top_margin + p.bottom_margin

    def measure(self, main_spec: int, cross_spec: int) -> None:
        if self.vertical:
            self.view.measure(cross_spec, main_spec)
        else:
            self.view.measure(main_spec, cross_spec)

    def length(self) -> int:
        return self.view._measured_height if self.vertical else self.view._measured_width

    def breadth(self) -> int:
        return (self.view._measured_width if self.vertical else self.view._measured_height) + self.cross_margins


class LinearLayout(ViewGroup):
    """Puts its children in a row or a column, and shares spare room by their weights."""

    HORIZONTAL = 0
    VERTICAL = 1
    SHOW_DIVIDER_NONE = 0
    SHOW_DIVIDER_BEGINNING = 1
    SHOW_DIVIDER_MIDDLE = 2
    SHOW_DIVIDER_END = 4

    class LayoutParams(MarginLayoutParams):
        _FIELDS = (*MarginLayoutParams._FIELDS, "weight", "gravity")
        weight = 0.0
        gravity = -1

        def __init__(
            self, width: Any = WRAP_CONTENT, height: Any = WRAP_CONTENT, *weight: float, **fields: Any
        ) -> None:
            super().__init__(width, height, **fields)
            if weight:
                (self.weight,) = weight

    _android_class = "android.widget.LinearLayout"
    _params_class = LayoutParams
    _vertical = False
    _gravity = Gravity.START | Gravity.TOP
    _weight_sum = -1.0
    _baseline_aligned = True
    _baseline_child = -1
    _use_largest_child = False
    _divider: Drawable | None = None
    _show_dividers = 0
    _divider_padding = 0
    _total_length = 0  # of the children, their margins and the dividers
    _baseline_child_top = 0
    _baselines: dict[int, tuple[int, int]] | None = None  # by gravity: greatest height above and below a baseline

    def _change(self, name: str, value: Any) -> None:
        if getattr(self, name) != value:
            setattr(self, name, value)
            self.request_layout()

    def set_orientation(self, orientation: int) -> None:
        if orientation not in (0, 1):
            raise IllegalArgumentException(f"Orientation is LinearLayout.HORIZONTAL or VERTICAL, not {orientation!r}")
        self._change("_vertical", orientation == self.VERTICAL)

    def get_orientation(self) -> int:
        return int(self._vertical)

    def set_gravity(self, gravity: int) -> None:
        self._change(
            "_gravity", gravity | (0 if gravity & 7 else Gravity.START) | (0 if gravity & 0x70 else Gravity.TOP)
        )

    def get_gravity(self) -> int:
        return self._gravity

    def set_horizontal_gravity(self, gravity: int) -> None:
        self.set_gravity(self._gravity & 0x70 | gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK)

    def set_vertical_gravity(self, gravity: int) -> None:
        self.set_gravity(self._gravity & ~0x70 | gravity & 0x70)

    def set_weight_sum(self, weight_sum: float) -> None:
        self._weight_sum = max(0.0, weight_sum)

    def get_weight_sum(self) -> float:
        return self._weight_sum

    def set_baseline_aligned(self, aligned: bool) -> None:
        self._baseline_aligned = aligned

    def is_baseline_aligned(self) -> bool:
        return self._baseline_aligned

    def set_baseline_aligned_child_index(self, index: int) -> None:
        self._baseline_child = index

    def set_measure_with_largest_child_enabled(self, enabled: bool) -> None:
        self._use_largest_child = enabled

    def set_divider_drawable(self, divider: Drawable | None) -> None:
        self._change("_divider", divider)

    def set_show_dividers(self, where: int) -> None:
        self._change("_show_dividers", where)

    def set_divider_padding(self, padding: int) -> None:
        self._change("_divider_padding", padding)

    def get_divider_drawable(self) -> Drawable | None:
        return self._divider

    def get_show_dividers(self) -> int:
        return self._show_dividers

    def get_divider_padding(self) -> int:
        return self._divider_padding

    def get_baseline_aligned_child_index(self) -> int:
        return self._baseline_child

    def is_measure_with_largest_child_enabled(self) -> bool:
        return self._use_largest_child

    def generate_default_layout_params(self) -> Any:
        return self._params_class(MATCH_PARENT if self._vertical else WRAP_CONTENT, WRAP_CONTENT)

    def should_delay_child_pressed_state(self) -> bool:
        return False

    def _divider_before(self, index: int, count: int) -> int:
        """The thickness of the divider before the child at `index`, where `count` stands for the end."""
        if (
            self._divider is None
            or not count
            or not self._show_dividers & (1 if index == 0 else 2 if index < count else 4)
        ):
            return 0
        return max(0, self._divider.get_intrinsic_height() if self._vertical else self._divider.get_intrinsic_width())

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        vertical = self._vertical
        left, top, right, bottom = self._padding
        minimums = (self.get_suggested_minimum_width(), self.get_suggested_minimum_height())
        main_spec, cross_spec = (height_spec, width_spec) if vertical else (width_spec, height_spec)
        main_padding, cross_padding = (top + bottom, left + right) if vertical else (left + right, top + bottom)
        items = self._items()

        lent = self._measure_naturally(items, main_spec, cross_spec, main_padding, cross_padding)
        equalize = self._use_largest_child and main_spec & MODE_MASK != EXACTLY
        largest = max((item.length() for item in items), default=0) if equalize else None
        if largest is not None:
            self._total_length = sum(max(0, largest + item.before + item.after) for item in items)
        main = resolve(max(self._total_length + main_padding, minimums[vertical]), main_spec)
        weighted = [item for item in items if item.weight > 0]
        if weighted:
            spare = (main & MEASURED_SIZE_MASK) - main_padding - self._total_length + lent
            self._share(weighted, spare, largest, cross_spec, cross_padding)
            self._total_length = sum(item.length() + item.before + item.after for item in items)

        breadth = self._breadth(items, cross_spec & MODE_MASK == EXACTLY)
        cross = resolve(max(breadth + cross_padding, minimums[not vertical]), cross_spec)
        state = 0
        for item in items:
            state |= item.view._measured_state
        width, height = (cross, main) if vertical else (main, cross)
        self.set_measured_dimension(width | state & ~MEASURED_SIZE_MASK, height | state << 16 & 0x01000000)
        if cross_spec & MODE_MASK != EXACTLY:
            for item in items:
                if item.cross == MATCH_PARENT:
                    room = (cross & MEASURED_SIZE_MASK) - cross_padding - item.cross_margins
                    item.measure(exactly(item.length()), exactly(room))

    def _items(self) -> list[_Item]:
        vertical = self._vertical
        return [_Item(child, vertical) for child in self._present_children()]

    def _margins_in_row(self, child: View) -> tuple[int, int]:
        return child._layout_params.left_margin, child._layout_params.right_margin

    def _measure_naturally(
        self, items: list[_Item], main_spec: int, cross_spec: int, main_padding: int, cross_padding: int
    ) -> int:
        """Measures as if there were no weights. Returns the length lent to children whose size is all weight."""
        exact = main_spec & MODE_MASK == EXACTLY
        total = lent = 0
        weight_seen = False
        for index, item in enumerate(items):
            if self._divider is not None:
                total += self._divider_before(index, len(items))
            weight_seen |= item.weight > 0
            all_weight = item.main == 0 and item.weight > 0
            extent = item.before + item.after
            if not (all_weight and exact):
                # Once a child has a weight, each is offered the whole length. Sharing by weight corrects that later.
                used = main_padding + extent + (0 if weight_seen else total)
                item.measure(
                    child_spec(main_spec, used, WRAP_CONTENT if all_weight else item.main),
                    child_spec(cross_spec, cross_padding + item.cross_margins, item.cross),
                )
                extent += item.length()
                lent += item.length() if all_weight else 0
            elif self._baseline_aligned and not self._vertical:
                item.measure(main_spec & SIZE_MASK, cross_spec & SIZE_MASK)
            total += extent if exact and not self._vertical else max(0, extent)
            if index + 1 == self._baseline_child:
                self._baseline_child_top = total
        self._total_length = total + self._divider_before(len(items), len(items))
        return lent

    def _share(self, weighted: list[_Item], spare: int, largest: int | None, cross_spec: int, padding: int) -> None:
        weight_left = self._weight_sum if self._weight_sum > 0 else sum(item.weight for item in weighted)
        for item in weighted:
            # Rounding first keeps 0.1 + 0.2 + 0.7 from losing the last pixel.
            share = int(round(item.weight * spare / weight_left, 6)) if abs(weight_left) > 1e-9 else 0
            spare -= share
            weight_left -= item.weight
            length = largest if largest is not None else share if item.main == 0 else item.length() + share
            item.measure(exactly(length), child_spec(cross_spec, padding + item.cross_margins, item.cross))

    def _breadth(self, items: list[_Item], exact: bool) -> int:
        self._baselines = None
        if self._baseline_aligned and not self._vertical:
            self._baselines = {}
            for item in items:
                if (baseline := item.view.get_baseline()) != -1:
                    key = self._gravity_of(item.view) & 0x70 or Gravity.CENTER_VERTICAL
                    above, below = self._baselines.get(key, (-1, -1))
                    self._baselines[key] = (max(above, baseline), max(below, item.breadth() - baseline))
        if exact or not items:
            return 0
        if any(item.cross != MATCH_PARENT for item in items):
            # Children that match the parent do not count towards its size, unless all of them do.
            return max(item.cross_margins if item.cross == MATCH_PARENT else item.breadth() for item in items)
        aligned = sum(map(max, zip(*self._baselines.values(), strict=True))) if self._baselines else 0
        return max(int(aligned), *(item.breadth() for item in items))

    def _gravity_of(self, child: View) -> int:
        gravity: int = child._layout_params.gravity
        return self._gravity if gravity < 0 else gravity

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        x0, y0 = self._padding[:2]
        x1, y1 = right - left - self._padding[2], bottom - top - self._padding[3]
        vertical = self._vertical
        at = (
            align(self._gravity >> 4, self._total_length, y0, y1)
            if vertical
            else align(self._gravity, self._total_length, x0, x1)
        )
        children = self._present_children()
        for index, child in enumerate(children):
            params, width, height = child._layout_params, child._measured_width, child._measured_height
            gravity = self._gravity_of(child)
            if self._divider is not None:
                at += self._divider_before(index, len(children))
                self._stale = True
            if vertical:
                x, y = align(gravity, width, x0, x1, params.left_margin, params.right_margin), at + params.top_margin
                at = y + height + params.bottom_margin
            else:
                before, after = self._margins_in_row(child)
                x, y = at + before, self._top_in_row(child, gravity & 0x70, y0, y1)
                at = x + width + after
            child.layout(x, y, x + width, y + height)

    def _top_in_row(self, child: View, gravity: int, top: int, bottom: int) -> int:
        if gravity not in (Gravity.TOP, Gravity.CENTER_VERTICAL, Gravity.BOTTOM):
            return top  # Android drops the margin here too
        params, height = child._layout_params, child._measured_height
        y = align(gravity >> 4, height, top, bottom, params.top_margin, params.bottom_margin)
        baseline = child.get_baseline() if self._baselines and params.height != MATCH_PARENT else -1
        if baseline == -1 or gravity == Gravity.CENTER_VERTICAL or self._baselines is None:
            return y
        above, below = self._baselines.get(gravity, (baseline, height - baseline))
        return y + above - baseline if gravity == Gravity.TOP else y - (below - (height - baseline))

    def get_baseline(self) -> int:
        if self._baseline_child < 0:
            return -1
        child: View | None = self.get_child_at(self._baseline_child)
        if child is None:
            raise RuntimeException("mBaselineAlignedChildIndex of LinearLayout set to an index that is out of bounds.")
        baseline = child.get_baseline()
        if baseline == -1:
            if self._baseline_child == 0:
                return -1
            raise RuntimeException(
                "mBaselineAlignedChildIndex of LinearLayout points to a View that doesn't know how to get its baseline."
            )
        top = self._baseline_child_top if self._vertical else 0
        _, padding_top, _, padding_bottom = self._padding
        length = self._total_length + padding_top + padding_bottom
        if self._vertical and self._gravity & 0x70 == Gravity.BOTTOM:
            top = self.get_height() - padding_bottom - length
        elif self._vertical and self._gravity & 0x70 == Gravity.CENTER_VERTICAL:
            top += int((self.get_height() - padding_top - padding_bottom - length) / 2)
        return int(top + child._layout_params.top_margin + baseline)

    def dispatch_draw(self, canvas: Canvas) -> None:
        if self._divider is not None:
            self._draw_dividers(canvas, self._divider)
        super().dispatch_draw(canvas)

    def _draw_dividers(self, canvas: Canvas, divider: Drawable) -> None:
        children = self._present_children()
        left, top, right, bottom = (side + self._divider_padding for side in self._padding)
        for index in range(len(children) + 1):
            if thickness := self._divider_before(index, len(children)):
                item = _Item(children[min(index, len(children) - 1)], self._vertical)
                start = item.view._top if self._vertical else item.view._left
                at = start - item.before - thickness if index < len(children) else start + item.length() + item.after
                if self._vertical:
                    divider.set_bounds(left, at, self.get_width() - right, at + thickness)
                else:
                    divider.set_bounds(at, top, at + thickness, self.get_height() - bottom)
                divider.draw(canvas)
