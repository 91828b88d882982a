"""android.content.res.TypedArray."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NoReturn, Self, TypeVar

from device.content.res.color_state_list import ColorStateList
from device.content.res.compiling import compile_text
from device.content.res.failures import NotFoundException, stop_if_ours
from device.content.res.framework import ids
from device.content.res.table import Attr, Entry, Raw, ResId, Typed
from device.content.res.values import BadValue, Missing, NotInTheme, Resolved, Values
from device.graphics.drawable.drawable import Drawable
from device.java.numbers import float_of_bits, i32
from device.os.exceptions import (
    ArrayIndexOutOfBoundsException,
    NumberFormatException,
    RuntimeException,
    UnsupportedOperationException,
)
from device.util.typed_value import TypedValue

T = TypeVar("T")
_EMPTY = ("@empty", Typed(TypedValue.TYPE_NULL, TypedValue.DATA_NULL_EMPTY))
_WHOLE = range(TypedValue.TYPE_FIRST_INT, TypedValue.TYPE_LAST_INT + 1)


class _Slot:
    """A value with its references followed. One that leads nowhere stays a reference, as on Android."""

    def __init__(self, values: Values, raw: Raw, attribute: Attr) -> None:
        self.raw, self.attribute, self.error = raw, attribute, None
        try:
            self.found = values.follow(raw)
            self.typed = values.typed(self.found, attribute)
        except BadValue as error:
            self.error, what = error, error.what if isinstance(error, Missing) else 0
            if isinstance(error, NotInTheme):
                number = what if isinstance(what, int) else ids.number_of(f"attr/{what}")
                self.typed = Typed(TypedValue.TYPE_ATTRIBUTE, number)
                self.found = Resolved(self.typed)
            else:
                public = values.public_id(what)
                self.typed = Typed(TypedValue.TYPE_REFERENCE, public if isinstance(public, int) else 0)
                self.found = Resolved(self.typed, what)


class TypedArray:
    """The values of some attributes, or the items of an array, by their index."""

    def __init__(
        self, values: Values, raws: Sequence[Raw | None], attributes: Sequence[Attr] = (), place: str = "<internal>"
    ) -> None:
        self._values, self._length, self._place = values, len(raws), place
        self._slots: dict[int, _Slot] = {}
        self._indexes: list[int] = []
        self._is_recycled = False
        for index, raw in enumerate(raws):
            if raw is not None:
                slot = _Slot(values, raw, attributes[index] if attributes else "")
                if slot.typed.type != TypedValue.TYPE_NULL:
                    self._slots[index] = slot
                if index in self._slots or raw in _EMPTY:
                    self._indexes.append(index)

    def _slot(self, index: int) -> _Slot | None:
        self._check_live()
        if index < 0:
            raise ArrayIndexOutOfBoundsException(f"length={self._length * 7}; index={index * 7}")
        return self._slots.get(index)

    def _check_live(self) -> None:
        if self._is_recycled:
            raise RuntimeException("Cannot make calls to a recycled instance!")

    def _refuse(self, index: int, slot: _Slot, wanted: str) -> NoReturn:
        stop_if_ours(slot.error)
        if slot.typed.type == TypedValue.TYPE_ATTRIBUTE:
            raise UnsupportedOperationException(
                f"Failed to resolve attribute at index {index}: {self.peek_value(index)}"
            )
        raise UnsupportedOperationException(
            f"Can't convert value at index {index} to {wanted}: type={slot.typed.type:#x}"
        )

    def _load(self, index: int, convert: Callable[[Values, Raw], T], wanted: str) -> T | None:
        slot = self._slot(index)
        if slot is None:
            return None
        if slot.typed.type == TypedValue.TYPE_ATTRIBUTE:
            self._refuse(index, slot, wanted)
        try:
            return convert(self._values, slot.raw)
        except BadValue as error:
            stop_if_ours(error)
            raise NotFoundException(f"Resource is not a {wanted}: {self.peek_value(index)}: {error}") from None

    def _sized(self, index: int, convert: Callable[[int, Any], T], default: T) -> T:
        slot = self._slot(index)
        if slot is None:
            return default
        if slot.typed.type != TypedValue.TYPE_DIMENSION:
            self._refuse(index, slot, "dimension")
        return convert(slot.typed.data, self._values.resources.get_display_metrics())

    def _number(self, index: int) -> int | float | None:
        """Android reads a number out of text too."""
        slot = self._slot(index)
        if slot is None:
            return None
        stop_if_ours(slot.error)
        typed = slot.typed if slot.typed.string is None else compile_text(slot.typed.string)
        if typed.type not in _WHOLE and typed.type != TypedValue.TYPE_FLOAT:
            raise NumberFormatException(f'For input string: "{slot.typed}"')
        return i32(typed.data) if typed.type in _WHOLE else float_of_bits(typed.data)

    def length(self) -> int:
        self._check_live()
        return self._length

    def get_index_count(self) -> int:
        """How many have a value."""
        self._check_live()
        return len(self._indexes)

    def get_index(self, at: int) -> int:
        self._check_live()
        return self._indexes[at] if at < len(self._indexes) else 0

    def get_resources(self) -> Any:
        return self._values.resources

    def get_position_description(self) -> str:
        return self._place

    def has_value(self, index: int) -> bool:
        return self._slot(index) is not None

    def has_value_or_empty(self, index: int) -> bool:
        return self._slot(index) is not None or index in self._indexes

    def get_type(self, index: int) -> int:
        slot = self._slot(index)
        return TypedValue.TYPE_NULL if slot is None else slot.typed.type

    def get_value(self, index: int, out: TypedValue) -> bool:
        slot = self._slot(index)
        if slot is not None:
            self._values.fill(out, slot.found, slot.attribute)
        return slot is not None

    def peek_value(self, index: int) -> TypedValue | None:
        out = TypedValue()
        return out if self.get_value(index, out) else None

    def get_resource_id(self, index: int, default: ResId = 0) -> ResId:
        slot = self._slot(index)
        return (slot and self._values.public_id(slot.found.resource)) or default

    def get_string(self, index: int) -> str | None:
        slot = self._slot(index)
        if slot is None:
            return None
        return self._values.string(slot.raw) if isinstance(slot.found.value, str) else str(slot.typed)

    def get_text(self, index: int) -> Any:
        slot = self._slot(index)
        return self._values.text(slot.raw) if slot and slot.typed.spans else self.get_string(index)

    def get_non_resource_string(self, index: int) -> str | None:
        """Only text that is written in the XML itself."""
        slot = self._slot(index)
        return slot.typed.string if slot and not slot.found.resource else None

    def get_text_array(self, index: int) -> list[Any] | None:
        slot = self._slot(index)
        if slot is None:
            return None
        found = slot.found.value
        if not isinstance(found, Entry) or found.array is None:
            stop_if_ours(slot.error)
            raise NotFoundException(f"Text array resource ID #{slot.typed.data:#x}")
        return [self._values.text(item) for item in found.array]

    def get_boolean(self, index: int, default: bool = False) -> bool:
        slot = self._slot(index)
        if slot is None:
            return default
        return slot.typed.data != 0 if slot.typed.type in _WHOLE else str(slot.typed) in ("1", "true", "TRUE")

    def get_int(self, index: int, default: int = 0) -> int:
        number = self._number(index)
        if isinstance(number, float):
            raise NumberFormatException(f'For input string: "{self.get_string(index)}"')
        return default if number is None else number

    def get_integer(self, index: int, default: int = 0) -> int:
        slot = self._slot(index)
        if slot is not None and slot.typed.type not in _WHOLE:
            self._refuse(index, slot, "integer")
        return default if slot is None else i32(slot.typed.data)

    def get_float(self, index: int, default: float = 0.0) -> float:
        number = self._number(index)
        return default if number is None else float(number)

    def get_dimension(self, index: int, default: float = 0.0) -> float:
        return self._sized(index, TypedValue.complex_to_dimension, default)

    def get_dimension_pixel_offset(self, index: int, default: int = 0) -> int:
        return self._sized(index, TypedValue.complex_to_dimension_pixel_offset, default)

    def get_dimension_pixel_size(self, index: int, default: int = 0) -> int:
        return self._sized(index, TypedValue.complex_to_dimension_pixel_size, default)

    def get_layout_dimension(self, index: int, name_or_default: str | int) -> int:
        """With the attribute's name in place of a default, it must have a value."""
        slot = self._slot(index)
        if slot is not None and slot.typed.type in _WHOLE:
            return i32(slot.typed.data)
        if slot is not None and (slot.typed.type == TypedValue.TYPE_DIMENSION or isinstance(name_or_default, str)):
            return self.get_dimension_pixel_size(index)
        if isinstance(name_or_default, str):
            raise UnsupportedOperationException(f"{self._place}: You must supply a {name_or_default} attribute.")
        return name_or_default

    def get_fraction(self, index: int, base: int, parent_base: int, default: float = 0.0) -> float:
        slot = self._slot(index)
        if slot is not None and slot.typed.type != TypedValue.TYPE_FRACTION:
            self._refuse(index, slot, "fraction")
        return default if slot is None else TypedValue.complex_to_fraction(slot.typed.data, base, parent_base)

    def get_color(self, index: int, default: int = 0) -> int:
        slot = self._slot(index)
        if slot is None or slot.typed.type in _WHOLE:
            return default if slot is None else slot.typed.data
        if slot.typed.type != TypedValue.TYPE_STRING:
            self._refuse(index, slot, "color")
        return self._load(index, Values.color, "ColorStateList (color or path)") or 0

    def get_color_state_list(self, index: int) -> ColorStateList | None:
        return self._load(index, Values.colors, "ColorStateList (color or path)")

    def get_drawable(self, index: int) -> Drawable | None:
        return self._load(index, Values.drawable, "Drawable (color or path)")

    def get_changing_configurations(self) -> int:
        """Android uses it only to know what to drop from its caches, and nothing here is cached by it."""
        return 0

    def recycle(self) -> None:
        if self._is_recycled:
            raise RuntimeException(f"{self} recycled twice!")
        self._is_recycled = True

    close = recycle

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.recycle()

    def __repr__(self) -> str:
        texts = (str(self._slots[index].typed) if index in self._slots else "null" for index in range(self._length))
        return f"[{', '.join(texts)}]"
