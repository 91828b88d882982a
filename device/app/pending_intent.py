"""PendingIntent and AlarmManager. Both last only as long as the process that made them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.content.intent import Intent
from device.os import Handler, IllegalArgumentException, Looper, Message, SystemClock
from device.os.binding import Unsigned
from device.os.exceptions import AndroidException
from device.os.region import now_ms
from device.os.runtime import process_local, release
from device.os.unsupported import report_unsupported, stop_unsupported

_ONE_SHOT, _NO_CREATE, _CANCEL_CURRENT, _UPDATE_CURRENT, _IMMUTABLE, _MUTABLE = (1 << bit for bit in range(30, 24, -1))
_BY_WALL_CLOCK = (0, 1)  # RTC_WAKEUP and RTC


class CanceledException(AndroidException, java="android.app.PendingIntent$"):
    """The pending intent was cancelled, or was for one use."""


class _Made(dict[tuple[Any, ...], "PendingIntent"]):
    pass


def _maker(action: str) -> Any:
    def get(context: Any, request_code: int, intent: Intent, flags: Unsigned, options: Any = None) -> Any:
        return PendingIntent._get(action, context, request_code, intent, flags)

    return staticmethod(get)


class PendingIntent:
    """The app can send one itself. Nothing else here does."""

    CanceledException = CanceledException

    get_activity, get_service = _maker("start_activity"), _maker("start_service")
    get_foreground_service, get_broadcast = _maker("start_foreground_service"), _maker("")

    def __init__(self, key: tuple[Any, ...], context: Any, intent: Intent) -> None:
        self._key, self._context, self._intent = key, context.get_application_context(), Intent(intent)

    @staticmethod
    def _get(action: str, context: Any, request_code: int, intent: Intent, flags: int) -> PendingIntent | None:
        if min(context._loaded_apk.info.target_sdk, release().api_level) >= 31 and not flags & (_IMMUTABLE | _MUTABLE):
            raise IllegalArgumentException(
                f"{context.get_package_name()}: Targeting S+ (version 31 and above) requires that one of "
                "FLAG_IMMUTABLE or FLAG_MUTABLE be specified when creating a PendingIntent."
            )
        made = process_local(_Made)
        key = (action, flags & ~(_NO_CREATE | _CANCEL_CURRENT | _UPDATE_CURRENT), request_code, *intent._filter())
        if flags & _CANCEL_CURRENT:
            made.pop(key, None)
        if key in made and flags & _UPDATE_CURRENT:
            made[key]._intent.replace_extras(intent)
        if key not in made and not flags & _NO_CREATE:
            made[key] = PendingIntent(key, context, intent)
        return made.get(key)

    def _is_live(self) -> bool:
        return process_local(_Made).get(self._key) is self

    def cancel(self) -> None:
        if self._is_live():
            del process_local(_Made)[self._key]

    def send(self) -> None:
        action, flags, *_ = self._key
        if not self._is_live():
            raise CanceledException
        if not action:
            stop_unsupported("android.app.PendingIntent.send", "it is for a broadcast")
        if flags & _ONE_SHOT:
            self.cancel()
        new_task = Intent.FLAG_ACTIVITY_NEW_TASK * (action == "start_activity")
        getattr(self._context, action)(Intent(self._intent).add_flags(new_task))

    def get_creator_package(self) -> Any:
        return self._context.get_package_name()


class AlarmManager:
    """No alarm is delivered. A run that lasts until one is due says so."""

    SERVICE_NAME = "alarm"

    def __init__(self) -> None:
        self._handler = Handler(Looper.get_main_looper())
        self._alarms: dict[PendingIntent, Message] = {}

    def _set(self, kind: int, at_ms: int, operation: PendingIntent) -> None:
        def miss() -> None:
            if operation._is_live():
                report_unsupported("android.app.AlarmManager", f"the alarm for {operation._intent} is not delivered")

        self.cancel(operation)
        delay_ms = at_ms - (now_ms() if kind in _BY_WALL_CLOCK else SystemClock.elapsed_realtime())
        self._alarms[operation] = self._handler.schedule(miss, max(0, min(delay_ms, 1 << 40)))

    set: Callable[..., None] = _set
    set_exact = set_and_allow_while_idle = set_exact_and_allow_while_idle = _set

    def set_repeating(self, kind: int, at_ms: int, interval_ms: int, operation: PendingIntent) -> None:
        self._set(kind, at_ms, operation)

    set_inexact_repeating = set_window = set_repeating

    def cancel(self, operation: Any) -> None:
        self._handler.cancel(self._alarms.pop(operation, None))

    def can_schedule_exact_alarms(self) -> bool:
        return True
