"""ColorStateList is android.content.res's. It lives with the drawables, which need it."""

from device.graphics.color_state_list import ColorStateList

__all__ = ["ColorStateList"]
