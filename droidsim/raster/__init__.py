"""Turns a composed scene into pixels."""

from functools import lru_cache

from msgspec import msgpack, structs
from PIL import Image, ImageFilter

from device.aidl.scene import Box, Scene, SceneLayer
from device.graphics.raster.painter import paint_buffer, rgba, with_alpha
from droidsim.base.errors import InputError

__all__ = ["pixel", "render"]

MAX_SIDE_PIXELS = 16384


def render(scene: Scene, scale: float = 1.0) -> Image.Image:
    """The scene as an RGB image. A malformed buffer is drawn as far as it makes sense."""
    if not 0 < scale * max(scene.width, scene.height, 1) <= MAX_SIDE_PIXELS:
        raise InputError(f"Scale {scale} must be above 0 and give at most {MAX_SIDE_PIXELS} pixels a side.")
    screen = Image.new("RGB", (max(1, round(scene.width * scale)), max(1, round(scene.height * scale))))
    for layer in scene.layers:
        if layer.alpha > 0 and layer.scale > 0:
            _compose(screen, scene, layer, scale)
    return screen


def pixel(scene: Scene, x: int, y: int) -> tuple[int, ...]:
    """Red, green and blue at one point. The last answers are kept, since a search meets the same scene many times."""
    layers = [structs.replace(layer, name="", id=0) for layer in scene.layers]
    return _pixel(msgpack.encode(Scene(scene.width, scene.height, layers)), x, y)


@lru_cache(maxsize=64)
def _pixel(scene: bytes, x: int, y: int) -> tuple[int, ...]:
    return tuple(render(msgpack.decode(scene, type=Scene)).crop((x, y, x + 1, y + 1)).tobytes())


def _compose(screen: Image.Image, scene: Scene, layer: SceneLayer, scale: float) -> None:
    centres = (scene.width / 2, scene.height / 2) * 2
    left, top, right, bottom = (
        round((centre + (edge - centre) * layer.scale) * scale)
        for edge, centre in zip(layer.frame, centres, strict=True)
    )
    box = (max(0, left), max(0, top), min(screen.width, right), min(screen.height, bottom))
    size = (box[2] - box[0], box[3] - box[1])
    if min(size) <= 0:
        return
    if layer.blur_radius > 0:
        _blur(screen, box, layer.blur_radius * scale * min(1, layer.alpha))
    if layer.color is not None:
        *color, alpha = rgba(layer.color)
        screen.paste(tuple(color), box, Image.new("L", size, round(alpha * min(1, layer.alpha))))
    if layer.buffer or (layer.opaque and layer.color is None):
        origin = (left - box[0], top - box[1])
        image, solid = _buffer_image(layer.buffer, size, origin, scale * layer.scale, layer.opaque)
        image = with_alpha(image, layer.alpha)
        screen.paste(image, box, None if solid and layer.alpha >= 1 else image)


@lru_cache(maxsize=10)
def _buffer_image(
    buffer: bytes, size: tuple[int, int], origin: tuple[int, int], scale: float, opaque: bool
) -> tuple[Image.Image, bool]:
    """The buffer's pixels, and whether they are known to be all opaque."""
    image = paint_buffer(buffer, size, (scale, 0, origin[0], 0, scale, origin[1]))
    solid = image.getchannel("A").getextrema() == (255, 255)
    if opaque and not solid:
        return Image.alpha_composite(Image.new("RGBA", size, (0, 0, 0, 255)), image), True
    return image, solid


def _blur(screen: Image.Image, box: Box, radius: float) -> None:
    # Blurring a smaller copy looks the same, and is what SurfaceFlinger does.
    area, step = screen.crop(box), 4 if radius > 8 else 1
    blurred = area.reduce(step).filter(ImageFilter.GaussianBlur(min(radius, 1000) / 2 / step))
    screen.paste(blurred.resize(area.size, Image.Resampling.BILINEAR), box)
