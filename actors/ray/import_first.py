"""Ray puts the driver's working folder first on an actor's sys.path, and an actors.py there would hide this package."""

from __future__ import annotations

import gc
import importlib
import os
import sys
from typing import Any


def importing_us_first(actor_class: type) -> type:
    """A subclass that, as a worker unpickles it, imports the right `actors` before it refers to `actor_class`.

    What is defined in a function is pickled by value, so it runs without this module. Bases are unpickled in order.
    """

    def import_ours() -> None:
        if "actors" not in sys.modules:  # a new worker, whose preload turns it on again
            gc.disable()
        path = sys.path[:]
        sys.path.sort(key=lambda folder: not os.path.isfile(os.path.join(folder, "actors", "ray", "actor.py")))
        try:
            importlib.import_module("actors")
        finally:
            sys.path[:] = path

    class Importer:
        def __reduce__(self) -> tuple[Any, ...]:
            return import_ours, ()

    class First:
        _importer = Importer()

    return type(actor_class.__name__, (First, actor_class), {"__module__": actor_class.__module__})
