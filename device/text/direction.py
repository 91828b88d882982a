"""Which way a text runs. It is drawn from left to right whatever the answer."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any
from unicodedata import bidirectional

from device.graphics.paint_text import stretch_of
from device.java.util.locale import Locale
from device.os.binding import java_class
from device.text.text_utils import TextUtils


def _strong(text: str) -> list[bool]:
    """For each character that has a direction, whether that is right to left."""
    return [kind != "L" for kind in map(bidirectional, text) if kind in ("L", "R", "AL")]


def _locale_is_rtl(locale: Any = None) -> bool:
    return bool(TextUtils.get_layout_direction_from_locale(locale or Locale.get_default()))


@java_class("android.text.TextDirectionHeuristics$TextDirectionHeuristicImpl", "android.text.TextDirectionHeuristic")
class _Heuristic:
    def __init__(self, judge: Callable[[list[bool]], bool]) -> None:
        self._judge = judge

    def is_rtl(self, text: Any, start: int, count: int) -> bool:
        return self._judge(_strong(stretch_of(text, start, count if isinstance(text, list) else start + count)))


class TextDirectionHeuristics:
    """The usual ways to tell."""

    LTR = _Heuristic(lambda strong: False)
    RTL = _Heuristic(lambda strong: True)
    FIRSTSTRONG_LTR = _Heuristic(lambda strong: [*strong, False][0])
    FIRSTSTRONG_RTL = _Heuristic(lambda strong: [*strong, True][0])
    ANYRTL_LTR = _Heuristic(any)
    LOCALE = _Heuristic(lambda strong: _locale_is_rtl())


class BidiFormatter:
    """Wraps text of the other direction in marks, so that it does not disturb what is around it."""

    def __init__(self, is_rtl_context: bool) -> None:
        self._is_rtl_context = is_rtl_context

    @staticmethod
    def get_instance(context: Any = None) -> BidiFormatter:
        """Takes a locale, or whether the text around runs from right to left."""
        return BidiFormatter(context if isinstance(context, bool) else _locale_is_rtl(context))

    def is_rtl_context(self) -> bool:
        return self._is_rtl_context

    def is_rtl(self, text: str) -> bool:
        return [*_strong(text), False][0]

    def unicode_wrap(self, text: str | None, *options: Any) -> str | None:
        """(text[, heuristic][, isolate])"""
        if text is None:
            return None
        heuristic = next((each for each in options if not isinstance(each, bool)), None)
        is_rtl = self.is_rtl(text) if heuristic is None else heuristic.is_rtl(text, 0, len(text))
        differs, strong = is_rtl != self._is_rtl_context, _strong(text) or [self._is_rtl_context]
        mark = "\u200e\u200f"[self._is_rtl_context] * (False not in options)
        before, after = (mark * (differs or edge != self._is_rtl_context) for edge in (strong[0], strong[-1]))
        return before + ("\u202a\u202b"[is_rtl] + text + "\u202c" if differs else text) + after
