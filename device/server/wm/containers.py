"""The container tree: a display holds tokens, a token holds windows, and a window holds its sub-windows."""

from __future__ import annotations

from dataclasses import InitVar, dataclass, field
from operator import attrgetter
from typing import Any, NamedTuple

from device.aidl.input import InputWindow
from device.aidl.layout_params import VISIBLE, is_application_type
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.scene import Box
from device.aidl.surface import Animation, LayerState
from device.aidl.window import NO_INSETS, ActivityState, IWindow, IWindowSessionCallback, WindowLayout
from device.os import Binder, IBinder, Message
from device.os.runtime import current, identity_hash, release
from device.server.dumping import format_uid
from device.server.wm.draw_state import WindowSurface
from device.server.wm.geometry import Geometry
from device.server.wm.layout import Frames, Surroundings

APPLICATION_LAYER = 2
IME_TYPES = (LP.TYPE_INPUT_METHOD, LP.TYPE_INPUT_METHOD_DIALOG)
_NOT_FOCUSABLE, _WALLPAPER = LP.FLAG_NOT_FOCUSABLE, LP.TYPE_WALLPAPER
_ACTIVITY_RANK, _TOKEN_RANK = attrgetter("boosted", "z"), attrgetter("layer")
_NOWHERE = Frames(NO_INSETS, NO_INSETS, NO_INSETS)


def policy_layer(kind: int, internal: bool, rounded_corner: bool = False) -> int:
    """The place of a window type in the z order. `internal` is whether the owner holds INTERNAL_SYSTEM_WINDOW."""
    rules = release()
    if rounded_corner and internal and rules.rounded_corner_layer:
        return rules.rounded_corner_layer
    if is_application_type(kind):
        return APPLICATION_LAYER
    return rules.layers[kind][internal] if kind in rules.layers else rules.unknown_type_layer


class WindowOwner(Binder):
    """The process that windows belong to. Session adds the calls that the process can make."""

    def __init__(self, callback: IWindowSessionCallback | None, pid: int, uid: int) -> None:
        self.callback = callback  # None for the window manager itself, which owns the starting windows
        self.pid = pid
        self.uid = uid
        self.windows: dict[int, WindowState] = {}

    def __repr__(self) -> str:
        return f"Session{{{self.hash_code():x} {self.pid}:{format_uid(self.uid)}}}"


class WindowToken:
    """A group of windows that keep together in the z order."""

    def __init__(self, binder: IBinder, kind: int, layer: int, display: DisplayContent, explicit: bool) -> None:
        self.binder = binder
        self.type = kind
        self.layer = layer
        self.display = display
        self.explicit = explicit  # otherwise it was made for a window, and goes when it has none left
        self.windows: list[WindowState] = []  # top-level only, back to front
        self.name = f"WindowToken{{{identity_hash():x} {binder}}}"

    def add(self, window: WindowState) -> None:
        self.windows.append(window)
        self.windows.sort(key=self._rank)

    def _rank(self, window: WindowState) -> int:
        return window.base_layer

    def all_windows(self) -> list[WindowState]:
        """Back to front, with sub-windows."""
        found = []
        for window in self.windows:
            if window.children:
                found += [child for child in window.children if child.sub_layer < 0]
                found += [window, *(child for child in window.children if child.sub_layer >= 0)]
            else:
                found.append(window)
        return found


class Snapshot(NamedTuple):
    """What an activity looked like when it was last hidden."""

    key: int  # of its picture in SurfaceFlinger; 0 if the content is secure, and only the theme's background may show
    frame: Box


class ActivityToken(WindowToken):
    """The window manager's half of an ActivityRecord."""

    # ActivityVisibility writes these, and `state`, which is what the activity manager asks for.
    visible = False  # what is on screen: it follows state.visible when the transition starts
    client_visible = False  # what the app has been told
    exiting = False  # the activity is gone, and its windows wait for a transition
    all_drawn = False
    relaunch_after = 0  # during a relaunch, windows up to this id are the old instance's
    reported_hidden = 0  # the last state.visibility_changes that we have answered with on_activity_hidden
    animation: Animation | None = None
    animation_end: Message | None = None
    # DisplayContent.restack writes these.
    z = (0, 0)
    boosted = False  # closing, and drawn over the activity that it uncovers
    # Root writes these.
    starting_window: WindowState | None = None
    snapshot: Snapshot | None = None
    # Policy writes this: whether a window has FLAG_SHOW_WHEN_LOCKED, as the activity manager last heard.
    reported_flags: bool | None = None

    def __init__(self, state: ActivityState, display: DisplayContent) -> None:
        super().__init__(state.token, LP.TYPE_APPLICATION, APPLICATION_LAYER, display, explicit=True)
        self.state = state
        self.name = state.name

    def _rank(self, window: WindowState) -> int:
        return {LP.TYPE_BASE_APPLICATION: 0, LP.TYPE_APPLICATION_STARTING: 2}.get(window.attrs.type, 1)

    def on_screen(self) -> bool:
        return self.visible or self.animation is not None

    def has_flag(self, flag: int) -> bool:
        return any(window.attrs.flags & flag for window in self.windows)

    def shows_when_locked(self) -> bool:
        return self.state.show_when_locked or self.has_flag(LP.FLAG_SHOW_WHEN_LOCKED)


@dataclass(eq=False, repr=False, slots=True)  # each placement reads most of these, and slots are the fastest to read
class WindowState(WindowSurface):
    """One window."""

    id: int
    session: WindowOwner
    client: IWindow | None  # None for a starting window
    attrs: LP
    view_visibility: int
    token: WindowToken
    parent: WindowState | None
    layer: InitVar[int]
    activity: ActivityToken | None = field(init=False)
    base_layer: int = field(init=False)
    sub_layer: int = field(init=False)
    hash: str = field(init=False)
    children: list[WindowState] = field(default_factory=list)
    app_op: str = ""  # the app-op that can hide it
    # Session writes these, and `attrs` and `view_visibility`, at each relayout.
    requested: tuple[int, int] = (0, 0)
    relaid_out: bool = False
    # Placer writes these.
    frames: Frames = _NOWHERE
    layout: WindowLayout = field(default_factory=WindowLayout)
    layout_inputs: tuple[Any, ...] = ()  # the arguments from which lay_out() made those two
    reported_layout: WindowLayout | None = None  # what the client last heard
    sequence: int = 0  # counts those reports, so that the client can ignore one that arrives late
    # Policy writes these.
    policy_visible: bool = True
    revoked: bool = False  # an overlay whose app has lost the permission
    timed_out: bool = False  # a toast whose time is up
    hide_timer: Message | None = None
    # What SurfaceFlinger and the input dispatcher last heard. Each is compared, so none is ever reset.
    last_layer: LayerState | None = None
    last_backdrop: LayerState | None = None
    last_input: tuple[tuple[Any, ...], InputWindow] | None = None
    snapshot_key: int = 0  # for a starting window that shows a snapshot

    def __post_init__(self, layer: int) -> None:
        self.activity = self.token if isinstance(self.token, ActivityToken) else None
        self.base_layer = self.parent.base_layer if self.parent else layer * 10000 + 1000
        self.sub_layer = release().sub_layers.get(self.attrs.type, 0) if self.parent else 0
        self.hash = f"{identity_hash():x}"

    @property
    def title(self) -> str:
        return self.attrs.title or self.attrs.package_name

    def __repr__(self) -> str:
        return f"Window{{{self.hash} u0 {self.title}{' EXITING' if self.activity and self.activity.exiting else ''}}}"

    def emit(self, name: str, **fields: Any) -> None:
        """Adds an event about this window to the stream."""
        whose = {"window": self.title, "package": self.attrs.package_name, "client_pid": self.session.pid}
        current().process.emit(name, whose | fields)

    def add_child(self, child: WindowState) -> None:
        # On a tie the newer window goes further from its parent.
        self.children.insert(0 if child.sub_layer < 0 else len(self.children), child)
        self.children.sort(key=lambda window: window.sub_layer)

    def is_wanted(self) -> bool:
        """Its activity, if it has one, is meant to be visible."""
        return self.activity is None or self.activity.state.visible

    def is_visible_or_adding(self) -> bool:
        return (
            self.view_visibility == VISIBLE
            and bool(self.surface or not self.relaid_out)
            and self.policy_visible
            and (self.activity is None or self.activity.state.visible)
            and (self.parent is None or self.parent.view_visibility == VISIBLE or not self.parent.relaid_out)
        )

    def can_receive_keys(self) -> bool:
        return not self.attrs.flags & _NOT_FOCUSABLE and self.is_visible_or_adding()

    def can_be_ime_target(self) -> bool:
        if self.attrs.type in (*IME_TYPES, LP.TYPE_SCREENSHOT) or not self.is_visible_or_adding():
            return False
        both = LP.FLAG_NOT_FOCUSABLE | LP.FLAG_ALT_FOCUSABLE_IM
        return self.attrs.flags & both in (0, both) or self.attrs.type == LP.TYPE_APPLICATION_STARTING


class DisplayContent:
    """A display and its tree. Every change to the tree goes through it, so it alone knows when the order is stale."""

    def __init__(self, display_id: int, name: str, geometry: Geometry, flags: int, owner_uid: int) -> None:
        self.id = display_id
        self.name = name
        self.geometry = geometry
        self.flags = flags
        self.owner_uid = owner_uid
        self.tokens: dict[IBinder, WindowToken] = {}
        self.system_tokens: dict[WindowToken, None] = {}
        # Activities that are on screen or have surfaces. Only these cost time, however many apps are alive.
        self.active: dict[ActivityToken, None] = {}
        # Placer writes the next four.
        self.windows: list[WindowState] = []  # of the system tokens and the active activities, front to back
        self.surroundings = Surroundings(geometry.bounds)
        self.ime_target: WindowState | None = None
        self.wallpaper_target: WindowState | None = None
        self._order: list[WindowState] | None = None

    def add_token(self, token: WindowToken) -> None:
        self.tokens[token.binder] = token
        if not isinstance(token, ActivityToken):
            self.system_tokens[token] = None

    def close_token(self, token: WindowToken) -> None:
        """No more windows can join it. Those that it has keep their place."""
        if self.tokens.get(token.binder) is token:
            del self.tokens[token.binder]
        token.explicit = False

    def remove_empty_token(self, token: WindowToken) -> None:
        if not token.windows:
            self.system_tokens.pop(token, None)

    def add_window(self, window: WindowState) -> None:
        if window.parent is not None:
            window.parent.add_child(window)
        else:
            window.token.add(window)
        self._order = None

    def remove_window(self, window: WindowState) -> None:
        (window.parent.children if window.parent else window.token.windows).remove(window)
        self._order = None

    def activate(self, token: ActivityToken) -> None:
        """From now on the activity takes part in placements."""
        if token not in self.active:
            self.active[token] = None
            self._order = None

    def deactivate(self, token: ActivityToken) -> None:
        self.active.pop(token, None)
        self._order = None

    def restack(self, token: ActivityToken, z: tuple[int, int], boosted: bool) -> None:
        if z != token.z or boosted != token.boosted:
            token.z, token.boosted = z, boosted
            self._order = None

    def tree_order(self, everything: bool = False) -> list[WindowState]:
        """Front to back, with the keyboard at its policy layer. `everything` adds the inactive activities."""
        if self._order is not None and not everything:
            return self._order
        activities = [t for t in self.tokens.values() if isinstance(t, ActivityToken)] if everything else [*self.active]
        activities.sort(key=_ACTIVITY_RANK)
        behind: list[WindowState] = []
        order: list[WindowState] = []
        for token in (*activities, *sorted(self.system_tokens, key=_TOKEN_RANK)):
            is_behind = token.layer < APPLICATION_LAYER or token.type == _WALLPAPER
            (behind if is_behind else order).extend(token.all_windows())
        order = (behind + order)[::-1]
        if not everything:
            self._order = order
        return order

    def with_ime_at_target(self, order: list[WindowState]) -> list[WindowState]:
        """The same windows, with the keyboard directly in front of the one that it types for."""
        if self.ime_target is None or self.ime_target not in order:
            return order
        keyboard = [window for window in order if window.token.type in IME_TYPES]
        others = [window for window in order if window.token.type not in IME_TYPES]
        at = others.index(self.ime_target) if self.ime_target in others else 0
        return others[:at] + keyboard + others[at:]
