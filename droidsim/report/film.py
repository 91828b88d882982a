"""A history as the page takes it. Each distinct buffer is rasterised once, small, and the page composes them."""

from __future__ import annotations

import base64
import io
from typing import Any

from PIL import Image, WebPImagePlugin

from device.aidl.scene import Scene, SceneLayer
from device.aidl.window import WindowInfo
from device.graphics.raster.painter import paint_buffer, rgba
from device.server.dumping import flag_names, type_name
from droidsim.report.history import Changes
from droidsim.report.pool import Pool

LONG_SIDE_PIXELS = 720
MAX_BUFFERS = 120  # a run; past it, the frames that were on screen for the shortest time are left out
MAX_WINDOWS = 200  # a stack

_Key = tuple[bytes, int, int, float]  # a buffer, the size of its frame, and the scale


def _key(scene: Scene, layer: SceneLayer) -> _Key | None:
    left, top, right, bottom = layer.frame
    if not layer.buffer or right <= left or bottom <= top:
        return None
    # A window may be far larger than the display.
    longest = max(scene.width, scene.height, (right - left) / 2, (bottom - top) / 2)
    return layer.buffer, right - left, bottom - top, min(1.0, LONG_SIDE_PIXELS / longest)


def _picture(key: _Key) -> str:
    buffer, width, height, scale = key
    size = (max(1, round(width * scale)), max(1, round(height * scale)))
    image: Image.Image = paint_buffer(buffer, size, (size[0] / width, 0, 0, 0, size[1] / height, 0))
    if image.getchannel("A").getextrema() == (255, 255):
        image = image.convert("RGB")
    file = io.BytesIO()
    # Given only the format's name, Pillow would load all of its plugins to find this one.
    image.save(file, WebPImagePlugin.WebPImageFile.format, quality=88, method=0)
    return "data:image/webp;base64," + base64.b64encode(file.getvalue()).decode()


def limit_buffers(frames: Changes[Scene]) -> None:
    keys: set[_Key | None] = set()
    chosen: list[tuple[int, Scene]] = []
    for time_us, scene in frames.by_weight():
        new = {_key(scene, layer) for layer in scene.layers} - keys
        if not chosen or not new or len(keys) + len(new) <= MAX_BUFFERS:
            keys |= new
            chosen.append((time_us, scene))
    frames.keep(chosen)


class Film:
    """Pictures and windows are shared by all the runs on a page."""

    def __init__(self) -> None:
        self._pictures: Pool[_Key] = Pool()
        self._windows: Pool[tuple[tuple[str, Any], ...]] = Pool()

    def frame(self, time_us: int, scene: Scene) -> dict[str, Any]:
        layers = [self._layer(scene, layer) for layer in scene.layers if layer.alpha > 0 and layer.scale > 0]
        return {"time": time_us, "width": scene.width, "height": scene.height, "layers": layers}

    def _layer(self, scene: Scene, layer: SceneLayer) -> dict[str, Any]:
        key = _key(scene, layer)
        return {
            "id": layer.id,
            "name": layer.name,
            "frame": layer.frame,
            "picture": None if key is None else self._pictures.index(key),
            "color": None if layer.color is None else rgba(layer.color),
            "alpha": round(min(1.0, layer.alpha), 3),
            "scale": round(layer.scale, 4),
            "blur": layer.blur_radius,
            "opaque": layer.opaque and (key is not None or layer.color is None),
        }

    def stack(self, time_us: int, windows: list[WindowInfo]) -> dict[str, Any]:
        shown = windows
        if len(windows) > MAX_WINDOWS:
            chosen = {window.id for window in sorted(windows, key=lambda w: not w.visible)[:MAX_WINDOWS]}
            shown = [window for window in windows if window.id in chosen]
        return {"time": time_us, "windows": [self._window(window) for window in shown], "total": len(windows)}

    def _window(self, window: WindowInfo) -> int:
        same = ("title", "package", "frame", "visible", "focused", "token", "surface", "display", "draw_state", "flags")
        return self._windows.index(tuple((name, getattr(window, name)) for name in (*same, "type")))

    def shared(self) -> dict[str, Any]:
        windows = [dict(window) for window in self._windows]
        for window in windows:
            window.update(type=type_name(window["type"]), flags=flag_names(window["flags"]))
        return {"pictures": [_picture(key) for key in self._pictures], "windows": windows}
