"""WindowManagerService's interfaces: for apps, and for the activity manager."""

from __future__ import annotations

from typing import Any

from msgspec import Struct

from device.aidl.input import IInputChannel
from device.aidl.layout_params import LayoutParams
from device.aidl.packages import Configuration
from device.aidl.scene import Box
from device.os.binder import IBinder, Interface, oneway

ADD_OKAY = 0
ADD_BAD_APP_TOKEN = -1
ADD_BAD_SUBWINDOW_TOKEN = -2
ADD_NOT_APP_TOKEN = -3
ADD_APP_EXITING = -4
ADD_DUPLICATE_ADD = -5
ADD_STARTING_NOT_NEEDED = -6
ADD_MULTIPLE_SINGLETON = -7
ADD_PERMISSION_DENIED = -8
ADD_INVALID_DISPLAY = -9
ADD_INVALID_TYPE = -10
ADD_INVALID_USER = -11
ADD_FLAG_APP_VISIBLE = 0x2

DISPLAY_FLAG_SECURE, DISPLAY_FLAG_PRIVATE, DISPLAY_FLAG_PRESENTATION = 0x2, 0x4, 0x8
NO_INSETS = (0, 0, 0, 0)


class WindowLayout(Struct, array_like=True, gc=False):
    """Where a window is, and how deep each source of insets reaches into it on each side."""

    frame: Box = NO_INSETS
    status_bars: Box = NO_INSETS
    navigation_bars: Box = NO_INSETS
    ime: Box = NO_INSETS
    cutout: Box = NO_INSETS
    visible_display_frame: Box = NO_INSETS
    app_size: tuple[int, int] = (0, 0)  # the display less its bars: the room that a wrapping window measures in
    ime_showing: bool = False


class AddResult(Struct, array_like=True, gc=False):
    """The answer to adding a window. A refusal has a negative `code` and no layout."""

    code: int
    layout: WindowLayout | None = None


class RelayoutResult(Struct, array_like=True, gc=False):
    """The answer to a relayout: the window's frame and its surface."""

    layout: WindowLayout
    surface: int  # a layer of SurfaceFlinger's, or 0
    first_time: bool  # the window manager waits for finishDrawing
    sequence: int  # the window ignores the layout in a `resized` whose number is not higher


class DisplayInfo(Struct, array_like=True):
    """A display's size, density, rotation and bars."""

    id: int
    name: str
    width: int
    height: int
    density: int
    rotation: int
    flags: int
    owner_uid: int
    physical: tuple[int, int, int]  # natural width, height and density, before any override
    bars: list[tuple[int, int, int]]  # for each rotation: status bar height, navigation bar size and its gravity
    gesture_navigation: bool
    refresh_rate: int = 60


class IResultReceiver(Interface):
    """Gets the answer to a one-way call."""

    @oneway
    def send(self, result: Any) -> None: ...


class IWindow(Interface):
    """The window manager's calls to a window. Its Binder is also the window's identity."""

    @oneway
    def resized(self, layout: WindowLayout, report_draw: bool, sequence: int) -> None: ...

    @oneway
    def dispatch_app_visibility(self, visible: bool) -> None: ...

    @oneway
    def dump_views(self, receiver: IResultReceiver) -> None: ...


class IWindowSessionCallback(Interface):
    """The window manager's calls to a process that has a session."""

    @oneway
    def on_animator_scale_changed(self, scale: float) -> None: ...


class IRotationWatcher(Interface):
    """Hears of a display's rotation."""

    @oneway
    def on_rotation_changed(self, rotation: int) -> None: ...


class IDisplayListener(Interface):
    """Hears of displays that are added, changed or removed."""

    @oneway
    def on_display_event(self, display: int, event: str) -> None: ...


class IWindowSession(Interface):
    """A process's connection to the window manager, through which it adds and lays out its windows."""

    def add_to_display_as_user(
        self, window: IWindow, attrs: LayoutParams, visibility: int, display: int, user: int, channel: IInputChannel
    ) -> AddResult: ...

    def relayout(
        self, window: IWindow, attrs: LayoutParams | None, width: int, height: int, visibility: int
    ) -> RelayoutResult | None:
        """None if the window is gone."""

    @oneway
    def finish_drawing(self, window: IWindow) -> None: ...

    def remove(self, window: IWindow) -> None: ...


class WindowInfo(Struct):
    """One window in a WindowSnapshot."""

    id: int
    name: str
    title: str
    package: str
    pid: int
    type: int
    flags: int
    frame: Box
    visible: bool
    focused: bool
    base_layer: int
    sub_layer: int
    display: int
    token: str
    parent: int
    draw_state: str
    alpha: float
    surface: int
    client: IWindow | None


class WindowSnapshot(Struct):
    """The window manager's state, for the shell and the invariants."""

    windows: list[WindowInfo]  # top first
    activities: list[str]
    focused_application: str
    session_pids: list[int]
    surface_session_pids: list[int]
    empty_implicit_tokens: int
    layers: list[int]
    snapshots: int


class IWindowManager(Interface, service="window"):
    """What apps and the shell ask of the window manager, apart from a session's calls."""

    def open_session(self, callback: IWindowSessionCallback) -> tuple[IWindowSession, float]:
        """Returns the session and the animator scale."""

    def add_window_token(self, token: IBinder, kind: int, display: int) -> None: ...
    def remove_window_token(self, token: IBinder, display: int) -> None: ...
    def set_event_dispatching(self, enabled: bool) -> None: ...
    def watch_rotation(self, watcher: IRotationWatcher) -> int: ...
    def remove_rotation_watcher(self, watcher: IRotationWatcher) -> None: ...

    def set_sensor_rotation(self, rotation: int) -> None:
        """Turns the device in the hand."""

    def set_forced_display_size(self, display: int, size: tuple[int, int] | None) -> None: ...
    def set_forced_display_density(self, display: int, density: int | None) -> None: ...
    def create_display(self, name: str, width: int, height: int, density: int, flags: int, owner: IBinder) -> int: ...
    def remove_display(self, display: int) -> None: ...
    def get_displays(self) -> list[DisplayInfo]: ...
    def register_display_listener(self, listener: IDisplayListener) -> None: ...
    def is_keyguard_locked(self) -> bool: ...
    def dismiss_keyguard(self) -> None: ...

    @oneway
    def show_strict_mode_violation(self, on: bool) -> None: ...

    def list_windows(self, visible_only: bool) -> list[WindowInfo]: ...
    def snapshot(self) -> WindowSnapshot: ...
    def dump(self, args: list[str]) -> str: ...


class ActivityState(Struct, array_like=True):
    """All that the window manager needs to know of one activity."""

    token: IBinder
    name: str
    package: str
    label: str
    uid: int
    task: int
    z: tuple[int, int]  # of the task, and within it
    visible: bool
    visibility_changes: int
    occludes: bool
    orientation: int
    keys_paused: bool
    stopped: bool
    show_when_locked: bool
    turn_screen_on: bool


class StartingWindow(Struct, array_like=True):
    """Asks for a splash screen or a snapshot to stand in for an activity until it has drawn."""

    token: IBinder
    background_color: int
    allow_snapshot: bool
    allow_splash: bool


class ActivityChanges(Struct, array_like=True):
    """All that the activity manager has changed since it last told the window manager."""

    states: list[ActivityState] = []
    removed: list[IBinder] = []
    relaunching: list[IBinder] = []
    starting_windows: list[StartingWindow] = []
    focused: IBinder | None = None
    transition: str = ""  # prepares "open" or "close", which holds back changes of visibility
    execute: bool = False  # lets the prepared transition start once its activities have drawn
    configuration_seen: Configuration | None = None


class UidState(Struct, array_like=True):
    """What the window manager must know of an app to admit its windows."""

    uid: int
    package: str
    target_sdk: int
    permissions: list[str]
    app_ops: dict[str, str]


class IActivityCallbacks(Interface):
    """The activity manager, as the window manager sees it."""

    @oneway
    def on_windows_drawn(self, token: IBinder) -> None: ...

    @oneway
    def on_activity_hidden(self, token: IBinder, visibility_changes: int) -> None:
        """It is off the screen, and its animation is over."""

    @oneway
    def on_lock_screen_flags(self, token: IBinder, show_when_locked: bool) -> None: ...

    @oneway
    def on_configuration_changed(self) -> None: ...

    @oneway
    def on_sleep_state_changed(self, sleeping: bool, locked: bool) -> None: ...

    @oneway
    def on_overlay_changed(self, pid: int, showing: bool) -> None: ...

    @oneway
    def on_input_timed_out(self, pid: int, token: IBinder | None, reason: str) -> None: ...

    @oneway
    def on_system_key(self, key_code: int) -> None: ...


class IWindowManagerInternal(Interface, service="window_internal"):
    """For the rest of the system only."""

    def set_activity_callbacks(self, callbacks: IActivityCallbacks) -> None: ...
    def display_ready(self) -> Configuration: ...
    def system_ready(self) -> None: ...
    def enable_screen_after_boot(self) -> None: ...
    def apply_activity_changes(self, changes: ActivityChanges) -> Configuration: ...
    def set_uid_state(self, state: UidState) -> None: ...
    def put_setting(self, name: str, value: str | None) -> None: ...
    def add_token(self, token: IBinder, kind: int) -> None: ...
    def remove_token(self, token: IBinder, remove_windows: bool) -> None: ...

    def input_method_is_focused(self, window: IWindow, pid: int) -> bool:
        """Whether that window of that process has the focus."""

    def set_awake(self, awake: bool) -> None: ...
    def lock_now(self) -> None: ...
