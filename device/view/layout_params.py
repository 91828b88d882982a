"""What a child asks of its parent. Fields are public, as on Android."""

from __future__ import annotations

from typing import Any

from device.os.exceptions import IllegalArgumentException
from device.view.measure_spec import MATCH_PARENT, WRAP_CONTENT


class LayoutParams:
    """LayoutParams(width, height, **fields), or LayoutParams(source) to copy the fields that both have."""

    MATCH_PARENT = MATCH_PARENT
    FILL_PARENT = MATCH_PARENT
    WRAP_CONTENT = WRAP_CONTENT
    _FIELDS: tuple[str, ...] = ()

    def __init__(self, width: Any = WRAP_CONTENT, height: int = WRAP_CONTENT, **fields: Any) -> None:
        if not isinstance(width, int | float):
            source = width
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


class MarginLayoutParams(LayoutParams):
    """A child's size, and the room to leave around it."""

    _FIELDS: tuple[str, ...] = ("left_margin", "top_margin", "right_margin", "bottom_margin")
    left_margin = 0
    top_margin = 0
    right_margin = 0
    bottom_margin = 0

    def set_margins(self, left: int, top: int, right: int, bottom: int) -> None:
        self.left_margin, self.top_margin = int(left), int(top)
        self.right_margin, self.bottom_margin = int(right), int(bottom)

    def set_margin_start(self, margin: int) -> None:
        self.left_margin = int(margin)

    def get_margin_start(self) -> int:
        return self.left_margin

    def set_margin_end(self, margin: int) -> None:
        self.right_margin = int(margin)

    def get_margin_end(self) -> int:
        return self.right_margin
