"""android.view.animation: the interpolators, where Android has them."""

from device.animation.interpolators import (
    AccelerateDecelerateInterpolator,
    AccelerateInterpolator,
    DecelerateInterpolator,
    LinearInterpolator,
)

__all__ = ["AccelerateDecelerateInterpolator", "AccelerateInterpolator", "DecelerateInterpolator", "LinearInterpolator"]
