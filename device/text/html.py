"""Turns markup into spans: that of Html.fromHtml, and that of a string resource."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html.parser import HTMLParser
from itertools import pairwise
from typing import Any

from device.graphics.color import Color
from device.graphics.drawable.drawable import ColorDrawable
from device.graphics.paint import Typeface
from device.java.utf16 import from_units
from device.os.exceptions import IllegalArgumentException
from device.text import style
from device.text.builder import SpannableStringBuilder
from device.text.editing import _units_of
from device.text.layout import Layout
from device.text.spanned import Annotation, SpannedString, _Span, _spans_of

_EXCLUSIVE = SpannedString.SPAN_EXCLUSIVE_EXCLUSIVE
_STYLES: dict[str, Any] = {
    **dict.fromkeys(("b", "strong"), lambda: style.StyleSpan(Typeface.BOLD)),
    **dict.fromkeys(("i", "em", "cite", "dfn"), lambda: style.StyleSpan(Typeface.ITALIC)),
    **dict.fromkeys(("s", "strike", "del"), style.StrikethroughSpan),
    "u": style.UnderlineSpan, "sup": style.SuperscriptSpan, "sub": style.SubscriptSpan, "li": style.BulletSpan,
    "big": lambda: style.RelativeSizeSpan(1.25), "small": lambda: style.RelativeSizeSpan(0.8),
    "tt": lambda: style.TypefaceSpan("monospace"), "blockquote": style.QuoteSpan,
}  # fmt: skip
_HEADINGS = {f"h{level}": 1.6 - level / 10 for level in range(1, 7)}
# Each block with the flag that sets it apart by one line break, and not by two.
_BLOCKS = {"p": 1, "li": 4, "ul": 8, "div": 16, "blockquote": 32} | dict.fromkeys(_HEADINGS, 2)
_KNOWN = {*_STYLES, *_BLOCKS, "a", "font", "span", "br", "img"}
_ALIGNMENTS = {"start": 0, "end": 1, "center": 2}


def _color(text: str | None) -> int | None:
    try:
        return Color.parse_color(text.strip()) if text else None
    except IllegalArgumentException:
        return None


def _spans_for(tag: str, attributes: dict[str, str]) -> list[Any]:
    spans: list[Any] = [_STYLES[tag]()] if tag in _STYLES else []
    css = dict(re.findall(r"([\w-]+)\s*:\s*([^;\s]+)", attributes.get("style", "")))
    font = attributes if tag == "font" else {}
    if tag in _HEADINGS:
        spans += [style.RelativeSizeSpan(_HEADINGS[tag]), style.StyleSpan(Typeface.BOLD)]
    if tag == "a" and "href" in attributes:
        spans.append(style.URLSpan(attributes["href"]))
    if (color := _color(font.get("color") or font.get("fgcolor") or css.get("color"))) is not None:
        spans.append(style.ForegroundColorSpan(color))
    if (color := _color(font.get("bgcolor") or css.get("background-color") or css.get("background"))) is not None:
        spans.append(style.BackgroundColorSpan(color))
    if "face" in font:
        spans.append(style.TypefaceSpan(font["face"]))
    if css.get("text-decoration") == "line-through":
        spans.append(style.StrikethroughSpan())
    if tag in _BLOCKS and css.get("text-align") in _ALIGNMENTS:
        spans.append(style.AlignmentSpan.Standard(Layout.Alignment(_ALIGNMENTS[css["text-align"]])))
    return spans


def _tags_for(span: Any) -> list[str]:
    if isinstance(span, style.StyleSpan):
        return [tag for tag, bit in (("b", Typeface.BOLD), ("i", Typeface.ITALIC)) if span.get_style() & bit]
    if isinstance(span, style.URLSpan):
        return [f'a href="{span.get_url()}"']
    if isinstance(span, style.ForegroundColorSpan | style.BackgroundColorSpan):
        name = "background-color" if isinstance(span, style.BackgroundColorSpan) else "color"
        return [f'span style="{name}:#{span._color & 0xFFFFFF:06X};"']
    if isinstance(span, style.StrikethroughSpan):
        return ['span style="text-decoration:line-through;"']
    return [tag for tag in ("u", "sup", "sub") if isinstance(span, _STYLES[tag])]


class _Reader(HTMLParser):
    def __init__(self, flags: int, get_image: Any, handle_tag: Any) -> None:
        super().__init__()
        self.text = SpannableStringBuilder()
        self._flags, self._get_image, self._handle_tag = flags, get_image, handle_tag
        self._open: list[tuple[str, int, list[Any]]] = []

    def _set_apart(self, tag: str) -> None:
        if tag in _BLOCKS and (units := self.text._units):
            wanted = 1 if self._flags & _BLOCKS[tag] else 2
            self.text.append("\n" * (wanted - len(units) + len(units.rstrip("\n"))))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        self._set_apart(tag)
        if tag == "br":
            self.text.append("\n")
        elif tag == "img":
            drawable = self._get_image and self._get_image(attributes.get("src"))
            if drawable is None:
                drawable = ColorDrawable(0xFF00FFFF)
                drawable.set_bounds(0, 0, 32, 32)
            self.text._append_with_span("\ufffc", style.ImageSpan(drawable, attributes.get("src")), _EXCLUSIVE)
        else:
            self._open.append((tag, self.text.length(), _spans_for(tag, attributes)))
            if tag not in _KNOWN and self._handle_tag is not None:
                self._handle_tag(True, tag, self.text, None)

    def handle_endtag(self, tag: str) -> None:
        while any(each[0] == tag for each in self._open):
            inner, start, spans = self._open.pop()
            for span in spans:
                self.text.set_span(span, start, self.text.length(), _EXCLUSIVE)
            self._set_apart(inner)
            if inner not in _KNOWN and self._handle_tag is not None:
                self._handle_tag(False, inner, self.text, None)
            if inner == tag:
                break

    def handle_data(self, data: str) -> None:
        data = re.sub("[ \n]+", " ", data)
        self.text.append(data.lstrip(" ") if self.text._units[-1:] in ("", " ", "\n") else data)

    def close(self) -> None:
        super().close()
        while self._open:
            self.handle_endtag(self._open[-1][0])


class Html:
    """Reads the tags that Android reads. A tag handler gets no XMLReader."""

    FROM_HTML_MODE_LEGACY = 0
    FROM_HTML_MODE_COMPACT = 63

    @staticmethod
    def from_html(source: str, *options: Any) -> SpannableStringBuilder:
        """(source[, flags][, image getter, tag handler])"""
        flags = options[0] if len(options) % 2 else 0
        reader = _Reader(flags, *options[-2:] if len(options) > 1 else (None, None))
        reader.feed(source)
        reader.close()
        return reader.text

    @staticmethod
    def to_html(text: Any, option: int = 0) -> str:
        """Writes the styles of characters, and none of paragraphs."""
        whole, html = _units_of(text), ""
        for paragraph in re.finditer(r"[^\n]+(?:\n[^\n]+)*", whole):
            (start, end), html = paragraph.span(), html + '<p dir="ltr">'
            spans = [span for span in _spans_of(text) if span.touches(start, end)]
            edges = {start, end, *(edge for span in spans for edge in (span.start, span.end) if start < edge < end)}
            for low, high in pairwise(sorted(edges)):
                tags = [tag for span in spans if span.touches(low, high) for tag in _tags_for(span.what)]
                plain = "<br>\n".join(map(Html.escape_html, from_units(whole[low:high]).split("\n")))
                html += (
                    "".join(f"<{tag}>" for tag in tags) + plain + "".join(f"</{tag.split()[0]}>" for tag in tags[::-1])
                )
            html += "</p>\n"
        return html

    @staticmethod
    def escape_html(text: str) -> str:
        named = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
        escaped = "".join(named.get(each) or (each if " " <= each <= "~" else f"&#{ord(each)};") for each in text)
        return re.sub(" (?= )", "&nbsp;", escaped)

    @staticmethod
    def _from_resource(plain: str, tags: Iterable[tuple[str, int, int]]) -> SpannedString:
        """aapt writes a tag with its attributes as "font;color=red;size=12"."""
        text = SpannedString(plain)
        for written, start, end in tags:
            tag, *pairs = written.split(";")
            attributes = {name: value for name, _, value in (pair.partition("=") for pair in pairs)}
            spans = [] if tag in _HEADINGS else _spans_for(tag, attributes)
            if tag == "annotation":
                spans += [Annotation(*pair) for pair in attributes.items()]
            if tag == "font" and attributes.get("size", "").isdecimal():
                spans.append(style.AbsoluteSizeSpan(int(attributes["size"]), True))
            text._spans += [_Span(span, start, end, _EXCLUSIVE) for span in spans if start < end <= text.length()]
        return text
