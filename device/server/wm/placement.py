"""Surface placement: after any change, works out focus, frames and what shows, and tells everyone concerned."""

from __future__ import annotations

from device.aidl.input import InputState
from device.aidl.layout_params import LayoutParams as LP
from device.os.runtime import current, emit
from device.server.wm.containers import DisplayContent, WindowState
from device.server.wm.draw_state import AWAITING_SHOW, HAS_DRAWN
from device.server.wm.freeze import ScreenFreeze
from device.server.wm.input_monitor import input_state
from device.server.wm.layout import Surroundings, bare_display, lay_out, with_source
from device.server.wm.policy import Policy
from device.server.wm.rotation import DisplayRotation
from device.server.wm.state import Root
from device.server.wm.surfaces import SurfaceWriter
from device.server.wm.transition import AppTransition
from device.server.wm.visibility import ActivityVisibility

# Copied here for speed: each placement reads them for each window, and a global is found faster than an attribute.
_STATUS_BAR, _NAVIGATION_BAR = LP.TYPE_STATUS_BAR, LP.TYPE_NAVIGATION_BAR
_INPUT_METHOD, _WALLPAPER, _SHOW_WALLPAPER = LP.TYPE_INPUT_METHOD, LP.TYPE_WALLPAPER, LP.FLAG_SHOW_WALLPAPER


class Placer:
    """WindowSurfacePlacer. It also holds the parts of the window manager that a placement consults."""

    def __init__(self, root: Root) -> None:
        self.root = root
        self.policy = Policy(root, self.place)
        self.visibility = ActivityVisibility(root, self.place)
        self.transition = AppTransition(root, self.visibility, self.place)
        self.rotation = DisplayRotation(root, self.reconfigure)
        self.freeze = ScreenFreeze(root, self.place)
        self.surfaces = SurfaceWriter(root)
        self._process = current().process
        self._input = InputState()

    def reconfigure(self) -> None:
        """The default display has a new geometry. The screen freezes until the windows on it have drawn again."""
        showing = [window for window in self.root.display.windows if window.shown and window.client is not None]
        for window in showing:
            window.reported_layout = None  # so that it is asked to draw even if its frame stays the same
        self.freeze.start(showing)
        self.root.activity_manager.on_configuration_changed()

    def place(self, answering: WindowState | None = None) -> None:
        """Runs one placement. `answering` learns its layout from its own call, so it is not sent `resized`."""
        root, freeze = self.root, self.freeze
        self.transition.advance()
        self.visibility.update()
        for display in root.displays.values():
            self._place_display(display)
        if answering is not None:
            if answering not in answering.token.display.windows:
                self._lay_out(answering, answering.token.display.surroundings, ime_showing=False)
            answering.reported_layout = answering.layout
            answering.sequence += 1
        for display in root.displays.values():
            for window in display.windows:
                if window.layout != window.reported_layout and window.client and window.surface and window.is_wanted():
                    window.reported_layout = window.layout
                    window.sequence += 1
                    window.client.resized(window.layout, freeze.waits_for(window), window.sequence)
        if freeze.frozen:
            freeze.thaw_if_ready()
        self.surfaces.commit(freeze.frozen)
        state = input_state(root, freeze.frozen, self.policy.locked)
        if state != self._input:
            self._input = state
            root.input.set_input_state(state)
        self.policy.after_placement(root.display.windows)
        self._process.busy = freeze.frozen or self.transition.is_running()  # a busy process keeps the device unsettled

    def _place_display(self, display: DisplayContent) -> None:
        windows = order = display.tree_order()
        self.policy.apply_visibility(order)
        has_keyboard = has_children = False
        for window in order:
            if window.parent is not None:
                has_children = True
            elif window.attrs.type == _INPUT_METHOD:
                has_keyboard = True
        if display is self.root.display:
            self._update_focus(order)
            display.ime_target = next(filter(WindowState.can_be_ime_target, order), None) if has_keyboard else None
            if has_keyboard:
                windows = display.with_ime_at_target(order)
        display.windows = windows
        status_shown, navigation_shown = self.policy.bars_shown(windows)
        hidden_bars = (0 if status_shown else _STATUS_BAR, 0 if navigation_shown else _NAVIGATION_BAR)
        parents_first = sorted(windows, key=lambda window: window.parent is not None) if has_children else windows
        ime_showing = self._update_shown(display, parents_first, hidden_bars)

        # From front to back, since a window makes room only for what is in front of it.
        around = bare_display(display.geometry.bounds, display.geometry.cutout)
        sub_windows = []
        for window in windows:
            if window.parent is not None:
                sub_windows.append((window, around))
                continue
            self._lay_out(window, around, ime_showing)
            kind = window.attrs.type
            if kind == _STATUS_BAR:
                around = with_source(around, "status_bar", window.frames.frame, status_shown)
            elif kind == _NAVIGATION_BAR:
                around = with_source(around, "navigation_bar", window.frames.frame, navigation_shown)
            elif kind == _INPUT_METHOD and window.shown:
                around = with_source(around, "ime", window.frames.frame, True)
        for window, seen in sub_windows:
            self._lay_out(window, seen, ime_showing)
        display.surroundings = around._replace(ime=None) if ime_showing else around

    def _update_shown(self, display: DisplayContent, windows: list[WindowState], hidden_types: tuple[int, int]) -> bool:
        """Decides which windows show, and which of them the wallpaper is for. Returns whether the keyboard shows."""
        wallpaper_target, ime_showing = None, False
        for window in windows:
            activity, kind = window.activity, window.attrs.type
            if window.draw_state in AWAITING_SHOW:
                # An activity's windows appear together. Its starting window waits for none of them.
                may_show = activity is None or (activity.visible and (activity.all_drawn or window.client is None))
                window.commit_finish_drawing(may_show)
            shown = (
                window.draw_state == HAS_DRAWN
                and kind not in hidden_types
                and (kind != _WALLPAPER or wallpaper_target is not None)
                and window.policy_visible
                and (activity is None or activity.on_screen())
                and (window.parent is None or window.parent.shown)
            )
            if shown != window.shown:
                window.set_shown(shown)
            if shown:
                if wallpaper_target is None and window.attrs.flags & _SHOW_WALLPAPER:
                    wallpaper_target = window
                ime_showing = ime_showing or kind == _INPUT_METHOD
        display.wallpaper_target = wallpaper_target
        return ime_showing

    def _update_focus(self, order: list[WindowState]) -> None:
        """findFocusedWindow: the front window that takes keys, unless its activity is behind the focused app."""
        root = self.root
        focus = None
        for window in order:
            if window.can_receive_keys():
                focus = window
                break
        app = root.focused_app
        if (
            focus is not None
            and focus.activity is not None
            and app is not None
            and focus.activity.state.z < app.state.z
        ):
            focus = None
        if focus is not root.focus:
            root.focus = focus
            emit("focusChanged", window=focus.title if focus else None)

    def _lay_out(self, window: WindowState, around: Surroundings, ime_showing: bool) -> None:
        geometry = window.token.display.geometry
        inputs = (
            window.attrs,
            window.requested,
            window.relaid_out,
            around,
            window.parent.frames.frame if window.parent else None,
            geometry.rotation,
            geometry.app_size,
            ime_showing,
        )
        if inputs != window.layout_inputs:  # lay_out() sees nothing else, so the same inputs give the same layout
            window.layout_inputs = inputs
            window.frames, window.layout = lay_out(*inputs)
