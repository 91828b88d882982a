"""The part of TextView that shows drawables around its text, and the mark of an error."""

from __future__ import annotations

from typing import Any

from device.aidl.scene import Box
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable
from device.os.binding import java
from device.view.gravity import Gravity, align
from device.widget.text_style import TextStyle
from device.widget.tinted import Tinted, drawable_from

Compound = tuple[Drawable | None, Drawable | None, Drawable | None, Drawable | None]
_USUAL_ICON: Any = object()


def _extent(drawable: Drawable | None, axis: int) -> int:
    return 0 if drawable is None else drawable._bounds[2 + axis] - drawable._bounds[axis]


def _at_own_size(drawable: Drawable | None) -> Drawable | None:
    if drawable is not None:
        drawable.set_bounds(0, 0, max(0, drawable.get_intrinsic_width()), max(0, drawable.get_intrinsic_height()))
    return drawable


class TextDrawables(TextStyle):
    """Text is always set left to right, so the start is the left."""

    _compound: Compound | None = None
    _compound_gap = 0
    _compound_tint = Tinted()
    _asks_padding = False  # whether a subclass may have overridden the getters of the compound padding
    _error_text: Any = None
    _error_icon: Drawable | None = None
    _behind_error: Drawable | None = None

    def set_compound_drawables(self, *drawables: Drawable | None) -> None:
        """(left, top, right, bottom), each with its bounds already set."""
        left, top, right, bottom = drawables
        if self._error_icon is not None and right is not self._error_icon:
            self._behind_error, right = right, self._error_icon
        for old in self._compound or ():
            self._adopt(None, old)
        sides = (left, top, right, bottom)
        for drawable in filter(None, sides):
            self._compound_tint.holding(self, drawable)
        if any(sides):
            self._compound = None  # the same drawables may have new bounds
        self._restyle("_compound", sides if any(sides) else None)

    def set_compound_drawables_with_intrinsic_bounds(self, *sources: Drawable | str | int | None) -> None:
        """(left, top, right, bottom), each a drawable, a resource, or None."""
        self.set_compound_drawables(*(_at_own_size(drawable_from(self, each)) for each in sources))

    def set_compound_drawables_relative_with_intrinsic_bounds(self, *sources: Drawable | str | int | None) -> None:
        self.set_compound_drawables_relative(*(_at_own_size(drawable_from(self, each)) for each in sources))

    def get_compound_drawables(self) -> Compound:
        return self._compound or (None, None, None, None)

    get_compound_drawables_relative = get_compound_drawables
    set_compound_drawables_relative = set_compound_drawables

    def set_compound_drawable_padding(self, padding: int) -> None:
        self._restyle("_compound_gap", int(padding))

    def get_compound_drawable_padding(self) -> int:
        return self._compound_gap

    def _retint(self, tint: Tinted) -> None:
        self._compound_tint = tint
        for drawable in filter(None, self._compound or ()):
            tint.holding(self, drawable)

    def set_compound_drawable_tint_list(self, tint: Any) -> None:
        self._retint(self._compound_tint.with_tint(self, tint))

    def get_compound_drawable_tint_list(self) -> Any:
        return self._compound_tint.tint

    def set_compound_drawable_tint_mode(self, mode: Any) -> None:
        self._retint(self._compound_tint.with_mode(self, mode))

    def get_compound_drawable_tint_mode(self) -> Any:
        return self._compound_tint.mode

    def _own_drawables(self) -> list[Drawable]:
        own = super()._own_drawables()
        return own if self._compound is None else [*own, *filter(None, self._compound)]

    def get_error(self) -> Any:
        return self._error_text

    @java("setError(CharSequence)")
    def _set_usual_error(self, error: Any) -> None:
        self.set_error(error, None if error is None else self._usual_error_icon())

    def _usual_error_icon(self) -> Drawable | None:
        icon = drawable_from(self, "@android:drawable/stat_notify_error")
        if icon is not None:
            icon.set_tint(0xFFD50000)
        return _at_own_size(icon)

    def set_error(self, error: Any, icon: Drawable | None = _USUAL_ICON) -> None:
        """The icon takes the place of the right drawable. A field shows the message while it has the focus."""
        if icon is _USUAL_ICON:
            icon = None if error is None else self._usual_error_icon()
        left, top, right, bottom = self._compound or (None, None, None, None)
        right = right if self._error_icon is None else self._behind_error
        self._error_text, self._error_icon = error, icon
        TextDrawables.set_compound_drawables(self, left, top, right, bottom)
        self._show_error(self.is_focused())

    def _show_error(self, is_focused: bool) -> None:
        """Only a field shows the message."""

    def _padding_of_side(self, side: int) -> int:
        drawable = None if self._compound is None else self._compound[side]
        return self._padding[side] + (0 if drawable is None else _extent(drawable, side % 2) + self._compound_gap)

    def get_compound_padding_left(self) -> int:
        return self._padding_of_side(0)

    def get_compound_padding_top(self) -> int:
        return self._padding_of_side(1)

    def get_compound_padding_right(self) -> int:
        return self._padding_of_side(2)

    def get_compound_padding_bottom(self) -> int:
        return self._padding_of_side(3)

    def get_compound_padding_start(self) -> int:
        return self.get_compound_padding_left()

    def get_compound_padding_end(self) -> int:
        return self.get_compound_padding_right()

    get_total_padding_left = get_total_padding_start = get_compound_padding_start
    get_total_padding_right = get_total_padding_end = get_compound_padding_end
    get_extended_padding_top = get_compound_padding_top
    get_extended_padding_bottom = get_compound_padding_bottom

    def _text_padding(self) -> Box:
        """The padding, with the room taken by drawables."""
        if self._compound is None and not self._asks_padding:
            return self._padding
        left, top = self.get_compound_padding_left(), self.get_compound_padding_top()
        return (left, top, self.get_compound_padding_right(), self.get_compound_padding_bottom())

    def _compound_extent(self, axis: int) -> int:
        """The width of the drawables above and below the text, or the height of those beside it."""
        return max(_extent(drawable, axis) for drawable in (self._compound or (None, None))[1 - axis :: 2])

    def _draw_compound(self, canvas: Canvas) -> None:
        inner, outer = self._text_padding(), self._padding
        for side, drawable in enumerate(self._compound or ()):
            if drawable is not None:
                across, down = (outer, inner) if side % 2 == 0 else (inner, outer)
                gravity = (Gravity.LEFT | 0x10, Gravity.TOP | 1, Gravity.RIGHT | 0x10, Gravity.BOTTOM | 1)[side]
                canvas.save()
                canvas.translate(
                    self._scroll_x + align(gravity, _extent(drawable, 0), across[0], self.get_width() - across[2]),
                    self._scroll_y + align(gravity >> 4, _extent(drawable, 1), down[1], self.get_height() - down[3]),
                )
                drawable.draw(canvas)
                canvas.restore()
