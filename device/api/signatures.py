"""Android's public classes with their members' descriptors, which is what an APK's code is linked against.

A class is named by its descriptor: "Landroid/view/View$OnClickListener;". Each package is unpacked at its first use.
"""

from __future__ import annotations

import pkgutil
import zlib
from functools import cache, cached_property
from typing import Any, NamedTuple

from msgspec import Raw, msgpack

PUBLIC, PRIVATE, PROTECTED, STATIC, FINAL = 1, 2, 4, 8, 0x10
SYNCHRONIZED, BRIDGE, VARARGS, NATIVE, INTERFACE, ABSTRACT = 0x20, 0x40, 0x80, 0x100, 0x200, 0x400
SYNTHETIC, ANNOTATION, ENUM = 0x1000, 0x2000, 0x4000
BY_SIMPLE_NAME = ""  # the entry of the table that is no package


class Signature(NamedTuple):
    """A method or a field. `since` is the API level that made it public, or 0 if that was 21 or before."""

    owner: str
    name: str
    descriptor: str
    flags: int
    since: int
    constant: Any  # of a static final number or string


class ApiClass:
    """One public class, with the members that it declares."""

    def __init__(self, descriptor: str, packed: Raw) -> None:
        self.descriptor = descriptor
        flags, since, superclass, interfaces, generics, self._members = _decode_class(packed)
        self.flags: int = flags
        self.since: int = since
        self.superclass: str | None = superclass
        self.interfaces: list[str] = interfaces
        self.generics: str = generics  # its type parameters and generic bases, as a class file writes them

    @cached_property
    def _by_name(self) -> dict[str, list[list[Any]]]:
        return msgpack.decode(self._members)  # type: ignore[no-any-return]

    def named(self, name: str) -> list[Signature]:
        return [Signature(self.descriptor, name, *rest) for rest in self._by_name.get(name, ())]

    def names(self) -> list[str]:
        return list(self._by_name)


_decode_class = msgpack.Decoder(tuple[int, int, str | None, list[str], str, Raw]).decode
_decode_package = msgpack.Decoder(dict[str, Raw]).decode


@cache
def _packed() -> dict[str, bytes]:
    return msgpack.decode(pkgutil.get_data("device.api.generated", "signatures.bin") or b"")  # type: ignore[no-any-return]


@cache
def _package(name: str) -> dict[str, Raw]:
    return _decode_package(zlib.decompress(_packed()[name]))


_classes: dict[str, ApiClass] = {}


def api_class(descriptor: str) -> ApiClass | None:
    """None for an app's class, and for one that Android hides."""
    found = _classes.get(descriptor)
    if found is None:
        package, _, name = descriptor[1:].rpartition("/")
        if descriptor[:1] == "L" and package and package in _packed() and (packed := _package(package).get(name)):
            found = _classes[descriptor] = ApiClass(descriptor, packed)
    return found


def all_classes() -> list[str]:
    return [f"L{package}/{name}" for package in _packed() if package for name in _package(package)]


def classes_called(simple_name: str) -> list[str]:
    """The classes, nested or not, whose name ends so."""
    packed = _package(BY_SIMPLE_NAME).get(simple_name)
    return msgpack.decode(packed) if packed else []
