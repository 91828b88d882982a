"""Text fields that drop down suggestions."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.content.res.values import Values
from device.database.observers import DataSetObserver
from device.graphics.geometry import Rect
from device.java.objects import to_string
from device.java.utf16 import from_units, units
from device.os.binding import ignored
from device.view import xml_rules
from device.view.key_event import KeyEvent
from device.view.stored import stored
from device.widget.edit_text import EditText
from device.widget.list_popup_window import ListPopupWindow


class _Watcher(DataSetObserver):
    """Hears of changes to the field's text, and to its adapter."""

    def __init__(self, field: AutoCompleteTextView) -> None:
        self._field = field

    def before_text_changed(self, *change: Any) -> None: ...
    def on_text_changed(self, *change: Any) -> None: ...

    def after_text_changed(self, text: Any) -> None:
        if not self._field._is_completing:
            self._field.refresh_auto_complete_results()

    def on_changed(self) -> None:
        self._field.post(self._field._follow_adapter)


def _of_popup(name: str) -> Callable[..., Any]:
    def call(self: AutoCompleteTextView, *arguments: Any) -> Any:
        return getattr(self._drop_down(), name)(*arguments)

    return call


class AutoCompleteTextView(EditText):
    """Its adapter's filter finds the suggestions, once the text is as long as the threshold."""

    _android_class = "android.widget.AutoCompleteTextView"
    _default_style = "autoCompleteTextViewStyle"
    _suggestions: Any = None
    _suggestion_filter: Any = None
    _suggestion_popup: ListPopupWindow | None = None
    _threshold = 2
    _is_completing = False
    _may_drop_down = True  # not after it was dismissed, until the next filtering

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        EditText.__init__(self, context, attrs, *default_style[:2])
        self._watcher = _Watcher(self)
        EditText.add_text_changed_listener(self, self._watcher)

    def _drop_down(self) -> ListPopupWindow:
        if self._suggestion_popup is None:
            self._suggestion_popup = ListPopupWindow(self._context)
            self._suggestion_popup.set_on_item_click_listener(self._complete)
        return self._suggestion_popup

    get_drop_down_width, set_drop_down_width = _of_popup("get_width"), _of_popup("set_width")
    get_drop_down_height, set_drop_down_height = _of_popup("get_height"), _of_popup("set_height")
    get_drop_down_vertical_offset = _of_popup("get_vertical_offset")
    set_drop_down_vertical_offset = _of_popup("set_vertical_offset")
    get_drop_down_horizontal_offset = _of_popup("get_horizontal_offset")
    set_drop_down_horizontal_offset = _of_popup("set_horizontal_offset")
    get_drop_down_background = _of_popup("get_background")
    set_drop_down_background_drawable = _of_popup("set_background_drawable")
    set_on_dismiss_listener = _of_popup("set_on_dismiss_listener")
    set_input_method_mode, set_list_selection = _of_popup("set_input_method_mode"), _of_popup("set_selection")
    get_drop_down_anchor, set_drop_down_anchor = stored("drop_down_anchor", -1)
    get_validator, set_validator = stored("validator")
    get_on_item_click_listener, set_on_item_click_listener = stored("on_suggestion_click")
    # In touch mode no item is selected.
    get_on_item_selected_listener, set_on_item_selected_listener = stored("on_suggestion_selected")
    clear_list_selection = perform_completion = ignored("in touch mode no item is selected")
    get_list_selection = ignored("in touch mode no item is selected", returns=-1)

    def set_drop_down_background_resource(self, resource: Any) -> None:
        self._drop_down().set_background_drawable(self._context.get_drawable(resource))

    def get_threshold(self) -> int:
        return self._threshold

    def set_threshold(self, threshold: int) -> None:
        self._threshold = max(1, threshold)

    def get_adapter(self) -> Any:
        return self._suggestions

    def set_adapter(self, adapter: Any) -> None:
        if self._suggestions is not None:
            self._suggestions.unregister_data_set_observer(self._watcher)
        self._suggestions, self._suggestion_filter = adapter, None if adapter is None else adapter.get_filter()
        if adapter is not None:
            adapter.register_data_set_observer(self._watcher)
        self._drop_down().set_adapter(adapter)

    def get_filter(self) -> Any:
        return self._suggestion_filter

    def set_text(self, text: Any, *more: Any) -> None:
        """With False after the text, it is not filtered."""
        if not (more and isinstance(more[0], bool)):
            super().set_text(text, *more)
            return
        self._is_completing = not more[0]
        self.set_text(text)
        self._is_completing = False

    def enough_to_filter(self) -> bool:
        return self.length() >= self._threshold

    def refresh_auto_complete_results(self) -> None:
        if self.enough_to_filter():
            if self._suggestion_filter is not None:
                self._may_drop_down = True
                self.perform_filtering(self.get_text(), KeyEvent.KEYCODE_UNKNOWN)
            return
        self.dismiss_drop_down()
        if self._suggestion_filter is not None:
            self._suggestion_filter.filter(None)

    def perform_filtering(self, text: Any, key_code: int) -> None:
        self._suggestion_filter.filter(text, self.on_filter_complete)

    def on_filter_complete(self, count: int) -> None:
        self._fit_drop_down(count)

    def _follow_adapter(self) -> None:
        if self._suggestions is not None:
            self._fit_drop_down(self._suggestions.get_count())

    def _fit_drop_down(self, count: int) -> None:
        if self.get_window_visibility() == self.GONE:
            return
        if count > 0 and self.enough_to_filter():
            if self.has_focus() and self.has_window_focus() and self._may_drop_down:
                self.show_drop_down()
        elif self.is_popup_showing():
            self.dismiss_drop_down()
            self._may_drop_down = True

    def is_popup_showing(self) -> bool:
        return self._suggestion_popup is not None and self._suggestion_popup.is_showing()

    def show_drop_down(self) -> None:
        anchor_id = self.get_drop_down_anchor()
        anchor = None if anchor_id == self.NO_ID else self.get_root_view().find_view_by_id(anchor_id)
        self._drop_down().set_anchor_view(anchor or self)
        self._drop_down().show()

    def dismiss_drop_down(self) -> None:
        self._may_drop_down = False
        if self._suggestion_popup is not None:
            self._suggestion_popup.dismiss()

    def _complete(self, rows: Any, row: Any, position: int, item_id: int) -> None:
        self._is_completing = True
        self.replace_text(self.convert_selection_to_string(self._suggestions.get_item(position)))
        self._is_completing = False
        if (listener := self.get_on_item_click_listener()) is not None:
            listener(rows, row, position, item_id)
        self.dismiss_drop_down()

    def is_performing_completion(self) -> bool:
        return self._is_completing

    def convert_selection_to_string(self, item: Any) -> Any:
        return self._suggestion_filter.convert_result_to_string(item)

    def replace_text(self, text: Any) -> None:
        self.set_text(text)
        self.set_selection(self.length())

    def perform_validation(self) -> None:
        validator = self.get_validator()
        if validator is not None and self.length() and not validator.is_valid(self.get_text()):
            self.set_text(validator.fix_text(self.get_text()))

    def on_key_pre_ime(self, key_code: int, event: KeyEvent) -> bool:
        """Back closes the suggestions before the keyboard."""
        if key_code != KeyEvent.KEYCODE_BACK or not self.is_popup_showing():
            return super().on_key_pre_ime(key_code, event)
        if event.get_action() == KeyEvent.ACTION_UP:
            self.dismiss_drop_down()
        return True

    def on_focus_changed(self, gained: bool, direction: int, previous: Rect | None) -> None:
        super().on_focus_changed(gained, direction, previous)
        if not gained:
            self.perform_validation()
            self.dismiss_drop_down()

    def on_window_focus_changed(self, has_focus: bool) -> None:
        super().on_window_focus_changed(has_focus)
        if not has_focus:
            self.dismiss_drop_down()

    def on_detached_from_window(self) -> None:
        self.dismiss_drop_down()
        super().on_detached_from_window()


class MultiAutoCompleteTextView(AutoCompleteTextView):
    """It completes only the token before the cursor, and nothing until it has a tokenizer."""

    class CommaTokenizer:
        """Tokens end with a comma and any spaces."""

        def find_token_start(self, text: str, cursor: int) -> int:
            return cursor - len(units(text)[:cursor].rpartition(",")[2].lstrip(" "))

        def find_token_end(self, text: str, cursor: int) -> int:
            return cursor + len(units(text)[cursor:].partition(",")[0])

        def terminate_token(self, text: str) -> str:
            return text if text.rstrip(" ").endswith(",") else f"{text}, "

    _android_class = "android.widget.MultiAutoCompleteTextView"
    _tokenizer: Any = None

    def set_tokenizer(self, tokenizer: Any) -> None:
        self._tokenizer = tokenizer

    def _token(self) -> tuple[int, int]:
        end = max(0, self.get_selection_end())
        return self._tokenizer.find_token_start(to_string(self.get_text()), end), end

    def enough_to_filter(self) -> bool:
        start, end = (0, 0) if self._tokenizer is None else self._token()
        return end - start >= self.get_threshold()

    def perform_filtering(self, text: Any, *range_and_key_code: int) -> None:
        if len(range_and_key_code) > 1:
            start, end, key_code = range_and_key_code
            super().perform_filtering(from_units(units(to_string(text))[start:end]), key_code)
        elif self.enough_to_filter():
            self.perform_filtering(text, *self._token(), *range_and_key_code)
        else:
            self.dismiss_drop_down()
            self._suggestion_filter.filter(None)

    def replace_text(self, text: Any) -> None:
        (start, end), old = self._token(), units(to_string(self.get_text()))
        head = old[:start] + units(to_string(self._tokenizer.terminate_token(to_string(text))))
        self.set_text(from_units(head + old[end:]))
        self.set_selection(len(head))


xml_rules.register(
    {
        AutoCompleteTextView: {
            "completionThreshold": (Values.integer, AutoCompleteTextView.set_threshold),
            "dropDownAnchor": (Values.resource_id, AutoCompleteTextView.set_drop_down_anchor),
        }
    }
)
