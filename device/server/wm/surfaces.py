"""What SurfaceFlinger is told of the windows: only what has changed since the last transaction."""

from __future__ import annotations

from device.aidl.layout_params import FORMAT_OPAQUE
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.surface import DisplayState, LayerState, Transaction
from device.aidl.window import DISPLAY_FLAG_SECURE
from device.graphics.canvas import Canvas
from device.os import Process
from device.os.runtime import release
from device.server.wm.containers import DisplayContent, WindowState
from device.server.wm.state import Root

_NOTHING = Transaction()
_SECURE, _WANTS_BACKDROP = LP.FLAG_SECURE, LP.FLAG_DIM_BEHIND | LP.FLAG_BLUR_BEHIND
_FLASH_PX = 20
_FLASH_Z = 1 << 30


class SurfaceWriter:
    def __init__(self, root: Root) -> None:
        self._root = root
        self._displays: dict[int, DisplayState] = {}
        self.flash_layer = 0

    def commit(self, frozen: bool) -> None:
        """Adds the changes of the displays and the windows to the transaction, and sends it unless it is empty."""
        root = self._root
        for display in root.displays.values():
            self._write_display(display, frozen and display is root.display)
            z = 0
            for window in reversed(display.windows):
                if window.surface:
                    z += 1
                    self._write_window(window, z)
        if len(self._displays) > len(root.displays):
            for gone in [display_id for display_id in self._displays if display_id not in root.displays]:
                del self._displays[gone]
                root.transaction.removed_displays.append(gone)
        if root.transaction != _NOTHING:
            root.composer.apply(root.transaction)
            root.transaction = Transaction()

    def _write_display(self, display: DisplayContent, frozen: bool) -> None:
        _, _, width, height = display.geometry.bounds
        secure = bool(display.flags & DISPLAY_FLAG_SECURE)
        state = DisplayState(display.id, width, height, self._root.awake, secure, frozen)
        if state != self._displays.get(display.id):
            self._displays[display.id] = state
            self._root.transaction.displays.append(state)

    def _write_window(self, window: WindowState, z: int) -> None:
        attrs = window.attrs
        state = LayerState(  # by position, which is faster, since this runs for each window in each placement
            window.surface,
            window.shown,
            z,
            window.frames.frame,
            attrs.alpha,
            attrs.format == FORMAT_OPAQUE,
            attrs.flags & _SECURE != 0,
            None,  # color
            0,  # blur_radius
            window.token.display.id,
            window.activity.animation if window.activity else None,
            attrs.type,
            window.snapshot_key,
        )
        if state != window.last_layer:
            window.last_layer = state
            self._root.transaction.changes.append(state)
        if window.backdrop or attrs.flags & _WANTS_BACKDROP:
            self._write_backdrop(window)

    def _write_backdrop(self, window: WindowState) -> None:
        root, attrs, display = self._root, window.attrs, window.token.display
        if not window.backdrop:
            window.add_backdrop(root.composer.create_layer(f"Dim Layer for - {window.title}", window.surface, 0))
        dim = min(1.0, max(0.0, attrs.dim_amount)) if attrs.flags & LP.FLAG_DIM_BEHIND else 0.0
        blur = max(0, attrs.blur_behind_radius) if attrs.flags & LP.FLAG_BLUR_BEHIND and release().blurs_behind else 0
        # An activity's windows share one dim layer, which goes behind the topmost that asks for it.
        if dim and window.activity is not None:
            dimmers = (
                w for w in display.windows if w.activity is window.activity and w.attrs.flags & LP.FLAG_DIM_BEHIND
            )
            if next((w for w in dimmers if w.shown), window) is not window:
                dim = 0.0
        x, y = window.frames.frame[:2]
        _, _, width, height = display.geometry.bounds
        state = LayerState(
            window.backdrop,
            shown=bool(dim or blur),
            z=-_FLASH_Z,
            frame=(-x, -y, width - x, height - y),
            color=round(dim * 255) << 24,
            blur_radius=blur,
        )
        if state != window.last_backdrop:
            window.last_backdrop = state
            root.transaction.changes.append(state)

    def set_strict_mode_flash(self, on: bool) -> None:
        """A red border around the screen."""
        root = self._root
        if on and not self.flash_layer:
            self.flash_layer = root.composer.create_layer("StrictModeFlash", 0, Process.my_pid())
            _, _, width, height = bounds = root.display.geometry.bounds
            canvas = Canvas(width, height)
            canvas.draw_color(0xFFFF0000)
            canvas.clear_rect(_FLASH_PX, _FLASH_PX, width - _FLASH_PX, height - _FLASH_PX)
            root.composer.queue_buffer(self.flash_layer, canvas.finish())
            root.transaction.changes.append(LayerState(self.flash_layer, True, _FLASH_Z, bounds))
        elif self.flash_layer and not on:
            root.transaction.removals.append(self.flash_layer)
            self.flash_layer = 0
