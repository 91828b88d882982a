"""The random walk: each of the steps that are ready is as likely to go first as any other."""

from __future__ import annotations

from actors.search.base import RandomTimes
from actors.search.schedule import DELAY_BUDGET_US, Lane, Point

_SHORTEST_STALL_US = 500
_LONG_ODDS = 0.25  # the rest are spread evenly over the orders of magnitude


class RandomWalk(RandomTimes):
    picks = True

    def pick(self, ready: list[Lane]) -> int:
        return self.random.randrange(len(ready))


class RandomStalls(RandomTimes):
    """Keeps a few steps waiting for long, as a busy CPU does. A walk only ever swaps close neighbours."""

    sees_every_step = True

    def __init__(self, seed: int, disturbances: tuple[str, ...], steps: int, stalls: int = 5) -> None:
        super().__init__(seed, disturbances)
        self._odds = stalls / max(steps, stalls)

    def postpone(self, point: Point, behind_next_us: int) -> int:
        if point.late_us or self.random.random() >= self._odds:
            return 0
        if self.random.random() < _LONG_ODDS:
            return self.random.randint(1, DELAY_BUDGET_US)
        return int(_SHORTEST_STALL_US * (DELAY_BUDGET_US / _SHORTEST_STALL_US) ** self.random.random())
