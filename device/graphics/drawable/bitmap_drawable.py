"""Drawables of an image."""

import struct
from itertools import pairwise
from typing import Any

from device.graphics.bitmap import Bitmap
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import Paint
from device.graphics.placing import apply_gravity
from device.graphics.shader import Shader
from device.os.binding import ignored

_FILL = 0x77


class BitmapDrawable(Drawable):
    """BitmapDrawable(bitmap) or BitmapDrawable(resources, bitmap). `scale` converts the image's density."""

    _gravity = _FILL
    _tile_modes: tuple[Shader.TileMode | None, Shader.TileMode | None] = (None, None)

    def __init__(self, *args: Any, scale: float = 1.0) -> None:
        self._bitmap: Bitmap | None = args[-1] if args and isinstance(args[-1], Bitmap) else None
        self._scale = scale

    def get_bitmap(self) -> Any:
        return self._bitmap

    def set_bitmap(self, bitmap: Bitmap | None) -> None:
        self._bitmap = bitmap
        self.invalidate_self()

    def get_paint(self) -> Paint:
        """A copy."""
        paint = Paint()
        paint.set_alpha(self._alpha)
        return paint

    def _scaled(self, pixels: int) -> int:
        return max(1, int(pixels * self._scale + 0.5)) if pixels else 0

    def get_intrinsic_width(self) -> int:
        return -1 if self._bitmap is None else self._scaled(self._bitmap.get_width())

    def get_intrinsic_height(self) -> int:
        return -1 if self._bitmap is None else self._scaled(self._bitmap.get_height())

    def set_gravity(self, gravity: int) -> None:
        self._gravity = gravity
        self.invalidate_self()

    def get_gravity(self) -> int:
        return self._gravity

    def set_tile_mode_xy(self, across: Shader.TileMode | None, down: Shader.TileMode | None) -> None:
        """MIRROR repeats as REPEAT does, and CLAMP stretches."""
        self._tile_modes = (across, down)
        self.invalidate_self()

    def set_tile_mode_x(self, mode: Shader.TileMode | None) -> None:
        self.set_tile_mode_xy(mode, self._tile_modes[1])

    def set_tile_mode_y(self, mode: Shader.TileMode | None) -> None:
        self.set_tile_mode_xy(self._tile_modes[0], mode)

    def get_tile_mode_x(self) -> Shader.TileMode | None:
        return self._tile_modes[0]

    def get_tile_mode_y(self) -> Shader.TileMode | None:
        return self._tile_modes[1]

    set_anti_alias = set_mip_map = ignored("images are always filtered")

    def _op(self, bitmap: Bitmap, source: tuple[float, ...] | None, target: tuple[float, ...]) -> Any:
        color_filter = self._filter()
        return bitmap._op(source, target, self._alpha / 255, color_filter and color_filter._for_image())

    def draw(self, canvas: Canvas) -> None:
        if self._bitmap is None:
            return
        size = self.get_intrinsic_width(), self.get_intrinsic_height()
        if not any(self._tile_modes):
            canvas._ops.append(self._op(self._bitmap, None, apply_gravity(self._gravity, *size, self._bounds)))
            return
        left, top, right, bottom = self._bounds
        across, down = (mode not in (None, Shader.TileMode.CLAMP) for mode in self._tile_modes)
        tile = (left, top, left + size[0] if across else right, top + size[1] if down else bottom)
        canvas._ops.append((*self._op(self._bitmap, None, tile), self._bounds))


class NinePatchDrawable(Drawable):
    """Stretches only the stripes of its image that are marked for it."""

    def __init__(self, image: BitmapDrawable, patch: tuple[list[int], list[int], tuple[int, ...]]) -> None:
        """`patch` is what read_patch gives."""
        self._bitmap, self._scale, (self._columns, self._rows, padding) = image._bitmap, image._scale, patch
        left, right, top, bottom = (image._scaled(max(0, side)) for side in padding)
        self._padding = (left, top, right, bottom) if left or top or right or bottom else None
        self._size = image.get_intrinsic_width(), image.get_intrinsic_height()

    def get_intrinsic_width(self) -> int:
        return self._size[0]

    def get_intrinsic_height(self) -> int:
        return self._size[1]

    def _stripes(self, cuts: list[int], size: int, start: int, end: int) -> list[tuple[int, int, int, int]]:
        """Each stripe's two edges in the image, and on the canvas. Every second one stretches."""
        spans = list(pairwise([0, *cuts, size]))
        fixed, elastic = (sum(high - low for low, high in spans[parity::2]) for parity in (0, 1))
        scale = min(self._scale, (end - start) / fixed) if fixed and elastic else (end - start) / size
        stretch, at, stripes = (end - start - fixed * scale) / (elastic or 1), float(start), []
        for index, (low, high) in enumerate(spans):
            before, at = at, at + (high - low) * (stretch if index % 2 else scale)
            stripes.append((low, high, round(before), round(at)))
        return [stripe for stripe in stripes if stripe[0] < stripe[1] and stripe[2] < stripe[3]]

    def draw(self, canvas: Canvas) -> None:
        bitmap, (left, top, right, bottom), color_filter = self._bitmap, self._bounds, self._filter()
        assert bitmap is not None
        tint = color_filter and color_filter._for_image()
        for y0, y1, above, below in self._stripes(self._rows, bitmap.get_height(), top, bottom):
            for x0, x1, before, after in self._stripes(self._columns, bitmap.get_width(), left, right):
                canvas._ops.append(bitmap._op((x0, y0, x1, y1), (before, above, after, below), self._alpha / 255, tint))


def read_patch(image: bytes) -> tuple[list[int], list[int], tuple[int, ...]] | None:
    """The chunk that aapt puts in a nine-patch's PNG: where it is cut across and down, and its padding."""
    at = 8
    try:
        while image.startswith(b"\x89PNG"):
            size, kind = struct.unpack_from(">I4s", image, at)
            if kind == b"npTc":
                across, down, *padding = struct.unpack_from(">xBB9x4i", image, at + 8)
                cuts = list(struct.unpack_from(f">{across + down}i", image, at + 40))
                return cuts[:across], cuts[across:], tuple(padding)
            at += size + 12
    except struct.error:
        pass  # the file has ended without one
    return None
