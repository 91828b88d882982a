"""Marks that tell the APK runtime what the regular rules cannot derive. They cost a Python app nothing.

docs/runtime.md gives the rules.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from device.os.runtime import current, on_device, process_local

T = TypeVar("T")

Unsigned = int  # as an annotation: a colour or a set of flags, which arrives in 0..0xFFFFFFFF and not signed


def java(*members: str) -> Callable[[T], T]:
    """Names the Java members that a method stands for, in place of the one that its own name gives.

    A member is "append(char)", with simple type names and [] for arrays and varargs; "<init>(Context,int)"; or a bare
    name, for a field or for all overloads. With no member, the method is for Python alone. It goes directly on the
    `def`, under @staticmethod or @property.
    """

    def mark(function: Any) -> Any:
        function.java_members = tuple(member.replace(" ", "") for member in members)
        return function

    return mark


def java_class(name: str, *interfaces: str) -> Callable[[T], T]:
    """Gives the Java name of a class that no package exports under it, such as "java.util.ArrayList$Itr".

    `interfaces` are the public types, besides its Python bases, that a class outside the public API implements.
    """

    def mark(cls: Any) -> Any:
        cls._java_names = (name, *interfaces)
        return cls

    return mark


def ignored(reason: str, returns: object = None) -> Callable[..., Any]:
    """A method, with all its overloads, that does nothing. `reason` says why no app can tell, or be harmed."""

    def method(*args: object, **keywords: object) -> object:
        return returns

    method.__doc__ = f"Ignored: {reason}."
    return method


class Dialect:
    """Says whether a process runs an APK. The APK runtime sets `process_local(Dialect).is_apk` as it starts."""

    is_apk = False


def in_apk() -> bool:
    """For the few results that differ: an APK needs Java's form where Python apps were released with another."""
    return on_device() and Dialect in current().process.locals and process_local(Dialect).is_apk


class per_process(Generic[T]):
    """A static field whose value each simulated process makes for itself, at its first use."""

    def __init__(self, factory: Callable[[], T]) -> None:
        self._factory = lambda: factory()  # a key of its own, even if two fields share a factory

    def __get__(self, instance: object, owner: object = None) -> T:
        return process_local(self._factory)
