"""Activities' visibility, and the app transition that changes it all at once when the new ones have drawn."""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter

from device.aidl.layout_params import VISIBLE
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.surface import Animation
from device.aidl.window import ActivityState
from device.os import Message
from device.os.runtime import emit, release
from device.server.wm.containers import COMMIT_DRAW_PENDING, DRAW_PENDING, ActivityToken
from device.server.wm.state import Root
from device.util.log import Log

DURATION_MS = 336
WAIT_MS = 5000
_ANIMATION = attrgetter("animation")


def has_drawn(token: ActivityToken) -> bool:
    """All of the app's own windows that are about to show have drawn, and there is at least one."""
    found = False
    for window in token.all_windows():
        if window.client is None or window.id <= token.relaunch_after:
            continue
        if window.surface:
            if window.draw_state < COMMIT_DRAW_PENDING:
                return False
            found = True
        elif not window.relaid_out and (
            window.view_visibility == VISIBLE or window.attrs.type == LP.TYPE_BASE_APPLICATION
        ):
            return False
    return found


def _distrust_surfaces(token: ActivityToken) -> None:
    """An app that was told to hide may be about to drop its surfaces, so they count only once it has drawn again."""
    for window in token.all_windows():
        if window.surface and window.client is not None:
            window.draw_state = DRAW_PENDING


class AppTransition:
    def __init__(self, root: Root, place: Callable[[], None]) -> None:
        self._root = root
        self._place = place
        self.kind = ""  # "open", "close" or "none" while one is prepared
        self._ready = False
        self._timed_out = False
        self._timeout: Message | None = None

    def prepare(self, kind: str) -> None:
        self.kind, self._ready = kind, False
        # Not restarted, or a stream of launches would hold the screen for ever.
        if self._timeout is None:
            self._timeout = self._root.handler.schedule(self._on_timeout, self._root.timeout_ms(WAIT_MS))

    def execute(self) -> None:
        self._ready = True

    def _on_timeout(self) -> None:
        Log.w("WindowManager", "App transition timed out")
        self._timed_out = True
        self._place()

    def is_running(self) -> bool:
        return bool(self.kind) or any(map(_ANIMATION, self._root.display.awake))

    def set_state(self, token: ActivityToken, state: ActivityState) -> None:
        display = token.display
        if state.z != token.state.z:
            display.order_changed()
        token.state = state
        if token not in display.awake:
            display.awake[token] = None
            display.order_changed()
        if state.visible:
            if not token.visible and not token.client_visible:
                _distrust_surfaces(token)
            self._set_client_visible(token, True)
        else:
            token.all_drawn, token.relaunch_after = False, 0

    def _set_client_visible(self, token: ActivityToken, visible: bool) -> None:
        if token.client_visible != visible:
            token.client_visible = visible
            for window in token.all_windows():
                if window.client is not None:
                    window.client.dispatch_app_visibility(visible)

    def advance(self) -> None:
        """Starts the prepared transition if it can go, and finishes hiding what has left the screen."""
        root = self._root
        if self.kind:
            changing = [token for token in root.display.awake if token.visible != token.state.visible]
            if self._timed_out or not root.awake or (self._ready and self._can_go(changing)):
                self._go(changing)
        else:
            for token in root.display.awake:
                if token.visible != token.state.visible:
                    self._commit(token, None)
        for token in list(root.display.awake):
            if not token.state.visible and not token.on_screen():
                self._finish_hiding(token)

    def _can_go(self, changing: list[ActivityToken]) -> bool:
        return all(not token.state.visible or token.starting_window or has_drawn(token) for token in changing)

    def _go(self, changing: list[ActivityToken]) -> None:
        root, kind = self._root, self.kind
        root.handler.cancel(self._timeout)
        self.kind, self._timeout, self._timed_out = "", None, False
        duration = DURATION_MS * root.animation_scale if kind != "none" and root.awake else 0
        if changing:
            emit("appTransition", kind=kind, duration_ms=duration, activities=[token.name for token in changing])
        for token in changing:
            animation = None
            if duration:
                opening = token.state.visible
                if opening != (kind == "open"):  # the one behind stands still
                    animation = Animation(root.new_id(), duration)
                elif opening:
                    animation = Animation(root.new_id(), duration, alpha=(0.0, 1.0), scale=(0.85, 1.0))
                else:
                    animation = Animation(root.new_id(), duration, alpha=(1.0, 0.0), scale=(1.0, 0.85))
            self._commit(token, animation)
            token.boosted = animation is not None and kind == "close" and not token.visible

    def _commit(self, token: ActivityToken, animation: Animation | None) -> None:
        def end() -> None:
            self._commit_animation(token, None)
            self._place()

        token.visible = token.state.visible
        self._commit_animation(token, animation)
        if animation is not None:
            token.animation_end = self._root.handler.schedule(end, animation.duration_ms)

    def _commit_animation(self, token: ActivityToken, animation: Animation | None) -> None:
        self._root.handler.cancel(token.animation_end)
        token.animation, token.animation_end, token.boosted = animation, None, False
        token.display.order_changed()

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
            del token.display.awake[token]
            token.display.order_changed()

    def _take_snapshot(self, token: ActivityToken) -> None:
        root = self._root
        root.drop_snapshot(token)
        main = token.windows[0] if token.windows else None
        if main is None or main.client is None or main.draw_state < COMMIT_DRAW_PENDING:
            return
        if release().task_snapshots and token.state.occludes and not token.has_flag(LP.FLAG_SECURE):
            token.snapshot = (root.new_id(), main.frames.frame)
            root.transaction.keep_snapshots.append((token.snapshot[0], main.surface))
