"""The part of TextView that says what may be typed into it, and hands touches to its movement method."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device import text as texts
from device.content.intent import Intent
from device.net.uri import Uri
from device.os.binding import ignored
from device.os.notices import not_modelled
from device.text.editing import InputType
from device.view.inputmethod import EditorInfo
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.stored import stored
from device.view.view_configuration import TOUCH_SLOP_DP
from device.widget.text_content import TextContent, text_methods

_PASSWORD_TYPES = (0x81, 0xE1, 0x12)
_MULTI_LINE = InputType.TYPE_TEXT_FLAG_MULTI_LINE


class TextInput(TextContent):
    """Every TextView keeps these settings, but only an EditText takes keys."""

    _input_type = InputType.TYPE_NULL
    _text_keys: Any = None  # where the app has set one
    _ime_options = EditorInfo.IME_NULL
    _ime_action_id = 0
    _ime_action_label: Any = None
    _cursor_visible = _show_keyboard_on_focus = True
    _select_all_on_focus = _selectable = _is_dragging = False
    _editor_action_listener: Callable[[Any, int, KeyEvent | None], Any] | None = None
    _last_touch = (0.0, 0.0)

    def set_input_type(self, input_type: int) -> None:
        self._input_type, self._text_keys = input_type, None
        is_password = input_type & 0xFFF in _PASSWORD_TYPES
        if is_password or self._password:
            self._restyle("_transformation", None)
        self._restyle("_password", is_password)
        multi_line = input_type & 0x2000F == InputType.TYPE_CLASS_TEXT | _MULTI_LINE
        if multi_line == self._single_line:
            TextContent.set_single_line(self, not multi_line)

    def set_raw_input_type(self, input_type: int) -> None:
        """It changes neither which keys are taken nor how the text looks."""
        self._text_keys, self._input_type = TextInput.get_key_listener(self), input_type

    def get_input_type(self) -> int:
        return self._input_type

    def set_single_line(self, single_line: bool = True) -> None:
        if self._input_type & InputType.TYPE_MASK_CLASS == InputType.TYPE_CLASS_TEXT:
            self._input_type = self._input_type & ~_MULTI_LINE | (0 if single_line else _MULTI_LINE)
        super().set_single_line(single_line)

    def get_key_listener(self) -> Any:
        if self._text_keys is not None or self._input_type == InputType.TYPE_NULL:
            return self._text_keys
        return text_methods()._key_listener_for(self._input_type)

    def set_key_listener(self, listener: Any) -> None:
        """It gives the input type, and filters what is typed if it is an InputFilter. With None no key is taken."""
        self._text_keys = listener
        self._input_type = InputType.TYPE_NULL if listener is None else listener.get_input_type()
        if self._input_type & InputType.TYPE_MASK_CLASS == InputType.TYPE_CLASS_TEXT and not self._single_line:
            self._input_type |= _MULTI_LINE

    def set_ime_options(self, options: int) -> None:
        self._ime_options = options

    def get_ime_options(self) -> int:
        return self._ime_options

    def set_ime_action_label(self, label: Any, action_id: int) -> None:
        self._ime_action_label, self._ime_action_id = label, action_id

    def get_ime_action_label(self) -> Any:
        return self._ime_action_label

    def get_ime_action_id(self) -> int:
        return self._ime_action_id

    def set_on_editor_action_listener(self, listener: Callable[[Any, int, KeyEvent | None], Any] | None) -> None:
        """listener(view, action_id, event) returns True to replace the default action."""
        self._editor_action_listener = listener

    def set_cursor_visible(self, visible: bool) -> None:
        self._cursor_visible = visible
        self.invalidate()

    def is_cursor_visible(self) -> bool:
        return self._cursor_visible

    def set_select_all_on_focus(self, select: bool) -> None:
        self._select_all_on_focus = select

    def set_show_soft_input_on_focus(self, show: bool) -> None:
        self._show_keyboard_on_focus = show

    def get_show_soft_input_on_focus(self) -> bool:
        return self._show_keyboard_on_focus

    # The keyboard sends only keys, no handles or menu come up over a selection, and the cursor is a plain line.
    get_private_ime_options, set_private_ime_options = stored("private_ime_options")
    get_ime_hint_locales, set_ime_hint_locales = stored("ime_hint_locales")
    get_custom_selection_action_mode_callback, set_custom_selection_action_mode_callback = stored("selection_menu")
    get_custom_insertion_action_mode_callback, set_custom_insertion_action_mode_callback = stored("insertion_menu")
    get_text_cursor_drawable, set_text_cursor_drawable = stored("cursor_drawable")
    set_text_select_handle = set_text_select_handle_left = set_text_select_handle_right = ignored("none is shown")
    begin_batch_edit = end_batch_edit = clear_composing_text = ignored("the keyboard keeps nothing of the text")
    set_text_classifier = ignored("no selection is classified")

    def set_text_is_selectable(self, selectable: bool) -> None:
        if selectable != self._selectable:
            not_modelled("Selecting text by touch", "the view only takes the focus")
            self._selectable = selectable
            for setter in (self.set_focusable_in_touch_mode, self.set_focusable, self.set_clickable):
                setter(selectable)
            self.set_long_clickable(selectable)

    def is_text_selectable(self) -> bool:
        return self._selectable

    def get_selection_start(self) -> int:
        return int(texts.Selection.get_selection_start(self._styled))

    def get_selection_end(self) -> int:
        return int(texts.Selection.get_selection_end(self._styled))

    def has_selection(self) -> bool:
        return 0 <= self.get_selection_start() != self.get_selection_end()

    def get_movement_method(self) -> Any:
        if self._movement is None and self.on_check_is_text_editor():
            return text_methods().ArrowKeyMovementMethod.get_instance()
        return self._movement

    def set_movement_method(self, movement: Any) -> None:
        if movement is not self._movement:
            self._move_with(movement)
            if self._is_java and movement is not None and not hasattr(self._styled, "set_span"):
                self._set_same_kind(self._text_buffer())

    def get_urls(self) -> list[Any]:
        spans = () if self._styled is None else self._styled.get_spans(0, self._styled.length(), None)
        return [span for span in spans if hasattr(span, "get_url")]

    def _view_link(self, url: str) -> None:
        self._context.start_activity(Intent(Intent.ACTION_VIEW, Uri.parse(url)))

    def on_touch_event(self, event: MotionEvent) -> bool:
        handled = super().on_touch_event(event)
        if self._movement is None or not self.is_enabled() or self._lines_width is None:
            return handled
        return bool(self._movement.on_touch_event(self, self._styled or self._text, event)) or handled

    def _scroll_limits(self) -> tuple[int, int]:
        raise NotImplementedError

    def _drag_text(self, event: MotionEvent) -> bool:
        """What a ScrollingMovementMethod does with a touch."""
        dx, dy = self._last_touch[0] - event.get_x(), self._last_touch[1] - event.get_y()
        if event.get_action_masked() == MotionEvent.ACTION_DOWN:
            self._is_dragging = False
        elif event.get_action_masked() == MotionEvent.ACTION_MOVE:
            if not self._is_dragging and max(abs(dx), abs(dy)) < self._dp(TOUCH_SLOP_DP):
                return False
            self._is_dragging, (most_x, most_y) = True, self._scroll_limits()
            x, y = self._scroll_x + int(dx), self._scroll_y + int(dy)
            self.scroll_to(max(0, min(x, most_x)), max(0, min(y, most_y)))
            self.cancel_long_press()
        self._last_touch = (event.get_x(), event.get_y())
        return True
