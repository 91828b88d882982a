"""ComponentName."""

from __future__ import annotations

from typing import Any, NamedTuple

from device.aidl.activity import short_component
from device.os.binding import java
from device.os.exceptions import NullPointerException
from device.os.parcelable import Creator


def class_name_in(context: Any, component: Any) -> str:
    """The manifest's name for a component that is given by its name, its Python class or its Java Class."""
    if isinstance(component, type):
        return str(context._loaded_apk.component_name(component))
    return component if isinstance(component, str) else str(component.get_name())


class _Names(NamedTuple):
    package: str
    name: str


class ComponentName(_Names):
    """A package, and the full name of a class in it. A context may stand for the first, and a class for the second."""

    __slots__ = ()

    def __new__(cls, package: Any, name: Any) -> ComponentName:
        if hasattr(package, "get_package_name"):
            package, name = package.get_package_name(), class_name_in(package, name)
        return super().__new__(cls, package, name)

    @staticmethod
    @java("<init>(String,String)", "<init>(Context,String)", "<init>(Context,Class)")
    def _new(package: Any, component: Any) -> ComponentName:
        if package is None or component is None:
            raise NullPointerException(f"{'package' if package is None else 'class'} name is null")
        return ComponentName(package, component)

    @staticmethod
    def create_relative(package: Any, name: str) -> ComponentName:
        package = package if isinstance(package, str) else package.get_package_name()
        return ComponentName(package, package + name if name.startswith(".") else name)

    @staticmethod
    def unflatten_from_string(text: str) -> ComponentName | None:
        package, _, name = text.partition("/")
        return ComponentName.create_relative(package, name) if name else None

    def get_package_name(self) -> str:
        return self.package

    def get_class_name(self) -> str:
        return self.name

    def get_short_class_name(self) -> str:
        return self.flatten_to_short_string().partition("/")[2]

    def flatten_to_string(self) -> str:
        return f"{self.package}/{self.name}"

    def flatten_to_short_string(self) -> str:
        return short_component(self.package, self.name)

    def to_short_string(self) -> str:
        return f"{{{self.flatten_to_string()}}}"

    def to_string(self) -> str:
        return f"ComponentInfo{self.to_short_string()}"

    def clone(self) -> ComponentName:
        return ComponentName(*self)

    def compare_to(self, other: ComponentName) -> int:
        return (self > other) - (self < other)

    def describe_contents(self) -> int:
        return 0

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_string(self.package)
        parcel.write_string(self.name)

    @staticmethod
    @java("writeToParcel(ComponentName,Parcel)")
    def _write(component: ComponentName | None, parcel: Any) -> None:
        parcel.write_string(None) if component is None else component.write_to_parcel(parcel)

    @staticmethod
    def read_from_parcel(parcel: Any) -> ComponentName | None:
        package = parcel.read_string()
        return None if package is None else ComponentName(package, parcel.read_string())


ComponentName.CREATOR = Creator(ComponentName.read_from_parcel)  # type: ignore[attr-defined]
