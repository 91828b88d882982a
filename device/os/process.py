"""Process and Build."""

from __future__ import annotations

from device.os.exceptions import SecurityException
from device.os.runtime import current, release


class Process:
    """The ids of the simulated process and thread."""

    ROOT_UID = 0
    SYSTEM_UID = 1000
    SHELL_UID = 2000
    FIRST_APPLICATION_UID = 10000
    THREAD_PRIORITY_DEFAULT = 0
    THREAD_PRIORITY_BACKGROUND = 10

    @staticmethod
    def my_pid() -> int:
        return current().process.pid

    @staticmethod
    def my_uid() -> int:
        return current().process.uid

    @staticmethod
    def my_tid() -> int:
        return current().tid

    @staticmethod
    def kill_process(pid: int) -> None:
        """An app can kill only itself; as on Linux, a signal to another uid has no effect."""
        process = current().process
        if pid == process.pid or process.uid < Process.FIRST_APPLICATION_UID:
            process.kill(pid)


def enforce_system_caller(what: str) -> None:
    """For calls that only the system and the shell may make."""
    thread = current()
    if thread.calling_uid >= Process.FIRST_APPLICATION_UID:
        raise SecurityException(
            f"Permission Denial: {what} from pid={thread.calling_pid}, uid={thread.calling_uid} is for the system only"
        )


class _Version:
    @property
    def SDK_INT(self) -> int:
        return release().api_level

    @property
    def RELEASE(self) -> str:
        return release().version


class Build:
    """Names the device and its release."""

    MANUFACTURER = "droidsim"
    MODEL = "droidsim"
    VERSION = _Version()

    class VERSION_CODES:
        GINGERBREAD = 9
        HONEYCOMB = 11
        HONEYCOMB_MR2 = 13
        ICE_CREAM_SANDWICH = 14
        JELLY_BEAN = 16
        JELLY_BEAN_MR1 = 17
        JELLY_BEAN_MR2 = 18
        KITKAT = 19
        KITKAT_WATCH = 20
        LOLLIPOP = 21
        LOLLIPOP_MR1 = 22
        M = 23
        N = 24
        N_MR1 = 25
        O = 26  # noqa: E741
        O_MR1 = 27
        P = 28
        Q = 29
        R = 30
        S = 31
        S_V2 = 32
        TIRAMISU = 33
        UPSIDE_DOWN_CAKE = 34
        VANILLA_ICE_CREAM = 35
        BAKLAVA = 36
