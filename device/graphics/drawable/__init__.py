"""android.graphics.drawable."""

from device.graphics.drawable.bitmap_drawable import BitmapDrawable
from device.graphics.drawable.containers import InsetDrawable, LayerDrawable, StateListDrawable
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.graphics.drawable.gradient_drawable import GradientDrawable

__all__ = [
    "BitmapDrawable",
    "ColorDrawable",
    "Drawable",
    "GradientDrawable",
    "InsetDrawable",
    "LayerDrawable",
    "StateListDrawable",
]
