"""The small managers of android.app, which answer from what the process knows."""

from __future__ import annotations

from typing import Any

from device.aidl.activity import IActivityManager
from device.os import Bundle, Process
from device.os.binding import ignored
from device.os.notices import not_modelled
from device.os.runtime import current

_FOREGROUND, _CACHED = 100, 400


class ActivityManager:
    """Tells an app of its own process, which is all that Android tells it of."""

    SERVICE_NAME = "activity"

    class RunningAppProcessInfo:
        process_name: str | None = None
        pkg_list: Any = None
        pid = uid = lru = importance_reason_code = last_trim_level = 0
        importance = _FOREGROUND

    class MemoryInfo:
        total_mem = avail_mem = threshold = 0
        low_memory = False

    class TaskDescription:
        __init__ = ignored("there is no recents screen")

    @staticmethod
    def get_my_memory_state(out: ActivityManager.RunningAppProcessInfo) -> None:
        name = current().process.name
        out.process_name, out.pkg_list, out.pid, out.uid = name, [name], Process.my_pid(), Process.my_uid()
        out.importance = _FOREGROUND if IActivityManager.get().is_foreground(name) else _CACHED

    def get_running_app_processes(self) -> list[ActivityManager.RunningAppProcessInfo]:
        self.get_my_memory_state(own := self.RunningAppProcessInfo())
        return [own]

    def get_historical_process_exit_reasons(self, package: str | None, pid: int, most: int) -> list[Any]:
        """Empty, which Android allows: it keeps only some."""
        return []

    def get_memory_info(self, out: ActivityManager.MemoryInfo) -> None:
        """A phone of 4 GB, half of it free."""
        out.total_mem, out.avail_mem, out.threshold = 4 << 30, 2 << 30, 216 << 20

    def is_low_ram_device(self) -> bool:
        return False

    @staticmethod
    def is_user_a_monkey() -> bool:
        return False

    is_running_in_test_harness = is_running_in_user_test_harness = is_user_a_monkey

    def get_memory_class(self) -> int:
        """The heap's limit in megabytes, which is also that of an array."""
        return 256

    get_large_memory_class = get_memory_class


class UiModeManager:
    """Tells of the device's night mode, which its config sets."""

    SERVICE_NAME = "uimode"
    MODE_NIGHT_NO, MODE_NIGHT_YES = 1, 2

    def __init__(self, context: Any) -> None:
        self._resources = context._loaded_apk.resources

    def get_night_mode(self) -> int:
        return self.MODE_NIGHT_YES if self._resources._device.night else self.MODE_NIGHT_NO

    def get_current_mode_type(self) -> int:
        return 1  # UI_MODE_TYPE_NORMAL


class ActivityOptions:
    """All that its makers choose is an animation, and the standard transition plays in its place."""

    @staticmethod
    def make_basic() -> ActivityOptions:
        return ActivityOptions()

    @staticmethod
    def make_custom_animation(*args: Any) -> ActivityOptions:
        not_modelled("The animation of ActivityOptions", "the standard transition plays")
        return ActivityOptions()

    make_scene_transition_animation = make_scale_up_animation = make_clip_reveal_animation = make_custom_animation
    make_thumbnail_scale_up_animation = make_custom_animation

    def to_bundle(self) -> Bundle:
        return Bundle()
