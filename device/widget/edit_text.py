"""A text field. The keyboard and `input text` both reach it as key events."""

from __future__ import annotations

from typing import Any

from device import text as texts
from device.graphics import font
from device.graphics.canvas import Canvas, printable
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.graphics.drawable.material import UnderlineDrawable
from device.graphics.geometry import Rect
from device.java.utf16 import from_units, length, units
from device.text.editing import InputType
from device.view.gravity import Gravity
from device.view.inputmethod import EditorInfo as EditorInfo
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view_group import IndexOutOfBoundsException
from device.widget.popup_window import PopupWindow
from device.widget.text_view import TextView


class EditText(TextView):
    """The cursor does not blink, so a focused field lets the device settle."""

    _android_class = "android.widget.EditText"
    _default_style = "editTextStyle"
    _clickable = _long_clickable = _focusable_in_touch_mode = _freezes_text = True
    _focusable = True
    _gravity = Gravity.CENTER_VERTICAL | Gravity.START
    _input_type = InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_MULTI_LINE
    _buffer_type = TextView.BufferType.EDITABLE
    _selection = (0, 0)  # in an APK it is in the text
    _enter_down = False
    _bubble: PopupWindow | None = None

    def _apply_default_style(self) -> None:
        palette = self._palette()
        self._text_size = self._dp(18)
        self._text_colors = palette.edit_text
        self._use_default_background(UnderlineDrawable(self._density, palette.control, palette.accent))

    def on_check_is_text_editor(self) -> bool:
        return self._input_type != InputType.TYPE_NULL

    def _set_content(self, text: Any, kind: Any) -> None:
        super()._set_content(text, TextView.BufferType.EDITABLE)

    def _hold(self, text: Any) -> None:
        texts.Selection.set_selection(text, 0)
        super()._hold(text)

    def _cursor_in_units(self) -> tuple[int, int]:
        return max(0, super().get_selection_start()), max(0, super().get_selection_end())

    def _plain_selection(self) -> tuple[int, int]:
        """The selection, as indexes of the plain text."""
        if not self._is_java:
            return self._selection
        start, end = map(self._plain_index, self._cursor_in_units())
        return start, end

    def _plain_index(self, offset: int) -> int:
        return len(from_units(units(self._text)[:offset]))

    def _select_plain(self, *indexes: int) -> None:
        if self._is_java:
            texts.Selection.set_selection(self._text_buffer(), *(length(self._text[:index]) for index in indexes))
        else:
            self.set_selection(*indexes)

    def get_selection_start(self) -> int:
        return self._cursor_in_units()[0] if self._is_java else self._selection[0]

    def get_selection_end(self) -> int:
        return self._cursor_in_units()[1] if self._is_java else self._selection[1]

    def extend_selection(self, index: int) -> None:
        EditText.set_selection(self, self.get_selection_start(), index)

    def set_selection(self, start: int, end: int | None = None) -> None:
        end = start if end is None else end
        if self._is_java:
            texts.Selection.set_selection(self._text_buffer(), start, end)
            return
        if min(start, end) < 0:
            raise IndexOutOfBoundsException(f"setSpan ({start} ... {end}) starts before 0")
        if max(start, end) > len(self._text):
            raise IndexOutOfBoundsException(f"setSpan ({start} ... {end}) ends beyond length {len(self._text)}")
        self._move_cursor(start, end)
        self.invalidate()

    def select_all(self) -> None:
        self._select_plain(0, len(self._text))

    def _place_cursor(self, offset: int) -> None:
        offset = max(0, min(offset, len(self._text)))
        self._move_cursor(offset, offset)

    def _move_cursor(self, start: int, end: int) -> None:
        if (start, end) != self._selection:
            self._selection = (start, end)
            self.on_selection_changed(start, end)

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(text=self._text, selection=list(self._plain_selection()))

    def on_restore_instance_state(self, saved: Any) -> None:
        super().on_restore_instance_state(saved)
        if isinstance(saved, dict) and max(saved.get("selection", [1 << 31])) <= len(self._text):
            self._select_plain(*saved["selection"])

    def on_focus_changed(self, gained: bool, direction: int, previous: Rect | None) -> None:
        if gained and self._select_all_on_focus:
            self.select_all()
        self._show_error(gained)
        super().on_focus_changed(gained, direction, previous)

    def _show_error(self, is_focused: bool) -> None:
        """Only the field that has the focus says what its error is."""
        if self._bubble is not None:
            self._bubble.dismiss()
            self._bubble = None
        if is_focused and self._error_text is not None and self.get_window_token() is not None:
            message, card = TextView(self._context), GradientDrawable()
            card.set_color(0xE6212121)
            message.set_text(self._error_text)
            message.set_text_color(0xFFFFFFFF)
            message.set_max_width(self._dp(240))
            message.set_background(card)
            message.set_padding(*[self._dp(8)] * 4)
            self._bubble = PopupWindow(message)
            self._bubble.set_input_method_mode(PopupWindow.INPUT_METHOD_NEEDED)
            self._bubble.show_as_drop_down(self, 0, 0, Gravity.END)

    def on_detached_from_window(self) -> None:
        self._show_error(False)
        super().on_detached_from_window()

    def on_touch_event(self, event: MotionEvent) -> bool:
        tapped = event.get_action_masked() == MotionEvent.ACTION_UP and (self.is_pressed() or self._prepressed)
        had_focus = self.is_focused()
        handled = super().on_touch_event(event)
        if tapped and self.is_focused() and self.is_enabled():
            if had_focus or not self._select_all_on_focus:
                self._select_plain(self._index_at(event.get_x(), event.get_y()))
            if self._show_keyboard_on_focus and self.on_check_is_text_editor():
                self._context.get_system_service("input_method").show_soft_input(self, 0)
        return handled

    def on_key_multiple(self, key_code: int, count: int, event: KeyEvent) -> bool:
        return self._type(event.get_characters())

    def on_key_down(self, key_code: int, event: KeyEvent) -> bool:
        if not self.is_enabled() or not self.on_check_is_text_editor():
            return super().on_key_down(key_code, event)
        if key_code in (KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_NUMPAD_ENTER):
            return self._on_enter_down(event)
        if key_code == KeyEvent.KEYCODE_TAB:
            return False  # it moves focus
        start, end = sorted(self._plain_selection())
        if key_code in (KeyEvent.KEYCODE_DEL, KeyEvent.KEYCODE_FORWARD_DEL):
            if start == end:
                start, end = (max(0, start - 1), end) if key_code == KeyEvent.KEYCODE_DEL else (start, end + 1)
            if self._text[start:end]:
                self._edit(start, min(end, len(self._text)), "")
            return True
        if key_code == KeyEvent.KEYCODE_A and event.is_ctrl_pressed():
            self.select_all()
            return True
        moves = {
            KeyEvent.KEYCODE_DPAD_LEFT: start - (start == end),
            KeyEvent.KEYCODE_DPAD_RIGHT: end + (start == end),
            KeyEvent.KEYCODE_MOVE_HOME: self._text.rfind("\n", 0, start) + 1,
            KeyEvent.KEYCODE_MOVE_END: (self._text + "\n").find("\n", end),
        }
        if 0 <= moves.get(key_code, -1) <= len(self._text):
            self._select_plain(moves[key_code])
            return True
        typed = event.get_characters() or (chr(code) if (code := event.get_unicode_char()) else "")
        return self._type(typed) or super().on_key_down(key_code, event)

    def _on_enter_down(self, event: KeyEvent) -> bool:
        """In one line, the keyboard's Enter is its action key. Another keyboard's is offered as IME_NULL."""
        if self._single_line and event.get_flags() & (KeyEvent.FLAG_SOFT_KEYBOARD | KeyEvent.FLAG_EDITOR_ACTION):
            self.on_editor_action(self.get_editor_action())
            return True
        listener = self._editor_action_listener
        if listener is not None and listener(self, self._hardware_action(), event):
            return True
        if self._single_line:
            self._enter_down = True
            return True
        return self._type("\n")

    def _hardware_action(self) -> int:
        return self._ime_options & EditorInfo.IME_MASK_ACTION if self._single_line else EditorInfo.IME_NULL

    def on_key_up(self, key_code: int, event: KeyEvent) -> bool:
        if self._enter_down and key_code in (KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_NUMPAD_ENTER):
            self._enter_down = False
            self._default_action(self.get_editor_action())
            return True
        return super().on_key_up(key_code, event)

    def get_editor_action(self) -> int:
        """What the keyboard's action key does: the app's choice, else Next if a field is below, else Done."""
        action = self._ime_action_id or self._ime_options & EditorInfo.IME_MASK_ACTION
        return action or (
            EditorInfo.IME_ACTION_NEXT if self.focus_search(self.FOCUS_DOWN) else EditorInfo.IME_ACTION_DONE
        )

    def on_editor_action(self, action: int) -> None:
        listener = self._editor_action_listener
        if listener is None or not listener(self, action, None):
            self._default_action(action)

    def _default_action(self, action: int) -> None:
        if action in (EditorInfo.IME_ACTION_NEXT, EditorInfo.IME_ACTION_PREVIOUS):
            direction = self.FOCUS_FORWARD if action == EditorInfo.IME_ACTION_NEXT else self.FOCUS_BACKWARD
            if (view := self.focus_search(direction)) is not None:
                view.request_focus(direction)
        elif action == EditorInfo.IME_ACTION_DONE:
            self._context.get_system_service("input_method").hide_soft_input_from_window(self.get_window_token(), 0)

    def _type(self, text: str) -> bool:
        if not text or not self.is_enabled():
            return False
        start, end = sorted(self._plain_selection())
        if kept := self._accepted(printable(text), start, end):
            self._edit(start, end, kept)
        return True

    def _accepted(self, text: str, start: int, end: int) -> str:
        takes_all = (
            self._text_keys is None and self._input_type & InputType.TYPE_MASK_CLASS == InputType.TYPE_CLASS_TEXT
        )
        if takes_all or not hasattr(listener := TextView.get_key_listener(self), "filter"):
            return text
        stretch = (length(self._text[:start]), length(self._text[:end]))
        other = listener.filter(text, 0, length(text), texts.SpannedString(self._text), *stretch)
        return text if other is None else str(other)

    def _edit(self, start: int, end: int, text: str) -> None:
        error = self._error_text
        if self._is_java:
            self._select_plain(end)
            self._text_buffer().replace(length(self._text[:start]), length(self._text[:end]), text)
        else:
            self._replace(start, end, text, None)
        if error is not None and self._error_text is error:
            self.set_error(None)
        rect = Rect()
        self.get_focused_rect(rect)
        self.request_rectangle_on_screen(rect)

    def _position_of(self, offset: int) -> tuple[int, int]:
        """The x of a place in the text, and the top of its line."""
        if self._text_paint is not None:
            layout, offset = self._layout_for(self._room()), length(self._text[:offset])
            top = layout.get_line_top(layout.get_line_for_offset(offset))
            x = self._text_padding()[0] + int(layout.get_primary_horizontal(offset))
            return x, self.get_total_padding_top() + top
        lines = self._lines(self._room())
        index = max(index for index, line in enumerate(lines) if line.start <= offset)
        line = lines[index]
        x = font.advances(self._typeface._font, self._text_size).measure(line.text[: offset - line.start])
        return self._line_left(line) + x, self._text_top(len(lines), self.get_height()) + index * self.get_line_height()

    def get_offset_for_position(self, x: float, y: float) -> int:
        return super().get_offset_for_position(x, y) if self._is_java else self._index_at(x, y)

    def _index_at(self, x: float, y: float) -> int:
        if self._text_paint is not None:
            return self._plain_index(self._offset_at(x, y))
        lines = self._lines(self._room())
        row = (y + self._scroll_y - self._text_top(len(lines), self.get_height())) // max(1, self.get_line_height())
        line = lines[max(0, min(int(row), len(lines) - 1))]
        widths = font.advances(self._typeface._font, self._text_size)
        x += self._scroll_x - self._line_left(line)
        for index, character in enumerate(line.text):
            if x < widths[character] / 2:
                return min(line.start + index, len(self._text))
            x -= widths[character]
        return min(line.start + len(line.text), len(self._text))

    def get_focused_rect(self, rect: Rect) -> None:
        """The cursor's line, with the padding beyond it if it is the first or the last."""
        x, top = self._position_of(self._plain_selection()[1])
        bottom, step = top + self._height_of(1), self.get_line_height()
        first = top < self._position_of(0)[1] + step
        last = top + step > self._position_of(len(self._text))[1]
        rect.set(x - 2, top - self._padding[1] * first, x + 2, bottom + self._padding[3] * last)

    def compute_scroll(self) -> None:
        """Keeps the cursor in sight."""
        x, y = self._position_of(self._plain_selection()[1])
        left, top, right, bottom = self._text_padding()
        end_x, end_y = self.get_width() - right, self.get_height() - bottom - self._height_of(1)
        last_x, last_y = self._position_of(len(self._text))
        if not self._wraps:
            self._scroll_x = max(0, x - end_x, min(self._scroll_x, x - left, last_x - end_x))
        if end_y >= top:
            self._scroll_y = max(0, y - end_y, min(self._scroll_y, y - top, last_y - end_y))

    def on_draw(self, canvas: Canvas) -> None:
        super().on_draw(canvas)
        if not self.is_focused():
            return
        accent, height = self._palette().accent, self._height_of(1)
        (x0, y0), (x1, y1) = map(self._position_of, sorted(self._plain_selection()))
        if (x0, y0) == (x1, y1):
            if self._cursor_visible:
                canvas.fill_rect(x0 - self._dp(1), y0, x0 + self._dp(1), y0 + height, accent)
            return
        left = self._text_padding()[0]
        for y in range(y0, y1 + 1, max(1, self.get_line_height())):
            start, end = x0 if y == y0 else left, x1 if y == y1 else left + self._room()
            canvas.fill_rect(start, y, end, y + self.get_line_height(), self.get_highlight_color())
