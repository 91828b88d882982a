"""Keeps Python's cycle collector from walking a running device again and again."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_YOUNG_OBJECTS = 50_000  # more than a short run holds, so that it is walked once, when it is garbage


@contextmanager
def collecting_rarely() -> Iterator[None]:
    """Nearly all that a device allocates is freed by its reference count or lives as long as its process."""
    young, *older = gc.get_threshold()
    gc.set_threshold(young and max(young, _YOUNG_OBJECTS), *older)
    try:
        yield
    finally:
        gc.set_threshold(young, *older)
