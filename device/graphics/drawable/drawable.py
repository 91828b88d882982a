"""Drawable, and the simplest one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Self

from device.aidl.scene import Box
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.color import fade, to_argb
from device.graphics.geometry import Rect
from device.graphics.outline import Outline
from device.graphics.paint import Paint
from device.graphics.path import Path, spread
from device.graphics.pixel_format import PixelFormat

FLAW_COLOR = 0xFFD81B60  # marks on the screen what a layout file asked for and did not get


class Drawable:
    """Something that can be drawn within its bounds. A subclass overrides draw()."""

    _bounds: Box = (0, 0, 0, 0)
    _padding: Box | None = None
    _alpha = 255
    _tint: int | None = None
    _state = state.ENABLED
    _callback: Any = None
    _tint_list: Any = None
    _visible = True

    def draw(self, canvas: Canvas) -> None:
        raise NotImplementedError(f"{type(self).__name__} must override draw()")

    def set_bounds(self, *edges: Any) -> None:
        self._bounds = spread(edges)

    def get_bounds(self) -> Rect:
        return Rect(*self._bounds)

    def get_intrinsic_width(self) -> int:
        return -1

    def get_intrinsic_height(self) -> int:
        return -1

    def get_minimum_width(self) -> int:
        return max(0, self.get_intrinsic_width())

    def get_minimum_height(self) -> int:
        return max(0, self.get_intrinsic_height())

    def get_padding(self, padding: Rect) -> bool:
        padding.set(self._padding or (0, 0, 0, 0))
        return self._padding is not None

    def get_opacity(self) -> int:
        return PixelFormat.TRANSLUCENT

    def set_alpha(self, alpha: int) -> None:
        self._alpha = max(0, min(255, int(alpha)))
        self.invalidate_self()

    def get_alpha(self) -> int:
        return self._alpha

    def set_tint(self, color: int | None) -> None:
        self._tint = None if color is None else to_argb(color)
        self.invalidate_self()

    def set_tint_list(self, tint: Any) -> None:
        self._tint_list = tint
        self.set_tint(None if tint is None else tint.get_color_for_state(self._state))

    def is_stateful(self) -> bool:
        return False

    def set_state(self, bits: int | Sequence[int]) -> bool:
        """Takes the bits of device.graphics.state, or a state set. Returns whether the look may have changed."""
        bits = state.to_bits(bits)
        changed, self._state = bits != self._state, bits
        if changed and self._tint_list is not None and self._tint_list.is_stateful():
            self._tint = self._tint_list.get_color_for_state(bits)
            return True
        return changed and self.is_stateful()

    def set_visible(self, visible: bool, restart: bool) -> bool:
        changed, self._visible = visible != self._visible, visible
        return changed

    def is_visible(self) -> bool:
        return self._visible

    def jump_to_current_state(self) -> None:
        """A drawable that animates between states ends that here."""

    def set_hotspot(self, x: float, y: float) -> None:
        """A drawable that spreads from a touch learns its place here."""

    def set_callback(self, callback: Any) -> None:
        """Takes a Drawable.Callback, such as a View, or a callable for when the drawable must be drawn again."""
        self._callback = callback

    def get_callback(self) -> Any:
        return self._callback

    def invalidate_self(self) -> None:
        if hasattr(self._callback, "invalidate_drawable"):
            self._callback.invalidate_drawable(self)
        elif self._callback is not None:
            self._callback()

    def mutate(self) -> Self:
        """Drawables share no state here, so each is already safe to change."""
        return self

    def _paint_color(self, color: int) -> int:
        if self._tint is not None:
            color = fade(self._tint, (color >> 24) / 255)
        return color if self._alpha == 255 else fade(color, self._alpha / 255)

    def get_outline(self, outline: Outline) -> None:
        radius = self._outline_radius()
        outline.set_round_rect(*self._bounds, radius or 0.0)
        outline.set_alpha(float(radius is not None))

    def _outline_radius(self) -> float | None:
        """The corner radius of the shadow that an elevated view with this background casts, or None for no shadow."""
        return None


class ColorDrawable(Drawable):
    """Fills its bounds with one colour."""

    def __init__(self, color: int | str = 0) -> None:
        self._color = to_argb(color)

    def set_color(self, color: int | str) -> None:
        if to_argb(color) != self._color:
            self._color = to_argb(color)
            self.invalidate_self()

    def get_color(self) -> int:
        return self._color

    def get_opacity(self) -> int:
        alpha = self._paint_color(self._color) >> 24
        return {0: PixelFormat.TRANSPARENT, 255: PixelFormat.OPAQUE}.get(alpha, PixelFormat.TRANSLUCENT)

    def draw(self, canvas: Canvas) -> None:
        color = self._paint_color(self._color)
        if color >> 24:
            canvas.fill_rect(*self._bounds, color)

    def _outline_radius(self) -> float | None:
        return 0 if self._color >> 24 else None


class PlaceholderDrawable(Drawable):
    """A crossed box that stands for a drawable that is missing or not modelled."""

    def __init__(self, size: int) -> None:
        self._size = size

    def get_intrinsic_width(self) -> int:
        return self._size

    def get_intrinsic_height(self) -> int:
        return self._size

    def get_minimum_width(self) -> int:
        return 0  # as a background it must not change the layout

    def get_minimum_height(self) -> int:
        return 0

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        paint = Paint()
        paint.set_color(0x99D81B60)
        paint.set_style(Paint.Style.STROKE)
        paint.set_stroke_width(2)
        canvas.fill_rect(left, top, right, bottom, 0x22D81B60)
        canvas.draw_rect(left + 1, top + 1, right - 1, bottom - 1, paint)
        paint.set_alpha(0x44)
        canvas.draw_lines((left, top, right, bottom, left, bottom, right, top), paint)


class CornerFlag(Drawable):
    """Marks a view that has an attribute that could not be used."""

    def __init__(self, size: int) -> None:
        self._size = size

    def draw(self, canvas: Canvas) -> None:
        _, top, right, _ = self._bounds
        paint, path = Paint(), Path()
        paint.set_color(FLAW_COLOR)
        path.move_to(right - self._size, top)
        path.line_to(right, top)
        path.line_to(right, top + self._size)
        canvas.draw_path(path, paint)
