"""SurfaceFlinger's interface."""

from __future__ import annotations

from msgspec import Struct

from device.aidl.scene import Box, Scene
from device.os.binder import Interface, oneway


class Animation(Struct, array_like=True, frozen=True):
    """SurfaceFlinger plays it frame by frame. A new `key` starts it; at the end the last values hold."""

    key: int
    duration_ms: float
    alpha: tuple[float, float] = (1.0, 1.0)
    scale: tuple[float, float] = (1.0, 1.0)


class LayerState(Struct, array_like=True, gc=False):
    """All that a transaction sets on one layer."""

    id: int
    shown: bool = False
    z: int = 0  # among its siblings; a negative child is behind its parent
    frame: Box = (0, 0, 0, 0)  # relative to its parent's origin
    alpha: float = 1.0
    opaque: bool = False
    secure: bool = False
    color: int | None = None
    blur_radius: int = 0
    display: int = 0
    animation: Animation | None = None
    window_type: int = 0
    snapshot: int = 0  # shows the buffer kept under this key, in place of its own


class DisplayState(Struct, array_like=True, gc=False):
    """All that a transaction sets on one display."""

    id: int
    width: int
    height: int
    on: bool = True
    secure: bool = True
    frozen: bool = False  # keeps showing the last frame, as during a rotation


class Transaction(Struct, array_like=True, gc=False):
    """Applied as a whole, at one vsync."""

    changes: list[LayerState] = []
    removals: list[int] = []
    displays: list[DisplayState] = []
    removed_displays: list[int] = []
    keep_snapshots: list[tuple[int, int]] = []  # key, layer
    drop_snapshots: list[int] = []


class LayerInfo(Struct):
    """One layer in a ComposerSnapshot."""

    name: str
    parent: int
    producer_pid: int
    state: LayerState
    visible: bool
    has_buffer: bool


class ComposerSnapshot(Struct):
    """SurfaceFlinger's state, for the shell and the invariants."""

    layers: list[LayerInfo]  # back to front
    snapshots: int
    frames: int
    dropped_buffers: int


class IDisplayEventReceiver(Interface):
    """Gets the vsync that it has asked for."""

    @oneway
    def on_vsync(self, time_us: int, period_us: int) -> None: ...


class ISurfaceComposer(Interface, service="SurfaceFlinger"):
    """SurfaceFlinger: layers, their buffers, vsync and screen captures."""

    def create_layer(self, name: str, parent: int, producer_pid: int) -> int:
        """An app may only create layers under one that it draws into. Returns 0 if that parent is gone."""

    @oneway
    def apply(self, transaction: Transaction) -> None: ...

    @oneway
    def queue_buffer(self, layer: int, buffer: bytes) -> None: ...

    @oneway
    def request_next_vsync(self, receiver: IDisplayEventReceiver) -> None: ...

    def capture(self, display: int, viewer: str) -> Scene:
        """Secure layers show to the viewer "eye", are black for "system", and make "screencap" fail."""

    def snapshot(self) -> ComposerSnapshot: ...
    def dump(self, args: list[str]) -> str: ...
