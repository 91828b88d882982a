"""Makes the drawable of a <shape>."""

from device.content.res.drawable_xml import SIDES, TINT, Node
from device.content.res.values import Values
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.os.notices import nearest, warn_once

_CORNERS = ("topLeftRadius", "topRightRadius", "bottomRightRadius", "bottomLeftRadius")
_RING = ("innerRadius", "innerRadiusRatio", "thickness", "thicknessRatio", "useLevel")
_BY_ANGLE = ("LEFT_RIGHT", "BL_TR", "BOTTOM_TOP", "BR_TL", "RIGHT_LEFT", "TR_BL", "TOP_BOTTOM", "TL_BR")
_PARTS = {
    "solid": ("color",),
    "stroke": ("width", "color", "dashWidth", "dashGap"),
    "corners": ("radius", *_CORNERS),
    "size": ("width", "height"),
    "padding": SIDES,
    "gradient": (
        "startColor", "centerColor", "endColor", "angle", "type", "centerX", "centerY", "gradientRadius", "useLevel",
    ),
}  # fmt: skip


def inflate_shape(node: Node) -> GradientDrawable:
    node.check("shape", *TINT, *_RING)
    shape: GradientDrawable = node.tinted(GradientDrawable())
    shape.set_shape(node.symbol("shape"))
    if shape.get_shape() == shape.RING:
        shape._inner_radius, shape._inner_ratio = node.pixels("innerRadius", -1), node.number("innerRadiusRatio", 3)
        shape._thickness, shape._thickness_ratio = node.pixels("thickness", -1), node.number("thicknessRatio", 9)
        shape._ring_uses_level = node.flag("useLevel", True)
    for part in node.children():
        if part.tag in _PARTS:
            part.check(*_PARTS[part.tag])
            _apply(part, shape)
        else:
            warn_once("Resources", f"{part.place}: <{part.tag}> is not part of a <shape>.{nearest(part.tag, _PARTS)}")
    return shape


def _apply(part: Node, shape: GradientDrawable) -> None:
    if part.tag == "solid":
        shape.set_color(part.get("color", Values.colors, None))
    elif part.tag == "stroke":
        dashes = (part.get(name, Values.dimension, 0.0) for name in ("dashWidth", "dashGap"))
        shape.set_stroke(part.pixels("width"), part.get("color", Values.colors, None), *dashes)
    elif part.tag == "corners":
        radius = part.pixels("radius")
        radii = [part.pixels(name, radius) for name in _CORNERS]
        shape.set_corner_radius(radius)
        if radii != [radius] * 4:
            shape.set_corner_radii([each for each in radii for _ in "xy"])
    elif part.tag == "size":
        shape.set_size(part.pixels("width", -1), part.pixels("height", -1))
    elif part.tag == "padding":
        shape.set_padding(*map(part.pixels, SIDES))
    else:
        _apply_gradient(part, shape)


def _apply_gradient(part: Node, shape: GradientDrawable) -> None:
    names = ("startColor", "centerColor", "endColor") if "centerColor" in part else ("startColor", "endColor")
    x, y = part.share("centerX", 0.5), part.share("centerY", 0.5)
    stops = (0.0, x if x != 0.5 else y, 1.0) if len(names) == 3 else None
    shape.set_colors([part.get(name, Values.color, 0) for name in names], stops)
    shape.set_orientation(GradientDrawable.Orientation[_BY_ANGLE[round(part.number("angle") / 45) % 8]])
    shape.set_gradient_type(part.symbol("type"))
    shape.set_gradient_center(x, y)
    shape.set_use_level(part.flag("useLevel"))
    if part.is_fraction("gradientRadius"):
        shape._gradient_radius, shape._is_radius_relative = part.share("gradientRadius", 0.5), True
    else:
        has_unit = part.get("gradientRadius", lambda values, raw: values.string(raw)[-1:].isalpha(), False)
        shape.set_gradient_radius(part.get("gradientRadius", Values.dimension if has_unit else Values.number, 0.5))
