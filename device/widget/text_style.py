"""The settings of a TextView: its font, its colours, and the limits on its size."""

from __future__ import annotations

from typing import Any

from device.content.res.color_state_list import ColorStateList
from device.graphics import font
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import Paint, Typeface
from device.os.notices import not_modelled
from device.text.editing import TextUtils
from device.util.typed_value import TypedValue
from device.view.attribute_set import AttributeSet
from device.view.gravity import Gravity
from device.view.styling import apply_text_appearance
from device.view.view import View

UNLIMITED = (1 << 31) - 1
Compound = tuple[Drawable | None, Drawable | None, Drawable | None, Drawable | None]


def _as_colors(color: int | str | ColorStateList) -> ColorStateList:
    return color if isinstance(color, ColorStateList) else ColorStateList.value_of(color)


class TextStyle(View):
    """The part of TextView that holds how its text looks: size, colours, gravity and limits."""

    TEXT_ALIGNMENT_INHERIT = 0
    TEXT_ALIGNMENT_GRAVITY = 1
    TEXT_ALIGNMENT_TEXT_START = 2
    TEXT_ALIGNMENT_TEXT_END = 3
    TEXT_ALIGNMENT_CENTER = 4
    TEXT_ALIGNMENT_VIEW_START = 5
    TEXT_ALIGNMENT_VIEW_END = 6

    _text_size: float
    _text_colors: ColorStateList
    _hint_colors: ColorStateList | None = None  # None is the theme's
    _typeface = Typeface.DEFAULT
    _gravity = Gravity.TOP | Gravity.START
    _text_alignment = TEXT_ALIGNMENT_GRAVITY
    _all_caps = False
    _single_line = False
    _wraps = True
    _font_padding = True
    _line_spacing = (0.0, 1.0)
    _ellipsize: TextUtils.TruncateAt | None = None
    # Each limit is a number and a flag: True for ems or lines, False for pixels. The form set last holds.
    _min_width = _min_height = (0, False)
    _max_width = _max_height = (UNLIMITED, False)
    _compound: Compound | None = None
    _compound_gap = 0
    _lines_width: int | None = None  # what the text was last broken to fit; None until the next measure

    def _restyle(self, name: str, value: Any) -> None:
        if getattr(self, name) != value:
            setattr(self, name, value)
            self._lines_width = None
            self.request_layout()
            self.invalidate()

    def set_text_size(self, *unit_and_size: float) -> None:
        """(size in sp) or (TypedValue unit, size)"""
        unit, size = unit_and_size if len(unit_and_size) == 2 else (TypedValue.COMPLEX_UNIT_SP, *unit_and_size)
        pixels = TypedValue.apply_dimension(int(unit), size, self.get_resources().get_display_metrics())
        self._restyle("_text_size", max(0.0, pixels))

    def get_text_size(self) -> float:
        return float(self._text_size)

    def set_typeface(self, typeface: Typeface | None, style: int = 0) -> None:
        self._restyle("_typeface", Typeface.create(typeface, style) if style else typeface or Typeface.DEFAULT)

    def get_typeface(self) -> Typeface:
        return self._typeface

    def get_paint(self) -> Paint:
        """A copy, for measuring: changing it does not change the view."""
        paint = Paint()
        paint.set_text_size(self._text_size)
        paint.set_typeface(self._typeface)
        paint.set_color(self.get_current_text_color())
        return paint

    def set_text_color(self, color: int | str | ColorStateList) -> None:
        old, self._text_colors = self.get_current_text_color(), _as_colors(color)
        if self.get_current_text_color() != old:
            self.invalidate()

    def get_text_colors(self) -> ColorStateList:
        return self._text_colors

    def get_current_text_color(self) -> int:
        return self._text_colors.get_color_for_state(self._state)

    def set_hint_text_color(self, color: int | str | ColorStateList) -> None:
        self._hint_colors = _as_colors(color)
        self.invalidate()

    def get_current_hint_text_color(self) -> int:
        return (self._hint_colors or self._palette().hint).get_color_for_state(self._state)

    def set_text_appearance(self, style: Any, resource: int | None = None) -> None:
        """Takes a style such as "@android:style/TextAppearance.Large", an id, or a context and an id."""
        if isinstance(style, str):
            AttributeSet.for_appearance(self._context, style).apply_to(self)
        elif resource is None:
            self.set_text_appearance(self._context, style)
        else:
            apply_text_appearance(self, style, resource)

    def set_gravity(self, gravity: int) -> None:
        gravity |= (0 if gravity & 7 else Gravity.START) | (0 if gravity & 0x70 else Gravity.TOP)
        if gravity != self._gravity:
            self._gravity = gravity
            self.invalidate()

    def get_gravity(self) -> int:
        return self._gravity

    def set_text_alignment(self, alignment: int) -> None:
        self._restyle("_text_alignment", alignment)

    def set_all_caps(self, all_caps: bool) -> None:
        """Changes what is drawn; get_text still returns the text as given."""
        self._restyle("_all_caps", all_caps)

    def set_include_font_padding(self, include: bool) -> None:
        self._restyle("_font_padding", include)

    def set_line_spacing(self, extra: float, multiplier: float) -> None:
        self._restyle("_line_spacing", (extra, multiplier))

    def get_line_height(self) -> int:
        metrics = font.metrics_int(self._text_size)
        return int((metrics.descent - metrics.ascent) * self._line_spacing[1] + self._line_spacing[0] + 0.5)

    def set_ellipsize(self, where: TextUtils.TruncateAt | None) -> None:
        if where is TextUtils.TruncateAt.MARQUEE:
            not_modelled("A marquee's movement", "the text is cut at the edge")
        self._restyle("_ellipsize", where)

    def set_horizontally_scrolling(self, scrolling: bool) -> None:
        self._restyle("_wraps", not scrolling)

    def set_single_line(self, single_line: bool = True) -> None:
        self._restyle("_single_line", single_line)
        self.set_horizontally_scrolling(single_line)
        self.set_max_lines(1 if single_line else UNLIMITED)

    def is_single_line(self) -> bool:
        return self._single_line

    def set_min_lines(self, lines: int) -> None:
        self._restyle("_min_height", (lines, True))

    def set_max_lines(self, lines: int) -> None:
        self._restyle("_max_height", (lines, True))

    def get_max_lines(self) -> int:
        return self._max_height[0] if self._max_height[1] else UNLIMITED

    def set_lines(self, lines: int) -> None:
        self.set_min_lines(lines)
        self.set_max_lines(lines)

    def set_min_height(self, pixels: int) -> None:
        self._restyle("_min_height", (int(pixels), False))

    def set_max_height(self, pixels: int) -> None:
        self._restyle("_max_height", (int(pixels), False))

    def set_height(self, pixels: int) -> None:
        self.set_min_height(pixels)
        self.set_max_height(pixels)

    def set_min_ems(self, ems: int) -> None:
        self._restyle("_min_width", (ems, True))

    def set_max_ems(self, ems: int) -> None:
        self._restyle("_max_width", (ems, True))

    def set_ems(self, ems: int) -> None:
        self.set_min_ems(ems)
        self.set_max_ems(ems)

    def set_min_width(self, pixels: int) -> None:
        self._restyle("_min_width", (int(pixels), False))

    def set_max_width(self, pixels: int) -> None:
        self._restyle("_max_width", (int(pixels), False))

    def set_width(self, pixels: int) -> None:
        self.set_min_width(pixels)
        self.set_max_width(pixels)

    def set_compound_drawables(self, *drawables: Drawable | None) -> None:
        """(left, top, right, bottom), each with its bounds already set."""
        left, top, right, bottom = drawables
        for drawable in drawables:
            self._adopt(drawable, None)
        self._restyle("_compound", (left, top, right, bottom) if any(drawables) else None)

    def set_compound_drawables_with_intrinsic_bounds(self, *sources: Drawable | str | int | None) -> None:
        """(left, top, right, bottom), each a drawable, a resource's name, or None."""
        drawables = []
        for source in sources:
            if isinstance(source, str | int) and source:
                source = self.get_resources().get_drawable(source, self._context.get_theme())
            if isinstance(source, Drawable):
                source.set_bounds(0, 0, max(0, source.get_intrinsic_width()), max(0, source.get_intrinsic_height()))
            drawables.append(source if isinstance(source, Drawable) else None)
        self.set_compound_drawables(*drawables)

    def get_compound_drawables(self) -> Compound:
        return self._compound or (None, None, None, None)

    # Text is always set left to right, so the start is the left.
    get_compound_drawables_relative = get_compound_drawables
    set_compound_drawables_relative = set_compound_drawables

    def set_compound_drawable_padding(self, padding: int) -> None:
        self._restyle("_compound_gap", int(padding))
