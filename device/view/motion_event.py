"""A touch event: an action, and every finger that is down."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from device.graphics import affine
from device.graphics.matrix import affine_of
from device.os.binding import ignored
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported
from device.view.stored import stored

_ACTION_NAMES = ("DOWN", "UP", "MOVE", "CANCEL", "OUTSIDE", "POINTER_DOWN", "POINTER_UP")


class MotionEvent:
    """`pointers` holds (id, x, y) on the screen; get_x and get_y give them in the receiving view's coordinates."""

    ACTION_DOWN = 0
    ACTION_UP = 1
    ACTION_MOVE = 2
    ACTION_CANCEL = 3
    ACTION_OUTSIDE = 4
    ACTION_POINTER_DOWN = 5
    ACTION_POINTER_UP = 6
    ACTION_MASK = 0xFF
    ACTION_POINTER_INDEX_MASK = 0xFF00
    ACTION_POINTER_INDEX_SHIFT = 8
    FLAG_WINDOW_IS_OBSCURED = 1
    FLAG_WINDOW_IS_PARTIALLY_OBSCURED = 2
    INVALID_POINTER_ID = -1
    TOOL_TYPE_FINGER = 1

    _source = 0x1002  # InputDevice.SOURCE_TOUCHSCREEN

    def __init__(
        self,
        action: int,
        pointers: Sequence[tuple[int, float, float]],
        down_time: int = 0,
        event_time: int = 0,
        flags: int = 0,
    ) -> None:
        self._action = action
        self._pointers = pointers
        self._down_time = down_time
        self._event_time = event_time
        self._flags = flags
        self._to_local = affine.IDENTITY

    @staticmethod
    def obtain(*args: Any) -> MotionEvent:
        """(event) makes a copy; (down_time, event_time, action, x, y[, meta_state]) makes a new event."""
        if len(args) == 1:
            source: MotionEvent = args[0]
            return source._with(source._action, source._pointers)
        down_time, event_time, action, x, y = args[:5]
        if isinstance(y, list):
            stop_unsupported("android.view.MotionEvent.obtain", "an event cannot be made from arrays of pointers")
        if len(args) == 13:  # a count of pointers comes first, and is always 1
            x, y = args[4:6]
        return MotionEvent(action, [(0, x, y)], down_time, event_time)

    @staticmethod
    def obtain_no_history(event: MotionEvent) -> MotionEvent:
        return MotionEvent.obtain(event)

    def recycle(self) -> None:
        """Events are not pooled, so there is nothing to give back."""

    def _with(self, action: int, pointers: Sequence[tuple[int, float, float]]) -> MotionEvent:
        event = MotionEvent(action, pointers, self._down_time, self._event_time, self._flags)
        event._to_local = self._to_local
        return event

    def split(self, ids: Collection[int]) -> MotionEvent | None:
        """A copy as it looks to a view that has only the fingers `ids`, or None if it has none of them."""
        pointers = [pointer for pointer in self._pointers if pointer[0] in ids]
        if not pointers:
            return None
        action = self.get_action_masked()
        if action in (self.ACTION_POINTER_DOWN, self.ACTION_POINTER_UP):
            changed = self._pointers[self.get_action_index()]
            if changed not in pointers:
                action = self.ACTION_MOVE
            elif len(pointers) == 1:
                action = self.ACTION_DOWN if action == self.ACTION_POINTER_DOWN else self.ACTION_UP
            else:
                action |= pointers.index(changed) << self.ACTION_POINTER_INDEX_SHIFT
        return self._with(action, pointers)

    def offset_location(self, dx: float, dy: float) -> None:
        self.transform((1, 0, dx, 0, 1, dy))

    def set_location(self, x: float, y: float) -> None:
        self.offset_location(x - self.get_x(), y - self.get_y())

    def transform(self, matrix: Any) -> None:
        """Takes a Matrix, or the six numbers of an affine transform."""
        self._to_local = affine.multiply(affine_of(matrix), self._to_local)

    def get_action(self) -> int:
        return self._action

    def set_action(self, action: int) -> None:
        self._action = action

    def get_action_masked(self) -> int:
        return self._action & 0xFF

    def get_action_index(self) -> int:
        return self._action >> 8 & 0xFF

    def _pointer(self, index: int) -> tuple[int, float, float]:
        if not 0 <= index < len(self._pointers):
            raise IllegalArgumentException("pointerIndex out of range")
        return self._pointers[index]

    def get_pointer_count(self) -> int:
        return len(self._pointers)

    def get_pointer_id(self, index: int) -> int:
        return self._pointer(index)[0]

    def find_pointer_index(self, pointer_id: int) -> int:
        return next((index for index, pointer in enumerate(self._pointers) if pointer[0] == pointer_id), -1)

    def get_x(self, index: int = 0) -> float:
        return float(affine.map_point(self._to_local, *self._pointer(index)[1:])[0])

    def get_y(self, index: int = 0) -> float:
        return float(affine.map_point(self._to_local, *self._pointer(index)[1:])[1])

    def get_raw_x(self, index: int = 0) -> float:
        return float(self._pointer(index)[1])

    def get_raw_y(self, index: int = 0) -> float:
        return float(self._pointer(index)[2])

    def get_pressure(self, index: int = 0) -> float:
        return 1.0

    def get_size(self, index: int = 0) -> float:
        return 1.0

    def get_axis_value(self, axis: int, index: int = 0) -> float:
        """A finger has a place, a pressure and a size, which are the first four axes."""
        getters = (self.get_x, self.get_y, self.get_pressure, self.get_size)
        return getters[axis](index) if 0 <= axis < len(getters) else 0.0

    def get_source(self) -> int:
        return self._source

    def set_source(self, source: int) -> None:
        self._source = source

    def is_from_source(self, source: int) -> bool:
        return self._source & source == source

    get_edge_flags, set_edge_flags = stored("edge_flags", 0)  # Android's own input never sets them
    get_meta_state = get_button_state = get_action_button = ignored("a finger holds no key or button", 0)
    get_device_id = get_classification = ignored("there is one plain touch screen", 0)
    is_button_pressed = ignored("a finger holds no button", False)
    get_touch_major = get_touch_minor = get_orientation = ignored("a finger is a point", 0.0)
    get_x_precision = get_y_precision = ignored("the touch screen reports pixels", 1.0)

    def get_tool_type(self, index: int = 0) -> int:
        return self.TOOL_TYPE_FINGER

    def get_history_size(self) -> int:
        return 0

    def get_down_time(self) -> int:
        return self._down_time

    def get_event_time(self) -> int:
        return self._event_time

    def get_flags(self) -> int:
        return self._flags

    @staticmethod
    def action_to_string(action: int) -> str:
        masked = action & 0xFF
        if masked >= len(_ACTION_NAMES):
            return str(action)
        return f"ACTION_{_ACTION_NAMES[masked]}" + (f"({action >> 8})" if masked >= 5 else "")

    def __repr__(self) -> str:
        fingers = "".join(
            f", id[{i}]={self.get_pointer_id(i)}, x[{i}]={self.get_x(i)}, y[{i}]={self.get_y(i)}"
            for i in range(len(self._pointers))
        )
        return (
            f"MotionEvent {{ action={self.action_to_string(self._action)}{fingers}, flags=0x{self._flags:x}, "
            f"eventTime={self._event_time}, downTime={self._down_time} }}"
        )
