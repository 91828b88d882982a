"""Partial-order sampling, after Yuan, Yang and Gu (CAV 2018).

Each step gets a random priority and the highest that is ready goes first. The steps that race with it then draw
again, and all others keep theirs, so unrelated work does not wear down the odds of a late step as it does in a walk.

Processes share no memory, so two steps race if they belong to one process.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from actors.strategies.base import RandomTimes
from actors.strategies.schedule import Point

if TYPE_CHECKING:
    from actors.messages import Message
    from actors.steering import Lane
    from actors.thread import SimThread


class Pos(RandomTimes):
    picks = True

    def __init__(self, seed: int, disturbances: tuple[str, ...] = ()) -> None:
        super().__init__(seed, disturbances)
        self._priorities: dict[str, dict[str, float]] = {}  # by process and lane; a lane has one step ready at most

    def pick(self, ready: list[Lane]) -> int:
        drawn = [self._priorities.setdefault(a.process, {}).setdefault(a.name, self.random.random()) for a in ready]
        return drawn.index(max(drawn))

    def step(self, point: Point, subject: SimThread | Message) -> None:
        self._priorities.pop(point.process, None)
        super().step(point, subject)
