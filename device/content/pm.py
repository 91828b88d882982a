"""android.content.pm, as far as apps need it."""

from __future__ import annotations

from typing import NamedTuple

from device.aidl.services import IPackageManager
from device.content.intent import Intent


class ActivityInfo:
    """The constants for Activity.set_requested_orientation."""

    SCREEN_ORIENTATION_UNSPECIFIED = -1
    SCREEN_ORIENTATION_LANDSCAPE = 0
    SCREEN_ORIENTATION_PORTRAIT = 1
    SCREEN_ORIENTATION_USER = 2
    SCREEN_ORIENTATION_BEHIND = 3
    SCREEN_ORIENTATION_SENSOR = 4
    SCREEN_ORIENTATION_NOSENSOR = 5
    SCREEN_ORIENTATION_SENSOR_LANDSCAPE = 6
    SCREEN_ORIENTATION_SENSOR_PORTRAIT = 7
    SCREEN_ORIENTATION_REVERSE_LANDSCAPE = 8
    SCREEN_ORIENTATION_REVERSE_PORTRAIT = 9
    SCREEN_ORIENTATION_FULL_SENSOR = 10
    SCREEN_ORIENTATION_USER_LANDSCAPE = 11
    SCREEN_ORIENTATION_USER_PORTRAIT = 12
    SCREEN_ORIENTATION_FULL_USER = 13
    SCREEN_ORIENTATION_LOCKED = 14


class ApplicationInfo(NamedTuple):
    """What Context.get_application_info returns."""

    package_name: str
    target_sdk_version: int
    uid: int


class PackageManager:
    """Answers questions about installed apps."""

    PERMISSION_GRANTED = 0
    PERMISSION_DENIED = -1

    def check_permission(self, permission: str, package: str) -> int:
        granted = IPackageManager.get().check_permission(permission, package)
        return self.PERMISSION_GRANTED if granted else self.PERMISSION_DENIED

    def get_launch_intent_for_package(self, package: str) -> Intent | None:
        intent = IPackageManager.get().get_launch_intent(package)
        return None if intent is None else Intent(intent)
