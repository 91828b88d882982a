"""android.view.animation: tweens, which change how a view is drawn and not where it is, and the interpolators."""

from device.animation.interpolators import (
    AccelerateDecelerateInterpolator,
    AccelerateInterpolator,
    AnticipateInterpolator,
    AnticipateOvershootInterpolator,
    BaseInterpolator,
    BounceInterpolator,
    CycleInterpolator,
    DecelerateInterpolator,
    LinearInterpolator,
    OvershootInterpolator,
    PathInterpolator,
)
from device.view.animation.layout_animation import LayoutAnimationController
from device.view.animation.tween import Animation, AnimationSet, Transformation
from device.view.animation.tweens import AlphaAnimation, RotateAnimation, ScaleAnimation, TranslateAnimation
from device.view.animation.utils import AnimationUtils

__all__ = [
    "AccelerateDecelerateInterpolator", "AccelerateInterpolator", "AlphaAnimation", "Animation", "AnimationSet",
    "AnimationUtils", "AnticipateInterpolator", "AnticipateOvershootInterpolator", "BaseInterpolator",
    "BounceInterpolator", "CycleInterpolator", "DecelerateInterpolator", "LayoutAnimationController",
    "LinearInterpolator", "OvershootInterpolator", "PathInterpolator", "RotateAnimation", "ScaleAnimation",
    "Transformation", "TranslateAnimation",
]  # fmt: skip
