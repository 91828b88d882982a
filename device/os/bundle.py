"""Bundle, and the plain form in which its values cross processes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self, TypeVar

from device.os.binder import IBinder
from device.os.binding import ignored, in_apk, java, per_process
from device.os.log import Log
from device.os.parcelable import UPPER_OS, Creator, Parcelable
from device.os.runtime import identity_hash

T = TypeVar("T")

PARCELLED = "\0parcelled"  # the first item of a list that stands for a value of a type that msgpack lacks
_NULL_KEY = "\0null"  # a Bundle may have the key null, and an interface's types may not
_PLAIN = frozenset({str, int, float, bool, bytes, type(None)})
_LIST, _TEXT, _PARCELABLE = "Ljava/util/ArrayList;", "Ljava/lang/CharSequence;", "Landroid/os/Parcelable;"
_PRIMITIVES = {
    "Boolean": "Z", "Byte": "B", "Char": "C", "Short": "S", "Int": "I", "Long": "J", "Float": "F", "Double": "D",
}  # fmt: skip
# The middle of the names of Java's typed accessors, such as getLong and getLongExtra, with the type that each asks for.
JAVA_TYPES = {
    **_PRIMITIVES, **{f"{name}Array": f"[{letter}" for name, letter in _PRIMITIVES.items()},
    "String": "Ljava/lang/String;", "StringArray": "[Ljava/lang/String;", "StringArrayList": _LIST,
    "CharSequence": _TEXT, "CharSequenceArray": f"[{_TEXT}", "CharSequenceArrayList": _LIST, "IntegerArrayList": _LIST,
    "Parcelable": _PARCELABLE, "ParcelableArray": f"[{_PARCELABLE}", "ParcelableArrayList": _LIST,
    "SparseParcelableArray": "Landroid/util/SparseArray;", "Serializable": "Ljava/io/Serializable;",
    "Bundle": "Landroid/os/Bundle;", "PersistableBundle": "Landroid/os/PersistableBundle;",
    "Binder": "Landroid/os/IBinder;", "Size": "Landroid/util/Size;", "SizeF": "Landroid/util/SizeF;",
}  # fmt: skip
BOXED_BY_CLASS = {"byte": "B", "char": "C", "short": "S", "long": "J", "float": "F"}  # Python has no such types


def flatten(value: Any) -> Any:
    """The value in types that msgpack has. A Python app's value that has no such form is left for Binder to refuse."""
    kind = type(value)
    if kind in _PLAIN:
        return value
    if kind is Bundle or kind is dict:
        return {_NULL_KEY if key is None else key: flatten(each) for key, each in value.items()}
    if kind is list or kind is tuple:
        return [flatten(each) for each in value]
    if not isinstance(value, IBinder) and (hasattr(value, "write_to_parcel") or in_apk()):
        return [PARCELLED, *UPPER_OS.get()().flatten(value)]
    return value


def unflatten(value: Any) -> Any:
    kind = type(value)
    if kind is dict:
        pairs = ((None if key == _NULL_KEY else key, unflatten(each)) for key, each in value.items())
        return (Bundle if in_apk() else dict)(pairs)
    if kind is list:
        return UPPER_OS.get()().unflatten(value) if value[:1] == [PARCELLED] else [unflatten(each) for each in value]
    return value


def box(letter: str, value: Any) -> Any:
    return UPPER_OS.get()().box(letter, value)


class BaseBundle(dict[str, Any]):
    """A dict with Android's accessors. Values must be able to cross processes: numbers, text, bytes, lists, dicts and
    Parcelables. An APK's values keep their Java types; a Python app has one kind of int and one of float.
    """

    _hash = 0

    @java()
    def __init__(self, other: Any = (), /, **values: Any) -> None:
        if values or (other and type(other) is not int):  # a number is Java's capacity
            self.update(() if type(other) is int else other, **values)

    def __bool__(self) -> bool:
        # `if saved_state:` is how Python spells Java's null check, and an empty Bundle is not null.
        return True

    @java("<init>")
    def _init_as_in_java(self, other: Any = None) -> None:
        if isinstance(other, dict):  # else it is a capacity or a class loader
            self.update(other)

    def put(self, key: str, value: Any) -> None:
        self[key] = value

    put_string = put_int = put_long = put_double = put_boolean = put_string_array = put_int_array = put

    def _typed(self, key: str, kind: type, default: T) -> T:
        value: T = self.get(key, default)
        return value if type(value) is kind else default

    def _get_as(self, descriptor: str, key: str, default: Any = None) -> Any:
        """Java's getters. In place of a default, those of Android 13 take the class that the value must have."""
        wanted, default = (default, None) if hasattr(default, "is_instance") else (None, default)
        if default is None and len(descriptor) == 1:
            default = 0.0 if descriptor in "FD" else 0
        if (value := self.get(key)) is None:
            return default
        found, complaint = UPPER_OS.get()().cast(value, descriptor)
        if complaint:
            Log.w("Bundle", f"Key {key} {complaint}.  The default value {default or '<null>'} was returned.")
            return default
        return (
            None if wanted and descriptor[0] == "L" and descriptor != _LIST and not wanted.is_instance(found) else found
        )

    def get_string(self, key: str, default: str | None = None) -> str | None:
        return self._typed(key, str, default)

    def get_int(self, key: str, default: int = 0) -> int:
        return self._typed(key, int, default)

    def get_double(self, key: str, default: float = 0.0) -> float:
        return float(self._typed(key, float, self._typed(key, int, default)))

    def get_boolean(self, key: str, default: bool = False) -> bool:
        return self._typed(key, bool, default)

    @java("get")
    def _get_any(self, key: str) -> Any:
        return self.get(key)

    def get_string_array(self, key: str) -> Any:
        return self.get(key)

    get_long = get_int
    get_int_array = get_string_array

    def contains_key(self, key: str) -> bool:
        return key in self

    def key_set(self) -> list[str]:
        return list(self)

    def put_all(self, other: dict[str, Any]) -> None:
        self.update(other)

    def remove(self, key: str) -> None:
        self.pop(key, None)

    @java("clear")
    def _clear(self) -> None:
        self.clear()

    def is_empty(self) -> bool:
        return len(self) == 0

    def size(self) -> int:
        return len(self)

    def clone(self) -> Self:
        return type(self)(self)

    def deep_copy(self) -> Self:
        return type(self)((key, UPPER_OS.get()().copy_containers(value)) for key, value in self.items())

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_bundle(self)

    def equals(self, other: object) -> bool:
        """As in Java, only the same object is equal. Python's == compares the contents."""
        return self is other

    def hash_code(self) -> int:
        self._hash = self._hash or identity_hash()
        return self._hash

    def to_string(self) -> str:
        text = UPPER_OS.get()().to_string
        return f"{type(self).__name__}[{{{', '.join(f'{text(key)}={text(value)}' for key, value in self.items())}}}]"


class Bundle(BaseBundle, Parcelable):
    """The state of an activity, or the extras of an intent."""

    EMPTY = per_process(lambda: Bundle())
    CREATOR = Creator(lambda parcel: parcel.read_bundle())

    put_char_sequence = put_float = put_bundle = put_binder = put_string_array_list = put_byte_array = BaseBundle.put
    put_serializable = put_parcelable = put_integer_array_list = put_parcelable_array_list = BaseBundle.put

    def get_bundle(self, key: str) -> Bundle | None:
        value = self.get(key)
        if type(value) is dict:  # as a parcel left it; changes to the inner Bundle must reach this one
            value = self[key] = Bundle(value)
        return value if isinstance(value, Bundle) else None

    def get_serializable(self, key: str) -> Any:
        return self.get(key)

    get_char_sequence = BaseBundle.get_string
    get_float = BaseBundle.get_double
    get_binder = get_string_array_list = get_byte_array = get_serializable
    get_parcelable = get_integer_array_list = get_parcelable_array_list = get_serializable

    def read_from_parcel(self, parcel: Any) -> None:
        self.clear()
        self.update(parcel.read_bundle() or {})

    def get_class_loader(self) -> Any:
        return UPPER_OS.get()().app_class_loader()

    set_class_loader = ignored("every class loader finds the app's classes")


class PersistableBundle(BaseBundle, Parcelable):
    """A Bundle of plain values."""

    EMPTY = per_process(lambda: PersistableBundle())
    CREATOR = Creator(lambda parcel: parcel.read_persistable_bundle())


def _accessors(descriptor: str) -> tuple[Callable[..., Any], Callable[..., Any]]:
    def get(self: BaseBundle, key: str, default: Any = None) -> Any:
        return self._get_as(descriptor, key, default)

    def put(self: BaseBundle, key: str, value: Any) -> None:
        self[key] = box(descriptor, value) if descriptor in BOXED_BY_CLASS.values() else value

    return get, put


for _name, _descriptor in JAVA_TYPES.items():
    for _verb, _method in zip(("get", "put"), _accessors(_descriptor), strict=True):
        # On Bundle too, so that the mark comes before its Python method of the same name.
        for _cls in (PersistableBundle,) if _name == "PersistableBundle" else (BaseBundle, Bundle):
            setattr(_cls, f"_{_verb}{_name}", java(_verb + _name)(_method))
