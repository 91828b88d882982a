"""A Canvas that records a display list. Pixels are made only when someone looks at the screen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from msgspec import msgpack

from device.graphics import affine
from device.graphics import display_list as dl
from device.graphics.bitmap import Bitmap, display_density
from device.graphics.color import Color, to_argb
from device.graphics.color_filter import BlendMode
from device.graphics.effects import Xfermode
from device.graphics.geometry import Rect, RectF
from device.graphics.matrix import Matrix, affine_of
from device.graphics.paint import Paint, PorterDuff
from device.graphics.paint_text import stretch_of
from device.graphics.path import Path, arc_points, spread
from device.graphics.path_measure import PathMeasure
from device.graphics.polygons import Contours
from device.graphics.region import Region
from device.os.binding import ignored
from device.os.exceptions import IllegalArgumentException, IllegalStateException
from device.os.unsupported import stop_unsupported

_EVERYWHERE = 1 << 24
_LINED = Paint.UNDERLINE_TEXT_FLAG | Paint.STRIKE_THRU_TEXT_FLAG
_FAR = 20_000.0  # past any screen, and near enough for the raster


def printable(text: str) -> str:
    """`text` with lone surrogates, which no encoder takes, replaced."""
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


def _outside(contours: Contours) -> Contours:
    """To be filled by the even-odd rule."""
    return [[-_FAR, -_FAR, _FAR, -_FAR, _FAR, _FAR, -_FAR, _FAR], *contours]


class Canvas:
    """Canvas(width, height) records a buffer; Canvas(bitmap) draws on the bitmap.

    Wherever Android takes either a rectangle or four edges, so does this.
    """

    _is_on_bitmap = False

    def __init__(self, width: int | Bitmap = 0, height: int = 0) -> None:
        self._ops: list[dl.Op] = []
        self._saves = 0
        if isinstance(width, Bitmap):
            Canvas.set_bitmap(self, width)
        else:
            self._width, self._height = width, height

    def set_bitmap(self, bitmap: Bitmap | None) -> None:
        self._saves, self._is_on_bitmap = 0, True
        self._ops = [] if bitmap is None else bitmap._begin_canvas()
        self._width, self._height = (0, 0) if bitmap is None else (bitmap.get_width(), bitmap.get_height())

    def finish(self) -> bytes:
        """The encoded display list."""
        self.restore_to_count(1)
        return msgpack.encode((self._width, self._height, self._ops))

    def get_width(self) -> int:
        return self._width

    def get_height(self) -> int:
        return self._height

    def is_hardware_accelerated(self) -> bool:
        return not self._is_on_bitmap

    def get_save_count(self) -> int:
        return self._saves + 1

    def save(self, flags: int = 0) -> int:
        self._ops.append((dl.SAVE,))
        self._saves += 1
        return self._saves

    def save_layer_alpha(self, *args: Any) -> int:
        """(bounds, alpha) or (alpha): what is drawn until the restore is blended as one, with alpha up to 255."""
        *bounds, alpha = args[:-1] if len(args) in (3, 6) else args  # the last may be flags, which Android ignores
        return self._begin_layer(bounds, alpha, PorterDuff.Mode.SRC_OVER)

    def save_layer(self, *args: Any) -> int:
        """(bounds, paint): as save_layer_alpha, with the alpha and the blending mode of the paint, if there is one."""
        *bounds, paint = args[:-1] if len(args) in (3, 6) else args
        paint = paint or Paint()
        return self._begin_layer(bounds, paint.get_alpha(), (paint._xfermode or Xfermode())._mode)

    def _begin_layer(self, bounds: list[Any], alpha: float, mode: PorterDuff.Mode) -> int:
        self._ops.append((dl.LAYER, alpha / 255, mode.value))
        self._saves += 1
        if bounds and bounds[0] is not None:
            self.clip_rect(*bounds)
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

    def concat(self, matrix: Matrix | affine.Affine | None) -> None:
        self._ops.append((dl.CONCAT, *affine_of(matrix)))

    def translate(self, dx: float, dy: float) -> None:
        if dx or dy:
            self._ops.append((dl.CONCAT, 1, 0, dx, 0, 1, dy))

    def scale(self, sx: float, sy: float, px: float = 0, py: float = 0) -> None:
        self.concat(affine.about_pivot(sx, sy, 0, px, py))

    def rotate(self, degrees: float, px: float = 0, py: float = 0) -> None:
        self.concat(affine.about_pivot(1, 1, degrees, px, py))

    def skew(self, sx: float, sy: float) -> None:
        self.concat((1, sx, 0, sy, 1, 0))

    def clip_rect(self, *edges: Any) -> bool:
        """A Region.Op may follow the rectangle. Returns whether that has any area."""
        left, top, right, bottom, *operation = spread(edges)
        if not operation:
            self._ops.append((dl.CLIP, left, top, right, bottom))
            return bool(left < right and top < bottom)
        path = Path()
        path.add_rect(left, top, right, bottom)
        return self.clip_path(path, *operation)

    def clip_path(self, path: Path, operation: Region.Op = Region.Op.INTERSECT) -> bool:
        contours, is_even_odd = [contour[:] for contour in path._contours], path._fill_type is Path.FillType.EVEN_ODD
        if (operation is Region.Op.DIFFERENCE) != path.is_inverse_fill_type():
            contours, is_even_odd = _outside(contours), True
        if operation not in (Region.Op.INTERSECT, Region.Op.DIFFERENCE):
            stop_unsupported(f"A clip by android.graphics.Region.Op.{operation.name}", "INTERSECT and DIFFERENCE are")
        self._ops.append((dl.CLIP_PATH, contours, is_even_odd))
        return bool(contours)

    def clip_out_rect(self, *edges: Any) -> bool:
        return self.clip_rect(*edges, Region.Op.DIFFERENCE)

    def clip_out_path(self, path: Path) -> bool:
        return self.clip_path(path, Region.Op.DIFFERENCE)

    def _transform_and_clip(self) -> tuple[affine.Affine, RectF]:
        """Worked out from the record, since few ask. The clip is its bounds, before the transform."""
        matrix, clip, saved = affine.IDENTITY, RectF(0, 0, self._width, self._height), []
        for code, *args in self._ops:
            if code in (dl.SAVE, dl.LAYER):
                saved.append((matrix, RectF(clip)))
            elif code == dl.RESTORE and saved:
                matrix, clip = saved.pop()
            elif code == dl.CONCAT:
                matrix = affine.multiply(matrix, tuple(args))
            elif code == dl.CLIP and not clip.intersect(affine.map_box(matrix, *args)):
                clip.set_empty()
        return matrix, clip

    def get_clip_bounds(self, out: Rect | None = None) -> Any:
        """With `out`, it returns whether anything can be drawn."""
        (matrix, clip), bounds = self._transform_and_clip(), Rect() if out is None else out
        inverse = affine.invert(matrix)
        RectF(affine.map_box(inverse, *clip) if inverse and not clip.is_empty() else 0).round_out(bounds)
        return bounds if out is None else not bounds.is_empty()

    def get_matrix(self, out: Matrix | None = None) -> Matrix:
        (out := out or Matrix())._affine = self._transform_and_clip()[0]
        return out

    def set_matrix(self, matrix: Matrix | None) -> None:
        self.concat(affine.multiply(affine.invert(self.get_matrix()._affine) or affine.IDENTITY, affine_of(matrix)))

    quick_reject = ignored("drawing what cannot be seen does no harm", returns=False)
    enable_z = disable_z = ignored("each view draws its own shadow")
    set_draw_filter = set_density = ignored("edges are always smooth, and bitmaps are drawn at their size")

    def get_density(self) -> int:
        return display_density()

    def get_maximum_bitmap_width(self) -> int:
        return 16384

    get_maximum_bitmap_height = get_maximum_bitmap_width

    def clear_rect(self, *edges: Any) -> None:
        """Makes the area transparent through everything drawn so far, as a SurfaceView does to its window."""
        self._ops.append((dl.CLEAR, *spread(edges)))

    def draw_color(self, color: int | str, mode: PorterDuff.Mode | BlendMode = PorterDuff.Mode.SRC_OVER) -> None:
        if mode.name in ("CLEAR", "SRC"):
            self.clear_rect(-_EVERYWHERE, -_EVERYWHERE, _EVERYWHERE, _EVERYWHERE)
        if mode.name != "CLEAR":
            fill = (dl.FILL, to_argb(color))
            self._ops.append(fill if mode.name in ("SRC", "SRC_OVER") else (dl.BLEND, mode.value, fill))

    def _draw(self, paint: Paint | None, op: dl.Op) -> None:
        self._ops.append(
            op if paint is None or paint._xfermode is None else (dl.BLEND, paint._xfermode._mode.value, op)
        )

    def draw_argb(self, alpha: int, red: int, green: int, blue: int) -> None:
        self.draw_color(Color.argb(alpha, red, green, blue))

    def draw_rgb(self, red: int, green: int, blue: int) -> None:
        self.draw_color(Color.rgb(red, green, blue))

    def draw_paint(self, paint: Paint) -> None:
        self._draw(paint, (dl.FILL, paint._ink()))

    def _shape(self, paint: Paint, *op: Any) -> None:
        for stroke in paint._strokes():
            if stroke and paint._path_effect:
                path = Path()
                path.add_round_rect(*op[1:], op[5]) if op[0] == dl.RECT else path.add_oval(*op[1:])
                self._contours(path._contours, paint, (stroke,))
            else:
                self._draw(paint, (*op, paint._ink(), stroke))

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
        self._draw(paint, (dl.RECT, x - half, y - half, x + half, y + half, radius, paint._ink(), 0))

    def draw_points(self, points: Sequence[float], *args: Any) -> None:
        """(points[, offset, count], paint)"""
        points = points[args[0] : args[0] + args[1]] if len(args) == 3 else points
        for at in range(0, len(points) - 1, 2):
            self.draw_point(points[at], points[at + 1], args[-1])

    def _contours(
        self, contours: Contours, paint: Paint, strokes: tuple[float, ...], is_even_odd: bool = False
    ) -> None:
        for stroke in strokes:
            drawn = paint._path_effect._apply(contours) if stroke and paint._path_effect else contours
            self._draw(paint, (dl.PATH, drawn, paint._ink(), stroke, paint._cap is Paint.Cap.ROUND, is_even_odd))

    def draw_line(self, x0: float, y0: float, x1: float, y1: float, paint: Paint) -> None:
        self.draw_lines((x0, y0, x1, y1), paint)

    def draw_lines(self, points: Sequence[float], paint: Any, *more: Any) -> None:
        """(points[, offset, count], paint)"""
        if more:
            points, paint = points[paint : paint + more[0]], more[1]
        lines = [list(points[index : index + 4]) for index in range(0, len(points) - 3, 4)]
        self._contours(lines, paint, (paint._stroke_width or 1,))

    def draw_arc(self, *args: Any) -> None:
        """(oval, start_angle, sweep_angle, use_center, paint)"""
        left, top, right, bottom, start, sweep, use_center, paint = spread(args)
        centre = [(left + right) / 2, (top + bottom) / 2] if use_center and abs(sweep) < 360 else []
        if sweep:
            points = centre + arc_points(left, top, right, bottom, start, sweep) + centre
            self._contours([points], paint, paint._strokes())

    def draw_path(self, path: Path, paint: Paint) -> None:
        contours = [contour[:] for contour in path._contours]
        if path.is_inverse_fill_type():
            self._contours(_outside(contours), paint, paint._strokes(), True)
        else:
            self._contours(contours, paint, paint._strokes(), path._fill_type is Path.FillType.EVEN_ODD)

    def draw_text(self, text: Any, *args: Any) -> None:
        """(text, x, baseline, paint) or (text, start, end, x, baseline, paint)"""
        *stretch, x, y, paint = args
        text = printable(text if type(text) is str and not stretch else stretch_of(text, *stretch))
        if paint._align is not Paint.Align.LEFT:
            x -= paint._width_of(text) / (2 if paint._align is Paint.Align.CENTER else 1)
        if paint._flags & _LINED or paint._letter_spacing or paint._skew_x or paint._scale_x != 1:
            self._draw_styled_text(text, x, y, paint)
        else:
            self._draw(paint, (dl.TEXT, text, x, y, paint._text_size, paint._typeface._font, paint._ink()))

    def _draw_styled_text(self, text: str, x: float, y: float, paint: Paint) -> None:
        size = paint._text_size
        for flag, height in ((Paint.UNDERLINE_TEXT_FLAG, 1 / 9), (Paint.STRIKE_THRU_TEXT_FLAG, -6 / 21)):
            if paint._flags & flag:
                line = (x, y + size * height, x + paint._width_of(text), y + size * (height + 1 / 18))
                self._draw(paint, (dl.RECT, *line, 0, paint._ink(), 0))
        is_slanted = paint._scale_x != 1 or paint._skew_x
        if is_slanted:
            self.save()
            self.concat((paint._scale_x, paint._skew_x, x - x * paint._scale_x - y * paint._skew_x, 0, 1, 0))
        x += paint._letter_spacing * size / 2
        for piece in text if paint._letter_spacing else (text,):
            self._draw(paint, (dl.TEXT, piece, x, y, size, paint._typeface._font, paint._ink()))
            x += paint._width_of(piece) / (paint._scale_x or 1) if paint._letter_spacing else 0
        if is_slanted:
            self.restore()

    def draw_text_run(self, text: Any, start: int, end: int, *args: Any) -> None:
        """(text, start, end, context_start, context_end, x, baseline, is_rtl, paint), drawn from left to right."""
        self.draw_text(text, start, end, args[2], args[3], args[5])

    def draw_text_on_path(self, text: Any, *args: Any) -> None:
        """(text, path, along, aside, paint), or (chars, index, count, path, along, aside, paint)"""
        *stretch, path, along, aside, paint = args
        text, measure, centred = stretch_of(text, *stretch), PathMeasure(path), Paint(paint)
        centred.set_text_align(Paint.Align.CENTER)
        along += (measure.get_length() - paint._width_of(text)) * paint._align.value / 2
        position, tangent = [0.0, 0.0], [1.0, 0.0]
        for character in text:
            middle, along = along + paint._width_of(character) / 2, along + paint._width_of(character)
            if 0 <= middle <= measure.get_length() and measure.get_pos_tan(middle, position, tangent):
                self.save()
                self.concat((tangent[0], -tangent[1], position[0], tangent[1], tangent[0], position[1]))
                self.draw_text(character, 0, aside, centred)
                self.restore()

    def draw_bitmap(self, bitmap: Bitmap, first: Any, second: Any, paint: Paint | None = None) -> None:
        """(bitmap, left, top, paint), (bitmap, source or None, target rectangle, paint) or (bitmap, matrix, paint)"""
        if isinstance(first, Matrix):
            self.save()
            self.concat(first)
            self.draw_bitmap(bitmap, 0, 0, second)
            self.restore()
            return
        if isinstance(first, int | float):
            first, second = None, (first, second, first + bitmap.get_width(), second + bitmap.get_height())
        alpha = 1 if paint is None else paint.get_alpha() / 255
        tint = paint and paint._color_filter and paint._color_filter._for_image()
        self._draw(paint, bitmap._op(None if first is None else tuple(first), tuple(second), alpha, tint))

    def fill_rect(self, left: float, top: float, right: float, bottom: float, color: int, radius: float = 0) -> None:
        """A short cut for a plain fill, with no Paint."""
        self._ops.append((dl.RECT, left, top, right, bottom, radius, color & 0xFFFFFFFF, 0))

    def draw_shadow(self, left: float, top: float, right: float, bottom: float, radius: float, height: float) -> None:
        """The shadow of a rounded rectangle that is `height` pixels above what has been drawn."""
        self._ops.append((dl.SHADOW, left, top, right, bottom, radius, height))
