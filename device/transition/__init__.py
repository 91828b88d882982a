"""android.transition. A change of scene happens in one frame, and the listeners hear of its start and its end."""

from device.transition.transitions import (
    AutoTransition,
    ChangeBounds,
    Explode,
    Fade,
    Scene,
    Slide,
    Transition,
    TransitionListenerAdapter,
    TransitionManager,
    TransitionSet,
    Visibility,
)

__all__ = [
    "AutoTransition", "ChangeBounds", "Explode", "Fade", "Scene", "Slide", "Transition", "TransitionListenerAdapter",
    "TransitionManager", "TransitionSet", "Visibility",
]  # fmt: skip
