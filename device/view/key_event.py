"""A key event, with the character map of a US keyboard."""

from __future__ import annotations

from copy import copy
from typing import Any

from device.java.arrays import new_array
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported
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


class DispatcherState:
    """Remembers the key whose down event asked to be tracked."""

    _code: int | None = None
    _target: Any = None
    _long_pressed: int | None = None

    def reset(self, target: Any = None) -> None:
        if target is None or target is self._target:
            self._code = self._target = self._long_pressed = None

    def start_tracking(self, event: KeyEvent, target: Any) -> None:
        if event.get_action() != KeyEvent.ACTION_DOWN:
            raise IllegalArgumentException("Can only start tracking on a down event")
        self._code, self._target = event.get_key_code(), target

    def is_tracking(self, event: KeyEvent) -> bool:
        return self._code == event.get_key_code()

    def performed_long_press(self, event: KeyEvent) -> None:
        self._long_pressed = event.get_key_code()

    def handle_up_event(self, event: KeyEvent) -> None:
        if self._long_pressed == event.get_key_code():
            event._flags |= KeyEvent.FLAG_CANCELED | KeyEvent.FLAG_CANCELED_LONG_PRESS
            self._long_pressed = None
        if self.is_tracking(event):
            event._flags |= KeyEvent.FLAG_TRACKING
            self._code = self._target = None


class KeyCharacterMap:
    """What the keys type. Every device has the map of a full US keyboard."""

    VIRTUAL_KEYBOARD, FULL = -1, 4

    class KeyData:
        def __init__(self) -> None:
            self.display_label = self.number = 0
            self.meta = new_array("C", 4)

    @staticmethod
    def load(device_id: int) -> KeyCharacterMap:
        return KeyCharacterMap()

    @staticmethod
    def device_has_key(key_code: int) -> bool:
        """The navigation bar stands in for Back and Home, so the phone has only these."""
        return key_code in (KeyCodes.KEYCODE_POWER, KeyCodes.KEYCODE_VOLUME_UP, KeyCodes.KEYCODE_VOLUME_DOWN)

    def get_keyboard_type(self) -> int:
        return self.FULL

    def get(self, key_code: int, meta_state: int) -> int:
        return KeyEvent(KeyEvent.ACTION_DOWN, key_code).get_unicode_char(meta_state)

    def get_display_label(self, key_code: int) -> int:
        return ord(_TYPED.get(key_code, "\0")[0].upper())

    def is_printing_key(self, key_code: int) -> bool:
        return not _TYPED.get(key_code, " ").isspace()


# Each modifier's bit, with the bits of its left and right keys.
_MODIFIERS = {0x1: 0xC0, 0x2: 0x30, 0x1000: 0x6000, 0x10000: 0x60000, 0x4: 0, 0x8: 0}
_MODIFIER_MASK = sum(bit | sides for bit, sides in _MODIFIERS.items())
_MODIFIER_KEYS = (57, 58, 59, 60, 63, 78, 113, 114, 117, 118, 119)
_SYSTEM_KEYS = (2, 3, 4, 5, 6, 24, 25, 26, 27, 79, 80, 82, 84, *range(85, 92), 126, 127, 130, 164, 220, 221, 222)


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
    DispatcherState = DispatcherState
    _wants_tracking = False
    _device_id, _scan_code, _source = -1, 0, 0x101  # the virtual keyboard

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
        if action > self.ACTION_MULTIPLE or (meta_state and not (action or key_code or event_time)):
            stop_unsupported(
                "android.view.KeyEvent(down_time, event_time, action, code, repeat)", "give the times as keywords"
            )
        self._action = action
        self._key_code = key_code
        self._repeat_count = repeat_count
        self._meta_state = meta_state
        self._down_time = down_time
        self._event_time = event_time
        self._characters = characters
        self._flags = flags

    @java(
        "<init>(long,long,int,int,int)",
        "<init>(long,long,int,int,int,int)",
        "<init>(long,long,int,int,int,int,int,int)",
        "<init>(long,long,int,int,int,int,int,int,int)",
        "<init>(long,long,int,int,int,int,int,int,int,int)",
    )
    def _init_with_times(
        self, down_time: int, event_time: int, action: int, code: int, repeat: int, *rest: int
    ) -> None:
        meta, self._device_id, self._scan_code, flags, self._source = (*rest, *(0, -1, 0, 0, 0)[len(rest) :])
        KeyEvent.__init__(self, action, code, repeat, meta, down_time, event_time, "", flags)

    @java("<init>(KeyEvent)", "<init>(KeyEvent,long,int)")
    def _init_from(self, source: KeyEvent, *time_and_repeat: int) -> None:
        vars(self).update(vars(source))
        self._event_time, self._repeat_count = time_and_repeat or (self._event_time, self._repeat_count)

    def _changed(self, **fields: int) -> KeyEvent:
        twin = copy(self)
        vars(twin).update(fields)
        return twin

    @staticmethod
    def change_action(event: KeyEvent, action: int) -> KeyEvent:
        return event._changed(_action=action)

    @staticmethod
    def change_flags(event: KeyEvent, flags: int) -> KeyEvent:
        return event._changed(_flags=flags)

    @staticmethod
    def change_time_repeat(event: KeyEvent, event_time: int, repeat: int, flags: int | None = None) -> KeyEvent:
        return event._changed(
            _event_time=event_time, _repeat_count=repeat, _flags=event._flags if flags is None else flags
        )

    @staticmethod
    def is_modifier_key(key_code: int) -> bool:
        return key_code in _MODIFIER_KEYS

    @staticmethod
    def get_modifier_meta_state_mask() -> int:
        return _MODIFIER_MASK

    @staticmethod
    def normalize_meta_state(meta_state: int) -> int:
        return meta_state | sum(bit for bit, sides in _MODIFIERS.items() if meta_state & sides)

    @staticmethod
    def meta_state_has_no_modifiers(meta_state: int) -> bool:
        return not meta_state & _MODIFIER_MASK

    @staticmethod
    def meta_state_has_modifiers(meta_state: int, modifiers: int) -> bool:
        """A modifier that is asked for without a side matches either."""
        either = sum(sides for bit, sides in _MODIFIERS.items() if modifiers & bit)
        wanted = KeyEvent.normalize_meta_state(modifiers)
        return KeyEvent.normalize_meta_state(meta_state) & _MODIFIER_MASK & ~either == wanted

    def get_modifiers(self) -> int:
        return self.normalize_meta_state(self._meta_state) & _MODIFIER_MASK

    def has_modifiers(self, modifiers: int) -> bool:
        return self.meta_state_has_modifiers(self._meta_state, modifiers)

    def is_meta_pressed(self) -> bool:
        return bool(self._meta_state & self.META_META_ON)

    def is_system(self) -> bool:
        return self._key_code in _SYSTEM_KEYS

    def get_device_id(self) -> int:
        return self._device_id

    def get_scan_code(self) -> int:
        return self._scan_code

    def get_source(self) -> int:
        return self._source

    def get_key_character_map(self) -> KeyCharacterMap:
        return KeyCharacterMap()

    def get_display_label(self) -> int:
        return KeyCharacterMap().get_display_label(self._key_code)

    def get_key_data(self, out: KeyCharacterMap.KeyData) -> bool:
        out.display_label = self.get_display_label()
        out.meta[:2] = self.get_unicode_char(0), self.get_unicode_char(self.META_SHIFT_ON)
        return bool(out.display_label)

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

    def dispatch(self, receiver: Any, state: Any = None, target: Any = None) -> bool:
        """Calls the receiver's on_key_* method. Without a `state`, the tracked key is remembered on the receiver."""
        code = self._key_code
        if state is None:
            state = receiver._key_state = getattr(receiver, "_key_state", None) or DispatcherState()
        if self._action == self.ACTION_DOWN:
            self._wants_tracking = False
            handled = bool(receiver.on_key_down(code, self))
            if handled and self._repeat_count == 0 and self._wants_tracking:
                state.start_tracking(self, target)
            elif self.is_long_press() and state.is_tracking(self) and self._offer(receiver, "on_key_long_press", code):
                state.performed_long_press(self)
                return True
            return handled
        if self._action == self.ACTION_UP:
            state.handle_up_event(self)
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
