"""System UI: the bars, the keyguard, text toasts and the wallpaper."""

from __future__ import annotations

from device.aidl.layout_params import FORMAT_TRANSLUCENT
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.services import IKeyguardRegistry, IKeyguardService, INotificationManager
from device.aidl.window import IWindowManager
from device.app import Service
from device.apps.bars import NavigationBarView, StatusBarView
from device.apps.keyguard import KeyguardView
from device.content.res.configuration import Configuration
from device.graphics import Canvas, LinearGradient, Paint
from device.os import Binder, Handler
from device.os.runtime import release
from device.view import Gravity, View
from device.widget.toast import ToastPresenter


def _params(title: str, kind: int, flags: int) -> LP:
    """A window that makes room for nothing."""
    always = LP.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS
    return LP(
        type=kind,
        flags=flags,
        format=FORMAT_TRANSLUCENT,
        title=title,
        fit_insets_types=0,
        layout_in_display_cutout_mode=always,
        soft_input_mode=LP.SOFT_INPUT_ADJUST_PAN,
    )


class _Keyguard(Binder, IKeyguardService):
    def __init__(self, service: Service) -> None:
        self._service = service
        self._handler = Handler()
        self._view: View | None = None

    def set_showing(self, showing: bool) -> None:
        self._handler.post(lambda: self._update(showing))

    def _update(self, showing: bool) -> None:
        windows = self._service.get_system_service("window")
        if showing and self._view is None:
            self._view = KeyguardView(self._service)
            kind = release().keyguard_window_type
            title = "NotificationShade" if kind == LP.TYPE_NOTIFICATION_SHADE else "Keyguard"
            windows.add_view(self._view, _params(title, kind, LP.FLAG_SHOW_WALLPAPER | LP.FLAG_LAYOUT_IN_SCREEN))
        elif not showing and self._view is not None:
            windows.remove_view_immediate(self._view)
            self._view = None


class SystemUIService(Service):
    """Puts up the system bars, the lock screen and text toasts."""

    def on_create(self) -> None:
        self._status, self._navigation = StatusBarView(self), NavigationBarView(self)
        self._bars: list[tuple[int, int, int]] = []
        self._place_bars()
        IKeyguardRegistry.get().register(_Keyguard(self))
        INotificationManager.get().set_text_toast_presenter(ToastPresenter(self))

    def on_configuration_changed(self, configuration: Configuration) -> None:
        self._place_bars()
        self._status.invalidate()

    def _place_bars(self) -> None:
        """The window manager has the bars' size for every rotation, so only a new size or density needs this."""
        windows = self.get_system_service("window")
        display = windows.get_default_display().get_info()
        if display.bars == self._bars:
            return
        status = _params("StatusBar", LP.TYPE_STATUS_BAR, LP.FLAG_NOT_FOCUSABLE | LP.FLAG_SPLIT_TOUCH)
        status.params_for_rotation = [LP(LP.MATCH_PARENT, height, gravity=Gravity.TOP) for height, _, _ in display.bars]
        navigation = _params(
            "NavigationBar0",
            LP.TYPE_NAVIGATION_BAR,
            LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCH_MODAL | LP.FLAG_SPLIT_TOUCH,
        )
        navigation.params_for_rotation = [
            LP(LP.MATCH_PARENT, size, gravity=edge)
            if edge == Gravity.BOTTOM
            else LP(size, LP.MATCH_PARENT, gravity=edge)
            for _, size, edge in display.bars
        ]
        self._status.covered_ends = tuple(
            (size * (edge == Gravity.LEFT), size * (edge == Gravity.RIGHT)) for _, size, edge in display.bars
        )
        self._navigation.gestures = display.gesture_navigation
        place = windows.update_view_layout if self._bars else windows.add_view
        self._bars = display.bars
        for view, params in ((self._navigation, navigation), (self._status, status)):
            view._density = display.density / 160
            place(view, params)


class _WallpaperView(View):
    def on_draw(self, canvas: Canvas) -> None:
        width, height = self.get_width(), self.get_height()
        paint = Paint()
        paint.set_shader(LinearGradient(0, 0, width * 0.4, height, [0xFF16264F, 0xFF274F8F, 0xFF3F8FA6], None))
        canvas.draw_rect(0, 0, width, height, paint)
        paint = Paint()
        paint.set_color(0x14FFFFFF)
        for x, y, radius in ((0.95, 0.72, 0.32), (0.1, 0.95, 0.26), (0.75, 1.05, 0.2)):
            canvas.draw_circle(width * x, height * y, max(width, height) * radius, paint)


class ImageWallpaper(Service):
    """Puts up the wallpaper's window."""

    def on_create(self) -> None:
        flags = LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCHABLE | LP.FLAG_LAYOUT_IN_SCREEN | LP.FLAG_LAYOUT_NO_LIMITS
        params = _params("com.android.systemui.ImageWallpaper", LP.TYPE_WALLPAPER, flags)
        params.token = Binder()
        IWindowManager.get().add_window_token(params.token, LP.TYPE_WALLPAPER, 0)
        self.get_system_service("window").add_view(_WallpaperView(self), params)
