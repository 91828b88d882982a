"""Drawables that draw several others, one over another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from device.aidl.scene import Box
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.parent import Parent, padding_of
from device.graphics.geometry import Rect
from device.graphics.outline import Outline
from device.graphics.path import Path
from device.graphics.pixel_format import PixelFormat
from device.graphics.placing import apply_gravity
from device.os.exceptions import IllegalArgumentException, IndexOutOfBoundsException
from device.os.system_clock import SystemClock

NO_ID = -1
MASK_IDS = (0x0102002E, "@android:id/mask")
_ACROSS, _DOWN = 0x07, 0x70  # the bits of a gravity that fill each way


@dataclass
class _Layer:
    drawable: Drawable | None
    id: int | str = NO_ID
    left: int = 0
    top: int = 0
    right: int = 0
    bottom: int = 0
    width: int = -1
    height: int = -1
    gravity: int = 0


def _accessors(field: str) -> tuple[Callable[..., Any], Callable[..., None]]:
    def get(self: LayerDrawable, index: int) -> Any:
        return getattr(self._layer(index), field)

    def put(self: LayerDrawable, index: int, value: Any) -> None:
        setattr(self._layer(index), field, value)
        self._rearrange()

    return get, put


class LayerDrawable(Parent):
    """Draws several drawables, the last on top."""

    PADDING_MODE_NEST = 0
    PADDING_MODE_STACK = 1

    _padding_mode = PADDING_MODE_NEST
    _own_padding: Box = (-1, -1, -1, -1)  # -1 takes a side's from the layers

    def __init__(self, layers: Sequence[Drawable | None]) -> None:
        if layers is None:
            raise IllegalArgumentException("layers must be non-null")
        self._layers = [_Layer(each) for each in layers]
        for part in self._parts():
            part.set_callback(self)

    def _parts(self) -> Sequence[Drawable]:
        return [layer.drawable for layer in self._layers if layer.drawable is not None]

    def _shown(self) -> list[_Layer]:
        return self._layers

    def _copy(self) -> Self:
        twin = super()._copy()
        twin._layers = [replace(layer, drawable=twin._copy_of(layer.drawable)) for layer in self._layers]
        return twin

    def _layer(self, index: int) -> _Layer:
        if not 0 <= index < len(self._layers):
            raise IndexOutOfBoundsException(f"index={index} count={len(self._layers)}")
        return self._layers[index]

    def _rearrange(self) -> None:
        if self._bounds != Drawable._bounds:
            self._arrange(self._bounds)
            self.invalidate_self()

    def add_layer(self, drawable: Drawable | None) -> int:
        self._layers.append(_Layer(None))
        LayerDrawable.set_drawable(self, len(self._layers) - 1, drawable)
        return len(self._layers) - 1

    def get_number_of_layers(self) -> int:
        return len(self._layers)

    def get_drawable(self, index: int = 0) -> Any:
        return self._layer(index).drawable

    def set_drawable(self, index: int, drawable: Drawable | None) -> None:
        layer = self._layer(index)
        if layer.drawable is not None:
            layer.drawable.set_callback(None)
        layer.drawable = drawable
        self._take(drawable)
        self._rearrange()

    def find_index_by_layer_id(self, layer_id: int | str) -> int:
        return next((index for index, layer in enumerate(self._layers) if layer.id == layer_id), -1)

    def find_drawable_by_layer_id(self, layer_id: int | str) -> Any:
        return next((layer.drawable for layer in reversed(self._layers) if layer.id == layer_id), None)

    def set_drawable_by_layer_id(self, layer_id: int | str, drawable: Drawable | None) -> bool:
        index = self.find_index_by_layer_id(layer_id)
        if index >= 0:
            self.set_drawable(index, drawable)
        return index >= 0

    get_id, set_id = _accessors("id")
    get_layer_gravity, set_layer_gravity = _accessors("gravity")
    get_layer_width, set_layer_width = _accessors("width")
    get_layer_height, set_layer_height = _accessors("height")
    get_layer_inset_left, set_layer_inset_left = get_layer_inset_start, set_layer_inset_start = _accessors("left")
    get_layer_inset_right, set_layer_inset_right = get_layer_inset_end, set_layer_inset_end = _accessors("right")
    get_layer_inset_top, set_layer_inset_top = _accessors("top")
    get_layer_inset_bottom, set_layer_inset_bottom = _accessors("bottom")

    def set_layer_inset(self, index: int, left: int, top: int, right: int, bottom: int) -> None:
        layer = self._layer(index)
        layer.left, layer.top, layer.right, layer.bottom = left, top, right, bottom
        self._rearrange()

    set_layer_inset_relative = set_layer_inset

    def set_layer_size(self, index: int, width: int, height: int) -> None:
        self._layer(index).width = width
        self.set_layer_height(index, height)

    def set_padding_mode(self, mode: int) -> None:
        self._padding_mode = mode
        self._rearrange()

    def get_padding_mode(self) -> int:
        return self._padding_mode

    def set_padding(self, left: int, top: int, right: int, bottom: int) -> None:
        self._own_padding = (left, top, right, bottom)

    set_padding_relative = set_padding

    def get_padding(self, padding: Rect) -> bool:
        combine = sum if self._padding_mode == self.PADDING_MODE_NEST else max
        sides = zip((0, 0, 0, 0), *map(padding_of, self._parts()), strict=True)
        padding.set(*(combine(each) if own < 0 else own for own, each in zip(self._own_padding, sides, strict=True)))
        return any(padding)

    def _margins(self) -> list[tuple[_Layer, Drawable, Box]]:
        """Each layer with its insets, and with the padding of those below it where they nest."""
        found, (left, top, right, bottom) = [], (0, 0, 0, 0)
        for layer in self._layers:
            if layer.drawable is not None:
                margin = (left + layer.left, top + layer.top, right + layer.right, bottom + layer.bottom)
                found.append((layer, layer.drawable, margin))
                if self._padding_mode == self.PADDING_MODE_NEST and layer is not self._layers[-1]:
                    more = padding_of(layer.drawable)
                    left, top, right, bottom = left + more[0], top + more[1], right + more[2], bottom + more[3]
        return found

    def get_intrinsic_width(self) -> int:
        sizes = (
            (layer.width if layer.width >= 0 else part.get_intrinsic_width(), m) for layer, part, m in self._margins()
        )
        return max((size + margin[0] + margin[2] for size, margin in sizes if size >= 0), default=-1)

    def get_intrinsic_height(self) -> int:
        sizes = (
            (layer.height if layer.height >= 0 else part.get_intrinsic_height(), m)
            for layer, part, m in self._margins()
        )
        return max((size + margin[1] + margin[3] for size, margin in sizes if size >= 0), default=-1)

    def on_bounds_change(self, bounds: Rect) -> None:
        self._arrange((bounds.left, bounds.top, bounds.right, bounds.bottom))

    def _arrange(self, bounds: Box) -> None:
        for layer, part, (left, top, right, bottom) in self._margins():
            room = (bounds[0] + left, bounds[1] + top, bounds[2] - right, bounds[3] - bottom)
            gravity, width, height = layer.gravity, layer.width, layer.height
            # With no gravity, a layer that has a size goes to the top left, and any other fills.
            gravity |= 0 if gravity & _ACROSS else _ACROSS if width < 0 else 0x03
            gravity |= 0 if gravity & _DOWN else _DOWN if height < 0 else 0x30
            width, height = (
                part.get_intrinsic_width() if width < 0 else width,
                part.get_intrinsic_height() if height < 0 else height,
            )
            gravity |= _ACROSS * (width < 0) | _DOWN * (height < 0)
            part.set_bounds(*apply_gravity(gravity, width, height, room))

    def get_opacity(self) -> int:
        """As on Android, it is opaque only if every layer is."""
        opacities = [part.get_opacity() for part in self._parts()] or [PixelFormat.TRANSPARENT]
        return opacities[0] if len(set(opacities)) == 1 else PixelFormat.TRANSLUCENT

    def get_outline(self, outline: Outline) -> None:
        for layer in self._shown():
            if layer.drawable is not None and outline.is_empty():
                layer.drawable.get_outline(outline)

    def draw(self, canvas: Canvas) -> None:
        for layer in self._shown():
            if layer.drawable is not None:
                layer.drawable.draw(canvas)


class RippleDrawable(LayerDrawable):
    """A pressed or focused view gets a steady tint, in the outline of the mask or the content, in place of a ripple."""

    RADIUS_AUTO = -1

    _padding_mode = LayerDrawable.PADDING_MODE_STACK
    _radius = RADIUS_AUTO

    def __init__(self, color: ColorStateList, content: Drawable | None = None, mask: Drawable | None = None) -> None:
        if color is None:
            raise IllegalArgumentException("RippleDrawable requires a non-null color")
        super().__init__([each for each in (content, mask) if each is not None])
        self._color = color
        if mask is not None:
            self._layers[-1].id = MASK_IDS[0]

    def _shown(self) -> list[_Layer]:
        return [layer for layer in self._layers if layer.id not in MASK_IDS]

    def set_color(self, color: ColorStateList) -> None:
        self._color = color
        self.invalidate_self()

    def set_radius(self, radius: int) -> None:
        self._radius = radius

    def get_radius(self) -> int:
        return self._radius

    def is_stateful(self) -> bool:
        return True

    def on_state_change(self, states: Any) -> bool:
        super().on_state_change(states)
        return True

    def get_opacity(self) -> int:
        return PixelFormat.TRANSLUCENT

    def draw(self, canvas: Canvas) -> None:
        super().draw(canvas)
        if self._state & state.ENABLED and self._state & (state.PRESSED | state.FOCUSED):
            outline = Outline()
            for part in self._parts()[-1:]:
                part.get_outline(outline)
            left, top, right, bottom = self._bounds if outline.is_empty() else outline._rect
            radius = max(0.0, outline.get_radius()) if self._layers else min(right - left, bottom - top) / 2
            color = self._color.get_color_for_state(self._state)
            canvas.fill_rect(left, top, right, bottom, min(color, color & 0xFFFFFF | 0x80000000), radius)


class TransitionDrawable(LayerDrawable):
    """Fades its second layer in over its first."""

    _cross_fades = False
    _fade = (0.0, 0.0, 0, 0)  # the second layer's share at the start and at the end, when that began, and its length

    def _share(self) -> float:
        start, end, began_ms, duration_ms = self._fade
        done = min(1, (SystemClock.uptime_millis() - began_ms) / duration_ms) if duration_ms > 0 else 1
        return start + (end - start) * done

    def _fade_between(self, start: float, end: float, duration_ms: int) -> None:
        self._fade = (start, end, SystemClock.uptime_millis(), duration_ms)
        self.invalidate_self()

    def start_transition(self, duration_ms: int) -> None:
        self._fade_between(0, 1, duration_ms)

    def reset_transition(self) -> None:
        self._fade_between(0, 0, 0)

    def reverse_transition(self, duration_ms: int) -> None:
        self._fade_between(self._share(), 1 - self._fade[1], duration_ms)

    def set_cross_fade_enabled(self, enabled: bool) -> None:
        self._cross_fades = enabled

    def is_cross_fade_enabled(self) -> bool:
        return self._cross_fades

    def draw(self, canvas: Canvas) -> None:
        share = self._share()
        for part, alpha in zip(self._parts(), (1 - share * self._cross_fades, share), strict=False):
            saved = canvas.save_layer_alpha(255 * alpha)
            part.draw(canvas)
            canvas.restore_to_count(saved)
        if share != self._fade[1]:
            self.schedule_self(self.invalidate_self, SystemClock.uptime_millis())


class AdaptiveIconDrawable(LayerDrawable):
    """A background and a foreground, each half as large again as the circle that they show through."""

    def __init__(self, background: Drawable | None, foreground: Drawable | None) -> None:
        super().__init__([background, foreground])

    def get_background(self) -> Drawable | None:
        return self._layers[0].drawable

    def get_foreground(self) -> Drawable | None:
        return self._layers[1].drawable

    def get_intrinsic_width(self) -> int:
        return int(super().get_intrinsic_width() / 1.5) or -1

    def get_intrinsic_height(self) -> int:
        return int(super().get_intrinsic_height() / 1.5) or -1

    def _arrange(self, bounds: Box) -> None:
        left, top, right, bottom = bounds
        x, y = (right - left) // 4, (bottom - top) // 4
        for part in self._parts():
            part.set_bounds(left - x, top - y, right + x, bottom + y)

    def draw(self, canvas: Canvas) -> None:
        saved, circle = canvas.save(), Path()
        circle.add_oval(*self._bounds)
        canvas.clip_path(circle)
        super().draw(canvas)
        canvas.restore_to_count(saved)
