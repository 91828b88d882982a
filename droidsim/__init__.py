"""droidsim: a simulator of Android's activity, window, input and composition stack."""

import importlib
from typing import TYPE_CHECKING, Any

from device.moved import keep_paths
from droidsim.base.errors import EngineError, InputError, StepError
from droidsim.base.results import Element, Finding, Window

if TYPE_CHECKING:
    from droidsim.device import Device
    from droidsim.race import explore

__all__ = ["Device", "Element", "EngineError", "Finding", "InputError", "StepError", "Window", "explore"]

# pytest imports this package in every project that has it installed, so the model is loaded only on use.
_LAZY = {"Device": "droidsim.device", "explore": "droidsim.race"}
_MOVED = {
    "base": ("atomic", "errors", "results"),
    "load": ("appfolder", "config", "installer", "textfile", "yamlfile"),
    "control": ("experiments", "gestures", "hierarchy", "invariants", "link", "logcat"),
    "report": ("outputs", "timeline", "trace"),
    "serve": ("adb", "live"),
}
keep_paths({f"droidsim.{name}": f"droidsim.{floor}.{name}" for floor, names in _MOVED.items() for name in names})


def __getattr__(name: str) -> Any:
    if name in _LAZY:
        return getattr(importlib.import_module(_LAZY[name]), name)
    if any(name in names for names in _MOVED.values()):
        return importlib.import_module(f"droidsim.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
