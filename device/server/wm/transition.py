"""The app transition: it holds back changes of visibility, and makes them at once when the new apps have drawn."""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter

from device.aidl.surface import Animation
from device.os import Message
from device.os.runtime import emit
from device.server.wm.containers import ActivityToken
from device.server.wm.state import Root
from device.server.wm.visibility import ActivityVisibility, has_drawn
from device.util.log import Log

DURATION_MS = 336
WAIT_MS = 5000
_ANIMATION = attrgetter("animation")


class AppTransition:
    """It is prepared, then executed, and starts at the first placement at which its activities have drawn."""

    def __init__(self, root: Root, visibility: ActivityVisibility, place: Callable[[], None]) -> None:
        self._root = root
        self._visibility = visibility
        self._place = place
        self._kind = ""  # "open", "close" or "none" while one is prepared
        self._ready = False
        self._timed_out = False
        self._timeout: Message | None = None

    def prepare(self, kind: str) -> None:
        self._kind, self._ready = kind, False
        # A second prepare keeps the first timeout, or a stream of launches could hold the screen for ever.
        if self._timeout is None:
            self._timeout = self._root.handler.schedule(self._on_timeout, self._root.timeout_ms(WAIT_MS))

    def execute(self) -> None:
        self._ready = True

    def _on_timeout(self) -> None:
        Log.w("WindowManager", "App transition timed out")
        self._timed_out = True
        self._place()

    def is_prepared(self) -> bool:
        return bool(self._kind)

    def is_running(self) -> bool:
        """It is prepared, or its animations still play."""
        return bool(self._kind) or any(map(_ANIMATION, self._root.display.active))

    def advance(self) -> None:
        """Starts the prepared transition if it can go. Without one, visibility changes at once."""
        root = self._root
        if self._kind:
            changing = [token for token in root.display.active if token.visible != token.state.visible]
            if self._timed_out or not root.awake or (self._ready and self._can_go(changing)):
                self._go(changing)
        else:
            for token in root.display.active:
                if token.visible != token.state.visible:
                    self._visibility.commit(token)

    def _can_go(self, changing: list[ActivityToken]) -> bool:
        return all(not token.state.visible or token.starting_window or has_drawn(token) for token in changing)

    def _go(self, changing: list[ActivityToken]) -> None:
        root, kind = self._root, self._kind
        root.handler.cancel(self._timeout)
        self._kind, self._timeout, self._timed_out = "", None, False
        duration = DURATION_MS * root.animation_scale if kind != "none" and root.awake else 0
        if changing:
            emit("appTransition", kind=kind, duration_ms=duration, activities=[token.name for token in changing])
        for token in changing:
            opening = token.state.visible
            if not duration:
                self._visibility.commit(token)
            elif opening != (kind == "open"):  # the activity behind stands still until the one in front is done
                self._visibility.commit(token, Animation(root.new_id(), duration))
            elif opening:
                self._visibility.commit(token, Animation(root.new_id(), duration, alpha=(0.0, 1.0), scale=(0.85, 1.0)))
            else:
                fade = Animation(root.new_id(), duration, alpha=(1.0, 0.0), scale=(1.0, 0.85))
                self._visibility.commit(token, fade, boosted=True)
