"""A bitmap stretched over the drawable's bounds."""

from typing import Any

from device.graphics.bitmap import Bitmap
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable


class BitmapDrawable(Drawable):
    """BitmapDrawable(bitmap) or BitmapDrawable(resources, bitmap). `scale` converts the image's density."""

    def __init__(self, *args: Any, scale: float = 1.0) -> None:
        self._bitmap: Bitmap | None = args[-1] if args and isinstance(args[-1], Bitmap) else None
        self._scale = scale

    def get_bitmap(self) -> Any:
        return self._bitmap

    def get_intrinsic_width(self) -> int:
        return -1 if self._bitmap is None else max(1, int(self._bitmap.get_width() * self._scale + 0.5))

    def get_intrinsic_height(self) -> int:
        return -1 if self._bitmap is None else max(1, int(self._bitmap.get_height() * self._scale + 0.5))

    def draw(self, canvas: Canvas) -> None:
        if self._bitmap is not None:
            canvas._ops.append(self._bitmap._op(None, self._bounds, self._alpha / 255, self._tint))
