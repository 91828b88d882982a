"""Drawables made of other drawables."""

from collections.abc import Iterable, Sequence

from device.aidl.scene import Box
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable

_NONE: Box = (0, 0, 0, 0)


def _draw_part(owner: Drawable, part: Drawable, inset: Box, canvas: Canvas) -> None:
    left, top, right, bottom = owner._bounds
    part._bounds = (left + inset[0], top + inset[1], right - inset[2], bottom - inset[3])
    part._state = owner._state
    if owner._tint is not None:
        part._tint = owner._tint
    if owner._alpha == 255:
        part.draw(canvas)
    else:
        canvas.save_layer_alpha(owner._alpha)
        part.draw(canvas)
        canvas.restore()


class LayerDrawable(Drawable):
    """Draws several drawables, the last on top."""

    def __init__(self, layers: Sequence[Drawable]) -> None:
        self._layers = list(layers)
        self._insets = [_NONE] * len(layers)
        for layer in layers:
            layer.set_callback(self.invalidate_self)
        paddings = [layer._padding for layer in layers if layer._padding is not None]
        if paddings:
            left, top, right, bottom = map(sum, zip(*paddings, strict=True))
            self._padding = (left, top, right, bottom)

    def set_layer_inset(self, index: int, left: int, top: int, right: int, bottom: int) -> None:
        self._insets[index] = (left, top, right, bottom)
        self.invalidate_self()

    def get_number_of_layers(self) -> int:
        return len(self._layers)

    def get_drawable(self, index: int = 0) -> Drawable:
        return self._layers[index]

    def _extent(self, sizes: list[int], axis: int) -> int:
        pairs = zip(sizes, self._insets, strict=True)
        return max((size + inset[axis] + inset[axis + 2] for size, inset in pairs if size >= 0), default=-1)

    def get_intrinsic_width(self) -> int:
        return self._extent([layer.get_intrinsic_width() for layer in self._layers], 0)

    def get_intrinsic_height(self) -> int:
        return self._extent([layer.get_intrinsic_height() for layer in self._layers], 1)

    def is_stateful(self) -> bool:
        return any(layer.is_stateful() for layer in self._layers)

    def draw(self, canvas: Canvas) -> None:
        for layer, inset in zip(self._layers, self._insets, strict=True):
            _draw_part(self, layer, inset, canvas)


class InsetDrawable(LayerDrawable):
    """Takes one inset, or four."""

    def __init__(self, drawable: Drawable, *insets: int) -> None:
        super().__init__([drawable])
        left, top, right, bottom = insets * 4 if len(insets) == 1 else insets
        self.set_layer_inset(0, left, top, right, bottom)
        inner = self._padding or _NONE
        self._padding = (inner[0] + left, inner[1] + top, inner[2] + right, inner[3] + bottom)


class StateListDrawable(Drawable):
    """Draws the first of its drawables whose states, such as ["state_pressed", "-state_enabled"], hold."""

    def __init__(self) -> None:
        self._choices: list[tuple[tuple[int, int], Drawable]] = []

    def add_state(self, states: Iterable[str], drawable: Drawable) -> None:
        self._choices.append((state.parse_condition(states), drawable))
        drawable.set_callback(self.invalidate_self)
        self._padding = self._padding or drawable._padding

    def get_current(self) -> Drawable | None:
        return next((drawable for condition, drawable in self._choices if state.matches(condition, self._state)), None)

    def get_intrinsic_width(self) -> int:
        current = self.get_current()
        return -1 if current is None else current.get_intrinsic_width()

    def get_intrinsic_height(self) -> int:
        current = self.get_current()
        return -1 if current is None else current.get_intrinsic_height()

    def is_stateful(self) -> bool:
        return True

    def draw(self, canvas: Canvas) -> None:
        current = self.get_current()
        if current is not None:
            _draw_part(self, current, _NONE, canvas)
