"""`wm`, `screencap` and `uiautomator`."""

from __future__ import annotations

import io
import re
import struct
from xml.etree import ElementTree

from device.aidl.scene import Box
from device.aidl.surface import ISurfaceComposer
from device.aidl.window import DisplayInfo, IWindowManager
from device.os import SecurityException
from device.os.runtime import release
from device.server.dumping import java_bool, short_box
from droidsim.base.results import Element
from droidsim.control import hierarchy
from droidsim.control.link import SETTLE_LIMIT_MS
from droidsim.shell.call import Call, whole_number
from droidsim.shell.files import FileError
from droidsim.shell.streams import Failure

_RGBA_8888 = _SRGB = 1
_DEFAULT_DUMP = "/sdcard/window_dump.xml"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_STATES = (
    "checkable", "checked", "clickable", "enabled", "focusable", "focused", "scrollable", "long_clickable", "password",
    "selected",
)  # fmt: skip


def _display(number: str) -> DisplayInfo | None:
    return next((each for each in IWindowManager.get().get_displays() if str(each.id) == number), None)


def _display_and_value(call: Call) -> tuple[DisplayInfo, str | None]:
    number = dict(call.options("d:")).get("-d", "0")
    if (display := _display(number)) is None:
        raise Failure(f"Error: no display {number}", 255)
    value = call.args.pop(0) if call.args else None
    call.no_more()
    return display, value


def _bad_number(text: str) -> Failure:
    return Failure(f'Error: bad number java.lang.NumberFormatException: For input string: "{text}"', 255)


def _dimension(text: str, density: int) -> int:
    number = whole_number(text.removesuffix("px").removesuffix("dp"))
    if number is None or not 0 <= number < 2**31:
        raise _bad_number(text)
    return number * density // 160 if text.endswith("dp") else number


def _size(call: Call) -> None:
    display, value = _display_and_value(call)
    if value is None:
        natural = (display.height, display.width) if display.rotation % 2 else (display.width, display.height)
        call.print("Physical size: {}x{}".format(*display.physical))
        if natural != display.physical[:2]:
            call.print("Override size: {}x{}".format(*natural))
        return
    size = None
    if value != "reset":
        if not (match := re.fullmatch(r"(.+?(?:px)?)x(.+)", value)):
            raise Failure(f"Error: bad size {value}", 255)
        size = (_dimension(match[1], display.density), _dimension(match[2], display.density))
    IWindowManager.get().set_forced_display_size(display.id, size)
    call.settle()


def _density(call: Call) -> None:
    display, value = _display_and_value(call)
    if value is None:
        call.print(f"Physical density: {display.physical[2]}")
        if display.density != display.physical[2]:
            call.print(f"Override density: {display.density}")
        return
    density = None
    if value != "reset":
        if (density := whole_number(value)) is None:
            raise _bad_number(value)
        if density < 72:
            raise Failure("Error: density must be >= 72", 255)
    IWindowManager.get().set_forced_display_density(display.id, density)
    call.settle()


def _dismiss_keyguard(call: Call) -> None:
    call.no_more()
    IWindowManager.get().dismiss_keyguard()
    call.settle()


def wm(call: Call) -> None:
    call.dispatch({"size": _size, "density": _density, "dismiss-keyguard": _dismiss_keyguard})


def screencap(call: Call) -> None:
    from droidsim.raster import render

    options = dict(call.options("pd:"))
    name = call.args.pop(0) if call.args else "/dev/stdout"
    call.no_more()
    if (display := _display(options.get("-d", "0"))) is None:
        raise Failure(f"Invalid display ID: {options['-d']}")
    try:
        viewer = "system" if release().blanks_secure_screenshots else "screencap"
        image = render(ISurfaceComposer.get().capture(display.id, viewer)).convert("RGBA")
    except SecurityException:
        call.status = 1  # screencap prints nothing; SurfaceFlinger logs the refusal
        return
    data = io.BytesIO()
    if "-p" in options or name.endswith(".png"):
        image.save(data, "PNG", compress_level=1)
    else:
        data.write(struct.pack("<4I", *image.size, _RGBA_8888, _SRGB) + image.tobytes())
    try:
        call.save(name, data.getvalue())
    except FileError as error:
        raise Failure(f"Error opening file: {name} ({error})") from None


def _add_node(parent: ElementTree.Element, view: Element, index: int, clip: Box) -> None:
    """AccessibilityNodeInfoDumper's attributes, in its order. A view that is wholly out of sight is left out."""
    left, top = max(view.bounds[0], clip[0]), max(view.bounds[1], clip[1])
    bounds = (left, top, min(view.bounds[2], clip[2]), min(view.bounds[3], clip[3]))
    if bounds[2] <= left or bounds[3] <= top:
        return
    attributes = {
        "index": str(index),
        "text": view.text or view.hint,
        "resource-id": view.resource_id,
        "class": view.class_name,
        "package": view.package,
        "content-desc": view.content_desc,
        **{name.replace("_", "-"): java_bool(getattr(view, name)) for name in _STATES},
        "bounds": short_box(bounds),
    }
    node = ElementTree.SubElement(parent, "node", {key: _NOT_XML.sub(".", text) for key, text in attributes.items()})
    for position, child in enumerate(view.children):
        _add_node(node, child, position, bounds)


def _dump(call: Call) -> None:
    """Dumps the views of the window that has the focus."""
    call.options("", "verbose")
    name = call.args.pop(0) if call.args else _DEFAULT_DUMP
    call.no_more()
    call.settle()
    trees = hierarchy.window_trees(call.device.rig.link.patience_ms(SETTLE_LIMIT_MS))
    root, display = next((root for window, root in trees if window.focused), None), _display("0")
    if root is None or display is None:
        call.warn("ERROR: null root node returned by UiTestAutomationBridge.")
        return
    document = ElementTree.Element("hierarchy", rotation=str(display.rotation))
    _add_node(document, root, 0, (0, 0, display.width, display.height))
    text = "<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>" + ElementTree.tostring(document, "unicode")
    try:
        call.save(name, text.encode())
    except FileError as error:
        raise Failure(f"ERROR: could not write {name}: {error}") from None
    call.print(f"UI hierchary dumped to: {name}")  # Android's own spelling, which tools match


def uiautomator(call: Call) -> None:
    call.dispatch({"dump": _dump})
