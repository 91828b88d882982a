"""PowerManager."""

from typing import Any, Protocol, cast

from device.os.exceptions import RuntimeException
from device.os.handler import Handler
from device.os.looper import Looper
from device.os.service_manager import ServiceManager
from device.os.unsupported import report_unsupported


class _PowerService(Protocol):
    """The part of IPowerManager that is used here."""

    def is_interactive(self) -> bool: ...


class WakeLock:
    """The processor never sleeps here, so a partial lock only counts. One for the screen does not keep it on."""

    def __init__(self, tag: str) -> None:
        self._tag, self._count, self._is_counted, self._is_timed = tag, 0, True, False

    def set_reference_counted(self, is_counted: bool) -> None:
        self._is_counted = is_counted

    def acquire(self, timeout_ms: int | None = None) -> None:
        self._count += 1
        if timeout_ms is not None:
            self._is_timed = True
            Handler(Looper.get_main_looper()).post_delayed(self.release, timeout_ms)

    def release(self, flags: int = 0) -> None:
        if self._is_counted and not self._count and not self._is_timed:
            raise RuntimeException(f"WakeLock under-locked {self._tag}")
        self._count = max(0, self._count - 1) if self._is_counted else 0

    def is_held(self) -> bool:
        return self._count > 0


class PowerManager:
    """Tells whether the screen is on."""

    SERVICE_NAME = "power"
    PARTIAL_WAKE_LOCK = 1
    WakeLock = WakeLock

    def is_interactive(self) -> bool:
        return cast(_PowerService, ServiceManager.wait_for_service("power")).is_interactive()

    is_screen_on = is_interactive

    def is_power_save_mode(self) -> bool:
        return False

    is_device_idle_mode = is_power_save_mode

    def new_wake_lock(self, level: int, tag: str) -> Any:
        if level & 0xFFFF != self.PARTIAL_WAKE_LOCK:
            report_unsupported("android.os.PowerManager.new_wake_lock", "a lock for the screen has no effect")
        return WakeLock(tag)
