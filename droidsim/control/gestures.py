"""Fingers and keys, as events for the input manager. All of it runs on a thread of the shell."""

from __future__ import annotations

from device.aidl import input as wire
from device.aidl.input import IInputManager, Key, Motion
from device.os import SystemClock
from device.view.key_codes import KeyCodes
from device.view.key_event import key_code_from_string, key_for_character
from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest

TAP_MS = 10
LONG_PRESS_MS = 1000
_MOVE_INTERVAL_MS = 16
_KEY_ALIASES = {"BACKSPACE": "DEL", "DELETE": "DEL", "RECENTS": "APP_SWITCH", "LOCK": "POWER"}


def check_point(x: object, y: object) -> None:
    if not all(isinstance(value, int | float) and abs(value) < 2**31 for value in (x, y)):
        raise InputError(f"A point needs two numbers, not {x!r} and {y!r}.")


def check_duration(ms: object, what: str) -> None:
    if not isinstance(ms, int | float) or not 0 <= ms < 2**31:
        raise InputError(f"A {what} is a number of milliseconds from 0, not {ms!r}.")


def key_code(key: str | int) -> int:
    """From a number, or a name such as "back", "volume up" or "KEYCODE_ENTER"."""
    if isinstance(key, int) and 0 <= key < 2**31:
        return key
    if not isinstance(key, str):
        raise InputError(f"A key is a name or a key code, not {key!r}.")
    name = key.strip().upper().replace(" ", "_").replace("-", "_")
    if code := key_code_from_string(_KEY_ALIASES.get(name, name)):
        return code
    known = [
        constant.removeprefix("KEYCODE_").lower() for constant in vars(KeyCodes) if constant.startswith("KEYCODE_")
    ]
    raise InputError(f"Unknown key {key!r}.{nearest(key, known)}")


def press(code: int, meta_state: int = 0, characters: str = "") -> None:
    for action in (wire.ACTION_DOWN, wire.ACTION_UP):
        IInputManager.get().inject(Key(action, code, meta_state, characters if action == wire.ACTION_DOWN else ""))


def type_text(text: str) -> None:
    if not isinstance(text, str):
        raise InputError(f"Text to type is a string, not {text!r}.")
    for character in text:
        key = key_for_character(character)
        press(*key) if key else press(KeyCodes.KEYCODE_UNKNOWN, characters=character)


class Fingers:
    """The fingers that are on the glass."""

    def __init__(self) -> None:
        self._down: dict[int, tuple[float, float]] = {}
        self._down_time_ms = 0
        self._display = 0

    def _inject(self, action: int, finger: int | None = None) -> None:
        pointers = [(number, float(x), float(y)) for number, (x, y) in self._down.items()]
        if finger is not None and len(pointers) > 1:
            action = wire.ACTION_POINTER_DOWN if action == wire.ACTION_DOWN else wire.ACTION_POINTER_UP
            action |= list(self._down).index(finger) << wire.POINTER_INDEX_SHIFT
        IInputManager.get().inject(Motion(action, pointers, self._down_time_ms, display=self._display))

    def _require(self, finger: int, down: bool) -> None:
        if (finger in self._down) != down:
            raise InputError(f"Finger {finger} is {'not' if down else 'already'} down.")

    def free_finger(self) -> int:
        return max(self._down, default=-1) + 1

    def down(self, x: float, y: float, finger: int = 0, display: int = 0) -> None:
        check_point(x, y)
        self._require(finger, down=False)
        if not self._down:
            self._down_time_ms, self._display = SystemClock.uptime_millis(), display
        self._down[finger] = (x, y)
        self._inject(wire.ACTION_DOWN, finger)

    def move(self, x: float, y: float, finger: int = 0) -> None:
        check_point(x, y)
        self._require(finger, down=True)
        self._down[finger] = (x, y)
        self._inject(wire.ACTION_MOVE)

    def up(self, finger: int = 0) -> None:
        self._require(finger, down=True)
        try:
            self._inject(wire.ACTION_UP, finger)
        finally:
            del self._down[finger]

    def tap(self, x: float, y: float, hold_ms: float = TAP_MS, display: int = 0) -> None:
        check_duration(hold_ms, "hold")
        finger = self.free_finger()
        self.down(x, y, finger, display)
        SystemClock.sleep(hold_ms)
        self.up(finger)

    def swipe(self, x1: float, y1: float, x2: float, y2: float, duration_ms: float, display: int = 0) -> None:
        # Checked before the finger goes down, or a bad argument would leave it on the screen.
        check_point(x2, y2)
        check_duration(duration_ms, "swipe's duration")
        finger, steps = self.free_finger(), max(1, round(duration_ms / _MOVE_INTERVAL_MS))
        self.down(x1, y1, finger, display)
        for step in range(1, steps + 1):
            SystemClock.sleep(duration_ms / steps)
            self.move(x1 + (x2 - x1) * step / steps, y1 + (y2 - y1) * step / steps, finger)
        self.up(finger)
