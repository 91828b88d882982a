"""Makes a thread-safe collection out of a plain one."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import wraps
from typing import Any, TypeVar

C = TypeVar("C", bound=type)
Guard = Callable[[Any], AbstractContextManager[Any]]


def guarded(guard: Guard, names: str) -> Callable[[C], C]:
    """A class decorator. Each of the named methods, inherited ones too, runs inside `with guard(self)`."""

    def wrap(method: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(method)
        def inside(self: Any, *args: Any, **keywords: Any) -> Any:
            with guard(self):
                return method(self, *args, **keywords)

        return inside

    def decorate(cls: C) -> C:
        for name in names.split():
            setattr(cls, name, wrap(getattr(cls, name)))
        return cls

    return decorate
