"""The Android model: the API that apps are written against, and the system services behind it."""

from device.moved import keep_empty_package, keep_paths

keep_paths(
    {
        "device.graphics.notices": "device.os.notices",
        "device.view.choreographer": "device.animation.choreographer",
        "device.view.decor_view": "device.widget.decor_view",
        "device.view.inflation": "device.widget.inflation",
        "device.view.parts.group_touch": "device.view.group_touch",
    }
)
_PARTS_OF_VIEW = ("core", "drawing", "focus", "input", "layout", "transform", "unmodelled", "window")
keep_paths({f"device.view.parts.{name}": f"device.view.view_{name}" for name in _PARTS_OF_VIEW})
keep_empty_package("device.view.parts")
