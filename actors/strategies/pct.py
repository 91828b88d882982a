"""PCT, after Burckhardt, Kothari, Musuvathi and Nagarakatte (ASPLOS 2010).

Threads get random priorities and the highest that is ready runs. At depth - 1 random steps, the thread that took the
step drops below all others. With n threads and k steps, a bug that needs `depth` orderings shows in at least one run
in n * k ** (depth - 1).

Here a channel between two processes counts as a thread, and k is the length of the default run.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from actors.strategies.base import RandomTimes
from actors.strategies.schedule import Point

if TYPE_CHECKING:
    from actors.messages import Message
    from actors.steering import Lane
    from actors.thread import SimThread


class Pct(RandomTimes):
    picks = True

    def __init__(self, seed: int, disturbances: tuple[str, ...], steps: int, depth: int) -> None:
        super().__init__(seed, disturbances)
        self._priorities: dict[tuple[str, str], float] = {}  # from 0 to 1 at first, and negative after a drop
        changes = self.random.sample(range(max(steps, depth)), depth - 1)
        self._drops = {step: -1 - rank for rank, step in enumerate(changes)}

    def pick(self, ready: list[Lane]) -> int:
        priorities = [self._priorities.setdefault((each.process, each.name), self.random.random()) for each in ready]
        return priorities.index(max(priorities))

    def step(self, point: Point, subject: SimThread | Message) -> None:
        if len(self.steps) in self._drops:
            self._priorities[point.process, point.lane] = self._drops[len(self.steps)]
        super().step(point, subject)
