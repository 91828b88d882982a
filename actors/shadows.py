"""Keeps a user's own device.py or actors.py, or a package of that name, from being taken for ours.

droidsim loads this file by its path, before `actors` can be trusted, so it imports only the standard library.
"""

from __future__ import annotations

import os
import sys
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from types import TracebackType

# A file that only our package of each name has. So a changed copy of the model, first on sys.path, counts as ours.
_MARKS = {"actors": "ray/actor.py", "device": "os/runtime.py"}
_ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_BAD_INPUT = 2


def claim(name: str) -> None:
    """Imports our package of that name, whatever comes before it on sys.path.

    Raises ImportError if the user's module has the name already, since taking it away would break their code.
    """
    if _users_file(name) is not None:
        _end_clashes_with_one_line()
    if name in sys.modules:
        if (path := _users_file(name)) is not None and not _is_ours(name, _file_of(name)):
            raise ImportError(_advice(name, path), name=name)
        return
    spec = PathFinder.find_spec(name)
    if spec is None or not _is_ours(name, spec.origin):
        spec = PathFinder.find_spec(name, [_ROOT])
    if spec is None or spec.loader is None:
        raise ModuleNotFoundError(f"droidsim's package {name!r} is missing from {_ROOT}.", name=name)
    sys.modules[name] = module_from_spec(spec)
    try:
        spec.loader.exec_module(sys.modules[name])
    except BaseException:
        del sys.modules[name]
        raise


def explain(error: BaseException | None) -> str | None:
    """One line that names the user's file, if the error comes of one name standing for their module and ours."""
    if isinstance(error, AttributeError):
        wanted = next((name for name in _MARKS if name in sys.modules and error.obj is sys.modules[name]), "")
    else:
        wanted = (error.name or "") if isinstance(error, ImportError) else ""
    name = wanted.partition(".")[0]
    path = _users_file(name) if name in _MARKS and (wanted == name or wanted not in sys.modules) else None
    return None if path is None else _advice(name, path)


def _advice(name: str, path: str) -> str:
    return f"{path} has the name of droidsim's package {name!r}, and Python can import only one of them. Rename it."


def _file_of(name: str) -> str | None:
    return getattr(sys.modules.get(name), "__file__", None)


def _is_ours(name: str, file: str | None) -> bool:
    if file is None or os.path.basename(os.path.dirname(file)) != name:
        return False
    return os.path.isfile(os.path.join(os.path.dirname(file), _MARKS[name]))


def _users_file(name: str) -> str | None:
    """The file or folder that has the name now, or that a plain import would find, if it is not ours."""
    spec = PathFinder.find_spec(name)
    for file in (_file_of(name), spec.origin if spec else None):
        if file is not None and not _is_ours(name, file):
            return os.path.dirname(file) if os.path.basename(file) == "__init__.py" else file
    return None


def _end_clashes_with_one_line() -> None:
    previous = sys.excepthook

    def hook(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if (line := explain(error)) is None:
            previous(kind, error, trace)
            return
        print(f"droidsim: {line}", file=sys.stderr)
        if not (sys.flags.inspect or hasattr(sys, "ps1")):
            sys.exit(_BAD_INPUT)

    sys.excepthook = hook
