"""Children stacked on each other, each placed by its own gravity."""

from __future__ import annotations

from typing import Any

from device.view.gravity import align
from device.view.layout_params import MarginLayoutParams
from device.view.measure_spec import EXACTLY, MATCH_PARENT, MODE_MASK, WRAP_CONTENT, child_spec, exactly, resolve
from device.view.view_group import ViewGroup


class FrameLayout(ViewGroup):
    """Stacks its children, and places each by its gravity."""

    class LayoutParams(MarginLayoutParams):
        _FIELDS = (*MarginLayoutParams._FIELDS, "gravity")
        UNSPECIFIED_GRAVITY = -1
        gravity = -1

        def __init__(self, width: Any = WRAP_CONTENT, height: Any = WRAP_CONTENT, *gravity: int, **fields: Any) -> None:
            super().__init__(width, height, **fields)
            if gravity:
                (self.gravity,) = gravity

    _android_class = "android.widget.FrameLayout"
    _params_class = LayoutParams
    _measure_all_children = False

    def generate_default_layout_params(self) -> Any:
        return self._params_class(MATCH_PARENT, MATCH_PARENT)

    def should_delay_child_pressed_state(self) -> bool:
        return False

    def set_measure_all_children(self, measure_all: bool) -> None:
        self._measure_all_children = measure_all

    def get_measure_all_children(self) -> bool:
        return self._measure_all_children

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        children = self._children if self._measure_all_children else self._present_children()
        width = height = state = 0
        for child in children:
            self.measure_child_with_margins(child, width_spec, 0, height_spec, 0)
            params = child._layout_params
            width = max(width, child._measured_width + params.left_margin + params.right_margin)
            height = max(height, child._measured_height + params.top_margin + params.bottom_margin)
            state |= child._measured_state
        left, top, right, bottom = self._padding
        self.set_measured_dimension(
            resolve(max(width + left + right, self.get_suggested_minimum_width()), width_spec, state),
            resolve(max(height + top + bottom, self.get_suggested_minimum_height()), height_spec, state << 16),
        )
        if width_spec & MODE_MASK == EXACTLY == height_spec & MODE_MASK:
            return
        # Children that match the parent learn its size only now. Android skips this when there is just one.
        matching = [c for c in children if MATCH_PARENT in (c._layout_params.width, c._layout_params.height)]
        for child in matching if len(matching) > 1 else ():
            params = child._layout_params
            across = exactly(self._measured_width) if params.width == MATCH_PARENT else width_spec
            down = exactly(self._measured_height) if params.height == MATCH_PARENT else height_spec
            child.measure(
                child_spec(across, left + right + params.left_margin + params.right_margin, params.width),
                child_spec(down, top + bottom + params.top_margin + params.bottom_margin, params.height),
            )

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        padding = self._padding
        right, bottom = right - left - padding[2], bottom - top - padding[3]
        for child in self._present_children():
            params, width, height = child._layout_params, child._measured_width, child._measured_height
            gravity = max(0, params.gravity)
            x = align(gravity, width, padding[0], right, params.left_margin, params.right_margin)
            y = align(gravity >> 4, height, padding[1], bottom, params.top_margin, params.bottom_margin)
            child.layout(x, y, x + width, y + height)
