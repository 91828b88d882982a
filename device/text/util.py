"""android.text.util."""

from __future__ import annotations

import re
from typing import Any

from device.text.editing import _units_of
from device.text.method import LinkMovementMethod
from device.text.spanned import SpannableString, _spans_of
from device.text.style import URLSpan

__all__ = ["Linkify"]

_HOST = r"(?:[A-Za-z0-9][\w-]{0,62}\.){1,8}"
_ENDINGS = "com|org|net|edu|gov|info|io|app|dev|me|co|cn|de|fr|uk|ru|jp|in"
_PATTERNS = (
    (2, rf"[\w.%+-]{{1,256}}@{_HOST}[A-Za-z]{{2,63}}"),
    (1, rf"(?:(?:https?|rtsp)://[\w.-]*\w|\b{_HOST}(?:{_ENDINGS})\b)(?::\d{{1,5}})?(?:[/?#](?:\S*[\w/=#])?)?"),
    (4, r"\+?\(?\d[\d ()-]{3,20}\d"),
)


class Linkify:
    """Makes links of the addresses and phone numbers in a text, by simpler patterns than Android's."""

    WEB_URLS, EMAIL_ADDRESSES, PHONE_NUMBERS, ALL = 1, 2, 4, 15

    @staticmethod
    def add_links(target: Any, what: Any, *options: Any) -> bool:
        """`target` is a Spannable or a TextView. `what` is a mask, or a Pattern with its scheme and filters."""
        mark: Any = Linkify._mark if isinstance(what, int) else Linkify._mark_matches
        if hasattr(target, "set_span"):
            return bool(mark(target, what, *options))
        text = SpannableString(target.get_text())
        if not mark(text, what, *options):
            return False
        target.set_text(text)
        if target.get_links_clickable():
            target.set_movement_method(LinkMovementMethod.get_instance())
        return True

    @staticmethod
    def _mark_matches(text: Any, pattern: Any, scheme: str | None, *options: Any) -> bool:
        schemes, accepts, transform = (None, None, None, *options)[-3:]
        prefixes = tuple((each or "").lower() for each in (scheme, *(schemes or ())))
        matcher, found = pattern.matcher(text), False
        while matcher.find():
            if accepts is None or accepts(text, matcher.start(), matcher.end()):
                address, found = matcher.group() if transform is None else transform(matcher, matcher.group()), True
                link = URLSpan(address if address.lower().startswith(prefixes) else prefixes[0] + address)
                text.set_span(link, matcher.start(), matcher.end(), SpannableString.SPAN_EXCLUSIVE_EXCLUSIVE)
        return found

    @staticmethod
    def _mark(text: Any, mask: int) -> bool:
        for span in [span for span in _spans_of(text) if isinstance(span.what, URLSpan) and mask]:
            text.remove_span(span.what)
        taken: list[tuple[int, int]] = []
        for kind, pattern in _PATTERNS:
            for match in re.finditer(pattern, _units_of(text)) if mask & kind else ():
                if not any(start < match.end() and match.start() < end for start, end in taken):
                    taken.append(match.span())
                    scheme = {1: "" if "://" in match[0] else "http://", 2: "mailto:", 4: "tel:"}[kind]
                    address = re.sub("[ ()-]", "", match[0]) if kind == Linkify.PHONE_NUMBERS else match[0]
                    text.set_span(URLSpan(scheme + address), *match.span(), SpannableString.SPAN_EXCLUSIVE_EXCLUSIVE)
        return bool(taken)
