"""Drawable, and the simplest one."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from typing import Any, Self

from device.aidl.scene import Box
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.color import fade, to_argb
from device.graphics.color_filter import BlendMode, ColorFilter, PorterDuff, PorterDuffColorFilter
from device.graphics.color_state_list import ColorStateList
from device.graphics.geometry import Insets, Rect
from device.graphics.outline import Outline
from device.graphics.path import spread
from device.graphics.pixel_format import PixelFormat
from device.java.arrays import array_of
from device.moved import forward_names
from device.os.binding import ignored
from device.os.runtime import process_local

MAX_LEVEL = 10_000


class ConstantState:
    """Makes copies of a drawable. Those of one resource have the same ConstantState, and share nothing else."""

    _model: Drawable

    def new_drawable(self, resources: Any = None, theme: Any = None) -> Drawable:
        if not hasattr(self, "_model"):  # an app's own, which has overridden a shorter form
            return self.new_drawable(*[resources] * (theme is not None))
        return self._model._copy()

    def get_changing_configurations(self) -> int:
        return 0

    def can_apply_theme(self) -> bool:
        return False


class _StatesOfResources(dict[str, ConstantState]):
    pass


class Drawable:
    """Something that can be drawn within its bounds. A subclass overrides draw()."""

    _bounds: Box = (0, 0, 0, 0)
    _padding: Box | None = None
    _alpha = 255
    _tint: int | None = None  # the colour of the tint list for the present state
    _tint_list: ColorStateList | None = None
    _tint_mode: PorterDuff.Mode | BlendMode = PorterDuff.Mode.SRC_IN
    _color_filter: ColorFilter | None = None
    _state = state.ENABLED
    _state_set: Sequence[int] | None = None  # where the state was given as one
    _level = 0
    _callback: Any = None
    _visible = True
    _auto_mirrored = False
    _layout_direction = 0
    _changing_configurations = 0
    _resource = ""  # the file that it was made from, until it is mutated

    def draw(self, canvas: Canvas) -> None:
        raise NotImplementedError(f"{type(self).__name__} must override draw()")

    # Size

    def set_bounds(self, *edges: Any) -> None:
        if len(edges) == 1:
            self.set_bounds(*spread(edges))
        elif edges != self._bounds:
            self._bounds = edges
            if type(self).on_bounds_change is not Drawable.on_bounds_change:
                self.on_bounds_change(Rect(*edges))

    def on_bounds_change(self, bounds: Rect) -> None:
        """A hook for subclasses."""

    def get_bounds(self) -> Rect:
        """A copy."""
        return Rect(*self._bounds)

    get_dirty_bounds = get_bounds

    def copy_bounds(self, out: Rect | None = None) -> Rect:
        out = Rect() if out is None else out
        out.set(*self._bounds)
        return out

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

    def get_optical_insets(self) -> Insets:
        return Insets()

    def get_outline(self, outline: Outline) -> None:
        outline.set_rect(*self._bounds)
        outline.set_alpha(0.0)

    # Colour

    def get_opacity(self) -> int:
        return PixelFormat.TRANSLUCENT

    @staticmethod
    def create_from_xml(resources: Any, parser: Any, theme: Any = None) -> Drawable:
        """`parser` is from Resources.get_xml."""
        return resources._inflate_drawable(parser, theme)  # type: ignore[no-any-return]

    @staticmethod
    def create_from_xml_inner(resources: Any, parser: Any, attrs: Any, theme: Any = None) -> Drawable:
        return Drawable.create_from_xml(resources, parser, theme)

    @staticmethod
    def resolve_opacity(one: int, other: int) -> int:
        weakest_first = (PixelFormat.UNKNOWN, PixelFormat.TRANSLUCENT, PixelFormat.TRANSPARENT)
        return next((each for each in weakest_first if each in (one, other)), PixelFormat.OPAQUE)

    def set_alpha(self, alpha: int) -> None:
        self._alpha = max(0, min(255, int(alpha)))
        self.invalidate_self()

    def get_alpha(self) -> int:
        return self._alpha

    def set_tint(self, color: int | None) -> None:
        self.set_tint_list(None if color is None else ColorStateList.value_of(color))

    def set_tint_list(self, tint: ColorStateList | None) -> None:
        self._tint_list, self._tint = tint, None if tint is None else tint.get_color_for_state(self._state)
        self.invalidate_self()

    def set_tint_mode(self, mode: PorterDuff.Mode | None) -> None:
        self._tint_mode = mode or Drawable._tint_mode
        self.invalidate_self()

    def set_tint_blend_mode(self, mode: BlendMode | None) -> None:
        self.set_tint_mode(mode and PorterDuff.Mode(mode.value))

    def set_color_filter(self, color: ColorFilter | int | None, mode: PorterDuff.Mode | None = None) -> None:
        """(filter) or (color, mode). A filter takes the place of the tint."""
        if isinstance(color, int):
            self.set_color_filter(PorterDuffColorFilter(color, mode or PorterDuff.Mode.SRC_ATOP))
        else:
            self._color_filter = color
            self.invalidate_self()

    def get_color_filter(self) -> ColorFilter | None:
        return self._color_filter

    def clear_color_filter(self) -> None:
        self.set_color_filter(None)

    def _filter(self) -> ColorFilter | None:
        if self._color_filter is None and self._tint is not None:
            return PorterDuffColorFilter(self._tint, self._tint_mode)
        return self._color_filter

    def _paint_color(self, color: int) -> int:
        if self._tint is not None or self._color_filter is not None:
            color = (self._filter() or ColorFilter())._apply(color)
        return color if self._alpha == 255 else fade(color, self._alpha / 255)

    # State and level

    def is_stateful(self) -> bool:
        return self._tint_list is not None and self._tint_list.is_stateful()

    def set_state(self, bits: int | Sequence[int]) -> bool:
        """Takes the bits of device.graphics.state, or a state set. Returns whether the look may have changed."""
        self._state_set = None if isinstance(bits, int) else bits
        old, self._state = self._state, state.to_bits(bits or 0)
        return old != self._state and bool(self.on_state_change(self._states()))

    def _states(self) -> Any:
        """As it was given, to pass on."""
        return self._state if self._state_set is None else self._state_set

    def get_state(self) -> Sequence[int]:
        return array_of("I", state.to_ids(self._state)) if self._state_set is None else self._state_set

    def on_state_change(self, states: Any) -> bool:
        """Returns whether the look has changed."""
        if self._tint_list is not None:
            self._tint = self._tint_list.get_color_for_state(self._state)
        return self.is_stateful()

    def has_focus_state_specified(self) -> bool:
        return False

    def set_level(self, level: int) -> bool:
        old, self._level = self._level, level
        return old != level and bool(self.on_level_change(level))

    def get_level(self) -> int:
        return self._level

    def on_level_change(self, level: int) -> bool:
        """Returns whether the look has changed."""
        return False

    def get_current(self) -> Drawable | None:
        return self

    def set_visible(self, visible: bool, restart: bool) -> bool:
        changed, self._visible = visible != self._visible, visible
        return changed

    def is_visible(self) -> bool:
        return self._visible

    def jump_to_current_state(self) -> None:
        """A drawable that animates between states ends that here."""

    def set_hotspot(self, x: float, y: float) -> None:
        """A drawable that spreads from a touch learns its place here."""

    def get_hotspot_bounds(self, out: Rect) -> None:
        out.set(*self._bounds)

    def set_auto_mirrored(self, mirrored: bool) -> None:
        """It is kept, and nothing is mirrored: layouts run from left to right here."""
        self._auto_mirrored = mirrored

    def is_auto_mirrored(self) -> bool:
        return self._auto_mirrored

    def set_layout_direction(self, direction: int) -> bool:
        old, self._layout_direction = self._layout_direction, direction
        return old != direction and bool(self.on_layout_direction_changed(direction))

    def get_layout_direction(self) -> int:
        return self._layout_direction

    def on_layout_direction_changed(self, direction: int) -> bool:
        return False

    def set_changing_configurations(self, changes: int) -> None:
        self._changing_configurations = changes

    def get_changing_configurations(self) -> int:
        return self._changing_configurations

    set_hotspot_bounds = ignored("a ripple is a steady tint here")
    set_dither = ignored("screenshots have eight bits a channel")
    set_filter_bitmap = ignored("images are always filtered")
    is_filter_bitmap = ignored("images are always filtered", returns=True)
    is_projected = ignored("nothing draws outside its view", returns=False)
    can_apply_theme = ignored("the theme was applied when it was made", returns=False)
    apply_theme = ignored("the theme was applied when it was made")

    # The callback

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

    def schedule_self(self, action: Callable[[], object], when_ms: int) -> None:
        if hasattr(self._callback, "schedule_drawable"):
            self._callback.schedule_drawable(self, action, when_ms)

    def unschedule_self(self, action: Callable[[], object]) -> None:
        if hasattr(self._callback, "unschedule_drawable"):
            self._callback.unschedule_drawable(self, action)

    # Copies

    def mutate(self) -> Self:
        """Drawables share no state here, so each is already safe to change."""
        self._resource = ""
        return self

    def get_constant_state(self) -> ConstantState | None:
        """None for an app's own class."""
        if not self._can_copy():
            return None
        known = process_local(_StatesOfResources) if self._resource else {}
        if self._resource not in known:
            known[self._resource] = ConstantState()
        known[self._resource]._model = self._copy() if self._resource else self
        return known[self._resource]

    def _can_copy(self) -> bool:
        return type(self).__module__.startswith("device.graphics.") and type(self) is not Drawable

    def _copy(self) -> Self:
        twin = copy.copy(self)
        twin._bounds, twin._callback = Drawable._bounds, None
        return twin


Drawable.ConstantState = ConstantState  # type: ignore[attr-defined]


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

    def get_outline(self, outline: Outline) -> None:
        outline.set_rect(*self._bounds)
        outline.set_alpha((self._color >> 24) / 255)


__getattr__ = forward_names(__name__, "device.graphics.drawable.marks")
