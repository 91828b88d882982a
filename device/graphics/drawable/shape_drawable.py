"""Drawables of a Shape and a Paint."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Self

from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.shapes import RoundRectShape, Shape
from device.graphics.geometry import Rect
from device.graphics.outline import Outline
from device.graphics.paint import Paint
from device.graphics.path import spread


class ShapeDrawable(Drawable):
    """With no shape it fills its bounds."""

    _size = (-1, -1)
    _shader_factory: Any = None

    def __init__(self, shape: Shape | None = None) -> None:
        self._shape, self._paint = shape, Paint()

    def _copy(self) -> Self:
        twin = super()._copy()
        twin._shape, twin._paint = self._shape and self._shape.clone(), Paint(self._paint)
        return twin

    def get_paint(self) -> Paint:
        return self._paint

    def get_shape(self) -> Shape | None:
        return self._shape

    def set_shape(self, shape: Shape | None) -> None:
        self._shape = shape
        self.on_bounds_change(self.get_bounds())
        self.invalidate_self()

    def set_padding(self, *sides: Any) -> None:
        self._padding = spread(sides) if sides[0] is not None and any(spread(sides)) else None

    def set_intrinsic_width(self, width: int) -> None:
        self._size = (width, self._size[1])

    def set_intrinsic_height(self, height: int) -> None:
        self._size = (self._size[0], height)

    def get_intrinsic_width(self) -> int:
        return self._size[0]

    def get_intrinsic_height(self) -> int:
        return self._size[1]

    def on_bounds_change(self, bounds: Rect) -> None:
        if self._shape is not None:
            self._shape.resize(bounds.width(), bounds.height())
            if self._shader_factory is not None:
                self._paint.set_shader(self._shader_factory.resize(bounds.width(), bounds.height()))

    def set_shader_factory(self, factory: Any) -> None:
        """Its resize(width, height) makes the shader whenever the shape is resized."""
        self._shader_factory = factory

    def get_shader_factory(self) -> Any:
        return self._shader_factory

    def get_outline(self, outline: Outline) -> None:
        if self._shape is not None:
            self._shape.get_outline(outline)
            outline.set_alpha(self._alpha / 255)

    def on_draw(self, shape: Shape, canvas: Canvas, paint: Paint) -> None:
        shape.draw(canvas, paint)

    def draw(self, canvas: Canvas) -> None:
        paint = Paint(self._paint)
        paint.set_color(fade(paint.get_color(), self._alpha / 255))
        paint.set_color_filter(paint.get_color_filter() or self._filter())
        if self._shape is None:
            canvas.draw_rect(*self._bounds, paint)
            return
        saved = canvas.save()
        canvas.translate(*self._bounds[:2])
        self.on_draw(self._shape, canvas, paint)
        canvas.restore_to_count(saved)


class PaintDrawable(ShapeDrawable):
    """Fills its bounds, with round corners if it is given some."""

    def __init__(self, color: int = 0xFF000000) -> None:
        super().__init__()
        self._paint.set_color(color)

    def set_corner_radius(self, radius: float) -> None:
        self.set_corner_radii([radius] * 8 if radius > 0 else None)

    def set_corner_radii(self, radii: Sequence[float] | None) -> None:
        self.set_shape(None if radii is None else RoundRectShape(radii, None, None))
