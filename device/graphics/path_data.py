"""Reads android:pathData, which is the path notation of SVG."""

import math
import re

from device.graphics.path import Path
from device.os.exceptions import IllegalArgumentException

_COMMAND = re.compile(r"([A-DF-Za-df-z])([^A-DF-Za-df-z]*)")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?")
_COUNTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7, "z": 0}


def parse_path(data: str) -> Path:
    pen = _Pen()
    for letter, rest in _COMMAND.findall(data):
        numbers, count = [float(number) for number in _NUMBER.findall(rest)], _COUNTS.get(letter.lower())
        if count is None or (count and len(numbers) % count):
            raise IllegalArgumentException(f"Path string cannot be parsed at '{letter}{rest[:40]}'")
        if not count:
            pen.close()
        for at in range(0, len(numbers) if count else 0, count or 1):
            # More pairs after a move are lines.
            pen.follow({"m": "l", "M": "L"}.get(letter, letter) if at else letter, numbers[at : at + count])
    return pen.path


class _Pen:
    def __init__(self) -> None:
        self.path = Path()
        self._at = self._start = self._control = (0.0, 0.0)
        self._last = ""

    def close(self) -> None:
        self.path.close()
        self._at, self._last = self._start, "z"

    def follow(self, letter: str, numbers: list[float]) -> None:
        kind, (x, y) = letter.lower(), self._at
        dx, dy = self._at if letter == kind else (0, 0)
        if self._last in ("", "z") and kind != "m":
            self.path.move_to(x, y)
        pairs = numbers[5:] if kind == "a" else numbers
        points = [number + (dy if index % 2 else dx) for index, number in enumerate(pairs)]
        if kind in "hv":
            points = [points[0], y] if kind == "h" else [x, numbers[0] + dy]
        if kind in "st":  # the first control point mirrors the last of the curve before, if that is of its degree
            mirrors = self._last in (("c", "s") if kind == "s" else ("q", "t"))
            points[:0] = (2 * x - self._control[0], 2 * y - self._control[1]) if mirrors else (x, y)
        if kind == "m":
            self.path.move_to(*points)
            self._start = (points[0], points[1])
        elif kind == "a":
            self._arc(*numbers[:5], *points)
        else:
            {2: self.path.line_to, 4: self.path.quad_to, 6: self.path.cubic_to}[len(points)](*points)  # type: ignore[operator]
        self._at, self._last = (points[-2], points[-1]), kind
        self._control = (points[-4], points[-3]) if len(points) > 2 else self._at

    def _arc(self, rx: float, ry: float, degrees: float, large: float, clockwise: float, x1: float, y1: float) -> None:
        """Works where the ellipse is a unit circle."""
        (x0, y0), cos, sin = self._at, math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        rx, ry = abs(rx), abs(ry)
        if rx and ry and (x0, y0) != (x1, y1):
            u, v = (cos * (x0 - x1) + sin * (y0 - y1)) / 2 / rx, (cos * (y0 - y1) - sin * (x0 - x1)) / 2 / ry
            grown = max(1, math.hypot(u, v))  # an ellipse that is too small to reach is scaled up
            rx, ry, u, v = rx * grown, ry * grown, u / grown, v / grown
            aside = math.sqrt(max(0, 1 / (u * u + v * v or 1) - 1)) * (-1 if bool(large) == bool(clockwise) else 1)
            cu, cv = aside * v, -aside * u
            start = math.atan2(v - cv, u - cu)
            sweep = (math.atan2(-v - cv, -u - cu) - start) % math.tau - (0 if clockwise else math.tau)
            steps = max(2, math.ceil(abs(sweep) * 12))
            for angle in (start + sweep * step / steps for step in range(1, steps)):
                a, b = (cu + math.cos(angle)) * rx, (cv + math.sin(angle)) * ry
                self.path.line_to(
                    round((x0 + x1) / 2 + cos * a - sin * b, 4), round((y0 + y1) / 2 + sin * a + cos * b, 4)
                )
        self.path.line_to(x1, y1)
