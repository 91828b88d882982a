"""Settings, for reading."""

from __future__ import annotations

import math
from importlib import import_module
from typing import Any

from device.aidl.services import IPackageManager, ISettings
from device.content.context import Context
from device.os.binding import java, per_process
from device.os.exceptions import AndroidException

_OF_A_NEW_PHONE = {
    ("secure", "android_id"): "d401d51400000001", ("global", "airplane_mode_on"): "1",
    ("system", "screen_brightness"): "102", ("system", "screen_brightness_mode"): "0",
}  # fmt: skip


class SettingNotFoundException(AndroidException, java="android.provider.Settings$"):
    """A setting has no value that is a number."""


def _uri(text: str) -> Any:
    return import_module("device.net").Uri(f"content://settings/{text}")


class _Table:
    namespace = ""

    @classmethod
    def get_string(cls, resolver: object, name: str) -> str | None:
        value = ISettings.get().get_setting(cls.namespace, name)
        return _OF_A_NEW_PHONE.get((cls.namespace, name)) if value is None else value

    @classmethod
    def get_uri_for(cls, name: str) -> Any:
        return _uri(f"{cls.namespace}/{name}")

    @classmethod
    @java(*(f"get{kind}(ContentResolver,String)" for kind in ("Int", "Long", "Float")))
    def _require(cls, resolver: object, name: str) -> float:
        value = cls.get_float(resolver, name, math.nan)
        if math.isnan(value):
            raise SettingNotFoundException(name)
        return int(value) if value.is_integer() else value

    @classmethod
    def get_float(cls, resolver: object, name: str, default: float = 0.0) -> float:
        try:
            return float(cls.get_string(resolver, name) or "")
        except ValueError:
            return default

    @classmethod
    def get_int(cls, resolver: object, name: str, default: int = 0) -> int:
        return int(cls.get_float(resolver, name, default))

    get_long = get_int


class Settings:
    """Reads the system, secure and global settings."""

    SettingNotFoundException = SettingNotFoundException

    class System(_Table):
        namespace = "system"
        ACCELEROMETER_ROTATION = "accelerometer_rotation"
        USER_ROTATION = "user_rotation"
        SCREEN_OFF_TIMEOUT = "screen_off_timeout"
        DEFAULT_NOTIFICATION_URI = per_process(lambda: _uri("system/notification_sound"))
        DEFAULT_RINGTONE_URI = per_process(lambda: _uri("system/ringtone"))

    class Secure(_Table):
        namespace = "secure"

    class Global(_Table):
        namespace = "global"
        TRANSITION_ANIMATION_SCALE = "transition_animation_scale"
        ANIMATOR_DURATION_SCALE = "animator_duration_scale"

    @staticmethod
    def can_draw_overlays(context: Context) -> bool:
        packages, name = IPackageManager.get(), context.get_package_name()
        mode = packages.get_app_ops(name).get("SYSTEM_ALERT_WINDOW", "default")
        return mode == "allow" or (
            mode == "default" and packages.check_permission("android.permission.SYSTEM_ALERT_WINDOW", name)
        )
