"""Intent and ComponentName."""

from __future__ import annotations

from typing import Any, NamedTuple, Self

from device.aidl import activity as wire
from device.aidl.activity import IntentData
from device.os import Bundle


class ComponentName(NamedTuple):
    """A package, and the full name of a class in it."""

    package: str
    name: str

    def get_package_name(self) -> str:
        return self.package

    def get_class_name(self) -> str:
        return self.name

    def flatten_to_string(self) -> str:
        return f"{self.package}/{self.name}"

    def flatten_to_short_string(self) -> str:
        return wire.short_component(self.package, self.name)


class Intent:
    """Intent(), Intent(action[, data]), Intent(context, ComponentClass) or Intent(other)."""

    ACTION_MAIN = wire.ACTION_MAIN
    ACTION_VIEW = "android.intent.action.VIEW"
    ACTION_SEND = "android.intent.action.SEND"
    CATEGORY_LAUNCHER = wire.CATEGORY_LAUNCHER
    CATEGORY_HOME = wire.CATEGORY_HOME
    CATEGORY_DEFAULT = wire.CATEGORY_DEFAULT
    FLAG_ACTIVITY_NO_HISTORY = wire.NO_HISTORY
    FLAG_ACTIVITY_SINGLE_TOP = wire.SINGLE_TOP
    FLAG_ACTIVITY_NEW_TASK = wire.NEW_TASK
    FLAG_ACTIVITY_MULTIPLE_TASK = wire.MULTIPLE_TASK
    FLAG_ACTIVITY_CLEAR_TOP = wire.CLEAR_TOP
    FLAG_ACTIVITY_FORWARD_RESULT = wire.FORWARD_RESULT
    FLAG_ACTIVITY_BROUGHT_TO_FRONT = wire.BROUGHT_TO_FRONT
    FLAG_ACTIVITY_RESET_TASK_IF_NEEDED = wire.RESET_TASK_IF_NEEDED
    # With no recents screen, every task is excluded from it and none is launched from it.
    FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = wire.EXCLUDE_FROM_RECENTS
    FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY = wire.LAUNCHED_FROM_HISTORY
    FLAG_ACTIVITY_NO_USER_ACTION = wire.NO_USER_ACTION
    FLAG_ACTIVITY_REORDER_TO_FRONT = wire.REORDER_TO_FRONT
    FLAG_ACTIVITY_NO_ANIMATION = wire.NO_ANIMATION
    FLAG_ACTIVITY_CLEAR_TASK = wire.CLEAR_TASK

    def __init__(self, first: Any = None, second: Any = None) -> None:
        self._data = IntentData()
        self._extras = Bundle()
        if isinstance(first, Intent):
            first = first.to_wire()
        if isinstance(first, IntentData):
            self._data = IntentData(
                first.package, first.name, first.action, list(first.categories), first.flags, first.data
            )
            self._extras.update(first.extras)
        elif isinstance(first, str):
            self._data.action, self._data.data = first, None if second is None else str(second)
        elif first is not None:
            self.set_class(first, second)

    def to_wire(self) -> IntentData:
        self._data.extras = dict(self._extras)
        return self._data

    def set_class(self, context: Any, component: type | str) -> Self:
        name = component if isinstance(component, str) else context._loaded_apk.component_name(component)
        return self.set_class_name(context.get_package_name(), name)

    def set_class_name(self, package: Any, name: str) -> Self:
        self._data.package = package if isinstance(package, str) else package.get_package_name()
        self._data.name = self._data.package + name if name.startswith(".") else name
        return self

    def set_component(self, component: ComponentName) -> Self:
        if isinstance(component.name, type):  # ComponentName(context, ComponentClass)
            return self.set_class(*component)
        return self.set_class_name(*component)

    def get_component(self) -> ComponentName | None:
        return ComponentName(self._data.package, self._data.name) if self._data.name else None

    def set_package(self, package: str) -> Self:
        self._data.package = package
        return self

    def set_action(self, action: str | None) -> Self:
        self._data.action = action
        return self

    def get_action(self) -> str | None:
        return self._data.action

    def set_data(self, uri: str | None) -> Self:
        self._data.data = uri
        return self

    def get_data(self) -> str | None:
        return self._data.data

    get_data_string = get_data

    def add_category(self, category: str) -> Self:
        self._data.categories.append(category)
        return self

    def has_category(self, category: str) -> bool:
        return category in self._data.categories

    def set_flags(self, flags: int) -> Self:
        self._data.flags = flags
        return self

    def add_flags(self, flags: int) -> Self:
        return self.set_flags(self._data.flags | flags)

    def remove_flags(self, flags: int) -> None:
        self._data.flags &= ~flags

    def get_categories(self) -> list[str] | None:
        return list(self._data.categories) or None

    def get_flags(self) -> int:
        return self._data.flags

    def put_extra(self, name: str, value: Any) -> Self:
        self._extras[name] = value
        return self

    put_string_array_list_extra = put_integer_array_list_extra = put_extra

    def put_extras(self, extras: dict[str, Any] | Intent) -> Self:
        self._extras.update(extras._extras if isinstance(extras, Intent) else extras)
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

    def __repr__(self) -> str:
        return f"Intent {{ {self.to_wire().describe()} }}"
