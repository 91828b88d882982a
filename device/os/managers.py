"""What android.os says of a device that has one unlocked user, a full battery, no vibrator and no debugger."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored
from device.os.bundle import Bundle


class UserManager:
    """The one user is the owner, with no restrictions."""

    SERVICE_NAME = "user"

    def is_user_unlocked(self, user: object = None) -> bool:
        return True

    is_system_user = is_user_unlocked

    def has_user_restriction(self, name: str) -> bool:
        return False

    def get_application_restrictions(self, package: str | None = None) -> Bundle:
        return Bundle()

    get_user_restrictions = get_application_restrictions


class Vibrator:
    """As on a device without one."""

    SERVICE_NAME = "vibrator"

    def has_vibrator(self) -> bool:
        return False

    has_amplitude_control = has_vibrator
    vibrate = cancel = ignored("the device has no vibrator")


class VibrationEffect:
    """Only a Vibrator takes one."""

    @staticmethod
    def create_one_shot(*args: Any) -> VibrationEffect:
        return VibrationEffect()

    create_waveform = create_predefined = create_one_shot


class BatteryManager:
    """The battery is full, and on its charger."""

    SERVICE_NAME = "batterymanager"

    def is_charging(self) -> bool:
        return True

    def get_int_property(self, number: int) -> int:
        """It knows the capacity and the status. For the rest it gives what Android does for an unknown one."""
        return {4: 100, 6: 5}.get(number, -0x80000000)

    get_long_property = get_int_property


class StatFs:
    """Every volume has 32 GB, half of it free."""

    def __init__(self, path: str) -> None: ...

    restat = ignored("the figures never change")

    def get_block_size(self) -> int:
        return 4096

    def get_total_bytes(self) -> int:
        return 32 << 30

    def get_free_bytes(self) -> int:
        return self.get_total_bytes() // 2

    def get_block_count(self) -> int:
        return self.get_total_bytes() // self.get_block_size()

    def get_free_blocks(self) -> int:
        return self.get_free_bytes() // self.get_block_size()

    get_block_size_long, get_block_count_long, get_available_bytes = get_block_size, get_block_count, get_free_bytes
    get_free_blocks_long = get_available_blocks = get_available_blocks_long = get_free_blocks


class Debug:
    """No Java debugger can attach."""

    @staticmethod
    def is_debugger_connected() -> bool:
        return False

    waiting_for_debugger = is_debugger_connected
    start_method_tracing = stop_method_tracing = staticmethod(ignored("only a profiler would read the file"))
