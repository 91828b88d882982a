"""A context and a window just real enough to host views."""

from pathlib import Path

import pytest

from device.aidl.packages import Configuration
from device.aidl.scene import Scene, SceneLayer
from device.content.res import Resources
from device.graphics import Canvas
from device.view import KeyEvent, LayoutInflater, MotionEvent, View, ViewTreeObserver
from device.view.attach_info import AttachInfo
from droidsim.raster import render

MATCH, WRAP = -1, -2
REAL = Path(__file__).parents[3] / "shared" / "real"
needs_real_files = pytest.mark.skipif(not REAL.is_dir(), reason="the real Android files are not beside this checkout")


def exactly(size):
    return View.MeasureSpec.make_measure_spec(size, View.MeasureSpec.EXACTLY)


def at_most(size):
    return View.MeasureSpec.make_measure_spec(size, View.MeasureSpec.AT_MOST)


def frame(view):
    return (view.get_left(), view.get_top(), view.get_right(), view.get_bottom())


def lay_out(view, width_spec, height_spec):
    view.measure(width_spec, height_spec)
    view.layout(0, 0, view.get_measured_width(), view.get_measured_height())
    return view


def pixels(canvas, scale=1.0, behind=0xFFFFFFFF):
    box = (0, 0, canvas.get_width(), canvas.get_height())
    layers = [SceneLayer("behind", box, color=behind), SceneLayer("canvas", box, canvas.finish())]
    return render(Scene(box[2], box[3], layers), scale)


class Context:
    """One pixel is one dp unless `density_dpi` says otherwise."""

    def __init__(self, table=b"", theme="", classes=(), **configuration):
        self.resources = Resources(table, Configuration(**{"density_dpi": 160, **configuration}), "com.example")
        self.theme = self.resources.new_theme(theme)
        self.classes = {f"com.example.{cls.__name__}": cls for cls in classes}
        self.keyboard = []

    def get_resources(self):
        return self.resources

    def get_theme(self):
        return self.theme

    def get_package_name(self):
        return "com.example"

    def load_class(self, name):
        return self.classes.get(name)

    def get_system_service(self, name):
        if name == "layout_inflater":
            return LayoutInflater(self)
        assert name == "input_method"
        return self

    def show_soft_input(self, view, flags):
        self.keyboard.append("show")

    def hide_soft_input_from_window(self, token, flags):
        self.keyboard.append("hide")


class Box(View):
    """A view that wants a fixed size, and may have a baseline."""

    def __init__(self, context, width=10, height=10, baseline=-1):
        super().__init__(context)
        self.width, self.height, self.baseline = width, height, baseline

    def on_measure(self, width_spec, height_spec):
        self.set_measured_dimension(
            self.resolve_size(self.width, width_spec), self.resolve_size(self.height, height_spec)
        )

    def get_baseline(self):
        return self.baseline


class Window:
    """Stands in for ViewRootImpl and its Handler. `calls` is what reached the root since the last frame."""

    def __init__(self, view, width=400, height=800):
        self.view, self.width, self.height = view, width, height
        self.calls, self.queue, self.now, self.focused = [], [], 0, None
        self.info = AttachInfo(self, self, object(), ViewTreeObserver())
        self.info.window_visibility = View.VISIBLE
        view.assign_parent(self)
        view.dispatch_attached_to_window(self.info)
        view.request_layout()
        self.frame()

    def frame(self):
        lay_out(self.view, exactly(self.width), exactly(self.height))
        self.info.tree_observer.dispatch_on_global_layout()
        self.canvas = Canvas(self.width, self.height)
        self.view.draw(self.canvas)
        self.calls.clear()

    def screenshot(self, scale=1.0, behind=0xFFFFFFFF):
        self.frame()
        return pixels(self.canvas, scale, behind)

    def wait(self, ms=0):
        end = self.now + ms
        while due := [entry for entry in self.queue if entry[0] <= end]:
            entry = min(due, key=lambda entry: entry[0])
            self.queue.remove(entry)
            self.now = entry[0]
            entry[1]()
        self.now = end

    def touch(self, action, x, y, flags=0):
        return self.view.dispatch_touch_event(MotionEvent(action, [(0, x, y)], 0, self.now, flags))

    def tap(self, x, y):
        self.touch(MotionEvent.ACTION_DOWN, x, y)
        self.touch(MotionEvent.ACTION_UP, x, y)
        self.wait(100)

    def key(self, code, **fields):
        down = self.view.dispatch_key_event(KeyEvent(KeyEvent.ACTION_DOWN, code, **fields))
        self.view.dispatch_key_event(KeyEvent(KeyEvent.ACTION_UP, code, **fields))
        return down

    def post_delayed(self, action, delay_ms):
        self.queue.append((self.now + delay_ms, action))
        return True

    def remove_callbacks(self, action):
        self.queue = [entry for entry in self.queue if entry[1] != action]

    def request_layout(self):
        self.calls.append("layout")

    def is_layout_requested(self):
        return "layout" in self.calls

    def invalidate_child(self, child):
        self.calls.append("invalidate")

    def on_focus_changed(self, focused):
        self.focused = focused

    def request_fit_system_windows(self):
        self.calls.append("insets")

    def recompute_view_attributes(self):
        self.calls.append("attributes")

    def request_rectangle_on_screen(self):
        self.calls.append("rectangle")
