"""Intent."""

from __future__ import annotations

from importlib import import_module
from typing import Any, Self

from msgspec import structs

from device.aidl import activity as wire
from device.aidl.activity import IntentData
from device.content.component_name import ComponentName as ComponentName
from device.content.component_name import class_name_in
from device.content.intent_extras import IntentExtras
from device.os import Bundle, IllegalArgumentException
from device.os.binding import Unsigned, java
from device.os.bundle import flatten, unflatten
from device.os.parcelable import Creator, Parcelable


def _uri(text: str | None) -> Any:
    """The package is loaded only now, since it brings java.* with it."""
    return None if text is None else import_module("device.net").Uri(text)


class Intent(IntentExtras, Parcelable):
    """Intent(), Intent(action[, data]), Intent(context, ComponentClass) or Intent(other).

    In Python its data is text, and may be given as a Uri.
    """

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

    CREATOR = Creator(lambda parcel: Intent._from_parcel(parcel))

    _clip_data: Any = None  # it stays in the process

    @java()
    def __init__(self, first: Any = None, second: Any = None) -> None:
        self._data = IntentData()
        self._extras = Bundle()
        if isinstance(first, Intent):
            self._take(first._data)
            self._extras.update(first._extras)
        elif isinstance(first, IntentData):
            self._take(first)
            if first.extras:
                self._extras.update(unflatten(first.extras))
        elif isinstance(first, str):
            self._data.action, self._data.data = first, None if second is None else str(second)
        elif first is not None:
            self.set_class(first, second)

    @java("<init>()", "<init>(Intent)", "<init>(String)", "<init>(String,Uri)", "<init>(String,Uri,Context,Class)")
    def _init_as_in_java(self, first: Any = None, uri: Any = None, context: Any = None, component: Any = None) -> None:
        Intent.__init__(self, first)
        self._data.data = self._data.data if uri is None else str(uri)
        if component is not None:
            Intent.set_class(self, context, component)

    @java("<init>(Context,Class)")
    def _init_for_component(self, context: Any, component: Any) -> None:
        Intent.__init__(self)
        Intent.set_class(self, context, component)

    def _take(self, data: IntentData) -> None:
        self._data = structs.replace(data, categories=list(data.categories), extras={})

    def to_wire(self) -> IntentData:
        self._data.extras = flatten(self._extras) if self._extras.size() else {}
        return self._data

    @staticmethod
    def make_main_activity(component: ComponentName) -> Intent:
        return Intent(Intent.ACTION_MAIN).set_component(component).add_category(Intent.CATEGORY_LAUNCHER)

    @staticmethod
    def make_restart_activity_task(component: ComponentName) -> Intent:
        return Intent.make_main_activity(component).add_flags(wire.NEW_TASK | wire.CLEAR_TASK)

    @staticmethod
    def create_chooser(target: Intent, title: Any, sender: Any = None) -> Intent:
        chooser = Intent("android.intent.action.CHOOSER").put_extra("android.intent.extra.INTENT", target)
        return chooser if title is None else chooser.put_extra("android.intent.extra.TITLE", title)

    def clone(self) -> Intent:
        return Intent(self)

    def clone_filter(self) -> Intent:
        return Intent(self).replace_extras(None).set_flags(0)

    def _filter(self) -> tuple[Any, ...]:
        data = self._data
        return data.action, data.data, data.type, data.package, data.name, *sorted(data.categories)

    def filter_equals(self, other: Intent | None) -> bool:
        return other is not None and self._filter() == other._filter()

    # Where it goes

    def set_class(self, context: Any, component: Any) -> Self:
        return self.set_class_name(context.get_package_name(), class_name_in(context, component))

    def set_class_name(self, package: Any, name: str) -> Self:
        self._data.package, self._data.name = ComponentName.create_relative(package, name)
        return self

    def set_component(self, component: ComponentName | None) -> Self:
        if component is None:
            self._data.package, self._data.name = self._package_limit or "", ""
            return self
        return self.set_class_name(*component)

    def get_component(self) -> ComponentName | None:
        return ComponentName(self._data.package, self._data.name) if self._data.name else None

    _package_limit: str | None = None

    def set_package(self, package: str | None) -> Self:
        self._package_limit = package
        if not self._data.name:
            self._data.package = package or ""
        return self

    def get_package(self) -> str | None:
        return self._package_limit if self._data.name else self._data.package or None

    def resolve_activity(self, packages: Any) -> ComponentName | None:
        if self._data.name:
            return self.get_component()
        found = self.resolve_activity_info(packages, 0)
        return found and ComponentName(found.package_name, found.name)

    def resolve_activity_info(self, packages: Any, flags: int) -> Any:
        found = packages.resolve_activity(self, flags | packages.MATCH_DEFAULT_ONLY)
        return found and found.activity_info

    # What it asks for

    def set_action(self, action: str | None) -> Self:
        self._data.action = action
        return self

    def get_action(self) -> str | None:
        return self._data.action

    def set_data(self, uri: Any) -> Self:
        """It clears the type."""
        return self.set_data_and_type(uri, None)

    def set_type(self, kind: str | None) -> Self:
        """It clears the data."""
        return self.set_data_and_type(None, kind)

    def set_data_and_type(self, uri: Any, kind: str | None) -> Self:
        self._data.data, self._data.type = None if uri is None else str(uri), kind
        return self

    def get_data_string(self) -> str | None:
        return self._data.data

    @java()
    def get_data(self) -> str | None:
        return self._data.data

    @java("getData")
    def _get_uri(self) -> Any:
        return _uri(self._data.data)

    def get_scheme(self) -> str | None:
        scheme, found, _ = (self._data.data or "").partition(":")
        return scheme if found else None

    def get_type(self) -> str | None:
        return self._data.type

    def resolve_type(self, source: Any) -> str | None:
        """`source` is a context or its ContentResolver."""
        if self._data.type is not None or self.get_scheme() != "content":
            return self._data.type
        resolver = source.get_content_resolver() if hasattr(source, "get_content_resolver") else source
        return resolver.get_type(self._get_uri())  # type: ignore[no-any-return]

    def resolve_type_if_needed(self, resolver: Any) -> str | None:
        return self._data.type if self._data.name else self.resolve_type(resolver)

    def set_clip_data(self, clip: Any) -> None:
        self._clip_data = clip

    def get_clip_data(self) -> Any:
        return self._clip_data

    def add_category(self, category: str) -> Self:
        if category not in self._data.categories:
            self._data.categories.append(category)
        return self

    def remove_category(self, category: str) -> None:
        self._data.categories = [each for each in self._data.categories if each != category]

    def has_category(self, category: str) -> bool:
        return category in self._data.categories

    def get_categories(self) -> list[str] | None:
        return list(self._data.categories) or None

    def set_flags(self, flags: Unsigned) -> Self:
        self._data.flags = flags
        return self

    def add_flags(self, flags: Unsigned) -> Self:
        return self.set_flags(self._data.flags | flags)

    def remove_flags(self, flags: Unsigned) -> None:
        self._data.flags &= ~flags

    def get_flags(self) -> int:
        return self._data.flags

    def _require_explicit(self) -> None:
        if not self._data.package:
            raise IllegalArgumentException(f"Service Intent must be explicit: {self}")

    # Parcels

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        data = self._data
        for text in (data.package, data.name, data.action, data.data, data.type):
            parcel.write_string(text)
        parcel.write_string_list(data.categories)
        parcel.write_long(data.flags)
        parcel.write_bundle(self._extras)

    def read_from_parcel(self, parcel: Any) -> None:
        package, name, action, data, kind = (parcel.read_string() for _ in range(5))
        categories = list(parcel.create_string_array_list() or ())
        self._data = IntentData(package or "", name or "", action, categories, parcel.read_long(), data, {}, kind)
        self._extras = parcel.read_bundle() or Bundle()

    @staticmethod
    def _from_parcel(parcel: Any) -> Intent:
        intent = Intent()
        intent.read_from_parcel(parcel)
        return intent

    def __repr__(self) -> str:
        return f"Intent {{ {structs.replace(self._data, extras=dict(self._extras)).describe()} }}"
