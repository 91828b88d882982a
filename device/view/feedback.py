"""The sounds and mouse pointers that views ask for. The device has no speaker and no mouse."""

from __future__ import annotations

from typing import Any

from device.os.exceptions import IllegalArgumentException
from device.view.focus_finder import BACKWARD, DOWN, FORWARD, LEFT, RIGHT, UP

_BY_DIRECTION = {LEFT: 1, UP: 2, BACKWARD: 2, RIGHT: 3, DOWN: 4, FORWARD: 4}


class SoundEffectConstants:
    """The sounds that View.play_sound_effect takes."""

    CLICK, NAVIGATION_LEFT, NAVIGATION_UP, NAVIGATION_RIGHT, NAVIGATION_DOWN = range(5)

    @staticmethod
    def get_contant_for_focus_direction(direction: int) -> int:
        """Android's name has this spelling."""
        if direction not in _BY_DIRECTION:
            raise IllegalArgumentException(
                "direction must be one of {FOCUS_UP, FOCUS_DOWN, FOCUS_LEFT, FOCUS_RIGHT, "
                "FOCUS_FORWARD, FOCUS_BACKWARD}."
            )
        return _BY_DIRECTION[direction]


class PointerIcon:
    """What View.set_pointer_icon takes."""

    def __init__(self, kind: int = -1) -> None:
        self._kind = kind

    @staticmethod
    def get_system_icon(context: Any, kind: int) -> PointerIcon:
        return PointerIcon(kind)

    def equals(self, other: object) -> bool:
        return isinstance(other, PointerIcon) and other._kind == self._kind

    def hash_code(self) -> int:
        return self._kind
