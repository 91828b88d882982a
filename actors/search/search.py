"""Searches: which strategy makes the next run, and what is learned from those that are over."""

from __future__ import annotations

import random
from collections.abc import Container, Sequence
from itertools import cycle

from actors.search.aimed import Aimer
from actors.search.base import RandomTimes, Strategy
from actors.search.exhaustive import Frontier, Probe
from actors.search.pct import Pct
from actors.search.pos import Pos
from actors.search.schedule import Schedule, Timeline
from actors.search.walk import RandomStalls, RandomWalk

# What each named search takes turns with. Aiming needs runs to aim from, which "times" provides.
ROTAS = {
    "mix": ("times", "aimed", "pos", "aimed", "pct", "aimed", "stalls", "aimed", "aimed", "walk", "aimed", "aimed"),
    "random": ("walk", "stalls"),
    "pct": ("pct",),
    "pos": ("pos",),
    "aimed": ("times", "aimed", "aimed", "aimed", "aimed"),
    "exhaustive": (),
}
_PCT_DEPTHS = (1, 2, 3)
_DISTURBANCES_PER_RUN = (0, 1, 1, 1, 1, 1, 2, 2)


class Search:
    """Its plans depend only on the seed and on the order of the calls, not on where or when the runs happen.

    The first plan is the default schedule. It must be learned before the second is asked for.
    """

    def __init__(
        self, name: str, seed: int, limit: int, disturbances: Sequence[str] = (), background: Container[str] = ()
    ) -> None:
        self._random = random.Random(seed)
        self._turns = cycle(ROTAS[name])
        self._disturbances = disturbances
        self._frontier = None if ROTAS[name] else Frontier(disturbances, limit)
        self._aimer = Aimer(self._random, background) if "aimed" in ROTAS[name] else None
        self._steps: int | None = None  # of the default run

    def plan(self) -> Strategy | None:
        """None if nothing is left until more has been learned."""
        if self._steps is None:
            return Probe(Schedule())
        if self._frontier is not None:
            return self._frontier.take()
        turn = next(self._turns)
        if turn == "aimed" and self._aimer is not None and (aimed := self._aimer.plan()) is not None:
            return aimed
        seed = self._random.getrandbits(64)
        count = self._random.choice(_DISTURBANCES_PER_RUN) if self._disturbances else 0
        disturbances = tuple(self._random.choices(self._disturbances, k=count)) if count else ()
        match turn:
            case "walk":
                return RandomWalk(seed, disturbances)
            case "stalls":
                return RandomStalls(seed, disturbances, self._steps)
            case "pct":
                return Pct(seed, disturbances, self._steps, self._random.choice(_PCT_DEPTHS))
            case "pos":
                return Pos(seed, disturbances)
        return RandomTimes(seed, disturbances)

    def learn(self, strategy: Strategy, timeline: Timeline) -> None:
        if self._steps is None:
            self._steps = len(timeline.steps)
        if self._frontier is not None and isinstance(strategy, Probe):
            self._frontier.expand(strategy, timeline)
        if self._aimer is not None:
            self._aimer.learn(timeline)
