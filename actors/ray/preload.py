"""Imports the model ahead of need, as Android's zygote preloads its classes."""

from __future__ import annotations

import gc
import importlib
import pkgutil
from contextlib import suppress

# What nearly every process of a kind needs. The rest, such as a ListView or java.time, is loaded when an app names it.
# A name with ".*" takes all that is inside the package too.
_MODULES = {
    "service": ("device.aidl.*", "device.server.*"),
    "app": ("device.aidl.*", "device.app.activity_thread", "device.apps.*"),
    "apk": ("device.art.loaded_dex", "device.upper_os"),
}


def _import(pattern: str) -> None:
    name = pattern.removesuffix(".*")
    # A module that is broken fails again where it is used, and is reported there.
    with suppress(Exception):
        module = importlib.import_module(name)
        if name != pattern:
            for child in pkgutil.iter_modules(getattr(module, "__path__", []), f"{name}."):
                _import(f"{child.name}.*")


def preload(kind: str) -> None:
    """Any actor can run any kind of process; one that was prepared for another only starts it more slowly."""
    gc.disable()
    for pattern in _MODULES[kind]:
        _import(pattern)
    gc.freeze()  # or each full collection would walk all of Ray and the model, in the middle of a frame
    gc.enable()
