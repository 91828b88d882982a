"""A brief search around one run, for a timing that the model or an app has shifted a little."""

from __future__ import annotations

import random
from collections.abc import Container, Iterator, Sequence
from itertools import cycle

from msgspec import structs

from actors.search.aimed import Aimer
from actors.search.base import Strategy
from actors.search.pos import Pos
from actors.search.schedule import Key, Schedule, Sleep, Timeline
from actors.search.walk import RandomStalls

_AIMS_PER_ROUND = 4


class Nearby:
    """No plan moves a range further from the `centre`'s choice than its reach. The reaches take turns."""

    def __init__(self, centre: Timeline, reaches_us: Sequence[int], background: Container[str]) -> None:
        self._centre = centre
        self._random = random.Random(0)
        self._aimers = {reach_us: Aimer(self._random, background) for reach_us in reaches_us}
        # The apps' own ranges first. Of the waits between inputs, the late ones are nearer to what went wrong.
        self._sleeps = sorted(centre.sleeps, key=lambda sleep: (sleep.key[0] in background, -sleep.start_us))
        self.learn(centre)

    def plans(self) -> Iterator[Strategy]:
        """Without end. Each run should be learned before the next plan is taken."""
        schedule, steps = self._centre.schedule, len(self._centre.steps)
        if schedule.delays_us:
            yield Strategy(structs.replace(schedule, delays_us={}))
        for sleep in cycle(self._sleeps or [None]):
            for reach_us, aimer in self._aimers.items():
                yield from self._shifted(sleep, reach_us) if sleep else ()
                for _ in range(_AIMS_PER_ROUND):
                    if (aimed := aimer.plan()) is not None:
                        yield aimed
                seed = self._random.getrandbits(64)
                shuffled = Pos(seed) if seed % 2 else RandomStalls(seed, (), steps)
                shuffled.schedule = Schedule({}, self._shaken(reach_us), schedule.disturbances)
                yield shuffled

    def _shifted(self, sleep: Sleep, reach_us: int) -> Iterator[Strategy]:
        schedule = self._centre.schedule
        for shift_us in (reach_us, -reach_us):
            if (moved_us := _within(sleep, sleep.chosen_us + shift_us)) != sleep.chosen_us:
                yield Strategy(structs.replace(schedule, durations_us=schedule.durations_us | {sleep.key: moved_us}))

    def _shaken(self, reach_us: int) -> dict[Key, int]:
        shift = self._random.randint
        return {sleep.key: _within(sleep, sleep.chosen_us + shift(-reach_us, reach_us)) for sleep in self._sleeps}

    def learn(self, timeline: Timeline) -> None:
        """Lets later plans aim from this run, with each of its ranges cut down to the reach."""
        centre_us = self._centre.schedule.durations_us
        for reach_us, aimer in self._aimers.items():
            sleeps = []
            for sleep in timeline.sleeps:
                middle_us = centre_us.get(sleep.key, sleep.chosen_us)
                low_us, high_us = _within(sleep, middle_us - reach_us), _within(sleep, middle_us + reach_us)
                sleeps.append(structs.replace(sleep, low_us=low_us, high_us=high_us))
            aimer.learn(Timeline(timeline.steps, sleeps, timeline.schedule))


def _within(sleep: Sleep, length_us: int) -> int:
    return min(max(length_us, sleep.low_us), sleep.high_us)
