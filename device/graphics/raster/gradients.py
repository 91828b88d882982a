"""The pixels of a display list's gradients."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from typing import Any

from PIL import Image, ImageDraw

from device.aidl.scene import Box
from device.graphics import affine
from device.graphics import display_list as dl

_SAMPLES = 512
_REPEAT = 1  # and the other tile mode mirrors


def rgba(color: int) -> tuple[int, int, int, int]:
    return (color >> 16 & 0xFF, color >> 8 & 0xFF, color & 0xFF, color >> 24 & 0xFF)


def _sampled(places: Iterable[float], colors: list[int], stops: list[float]) -> bytes:
    strip = bytearray()
    for at in places:
        after = max(1, min(len(stops) - 1, bisect_right(stops, at)))
        mix = max(0, min(1, (at - stops[after - 1]) / ((stops[after] - stops[after - 1]) or 1e-9)))
        strip += bytes(round(a + (b - a) * mix) for a, b in zip(*map(rgba, colors[after - 1 : after + 1]), strict=True))
    return bytes(strip)


def paint(window: Box, matrix: affine.Affine, *ink: Any) -> Image.Image:
    """The part of a gradient that lies in `window`."""
    size = (window[2] - window[0], window[3] - window[1])
    to_local = affine.multiply(affine.invert(matrix) or affine.IDENTITY, (1, 0, window[0], 0, 1, window[1]))
    return _round(size, to_local, *ink) if ink[0] in (dl.RADIAL, dl.SWEEP) else _linear(size, to_local, *ink)


def _linear(size: tuple[int, int], to_local: affine.Affine, *ink: Any) -> Image.Image:
    """Samples the colours along one strip, then lets Pillow spread the strip over the window."""
    x0, y0, x1, y1, colors, stops, *tile = ink
    dx, dy = x1 - x0, y1 - y0
    length = dx * dx + dy * dy or 1
    to_stop = affine.multiply((dx / length, dy / length, -(x0 * dx + y0 * dy) / length, 0, 0, 0), to_local)
    low, _, high, _ = affine.map_box(to_stop, 0, 0, *size)
    span = (high - low) or 1
    places = [low + span * sample / _SAMPLES for sample in range(_SAMPLES + 1)]
    if any(tile):
        places = [at % 1 if tile[0] == _REPEAT else 1 - abs(at % 2 - 1) for at in places]
    strip = _sampled(places, colors, stops)
    to_strip = affine.multiply((_SAMPLES / span, 0, 0.5 - low * _SAMPLES / span, 0, 0, 0.5), to_stop)
    return Image.frombytes("RGBA", (_SAMPLES + 1, 1), strip).transform(size, Image.Transform.AFFINE, to_strip)


def _round(size: tuple[int, int], to_local: affine.Affine, *ink: Any) -> Image.Image:
    """Draws how far along the gradient each pixel is as a shade of grey, and gives each shade its colour."""
    kind, x, y, radius, colors, stops = ink
    if kind == dl.SWEEP:
        left, top, right, bottom = affine.map_box(to_local, 0, 0, *size)
        radius = math.hypot(max(x - left, right - x), max(y - top, bottom - y)) + 1
    square, side = Image.new("L", (2 * _SAMPLES,) * 2, 255), 2 * _SAMPLES
    pen = ImageDraw.Draw(square)
    for shade in reversed(range(255)):
        if kind == dl.SWEEP:
            pen.pieslice((0, 0, side, side), shade * 360 / 255, (shade + 1) * 360 / 255, shade)
        else:
            pen.circle((_SAMPLES, _SAMPLES), (shade + 1) * _SAMPLES / 255, shade)
    scale = _SAMPLES / (radius or 1e-3)
    to_square = affine.multiply((scale, 0, _SAMPLES - x * scale, 0, scale, _SAMPLES - y * scale), to_local)
    shades = square.transform(size, Image.Transform.AFFINE, to_square, fillcolor=255)
    palette = _sampled((shade / 255 for shade in range(256)), colors, stops)
    return Image.merge("RGBA", [shades.point(list(palette[channel::4])) for channel in range(4)])
