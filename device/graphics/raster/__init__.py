"""Makes pixels of display lists, for screenshots and for an app that reads a Bitmap. Pillow is loaded at first use."""

from device.java.util.exports import lazy_exports

_LATER, __getattr__ = lazy_exports(__name__, {"painter": "MAX_TILE_PIXELS paint_buffer"})
