"""Makes drawables from images and from the XML of res/drawable."""

from __future__ import annotations

from collections.abc import Callable

from device.content.res.drawable_xml import SIDES, TINT, Node
from device.content.res.shape_inflater import inflate_shape
from device.content.res.table import ANY_DENSITY, Element, Entry, Raw, Typed
from device.content.res.values import BadValue, Values, parse_color, state_names
from device.content.res.vector_inflater import inflate_vector
from device.graphics import drawable as kinds
from device.graphics.bitmap import Bitmap
from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable import BitmapDrawable, ColorDrawable, Drawable, LayerDrawable
from device.graphics.drawable.bitmap_drawable import read_patch
from device.graphics.drawable.marks import PlaceholderDrawable
from device.graphics.drawable.material import ButtonDrawable, HighlightDrawable, UnderlineDrawable
from device.graphics.shader import Shader
from device.os.notices import nearest, warn_once

MAX_PARTS = 200  # of one drawable in a Python app; this also ends a drawable that contains itself
MAX_APK_PARTS = 2000
MAX_DEPTH = 20
_LEFT = 3  # a gravity


class DrawableInflater:
    """Makes one drawable, and counts its parts against the limits."""

    def __init__(self, values: Values) -> None:
        self._values = values
        self._density = values.resources.get_display_metrics().density
        self._parts = self._depth = 0

    def load(self, text: Raw) -> Drawable | None:
        found = self._values.resolve(text)
        if found is None:
            return None
        if isinstance(found, str) and found.startswith("@"):
            return self._built_in(found)
        if isinstance(found, str | Typed):
            return ColorDrawable(parse_color(found))
        if found.image is not None:
            drawable = self._image(found, found.image)
        elif found.xml is not None:
            drawable = self.inflate(found.xml, found.file)
        else:
            raise BadValue(f"'{text}' is not a drawable.")
        drawable._resource = found.file
        return drawable

    def inflate(self, element: Element, file: str) -> Drawable:
        return self._inflate(Node(self._values, element, file))

    def _built_in(self, reference: str) -> Drawable:
        color, name = self._values.color, reference.rpartition("/")[2]
        highlight = color("?colorControlHighlight")
        if "drawable/" not in reference:
            raise BadValue(f"'{reference}' is not a drawable.")
        if name.startswith("edit"):
            return UnderlineDrawable(self._density, color("?colorControlNormal"), color("?colorControlActivated"))
        if name.startswith("btn"):
            return ButtonDrawable(self._density, color("?colorButtonNormal") if name == "btn_default" else 0, highlight)
        if "divider" not in name:
            return HighlightDrawable(self._density, 0, highlight)
        divider = kinds.GradientDrawable(colors=[highlight])
        divider.set_size(self._values.pixels("1dp"), self._values.pixels("1dp"))
        return divider

    def _image(self, entry: Entry, image: bytes) -> Drawable:
        dpi = entry.qualifiers.density_dpi or 160
        scale = 1 if dpi >= ANY_DENSITY else self._density * 160 / dpi
        (width, height), patch = entry.image_size, read_patch(image)
        bitmap = Bitmap(width, height, image)
        if patch is not None:
            return kinds.NinePatchDrawable(BitmapDrawable(bitmap, scale=scale), patch)
        if ".9." in entry.file and min(width, height) > 2:
            inside = bitmap._op((1, 1, width - 1, height - 1), (0, 0, width - 2, height - 2))
            bitmap = Bitmap(width - 2, height - 2, [inside])  # the outermost pixels are marks
            warn_once("Resources", f"{entry.file}:1: this nine-patch has no marks that fit: it is stretched evenly.")
        return BitmapDrawable(bitmap, scale=scale)

    def _placeholder(self, node: Node) -> Drawable:
        return PlaceholderDrawable(node.pixels("width", int(24 * self._density)))

    def _inflate(self, node: Node) -> Drawable:
        self._parts += 1
        limit = MAX_APK_PARTS if self._values.resources._is_numbered else MAX_PARTS
        if self._parts > limit or self._depth > MAX_DEPTH:
            raise BadValue(f"the drawable contains itself, or has over {limit} parts or {MAX_DEPTH} levels.")
        if node.tag not in _MAKERS:
            what, hint = f"<{node.tag}>", nearest(node.tag, _MAKERS)
            warn_once("Resources", f"{node.place}: {what} is not modelled: a placeholder is drawn.{hint}", what)
            return self._placeholder(node)
        self._depth += 1
        try:
            drawable = _MAKERS[node.tag](self, node)
        finally:
            self._depth -= 1
        drawable._auto_mirrored = node.flag("autoMirrored")
        return drawable

    def _content(self, node: Node, attribute: str = "drawable") -> Drawable:
        """What an item holds: a reference, a colour, or an element of its own."""
        if attribute in node:
            if self._is_null(node, attribute):
                return ColorDrawable()
            return node.get(attribute, lambda _, raw: self.load(raw), None) or self._placeholder(node)
        if "color" in node:
            return self._color(node)
        for child in node.children():
            return self._inflate(child)
        raise BadValue(f"the <{node.tag}> at {node.place} needs android:{attribute}.")

    def _is_null(self, node: Node, attribute: str) -> bool:
        try:
            return self._values.follow(node.element.attributes[f"android:{attribute}"].raw).value is None
        except BadValue:
            return False

    def _optional_content(self, node: Node) -> Drawable | None:
        return self._content(node) if "drawable" in node or "color" in node or node.element.children else None

    def _color(self, node: Node) -> Drawable:
        return ColorDrawable(node.get("color", Values.color, 0))

    def _bitmap(self, node: Node) -> Drawable:
        node.check("src", "alpha", "gravity", "tileMode", "tileModeX", "tileModeY", *TINT)
        drawable: Drawable = node.tinted(self._content(node, "src"))
        drawable.set_alpha(round(255 * node.number("alpha", 1)))
        if isinstance(drawable, BitmapDrawable):
            drawable.set_gravity(node.symbol("gravity", drawable.get_gravity()))
            modes = (node.symbol(name, node.symbol("tileMode", -1)) for name in ("tileModeX", "tileModeY"))
            drawable.set_tile_mode_xy(*(Shader.TileMode(mode) if 0 <= mode <= 2 else None for mode in modes))
        return drawable

    def _selector(self, node: Node) -> Drawable:
        selector = kinds.StateListDrawable() if node.tag == "selector" else kinds.AnimatedStateListDrawable()
        selector._has_constant_size, selector._has_variable_padding = map(
            node.flag, ("constantSize", "variablePadding")
        )
        for item in node.children("item"):
            item.check("drawable", "color", "id")
            selector.add_state(state_names(item.element, self._values), self._content(item))
        return selector

    def _level_list(self, node: Node) -> Drawable:
        levels = kinds.LevelListDrawable()
        for item in node.children("item"):
            low, high = (item.get(name, Values.integer, 0) for name in ("minLevel", "maxLevel"))
            levels.add_level(low, high, self._content(item))
        return levels

    def _animation_list(self, node: Node) -> Drawable:
        animation = kinds.AnimationDrawable()
        animation.set_one_shot(node.flag("oneshot"))
        for item in node.children("item"):
            animation.add_frame(self._content(item), item.get("duration", Values.integer, 0))
        return animation

    def _layers(self, node: Node) -> Drawable:
        if node.tag == "ripple":
            layers: LayerDrawable = kinds.RippleDrawable(node.get("color", Values.colors, ColorStateList.value_of(0)))
        else:
            layers = (kinds.TransitionDrawable if node.tag == "transition" else LayerDrawable)([])
        layers.set_padding_mode(node.symbol("paddingMode", layers.get_padding_mode()))
        left, top, right, bottom = (node.pixels(f"padding{side.title()}", -1) for side in SIDES)
        layers.set_padding(node.pixels("paddingStart", left), top, node.pixels("paddingEnd", right), bottom)
        for item in node.children("item"):
            item.check("drawable", "id", "start", "end", "width", "height", "gravity", *SIDES)
            index = layers.add_layer(self._optional_content(item))
            left, top, right, bottom = map(item.pixels, SIDES)
            layers.set_layer_inset(index, item.pixels("start", left), top, item.pixels("end", right), bottom)
            layers.set_layer_size(index, item.pixels("width", -1), item.pixels("height", -1))
            layers.set_layer_gravity(index, item.symbol("gravity"))
            if "id" in item:
                layers.set_id(index, self._values.resource_id(item.element.attributes["android:id"].raw))
        return layers

    def _inset(self, node: Node) -> Drawable:
        names = [f"inset{side.title()}" for side in SIDES]
        node.check("drawable", "inset", *names)

        def inset(name: str, default: float) -> float:
            return node.share(name, default) if node.is_fraction(name) else node.get(name, Values.pixels, default)

        return kinds.InsetDrawable(self._content(node), *(inset(name, inset("inset", 0)) for name in names))

    def _clip(self, node: Node) -> Drawable:
        return kinds.ClipDrawable(self._content(node), node.symbol("gravity", _LEFT), node.symbol("clipOrientation", 1))

    def _scale(self, node: Node) -> Drawable:
        def percent(values: Values, raw: Raw) -> float:
            """aapt keeps it as text, unless it knows the attribute to take fractions."""
            text = values.string(raw)
            return values.number(text.removesuffix("%")) / 100 if text.endswith("%") else values.number(raw)

        shares = (node.get(name, percent, 0.0) for name in ("scaleWidth", "scaleHeight"))
        scaled = kinds.ScaleDrawable(self._content(node), node.symbol("scaleGravity", _LEFT), *shares)
        scaled.set_level(node.get("level", Values.integer, 0))
        return scaled

    def _rotate(self, node: Node) -> Drawable:
        rotated = kinds.RotateDrawable()
        rotated.set_drawable(self._content(node))
        rotated.set_from_degrees(node.number("fromDegrees"))
        rotated.set_to_degrees(node.number("toDegrees", 360))
        rotated.set_pivot_x(node.share("pivotX", 0.5))
        rotated.set_pivot_y(node.share("pivotY", 0.5))
        rotated.set_pivot_x_relative("pivotX" not in node or node.is_fraction("pivotX"))
        rotated.set_pivot_y_relative("pivotY" not in node or node.is_fraction("pivotY"))
        return rotated

    def _adaptive_icon(self, node: Node) -> Drawable:
        layers = (next(map(self._content, node.children(tag)), None) for tag in ("background", "foreground"))
        return kinds.AdaptiveIconDrawable(*layers)

    def _animated_vector(self, node: Node) -> Drawable:
        animated = kinds.AnimatedVectorDrawable(self._content(node))
        files = (target.get("animation", Values.resolve, None) for target in node.children("target"))
        roots = (Node(self._values, each.xml, each.file) for each in files if isinstance(each, Entry) and each.xml)
        duration_ms = max(map(_duration_ms, roots), default=0)
        animated._duration_ms = None if duration_ms == float("inf") else int(duration_ms)
        return animated


def _duration_ms(animator: Node) -> float:
    if animator.tag == "set":
        lengths = [0.0, *map(_duration_ms, animator.children())]
        return sum(lengths) if animator.symbol("ordering") else max(lengths)
    repeats = animator.get("repeatCount", lambda values, raw: -1 if raw == "infinite" else values.integer(raw), 0)
    once = animator.get("duration", Values.integer, 300)
    return float("inf") if repeats < 0 else animator.get("startOffset", Values.integer, 0) + once * (repeats + 1)


_MAKERS: dict[str, Callable[[DrawableInflater, Node], Drawable]] = {
    "shape": lambda _, node: inflate_shape(node),
    "vector": lambda _, node: inflate_vector(node),
    **dict.fromkeys(("selector", "animated-selector"), DrawableInflater._selector),
    **dict.fromkeys(("layer-list", "ripple", "transition"), DrawableInflater._layers),
    **dict.fromkeys(("bitmap", "nine-patch"), DrawableInflater._bitmap),
    **dict.fromkeys(("rotate", "animated-rotate"), DrawableInflater._rotate),
    "level-list": DrawableInflater._level_list,
    "animation-list": DrawableInflater._animation_list,
    "inset": DrawableInflater._inset,
    "clip": DrawableInflater._clip,
    "scale": DrawableInflater._scale,
    "color": DrawableInflater._color,
    "adaptive-icon": DrawableInflater._adaptive_icon,
    "animated-vector": DrawableInflater._animated_vector,
}
