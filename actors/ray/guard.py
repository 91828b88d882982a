"""Keeps a Ray that droidsim starts from reaching outside the machine.

Left alone, Ray listens on every interface, and its dashboard process asks cloud metadata addresses where it is,
even with usage statistics and the dashboard off. Call install() before anything starts Ray.
"""

from __future__ import annotations

import os
import sys
from typing import Any

from actors.kernel.errors import EngineError
from actors.ray.changes import Changes, undoing_rays_own

_CLUSTER_MODE = "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER"  # despite its name, 0 means loopback on Linux too
_ENVIRONMENT = {
    "RAY_USAGE_STATS_ENABLED": "0",
    "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0",  # or, under `uv run`, Ray uploads the working directory
}
# These are no part of the guard, and the caller may set them otherwise. Ray reads them at the same time.
_DEFAULTS = {
    "RAY_DISABLE_FAILURE_SIGNAL_HANDLER": "1",  # or SIGTERM makes the driver print a C++ stack
    "RAY_IGNORE_UNHANDLED_ERRORS": "1",  # nobody reads the result of a delivery to an actor that has died
    "RAY_worker_niceness": "0",  # at Ray's 15, any other work on the machine stalls the device into ANRs
}


def _no_api_server(*_args: object, **_kwargs: object) -> None:
    """Stands in for Node.start_api_server, which would start the dashboard process."""


def _read_constants_again() -> None:
    """Ray was imported under our environment. This gives it the settings that the caller's would have."""
    constants: Any = sys.modules.get("ray._private.ray_constants")
    if hasattr(constants, "env_bool"):
        constants.ENABLE_RAY_CLUSTER = constants.env_bool(_CLUSTER_MODE, not constants.IS_WINDOWS_OR_OSX)
        constants.RAY_ENABLE_UV_RUN_RUNTIME_ENV = constants.env_bool("RAY_ENABLE_UV_RUN_RUNTIME_ENV", True)
        constants.RAY_DISABLE_FAILURE_SIGNAL_HANDLER = constants.env_bool("RAY_DISABLE_FAILURE_SIGNAL_HANDLER", False)


def install(network: bool = False, changes: Changes | None = None) -> None:
    """The guard stays until `changes` is closed, or for good. Processes that Ray has started by then keep it.

    `network` is for a cluster of several machines: it lifts the limit to loopback, and nothing else.
    """
    changes = changes or Changes()
    if "ray" not in sys.modules:
        changes.callback(_read_constants_again)
    for name, value in (_ENVIRONMENT | {_CLUSTER_MODE: str(int(network))}).items():
        changes.set_variable(name, value)
    for name, value in _DEFAULTS.items():
        changes.set_variable(name, os.environ.get(name, value))
    try:
        with undoing_rays_own():
            import ray
            from ray._private import node, ray_constants
    except ImportError as error:
        raise EngineError(f"Ray cannot be imported ({error}). Reinstall droidsim, or use the sim engine.") from error

    hooks = {
        "Node.start_api_server": callable(getattr(getattr(node, "Node", None), "start_api_server", None)),
        "ENABLE_RAY_CLUSTER": hasattr(ray_constants, "ENABLE_RAY_CLUSTER"),
        "RAY_ENABLE_UV_RUN_RUNTIME_ENV": hasattr(ray_constants, "RAY_ENABLE_UV_RUN_RUNTIME_ENV"),
    }
    if missing := [name for name, present in hooks.items() if not present]:
        raise EngineError(
            f"Refusing to start Ray {ray.__version__}: it has no {missing[0]}, which droidsim needs to keep it off "
            "the network. Install the version of Ray that droidsim requires, or use the sim engine."
        )
    changes.set_attribute(node.Node, "start_api_server", _no_api_server)
    # Ray reads these as it is imported, which the caller may have done already.
    changes.set_attribute(ray_constants, "ENABLE_RAY_CLUSTER", network)
    changes.set_attribute(ray_constants, "RAY_ENABLE_UV_RUN_RUNTIME_ENV", False)
