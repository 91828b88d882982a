"""Settings, for reading."""

from __future__ import annotations

from device.aidl.services import IPackageManager, ISettings
from device.content.context import Context


class _Table:
    namespace = ""

    @classmethod
    def get_string(cls, resolver: object, name: str) -> str | None:
        return ISettings.get().get_setting(cls.namespace, name)

    @classmethod
    def get_float(cls, resolver: object, name: str, default: float = 0.0) -> float:
        try:
            return float(cls.get_string(resolver, name) or "")
        except ValueError:
            return default

    @classmethod
    def get_int(cls, resolver: object, name: str, default: int = 0) -> int:
        return int(cls.get_float(resolver, name, default))


class Settings:
    """Reads the system, secure and global settings."""

    class System(_Table):
        namespace = "system"
        ACCELEROMETER_ROTATION = "accelerometer_rotation"
        USER_ROTATION = "user_rotation"
        SCREEN_OFF_TIMEOUT = "screen_off_timeout"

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
