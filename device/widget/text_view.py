"""A view that shows text. Its parts are text_style, text_drawables, text_content, text_input and text_auto_size."""

from __future__ import annotations

import math
from typing import Any

from device import text as texts
from device.content.res.color_state_list import ColorStateList
from device.content.res.table import Attr
from device.graphics import display_list as dl
from device.graphics import font
from device.graphics.canvas import Canvas
from device.graphics.geometry import Rect
from device.graphics.paint import Typeface
from device.text.editing import TruncateAt
from device.text.lines import Line, break_lines, ellipsize, widest_paragraph
from device.view.gravity import Gravity, align
from device.view.measure_spec import AT_MOST, EXACTLY, MATCH_PARENT, MODE_MASK, SIZE_MASK, WRAP_CONTENT
from device.widget.text_auto_size import TextAutoSize

_ALIGNMENT_GRAVITY = {
    2: Gravity.LEFT,
    3: Gravity.RIGHT,
    4: Gravity.CENTER_HORIZONTAL,
    5: Gravity.LEFT,
    6: Gravity.RIGHT,
}


class TextView(TextAutoSize):
    """Shows text, broken into lines to fit its width."""

    _android_class = "android.widget.TextView"
    _drawn_color = 0
    _default_style: Attr = "textViewStyle"

    def _clear_style(self) -> None:
        self._text_size, self._text_colors = 15, ColorStateList.value_of(0xFF000000)
        self._typeface, self._gravity = Typeface.DEFAULT, Gravity.TOP | Gravity.START
        self._clickable, self._focusable = False, None
        self._is_java = self._asks_padding = True

    def _apply_default_style(self) -> None:
        self._text_size = self._dp(14)
        self._text_colors = self._palette().text

    def _change_content(self, name: str, value: Any) -> None:
        """TextView.checkForRelayout: new text that cannot change the view's size is only drawn again.

        Only a layout request checks the thread, so this decides whether a worker thread's set_text crashes.
        """
        width, params = self._lines_width, self._layout_params
        if width is None:
            setattr(self, name, value)  # the text is yet to be measured, so no new layout is needed
            self._stale, self._layouts = True, None
            return
        before = self._content_height(width, False)
        setattr(self, name, value)
        self._layouts = None
        left, _, right, _ = self._text_padding()
        fixed_width = params is not None and (params.width != WRAP_CONTENT or self._min_width == self._max_width)
        if not fixed_width or self.get_width() <= left + right or self._auto_sizes:
            self._lines_width = None
            self.request_layout()
        else:
            same_height = self._content_height(width, False) == before == (self._content_height(width, True) or before)
            fixed_height = params.height not in (WRAP_CONTENT, MATCH_PARENT)
            if not (same_height or fixed_height) or self._ellipsize is TruncateAt.MARQUEE:
                self.request_layout()
        self.invalidate()

    def _content_height(self, width: int, of_hint: bool) -> int:
        """Of plain text it is the count of lines, which is as good for comparing."""
        if self._text_paint is None:
            return len(self._hint_lines(width) if of_hint else self._lines(width))
        return int(self._layout_for(width, of_hint).get_height()) if self._hint or not of_hint else 0

    def _layout_for(self, width: int, of_hint: bool = False) -> Any:
        paint = self._text_paint or self._new_paint()
        self._text_size = paint._text_size  # an APK may have changed the paint
        gravity = _ALIGNMENT_GRAVITY.get(self._text_alignment, self._gravity) & 7
        key = (width, of_hint, gravity, paint._text_size, paint._typeface._font, paint._letter_spacing, paint._scale_x)
        if self._layouts is None or len(self._layouts) > 4 or self._text_paint is None:
            self._layouts = {}
        if key not in self._layouts:
            text = self._styled_hint or self._hint if of_hint else self._drawn_text()
            plan = self._plan(text, paint, width)
            plan.set_alignment(texts.Layout.Alignment({Gravity.RIGHT: 1, Gravity.CENTER_HORIZONTAL: 2}.get(gravity, 0)))
            if of_hint or not self.on_check_is_text_editor():
                plan.set_ellipsize(self._ellipsize or (TruncateAt.END if self._single_line else None))
            layout = plan.set_max_lines(self.get_max_lines()).build()
            self._layouts = (self._layouts or {}) | {key: layout}
        return self._layouts[key]

    def get_layout(self) -> Any:
        """None until the text has been measured, as on Android."""
        return None if self._lines_width is None else self._layout_for(self._lines_width)

    def _break(self, text: str, width: int) -> tuple[Line, ...]:
        face, size, limit = self._typeface._font, self._text_size, max(1, self.get_max_lines())
        lines = break_lines(text, face, size, width if self._wraps else None)
        where = self._ellipsize or (TruncateAt.END if self._single_line else None)
        if where is None or where is TruncateAt.MARQUEE or self.on_check_is_text_editor():
            return lines
        kept = lines[:limit]
        return (*kept[:-1], ellipsize(kept[-1], face, size, width, where, len(lines) > limit))

    def _lines(self, width: int) -> tuple[Line, ...]:
        return self._break(self._shown_text(), width)

    def _hint_lines(self, width: int) -> tuple[Line, ...]:
        return self._break(self._hint, width) if self._hint else ()

    def get_line_count(self) -> int:
        """0 until the text has been measured, as on Android."""
        if self._lines_width is None:
            return 0
        return len(self._lines(self._lines_width) if self._text_paint is None else self.get_layout()._rows)

    def get_line_bounds(self, line: int, bounds: Rect | None) -> int:
        """Returns the baseline."""
        if self._lines_width is None:
            if bounds is not None:
                bounds.set_empty()
            return 0
        baseline, top = int(self.get_layout().get_line_bounds(line, bounds)), self.get_total_padding_top()
        if bounds is not None:
            bounds.offset(self._text_padding()[0], top)
        return baseline + top

    def _height_of(self, lines: int) -> int:
        metrics = font.metrics_int(self._text_size)
        first = metrics.bottom - metrics.top if self._font_padding else metrics.descent - metrics.ascent
        return first + (lines - 1) * self.get_line_height() if lines > 1 else first if lines > 0 else 0

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._text_padding()
        width = width_spec & SIZE_MASK
        if width_spec & MODE_MASK != EXACTLY:
            wanted = self._wanted_width(left + right)
            width = min(width, wanted) if width_spec & MODE_MASK == AT_MOST else wanted
        self._lines_width = max(0, width - left - right)
        height = height_spec & SIZE_MASK
        if height_spec & MODE_MASK != EXACTLY:
            wanted = self._wanted_height(self._lines_width, top + bottom)
            height = min(height, wanted) if height_spec & MODE_MASK == AT_MOST else wanted
        if self._auto_sizes:
            self._fit_text(self._lines_width, height - top - bottom)
        self.set_measured_dimension(width, height)

    def _wanted_width(self, padding: int) -> int:
        if self._text_paint is None:
            face, size = self._typeface._font, self._text_size
            width = widest_paragraph(self._shown_text(), face, size)
            if self._hint:
                width = max(width, widest_paragraph(self._hint, face, size))
        else:
            both = (self._drawn_text(), self._styled_hint or self._hint or "")
            width = math.ceil(max(texts.Layout.get_desired_width(text, self._text_paint) for text in both))
        if self._compound is not None:
            width = max(width, self._compound_extent(0))
        low, high = (n * self.get_line_height() if ems else n for n, ems in (self._min_width, self._max_width))
        return max(min(width + padding, high), low, self.get_suggested_minimum_width())

    def _wanted_height(self, width: int, padding: int) -> int:
        (low, low_in_lines), (high, high_in_lines) = self._min_height, self._max_height
        if self._text_paint is None:
            lines = max(len(self._lines(width)), len(self._hint_lines(width)))
            height = self._height_of(max(min(lines, high) if high_in_lines else lines, low if low_in_lines else 0))
        else:
            height = max(
                self._seen_height(layout)
                + max(0, low * low_in_lines - layout.get_line_count()) * self.get_line_height()
                for layout in (self._layout_for(width), self._layout_for(width, bool(self._hint)))
            )
        height = max(height, self._compound_extent(1) if self._compound else 0) + padding
        if not high_in_lines:
            height = min(height, high)
        return max(height, 0 if low_in_lines else low, self.get_suggested_minimum_height())

    def _seen_height(self, layout: Any) -> int:
        return int(layout.get_line_top(max(0, min(layout.get_line_count(), self.get_max_lines()))))

    def _text_top(self, lines: int, height: int) -> int:
        return self._top_of(self._height_of(min(lines, self.get_max_lines())), height)

    def _top_of(self, text_height: int, height: int) -> int:
        _, top, _, bottom = self._text_padding()
        spare = height - top - bottom - text_height
        gravity = self._gravity & Gravity.VERTICAL_GRAVITY_MASK
        if spare <= 0 or gravity == Gravity.TOP:
            return top
        return top + (spare if gravity == Gravity.BOTTOM else spare // 2)

    def get_baseline(self) -> int:
        if self._lines_width is None:
            return -1
        if self._text_paint is not None:
            layout = self._layout_for(self._lines_width)
            return self._top_of(self._seen_height(layout), self._measured_height) + int(layout.get_line_baseline(0))
        return self._text_top(self.get_line_count(), self._measured_height) + self._first_baseline()

    def get_total_padding_top(self) -> int:
        return self._top_of(self._seen_height(self._layout_for(self._room())), self.get_height())

    def get_total_padding_bottom(self) -> int:
        below = self.get_height() - self.get_total_padding_top() - self._seen_height(self._layout_for(self._room()))
        return max(below, self._text_padding()[3])

    def _offset_at(self, x: float, y: float) -> int:
        layout = self._layout_for(self._room())
        line = layout.get_line_for_vertical(y + self._scroll_y - self.get_total_padding_top())
        return int(layout.get_offset_for_horizontal(line, x + self._scroll_x - self._text_padding()[0]))

    def get_offset_for_position(self, x: float, y: float) -> int:
        return -1 if self._lines_width is None else self._offset_at(x, y)

    def _scroll_limits(self) -> tuple[int, int]:
        layout, (_, top, _, bottom) = self._layout_for(self._room()), self._text_padding()
        widest = max(map(layout.get_line_max, range(layout.get_line_count())))
        return max(0, int(widest) - self._room()), max(0, layout.get_height() + top + bottom - self.get_height())

    def _room(self) -> int:
        left, _, right, _ = self._text_padding()
        return max(0, self.get_width() - left - right)

    def _line_left(self, line: Line) -> int:
        left, room = self._text_padding()[0], self._room()
        gravity = _ALIGNMENT_GRAVITY.get(self._text_alignment, self._gravity)
        return max(left, align(gravity, line.width, left, left + room))

    def drawable_state_changed(self) -> None:
        super().drawable_state_changed()
        if self._drawn_color != self._color_of(self._text_colors):
            self.invalidate()

    def on_draw(self, canvas: Canvas) -> None:
        self._drawn_color = color = self.get_current_text_color()
        if self._compound is not None:
            self._draw_compound(canvas)
        hinting = not self._text and bool(self._hint)
        if hinting:
            color = self.get_current_hint_text_color()
        if self._text_paint is not None:
            self._draw_layout(canvas, self._layout_for(self._room(), hinting), color)
            return
        lines = self._hint_lines(self._room()) if hinting else self._lines(self._room())
        height, step, limit = self.get_height(), self.get_line_height(), self.get_max_lines()
        left, top, right, bottom = self._text_padding()
        y = self._text_top(len(lines), height)
        overflows = len(lines) > limit or y + self._height_of(len(lines)) > height - bottom or not self._wraps
        if overflows:
            end = min(height - bottom, y + self._height_of(min(len(lines), limit)))
            canvas.save()
            x0, y0 = self._scroll_x, self._scroll_y
            canvas.clip_rect(x0 + left, y0 + top, x0 + self.get_width() - right, y0 + end)
        y += self._first_baseline()
        for line in lines:
            if line.text and -step < y - self._scroll_y < height + 2 * step:
                canvas._ops.append(
                    (dl.TEXT, line.text, self._line_left(line), y, self._text_size, self._typeface._font, color)
                )
            y += step
        if overflows:
            canvas.restore()

    def _draw_layout(self, canvas: Canvas, layout: Any, color: int) -> None:
        self._text_paint.set_color(color)
        self._text_paint.link_color, self._text_paint.drawable_state = (
            self._color_of(self.get_link_text_colors()),
            self._states(),
        )
        left, top, right, bottom = self._text_padding()
        x, y, seen = self._scroll_x, self._scroll_y, self._seen_height(layout)
        start = self._top_of(seen, self.get_height())
        end = (
            self.get_height() - bottom if seen == layout.get_height() else min(self.get_height() - bottom, start + seen)
        )
        canvas.save()
        canvas.clip_rect(x + left, y + top * (y > 0), x + self.get_width() - right, y + end)
        canvas.translate(left, start)
        layout.draw(canvas)
        canvas.restore()

    def _dump_fields(self) -> dict[str, Any]:
        # As with uiautomator, an empty field reports its hint as its text.
        text = "•" * len(self._text) if self._password else self._text
        if self._is_java and (self._all_caps or self._transformation is not None):
            text = str(self._drawn_text())
        return {"text": text or self._hint or "", "hint": self._hint or "", "password": self._password}
