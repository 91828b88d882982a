"""The XML attributes that droidsim knows. device.widget registers what each one does, by class."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from device.content.res.table import Raw
from device.content.res.values import Values

Reader = Callable[[Values, Raw], Any]
Setter = Callable[[Any, Any], object]
Rules = dict[str, tuple[Reader, Setter]]  # by attribute: how to read its value, and what to call with the value

_RULES: dict[type, Rules] = {}
MODELLED = {"textAppearance", "theme", "layout", "inflatedId"}
# Android has these, and they change nothing that droidsim shows or reports.
NO_EFFECT = frozenset((
    "accessibilityHeading", "accessibilityLiveRegion", "autofillHints", "hapticFeedbackEnabled",
    "importantForAccessibility", "importantForAutofill", "labelFor", "screenReaderFocusable",
    "soundEffectsEnabled",
))  # fmt: skip
# Android has these, and they would change something.
NOT_MODELLED = frozenset((
    "autoText", "breakStrategy", "capitalize", "editable", "elegantTextHeight", "fadeScrollbars", "fadingEdge",
    "fadingEdgeLength", "hyphenationFrequency", "marqueeRepeatLimit", "phoneNumber", "requiresFadingEdge",
    "scrollIndicators", "scrollbarAlwaysDrawVerticalTrack", "scrollbarSize", "scrollbarStyle", "scrollbarThumbVertical",
    "scrollbarTrackVertical", "scrollbars", "shadowColor", "shadowDx", "shadowDy", "shadowRadius", "textColorHighlight",
    "textCursorDrawable", "textDirection", "track",
))  # fmt: skip


def overridable(owner: type, method: str) -> Setter:
    """A setter that Android's constructor calls on the view itself, so that an APK's override of it is called.

    A Python subclass's override is not: it would run before that class's __init__ had set its fields.
    """
    own = getattr(owner, method)

    def call(view: Any, value: Any) -> object:
        return getattr(view, method)(value) if view._context.get_resources()._is_numbered else own(view, value)

    return call


def register(rules: Mapping[type, Rules]) -> None:
    """Adds the attributes of some classes of views or of layout parameters."""
    _RULES.update(rules)
    MODELLED.update(*rules.values())
    _rules_of.cache_clear()


def rules_for(target: object) -> Rules:
    """The attributes of a view or of layout parameters, its base classes' first."""
    return _rules_of(tuple(filter(_RULES.__contains__, reversed(type(target).__mro__))))


@cache
def _rules_of(bases: tuple[type, ...]) -> Rules:
    return {name: rule for base in bases for name, rule in _RULES[base].items()}
