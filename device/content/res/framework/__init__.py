"""The resources of the package "android". Their ids and values are Android's; the themes and the art are our own."""

from device.content.res.framework.basic import COMMON_THEMES, DRAWABLES, VALUES, WINDOW_ATTRIBUTES, style

__all__ = ["COMMON_THEMES", "DRAWABLES", "VALUES", "WINDOW_ATTRIBUTES", "style"]
