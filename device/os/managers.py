"""What android.os says of a device that has one unlocked user, no vibrator and no debugger."""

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


class Debug:
    """No Java debugger can attach."""

    @staticmethod
    def is_debugger_connected() -> bool:
        return False

    waiting_for_debugger = is_debugger_connected
    start_method_tracing = stop_method_tracing = staticmethod(ignored("only a profiler would read the file"))
