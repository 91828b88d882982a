"""android.graphics.Bitmap. It holds an image file or the operations drawn on it, and has pixels only once read."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import Any

from device.graphics import affine, display_list
from device.graphics.bitmap_pixels import BitmapPixels
from device.graphics.color import to_argb
from device.graphics.images import png_of
from device.graphics.matrix import Matrix, affine_of
from device.moved import forward_names
from device.os.binding import ignored
from device.os.exceptions import IllegalArgumentException, RuntimeException
from device.os.runtime import process_local


class DefaultDensity:
    """The display's, as this process was last told it."""

    dpi = 160


def display_density() -> int:
    return process_local(DefaultDensity).dpi


class Bitmap(BitmapPixels):
    """An image. One from create_bitmap or copy can be drawn on with a Canvas."""

    class Config(Enum):
        ALPHA_8 = 1
        RGB_565 = 2
        ARGB_4444 = 3
        ARGB_8888 = 4
        RGBA_F16 = 8
        HARDWARE = 9

    _config = Config.ARGB_8888
    _has_alpha = True
    _density = 0  # the display's, until it is set

    def __init__(self, width: int, height: int, content: bytes | list[display_list.Op]) -> None:
        if width <= 0 or height <= 0:
            raise IllegalArgumentException("width and height must be > 0")
        self._width, self._height = int(width), int(height)
        self._content = content
        self._recycled = False

    @staticmethod
    def create_bitmap(width: Any, height: Any = 0, config: Any = Config.ARGB_8888, *more: Any) -> Bitmap:
        """(width, height, config), (source[, x, y, width, height[, matrix, filter]]) or (colors, width, height, …)"""
        if isinstance(width, Bitmap):
            return width._cut(*(height, config, *more)[:5] if more else (0, 0, width._width, width._height))
        if isinstance(width, list):
            *layout, across, down, config = (height, config, *more)
            bitmap = Bitmap.create_bitmap(across, down, config)
            bitmap.set_pixels(width, *(layout or (0, across)), *(0, 0, across, down))  # type: ignore[call-arg]
            return bitmap
        if not isinstance(width, int | float):  # DisplayMetrics come first
            return Bitmap.create_bitmap(height, config, *more)
        bitmap = Bitmap(
            int(width), height, [(display_list.FILL, 0xFF000000)] if config is Bitmap.Config.RGB_565 else []
        )
        bitmap._config, bitmap._has_alpha = config, config is not Bitmap.Config.RGB_565
        return bitmap

    def _cut(self, x: int, y: int, width: int, height: int, matrix: Matrix | None = None) -> Bitmap:
        if x < 0 or y < 0:
            raise IllegalArgumentException(f"{'x' if x < 0 else 'y'} must be >= 0")
        if x + width > self._width:
            raise IllegalArgumentException("x + width must be <= bitmap.width()")
        if y + height > self._height:
            raise IllegalArgumentException("y + height must be <= bitmap.height()")
        left, top, right, bottom = affine.map_box(affine_of(matrix), 0, 0, width, height)
        placed = (display_list.CONCAT, *affine.multiply((1, 0, -left, 0, 1, -top), affine_of(matrix)))
        image = self._op((x, y, x + width, y + height), (0, 0, width, height))
        return Bitmap(
            round(right - left), round(bottom - top), [(display_list.SAVE,), placed, image, (display_list.RESTORE,)]
        )

    @staticmethod
    def create_scaled_bitmap(source: Bitmap, width: int, height: int, filter: bool = True) -> Bitmap:
        return Bitmap(width, height, [source._op(None, (0, 0, width, height))])

    def copy(self, config: Config = Config.ARGB_8888, is_mutable: bool = True) -> Bitmap:
        return Bitmap.create_scaled_bitmap(self, self._width, self._height)

    def get_width(self) -> int:
        return self._width

    def get_height(self) -> int:
        return self._height

    def get_config(self) -> Config:
        return self._config

    def get_row_bytes(self) -> int:
        return self._width * {"ALPHA_8": 1, "RGB_565": 2, "RGBA_F16": 8}.get(self._config.name, 4)

    def get_byte_count(self) -> int:
        return self.get_row_bytes() * self._height

    get_allocation_byte_count = get_byte_count

    def has_alpha(self) -> bool:
        return self._has_alpha

    def set_has_alpha(self, has_alpha: bool) -> None:
        self._has_alpha = has_alpha

    def get_density(self) -> int:
        return self._density or display_density()

    def set_density(self, density: int) -> None:
        """It is kept, and does not scale the bitmap when that is drawn."""
        self._density = density

    def get_scaled_width(self, target: Any) -> int:
        return self._scaled(self._width, target)

    def get_scaled_height(self, target: Any) -> int:
        return self._scaled(self._height, target)

    def _scaled(self, size: int, target: Any) -> int:
        """`target` is a density, DisplayMetrics or a Canvas."""
        density = target if isinstance(target, int) else getattr(target, "density_dpi", display_density())
        return int(size * density / self.get_density() + 0.5)

    prepare_to_draw = set_has_mip_map = ignored("it only makes drawing faster")
    has_mip_map = ignored("none are kept", returns=False)

    def extract_alpha(self) -> Bitmap:
        return Bitmap(self._width, self._height, [self._op(None, (0, 0, self._width, self._height), 1, 0xFF000000)])

    def set_pixels(
        self, colors: Sequence[int], offset: int, stride: int, x: int, y: int, width: int, height: int
    ) -> None:
        rows = (colors[offset + row * stride : offset + row * stride + width] for row in range(height))
        box = (x, y, x + width, y + height)
        self._operations().extend([(display_list.CLEAR, *box), Bitmap(width, height, png_of(rows))._op(None, box)])

    def is_mutable(self) -> bool:
        return isinstance(self._content, list)

    def erase_color(self, color: int) -> None:
        self._operations()[:] = [(display_list.FILL, to_argb(color)), (display_list.SAVE,)]
        self._pixels = None

    def set_pixel(self, x: int, y: int, color: int) -> None:
        box, ops, argb = (x, y, x + 1, y + 1), self._operations(), to_argb(color)
        self._check_point(x, y)
        if self._pixels is not None and self._painted == len(ops):  # so that reading and writing in turn stays fast
            self._pixels.putpixel((x, y), (*argb.to_bytes(4)[1:], argb >> 24))
            self._painted += 2
        ops.extend([(display_list.CLEAR, *box), (display_list.RECT, *box, 0, argb, 0)])

    def recycle(self) -> None:
        self._recycled = True

    def is_recycled(self) -> bool:
        return self._recycled

    def _operations(self) -> list[display_list.Op]:
        if isinstance(self._content, bytes):
            raise IllegalArgumentException("An immutable bitmap cannot be drawn on; use its copy()")
        return self._content

    def _begin_canvas(self) -> list[display_list.Op]:
        """Undoes the transform and the clip that the last canvas left in force."""
        ops = self._operations()
        codes = [op[0] for op in ops]
        open_saves = (
            codes.count(display_list.SAVE) + codes.count(display_list.LAYER) - codes.count(display_list.RESTORE)
        )
        ops += [(display_list.RESTORE,)] * open_saves + [(display_list.SAVE,)]
        return ops

    def _op(
        self, source: tuple[float, ...] | None, target: tuple[float, ...], alpha: float = 1, tint: Any = None
    ) -> display_list.Op:
        if self._recycled:
            raise RuntimeException("Canvas: trying to use a recycled bitmap android.graphics.Bitmap")
        source = source or (0, 0, self._width, self._height)
        return (display_list.BITMAP, self._content[:], self._width, self._height, source, target, alpha, tint)


__getattr__ = forward_names(__name__, "device.graphics.bitmap_factory")
