# mypy: disable-error-code="misc"
"""Which side of a view is its start."""

from __future__ import annotations

from typing import TYPE_CHECKING

from device.os.notices import not_modelled
from device.view.stored import stored
from device.view.view_core import ViewCore

if TYPE_CHECKING:
    from device.view.view import View

LTR, RTL, INHERIT, LOCALE = range(4)


class ViewDirection(ViewCore):
    """The part of View that resolves start and end. A window's direction, and the locale's, is left to right."""

    LAYOUT_DIRECTION_LTR, LAYOUT_DIRECTION_RTL, LAYOUT_DIRECTION_INHERIT, LAYOUT_DIRECTION_LOCALE = range(4)

    _layout_direction = INHERIT
    get_text_direction, set_text_direction = stored("text_direction", 1)  # all text is set left to right
    get_text_alignment, set_text_alignment = stored("text_alignment", 1)  # TextView reads it

    def get_layout_direction(self: View) -> int:
        view = self
        while view._layout_direction == INHERIT and view._group is not None:
            view = view._group
        return RTL if view._layout_direction == RTL else LTR

    def set_layout_direction(self: View, direction: int) -> None:
        if direction == self._layout_direction:
            return
        if direction == RTL:
            not_modelled("Right-to-left layout", "the framework's own layouts and text are not mirrored")
        before = [(view, view.get_layout_direction()) for view in self.walk()]
        self._layout_direction = direction
        for view, old in before:
            if view.get_layout_direction() != old:
                if view._padding_relative:
                    left, top, right, bottom = view._padding
                    view._padding = (right, top, left, bottom)
                view._resolve_layout_params()
                view.on_rtl_properties_changed(view.get_layout_direction())
                view.request_layout()

    def is_layout_direction_resolved(self) -> bool:
        return True

    can_resolve_layout_direction = can_resolve_text_direction = is_layout_direction_resolved
    can_resolve_text_alignment = is_text_direction_resolved = is_text_alignment_resolved = is_layout_direction_resolved

    def on_rtl_properties_changed(self, direction: int) -> None:
        """A hook for subclasses. It first runs before the first measure."""

    def _resolve_layout_params(self: View) -> None:
        if getattr(self._layout_params, "_needs_direction", False):
            self._layout_params.resolve_layout_direction(self.get_layout_direction())

    def set_padding_relative(self: View, left: int, top: int, right: int, bottom: int) -> None:
        """`left` is the start and `right` the end, so they change places in a right-to-left layout."""
        self._padding_relative = True
        if self.get_layout_direction() == RTL:
            left, right = right, left
        self._set_padding(left, top, right, bottom)

    def is_padding_relative(self: View) -> bool:
        return self._padding_relative

    def get_padding_start(self: View) -> int:
        return self._padding[2 * self.get_layout_direction()]

    def get_padding_end(self: View) -> int:
        return self._padding[2 - 2 * self.get_layout_direction()]
