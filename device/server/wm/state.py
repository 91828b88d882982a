"""What all parts of the window manager share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from device.aidl.config import DeviceConfig
from device.aidl.input import IInputManager
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.surface import ISurfaceComposer, Transaction
from device.aidl.window import DISPLAY_FLAG_SECURE, IActivityCallbacks, IWindow, UidState
from device.os import Handler, Process
from device.os.runtime import emit
from device.server.wm.containers import NO_SURFACE, ActivityToken, DisplayContent, WindowState, WindowToken
from device.server.wm.geometry import Geometry

if TYPE_CHECKING:
    from device.server.wm.session import Session


class Root:
    """RootWindowContainer: the displays, the windows, and the transaction being built."""

    activity_manager: IActivityCallbacks

    def __init__(self, config: DeviceConfig) -> None:
        self.config = config
        self.handler = Handler()
        self.composer = ISurfaceComposer.get()
        self.input = IInputManager.get()
        self.display = DisplayContent(0, "Built-in Screen", Geometry(config.display), DISPLAY_FLAG_SECURE, 0)
        self.displays = {0: self.display}
        self.display_ready = False
        self.windows: dict[int, WindowState] = {}
        self.by_client: dict[IWindow, WindowState] = {}
        self.sessions: dict[Session, None] = {}
        self.uids: dict[int, UidState] = {}
        self.focused_app: ActivityToken | None = None
        self.focus: WindowState | None = None
        self.awake = True
        self.animation_scale = config.animation_scale  # of app transitions
        self.animator_scale = 1.0  # of apps' own animators
        self.transaction = Transaction()
        self.last_id = 0

    def new_id(self) -> int:
        self.last_id += 1
        return self.last_id

    def timeout_ms(self, base_ms: int) -> float:
        return base_ms * self.config.timeout_multiplier

    def has_permission(self, uid: int, name: str) -> bool:
        state = self.uids.get(uid)
        return uid < Process.FIRST_APPLICATION_UID or (
            state is not None and f"android.permission.{name}" in state.permissions
        )

    def target_sdk(self, uid: int) -> int:
        state = self.uids.get(uid)
        return state.target_sdk if state else 31

    def add_token(self, token: WindowToken) -> None:
        token.display.tokens[token.binder] = token
        if not isinstance(token, ActivityToken):
            token.display.system_tokens[token] = None

    def remove_token(self, token: WindowToken, remove_windows: bool = True) -> None:
        """Windows that stay keep their place, but no more can join them."""
        display = token.display
        if display.tokens.get(token.binder) is token:
            del display.tokens[token.binder]
            if token.explicit:
                emit("removeToken", token=token.name, type=token.type)
        token.explicit = False
        if remove_windows:
            for window in list(token.windows):
                self.remove_window(window)
        if not token.windows:
            display.system_tokens.pop(token, None)
        if isinstance(token, ActivityToken):
            display.awake.pop(token, None)
            self.handler.cancel(token.animation_end)
            self.drop_snapshot(token)
            if self.focused_app is token:
                self.focused_app = None
        display.order_changed()

    def drop_snapshot(self, token: ActivityToken) -> None:
        if token.snapshot is not None:
            self.transaction.drop_snapshots.append(token.snapshot[0])
            token.snapshot = None

    def add_window(self, window: WindowState) -> None:
        self.windows[window.id] = window
        if window.client is not None:
            self.by_client[window.client] = window
        if window.parent is not None:
            window.parent.add_child(window)
        else:
            window.token.add(window)
        window.session.window_added(window)
        window.token.display.order_changed()
        window.emit(
            "addWindow" if window.client else "addStartingWindow", type=window.attrs.type, token=window.token.name
        )

    def remove_window(self, window: WindowState) -> None:
        if self.windows.pop(window.id, None) is None:
            return
        for child in list(window.children):
            self.remove_window(child)
        self.destroy_surface(window)
        self.handler.cancel(window.hide_timer)
        token = window.token
        (window.parent.children if window.parent else token.windows).remove(window)
        if window.client is not None:
            del self.by_client[window.client]
            self.input.remove_input_channel(window.id)
        if window.activity is not None and window.activity.starting_window is window:
            window.activity.starting_window = None
        window.session.window_removed(window)
        token.display.order_changed()
        window.emit("removeWindow", token=token.name)
        if not token.windows and not token.explicit and window.activity is None:
            self.remove_token(token)

    def destroy_surface(self, window: WindowState) -> None:
        if window.surface:
            self.transaction.removals.append(window.surface)
        window.surface = window.backdrop = 0
        window.draw_state = NO_SURFACE
        window.shown = window.awaits_redraw = False
        window.last_layer = window.last_backdrop = None

    def find(self, display: DisplayContent, kind: int) -> WindowState | None:
        """The frontmost system window of a type."""
        windows = (window for token in reversed(display.system_tokens) for window in token.windows)
        return next((window for window in windows if window.attrs.type == kind), None)

    def toasts(self) -> list[WindowState]:
        return [window for window in self.display.tree_order() if window.attrs.type == LP.TYPE_TOAST]
