"""Partial-order sampling, after Yuan, Yang and Gu (CAV 2018).

Each step gets a random priority and the highest that is ready goes first. The steps that race with it then draw
again, and all others keep theirs, so unrelated work does not wear down the odds of a late step as it does in a walk.

Processes share no memory, so two steps race if they belong to one process.
"""

from __future__ import annotations

from actors.search.base import RandomTimes
from actors.search.schedule import Lane


class Pos(RandomTimes):
    picks = True

    def __init__(self, seed: int, disturbances: tuple[str, ...] = ()) -> None:
        super().__init__(seed, disturbances)
        self._priorities: dict[str, dict[Lane, float]] = {}  # by process; a lane has one step ready at most
        self._steps_seen = 0

    def pick(self, ready: list[Lane]) -> int:
        for step in self.steps[self._steps_seen :]:
            self._priorities.pop(step.process, None)
        self._steps_seen = len(self.steps)
        drawn = [self._priorities.setdefault(lane.process, {}).setdefault(lane, self.random.random()) for lane in ready]
        return drawn.index(max(drawn))
