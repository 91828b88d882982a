"""Affine transforms as tuples (a, b, c, d, e, f), which send (x, y) to (ax + by + c, dx + ey + f)."""

import math

Affine = tuple[float, float, float, float, float, float]
IDENTITY: Affine = (1, 0, 0, 0, 1, 0)


def multiply(outer: Affine, inner: Affine) -> Affine:
    """The transform that applies `inner` and then `outer`."""
    a, b, c, d, e, f = outer
    g, h, i, j, k, m = inner
    return (a * g + b * j, a * h + b * k, a * i + b * m + c, d * g + e * j, d * h + e * k, d * i + e * m + f)


def invert(matrix: Affine) -> Affine | None:
    a, b, c, d, e, f = matrix
    det = a * e - b * d
    if det == 0:
        return None
    return (e / det, -b / det, (b * f - c * e) / det, -d / det, a / det, (c * d - a * f) / det)


def about_pivot(scale_x: float, scale_y: float, degrees: float, x: float, y: float) -> Affine:
    """Scales, then turns clockwise, keeping (x, y) in place."""
    # Rounding makes right angles exact, and hides differences between machines' maths libraries.
    cos, sin = round(math.cos(math.radians(degrees)), 9), round(math.sin(math.radians(degrees)), 9)
    a, b, d, e = cos * scale_x, -sin * scale_y, sin * scale_x, cos * scale_y
    return (a, b, x - a * x - b * y, d, e, y - d * x - e * y)


def map_point(matrix: Affine, x: float, y: float) -> tuple[float, float]:
    a, b, c, d, e, f = matrix
    return (a * x + b * y + c, d * x + e * y + f)


def map_box(matrix: Affine, left: float, top: float, right: float, bottom: float) -> tuple[float, float, float, float]:
    """The smallest upright box around the transformed one."""
    xs, ys = zip(*(map_point(matrix, x, y) for x in (left, right) for y in (top, bottom)), strict=True)
    return (min(xs), min(ys), max(xs), max(ys))
