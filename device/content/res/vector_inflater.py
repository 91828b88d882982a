"""Makes the drawable of a <vector>."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from device.content.res.drawable_xml import TINT, Node
from device.content.res.table import Entry, Raw
from device.content.res.values import BadValue, Values
from device.graphics import affine
from device.graphics import display_list as dl
from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable.vector_drawable import Clip, Group, Ink, VectorDrawable
from device.graphics.path_data import parse_path
from device.graphics.polygons import Contours, length_of, part_of
from device.os.exceptions import IllegalArgumentException

_ROUND = 1  # of strokeLineCap


def inflate_vector(node: Node) -> VectorDrawable:
    node.check("width", "height", "viewportWidth", "viewportHeight", "alpha", *TINT)
    vector: VectorDrawable = node.tinted(VectorDrawable())
    vector._size = (node.pixels("width"), node.pixels("height"))
    vector._viewport = (node.number("viewportWidth"), node.number("viewportHeight"))
    if min(*vector._size, *vector._viewport) <= 0:
        raise BadValue(f"the <vector> at {node.place} needs a width, a height and a viewport above 0.")
    vector.set_alpha(round(255 * node.number("alpha", 1)))
    vector._root = _group(node, affine.IDENTITY)
    vector._has_state_colors = any(color.is_stateful() for color in _colors(vector._root))
    return vector


def _colors(group: Group) -> Iterator[ColorStateList]:
    for part in group.parts:
        if isinstance(part, Group):
            yield from _colors(part)
        elif isinstance(part, Ink) and isinstance(part.color, ColorStateList):
            yield part.color


def _group(node: Node, matrix: affine.Affine) -> Group:
    group = Group(matrix, [])
    for child in node.children():
        if child.tag == "group":
            scale, pivot = (
                [child.number(f"{name}{axis}", name == "scale") for axis in "XY"] for name in ("scale", "pivot")
            )
            turn = affine.about_pivot(scale[0], scale[1], child.number("rotation"), pivot[0], pivot[1])
            move = (1, 0, child.number("translateX"), 0, 1, child.number("translateY"))
            group.parts.append(_group(child, affine.multiply(move, turn)))
        elif child.tag == "clip-path":
            group.parts.append(Clip(child.get("pathData", _path, [])))
        elif child.tag == "path":
            group.parts.extend(_inks(child))
    return group


def _path(values: Values, raw: Raw) -> Contours:
    return _parsed(values.string(raw))


@lru_cache(maxsize=512)
def _parsed(data: str) -> Contours:
    """The result is shared, and must not be changed."""
    try:
        contours = parse_path(data)._contours
    except IllegalArgumentException as error:
        raise BadValue(f"{error}.") from None
    return [[round(number, 3) for number in contour] for contour in contours if len(contour) > 2]


def _inks(node: Node) -> Iterator[Ink]:
    contours = _trimmed(node, node.get("pathData", _path, []))
    fill, stroke = (node.get(name, _color_or_gradient, None) for name in ("fillColor", "strokeColor"))
    if contours and fill is not None:
        yield Ink(contours, fill, min(1, node.number("fillAlpha", 1)), is_even_odd=node.symbol("fillType") == 1)
    if contours and stroke is not None and (width := node.number("strokeWidth")) > 0:
        yield Ink(
            contours, stroke, min(1, node.number("strokeAlpha", 1)), width, node.symbol("strokeLineCap") == _ROUND
        )


def _trimmed(node: Node, contours: Contours) -> Contours:
    """As on Android, only the first contour of a path that is trimmed is kept."""
    start, end, offset = node.number("trimPathStart"), node.number("trimPathEnd", 1), node.number("trimPathOffset")
    if not contours or (start, end) == (0, 1):
        return contours
    length = length_of(contours[0])
    start, end = (start + offset) % 1 * length, (end + offset) % 1 * length
    stretches = [(start, end)] if start <= end else [(start, length), (0, end)]
    return [part for stretch in stretches if len(part := part_of(contours[0], *stretch)) > 2 and start != end]


def _color_or_gradient(values: Values, raw: Raw) -> ColorStateList | tuple[Any, ...]:
    found = values.resolve(raw)
    if not isinstance(found, Entry) or found.xml is None or found.xml.tag != "gradient":
        return values.colors(raw)
    node = Node(values, found.xml, found.file)
    items = [(item.number("offset"), item.get("color", Values.color, 0)) for item in node.children("item")]
    if not items:
        ends = ((0.0, "startColor"), *[(0.5, "centerColor")] * ("centerColor" in node), (1.0, "endColor"))
        items = [(stop, node.get(name, Values.color, 0)) for stop, name in ends]
    stops, colors = zip(*items * (2 if len(items) == 1 else 1), strict=True)
    if kind := node.symbol("type"):
        centre = node.number("centerX"), node.number("centerY")
        return (dl.RADIAL if kind == 1 else dl.SWEEP, *centre, node.number("gradientRadius"), colors, stops)
    return (*map(node.number, ("startX", "startY", "endX", "endY")), colors, stops)
