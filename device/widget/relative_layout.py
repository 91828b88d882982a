"""Children placed by rules that refer to each other and to the parent. One solver serves both axes."""

from __future__ import annotations

from typing import NamedTuple

from device.os.exceptions import IllegalStateException
from device.view.gravity import Gravity, apply_gravity
from device.view.layout_params import MarginLayoutParams
from device.view.measure_spec import AT_MOST, EXACTLY, MATCH_PARENT, MODE_MASK, SIZE_MASK, UNSPECIFIED, exactly, half
from device.view.view import View
from device.view.view_core import GONE, NO_ID, ViewId, plain_id
from device.view.view_group import ViewGroup

TRUE = -1
LEFT_OF, RIGHT_OF, ABOVE, BELOW, ALIGN_BASELINE, ALIGN_LEFT, ALIGN_TOP, ALIGN_RIGHT, ALIGN_BOTTOM = range(9)
PARENT_LEFT, PARENT_TOP, PARENT_RIGHT, PARENT_BOTTOM, CENTER_IN_PARENT, CENTER_HORIZONTAL, CENTER_VERTICAL = range(
    9, 16
)
# From each start rule, whose end rule is the next number, to the left and right rules that the two stand for.
_ABSOLUTE = {16: (LEFT_OF, RIGHT_OF), 18: (ALIGN_LEFT, ALIGN_RIGHT), 20: (PARENT_LEFT, PARENT_RIGHT)}


class _Axis(NamedTuple):
    """The rules of one axis."""

    number: int
    before: int
    after: int
    align_start: int
    align_end: int
    parent_start: int
    parent_end: int
    center: int
    to_siblings: tuple[int, ...]


_X = _Axis(0, LEFT_OF, RIGHT_OF, ALIGN_LEFT, ALIGN_RIGHT, PARENT_LEFT, PARENT_RIGHT, CENTER_HORIZONTAL, (0, 1, 5, 7))
_Y = _Axis(1, ABOVE, BELOW, ALIGN_TOP, ALIGN_BOTTOM, PARENT_TOP, PARENT_BOTTOM, CENTER_VERTICAL, (2, 3, 4, 6, 8))


class _Child:
    """A child during one measure. `box` and `margins` are left, top, right, bottom."""

    def __init__(self, view: View) -> None:
        params = view._layout_params
        self.view = view
        self.rules: dict[int, ViewId] = params._absolute_rules()
        self.align_with_parent: bool = params.align_with_parent
        self.wanted: tuple[int, int] = (params.width, params.height)
        self.margins: tuple[int, ...] = (
            params.left_margin,
            params.top_margin,
            params.right_margin,
            params.bottom_margin,
        )
        self.box = [0, 0, 0, 0]

    def size(self, axis: _Axis) -> int:
        return self.view._measured_height if axis.number else self.view._measured_width

    def place(self, axis: _Axis, start: int) -> None:
        self.box[axis.number], self.box[axis.number + 2] = start, start + self.size(axis)

    def is_centered(self, axis: _Axis) -> bool:
        return CENTER_IN_PARENT in self.rules or axis.center in self.rules


class _Solver:
    def __init__(self, layout: RelativeLayout, specs: tuple[int, int]) -> None:
        self._padding = layout._padding
        self._specs = specs
        self._room = [spec & SIZE_MASK if spec & MODE_MASK else None for spec in specs]
        self._all = [_Child(view) for view in layout._children]
        self._by_id = {child.view._id: child for child in self._all if child.view._id != NO_ID}
        self.children = [child for child in self._all if child.view._visibility != GONE]

    def solve(self, axis: _Axis, minimum: int) -> int:
        """Measures and places the children along one axis, and returns the layout's size on it."""
        low, high = axis.number, axis.number + 2
        exact = self._specs[low] & MODE_MASK == EXACTLY
        waits_for_size = False
        for child in self._in_dependency_order(axis):
            start, end = self._edges(child, axis)
            spec = self._spec(child, axis, start, end)
            if axis is _X:
                child.view.measure(spec, self._provisional_height_spec(child))
            else:
                child.view.measure(exactly(child.box[2] - child.box[0]), spec)
            if start is not None and end is not None:
                child.box[low], child.box[high] = start, end
            elif end is not None:
                child.place(axis, end - child.size(axis))
            elif start is not None:
                child.place(axis, start)
            elif exact and child.is_centered(axis):
                child.place(axis, half((self._specs[low] & SIZE_MASK) - child.size(axis)))
            else:
                child.place(axis, self._padding[low] + child.margins[low])
                waits_for_size |= child.is_centered(axis)
            waits_for_size |= axis is _Y and PARENT_BOTTOM in child.rules
        if exact:
            return self._specs[low] & SIZE_MASK
        extent = max(0, *(child.box[high] + child.margins[high] for child in self.children), 0)
        size = View.resolve_size(max(extent + self._padding[high], minimum), self._specs[low])
        for child in self.children if waits_for_size else ():
            if child.is_centered(axis):
                child.place(axis, half(size - child.size(axis)))
            elif axis.parent_end in child.rules:
                child.place(axis, size - self._padding[high] - child.size(axis))
        return size

    def _in_dependency_order(self, axis: _Axis) -> list[_Child]:
        waiting: dict[_Child, int] = {}
        dependents: dict[_Child, list[_Child]] = {child: [] for child in self._all}
        for child in self._all:
            anchors = [self._by_id.get(child.rules.get(rule, NO_ID)) for rule in axis.to_siblings]
            needed = [anchor for anchor in anchors if anchor is not None and anchor is not child]
            waiting[child] = len(needed)
            for anchor in needed:
                dependents[anchor].append(child)
        order = [child for child in self._all if not waiting[child]]
        for ready in order:
            for child in dependents[ready]:
                waiting[child] -= 1
                if not waiting[child]:
                    order.append(child)
        if len(order) < len(self._all):
            raise IllegalStateException("Circular dependencies cannot exist in RelativeLayout")
        return [child for child in order if child.view._visibility != GONE]

    def _anchor(self, child: _Child, rule: int) -> _Child | None:
        """The sibling that a rule names. One that is gone passes the rule on to its own anchor."""
        while (anchor := self._by_id.get(child.rules.get(rule, NO_ID))) is not None and anchor is not child:
            if anchor.view._visibility != GONE:
                return anchor
            child = anchor
        return None

    def _edges(self, child: _Child, axis: _Axis) -> tuple[int | None, int | None]:
        """The start and end that the child's rules fix. Of rules for the same edge, the later here wins."""
        low, high = axis.number, axis.number + 2
        if axis is _Y and (anchor := self._anchor(child, ALIGN_BASELINE)) and anchor.view.get_baseline() != -1:
            return anchor.box[1] + anchor.view.get_baseline() - max(0, child.view.get_baseline()), None
        room = self._room[low]
        parent = {low: self._padding[low], high: None if room is None else room - self._padding[high]}
        edges: dict[int, int | None] = {low: None, high: None}
        for rule, side in ((axis.before, high), (axis.after, low), (axis.align_start, low), (axis.align_end, high)):
            if (anchor := self._anchor(child, rule)) is None:
                if child.align_with_parent and rule in child.rules and parent[side] is not None:
                    edges[side] = parent[side]
            elif rule == axis.before:
                edges[side] = anchor.box[low] - anchor.margins[low]
            elif rule == axis.after:
                edges[side] = anchor.box[high] + anchor.margins[high]
            else:
                edges[side] = anchor.box[side]
        for rule, side in ((axis.parent_start, low), (axis.parent_end, high)):
            if rule in child.rules and parent[side] is not None:
                edges[side] = parent[side]
        start, end = edges[low], edges[high]
        return (
            None if start is None else start + child.margins[low],
            None if end is None else end - child.margins[high],
        )

    def _spec(self, child: _Child, axis: _Axis, start: int | None, end: int | None) -> int:
        low, high = axis.number, axis.number + 2
        wanted, room = child.wanted[low], self._room[low]
        if start is not None and end is not None:
            return exactly(end - start)
        if room is None:
            return exactly(wanted) if wanted >= 0 else UNSPECIFIED
        start = self._padding[low] + child.margins[low] if start is None else start
        available = (room - self._padding[high] - child.margins[high] if end is None else end) - start
        if wanted >= 0:
            return exactly(min(wanted, available) if available >= 0 else wanted)
        if wanted == MATCH_PARENT:
            return exactly(available)
        return available | AT_MOST if available >= 0 else UNSPECIFIED

    def _provisional_height_spec(self, child: _Child) -> int:
        wanted, room = child.wanted[1], self._room[1]
        if room is None:
            return exactly(wanted) if wanted >= 0 else UNSPECIFIED
        room = max(0, room - sum(self._padding[1::2]) - sum(child.margins[1::2]))
        return room | (EXACTLY if wanted == MATCH_PARENT else AT_MOST)


class RelativeLayout(ViewGroup):
    """Places its children by rules that name a sibling or the parent."""

    TRUE = TRUE
    LEFT_OF, RIGHT_OF, ABOVE, BELOW, ALIGN_BASELINE, ALIGN_LEFT, ALIGN_TOP, ALIGN_RIGHT, ALIGN_BOTTOM = range(9)
    ALIGN_PARENT_LEFT, ALIGN_PARENT_TOP, ALIGN_PARENT_RIGHT, ALIGN_PARENT_BOTTOM = range(9, 13)
    CENTER_IN_PARENT, CENTER_HORIZONTAL, CENTER_VERTICAL = range(13, 16)
    START_OF, END_OF, ALIGN_START, ALIGN_END, ALIGN_PARENT_START, ALIGN_PARENT_END = range(16, 22)

    class LayoutParams(MarginLayoutParams):
        _FIELDS = (*MarginLayoutParams._FIELDS, "align_with_parent", "_rules")
        align_with_parent = False
        _rules: tuple[tuple[int, ViewId], ...] = ()

        def add_rule(self, verb: int, anchor: ViewId = TRUE) -> None:
            """`anchor` is a sibling's id, for the rules that need one. 0 removes the rule."""
            kept = tuple(rule for rule in self._rules if rule[0] != verb)
            self._rules = (*kept, (verb, plain_id(anchor))) if anchor else kept

        def remove_rule(self, verb: int) -> None:
            self.add_rule(verb, 0)

        def get_rule(self, verb: int) -> ViewId:
            return dict(self._rules).get(verb, 0)

        def get_rules(self) -> list[ViewId]:
            """A copy, with a place for each verb."""
            return [self.get_rule(verb) for verb in range(RelativeLayout.ALIGN_PARENT_END + 1)]

        def _absolute_rules(self) -> dict[int, ViewId]:
            rules = dict(self._rules)
            for start, sides in _ABSOLUTE.items():
                if start in rules or start + 1 in rules:
                    for relative, absolute in enumerate(sides, start):
                        rules.pop(absolute, None)
                        if relative in rules:
                            rules[absolute] = rules.pop(relative)
            return rules

    _android_class = "android.widget.RelativeLayout"
    _params_class = LayoutParams
    _gravity = Gravity.START | Gravity.TOP
    _ignore_gravity: ViewId = NO_ID
    _placed: tuple[_Child, ...] = ()

    def should_delay_child_pressed_state(self) -> bool:
        return False

    def set_gravity(self, gravity: int) -> None:
        """Moves the children as one block."""
        self._gravity = gravity | (0 if gravity & 7 else Gravity.START) | (0 if gravity & 0x70 else Gravity.TOP)
        self.request_layout()

    def get_gravity(self) -> int:
        return self._gravity

    def set_horizontal_gravity(self, gravity: int) -> None:
        self.set_gravity(self._gravity & 0x70 | gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK)

    def set_vertical_gravity(self, gravity: int) -> None:
        self.set_gravity(self._gravity & ~0x70 | gravity & 0x70)

    def set_ignore_gravity(self, view_id: ViewId) -> None:
        self._ignore_gravity = plain_id(view_id)

    def get_baseline(self) -> int:
        first = min(self._placed, key=lambda child: (child.box[1], child.box[0]), default=None)
        return -1 if first is None else first.view.get_baseline()

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        solver = _Solver(self, (width_spec, height_spec))
        width = solver.solve(_X, self.get_suggested_minimum_width())
        height = solver.solve(_Y, self.get_suggested_minimum_height())
        self._placed = tuple(solver.children)
        self._apply_gravity(width, height)
        self.set_measured_dimension(width, height)

    def _apply_gravity(self, width: int, height: int) -> None:
        moves = (
            self._gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK != Gravity.START,
            self._gravity & 0x70 != Gravity.TOP,
        )
        if not any(moves):
            return
        moved = [child for child in self._placed if child.view._id != self._ignore_gravity or child.view._id == NO_ID]
        if not moved:
            return
        # As on Android, the ignoreGravity view still counts towards the block's top left corner if the gravity is
        # vertical, and towards its bottom right corner if it is horizontal.
        near, far = self._placed if moves[1] else moved, self._placed if moves[0] else moved
        left, top = (min(child.box[side] - child.margins[side] for child in near) for side in (0, 1))
        right, bottom = (max(child.box[side] + child.margins[side] for child in far) for side in (2, 3))
        inside = (self._padding[0], self._padding[1], width - self._padding[2], height - self._padding[3])
        x, y, _, _ = apply_gravity(self._gravity, right - left, bottom - top, inside)
        shift = ((x - left) * moves[0], (y - top) * moves[1])
        for child in moved:
            child.box = [edge + shift[side % 2] for side, edge in enumerate(child.box)]

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        for child in self._placed:
            if child.view._group is self:
                child.view.layout(*child.box)
