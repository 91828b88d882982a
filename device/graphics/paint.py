"""android.graphics.Paint: how a shape is drawn. paint_text has its part for text."""

from __future__ import annotations

from enum import Enum
from typing import Any

from device.graphics.color import to_argb
from device.graphics.color_filter import BlendMode, ColorFilter
from device.graphics.color_filter import PorterDuff as PorterDuff
from device.graphics.effects import MaskFilter, PathEffect, PorterDuffXfermode, Xfermode
from device.graphics.paint_text import PaintText
from device.graphics.shader import LinearGradient as LinearGradient
from device.graphics.shader import Shader as Shader
from device.graphics.typeface import Typeface as Typeface
from device.os.binding import ignored
from device.os.notices import not_modelled

_SETTINGS = (
    "_color", "_style", "_stroke_width", "_cap", "_join", "_miter", "_shader", "_color_filter", "_xfermode",
    "_path_effect", "_mask_filter", "_flags", "_align", "_text_size", "_typeface", "_own_typeface", "_letter_spacing",
    "_scale_x", "_skew_x",
)  # fmt: skip


class Paint(PaintText):
    """Edges are always anti-aliased, which is Android 12's default."""

    ANTI_ALIAS_FLAG = 1
    FILTER_BITMAP_FLAG = 2
    DITHER_FLAG = 4

    class Style(Enum):
        FILL = 0
        STROKE = 1
        FILL_AND_STROKE = 2

    class Cap(Enum):
        BUTT = 0
        ROUND = 1
        SQUARE = 2

    class Join(Enum):
        MITER = 0
        ROUND = 1
        BEVEL = 2

    _color = 0xFF000000
    _style = Style.FILL
    _stroke_width = 0.0
    _cap = Cap.BUTT
    _join = Join.MITER
    _miter = 4.0
    _xfermode: Xfermode | None = None
    _path_effect: PathEffect | None = None
    _mask_filter: MaskFilter | None = None
    _shader: Shader | None = None
    _color_filter: ColorFilter | None = None

    def __init__(self, flags: int | Paint = 0) -> None:
        if isinstance(flags, Paint):
            self.set(flags)
        elif flags:
            Paint.set_flags(self, flags | self._flags)

    def set(self, source: Paint) -> None:
        """A subclass's own fields are left alone."""
        for name in _SETTINGS:
            setattr(self, name, getattr(source, name))

    def reset(self) -> None:
        Paint.set(self, Paint())

    def is_anti_alias(self) -> bool:
        return bool(self._flags & self.ANTI_ALIAS_FLAG)

    def is_filter_bitmap(self) -> bool:
        return bool(self._flags & self.FILTER_BITMAP_FLAG)

    def set_dither(self, dither: bool) -> None:
        self._set_flag(self.DITHER_FLAG, dither)

    def is_dither(self) -> bool:
        return bool(self._flags & self.DITHER_FLAG)

    def set_anti_alias(self, anti_alias: bool) -> None:
        self._set_flag(self.ANTI_ALIAS_FLAG, anti_alias)
        if not anti_alias:
            not_modelled("Paint.set_anti_alias(False)", "edges stay smooth")

    def set_filter_bitmap(self, smooth: bool) -> None:
        self._set_flag(self.FILTER_BITMAP_FLAG, smooth)
        if not smooth:
            not_modelled("Paint.set_filter_bitmap(False)", "scaled bitmaps stay smooth")

    def set_stroke_join(self, join: Join) -> None:
        self._join = join
        if join is not Paint.Join.ROUND:
            not_modelled(f"Paint.Join.{join.name}", "the corners of a path are round")

    def get_stroke_join(self) -> Join:
        return self._join

    def set_stroke_miter(self, limit: float) -> None:
        self._miter = limit

    def get_stroke_miter(self) -> float:
        return self._miter

    def set_shadow_layer(self, radius: float, dx: float, dy: float, color: int) -> None:
        if radius > 0:
            not_modelled("Paint.set_shadow_layer", "no shadow is drawn")

    clear_shadow_layer = ignored("no shadow is drawn in any case")

    def set_color(self, color: int | str) -> None:
        self._color = to_argb(color)

    def get_color(self) -> int:
        return self._color

    def set_argb(self, alpha: int, red: int, green: int, blue: int) -> None:
        self.set_color(alpha << 24 | red << 16 | green << 8 | blue)

    def set_alpha(self, alpha: int) -> None:
        self._color = (int(alpha) & 0xFF) << 24 | self._color & 0xFFFFFF

    def get_alpha(self) -> int:
        return self._color >> 24

    def set_style(self, style: Style) -> None:
        self._style = Paint.Style(style)

    def get_style(self) -> Style:
        return self._style

    def set_stroke_width(self, width: float) -> None:
        self._stroke_width = float(width)

    def get_stroke_width(self) -> float:
        return self._stroke_width

    def set_stroke_cap(self, cap: Cap) -> None:
        self._cap = Paint.Cap(cap)
        if self._cap is Paint.Cap.SQUARE:
            not_modelled("Paint.Cap.SQUARE", "lines end as with Cap.BUTT")

    def get_stroke_cap(self) -> Cap:
        return self._cap

    def set_shader(self, shader: Shader | None) -> Shader | None:
        self._shader = shader
        return shader

    def get_shader(self) -> Shader | None:
        return self._shader

    def set_color_filter(self, color_filter: ColorFilter | None) -> ColorFilter | None:
        self._color_filter = color_filter
        return color_filter

    def get_color_filter(self) -> ColorFilter | None:
        return self._color_filter

    def set_xfermode(self, xfermode: Xfermode | None) -> Xfermode | None:
        self._xfermode = xfermode
        return xfermode

    def get_xfermode(self) -> Xfermode | None:
        return self._xfermode

    def set_blend_mode(self, mode: BlendMode | None) -> None:
        self._xfermode = None if mode is None else PorterDuffXfermode(PorterDuff.Mode(mode.value))

    def set_path_effect(self, effect: PathEffect | None) -> PathEffect | None:
        self._path_effect = effect
        return effect

    def get_path_effect(self) -> PathEffect | None:
        return self._path_effect

    def set_mask_filter(self, mask_filter: MaskFilter | None) -> MaskFilter | None:
        self._mask_filter = mask_filter
        return mask_filter

    def get_mask_filter(self) -> MaskFilter | None:
        return self._mask_filter

    def _ink(self) -> Any:
        if self._shader is None:
            return self._color if self._color_filter is None else self._color_filter._apply(self._color)
        return self._shader._ink((self._color >> 24) / 255, self._color_filter)

    def _strokes(self) -> tuple[float, ...]:
        """The stroke of each pass over a shape, where 0 fills it. A width of 0 is a hairline."""
        if self._style is Paint.Style.FILL:
            return (0,)
        width = self._stroke_width or 1
        return (width,) if self._style is Paint.Style.STROKE else (0, width)
