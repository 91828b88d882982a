"""The part of Intent that holds its extras."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

from device.os import Bundle
from device.os.binding import ignored, java
from device.os.bundle import BOXED_BY_CLASS, JAVA_TYPES, box


class IntentExtras:
    """An APK has all of Java's typed getters. Python has those that its types tell apart."""

    _extras: Bundle

    def put_extra(self, name: str, value: Any) -> Self:
        self._extras[name] = value
        return self

    put_string_array_list_extra = put_integer_array_list_extra = put_extra
    put_parcelable_array_list_extra = put_char_sequence_array_list_extra = put_extra

    def put_extras(self, extras: Any) -> Self:
        """Those of a Bundle, or of another intent."""
        self._extras.update(extras._extras if isinstance(extras, IntentExtras) else extras)
        return self

    def replace_extras(self, extras: Any) -> Self:
        self._extras = Bundle(extras._extras if isinstance(extras, IntentExtras) else extras or {})
        return self

    def remove_extra(self, name: str) -> None:
        self._extras.remove(name)

    def has_extra(self, name: str) -> bool:
        return name in self._extras

    def get_extras(self) -> Bundle | None:
        return None if self._extras.is_empty() else Bundle(self._extras)

    def get_string_extra(self, name: str) -> str | None:
        return self._extras.get_string(name)

    def get_int_extra(self, name: str, default: int = 0) -> int:
        return self._extras.get_int(name, default)

    get_long_extra = get_int_extra

    def get_float_extra(self, name: str, default: float = 0.0) -> float:
        return self._extras.get_float(name, default)

    get_double_extra = get_float_extra

    def get_boolean_extra(self, name: str, default: bool = False) -> bool:
        return self._extras.get_boolean(name, default)

    def get_bundle_extra(self, name: str) -> Bundle | None:
        return self._extras.get_bundle(name)

    def get_serializable_extra(self, name: str) -> Any:
        return self._extras.get(name)

    get_parcelable_extra = get_string_array_extra = get_string_array_list_extra = get_serializable_extra
    get_int_array_extra = get_integer_array_list_extra = get_byte_array_extra = get_serializable_extra
    get_char_sequence_extra = get_string_extra

    set_extras_class_loader = ignored("every class loader finds the app's classes")


def _getter(descriptor: str) -> Callable[..., Any]:
    def get(self: IntentExtras, name: str, default: Any = None) -> Any:
        return self._extras._get_as(descriptor, name, default)

    return get


def _boxing_putter(letter: str) -> Callable[..., Any]:
    def put(self: IntentExtras, name: str, value: Any) -> Any:
        return IntentExtras.put_extra(self, name, box(letter, value))

    return put


for _name, _descriptor in JAVA_TYPES.items():
    if _name not in ("Binder", "PersistableBundle", "Size", "SizeF", "SparseParcelableArray"):
        setattr(IntentExtras, f"_get{_name}Extra", java(f"get{_name}Extra")(_getter(_descriptor)))
for _name, _descriptor in BOXED_BY_CLASS.items():
    setattr(IntentExtras, f"_put_{_name}_extra", java(f"putExtra(String,{_name})")(_boxing_putter(_descriptor)))
