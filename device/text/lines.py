"""Breaks text into lines: greedily, at spaces, after hyphens and between wide characters."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple
from unicodedata import east_asian_width

from device.graphics.font import Advances, advances
from device.text.editing import TruncateAt

_ELLIPSIS = "…"
_NEVER_FIRST = "、。，．！？：；）」』】》"


class Line(NamedTuple):
    """One line of a text that has been broken to fit a width."""

    start: int  # in the whole text
    text: str
    width: int  # without the spaces at its end


@lru_cache(maxsize=1024)
def widest_paragraph(text: str, font: int, size: float) -> int:
    return max(map(advances(font, size).measure, text.split("\n")))


@lru_cache(maxsize=1024)
def break_lines(text: str, font: int, size: float, width: int | None) -> tuple[Line, ...]:
    """There is always at least one line. With no `width`, lines end only at line feeds."""
    widths = advances(font, size)
    lines: list[Line] = []
    offset = 0
    for paragraph in text.split("\n"):
        whole = widths.measure(paragraph)
        if width is None or whole <= width:
            lines.append(Line(offset, paragraph, whole))
        else:
            start, each = 0, list(map(widths.__getitem__, paragraph))
            while start < len(paragraph):
                end = _line_end(paragraph, start, each, width)
                lines.append(Line(offset + start, paragraph[start:end], widths.measure(paragraph[start:end].rstrip())))
                start = end
        offset += len(paragraph) + 1
    return tuple(lines)


def _line_end(text: str, start: int, widths: Sequence[float], width: float) -> int:
    """`widths` has one for each index of the paragraph."""
    used, last_break = 0.0, start
    for index in range(start, len(text)):
        character = text[index]
        used += widths[index]
        if character == " " or not widths[index]:
            continue  # spaces hang past the edge, and an accent stays with its letter
        if index > start:
            if _can_break(text[index - 1], character):
                last_break = index
            if used > width:
                return last_break if last_break > start else index
    return len(text)


def _can_break(before: str, after: str) -> bool:
    if before in " \t\u200b" or (before in "-/–—" and after.isalpha()):
        return True
    wide = max(before, after) > "\u2e7f" and "W" in (east_asian_width(before), east_asian_width(after))
    return wide and after not in _NEVER_FIRST


def ellipsize(line: Line, font: int, size: float, width: int, where: TruncateAt, more: bool) -> Line:
    """Shortens a line that is too wide, or that `more` text follows unseen."""
    widths = advances(font, size)
    if line.width <= width and not more:
        return line
    room = width - widths[_ELLIPSIS]
    tail_room = {TruncateAt.START: room, TruncateAt.MIDDLE: room // 2}.get(where, 0)
    tail = "" if more else _fitting(line.text[::-1], widths, tail_room)[::-1]
    head = "" if tail_room == room and not more else _fitting(line.text, widths, room - widths.measure(tail))
    text = head.rstrip() + _ELLIPSIS + tail
    return Line(line.start, text, widths.measure(text))


def _fitting(text: str, widths: Advances, room: int) -> str:
    for index, character in enumerate(text):
        room -= widths[character]
        if room < 0:
            return text[:index]
    return text
