"""An interpolator is any callable from the share of time gone to the share of the way covered."""

import math


class LinearInterpolator:
    def __call__(self, t: float) -> float:
        return t


class AccelerateDecelerateInterpolator:
    def __call__(self, t: float) -> float:
        return (1 - math.cos(t * math.pi)) / 2


class AccelerateInterpolator:
    def __init__(self, factor: float = 1.0) -> None:
        self._power = 2 * factor

    def __call__(self, t: float) -> float:
        return math.pow(t, self._power)


class DecelerateInterpolator(AccelerateInterpolator):
    def __call__(self, t: float) -> float:
        return 1 - super().__call__(1 - t)
