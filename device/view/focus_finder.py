"""Chooses the view that focus moves to, by the rules of Android's FocusFinder."""

from __future__ import annotations

from typing import Any, Protocol, TypeVar

from device.aidl.scene import Box
from device.graphics.affine import Affine

BACKWARD, FORWARD, LEFT, UP, RIGHT, DOWN = 1, 2, 17, 33, 66, 130
_MAJOR_AXIS_WEIGHT = 13


class _Placed(Protocol):
    """A view, of which only its place on the screen matters here."""

    def _to_screen(self) -> Affine: ...
    def _screen_box(self, to_screen: Affine) -> Box: ...


V = TypeVar("V", bound=_Placed)


class FocusFinder:
    """Finds the next view to focus among the descendants of a root."""

    @staticmethod
    def get_instance() -> FocusFinder:
        return FocusFinder()

    def find_next_focus(self, root: Any, focused: Any, direction: int) -> Any:
        candidates = root.get_focusables(direction)
        if focused is None:
            left, top, right, bottom = _box(root)
            x, y = (left, top) if direction in (RIGHT, DOWN, FORWARD) else (right, bottom)
            if direction not in (FORWARD, BACKWARD):
                return _nearest((x, y, x, y), None, candidates, direction)
        elif (chosen := root.find_view_by_id(focused._next_focus_id(direction))) in candidates:
            return chosen
        return find_next(focused, candidates, direction)

    def find_next_focus_from_rect(self, root: Any, rect: Any, direction: int) -> Any:
        x, y = _box(root)[:2]
        x, y = x - root.get_scroll_x(), y - root.get_scroll_y()
        start = (rect.left + x, rect.top + y, rect.right + x, rect.bottom + y)
        return _nearest(start, None, root.get_focusables(direction), direction)


def find_next(focused: V, candidates: list[V], direction: int) -> V | None:
    if direction in (FORWARD, BACKWARD):
        order = _reading_order(candidates)[:: 1 if direction == FORWARD else -1]
        if not order:
            return None
        return order[(order.index(focused) + 1) % len(order)] if focused in order else order[0]
    return _nearest(_box(focused), focused, candidates, direction)


def _nearest(start: Box, focused: V | None, candidates: list[V], direction: int) -> V | None:
    source = _facing_right(start, direction)
    best: tuple[V, Box] | None = None
    for view in candidates:
        box = _facing_right(_box(view), direction)
        ahead = (source[0] < box[0] or source[2] <= box[0]) and source[2] < box[2]
        if view is not focused and ahead and (best is None or _is_better(source, box, best[1], direction)):
            best = (view, box)
    return None if best is None else best[0]


def _box(view: _Placed) -> Box:
    return view._screen_box(view._to_screen())


def _facing_right(box: Box, direction: int) -> Box:
    """Turns the screen so that one set of rules serves all four directions."""
    left, top, right, bottom = box if direction in (LEFT, RIGHT) else (box[1], box[0], box[3], box[2])
    return (-right, top, -left, bottom) if direction in (LEFT, UP) else (left, top, right, bottom)


def _wins_by_beam(source: Box, one: Box, other: Box, direction: int) -> bool:
    """The beam is the strip that the source sweeps. Going up or down, a much nearer view beats one inside it."""
    one_inside, other_inside = (box[3] > source[1] and box[1] < source[3] for box in (one, other))
    if other_inside or not one_inside:
        return False
    if direction in (LEFT, RIGHT) or other[0] < source[2]:
        return True
    return max(0, one[0] - source[2]) < max(1, other[2] - source[2])


def _is_better(source: Box, one: Box, other: Box, direction: int) -> bool:
    if _wins_by_beam(source, one, other, direction):
        return True
    return not _wins_by_beam(source, other, one, direction) and _distance(source, one) < _distance(source, other)


def _distance(source: Box, box: Box) -> int:
    across = (source[1] + source[3]) // 2 - (box[1] + box[3]) // 2
    return _MAJOR_AXIS_WEIGHT * max(0, box[0] - source[2]) ** 2 + across**2


def _reading_order(views: list[V]) -> list[V]:
    """Rows from the top, where views that overlap vertically share a row, and each row from the left."""
    placed = []
    row, row_bottom = 0, None
    for view, box in sorted(((view, _box(view)) for view in views), key=lambda pair: (pair[1][1], pair[1][3])):
        if row_bottom is None or box[1] >= row_bottom:
            row, row_bottom = row + 1, box[3]
        row_bottom = max(row_bottom, box[3])
        placed.append(((row, box[0], box[2]), view))
    return [view for _, view in sorted(placed, key=lambda pair: pair[0])]
