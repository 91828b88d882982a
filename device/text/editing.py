"""The small types around editing text."""

from enum import Enum
from typing import Any

from device.java.objects import to_string
from device.java.utf16 import from_units, units
from device.moved import forward_names

__getattr__ = forward_names(__name__, "device.text.text_utils")


def _units_of(text: Any) -> str:
    """Any CharSequence, with one character for each of Java's indexes."""
    return units(to_string(text))


class InputType:
    """The constants for EditText.set_input_type."""

    TYPE_NULL = 0
    TYPE_MASK_CLASS = 0xF
    TYPE_MASK_VARIATION = 0xFF0
    TYPE_CLASS_TEXT = 1
    TYPE_CLASS_NUMBER = 2
    TYPE_CLASS_PHONE = 3
    TYPE_CLASS_DATETIME = 4
    TYPE_TEXT_VARIATION_NORMAL = 0
    TYPE_TEXT_VARIATION_URI = 0x10
    TYPE_TEXT_VARIATION_EMAIL_ADDRESS = 0x20
    TYPE_TEXT_VARIATION_PERSON_NAME = 0x60
    TYPE_TEXT_VARIATION_POSTAL_ADDRESS = 0x70
    TYPE_TEXT_VARIATION_PASSWORD = 0x80
    TYPE_TEXT_VARIATION_VISIBLE_PASSWORD = 0x90
    TYPE_TEXT_VARIATION_WEB_PASSWORD = 0xE0
    TYPE_TEXT_FLAG_CAP_CHARACTERS = 0x1000
    TYPE_TEXT_FLAG_CAP_WORDS = 0x2000
    TYPE_TEXT_FLAG_CAP_SENTENCES = 0x4000
    TYPE_TEXT_FLAG_AUTO_CORRECT = 0x8000
    TYPE_TEXT_FLAG_AUTO_COMPLETE = 0x10000
    TYPE_TEXT_FLAG_MULTI_LINE = 0x20000
    TYPE_TEXT_FLAG_NO_SUGGESTIONS = 0x80000
    TYPE_NUMBER_FLAG_SIGNED = 0x1000
    TYPE_NUMBER_FLAG_DECIMAL = 0x2000
    TYPE_NUMBER_VARIATION_PASSWORD = 0x10


class TextWatcher:
    """Hears of each change of a TextView's text. A subclass overrides the calls that it wants."""

    def before_text_changed(self, text: str, start: int, count: int, after: int) -> None:
        """`count` characters at `start` are about to be replaced by `after` others."""

    def on_text_changed(self, text: str, start: int, before: int, count: int) -> None:
        """`count` characters at `start` have replaced `before` others."""

    def after_text_changed(self, text: str) -> None:
        """The change is complete."""


class InputFilter:
    """A filter is any callable (source, start, end, dest, dest_start, dest_end) that returns other text or None."""

    class LengthFilter:
        def __init__(self, limit: int) -> None:
            self._limit = limit

        def __call__(self, source: str, start: int, end: int, dest: str, dest_start: int, dest_end: int) -> str:
            return source[start:end][: max(0, self._limit - len(dest) + dest_end - dest_start)]

        def get_max(self) -> int:
            return self._limit

        def filter(self, source: Any, start: int, end: int, dest: Any, dest_start: int, dest_end: int) -> Any:
            """Counts in UTF-16 units, and never splits a pair."""
            room = max(0, self._limit - len(_units_of(dest)) + dest_end - dest_start)
            if room >= end - start:
                return None
            kept = _units_of(source)[start : start + room]
            kept = kept[:-1] if "\ud800" <= kept[-1:] <= "\udbff" else kept
            return from_units(kept) if isinstance(source, str) else source.sub_sequence(start, start + len(kept))

    class AllCaps:
        def __init__(self, locale: object = None) -> None:
            """Every locale has the same capitals here."""

        def __call__(self, source: str, start: int, end: int, dest: str, dest_start: int, dest_end: int) -> str:
            return source[start:end].upper()

        def filter(self, source: Any, start: int, end: int, dest: Any, dest_start: int, dest_end: int) -> Any:
            given = from_units(_units_of(source)[start:end])
            return None if given == given.upper() else given.upper()


class TruncateAt(Enum):
    """Where text that is too long is cut short."""

    __qualname__ = "TextUtils.TruncateAt"  # its home, which plain text does not load

    START = 1
    MIDDLE = 2
    END = 3
    MARQUEE = 4
