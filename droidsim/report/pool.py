"""Values that a page holds once and refers to by number."""

from collections.abc import Hashable, Iterator
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)


class Pool(Generic[T]):
    def __init__(self) -> None:
        self._indexes: dict[T, int] = {}

    def index(self, value: T) -> int:
        return self._indexes.setdefault(value, len(self._indexes))

    def __iter__(self) -> Iterator[T]:
        return iter(self._indexes)
