"""InputManagerService's interface, and the channel to each window."""

from __future__ import annotations

from msgspec import Struct

from device.aidl.scene import Box
from device.os.binder import Interface, oneway

ACTION_DOWN, ACTION_UP, ACTION_MOVE, ACTION_CANCEL, ACTION_OUTSIDE, ACTION_POINTER_DOWN, ACTION_POINTER_UP = range(7)
ACTION_MASK, POINTER_INDEX_SHIFT = 0xFF, 8
FLAG_WINDOW_IS_OBSCURED = 0x1
KEY_FLAG_CANCELED = 0x20
KEYCODE_HOME, KEYCODE_BACK, KEYCODE_POWER, KEYCODE_APP_SWITCH, KEYCODE_SLEEP, KEYCODE_WAKEUP = 3, 4, 26, 187, 223, 224

Pointer = tuple[int, float, float]  # id, x, y on the display


class Motion(Struct, array_like=True, tag=True):
    """A touch event as it crosses processes."""

    action: int
    pointers: list[Pointer]
    down_time_ms: int = 0
    event_time_ms: int = 0
    flags: int = 0
    display: int = 0
    origin: tuple[int, int] = (0, 0)  # of the receiving window


class Key(Struct, array_like=True, tag=True):
    """A key event as it crosses processes."""

    action: int
    key_code: int
    meta_state: int = 0
    characters: str = ""
    repeat_count: int = 0
    down_time_ms: int = 0
    event_time_ms: int = 0
    flags: int = 0


class Focus(Struct, array_like=True, tag=True):
    """Tells a window that it has gained or lost the focus. It travels in order with the input."""

    has_focus: bool
    in_touch_mode: bool


class InputWindow(Struct, array_like=True, gc=False):
    """What the input dispatcher knows of one window."""

    id: int
    name: str
    display: int
    type: int
    flags: int
    frame: Box
    touchable_region: Box
    visible: bool
    focusable: bool
    paused: bool
    has_wallpaper: bool
    alpha: float
    pid: int
    uid: int
    package: str
    application: str  # the activity it belongs to, or ""
    occlusion: str  # how it counts over another app's window: "trusted", "opacity" or "block"


class InputState(Struct, array_like=True, gc=False):
    """All that the window manager tells the input dispatcher."""

    windows: list[InputWindow] = []  # front to back
    focus_request: int = 0
    focused_application: str = ""
    interactive: bool = True
    frozen: bool = False


class InputSnapshot(Struct):
    """The input manager's state, for the invariants."""

    windows: list[InputWindow]
    channels: list[int]
    focused: int


class IInputChannel(Interface):
    """A window's end of its input channel."""

    @oneway
    def dispatch(self, channel: int, sequence: int, event: Motion | Key | Focus) -> None: ...


class IInputPolicy(Interface):
    """The window manager, as the dispatcher sees it."""

    @oneway
    def user_activity(self) -> None: ...

    @oneway
    def intercept_key(self, key_code: int) -> None: ...

    @oneway
    def notify_unresponsive(self, window: int, reason: str) -> None: ...

    @oneway
    def notify_no_focused_window(self, application: str) -> None: ...


class IInputManager(Interface, service="input"):
    """What the window manager, the windows and the shell ask of the input manager."""

    def set_policy(self, policy: IInputPolicy) -> None: ...

    @oneway
    def create_input_channel(self, window: int, name: str, channel: IInputChannel, pid: int) -> None: ...

    @oneway
    def remove_input_channel(self, window: int) -> None: ...

    @oneway
    def set_input_state(self, state: InputState) -> None: ...

    @oneway
    def finish_input_event(self, channel: int, sequence: int) -> None: ...

    def set_dispatch_enabled(self, enabled: bool) -> None: ...
    def inject(self, event: Motion | Key) -> None: ...
    def snapshot(self) -> InputSnapshot: ...
    def dump(self, args: list[str]) -> str: ...
