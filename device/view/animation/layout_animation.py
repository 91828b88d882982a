"""LayoutAnimationController."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.view.animation.tween import Animation


class LayoutAnimationController:
    """Gives each child of a group a copy of one tween, each later than the last by a share of its duration."""

    ORDER_NORMAL, ORDER_REVERSE, ORDER_RANDOM = range(3)

    _order = ORDER_NORMAL
    _interpolator: Callable[[float], float] | None = None

    def __init__(self, animation: Animation, delay: float = 0.5) -> None:
        self._animation, self._delay = animation, delay

    def get_animation(self) -> Animation:
        return self._animation

    def set_animation(self, animation: Animation) -> None:
        self._animation = animation

    def get_delay(self) -> float:
        return self._delay

    def set_delay(self, delay: float) -> None:
        self._delay = delay

    def get_order(self) -> int:
        return self._order

    def set_order(self, order: int) -> None:
        """ORDER_RANDOM plays in the normal order, which is one that it may give."""
        self._order = order

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> None:
        self._interpolator = interpolator

    def _run(self, group: Any) -> None:
        children = group._children[:: -1 if self._order == self.ORDER_REVERSE else 1]
        whole_ms = self._delay * self._animation.get_duration() * len(children)
        for index, child in enumerate(children):
            if child.get_visibility() == child.VISIBLE:
                share, animation = index / len(children), self._animation.clone()
                share = share if self._interpolator is None else self._interpolator(share)
                animation.set_start_offset(animation.get_start_offset() + int(share * whole_ms))
                animation.start()
                child.set_animation(animation)
