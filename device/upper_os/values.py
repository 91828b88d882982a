"""What a Bundle needs to know of Java's types."""

from __future__ import annotations

from typing import Any

from device.java.arrays import Array, array_of, byte_array
from device.java.classes import ClassLoader, class_of, known_class
from device.java.lang import Byte, Character, Float, Long, Short
from device.java.python_types import simple_name
from device.java.util.array_list import ArrayList
from device.os.bundle import BaseBundle

BOXES: dict[str, Any] = {
    "Z": bool, "B": Byte, "C": Character, "S": Short, "I": int, "J": Long, "F": Float, "D": float,
}  # fmt: skip


def box(letter: str, value: Any) -> Any:
    return BOXES[letter](value)


def cast(value: Any, descriptor: str) -> tuple[Any, str]:
    """The value as that type, unboxed if it is primitive; or else Android's complaint."""
    if type(value) is bytes:  # from a Python app or the shell, as a list is
        value = byte_array(value)
    elif type(value) is list:
        value = array_of(descriptor[1:], value) if descriptor[0] == "[" else ArrayList(value)
    if descriptor in BOXES:
        if type(value) is BOXES[descriptor]:
            return value if descriptor == "Z" else float(value) if descriptor in "FD" else int(value), ""
    elif known_class(descriptor).is_instance(value):
        return value, ""
    return None, f"expected {simple_name(descriptor)} but value was a {class_of(value).get_name()}"


def copy_containers(value: Any) -> Any:
    """Bundle.deepCopy: bundles, lists and arrays are copied, and all else is shared."""
    if isinstance(value, BaseBundle):
        return value.deep_copy()
    if isinstance(value, ArrayList):
        return ArrayList([copy_containers(each) for each in value])
    return type(value)(value) if isinstance(value, Array | list) else value


def app_class_loader() -> ClassLoader:
    return ClassLoader.get_system_class_loader()
