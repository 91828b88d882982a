"""Anti-aliased coverage of shapes and text, as Pillow "L" images. Pillow's own shapes have hard edges."""

from collections.abc import Sequence
from functools import lru_cache

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from device.aidl.scene import Box
from device.graphics import font
from device.graphics.raster.fonts import face_for

Points = list[tuple[float, float]]
_GLYPH_PHASES = 4  # a glyph is cached at this many horizontal offsets within a pixel
_CORNER_TURNS = (None, Image.Transpose.FLIP_LEFT_RIGHT, Image.Transpose.ROTATE_180, Image.Transpose.FLIP_TOP_BOTTOM)


@lru_cache(maxsize=128)
def _corner(radius: int, index: int) -> Image.Image:
    fine = 8 if radius < 64 else 4 if radius < 512 else 1
    image = Image.new("L", (radius * fine, radius * fine))
    ImageDraw.Draw(image).ellipse((0, 0, 2 * radius * fine - 1, 2 * radius * fine - 1), fill=255)
    turn = _CORNER_TURNS[index]
    return image.reduce(fine) if turn is None else image.reduce(fine).transpose(turn)


def rounded_box(window: Box, box: Box, radii: Sequence[float]) -> Image.Image:
    """The part of a rounded box that lies in `window`."""
    mask = Image.new("L", (window[2] - window[0], window[3] - window[1]))
    left, top, right, bottom = box[0] - window[0], box[1] - window[1], box[2] - window[0], box[3] - window[1]
    if left >= right or top >= bottom:
        return mask
    mask.paste(255, (left, top, right, bottom))
    for index, exact in enumerate(radii):
        radius = min(round(exact), (right - left) // 2, (bottom - top) // 2)
        if radius > 0:
            mask.paste(
                _corner(radius, index),
                (right - radius if index in (1, 2) else left, bottom - radius if index > 1 else top),
            )
    return mask


@lru_cache(maxsize=32)
def shadow(width: int, height: int, radius: int, blur: float) -> tuple[Image.Image, int]:
    """A blurred rounded box, and the margin that it has on each side."""
    margin = int(3 * blur) + 1
    sharp = rounded_box((-margin, -margin, width + margin, height + margin), (0, 0, width, height), [radius] * 4)
    step = 4 if blur > 8 else 1
    soft = sharp.reduce(step).filter(ImageFilter.GaussianBlur(blur / step))
    return soft.resize(sharp.size, Image.Resampling.BILINEAR), margin


def _signed_area(points: Points) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(points, points[1:] + points[:1], strict=True))


def contours(window: Box, shapes: list[Points], stroke: float, round_ends: bool, even_odd: bool = False) -> Image.Image:
    """Polygons filled, or with a `stroke` outlined, within `window`."""
    size = (window[2] - window[0], window[3] - window[1])
    fine = 4 if size[0] * size[1] < 400_000 else 2
    placed = [[((x - window[0]) * fine - 0.5, (y - window[1]) * fine - 0.5) for x, y in shape] for shape in shapes]
    polygons = [points for points in placed if len(points) > 2]
    if not stroke and len(polygons) > 1:
        return _wound((size[0] * fine, size[1] * fine), polygons, even_odd).reduce(fine)
    mask = Image.new("L", (size[0] * fine, size[1] * fine))
    for points in placed if stroke else polygons:
        if stroke:
            _outline(ImageDraw.Draw(mask), points, stroke * fine, round_ends)
        else:
            ImageDraw.Draw(mask).polygon(points, fill=255)
    return mask.reduce(fine)


def _wound(size: tuple[int, int], polygons: list[Points], even_odd: bool) -> Image.Image:
    """Counts at each pixel the polygons that go round it one way, less those that go the other, modulo 256."""
    turns = Image.new("L", size)
    for points in polygons:
        xs, ys = zip(*points, strict=True)
        left, top = max(0, int(min(xs))), max(0, int(min(ys)))
        right, bottom = min(size[0], int(max(xs)) + 2), min(size[1], int(max(ys)) + 2)
        if left < right and top < bottom:
            one = Image.new("L", (right - left, bottom - top))
            ImageDraw.Draw(one).polygon(
                [(x - left, y - top) for x, y in points], 255 if _signed_area(points) < 0 else 1
            )
            turns.paste(ImageChops.add_modulo(turns.crop((left, top, right, bottom)), one), (left, top))
    return turns.point([255 * bool(count % 2 if even_odd else count) for count in range(256)])


def _outline(draw: ImageDraw.ImageDraw, points: Points, width: float, round_ends: bool) -> None:
    if len(points) < 2:
        return
    draw.line(points, fill=255, width=max(1, round(width)))
    radius = max(0, width / 2 - 0.5)
    for x, y in points if round_ends or points[0] == points[-1] else points[1:-1]:
        draw.ellipse((x - radius, y - radius, x + radius, y + radius), fill=255)


@lru_cache(maxsize=4096)
def _glyph(character: str, style: int, size: float, phase: int) -> tuple[Image.Image, int, int] | None:
    """A glyph, and its offset from the pen. Small ones are drawn large and reduced, which undoes the hinting."""
    fine = _GLYPH_PHASES if size < 100 else 1
    if (face := face_for(character, style, size * fine)) is None:
        return None
    left, top, right, bottom = (int(edge // fine) for edge in face.getbbox(character, anchor="ls"))
    image = Image.new("L", ((right - left + 2) * fine, (bottom - top + 1) * fine))
    pen = (-left * fine + phase * fine // _GLYPH_PHASES, -top * fine)
    ImageDraw.Draw(image).text(pen, character, fill=255, font=face, anchor="ls")
    return image.reduce(fine), left, top


def text(window: Box, characters: str, x: float, y: float, size: float, style: int, scale: float) -> Image.Image:
    """Glyphs placed by the same table that measured them. One that every font lacks is an empty box."""
    mask = Image.new("L", (window[2] - window[0], window[3] - window[1]))
    widths, pixels = font.advances(style, size), round(size * scale, 2)
    x, baseline = x - window[0], round(y) - window[1]
    for character in characters:
        advance = widths[character] * scale
        if x > mask.width + pixels:
            break
        if x > -2 * pixels and not character.isspace():
            pen = x
            if style & font.MONOSPACE:
                pen += (advance - font.advances(style & ~font.MONOSPACE, size)[character] * scale) / 2
            whole, phase = divmod(round(pen * _GLYPH_PHASES), _GLYPH_PHASES)
            if (drawn := _glyph(character, style, pixels, phase)) is not None:
                glyph, left, top = drawn
                mask.paste(255, (whole + left, baseline + top), glyph)
            elif advance:
                box = (x + advance * 0.12, baseline - pixels * 0.75, x + advance * 0.88, baseline + pixels * 0.05)
                ImageDraw.Draw(mask).rectangle(box, outline=255, width=max(1, round(pixels / 16)))
        x += advance
    return mask
