"""The small types around editing text. Text itself is always a plain str."""

from collections.abc import Iterable
from enum import Enum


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

    class AllCaps:
        def __call__(self, source: str, start: int, end: int, dest: str, dest_start: int, dest_end: int) -> str:
            return source[start:end].upper()


class TextUtils:
    """Helpers for text, and the places at which it can be cut short."""

    class TruncateAt(Enum):
        START = 1
        MIDDLE = 2
        END = 3
        MARQUEE = 4

    @staticmethod
    def is_empty(text: str | None) -> bool:
        return not text

    @staticmethod
    def join(delimiter: str, tokens: Iterable[object]) -> str:
        return delimiter.join(map(str, tokens))
