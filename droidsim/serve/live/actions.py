"""What a page may ask for. Each action is done on the device, and noted as the flow step that repeats it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal

import msgspec
from msgspec import Meta, Struct

from device.aidl.activity import IActivityManager
from device.aidl.window import IWindowManager
from device.os import SystemClock
from droidsim.base.errors import InputError
from droidsim.base.results import Element
from droidsim.control import hierarchy
from droidsim.flow.selectors import Selector
from droidsim.serve.host import start_thread
from droidsim.serve.live.recording import Recording
from droidsim.shell import Shell

if TYPE_CHECKING:
    from droidsim.device import Device

_TOUCH_SLOP_DP = 8
_LONG_PRESS_MS = 500
_VIEWS_LIMIT_MS = 100  # an app that is too busy to answer must not hold up the touch
_MAX_LABEL = 80
_ORIENTATIONS = ("PORTRAIT", "LANDSCAPE_LEFT", "UPSIDE_DOWN", "LANDSCAPE_RIGHT")
Coordinate = Annotated[int, Meta(ge=0, le=16384)]


class _Action(Struct, tag=str.lower, tag_field="action", forbid_unknown_fields=True): ...


class Touch(_Action):
    phase: Literal["down", "move", "up"]
    x: Coordinate
    y: Coordinate


class Key(_Action):
    name: Annotated[str, Meta(max_length=40)]


class Text(_Action):
    text: Annotated[str, Meta(min_length=1, max_length=1000)]


class Rotate(_Action):
    """Turns the device on its side, or back."""


class App(_Action):
    verb: Literal["launch", "kill", "stop"]
    package: Annotated[str, Meta(pattern=r"\A[A-Za-z][A-Za-z0-9_.]*\Z", max_length=255)]


Action = Touch | Key | Text | Rotate | App
_decoder: msgspec.json.Decoder[Action] = msgspec.json.Decoder(Action)


def decode_action(message: str | bytes) -> Action:
    try:
        return _decoder.decode(message)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise InputError(f"Not an action: {error}.") from None


@dataclass
class _Stroke:
    finger: int
    start: tuple[int, int]
    started_ms: int
    target: dict[str, Any]
    dragged: bool = False


class Hand:
    """Carries out one open page's actions, on a thread of the shell. It does not wait for the device to settle."""

    def __init__(self, device: Device, recording: Recording) -> None:
        self._device = device
        self._recording = recording
        self._stroke: _Stroke | None = None

    def perform(self, action: Action) -> None:
        device, started_ms = self._device, SystemClock.uptime_millis()
        match action:
            case Touch():
                self._touch(action)
            case Key(name):
                device.press(name, settle=False)
                self._note(started_ms, *(("back", {}) if name == "back" else ("pressKey", {"key": name})))
            case Text(text):
                device.type_text(text, settle=False)
                self._note(started_ms, "inputText", {"text": text})
            case Rotate():
                quarters = 0 if device.rig.do(lambda: IWindowManager.get().get_displays())[0].rotation else 1
                device.rotate(quarters * 90, settle=False)
                self._note(started_ms, "setOrientation", {"orientation": _ORIENTATIONS[quarters]})
            case App(verb, package):
                self._note(started_ms, *self._app(verb, package))

    def withdraw(self) -> None:
        """Lifts the finger if the page closed in the middle of a drag."""
        if (stroke := self._stroke) is not None:
            self._stroke = None
            start_thread("serve", lambda: self._device.touch_up(stroke.finger, settle=False))

    def _note(self, started_ms: int, command: str, fields: dict[str, Any]) -> None:
        entry = self._recording.add(started_ms, command, fields)

        def note_when_settled() -> None:
            self._device.rig.link.settle()
            entry.settled_ms = SystemClock.uptime_millis()

        start_thread("serve", note_when_settled)

    def _app(self, verb: str, package: str) -> tuple[str, dict[str, Any]]:
        device = self._device
        if verb == "launch":
            device.launch(package, settle=False)
            return "launchApp", {"appId": package, "stopApp": False}
        if verb == "stop":
            device.force_stop(package, settle=False)
            return "stopApp", {"appId": package}
        if device.rig.do(lambda: IActivityManager.get().kill_package(device.rig.require(package), True)):
            return "killApp", {"appId": package}
        line = f"kill $(pidof {package})"  # killApp spares an app in the foreground
        if Shell(device).run(line).status:
            raise InputError(f"{package} is not running.")
        return "shell", {"command": line}

    def _touch(self, touch: Touch) -> None:
        device, stroke, point = self._device, self._stroke, (touch.x, touch.y)
        if (touch.phase == "down") != (stroke is None):
            raise InputError(f"The finger is {'not' if stroke is None else 'already'} down.")
        if stroke is None:
            display = device.rig.do(lambda: IWindowManager.get().get_displays())[0]
            if touch.x >= display.width or touch.y >= display.height:
                raise InputError(f"The point {touch.x},{touch.y} is outside the screen.")
            target = _target(
                device.rig.do(lambda: [root for _, root in hierarchy.window_trees(_VIEWS_LIMIT_MS)]), point
            )
            self._stroke = _Stroke(device.rig.fingers.free_finger(), point, SystemClock.uptime_millis(), target)
            device.touch_down(*point, self._stroke.finger, settle=False)
            return
        stroke.dragged |= math.dist(point, stroke.start) > _TOUCH_SLOP_DP * device.config.display.density / 160
        if touch.phase == "move":
            device.touch_move(*point, stroke.finger, settle=False)
            return
        self._stroke = None
        device.touch_up(stroke.finger, settle=False)
        held_ms = SystemClock.uptime_millis() - stroke.started_ms
        if stroke.dragged:
            path = {"start": _spelled(stroke.start), "end": _spelled(point), "duration": max(1, held_ms)}
            self._note(stroke.started_ms, "swipe", path)
        else:
            self._note(stroke.started_ms, "longPressOn" if held_ms >= _LONG_PRESS_MS else "tapOn", stroke.target)


def _spelled(point: tuple[int, int]) -> str:
    return f"{point[0]},{point[1]}"


def _clickable_at(roots: list[Element], point: tuple[int, int]) -> Element | None:
    def is_under(view: Element) -> bool:
        left, top, right, bottom = view.bounds
        return left <= point[0] < right and top <= point[1] < bottom

    front = next(filter(is_under, roots), None)
    return next((view for view in reversed(front.walk() if front else []) if view.clickable and is_under(view)), None)


def _target(roots: list[Element], point: tuple[int, int]) -> dict[str, Any]:
    """How a recorded tap names its view: by text or id if that finds the same view, and else by its point.

    A text or an id is preferred because it still works after the layout changes.
    """
    view = _clickable_at(roots, point)
    if view is not None and not view.children and _clickable_at(roots, view.center) is view:
        label = "" if view.password else view.text or view.hint or view.content_desc
        for key, value in (("text", label), ("id", view.id)):
            selector = Selector(text=value) if key == "text" else Selector(id=value)
            if 0 < len(value) <= _MAX_LABEL and value.isprintable() and selector.find(roots) is view:
                return {key: value}
    return {"point": _spelled(point)}
