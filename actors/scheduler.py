"""Every choice that a run on `sim` makes goes through a Scheduler."""

from __future__ import annotations

import random


class Scheduler:
    """The default: each latency varies a little, by the seed."""

    def __init__(self, seed: int = 0) -> None:
        self._random = random.Random(seed).random

    def delay(self, process: str, label: str, base_us: int) -> int:
        """How long until a message is delivered to `process`, or one of its threads runs."""
        return base_us + int(base_us * self._random() / 2)

    def duration(self, process: str, label: str, low_us: int, high_us: int) -> int:
        """The length of a sleep_between, or of a wait in a flow."""
        return low_us + int((high_us - low_us) * self._random())
