"""The part of TextView that holds its text and hint, and tells watchers of changes.

The plain text is always in `_text`. Where the text is an object with spans, that is in `_styled` too. A Python app
reads and edits the plain text, and an APK the object, as on Android.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import Enum
from importlib import import_module
from typing import Any

from device import text as texts
from device.content.res.resources import NotFoundException
from device.graphics.canvas import printable
from device.graphics.paint_text import stretch_of
from device.java.objects import to_string
from device.java.utf16 import length
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException
from device.os.notices import warn_once
from device.text.editing import InputFilter
from device.view.stored import stored
from device.view.view_tree_observer import without
from device.widget.text_drawables import TextDrawables

_WATCHER_FLAGS = 100 << 16 | 0x12  # it covers whatever is added, and hears before most others


def text_methods() -> Any:
    """android.text.method, which plain text does without."""
    return import_module("device.text.method")


@java_class("android.widget.TextView$ChangeWatcher", "android.text.TextWatcher", "android.text.SpanWatcher")
class _ChangeWatcher:
    """The span by which a view hears of edits to its text."""

    _no_copy = True

    def __init__(self, view: TextContent) -> None:
        self._view = view

    def before_text_changed(self, text: Any, *counts: int) -> None:
        self._view._tell_watchers("before_text_changed", text, *counts)

    def on_text_changed(self, text: Any, *counts: int) -> None:
        self._view._change_content("_text", to_string(text))
        self._view._tell_watchers("on_text_changed", text, *counts)
        self._view.on_text_changed(text, *counts)

    def after_text_changed(self, text: Any) -> None:
        self._view._tell_watchers("after_text_changed", text)

    def on_span_changed(self, text: Any, what: Any, *edges: int) -> None:
        selection = texts.Selection
        if what is selection.SELECTION_START or what is selection.SELECTION_END:
            self._view.invalidate()
            self._view.on_selection_changed(selection.get_selection_start(text), selection.get_selection_end(text))
        elif what is not self:
            self._view._change_content("_text", to_string(text))

    on_span_added = on_span_removed = on_span_changed


class TextContent(TextDrawables):
    """What a TextView says."""

    class BufferType(Enum):
        NORMAL = 0
        SPANNABLE = 1
        EDITABLE = 2

    _text = ""
    _hint: str | None = None
    _styled: Any = None
    _styled_hint: Any = None
    _buffer_type = BufferType.NORMAL
    _editable_factory: Any = None
    _spannable_factory: Any = None
    _change_watcher: _ChangeWatcher | None = None
    _movement: Any = None
    _transformation: Any = None  # where it is none of the three that have flags
    _password = False
    _freezes_text = False
    _watchers: tuple[Any, ...] = ()
    _filters: tuple[Callable[..., Any], ...] = ()

    get_auto_link_mask, set_auto_link_mask = stored("auto_link_mask", 0)
    get_links_clickable, set_links_clickable = stored("links_clickable", True)
    _auto_link_mask = 0

    def _change_content(self, name: str, value: Any) -> None:
        raise NotImplementedError

    def _as_text(self, text: object) -> str:
        if isinstance(text, str) and text.startswith(("@string/", "@android:string/")):
            try:
                return self.get_resources().get_string(text)
            except NotFoundException as error:
                # It may be ordinary text that only looks like a reference, so it must not crash the app.
                warn_once("Resources", f"{error} It is shown as written.")
        return "" if text is None else printable(str(text))

    def get_text(self) -> Any:
        """In a Python app it is a str, without any spans."""
        return self._text_buffer() if self._is_java else self._text

    def _text_buffer(self) -> Any:
        if self._styled is None and self._buffer_type is self.BufferType.EDITABLE:
            self._hold(texts.SpannableStringBuilder(self._text))
        return self._text if self._styled is None else self._styled

    def get_editable_text(self) -> Any:
        return text if self._is_java and isinstance(text := self._text_buffer(), texts.Editable) else None

    def length(self) -> int:
        return length(self._text) if self._is_java else len(self._text)

    def set_text(self, text: object, kind: Any = None) -> None:
        """Takes text, with spans or without, or a reference such as "@string/title"."""
        if self._is_java:
            self._set_content("" if text is None else text, kind or self._buffer_type)
            return
        if self._auto_link_mask:
            text = self._add_links(texts.SpannableString(text if hasattr(text, "get_spans") else self._as_text(text)))
        if self._styled is not None or (type(text) is not str and hasattr(text, "get_span_start")):
            self._own_paint()
            self._styled = texts.SpannedString(text) if hasattr(text, "get_span_start") else None
        self._replace(0, len(self._text), self._as_text(text), 0)

    @java("setText(CharSequence)")
    def _set_same_kind(self, text: Any) -> None:
        self.set_text(text, self._buffer_type)

    @java("setText(int)", "setText(int,BufferType)")
    def _set_text_resource(self, resource: int, kind: Any = None) -> None:
        self.set_text(self.get_resources().get_text(resource), kind or self._buffer_type)

    @java("setText(char[],int,int)")
    def _set_text_characters(self, characters: Any, start: int, count: int) -> None:
        self.set_text(stretch_of(characters, start, count), self._buffer_type)

    def _set_content(self, text: Any, kind: Any) -> None:
        """An APK's setText."""
        for each in self._filters:
            other = getattr(each, "filter", each)(text, 0, length(to_string(text)), texts.SpannedString(""), 0, 0)
            text = text if other is None else other
        old_length, new_length = length(self._text), length(to_string(text))
        if self._watchers:
            self._tell_watchers("before_text_changed", self._text_buffer(), 0, old_length, new_length)
        if kind is self.BufferType.EDITABLE or self._watchers:
            text = (self._editable_factory or texts.Editable.Factory.get_instance()).new_editable(text)
        elif kind is self.BufferType.SPANNABLE or self._movement is not None or self._auto_link_mask:
            text = (self._spannable_factory or texts.Spannable.Factory.get_instance()).new_spannable(text)
        elif type(text) is not str:
            text = texts.TextUtils.string_or_spanned_string(text)
        self._buffer_type = kind
        self._hold(text)
        self._change_content("_text", to_string(text))
        self._tell_watchers("on_text_changed", text, 0, old_length, new_length)
        self.on_text_changed(text, 0, old_length, new_length)
        self._tell_watchers("after_text_changed", text)

    def _hold(self, text: Any) -> None:
        if hasattr(self._styled, "remove_span"):
            self._styled.remove_span(self._change_watcher)
        self._styled = None if type(text) is str else text
        if self._styled is not None:
            self._own_paint()
        if hasattr(text, "set_filters"):
            text.set_filters(list(self._filters))
        if hasattr(text, "set_span"):
            if self._auto_link_mask:
                self._add_links(text)
            self._change_watcher = self._change_watcher or _ChangeWatcher(self)
            text.set_span(self._change_watcher, 0, text.length(), _WATCHER_FLAGS)
            if self._movement is not None:
                self._movement.initialize(self, text)

    def _add_links(self, text: Any) -> Any:
        has_links = import_module("device.text.util").Linkify.add_links(text, self._auto_link_mask)
        if has_links and self._movement is None and self.get_links_clickable():
            self._move_with(text_methods().LinkMovementMethod.get_instance())
        return text

    def _move_with(self, movement: Any) -> None:
        self._movement = movement
        if not self.on_check_is_text_editor():
            self.set_focusable(self.FOCUSABLE_AUTO if movement is None else True)
            self.set_clickable(movement is not None)
            self.set_long_clickable(movement is not None)

    def _tell_watchers(self, method: str, *args: Any) -> None:
        for watcher in self._watchers:
            getattr(watcher, method)(*args)

    def set_editable_factory(self, factory: Any) -> None:
        self._editable_factory = factory
        self._set_same_kind(self._text_buffer())

    def set_spannable_factory(self, factory: Any) -> None:
        self._spannable_factory = factory
        self._set_same_kind(self._text_buffer())

    def append(self, text: object, *start_and_end: int) -> None:
        if not self._is_java:
            added = self._as_text(text)[slice(*start_and_end or (None,))]
            if self._styled is not None or hasattr(text, "get_span_start"):
                self._own_paint()
                self._styled = texts.SpannableStringBuilder(self._styled or self._text).append(text, *start_and_end)
            self._replace(len(self._text), len(self._text), added, None)
            return
        if self.get_editable_text() is None:
            self.set_text(self._text_buffer(), self.BufferType.EDITABLE)
        self._styled.append(text, *start_and_end)

    def _replace(self, start: int, end: int, new: str, cursor: int | None) -> None:
        """Every change of a Python app's text comes through here. A `cursor` of None puts it after the new text."""
        for text_filter in self._filters:
            is_ours = isinstance(text_filter, InputFilter.LengthFilter | InputFilter.AllCaps)  # their filter is Java's
            call = text_filter if is_ours else getattr(text_filter, "filter", text_filter)
            filtered = call(new, 0, len(new), self._text, start, end)
            new = new if filtered is None else filtered
        for watcher in self._watchers:
            if hasattr(watcher, "before_text_changed"):
                watcher.before_text_changed(self._text, start, end - start, len(new))
        whole = self._text[:start] + new + self._text[end:]
        if self._styled is not None and str(self._styled) != whole:
            self._styled = None  # it has been typed over, or filtered
        self._change_content("_text", whole)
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

    def on_text_changed(self, text: Any, start: int, before: int, count: int) -> None:
        """A hook for subclasses."""

    def on_selection_changed(self, start: int, end: int) -> None:
        """A hook for subclasses."""

    def get_hint(self) -> Any:
        return self._styled_hint if self._is_java and self._styled_hint is not None else self._hint

    def set_hint(self, hint: object) -> None:
        self._styled_hint = texts.SpannedString(hint) if hasattr(hint, "get_span_start") else None
        if self._styled_hint is not None:
            self._own_paint()
        plain = to_string if self._is_java else self._as_text
        self._change_content("_hint", None if hint is None else plain(hint))

    @java("setHint(int)")
    def _set_hint_resource(self, resource: int) -> None:
        self.set_hint(self.get_resources().get_text(resource))

    def add_text_changed_listener(self, watcher: Any) -> None:
        """watcher(text) is called after each change; an object with TextWatcher's methods gets all three calls."""
        self._watchers += (watcher,)

    def remove_text_changed_listener(self, watcher: Any) -> None:
        self._watchers = without(self._watchers, watcher)

    def set_filters(self, filters: Sequence[Any]) -> None:
        if filters is None:
            raise IllegalArgumentException()
        self._filters = tuple(filters)
        if self._is_java and hasattr(self._styled, "set_filters"):
            self._styled.set_filters(list(filters))

    def get_filters(self) -> list[Any]:
        return list(self._filters)

    def set_freezes_text(self, freezes: bool) -> None:
        self._freezes_text = freezes

    def get_freezes_text(self) -> bool:
        return self._freezes_text

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(text=self._text) if self._freezes_text else self._saved_fields()

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "text" in saved:
            if self._is_java:
                self._set_same_kind(saved["text"])
            else:
                self._replace(0, len(self._text), saved["text"], 0)

    def set_all_caps(self, all_caps: bool) -> None:
        """Changes what is drawn; get_text still returns the text as given."""
        if not self._password:
            self._restyle("_transformation", None)
        self._restyle("_all_caps", all_caps)

    def is_all_caps(self) -> bool:
        return self._all_caps

    def get_transformation_method(self) -> Any:
        if self._transformation is not None or not (self._password or self._all_caps or self._single_line):
            return self._transformation
        methods = text_methods()
        if self._password or self._all_caps:
            return (methods.PasswordTransformationMethod if self._password else methods._AllCaps).get_instance()
        return methods.SingleLineTransformationMethod.get_instance()

    def set_transformation_method(self, method: Any) -> None:
        methods = text_methods()
        self._restyle("_password", isinstance(method, methods.PasswordTransformationMethod))
        self._restyle("_all_caps", isinstance(method, methods._AllCaps))
        if method is not self._transformation:
            self._own_paint()
            self._restyle("_transformation", method)

    def _shown_text(self) -> str:
        if self._password:
            return "•" * len(self._text)
        text = self._text.upper() if self._all_caps else self._text
        return text.replace("\n", " ") if self._single_line else text

    def _drawn_text(self) -> Any:
        """As _shown_text, with the spans and by any method."""
        method, text = TextContent.get_transformation_method(self), self._styled or self._text
        shown = None if method is None else method.get_transformation(text, self)
        return text if shown is None else shown
