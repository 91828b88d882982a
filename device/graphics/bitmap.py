"""android.graphics.Bitmap. It holds an image file or the operations drawn on it, never pixels."""

from __future__ import annotations

from enum import Enum
from typing import Any, Protocol

from device.graphics import display_list
from device.graphics.color import to_argb
from device.os.exceptions import IllegalArgumentException, RuntimeException
from device.os.unsupported import stop_unsupported


class Bitmap:
    """An image. One from create_bitmap or copy can be drawn on with a Canvas."""

    class Config(Enum):
        ALPHA_8 = 1
        RGB_565 = 2
        ARGB_8888 = 4

    def __init__(self, width: int, height: int, content: bytes | list[display_list.Op]) -> None:
        if width <= 0 or height <= 0:
            raise IllegalArgumentException("width and height must be > 0")
        self._width, self._height = int(width), int(height)
        self._content = content
        self._recycled = False

    @staticmethod
    def create_bitmap(width: int, height: int, config: Config = Config.ARGB_8888) -> Bitmap:
        opaque = config is Bitmap.Config.RGB_565
        return Bitmap(width, height, [(display_list.FILL, 0xFF000000)] if opaque else [])

    @staticmethod
    def create_scaled_bitmap(source: Bitmap, width: int, height: int, filter: bool = True) -> Bitmap:
        return Bitmap(width, height, [source._op(None, (0, 0, width, height))])

    def copy(self, config: Config = Config.ARGB_8888, is_mutable: bool = True) -> Bitmap:
        return Bitmap.create_scaled_bitmap(self, self._width, self._height)

    def get_width(self) -> int:
        return self._width

    def get_height(self) -> int:
        return self._height

    def is_mutable(self) -> bool:
        return isinstance(self._content, list)

    def erase_color(self, color: int) -> None:
        self._operations()[:] = [(display_list.FILL, to_argb(color)), (display_list.SAVE,)]

    def set_pixel(self, x: int, y: int, color: int) -> None:
        box = (x, y, x + 1, y + 1)
        self._operations().extend([(display_list.CLEAR, *box), (display_list.RECT, *box, 0, to_argb(color), 0)])

    def get_pixel(self, x: int, y: int) -> int:
        stop_unsupported("android.graphics.Bitmap.get_pixel", "pixels are made only for screenshots")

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


class _Resources(Protocol):
    def _load_bitmap(self, name: str) -> Bitmap | None: ...


class BitmapFactory:
    """Makes bitmaps from an app's images."""

    @staticmethod
    def decode_resource(resources: _Resources, name: str) -> Bitmap | None:
        """The image scaled to the display's density, or None where the drawable is not an image file."""
        return resources._load_bitmap(name)
