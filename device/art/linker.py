"""Gives the names in translated code their meaning, each when it is first reached.

| name | is | name | is |
| s | a string | m | a static method |
| c | a Class | d | a private method or a constructor |
| t, k | whether a Python class passes instanceof, or a cast | v | a virtual method, by the receiver's Python class |
| a | makes an object of the APK's | u | a method of the superclass |
| n | makes and constructs one of the framework's | g | a static field's cell |
| y, z | make an array, of items or of a length | r, w | read and write a field of the framework's |
"""

from __future__ import annotations

import math
import sys
from array import array
from bisect import bisect_left
from collections.abc import Callable
from functools import partial
from typing import Any, NoReturn

from device.api.signatures import ABSTRACT, INTERFACE, STATIC
from device.art import calls, errors
from device.art.app_classes import DexClass
from device.art.bind import fields
from device.art.dex.code import ANY, array_data
from device.art.dex.file import Dex
from device.art.loops import TURNS, waiting, working
from device.java import numbers
from device.java.arrays import Array, array_type, new_array
from device.java.classes import Class, class_of_type
from device.java.lang.monitors import Monitors
from device.os.exceptions import ArithmeticException, ArrayIndexOutOfBoundsException, Throwable
from device.os.runtime import process_local
from device.os.unsupported import stop_unsupported


class ByType(dict[type, Any]):
    """Remembers an answer for each Python class."""

    __slots__ = ("_find",)

    def __init__(self, find: Callable[[type], Any]) -> None:
        self._find = find

    def __missing__(self, kind: type) -> Any:
        found = self[kind] = self._find(kind)
        return found


def _divide(a: int, b: int) -> int:
    if not b:
        raise ArithmeticException("divide by zero")
    return a // b if (a < 0) == (b < 0) else -(-a // b)


def _switch(keys: tuple[int, ...], targets: tuple[int, ...], value: int, default: int) -> int:
    place = bisect_left(keys, value)
    return targets[place] if place < len(keys) and keys[place] == value else default


def _dynamic(op: int) -> NoReturn:
    stop_unsupported("java.lang.invoke.MethodHandle", f"nor is the opcode {op:#x}; let D8 desugar lambdas")


def _storable(array_kind: type) -> ByType:
    element = class_of_type(array_kind).component
    return ByType(lambda kind: element is not None and (kind is type(None) or element.takes(kind)))


_HELPERS: dict[str, Any] = {
    "TYPE": type, "LEN": len, "ERROR": Exception, "NAN": math.nan, "I32": numbers.i32, "I64": numbers.i64,
    "FLOAT": numbers.float_of_bits, "DOUBLE": numbers.double_of_bits, "TO_INT": numbers.to_int,
    "TO_LONG": numbers.to_long, "LONG_TO_FLOAT": numbers.long_to_float, "DIV": _divide,
    "REM": lambda a, b: a - _divide(a, b) * b, "FDIV": numbers.divide, "FREM": numbers.remainder, "SWITCH": _switch,
    "THROWN": errors.thrown, "NULL_USE": errors.null_use, "BAD_INDEX": errors.bad_index, "BAD_STORE": errors.bad_store,
    "DYNAMIC": _dynamic, "TURNS": TURNS, "WORKING": working, "WAITING": waiting,
}  # fmt: skip


class Linker(dict[str, Any]):
    """For one DEX file in one process. It stands in for Python's built-ins, so the code can reach none of those."""

    def __init__(self, dex: Dex, resolve: Callable[[str], Class]) -> None:
        self._dex, self._resolve = dex, resolve
        self._early: dict[str, tuple[Class, Any]] = {}  # found while their class is still being initialised
        monitors = process_local(Monitors)
        self.names: dict[str, Any] = _HELPERS | {
            "__builtins__": self,
            "Q": array("f", [0.0]),
            "ENTER": monitors.enter,
            "EXIT": monitors.exit,
            "STORABLE": ByType(_storable),
            "CATCH": self._catch,
            "FILL": self._fill,
            "NULL_CALL": lambda index: errors.null_call(dex.method(index), "direct"),
            "NULL_FIELD": lambda index, is_put: errors.null_field(dex.field(index), is_put),
            "BAD_CAST": lambda value, index: errors.bad_cast(value, dex.type(index)),
        }

    def __missing__(self, name: str) -> Any:
        letter, numbers_ = name[0], name[1:].split("_")
        if not numbers_[0].isdigit():
            raise KeyError(name)  # Python itself asks for some
        if letter in "agm":
            cls, found = self._early.get(name) or self._needing_class(letter, int(numbers_[0]))
            cls.initialise()
            if not getattr(cls, "is_ready", True):
                self._early[name] = cls, found
                return found
        else:
            found = self._link(letter, *map(int, numbers_))
        self.names[name] = found
        return found

    def _needing_class(self, letter: str, index: int) -> tuple[Class, Any]:
        """What initialises a class at its first use."""
        dex = self._dex
        if letter == "m":
            return calls.static_target(self._resolve(dex.method(index).owner), dex.method(index))
        if letter == "g":
            ref = dex.field(index)
            return static_field(self._resolve(ref.owner), ref.name, ref.descriptor)
        cls = self._resolve(dex.type(index))
        if cls.flags & (ABSTRACT | INTERFACE):
            raise errors.java_error("InstantiationError", cls.get_name())
        return cls, partial(cls.python_type.__new__, cls.python_type)

    def _link(self, letter: str, index: int, other: int = 0) -> Any:
        dex, resolve = self._dex, self._resolve
        if letter == "s":
            return sys.intern(dex.string(index))
        if letter in "vdun":
            ref = dex.method(index)
            cls = resolve(ref.owner)
            if letter == "v":
                return ByType(partial(calls.virtual_target, cls, ref))
            if letter == "u":
                return calls.super_target(resolve(dex.type(other)), cls, ref)
            return calls.direct_target(cls, ref) if letter == "d" else calls.factory(resolve(dex.type(other)), ref)
        if letter in "rw":
            owner, name, descriptor = dex.field(index)
            return fields.accessors(calls.public_member(resolve(owner), name, descriptor, "instance field"))[
                letter == "w"
            ]
        descriptor = dex.type(index)
        if letter in "tk":  # null is tested without loading the class, as on Android
            table = ByType(lambda kind: int(resolve(descriptor).takes(kind)))
            table[type(None)] = int(letter == "k")
            return table
        if letter == "c":
            return resolve(descriptor)
        resolve(descriptor)
        return array_type(descriptor[1:]) if letter == "y" else partial(new_array, descriptor[1:])

    def _catch(self, error: Exception, handlers: tuple[tuple[int, int], ...]) -> tuple[Throwable, int]:
        """The exception as the app sees it, and the section that handles it. Raises it again if none does."""
        caught = errors.as_java(error)
        ancestors = class_of_type(type(caught)).ancestors
        for index, section in handlers:
            if index == ANY or self._dex.type(index) in ancestors:
                return caught, section
        raise caught.with_traceback(None)

    def _fill(self, target: Array, at: int) -> None:
        values = array_data(self._dex, at, target.element)
        if len(values) > len(target):
            raise ArrayIndexOutOfBoundsException(f"failed FILL_ARRAY_DATA; length={len(target)}, index={len(values)}")
        target[: len(values)] = values


def static_field(cls: Class, name: str, descriptor: str) -> tuple[Class, Any]:
    """The class that has it, and its cell."""
    own = calls.own_declaration(cls, name, descriptor)
    if own is not None and isinstance(own[0], DexClass) and own[1].number in own[0].cells and own[1].flags & STATIC:
        return own[0], own[0].cells[own[1].number]
    member = calls.public_member(cls, name, descriptor, "static field")
    return calls.framework_part(cls), fields.StaticField(cls, member)
