"""Warns of a Python app that names a member which the device's release does not have yet.

The model has one set of classes for all releases, so the call works. An APK is linked by release instead.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, lru_cache
from types import CodeType

from device.api import table
from device.api.counterparts import android_classes
from device.api.signatures import api_class
from device.os.notices import warn_once
from device.os.runtime import on_device, release

_MODELLED = 31
# An app gets these from getters, and need not import them.
_ALWAYS = ("android.view.View", "android.view.Window", "android.view.WindowManager")


def warn_of_newer_members(code: CodeType, scope: Mapping[str, object]) -> None:
    """`scope` holds the globals of the module that `code` made. Code that looks at SDK_INT is trusted."""
    if not on_device() or (level := release().api_level) >= _MODELLED:
        return
    names = _names_in(code)
    if "SDK_INT" in names:
        return
    used = [value for name, value in scope.items() if name in names and isinstance(value, type)]
    classes = tuple(dict.fromkeys([*(name for cls in used for name in android_classes(cls)), *_ALWAYS]))
    for member, since in _newer(names.difference(scope), classes, level):
        message = f"{member} came with API level {since}. It works here, but a device of level {level} lacks it."
        warn_once("API", f"{code.co_filename}: {message}")


@lru_cache(256)  # a search loads the same module for every schedule
def _newer(names: frozenset[str], classes: tuple[str, ...], level: int) -> list[tuple[str, int]]:
    found = []
    for name in sorted(names):
        members = filter(None, (table.members(each).get(name) for each in classes))
        since, owner = min(((_since(each.owner, each.name), each.owner) for each in members), default=(0, ""))
        if since > level:
            found.append((f"{owner}.{name}", since))
    return found


@lru_cache(256)
def _names_in(code: CodeType) -> frozenset[str]:
    return frozenset(code.co_names).union(*(_names_in(each) for each in code.co_consts if isinstance(each, CodeType)))


@cache
def _since(class_name: str, member: str) -> int:
    simple = table.without_package(class_name)
    declared = api_class(f"L{class_name.removesuffix(simple).replace('.', '/')}{simple.replace('.', '$')};")
    if declared is None:
        return 0
    alike = (name for name in declared.names() if member in (name, table.snake_case(name)))
    return min((each.since for name in alike for each in declared.named(name)), default=0)
