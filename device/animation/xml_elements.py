"""Reads the elements of animation and menu files, and the interpolators that they name."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from device.animation import interpolators as curves
from device.content.res.table import Element, ResId, styled
from device.content.res.theme import Theme
from device.content.res.values import Values
from device.graphics.path_data import parse_path
from device.os.exceptions import RuntimeException
from device.util.typed_value import TypedValue

_PLAIN = {
    "linearInterpolator": curves.LinearInterpolator,
    "accelerateDecelerateInterpolator": curves.AccelerateDecelerateInterpolator,
    "bounceInterpolator": curves.BounceInterpolator,
}
# Each with its attributes and their defaults.
_TUNED: dict[str, tuple[Callable[..., Any], dict[str, float]]] = {
    "accelerateInterpolator": (curves.AccelerateInterpolator, {"factor": 1}),
    "decelerateInterpolator": (curves.DecelerateInterpolator, {"factor": 1}),
    "cycleInterpolator": (curves.CycleInterpolator, {"cycles": 1}),
    "anticipateInterpolator": (curves.AnticipateInterpolator, {"tension": 2}),
    "overshootInterpolator": (curves.OvershootInterpolator, {"tension": 2}),
    "anticipateOvershootInterpolator": (curves.AnticipateOvershootInterpolator, {"tension": 2, "extraTension": 1.5}),
}


class Node:
    """An element, whose attributes of Android's are read by their bare names, in a theme."""

    def __init__(self, theme: Theme, element: Element) -> None:
        self.theme, self.element, self.tag = theme, element, element.tag
        self._items = styled({key: value for key, value in element.attributes.items() if key.startswith("android:")})

    @staticmethod
    def load(theme: Theme, kind: str, resource: ResId) -> Node:
        return Node(theme, theme.get_resources()._element(kind, resource)[1])

    def __contains__(self, name: str) -> bool:
        return name in self._items

    def children(self) -> Iterator[Node]:
        return (Node(self.theme, child) for child in self.element.children)

    def get(self, name: str, reader: Callable[..., Any], default: Any = None, *more: Any) -> Any:
        """`reader` is a method of Values, and `more` are its further arguments."""
        values = self.theme.get_values()
        if name not in self._items or values.follow(self._items[name].raw).value is None:
            return default
        return reader(values, self._items[name].raw, *more)

    def typed(self, name: str) -> TypedValue | None:
        """For an attribute that takes several types."""
        if name not in self._items:
            return None
        values, out = self.theme.get_values(), TypedValue()
        values.fill(out, values.follow(self._items[name].raw), name)
        return out

    def linked(self, name: str, kind: str) -> Node | None:
        """The root of the file that an attribute refers to."""
        resource = self.get(name, Values.resource_id)
        return Node.load(self.theme, kind, resource) if resource else None

    def interpolator(self) -> Any:
        node = self.linked("interpolator", "interpolator")
        return None if node is None else interpolator_of(node)

    def repeat(self, animation: Any) -> None:
        """Sets an animator's or a tween's repeats."""
        animation.set_repeat_count(self.get("repeatCount", Values.choice, 0, {"infinite": -1}))
        if "repeatMode" in self:
            animation.set_repeat_mode(self.get("repeatMode", Values.choice, 1, {"restart": 1, "reverse": 2}))


def interpolator_of(node: Node) -> Any:
    if node.tag in _PLAIN:
        return _PLAIN[node.tag]()
    if node.tag in _TUNED:
        kind, defaults = _TUNED[node.tag]
        return kind(*(node.get(name, Values.number, default) for name, default in defaults.items()))
    if node.tag != "pathInterpolator":
        raise RuntimeException(f"Unknown interpolator name: {node.tag}")
    if "pathData" in node:
        return curves.PathInterpolator(parse_path(node.get("pathData", Values.string)))
    names = ("controlX1", "controlY1", "controlX2", "controlY2")
    return curves.PathInterpolator(*(node.get(name, Values.number) for name in names if name in node))
