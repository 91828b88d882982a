"""`input`, after InputShellCommand."""

from __future__ import annotations

from functools import partial

from device.aidl import input as wire
from device.aidl.input import IInputManager, Key, Motion
from device.os import IllegalArgumentException, SystemClock
from device.view.key_event import key_code_from_string
from droidsim.control import gestures
from droidsim.shell.call import Call, whole_number

_SOURCES = ("touchscreen", "keyboard", "dpad")
_OTHER_SOURCES = ("mouse", "stylus", "touchpad", "trackball", "gamepad", "joystick", "touchnavigation")
_ACTIONS = {"DOWN": wire.ACTION_DOWN, "UP": wire.ACTION_UP, "MOVE": wire.ACTION_MOVE, "CANCEL": wire.ACTION_CANCEL}
_SWIPE_MS = 300
_MAX_SWIPE_MS = 600_000
_KEY_FLAG_LONG_PRESS = 0x80


def _numbers(call: Call, verb: str, count: int) -> list[float]:
    numbers, previous = [], verb
    for _ in range(count):
        previous = call.next_arg(previous)
        try:
            numbers.append(float(previous))
        except ValueError:
            numbers.append(float("nan"))
        if not abs(numbers[-1]) < 2**31:
            raise IllegalArgumentException(f"Error: Invalid arguments for command: {verb}")
    return numbers


def _tap(call: Call, display: int) -> None:
    x, y = _numbers(call, "tap", 2)
    call.no_more()
    call.device.rig.fingers.tap(x, y, display=display)


def _swipe(call: Call, display: int) -> None:
    x1, y1, x2, y2 = _numbers(call, "swipe", 4)
    duration_ms = _numbers(call, "swipe", 1)[0] if call.args else -1
    call.no_more()
    if duration_ms > _MAX_SWIPE_MS:
        raise call.not_modelled("a swipe of more than ten minutes")
    call.device.rig.fingers.swipe(x1, y1, x2, y2, _SWIPE_MS if duration_ms < 0 else duration_ms, display)


def _motion_event(call: Call, display: int) -> None:
    name = call.next_arg("motionevent")
    if name.upper() not in _ACTIONS:
        raise IllegalArgumentException(f"Unknown action: {name}")
    action = _ACTIONS[name.upper()]
    x, y = (0.0, 0.0) if action == wire.ACTION_CANCEL and not call.args else _numbers(call, "motionevent", 2)
    call.no_more()
    IInputManager.get().inject(Motion(action, [(0, x, y)], SystemClock.uptime_millis(), display=display))


def _text(call: Call) -> None:
    text = call.next_arg("text")
    call.no_more()
    gestures.type_text(text.replace("%s", " "))


def _key_event(call: Call) -> None:
    style = call.args.pop(0) if call.args[:1] in (["--longpress"], ["--doubletap"]) else ""
    call.no_options()
    # As on Android, a name that is no key is sent as KEYCODE_UNKNOWN.
    for code in map(key_code_from_string, [call.next_arg("keyevent"), *call.args]):
        if style == "--longpress":
            IInputManager.get().inject(Key(wire.ACTION_DOWN, code))
            IInputManager.get().inject(Key(wire.ACTION_DOWN, code, repeat_count=1, flags=_KEY_FLAG_LONG_PRESS))
            IInputManager.get().inject(Key(wire.ACTION_UP, code))
        else:
            for _ in range(2 if style else 1):
                gestures.press(code)


def input_command(call: Call) -> None:
    if call.args and call.args[0] in _OTHER_SOURCES:
        raise call.not_modelled(f"the source {call.args[0]}")
    if call.args and call.args[0] in _SOURCES:
        del call.args[0]
    display: int | None = 0
    if call.args[:1] == ["-d"]:
        display = whole_number(call.next_arg(call.args.pop(0)))
    if display is None:
        raise IllegalArgumentException("Error: Invalid arguments for display ID.")
    if display > 0 and call.args[:1] in (["text"], ["keyevent"]):
        raise call.not_modelled("sending keys to a given display")
    touches = {"tap": _tap, "swipe": _swipe, "motionevent": _motion_event}
    on_display = {name: partial(verb, display=max(0, display)) for name, verb in touches.items()}
    call.dispatch({"text": _text, "keyevent": _key_event, **on_display})
    call.settle()
