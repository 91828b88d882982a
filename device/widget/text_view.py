"""A view that shows text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from device.aidl.scene import Box
from device.content.res.color_state_list import ColorStateList
from device.content.res.resources import NotFoundException
from device.content.res.table import Attr
from device.graphics import display_list as dl
from device.graphics import font
from device.graphics.canvas import Canvas, printable
from device.graphics.paint import Typeface
from device.os.notices import warn_once
from device.text.editing import TextUtils
from device.text.lines import Line, break_lines, ellipsize, widest_paragraph
from device.text.method import PasswordTransformationMethod, SingleLineTransformationMethod, _AllCaps
from device.view.gravity import Gravity, align
from device.view.measure_spec import AT_MOST, EXACTLY, MATCH_PARENT, MODE_MASK, SIZE_MASK, WRAP_CONTENT
from device.view.view_tree_observer import without
from device.widget.text_style import TextStyle

_ALIGNMENT_GRAVITY = {
    2: Gravity.LEFT,
    3: Gravity.RIGHT,
    4: Gravity.CENTER_HORIZONTAL,
    5: Gravity.LEFT,
    6: Gravity.RIGHT,
}


class TextView(TextStyle):
    """Shows text, broken into lines to fit its width."""

    _android_class = "android.widget.TextView"
    _text = ""
    _hint: str | None = None
    _password = False
    _drawn_state = 0
    _freezes_text = False
    _watchers: tuple[Any, ...] = ()
    _filters: tuple[Callable[..., str | None], ...] = ()

    _default_style: Attr = "textViewStyle"

    def _clear_style(self) -> None:
        self._text_size, self._text_colors = 15, ColorStateList.value_of(0xFF000000)
        self._typeface, self._gravity = Typeface.DEFAULT, Gravity.TOP | Gravity.START
        self._clickable, self._focusable = False, None

    def _apply_default_style(self) -> None:
        self._text_size = self._dp(14)
        self._text_colors = self._palette().text

    def _as_text(self, text: object) -> str:
        if isinstance(text, str) and text.startswith(("@string/", "@android:string/")):
            try:
                return self.get_resources().get_string(text)
            except NotFoundException as error:
                # It may be ordinary text that only looks like a reference, so it must not crash the app.
                warn_once("Resources", f"{error} It is shown as written.")
        return "" if text is None else printable(str(text))

    def get_text(self) -> str:
        return self._text

    def length(self) -> int:
        return len(self._text)

    def set_text(self, text: object) -> None:
        """Takes text, or a reference such as "@string/title"."""
        self._replace(0, len(self._text), self._as_text(text), 0)

    def append(self, text: object) -> None:
        self._replace(len(self._text), len(self._text), self._as_text(text), None)

    def _replace(self, start: int, end: int, new: str, cursor: int | None) -> None:
        """Every change of text comes through here. A `cursor` of None puts it after the new text."""
        for text_filter in self._filters:
            filtered = getattr(text_filter, "filter", text_filter)(new, 0, len(new), self._text, start, end)
            new = new if filtered is None else filtered
        for watcher in self._watchers:
            if hasattr(watcher, "before_text_changed"):
                watcher.before_text_changed(self._text, start, end - start, len(new))
        self._change_content("_text", self._text[:start] + new + self._text[end:])
        self._place_cursor(start + len(new) if cursor is None else cursor)
        for watcher in self._watchers:
            if hasattr(watcher, "on_text_changed"):
                watcher.on_text_changed(self._text, start, end - start, len(new))
        self.on_text_changed(self._text, start, end - start, len(new))
        for watcher in self._watchers:
            after = getattr(watcher, "after_text_changed", watcher)
            if callable(after):
                after(self._text)

    def _place_cursor(self, offset: int) -> None:
        """Only a field that can be edited has a cursor."""

    def on_text_changed(self, text: str, start: int, before: int, count: int) -> None:
        """A hook for subclasses."""

    def _change_content(self, name: str, value: str | None) -> None:
        """TextView.checkForRelayout: new text that cannot change the view's size is only drawn again.

        Only a layout request checks the thread, so this decides whether a worker thread's set_text crashes.
        """
        width, params = self._lines_width, self._layout_params
        if width is None:
            setattr(self, name, value)  # the text is yet to be measured, so no new layout is needed
            self._stale = True
            return
        lines_before = len(self._lines(width))
        setattr(self, name, value)
        left, _, right, _ = self._text_padding()
        fixed_width = params is not None and (params.width != WRAP_CONTENT or self._min_width == self._max_width)
        if not fixed_width or self.get_width() <= left + right:
            self._lines_width = None
            self.request_layout()
        else:
            same_height = len(self._lines(width)) == lines_before == (len(self._hint_lines(width)) or lines_before)
            fixed_height = params.height not in (WRAP_CONTENT, MATCH_PARENT)
            if not (same_height or fixed_height) or self._ellipsize is TextUtils.TruncateAt.MARQUEE:
                self.request_layout()
        self.invalidate()

    def get_hint(self) -> str | None:
        return self._hint

    def set_hint(self, hint: object) -> None:
        self._change_content("_hint", None if hint is None else self._as_text(hint))

    def add_text_changed_listener(self, watcher: Any) -> None:
        """watcher(text) is called after each change; an object with TextWatcher's methods gets all three calls."""
        self._watchers += (watcher,)

    def remove_text_changed_listener(self, watcher: Any) -> None:
        self._watchers = without(self._watchers, watcher)

    def set_filters(self, filters: Sequence[Any]) -> None:
        self._filters = tuple(filters)

    def get_filters(self) -> list[Any]:
        return list(self._filters)

    def set_freezes_text(self, freezes: bool) -> None:
        self._freezes_text = freezes

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(text=self._text) if self._freezes_text else self._saved_fields()

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "text" in saved:
            self._replace(0, len(self._text), saved["text"], 0)

    def get_transformation_method(self) -> Any:
        if self._password or self._all_caps:
            return PasswordTransformationMethod() if self._password else _AllCaps()
        return SingleLineTransformationMethod() if self._single_line else None

    def _shown_text(self) -> str:
        if self._password:
            return "•" * len(self._text)
        text = self._text.upper() if self._all_caps else self._text
        return text.replace("\n", " ") if self._single_line else text

    def _break(self, text: str, width: int) -> tuple[Line, ...]:
        face, size, limit = self._typeface._font, self._text_size, max(1, self.get_max_lines())
        lines = break_lines(text, face, size, width if self._wraps else None)
        where = self._ellipsize or (TextUtils.TruncateAt.END if self._single_line else None)
        if where is None or where is TextUtils.TruncateAt.MARQUEE or self.on_check_is_text_editor():
            return lines
        kept = lines[:limit]
        return (*kept[:-1], ellipsize(kept[-1], face, size, width, where, len(lines) > limit))

    def _lines(self, width: int) -> tuple[Line, ...]:
        return self._break(self._shown_text(), width)

    def _hint_lines(self, width: int) -> tuple[Line, ...]:
        return self._break(self._hint, width) if self._hint else ()

    def get_line_count(self) -> int:
        """0 until the text has been measured, as on Android."""
        return 0 if self._lines_width is None else len(self._lines(self._lines_width))

    def _text_padding(self) -> Box:
        """The padding, with the room taken by compound drawables."""
        if self._compound is None:
            return self._padding
        left, top, right, bottom = (
            padding + (0 if drawable is None else drawable._bounds[2 + side % 2] + self._compound_gap)
            for side, (padding, drawable) in enumerate(zip(self._padding, self._compound, strict=True))
        )
        return (left, top, right, bottom)

    def _compound_extent(self, axis: int) -> int:
        """The width of the drawables above and below the text, or the height of those beside it."""
        drawables = () if self._compound is None else self._compound[1 - axis :: 2]
        return max((drawable._bounds[2 + axis] for drawable in drawables if drawable is not None), default=0)

    def _first_baseline(self) -> int:
        metrics = font.metrics_int(self._text_size)
        return -(metrics.top if self._font_padding else metrics.ascent)

    def _height_of(self, lines: int) -> int:
        metrics = font.metrics_int(self._text_size)
        below = metrics.bottom if self._font_padding else metrics.descent
        return self._first_baseline() + (lines - 1) * self.get_line_height() + below if lines > 0 else 0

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
        self.set_measured_dimension(width, height)

    def _wanted_width(self, padding: int) -> int:
        face, size = self._typeface._font, self._text_size
        width = widest_paragraph(self._shown_text(), face, size)
        if self._hint:
            width = max(width, widest_paragraph(self._hint, face, size))
        if self._compound is not None:
            width = max(width, self._compound_extent(0))
        low, high = (n * self.get_line_height() if ems else n for n, ems in (self._min_width, self._max_width))
        return max(min(width + padding, high), low, self.get_suggested_minimum_width())

    def _wanted_height(self, width: int, padding: int) -> int:
        (low, low_in_lines), (high, high_in_lines) = self._min_height, self._max_height
        lines = max(len(self._lines(width)), len(self._hint_lines(width)))
        lines = max(min(lines, high) if high_in_lines else lines, low if low_in_lines else 0)
        height = max(self._height_of(lines), self._compound_extent(1) if self._compound else 0) + padding
        if not high_in_lines:
            height = min(height, high)
        return max(height, 0 if low_in_lines else low, self.get_suggested_minimum_height())

    def _text_top(self, lines: int, height: int) -> int:
        _, top, _, bottom = self._text_padding()
        spare = height - top - bottom - self._height_of(min(lines, self.get_max_lines()))
        gravity = self._gravity & Gravity.VERTICAL_GRAVITY_MASK
        if spare <= 0 or gravity == Gravity.TOP:
            return top
        return top + (spare if gravity == Gravity.BOTTOM else spare // 2)

    def get_baseline(self) -> int:
        if self._lines_width is None:
            return -1
        return self._text_top(self.get_line_count(), self._measured_height) + self._first_baseline()

    def _room(self) -> int:
        left, _, right, _ = self._text_padding()
        return max(0, self.get_width() - left - right)

    def _line_left(self, line: Line) -> int:
        left, room = self._text_padding()[0], self._room()
        gravity = _ALIGNMENT_GRAVITY.get(self._text_alignment, self._gravity)
        return max(left, align(gravity, line.width, left, left + room))

    def drawable_state_changed(self) -> None:
        super().drawable_state_changed()
        for drawable in self._compound or ():
            if drawable is not None and drawable.set_state(self._state):
                self.invalidate()
        colors = self._text_colors
        if colors.get_color_for_state(self._state) != colors.get_color_for_state(self._drawn_state):
            self.invalidate()

    def on_draw(self, canvas: Canvas) -> None:
        self._drawn_state = self._state
        if self._compound is not None:
            self._draw_compound(canvas)
        hinting = not self._text and bool(self._hint)
        lines = self._hint_lines(self._room()) if hinting else self._lines(self._room())
        color = self.get_current_hint_text_color() if hinting else self.get_current_text_color()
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

    def _draw_compound(self, canvas: Canvas) -> None:
        inner, outer = self._text_padding(), self._padding
        for side, drawable in enumerate(self._compound or ()):
            if drawable is not None:
                width, height = drawable._bounds[2:]
                across, down = (outer, inner) if side % 2 == 0 else (inner, outer)
                gravity = (Gravity.LEFT | 0x10, Gravity.TOP | 1, Gravity.RIGHT | 0x10, Gravity.BOTTOM | 1)[side]
                canvas.save()
                canvas.translate(
                    self._scroll_x + align(gravity, width, across[0], self.get_width() - across[2]),
                    self._scroll_y + align(gravity >> 4, height, down[1], self.get_height() - down[3]),
                )
                drawable.draw(canvas)
                canvas.restore()

    def _dump_fields(self) -> dict[str, Any]:
        # As with uiautomator, an empty field reports its hint as its text.
        text = "•" * len(self._text) if self._password else self._text
        return {"text": text or self._hint or "", "hint": self._hint or "", "password": self._password}
