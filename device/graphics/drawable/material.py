"""The backgrounds of Material widgets."""

from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.color import fade
from device.graphics.drawable.drawable import Drawable


class _Material(Drawable):
    def __init__(self, density: float, color: int, highlight: int) -> None:
        self._density, self._color, self._highlight = density, color, highlight

    def is_stateful(self) -> bool:
        return True


class HighlightDrawable(_Material):
    """selectableItemBackground. A pressed or focused view gets a steady tint in place of Android's ripple."""

    def draw(self, canvas: Canvas) -> None:
        if self._state & (state.PRESSED | state.FOCUSED):
            canvas.fill_rect(*self._bounds, self._highlight)


class ButtonDrawable(_Material):
    """A raised button; with a clear colour, a borderless one."""

    def __init__(self, density: float, color: int, highlight: int) -> None:
        super().__init__(density, color, highlight)
        x, y = int(4 * density + 0.5) + int(8 * density), int(6 * density + 0.5) + int(4 * density)
        self._padding = (x, y, x, y)

    def draw(self, canvas: Canvas) -> None:
        left, top, right, bottom = self._bounds
        x, y, radius = int(4 * self._density + 0.5), int(6 * self._density + 0.5), 2 * self._density
        box = (left + x, top + y, right - x, bottom - y)
        color = self._paint_color(self._color)
        if color >> 24 and self._state & state.ENABLED:
            canvas.draw_shadow(*box, radius, 2 * self._density)
            canvas.fill_rect(*box, color, radius)
        elif color >> 24:
            canvas.fill_rect(*box, self._highlight, radius)
        if self._state & (state.PRESSED | state.FOCUSED):
            canvas.fill_rect(*box, self._highlight, radius)


class UnderlineDrawable(_Material):
    """The line under a text field, which thickens and takes the highlight colour with focus."""

    def __init__(self, density: float, color: int, highlight: int) -> None:
        super().__init__(density, color, highlight)
        side = int(4 * density + 0.5)
        self._padding = (side, int(10 * density), side, int(11 * density + 0.5))

    def draw(self, canvas: Canvas) -> None:
        left, _, right, bottom = self._bounds
        active = self._state & (state.FOCUSED | state.PRESSED)
        color = self._paint_color(self._highlight if active else self._color)
        if not self._state & state.ENABLED:
            color = fade(color, 0.4)
        side, y = int(4 * self._density + 0.5), bottom - int(8 * self._density)
        canvas.fill_rect(left + side, y, right - side, y + max(1, int((2 if active else 1) * self._density)), color)
