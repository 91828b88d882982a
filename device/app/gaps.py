"""Tells an error that comes from a gap in the model from one that is the app's own, by Android's public API."""

from __future__ import annotations

import ast
import importlib
import inspect
import re
import sys
import traceback
from collections.abc import Iterable, Iterator
from functools import lru_cache
from types import ModuleType
from typing import NamedTuple

from device.aidl.layout_params import LayoutParams
from device.aidl.packages import Configuration
from device.api import table
from device.api.counterparts import TEXT_STANDS_FOR, android_classes, android_member, android_packages, is_of_the_model
from device.os.exceptions import ActivityNotFoundException
from device.os.stack import message_of
from device.widget.placeholder import Placeholder

EXPORTING = (
    "device.animation", "device.app", "device.content", "device.content.res", "device.graphics",
    "device.graphics.drawable", "device.os", "device.provider", "device.text", "device.util", "device.view",
    "device.widget", "device.java.lang", "device.java.util", "device.java.util.concurrent",
)  # fmt: skip
# CPython's words, since its exceptions carry these facts in no other form.
NO_SUCH_IMPORT = re.compile(r"cannot import name '(\w+)' from '(device[\w.]*)'")
_NO_FIELD = re.compile(r"'(\w+)' object has no attribute '(\w+)'|(\w+) has no field '(\w+)'")
_BAD_CALL = re.compile(
    r"(?P<function>[\w.]+)\(\) (?:takes .* but (?P<given>\d+) .*given|missing (?P<missing>\d+) required positional"
    r"|got an unexpected keyword argument '(?P<keyword>\w+)'|takes no arguments)"
)
_BAD_STRUCT = re.compile(r"Unexpected keyword argument '(\w+)'")
_SYSTEM_ACTION = re.compile(r"No Activity found to handle Intent \{ act=(android\.[\w.]+)")


class Gap(NamedTuple):
    """The arguments of stop_unsupported."""

    what: str
    why: str = ""


def gap_behind(error: BaseException, sources: Iterable[str]) -> Gap | None:
    """What Android has and the model lacks, if that is why `error` was raised. `sources` are the app's files."""
    if isinstance(error, AttributeError):
        return _attribute(error.obj, error.name, sources) if error.name else _field(error)
    if isinstance(error, ImportError):
        return _import(error, sources)
    if isinstance(error, TypeError):
        return _call(error) or _field(error)
    return None


def gap_behind_crash(error: BaseException) -> Gap | None:
    """As gap_behind, for what is the model's doing only if the app does not handle it."""
    if isinstance(error, ActivityNotFoundException) and (match := _SYSTEM_ACTION.match(message_of(error))):
        return Gap(match[1], "a phone has an app for this action, and this device has none")
    return None


def is_missing_value(error: BaseException, sources: Iterable[str]) -> bool:
    """Whether it is Python's NullPointerException: the app used None, or a field of its own before setting it."""
    if not isinstance(error, AttributeError) or not error.name:
        return False
    return error.obj is None or _is_stored(error.name, sources)


def home_of(name: str) -> str:
    """The package from which an app can import the class of that name, or ""."""
    return next((home for home in EXPORTING if name in importlib.import_module(home).__all__), "")


# Members


def _attribute(owner: object, name: str, sources: Iterable[str]) -> Gap | None:
    if isinstance(owner, ModuleType):
        return gap_in_package(owner.__name__, name)
    if isinstance(owner, super):
        owner = owner.__self__  # type: ignore[attr-defined]
    if type(owner) is str:
        # A name of one word, such as `append`, is a slip in plain Python unless the text came from a view.
        is_androids = "_" in name or any(name in _asked_of_views_text(source) for source in sources)
        member = android_member(list(TEXT_STANDS_FOR), name) if is_androids else None
        return member and Gap(f"{member.owner}.{member.name}", "text and URIs are Python's str here")
    if isinstance(owner, Placeholder) and owner._real_name and not name.startswith("_"):
        return None if _is_stored(name, sources) else Gap(f"{owner._real_name}.{name}", "the view is a placeholder")
    cls = owner if isinstance(owner, type) else type(owner)
    if (member := android_member(android_classes(cls), name)) is None:
        return None
    if owner is cls and not member.overloads and name.islower():
        return None  # an object's field, which its class does not have on Android either
    if (member.overloads or not is_of_the_model(cls)) and _is_stored(name, sources):
        return None  # the app keeps a field of its own under that name, and has read it too early
    is_listener = not member.overloads and name.endswith("Listener")
    return Gap(f"{member.owner}.{member.name}", "a listener is a plain callable here" if is_listener else "")


def _field(error: BaseException) -> Gap | None:
    """Setting a field on an object with slots, or giving it as a keyword, names the class only in the message."""
    if match := _NO_FIELD.match(message_of(error)):
        classes, name = _classes_named(match[1] or match[3]), match[2] or match[4]
    elif match := _BAD_STRUCT.match(message_of(error)):
        classes, name = [LayoutParams, Configuration], match[1]
    else:
        return None
    for cls in classes:
        member = android_member(android_classes(cls), name)
        if member and not member.overloads and not any(_has_field(each, name) for each in classes):
            return Gap(f"{member.owner}.{name}")
    return None


def _has_field(cls: type, name: str) -> bool:
    return hasattr(cls, name) or name in getattr(cls, "_FIELDS", ())


def _is_stored(name: str, sources: Iterable[str]) -> bool:
    return any(name in source and name in _stored_names(source) for source in sources)


@lru_cache(maxsize=256)
def _stored_names(source: str) -> frozenset[str]:
    """The attributes that a file assigns to, or declares in a class."""
    names = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
            names.add(node.attr)
        elif isinstance(node, ast.ClassDef):
            declared = (each.target for each in node.body if isinstance(each, ast.AnnAssign))
            names.update(each.id for each in declared if isinstance(each, ast.Name))
    return frozenset(names)


@lru_cache(maxsize=256)
def _asked_of_views_text(source: str) -> frozenset[str]:
    """The attributes that a file takes of what get_text returns, at once or through a variable."""

    def is_text(node: ast.expr) -> bool:
        return isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("get_text", "get_editable_text")

    nodes = list(ast.walk(ast.parse(source)))
    assignments = (node for node in nodes if isinstance(node, ast.Assign) and is_text(node.value))
    holders = {ast.unparse(target) for node in assignments for target in node.targets}
    attributes = (node for node in nodes if isinstance(node, ast.Attribute))
    return frozenset(each.attr for each in attributes if is_text(each.value) or ast.unparse(each.value) in holders)


def _classes_named(name: str) -> list[type]:
    """The model's classes with that name, or with that qualified name."""
    modules = [module for key, module in sorted(sys.modules.items()) if key.startswith("device.")]
    outer = {value: None for module in modules for value in vars(module).values() if isinstance(value, type)}
    inner = {value: None for cls in outer for value in vars(cls).values() if isinstance(value, type)}
    return [cls for cls in outer | inner if is_of_the_model(cls) and name in (cls.__name__, cls.__qualname__)]


# Imports


def _import(error: ImportError, sources: Iterable[str]) -> Gap | None:
    if match := NO_SUCH_IMPORT.match(message_of(error)):
        return gap_in_package(match[2], match[1])
    if not isinstance(error, ModuleNotFoundError) or not (error.name or "").startswith("device."):
        return None
    # Python names only the first package on the way that is missing. The statement has the rest.
    module, names = _failed_import(error, sources)
    gaps = [gap_in_package(module, name) for name in names]
    return next(filter(None, gaps), None) if names else gap_in_package(*module.rsplit(".", 1))


def _failed_import(error: ImportError, sources: Iterable[str]) -> tuple[str, list[str]]:
    lines = [line for _, line in traceback.walk_tb(error.__traceback__)]
    for node in (node for source in sources for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.Import | ast.ImportFrom) and node.lineno in lines:
            names = [alias.name for alias in node.names]
            found = [(name, []) for name in names] if isinstance(node, ast.Import) else [(node.module or "", names)]
            for module, taken in found:
                if f"{module}.".startswith(f"{error.name}."):
                    return module, [name for name in taken if name != "*"]
    return str(error.name), []


def gap_in_package(module: str, name: str) -> Gap | None:
    """`name` is a class or a package."""
    if f"{module}.{name}.".startswith("device.androidx."):
        return Gap(f"{module}.{name}".removeprefix("device."))  # it has no closed list of names, and we have none of it
    if module.partition(".")[0] != "device":
        return None
    packages = android_packages(module)
    if table.is_package(package := android_packages(f"{module}.{name}")[0]):
        return Gap(package)
    for full_name in (f"{package}.{name}" for package in packages):
        if table.is_class(full_name):
            return Gap(full_name, f"not under this path; import {name} from {home}" if (home := home_of(name)) else "")
    return None


# Overloads


def _call(error: TypeError) -> Gap | None:
    match, frames = _BAD_CALL.match(message_of(error)), list(traceback.walk_tb(error.__traceback__))
    if match is None or not frames:
        return None
    written = frames[-1][0].f_code.co_names  # the names that the calling function uses
    owner, _, name = match["function"].rpartition(".")
    if not owner:  # a class without a constructor of its own, or a plain function
        owner, name = (name, "") if match[0].endswith("no arguments") else ("", "")
    for cls in _classes_named(owner):
        if name in ("", "__init__", "__new__"):
            names = [table.CONSTRUCTOR]
        else:  # one function may go by several names
            names = [key for key, value in vars(cls).items() if value is vars(cls).get(name) and key in written]
        for android_class, called in ((each, called) for each in _offered_by(cls, written) for called in names):
            member = android_member([android_class], called)
            if member and (overload := _overload(member, match, cls, name)) is not None:
                label = member.owner if called == table.CONSTRUCTOR else f"{member.owner}.{called}"
                why = f"it has no keyword '{match['keyword']}' here" if match["keyword"] else "only its other forms are"
                return Gap(f"{label}({', '.join(overload)})", why)
    return None


def _offered_by(cls: type, written: tuple[str, ...]) -> list[str]:
    """The classes of Android that a function of `cls` may have been called as a member of, the likeliest first."""
    heirs = list(_descendants(cls))
    named = [each for name in written for each in heirs if each.__name__ == name]
    whole = [cls] if android_classes(cls) else heirs  # it may be only a part of a class, as ViewLayout is
    return [name for each in (*named, *whole) for name in android_classes(each)[:1]]


def _descendants(cls: type) -> Iterator[type]:
    subclasses: list[type] = cls.__subclasses__()
    for subclass in filter(is_of_the_model, subclasses):
        yield subclass
        yield from _descendants(subclass)


def _overload(member: table.Member, match: re.Match[str], cls: type, name: str) -> tuple[str, ...] | None:
    """The form of `member` that the failed call fits."""
    if match["keyword"]:
        return next((form for form in member.overloads if match["keyword"] in form), None)
    if not name:
        return next(filter(None, member.overloads), None)
    function = vars(cls).get(name)
    receivers = int(name == "__new__" or not isinstance(function, staticmethod))
    if match["given"]:
        count = int(match["given"])
    else:
        parameters = inspect.signature(getattr(function, "__func__", function)).parameters.values()  # type: ignore[arg-type]
        required = [p for p in parameters if p.default is p.empty and p.kind is p.POSITIONAL_OR_KEYWORD]
        count = len(required) - int(match["missing"])
    return next((form for form in member.overloads if len(form) == count - receivers), None)
