"""The composer: transactions and buffers wait for the next vsync, which ticks only while there is work."""

from __future__ import annotations

from device.aidl.config import DeviceConfig
from device.aidl.scene import Scene
from device.aidl.surface import (
    ComposerSnapshot,
    DisplayState,
    IDisplayEventReceiver,
    ISurfaceComposer,
    LayerInfo,
    LayerState,
    Transaction,
)
from device.os import (
    Binder,
    Handler,
    IllegalArgumentException,
    Looper,
    Message,
    Process,
    SecurityException,
    ServiceManager,
    Trace,
)
from device.os.binder import Reference
from device.os.process import enforce_system_caller
from device.os.runtime import current
from device.server.service_process import prepare
from device.server.surfaceflinger.dump import dump_layers
from device.server.surfaceflinger.layers import Layer, Placed, flatten
from device.util.log import Log

MAX_QUEUED_BUFFERS = 2  # what the BLAST queue lets a producer hold
MAX_CHILD_LAYERS = 256


class SurfaceFlinger(Binder, ISurfaceComposer):
    def __init__(self, config: DeviceConfig) -> None:
        self._process = current().process
        self._queue = Looper.my_queue()
        self._vsync = Message.obtain(Handler(), self._on_vsync)
        self._period_us = 1_000_000 // config.display.refresh_rate
        self._displays = {0: DisplayState(0, config.display.width, config.display.height)}
        # For each frozen display: its last frame with and without the secure layers blanked, and whether it had any.
        self._frozen: dict[int, tuple[dict[bool, Scene], bool]] = {}
        self._layers: dict[int, Layer] = {}
        self._roots: dict[int, Layer] = {}
        self._snapshots: dict[int, bytes] = {}
        self._next_id = 0
        self._transactions: list[tuple[int, Transaction]] = []
        self._with_buffers: dict[int, Layer] = {}
        self._animating: dict[int, Layer] = {}
        self._unpresented: dict[int, Layer] = {}  # shown, but not yet in a composited frame
        self._receivers: dict[IDisplayEventReceiver, None] = {}
        self._frame_time_us = 0
        self._frames = 0
        self._dropped = 0

    def create_layer(self, name: str, parent: int, producer_pid: int) -> int:
        caller = Binder.get_calling_pid()
        above = self._layers.get(parent)
        if parent and above is None:
            return 0
        if Binder.get_calling_uid() >= Process.FIRST_APPLICATION_UID:
            if above is None or above.producer_pid != caller or above.parent is not None:
                raise SecurityException(f"Permission Denial: can't access SurfaceFlinger pid={caller}")
            if len(above.children) >= MAX_CHILD_LAYERS:
                raise IllegalArgumentException("Out of layers")
            producer_pid = caller
        self._next_id += 1
        layer = self._layers[self._next_id] = Layer(self._next_id, name, above, caller, producer_pid)
        if above is None:
            self._roots[layer.id] = layer
        else:
            above.children.append(layer)
        return layer.id

    def apply(self, transaction: Transaction) -> None:
        if (
            transaction.displays
            or transaction.removed_displays
            or transaction.keep_snapshots
            or transaction.drop_snapshots
        ):
            enforce_system_caller("a transaction on displays")
        self._transactions.append((Binder.get_calling_pid(), transaction))
        self._schedule()

    def queue_buffer(self, layer: int, buffer: bytes) -> None:
        target = self._layers.get(layer)
        if target is None or target.producer_pid != Binder.get_calling_pid():
            return
        if len(target.queue) == MAX_QUEUED_BUFFERS:
            del target.queue[0]
            self._dropped += 1
        target.queue.append(buffer)
        self._with_buffers[layer] = target
        self._schedule()

    def request_next_vsync(self, receiver: IDisplayEventReceiver) -> None:
        self._receivers[receiver] = None
        self._schedule()

    def _schedule(self) -> None:
        """Asks for the next vsync. `busy` means that one is due, so the device has not settled."""
        process = self._process
        if not process.busy:
            process.busy = True
            delay_ms = (self._period_us - process.now % self._period_us) / 1000
            self._queue.enqueue(self._vsync, process.now + int(delay_ms * 1000))

    def _on_vsync(self) -> None:
        now = self._process.now
        self._process.busy = False
        if self._receivers:
            receivers, self._receivers = self._receivers, {}
            for receiver in receivers:
                receiver.on_vsync(now, self._period_us)
        if self._transactions or self._with_buffers or self._animating:
            Trace.begin_section("composite")
            self._composite(now)
            Trace.end_section()
        if self._with_buffers or self._animating:
            self._schedule()

    def _composite(self, now: int) -> None:
        for pid, transaction in self._transactions:
            self._commit(pid, transaction, now)
        self._transactions.clear()
        self._frame_time_us = now
        for layer in list(self._with_buffers.values()):
            layer.buffer = layer.queue.pop(0)
            if not layer.queue:
                del self._with_buffers[layer.id]
        for layer in list(self._animating.values()):
            if layer.has_finished(now):
                del self._animating[layer.id]
        appeared = []
        for layer in list(self._unpresented.values()):
            if layer.is_visible():
                appeared.append(self._unpresented.pop(layer.id).name)
        self._frames += 1
        self._process.emit("composite", {"frame": self._frames, "appeared": appeared})

    def _commit(self, pid: int, transaction: Transaction, now: int) -> None:
        for display in transaction.displays:
            if not display.frozen:
                self._frozen.pop(display.id, None)
            elif display.id not in self._frozen:
                scenes = {blank: self._scene(display.id, blank) for blank in (False, True)}
                self._frozen[display.id] = (scenes, self._shows_secure(display.id))
            self._displays[display.id] = display
        for display_id in transaction.removed_displays:
            self._displays.pop(display_id, None)
        for key, layer_id in transaction.keep_snapshots:
            if (source := self._layers.get(layer_id)) is not None:
                self._snapshots[key] = source.queue[-1] if source.queue else source.buffer or b""
        for state in transaction.changes:
            if (layer := self._layers.get(state.id)) is not None and layer.owner_pid == pid:
                self._set_state(layer, state, now)
        for key in transaction.drop_snapshots:
            self._snapshots.pop(key, None)
        for layer_id in transaction.removals:
            if (layer := self._layers.get(layer_id)) is not None and layer.owner_pid == pid:
                self._remove(layer)

    def _set_state(self, layer: Layer, state: LayerState, now: int) -> None:
        if state.animation is not None and state.animation != layer.state.animation:
            # A window that replaces a splash screen joins its animation midway. A restart would flicker.
            same = (each for each in self._animating.values() if each.state.animation == state.animation)
            layer.animation_start_us = next((each.animation_start_us for each in same), now)
            self._animating[layer.id] = layer
        if not state.shown:
            self._unpresented.pop(layer.id, None)
        elif not layer.state.shown:
            self._unpresented[layer.id] = layer
        if state.snapshot and layer.parent is None and layer.buffer is None:
            layer.buffer = self._snapshots.get(state.snapshot)
        layer.state = state

    def _remove(self, layer: Layer) -> None:
        for child in list(layer.children):
            self._remove(child)
        if layer.parent is not None:
            layer.parent.children.remove(layer)
        for table in (self._layers, self._roots, self._with_buffers, self._animating, self._unpresented):
            table.pop(layer.id, None)

    def _placed(self, display: int | None) -> list[Placed]:
        roots = [layer for layer in self._roots.values() if display in (None, layer.state.display)]
        return list(flatten(roots, self._frame_time_us))

    def _shows_secure(self, display: int) -> bool:
        return any(placed.secure and placed.layer.is_visible() for placed in self._placed(display))

    def _scene(self, display: int, blank_secure: bool) -> Scene:
        state = self._displays[display]
        shown = [p.to_scene(blank_secure) for p in self._placed(display) if p.layer.is_visible() and state.on]
        return Scene(state.width, state.height, shown)

    def capture(self, display: int, viewer: str) -> Scene:
        enforce_system_caller("captureDisplay")
        if display not in self._displays:
            raise IllegalArgumentException(f"Invalid display {display}")
        blank_secure = viewer != "eye" or not self._displays[display].secure
        frozen = self._frozen.get(display)
        if viewer == "screencap" and (frozen[1] if frozen else self._shows_secure(display)):
            Log.w("SurfaceFlinger", "FB is protected: PERMISSION_DENIED")
            raise SecurityException("FB is protected: PERMISSION_DENIED")
        return self.showing(display, blank_secure)

    def showing(self, display: int, blank_secure: bool) -> Scene:
        """What is on the display. It changes nothing, so a report can call it from outside the device."""
        frozen = self._frozen.get(display)
        return frozen[0][blank_secure] if frozen else self._scene(display, blank_secure)

    def snapshot(self) -> ComposerSnapshot:
        enforce_system_caller("snapshot")
        layers = [
            LayerInfo(
                name=layer.name,
                parent=layer.parent.id if layer.parent else 0,
                producer_pid=layer.producer_pid,
                state=layer.state,
                visible=layer.is_visible(),
                has_buffer=layer.buffer is not None,
            )
            for layer in (placed.layer for placed in self._placed(None))
        ]
        return ComposerSnapshot(layers, len(self._snapshots), self._frames, self._dropped)

    def dump(self, args: list[str]) -> str:
        enforce_system_caller("dump")
        return dump_layers(args, self._placed(None), list(self._displays.values()), self._period_us, self._dropped)


def main(config: bytes, first_pid: int, services: dict[str, Reference]) -> None:
    ServiceManager.add_service("SurfaceFlinger", SurfaceFlinger(prepare(config, services)))
    Looper.loop()
