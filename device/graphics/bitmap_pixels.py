"""Reading a Bitmap's pixels. They are made from its operations when an app first asks."""

from __future__ import annotations

import io
from enum import Enum
from typing import Any

from msgspec import msgpack

from device.graphics import display_list, raster
from device.java.arrays import byte_array
from device.java.numbers import i32
from device.os.exceptions import (
    ArrayIndexOutOfBoundsException,
    IllegalArgumentException,
    IllegalStateException,
)
from device.os.unsupported import stop_unsupported


class BitmapPixels:
    """The part of Bitmap that reads."""

    class CompressFormat(Enum):
        JPEG = 0
        PNG = 1
        WEBP = 2
        WEBP_LOSSY = 3
        WEBP_LOSSLESS = 4

    _width: int
    _height: int
    _content: bytes | list[display_list.Op]
    _recycled: bool
    _pixels: Any = None  # an image of Pillow's
    _painted = 0  # how long the content was when that was made

    def _image(self, method: str) -> Any:
        if self._recycled:
            raise IllegalStateException(f"Can't call {method}() on a recycled bitmap")
        if self._pixels is None or self._painted != len(self._content):
            size, box = (self._width, self._height), (0, 0, self._width, self._height)
            if max(size) > raster.MAX_TILE_PIXELS:
                stop_unsupported(f"android.graphics.Bitmap.{method}", f"a side is over {raster.MAX_TILE_PIXELS} pixels")
            whole = [(display_list.BITMAP, self._content, *size, box, box, 1, None)]
            buffer = msgpack.encode([*size, whole if isinstance(self._content, bytes) else self._content])
            self._pixels, self._painted = raster.paint_buffer(buffer, size, (1, 0, 0, 0, 1, 0)), len(self._content)
        return self._pixels

    def _check_point(self, x: int, y: int) -> None:
        for name, at, side, size in (("x", x, "width", self._width), ("y", y, "height", self._height)):
            if not 0 <= at < size:
                raise IllegalArgumentException(f"{name} must be " + (">= 0" if at < 0 else f"< bitmap.{side}()"))

    def get_pixel(self, x: int, y: int) -> int:
        image = self._image("getPixel")
        self._check_point(x, y)
        red, green, blue, alpha = image.getpixel((x, y))
        return int(alpha and alpha << 24 | red << 16 | green << 8 | blue)

    def get_pixels(self, out: list[int], offset: int, stride: int, x: int, y: int, width: int, height: int) -> None:
        image = self._image("getPixels")
        if not (width and height):
            return
        self._check_point(x, y)
        for name, end, side, size in (
            ("x", x + width, "width", self._width),
            ("y", y + height, "height", self._height),
        ):
            if end > size:
                raise IllegalArgumentException(f"{name} + {side} must be <= bitmap.{side}()")
        if abs(stride) < width:
            raise IllegalArgumentException("abs(stride) must be >= width")
        starts = [offset + row * stride for row in range(height)]
        if min(starts) < 0 or max(starts) + width > len(out):
            raise ArrayIndexOutOfBoundsException
        colors = memoryview(image.crop((x, y, x + width, y + height)).tobytes("raw", "BGRA")).cast("I")
        for row, start in enumerate(starts):
            out[start : start + width] = [each >> 24 and i32(each) for each in colors[row * width : (row + 1) * width]]

    def same_as(self, other: BitmapPixels | None) -> bool:
        return other is not None and bool(self._image("sameAs") == other._image("sameAs"))

    def compress(self, kind: CompressFormat, quality: int, stream: Any) -> bool:
        """The file shows the same picture as Android's would, in other bytes."""
        if not 0 <= quality <= 100:
            raise IllegalArgumentException("quality must be 0..100")
        image, file = self._image("compress"), io.BytesIO()
        if kind.name == "JPEG":  # what is transparent comes out black
            image, over = image.convert("RGB").point(lambda _: 0), image
            image.paste(over, mask=over)
        image.save(file, kind.name.partition("_")[0], quality=quality, lossless=kind.name == "WEBP_LOSSLESS")
        data = byte_array(file.getvalue())
        stream.write(data, 0, len(data))
        return True
