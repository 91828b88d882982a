"""android.graphics: geometry, colours, and a Canvas that records what is drawn on it."""

from device.graphics.bitmap import Bitmap, BitmapFactory
from device.graphics.canvas import Canvas
from device.graphics.color import Color
from device.graphics.color_filter import (
    BlendMode,
    BlendModeColorFilter,
    ColorFilter,
    ColorMatrix,
    ColorMatrixColorFilter,
    LightingColorFilter,
    PorterDuffColorFilter,
)
from device.graphics.geometry import Insets, Point, PointF, Rect, RectF
from device.graphics.outline import Outline
from device.graphics.paint import LinearGradient, Paint, PorterDuff, Shader, Typeface
from device.graphics.path import Path
from device.graphics.pixel_format import PixelFormat

__all__ = [
    "Bitmap",
    "BitmapFactory",
    "BlendMode",
    "BlendModeColorFilter",
    "Canvas",
    "Color",
    "ColorFilter",
    "ColorMatrix",
    "ColorMatrixColorFilter",
    "Insets",
    "LightingColorFilter",
    "LinearGradient",
    "Outline",
    "Paint",
    "Path",
    "PixelFormat",
    "Point",
    "PointF",
    "PorterDuff",
    "PorterDuffColorFilter",
    "Rect",
    "RectF",
    "Shader",
    "Typeface",
]
