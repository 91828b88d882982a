"""Rectangles and points. Each unpacks like a tuple, and a rectangle's right and bottom edges are outside it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from device.os.binding import java
from device.os.parcelable import Creator

N = TypeVar("N", bound=float)


class Insets(NamedTuple):
    """A distance from each of four sides."""

    left: int = 0
    top: int = 0
    right: int = 0
    bottom: int = 0

    @staticmethod
    def of(left: int, top: int, right: int, bottom: int) -> Insets:
        return Insets(left, top, right, bottom)


def _edges(args: tuple[Any, ...]) -> Iterable[Any]:
    """Android overloads most methods to take either a rectangle or its four edges."""
    return args[0] if len(args) == 1 else args


class _Numbers:
    """A Parcelable that is a few ints, or a few floats."""

    __slots__ = ()
    _PARCELLED: ClassVar[tuple[str, ...]]
    CREATOR: ClassVar[Creator]

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.CREATOR = Creator(lambda parcel: cls()._filled_from(parcel))

    def _kind(self) -> str:
        return "float" if isinstance(self, RectF | PointF) else "int"

    def describe_contents(self) -> int:
        return 0

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        for name in self._PARCELLED:
            getattr(parcel, f"write_{self._kind()}")(getattr(self, name))

    def _filled_from(self, parcel: Any) -> Any:
        for name in self._PARCELLED:
            setattr(self, name, getattr(parcel, f"read_{self._kind()}")())
        return self

    def read_from_parcel(self, parcel: Any) -> None:
        self._filled_from(parcel)


class _Rectangle(_Numbers, Generic[N]):
    __slots__ = ("bottom", "left", "right", "top")
    _PARCELLED = ("left", "top", "right", "bottom")
    left: N
    top: N
    right: N
    bottom: N

    def __init__(self, left: Any = 0, top: Any = 0, right: Any = 0, bottom: Any = 0) -> None:
        if not isinstance(left, int | float):
            left, top, right, bottom = (0, 0, 0, 0) if left is None else left
        self.left, self.top, self.right, self.bottom = left, top, right, bottom

    def __iter__(self) -> Iterator[N]:
        return iter((self.left, self.top, self.right, self.bottom))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Rectangle | tuple) and tuple(self) == tuple(other)

    def set(self, *edges: Any) -> None:
        self.left, self.top, self.right, self.bottom = _edges(edges)

    def set_empty(self) -> None:
        self.set(0, 0, 0, 0)

    def is_empty(self) -> bool:
        return self.left >= self.right or self.top >= self.bottom

    def width(self) -> N:
        return self.right - self.left  # type: ignore[return-value]

    def height(self) -> N:
        return self.bottom - self.top  # type: ignore[return-value]

    def exact_center_x(self) -> float:
        return (self.left + self.right) / 2

    def exact_center_y(self) -> float:
        return (self.top + self.bottom) / 2

    def offset(self, dx: float, dy: float) -> None:
        self.set(self.left + dx, self.top + dy, self.right + dx, self.bottom + dy)

    def offset_to(self, left: float, top: float) -> None:
        self.offset(left - self.left, top - self.top)

    def inset(self, dx: float, dy: float) -> None:
        self.set(self.left + dx, self.top + dy, self.right - dx, self.bottom - dy)

    def sort(self) -> None:
        left, top, right, bottom = self
        self.set(min(left, right), min(top, bottom), max(left, right), max(top, bottom))

    def contains(self, *args: Any) -> bool:
        """Takes x and y, a rectangle, or four edges."""
        if len(args) == 2:
            return bool(self.left <= args[0] < self.right and self.top <= args[1] < self.bottom)
        left, top, right, bottom = _edges(args)
        inside = self.left <= left and self.top <= top and right <= self.right and bottom <= self.bottom
        return bool(inside and not self.is_empty())

    def intersects(self, *edges: Any) -> bool:
        left, top, right, bottom = _edges(edges)
        return bool(self.left < right and left < self.right and self.top < bottom and top < self.bottom)

    def intersect(self, *edges: Any) -> bool:
        """Shrinks to the overlap. With no overlap it returns False and stays as it is."""
        if not self.intersects(*edges):
            return False
        left, top, right, bottom = _edges(edges)
        self.set(max(self.left, left), max(self.top, top), min(self.right, right), min(self.bottom, bottom))
        return True

    def set_intersect(self, one: Any, other: Any) -> bool:
        overlap = type(one)(one)
        if overlap.intersect(other):
            self.set(overlap)
        return bool(one.intersects(other))

    def union(self, *edges: Any) -> None:
        """Takes x and y, a rectangle, or four edges."""
        if len(edges) == 2:
            x, y = edges
            self.set(min(self.left, x), min(self.top, y), max(self.right, x), max(self.bottom, y))
            return
        left, top, right, bottom = _edges(edges)
        if left >= right or top >= bottom:
            return
        if self.is_empty():
            self.set(left, top, right, bottom)
        else:
            self.set(min(self.left, left), min(self.top, top), max(self.right, right), max(self.bottom, bottom))

    def to_short_string(self) -> str:
        return f"[{self.left},{self.top}][{self.right},{self.bottom}]"


class Rect(_Rectangle[int]):
    """A rectangle in whole pixels. Its right and bottom edges are outside it."""

    __slots__ = ()

    @staticmethod
    @java("intersects(Rect,Rect)")
    def _overlap(one: Rect, other: Rect) -> bool:
        return one.intersects(other)

    def center_x(self) -> int:
        return (self.left + self.right) // 2

    def center_y(self) -> int:
        return (self.top + self.bottom) // 2

    def __repr__(self) -> str:
        return f"Rect({self.left}, {self.top} - {self.right}, {self.bottom})"


class RectF(_Rectangle[float]):
    """A rectangle with fractional edges."""

    __slots__ = ()

    @staticmethod
    @java("intersects(RectF,RectF)")
    def _overlap(one: RectF, other: RectF) -> bool:
        return one.intersects(other)

    def round(self, out: Rect) -> None:
        out.set(*(math.floor(edge + 0.5) for edge in self))

    def round_out(self, out: Rect) -> None:
        out.set(math.floor(self.left), math.floor(self.top), math.ceil(self.right), math.ceil(self.bottom))

    def center_x(self) -> float:
        return self.exact_center_x()

    def center_y(self) -> float:
        return self.exact_center_y()

    def __repr__(self) -> str:
        return f"RectF{tuple(map(float, self))}"


class _Pair(_Numbers, Generic[N]):
    __slots__ = _PARCELLED = ("x", "y")
    x: N
    y: N

    def __init__(self, x: Any = 0, y: Any = 0) -> None:
        self.x, self.y = x if isinstance(x, _Pair) else (x, y)

    def __iter__(self) -> Iterator[N]:
        return iter((self.x, self.y))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Pair | tuple) and tuple(self) == tuple(other)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.x}, {self.y})"

    def set(self, x: Any, y: Any = None) -> None:
        self.x, self.y = x if y is None else (x, y)

    def negate(self) -> None:
        self.set(-self.x, -self.y)

    def equals(self, x: Any, y: Any = None) -> bool:
        """(other) or (x, y)"""
        return self == (x if y is None else (x, y))

    def offset(self, dx: float, dy: float) -> None:
        self.set(self.x + dx, self.y + dy)


class Point(_Pair[int]):
    """A point in whole pixels."""

    __slots__ = ()


class PointF(_Pair[float]):
    """A point with fractional coordinates."""

    __slots__ = ()

    @java("length()")
    def length(self) -> float:
        return math.hypot(self.x, self.y)

    @staticmethod
    @java("length(float,float)")
    def _length_of(x: float, y: float) -> float:
        return math.hypot(x, y)
