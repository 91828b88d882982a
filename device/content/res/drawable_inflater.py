"""Makes drawables from images and from the XML of res/drawable."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from device.content.res.table import ANY_DENSITY, Element, Entry, Raw, ResId, Typed
from device.content.res.values import BadValue, Values, canonical, parse_color, state_names
from device.graphics.bitmap import Bitmap
from device.graphics.drawable.bitmap_drawable import BitmapDrawable
from device.graphics.drawable.containers import InsetDrawable, LayerDrawable, StateListDrawable
from device.graphics.drawable.drawable import ColorDrawable, Drawable, PlaceholderDrawable
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.graphics.drawable.material import ButtonDrawable, HighlightDrawable, UnderlineDrawable
from device.os.notices import nearest, warn_once

T = TypeVar("T")
MAX_PARTS = 200  # of one drawable; this also ends a drawable that contains itself
MAX_DEPTH = 20
_SIDES = ("left", "top", "right", "bottom")
_CORNERS = ("topLeftRadius", "topRightRadius", "bottomRightRadius", "bottomLeftRadius")
_SHAPE_PARTS = {
    "solid": ("color",),
    "stroke": ("width", "color"),
    "corners": ("radius", *_CORNERS),
    "size": ("width", "height"),
    "padding": _SIDES,
    "gradient": ("startColor", "centerColor", "endColor", "angle", "type"),
}


class DrawableInflater:
    """Makes one drawable, and counts its parts against the limits."""

    def __init__(self, values: Values) -> None:
        self._values = values
        self._density = values.resources.get_display_metrics().density
        self._parts = self._depth = 0
        self._file = ""

    def load(self, text: Raw) -> Drawable | None:
        found = self._values.resolve(text)
        if found is None:
            return None
        if isinstance(found, Typed):
            return ColorDrawable(parse_color(found))
        if isinstance(found, str):
            return self._built_in(found) if found.startswith("@") else ColorDrawable(parse_color(found))
        if found.image is not None:
            return self._image(found, found.image)
        if found.xml is None:
            raise BadValue(f"'{text}' is not a drawable.")
        outer, self._file = self._file, found.file
        try:
            return self._inflate(found.xml)
        finally:
            self._file = outer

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
        divider = GradientDrawable(colors=[highlight])
        divider.set_size(self._values.pixels("1dp"), self._values.pixels("1dp"))
        return divider

    def _image(self, entry: Entry, image: bytes) -> Drawable:
        width, height = entry.image_size
        bitmap = Bitmap(width, height, image)
        if ".9." in entry.file and not self._values.resources._is_numbered and min(width, height) > 2:
            inside = bitmap._op((1, 1, width - 1, height - 1), (0, 0, width - 2, height - 2))
            bitmap = Bitmap(width - 2, height - 2, [inside])  # the outermost pixels are marks
            warn_once("Resources", f"{entry.file}:1: nine-patch stretching is not modelled: it is stretched evenly.")
        dpi = entry.qualifiers.density_dpi or 160
        scale = 1 if dpi >= ANY_DENSITY else self._density * 160 / dpi
        return BitmapDrawable(bitmap, scale=scale)

    def _read(self, element: Element, name: str, convert: Callable[[Raw], T], default: T) -> T:
        value = element.attributes.get(f"android:{name}")
        try:
            return default if value is None else convert(value.raw)
        except BadValue as error:
            assert value is not None
            warn_once("Resources", f"{value.place}: android:{name}: {error}")
            return default

    def _check(self, element: Element, *known: str) -> None:
        names = [f"android:{name}" for name in known]
        for key, value in element.attributes.items():
            if key not in names and ":state_" not in key:
                hint = nearest(key.rpartition(":")[2], known, "android:")
                warn_once("Resources", f"{value.place}: {key} is ignored on <{element.tag}>.{hint}")

    def _placeholder(self, element: Element) -> Drawable:
        return PlaceholderDrawable(self._read(element, "width", self._values.pixels, int(24 * self._density)))

    def _inflate(self, element: Element) -> Drawable:
        makers: dict[str, Callable[[Element], Drawable]] = {
            "shape": self._shape,
            "selector": self._selector,
            "layer-list": self._layers,
            "ripple": self._layers,
            "inset": self._inset,
            "bitmap": self._bitmap,
            "color": self._color,
        }
        self._parts += 1
        if self._parts > MAX_PARTS or self._depth > MAX_DEPTH:
            raise BadValue(f"the drawable contains itself, or has over {MAX_PARTS} parts or {MAX_DEPTH} levels.")
        if element.tag not in makers:
            place, hint = f"{self._file}:{element.line}", nearest(element.tag, makers)
            what = f"<{element.tag}>"
            warn_once("Resources", f"{place}: {what} is not modelled: a placeholder is drawn.{hint}", placeholder=what)
            return self._placeholder(element)
        self._depth += 1
        try:
            return makers[element.tag](element)
        finally:
            self._depth -= 1

    def _content(self, element: Element, attribute: str = "drawable") -> Drawable:
        """What an item holds: a reference, a colour, or an element of its own."""
        if f"android:{attribute}" in element.attributes:
            placeholder = self._placeholder(element)
            return self._read(element, attribute, lambda text: self.load(text) or ColorDrawable(), placeholder)
        if "android:color" in element.attributes:
            return self._color(element)
        if not element.children:
            raise BadValue(f"the <{element.tag}> at {self._file}:{element.line} needs android:{attribute}.")
        return self._inflate(element.children[0])

    def _color(self, element: Element) -> Drawable:
        return ColorDrawable(self._read(element, "color", self._values.color, 0))

    def _bitmap(self, element: Element) -> Drawable:
        self._check(element, "src", "tint", "antialias", "filter", "dither")
        drawable = self._content(element, "src")
        drawable.set_tint(self._read(element, "tint", self._values.color, None))
        return drawable

    def _sides(self, element: Element, names: tuple[str, ...] = _SIDES, default: int = 0) -> list[int]:
        return [self._read(element, name, self._values.pixels, default) for name in names]

    def _selector(self, element: Element) -> Drawable:
        selector = StateListDrawable()
        for item in element.children:
            self._check(item, "drawable", "color", "id")
            selector.add_state(state_names(item, self._values), self._content(item))
        return selector

    def _id(self, item: Element) -> ResId:
        value = item.attributes.get("android:id")
        return 0 if value is None else self._values.resource_id(value.raw)

    def _layers(self, element: Element) -> Drawable:
        items = [item for item in element.children if "id/mask" not in str(canonical(self._id(item)))]
        layers = [self._content(item) for item in items]
        if element.tag == "ripple":
            layers.append(HighlightDrawable(self._density, 0, self._read(element, "color", self._values.color, 0)))
        drawable = LayerDrawable(layers)
        for index, item in enumerate(items):
            self._check(item, "drawable", "id", *_SIDES)
            drawable.set_layer_inset(index, *self._sides(item))
        return drawable

    def _inset(self, element: Element) -> Drawable:
        names = tuple(f"inset{side.title()}" for side in _SIDES)
        self._check(element, "drawable", "inset", *names)
        return InsetDrawable(self._content(element), *self._sides(element, names, *self._sides(element, ("inset",))))

    def _shape(self, element: Element) -> Drawable:
        values, shape = self._values, GradientDrawable()
        self._check(element, "shape", "tint", "dither")
        kinds = {"rectangle": 0, "oval": 1, "line": 2}
        shape.set_shape(self._read(element, "shape", lambda text: values.choice(text, kinds), 0))
        shape.set_tint(self._read(element, "tint", values.color, None))
        for part in element.children:
            if part.tag not in _SHAPE_PARTS:
                hint = nearest(part.tag, _SHAPE_PARTS)
                warn_once("Resources", f"{self._file}:{part.line}: <{part.tag}> is not part of a <shape>.{hint}")
                continue
            self._check(part, *_SHAPE_PARTS[part.tag])
            if part.tag == "solid":
                shape.set_color(self._read(part, "color", values.color, 0))
            elif part.tag == "stroke":
                shape.set_stroke(
                    self._read(part, "width", values.pixels, 0), self._read(part, "color", values.color, 0)
                )
            elif part.tag == "corners":
                radii = self._sides(part, _CORNERS, *self._sides(part, ("radius",)))
                shape.set_corner_radii([radius for radius in radii for _ in "xy"])
            elif part.tag == "size":
                shape.set_size(*self._sides(part, ("width", "height"), -1))
            elif part.tag == "padding":
                shape.set_padding(*self._sides(part))
            else:
                self._gradient(shape, part)
        return shape

    def _gradient(self, shape: GradientDrawable, part: Element) -> None:
        values = self._values
        self._read(part, "type", lambda text: values.choice(text, {"linear": 0}), 0)
        names = ("startColor", "centerColor", "endColor")
        used = [name for name in names if name != "centerColor" or "android:centerColor" in part.attributes]
        shape.set_colors([self._read(part, name, values.color, 0) for name in used])
        angle = self._read(part, "angle", values.number, 0.0)
        shape.set_orientation(list(GradientDrawable.Orientation)[round(angle / 45) % 8])
