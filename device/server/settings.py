"""The settings provider. It passes on to the window manager those settings that have an effect."""

from __future__ import annotations

from device.aidl.config import DeviceConfig
from device.aidl.services import IInit, ISettings
from device.aidl.window import IWindowManagerInternal
from device.os import IllegalArgumentException
from device.os.notices import warn_once
from device.os.unsupported import report_unsupported
from device.server.service_process import SystemOnly

# On Android these destroy, relaunch or resize activities, unless they have one of the values given.
_CHANGE_APPS = {
    "always_finish_activities": ("0",),
    "font_scale": ("1", "1.0"),
    "ui_night_mode": ("0", "1"),
    "system_locales": ("en-US",),
    "display_size_forced": ("",),
    "display_density_forced": ("",),
    "policy_control": ("", "null"),
}


class SettingsProvider(SystemOnly, ISettings):
    public = ("get_setting",)

    def __init__(self, config: DeviceConfig) -> None:
        self._modelled: dict[str, dict[str, str]] = {
            "system": {
                "accelerometer_rotation": "1",
                "user_rotation": "0",
                "screen_off_timeout": str(config.screen_off_timeout_ms),
            },
            "secure": {},
            "global": {
                "transition_animation_scale": str(config.animation_scale),
                "animator_duration_scale": "1.0",
                "overlay_display_devices": "",
            },
        }
        self._values = {namespace: dict(values) for namespace, values in self._modelled.items()}

    def system_ready(self) -> None:
        for key, data in IInit.get().load("settings").items():
            namespace, _, name = key.partition("/")
            self.put_setting(namespace, name, data.decode())

    def list_settings(self, namespace: str) -> dict[str, str]:
        if namespace not in self._values:
            raise IllegalArgumentException(f"Invalid namespace '{namespace}'")
        return self._values[namespace]

    def get_setting(self, namespace: str, name: str) -> str | None:
        return self.list_settings(namespace).get(name)

    def put_setting(self, namespace: str, name: str, value: str | None) -> None:
        values = self.list_settings(namespace)
        if value is None:
            values.pop(name, None)
        else:
            values[name] = value
        IInit.get().store("settings", f"{namespace}/{name}", None if value is None else value.encode())
        if name in self._modelled[namespace]:
            IWindowManagerInternal.get().put_setting(name, value)
        elif name in _CHANGE_APPS and value not in (None, *_CHANGE_APPS[name]):
            report_unsupported(f"The setting {name}", "it is stored, and has no effect")
        else:
            warn_once("SettingsProvider", f"{namespace} {name} is stored, but its effect is not modelled")
