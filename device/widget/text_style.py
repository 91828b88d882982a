"""The settings of a TextView: its font, its colours, and the limits on its size."""

from __future__ import annotations

from typing import Any

from device import text as texts
from device.graphics import font
from device.graphics.color_state_list import ColorStateList, as_colors
from device.graphics.paint import Typeface
from device.java import util
from device.moved import forward_names
from device.os.binding import ignored
from device.os.notices import not_modelled
from device.text.editing import TruncateAt
from device.util.typed_value import TypedValue
from device.view.attribute_set import AttributeSet
from device.view.gravity import Gravity
from device.view.stored import stored
from device.view.styling import apply_text_appearance
from device.view.view import View

UNLIMITED = (1 << 31) - 1
__getattr__ = forward_names(__name__, "device.widget.text_drawables")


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
    _ellipsize: TruncateAt | None = None
    # Each limit is a number and a flag: True for ems or lines, False for pixels. The form set last holds.
    _min_width = _min_height = (0, False)
    _max_width = _max_height = (UNLIMITED, False)
    _link_colors: ColorStateList | None = None
    _highlight: int | None = None
    _shadow = (0.0, 0.0, 0.0, 0)
    _is_java = False  # in an APK
    # Plain text in a plain paint is measured and drawn in few steps. Once a view has a paint, it uses a Layout.
    _text_paint: Any = None
    _layouts: dict[tuple[Any, ...], Any] | None = None
    _lines_width: int | None = None  # what the text was last broken to fit; None until the next measure

    def _restyle(self, name: str, value: Any) -> None:
        if getattr(self, name) != value:
            setattr(self, name, value)
            self._lines_width = self._layouts = None
            self.request_layout()
            self.invalidate()

    def set_text_size(self, *unit_and_size: float) -> None:
        """(size in sp) or (TypedValue unit, size)"""
        unit, size = unit_and_size if len(unit_and_size) == 2 else (TypedValue.COMPLEX_UNIT_SP, *unit_and_size)
        pixels = TypedValue.apply_dimension(int(unit), size, self.get_resources().get_display_metrics())
        self._resize_text(max(0.0, pixels))

    def _resize_text(self, pixels: float) -> None:
        if self._text_paint is not None:
            self._text_paint.set_text_size(pixels)
        self._restyle("_text_size", pixels)

    def get_text_size(self) -> float:
        return float(self._text_size if self._text_paint is None else self._text_paint.get_text_size())

    def set_typeface(self, typeface: Typeface | None, style: int = 0) -> None:
        self._restyle("_typeface", Typeface.create(typeface, style) if style else typeface or Typeface.DEFAULT)
        if self._text_paint is not None:
            self._text_paint.set_typeface(self._typeface)

    def get_typeface(self) -> Typeface:
        return self._typeface

    def _new_paint(self) -> Any:
        paint = texts.TextPaint(self._text_paint or 1)
        if self._text_paint is None:
            paint.density = self._density
            paint.set_text_size(self._text_size)
            paint.set_typeface(self._typeface)
        paint.set_color(self.get_current_text_color())
        return paint

    def _own_paint(self) -> Any:
        if self._text_paint is None:
            self._text_paint = self._new_paint()
        return self._text_paint

    def get_paint(self) -> Any:
        """A TextPaint. An APK gets the view's own, and a Python app a copy, for measuring."""
        return self._own_paint() if self._is_java else self._new_paint()

    def _repaint(self, setter: str, old: float, new: float) -> None:
        if new != old:
            getattr(self._own_paint(), setter)(new)
            self._lines_width = self._layouts = None
            self.request_layout()
            self.invalidate()

    def get_paint_flags(self) -> int:
        return int((self._text_paint or self._new_paint()).get_flags())

    def set_paint_flags(self, flags: int) -> None:
        self._repaint("set_flags", TextStyle.get_paint_flags(self), flags)

    def get_letter_spacing(self) -> float:
        return 0.0 if self._text_paint is None else float(self._text_paint.get_letter_spacing())

    def set_letter_spacing(self, ems: float) -> None:
        self._repaint("set_letter_spacing", TextStyle.get_letter_spacing(self), ems)

    def get_text_scale_x(self) -> float:
        return 1.0 if self._text_paint is None else float(self._text_paint.get_text_scale_x())

    def set_text_scale_x(self, scale: float) -> None:
        self._repaint("set_text_scale_x", TextStyle.get_text_scale_x(self), scale)

    def set_shadow_layer(self, radius: float, dx: float, dy: float, color: int) -> None:
        self._shadow = (radius, dx, dy, color)
        if radius > 0:
            not_modelled("TextView.set_shadow_layer", "no shadow is drawn")

    def get_shadow_radius(self) -> float:
        return self._shadow[0]

    def get_shadow_dx(self) -> float:
        return self._shadow[1]

    def get_shadow_dy(self) -> float:
        return self._shadow[2]

    def get_shadow_color(self) -> int:
        return self._shadow[3]

    # Lines break greedily, with no hyphens, in one font that has no variations.
    get_break_strategy, set_break_strategy = stored("break_strategy", 0)
    get_hyphenation_frequency, set_hyphenation_frequency = stored("hyphenation", 0)
    get_justification_mode, set_justification_mode = stored("justification", 0)
    get_font_feature_settings, set_font_feature_settings = stored("font_features")
    is_elegant_text_height, set_elegant_text_height = stored("elegant_height", False)
    is_fallback_line_spacing, set_fallback_line_spacing = stored("fallback_spacing", True)
    get_marquee_repeat_limit, set_marquee_repeat_limit = stored("marquee_repeats", 3)
    set_font_variation_settings = ignored("Roboto has no axes here", False)
    set_text_locale = set_text_locales = ignored("a character looks the same in every locale")

    def get_text_locale(self) -> Any:
        return util.Locale.get_default()

    def get_text_direction_heuristic(self) -> Any:
        return texts.TextDirectionHeuristics.FIRSTSTRONG_LTR

    def _color_of(self, colors: ColorStateList) -> int:
        is_plain = not (self._is_java or self._duplicates_parent_state)
        return colors.get_color_for_state(self._state if is_plain else self._states())

    def set_text_color(self, color: int | str | ColorStateList) -> None:
        old, self._text_colors = self.get_current_text_color(), as_colors(color)
        if self.get_current_text_color() != old:
            self.invalidate()

    def get_text_colors(self) -> ColorStateList:
        return self._text_colors

    def get_current_text_color(self) -> int:
        return self._color_of(self._text_colors)

    def set_hint_text_color(self, color: int | str | ColorStateList | None) -> None:
        self._hint_colors = None if color is None else as_colors(color)
        self.invalidate()

    def get_current_hint_text_color(self) -> int:
        return self._color_of(self._hint_colors or self._palette().hint)

    def get_hint_text_colors(self) -> ColorStateList:
        return self._hint_colors or self._palette().hint

    def set_link_text_color(self, color: int | str | ColorStateList | None) -> None:
        self._link_colors = None if color is None else as_colors(color)
        self.invalidate()

    def get_link_text_colors(self) -> ColorStateList:
        return self._link_colors or ColorStateList.value_of(self._palette().accent)

    def get_highlight_color(self) -> int:
        return self._palette().accent & 0x55FFFFFF if self._highlight is None else self._highlight

    def set_highlight_color(self, color: int) -> None:
        self._highlight = color
        self.invalidate()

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

    def set_include_font_padding(self, include: bool) -> None:
        self._restyle("_font_padding", include)

    def get_include_font_padding(self) -> bool:
        return self._font_padding

    def get_line_spacing_extra(self) -> float:
        return self._line_spacing[0]

    def get_line_spacing_multiplier(self) -> float:
        return self._line_spacing[1]

    def set_line_height(self, pixels: int) -> None:
        metrics = font.metrics_int(self._text_size)
        self.set_line_spacing(float(pixels - metrics.descent + metrics.ascent), 1.0)

    def _first_baseline(self) -> int:
        metrics = font.metrics_int(self._text_size)
        return -(metrics.top if self._font_padding else metrics.ascent)

    def _below_baseline(self) -> int:
        metrics = font.metrics_int(self._text_size)
        return metrics.bottom if self._font_padding else metrics.descent

    def get_first_baseline_to_top_height(self) -> int:
        return self._padding[1] + self._first_baseline()

    def set_first_baseline_to_top_height(self, pixels: int) -> None:
        left, _, right, bottom = self._padding
        if pixels > self._first_baseline():
            self.set_padding(left, pixels - self._first_baseline(), right, bottom)

    def get_last_baseline_to_bottom_height(self) -> int:
        return self._padding[3] + self._below_baseline()

    def set_last_baseline_to_bottom_height(self, pixels: int) -> None:
        if pixels > self._below_baseline():
            self.set_padding(*self._padding[:3], pixels - self._below_baseline())

    def set_line_spacing(self, extra: float, multiplier: float) -> None:
        self._restyle("_line_spacing", (extra, multiplier))

    def get_line_height(self) -> int:
        metrics = font.metrics_int(self._text_size)
        return int((metrics.descent - metrics.ascent) * self._line_spacing[1] + self._line_spacing[0] + 0.5)

    def set_ellipsize(self, where: TruncateAt | None) -> None:
        if where is TruncateAt.MARQUEE:
            not_modelled("A marquee's movement", "the text is cut at the edge")
        self._restyle("_ellipsize", where)

    def get_ellipsize(self) -> TruncateAt | None:
        return self._ellipsize

    def is_horizontally_scrollable(self) -> bool:
        return not self._wraps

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

    # A limit that was set in the other form reads as -1.

    def get_min_lines(self) -> int:
        return self._min_height[0] if self._min_height[1] or not self._min_height[0] else -1

    def get_min_height(self) -> int:
        return -1 if self._min_height[1] else self._min_height[0] or self._minimum_height

    def get_max_height(self) -> int:
        return -1 if self._max_height[1] else self._max_height[0]

    def get_min_width(self) -> int:
        return -1 if self._min_width[1] else self._min_width[0] or self._minimum_width

    def get_max_width(self) -> int:
        return -1 if self._max_width[1] else self._max_width[0]

    def get_min_ems(self) -> int:
        return self._min_width[0] if self._min_width[1] else -1

    def get_max_ems(self) -> int:
        return self._max_width[0] if self._max_width[1] else -1
