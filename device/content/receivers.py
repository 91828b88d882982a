"""The part of Context that registers receivers. No broadcast is ever sent."""

from __future__ import annotations

from typing import Any

from device.os import IllegalArgumentException
from device.os.runtime import process_local
from device.os.unsupported import report_unsupported

# What Android would deliver on this device: at once, since it is sticky, or at something that a run can do.
_DUE = (
    *(
        f"android.intent.action.{name}"
        for name in (
            "BATTERY_CHANGED", "SCREEN_ON", "SCREEN_OFF", "USER_PRESENT", "TIME_TICK", "CONFIGURATION_CHANGED",
            "CLOSE_SYSTEM_DIALOGS", "PACKAGE_ADDED", "PACKAGE_REMOVED", "PACKAGE_REPLACED", "HEADSET_PLUG",
        )
    ),
    "android.net.conn.CONNECTIVITY_CHANGE", "android.net.wifi.WIFI_STATE_CHANGED", "android.net.wifi.STATE_CHANGE",
)  # fmt: skip


class _Registered(list[Any]):
    pass


class Receivers:
    """Sending a broadcast is unsupported, so a receiver of an app's own actions misses nothing."""

    def register_receiver(self, receiver: Any, wanted: Any, *options: Any) -> None:
        for action in filter(wanted.has_action, _DUE):
            report_unsupported(f"The broadcast {action}", "it is never delivered")
        if receiver is not None:
            process_local(_Registered).append(receiver)

    def unregister_receiver(self, receiver: Any) -> None:
        registered = process_local(_Registered)
        if not any(each is receiver for each in registered):
            raise IllegalArgumentException(f"Receiver not registered: {receiver}")
        registered[:] = [each for each in registered if each is not receiver]
