"""Parcel: objects, written so that another process can make them again.

As on Android, a value comes back as the plainest class of its kind: any List as an ArrayList, any Map as a HashMap,
and an array of Parcelables as a Parcelable[].
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.java.arrays import OBJECT, STRING, Array, array_of
from device.java.classes import class_of, find_class, known_class
from device.java.objects import to_string
from device.java.python_types import descriptor_of
from device.java.util.array_list import ArrayList
from device.java.util.hash_map import HashMap
from device.os.binder import IBinder
from device.os.binding import in_apk
from device.os.bundle import BaseBundle, Bundle, PersistableBundle
from device.os.exceptions import BadParcelableException, NoSuchFieldException, RuntimeException, SecurityException
from device.os.parcelable import OwnClasses
from device.os.runtime import process_local
from device.os.unsupported import stop_unsupported
from device.upper_os import serial
from device.upper_os.parcel_data import ParcelData, fill
from device.upper_os.values import BOXES
from device.util import Size, SizeF, SparseArray, SparseBooleanArray

_PARCELABLE, _TEXT = "Landroid/os/Parcelable;", "Ljava/lang/CharSequence;"


def _is_a(descriptor: str) -> Callable[[Any], bool]:
    return lambda value: known_class(descriptor).is_instance(value)


def _is_of(*kinds: type) -> Callable[[Any], bool]:
    return lambda value: type(value) in kinds


def _creator(name: str) -> Any:
    cls = find_class(descriptor_of(name)) if name else None
    python_type = cls.python_type if cls else None if in_apk() else process_local(OwnClasses).find(name)
    if python_type is None:
        raise BadParcelableException(f"ClassNotFoundException when unmarshalling: {name}")
    try:
        creator = cls.get_field("CREATOR").get(None) if cls and in_apk() else python_type.CREATOR
    except (NoSuchFieldException, AttributeError):
        creator = None
    if creator is None:
        raise BadParcelableException(
            f"Parcelable protocol requires a Parcelable.Creator object called CREATOR on class {name}"
        )
    return creator


def _as_list(items: list[Any] | None) -> Any:
    return ArrayList(items) if items is not None and in_apk() else items


def _refill(out: Any, items: list[Any] | None) -> Any:
    out.clear()
    for each in items or ():
        out.append(each) if isinstance(out, list) else out.add(each)
    return out


class Parcel(ParcelData):
    """Parcel.obtain() makes one. A class loader that is passed is not needed: all find the app's classes."""

    @staticmethod
    def obtain() -> Parcel:
        return Parcel()

    def append_from(self, other: Parcel, offset: int, length: int) -> None:
        if other._binders:
            stop_unsupported("android.os.Parcel.appendFrom", "the parcel holds Binders")
        self._write(bytes(other._data[offset : offset + length]))

    def has_file_descriptors(self) -> bool:
        return False

    def write_interface_token(self, name: str) -> None:
        self.write_string(name)

    def enforce_interface(self, name: str) -> None:
        if self.read_string() != name:
            raise SecurityException("Binder invocation to an incorrect interface")

    # Values of any type

    def write_value(self, value: Any) -> None:
        if value is None:
            self.write_int(-1)
            return
        for number, (fits, write, _) in enumerate(_KINDS):
            if fits(value):
                self.write_int(number)
                write(self, value)
                return
        raise RuntimeException(f"Parcel: unable to marshal value {to_string(value)}")

    def read_value(self, loader: object = None) -> Any:
        number = self.read_int()
        if not -1 <= number < len(_KINDS):
            raise RuntimeException(
                f"Parcel {to_string(self)}: Unmarshalling unknown type code {number} at offset {self._at - 4}"
            )
        return None if number < 0 else _KINDS[number][2](self)

    def write_list(self, items: Any) -> None:
        self._write_each(items, self.write_value)

    write_array = write_list

    def read_array_list(self, loader: object = None) -> Any:
        return _as_list(self._read_each(self.read_value))

    def read_list(self, out: Any, loader: object = None) -> None:
        for each in self._read_each(self.read_value) or ():
            out.add(each)

    def read_array(self, loader: object = None) -> Array | None:
        return self._read_array(OBJECT, self.read_value)

    def write_string_list(self, items: Any) -> None:
        self._write_each(items, self.write_string)

    def create_string_array_list(self) -> Any:
        return _as_list(self._read_each(self.read_string))

    def read_string_list(self, out: Any) -> None:
        _refill(out, self._read_each(self.read_string))

    def _write_pairs(self, pairs: Any) -> None:
        self._write_each(pairs, self._write_pair)

    def _write_pair(self, pair: tuple[Any, Any]) -> None:
        self.write_value(pair[0])
        self.write_value(pair[1])

    def _read_into(self, out: Any) -> Any:
        pairs = self._read_each(lambda: (self.read_value(), self.read_value()))
        for key, value in pairs or ():
            out.put(key, value)
        return None if pairs is None else out

    def write_map(self, items: Any) -> None:
        self._write_pairs(None if items is None else serial.pairs_of(items))

    def read_map(self, out: Any, loader: object = None) -> None:
        self._read_into(out)

    def read_hash_map(self, loader: object = None) -> Any:
        return self._read_into(HashMap())

    def write_bundle(self, bundle: dict[str, Any] | None) -> None:
        self._write_pairs(None if bundle is None else bundle.items())

    write_persistable_bundle = write_bundle

    def read_bundle(self, loader: object = None) -> Any:
        return self._read_into(Bundle())

    def read_persistable_bundle(self, loader: object = None) -> Any:
        return self._read_into(PersistableBundle())

    def write_sparse_array(self, array: Any) -> None:
        self._write_pairs(None if array is None else array._items())

    write_sparse_boolean_array = write_sparse_array

    def read_sparse_array(self, loader: object = None) -> Any:
        return self._read_into(SparseArray())

    def read_sparse_boolean_array(self) -> Any:
        return self._read_into(SparseBooleanArray())

    def write_size(self, size: Any) -> None:
        self.write_int(size.get_width())
        self.write_int(size.get_height())

    def read_size(self) -> Size:
        return Size(self.read_int(), self.read_int())

    def write_size_f(self, size: Any) -> None:
        self.write_float(size.get_width())
        self.write_float(size.get_height())

    def read_size_f(self) -> SizeF:
        return SizeF(self.read_float(), self.read_float())

    def _write_text(self, text: Any) -> None:
        """A CharSequence, without its spans."""
        self.write_string(None if text is None else to_string(text))

    def write_serializable(self, value: Any) -> None:
        serial.write(self, value)

    def read_serializable(self) -> Any:
        return serial.read(self)

    # Parcelables, with the name of their class

    def write_parcelable_creator(self, value: Any) -> None:
        is_own = not in_apk() and not type(value).__module__.startswith("device.")
        self.write_string(type(value).__qualname__.replace(".", "$") if is_own else class_of(value).get_name())

    def read_parcelable_creator(self, loader: object = None) -> Any:
        name = self.read_string()
        return None if name is None else _creator(name)

    def write_parcelable(self, value: Any, flags: int = 0) -> None:
        if value is None:
            self.write_string(None)
            return
        if not hasattr(value, "write_to_parcel"):
            stop_unsupported(f"{class_of(value).get_name()}.writeToParcel")
        self.write_parcelable_creator(value)
        value.write_to_parcel(self, flags)

    def read_parcelable(self, loader: object = None) -> Any:
        creator = self.read_parcelable_creator()
        if in_apk() and known_class("Landroid/os/Parcelable$ClassLoaderCreator;").is_instance(creator):
            return creator.create_from_parcel(self, loader or class_of(creator).get_class_loader())
        return None if creator is None else creator.create_from_parcel(self)

    def write_parcelable_array(self, items: Any, flags: int = 0) -> None:
        self._write_each(items, lambda each: self.write_parcelable(each, flags))

    write_parcelable_list = write_parcelable_array

    def read_parcelable_array(self, loader: object = None) -> Array | None:
        return self._read_array(_PARCELABLE, self.read_parcelable)

    def read_parcelable_list(self, out: Any, loader: object = None) -> Any:
        return _refill(out, self._read_each(self.read_parcelable))

    # Parcelables whose class the reader knows

    def write_typed_object(self, value: Any, flags: int = 0) -> None:
        self.write_boolean(value is not None)
        if value is not None:
            value.write_to_parcel(self, flags)

    def read_typed_object(self, creator: Any) -> Any:
        return creator.create_from_parcel(self) if self.read_boolean() else None

    def write_typed_array(self, items: Any, flags: int = 0) -> None:
        self._write_each(items, lambda each: self.write_typed_object(each, flags))

    write_typed_list = write_typed_array

    def _read_typed(self, creator: Any) -> list[Any] | None:
        return self._read_each(partial(self.read_typed_object, creator))

    def create_typed_array(self, creator: Any) -> Any:
        items = self._read_typed(creator)
        if items is None:
            return None
        array = creator.new_array(len(items))
        if not isinstance(array, Array):  # a creator of ours does not know its class
            return array_of(next((class_of(each).descriptor for each in items if each), _PARCELABLE), items)
        array[: len(items)] = items
        return array

    def read_typed_array(self, out: Array, creator: Any) -> None:
        fill(out, self._read_typed(creator))

    def create_typed_array_list(self, creator: Any) -> Any:
        return _as_list(self._read_typed(creator))

    def read_typed_list(self, out: Any, creator: Any) -> None:
        _refill(out, self._read_typed(creator))


def _boxed(letter: str, stored_as: str) -> _Kind:
    read = getattr(Parcel, f"read_{stored_as}")
    return _is_of(BOXES[letter]), getattr(Parcel, f"write_{stored_as}"), lambda parcel: BOXES[letter](read(parcel))


def _array(element: str, name: str) -> _Kind:
    return _is_a(f"[{element}"), getattr(Parcel, f"write_{name}_array"), getattr(Parcel, f"create_{name}_array")


_Kind = tuple[Callable[[Any], bool], Callable[[Parcel, Any], object], Callable[[Parcel], Any]]
# Whether a value is of the kind, and how it is written and read. The first that fits is taken, in Android's order.
_KINDS: tuple[_Kind, ...] = (
    (_is_of(str), Parcel.write_string, Parcel.read_string),
    *(_boxed(letter, "long" if letter in "IJ" else "int") for letter in "IZSBCJ"),
    _boxed("F", "float"),
    _boxed("D", "double"),
    (_is_of(Bundle, BaseBundle, dict), Parcel.write_bundle, Parcel.read_bundle),
    (_is_of(PersistableBundle), Parcel.write_bundle, Parcel.read_persistable_bundle),
    (_is_a("Ljava/util/Map;"), Parcel.write_map, Parcel.read_hash_map),
    (
        lambda value: hasattr(value, "write_to_parcel") or _is_a(_PARCELABLE)(value),
        Parcel.write_parcelable,
        Parcel.read_parcelable,
    ),
    (_is_a(_TEXT), Parcel._write_text, Parcel.read_string),
    (
        lambda value: type(value) in (list, tuple) or _is_a("Ljava/util/List;")(value),
        Parcel.write_list,
        Parcel.read_array_list,
    ),
    (_is_a("Landroid/util/SparseArray;"), Parcel.write_sparse_array, Parcel.read_sparse_array),
    (_is_of(bytes), Parcel.write_byte_array, lambda parcel: parcel._read(parcel.read_int())),
    *map(_array, [*"ZBCIJFD", STRING], ("boolean", "byte", "char", "int", "long", "float", "double", "string")),
    (
        _is_a(f"[{_TEXT}"),
        lambda parcel, items: parcel._write_each(items, parcel._write_text),
        lambda parcel: parcel._read_array(_TEXT, parcel.read_string),
    ),
    (lambda value: isinstance(value, IBinder), Parcel.write_strong_binder, Parcel.read_strong_binder),
    (_is_a(f"[{_PARCELABLE}"), Parcel.write_parcelable_array, Parcel.read_parcelable_array),
    (_is_of(Size), Parcel.write_size, Parcel.read_size),
    (_is_of(SizeF), Parcel.write_size_f, Parcel.read_size_f),
    (lambda value: isinstance(value, Array) and value.element == OBJECT, Parcel.write_array, Parcel.read_array),
    (_is_a(serial.SERIALIZABLE), Parcel.write_serializable, Parcel.read_serializable),
)


def flatten(value: Any) -> tuple[Any, ...]:
    """What follows the mark in the plain form of a value: a box's type and number, or a parcel's bytes and Binders."""
    for letter in "BCSJF":
        if type(value) is BOXES[letter]:
            return letter, float(value) if letter == "F" else int(value)
    parcel = Parcel()
    parcel.write_value(value)
    return bytes(parcel._data), parcel._binders


def unflatten(flat: list[Any]) -> Any:
    _, first, second = flat
    if isinstance(first, str):
        return BOXES[first](second) if in_apk() else second
    parcel = Parcel()
    parcel._data, parcel._binders = bytearray(first), second
    try:
        return parcel.read_value()
    except BadParcelableException as error:
        if not str(error).startswith("ClassNotFoundException"):
            raise
        return flat  # another app's class; it can still be passed on
