"""android.graphics.Camera."""

import math

from device.graphics.canvas import Canvas
from device.graphics.matrix import Matrix
from device.os.exceptions import IllegalStateException
from device.os.notices import not_modelled

_UNITS_PER_INCH = 72
_Rows = tuple[tuple[float, ...], ...]  # three of four: a transform of space, whose y axis points up


class Camera:
    """Turns and moves a plane in space. The whole plane is seen as its origin is, so its sides do not converge."""

    def __init__(self) -> None:
        self._rows: _Rows = ((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0))
        self._saved: list[_Rows] = []
        self._location = (0.0, 0.0, -8.0)

    def save(self) -> None:
        self._saved.append(self._rows)

    def restore(self) -> None:
        if not self._saved:
            raise IllegalStateException("Underflow in restore - more restores than saves")
        self._rows = self._saved.pop()

    def translate(self, x: float, y: float, z: float) -> None:
        self._rows = tuple((a, b, c, a * x + b * y + c * z + d) for a, b, c, d in self._rows)

    def _turn(self, first: int, second: int, degrees: float) -> None:
        """In the plane of two axes."""
        cos, sin = round(math.cos(math.radians(degrees)), 9), round(math.sin(math.radians(degrees)), 9)
        rows = [list(row) for row in self._rows]
        for row in rows:
            row[first], row[second] = row[first] * cos + row[second] * sin, row[second] * cos - row[first] * sin
        self._rows = tuple(map(tuple, rows))

    def rotate_x(self, degrees: float) -> None:
        self._turn(1, 2, degrees)

    def rotate_y(self, degrees: float) -> None:
        self._turn(0, 2, degrees)

    def rotate_z(self, degrees: float) -> None:
        self._turn(0, 1, degrees)

    def rotate(self, x: float, y: float, z: float) -> None:
        self.rotate_x(x)
        self.rotate_y(y)
        self.rotate_z(z)

    def set_location(self, x: float, y: float, z: float) -> None:
        """In inches. Only the distance has an effect."""
        self._location = (x, y, z)

    def get_location_x(self) -> float:
        return self._location[0]

    def get_location_y(self) -> float:
        return self._location[1]

    def get_location_z(self) -> float:
        return self._location[2]

    def get_matrix(self, out: Matrix) -> None:
        (a, b, _, x), (d, e, _, y), (across, down, _, z) = self._rows
        if across or down:
            not_modelled("Perspective", "what a Camera turns is only shortened")
        distance = -self._location[2] * _UNITS_PER_INCH
        scale = distance / (distance + z or 1e-6)
        out._become([value * scale for value in (a, -b, x, -d, e, -y)])

    def apply_to_canvas(self, canvas: Canvas) -> None:
        self.get_matrix(matrix := Matrix())
        canvas.concat(matrix)
