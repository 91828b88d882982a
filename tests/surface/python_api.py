"""Describes the Python side of the surface: the public packages, and the modules behind them."""

import ast
import enum
import importlib
import inspect
import pkgutil
import sys
from functools import cache
from pathlib import Path

INTERNAL = ("actors", "device.aidl", "device.api", "device.apps", "device.server")
# Public methods return these, though no public package exports them. So their constructors are not public.
RETURNED = """
    actors.engine.ProcessInfo actors.gate.Caught droidsim.experiments.Interception device.content.pm.ApplicationInfo
    device.view.view_property_animator.ViewPropertyAnimator device.view.window.Callback
    device.view.window_insets.DisplayCutout device.view.window_manager.WindowMetrics
""".split()  # noqa: SIM905
NOT_STABLE = ("droidsim.Device.on", "droidsim.Device.rig")
_PUBLIC_MODULES = ("device.hardware.display", "device.view.animation")  # Android's packages, in one file
_PROTOCOLS = ("__call__", "__contains__", "__enter__", "__exit__", "__getitem__", "__iter__", "__len__", "__setitem__")
_PLAIN = (bool, int, float, str, bytes, type(None))


def is_within(name, packages):
    return any(f"{name}.".startswith(f"{package}.") for package in packages)


def modules_of(package):
    """The name of each module in the package's folder, with whether it is a package."""
    yield package, True
    for module in pkgutil.iter_modules(importlib.import_module(package).__path__, f"{package}."):
        yield from modules_of(module.name) if module.ispkg else [(module.name, False)]


def public_packages():
    """Only what is in a package's `__all__` is public, so one without it offers nothing."""
    app_side = [name for name, is_package in modules_of("device") if is_package and not is_within(name, INTERNAL)]
    return ["droidsim", "droidsim.flow", "droidsim.race", "droidsim.shell", *app_side[1:], *_PUBLIC_MODULES]


def exported():
    """Each object of the surface, by its public name."""
    objects = {name: pkgutil.resolve_name(":".join(name.rsplit(".", 1))) for name in RETURNED}
    for package in public_packages():
        module = importlib.import_module(package)
        objects |= {f"{package}.{name}": getattr(module, name) for name in getattr(module, "__all__", ())}
    return objects


def literal(value):
    """As source, or None if it is no plain value."""
    if isinstance(value, enum.Enum):
        return literal(value.value)
    if isinstance(value, tuple | list):
        return repr(tuple(value)) if all(type(each) in _PLAIN for each in value) else None
    return repr(value) if type(value) in _PLAIN else None


class _Source(str):
    __repr__ = str.__str__


def signature(function, bound=False):
    """Without annotations, `self` and private keywords. A default that is no plain value is `...`."""
    parameters = []
    for number, each in enumerate(inspect.signature(function).parameters.values()):
        is_self = bound and number == 0 and each.kind != each.VAR_POSITIONAL
        if not is_self and not (each.kind == each.KEYWORD_ONLY and each.name.startswith("_")):
            default = each.empty if each.default is each.empty else _Source(literal(each.default) or "...")
            parameters.append(each.replace(annotation=each.empty, default=default))
    return str(inspect.Signature(parameters))


@cache
def _syntax(module):
    return ast.parse(Path(sys.modules[module].__file__).read_text("utf-8"))


def _is_ours(cls):
    return cls.__module__.partition(".")[0] in ("actors", "device", "droidsim")


@cache
def attributes_of(cls):
    """What the body of that very class declares, or assigns to `self`."""
    node = _syntax(cls.__module__)
    for name in cls.__qualname__.split("."):
        node = next((each for each in getattr(node, "body", ()) if getattr(each, "name", "") == name), None)
    names = set(inspect.get_annotations(cls))
    for method in getattr(node, "body", ()):
        for each in ast.walk(method) if isinstance(method, ast.FunctionDef) else ():
            stored = isinstance(each, ast.Attribute) and isinstance(each.ctx, ast.Store)
            if stored and getattr(each.value, "id", "") == "self":
                names.add(each.attr)
    return names


def _value(name, value):
    if inspect.isroutine(value):
        return f"def {signature(value)}"
    return (name.isupper() and literal(value)) or "attribute"


@cache
def members(cls):
    """The description of each public member, inherited ones too. A nested class is given as it is."""
    ours = [each for each in cls.__mro__ if _is_ours(each)]
    found = {name: "attribute" for each in ours for name in attributes_of(each) if not name.startswith("_")}
    for name in {name for each in ours for name in vars(each) if not name.startswith("_") or name in _PROTOCOLS}:
        member = inspect.getattr_static(cls, name)
        if name in _PROTOCOLS:
            found[name] = "exists"
        elif isinstance(member, type):
            found[name] = member
        elif isinstance(member, staticmethod | classmethod):
            found[name] = f"static {signature(getattr(cls, name))}"
        elif inspect.isfunction(member):
            found[name] = f"def {signature(member, bound=True)}"
        else:
            found[name] = (name.isupper() and literal(member)) or "attribute"
    if inspect.isfunction(cls.__init__):
        found["__init__"] = f"def {signature(cls.__init__, bound=True)}"
    elif hasattr(cls, "__struct_fields__"):
        found["__init__"] = f"def {signature(cls)}"
    return found


def _names_of_classes(objects):
    """A class may be exported twice. A nested one is named after the public classes that do not inherit it."""
    classes = {name: value for name, value in objects.items() if isinstance(value, type)}
    names = {}
    for name, cls in classes.items():
        names.setdefault(cls, []).append(name)
        bases = [base for base in cls.__mro__[1:] if base in classes.values()]
        for inner, member in sorted(members(cls).items()):
            if isinstance(member, type) and not any(members(base).get(inner) is member for base in bases):
                names.setdefault(member, []).append(f"{name}.{inner}")
    return names


def describe():
    """Returns the facts by key, and the keys that only repeat what a public base class says."""
    objects, facts, inherited = exported(), {}, set()
    names = _names_of_classes(objects)

    def add_class(key, cls, outer, repeats):
        bases = [base for base in cls.__mro__[1:] if base in names]
        builtin = [base.__name__ for base in cls.__mro__[1:-1] if base.__module__ == "builtins"]
        facts[key] = " ".join(["class", *(name for base in bases for name in names[base]), *builtin])
        for name, member in members(cls).items():
            inner = f"{key}.{name}"
            if inner in NOT_STABLE or member in outer or (key in RETURNED and name == "__init__"):
                continue
            same = repeats or next((members(base)[name] for base in bases if name in members(base)), None) == member
            inherited.update([inner] * same)
            if isinstance(member, type):
                add_class(inner, member, [*outer, member], same)
            else:
                facts[inner] = member

    for name, value in objects.items():
        if isinstance(value, type):
            add_class(name, value, [value], False)
        else:
            facts[name] = _value(name.rpartition(".")[2], value)
    return facts, inherited


def top_level_names(module):
    """What it defines or exports. Of an internal module only the path is kept, so it has none."""
    if is_within(module, INTERNAL) or module.startswith("droidsim.race."):
        return []
    names = set(getattr(importlib.import_module(module), "__all__", ()))
    for node in _syntax(module).body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            names.add(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = [each for target in getattr(node, "targets", None) or [node.target] for each in ast.walk(target)]
            names |= {each.id for each in targets if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)}
    # Type variables are no more than notation.
    values = vars(sys.modules[module])
    return sorted(
        name for name in names if name[0] != "_" and type(values.get(name)).__name__ not in ("TypeVar", "ParamSpec")
    )


def describe_modules():
    """Every module that there is, for the snapshot of a release."""
    paths = [name for package in ("actors", "device", "droidsim") for name, _ in modules_of(package)]
    return {f"module {path}": " ".join(["names", *top_level_names(path)]) for path in paths}


def find_modules(recorded):
    """What is left of the recorded modules. A moved name is found by asking for it, so it cannot be listed."""
    facts = {}
    for key, value in recorded:
        if key.startswith("module "):
            try:
                module = importlib.import_module(key.removeprefix("module "))
            except ImportError:
                continue
            facts[key] = " ".join(["names", *(name for name in value.split()[1:] if hasattr(module, name))])
    return facts
