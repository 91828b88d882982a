"""Outline: the shape that casts a view's shadow, and that may clip it."""

from __future__ import annotations

import math
from typing import Any

from device.graphics.geometry import Rect, RectF
from device.graphics.path import Path, spread


class Outline:
    """Empty, a rounded rectangle, or a path, of which only the bounds are kept."""

    RADIUS_UNDEFINED = -math.inf

    def __init__(self, source: Outline | None = None) -> None:
        self._rect, self._radius, self._alpha = Rect(), self.RADIUS_UNDEFINED, 0.0
        if source is not None:
            self.set(source)

    def set(self, source: Outline) -> None:
        self._rect, self._radius, self._alpha = Rect(source._rect), source._radius, source._alpha

    def set_empty(self) -> None:
        self._rect, self._radius = Rect(), self.RADIUS_UNDEFINED

    def is_empty(self) -> bool:
        return self._rect.is_empty()

    def can_clip(self) -> bool:
        return self.is_empty() or self._radius >= 0

    def set_round_rect(self, *args: Any) -> None:
        """(rect, radius)"""
        *edges, self._radius = spread(args)
        self._rect = Rect(*edges)

    def set_rect(self, *edges: Any) -> None:
        self.set_round_rect(*edges, 0.0)

    def set_oval(self, *edges: Any) -> None:
        rect = Rect(*spread(edges))
        self.set_round_rect(rect, min(rect.width(), rect.height()) / 2)

    def set_path(self, path: Path) -> None:
        path.compute_bounds(bounds := RectF(), True)
        self._rect, self._radius = Rect(*map(round, bounds)), self.RADIUS_UNDEFINED

    set_convex_path = set_path

    def get_rect(self, out: Rect) -> bool:
        if self._radius >= 0:
            out.set(self._rect)
        return self._radius >= 0

    def get_radius(self) -> float:
        return self._radius

    def set_alpha(self, alpha: float) -> None:
        self._alpha = alpha

    def get_alpha(self) -> float:
        return self._alpha

    def offset(self, dx: int, dy: int) -> None:
        self._rect.offset(dx, dy)
