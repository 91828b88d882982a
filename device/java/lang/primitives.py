"""Between primitive values and their boxes, as reflection converts them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java import numbers
from device.java.lang.boxes import Byte, Float, Long, Short
from device.java.lang.character import Character

BOXES: dict[str, Callable[[Any], Any]] = {
    "Z": bool, "B": Byte, "S": Short, "C": Character, "I": int, "J": Long, "F": Float, "D": float,
}  # fmt: skip
_LETTERS = {box: letter for letter, box in BOXES.items()}
_WIDENS_TO = {"Z": "Z", "B": "BSIJFD", "S": "SIJFD", "C": "CIJFD", "I": "IJFD", "J": "JFD", "F": "FD", "D": "D"}


def box(descriptor: str, value: Any) -> Any:
    return BOXES[descriptor](value) if descriptor in BOXES else value


def unbox(descriptor: str, value: Any) -> Any:
    """None unless the box is of that primitive type, or of one that widens to it."""
    letter = _LETTERS.get(type(value))
    if letter is None or descriptor not in _WIDENS_TO[letter]:
        return None
    if descriptor == "F" and letter != "F":
        return numbers.long_to_float(value)
    return float(value) if descriptor in "FD" else int(value)
