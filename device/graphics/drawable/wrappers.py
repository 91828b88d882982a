"""Drawables that change how one other is drawn."""

from __future__ import annotations

from typing import Any

from device.aidl.scene import Box
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import MAX_LEVEL, Drawable
from device.graphics.drawable.layers import LayerDrawable
from device.graphics.drawable.parent import padding_of
from device.graphics.geometry import Rect
from device.graphics.pixel_format import PixelFormat
from device.graphics.placing import apply_gravity


class DrawableWrapper(LayerDrawable):
    """Draws one drawable, which may be None. It is a LayerDrawable only to Python, where InsetDrawable has been one."""

    _python_only_base = LayerDrawable

    def __init__(self, drawable: Drawable | None) -> None:
        super().__init__([drawable])

    def set_drawable(self, index: Any, drawable: Drawable | None = None) -> None:
        """Android's takes the drawable alone. An index may come first, as for a layer."""
        super().set_drawable(0, drawable if isinstance(index, int) else index)

    def _arrange(self, bounds: Box) -> None:
        for part in self._parts():
            part.set_bounds(*self._inner(bounds))

    def _inner(self, bounds: Box) -> Box:
        return bounds


class InsetDrawable(DrawableWrapper):
    """Takes one inset, or four. An int is pixels, and a float below 1 is a share of the bounds."""

    _shares = (0.0, 0.0, 0.0, 0.0)

    def __init__(self, drawable: Drawable | None, *insets: float) -> None:
        super().__init__(drawable)
        left, top, right, bottom = insets * 4 if len(insets) == 1 else insets
        self._shares = (left % 1 * (left < 1), top % 1 * (top < 1), right % 1 * (right < 1), bottom % 1 * (bottom < 1))
        self.set_layer_inset(0, int(left), int(top), int(right), int(bottom))

    def _insets(self, bounds: Box) -> list[int]:
        layer, sizes = self._layers[0], (bounds[2] - bounds[0], bounds[3] - bounds[1]) * 2
        pixels = (layer.left, layer.top, layer.right, layer.bottom)
        return [whole + int(share * size) for whole, share, size in zip(pixels, self._shares, sizes, strict=True)]

    def _inner(self, bounds: Box) -> Box:
        left, top, right, bottom = self._insets(bounds)
        return (bounds[0] + left, bounds[1] + top, bounds[2] - right, bounds[3] - bottom)

    def get_padding(self, padding: Rect) -> bool:
        inner = padding_of(self._layers[0].drawable)
        padding.set(*map(sum, zip(inner, self._insets(self._bounds), strict=True)))
        return any(padding)

    def get_intrinsic_width(self) -> int:
        return _grown(super().get_intrinsic_width(), self._shares[0] + self._shares[2])

    def get_intrinsic_height(self) -> int:
        return _grown(super().get_intrinsic_height(), self._shares[1] + self._shares[3])

    def get_opacity(self) -> int:
        return PixelFormat.TRANSLUCENT if any(self._insets(self._bounds)) else super().get_opacity()


def _grown(size: int, share: float) -> int:
    return -1 if size < 0 or share >= 1 else int(size / (1 - share))


class _ByLevel(DrawableWrapper):
    def on_level_change(self, level: int) -> bool:
        super().on_level_change(level)
        self._arrange(self._bounds)
        self.invalidate_self()
        return True

    def _shrunk(self, bounds: Box, gravity: int, across: float, down: float) -> Box:
        """At level 0 it has lost these shares of its width and its height."""
        lost, width, height = 1 - self._level / MAX_LEVEL, bounds[2] - bounds[0], bounds[3] - bounds[1]
        return apply_gravity(gravity, width - int(width * lost * across), height - int(height * lost * down), bounds)

    def get_opacity(self) -> int:
        return PixelFormat.TRANSLUCENT


class ClipDrawable(_ByLevel):
    """Shows as much of its drawable as its level says."""

    HORIZONTAL = 1
    VERTICAL = 2

    def __init__(self, drawable: Drawable | None, gravity: int, orientation: int) -> None:
        super().__init__(drawable)
        self._clipping = (gravity, orientation & 1, orientation >> 1 & 1)

    def draw(self, canvas: Canvas) -> None:
        if self._level > 0:
            saved = canvas.save()
            canvas.clip_rect(*self._shrunk(self._bounds, *self._clipping))
            super().draw(canvas)
            canvas.restore_to_count(saved)


class ScaleDrawable(_ByLevel):
    """Gives its drawable as much room as its level says."""

    def __init__(self, drawable: Drawable | None, gravity: int, scale_width: float, scale_height: float) -> None:
        super().__init__(drawable)
        self._scaling = (gravity, max(0, scale_width), max(0, scale_height))

    def _inner(self, bounds: Box) -> Box:
        return self._shrunk(bounds, *self._scaling)

    def draw(self, canvas: Canvas) -> None:
        if self._level > 0:
            super().draw(canvas)


class RotateDrawable(_ByLevel):
    """Turns its drawable as far as its level says."""

    _from_degrees, _to_degrees = 0.0, 360.0
    _pivot_x = _pivot_y = 0.5
    _is_x_relative = _is_y_relative = True

    def __init__(self) -> None:
        super().__init__(None)

    def _change(self, **fields: float) -> None:
        vars(self).update(fields)
        self.invalidate_self()

    def set_from_degrees(self, degrees: float) -> None:
        self._change(_from_degrees=degrees)

    def get_from_degrees(self) -> float:
        return self._from_degrees

    def set_to_degrees(self, degrees: float) -> None:
        self._change(_to_degrees=degrees)

    def get_to_degrees(self) -> float:
        return self._to_degrees

    def set_pivot_x(self, pivot: float) -> None:
        self._change(_pivot_x=pivot)

    def set_pivot_y(self, pivot: float) -> None:
        self._change(_pivot_y=pivot)

    def set_pivot_x_relative(self, is_relative: bool) -> None:
        self._change(_is_x_relative=is_relative)

    def set_pivot_y_relative(self, is_relative: bool) -> None:
        self._change(_is_y_relative=is_relative)

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        saved = canvas.save()
        canvas.rotate(
            self._from_degrees + (self._to_degrees - self._from_degrees) * self._level / MAX_LEVEL,
            left + self._pivot_x * (right - left if self._is_x_relative else 1),
            top + self._pivot_y * (bottom - top if self._is_y_relative else 1),
        )
        super().draw(canvas)
        canvas.restore_to_count(saved)
