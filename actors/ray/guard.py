"""Keeps a Ray that droidsim starts from reaching outside the machine.

Left alone, Ray listens on every interface, and its dashboard process asks cloud metadata addresses where it is,
even with usage statistics and the dashboard off. Call install() before anything starts Ray.
"""

from __future__ import annotations

import os

from actors.kernel.errors import EngineError

_CLUSTER_MODE = "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER"  # despite its name, 0 means loopback on Linux too
_ENVIRONMENT = {
    "RAY_USAGE_STATS_ENABLED": "0",
    "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0",  # or, under `uv run`, Ray uploads the working directory
}


def _no_api_server(*_args: object, **_kwargs: object) -> None:
    """Stands in for Node.start_api_server, which would start the dashboard process."""


def install(network: bool = False) -> None:
    """`network` is for a cluster of several machines: it lifts the limit to loopback, and nothing else."""
    os.environ.update(_ENVIRONMENT)
    os.environ[_CLUSTER_MODE] = str(int(network))
    try:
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
    node.Node.start_api_server = _no_api_server  # type: ignore[method-assign]
    # Ray reads these as it is imported, which the caller may have done already.
    ray_constants.ENABLE_RAY_CLUSTER = network
    ray_constants.RAY_ENABLE_UV_RUN_RUNTIME_ENV = False
