"""android.animation."""

from device.animation.interpolators import (
    AccelerateDecelerateInterpolator,
    AccelerateInterpolator,
    DecelerateInterpolator,
    LinearInterpolator,
)
from device.animation.value_animator import AnimatorListenerAdapter, ObjectAnimator, ValueAnimator

__all__ = [
    "AccelerateDecelerateInterpolator", "AccelerateInterpolator", "AnimatorListenerAdapter", "DecelerateInterpolator",
    "LinearInterpolator", "ObjectAnimator", "ValueAnimator",
]  # fmt: skip
