"""Properties that are only kept and given back."""

from collections.abc import Callable
from typing import Any


def stored(name: str, default: Any = None) -> tuple[Callable[..., Any], Callable[..., None]]:
    """A getter and a setter. The comment beside their use says why the value has no effect."""
    field = "_" + name

    def get(self: object) -> Any:
        return getattr(self, field, default)

    def put(self: object, value: Any) -> None:
        setattr(self, field, value)

    return get, put
