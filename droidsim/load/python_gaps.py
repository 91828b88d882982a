"""What a Python app's source names of Android that the model lacks, as far as that shows without running it."""

from __future__ import annotations

import ast
import importlib
from collections.abc import Iterable, Iterator
from typing import Any

from device.api.counterparts import android_classes, android_member
from device.app.gaps import gap_in_package


def python_gaps(sources: Iterable[str]) -> Iterator[str]:
    """A name for each use: of an import, or of a member of a class, of `self`, or of a name given a new object."""
    trees = [ast.parse(source) for source in sources]
    own = {name for tree in trees for node in ast.walk(tree) if (name := _defined_by(node))}
    for tree in trees:
        classes: dict[str, Any] = {}
        yield from _imports(tree, classes)
        kinds = dict(classes)
        for node in ast.walk(tree):
            if isinstance(node, ast.Assign) and isinstance(node.value, ast.Call):
                made = classes.get(ast.unparse(node.value.func))
                kinds |= {ast.unparse(target): made for target in node.targets if made}
        yield from _members(tree, kinds, own)


def _defined_by(node: ast.AST) -> str | None:
    if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
        return node.attr
    return node.name if isinstance(node, ast.FunctionDef | ast.ClassDef) else None


def _module(name: str) -> object:
    try:
        return importlib.import_module(name)
    except ImportError:
        return None


def _imports(tree: ast.AST, classes: dict[str, Any]) -> Iterator[str]:
    """It also fills `classes` with those that are there."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            absent = (each.name for each in node.names if each.name.startswith("device.") and not _module(each.name))
            yield from (gap.what for name in absent if (gap := gap_in_package(*name.rsplit(".", 1))))
        elif isinstance(node, ast.ImportFrom) and not node.level and f"{node.module}.".startswith("device."):
            module = _module(str(node.module))
            for alias in node.names:
                names = getattr(module, "__all__", ()) if alias.name == "*" else [alias.name]
                found = {alias.asname or name: getattr(module, name, None) for name in names}
                classes |= {name: each for name, each in found.items() if isinstance(each, type)}
                if None in found.values() and (gap := gap_in_package(str(node.module), alias.name)):
                    yield gap.what


def _members(node: ast.AST, kinds: dict[str, Any], own: set[str]) -> Iterator[str]:
    if isinstance(node, ast.ClassDef):
        base = next(filter(None, (kinds.get(ast.unparse(each)) for each in node.bases)), None)
        kinds[node.name] = base
        kinds = kinds | {"self": base, "super()": base}
    elif isinstance(node, ast.Attribute) and (kind := kinds.get(ast.unparse(node.value))):
        member = android_member(android_classes(kind), node.attr)
        is_on_the_class = member and (member.overloads or not node.attr.islower())  # a field may be the object's
        if member and is_on_the_class and node.attr not in own and not hasattr(kind, node.attr):
            yield f"{member.owner}.{member.name}"
    for child in ast.iter_child_nodes(node):
        yield from _members(child, kinds, own)
