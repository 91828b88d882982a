"""android.graphics.drawable."""

from device.graphics.drawable.bitmap_drawable import BitmapDrawable, NinePatchDrawable
from device.graphics.drawable.containers import (
    AnimatedStateListDrawable,
    AnimationDrawable,
    DrawableContainer,
    LevelListDrawable,
    StateListDrawable,
)
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.graphics.drawable.layers import AdaptiveIconDrawable, LayerDrawable, RippleDrawable, TransitionDrawable
from device.graphics.drawable.shape_drawable import PaintDrawable, ShapeDrawable
from device.graphics.drawable.vector_drawable import Animatable2, AnimatedVectorDrawable, VectorDrawable
from device.graphics.drawable.wrappers import (
    ClipDrawable,
    DrawableWrapper,
    InsetDrawable,
    RotateDrawable,
    ScaleDrawable,
)

__all__ = [
    "AdaptiveIconDrawable", "Animatable2", "AnimatedStateListDrawable", "AnimatedVectorDrawable", "AnimationDrawable",
    "BitmapDrawable", "ClipDrawable", "ColorDrawable", "Drawable", "DrawableContainer", "DrawableWrapper",
    "GradientDrawable", "InsetDrawable", "LayerDrawable", "LevelListDrawable", "NinePatchDrawable", "PaintDrawable",
    "RippleDrawable", "RotateDrawable", "ScaleDrawable", "ShapeDrawable", "StateListDrawable", "TransitionDrawable",
    "VectorDrawable",
]  # fmt: skip
