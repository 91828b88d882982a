"""Parcelable, and the way from android.os to those of its classes that stand on java.*."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.os.binding import java_class
from device.os.provided import Provided

# Loads device.upper_os, which most Python apps never need.
UPPER_OS: Provided[Callable[[], Any]] = Provided("device.content")


class OwnClasses:
    """How a process finds a Python app's class by its name. ActivityThread sets it."""

    def __init__(self) -> None:
        self.find: Callable[[str], Any] = lambda name: None


@java_class("android.os.Parcelable$1", "android.os.Parcelable$Creator")
class Creator:
    """A CREATOR, made from a function that reads one object from a Parcel."""

    def __init__(self, read: Callable[[Any], Any]) -> None:
        self._read = read

    def create_from_parcel(self, parcel: Any) -> Any:
        return self._read(parcel)

    def new_array(self, size: int) -> list[Any]:
        return [None] * size


class Parcelable:
    """An object that can be put in a Bundle. Its class has `write_to_parcel(parcel, flags)` and a CREATOR."""

    def describe_contents(self) -> int:
        return 0
