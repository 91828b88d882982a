"""The toast queue of NotificationManagerService: one toast at a time, each with a window token of its own."""

from __future__ import annotations

from dataclasses import dataclass, field

from device.aidl.activity import IActivityManager
from device.aidl.layout_params import LayoutParams
from device.aidl.services import SYSTEM_UI_UID, INotificationManager, IPackageManager, ITransientNotification
from device.aidl.window import IWindowManagerInternal
from device.os import Binder, Handler, Message, SecurityException
from device.os.runtime import current, emit, release
from device.util.log import Log

TAG = "NotificationService"
DURATIONS_MS = (2000, 3500)
TEXT_ANIMATION_MS = 333
AFTER_TEXT_MS = 250
BACKGROUND_QUOTAS = ((3, 20), (5, 42), (6, 68))  # each is a number of toasts, and the seconds in which they may show


@dataclass
class _Toast:
    package: str
    callback: ITransientNotification
    text: str | None
    duration: int
    token: Binder = field(default_factory=Binder)


class ToastService(Binder, INotificationManager):
    def __init__(self) -> None:
        self._handler = Handler()
        self._queue: list[_Toast] = []
        self._timer: Message | None = None
        self._presenter: ITransientNotification | None = None
        self._background_times: dict[str, list[int]] = {}

    def set_text_toast_presenter(self, presenter: ITransientNotification) -> None:
        if Binder.get_calling_uid() == SYSTEM_UI_UID:
            self._presenter = presenter

    def enqueue_toast(self, package: str, callback: ITransientNotification, text: str | None, duration: int) -> None:
        info = IPackageManager.get().get_package(package)
        if info is None or info.uid != Binder.get_calling_uid():
            raise SecurityException(
                f"Calling uid {Binder.get_calling_uid()} gave package {package} which it does not own"
            )
        rules = release()
        restricted = rules.system_draws_text_toasts and info.target_sdk >= 30
        if text is None and restricted and not IActivityManager.get().is_foreground(package):
            Log.w(TAG, f"Blocking custom toast from package {package} due to package not in the foreground")
            return
        toast = next((toast for toast in self._queue if toast.callback is callback), None)
        if toast is not None:
            toast.duration = duration
        elif sum(queued.package == package for queued in self._queue) >= rules.toasts_per_package:
            Log.e(
                TAG,
                f"Package has already queued {rules.toasts_per_package} toasts. Not showing more. Package={package}",
            )
            return
        else:
            toast = _Toast(package, callback, text, duration)
            if rules.toast_tokens:
                IWindowManagerInternal.get().add_token(toast.token, LayoutParams.TYPE_TOAST)
            self._queue.append(toast)
        if toast is self._queue[0]:
            self._show_next(after_text=False)

    def _within_quota(self, package: str) -> bool:
        if not release().limits_background_toasts or IActivityManager.get().is_foreground(package):
            return True
        now = current().process.now
        times = self._background_times.get(package, [])
        if any(
            sum(now - time < seconds * 1_000_000 for time in times) >= limit for limit, seconds in BACKGROUND_QUOTAS
        ):
            Log.w(TAG, f"Package {package} is above allowed toast quota, the following toast was blocked and discarded")
            return False
        self._background_times[package] = [*times[-5:], now]
        return True

    def _shower(self, toast: _Toast) -> ITransientNotification:
        """Who draws it: system UI for a text toast, and otherwise the app."""
        return self._presenter if toast.text is not None and self._presenter is not None else toast.callback

    def _show_next(self, after_text: bool) -> None:
        while self._queue and not self._within_quota(self._queue[0].package):
            self._discard(self._queue[0])
        self._handler.cancel(self._timer)
        if self._queue:
            toast = self._queue[0]
            emit("showToast", package=toast.package)
            self._shower(toast).show(toast.token if release().toast_tokens else None, toast.text, toast.duration)
            delay_ms = (
                DURATIONS_MS[toast.duration == 1]
                + TEXT_ANIMATION_MS * (toast.text is not None)
                + AFTER_TEXT_MS * after_text
            )
            self._timer = self._handler.schedule(lambda: self._end(toast), delay_ms)

    def _discard(self, toast: _Toast) -> None:
        self._queue.remove(toast)
        if release().toast_tokens:
            emit("removeToastToken", package=toast.package)
            IWindowManagerInternal.get().remove_token(toast.token, True)
        toast.token.release()

    def _end(self, toast: _Toast) -> None:
        showing = toast is self._queue[0]
        if showing:
            self._shower(toast).hide()
        self._discard(toast)
        if showing:
            self._show_next(after_text=toast.text is not None)

    def cancel_toast(self, callback: ITransientNotification) -> None:
        if (toast := next((toast for toast in self._queue if toast.callback is callback), None)) is not None:
            self._end(toast)
