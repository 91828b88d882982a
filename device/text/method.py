"""android.text.method: what a TextView shows of its text, which keys it takes, and what touching the text does."""

from __future__ import annotations

from typing import Any, Self

from device.java.utf16 import from_units
from device.os.binding import ignored, java_class
from device.os.runtime import process_local
from device.text.editing import InputType, _units_of
from device.text.spanned import Selection, SpannableString, _slice_of, _spans_of
from device.text.style import ClickableSpan

__all__ = [
    "ArrowKeyMovementMethod", "BaseKeyListener", "BaseMovementMethod", "DigitsKeyListener",
    "HideReturnsTransformationMethod", "LinkMovementMethod", "NumberKeyListener", "PasswordTransformationMethod",
    "ReplacementTransformationMethod", "ScrollingMovementMethod", "SingleLineTransformationMethod", "TextKeyListener",
]  # fmt: skip

_DOWN, _UP = range(2)  # the actions of a MotionEvent
_SIGNED, _DECIMAL = InputType.TYPE_NUMBER_FLAG_SIGNED, InputType.TYPE_NUMBER_FLAG_DECIMAL


class _Shared:
    @classmethod
    def get_instance(cls) -> Self:
        return process_local(cls)


def _with_spans_of(source: Any, shown: str) -> Any:
    """Spans are kept if the text has kept its length."""
    if not _spans_of(source) or len(_units_of(shown)) != source.length():
        return shown
    text = SpannableString(shown)
    text._spans = _slice_of(source, 0, source.length())
    return text


class _Transformation(_Shared):
    on_focus_changed = ignored("no typed character is left showing")


class PasswordTransformationMethod(_Transformation):
    """Shows a dot for each character."""

    def get_transformation(self, text: Any, view: Any) -> Any:
        return "•" * len(_units_of(text))


class ReplacementTransformationMethod(_Transformation):
    """Shows each character of a subclass's get_original as that of its get_replacement."""

    _pairs = ("", "")

    def get_original(self) -> list[int]:
        return list(map(ord, self._pairs[0]))

    def get_replacement(self) -> list[int]:
        return list(map(ord, self._pairs[1]))

    def get_transformation(self, text: Any, view: Any) -> Any:
        table = dict(zip(self.get_original(), self.get_replacement(), strict=False))
        return _with_spans_of(text, from_units(_units_of(text).translate(table)))


class SingleLineTransformationMethod(ReplacementTransformationMethod):
    """Shows a space for each line break."""

    _pairs = ("\n\r", " \ufeff")


class HideReturnsTransformationMethod(ReplacementTransformationMethod):
    """Shows nothing for a carriage return."""

    _pairs = ("\r", "\ufeff")


@java_class("android.text.method.AllCapsTransformationMethod", "android.text.method.TransformationMethod")
class _AllCaps(_Transformation):
    def get_transformation(self, text: Any, view: Any) -> Any:
        return None if text is None else _with_spans_of(text, from_units(_units_of(text)).upper())


class BaseKeyListener:
    """Gives a field its input type, and may filter what is typed. The field does the editing itself."""

    _input_type = InputType.TYPE_CLASS_TEXT

    def get_input_type(self) -> int:
        return self._input_type

    clear_meta_key_state = ignored("no modifier key stays on")


class TextKeyListener(BaseKeyListener, _Shared):
    """Takes any text."""

    @staticmethod
    def clear(text: Any) -> None:
        text.clear()


class NumberKeyListener(BaseKeyListener):
    """Takes only the characters of get_accepted_chars."""

    _accepted = ""

    def get_accepted_chars(self) -> list[int]:
        return list(map(ord, self._accepted))

    def _takes(self, character: str, before: str, after: str) -> bool:
        return ord(character) in self.get_accepted_chars()

    def filter(self, source: Any, start: int, end: int, dest: Any, dest_start: int, dest_end: int) -> Any:
        given, around, kept = _units_of(source)[start:end], _units_of(dest), ""
        for character in given:
            kept += character * self._takes(character, around[:dest_start] + kept, around[dest_end:])
        return None if kept == given else from_units(kept)


class DigitsKeyListener(NumberKeyListener):
    """([locale, ][signed, decimal]). get_instance also takes the characters to accept."""

    def __init__(self, *options: Any) -> None:
        signed, decimal = options[-2:] if len(options) > 1 else (False, False)
        self._accepted = "0123456789" + "+-" * signed + "." * decimal
        self._input_type = InputType.TYPE_CLASS_NUMBER | _SIGNED * signed | _DECIMAL * decimal

    @staticmethod
    def get_instance(*options: Any) -> DigitsKeyListener:
        listener = DigitsKeyListener(*options)
        if options and isinstance(options[0], str):
            listener._accepted = _units_of(options[0])
        return listener

    def _takes(self, character: str, before: str, after: str) -> bool:
        if self._input_type & _SIGNED and (after[:1] in ("+", "-") or (character in "+-" and before)):
            return False
        if self._input_type & _DECIMAL and character == "." and "." in before + after:
            return False
        return super()._takes(character, before, after)


@java_class("android.text.method.DialerKeyListener")
class _OfType(NumberKeyListener):
    """For phone numbers, dates and times."""

    def __init__(self, input_type: int, accepted: str) -> None:
        self._input_type, self._accepted = input_type, accepted


def _key_listener_for(input_type: int) -> Any:
    kind = input_type & InputType.TYPE_MASK_CLASS
    if kind == InputType.TYPE_CLASS_NUMBER:
        return DigitsKeyListener(bool(input_type & _SIGNED), bool(input_type & _DECIMAL))
    others = {InputType.TYPE_CLASS_PHONE: "#*+-(),/N. ;", InputType.TYPE_CLASS_DATETIME: "apm:/-. "}
    return _OfType(kind, "0123456789" + others[kind]) if kind in others else TextKeyListener.get_instance()


class BaseMovementMethod:
    """Does nothing with touches. Keys never reach a movement method here."""

    def initialize(self, widget: Any, text: Any) -> None:
        """The view has new text."""

    def on_touch_event(self, widget: Any, text: Any, event: Any) -> bool:
        return False

    def can_select_arbitrarily(self) -> bool:
        return False


class ScrollingMovementMethod(BaseMovementMethod, _Shared):
    """Scrolls the text as it is dragged."""

    def on_touch_event(self, widget: Any, text: Any, event: Any) -> bool:
        return bool(widget._drag_text(event))


class ArrowKeyMovementMethod(BaseMovementMethod, _Shared):
    """That of a field, which moves its cursor itself."""

    def initialize(self, widget: Any, text: Any) -> None:
        Selection.set_selection(text, 0)

    def can_select_arbitrarily(self) -> bool:
        return True


class LinkMovementMethod(ScrollingMovementMethod):
    """Clicks the link that is tapped."""

    def on_touch_event(self, widget: Any, text: Any, event: Any) -> bool:
        if event.get_action() in (_DOWN, _UP):
            offset = widget._offset_at(event.get_x(), event.get_y())
            links = [
                it.what for it in _spans_of(text) if isinstance(it.what, ClickableSpan) and it.touches(*[offset] * 2)
            ]
            if links:
                if event.get_action() == _UP:
                    links[0].on_click(widget)
                return True
        return super().on_touch_event(widget, text, event)
