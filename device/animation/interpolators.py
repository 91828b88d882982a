"""An interpolator is any callable from the share of time gone to the share of the way covered."""

import math


class LinearInterpolator:
    """Moves at a constant speed."""

    def __call__(self, t: float) -> float:
        return t


class AccelerateDecelerateInterpolator:
    """Starts and ends slowly. It is an animator's default."""

    def __call__(self, t: float) -> float:
        return (1 - math.cos(t * math.pi)) / 2


class AccelerateInterpolator:
    """Starts slowly, and speeds up."""

    def __init__(self, factor: float = 1.0) -> None:
        self._power = 2 * factor

    def __call__(self, t: float) -> float:
        return math.pow(t, self._power)


class DecelerateInterpolator(AccelerateInterpolator):
    """Starts quickly, and slows down."""

    def __call__(self, t: float) -> float:
        return 1 - super().__call__(1 - t)
