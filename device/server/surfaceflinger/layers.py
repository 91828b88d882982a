"""The layer tree, and how it flattens into a scene."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from device.aidl.scene import Box, SceneLayer
from device.aidl.surface import LayerState

BLACK = 0xFF000000


class Layer:
    def __init__(self, layer_id: int, name: str, parent: Layer | None, owner_pid: int, producer_pid: int) -> None:
        self.id = layer_id
        self.name = name
        self.parent = parent
        self.owner_pid = owner_pid  # sets its state
        self.producer_pid = producer_pid  # queues its buffers
        self.children: list[Layer] = []
        self.state = LayerState(layer_id)
        self.queue: list[bytes] = []
        self.buffer: bytes | None = None
        self.animation_start_us = 0

    def progress(self, now_us: int) -> float:
        animation = self.state.animation
        if animation is None or animation.duration_ms <= 0:
            return 1.0
        return min(1.0, (now_us - self.animation_start_us) / (animation.duration_ms * 1000))

    def has_finished(self, now_us: int) -> bool:
        animation = self.state.animation
        return animation is None or now_us - self.animation_start_us >= animation.duration_ms * 1000

    def has_content(self) -> bool:
        return self.buffer is not None or self.state.color is not None or self.state.blur_radius > 0

    def is_visible(self) -> bool:
        return self.state.shown and self.has_content() and (self.parent is None or self.parent.state.shown)


@dataclass
class Placed:
    """A layer with what it inherits from its parent."""

    layer: Layer
    frame: Box
    alpha: float
    scale: float
    secure: bool

    def to_scene(self, blank_secure: bool) -> SceneLayer:
        layer, state = self.layer, self.layer.state
        if self.secure and blank_secure and layer.buffer is not None:
            return SceneLayer(layer.name, self.frame, color=BLACK, alpha=self.alpha, scale=self.scale, id=layer.id)
        look = (state.color, self.alpha, self.scale, state.blur_radius, state.opaque)
        return SceneLayer(layer.name, self.frame, layer.buffer or b"", *look, layer.id)


def flatten(siblings: list[Layer], now_us: int, parent: Placed | None = None) -> Iterator[Placed]:
    """Back to front. Of two layers with one z, the newer is in front."""
    for layer in sorted(siblings, key=lambda layer: layer.state.z):
        placed = _place(layer, now_us, parent)
        yield from flatten([child for child in layer.children if child.state.z < 0], now_us, placed)
        yield placed
        yield from flatten([child for child in layer.children if child.state.z >= 0], now_us, placed)


def _place(layer: Layer, now_us: int, parent: Placed | None) -> Placed:
    state = layer.state
    placed = Placed(layer, state.frame, state.alpha, 1.0, state.secure)
    if (animation := state.animation) is not None:
        eased = 1 - (1 - layer.progress(now_us)) ** 3
        placed.alpha *= animation.alpha[0] + (animation.alpha[1] - animation.alpha[0]) * eased
        placed.scale = animation.scale[0] + (animation.scale[1] - animation.scale[0]) * eased
    if parent is not None:
        x, y = parent.frame[:2]
        left, top, right, bottom = state.frame
        placed.frame = (left + x, top + y, right + x, bottom + y)
        placed.alpha *= parent.alpha
        placed.scale *= parent.scale
        placed.secure |= parent.secure
    return placed
