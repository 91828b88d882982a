"""android.graphics: geometry, colours, and a Canvas that records what is drawn on it."""

from device.graphics.bitmap import Bitmap
from device.graphics.bitmap_factory import BitmapFactory
from device.graphics.camera import Camera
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
from device.graphics.effects import (
    BlurMaskFilter,
    CornerPathEffect,
    DashPathEffect,
    MaskFilter,
    PaintFlagsDrawFilter,
    PathEffect,
    PorterDuffXfermode,
    Xfermode,
)
from device.graphics.geometry import Insets, Point, PointF, Rect, RectF
from device.graphics.matrix import Matrix
from device.graphics.outline import Outline
from device.graphics.paint import LinearGradient, Paint, PorterDuff, Shader, Typeface
from device.graphics.path import Path
from device.graphics.path_measure import PathMeasure
from device.graphics.pixel_format import PixelFormat
from device.graphics.region import Region
from device.graphics.shader import BitmapShader, ComposeShader, RadialGradient, SweepGradient

__all__ = [
    "Bitmap",
    "BitmapFactory",
    "BitmapShader",
    "BlendMode",
    "BlendModeColorFilter",
    "BlurMaskFilter",
    "Camera",
    "Canvas",
    "Color",
    "ColorFilter",
    "ColorMatrix",
    "ColorMatrixColorFilter",
    "ComposeShader",
    "CornerPathEffect",
    "DashPathEffect",
    "Insets",
    "LightingColorFilter",
    "LinearGradient",
    "MaskFilter",
    "Matrix",
    "Outline",
    "Paint",
    "PaintFlagsDrawFilter",
    "Path",
    "PathEffect",
    "PathMeasure",
    "PixelFormat",
    "Point",
    "PointF",
    "PorterDuff",
    "PorterDuffColorFilter",
    "PorterDuffXfermode",
    "RadialGradient",
    "Rect",
    "RectF",
    "Region",
    "Shader",
    "SweepGradient",
    "Typeface",
    "Xfermode",
]
