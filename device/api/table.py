"""Looks names up in Android's public API. A table is loaded when it is first asked, which a clean run seldom does.

A class is named in full, with dots throughout: "android.view.View.OnClickListener".
"""

from __future__ import annotations

import importlib
import re
from functools import cache
from typing import NamedTuple

CONSTRUCTOR = "__init__"
_WORD_BREAK = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")
_MEMBER = re.compile(r"(\w+)(?:\((.*)\))?")


class Member(NamedTuple):
    """A method, field or nested class, under its name in Python."""

    owner: str  # the class that declares it
    name: str
    overloads: tuple[tuple[str, ...], ...] = ()  # the names of each one's parameters; none, unless it is a method


def snake_case(java_name: str) -> str:
    """The name in Python of a method, a parameter, or a field that is no constant."""
    return _WORD_BREAK.sub("_", java_name).lower()


def without_package(class_name: str) -> str:
    """From "android.view.View.OnClickListener" to "View.OnClickListener"."""
    return re.sub(r"^([a-z]\w*\.)+(?=[A-Z])", "", class_name)


@cache
def _sections(module: str, table: str) -> dict[str, str]:
    """Loads a table. Each of its sections is a name at the start of a line, and then its words."""
    text = getattr(importlib.import_module(f"device.api.generated.{module}"), table)
    return dict(re.findall(r"^(\S+)(.*(?:\n .*)*)", text, re.MULTILINE))


@cache
def packages() -> dict[str, frozenset[str]]:
    """The classes in each package, nested ones included."""
    return {package: frozenset(names.split()) for package, names in _sections("classes", "CLASSES").items()}


def is_class(class_name: str) -> bool:
    name = without_package(class_name)
    return name in packages().get(class_name.removesuffix(f".{name}"), ())


def is_package(name: str) -> bool:
    return any(package == name or package.startswith(f"{name}.") for package in packages())


def system_services() -> dict[str, str]:
    """From each name that getSystemService takes, to its constant in Context."""
    return {name: constant.strip() for name, constant in _sections("classes", "SYSTEM_SERVICES").items()}


def _listed() -> dict[str, str]:
    return _sections("members", "MEMBERS")


def has_members(class_name: str) -> bool:
    """Members are listed for the packages that the model has much of, and for its classes in the others."""
    return class_name in _listed()


@cache
def members(class_name: str) -> dict[str, Member]:
    """All that the class declares or inherits. An inherited member's owner is the ancestor that first has it."""
    found: dict[str, Member] = {}

    def add(member: Member) -> None:
        first = found.setdefault(member.name, member)
        if first is not member:
            found[member.name] = first._replace(overloads=tuple(dict.fromkeys(first.overloads + member.overloads)))

    for word in _listed().get(class_name, "").split():
        if word.startswith("<"):
            for member in members(word[1:]).values():
                if member.name != CONSTRUCTOR:
                    add(member)
        elif match := _MEMBER.fullmatch(word):
            overloads = () if match[2] is None else (tuple(map(snake_case, filter(None, match[2].split(",")))),)
            is_constant = not overloads and match[1][0].isupper()
            add(Member(class_name, match[1] if is_constant else snake_case(match[1]), overloads))
    outer = without_package(class_name)
    for name in sorted(packages().get(class_name.removesuffix(f".{outer}"), ())):
        if name.rpartition(".")[0] == outer:
            add(Member(class_name, name.rpartition(".")[2]))
    return found
