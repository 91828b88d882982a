"""android.graphics.PathMeasure."""

import math

from device.graphics.path import Path
from device.graphics.polygons import length_of, part_of
from device.java.numbers import f32


class PathMeasure:
    """Measures a copy of a path, one contour at a time."""

    def __init__(self, path: Path | None = None, force_closed: bool = False) -> None:
        PathMeasure.set_path(self, path, force_closed)

    def set_path(self, path: Path | None, force_closed: bool) -> None:
        contours = (contour + contour[:2] * force_closed for contour in (path._contours if path else ()))
        self._contours = [contour for contour in contours if length_of(contour) > 0]

    def next_contour(self) -> bool:
        del self._contours[:1]
        return bool(self._contours)

    def get_length(self) -> float:
        return length_of(self._contours[0]) if self._contours else 0.0

    def is_closed(self) -> bool:
        return bool(self._contours) and self._contours[0][:2] == self._contours[0][-2:]

    def get_pos_tan(self, distance: float, position: list[float] | None, tangent: list[float] | None) -> bool:
        if not self._contours:
            return False
        distance = max(1e-6, min(distance, self.get_length()))
        x0, y0, x1, y1 = part_of(self._contours[0], distance - 1e-3, distance)[-4:]
        if position is not None:
            position[:2] = f32(x1), f32(y1)
        if tangent is not None:
            length = math.hypot(x1 - x0, y1 - y0) or 1
            tangent[:2] = f32((x1 - x0) / length), f32((y1 - y0) / length)
        return True

    def get_segment(self, start: float, end: float, out: Path, start_with_move_to: bool) -> bool:
        part = part_of(self._contours[0], start, end) if self._contours and start <= end else []
        if part and start_with_move_to:
            out._contours.append(part)
        elif part:
            out.line_to(*part[:2])
            out._contours[-1] += part[2:]
        return bool(part)
