"""android.graphics.Region."""

from __future__ import annotations

from enum import Enum
from typing import Any

from device.graphics.geometry import Rect, RectF
from device.graphics.path import Path, spread
from device.graphics.polygons import edges_of, is_inside


def _area(args: tuple[Any, ...]) -> Path:
    if isinstance(args[0], Region):
        return Path(args[0]._path)
    path = Path()
    if not Rect(*spread(args)).is_empty():
        path.add_rect(*spread(args))
    return path


class Region:
    """An area. Each method that takes another takes a Region, a Rect or four edges."""

    class Op(Enum):
        DIFFERENCE = 0
        INTERSECT = 1
        UNION = 2
        XOR = 3
        REVERSE_DIFFERENCE = 4
        REPLACE = 5

    def __init__(self, *area: Any) -> None:
        self._path = _area(area) if area else Path()

    def set(self, *area: Any) -> bool:
        self._path = _area(area)
        return not self.is_empty()

    def set_empty(self) -> None:
        self._path = Path()

    def set_path(self, path: Path, clip: Region) -> bool:
        self._path.op(path, clip._path, Path.Op.INTERSECT)
        return not self.is_empty()

    def op(self, *args: Any) -> bool:
        """(area, op), or (one, other, op)"""
        if len(args) == 3:
            other = Region(args[1])
            self.set(args[0])
            args = (other, args[2])
        if args[-1] is Region.Op.REPLACE:
            return self.set(*args[:-1])
        self._path.op(_area(args[:-1]), Path.Op(args[-1].value))
        return not self.is_empty()

    def union(self, rect: Rect) -> bool:
        return self.op(rect, Region.Op.UNION)

    def is_empty(self) -> bool:
        return self._path.is_empty()

    def is_rect(self) -> bool:
        return self._path.is_rect(None)

    def contains(self, x: int, y: int) -> bool:
        return is_inside(edges_of(self._path._contours), (x + 0.5, y + 0.5), False)

    def get_bounds(self, out: Rect | None = None) -> Any:
        """With `out`, it returns whether there are any."""
        self._path.compute_bounds(exact := RectF())
        exact.round(bounds := Rect() if out is None else out)
        return bounds if out is None else not self.is_empty()

    def get_boundary_path(self) -> Path:
        return Path(self._path)

    def translate(self, dx: int, dy: int) -> None:
        self._path.offset(dx, dy)
