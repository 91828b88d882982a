"""Process and Build."""

from __future__ import annotations

from device.os.binding import ignored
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
    def is_application_uid(uid: int) -> bool:
        return Process.FIRST_APPLICATION_UID <= uid % 100_000 < 20_000

    @staticmethod
    def is64_bit() -> bool:
        return True

    @staticmethod
    def is_isolated() -> bool:
        return False

    set_thread_priority = staticmethod(ignored("the schedule chooses which thread runs"))
    get_thread_priority = staticmethod(ignored("no thread has a priority of its own", returns=0))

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
    CODENAME = "REL"
    INCREMENTAL = "1"
    BASE_OS = ""
    SECURITY_PATCH = "2021-10-05"
    PREVIEW_SDK_INT = 0

    @property
    def SDK(self) -> str:
        return str(release().api_level)

    @property
    def SDK_INT(self) -> int:
        return release().api_level

    @property
    def RELEASE(self) -> str:
        return release().version

    RELEASE_OR_CODENAME = RELEASE


class Build:
    """Names the device and its release."""

    MANUFACTURER = "droidsim"
    MODEL = "droidsim"
    BRAND = DEVICE = PRODUCT = BOARD = HARDWARE = HOST = USER = ID = DISPLAY = "droidsim"
    FINGERPRINT = "droidsim/droidsim/droidsim:user/release-keys"
    TYPE, TAGS = "user", "release-keys"
    SERIAL = BOOTLOADER = RADIO = "unknown"
    CPU_ABI, CPU_ABI2 = "arm64-v8a", ""
    SUPPORTED_ABIS = SUPPORTED_64_BIT_ABIS = ("arm64-v8a",)
    SUPPORTED_32_BIT_ABIS = ()
    TIME = 1_633_046_400_000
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
