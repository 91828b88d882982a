"""How a shape or text is drawn: Paint, and the typefaces and gradients that it holds."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import Any, ClassVar

from device.graphics import font
from device.graphics.color import fade, to_argb
from device.graphics.color_filter import ColorFilter
from device.graphics.color_filter import PorterDuff as PorterDuff
from device.graphics.geometry import Rect
from device.os.exceptions import IllegalArgumentException
from device.os.notices import not_modelled
from device.os.unsupported import stop_unsupported

_FAMILIES = {
    "sans-serif-medium": font.MEDIUM,
    "sans-serif-black": font.BOLD,
    "sans-serif-light": font.LIGHT,
    "sans-serif-thin": font.LIGHT,
    "monospace": font.MONOSPACE,
}


class Typeface:
    """Every family is drawn with Roboto; as on Android, an unknown family is the default one."""

    NORMAL = 0
    BOLD = 1
    ITALIC = 2
    BOLD_ITALIC = 3
    DEFAULT: ClassVar[Typeface]
    DEFAULT_BOLD: ClassVar[Typeface]
    SANS_SERIF: ClassVar[Typeface]
    SERIF: ClassVar[Typeface]
    MONOSPACE: ClassVar[Typeface]

    def __init__(self, family: int = font.REGULAR, style: int = 0) -> None:
        self._family, self._style = family, style
        weighted = family & ~font.WEIGHT_MASK | font.BOLD if style & 1 else family
        self._font = weighted | (font.ITALIC if style & 2 else 0)

    @staticmethod
    def create(family: Typeface | str | None, style: int = 0) -> Typeface:
        return Typeface(family._family if isinstance(family, Typeface) else _FAMILIES.get(family or "", 0), style)

    @staticmethod
    def default_from_style(style: int) -> Typeface:
        return Typeface(font.REGULAR, style)

    def get_style(self) -> int:
        return self._style

    def is_bold(self) -> bool:
        return bool(self._style & Typeface.BOLD)

    def is_italic(self) -> bool:
        return bool(self._style & Typeface.ITALIC)


Typeface.DEFAULT = Typeface.SANS_SERIF = Typeface.SERIF = Typeface()
Typeface.DEFAULT_BOLD = Typeface(style=Typeface.BOLD)
Typeface.MONOSPACE = Typeface(font.MONOSPACE)


class Shader:
    """The base of LinearGradient."""

    class TileMode(Enum):
        CLAMP = 0
        REPEAT = 1
        MIRROR = 2


class LinearGradient(Shader):
    """After the two points come either two colours, or a list of colours and a list of positions or None."""

    def __init__(
        self,
        x0: float,
        y0: float,
        x1: float,
        y1: float,
        colors: int | Sequence[int],
        positions: Any = None,
        tile: Shader.TileMode = Shader.TileMode.CLAMP,
    ) -> None:
        if tile is not Shader.TileMode.CLAMP:
            stop_unsupported(f"android.graphics.Shader.TileMode.{tile.name}", "only CLAMP is")
        if isinstance(colors, int):
            colors, positions = (colors, positions), None
        if len(colors) < 2:
            raise IllegalArgumentException("needs >= 2 number of colors")
        if positions is not None and len(positions) != len(colors):
            raise IllegalArgumentException("color and position arrays must be of equal length")
        self._line = (x0, y0, x1, y1)
        self._colors = [to_argb(color) for color in colors]
        self._positions = list(positions or (index / (len(colors) - 1) for index in range(len(colors))))

    def _ink(self, alpha: float) -> tuple[Any, ...]:
        return (*self._line, [fade(color, alpha) for color in self._colors], self._positions)


class Paint:
    """Edges are always anti-aliased, which is Android 12's default."""

    ANTI_ALIAS_FLAG = 1
    FILTER_BITMAP_FLAG = 2
    DITHER_FLAG = 4
    FAKE_BOLD_TEXT_FLAG = 0x20

    class Style(Enum):
        FILL = 0
        STROKE = 1
        FILL_AND_STROKE = 2

    class Align(Enum):
        LEFT = 0
        CENTER = 1
        RIGHT = 2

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
    _align = Align.LEFT
    _text_size = 12.0
    _typeface = Typeface.DEFAULT
    _shader: LinearGradient | None = None
    _color_filter: ColorFilter | None = None

    def __init__(self, flags: int | Paint = 0) -> None:
        if isinstance(flags, Paint):
            self.set(flags)
        elif flags & Paint.FAKE_BOLD_TEXT_FLAG:
            self.set_fake_bold_text(True)

    def set(self, source: Paint) -> None:
        self.__dict__ = dict(source.__dict__)

    def reset(self) -> None:
        self.__dict__.clear()

    def set_anti_alias(self, anti_alias: bool) -> None:
        if not anti_alias:
            not_modelled("Paint.set_anti_alias(False)", "edges stay smooth")

    def set_filter_bitmap(self, smooth: bool) -> None:
        if not smooth:
            not_modelled("Paint.set_filter_bitmap(False)", "scaled bitmaps stay smooth")

    def set_stroke_join(self, join: Join) -> None:
        if join is not Paint.Join.ROUND:
            not_modelled(f"Paint.Join.{join.name}", "the corners of a path are round")

    def set_shadow_layer(self, radius: float, dx: float, dy: float, color: int) -> None:
        not_modelled("Paint.set_shadow_layer", "no shadow is drawn")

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

    def set_shader(self, shader: LinearGradient | None) -> None:
        self._shader = shader

    def get_shader(self) -> LinearGradient | None:
        return self._shader

    def set_color_filter(self, color_filter: ColorFilter | None) -> ColorFilter | None:
        self._color_filter = color_filter
        return color_filter

    def get_color_filter(self) -> ColorFilter | None:
        return self._color_filter

    def set_text_size(self, size: float) -> None:
        self._text_size = float(size)

    def get_text_size(self) -> float:
        return self._text_size

    def set_text_align(self, align: Align) -> None:
        self._align = Paint.Align(align)

    def get_text_align(self) -> Align:
        return self._align

    def set_typeface(self, typeface: Typeface | None) -> None:
        self._typeface = typeface or Typeface.DEFAULT

    def get_typeface(self) -> Typeface:
        return self._typeface

    def set_fake_bold_text(self, bold: bool) -> None:
        self._typeface = Typeface.create(self._typeface, self._typeface.get_style() & ~1 | bold)

    def measure_text(self, text: str, start: int = 0, end: int | None = None) -> float:
        return float(font.advances(self._typeface._font, self._text_size).measure(text[start:end]))

    def get_text_bounds(self, text: str, start: int, end: int, bounds: Rect) -> None:
        """An estimate from the cap height and the usual descenders, since the table holds no outlines."""
        descends = any(character in "gjpqy,;" for character in text[start:end])
        bottom = round(0.21 * self._text_size) if descends else 0
        bounds.set(0, -round(0.711 * self._text_size), int(self.measure_text(text, start, end)), bottom)

    def get_font_metrics(self) -> font.FontMetrics:
        return font.metrics(self._text_size)

    def get_font_metrics_int(self) -> font.FontMetricsInt:
        return font.metrics_int(self._text_size)

    def ascent(self) -> float:
        return self.get_font_metrics().ascent

    def descent(self) -> float:
        return self.get_font_metrics().descent

    def get_font_spacing(self) -> float:
        return self.descent() - self.ascent()

    def _ink(self) -> Any:
        if self._shader is None:
            return self._color if self._color_filter is None else self._color_filter._apply(self._color)
        *where, colors, stops = self._shader._ink((self._color >> 24) / 255)
        return (*where, list(map(self._color_filter._apply, colors)) if self._color_filter else colors, stops)

    def _strokes(self) -> tuple[float, ...]:
        """The stroke of each pass over a shape, where 0 fills it. A width of 0 is a hairline."""
        if self._style is Paint.Style.FILL:
            return (0,)
        width = self._stroke_width or 1
        return (width,) if self._style is Paint.Style.STROKE else (0, width)
