"""The Parcelables in which views keep their state across recreation."""

from __future__ import annotations

from typing import Any, ClassVar

from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException, IllegalStateException


class AbsSavedState:
    """Holds the state of a view's superclass. It is made from that state, or read from a Parcel."""

    EMPTY_STATE: ClassVar[AbsSavedState]
    CREATOR: ClassVar[_Creator]
    _super_state: Any = None

    def __init__(self, source: Any, loader: Any = None) -> None:
        if source is None:
            raise IllegalArgumentException("superState must not be null")
        if hasattr(source, "read_parcelable"):
            self._super_state = source.read_parcelable(loader) or self.EMPTY_STATE
        elif source is not self.EMPTY_STATE:
            self._super_state = source

    def get_super_state(self) -> Any:
        return self._super_state

    def describe_contents(self) -> int:
        return 0

    def write_to_parcel(self, parcel: Any, flags: int) -> None:
        parcel.write_parcelable(self._super_state, flags)


class BaseSavedState(AbsSavedState):
    """What the saved state of a view's subclass extends."""


@java_class("android.view.AbsSavedState$2", "android.os.Parcelable$ClassLoaderCreator")
class _Creator:
    def __init__(self, kind: type[AbsSavedState]) -> None:
        self._kind = kind

    def create_from_parcel(self, parcel: Any, loader: Any = None) -> AbsSavedState:
        if self._kind is not AbsSavedState:
            return self._kind(parcel, loader)
        if parcel.read_parcelable(loader) is not None:
            raise IllegalStateException("superState must be null")
        return AbsSavedState.EMPTY_STATE

    def new_array(self, size: int) -> list[None]:
        return [None] * size


AbsSavedState.EMPTY_STATE = object.__new__(AbsSavedState)
AbsSavedState.CREATOR, BaseSavedState.CREATOR = _Creator(AbsSavedState), _Creator(BaseSavedState)
