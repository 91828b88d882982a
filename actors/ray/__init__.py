"""The Ray engine: each simulated process in an actor of its own, in real time. See docs/ray.md.

Ray itself is imported only once an engine is made, behind the guard.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from actors.ray.engine import RayEngine

__all__ = ["RayEngine"]


def __getattr__(name: str) -> Any:
    # Actors import this package too, and have no use for the driver's side.
    if name == "RayEngine":
        from actors.ray.engine import RayEngine

        return RayEngine
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
