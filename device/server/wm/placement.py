"""Surface placement: after any change, works out focus, frames and what shows, and tells everyone concerned."""

from __future__ import annotations

from device.aidl.input import InputState
from device.aidl.layout_params import LayoutParams as LP
from device.os.runtime import current, emit
from device.server.wm.containers import (
    COMMIT_DRAW_PENDING,
    HAS_DRAWN,
    READY_TO_SHOW,
    DisplayContent,
    WindowState,
)
from device.server.wm.input_monitor import input_state
from device.server.wm.layout import Surroundings, bare_display, lay_out, with_source
from device.server.wm.policy import Policy
from device.server.wm.rotation import DisplayRotation
from device.server.wm.state import Root
from device.server.wm.surfaces import SurfaceWriter
from device.server.wm.transition import AppTransition, has_drawn

# Read for each window in each placement, and a class's attribute takes several times as long to find as a global.
_STATUS_BAR, _NAVIGATION_BAR = LP.TYPE_STATUS_BAR, LP.TYPE_NAVIGATION_BAR
_INPUT_METHOD, _WALLPAPER, _SHOW_WALLPAPER = LP.TYPE_INPUT_METHOD, LP.TYPE_WALLPAPER, LP.FLAG_SHOW_WALLPAPER


class Placer:
    def __init__(self, root: Root) -> None:
        self.root = root
        self.policy = Policy(root, self.place)
        self.transition = AppTransition(root, self.place)
        self.rotation = DisplayRotation(root, self.place)
        self.surfaces = SurfaceWriter(root)
        self._process = current().process
        self._input = InputState()

    def place(self, answering: WindowState | None = None) -> None:
        """`answering` learns its layout from the call in hand, so it is not sent `resized`."""
        root, rotation = self.root, self.rotation
        self.transition.advance()
        self._note_drawn_activities()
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
                    window.client.resized(window.layout, window.awaits_redraw, window.sequence)
        if rotation.frozen:
            rotation.thaw_if_ready()
        self.surfaces.commit(rotation.frozen)
        state = input_state(root, rotation.frozen, self.policy.locked)
        if state != self._input:
            self._input = state
            root.input.set_input_state(state)
        self.policy.after_placement(root.display.windows)
        self._process.busy = rotation.frozen or self.transition.is_running()

    def _note_drawn_activities(self) -> None:
        for token in self.root.display.awake:
            if token.visible and token.state.visible and not token.all_drawn and has_drawn(token):
                token.all_drawn, token.relaunch_after = True, 0
                if token.starting_window is not None:
                    self.root.remove_window(token.starting_window)
                self.root.activity_manager.on_windows_drawn(token.binder)

    def _place_display(self, display: DisplayContent) -> None:
        windows = order = display.tree_order()
        self.policy.apply_visibility(order)
        has_keyboard = has_children = False
        for window in order:
            has_keyboard = has_keyboard or window.attrs.type == _INPUT_METHOD
            has_children = has_children or window.parent is not None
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
        """Also finds the wallpaper's target. Returns whether the keyboard shows."""
        wallpaper_target, ime_showing = None, False
        for window in windows:
            activity, kind = window.activity, window.attrs.type
            if COMMIT_DRAW_PENDING <= window.draw_state <= READY_TO_SHOW:
                may_show = activity is None or (activity.visible and (activity.all_drawn or window.client is None))
                window.draw_state = HAS_DRAWN if may_show else READY_TO_SHOW
            window.shown = (
                window.draw_state == HAS_DRAWN
                and kind not in hidden_types
                and (kind != _WALLPAPER or wallpaper_target is not None)
                and window.policy_visible
                and (activity is None or activity.on_screen())
                and (window.parent is None or window.parent.shown)
            )
            if window.shown:
                if wallpaper_target is None and window.attrs.flags & _SHOW_WALLPAPER:
                    wallpaper_target = window
                ime_showing = ime_showing or kind == _INPUT_METHOD
        display.wallpaper_target = wallpaper_target
        return ime_showing

    def _update_focus(self, order: list[WindowState]) -> None:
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
        geometry, attrs = window.token.display.geometry, window.attrs
        attached = window.parent.frames.frame if window.parent else None
        inputs = (attrs, window.requested, around, attached, geometry.configuration, ime_showing)
        if inputs == window.layout_inputs:
            return
        window.layout_inputs = inputs
        requested = window.requested
        if attrs.params_for_rotation is not None:
            turned = attrs.params_for_rotation[geometry.rotation]
            attrs = attrs.copy(width=turned.width, height=turned.height, gravity=turned.gravity)
        if attrs.params_for_rotation is not None or not window.relaid_out:
            requested = (
                attrs.width if attrs.width >= 0 else requested[0],
                attrs.height if attrs.height >= 0 else requested[1],
            )
        window.frames, window.layout = lay_out(attrs, requested, around, attached, geometry.app_size, ime_showing)
