"""What the parts of Activity share: the framework's fields, and the telling of lifecycle callbacks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from device.aidl.packages import ActivityInfo
from device.app.fragments import FragmentManager
from device.app.window_callback import WindowCallback
from device.content.context_wrapper import ContextThemeWrapper
from device.content.intent import Intent
from device.os import IBinder
from device.os.runtime import release
from device.view.window_manager import WindowManager

_ON_THE_WAY_UP = ("created", "started", "resumed")


@dataclass
class ActivityState:
    """The framework's fields, kept apart so that an app's own attributes cannot collide with them."""

    token: IBinder
    info: ActivityInfo
    intent: Intent
    windows: WindowManager
    orientation: int
    retained: Any
    title: Any
    fragments: FragmentManager
    # Runs a callback as a result is delivered: later, and between a pause and a resume.
    deliver: Callable[[Callable[[], object]], None]
    called_super: bool = False
    finished: bool = False
    destroyed: bool = False
    changing_configurations: bool = False
    window_added: bool = False
    result: tuple[int, Intent | None] = (0, None)
    show_when_locked: bool = False
    turn_screen_on: bool = False
    asks_for_permissions: bool = False
    volume_stream: int = -0x80000000


class ActivityCore(WindowCallback, ContextThemeWrapper):
    """The base of Activity's parts."""

    _activity_state: ActivityState
    _lifecycle_callbacks: tuple[Any, ...] = ()

    def register_activity_lifecycle_callbacks(self, callbacks: Any) -> None:
        """As the Application's, for this activity alone."""
        self._lifecycle_callbacks += (callbacks,)

    def unregister_activity_lifecycle_callbacks(self, callbacks: Any) -> None:
        self._lifecycle_callbacks = tuple(each for each in self._lifecycle_callbacks if each is not callbacks)

    def _tell_callbacks(self, phase: str, event: str, *args: Any) -> None:
        """`phase` is "pre_", "" or "post_". The application's callbacks enclose this activity's own."""
        shared, own = self._loaded_apk.application._lifecycle_callbacks, self._lifecycle_callbacks
        if not (shared or own) or (phase and release().api_level < 29):
            return
        is_rising = event in _ON_THE_WAY_UP
        own = own if is_rising else own[::-1]
        for callbacks in shared + own if phase == "pre_" or (is_rising and not phase) else own + shared:
            if (method := getattr(callbacks, f"on_activity_{phase}{event}", None)) is not None:
                method(self, *args)
