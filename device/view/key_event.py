"""A key event, with the character map of a US keyboard."""

from __future__ import annotations

from typing import Any

from device.view.key_codes import KeyCodes

_CODES: dict[str, int] = {name: code for name, code in vars(KeyCodes).items() if name.startswith("KEYCODE_")}
_NAMES = {code: name for name, code in _CODES.items()}

# What each key types: alone, and with Shift.
_TYPED = {
    **{KeyCodes.KEYCODE_0 + n: f"{n}{shifted}" for n, shifted in enumerate(")!@#$%^&*(")},
    **{KeyCodes.KEYCODE_A + n: chr(97 + n) + chr(65 + n) for n in range(26)},
    **dict(zip((55, 56, 61, 62, 66), (",<", ".>", "\t\t", "  ", "\n\n"), strict=True)),
    **dict(zip(range(68, 77), ("`~", "-_", "=+", "[{", "]}", "\\|", ";:", "'\"", "/?"), strict=True)),
    **dict(zip((17, 18, 77, 81), ("**", "##", "@@", "++"), strict=True)),
    **{KeyCodes.KEYCODE_NUMPAD_0 + n: character * 2 for n, character in enumerate("0123456789/*-+.,\n=()")},
}


def key_code_from_string(name: str) -> int:
    """The code for "KEYCODE_BACK", "BACK" or "4"; KEYCODE_UNKNOWN for anything else."""
    if name.isascii() and name.isdigit() and len(name) < 4:
        return int(name)
    return _CODES.get(name if name.startswith("KEYCODE_") else f"KEYCODE_{name}", KeyCodes.KEYCODE_UNKNOWN)


def key_for_character(character: str) -> tuple[int, int] | None:
    """The key code and meta state that type `character`, or None if no key does."""
    for code, (plain, shifted) in ((code, tuple(typed)) for code, typed in _TYPED.items()):
        if character in (plain, shifted):
            return code, 0 if character == plain else KeyEvent.META_SHIFT_ON
    return None


class KeyEvent(KeyCodes):
    """Text that no key types arrives in `characters`, on an ACTION_DOWN or ACTION_MULTIPLE event."""

    ACTION_DOWN = 0
    ACTION_UP = 1
    ACTION_MULTIPLE = 2
    META_SHIFT_ON = 0x1
    META_ALT_ON = 0x2
    META_SHIFT_LEFT_ON = 0x40
    META_CTRL_ON = 0x1000
    META_META_ON = 0x10000
    META_CAPS_LOCK_ON = 0x100000
    FLAG_SOFT_KEYBOARD = 0x2
    FLAG_KEEP_TOUCH_MODE = 0x4
    FLAG_FROM_SYSTEM = 0x8
    FLAG_EDITOR_ACTION = 0x10
    FLAG_CANCELED = 0x20
    FLAG_VIRTUAL_HARD_KEY = 0x40
    FLAG_LONG_PRESS = 0x80
    FLAG_CANCELED_LONG_PRESS = 0x100
    FLAG_TRACKING = 0x200

    key_code_from_string = staticmethod(key_code_from_string)
    _wants_tracking = False

    def __init__(
        self,
        action: int,
        key_code: int,
        repeat_count: int = 0,
        meta_state: int = 0,
        down_time: int = 0,
        event_time: int = 0,
        characters: str = "",
        flags: int = 0,
    ) -> None:
        self._action = action
        self._key_code = key_code
        self._repeat_count = repeat_count
        self._meta_state = meta_state
        self._down_time = down_time
        self._event_time = event_time
        self._characters = characters
        self._flags = flags

    @staticmethod
    def key_code_to_string(key_code: int) -> str:
        return _NAMES.get(key_code, str(key_code))

    @staticmethod
    def is_confirm_key(key_code: int) -> bool:
        return key_code in (23, 62, 66, 160)  # DPAD_CENTER, SPACE, ENTER, NUMPAD_ENTER

    def get_action(self) -> int:
        return self._action

    def get_key_code(self) -> int:
        return self._key_code

    def get_repeat_count(self) -> int:
        return self._repeat_count

    def get_meta_state(self) -> int:
        return self._meta_state

    def get_down_time(self) -> int:
        return self._down_time

    def get_event_time(self) -> int:
        return self._event_time

    def get_characters(self) -> str:
        return self._characters

    def get_flags(self) -> int:
        return self._flags

    def is_shift_pressed(self) -> bool:
        return bool(self._meta_state & self.META_SHIFT_ON)

    def is_alt_pressed(self) -> bool:
        return bool(self._meta_state & self.META_ALT_ON)

    def is_ctrl_pressed(self) -> bool:
        return bool(self._meta_state & self.META_CTRL_ON)

    def has_no_modifiers(self) -> bool:
        return not self._meta_state & ~self.META_CAPS_LOCK_ON

    def get_unicode_char(self, meta_state: int | None = None) -> int:
        """The code point that the key types, or 0."""
        meta = self._meta_state if meta_state is None else meta_state
        typed = _TYPED.get(self._key_code)
        if typed is None or meta & (self.META_CTRL_ON | self.META_ALT_ON | self.META_META_ON):
            return 0
        return ord(typed[bool(meta & self.META_SHIFT_ON or (meta & self.META_CAPS_LOCK_ON and typed.isalpha()))])

    def is_printing_key(self) -> bool:
        return not _TYPED.get(self._key_code, " ").isspace()

    def is_canceled(self) -> bool:
        return bool(self._flags & self.FLAG_CANCELED)

    def is_long_press(self) -> bool:
        return bool(self._flags & self.FLAG_LONG_PRESS)

    def start_tracking(self) -> None:
        """Called in on_key_down, so that this key's long press is reported and its up event is_tracking()."""
        self._wants_tracking = True

    def is_tracking(self) -> bool:
        return bool(self._flags & self.FLAG_TRACKING)

    def dispatch(self, receiver: Any) -> bool:
        """Calls the receiver's on_key_* method. The key being tracked is remembered on the receiver."""
        code = self._key_code
        tracked, long_pressed = getattr(receiver, "_tracked_key", (None, False))
        if self._action == self.ACTION_DOWN:
            self._wants_tracking = False
            handled = bool(receiver.on_key_down(code, self))
            if handled and self._repeat_count == 0 and self._wants_tracking:
                receiver._tracked_key = (code, False)
            elif self.is_long_press() and tracked == code and self._offer(receiver, "on_key_long_press", code):
                receiver._tracked_key = (code, True)
                return True
            return handled
        if self._action == self.ACTION_UP:
            if tracked == code:
                receiver._tracked_key = (None, False)
                self._flags |= self.FLAG_TRACKING
                if long_pressed:
                    self._flags |= self.FLAG_CANCELED | self.FLAG_CANCELED_LONG_PRESS
            return bool(receiver.on_key_up(code, self))
        return self._offer(receiver, "on_key_multiple", code, self._repeat_count)

    def _offer(self, receiver: Any, method: str, *args: int) -> bool:
        return hasattr(receiver, method) and bool(getattr(receiver, method)(*args, self))

    def __repr__(self) -> str:
        action = {0: "ACTION_DOWN", 1: "ACTION_UP", 2: "ACTION_MULTIPLE"}.get(self._action, self._action)
        return (
            f"KeyEvent {{ action={action}, keyCode={self.key_code_to_string(self._key_code)}, "
            f"metaState={self._meta_state}, flags=0x{self._flags:x}, repeatCount={self._repeat_count}, "
            f"eventTime={self._event_time}, downTime={self._down_time} }}"
        )
