"""Geometry on contours, each a flat list of x and y: lengths, insides, and how two shapes combine."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

Contours = list[list[float]]
Point = tuple[float, float]
Edge = tuple[Point, Point]

_STEP_ASIDE = 1e-3


def length_of(points: list[float]) -> float:
    return sum(math.dist(points[at : at + 2], points[at + 2 : at + 4]) for at in range(0, len(points) - 3, 2))


def part_of(points: list[float], start: float, end: float) -> list[float]:
    """The stretch of a contour between two distances along it."""
    part: list[float] = []
    for at in range(0, len(points) - 3, 2):
        x0, y0, x1, y1 = points[at : at + 4]
        length = math.hypot(x1 - x0, y1 - y0)
        if length and start < length and end > 0:
            for share in (max(0, start / length), min(1, end / length))[bool(part) :]:
                part += (x0 + (x1 - x0) * share, y0 + (y1 - y0) * share)
        start, end = start - length, end - length
    return part


def dashes_of(points: list[float], intervals: list[float], phase: float = 0) -> Contours:
    """`intervals` are the lengths of dashes and of gaps, in turn."""
    period, length = sum(intervals), length_of(points)
    dashes: Contours = []
    if period <= 0 or length / period > 2000:
        return [points]  # such fine dashes look like a line
    at = -(phase % period)
    while at < length:
        for dash, gap in zip(intervals[::2], intervals[1::2], strict=False):
            dashes += filter(None, [part_of(points, at, at + dash)])
            at += dash + gap
    return dashes


def edges_of(contours: Contours) -> list[Edge]:
    """With each contour closed."""
    rings = (list(zip(contour[::2], contour[1::2], strict=True)) for contour in contours)
    return [(a, b) for ring in rings for a, b in pairwise(ring + ring[:1]) if a != b]


def turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def has_area(contour: list[float]) -> bool:
    edges = edges_of([contour])
    return any(abs(turn(*edges[0], end)) > 1e-6 for _, end in edges)


def is_inside(edges: list[Edge], point: Point, is_even_odd: bool) -> bool:
    winding = 0
    for a, b in edges:
        if (a[1] <= point[1]) != (b[1] <= point[1]) and (turn(a, b, point) > 0) == (b[1] > a[1]):
            winding += 1 if b[1] > a[1] else -1
    return bool(winding % 2 if is_even_odd else winding)


def _pieces(edges: list[Edge]) -> Iterator[Edge]:
    """The edges, cut wherever another meets them."""
    for a, b in edges:
        shares = {0.0, 1.0}
        for c, d in edges:
            from_a, from_b = turn(c, d, a), turn(c, d, b)
            if from_a * from_b < 0 and turn(a, b, c) * turn(a, b, d) <= 1e-12:
                shares.add(from_a / (from_a - from_b))
        cuts = [(round(a[0] + (b[0] - a[0]) * t, 4), round(a[1] + (b[1] - a[1]) * t, 4)) for t in sorted(shares)]
        yield from ((start, end) for start, end in pairwise(cuts) if start != end)


def outline_of(edges: list[Edge], holds: Callable[[Point], bool]) -> Contours:
    """The border of the area where `holds`, given edges that it runs along. Holes run the other way round."""
    onward: dict[Point, dict[Point, None]] = {}
    for a, b in _pieces(edges):
        scale = _STEP_ASIDE / math.dist(a, b)
        x, y, dx, dy = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[1] - b[1]) * scale, (b[0] - a[0]) * scale
        on_right, on_left = holds((x + dx, y + dy)), holds((x - dx, y - dy))
        if on_right != on_left:
            onward.setdefault(a if on_right else b, {})[b if on_right else a] = None
    contours = []
    for start in onward:
        while onward[start]:
            contour, point = list(start), start
            while onward.get(point):
                point = onward[point].popitem()[0]
                contour += point
            contours.append(contour)
    return contours
