"""The home screen: a clock, and pages of icons."""

from __future__ import annotations

from itertools import islice
from typing import Any

from device.aidl.services import IPackageListener, IPackageManager, LauncherEntry
from device.app import Activity
from device.content import Intent
from device.graphics import Canvas, Paint
from device.graphics.app_icon import draw_app_icon
from device.os import Binder, Bundle
from device.text import TextUtils
from device.view import Gravity, MotionEvent, ViewGroup
from device.view.measure_spec import EXACTLY, SIZE_MASK
from device.widget import TextView

_CELL_DP = (88, 104)
_CLOCK_DP = 190
_ICON_RADIUS_DP = 28
_SWIPE_DP = 60


class _Icon(TextView):
    def __init__(self, launcher: Activity, entry: LauncherEntry) -> None:
        super().__init__(launcher)
        self.entry = entry
        self.set_text(entry.label)
        self.set_text_size(13)
        self.set_text_color(0xFFFFFFFF)
        self.set_single_line(True)
        self.set_ellipsize(TextUtils.TruncateAt.END)
        self.set_gravity(Gravity.CENTER_HORIZONTAL | Gravity.TOP)
        self.set_padding(self._dp(4), self._dp(2 * _ICON_RADIUS_DP + 16), self._dp(4), 0)
        intent = (
            Intent(Intent.ACTION_MAIN).add_category(Intent.CATEGORY_LAUNCHER).set_class_name(entry.package, entry.name)
        )
        intent.add_flags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED)
        self.set_on_click_listener(lambda view: launcher.start_activity(intent))

    def on_draw(self, canvas: Canvas) -> None:
        radius = self._dp(_ICON_RADIUS_DP)
        draw_app_icon(canvas, self.entry.package, self.entry.label, self.get_width() / 2, radius + self._dp(8), radius)
        super().on_draw(canvas)


class _Workspace(ViewGroup):
    """Only the page in view has views, so ten thousand apps cost no more than twenty."""

    def __init__(self, launcher: Any) -> None:
        super().__init__(launcher)
        self.entries: dict[tuple[str, str], LauncherEntry] = {}
        self._page = 0
        self._grid = (1, 0, 0)  # columns, rows, top
        self._down_x = 0.0
        self.set_will_not_draw(False)

    def refresh(self) -> None:
        size = self._grid[0] * self._grid[1]
        wanted = list(islice(self.entries.values(), self._page * size, (self._page + 1) * size))
        if wanted != [icon.entry for icon in self._children if isinstance(icon, _Icon)]:
            self.remove_all_views()
            for entry in wanted:
                self.add_view(_Icon(self._context, entry))

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        width, height = width_spec & SIZE_MASK, height_spec & SIZE_MASK
        top = self._dp(_CLOCK_DP if height > width else 8)
        self._grid = (max(1, width // self._dp(_CELL_DP[0])), max(1, (height - top) // self._dp(_CELL_DP[1])), top)
        self.refresh()
        for icon in self._children:
            icon.measure(width // self._grid[0] | EXACTLY, self._dp(_CELL_DP[1]) | EXACTLY)
        self.set_measured_dimension(width, height)

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        for index, icon in enumerate(self._children):
            row, column = divmod(index, self._grid[0])
            width, height = icon.get_measured_width(), icon.get_measured_height()
            x, y = column * width, self._grid[2] + row * height
            icon.layout(x, y, x + width, y + height)

    def on_draw(self, canvas: Canvas) -> None:
        if self.get_height() > self.get_width():
            paint = Paint()
            paint.set_color(0xFFFFFFFF)
            for text, size, y in (("12:00", 64, 110), ("Mon, Oct 4", 18, 142)):
                paint.set_text_size(self._dp(size))
                canvas.draw_text(text, self._dp(24), self._dp(y), paint)

    def on_intercept_touch_event(self, event: MotionEvent) -> bool:
        if event.get_action_masked() == MotionEvent.ACTION_DOWN:
            self._down_x = event.get_x()
        return abs(event.get_x() - self._down_x) > self._dp(_SWIPE_DP)

    def on_touch_event(self, event: MotionEvent) -> bool:
        moved = event.get_x() - self._down_x
        if event.get_action_masked() == MotionEvent.ACTION_UP and abs(moved) > self._dp(_SWIPE_DP):
            last = max(0, len(self.entries) - 1) // (self._grid[0] * self._grid[1])
            self._page = max(0, min(last, self._page + (1 if moved < 0 else -1)))
            self.refresh()
        return True


class _Packages(Binder, IPackageListener):
    def __init__(self, launcher: Launcher) -> None:
        self._launcher = launcher

    def on_package_changed(self, package: str, entries: list[LauncherEntry]) -> None:
        self._launcher.run_on_ui_thread(lambda: self._launcher.show(entries, package))


class Launcher(Activity):
    """The home screen: a grid of the apps that can be launched."""

    def on_create(self, saved_state: Bundle | None) -> None:
        super().on_create(saved_state)
        self.get_window().set_status_bar_color(0)
        self.get_window().set_navigation_bar_color(0)
        self._workspace = _Workspace(self)
        self._by_package: dict[str, list[str]] = {}
        self.set_content_view(self._workspace)
        self._listener = _Packages(self)
        self.show(IPackageManager.get().watch_launcher_entries(self._listener))

    def on_destroy(self) -> None:
        super().on_destroy()
        self._listener.release()

    def show(self, entries: list[LauncherEntry], replacing: str = "") -> None:
        for name in self._by_package.pop(replacing, ()):
            del self._workspace.entries[replacing, name]
        for entry in entries:
            self._workspace.entries[entry.package, entry.name] = entry
            self._by_package.setdefault(entry.package, []).append(entry.name)
        self._workspace.refresh()

    def on_back_pressed(self) -> None:
        """There is nothing behind the home screen."""
