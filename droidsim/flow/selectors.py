"""Maestro's selectors, with the meaning that its Filters and Orchestra.buildFilter give them."""

from __future__ import annotations

import math
import re
import unicodedata
import warnings
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import lru_cache

from droidsim.base.results import Box, Element

STATES = ("enabled", "checked", "focused", "selected")
TRAITS: dict[str, Callable[[Element], bool]] = {
    "text": lambda view: bool(view.text),
    "long-text": lambda view: len(view.text) > 200,
    "square": lambda view: abs(_size(view)[0] - _size(view)[1]) < 0.03 * _size(view)[1],
}
# Only the top left corners are compared: the edge of `bounds`, and the sign of the difference.
_SIDES = {"below": (1, 1), "above": (1, -1), "left_of": (0, -1), "right_of": (0, 1)}
_FLAGS = re.IGNORECASE | re.DOTALL | re.MULTILINE


def _size(view: Element) -> tuple[int, int]:
    left, top, right, bottom = view.bounds
    return right - left, bottom - top


def _composed(text: str) -> str:
    """What looks the same matches: an accent as one character or two, and a space that does not break."""
    return unicodedata.normalize("NFC", text).replace("\xa0", " ").replace("\u202f", " ")


@lru_cache(maxsize=512)
def _regex(pattern: str) -> re.Pattern[str]:
    """What is not a valid expression is plain text."""
    pattern = _composed(pattern)
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(re.sub(r"\\Q(.*?)(?:\\E|$)", lambda quote: re.escape(quote[1]), pattern), _FLAGS)
    except (re.error, RecursionError, OverflowError):
        return re.compile(re.escape(pattern), _FLAGS)


def _is_whole(pattern: str, text: str) -> bool:
    text = _composed(text)
    return any(
        _composed(pattern) == form or _regex(pattern).fullmatch(form) for form in (text, text.replace("\n", " "))
    )


def contains(pattern: str, text: str) -> bool:
    """Whether `pattern` occurs in `text`, as it stands or as a regular expression."""
    return pattern in text or _regex(pattern).search(_composed(text)) is not None


def _deepest(views: list[Element], fits: Callable[[Element], bool]) -> list[Element]:
    return [view for view in views if fits(view) and not any(map(fits, view.children))]


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    relative: bool  # in percent

    def within(self, box: Box) -> tuple[float, float]:
        left, top, right, bottom = box
        if not self.relative:
            return left + self.x, top + self.y
        # The right and bottom edges are outside the box.
        x, y = left + int((right - left) * self.x / 100), top + int((bottom - top) * self.y / 100)
        return min(x, right - 1), min(y, bottom - 1)


@dataclass(frozen=True)
class Selector:
    text: str | None = None
    id: str | None = None
    index: int | None = None
    width: int | None = None
    height: int | None = None
    tolerance: int | None = None
    traits: tuple[str, ...] | None = None
    enabled: bool | None = None
    checked: bool | None = None
    focused: bool | None = None
    selected: bool | None = None
    below: Selector | None = None
    above: Selector | None = None
    left_of: Selector | None = None
    right_of: Selector | None = None
    child_of: Selector | None = None
    contains_child: Selector | None = None
    contains_descendants: tuple[Selector, ...] | None = None

    def __str__(self) -> str:
        def shown(value: object) -> str:
            if isinstance(value, tuple):
                return " and ".join(map(shown, value))
            return f"({value})" if isinstance(value, Selector) else repr(value)

        given = ((field.name.replace("_", " "), getattr(self, field.name)) for field in fields(self))
        return ", ".join(f"{name} {shown(value)}" for name, value in given if value is not None)

    def find(self, roots: list[Element]) -> Element | None:
        """The view that a tap would go to. `roots` are the windows' top views, front first."""
        return next(iter(self._select([view for root in roots for view in root.walk()])), None)

    def _select(self, views: list[Element]) -> list[Element]:
        """Every match, best first."""
        if self.child_of is not None:
            views = [view for parent in self.child_of._select(views)[:1] for view in parent.walk()]
        text = self.text
        found = [view for view in views if (text is None or _shows(view, text)) and self._has_properties(view)]
        if text is not None:
            found = _deepest(found, lambda view: _shows(view, text))
        if (view_id := self.id) is not None:
            found = _deepest(found, lambda view: _has_id(view, view_id))
        if self.contains_child is not None:
            children = {id(child) for child in self.contains_child._select(views)}
            found = [view for view in found if any(id(child) in children for child in view.children)]
        for wanted in self.contains_descendants or ():
            inside = {id(view) for view in wanted._select(views)}
            found = [view for view in found if any(id(below) in inside for below in view.walk()[1:])]
        for side in reversed(_SIDES):
            if (anchor := getattr(self, side)) is not None:
                beside = _beside(found, anchor._select(views), *_SIDES[side])
                # Maestro keeps the order of its first filter, so with a text or an id the nearest does not win.
                kept = {id(view) for view in beside}
                found = beside if self.text is None and self.id is None else [v for v in found if id(v) in kept]
        if self.index is not None:
            found.sort(key=lambda view: (view.bounds[1], view.bounds[0]))
            return [found[self.index]] if -len(found) <= self.index < len(found) else []
        windows = list(dict.fromkeys(view.window for view in views))
        return sorted(found, key=lambda view: (windows.index(view.window), not view.clickable))

    def _has_properties(self, view: Element) -> bool:
        sizes = zip((self.width, self.height), _size(view), strict=True)
        return (
            all(getattr(self, state) in (None, getattr(view, state)) for state in STATES)
            and all(wanted is None or abs(wanted - actual) <= (self.tolerance or 0) for wanted, actual in sizes)
            and all(TRAITS[trait](view) for trait in self.traits or ())
        )


def _shows(view: Element, pattern: str) -> bool:
    return any(_is_whole(pattern, text) for text in (view.text, view.hint, view.content_desc) if text)


def _has_id(view: Element, pattern: str) -> bool:
    return bool(view.id) and any(_is_whole(pattern, name) for name in (view.resource_id, view.id.rpartition("/")[2]))


def _beside(views: list[Element], anchors: list[Element], edge: int, sign: int) -> list[Element]:
    """The views on that side of any anchor, nearest first."""
    distances = (
        (min(near), order)
        for order, view in enumerate(views)
        if (
            near := [
                math.dist(view.center, a.center) for a in anchors if (view.bounds[edge] - a.bounds[edge]) * sign > 0
            ]
        )
    )
    return [views[order] for _, order in sorted(distances)]
