"""Reads the values that commands share: selectors, points, conditions, times and expected findings."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from droidsim.flow.model import FINDING_KINDS, Expectation
from droidsim.flow.selectors import STATES, TRAITS, Point, Selector
from droidsim.flow.steps import Condition
from droidsim.load.yamlfile import Node

MAX_WAIT_MS = 3_600_000
_RELATIVES = {
    "below": "below",
    "above": "above",
    "leftOf": "left_of",
    "rightOf": "right_of",
    "childOf": "child_of",
    "containsChild": "contains_child",
}
_SIZES = ("width", "height", "tolerance")
SELECTOR_KEYS = ("text", "id", "index", *STATES, *_RELATIVES, "containsDescendants", *_SIZES, "traits")
EXPECTATION_KEYS = ("kind", "exception", "message", "package")
_POINT = re.compile(r"\s*(\d{1,6}(?:\.\d+)?)\s*(%?)\s*,\s*(\d{1,6}(?:\.\d+)?)\s*(%?)\s*", re.ASCII)


def selector(node: Node) -> Selector:
    found = selector_in(node.fields(SELECTOR_KEYS) if isinstance(node.value, dict) else {"text": node})
    if found is None:
        raise node.error(f"{node.name} needs a selector, such as a text or an id.")
    return found


def selector_in(fields: Mapping[str, Node]) -> Selector | None:
    """From those of `fields` that belong to a selector, if there are any."""
    parts: dict[str, Any] = {}
    for key, node in fields.items():
        if key in ("text", "id"):
            if not node.text():
                raise node.error(f"{node.name} is empty, so no view can match it.")
            parts[key] = node.text()
        elif key == "index":
            parts[key] = node.integer()
        elif key in _SIZES:
            parts[key] = node.integer(0)
        elif key in STATES:
            parts[key] = node.boolean()
        elif key in _RELATIVES:
            parts[_RELATIVES[key]] = selector(node)
        elif key == "containsDescendants":
            parts["contains_descendants"] = tuple(map(selector, node.items()))
        elif key == "traits":
            parts[key] = tuple(replace(node, value=word).choice(TRAITS) for word in node.text().split())
    return Selector(**parts) if parts else None


def point(node: Node) -> Point:
    match = _POINT.fullmatch(node.value) if isinstance(node.value, str) else None
    if match is None or match[2] != match[4] or (match[2] and max(float(match[1]), float(match[3])) > 100):
        raise node.wrong('pixels such as "540,1200", or percentages up to 100 such as "50%,50%"')
    return Point(float(match[1]), float(match[3]), bool(match[2]))


def condition(node: Node) -> Condition:
    fields = node.fields(("visible", "notVisible", "platform", "true", "label"))
    if not fields.keys() - {"label"}:
        raise node.error(f"{node.name} needs visible, notVisible, platform or true.")
    return condition_in(fields)


def condition_in(fields: Mapping[str, Node]) -> Condition:
    constant = "platform" not in fields or fields["platform"].choice(("Android", "iOS", "Web")) == "Android"
    if "true" in fields:
        text = fields["true"].text().strip().lower()
        constant = constant and not re.fullmatch(r"|false|undefined|null|[-+]?0*\.?0+", text)
    visible, not_visible = (selector(fields[key]) if key in fields else None for key in ("visible", "notVisible"))
    return Condition(visible, not_visible, constant)


def milliseconds(node: Node) -> float:
    return node.number(0, MAX_WAIT_MS)


def time_range(node: Node) -> tuple[float, float]:
    if not isinstance(node.value, list):
        return milliseconds(node), milliseconds(node)
    ends = [milliseconds(end) for end in node.items()]
    if len(ends) != 2 or ends[0] > ends[1]:
        raise node.error(f"{node.name} needs a number of milliseconds, or a range [low, high] with the smaller first.")
    return ends[0], ends[1]


def expectation_in(fields: Mapping[str, Node], node: Node, place: str) -> Expectation:
    given = {key: fields[key].text() for key in EXPECTATION_KEYS if key in fields}
    if not any(given.values()):
        raise node.error("expectFinding needs a kind, an exception, a message or a package.")
    if "kind" in given:
        given["kind"] = replace(fields["kind"], name="kind of finding").choice(FINDING_KINDS)
    return Expectation(**given, place=place)
