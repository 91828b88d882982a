"""How code calls something that stands on it, and that it therefore cannot import."""

from typing import Generic, TypeVar

T = TypeVar("T")


class Provided(Generic[T]):
    """A value that the module `provider` hands down when it is imported. Every simulated process shares it.

    An app's process starts in device.app, which imports every provider, so an app never finds one missing.
    """

    def __init__(self, provider: str) -> None:
        self._provider = provider
        self._value: T | None = None

    def provide(self, value: T) -> None:
        self._value = value

    def get(self) -> T:
        if self._value is None:
            raise ImportError(f"Outside an app, import {self._provider} before this call.")
        return self._value
