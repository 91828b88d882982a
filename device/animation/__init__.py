"""android.animation."""

from device.animation.animator import Animator, AnimatorListenerAdapter
from device.animation.animator_inflater import AnimatorInflater
from device.animation.animator_set import AnimatorSet
from device.animation.evaluators import (
    ArgbEvaluator,
    FloatArrayEvaluator,
    FloatEvaluator,
    IntArrayEvaluator,
    IntEvaluator,
    PointFEvaluator,
    RectEvaluator,
)
from device.animation.interpolators import (
    AccelerateDecelerateInterpolator,
    AccelerateInterpolator,
    DecelerateInterpolator,
    LinearInterpolator,
)
from device.animation.layout_transition import LayoutTransition
from device.animation.object_animator import ObjectAnimator
from device.animation.state_list_animator import StateListAnimator
from device.animation.time_animator import TimeAnimator
from device.animation.value_animator import ValueAnimator
from device.animation.values_holder import BidirectionalTypeConverter, Keyframe, PropertyValuesHolder, TypeConverter

__all__ = [
    "AccelerateDecelerateInterpolator",
    "AccelerateInterpolator",
    "Animator",
    "AnimatorInflater",
    "AnimatorListenerAdapter",
    "AnimatorSet",
    "ArgbEvaluator",
    "BidirectionalTypeConverter",
    "DecelerateInterpolator",
    "FloatArrayEvaluator",
    "FloatEvaluator",
    "IntArrayEvaluator",
    "IntEvaluator",
    "Keyframe",
    "LayoutTransition",
    "LinearInterpolator",
    "ObjectAnimator",
    "PointFEvaluator",
    "PropertyValuesHolder",
    "RectEvaluator",
    "StateListAnimator",
    "TimeAnimator",
    "TypeConverter",
    "ValueAnimator",
]  # fmt: skip
