"""Keeps released import paths working after their modules have moved. It is the lowest floor of all three packages."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Mapping
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any


class _Forwarder:
    """Answers an import of an old path with the very module that lives at the new one."""

    def __init__(self) -> None:
        self.new_paths: dict[str, str] = {}
        self.empty_packages: set[str] = set()

    def _new_path(self, name: str) -> str | None:
        package, _, module = name.rpartition(".")
        if package in self.new_paths and name not in self.new_paths:
            return f"{self.new_paths[package]}.{module}"
        return self.new_paths.get(name)

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name in self.empty_packages:
            return ModuleSpec(name, None, is_package=True)
        loader: Any = self
        return ModuleSpec(name, loader) if self._new_path(name) else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(str(self._new_path(module.__name__)))


_FORWARDER = _Forwarder()
# It must come first. Otherwise a module of a moved package is found in its new folder, and runs a second time.
sys.meta_path.insert(0, _FORWARDER)


def keep_paths(new_paths: Mapping[str, str]) -> None:
    """From the old name of each module or package that has moved, to its new name."""
    _FORWARDER.new_paths.update(new_paths)


def keep_empty_package(name: str) -> None:
    """For a folder that is gone, so that the old paths of its modules can still be reached through it."""
    _FORWARDER.empty_packages.add(name)


def forward_names(old: str, *new: str) -> Callable[[str], Any]:
    """A `__getattr__` for the module `old`, some of whose names now live in the modules `new`."""

    def find(name: str) -> Any:
        # `from package import module` asks for the attribute first, and must not load more than that module.
        is_module = "__path__" in vars(sys.modules[old]) and find_spec(f"{old}.{name}") is not None
        if not name.startswith("_") and not is_module:
            for module in map(importlib.import_module, new):
                if name in vars(module):
                    return vars(module)[name]
        raise AttributeError(f"module {old!r} has no attribute {name!r}")

    return find
