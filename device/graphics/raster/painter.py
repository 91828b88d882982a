"""Plays a display list onto an RGBA image. The format is in device.graphics.display_list."""

import io
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import msgspec
from PIL import Image, ImageChops

from device.aidl.scene import Box
from device.graphics import affine, font
from device.graphics import display_list as dl
from device.graphics.path import arc_points, round_rect_points
from device.graphics.raster import blending, gradients, masks
from device.graphics.raster.gradients import rgba as rgba

MAX_TILE_PIXELS = 4096  # the longest side of an image or shape that is made whole before it is clipped
MAX_TEXT_PIXELS = 2000
MAX_REPEATS = 20_000  # of a tiled image
MAX_COORDINATE = 1e6
# What an operation with the wrong shape, type or size raises, here or in Pillow.
_MALFORMED = (ArithmeticError, LookupError, OSError, RecursionError, TypeError, ValueError, AttributeError)


def _scaled(mask: Image.Image, factor: float) -> Image.Image:
    return mask if factor >= 1 else mask.point([round(level * max(0, factor)) for level in range(256)])


def with_alpha(image: Image.Image, alpha: float) -> Image.Image:
    if alpha >= 1:
        return image
    faded = image.copy()
    faded.putalpha(_scaled(image.getchannel("A"), alpha))
    return faded


def paint_buffer(buffer: bytes, size: tuple[int, int], matrix: affine.Affine) -> Image.Image:
    try:
        _, _, ops = msgspec.msgpack.decode(buffer)
    except (msgspec.DecodeError, *_MALFORMED):
        ops = []
    return _paint(ops, size, matrix)


def _paint(ops: Any, size: tuple[int, int], matrix: affine.Affine) -> Image.Image:
    image = Image.new("RGBA", size)
    Painter(image, matrix).play(ops if isinstance(ops, list) else [])
    return image


@lru_cache(maxsize=16)
def _decode_image(data: bytes) -> Image.Image:
    image = Image.open(io.BytesIO(data), formats=["PNG", "JPEG", "WEBP", "GIF"])
    if max(image.size) > MAX_TILE_PIXELS:
        raise ValueError("the image is too large")
    return image.convert("RGBA")


def _size(box: Box) -> tuple[int, int]:
    return (box[2] - box[0], box[3] - box[1])


def _filtered(image: Image.Image, matrix: list[float]) -> Image.Image:
    """Applies a colour matrix, in which red, green and blue do not depend on alpha, nor alpha on them."""
    filtered = image.convert("RGB").convert("RGB", tuple(matrix[at] for at in range(15) if at % 5 != 3))
    levels = [max(0, min(255, round(level * matrix[18] + matrix[19]))) for level in range(256)]
    filtered.putalpha(image.getchannel("A").point(levels))
    return filtered


class _Target(NamedTuple):
    image: Image.Image
    x: int
    y: int
    alpha: float = 1
    mask: Image.Image | None = None  # of a layer that stands for a clip to a path
    mode: int = blending.SRC_OVER


class Painter:
    def __init__(self, image: Image.Image, matrix: affine.Affine) -> None:
        self._targets = [_Target(image, 0, 0)]  # the last is drawn on; the others are under open layers
        self._matrix = matrix
        self._clip: Box = (0, 0, *image.size)
        self._saved: list[tuple[affine.Affine, Box, int]] = []  # each with how many targets there were
        self._mode = blending.SRC_OVER
        self._floor = 0  # a node cannot restore what was saved outside it
        self._handlers: dict[int, Callable[..., None]] = {
            dl.SAVE: self._save, dl.RESTORE: self._restore, dl.CONCAT: self._concat, dl.CLIP: self._clip_to,
            dl.LAYER: self._save, dl.FILL: self._fill, dl.RECT: self._rect, dl.OVAL: self._oval, dl.PATH: self._path,
            dl.TEXT: self._text, dl.BITMAP: self._bitmap, dl.CLEAR: self._clear, dl.NODE: self._node,
            dl.SHADOW: self._shadow, dl.CLIP_PATH: self._clip_to_path, dl.BLEND: self._in_mode,
        }  # fmt: skip

    def play(self, ops: Sequence[dl.Op]) -> None:
        outer, self._floor, count = self._floor, len(self._saved), len(self._targets)
        try:
            for op in ops:
                try:
                    self._handlers[op[0]](*op[1:])
                except (*_MALFORMED, Image.DecompressionBombError):
                    continue
        finally:
            while len(self._saved) > self._floor:
                self._restore()
            self._close_layers(count)
            self._floor = outer

    def _save(self, alpha: float = 1, mode: int | None = None) -> None:
        self._saved.append((self._matrix, self._clip, len(self._targets)))
        if (alpha < 1 or mode is not None) and min(_size(self._clip)) > 0:
            image = Image.new("RGBA", _size(self._clip))
            self._targets.append(
                _Target(image, *self._clip[:2], alpha, None, blending.SRC_OVER if mode is None else mode)
            )

    def _restore(self) -> None:
        if len(self._saved) > self._floor:
            self._matrix, self._clip, count = self._saved.pop()
            self._close_layers(count)

    def _close_layers(self, count: int) -> None:
        while len(self._targets) > count:
            layer = self._targets.pop()
            if layer.mask is not None:
                layer.image.putalpha(ImageChops.multiply(layer.image.getchannel("A"), layer.mask))
            outer, self._mode = self._mode, layer.mode
            self._blend(with_alpha(layer.image, layer.alpha), layer.x, layer.y)
            self._mode = outer

    def _in_mode(self, mode: int, op: dl.Op) -> None:
        try:
            self._mode = mode
            self._handlers[op[0]](*op[1:])
        finally:
            self._mode = blending.SRC_OVER

    def _concat(self, a: float, b: float, c: float, d: float, e: float, f: float) -> None:
        self._matrix = affine.multiply(self._matrix, (a, b, c, d, e, f))

    def _snap(self, left: float, top: float, right: float, bottom: float) -> Box:
        edges = affine.map_box(self._matrix, left, top, right, bottom)
        x0, y0, x1, y1 = (math.floor(max(-MAX_COORDINATE, min(MAX_COORDINATE, edge)) + 0.5) for edge in edges)
        return (x0, y0, x1, y1)

    def _visible(self, box: Box, margin: int = 0) -> Box | None:
        clip = self._clip
        left, top = max(box[0] - margin, clip[0]), max(box[1] - margin, clip[1])
        right, bottom = min(box[2] + margin, clip[2]), min(box[3] + margin, clip[3])
        return (left, top, right, bottom) if left < right and top < bottom else None

    def _clip_to(self, left: float, top: float, right: float, bottom: float) -> None:
        box = self._visible(self._snap(left, top, right, bottom)) if left < right and top < bottom else None
        self._clip = box or (0, 0, 0, 0)

    def _is_plain(self) -> bool:
        """Whether the transform only moves, and scales both ways alike."""
        a, b, _, d, e, _ = self._matrix
        return b == d == 0 and a > 0 and math.isclose(a, e)

    def _scale(self) -> float:
        a, b, _, d, e, _ = self._matrix
        return math.sqrt(abs(a * e - b * d))

    def _node(self, x: int, y: int, width: int, height: int, clips: bool, alpha: float, matrix: Any, ops: Any) -> None:
        depth = len(self._saved)
        try:
            self._save()
            self._concat(1, 0, x, 0, 1, y)
            if matrix is not None:
                self._concat(*matrix)
            if clips:
                self._clip_to(0, 0, width, height)
            if alpha > 0 and min(_size(self._clip)) > 0:
                self._save(alpha)
                self.play(ops)
        finally:
            while len(self._saved) > depth:
                self._restore()

    def _blend(self, tile: Image.Image, x: int, y: int, coverage: Image.Image | None = None) -> None:
        target = self._targets[-1]
        if self._mode == blending.SRC_OVER:
            target.image.alpha_composite(tile, (x - target.x, y - target.y))
        else:
            blending.blend(target.image, tile, (x - target.x, y - target.y), self._mode, coverage)

    def _shade(self, window: Box, matrix: affine.Affine, ink: Any) -> Image.Image:
        """The pixels of an ink that is not one colour."""
        if ink[0] == dl.MOVED:
            return self._shade(window, affine.multiply(matrix, tuple(ink[1])), ink[2])
        if ink[0] == dl.COMPOSED:
            below, above = (self._shade(window, matrix, each) for each in ink[1:3])
            if ink[3] == blending.SRC_OVER:
                below.alpha_composite(above)
            else:
                blending.blend(below, above, (0, 0), ink[3], None)
            return with_alpha(below, ink[4])
        if ink[0] != dl.IMAGE:
            return gradients.paint(window, matrix, *ink)
        _, (*image, (_, _, width, height), alpha, tint), across, down = ink
        left, top, right, bottom = affine.map_box(affine.invert(matrix) or affine.IDENTITY, *window)
        x, y = left // width * width * across, top // height * height * down
        area = (x, y, right if across else width, bottom if down else height)
        ops = [(*image, (x, y, x + width, y + height), alpha, tint, area)]
        return _paint(ops, _size(window), affine.multiply((1, 0, -window[0], 0, 1, -window[1]), matrix))

    def _cover(self, window: Box, mask: Image.Image | None, ink: Any, strength: float = 1) -> None:
        """Puts ink on `window`, which is inside the clip, through a mask of its size."""
        if self._mode != blending.SRC_OVER:
            plain = isinstance(ink, int)
            tile = Image.new("RGBA", _size(window), rgba(ink)) if plain else self._shade(window, self._matrix, ink)
            self._blend(with_alpha(tile, strength), window[0], window[1], mask)
            return
        if isinstance(ink, int):
            red, green, blue, alpha = rgba(ink)
            if alpha * strength >= 255 and mask is None:
                image, x, y, *_ = self._targets[-1]
                image.paste((red, green, blue, 255), (window[0] - x, window[1] - y, window[2] - x, window[3] - y))
                return
            tile = Image.new("RGBA", _size(window), (red, green, blue, round(alpha * strength)))
            if mask is not None:
                tile.putalpha(_scaled(mask, alpha * strength / 255))
        else:
            tile = with_alpha(self._shade(window, self._matrix, ink), strength)
            if mask is not None:
                tile.putalpha(ImageChops.multiply(tile.getchannel("A"), mask))
        self._blend(tile, window[0], window[1])

    def _fill(self, ink: Any) -> None:
        if window := self._visible(self._clip):
            self._cover(window, None, ink)

    def _clear(self, *edges: float) -> None:
        if window := self._visible(self._snap(*edges)):
            for image, x, y, *_ in self._targets:
                image.paste((0, 0, 0, 0), (window[0] - x, window[1] - y, window[2] - x, window[3] - y))

    def _rect(self, left: float, top: float, right: float, bottom: float, radius: Any, ink: Any, stroke: float) -> None:
        (left, right), (top, bottom) = sorted((left, right)), sorted((top, bottom))
        limit, scale = min(right - left, bottom - top) / 2, self._scale()
        radii = [max(0, min(limit, corner)) for corner in (radius if isinstance(radius, list) else [radius] * 4)]
        if not self._is_plain() or (max(radii) + stroke) * scale > MAX_TILE_PIXELS / 2:
            self._path([round_rect_points(left, top, right, bottom, radii)], ink, stroke, False)
            return
        half = stroke / 2
        box = self._snap(left - half, top - half, right + half, bottom + half)
        # What is thinner than a pixel is drawn one pixel thick, and fainter.
        strength = min(1, (stroke or 2 * limit) * scale)
        box = (box[0], box[1], max(box[2], box[0] + 1), max(box[3], box[1] + 1))
        window = self._visible(box)
        if window is None or strength <= 0:
            return
        mask = None
        if stroke or any(radii):
            mask = masks.rounded_box(window, box, [(corner + half) * scale if corner else 0 for corner in radii])
        if stroke and mask is not None:
            edge = max(1, round(stroke * scale))
            hole = (box[0] + edge, box[1] + edge, box[2] - edge, box[3] - edge)
            mask = ImageChops.subtract(mask, masks.rounded_box(window, hole, [(c - half) * scale for c in radii]))
        self._cover(window, mask, ink, strength)

    def _oval(self, left: float, top: float, right: float, bottom: float, ink: Any, stroke: float) -> None:
        if math.isclose(right - left, bottom - top):
            self._rect(left, top, right, bottom, abs(right - left), ink, stroke)
        else:
            self._path([arc_points(left, top, right, bottom, 0, 360)], ink, stroke, False)

    def _placed(self, contours: list[list[float]], width: float) -> tuple[list[masks.Points], Box | None]:
        """The contours in pixels, and the part of the clip that they may cover."""
        shapes = [[affine.map_point(self._matrix, *xy) for xy in zip(c[::2], c[1::2], strict=True)] for c in contours]
        xs, ys = ([point[axis] for shape in shapes for point in shape] for axis in (0, 1))
        if not xs or not all(abs(value) < MAX_COORDINATE for value in (*xs, *ys, width * 100)):
            return shapes, None
        return shapes, self._visible((int(min(xs)), int(min(ys)), int(max(xs)), int(max(ys))), int(width / 2) + 2)

    def _path(
        self, contours: list[list[float]], ink: Any, stroke: float, round_ends: bool, even_odd: bool = False
    ) -> None:
        shapes, window = self._placed(contours, width := stroke * self._scale())
        if window is not None:
            self._cover(window, masks.contours(window, shapes, width, round_ends, even_odd), ink)

    def _clip_to_path(self, contours: list[list[float]], even_odd: bool = False) -> None:
        shapes, window = self._placed(contours, 0)
        self._clip = window or (0, 0, 0, 0)
        if window is not None:
            mask = masks.contours(window, shapes, 0, False, even_odd)
            self._targets.append(_Target(Image.new("RGBA", _size(window)), *window[:2], 1, mask))

    def _shadow(self, left: float, top: float, right: float, bottom: float, radius: float, elevation: float) -> None:
        box, height = self._snap(left, top, right, bottom), min(200, elevation * self._scale())
        if not self._is_plain() or not self._visible(box, int(2 * height)) or max(_size(box)) > MAX_TILE_PIXELS:
            return
        mask, margin = masks.shadow(*_size(box), round(radius * self._scale()), round(height * 0.5, 1))
        x, y = box[0] - margin, box[1] - margin + round(height * 0.45)
        if window := self._visible((x, y, x + mask.width, y + mask.height)):
            self._cover(window, mask.crop((window[0] - x, window[1] - y, window[2] - x, window[3] - y)), 0x50000000)

    def _text(self, text: str, x: float, y: float, size: float, style: int, ink: Any) -> None:
        scale = self._scale()
        if not 1 <= size * scale <= MAX_TEXT_PIXELS:
            return
        area = (x - size / 4, y - size * 1.1, x + font.advances(style, size).measure(text) + size / 4, y + size / 3)
        window = self._visible(self._snap(*area), 1)
        if window is None:
            return
        if self._is_plain():
            mask = masks.text(window, text, *affine.map_point(self._matrix, x, y), size, style, scale)
        else:
            left, top = int(area[0] * scale), int(area[1] * scale)
            flat = (left, top, min(int(area[2] * scale), left + MAX_TILE_PIXELS) + 1, int(area[3] * scale) + 1)
            tile = masks.text(flat, text, x * scale, y * scale, size, style, scale)
            mask = self._warp(tile, window, (scale, 0, -left, 0, scale, -top))
        self._cover(window, mask, ink)

    def _warp(self, tile: Image.Image, window: Box, local_to_tile: affine.Affine) -> Image.Image:
        to_local = affine.multiply(affine.invert(self._matrix) or affine.IDENTITY, (1, 0, window[0], 0, 1, window[1]))
        matrix = affine.multiply(local_to_tile, to_local)
        return tile.transform(_size(window), Image.Transform.AFFINE, matrix, Image.Resampling.BILINEAR)

    def _bitmap(self, *args: Any) -> None:
        if len(args) == 7:
            self._draw_image(*args)
            return
        *image, (left, top, right, bottom), alpha, tint, area = args
        self._save()
        self._clip_to(*area)
        columns, rows = math.ceil((area[2] - left) / (right - left)), math.ceil((area[3] - top) / (bottom - top))
        for index in range(min(columns * rows, MAX_REPEATS)):
            dx, dy = index % columns * (right - left), index // columns * (bottom - top)
            self._draw_image(*image, (left + dx, top + dy, right + dx, bottom + dy), alpha, tint)  # type: ignore[call-arg]
        self._restore()

    def _draw_image(
        self, content: Any, width: int, height: int, source: Any, target: Any, alpha: float, tint: Any
    ) -> None:
        window = self._visible(self._snap(*target))
        if window is None:
            return
        sx, sy = (source[2] - source[0]) / (target[2] - target[0]), (source[3] - source[1]) / (target[3] - target[1])
        to_source: affine.Affine = (sx, 0, source[0] - target[0] * sx, 0, sy, source[1] - target[1] * sy)
        if isinstance(content, bytes):
            image = _decode_image(content)
            if image.size == (width, height) and tuple(source) != (0, 0, width, height):
                # Sampling must not reach the pixels around the part, such as a nine-patch's next stripe.
                left, top, right, bottom = (int(edge) for edge in source)
                image = image.crop((left, top, right, bottom))
                to_source, (width, height) = affine.multiply((1, 0, -left, 0, 1, -top), to_source), image.size
            # Bilinear sampling skips pixels when it shrinks by much, so most of the shrinking is done first.
            step = max(1, int(min(abs(sx), abs(sy)) / self._scale()))
            to_image = (image.width / width / step, 0, 0, 0, image.height / height / step, 0)
            tile = self._warp(image.reduce(step), window, affine.multiply(to_image, to_source))
        else:
            to_window = affine.multiply((1, 0, -window[0], 0, 1, -window[1]), self._matrix)
            matrix = affine.multiply(to_window, affine.invert(to_source) or affine.IDENTITY)
            tile = _paint([(dl.CLIP, 0, 0, width, height), *content], _size(window), matrix)
        if not isinstance(tint, int):
            self._blend(with_alpha(tile if tint is None else _filtered(tile, tint), alpha), window[0], window[1])
        else:
            self._cover(window, tile.getchannel("A"), tint, alpha)
