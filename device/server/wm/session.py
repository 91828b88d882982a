"""Session: one process's connection to the window manager."""

from __future__ import annotations

from device.aidl.input import IInputChannel
from device.aidl.layout_params import VISIBLE
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.window import (
    ADD_APP_EXITING,
    ADD_FLAG_APP_VISIBLE,
    AddResult,
    IWindow,
    IWindowSession,
    IWindowSessionCallback,
    RelayoutResult,
)
from device.os import IllegalArgumentException
from device.os.runtime import emit
from device.server.wm import admission
from device.server.wm.containers import WindowOwner, WindowState
from device.server.wm.draw_state import DRAW_PENDING
from device.server.wm.placement import Placer
from device.util.log import Log


class Session(WindowOwner, IWindowSession):
    def __init__(self, placer: Placer, callback: IWindowSessionCallback, pid: int, uid: int) -> None:
        super().__init__(callback, pid, uid)
        self._placer = placer
        self._root = placer.root
        self._dead = False
        self._root.sessions[self] = None
        callback.link_to_death(self._on_client_died)

    def _on_client_died(self) -> None:
        self._dead = True
        for window in list(self.windows.values()):
            Log.i(admission.TAG, f"WIN DEATH: {window}")
            self._root.remove_window(window)
        del self._root.sessions[self]
        self.release()
        self._placer.place()

    def _own(self, client: IWindow) -> WindowState | None:
        window = self._root.by_client.get(client)
        if window is None or window.session is not self:
            Log.w(admission.TAG, f"Failed looking up window session={self} callers={client}")
            return None
        return window

    def add_to_display_as_user(
        self, window: IWindow, attrs: LP, visibility: int, display: int, user: int, channel: IInputChannel
    ) -> AddResult:
        if self._dead:
            return AddResult(ADD_APP_EXITING)
        root = self._root
        try:
            added = admission.admit(root, self, window, attrs, visibility, display, user)
        except admission.Refused as refusal:
            Log.w(admission.TAG, f"Attempted to add window with {refusal}.  Aborting.")
            emit("addWindowRefused", window=attrs.title, type=attrs.type, code=refusal.code, client_pid=self.pid)
            return AddResult(refusal.code)
        root.input.create_input_channel(added.id, f"{added.hash} {added.title}", channel, self.pid)
        root.add_window(added)
        if attrs.type == LP.TYPE_TOAST and (
            admission.toast_needs_token(root, self.uid) or not attrs.flags & LP.FLAG_NOT_FOCUSABLE
        ):
            self._placer.policy.start_toast_timer(added)
        self._placer.place(answering=added)
        visible = added.activity is None or added.activity.client_visible
        return AddResult(ADD_FLAG_APP_VISIBLE if visible else 0, added.layout)

    def relayout(
        self, window: IWindow, attrs: LP | None, width: int, height: int, visibility: int
    ) -> RelayoutResult | None:
        state, root = self._own(window), self._root
        if state is None:
            return None
        admission.check_numbers(attrs, width, height)
        if attrs is not None:
            if attrs.type != state.attrs.type:
                raise IllegalArgumentException("Window type can not be changed after the window is added.")
            admission.adjust_params(root, attrs, self.uid)
            attrs.token = state.attrs.token
            state.attrs = attrs
        state.requested = (width, height)
        state.view_visibility = visibility
        state.relaid_out = True
        activity = state.activity
        if visibility != VISIBLE or (activity is not None and not activity.client_visible):
            root.destroy_surface(state)
        elif not state.surface:
            state.create_surface(root.composer.create_layer(state.title, 0, self.pid))
            self._placer.policy.on_first_surface(state)
        self._placer.place(answering=state)
        if activity is not None and state.attrs.type == LP.TYPE_BASE_APPLICATION:
            self._placer.policy.report_lock_screen_flags(activity)
        state.emit("relayout", frame=state.frames.frame, surface=state.surface)
        must_report = state.draw_state == DRAW_PENDING or self._placer.freeze.waits_for(state)
        return RelayoutResult(state.layout, state.surface, must_report, state.sequence)

    def finish_drawing(self, window: IWindow) -> None:
        state = self._root.by_client.get(window)
        if state is None or state.session is not self:
            return
        state.emit("finishDrawing")
        self._placer.freeze.on_drawn(state)
        state.finish_drawing()
        self._placer.place()

    def remove(self, window: IWindow) -> None:
        if (state := self._own(window)) is not None:
            self._root.remove_window(state)
            self._placer.place()
