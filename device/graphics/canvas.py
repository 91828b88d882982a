"""A Canvas that records a display list. Pixels are made only when someone looks at the screen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from msgspec import msgpack

from device.graphics import affine
from device.graphics import display_list as dl
from device.graphics.bitmap import Bitmap
from device.graphics.color import Color, to_argb
from device.graphics.paint import Paint, PorterDuff
from device.graphics.path import Path, arc_points, spread
from device.os.exceptions import IllegalArgumentException, IllegalStateException
from device.os.unsupported import stop_unsupported

_EVERYWHERE = 1 << 24


def printable(text: str) -> str:
    """`text` with lone surrogates, which no encoder takes, replaced."""
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


class Canvas:
    """Canvas(width, height) records a buffer; Canvas(bitmap) draws on the bitmap.

    Wherever Android takes either a rectangle or four edges, so does this.
    """

    def __init__(self, width: int | Bitmap = 0, height: int = 0) -> None:
        self._ops: list[dl.Op] = []
        self._saves = 0
        if isinstance(width, Bitmap):
            bitmap = width
            self._ops, width, height = bitmap._begin_canvas(), bitmap.get_width(), bitmap.get_height()
        self._width, self._height = width, height

    def finish(self) -> bytes:
        """The encoded display list."""
        self.restore_to_count(1)
        return msgpack.encode((self._width, self._height, self._ops))

    def get_width(self) -> int:
        return self._width

    def get_height(self) -> int:
        return self._height

    def is_hardware_accelerated(self) -> bool:
        return True

    def get_save_count(self) -> int:
        return self._saves + 1

    def save(self) -> int:
        self._ops.append((dl.SAVE,))
        self._saves += 1
        return self._saves

    def save_layer_alpha(self, *args: Any) -> int:
        """(bounds, alpha) or (alpha): what is drawn until the restore is blended as one, with alpha up to 255."""
        self._ops.append((dl.LAYER, args[-1] / 255))
        self._saves += 1
        if len(args) > 1 and args[0] is not None:
            self.clip_rect(*args[:-1])
        return self._saves

    def restore(self) -> None:
        if not self._saves:
            raise IllegalStateException("Underflow in restore - more restores than saves")
        self._ops.append((dl.RESTORE,))
        self._saves -= 1

    def restore_to_count(self, count: int) -> None:
        if count < 1:
            raise IllegalArgumentException("Underflow in restoreToCount - more restores than saves")
        while self._saves >= count:
            self.restore()

    def concat(self, matrix: affine.Affine) -> None:
        self._ops.append((dl.CONCAT, *matrix))

    def translate(self, dx: float, dy: float) -> None:
        if dx or dy:
            self._ops.append((dl.CONCAT, 1, 0, dx, 0, 1, dy))

    def scale(self, sx: float, sy: float, px: float = 0, py: float = 0) -> None:
        self.concat(affine.about_pivot(sx, sy, 0, px, py))

    def rotate(self, degrees: float, px: float = 0, py: float = 0) -> None:
        self.concat(affine.about_pivot(1, 1, degrees, px, py))

    def skew(self, sx: float, sy: float) -> None:
        self.concat((1, sx, 0, sy, 1, 0))

    def clip_rect(self, *edges: Any) -> None:
        self._ops.append((dl.CLIP, *spread(edges)))

    def clip_path(self, path: Path) -> bool:
        self._ops.append((dl.CLIP_PATH, [contour[:] for contour in path._contours]))
        return not path.is_empty()

    def clear_rect(self, *edges: Any) -> None:
        """Makes the area transparent through everything drawn so far, as a SurfaceView does to its window."""
        self._ops.append((dl.CLEAR, *spread(edges)))

    def draw_color(self, color: int | str, mode: PorterDuff.Mode = PorterDuff.Mode.SRC_OVER) -> None:
        if mode.name not in ("CLEAR", "SRC", "SRC_OVER"):
            stop_unsupported(f"android.graphics.Canvas.draw_color with {mode.name}", "CLEAR, SRC and SRC_OVER are")
        if mode is not PorterDuff.Mode.SRC_OVER:
            self.clear_rect(-_EVERYWHERE, -_EVERYWHERE, _EVERYWHERE, _EVERYWHERE)
        if mode is not PorterDuff.Mode.CLEAR:
            self._ops.append((dl.FILL, to_argb(color)))

    def draw_argb(self, alpha: int, red: int, green: int, blue: int) -> None:
        self.draw_color(Color.argb(alpha, red, green, blue))

    def draw_rgb(self, red: int, green: int, blue: int) -> None:
        self.draw_color(Color.rgb(red, green, blue))

    def draw_paint(self, paint: Paint) -> None:
        self._ops.append((dl.FILL, paint._ink()))

    def _shape(self, paint: Paint, *op: Any) -> None:
        for stroke in paint._strokes():
            self._ops.append((*op, paint._ink(), stroke))

    def draw_rect(self, *args: Any) -> None:
        """(rect, paint)"""
        left, top, right, bottom, paint = spread(args)
        self._shape(paint, dl.RECT, left, top, right, bottom, 0)

    def draw_round_rect(self, *args: Any) -> None:
        """(rect, rx, ry, paint). Corners are circular, with the smaller radius."""
        left, top, right, bottom, rx, ry, paint = spread(args)
        self._shape(paint, dl.RECT, left, top, right, bottom, min(rx, ry))

    def draw_oval(self, *args: Any) -> None:
        """(rect, paint)"""
        left, top, right, bottom, paint = spread(args)
        self._shape(paint, dl.OVAL, left, top, right, bottom)

    def draw_circle(self, cx: float, cy: float, radius: float, paint: Paint) -> None:
        if radius > 0:
            self._shape(paint, dl.OVAL, cx - radius, cy - radius, cx + radius, cy + radius)

    def draw_point(self, x: float, y: float, paint: Paint) -> None:
        half = (paint._stroke_width or 1) / 2
        radius = half if paint._cap is Paint.Cap.ROUND else 0
        self._ops.append((dl.RECT, x - half, y - half, x + half, y + half, radius, paint._ink(), 0))

    def _contours(self, contours: list[list[float]], paint: Paint, strokes: tuple[float, ...]) -> None:
        for stroke in strokes:
            self._ops.append((dl.PATH, contours, paint._ink(), stroke, paint._cap is Paint.Cap.ROUND))

    def draw_line(self, x0: float, y0: float, x1: float, y1: float, paint: Paint) -> None:
        self.draw_lines((x0, y0, x1, y1), paint)

    def draw_lines(self, points: Sequence[float], paint: Paint) -> None:
        lines = [list(points[index : index + 4]) for index in range(0, len(points) - 3, 4)]
        self._contours(lines, paint, (paint._stroke_width or 1,))

    def draw_arc(self, *args: Any) -> None:
        """(oval, start_angle, sweep_angle, use_center, paint)"""
        left, top, right, bottom, start, sweep, use_center, paint = spread(args)
        centre = [(left + right) / 2, (top + bottom) / 2] if use_center else []
        self._contours([centre + arc_points(left, top, right, bottom, start, sweep) + centre], paint, paint._strokes())

    def draw_path(self, path: Path, paint: Paint) -> None:
        self._contours([contour[:] for contour in path._contours], paint, paint._strokes())

    def draw_text(self, text: str, *args: Any) -> None:
        """(text, x, baseline, paint) or (text, start, end, x, baseline, paint)"""
        text = printable(str(text))
        if len(args) == 5:
            text, args = text[args[0] : args[1]], args[2:]
        x, y, paint = args
        if paint._align is not Paint.Align.LEFT:
            x -= paint.measure_text(text) / (2 if paint._align is Paint.Align.CENTER else 1)
        self._ops.append((dl.TEXT, text, x, y, paint._text_size, paint._typeface._font, paint._ink()))

    def draw_bitmap(self, bitmap: Bitmap, first: Any, second: Any, paint: Paint | None = None) -> None:
        """(bitmap, left, top, paint) or (bitmap, source rectangle or None, target rectangle, paint)"""
        if isinstance(first, int | float):
            first, second = None, (first, second, first + bitmap.get_width(), second + bitmap.get_height())
        alpha = 1 if paint is None else paint.get_alpha() / 255
        tint = paint and paint._color_filter and paint._color_filter._for_image()
        self._ops.append(bitmap._op(None if first is None else tuple(first), tuple(second), alpha, tint))

    def fill_rect(self, left: float, top: float, right: float, bottom: float, color: int, radius: float = 0) -> None:
        """A short cut for a plain fill, with no Paint."""
        self._ops.append((dl.RECT, left, top, right, bottom, radius, color & 0xFFFFFFFF, 0))

    def draw_shadow(self, left: float, top: float, right: float, bottom: float, radius: float, height: float) -> None:
        """The shadow of a rounded rectangle that is `height` pixels above what has been drawn."""
        self._ops.append((dl.SHADOW, left, top, right, bottom, radius, height))
