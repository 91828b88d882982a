"""Display and DisplayManager."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.aidl import window as wire
from device.aidl.window import DisplayInfo, IDisplayListener, IWindowManager
from device.graphics.geometry import Point, Rect
from device.os import Binder, Handler, Looper, PowerManager
from device.os.exceptions import InvalidDisplayException
from device.os.notices import not_modelled
from device.os.runtime import process_local


class Display:
    """One display. Each getter asks the window manager, so it answers for the present rotation."""

    DEFAULT_DISPLAY = 0
    FLAG_SECURE = wire.DISPLAY_FLAG_SECURE
    FLAG_PRIVATE = wire.DISPLAY_FLAG_PRIVATE
    FLAG_PRESENTATION = wire.DISPLAY_FLAG_PRESENTATION

    class Mode:
        """The display's one size and refresh rate, unrotated."""

        def __init__(self, width: int, height: int, rate: float) -> None:
            self._width, self._height, self._rate = width, height, rate

        def get_mode_id(self) -> int:
            return 1

        def get_physical_width(self) -> int:
            return self._width

        def get_physical_height(self) -> int:
            return self._height

        def get_refresh_rate(self) -> float:
            return self._rate

    def __init__(self, display_id: int, info: DisplayInfo | None = None) -> None:
        self._id = display_id
        self._info = info

    def _fetch(self) -> DisplayInfo | None:
        return next((info for info in IWindowManager.get().get_displays() if info.id == self._id), None)

    def get_info(self) -> DisplayInfo:
        """A display that has been removed keeps answering with what it last knew."""
        self._info = self._fetch() or self._info
        if self._info is None:
            raise InvalidDisplayException(f"Display {self._id} can not be found")
        return self._info

    def is_valid(self) -> bool:
        return self._fetch() is not None

    def get_display_id(self) -> int:
        return self._id

    def get_name(self) -> str:
        return self.get_info().name

    def get_flags(self) -> int:
        return self.get_info().flags

    def get_rotation(self) -> int:
        return self.get_info().rotation

    get_orientation = get_rotation

    def get_state(self) -> int:
        return 2 if process_local(PowerManager).is_interactive() else 1  # STATE_ON or STATE_OFF

    def get_refresh_rate(self) -> float:
        return float(self.get_info().refresh_rate)

    def get_mode(self) -> Display.Mode:
        info = self.get_info()
        width, height = (info.width, info.height)[:: -1 if info.rotation % 2 else 1]
        return Display.Mode(width, height, self.get_refresh_rate())

    def get_supported_modes(self) -> list[Display.Mode]:
        return [self.get_mode()]

    def get_rect_size(self, out: Rect) -> None:
        out.set(0, 0, *self.get_size())

    def get_real_size(self, out: Point | None = None) -> Point:
        out, info = out or Point(), self.get_info()
        out.set(info.width, info.height)
        return out

    def get_size(self, out: Point | None = None) -> Point:
        """Without the navigation bar."""
        out, info = out or Point(), self.get_info()
        _, thickness, edge = info.bars[info.rotation]
        at_side = bool(edge & 7)
        out.set(info.width - thickness * at_side, info.height - thickness * (not at_side))
        return out

    def get_width(self) -> int:
        return self.get_size().x

    def get_height(self) -> int:
        return self.get_size().y

    def get_metrics(self, out: Any) -> None:
        size = self.get_size()
        out.set(size.x, size.y, self.get_info().density)

    def get_real_metrics(self, out: Any) -> None:
        info = self.get_info()
        out.set(info.width, info.height, info.density)


class VirtualDisplay:
    """A display that an app has created. release() removes it."""

    def __init__(self, display_id: int) -> None:
        self._display = Display(display_id)

    def get_display(self) -> Display:
        return self._display

    def release(self) -> None:
        IWindowManager.get().remove_display(self._display.get_display_id())


class DisplayManager(Binder, IDisplayListener):
    """Lists displays, creates virtual ones, and tells listeners of changes."""

    SERVICE_NAME = "display"
    DISPLAY_CATEGORY_PRESENTATION = "android.hardware.display.category.PRESENTATION"
    VIRTUAL_DISPLAY_FLAG_PUBLIC = 0x1
    VIRTUAL_DISPLAY_FLAG_PRESENTATION = 0x2
    VIRTUAL_DISPLAY_FLAG_SECURE = 0x4
    VIRTUAL_DISPLAY_FLAG_OWN_CONTENT_ONLY = 0x8

    def __init__(self) -> None:
        self._listeners: list[tuple[Callable[[int, str], object], Handler]] = []
        self._registered = False

    def get_displays(self, category: str | None = None) -> list[Display]:
        infos = IWindowManager.get().get_displays()
        return [Display(info.id, info) for info in infos if category is None or info.flags & Display.FLAG_PRESENTATION]

    def get_display(self, display_id: int) -> Display | None:
        return next((display for display in self.get_displays() if display.get_display_id() == display_id), None)

    def create_virtual_display(
        self, name: str, width: int, height: int, density: int, surface: object = None, flags: int = 0
    ) -> VirtualDisplay:
        if surface is not None:
            not_modelled("A virtual display's output surface", "see it with Device.screenshot(display=...)")
        display_flags = (
            Display.FLAG_PRIVATE * (not flags & self.VIRTUAL_DISPLAY_FLAG_PUBLIC)
            | Display.FLAG_PRESENTATION * bool(flags & self.VIRTUAL_DISPLAY_FLAG_PRESENTATION)
            | Display.FLAG_SECURE * bool(flags & self.VIRTUAL_DISPLAY_FLAG_SECURE)
        )
        return VirtualDisplay(IWindowManager.get().create_display(name, width, height, density, display_flags, self))

    def register_display_listener(self, listener: Callable[[int, str], object], handler: Handler | None = None) -> None:
        """listener(display_id, event), where event is "added", "changed" or "removed"; or a DisplayListener."""
        self._listeners.append((listener, handler or Handler(Looper.my_looper() or Looper.get_main_looper())))
        if not self._registered:
            self._registered = True
            IWindowManager.get().register_display_listener(self)

    def unregister_display_listener(self, listener: Callable[[int, str], object]) -> None:
        self._listeners = [entry for entry in self._listeners if entry[0] != listener]

    def on_display_event(self, display: int, event: str) -> None:
        for listener, handler in self._listeners:
            own = getattr(listener, f"on_display_{event}", None)
            handler.post(partial(listener, display, event) if own is None else partial(own, display))
