"""A drawable that a widget shows, with the tint that the widget keeps for whichever drawable it has."""

from __future__ import annotations

from typing import Any, NamedTuple

from device.graphics.color_state_list import ColorStateList
from device.graphics.drawable.drawable import Drawable
from device.view.view import View


def drawable_from(view: View, source: Any) -> Drawable | None:
    """Takes a drawable, a resource, or 0 or None for none."""
    if isinstance(source, int | str):
        source = view.get_resources().get_drawable(source, view._context.get_theme()) if source else None
    return source  # type: ignore[no-any-return]


class Tinted(NamedTuple):
    """It never changes, so that a class can hold the empty one. Each change gives a new one, and redraws the view."""

    drawable: Drawable | None = None
    tint: ColorStateList | None = None
    mode: Any = None
    has_tint: bool = False  # None is a tint too, once it has been set: it takes away the drawable's own

    def drawables(self) -> list[Drawable]:
        return [] if self.drawable is None else [self.drawable]

    def holding(self, view: View, drawable: Drawable | None) -> Tinted:
        view._adopt(drawable, self.drawable)
        return self._replace(drawable=drawable).applied(view)

    def with_tint(self, view: View, tint: ColorStateList | None) -> Tinted:
        return self._replace(tint=tint, has_tint=True).applied(view)

    def with_mode(self, view: View, mode: Any) -> Tinted:
        return self._replace(mode=mode).applied(view)

    def applied(self, view: View) -> Tinted:
        if self.drawable is not None and (self.has_tint or self.mode is not None):
            self.drawable.mutate()
            if self.has_tint:
                self.drawable.set_tint_list(self.tint)
            if self.mode is not None:
                self.drawable.set_tint_mode(self.mode)
            self.drawable.set_state(view._states())
        view.invalidate()
        return self
