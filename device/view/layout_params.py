"""What a child asks of its parent. Fields are public, as on Android."""

from __future__ import annotations

from typing import Any

from device.content.res.typed_array import TypedArray
from device.content.res.xml_parser import ElementAttributes
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported
from device.view.measure_spec import MATCH_PARENT, WRAP_CONTENT
from device.view.styling import fill_layout_params


class LayoutParams:
    """LayoutParams(width, height, **fields), (context, attrs), or (source) to copy the fields that both have."""

    MATCH_PARENT = MATCH_PARENT
    FILL_PARENT = MATCH_PARENT
    WRAP_CONTENT = WRAP_CONTENT
    _FIELDS: tuple[str, ...] = ()
    _needs_direction = False  # resolve_layout_direction has something to do
    layout_animation_parameters: Any = None

    def __init_subclass__(cls) -> None:
        cls._needs_direction = not cls.__module__.startswith(("device.view.", "device.widget."))

    def __init__(self, width: Any = WRAP_CONTENT, height: Any = WRAP_CONTENT, **fields: Any) -> None:
        if not isinstance(width, int | float):
            if isinstance(height, ElementAttributes):
                self.width = self.height = 0
                fill_layout_params(self, width, height)
                return
            source = width
            if hasattr(source, "get_theme"):
                stop_unsupported("android.view.ViewGroup.LayoutParams(context, attrs)", "only its other forms are")
            if not hasattr(source, "height"):
                raise IllegalArgumentException(f"A width is pixels, MATCH_PARENT or WRAP_CONTENT, not {source!r}")
            width, height = source.width, source.height
            if isinstance(source, LayoutParams):
                fields = {name: getattr(source, name) for name in self._FIELDS if name in source._FIELDS} | fields
        self.width = int(width)
        self.height = int(height)
        for name, value in fields.items():
            if name not in self._FIELDS:
                known = ", ".join(("width", "height", *self._FIELDS))
                raise TypeError(f"{type(self).__name__} has no field '{name}'; it has {known}")
            setattr(self, name, value)

    def set_base_attributes(self, attributes: TypedArray, width_index: int, height_index: int) -> None:
        self.width = attributes.get_layout_dimension(width_index, "layout_width")
        self.height = attributes.get_layout_dimension(height_index, "layout_height")

    def resolve_layout_direction(self, direction: int) -> None:
        """A hook for subclasses, which turn start and end into left and right."""


class MarginLayoutParams(LayoutParams):
    """A child's size, and the room to leave around it."""

    _FIELDS: tuple[str, ...] = ("left_margin", "top_margin", "right_margin", "bottom_margin")
    left_margin = 0
    top_margin = 0
    right_margin = 0
    bottom_margin = 0
    _relative = False
    _direction = 0

    def set_margins(self, left: int, top: int, right: int, bottom: int) -> None:
        self.left_margin, self.top_margin = int(left), int(top)
        self.right_margin, self.bottom_margin = int(right), int(bottom)

    def set_margin_start(self, margin: int) -> None:
        self._set_relative("right_margin" if self._direction else "left_margin", margin)

    def get_margin_start(self) -> int:
        return self.right_margin if self._direction else self.left_margin

    def set_margin_end(self, margin: int) -> None:
        self._set_relative("left_margin" if self._direction else "right_margin", margin)

    def get_margin_end(self) -> int:
        return self.left_margin if self._direction else self.right_margin

    def is_margin_relative(self) -> bool:
        return self._relative

    def get_layout_direction(self) -> int:
        return self._direction

    def set_layout_direction(self, direction: int) -> None:
        if direction in (0, 1) and direction != self._direction:
            self._direction = direction
            if self.is_margin_relative():
                self.left_margin, self.right_margin = self.right_margin, self.left_margin

    def resolve_layout_direction(self, direction: int) -> None:
        self.set_layout_direction(direction)

    def _set_relative(self, field: str, margin: int) -> None:
        self._relative = self._needs_direction = True
        setattr(self, field, int(margin))
