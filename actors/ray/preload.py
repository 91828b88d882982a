"""Imports the model ahead of need, as Android's zygote preloads its classes."""

from __future__ import annotations

import gc
import importlib
import pkgutil
from contextlib import suppress

import device

_SERVICE_SIDE = ("device.os", "device.aidl", "device.server")
_NOT_FOR_APPS = ("device.server", "device.api")  # the tables of the latter are loaded only when a name is missing


def _import_tree(name: str) -> None:
    # A module that is broken fails again where it is used, and is reported there.
    with suppress(Exception):
        module = importlib.import_module(name)
        for child in pkgutil.iter_modules(getattr(module, "__path__", []), f"{name}."):
            _import_tree(child.name)


def preload(role: str) -> None:
    """Any actor can take either role; one that was prepared for the other only starts it more slowly."""
    app_side = [m.name for m in pkgutil.iter_modules(device.__path__, "device.") if m.name not in _NOT_FOR_APPS]
    gc.disable()
    for name in _SERVICE_SIDE if role == "service" else app_side:
        _import_tree(name)
    gc.freeze()  # or each full collection would walk all of Ray and the model, in the middle of a frame
    gc.enable()
