"""Toast."""

from __future__ import annotations

from typing import Any

from device.aidl.layout_params import FORMAT_TRANSLUCENT
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.services import INotificationManager, ITransientNotification
from device.graphics.drawable.gradient_drawable import GradientDrawable
from device.os import Binder, Handler, IBinder, Looper, NullPointerException, RuntimeException
from device.os.binding import java
from device.os.exceptions import BadTokenException
from device.os.runtime import release
from device.util.log import Log
from device.view.gravity import Gravity
from device.view.view import View
from device.widget.text_view import TextView

_Y_OFFSET_DP = 48


def text_view(context: Any, text: str) -> TextView:
    density = context.get_resources().get_display_metrics().density
    pill = GradientDrawable()
    pill.set_color(0xF0303134)
    pill.set_corner_radius(22 * density)
    view = TextView(context)
    view.set_id("android:id/message")
    view.set_text(text)
    view.set_text_color(0xFFFFFFFF)
    view.set_background(pill)
    view.set_padding(*(int(dp * density) for dp in (20, 12, 20, 12)))
    return view


class ToastPresenter(Binder, ITransientNotification):
    """Toast$TN: adds the window when the system says that it is this toast's turn."""

    def __init__(self, context: Any) -> None:
        self._context = context.get_application_context()
        self._handler = Handler()
        self._shown: View | None = None
        self.next_view: View | None = None
        self.placement = (Gravity.BOTTOM | Gravity.CENTER_HORIZONTAL, 0, int(_Y_OFFSET_DP * self._density()))

    def _density(self) -> float:
        return float(self._context.get_resources().get_display_metrics().density)

    def show(self, window_token: IBinder | None, text: str | None, duration: int) -> None:
        self._handler.post(lambda: self.handle_show(window_token, text, duration))

    def hide(self) -> None:
        self._handler.post(self.handle_hide)

    def handle_show(self, window_token: IBinder | None, text: str | None, duration: int) -> None:
        view = self.next_view if text is None else text_view(self._context, text)
        if view is None or view is self._shown:
            return
        self.handle_hide()
        gravity, x, y = self.placement
        flags = LP.FLAG_KEEP_SCREEN_ON | LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCHABLE
        params = LP(LP.WRAP_CONTENT, LP.WRAP_CONTENT, LP.TYPE_TOAST, flags, FORMAT_TRANSLUCENT, gravity, x, y)
        params.title, params.token, params.hide_timeout_milliseconds = "Toast", window_token, 7000 if duration else 4000
        if text is not None:
            params.private_flags = LP.PRIVATE_FLAG_TRUSTED_OVERLAY
        windows = self._context.get_system_service("window")
        if view.get_parent() is not None:
            windows.remove_view(view)
        try:
            windows.add_view(view, params)
        except BadTokenException as error:
            if not release().toast_catches_bad_token:
                raise
            Log.w("ToastPresenter", "Error while attempting to show toast", error)
            windows.remove_view_immediate(view)
        else:
            self._shown = view

    def handle_hide(self) -> None:
        view, self._shown = self._shown, None
        if view is not None and view.get_parent() is not None:
            self._context.get_system_service("window").remove_view_immediate(view)


class Toast:
    """A short message in a window of its own. The system shows one toast at a time."""

    LENGTH_SHORT = 0
    LENGTH_LONG = 1

    def __init__(self, context: Any) -> None:
        if Looper.my_looper() is None and release().toast_error_names_toast:
            error = NullPointerException if release().system_draws_text_toasts else RuntimeException
            raise error("Can't toast on a thread that has not called Looper.prepare()")
        self._context = context
        self._presenter = ToastPresenter(context)
        self._duration = self.LENGTH_SHORT
        self._text: str | None = None
        self._by_system = release().system_draws_text_toasts and context._loaded_apk.info.target_sdk >= 30

    @staticmethod
    def make_text(context: Any, text: object, duration: int = LENGTH_SHORT) -> Toast:
        toast = Toast(context)
        toast.set_text(text)
        toast.set_duration(duration)
        return toast

    @staticmethod
    @java("makeText(Context,int,int)")
    def _make_from_resource(context: Any, resource: int, duration: int) -> Toast:
        return Toast.make_text(context, context.get_text(resource), duration)

    @java("setText(int)")
    def _set_text_resource(self, resource: int) -> None:
        self.set_text(self._context.get_text(resource))

    def set_text(self, text: object) -> None:
        text = "" if text is None else text
        self._text = self._context.get_string(text) if str(text).startswith("@string/") else str(text)
        if (view := self.get_view()) is not None:
            if not isinstance(message := view.find_view_by_id("android:id/message"), TextView):
                raise RuntimeException("This Toast was not created with Toast.makeText()")
            message.set_text(self._text)
        elif not self._by_system:
            self._presenter.next_view = text_view(self._context, self._text)

    def set_view(self, view: View) -> None:
        self._presenter.next_view = view

    def get_view(self) -> View | None:
        return self._presenter.next_view

    def set_duration(self, duration: int) -> None:
        self._duration = duration

    def get_duration(self) -> int:
        return self._duration

    def set_gravity(self, gravity: int, x_offset: int, y_offset: int) -> None:
        if self.get_view() is None and self._text is not None:
            Log.e("Toast", "setGravity() shouldn't be called on text toasts, the values won't be used")
        self._presenter.placement = (gravity, x_offset, y_offset)

    def get_gravity(self) -> int:
        return self._presenter.placement[0]

    def get_x_offset(self) -> int:
        return self._presenter.placement[1]

    def get_y_offset(self) -> int:
        return self._presenter.placement[2]

    def show(self) -> None:
        if self.get_view() is None and self._text is None:
            raise RuntimeException("setView must have been called")
        text = self._text if self.get_view() is None else None
        INotificationManager.get().enqueue_toast(
            self._context.get_package_name(), self._presenter, text, self._duration
        )

    def cancel(self) -> None:
        INotificationManager.get().cancel_toast(self._presenter)
