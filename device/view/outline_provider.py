"""ViewOutlineProvider and ViewAnimationUtils."""

from __future__ import annotations

from typing import Any, ClassVar

from device.animation.value_animator import ValueAnimator
from device.graphics.outline import Outline
from device.os.binding import java_class
from device.os.exceptions import IllegalStateException
from device.os.notices import not_modelled


class ViewOutlineProvider:
    """A subclass overrides get_outline(view, outline)."""

    BACKGROUND: ClassVar[ViewOutlineProvider]
    BOUNDS: ClassVar[ViewOutlineProvider]
    PADDED_BOUNDS: ClassVar[ViewOutlineProvider]

    def get_outline(self, view: Any, outline: Outline) -> None:
        raise NotImplementedError(f"{type(self).__name__} must override get_outline()")


@java_class("android.view.ViewOutlineProvider$1")
class _OfBackground(ViewOutlineProvider):
    def get_outline(self, view: Any, outline: Outline) -> None:
        if (background := view.get_background()) is None:
            outline.set_rect(0, 0, view.get_width(), view.get_height())
            outline.set_alpha(0.0)
        else:
            background.set_bounds(0, 0, view.get_width(), view.get_height())
            background.get_outline(outline)


@java_class("android.view.ViewOutlineProvider$2")
class _OfBounds(ViewOutlineProvider):
    def __init__(self, padded: bool) -> None:
        self._padded = padded

    def get_outline(self, view: Any, outline: Outline) -> None:
        left, top, right, bottom = view._padding if self._padded else (0, 0, 0, 0)
        outline.set_rect(left, top, view.get_width() - right, view.get_height() - bottom)


ViewOutlineProvider.BACKGROUND = _OfBackground()
ViewOutlineProvider.BOUNDS, ViewOutlineProvider.PADDED_BOUNDS = _OfBounds(padded=False), _OfBounds(padded=True)


class ViewAnimationUtils:
    """Makes the animator of a circular reveal."""

    @staticmethod
    def create_circular_reveal(view: Any, x: int, y: int, start_radius: float, end_radius: float) -> ValueAnimator:
        """It takes its time and tells its listeners, but the view is drawn whole."""
        if not view.is_attached_to_window():
            raise IllegalStateException("Cannot start this animator on a detached view!")
        not_modelled("The circle of a circular reveal", "the whole view is drawn while it runs")
        return ValueAnimator.of_float(start_radius, end_radius)
