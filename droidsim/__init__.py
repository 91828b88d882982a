"""droidsim: a simulator of Android's activity, window, input and composition stack. docs/api.md says what is stable.

pytest imports this package in every project that has it installed, and such a project may have a `device` or `actors`
of its own. So this file imports neither; they are loaded with the first module of ours that may need them.
"""

import importlib
import os
import sys
from importlib.machinery import ModuleSpec
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from droidsim.base.errors import EngineError, InputError, StepError
    from droidsim.base.results import Element, Finding, Window
    from droidsim.device import Device
    from droidsim.race import explore

__all__ = ["Device", "Element", "EngineError", "Finding", "InputError", "StepError", "Window", "explore"]

_LAZY = {
    "droidsim.base.errors": ("EngineError", "InputError", "StepError"),
    "droidsim.base.results": ("Element", "Finding", "Window"),
    "droidsim.device": ("Device",),
    "droidsim.race": ("explore",),
}
_MOVED = {
    "base": ("atomic", "errors", "results"),
    "load": ("appfolder", "config", "installer", "textfile", "yamlfile"),
    "control": ("experiments", "gestures", "hierarchy", "invariants", "link", "logcat"),
    "report": ("outputs", "timeline", "trace"),
    "serve": ("adb", "live"),
}


def _load_lower_packages() -> None:
    if "actors.shadows" not in sys.modules:
        # By its path, since `import actors` might find the user's.
        path = os.path.join(os.path.dirname(os.path.dirname(__file__)), "actors", "shadows.py")
        spec = spec_from_file_location("actors.shadows", path)
        assert spec is not None and spec.loader is not None
        spec.loader.exec_module(shadows := module_from_spec(spec))
        sys.modules[spec.name] = shadows
    sys.modules["actors.shadows"].claim("actors")
    from device.moved import keep_paths

    keep_paths({f"droidsim.{name}": f"droidsim.{floor}.{name}" for floor, names in _MOVED.items() for name in names})
    keep_paths({f"droidsim.raster.{name}": f"device.graphics.raster.{name}" for name in ("masks", "painter")})
    keep_paths({"droidsim.race.repeat": "droidsim.replay.repetition"})


class _FirstUse:
    """An import hook that runs once, before the first of our modules other than the pytest plugin."""

    _done = False

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if self._done or not name.startswith("droidsim.") or name == "droidsim.pytest_plugin":
            return None
        _load_lower_packages()
        self._done = True
        return find_spec(name)  # afresh, since the paths of moved modules are known only now


sys.meta_path.insert(0, _FirstUse())


def __getattr__(name: str) -> Any:
    for module, names in _LAZY.items():
        if name in names:
            return getattr(importlib.import_module(module), name)
    if any(name in names for names in _MOVED.values()):
        return importlib.import_module(f"droidsim.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
