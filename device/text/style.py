"""android.text.style: the spans that change how text is drawn."""

from __future__ import annotations

from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.color import to_argb
from device.graphics.drawable.bitmap_drawable import BitmapDrawable
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import Paint, Typeface
from device.os.binding import java
from device.os.exceptions import ActivityNotFoundException
from device.text.text_paint import TextPaint
from device.util.log import Log

__all__ = [
    "AbsoluteSizeSpan", "AlignmentSpan", "BackgroundColorSpan", "BulletSpan", "CharacterStyle", "ClickableSpan",
    "DynamicDrawableSpan", "ForegroundColorSpan", "ImageSpan", "LeadingMarginSpan", "MetricAffectingSpan", "QuoteSpan",
    "RelativeSizeSpan", "ReplacementSpan", "ScaleXSpan", "StrikethroughSpan", "StyleSpan", "SubscriptSpan",
    "SuperscriptSpan", "TextAppearanceSpan", "TypefaceSpan", "URLSpan", "UnderlineSpan",
]  # fmt: skip


class CharacterStyle:
    """A span that changes the paint with which its text is drawn."""

    def update_draw_state(self, paint: TextPaint) -> None:
        """A subclass changes `paint`."""

    def get_underlying(self) -> CharacterStyle:
        return self


class MetricAffectingSpan(CharacterStyle):
    """A span that also changes the size of its text."""

    def update_measure_state(self, paint: TextPaint) -> None:
        """A subclass changes `paint`."""


class _Metric(MetricAffectingSpan):
    """Makes the same change for measuring and for drawing."""

    def _apply(self, paint: TextPaint) -> None:
        raise NotImplementedError

    def update_draw_state(self, paint: TextPaint) -> None:
        self._apply(paint)

    update_measure_state = update_draw_state


class ForegroundColorSpan(CharacterStyle):
    """Colours the text."""

    def __init__(self, color: int | str) -> None:
        self._color = to_argb(color)

    def get_foreground_color(self) -> int:
        return self._color

    def update_draw_state(self, paint: TextPaint) -> None:
        paint.set_color(self._color)


class BackgroundColorSpan(CharacterStyle):
    """Colours what is behind the text."""

    def __init__(self, color: int | str) -> None:
        self._color = to_argb(color)

    def get_background_color(self) -> int:
        return self._color

    def update_draw_state(self, paint: TextPaint) -> None:
        paint.bg_color = self._color


class UnderlineSpan(CharacterStyle):
    """Draws a line under the text."""

    def update_draw_state(self, paint: TextPaint) -> None:
        paint.set_underline_text(True)


class StrikethroughSpan(CharacterStyle):
    """Draws a line through the text."""

    def update_draw_state(self, paint: TextPaint) -> None:
        paint.set_strike_thru_text(True)


class StyleSpan(_Metric):
    """Adds Typeface.BOLD, ITALIC or both."""

    def __init__(self, style: int) -> None:
        self._style = style

    def get_style(self) -> int:
        return self._style

    def _apply(self, paint: TextPaint) -> None:
        paint.set_typeface(Typeface.create(paint._typeface, paint._typeface.get_style() | self._style))


class TypefaceSpan(_Metric):
    """Takes a typeface, or the name of a family, which keeps the text's style."""

    def __init__(self, family: str | Typeface | None) -> None:
        self._family = family

    def get_family(self) -> str | None:
        return self._family if isinstance(self._family, str) else None

    def get_typeface(self) -> Typeface | None:
        return self._family if isinstance(self._family, Typeface) else None

    def _apply(self, paint: TextPaint) -> None:
        if self._family is not None:
            paint.set_typeface(self.get_typeface() or Typeface.create(self._family, paint._typeface.get_style()))


class AbsoluteSizeSpan(_Metric):
    """Sets the size, in pixels or in dp."""

    def __init__(self, size: int, dip: bool = False) -> None:
        self._size, self._dip = size, dip

    def get_size(self) -> int:
        return self._size

    def get_dip(self) -> bool:
        return self._dip

    def _apply(self, paint: TextPaint) -> None:
        paint.set_text_size(self._size * (paint.density if self._dip else 1))


class RelativeSizeSpan(_Metric):
    """Multiplies the size."""

    def __init__(self, proportion: float) -> None:
        self._proportion = proportion

    def get_size_change(self) -> float:
        return self._proportion

    def _apply(self, paint: TextPaint) -> None:
        paint.set_text_size(paint.get_text_size() * self._proportion)


class ScaleXSpan(_Metric):
    """Multiplies the width."""

    def __init__(self, proportion: float) -> None:
        self._proportion = proportion

    def get_scale_x(self) -> float:
        return self._proportion

    def _apply(self, paint: TextPaint) -> None:
        paint.set_text_scale_x(paint.get_text_scale_x() * self._proportion)


class SuperscriptSpan(_Metric):
    """Raises the text by half its ascent."""

    def _apply(self, paint: TextPaint) -> None:
        paint.baseline_shift += int(paint.ascent() / 2)


class SubscriptSpan(_Metric):
    """Lowers the text by half its ascent."""

    def _apply(self, paint: TextPaint) -> None:
        paint.baseline_shift -= int(paint.ascent() / 2)


class TextAppearanceSpan(_Metric):
    """The family, style, size and colours of a text appearance."""

    def __init__(self, family: str | None, style: int, size: int, color: Any, link_color: Any) -> None:
        self._family, self._style, self._size, self._color, self._link_color = family, style, size, color, link_color

    @java("<init>(Context,int)")
    def _init_from_style(self, context: Any, appearance: int) -> None:
        names = ("fontFamily", "textStyle", "textSize", "textColor", "textColorLink")
        found = context.get_theme().obtain_styled_attributes(None, names, 0, appearance)
        size, colors = found.get_dimension_pixel_size(2, -1), map(found.get_color_state_list, (3, 4))
        TextAppearanceSpan.__init__(self, found.get_string(0), found.get_int(1, 0), size, *colors)

    def get_family(self) -> str | None:
        return self._family

    def get_text_style(self) -> int:
        return self._style

    def get_text_size(self) -> int:
        return self._size

    def get_text_color(self) -> Any:
        return self._color

    def _apply(self, paint: TextPaint) -> None:
        paint.set_typeface(Typeface.create(self._family or paint._typeface, paint._typeface.get_style() | self._style))
        if self._size > 0:
            paint.set_text_size(self._size)
        if self._color is not None:
            paint.set_color(self._color.get_color_for_state(paint.drawable_state))
        if self._link_color is not None:
            paint.link_color = self._link_color.get_color_for_state(paint.drawable_state)


class ClickableSpan(CharacterStyle):
    """A link. It can be tapped in a view that has a LinkMovementMethod."""

    def on_click(self, widget: Any) -> None:
        """A hook for subclasses."""

    def update_draw_state(self, paint: TextPaint) -> None:
        paint.set_color(paint.link_color)
        paint.set_underline_text(True)


class URLSpan(ClickableSpan):
    """A link that starts an activity to view its address."""

    def __init__(self, url: str) -> None:
        self._url = url

    def get_url(self) -> str:
        return self._url

    def on_click(self, widget: Any) -> None:
        try:
            widget._view_link(self.get_url())
        except ActivityNotFoundException:
            Log.w("URLSpan", f"Activity was not found for {self.get_url()}")


class ReplacementSpan(MetricAffectingSpan):
    """Draws something in place of its text. A subclass has get_size and draw."""


class DynamicDrawableSpan(ReplacementSpan):
    """Draws what a subclass's get_drawable gives."""

    ALIGN_BOTTOM, ALIGN_BASELINE, ALIGN_CENTER = range(3)

    def __init__(self, vertical_alignment: int = ALIGN_BOTTOM) -> None:
        self.m_vertical_alignment = vertical_alignment

    def get_vertical_alignment(self) -> int:
        return self.m_vertical_alignment

    def get_drawable(self) -> Any:
        raise NotImplementedError(f"{type(self).__name__} must override get_drawable()")

    def get_size(self, paint: Paint, text: Any, start: int, end: int, metrics: Any) -> int:
        bounds = self.get_drawable().get_bounds()
        if metrics is not None:
            metrics.top = metrics.ascent = -bounds.bottom
            metrics.bottom = metrics.descent = 0
        return int(bounds.right)

    def draw(self, canvas: Canvas, text: Any, start: int, end: int, x: float, *rows_and_paint: Any) -> None:
        top, _, bottom, paint = rows_and_paint
        drawable = self.get_drawable()
        y = bottom - drawable.get_bounds().bottom
        if self.m_vertical_alignment == self.ALIGN_BASELINE:
            y -= paint.get_font_metrics_int().descent
        elif self.m_vertical_alignment == self.ALIGN_CENTER:
            y = top + (bottom - top - drawable.get_bounds().height()) // 2
        canvas.save()
        canvas.translate(x, y)
        drawable.draw(canvas)
        canvas.restore()


class ImageSpan(DynamicDrawableSpan):
    """(drawable[, source][, alignment]), whose bounds are set, or (context, bitmap or resource[, alignment])"""

    def __init__(self, first: Any, *more: Any) -> None:
        self._source = None
        if isinstance(first, Drawable):
            if more and not isinstance(more[0], int):
                self._source, more = more[0], more[1:]
        else:
            if hasattr(first, "get_resources"):
                context, first, more = first, more[0], more[1:]
            first = context.get_drawable(first) if isinstance(first, int | str) else BitmapDrawable(first)
            first.set_bounds(0, 0, max(0, first.get_intrinsic_width()), max(0, first.get_intrinsic_height()))
        DynamicDrawableSpan.__init__(self, *more)
        self._drawable = first

    def get_drawable(self) -> Any:
        return self._drawable

    def get_source(self) -> str | None:
        return self._source


class AlignmentSpan:
    """Aligns its paragraphs."""

    class Standard:
        def __init__(self, alignment: Any) -> None:
            self._alignment = alignment

        def get_alignment(self) -> Any:
            return self._alignment


class LeadingMarginSpan:
    """Indents its paragraphs, and may draw in the margin."""

    class Standard:
        def __init__(self, first: int, rest: int | None = None) -> None:
            self._margins = (first if rest is None else rest, first)

        def get_leading_margin(self, is_first: bool) -> int:
            return self._margins[is_first]

        def draw_leading_margin(self, *args: Any) -> None:
            """The margin is empty."""


class BulletSpan:
    """Puts a dot before its paragraph."""

    def __init__(self, gap_width: int = 2, color: int | None = None, radius: int = 4) -> None:
        self._gap, self._color, self._radius = gap_width, color, radius

    def get_leading_margin(self, is_first: bool) -> int:
        return 2 * self._radius + self._gap

    def draw_leading_margin(self, canvas: Canvas, paint: Paint, x: int, direction: int, *line: Any) -> None:
        top, _, bottom, text, start = line[:5]
        if text.get_span_start(self) == start:
            y, radius = (top + bottom) / 2, self._radius
            color = paint.get_color() if self._color is None else self._color
            canvas.fill_rect(x, y - radius, x + 2 * radius, y + radius, color, radius)


class QuoteSpan:
    """Puts a stripe beside its paragraphs."""

    def __init__(self, color: int = 0xFF0000FF, stripe_width: int = 2, gap_width: int = 2) -> None:
        self._color, self._stripe, self._gap = color, stripe_width, gap_width

    def get_color(self) -> int:
        return self._color

    def get_leading_margin(self, is_first: bool) -> int:
        return self._stripe + self._gap

    def draw_leading_margin(self, canvas: Canvas, paint: Paint, x: int, direction: int, *line: Any) -> None:
        canvas.fill_rect(x, line[0], x + self._stripe, line[2], self._color)
