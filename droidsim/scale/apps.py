"""The apps of a scale run: one source under many package names."""

from __future__ import annotations

from msgspec import structs

from device.aidl.packages import PackageInfo
from droidsim.load.installer import load_source

PREFIX = "com.example.load"
LOG_TAG = "Load"

# An ordinary app. It reports its taps and frames by logging them, since nothing else leaves its process.
_SOURCE = f'''\
from device.app import Activity, Service
from device.util import Log
from device.view import Choreographer, Gravity, View, WindowManager
from device.widget import Button

package = "{PREFIX}"
permissions = ["android.permission.SYSTEM_ALERT_WINDOW"]
Params = WindowManager.LayoutParams


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.button = Button(self)
        self.button.set_text(self.get_package_name())
        self.button.set_on_click_listener(self.on_click)
        self.set_content_view(self.button)

    def on_click(self, view):
        self.button.set_text("Tapped")
        Log.i("{LOG_TAG}", "tapped")


class Overlay(Service):
    def on_create(self):
        self.view = View(self)
        self.view.set_background_color(0xFF3F8FA6)
        self.drawn = self.missed = self.last_ns = 0
        self.period_ns = 0
        flags = Params.FLAG_NOT_FOCUSABLE | Params.FLAG_NOT_TOUCHABLE
        params = Params(
            width=96, height=96, type=Params.TYPE_APPLICATION_OVERLAY, flags=flags, gravity=Gravity.TOP | Gravity.LEFT
        )
        self.get_system_service("window").add_view(self.view, params)

    def on_start_command(self, intent, flags, start_id):
        if intent is not None and not self.period_ns:
            self.period_ns = intent.get_int_extra("frame_period_ns")
            if self.period_ns:
                Choreographer.get_instance().post_frame_callback(self.on_frame)
        return self.START_NOT_STICKY

    def on_frame(self, time_ns):
        if self.last_ns:
            self.missed += max(0, round((time_ns - self.last_ns) / self.period_ns) - 1)
        self.last_ns = time_ns
        self.drawn += 1
        self.view.set_background_color(0xFF000000 | self.drawn * 0x030507 & 0xFFFFFF)
        Choreographer.get_instance().post_frame_callback(self.on_frame)

    def on_destroy(self):
        Choreographer.get_instance().remove_frame_callback(self.on_frame)
        self.get_system_service("window").remove_view_immediate(self.view)
        if self.drawn:
            Log.i("{LOG_TAG}", f"frames {{self.drawn}} {{self.missed}}")
'''


def generate(count: int) -> list[PackageInfo]:
    """That many packages of one app. Its source is inspected and compiled once, and each process runs it afresh."""
    template = load_source(_SOURCE, "load.py")
    return [_renamed(template, f"{PREFIX}{number}") for number in range(count)]


def _renamed(template: PackageInfo, package: str) -> PackageInfo:
    return structs.replace(
        template,
        package=package,
        activities=[structs.replace(info, name=info.name.replace(PREFIX, package)) for info in template.activities],
        services=[structs.replace(info, name=info.name.replace(PREFIX, package)) for info in template.services],
    )
