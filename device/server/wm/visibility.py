"""Each activity's way onto the screen and off it. Only this file changes an ActivityToken's visibility.

On:  the activity manager asks for it, the app is told, the app draws, and the transition commits it.
Off: the activity manager asks for it, the transition commits it, its animation ends, and then the app is told.
"""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.layout_params import VISIBLE
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.surface import Animation
from device.aidl.window import ActivityState
from device.os.runtime import release
from device.server.wm.containers import ActivityToken
from device.server.wm.state import Root


def has_drawn(token: ActivityToken) -> bool:
    """All of the app's own windows that are about to show have drawn, and there is at least one."""
    found = False
    for window in token.all_windows():
        if window.client is None or window.id <= token.relaunch_after:
            continue
        if window.surface:
            if not window.is_drawn():
                return False
            found = True
        elif not window.relaid_out and (
            window.view_visibility == VISIBLE or window.attrs.type == LP.TYPE_BASE_APPLICATION
        ):
            return False
    return found


class ActivityVisibility:
    def __init__(self, root: Root, place: Callable[[], None]) -> None:
        self._root = root
        self._place = place

    # What the activity manager asks for

    def set_state(self, token: ActivityToken, state: ActivityState) -> None:
        """Takes the request. The screen changes only at commit()."""
        token.state = state
        token.display.activate(token)
        token.display.restack(token, state.z, token.boosted)
        if not state.visible:
            token.all_drawn, token.relaunch_after = False, 0
            return
        if not token.visible and not token.client_visible:
            # The app was told to hide, and may be about to drop its surfaces. They count once it has drawn again.
            for window in token.all_windows():
                if window.surface and window.client is not None:
                    window.reset_draw_state()
        self._set_client_visible(token, True)

    def start_relaunch(self, token: ActivityToken) -> None:
        """The windows that it has now belong to the old instance, so only newer ones count as drawn."""
        if token.state.visible:
            token.all_drawn, token.relaunch_after = False, self._root.last_id

    def remove(self, token: ActivityToken, transition_prepared: bool) -> None:
        """The activity is gone. Its windows stay for as long as a transition needs them."""
        token.state.visible = False
        if token.windows and token.on_screen() and (token.animation is not None or transition_prepared):
            token.exiting = True
        else:
            self._root.remove_token(token)

    def _set_client_visible(self, token: ActivityToken, visible: bool) -> None:
        if token.client_visible != visible:
            token.client_visible = visible
            for window in token.all_windows():
                if window.client is not None:
                    window.client.dispatch_app_visibility(visible)

    # What the transition does

    def commit(self, token: ActivityToken, animation: Animation | None = None, boosted: bool = False) -> None:
        """Carries out the request. A `boosted` activity is drawn in front of the others while it animates."""

        def end() -> None:
            self._set_animation(token, None, boosted=False)
            self._place()

        token.visible = token.state.visible
        self._set_animation(token, animation, boosted)
        if animation is not None:
            token.animation_end = self._root.handler.schedule(end, animation.duration_ms)

    def _set_animation(self, token: ActivityToken, animation: Animation | None, boosted: bool) -> None:
        self._root.handler.cancel(token.animation_end)
        token.animation, token.animation_end = animation, None
        token.display.restack(token, token.z, boosted)

    # What follows, at each placement

    def update(self) -> None:
        """Finishes hiding the activities that have left the screen, and reports those that have drawn."""
        root = self._root
        for token in list(root.display.active):
            if not token.state.visible and not token.on_screen():
                self._finish_hiding(token)
        for token in root.display.active:
            if token.visible and token.state.visible and not token.all_drawn and has_drawn(token):
                token.all_drawn, token.relaunch_after = True, 0
                if token.starting_window is not None:
                    root.remove_window(token.starting_window)
                root.activity_manager.on_windows_drawn(token.binder)

    def _finish_hiding(self, token: ActivityToken) -> None:
        root = self._root
        if token.exiting:
            root.remove_token(token)
            return
        if token.client_visible:
            self._take_snapshot(token)
            self._set_client_visible(token, False)
        if token.starting_window is not None:
            root.remove_window(token.starting_window)
        if token.reported_hidden != token.state.visibility_changes:
            token.reported_hidden = token.state.visibility_changes
            root.activity_manager.on_activity_hidden(token.binder, token.reported_hidden)
        windows = token.all_windows()
        if token.state.stopped:
            for window in windows:
                root.destroy_surface(window)
        if not any(window.surface for window in windows):
            token.display.deactivate(token)

    def _take_snapshot(self, token: ActivityToken) -> None:
        self._root.drop_snapshot(token)
        main = token.windows[0] if token.windows else None
        if main is None or main.client is None or not main.is_drawn():
            return
        if release().task_snapshots and token.state.occludes:
            secure = any(window.attrs.flags & LP.FLAG_SECURE for window in token.all_windows())
            self._root.keep_snapshot(token, main, secure)
