"""A composed frame before it has pixels: what SurfaceFlinger hands to whoever looks at the screen."""

from msgspec import Struct

Box = tuple[int, int, int, int]  # left, top, right, bottom


class SceneLayer(Struct, array_like=True):
    """One visible layer of a Scene."""

    name: str
    frame: Box  # on the display; the buffer's origin is its top left corner, and the buffer is cropped to it
    buffer: bytes = b""  # an encoded display list; see device.graphics.Canvas
    color: int | None = None  # ARGB that fills the frame, for dim layers and blacked-out secure layers
    alpha: float = 1.0
    scale: float = 1.0  # about the centre of the display
    blur_radius: int = 0  # blurs what is behind the frame
    opaque: bool = False  # pixels that the buffer leaves clear are black
    id: int = 0  # the layer's, which is its window's `surface`


class Scene(Struct, array_like=True):
    """What a display shows at one moment, before it is made into pixels."""

    width: int
    height: int
    layers: list[SceneLayer]  # back to front, over black
