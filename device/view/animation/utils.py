"""AnimationUtils."""

from __future__ import annotations

from device.animation.choreographer import animation_time_ms


class AnimationUtils:
    """Reads tweens and interpolators from resources."""

    current_animation_time_millis = staticmethod(animation_time_ms)
