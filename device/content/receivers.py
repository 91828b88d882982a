"""The part of Context that registers receivers. They hear only the sticky broadcasts, which never change here."""

from __future__ import annotations

from functools import partial
from typing import Any

from device.content.intent import Intent
from device.os import Handler, IllegalArgumentException, Looper, RuntimeException
from device.os.runtime import process_local
from device.os.unsupported import report_unsupported

# The device is in flight mode, with a full battery on its charger.
_STICKY: dict[str, dict[str, Any]] = {
    "android.intent.action.BATTERY_CHANGED": {
        "status": 5, "health": 2, "present": True, "level": 100, "scale": 100, "plugged": 1, "voltage": 4300,
        "temperature": 250, "technology": "Li-ion", "battery_low": False,
    },
    "android.net.conn.CONNECTIVITY_CHANGE": {"noConnectivity": True},
    "android.net.wifi.WIFI_STATE_CHANGED": {"wifi_state": 1, "previous_wifi_state": 1},
}  # fmt: skip
# What else Android would deliver on this device, at something that a run can do.
_DUE = (
    *(
        f"android.intent.action.{name}"
        for name in (
            "SCREEN_ON", "SCREEN_OFF", "USER_PRESENT", "TIME_TICK", "CONFIGURATION_CHANGED",
            "CLOSE_SYSTEM_DIALOGS", "PACKAGE_ADDED", "PACKAGE_REMOVED", "PACKAGE_REPLACED", "HEADSET_PLUG",
        )
    ),
    "android.net.wifi.STATE_CHANGE",
)  # fmt: skip


class _Registered(list[Any]):
    pass


class Receivers:
    """Sending a broadcast is unsupported, so a receiver of an app's own actions misses nothing."""

    def register_receiver(self, receiver: Any, wanted: Any, *options: Any) -> Intent | None:
        """Returns the first sticky broadcast that it matches. `options` may hold the Handler to deliver on."""
        for action in filter(wanted.has_action, _DUE):
            report_unsupported(f"The broadcast {action}", "it is never delivered")
        sticky = [Intent(action).put_extras(_STICKY[action]) for action in filter(wanted.has_action, _STICKY)]
        if receiver is not None:
            process_local(_Registered).append(receiver)
            handler = next((each for each in options if isinstance(each, Handler)), Handler(Looper.get_main_looper()))
            for intent in sticky:
                handler.post(partial(self._deliver_broadcast, receiver, Intent(intent)))
        return next(iter(sticky), None)

    def _deliver_broadcast(self: Any, receiver: Any, intent: Intent) -> None:
        if any(each is receiver for each in process_local(_Registered)):
            try:
                receiver.on_receive(self._outer_context or self, intent)
            except Exception as error:
                raise RuntimeException(f"Error receiving broadcast {intent} in {receiver}") from error

    def unregister_receiver(self, receiver: Any) -> None:
        registered = process_local(_Registered)
        if not any(each is receiver for each in registered):
            raise IllegalArgumentException(f"Receiver not registered: {receiver}")
        registered[:] = [each for each in registered if each is not receiver]
