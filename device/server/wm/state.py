"""What all parts of the window manager share."""

from __future__ import annotations

from device.aidl.config import DeviceConfig
from device.aidl.input import IInputManager
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.surface import ISurfaceComposer, Transaction
from device.aidl.window import DISPLAY_FLAG_SECURE, IActivityCallbacks, IWindow, UidState
from device.os import Handler, Process
from device.os.runtime import emit
from device.server.wm.containers import ActivityToken, DisplayContent, Snapshot, WindowOwner, WindowState, WindowToken
from device.server.wm.geometry import Geometry


class Root:
    """RootWindowContainer: the displays, the windows, and the transaction being built."""

    activity_manager: IActivityCallbacks

    def __init__(self, config: DeviceConfig) -> None:
        self.config = config
        self.handler = Handler()
        self.composer = ISurfaceComposer.get()
        self.input = IInputManager.get()
        geometry = Geometry(config.display, locale=config.locale, night=config.night)
        self.display = DisplayContent(0, "Built-in Screen", geometry, DISPLAY_FLAG_SECURE, 0)
        self.displays = {0: self.display}
        self.display_ready = False
        self.windows: dict[int, WindowState] = {}
        self.by_client: dict[IWindow, WindowState] = {}
        self.sessions: dict[WindowOwner, None] = {}
        self.uids: dict[int, UidState] = {}
        self.focused_app: ActivityToken | None = None
        self.focus: WindowState | None = None
        self.awake = True  # whether the screen is on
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

    def set_focused_app(self, token: ActivityToken | None) -> None:
        self.focused_app = token

    def remove_token(self, token: WindowToken, remove_windows: bool = True) -> None:
        """Windows that stay keep their place, but no more can join them."""
        display = token.display
        if token.explicit and display.tokens.get(token.binder) is token:
            emit("removeToken", token=token.name, type=token.type)
        display.close_token(token)
        if remove_windows:
            for window in list(token.windows):
                self.remove_window(window)
        display.remove_empty_token(token)
        if isinstance(token, ActivityToken):
            display.deactivate(token)
            self.handler.cancel(token.animation_end)
            self.drop_snapshot(token)
            if self.focused_app is token:
                self.focused_app = None

    def keep_snapshot(self, token: ActivityToken, window: WindowState, secure: bool) -> None:
        """For the activity's next starting window. Unless it is `secure`, SurfaceFlinger keeps the last frame."""
        token.snapshot = Snapshot(0 if secure else self.new_id(), window.frames.frame)
        if not secure:
            self.transaction.keep_snapshots.append((token.snapshot.key, window.surface))

    def drop_snapshot(self, token: ActivityToken) -> None:
        if token.snapshot is not None and token.snapshot.key:
            self.transaction.drop_snapshots.append(token.snapshot.key)
        token.snapshot = None

    def add_window(self, window: WindowState) -> None:
        self.windows[window.id] = window.session.windows[window.id] = window
        if window.client is not None:
            self.by_client[window.client] = window
        elif window.activity is not None:
            window.activity.starting_window = window
        window.token.display.add_window(window)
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
        token.display.remove_window(window)
        if window.client is not None:
            del self.by_client[window.client]
            self.input.remove_input_channel(window.id)
        if window.activity is not None and window.activity.starting_window is window:
            window.activity.starting_window = None
        del window.session.windows[window.id]
        window.emit("removeWindow", token=token.name)
        if not token.windows and not token.explicit and window.activity is None:
            self.remove_token(token)

    def destroy_surface(self, window: WindowState) -> None:
        """Does nothing if the window has none."""
        if window.surface:
            self.transaction.removals.append(window.surface)
            window.destroy_surface()

    def find(self, display: DisplayContent, kind: int) -> WindowState | None:
        """The frontmost system window of a type."""
        windows = (window for token in reversed(display.system_tokens) for window in token.windows)
        return next((window for window in windows if window.attrs.type == kind), None)

    def toasts(self) -> list[WindowState]:
        return [window for window in self.display.tree_order() if window.attrs.type == LP.TYPE_TOAST]
