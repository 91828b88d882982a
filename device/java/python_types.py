"""Which Python class stands for which of Android's public classes. The names of the packages say it."""

from __future__ import annotations

import importlib
from functools import cache
from typing import Any

from device.api.signatures import api_class, classes_called
from device.os.exceptions import Throwable

THROWABLE = "Ljava/lang/Throwable;"
_PRIMITIVES = {
    "V": "void", "Z": "boolean", "B": "byte", "S": "short", "C": "char", "I": "int", "J": "long", "F": "float",
    "D": "double",
}  # fmt: skip


def descriptor_of(name: str) -> str:
    """From the name that Class.getName gives."""
    return name.replace(".", "/") if name.startswith("[") else f"L{name.replace('.', '/')};"


def name_of(descriptor: str) -> str:
    """Class.getName."""
    return _PRIMITIVES.get(descriptor) or (descriptor[1:-1] if descriptor[0] == "L" else descriptor).replace("/", ".")


def source_name(descriptor: str) -> str:
    """As Java's source writes it: "java.lang.String[]"."""
    element = descriptor.lstrip("[")
    return name_of(element) + "[]" * (len(descriptor) - len(element))


def simple_name(descriptor: str) -> str:
    return source_name(descriptor).rpartition(".")[2].rpartition("$")[2]


def split_descriptor(descriptor: str) -> tuple[tuple[str, ...], str]:
    """A method's parameter types and its result type."""
    parameters, at = [], 1
    while descriptor[at] != ")":
        end = at
        while descriptor[end] == "[":
            end += 1
        end = descriptor.index(";", end) if descriptor[end] == "L" else end
        parameters.append(descriptor[at : end + 1])
        at = end + 1
    return tuple(parameters), descriptor[at + 1 :]


@cache
def _package(name: str) -> object:
    module = f"device.{name.removeprefix('android.')}"
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if not f"{module}.".startswith(f"{error.name}."):
            raise
        return None


def _exported(descriptor: str) -> Any:
    package, _, name = name_of(descriptor).rpartition(".")
    found = _package(package) if package != "android" else None
    for part in name.split("$"):
        found = getattr(found, part, None)
    return found


@cache
def python_type(descriptor: str) -> Any:
    """The class for a public class, or None. One that has only static members may be a plain object."""
    api = api_class(descriptor)
    if api is None:
        return None
    found = _exported(descriptor)
    if found is None and descriptor != THROWABLE and _is_throwable(descriptor):
        package, _, name = name_of(descriptor).rpartition(".")
        found = Throwable._named(name_of(descriptor))
        if found is None:
            base = python_type(api.superclass or THROWABLE)
            found = type(name, (base,), {"__module__": __name__}, java=f"{package}.")
    return found


def _is_throwable(descriptor: str | None) -> bool:
    while descriptor not in (None, THROWABLE):
        api = api_class(descriptor or "")
        descriptor = api.superclass if api else None
    return descriptor is not None


def java_types(cls: type) -> list[str]:
    """The descriptors that this very class stands for, without those of its bases."""
    if "_java_names" in vars(cls):
        return [descriptor_of(name) for name in vars(cls)["_java_names"]]
    if not cls.__module__.startswith("device."):
        return []
    if issubclass(cls, Throwable) and not cls.java_name.startswith("device."):
        return [descriptor_of(cls.java_name)]
    alike = classes_called(cls.__name__.lstrip("_")) or classes_called(cls.__name__.lstrip("_").upper())
    if cls.__name__.endswith("LayoutParams"):
        alike = list(dict.fromkeys([*alike, *classes_called("LayoutParams")]))
    return [descriptor for descriptor in alike if python_type(descriptor) is cls]
